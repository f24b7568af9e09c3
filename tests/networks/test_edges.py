"""Pumps, valves, switches and blocks at the edges of what they do, worked out by hand."""

import math
from xml.etree import ElementTree

import pytest

import weisbach
from tests.support.checks import codes, refused
from tests.support.layouts import (
    WATER_WEIGHT,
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


def pumped(duty, demand=5, level=0, **more):
    return weisbach.network(
        sources=[node("sump", level)],
        nodes=[node("out"), node("tap", demand=f"{demand} L/s", min_head="20 m")],
        pumps=[link("pump", "sump", "out", **duty)],
        pipes=[pipe("main", "out", "tap")],
        **more,
    )


@pytest.mark.parametrize(
    ("duty", "setting", "head"),
    [
        ({"head": "30 m"}, {"heads": {"pump": "42 m"}}, 42),
        ({"curve": curve((5, 30))}, {"speeds": {"pump": 2}}, 150),
    ],
)
def test_a_shift_that_sets_a_closed_pump_starts_it(duty, setting, head):
    shifts = [{"id": "on", "open": ["tap"], **setting}, {"id": "off", "open": ["tap"]}]
    result = pumped(duty | {"status": "closed"}, shifts=shifts)
    assert pressures(result)["tap"] == pytest.approx(head - loss(5), abs=1e-3)
    assert statuses(result, 1)["pump"] == "closed"


@pytest.mark.parametrize("more", [{"status": "closed"}, {}], ids=["stopped", "dead-headed"])
def test_a_pump_that_moves_no_water_has_no_power(more):
    duty = {"curve": curve((5, 30)), "efficiency": 0.6, **more}
    [found] = pumped(duty, shifts=[{"id": "idle", "open": []}]).shifts[0].pumps
    assert (found.hydraulic_power_w, found.shaft_power_w) == (0, 0)


def test_the_shaft_power_of_a_trickle_is_in_proportion():
    [found] = pumped({"head": "30 m", "efficiency": 0.6}, demand=0.001).shifts[0].pumps
    assert found.shaft_power_w == pytest.approx(WATER_WEIGHT * 1e-6 * 30 / 0.6, rel=1e-4)


@pytest.mark.parametrize(("demand", "is_off"), [(1.99, True), (2, False), (8, False), (8.01, True)])
def test_the_ends_of_a_pump_s_curve_are_on_it(demand, is_off):
    result = pumped({"curve": curve((2, 50), (8, 30))}, demand)
    assert ("beyond_pump_curve" in codes(result)) == is_off


@pytest.mark.parametrize("lacking", [-5, 0.4])
def test_a_needed_head_is_only_what_the_source_lacks(lacking):
    result = pumped({"head": "needed"}, level=20 + loss(5) - lacking)
    assert result.shifts[0].pumps[0].head_m == pytest.approx(max(lacking, 0), abs=1e-3)
    assert ("no_pump_needed" in codes(result)) == (lacking < 0)


@pytest.mark.parametrize(
    ("opened", "head"), [(["near", "peak"], 20 + loss(5)), (["peak"], 1000)], ids=["both", "alone"]
)
def test_an_outlet_out_of_reach_sets_a_duty_only_if_it_is_alone(opened, head):
    result = weisbach.network(
        sources=[node("sump")],
        nodes=[
            node("out"),
            node("near", demand="5 L/s", min_head="20 m"),
            node("peak", 1200, demand="1 L/s", min_head="20 m"),
        ],
        pumps=[link("pump", "sump", "out", head="needed")],
        pipes=[pipe("a", "out", "near"), pipe("b", "out", "peak")],
        shifts=[{"id": "day", "open": opened}],
    )
    assert result.shifts[0].pumps[0].head_m == pytest.approx(head, abs=0.01)
    assert "need_not_met" in codes(result)


@pytest.mark.parametrize(("exponent", "head"), [(0.2, 6), (0.21, 10)])
def test_emitters_compensate_up_to_an_exponent_of_a_fifth(exponent, head):
    """Those that do need only their least head, and the others their nominal flow."""
    emitter = {"flow": "2 L/h", "head": "10 m", "min_head": "6 m", "exponent": exponent}
    line = {"diameter": "20 mm", "material": "lldpe", "spacing": "1 m", "emitter_count": 3}
    result = weisbach.network(
        sources=[node("sump")],
        nodes=[node("row", lateral=line | {"emitter": emitter})],
        pumps=[link("pump", "sump", "row", head="needed")],
    )
    assert result.shifts[0].pumps[0].head_m == pytest.approx(head, abs=0.01)


@pytest.mark.parametrize("order", [1, -1])
def test_of_two_switches_the_lower_limits_the_pressure_when_shut(order):
    controls = [
        {"link": "pump", "node": "out", "above": "45 m", "status": "closed"},
        {"link": "branch", "node": "out", "above": "55 m", "status": "closed"},
    ]
    result = weisbach.network(
        sources=[node("sump")],
        nodes=[node("out"), node("tap", demand="8 L/s"), node("end")],
        pumps=[pump("pump", "sump", "out", 5, 60)],
        pipes=[pipe("main", "out", "tap", pressure_rating="50 m"), pipe("branch", "out", "end")],
        controls=controls[::order],
    )
    assert result.checks.pressure_rating_when_shut.value == pytest.approx(45, abs=1e-3)


@pytest.mark.parametrize("feeds_a_tap", [True, False])
def test_a_siphon_is_a_suction_line_only_if_all_its_water_goes_to_pumps(feeds_a_tap):
    result = weisbach.network(
        sources=[node("dam")],
        nodes=[
            node("crest", 2),
            node("inlet", -5),
            node("tap", -9, demand="1 L/s"),
            node("field", demand="4 L/s"),
        ],
        pipes=[pipe("up", "dam", "crest"), pipe("a", "crest", "inlet"), pipe("b", "crest", "tap")],
        pumps=[pump("pump", "inlet", "field", 4, 30)],
        shifts=[{"id": "day", "open": ["field", "tap"] if feeds_a_tap else ["field"]}],
    )
    assert ("negative_pressure" in codes(result)) == feeds_a_tap


@pytest.mark.parametrize(("kind", "setting"), [("reducing", "10 m"), ("flow_control", "1 L/s")])
def test_an_inflow_that_a_valve_holds_back_is_left_out(kind, setting):
    result = weisbach.network(
        sources=[node("dam", 30)],
        nodes=[node("spring", demand="-3 L/s"), node("joint")],
        pipes=[pipe("main", "joint", "dam", check_valve=True)],
        valves=[valve("valve", "spring", "joint", kind, setting)],
    )
    assert flows(result) == {"main": 0, "valve": 0}
    assert "demand_not_met" in codes(result)


def test_an_inflow_is_taken_however_far_the_land_falls_below_it():
    result = weisbach.network(
        sources=[node("dam", 1500)],
        nodes=[node("spring", 1490, demand="-3 L/s"), node("joint", 1490), node("valley")],
        pipes=[pipe("main", "joint", "dam"), pipe("down", "dam", "valley")],
        valves=[valve("valve", "spring", "joint", "flow_control", "5 L/s")],
    )
    assert flows(result)["main"] == pytest.approx(3)


@pytest.mark.parametrize(("k", "drop"), [(1, 2), (200, None)])
def test_against_the_flow_a_breaker_of_fixed_direction_loses_by_k_if_that_is_more(k, drop):
    more = {"fixed_direction": True, "diameter": "100 mm", "minor_loss_coefficient": k}
    result = weisbach.network(
        sources=[node("dam", 30)],
        nodes=[node("tap", demand="8 L/s")],
        valves=[valve("breaker", "tap", "dam", "breaker", "2 m", **more)],
    )
    by_k = k * (0.008 / (math.pi * 0.05**2)) ** 2 / (2 * 9.80665)
    assert pressures(result)["tap"] == pytest.approx(30 + (drop or -by_k), abs=1e-3)


@pytest.mark.parametrize("height", [0, 35])
@pytest.mark.parametrize("setting", [30.001, 40])
def test_nothing_gets_past_a_sustaining_valve_that_lacks_its_setting(setting, height):
    result = weisbach.network(
        sources=[node("dam", 30)],
        nodes=[node("before"), node("after"), node("gun", height, emitter=nozzle(1, 20))],
        pipes=[pipe("main", "dam", "before"), pipe("branch", "after", "gun")],
        valves=[valve("valve", "before", "after", "sustaining", f"{setting} m")],
    )
    assert (statuses(result)["valve"], flows(result)["valve"]) == ("closed", 0)
    assert "demand_not_met" in codes(result)


@pytest.mark.parametrize(
    ("limit", "is_marked"),
    [({"min_head": "20 m"}, False), ({"min_head": "40 m"}, True), ({"max_head": "20 m"}, True)],
)
def test_a_map_marks_a_node_that_breaks_any_one_limit(client, limit, is_marked):
    request = {
        "sources": [node("dam", 30)],
        "nodes": [node("tap", demand="1 L/s", **limit)],
        "pipes": [pipe("main", "dam", "tap")],
    }
    drawn = ElementTree.fromstring(client.post("/v1/network/map.svg", json=request).data)
    assert ("Outside its limits" in set(drawn.itertext())) == is_marked


DRIP = {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}
LATERAL = {"diameter": "16 mm", "material": "lldpe", "spacing": "1 m", "emitter_count": 10}
MANIFOLD = {"diameter": "40 mm", "material": "pvc", "spacing": "10 m", "lateral_count": 3}
RATED = {"size": "PVC-U 90 mm PN 6", "spacing": "10 m", "lateral_count": 3}
RATING_M = 6e5 / WATER_WEIGHT


def block(manifold=MANIFOLD, lateral=(), **fields):
    lateral = LATERAL | {"emitter": DRIP} | dict(lateral)
    return weisbach.block(manifold=manifold, lateral=lateral, **fields)


@pytest.mark.parametrize("excess", [-0.3, 0.3])
@pytest.mark.parametrize(("slope", "gain"), [(0.1, 0), (-0.1, 3)], ids=["inlet", "far end"])
def test_a_manifold_is_held_to_its_rating_where_its_head_is_highest(slope, gain, excess):
    result = block(RATED | {"slope": slope}, inlet_head=f"{RATING_M - gain + excess} m")
    assert ("above_pressure_rating" in codes(result)) == (excess > 0)


@pytest.mark.parametrize(("bore", "is_fast"), [(10, True), (30, False)])
def test_a_block_warns_of_a_fast_manifold(bore, is_fast):
    emitter = {"flow": "36 L/h", "head": "10 m", "exponent": 0}
    manifold = MANIFOLD | {"diameter": f"{bore} mm", "spacing": "1 m"}
    result = block(manifold, {"emitter": emitter}, inlet_head="30 m")
    assert result.max_velocity_m_s >= 0.999 * 3e-4 / (math.pi / 4 * (bore / 1e3) ** 2)
    assert ("high_velocity" in codes(result)) == is_fast


def test_a_dry_tail_is_no_siphon():
    result = block(lateral={"slope": 0.2}, inlet_head="1.1 m")
    assert result.dry_emitter_count == 3 * 5
    assert "negative_pressure" not in codes(result)


@pytest.mark.parametrize("regulator", [{}, {"regulated_head": "15 m"}])
def test_a_mean_flow_is_found_though_the_block_is_dry_far_above_its_nominal_head(regulator):
    result = block(take_off={"fixed_loss": "90 m", **regulator}, mean_flow="2 L/h")
    assert result.inlet_head_m == pytest.approx(100, abs=0.02)


def test_a_mean_flow_cannot_be_asked_of_emitters_whose_flow_is_set():
    with refused("mean_flow", "min_head"):
        block(lateral={"emitter": DRIP | {"exponent": 0, "min_head": "5 m"}}, mean_flow="1.5 L/h")


def test_flushing_leaves_half_a_metre_at_the_ends_unless_told_otherwise():
    assert block(inlet_head="10 m").flushing.end_head_m == pytest.approx(0.5, abs=1e-4)
