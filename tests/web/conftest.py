"""A server on a free loopback port, and Chromium to drive its pages."""

import shutil
import socket
import threading

import httpx
import pytest
import uvicorn

from osnova.web.app import create_app

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PATIENCE_MS = 90_000


@pytest.fixture(scope="session")
def server():
    """Its address, with no slash at the end."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        running = uvicorn.Server(uvicorn.Config(create_app(), log_level="warning", ws="none"))
        thread = threading.Thread(target=running.run, args=[[listener]], daemon=True)
        thread.start()
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        running.should_exit = True
        thread.join()


@pytest.fixture
def client(server):
    with httpx.Client(base_url=server, timeout=300, trust_env=False) as opened:
        yield opened


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if program is None:
        pytest.skip("browser tests need Chromium: no `chromium` on PATH")
    playwright = pytest.importorskip("playwright.sync_api", reason="browser tests need the playwright package")
    playwright.expect.set_options(timeout=PATIENCE_MS)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def page(browser, server):
    """In English, with empty storage. A script error, a breach of the policy or a missing text fails the test."""
    context = browser.new_context(base_url=server, locale="en-GB", viewport={"width": 1366, "height": 800})
    context.set_default_timeout(PATIENCE_MS)
    opened, errors = context.new_page(), []
    opened.on("pageerror", lambda error: errors.append(str(error)))
    opened.on("console", lambda message: message.type == "error" and errors.append(message.text))
    yield opened
    context.close()
    assert [error for error in errors if not error.startswith("Failed to load resource")] == []
