"""Each valve obeys its law, alone and in the pairs that work against each other."""

import math

import pytest
from scipy.optimize import brentq

import weisbach
from tests.support.checks import codes, refused
from tests.support.layouts import (
    curve,
    flows,
    loss,
    node,
    nozzle,
    pipe,
    pressures,
    pump,
    statuses,
    valve,
)
from tests.support.systems import link


def in_series(valves, level=50, **outlet):
    """A dam, 200 m of pipe, the valves from n0 on, and 100 m more to the field."""
    last = len(valves)
    return weisbach.network(
        sources=[node("dam", level)],
        nodes=[*(node(f"n{at}") for at in range(last + 1)), node("field", **outlet)],
        pipes=[pipe("main", "dam", "n0", 200), pipe("spur", f"n{last}", "field")],
        valves=[valve(f"v{at}", f"n{at}", f"n{at + 1}", *each) for at, each in enumerate(valves)],
    )


def test_a_reducing_valve_holds_although_a_part_beside_it_is_shut_in():
    result = weisbach.network(
        sources=[node("dam", 60)],
        nodes=[*map(node, "abcd"), node("field", demand="5 L/s")],
        pipes=[pipe("main", "dam", "a", 200), pipe("spur", "d", "field")],
        pumps=[pump("booster", "b", "c", 10, 30)],
        valves=[valve("psv", "a", "b", "PSV", "95 m"), valve("prv", "a", "d", "PRV", "30 m")],
    )
    assert pressures(result)["field"] == pytest.approx(30 - loss(5))
    assert [statuses(result)[id] for id in ("psv", "booster", "prv")] == ["closed"] * 2 + ["active"]
    assert codes(result) == ["pump_delivers_nothing", "nodes_shut_in"]


def test_a_flow_control_valve_starves_a_compensating_emitter_behind_a_reducing_valve():
    dripper = nozzle(10, 10, 0, min_head="10 m")
    result = in_series([("FCV", "8 L/s"), ("PRV", "20 m")], emitter=dripper)
    assert (flows(result)["main"], pressures(result)["field"]) == pytest.approx((8, 6.4))
    assert (statuses(result)["v0"], statuses(result)["v1"]) == ("active", "open")
    assert set(codes(result)) == {"below_min_head", "below_nominal_flow", "valve_below_setting"}


@pytest.mark.parametrize("outlet", [{"demand": "8 L/s"}, {"emitter": nozzle(8, 10, 0)}])
def test_a_flow_control_valve_that_is_set_to_the_very_demand_stands_open(outlet):
    result = in_series([("FCV", "8 L/s")], **outlet)
    assert pressures(result)["field"] == pytest.approx(50 - loss(8, 300))
    assert codes(result) == []


def test_a_flow_control_valve_below_the_demand_is_refused_with_the_shortfall():
    with refused("valves.1.setting", "0.0025 m3/s less than the demands beyond it, at 'field'"):
        in_series([("PSV", "20 m"), ("FCV", "5.5 L/s")], demand="8 L/s")


def test_a_sustaining_valve_sets_the_flow_into_a_starved_block():
    lateral = {"diameter": "13.6 mm", "material": "lldpe", "spacing": "0.5 m", "length": "80 m"}
    lateral["emitter"] = {"flow": "2 L/h", "head": "10 m", "min_head": "5 m", "exponent": 0}
    manifold = {"size": "PVC-U 75 mm PN 6", "lateral_count": 40, "spacing": "3 m"}
    block = {"manifold": manifold, "lateral": lateral}
    result = weisbach.network(
        sources=[node("well", -3)],
        nodes=[node("a"), node("zone", block=block)],
        pumps=[pump("pump", "well", "a", 3, 35)],
        valves=[valve("psv", "a", "zone", "PSV", "30 m")],
    )
    assert flows(result)["psv"] == pytest.approx(3 * math.sqrt(4 - 3 * 33 / 35))
    alone = weisbach.block(**block, inlet_head=f"{pressures(result)['zone']} m")
    assert 1e3 * alone.inlet_flow_m3_s == pytest.approx(flows(result)["psv"])


@pytest.mark.parametrize("setting", ["48 m", "95 m"])
def test_a_demand_wins_over_a_sustaining_valve_with_a_warning(setting):
    result = in_series([("PSV", setting)], demand="15 L/s")
    assert pressures(result)["field"] == pytest.approx(50 - loss(15, 300))
    assert (statuses(result)["v0"], codes(result)) == ("open", ["demand_not_met"])


def test_a_sustaining_valve_holds_while_another_way_feeds_the_demand():
    result = weisbach.network(
        sources=[node("dam", 50), node("tank", 30)],
        nodes=[node("a"), node("field", demand="15 L/s")],
        pipes=[pipe("main", "dam", "a", 200), pipe("spare", "tank", "field")],
        valves=[valve("psv", "a", "field", "PSV", "48 m")],
    )
    held = brentq(lambda q: loss(q, 200) - 2, 0, 15)
    assert (flows(result)["psv"], flows(result)["spare"]) == pytest.approx((held, 15 - held))
    assert codes(result) == []


def test_a_demand_behind_an_open_valve_is_taken_at_any_head():
    result = weisbach.network(
        sources=[node("dam", 50)],
        nodes=[node("a"), node("field", demand="15 L/s")],
        valves=[valve("limiter", "dam", "a", "FCV", "20 L/s")],
        pipes=[pipe("straw", "a", "field", 900, 30)],
    )
    assert pressures(result)["field"] == pytest.approx(50 - loss(15, 900, 30))
    assert pressures(result)["field"] < -5000


def test_a_sustaining_valve_behind_a_reducing_valve_of_the_same_setting_passes_water():
    result = in_series([("PRV", "20 m"), ("PSV", "20 m")], emitter=nozzle(5, 20))
    flow = brentq(lambda q: 20 - loss(q) - 20 * (q / 5) ** 2, 0, 5)
    assert flows(result)["spur"] == pytest.approx(flow)


@pytest.mark.parametrize("ends", [("a", "b"), ("b", "a")])
@pytest.mark.parametrize(
    ("fields", "lost"),
    [
        ({"type": "breaker", "setting": "7 m"}, 7),
        (
            {"type": "breaker", "setting": "7 m", "diameter": "25 mm", "minor_loss_coefficient": 2},
            2 * (0.005 / (math.pi / 4 * 0.025**2)) ** 2 / (2 * 9.80665),
        ),
        ({"type": "filter", "curve": curve((0, 1.5), (8, 5.5))}, 4),
        ({"type": "filter", "curve": curve((6, 1), (7, 4))}, 0),
    ],
)
def test_a_valve_loses_head_in_the_direction_of_the_flow(ends, fields, lost):
    result = weisbach.network(
        sources=[node("dam", 30)],
        nodes=[node("a"), node("b", demand="5 L/s")],
        pipes=[pipe("main", "dam", "a")],
        valves=[link("v", *ends, **fields)],
    )
    assert pressures(result)["b"] == pytest.approx(30 - loss(5) - lost)


def test_a_breaker_holds_back_less_head_than_its_setting():
    result = weisbach.network(
        sources=[node("upper", 33), node("lower", 30)],
        nodes=[node("a")],
        pipes=[pipe("main", "upper", "a")],
        valves=[valve("v", "a", "lower", "breaker", "7 m")],
    )
    assert (flows(result)["v"], pressures(result)["a"]) == pytest.approx((0, 33), abs=1e-5)


def test_epanet_s_breaker_gains_head_in_reverse_flow_with_a_warning():
    request = {
        "sources": [node("dam", 30)],
        "nodes": [node("a"), node("b", demand="5 L/s")],
        "pipes": [pipe("main", "dam", "a")],
    }
    against, along = (
        weisbach.network(**request, valves=[valve("v", *ends, "PBV", "7 m", fixed_direction=True)])
        for ends in ("ba", "ab")
    )
    assert (pressures(against)["b"], pressures(along)["b"]) == pytest.approx(
        (37 - loss(5), 23 - loss(5))
    )
    assert (codes(against), codes(along)) == (["breaker_against_flow"], [])
    with refused("valves.0.fixed_direction", "breaker only"):
        weisbach.network(**request, valves=[valve("v", "a", "b", "check", fixed_direction=True)])


@pytest.mark.parametrize("pressure", [3, 8, 31])
@pytest.mark.parametrize("exponent", [0, 0.07, 0.2, 0.35, 0.9, 2.5])
def test_an_emitter_is_an_orifice_below_its_minimum_head(exponent, pressure):
    result = weisbach.network(
        sources=[node("tank", pressure + 2)],
        nodes=[node("tap", 2, emitter=nozzle(1.3, 12, exponent, min_head="6 m"))],
        valves=[valve("v", "tank", "tap", "check")],
    )
    expected = 1.3 * (max(pressure, 6) / 12) ** exponent * min(pressure / 6, 1) ** 0.5
    assert flows(result)["v"] == pytest.approx(expected)


def test_a_path_that_nothing_limits_is_refused_by_name():
    with refused("network", "nothing limits the flow through 'pump', 'relief'"):
        weisbach.network(
            sources=[node("sump")],
            nodes=[node("a", demand="5 L/s")],
            pumps=[link("pump", "sump", "a", head="40 m")],
            valves=[valve("relief", "a", "sump", "PSV", "30 m")],
        )


def test_switches_that_hunt_are_refused():
    switch = {"link": "spare", "node": "a"}
    with refused("controls.1", "turn 'spare' on and off without end"):
        weisbach.network(
            sources=[node("sump")],
            nodes=[node("a", demand="10 L/s")],
            pumps=[pump("duty", "sump", "a", 10, 30), pump("spare", "sump", "a", 10, 30)],
            controls=[
                switch | {"above": "35 m", "status": "closed"},
                switch | {"below": "33 m", "status": "open"},
            ],
        )


def test_a_switch_opens_the_only_way_to_a_demand():
    result = weisbach.network(
        sources=[node("dam", 40)],
        nodes=[node("a", demand="5 L/s")],
        pipes=[pipe("main", "dam", "a", status="closed")],
        controls=[{"link": "main", "node": "a", "below": "10 m", "status": "open"}],
    )
    assert pressures(result)["a"] == pytest.approx(40 - loss(5))


def spring(demand, **more):
    return weisbach.network(
        sources=[node("dam", 40)],
        nodes=[node("spring", demand="-3 L/s"), node("field", **demand)],
        pipes=[pipe("main", "dam", "field", **more), pipe("race", "spring", "field", 50)],
    )


def test_an_inflow_helps_to_meet_a_demand():
    result = spring({"demand": "8 L/s"}, check_valve=True)
    assert pressures(result)["spring"] == pytest.approx(40 - loss(5) + loss(3, 50))


def test_an_inflow_that_has_nowhere_to_go_is_named():
    result = spring({"demand": "1 L/s"}, check_valve=True)
    assert "'spring': Its inflow has nowhere to go" in result.warnings[-1].message
    assert (flows(result)["main"], result.checks.min_head.ok) == (pytest.approx(1), False)


def test_an_inflow_alone_can_feed_an_emitter_but_not_a_larger_demand():
    assert pressures(spring({"emitter": nozzle(6, 20)}, status="closed"))["field"] == pytest.approx(
        5
    )
    starved = spring({"demand": "8 L/s"}, status="closed")
    assert (pressures(starved)["field"], flows(starved)["race"]) == (None, 0)


def test_parts_that_are_cut_off_drain_or_take_the_mean_around():
    closed = {"status": "closed"}
    result = weisbach.network(
        sources=[node("high", 50), node("low", 20)],
        nodes=[node("still", 3), node("top", 9), node("gun", 4, emitter=nozzle(5, 20))],
        pipes=[
            pipe("a", "high", "still", **closed),
            pipe("b", "still", "low", **closed),
            pipe("c", "high", "top", **closed),
            pipe("d", "top", "gun"),
        ],
    )
    assert [pressures(result)[id] for id in ("still", "top", "gun")] == pytest.approx([32, -5, 0])
    assert list(statuses(result).values()) == ["closed"] * 3 + ["open"]
    assert codes(result) == [
        "below_min_head",
        "below_nominal_flow",
        "demand_not_met",
        "nodes_shut_in",
    ]


def test_a_pipe_whose_loss_falls_in_a_jump_keeps_the_flow_at_the_jump():
    """At Re 2000 in this pipe, 64/Re loses 0.082 m, and Colebrook 0.126 m."""
    tube = link("tube", "upper", "a", length="100 m", diameter="20 mm", roughness="0 mm")
    result = weisbach.network(
        sources=[node("upper", 10.1), node("lower", 10)],
        nodes=[node("a")],
        pipes=[tube],
        valves=[valve("v", "a", "lower", "check")],
        fluid={"kinematic_viscosity": "1e-6 m2/s", "density": "1000 kg/m3"},
        method="auto",
    )
    assert flows(result)["tube"] == pytest.approx(1e3 * 2000 * 1e-6 * math.pi / 4 * 0.02, rel=2e-4)
    assert "no_exact_solution" in codes(result)


def test_an_emitter_s_own_limits_count_in_the_checks():
    low, high = (
        in_series([], level, emitter=nozzle(1, 20, 0, min_head="15 m", max_head="30 m")).checks
        for level in (12, 35)
    )
    assert (low.min_head.ok, low.min_head.limit, low.max_head.ok) == (False, 15, True)
    assert (high.max_head.ok, high.max_head.limit, high.min_head.ok) == (False, 30, True)


@pytest.mark.parametrize("margin", [1e-3, 1e-7, 0, -1e-7, -1e-6, -1e-5, -1e-4, -1e-3])
def test_a_sustaining_valve_that_is_a_hair_from_its_setting(margin):
    result = in_series([("PSV", f"{50 - loss(15, 200) - margin} m")], demand="15 L/s")
    assert pressures(result)["field"] == pytest.approx(50 - loss(15, 300), abs=1e-4)
