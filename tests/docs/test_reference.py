"""The reference tables agree with the code."""

import re
import subprocess
import sys

import pytest

from tests.support.pages import PAGES, blocks
from tests.support.server import ROOT, clean_environment
from weisbach.api.routes import OPERATIONS
from weisbach.notation.units import DIMENSIONS
from weisbach.settings import Settings


def page_text(name):
    return (ROOT / "docs" / name).read_text("utf-8")


@pytest.mark.parametrize(
    ("script", "page"), [("catalogue_page", "catalogue.md"), ("warnings_page", "warning-codes.md")]
)
def test_a_generated_page_is_current(script, page):
    command = [sys.executable, ROOT / f"scripts/{script}.py"]
    generated = subprocess.check_output(command, env=clean_environment(), encoding="utf-8")
    fix = f"Run: python scripts/{script}.py > docs/{page}"
    assert page_text(page) == generated, fix


def test_every_setting_is_listed_with_its_default():
    listed = dict(re.findall(r"^\| `WEISBACH_(\w+)` \|([^|]*)\|", page_text("operation.md"), re.M))
    assert {name.lower(): default.strip() for name, default in listed.items()} == {
        name: "" if default in (None, ()) else str(default).lower() for name, default in Settings()
    }


def test_every_route_unit_and_plugin_problem_is_listed():
    assert [each.path for each in OPERATIONS if f"{each.path}`" not in page_text("api.md")] == []
    assert all(f"| {each.choices()} |" in page_text("units.md") for each in DIMENSIONS)
    source = "".join(path.read_text("utf-8") for path in (ROOT / "service").rglob("*.py"))
    codes = set(re.findall(r'(?:Notice|PluginProblem|_RefusedError)\(\s*"(\w+)"', source))
    listed = "".join(map(page_text, ["api.md", "plugins/using.md", "plugins/testing.md"]))
    assert len(codes) > 5
    assert {code for code in codes if f"`{code}`" not in listed} == set()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere_and_the_readme_leads_here(page):
    for path, anchor in re.findall(r"\]\(([^)#\s]*)#?([^)\s]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.+)", target.read_text("utf-8"), re.M)
            assert anchor in [
                re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings
            ]
    assert page == PAGES[0] or f"({page.relative_to(ROOT)})" in PAGES[0].read_text("utf-8")


def test_a_file_name_means_one_content_throughout():
    examples = (ROOT / "service/weisbach/examples").glob("*.*")
    contents = {each.name: each.read_text("utf-8") for each in examples if each.is_file()}
    for page in PAGES:
        for _, name, text in blocks(page):
            assert not name or contents.setdefault(name, text) == text, f"{page.name}: {name}"
