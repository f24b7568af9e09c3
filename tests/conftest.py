import os
from collections import Counter

import pytest
from click.testing import CliRunner
from hypothesis import settings

from tests.support.server import running
from weisbach.api import create_app
from weisbach.cli import main
from weisbach.settings import Settings

for name in [name for name in os.environ if name.startswith("WEISBACH_")]:
    del os.environ[name]

settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail a test that would be skipped")
    parser.addoption("--thorough", action="store_true", help="run the slow tests, and fuzz longer")


def pytest_collection_modifyitems(config, items):
    """Leaves out the tests marked `slow`, but for as many of their first cases as `keep` says."""
    if config.getoption("--thorough"):
        return
    cases_seen, kept, left_out = Counter(), [], []
    for item in items:
        mark = item.get_closest_marker("slow")
        cases_seen[item.function] += 1
        if mark and cases_seen[item.function] > mark.kwargs.get("keep", 0):
            left_out.append(item)
        else:
            kept.append(item)
    items[:] = kept
    config.hook.pytest_deselected(items=left_out)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome, report.longrepr = "failed", f"--no-skips: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def app():
    return create_app(Settings(log_level="warning"))


@pytest.fixture(scope="session")
def client(app):
    return app.test_client()


@pytest.fixture(scope="session")
def catalogue(app):
    return app.extensions["weisbach"].catalogue


@pytest.fixture(scope="session")
def server():
    with running(workers=2) as server:
        yield server


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Runs a command in an empty folder, and checks its exit code."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, code=0, **options):
        result = CliRunner().invoke(main, map(str, arguments), catch_exceptions=False, **options)
        assert result.exit_code == code, result.output
        return result

    return run
