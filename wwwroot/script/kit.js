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
 * @property {Record<string, string>} words
 * @property {string} turn The HTML of an empty turn.
 */

/** @type {Kit} */
var kit;

function readKit() {
  var holder = all('[data-settings]')[0];
  kit = JSON.parse(holder.getAttribute('data-settings') || '');
  kit.turn = holder.getAttribute('data-turn') || '';
}

/** Follows a change of language. The composer is relabelled in place, as replacing it would lose the focus and the draft. */
function followLanguage() {
  var before = kit.language;
  readKit();
  if (kit.language === before) return;
  document.documentElement.lang = kit.language;
  box.placeholder = kit.words['composer.hint'];
  all('[data-word]').forEach(function (element) {
    element.textContent = kit.words[element.getAttribute('data-word') || ''];
  });
}
