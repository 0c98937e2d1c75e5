"""From a key press in Chromium to the frame that shows the new verdict and sketch."""

import atexit
import itertools
import shutil
import statistics
import subprocess
from collections.abc import Callable
from functools import cache
from typing import Any

from playwright.sync_api import sync_playwright

EDITS = 9
# The sketch prints the length, so it tells that the new one has come.
TIMED_EDIT = """async (length) => {
  const entry = document.querySelector('[id$="-length"]');
  const isShown = () => document.querySelector("#verdict[aria-busy=false] ~ * #sketch")?.textContent.includes(length);
  const shown = new Promise((resolve) =>
    new MutationObserver((_, watcher) => isShown() && resolve(watcher.disconnect()))
      .observe(document.body, { subtree: true, childList: true, attributes: true }));
  entry.focus();
  const start = performance.now();
  entry.value = `${length} mm`;
  entry.dispatchEvent(new Event("input"));
  await shown;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return (performance.now() - start) / 1000;
}"""


class Seconds(float):
    """A side's own measure of its time."""


@cache
def _browser() -> Any:
    playwright = sync_playwright().start()
    atexit.register(playwright.stop)
    return playwright.chromium.launch(executable_path=shutil.which("chromium"))


def editing(command: str, folder: str, file: str) -> Callable[[], Seconds]:
    """Each call gives the median of some edits. Between calls, the workbench is idle."""
    server = subprocess.Popen(
        [command, "serve", folder, "--port", "0", "--no-open"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    )
    atexit.register(server.terminate)
    assert server.stdout
    address, lengths = server.stdout.readline().decode().strip(), itertools.count(101)

    def edits() -> Seconds:
        page = _browser().new_page(viewport={"width": 1440, "height": 900}, locale="en")
        page.goto(f"{address}#file={file}")
        page.wait_for_selector("#sketch svg")
        page.wait_for_timeout(3000)
        times = []
        for length in itertools.islice(lengths, EDITS):
            times.append(page.evaluate(TIMED_EDIT, f"{length}.5"))
            page.wait_for_timeout(150)
        page.close()
        return Seconds(statistics.median(times))

    return edits
