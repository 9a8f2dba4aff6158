/**
 * @typedef {object} Sending A message on its way, shown as if it had arrived, with all that it takes to go back.
 * @property {string} id
 * @property {string} text
 * @property {HTMLButtonElement} button
 * @property {HTMLElement[]} covered What the new turn replaces, hidden until the server has it.
 * @property {HTMLElement[]} added
 * @property {string | null} typed The text taken out of the box, when it came from there.
 */

/** @type {Sending | null} */
var sending = null;

/** @type {Sending | null} The last message that failed. Sent again, it keeps its id, in case it did arrive. */
var unsent = null;

/** @type {HTMLButtonElement | null} Older browsers do not say which button submitted a form. */
var pressed = null;

function startSending() {
  on('click', function (event) { pressed = nearestButton(event.target); }, true);
  on('submit', submitted, true);
  on('htmx:configRequest', function (event) {
    event.detail.timeout = kit.requestMs;
    if (event.detail.verb === 'post') event.detail.path = kit.url;
  });
  on('htmx:afterRequest', function (event) {
    if (!event.detail.successful) refused(event.detail.xhr);
    else if (!live) showProblem('');
  });
}

/**
 * @param {HTMLButtonElement} button
 * @returns {string | null} What the button says for the shopper, or null when it starts no turn.
 */
function wordsOf(button) {
  var form = /** @type {HTMLFormElement} */ (button.form);
  var said = button.getAttribute('data-say');
  if (!nearestWith(button, 'data-asks')) return said;
  var typed = /** @type {HTMLInputElement} */ (all('textarea, [name=text]', form)[0]).value.trim();
  if (!typed) return button.id === 'send' && attachedFile() ? kit.words['attach.say.list'] : '';
  return (said || '') + typed;
}

/**
 * Takes over the forms that start a turn, and stops what the server would refuse before anything moves on the page.
 * @param {Event} event
 */
function submitted(event) {
  var text = pressed && pressed.form === event.target ? wordsOf(pressed) : null;
  if (!pressed || text === null) return;
  event.preventDefault();
  event.stopPropagation();
  var file = pressed.id === 'send' && attachedFile();
  var problem = live ? 'Busy' : !text ? 'Empty' : text.length > kit.messageLength ? 'TooLong' : file && file.size > kit.largestFile ? 'TooLarge' : '';
  if (problem) showProblem(kit.words['refusal.' + problem], !live && event.target === box.form);
  else send(pressed, text, !!file);
}

/**
 * @param {HTMLButtonElement} button
 * @param {string} text
 * @param {boolean} hasFile
 */
function send(button, text, hasFile) {
  var id = unsent && unsent.button === button && unsent.text === text ? unsent.id : randomId();
  var sent = sending = { id: id, text: text, button: button, covered: [], added: [], typed: button.id === 'send' ? box.value : null };
  unsent = null;
  post(sent, hasFile);
  follow(id);
  // The stream leaves when this task ends. On a slow phone, drawing the turn first would hold it up by a fifth of a second.
  setTimeout(function () { showSent(sent); }, 0);
}

/**
 * Not through htmx: the reply is empty, and on a slow phone its first request takes a tenth of a second to leave.
 * @param {Sending} sent
 * @param {boolean} hasFile
 */
function post(sent, hasFile) {
  var fields = new FormData(/** @type {HTMLFormElement} */ (sent.button.form));
  fields.set('turn', sent.id);
  if (sent.button.name) fields.set(sent.button.name, sent.button.value);
  if (!hasFile) fields.delete('file');
  var xhr = new XMLHttpRequest();
  xhr.open('POST', kit.url);
  xhr.setRequestHeader('HX-Request', 'true');
  xhr.timeout = hasFile ? 0 : kit.requestMs;
  xhr.onloadend = function () {
    if (xhr.status === 204) confirmSent(sent.id);
    else refused(xhr, sent);
  };
  xhr.send(hasFile ? fields : new URLSearchParams(/** @type {any} */ (fields)));
}

/** @param {Sending} sent */
function showSent(sent) {
  if (sent.added.length) return;
  var button = sent.button;
  var turn = fromTemplate('turn', sent.id);
  var hadFocus = !nearestWith(document.activeElement, 'data-composer');
  var offer = nearestWith(button, 'data-offer');
  all('[data-text]', turn)[0].textContent = sent.text;
  sent.added = offer && offer.getAttribute('data-offer') === 'receipt' ? [turn, leaveReceipt(offer, sent.text)] : [turn];
  sent.covered = button.hasAttribute('data-replaces') ? turnsFrom(button) : all('[data-offer]');
  sent.covered.forEach(function (element) { element.hidden = true; });

  byId('thread').appendChild(turn);
  byId('thread').removeAttribute('data-empty');
  dropOldTurns(button);
  showBegun();
  if (sent.typed !== null) fillBox('');
  // The pressed button may be gone. The box would call up a phone's keyboard, so the focus goes to the new turn.
  if (hadFocus) all('h2', turn)[0].focus({ preventScroll: true });
  turn.scrollIntoView();
}

/**
 * Keeps the page as light at turn 200 as at turn 20. What goes can be loaded again.
 * @param {HTMLElement} kept Nothing goes if this would, as a failed request hands the focus back to it.
 */
function dropOldTurns(kept) {
  var thread = byId('thread');
  var turns = all('#thread > .turn:not([hidden])');
  var first = turns[turns.length - kit.turnsPerPage];
  if (turns.length <= kit.turnsPerPage || first.compareDocumentPosition(kept) & Node.DOCUMENT_POSITION_PRECEDING) return;
  while (thread.firstChild !== first) remove(thread.firstChild);
  htmx.process(thread.insertBefore(fromTemplate('earlier', first.id.replace('turn-', '')), first));
}

/**
 * @param {HTMLElement} offer
 * @param {string} text
 */
function leaveReceipt(offer, text) {
  var receipt = make('p', kit.words['turn.chosen'].split('{text}').join(text));
  receipt.className = 'note';
  receipt.setAttribute('data-receipt', '');
  offer.insertAdjacentElement('afterend', receipt);
  return receipt;
}

/** @param {HTMLElement} inside The turn that holds this, and all after it. */
function turnsFrom(inside) {
  var turns = all('.turn');
  return turns.slice(turns.indexOf(/** @type {HTMLElement} */ (inside.closest('.turn'))));
}

/**
 * The server has the message: its reply says so, and so does the first event of the stream.
 * @param {string} id
 */
function confirmSent(id) {
  if (!sending || sending.id !== id) return;
  showSent(sending);
  sending.covered.forEach(remove);
  if (sending.typed !== null) {
    fileBox().value = '';
    byId('attach').removeAttribute('open');
  }
  sending = null;
  draft('');
  history.replaceState(null, '', kit.address);
  draft(box.value);
  all('[data-language]').forEach(function (link) { link.setAttribute('href', kit.address + '?lang=' + link.lang); });
  if (!live) return;
  doubtStreams(live);
  if (live.stopWanted) stopTurn();
}

/**
 * @param {XMLHttpRequest} xhr
 * @param {Sending} [sent]
 */
function refused(xhr, sent) {
  if (sent && sent !== sending) return;
  var isOurs = !!xhr.getResponseHeader('X-GiftChat-Problem');
  if (!isOurs) report.networkErrors++;
  if (sent) takeBack(sent, !isOurs || xhr.status >= 429 || xhr.status === 409);
  showProblem(isOurs ? xhr.responseText : kit.words['script.offline'], !!sent && sent.typed !== null && xhr.status === 413);
}

/**
 * @param {Sending} sent
 * @param {boolean} mayRetry
 */
function takeBack(sent, mayRetry) {
  showSent(sent);
  var hadFocus = sent.added[0].contains(document.activeElement);
  unfollow();
  sending = null;
  unsent = sent;
  sent.added.forEach(remove);
  sent.covered.forEach(function (element) { element.hidden = false; });
  if (!all('.turn').length) byId('thread').setAttribute('data-empty', '');
  if (sent.typed !== null) fillBox(box.value ? sent.typed + '\n' + box.value : sent.typed);
  if (hadFocus) sent.button.focus();
  setStatus('error');
  setAside(mayRetry ? 'composer.retry' : '', function () { sent.button.click(); });
}

function randomId() {
  return Array.prototype.map.call(crypto.getRandomValues(new Uint8Array(12)), function (byte) {
    return (256 + byte).toString(16).slice(1);
  }).join('');
}
