import math

import numpy as np
import pytest

import weisbach
from tests.support.checks import codes, refused
from tests.support.oracles import GRAVITY, darcy_weisbach, log_uniform, moody_chart

FLUID = {"kinematic_viscosity": "1 cSt", "density": "1000 kg/m3"}
SMOOTH = {"length": "100 m", "roughness": "0 mm", "fluid": FLUID}


def flow_at(reynolds, diameter):
    return reynolds * 1e-6 * math.pi * diameter / 4


def random_pipes(count):
    random = np.random.default_rng(5)
    for _ in range(count):
        diameter = log_uniform(random, 0.004, 2)
        pipe = {
            "length": f"{log_uniform(random, 0.5, 1e4)} m",
            "roughness": f"{diameter * log_uniform(random, 1e-7, 0.04)} m",
            "minor_loss_coefficient": float(random.choice([0, 0, 5])),
            "fluid": FLUID,
        }
        reynolds = log_uniform(random, 50, 3e7 * diameter)  # up to 30 m/s
        yield pipe, diameter, flow_at(reynolds, diameter) * random.choice([1, -1])


@pytest.mark.parametrize("method", ["auto", "colebrook", "continuous", "irriga_2024", "tsal_1989"])
def test_substituting_back_agrees_to_1e_9_and_the_answer_is_on_the_safe_side(method):
    for pipe, diameter, flow in random_pipes(150):
        pipe["method"] = method
        known = {"flow": f"{flow} m3/s", "diameter": f"{diameter} m"}
        forward = weisbach.pipe_head_loss(**known, **pipe)
        pipe["head_loss"] = f"{forward.head_loss_m} m"
        by_flow = weisbach.pipe_flow(diameter=known["diameter"], **pipe)
        by_bore = weisbach.pipe_diameter(flow=known["flow"], **pipe)
        by_speed = weisbach.pipe_diameter(velocity=f"{forward.velocity_m_s} m/s", **pipe)
        del pipe["head_loss"]
        for result in (by_flow, by_bore, by_speed):
            found = {"flow": f"{result.flow_m3_s} m3/s", "diameter": f"{result.diameter_m} m"}
            back = weisbach.pipe_head_loss(**found, **pipe)
            assert back.head_loss_m == pytest.approx(forward.head_loss_m, rel=1e-9, abs=0)
            assert abs(result.flow_m3_s) <= abs(flow) * (1 + 1e-9) or result is by_speed
            assert result.diameter_m >= diameter * (1 - 1e-9)
            if "multiple_solutions" not in codes(result):
                assert (result.flow_m3_s, result.diameter_m) == pytest.approx(
                    (flow, diameter), rel=1e-8
                )


def test_flow_by_colebrook_has_a_closed_form():
    root = math.sqrt(2 * GRAVITY * 0.1 * 5 / 100)
    velocity = -2 * root * math.log10(0.002 / 3.7 + 2.51e-6 / (0.1 * root))
    pipe = SMOOTH | {"roughness": "0.2 mm", "method": "colebrook"}
    result = weisbach.pipe_flow(head_loss="5 m", diameter="100 mm", **pipe)
    assert result.velocity_m_s == pytest.approx(velocity, rel=1e-12)


def test_a_loss_in_the_gap_at_re_2000_gives_less_flow_or_a_larger_bore():
    flow = flow_at(2000, 0.01)
    gap = {"head_loss": f"{darcy_weisbach(0.04, 100, 0.01, flow)} m"} | SMOOTH
    for result in (
        weisbach.pipe_flow(diameter="10 mm", **gap),
        weisbach.pipe_diameter(flow=f"{flow} m3/s", **gap),
    ):
        assert (result.regime, codes(result)) == ("laminar", ["no_exact_solution"])
        assert result.reynolds == pytest.approx(2000, rel=1e-9)
        assert result.head_loss_m == pytest.approx(darcy_weisbach(0.032, 100, 0.01, flow), rel=3e-3)
    exact = weisbach.pipe_flow(diameter="10 mm", method="continuous", **gap)
    assert codes(exact) == ["transitional_flow"]


def test_where_f_drops_the_smaller_of_two_flows_is_given():
    # At Re 4000 the paper's method leaves Vatankhah's 0.049 for Konakov's 0.040.
    flow = flow_at(4000, 0.01)
    pipe = SMOOTH | {"roughness": "0.1 mm", "method": "irriga_2024"}
    pipe["head_loss"] = f"{darcy_weisbach(0.045, 100, 0.01, flow)} m"
    for result in (
        weisbach.pipe_flow(diameter="10 mm", **pipe),
        weisbach.pipe_diameter(flow=f"{flow} m3/s", **pipe),
    ):
        assert result.reynolds < 4000
        assert "multiple_solutions" in codes(result)


def test_no_loss_is_no_flow():
    assert weisbach.pipe_flow(head_loss="0 m", diameter="10 mm", **SMOOTH).flow_m3_s == 0


@pytest.mark.parametrize("typed", ["10 m", "10 mca", "98.0665 kPa", "0.980665 bar", "32.808399 ft"])
def test_a_loss_is_a_head_or_a_pressure(typed):
    assert weisbach.pipe_flow(
        head_loss=typed, diameter="50 mm", **SMOOTH
    ).head_loss_m == pytest.approx(10)


def test_a_pressure_is_turned_into_head_of_the_fluid_itself():
    oil = SMOOTH | {"fluid": {"dynamic_viscosity": "50 cP", "density": "800 kg/m3"}}
    for typed in ("98066.5 Pa", "10 mca"):
        assert weisbach.pipe_flow(
            head_loss=typed, diameter="50 mm", **oil
        ).head_loss_m == pytest.approx(12.5)


SIZING = {"flow": "10 m3/h", "head_loss": "5 m", "method": "colebrook"} | SMOOTH
BORES = ["72 mm", "35 mm", "100 mm", "48 mm"]


@pytest.mark.parametrize(("limit", "picked"), [({}, 0.048), ({"max_velocity": "1.5 m/s"}, 0.072)])
def test_the_smallest_available_bore_is_picked_and_reported_on(limit, picked):
    result = weisbach.pipe_diameter(available_diameters=BORES, **SIZING, **limit)
    f = moody_chart(10 / 3600 / flow_at(1, picked), 0)
    assert result.diameter_m == pytest.approx(picked)
    assert result.head_loss_m == pytest.approx(darcy_weisbach(f, 100, picked, 10 / 3600))
    assert (
        result.required_diameter_m == weisbach.pipe_diameter(**SIZING, **limit).diameter_m < picked
    )


@pytest.mark.parametrize(
    ("changes", "field", "fix"),
    [
        ({"available_diameters": ["20 mm", "35 mm"]}, "available_diameters", "Add at least 47."),
        ({"flow": "0 L/s"}, "flow", "fits any bore"),
        ({"head_loss": "0 m"}, "head_loss", "other than zero"),
        ({"head_loss": "-5 m"}, "head_loss", "sign of the flow"),
        ({"head_loss": "1e7 m", "roughness": "50 mm"}, "head_loss", "no bore"),
    ],
)
def test_refusals(changes, field, fix):
    with refused(field, fix):
        weisbach.pipe_diameter(**SIZING | changes)
