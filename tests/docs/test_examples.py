"""Every example in the README and the docs is run."""

import doctest
import re
import subprocess
import sys

import pytest

from tests.support.pages import PAGES, blocks, lay_out, matches, run_console, steps
from tests.support.server import ROOT, clean_environment, program

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)


@each_page
def test_examples_print_what_is_shown(page, server, tmp_path, monkeypatch):
    lay_out(page, tmp_path)
    monkeypatch.chdir(tmp_path)
    for language, name, text in blocks(page):
        if language == "console":
            assert steps(text)
            if "curl" in text:
                program("curl")
            for command, shown, printed in run_console(text, tmp_path, server.url):
                assert matches(shown, printed), f"$ {command}\n{printed}"
        elif language == "pycon":
            example, report = doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0), []
            result = doctest.DocTestRunner(verbose=False).run(example, out=report.append)
            assert (result.attempted > 0, "".join(report)) == (True, "")
        else:
            assert name or language == "sh", f"No test runs this block:\n{text}"


@each_page
def test_shell_lines_are_run_by_ci_or_need_an_engine(page):
    """These install things or start engines, so they cannot run inside the tests."""
    in_ci = (ROOT / ".ci/run").read_text() + (ROOT / "scripts/check-install").read_text()
    for line in "".join(
        text for language, _, text in blocks(page) if language == "sh"
    ).splitlines():
        command = line.split()[0]
        if command in ("docker", "kubectl"):
            assert all(
                (ROOT / path).exists() for path in re.findall(r"(?:deploy|plugins)/[\w./]+", line)
            )
        else:
            assert command in in_ci or command == "scripts/benchmark"


def test_a_benchmark_runs_and_prints_its_ratios():
    command = [sys.executable, "-m", "tests.benchmarks", "lateral"]
    run = subprocess.run(command, cwd=ROOT, env=clean_environment(), capture_output=True, text=True)
    assert len(re.findall(r"\| \d+\.\d\d \| ≤", run.stdout)) == 3, run.stderr  # met or not
