"""Draws the pictures in docs/pictures again. It needs the dev dependencies and `chromium`.

Run it from the top of the clone: python -m scripts.pictures
"""

import shutil
import subprocess
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from tests.support.server import ROOT, running

PICTURES = ROOT / "docs/pictures"
EXAMPLES = ROOT / "service/weisbach/examples"

# The tutorial's commands, each with its input and its picture.
CHARTS = [
    ("lateral", "lateral.json", "lateral.png"),
    ("block", "block.json", "block.png"),
    ("network", "orchard-well.json", "morning.png"),
]


def draw_charts() -> None:
    for command, request, picture in CHARTS:
        arguments = ["weisbach", command, EXAMPLES / request, "--chart", PICTURES / picture]
        subprocess.run(arguments, check=True, stdout=subprocess.DEVNULL)


def photograph(page: Page, picture: Path, height: int) -> None:
    page.locator(".output:not(.stale) .headline").wait_for()
    page.wait_for_load_state("networkidle")
    page.set_viewport_size({"width": 1280, "height": height})
    page.evaluate("scrollTo(0, 0)")
    page.wait_for_timeout(1000)  # for the charts and the map to be painted
    page.screenshot(path=picture)


def photograph_workbench() -> None:
    with running(workers=1) as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1280, "height": 800})
        page.goto(f"{server.url}/?tab=friction")
        photograph(page, PICTURES / "friction.png", height=760)
        page.goto(f"{server.url}/?tab=network")
        page.get_by_text("The same, from a well").click()
        photograph(page, PICTURES / "network.png", height=1400)


if __name__ == "__main__":
    draw_charts()
    photograph_workbench()
