"""The ratings with every outlet shut. Each pump's curve shuts off at 4/3 of its head."""

import pytest

import weisbach
from tests.support.checks import codes
from tests.support.layouts import curve, loss, node, pipe, pressures, pump, valve
from tests.support.systems import link

RATED = {"pressure_rating": "60 m"}


def station(pumps, nodes=(), sources=(), pipes=(), **more):
    """The pumps lead from the well, at -3 m, to the header."""
    return weisbach.network(
        sources=[node("well", -3), *sources],
        nodes=[node("header"), node("field", demand="10 L/s"), *nodes],
        pumps=pumps,
        pipes=[pipe("main", "header", "field", 300, 150, **RATED), *pipes],
        **more,
    )


def when_shut(result):
    check = result.checks.pressure_rating_when_shut
    assert check.ok == ("above_pressure_rating_when_shut" not in codes(result))
    assert check.ok == (check.value <= check.limit)
    return check.value


def switch(link, level, side="above", node="header", **action):
    return {"link": link, "node": node, side: f"{level} m", **(action or {"status": "closed"})}


@pytest.mark.parametrize("order", [1, -1])
def test_the_strongest_chain_of_pumps_sets_the_pressure(order):
    pumps = [
        pump("deep", "well", "a", 10, 60),
        pump("booster", "a", "header", 15, 21),
        pump("surface", "pond", "header", 15, 30),
    ]
    result = station(pumps[::order], [node("a")], [node("pond", 8)])
    assert when_shut(result) == pytest.approx(-3 + 80 + 28)


@pytest.mark.parametrize(
    "fields",
    [{"type": "breaker", "setting": "7 m"}, {"type": "filter", "curve": curve((0, 7), (20, 9))}],
)
def test_still_water_loses_no_fixed_loss(fields):
    result = station(
        [pump("pump", "well", "a", 10, 51)],
        [node("a")],
        valves=[link("v", "a", "header", **fields)],
    )
    assert when_shut(result) == pytest.approx(65)


def test_still_water_loses_no_fixed_loss_in_a_pipe():
    feed = pipe("feed", "a", "header", fixed_loss="7 m")
    assert when_shut(
        station([pump("pump", "well", "a", 10, 51)], [node("a")], pipes=[feed])
    ) == pytest.approx(65)


@pytest.mark.parametrize(("kind", "held"), [("PRV", 45), ("PSV", 77), ("check", 77)])
def test_a_dead_end_behind_a_valve_fills_to_what_the_valve_lets_through(kind, held):
    valves = [valve("v", "a", "header", kind, None if kind == "check" else "45 m")]
    result = station([pump("pump", "well", "a", 10, 60)], [node("a")], valves=valves)
    assert when_shut(result) == pytest.approx(held)


def test_a_relief_valve_limits_the_pressure():
    result = station(
        [pump("pump", "well", "header", 10, 55)],
        [node("drain")],
        pipes=[pipe("back", "drain", "well", 10)],
        valves=[valve("relief", "header", "drain", "PSV", "58 m")],
    )
    assert when_shut(result) == pytest.approx(58)


@pytest.mark.parametrize(
    ("controls", "reached"),
    [
        ([switch("one", 68), switch("two", 58)], 68),
        ([switch("one", 57), switch("two", 57)], 57),
        ([switch("one", 58)], 69),
        ([switch("one", 59), switch("two", 58), switch("one", 30, "below", status="open")], 59),
        ([switch("one", 62, setting=0.5), switch("two", 58)], 62),
        ([switch("one", 90), switch("two", 58)], 73),
    ],
)
def test_the_pressure_reaches_the_level_of_the_last_switch_to_trip(controls, reached):
    pumps = [pump("one", "well", "header", 5, 57), pump("two", "well", "header", 5, 54)]
    assert when_shut(station(pumps, controls=controls)) == pytest.approx(reached)


def test_a_switch_behind_a_reducing_valve_does_not_protect_the_pipe_before_it():
    result = station(
        [pump("pump", "well", "header", 10, 54)],
        [node("zone")],
        valves=[valve("prv", "field", "zone", "PRV", "52 m")],
        controls=[switch("pump", 51, node="zone")],
    )
    assert when_shut(result) == pytest.approx(69)


def test_a_booster_that_a_switch_started_goes_on_running():
    result = station(
        [
            pump("main pump", "well", "a", 10, 27),
            pump("booster", "a", "header", 10, 24, status="closed"),
        ],
        [node("a")],
        valves=[valve("bypass", "a", "header", "check")],
        controls=[switch("booster", 30, "below", status="open")],
    )
    assert when_shut(result) == pytest.approx(-3 + 36 + 32)


def test_each_shift_s_speed_counts():
    shifts = [{"id": str(s), "open": ["field"], "speeds": {"pump": s}} for s in (0.9, 1.1, 1)]
    result = station([pump("pump", "well", "header", 10, 45)], shifts=shifts)
    assert when_shut(result) == pytest.approx(-3 + 60 * 1.1**2)


def test_a_shift_with_no_open_outlet_does_not_make_a_pair_of_switches_hunt():
    result = station(
        [pump("pump", "well", "header", 10, 54)],
        controls=[switch("pump", 59), switch("pump", 30, "below", status="open")],
        shifts=[{"id": "idle", "open": []}, {"id": "on", "open": ["field"]}],
    )
    assert (result.shifts[0].pumps[0].status, when_shut(result)) == ("closed", pytest.approx(59))


def not_made(result):
    return [(each.check, each.ids) for each in result.checks_not_made]


def test_a_pump_of_constant_power_has_no_shut_off_head_and_says_so():
    result = station([link("pump", "well", "header", power="4 kW")])
    assert result.checks.pressure_rating_when_shut is None
    assert not_made(result) == [("pressure_rating_when_shut", ["main"])]
    assert codes(result) == ["not_checked_when_shut"]
    assert "'pump' is given by its power" in result.warnings[0].message


def test_a_pump_of_constant_power_that_fills_a_tank_is_checked():
    result = station(
        [link("pump", "well", "header", power="4 kW")],
        sources=[node("tank", 40)],
        valves=[valve("inlet", "header", "tank", "check")],
    )
    assert (when_shut(result), not_made(result)) == (pytest.approx(40), [])


def test_an_inflow_without_a_way_out_has_no_limit_and_says_so():
    result = station(
        [pump("pump", "well", "header", 10, 30)],
        [node("spring", demand="-1 L/s")],
        pipes=[pipe("race", "spring", "header", **RATED)],
    )
    assert not_made(result) == [("pressure_rating_when_shut", ["main", "race"])]
    assert "inflow at 'spring'" in result.warnings[0].message


def test_pipes_without_a_rating_or_without_water_are_listed():
    result = station(
        [pump("pump", "well", "header", 10, 30)],
        [node("a"), node("b"), node("c")],
        pipes=[pipe("bare", "header", "a"), pipe("dry", "b", "c", **RATED)],
        valves=[valve("gate", "a", "b", "check", status="closed")],
    )
    assert not_made(result) == [("pressure_rating", ["bare"]), ("pressure_rating", ["dry"])]
    assert pressures(result)["a"] == pytest.approx(27)


@pytest.mark.parametrize(("length", "reached"), [(100, 50 + loss(10, 100)), (1900, 73)])
def test_the_pipe_before_a_switch_also_carries_the_friction_head(length, reached):
    result = weisbach.network(
        sources=[node("well", -3)],
        nodes=[node("header"), node("far"), node("field", -20, demand="10 L/s")],
        pumps=[pump("pump", "well", "header", 8, 57)],
        pipes=[pipe("main", "header", "far", length, **RATED), pipe("spur", "far", "field")],
        controls=[switch("pump", 50, node="far")],
    )
    assert when_shut(result) == pytest.approx(reached)
