// Small comforts for whoever reads the page. None of them needs htmx.

/** @param {ParentNode} part */
function decorate(part) {
  all('time[datetime]', part).forEach(showLocalTime);
  all('.prose pre', part).forEach(function (code) {
    if (code.hasAttribute('data-copyable')) return;
    var button = makeButton(kit.words['script.code'], function () { copyText(code.textContent || ''); });
    button.className = 'quiet';
    code.setAttribute('data-copyable', '');
    code.insertAdjacentElement('afterend', button);
  });
  all('[data-print]', part).forEach(function (holder) {
    holder.appendChild(makeButton(holder.getAttribute('data-print') || '', function () { print(); }));
  });
  all('.picture img', part).forEach(function (element) {
    var image = /** @type {HTMLImageElement} */ (element);
    if (image.complete && !image.naturalWidth) remove(image);
  });
}

/** @param {HTMLElement} time */
function showLocalTime(time) {
  var at = new Date(time.getAttribute('datetime') || '');
  var clock = at.getHours() + ':' + String(100 + at.getMinutes()).slice(1);
  time.textContent = at.toDateString() === new Date().toDateString() ? clock : at.toLocaleDateString() + ' ' + clock;
}

/** A picture that fails to load gives way to the placeholder behind it. */
function dropBrokenPictures() {
  on('error', function (event) { if (event.target.tagName === 'IMG') remove(event.target); }, true);
}

function startCopying() {
  on('click', function (event) {
    var button = nearestButton(event.target);
    var answer = button && button.name === 'copy' && nearestWith(button, 'data-role');
    if (!answer) return;
    var products = all('[data-product-id]', answer).map(function (card) {
      var link = /** @type {HTMLAnchorElement} */ (all('h3 a', card)[0]);
      return (all('h3', card)[0].textContent + ', ' + all('.price', card)[0].innerText + ' ' + (link ? link.href : '')).trim();
    });
    // Where copying is not allowed, the form goes on to a page of plain text.
    if (copyText((all('.prose', answer)[0].innerText.trim() + '\n\n' + products.join('\n')).trim())) event.preventDefault();
  });
}

/**
 * By the copy command, which unlike the clipboard API works on old browsers and without HTTPS.
 * @param {string} text
 */
function copyText(text) {
  var isCopied = false;
  /** @param {ClipboardEvent} event */
  function supply(event) {
    if (!event.clipboardData) return;
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
    isCopied = true;
  }
  on('copy', supply);
  if (document.execCommand) document.execCommand('copy');
  document.removeEventListener('copy', supply);
  if (!isCopied && navigator.clipboard) isCopied = !!navigator.clipboard.writeText(text);
  if (isCopied) speak('result', kit.words['speak.copied']);
  return isCopied;
}

/** The link shows while the latest turn is out of sight below. */
function startJumpLink() {
  var link = byId('composer').insertBefore(make('a', kit.words['composer.latest']), byId('problem'));
  link.className = 'jump';
  link.setAttribute('data-word', 'composer.latest');
  function update() {
    var latest = /** @type {HTMLElement | null} */ (byId('thread').lastElementChild);
    var isBelow = !!latest && !!latest.id && latest.getBoundingClientRect().top > window.innerHeight;
    link.hidden = !isBelow;
    if (latest && isBelow) link.setAttribute('href', '#' + latest.id);
  }
  addEventListener('scroll', update);
  update();
}

/** When a swap takes the focused control away and brings no twin, the part that held it takes the focus. */
function keepFocus() {
  /** @type {HTMLElement | null} */
  var holder = null;
  on('htmx:beforeSwap', function () { holder = nearestWith(document.activeElement, 'data-keeps-focus'); });
  on('htmx:afterRequest', function () {
    if (!holder) return;
    decorate(holder);
    if (document.activeElement === document.body) {
      var target = all('h2, h3, button', holder)[0] || holder;
      if (target.tagName !== 'BUTTON') target.tabIndex = -1;
      target.focus();
    }
    holder = null;
  });
}
