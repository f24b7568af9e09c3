import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.server import program

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def browser():
    path = program("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-quic"])


@pytest.fixture
def visit(browser, server):
    """Opens a page. The test fails on a console error or on a request to another origin."""
    complaints, pages = [], []

    def open_page(path="/", at=server, expected_status=None, **options):
        page = browser.new_page(**options)
        pages.append(page)

        def note(message):  # Chromium logs every 4xx, even one that the page handles
            if message.type == "error" and f"status of {expected_status} " not in message.text:
                complaints.append(message.text)

        page.on("console", note)
        page.on("pageerror", complaints.append)
        page.on(
            "request",
            lambda r: at.url in r.url or r.url.startswith("data:") or complaints.append(r.url),
        )
        page.goto(at.url + path)
        return page

    yield open_page
    for page in pages:
        page.close()
    assert complaints == []
