"""A pipeline that draws from a well."""

import pytest

import weisbach
from tests.support.checks import codes, refused
from tests.support.layouts import AIR_LESS_VAPOUR_M, curve, loss

WALL = {"hazen_williams_c": 140}
LINE = {
    "flow": "6 L/s",
    "outlet_head": "20 m",
    "inlet_head": "-35 m",
    "segments": [{"diameter": "80 mm", "length": "300 m", "rise": "8 m", **WALL}],
}
AT_THE_WELLHEAD = 28 + loss(6, 300, 80)
WELL = LINE | {"drawdown": curve((5, 4)), "pump_depth": "48 m"}
RISER = {"diameter": "60 mm", "fixed_loss": "1 m", **WALL}


def test_a_submersible_pump_lifts_from_the_fallen_level_through_its_rising_main():
    result = weisbach.pipeline(**WELL, rising_main=RISER)
    assert result.pump_head_m == pytest.approx(AT_THE_WELLHEAD + 39.8 + loss(6, 48, 60) + 1)
    assert (result.inlet_head_m, result.outlet_head_m) == pytest.approx((AT_THE_WELLHEAD, 20))
    assert (result.well.drawdown_m, result.well.submergence_m) == pytest.approx((4.8, 8.2))
    assert (result.npsh_available_m, codes(result)) == (
        pytest.approx(AIR_LESS_VAPOUR_M + 8.2, abs=0.01),
        [],
    )


@pytest.mark.parametrize("given", [{"submersible": True}, {"pump_depth": "40 m"}])
def test_without_its_rising_main_it_says_what_is_left_out(given):
    result = weisbach.pipeline(**LINE, **given)
    assert (result.pump_head_m, codes(result)) == (
        pytest.approx(AT_THE_WELLHEAD + 35),
        ["rising_main_left_out"],
    )


def test_a_surface_pump_on_a_deep_well_is_told_of_submersibles():
    [warning] = weisbach.pipeline(**LINE).warnings
    assert (warning.code, "`submersible`" in warning.message) == ("below_vapour_pressure", True)


def test_a_surface_pump_feels_the_drawdown_too():
    result = weisbach.pipeline(**LINE | {"inlet_head": "-2 m", "drawdown": curve((2, 1), (4, 2.5))})
    assert result.npsh_available_m == pytest.approx(AIR_LESS_VAPOUR_M - 6, abs=0.01)
    assert codes(result) == ["beyond_drawdown_curve"]


def test_a_pump_that_the_water_falls_below_runs_dry():
    result = weisbach.pipeline(**WELL | {"pump_depth": "39 m"}, rising_main=RISER)
    assert codes(result) == ["pump_not_submerged"]


def test_the_rising_main_is_rated_at_the_pump():
    result = weisbach.pipeline(**WELL, rising_main={"size": "PVC-U 90 mm PN 6"})
    [warning] = result.warnings
    assert (warning.code, warning.places[0].kind) == ("above_pressure_rating", "rising_main")


@pytest.mark.parametrize(
    ("changes", "field", "fix"),
    [
        ({"submersible": False}, "submersible", "is false"),
        ({"suction": LINE["segments"]}, "suction", "`rising_main`"),
        ({"inlet_head": None}, "inlet_head", "at rest"),
        ({"pump_depth": None, "rising_main": RISER}, "pump_depth", "length"),
        ({"rising_main": {"diameter": "60 mm"}}, "rising_main.roughness", "is missing"),
    ],
)
def test_a_fault_is_refused_by_name(changes, field, fix):
    with refused(field, fix):
        weisbach.pipeline(**WELL | changes)
