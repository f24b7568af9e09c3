"""Each field of a network request changes the answer as it should, worked out by hand.

The inputs have nothing regular about them, so a field that is ignored or misapplied shows.
"""

import math

import pytest
from epanet import toolkit
from fluids import ATMOSPHERE_1976, Colebrook, Haaland
from scipy.optimize import brentq

import weisbach
from tests.support import epanet
from tests.support.checks import codes
from tests.support.systems import by_id, link

DENSITY, VISCOSITY, G = 1043.0, 1.37e-6, 9.79
WEIGHT = DENSITY * G
SETTING = {
    "method": "colebrook",
    "gravity": f"{G} m/s2",
    "fluid": {"density": f"{DENSITY} kg/m3", "kinematic_viscosity": f"{VISCOSITY} m2/s"},
}
LEVEL, GROUND, FLOW = 61.3, 17.9, 0.0037
BORE, LENGTH, ROUGHNESS = 0.053, 137.0, 4.6e-5
STATIC = LEVEL - GROUND

DAM = {"id": "dam", "elevation": f"{LEVEL} m"}
TAP = {"id": "tap", "elevation": f"{GROUND} m", "demand": f"{FLOW} m3/s"}
PIPE = {"length": f"{LENGTH} m", "diameter": f"{BORE} m", "roughness": f"{ROUGHNESS} m"}
MAIN = link("main", "dam", "tap", **PIPE)
BACKWARDS = {"from": "tap", "to": "dam"}


def close(expected):
    return pytest.approx(expected, rel=1e-6, abs=1e-9)


def velocity(flow=FLOW, bore=BORE):
    return flow / (math.pi * bore**2 / 4)


def velocity_head(flow=FLOW, bore=BORE):
    return velocity(flow, bore) ** 2 / (2 * G)


def friction(flow=FLOW, bore=BORE, length=LENGTH, roughness=ROUGHNESS, factor=Colebrook):
    f = factor(velocity(flow, bore) * bore / VISCOSITY, roughness / bore)
    return f * length / bore * velocity_head(flow, bore)


def hazen_williams(c):
    return 10.667 * LENGTH * (FLOW / c) ** 1.852 / BORE**4.871


def manning(n):
    return LENGTH * (n * velocity()) ** 2 / (BORE / 4) ** (4 / 3)


def flow_where_zero(residual):
    return brentq(residual, 3e-4, 0.1, xtol=1e-14)


def flow_that_loses(head):
    return flow_where_zero(lambda flow: friction(flow) - head)


def solve(**fields):
    """A dam feeds a tap through one pipe, unless the fields say otherwise."""
    return weisbach.network(
        **SETTING | {"sources": [DAM], "nodes": [TAP], "pipes": [MAIN]} | fields
    )


def node(result, id="tap", shift=0):
    return by_id(result.shifts[shift].nodes)[id]


def pressure(result, id="tap", shift=0):
    return node(result, id, shift).pressure_head_m


def flow(result, id="main", shift=0):
    return by_id(result.shifts[shift].links)[id].flow_m3_s


def summary(check):
    return check.ok, check.id, check.value, check.limit


# Sources and nodes


def test_elevations_a_demand_and_a_pipe_with_the_fluid_and_gravity():
    result = solve()
    assert pressure(result) == close(STATIC - friction())
    assert node(result).total_head_m == close(LEVEL - friction())
    assert node(result, "dam").outflow_m3_s == close(-FLOW)


def test_a_source_s_head_is_added_to_its_elevation():
    result = solve(sources=[DAM | {"head": "1.7 bar"}])
    assert pressure(result, "dam") == close(1.7e5 / WEIGHT)
    assert pressure(result) == close(STATIC + 1.7e5 / WEIGHT - friction())


@pytest.mark.parametrize("direction", [1, -1])
@pytest.mark.parametrize(
    ("upper", "lower", "flows"),
    [
        ({}, {}, True),
        ({"can_drain": False}, {}, False),
        ({}, {"can_fill": False}, False),
        ({"can_fill": False}, {"can_drain": False}, True),
    ],
)
def test_an_empty_tank_does_not_drain_and_a_full_one_does_not_fill(upper, lower, flows, direction):
    tank = {"id": "tank", "elevation": "52.6 m"}
    ends = ("dam", "tank")[::direction]
    result = solve(
        sources=[DAM | upper, tank | lower, DAM | {"id": "well"}],
        pipes=[link("fill", *ends, **PIPE), MAIN | {"from": "well"}],
    )
    expected = direction * flow_that_loses(LEVEL - 52.6) if flows else 0
    assert flow(result, "fill") == close(expected)


def test_a_negative_demand_is_put_in():
    result = solve(nodes=[TAP | {"demand": f"{-FLOW} m3/s"}])
    assert pressure(result) == close(STATIC + friction())


def test_coordinates_reach_epanet():
    sources, nodes = [DAM | {"x": 3.5, "y": -71}], [TAP | {"x": 112, "y": 19.25}]
    written = weisbach.network_inp(sources=sources, nodes=nodes, pipes=[MAIN])
    with epanet.loaded(written.text) as project:
        for id, expected in (("dam", [3.5, -71]), ("tap", [112, 19.25])):
            assert toolkit.getcoord(project, toolkit.getnodeindex(project, id)) == close(expected)


NOZZLE = {"flow": "2.9 L/s", "head": "27 m", "exponent": 0.63}


def with_outlet(**outlet):
    return solve(nodes=[TAP | {"demand": None} | outlet])


@pytest.mark.parametrize(
    ("emitter", "discharge"),
    [
        (NOZZLE, lambda head: 0.0029 * (head / 27) ** 0.63),
        (
            {"k": 0.41, "x": 0.57, "flow_unit": "m3/h", "head_unit": "kPa"},
            lambda head: 0.41 / 3600 * (head * WEIGHT / 1000) ** 0.57,
        ),
        (
            {"flow": "2.9 L/s", "head": "70 m", "exponent": 0, "min_head": "58 m"},
            lambda head: 0.0029 * math.sqrt(head / 58),
        ),
    ],
    ids=["flow and head", "k and x", "below its minimum head"],
)
def test_an_emitter_follows_its_law(emitter, discharge):
    result = with_outlet(emitter=emitter)
    assert flow(result) == close(discharge(pressure(result)))
    assert pressure(result) == close(STATIC - friction(flow(result)))


def test_an_emitter_and_a_demand_add_up():
    result = solve(nodes=[TAP | {"emitter": NOZZLE}])
    assert flow(result) == close(FLOW + 0.0029 * (pressure(result) / 27) ** 0.63)


@pytest.mark.parametrize(("max_head", "warns"), [("33 m", True), ("43 m", False)])
def test_an_emitter_s_maximum_head(max_head, warns):
    result = with_outlet(emitter=NOZZLE | {"max_head": max_head})
    assert ("above_max_head" in codes(result)) == warns


ONE_SPRINKLER = {
    "diameter": "41 mm",
    "roughness": f"{ROUGHNESS} m",
    "spacing": "23 m",
    "emitter_count": 1,
    "slope": 0.04,
    "emitter": NOZZLE,
}


def sprinkler_flow(manifold_length=0.0):
    def residual(flow):
        losses = friction(flow) + friction(flow, 0.047, manifold_length) + friction(flow, 0.041, 23)
        return 0.0029 * (max(STATIC - 0.04 * 23 - losses, 0) / 27) ** 0.63 - flow

    return flow_where_zero(residual)


def test_a_lateral_at_a_node():
    assert flow(with_outlet(lateral=ONE_SPRINKLER)) == close(sprinkler_flow())


def test_a_block_at_a_node():
    manifold = {
        "diameter": "47 mm",
        "roughness": f"{ROUGHNESS} m",
        "lateral_count": 1,
        "spacing": "19 m",
    }
    result = with_outlet(block={"manifold": manifold, "lateral": ONE_SPRINKLER})
    assert flow(result) == close(sprinkler_flow(manifold_length=19))


# Limits


@pytest.mark.parametrize(
    ("name", "failing", "passing"), [("min_head", 39.1, 21.7), ("max_head", 21.7, 39.1)]
)
def test_a_node_s_own_limit_on_head_overrides_the_request_s(name, failing, passing):
    head = close(STATIC - friction())
    general = {name: f"{failing} m"}
    assert summary(getattr(solve(**general).checks, name)) == (False, "tap", head, failing)
    own = solve(nodes=[TAP | {name: f"{passing} m"}], **general)
    assert summary(getattr(own.checks, name)) == (True, "tap", head, passing)


@pytest.mark.parametrize("pipe", [MAIN, MAIN | BACKWARDS], ids=["forwards", "backwards"])
def test_the_velocity_limit_applies_in_either_direction(pipe):
    limited = solve(pipes=[pipe], max_velocity="1.3 m/s")
    assert summary(limited.checks.velocity) == (False, "main", close(velocity()), 1.3)
    assert "high_velocity" in codes(limited)
    assert summary(solve(pipes=[pipe]).checks.velocity) == (True, "main", close(velocity()), 2.5)


BY_SIZE = {"diameter": None, "roughness": None, "size": "PVC-U 63 mm PN 10"}


@pytest.mark.parametrize("percent", [100, 37])
@pytest.mark.parametrize(
    ("fields", "pascals"),
    [
        ({"pressure_rating": "7.3 bar"}, 7.3e5),
        (BY_SIZE, 10e5),
        (BY_SIZE | {"pressure_rating": "7.3 bar"}, 7.3e5),
    ],
)
def test_a_pipe_s_rating_and_the_share_of_it_that_may_be_used(fields, pascals, percent):
    checks = solve(pipes=[MAIN | fields], max_rating_percent=percent).checks
    limit = close(pascals / WEIGHT * percent / 100)
    assert checks.pressure_rating.limit == limit
    expected = (percent == 100, "main", close(STATIC), limit)
    assert summary(checks.pressure_rating_when_shut) == expected


def test_the_water_s_temperature_derates_pvc():
    result = solve(pipes=[MAIN | BY_SIZE], fluid={"temperature": "35 °C"})
    assert result.checks.pressure_rating.limit == pytest.approx(0.8 * 10e5 / (994.03 * G), rel=1e-4)


# Pipes


@pytest.mark.parametrize(
    ("fields", "loss"),
    [
        ({"equivalent_length": "11.3 m"}, friction(length=LENGTH + 11.3)),
        ({"minor_loss_coefficient": 2.3}, friction() + 2.3 * velocity_head()),
        ({"fittings": "3 x gate valve"}, friction() + 3 * 0.2 * velocity_head()),
        ({"fixed_loss": "0.21 bar"}, friction() + 21_000 / WEIGHT),
        (
            {"equivalent_length": "11.3 m", "minor_loss_coefficient": 2.3, "fixed_loss": "1.9 m"},
            friction(length=LENGTH + 11.3) + 2.3 * velocity_head() + 1.9,
        ),
        ({"roughness": None, "material": "galvanized_iron"}, friction(roughness=1.5e-4)),
        (BY_SIZE, friction(bore=0.057, roughness=1.5e-6)),
    ],
)
@pytest.mark.parametrize("direction", [{}, BACKWARDS], ids=["forwards", "backwards"])
def test_a_pipe_s_loss(fields, loss, direction):
    assert pressure(solve(pipes=[MAIN | fields | direction])) == close(STATIC - loss)


BOTH_COEFFICIENTS = {"hazen_williams_c": 117, "manning_n": 0.0113}


@pytest.mark.parametrize(
    ("fields", "formula", "loss"),
    [
        ({"roughness": None, "hazen_williams_c": 117}, None, hazen_williams(117)),
        ({"roughness": None, "manning_n": 0.0113}, None, manning(0.0113)),
        (BOTH_COEFFICIENTS, None, friction()),
        (BOTH_COEFFICIENTS, "hazen_williams", hazen_williams(117)),
        (BOTH_COEFFICIENTS, "manning", manning(0.0113)),
        (BOTH_COEFFICIENTS | {"formula": "hazen_williams"}, "manning", hazen_williams(117)),
    ],
)
def test_a_pipe_s_own_formula_overrides_the_request_s(fields, formula, loss):
    result = solve(pipes=[MAIN | fields], formula=formula)
    assert STATIC - pressure(result) == pytest.approx(loss, rel=1e-3)  # books round the constants


def test_the_method_gives_the_friction_factor():
    assert pressure(solve(method="haaland_1983")) == close(STATIC - friction(factor=Haaland))


@pytest.mark.parametrize(
    ("fields", "share"),
    [
        ({}, 0.5),
        ({"status": "closed"}, 1),
        ({"check_valve": True}, 0.5),
        (BACKWARDS, 0.5),
        (BACKWARDS | {"check_valve": True}, 1),
    ],
)
def test_a_parallel_pipe_carries_half_unless_it_is_closed_or_checked(fields, share):
    result = solve(pipes=[MAIN, MAIN | {"id": "twin"} | fields])
    assert flow(result) == close(share * FLOW)


# Pumps


def points(name, *pairs):
    """Flows are in L/s."""
    return [{"flow": f"{flow} L/s", name: value} for flow, value in pairs]


def pumped(pump=(), **fields):
    """A pump takes the place of the pipe."""
    pump = link("pump", "dam", "tap", **dict(pump or {"head": "31.7 m"}))
    return solve(pipes=[], pumps=[pump], **fields)


def duty(result, shift=0):
    return result.shifts[shift].pumps[0]


@pytest.mark.parametrize("speed", [1, 0.83])
@pytest.mark.parametrize(
    ("fields", "head_at"),
    [
        ({"head": "31.7 m"}, lambda litres: 31.7),
        ({"power": "1.9 kW"}, lambda litres: 1.9e6 / (WEIGHT * litres)),
        (
            {"curve": points("head", (4.3, "29 m"))},
            lambda litres: 29 * (4 - (litres / 4.3) ** 2) / 3,
        ),
        (
            {"curve": points("head", (0, "41 m"), (3, "36 m"), (6, "24 m"))},
            lambda litres: 41 - 5 * (litres / 3) ** math.log2(17 / 5),
        ),
        (
            {"curve": points("head", (1, "43 m"), (3.1, "38 m"), (5.3, "27 m"), (7, "9 m"))},
            lambda litres: 38 - 11 * (litres - 3.1) / 2.2,
        ),
    ],
    ids=["head", "power", "one point", "three points", "four points"],
)
def test_a_pump_s_head_follows_the_affinity_laws(fields, head_at, speed):
    result = pumped(fields | {"speed": speed})
    head = speed**2 * head_at(1000 * FLOW / speed)
    assert pressure(result) == close(STATIC + head)
    assert duty(result).hydraulic_power_w == close(WEIGHT * FLOW * head)


EFFICIENCY_CURVE = {"efficiency_curve": points("efficiency", (1, 0.31), (4.1, 0.74), (7, 0.52))}


@pytest.mark.parametrize(
    ("fields", "speed", "efficiency"),
    [
        ({"efficiency": "67 %"}, 0.71, 0.67),
        (EFFICIENCY_CURVE, 1, 0.31 + 0.43 * (3.7 - 1) / 3.1),
        (EFFICIENCY_CURVE, 0.71, 0.74 - 0.22 * (3.7 / 0.71 - 4.1) / 2.9),
    ],
)
def test_an_efficiency_curve_is_read_at_the_flow_over_the_speed(fields, speed, efficiency):
    pump = duty(pumped(fields | {"head": "31.7 m", "speed": speed}))
    assert pump.efficiency == close(efficiency)
    assert pump.shaft_power_w == close(WEIGHT * FLOW * 31.7 * speed**2 / efficiency)


def test_a_closed_pump_leaves_the_flow_to_its_bypass():
    result = solve(pumps=[link("pump", "dam", "tap", head="31.7 m", status="closed")])
    assert (flow(result, "pump"), flow(result)) == close((0, FLOW))


@pytest.mark.parametrize(
    ("fields", "altitude", "lift", "limit"),
    [
        ({}, 0, 0, 3),
        ({}, 1730, 0, 3),
        ({"elevation": "64.7 m"}, 0, 64.7 - LEVEL, 3),
        ({"elevation": "64.7 m", "npsh_required": "5.3 m"}, 1730, 64.7 - LEVEL, 5.3 + 0.5),
    ],
)
def test_npsh_by_the_altitude_and_the_pump_s_elevation(fields, altitude, lift, limit):
    vapour_pressure = 2339  # Pa, of water at 20 °C
    available = (ATMOSPHERE_1976(altitude).P - vapour_pressure) / WEIGHT - lift
    check = pumped(fields | {"head": "31.7 m"}, altitude=f"{altitude} m").checks.suction
    expected = (available > limit, "pump", pytest.approx(available, abs=0.005), limit)
    assert summary(check) == expected


# Valves

OPEN_LOSS = {"diameter": "43 mm", "minor_loss_coefficient": 3.1}
REDUCING = {"type": "reducing", "setting": "23.3 m"}


def valved(valve, **fields):
    """A valve takes the place of the pipe."""
    return solve(pipes=[], valves=[link("valve", "dam", "tap", **valve)], **fields)


@pytest.mark.parametrize(
    ("valve", "loss"),
    [
        (REDUCING, STATIC - 23.3),
        (REDUCING | {"setting": "2.1 bar"}, STATIC - 2.1e5 / WEIGHT),
        (REDUCING | OPEN_LOSS | {"status": "open"}, 3.1 * velocity_head(bore=0.043)),
        (OPEN_LOSS | {"type": "check"}, 3.1 * velocity_head(bore=0.043)),
        ({"type": "throttle", "setting": 17, "diameter": "43 mm"}, 17 * velocity_head(bore=0.043)),
        ({"type": "breaker", "setting": "6.7 m"}, 6.7),
        ({"type": "filter", "curve": points("head", (1, "0.7 m"), (5, "4.3 m"))}, 0.7 + 0.9 * 2.7),
        ({"type": "filter", "curve": points("head", (7.4, "9.2 m"))}, 9.2 / 4),
    ],
)
def test_a_valve_s_loss(valve, loss):
    assert pressure(valved(valve)) == pytest.approx(STATIC - loss, abs=1e-4)


@pytest.mark.parametrize(
    ("valve", "expected"),
    [
        ({"type": "sustaining", "setting": "31.9 m"}, flow_that_loses(STATIC - 31.9)),
        ({"type": "flow_control", "setting": "2.3 L/s"}, 0.0023),
        ({"type": "flow_control", "setting": "2.3 L/s", "status": "closed"}, 0),
        ({"type": "check"}, flow_that_loses(LEVEL - 20.3)),
        ({"type": "check", "from": "tank", "to": "tap"}, 0),
    ],
)
def test_a_valve_sets_the_flow_into_a_tank(valve, expected):
    result = solve(
        sources=[DAM, {"id": "tank", "elevation": "20.3 m"}],
        nodes=[TAP | {"demand": None}],
        valves=[link("valve", "tap", "tank") | valve],
    )
    assert flow(result) == pytest.approx(expected, abs=1e-7)


# Shifts


def test_a_shift_opens_outlets_and_closes_links():
    result = solve(
        nodes=[TAP, TAP | {"id": "far", "demand": "1.1 L/s"}],
        pipes=[MAIN, MAIN | {"id": "twin"}, link("branch", "tap", "far", **PIPE)],
        shifts=[
            {"id": "near", "open": ["tap"]},
            {"id": "far", "open": ["far"], "closed": ["twin"]},
            {"id": "both", "open": ["tap", "far"]},
        ],
    )
    flows = {shift.id: flow(result, shift=at) for at, shift in enumerate(result.shifts)}
    assert flows == close({"near": FLOW / 2, "far": 0.0011, "both": (FLOW + 0.0011) / 2})


def test_a_shift_s_speed_replaces_the_pump_s_own():
    shifts = [{"id": "a", "open": ["tap"], "speeds": {"pump": 1.13}}, {"id": "b", "open": ["tap"]}]
    result = pumped({"head": "31.7 m", "speed": 0.83}, shifts=shifts)
    assert pressure(result, shift=0) == close(STATIC + 31.7 * 1.13**2)
    assert pressure(result, shift=1) == close(STATIC + 31.7 * 0.83**2)


# Controls


@pytest.mark.parametrize(
    ("condition", "acts"),
    [
        ({"above": "29 m"}, True),
        ({"above": "47 m"}, False),
        ({"below": "47 m"}, True),
        ({"below": "29 m"}, False),
        ({"below": "29 m", "node": "hill"}, True),
    ],
)
@pytest.mark.parametrize(("before", "after"), [("open", "closed"), ("closed", "open")])
def test_a_control_switches_a_pipe_by_the_pressure_at_its_node(condition, acts, before, after):
    """The tap has 35 m with one pipe and 41 m with two. The hill has 26 m less."""
    result = solve(
        nodes=[TAP, {"id": "hill", "elevation": f"{GROUND + 26} m"}],
        pipes=[MAIN, MAIN | {"id": "twin", "status": before}, link("up", "tap", "hill", **PIPE)],
        controls=[{"link": "twin", "node": "tap", "status": after} | condition],
    )
    status = after if acts else before
    assert flow(result, "twin") == close(FLOW / 2 if status == "open" else 0)


def test_a_control_sets_a_pump_s_speed():
    control = {"link": "pump", "node": "tap", "above": "50 m", "setting": 0.77}
    assert pressure(pumped(controls=[control])) == close(STATIC + 31.7 * 0.77**2)


def test_a_control_sets_a_valve():
    control = {"link": "valve", "node": "tap", "below": "40 m", "setting": "29.9 m"}
    assert pressure(valved(REDUCING, controls=[control])) == close(29.9)
