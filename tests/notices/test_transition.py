"""Transitional flow is judged by what it can do to the answer."""

import math
import random
import re

import pytest

import weisbach

FRICTION_CODES = {"transitional_flow", "far_from_baseline", "no_exact_solution", "out_of_range"}


def transition(result):
    return next((each for each in result.warnings if each.code == "transitional_flow"), None)


def percents(warning):
    """The pressure's, then the flow's."""
    return [float(each) for each in re.findall(r"by ([\d.e+-]+) %", warning.message)]


def ordinary(seed):
    """A drip lateral or a block of them, as a designer might lay it out."""
    pick = random.Random(seed)
    flow, bore = pick.choice([1, 1.6, 2, 4]), pick.choice([13.6, 15.9, 17.6, 20.8])
    head = pick.uniform(10, 14)
    lateral = {
        "diameter": f"{bore} mm",
        "material": "lldpe",
        "spacing": f"{pick.choice([0.3, 0.4, 0.5, 0.75, 1])} m",
        "length": f"{pick.randint(30, 150)} m",
        "slope": f"{pick.uniform(-1, 0.5):.2f} %",
        "emitter": {"flow": f"{flow} L/h", "head": "10 m", "exponent": 0.5},
    }
    if seed % 2:
        return weisbach.lateral(**lateral, inlet_head=f"{head} m")
    manifold = {"diameter": f"{pick.choice([46, 59, 70])} mm", "material": "pvc"}
    manifold |= {"lateral_count": pick.randint(8, 30), "spacing": "2 m"}
    return weisbach.block(manifold=manifold, lateral=lateral, inlet_head=f"{head} m")


def test_ordinary_laterals_and_blocks_get_no_more_than_a_note():
    within_limits = (
        each for each in map(ordinary, range(1000)) if each.uniformity.flow_variation_percent <= 10
    )
    results = [next(within_limits) for _ in range(200)]
    warned = [
        any(each.code in FRICTION_CODES and each.severity != "note" for each in result.warnings)
        for result in results
    ]
    assert sum(warned) < 10
    assert sum(transition(each) is not None for each in results) > 20


def between_two_tanks(head):
    """At 0.25 m, Re is about 3000."""
    half = {"length": "50 m", "diameter": "20 mm", "roughness": "0 mm"}
    return weisbach.network(
        sources=[{"id": "a", "elevation": f"{30 + head} m"}, {"id": "b", "elevation": "30 m"}],
        nodes=[{"id": "mid", "elevation": "0 m"}],
        pipes=[
            {"id": "1", "from": "a", "to": "mid", **half},
            {"id": "2", "from": "mid", "to": "b", **half},
        ],
        method="colebrook",
    )


def test_a_flow_that_friction_alone_sets_is_in_doubt():
    """The loss goes as Q^1.7 there, so 20 % more of it takes 20/1.7 % of the flow."""
    found = transition(between_two_tanks(0.25))
    assert found.severity == "caution"
    assert percents(found)[1] == pytest.approx(20 / 1.7, rel=0.03)


@pytest.mark.parametrize(("spare", "severity"), [(9, "caution"), (11, "note")])
@pytest.mark.parametrize("system", ["pipeline", "network"])
def test_a_pressure_is_in_doubt_where_a_fifth_of_the_loss_is_over_2_percent_of_it(
    system, spare, severity
):
    pipe = {"length": "400 m", "diameter": "20 mm", "roughness": "0 mm"}
    flow = f"{3000 * 1.0034e-6 * math.pi * 0.02 / 4} m3/s"
    loss = weisbach.pipe_head_loss(**pipe, flow=flow, method="colebrook").head_loss_m
    level = f"{(1 + spare) * loss} m"
    if system == "pipeline":
        result = weisbach.pipeline(segments=[pipe], flow=flow, inlet_head=level, method="colebrook")
    else:
        result = weisbach.network(
            sources=[{"id": "a", "elevation": level}],
            nodes=[{"id": "b", "elevation": "0 m", "demand": flow}],
            pipes=[{"id": "p", "from": "a", "to": "b", **pipe}],
            method="colebrook",
        )
    assert transition(result).severity == severity


def test_a_lateral_s_doubt_is_what_a_longer_pipe_would_do():
    """One emitter at the end of one pipe: a fifth more loss is a fifth more length."""

    def solved(length):
        return weisbach.lateral(
            diameter="10 mm",
            roughness="0 mm",
            spacing=f"{length} m",
            emitter_count=1,
            inlet_head="12 m",
            emitter={"flow": "90 L/h", "head": "10 m", "exponent": 0.5},
            method="colebrook",
        )

    result, longer = solved(100), solved(120)
    moved = [100 * (1 - longer.end_head_m / result.end_head_m)]
    moved.append(100 * (1 - longer.inlet_flow_m3_s / result.inlet_flow_m3_s))
    assert transition(result).severity == "caution"
    assert percents(transition(result)) == pytest.approx(moved, rel=0.06)


def test_a_sustaining_valve_turns_a_small_doubt_in_head_into_a_large_one_in_flow():
    nozzle = {"flow": "150 L/h", "head": "10 m", "exponent": 0.5}
    result = weisbach.network(
        sources=[{"id": "tank", "elevation": "30 m"}],
        nodes=[{"id": "a", "elevation": "0 m"}, {"id": "b", "elevation": "0 m", "emitter": nozzle}],
        pipes=[
            {
                "id": "p",
                "from": "tank",
                "to": "a",
                "length": "50 m",
                "diameter": "16.1 mm",
                "roughness": "0 mm",
            }
        ],
        valves=[{"id": "v", "from": "a", "to": "b", "type": "psv", "setting": "29.77 m"}],
    )
    assert transition(result).severity == "caution"
