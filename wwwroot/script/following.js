/**
 * @typedef {object} Live The turn that is being answered.
 * @property {string} id
 * @property {HTMLElement} [sink] The element through which htmx holds the stream.
 * @property {EventSource} [source]
 * @property {number} [quietTimer]
 * @property {number} [slowTimer]
 * @property {boolean} [isLastTry] The stream has been opened again and has given nothing yet.
 * @property {boolean} [stopWanted]
 * @property {boolean} [wasAtEnd]
 * @property {MessageEvent[]} [waiting] Events held back while the cards are drawn.
 * @property {MessageEvent} [released] The one of them whose turn has come.
 */

/** @type {Live | null} */
var live = null;

var FOLLOW_WITHIN_PX = 100;
var SLOW_AFTER_MS = 10000;
var LAST_TRY_MS = 5000;
var FIRST_EVENT_MS = 4000;

var hasStreamed = false;

function startFollowing() {
  htmx.createEventSource = function (url) {
    var source = new EventSource(url);
    // The extension's own timer may still reopen a stream that we have let go.
    if (live && live.sink && live.sink.getAttribute('sse-connect') === url) live.source = source;
    else source.close();
    return source;
  };
  on('htmx:sseBeforeMessage', function (event) { if (live && !isDue(live, event.detail)) event.preventDefault(); });
  on('htmx:sseMessage', function (event) { if (live) heard(live, event.detail.type); });
  on('htmx:sseError', function () { report.networkErrors++; });
  on('keydown', function (event) { if (event.keyCode === 27 && !event.isComposing) stopTurn(); });
  on('visibilitychange', function () { if (!document.hidden) resume(); });
  addEventListener('online', resume);
  addEventListener('pageshow', function (event) { if (event.persisted) resume(); });
  addEventListener('pagehide', function () { if (live) disconnect(live); });

  var last = all('.turn').pop();
  if (last && last.hasAttribute('data-running')) {
    doubtStreams(follow(last.id.replace('turn-', '')));
    showBegun();
  } else if (last) {
    offerRetry(last);
  }
}

/** @param {string} turnId */
function follow(turnId) {
  var following = live = /** @type {Live} */ ({ id: turnId });
  connect(following);
  setStatus('streaming');
  following.slowTimer = setInterval(function () { if (following.sink) speak('progress', kit.words['speak.slow']); }, SLOW_AFTER_MS);
  beginReport();
  return following;
}

function showBegun() {
  showWorking();
  speak('progress', kit.words['speak.begun']);
  // Clearing the last result through htmx also compiles its swapping code while the answer is on its way.
  htmx.swap(document.body, '<div hx-swap-oob="innerHTML:#result"></div>', { swapStyle: 'none', settleDelay: 0 });
}

/**
 * The server has the turn. If no event has ever reached this page, the browser or a proxy cannot stream: the flushed page can.
 * @param {Live} following
 */
function doubtStreams(following) {
  setTimeout(function () {
    if (live === following && !hasStreamed && navigator.onLine) location.replace(kit.address + '?follow=true#turn-' + following.id);
  }, following.source ? FIRST_EVENT_MS : 0);
}

function showWorking() {
  showProblem('');
  setStatus('streaming');
  setAside('composer.stop', stopTurn);
}

function unfollow() {
  if (!live) return;
  disconnect(live);
  clearInterval(live.slowTimer);
  byId('progress').textContent = '';
  live = null;
}

/** @param {Live} following */
function connect(following) {
  disconnect(following);
  var sink = following.sink = document.createElement('div');
  sink.setAttribute('hx-ext', 'sse');
  sink.setAttribute('sse-connect', kit.base + '/turns/' + following.id + '/events?lang=' + kit.language + '&n=' + Date.now());
  sink.setAttribute('sse-swap', 'text,block,products,components,pills,suggestions,ping,end');
  sink.setAttribute('sse-close', 'end');
  document.body.appendChild(sink);
  htmx.process(sink);
  expectNews(following);
}

/** @param {Live} following */
function disconnect(following) {
  clearTimeout(following.quietTimer);
  if (following.source) following.source.close();
  remove(following.sink || null);
  following.sink = following.source = following.waiting = undefined;
}

/** After a sleep, a dropped link or Back, a new stream gives the whole state again. */
function resume() {
  if (!live) return;
  if (byId('thread').getAttribute('data-status') === 'error') showWorking();
  live.isLastTry = false;
  connect(live);
}

/** @param {Live} following */
function expectNews(following) {
  clearTimeout(following.quietTimer);
  following.quietTimer = setTimeout(function () {
    if (following.isLastTry && !sending) return giveUp(following);
    following.isLastTry = true;
    connect(following);
  }, following.isLastTry ? Math.min(kit.quietMs, LAST_TRY_MS) : kit.quietMs);
}

/** @param {Live} following */
function giveUp(following) {
  disconnect(following);
  report.timeouts++;
  setStatus('error');
  showProblem(kit.words['script.quiet']);
  setAside('composer.retry', resume);
}

/**
 * The stream waited for the turn in vain. The message may still be on its way, or have only just arrived.
 * @param {Live} following
 */
function notFound(following) {
  if (sending || !following.isLastTry) {
    following.isLastTry = !sending;
    return connect(following);
  }
  unfollow();
  all('[data-typing], [data-skeleton]', byId('turn-' + following.id)).forEach(remove);
  setStatus('error');
  setAside();
  showProblem(kit.words['refusal.NotFound']);
}

/**
 * @param {Live} following
 * @param {MessageEvent} message
 * @returns {boolean} Whether htmx should swap it in now.
 */
function isDue(following, message) {
  hasStreamed = true;
  if (following.waiting && message !== following.released) {
    following.waiting.push(new MessageEvent(message.type, { data: message.data }));
    return false;
  }
  if (message.type === 'end' && !message.data) {
    notFound(following);
    return false;
  }
  confirmSent(following.id);
  following.wasAtEnd = message.type === 'block' && distanceToEnd() <= FOLLOW_WITHIN_PX;
  if (message.type === 'ping') heard(following, 'ping');
  return message.type !== 'ping';
}

/**
 * @param {Live} following
 * @param {string} name
 */
function heard(following, name) {
  following.isLastTry = false;
  expectNews(following);
  if (name === 'text' || name === 'products') noteFirstContent();
  if (following.wasAtEnd) scrollTo(0, document.documentElement.scrollHeight);
  if (name === 'products' && !following.waiting) drawCardsFirst(following);
  if (name === 'end') finish(following);
}

/**
 * A quick answer arrives as one packet. A slow phone would build all of it before drawing any, so what follows the cards
 * waits for a frame, and then goes in one event to a task.
 * @param {Live} following
 */
function drawCardsFirst(following) {
  /** @type {MessageEvent[]} */
  var waiting = following.waiting = [];
  afterFrame(function release() {
    if (following.waiting !== waiting) return;
    following.released = waiting.shift();
    if (!following.released || !following.source) following.waiting = undefined;
    else following.source.dispatchEvent(following.released);
    setTimeout(release, 0);
  });
}

/** @param {Live} following */
function finish(following) {
  var turn = byId('turn-' + following.id);
  var end = all('[data-outcome]', turn)[0];
  var versions = all('[data-versions]', turn)[0];
  unfollow();
  followLanguage(turn);
  turn.lang = kit.language;
  turn.removeAttribute('data-running');
  if (versions) all('[data-role]', turn).forEach(function (message) {
    message.setAttribute('data-branch-index', versions.getAttribute('data-version') || '');
    message.setAttribute('data-branch-count', versions.getAttribute('data-versions') || '');
  });
  decorate(turn);
  showProblem('');
  offerRetry(turn);
  speak('result', end.getAttribute('data-speak') || '');
  setStatus(end.getAttribute('data-outcome') === 'Failed' ? 'error' : 'idle');
  sendReport(following.id);
}

/** @param {HTMLElement} turn */
function offerRetry(turn) {
  var again = all('[data-can-retry] [name=again]', turn)[0];
  setAside(again ? 'composer.retry' : '', function () { again.click(); });
}

function stopTurn() {
  if (!live) return;
  // There is nothing to stop until the server has the message.
  live.stopWanted = !!sending;
  if (sending) return;
  var token = /** @type {HTMLInputElement} */ (all('input', byId('composer'))[0]);
  /** @type {Record<string, string>} */
  var values = { stop: live.id };
  values[token.name] = token.value;
  htmx.ajax('post', kit.url, { source: document.body, values: values });
}

function distanceToEnd() {
  return document.documentElement.scrollHeight - window.pageYOffset - window.innerHeight;
}
