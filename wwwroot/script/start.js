function start() {
  dropBrokenPictures();
  if (!document.getElementById('kit')) return decorateList();
  readKit();
  decorate(document);
  startComposer();
  startCopying();
  startJumpLink();
  startReporting();
  if (canStream()) startStreaming();
  else byId('composer').addEventListener('submit', function () { draft(''); });
}

/** A page with no composer has no kit, and so no words for a copy button. */
function decorateList() {
  all('.prose pre').forEach(function (code) { code.setAttribute('data-copyable', ''); });
  decorate(document);
}

/** Everything that htmx and its SSE extension use. Without any of it, the forms stay plain forms. */
function canStream() {
  var needs = [window.EventSource, typeof htmx === 'object' && htmx.createEventSource, Object.fromEntries, window.crypto, history.replaceState];
  return needs.every(Boolean);
}

function startStreaming() {
  document.body.removeAttribute('hx-disable');
  document.body.className = 'scripted';
  htmx.process(document.body);
  keepFocus();
  startSending();
  startFollowing();
}
