"""`plugins new`, `plugins check` and the pytest helper."""

import json
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from fluids import Haaland
from fluids.friction import Papaevangelo_2010

from tests.support.plugins import write_plugin
from weisbach import Correlation, Validity
from weisbach.testing import assert_correlation, check_correlation


def haaland(re, e):
    return (-1.8 * np.log10((e / 3.7) ** 1.11 + 6.9 / re)) ** -2


SOUND = Correlation(
    id="mine",
    name="Mine",
    function=haaland,
    validity=Validity(reynolds=(4e3, 1e8), relative_roughness=(1e-6, 0.05)),
    citation="None",
)


@pytest.mark.parametrize(
    ("function", "hint"),
    [
        (lambda re, e: haaland(re, e) / 4, "fanning_for_darcy"),
        (lambda re, e: haaland(re, e) * 4, "multiplied_twice"),
        (lambda re, e: (-1.8 * np.log((e / 3.7) ** 1.11 + 6.9 / re)) ** -2, "ln_for_log"),
        (lambda re, e: 1.325 / np.log10(e / 3.7 + 5.74 / re**0.9) ** 2, "log_for_ln"),
        (
            lambda re, e: (
                (0.2479 - 0.0000947 * (7 - np.log(re)) ** 4)
                / np.log10(e / 3.615 + 7.366 / re**0.9142) ** 2
            ),
            "ln_for_log",
        ),
        (lambda re, e: 0.3164 / re**0.25, "range_too_wide"),
        (lambda re, e: haaland(re, e) * 1.6, "far_from_reference"),
    ],
)
def test_the_usual_slips_are_named(function, hint):
    slipped = replace(SOUND, function=function)
    assert [each.code for each in check_correlation(slipped).hints] == [hint]
    with pytest.raises(AssertionError, match=hint):
        assert_correlation(slipped)


def test_the_mistyped_formula_in_fluids_would_not_pass():
    validity = Validity(reynolds=(1e4, 1e7), relative_roughness=(1e-5, 1e-3))
    assert_correlation(replace(SOUND, function=Haaland, validity=validity))
    with pytest.raises(AssertionError, match="measured in turbulent_smooth"):
        assert_correlation(replace(SOUND, function=Papaevangelo_2010, validity=validity))


def test_the_helper_takes_a_limit_and_hints_to_ignore():
    with pytest.raises(AssertionError, match=r"turbulent_rough is above 0\.01 %"):
        assert_correlation(SOUND, max_mre_percent=0.01)
    wide = replace(SOUND, function=lambda re, e: 0.3164 / re**0.25)
    assert assert_correlation(wide, ignore=["range_too_wide"]).hints


def test_a_new_project_passes_its_own_test_and_the_check(cli, tmp_path):
    cli("plugins", "new", "acme-2026")
    command = [sys.executable, "-m", "pytest", "-q"]
    run = subprocess.run(command, cwd=tmp_path / "acme-2026", capture_output=True, text=True)
    assert "2 passed" in run.stdout
    assert "No problems and no hints" in cli("plugins", "check", "acme-2026").stdout
    assert "exists already" in cli("plugins", "new", "acme-2026", code=2).stderr


@pytest.mark.parametrize("name", ["../outside", "2026", "colebrook", "auto", "a b"])
def test_a_bad_project_name_writes_nothing(cli, tmp_path, name):
    assert "name:" in cli("plugins", "new", name, code=2).stderr
    assert not list(tmp_path.iterdir())


def test_check_reports_the_measured_mre_and_fails_on_a_hint(cli, tmp_path):
    path = write_plugin(tmp_path, "quarter", "lambda re, e: equations.colebrook_371(re, e) / 4")
    assert "Hint (fanning_for_darcy)" in cli("plugins", "check", path, code=1).stdout
    [report] = json.loads(cli("plugins", "check", path, "--json", code=1).stdout)["reports"]
    measured = {each["regime"]: each["measured_percent"] for each in report["regimes"]}
    assert measured["turbulent_transitional"] == pytest.approx(75)
    assert "contains no plugin" in cli("plugins", "check", "missing", code=2).stderr
