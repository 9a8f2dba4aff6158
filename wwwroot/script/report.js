// One small report a turn, to our own server, of how it went in this browser.

var LOW_FPS = 30;

var report = { errors: 0, networkErrors: 0, timeouts: 0, began: 0, firstContentMs: 0, frames: 0 };

function startReporting() {
  addEventListener('error', function () { report.errors++; });
  on('click', function (event) {
    var card = nearestWith(nearestWith(event.target, 'href'), 'data-product-id');
    var answer = nearestWith(card, 'data-message-id');
    if (!card || !answer) return;
    var product = encodeURIComponent(card.getAttribute('data-product-id') || '');
    beacon('/turns/' + answer.getAttribute('data-message-id') + '/opened?product=' + product, {});
  });
}

function beginReport() {
  var began = report.began = Date.now();
  report.firstContentMs = report.frames = 0;
  requestAnimationFrame(function count() {
    if (!live || report.began !== began) return;
    report.frames++;
    requestAnimationFrame(count);
  });
  // A hidden tab draws no frames, which says nothing about speed.
  document.addEventListener('visibilitychange', forgetFrames);
}

function forgetFrames() {
  report.frames = NaN;
}

function noteFirstContent() {
  report.firstContentMs = report.firstContentMs || Date.now() - report.began;
}

/** @param {string} turnId */
function sendReport(turnId) {
  var totalMs = Date.now() - report.began;
  var fps = Math.round(report.frames * 1000 / totalMs);
  beacon('/beacon', {
    turn: turnId,
    firstContentMs: report.firstContentMs,
    totalMs: totalMs,
    fps: totalMs > 1000 && fps < LOW_FPS ? fps : 0,
    errors: report.errors,
    networkErrors: report.networkErrors,
    timeouts: report.timeouts
  });
  report.errors = report.networkErrors = report.timeouts = 0;
}

/**
 * @param {string} path
 * @param {Record<string, string | number>} fields Those that are zero are left out.
 */
function beacon(path, fields) {
  var body = Object.keys(fields).filter(function (name) { return fields[name]; }).map(function (name) { return name + '=' + fields[name]; });
  if (navigator.sendBeacon) navigator.sendBeacon(kit.base + path, new Blob([body.join('&')], { type: 'application/x-www-form-urlencoded' }));
}
