// A watch rewrites its page every few seconds. One that is no longer rewritten must not look well.
(function () {
  var banner = document.querySelector(".now");
  var written = Number(banner.dataset.written);
  // The two clocks may differ, so a change that this browser has seen outranks the page's own time.
  var since = Math.min(written, Date.now());
  try {
    var seen = JSON.parse(sessionStorage.getItem(location.pathname));
    since = !seen ? since : seen.written === written ? seen.since : Date.now();
    sessionStorage.setItem(location.pathname, JSON.stringify({ written: written, since: since }));
  } catch (withoutStorage) {
    // The page's own time stands.
  }
  function check() {
    if (Date.now() - since > 15000 && !banner.classList.contains("stopped")) {
      banner.lastChild.textContent = "This page has not been renewed since " + new Date(written).toLocaleString()
        + ". Its last state was: " + banner.firstChild.textContent + ".";
      banner.firstChild.textContent = "Not watching";
      banner.className = "now stopped";
    }
  }
  check();
  setInterval(check, 1000);
})();
