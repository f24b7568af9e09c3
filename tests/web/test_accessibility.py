"""axe finds nothing serious on any tab."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

TABS = ["Friction", "Pipe", "Pipeline", "Lateral", "Block", "Network", "Files", "Catalogue"]
EXAMPLES = {"Network": "Open the example", "Files": "pipes"}


def serious_findings(page):
    return [
        (each["id"], each["nodes"][0]["html"])
        for each in Axe().run(page).response["violations"]
        if each["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize("width", [1280, 360])
@pytest.mark.slow(keep=1)
def test_every_tab_with_its_answer(visit, width):
    page = visit(viewport={"width": width, "height": 800})
    for tab in TABS:
        page.get_by_role("link", name=tab, exact=True).click()
        if tab in EXAMPLES:
            page.get_by_role("button", name=EXAMPLES[tab]).first.click()
        expect(page.locator(".output:not(.stale) .headline, details.entry").first).to_be_visible()
        assert serious_findings(page) == [], tab
        assert page.evaluate("document.documentElement.scrollWidth") <= width, tab
