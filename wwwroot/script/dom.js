// The files of this folder are joined into one script that ends by calling start(). It is ES5, so that it parses everywhere.

/** @param {string} id An element that the page is known to have. */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {HTMLElement[]}
 */
function all(selector, within) {
  return Array.prototype.slice.call((within || document).querySelectorAll(selector));
}

/**
 * @param {EventTarget | null} start
 * @param {(element: HTMLElement) => unknown} test
 * @returns {HTMLElement | null} The element itself or its nearest ancestor that passes the test.
 */
function nearest(start, test) {
  var element = /** @type {HTMLElement | null} */ (start);
  while (element && element.nodeType === 1) {
    if (test(element)) return element;
    element = element.parentElement;
  }
  return null;
}

/**
 * @param {EventTarget | null} start
 * @param {string} attribute
 */
function nearestWith(start, attribute) {
  return nearest(start, function (element) { return element.hasAttribute(attribute); });
}

/** @param {EventTarget | null} start */
function nearestButton(start) {
  return /** @type {HTMLButtonElement | null} */ (nearest(start, function (element) { return element.tagName === 'BUTTON'; }));
}

/** @param {Node | null} node */
function remove(node) {
  if (node && node.parentNode) node.parentNode.removeChild(node);
}

/**
 * @param {string} tag
 * @param {string} text
 */
function make(tag, text) {
  var element = document.createElement(tag);
  element.textContent = text;
  return element;
}

/**
 * @param {string} label
 * @param {() => void} action
 */
function makeButton(label, action) {
  var button = make('button', label);
  button.setAttribute('type', 'button');
  button.onclick = action;
  return button;
}

/**
 * @param {string} name
 * @param {(event: any) => void} listener
 * @param {boolean} [early] Hear it before its target does.
 */
function on(name, listener, early) {
  document.addEventListener(name, listener, !!early);
}

/**
 * Runs once the page has been drawn, or after a quarter of a second in a hidden tab, which draws nothing.
 * @param {() => void} action
 */
function afterFrame(action) {
  var timer = setTimeout(run, 250);
  var frame = requestAnimationFrame(function () {
    clearTimeout(timer);
    setTimeout(action, 0);
  });
  function run() {
    cancelAnimationFrame(frame);
    action();
  }
}

/**
 * Says something through a live region. A new node each time, so that the same words are spoken again.
 * @param {'progress' | 'result'} region
 * @param {string} text
 */
function speak(region, text) {
  byId(region).textContent = '';
  byId(region).appendChild(make('p', text));
}
