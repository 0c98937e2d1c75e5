import shutil

import pytest
from serving import served


@pytest.fixture(scope="session")
def _running(tmp_path_factory):
    (folder := tmp_path_factory.mktemp("outside") / "parts").mkdir()
    with served(folder) as running:
        yield running


@pytest.fixture
def bench(_running, monkeypatch):
    """On an empty folder, which is the working one."""
    for path in _running.folder.iterdir():
        shutil.rmtree(path) if path.is_dir() and not path.is_symlink() else path.unlink()
    monkeypatch.chdir(_running.folder)
    return _running


@pytest.fixture(scope="session")
def _browser():
    if not (chromium := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(_browser, bench):
    """It may raise no error, and ask no other server."""
    context, faults = _browser.new_context(viewport={"width": 1280, "height": 800}, locale="en"), []
    page = context.new_page()
    page.set_default_timeout(60_000)
    page.on("pageerror", faults.append)
    page.on("request", lambda each: bench.host in each.url or faults.append(each.url))
    yield page
    context.close()
    assert faults == []
