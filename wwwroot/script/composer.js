/** @type {HTMLTextAreaElement} */
var box;

function startComposer() {
  box = /** @type {HTMLTextAreaElement} */ (byId('message'));
  box.value = box.value || draft();
  fitBox();
  box.addEventListener('input', function () {
    draft(box.value);
    fitBox();
  });
  box.addEventListener('keydown', function (event) {
    // Safari ends a composition before the key goes down, and marks it only by this key code.
    var isComposing = event.isComposing || event.keyCode === 229;
    if (event.keyCode !== 13 || event.shiftKey || isComposing) return;
    event.preventDefault();
    byId('send').click();
  });
  startShortcut();
  if (navigator.cookieEnabled === false) showProblem(kit.words['refusal.NoCookies']);
}

/** Ctrl+K. When the key interrupts Orca's reading, Orca pulls the focus back to where it was, so it is taken a second time. */
function startShortcut() {
  var again = 0;
  on('mousedown', function () { clearTimeout(again); });
  on('keydown', function (event) {
    clearTimeout(again);
    if (event.keyCode !== 75 || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    box.focus();
    again = setTimeout(function () { box.focus(); }, 300);
  });
}

function fitBox() {
  box.style.height = '';
  if (box.value) box.style.height = box.scrollHeight + 2 + 'px';
  // Whatever takes the focus is scrolled clear of the composer, however tall that has grown.
  document.documentElement.style.scrollPaddingBottom = box.value ? byId('composer').offsetHeight + 60 + 'px' : '';
}

/** @param {string} text */
function fillBox(text) {
  box.value = text;
  fitBox();
}

/**
 * Reads the unsent text of this page, or keeps it.
 * @param {string} [text]
 */
function draft(text) {
  var key = 'draft:' + location.pathname;
  try {
    if (text) sessionStorage.setItem(key, text);
    else if (text === '') sessionStorage.removeItem(key);
    return sessionStorage.getItem(key) || '';
  } catch (refused) {
    // Storage is switched off or full; only the draft's safety net is lost.
    return '';
  }
}

function fileBox() {
  return /** @type {HTMLInputElement} */ (byId('file'));
}

function attachedFile() {
  var files = fileBox().files;
  return files && files[0];
}

/**
 * @param {string} text Empty to clear it.
 * @param {boolean} [isAboutText] The text in the box is what is wrong.
 */
function showProblem(text, isAboutText) {
  byId('problem').textContent = text;
  if (isAboutText) box.setAttribute('aria-invalid', 'true');
  else box.removeAttribute('aria-invalid');
}

/**
 * Shows Stop or Retry beside Send, or neither. It is one button throughout, so a focus on it is kept or handed on.
 * @param {string} [word]
 * @param {() => void} [action]
 */
function setAside(word, action) {
  var button = /** @type {HTMLButtonElement | null} */ (document.getElementById('aside'));
  if (!word || !action) {
    if (button && button === document.activeElement) box.focus();
    remove(button);
    return;
  }
  var aside = button || byId('entry').insertBefore(makeButton('', action), byId('send'));
  aside.id = 'aside';
  aside.setAttribute('type', 'button');
  aside.textContent = kit.words[word];
  aside.onclick = action;
}

/** @param {'idle' | 'streaming' | 'error'} status */
function setStatus(status) {
  byId('thread').setAttribute('data-status', status);
  byId('send').setAttribute('aria-disabled', String(status === 'streaming'));
}
