/**
 * @typedef {object} Kit What the server gives the script (see _Kit.cshtml).
 * @property {string} language
 * @property {string} base The path prefix.
 * @property {string} url Where forms post.
 * @property {string} address The conversation's own address.
 * @property {number} requestMs
 * @property {number} quietMs
 * @property {number} messageLength
 * @property {number} largestFile
 * @property {number} turnsPerPage
 * @property {Record<string, string>} words
 */

/** @type {Kit} */
var kit;

function readKit() {
  kit = JSON.parse(byId('kit').children[0].getAttribute('data-settings') || '');
}

/**
 * @param {'turn' | 'earlier'} name An empty turn, or the link to the turns before one.
 * @param {string} turnId
 */
function fromTemplate(name, turnId) {
  var holder = document.createElement('div');
  holder.innerHTML = (byId('kit').children[0].getAttribute('data-' + name) || '').replace(/TURN_ID/g, turnId);
  return /** @type {HTMLElement} */ (holder.firstElementChild);
}

/**
 * Follows a change of language. The composer is relabelled in place, as replacing it would lose the focus and the draft.
 * @param {HTMLElement} turn The turn that changed it, which was drawn in the old language.
 */
function followLanguage(turn) {
  var before = kit.language;
  readKit();
  if (kit.language === before) return;
  document.documentElement.lang = kit.language;
  var blank = fromTemplate('turn', '');
  ['.who', '.bubble .unseen'].forEach(function (label) { all(label, turn)[0].textContent = all(label, blank)[0].textContent; });
  box.placeholder = kit.words['composer.hint'];
  all('[data-word]').forEach(function (element) {
    element.textContent = kit.words[element.getAttribute('data-word') || ''];
  });
}
