"""Designs of one or two pipes, small enough to work out by hand."""

import math

import numpy as np
import pytest

import weisbach
from tests.support.oracles import GRAVITY
from tests.support.systems import link

C = 137
DENSITY = 1013.0
FLUID = {"density": f"{DENSITY} kg/m3", "kinematic_viscosity": "1.1e-6 m2/s"}


def loss(flow, bore, length):
    return 10.667 * length * (flow / C) ** 1.852 / bore**4.871


def velocity(flow, bore):
    return flow / (math.pi * bore**2 / 4)


def choice(bore, price, **fields):
    return {"diameter": f"{bore} m", "price_per_m": price, **fields}


def one_pipe(level, length, **outlet):
    """A dam feeds a tap at elevation 0."""
    return {
        "sources": [{"id": "dam", "elevation": f"{level} m"}],
        "nodes": [{"id": "tap", "elevation": "0 m", **outlet}],
        "pipes": [link("main", "dam", "tap", length=f"{length} m", hazen_williams_c=C)],
        "fluid": FLUID,
    }


@pytest.mark.parametrize("speeds", [(0.61, 0.61), (0.57, 0.83), (1.7, 1.45)])
def test_a_chosen_pump_gives_its_head_times_the_square_of_its_speed(speeds):
    flow, lift, min_head, length = 0.0113, 14.3, 21.0, 730
    prices = {mm / 1000: 9e-4 * mm**2 for mm in range(70, 170, 4)}
    network = one_pipe(-lift, length, demand=f"{flow} m3/s")
    network["nodes"].append({"id": "station", "elevation": f"{-lift} m"})
    network["pipes"][0]["from"] = "station"
    network["pumps"] = [link("pump", "dam", "station")]
    network["shifts"] = [
        {"id": f"shift {at}", "open": ["tap"], "speeds": {"pump": speed}}
        for at, speed in enumerate(speeds)
    ]
    energy = {
        "price_per_kwh": 0.13,
        "hours_per_year": 1900,
        "efficiency": 0.68,
        "interest": 0.06,
        "years": 11,
    }
    cost_per_kw = sum(0.13 * 1900 / 1.06**year for year in range(1, 12))

    def full_speed_head(bore):
        return (lift + min_head + loss(flow, bore, length)) / min(speeds) ** 2

    def cost(bore):
        mean_head = full_speed_head(bore) * (speeds[0] ** 2 + speeds[1] ** 2) / 2
        kilowatts = DENSITY * GRAVITY * flow * mean_head / 0.68 / 1000
        return prices[bore] * length + kilowatts * cost_per_kw

    best = min(prices, key=cost)
    choices = [choice(bore, price) for bore, price in prices.items()]
    result = weisbach.design(network=network, choices=choices, min_head="21 m", energy=energy)
    assert result.pipes[0].diameter_m == pytest.approx(best)
    assert result.pumps[0].head_m == pytest.approx(full_speed_head(best), abs=0.011)
    assert result.cost == pytest.approx(cost(best), rel=1e-3)
    assert result.optimality == "proven"


def wide_length(flow, wide, narrow, length, total_loss):
    """How much of a split pipe is wide, if it loses this much."""
    return (loss(flow, narrow, length) - total_loss) / (loss(flow, narrow, 1) - loss(flow, wide, 1))


def test_a_split_pipe_s_velocity_is_that_in_its_narrower_length():
    """The limit is just what the narrower bore needs, so nothing else comes nearer to its own."""
    flow, wide, narrow, length = 0.0043, 0.069, 0.051, 610
    result = weisbach.design(
        network=one_pipe(47.3, length, demand=f"{flow} m3/s"),
        choices=[choice(0.043, 1.7), choice(narrow, 2.3), choice(wide, 4.3)],
        min_head="19 m",
        max_velocity=f"{velocity(flow, narrow) * (1 + 1e-12)} m/s",
        split=True,
    )
    assert [each.diameter_m for each in result.pipes] == [wide, narrow]
    expected = wide_length(flow, wide, narrow, length, 47.3 - 19)
    assert result.pipes[0].length_m == pytest.approx(expected, abs=0.05)
    assert result.governing.check == "velocity"
    assert result.governing.value == pytest.approx(velocity(flow, narrow))


def test_a_split_pipe_is_held_to_the_lower_of_its_two_ratings():
    """The wide pipe is cheap but weak, so a length of the narrow one must take the head down."""
    flow, wide, narrow, length = 0.0043, 0.069, 0.051, 610
    result = weisbach.design(
        network=one_pipe(67.3, length, demand=f"{flow} m3/s"),
        choices=[
            choice(narrow, 3.7, pressure_rating="101 m"),
            choice(wide, 2.9, pressure_rating="41 m"),
        ],
        rated_when_shut=False,
        split=True,
    )
    assert [each.diameter_m for each in result.pipes] == [wide, narrow]
    expected = wide_length(flow, wide, narrow, length, 67.3 - 41)
    assert result.pipes[0].length_m == pytest.approx(expected, abs=0.05)
    assert (result.governing.check, result.governing.limit) == ("pressure_rating", 41)


def test_a_block_s_maximum_head_is_set_by_the_emitter_with_the_most_pressure():
    """The line runs downhill, so that is the last one."""
    flow, bore, spacing, fall = 0.00021, 0.031, 13, 0.09
    emitter = {
        "flow": f"{flow} m3/s",
        "head": "15 m",
        "exponent": 0,
        "min_head": "9 m",
        "max_head": "33 m",
    }
    wall = {"diameter": f"{bore} m", "hazen_williams_c": C}
    block = {
        "manifold": wall | {"lateral_count": 1, "spacing": "7 m"},
        "lateral": wall
        | {"emitter_count": 3, "spacing": f"{spacing} m", "slope": -fall, "emitter": emitter},
    }
    losses = loss(3 * flow, bore, 7) + sum(loss(n * flow, bore, spacing) for n in (1, 2, 3))
    max_inlet_head = 33 - 3 * spacing * fall + losses

    # The wide pipe is cheaper here, but it would leave the last emitter too much.
    choices = [choice(0.024, 2.9), choice(0.057, 1.7)]
    result = weisbach.design(network=one_pipe(32.1, 90, block=block), choices=choices)
    levels = max_inlet_head + loss(3 * flow, 0.057, 90) + np.array([-0.01, 0.01])
    designs = [
        weisbach.design(network=one_pipe(each, 90, block=block), choices=choices) for each in levels
    ]
    assert [each.pipes[0].diameter_m for each in designs] == [0.057, 0.024]
    assert result.pipes[0].diameter_m == 0.024
    assert result.solution.shifts[0].blocks[0].max_head_m < 33


def test_a_split_may_use_a_short_piece_of_a_size_that_is_far_too_narrow_for_the_whole_pipe():
    flow, length, narrow, wide = 0.002, 2000, 0.033, 0.085
    network = one_pipe(30, length, demand=f"{flow} m3/s", min_head="10 m")
    found = weisbach.design(
        network=network, choices=[choice(narrow, 1.0), choice(wide, 4.2)], split=True
    )
    assert loss(flow, narrow, length) > 300
    piece = (20 - loss(flow, wide, length)) / (loss(flow, narrow, 1) - loss(flow, wide, 1))
    assert found.cost == pytest.approx(piece * 1.0 + (length - piece) * 4.2, rel=1e-4)
    assert (found.optimality, found.passes) == ("proven", True)


@pytest.mark.parametrize("ends", [("dam", "tap"), ("tap", "dam")])
def test_downhill_the_joint_of_a_split_stays_within_the_rating(ends):
    flow, length, fall, rating = 0.0022, 2000, 150, 80.0
    bores = narrow, middle, wide = 0.036, 0.05, 0.085
    network = one_pipe(fall, length, demand=f"{flow} m3/s", min_head="50 m")
    network["pipes"][0] |= dict(zip(("from", "to"), ends, strict=True))
    prices = dict(zip(bores, (1.0, 3.9, 4.0), strict=True))
    choices = [choice(*each, pressure_rating=f"{rating} m") for each in prices.items()]
    found = weisbach.design(network=network, choices=choices, split=True, rated_when_shut=False)

    def upper_piece(bore):
        """The length of this bore that, followed by the narrowest, leaves the tap its 50 m."""
        excess = loss(flow, narrow, length) - (fall - 50)
        return excess / (loss(flow, narrow, 1) - loss(flow, bore, 1))

    def at_joint(bore):
        return upper_piece(bore) * (fall / length - loss(flow, bore, 1))

    assert at_joint(middle) < rating < at_joint(wide)
    assert upper_piece(wide) * 3.0 < upper_piece(middle) * 2.9  # the widest would be cheaper
    assert found.cost == pytest.approx(length + upper_piece(middle) * 2.9, rel=1e-3)
    assert found.solution.checks.pressure_rating.ok


ENERGY = {"price_per_kwh": 0.2, "hours_per_year": 1000, "years": 10, "interest": 0.05}
ENERGY |= {"efficiency": 0.7, "head_per_shift": True}


def pipe(id, start, end, length):
    return link(id, start, end, length=f"{length} m", hazen_williams_c=C)


def two_zones(**changes):
    """A pump at the water's level feeds a high tap and a low one, each in its own shift."""
    return {
        "sources": [{"id": "pond", "elevation": "0 m"}],
        "nodes": [
            {"id": "station", "elevation": "0 m"},
            {"id": "high", "elevation": "13 m", "demand": "5 L/s", "min_head": "21 m"},
            {"id": "low", "elevation": "-5 m", "demand": "3 L/s", "min_head": "24 m"},
        ],
        "pumps": [link("pump", "pond", "station")],
        "pipes": [pipe("up", "station", "high", 410), pipe("down", "station", "low", 230)],
        "shifts": [{"id": "day", "open": ["high"]}, {"id": "night", "open": ["low"]}],
    } | changes


def pumped(network):
    found = weisbach.design(network=network, choices=[choice(0.07, 3)], energy=ENERGY, practice={})
    assert weisbach.network(**found.network).passes
    return found


DAY_HEAD, NIGHT_HEAD = 13 + 21 + loss(0.005, 0.07, 410), -5 + 24 + loss(0.003, 0.07, 230)
BOTH_HEADS = pytest.approx({"day": DAY_HEAD, "night": NIGHT_HEAD}, abs=0.02)


def test_pumps_side_by_side_share_a_head():
    found = pumped(two_zones(pumps=[link(id, "pond", "station") for id in ("one", "two")]))
    assert [each.heads_by_shift_m for each in found.pumps] == [BOTH_HEADS] * 2


@pytest.mark.parametrize("rating", [83, 91, 100, 102, 127, 160])
def test_a_shift_of_no_hours_gets_the_head_that_it_needs(rating):
    """Any head up to the rating costs the same, so rounding decides where a programme leaves it."""
    network = two_zones()
    for shift, hours in zip(network["shifts"], (0, 5), strict=True):
        shift["hours"] = hours
    choices = [
        choice(bore, 600 * bore * bore, pressure_rating=f"{rating} m")
        for bore in (0.05, 0.07, 0.09)
    ]
    found = weisbach.design(network=network, choices=choices, energy=ENERGY, practice={})
    needed = 13 + 21 + loss(0.005, found.pipes[0].diameter_m, 410)
    assert found.pumps[0].heads_by_shift_m["day"] == pytest.approx(needed, abs=0.02)


def test_a_booster_is_switched_off_while_its_zone_rests():
    network = two_zones()
    network["nodes"].append({"id": "boosted", "elevation": "0 m"})
    network["pumps"].append(link("booster", "station", "boosted"))
    network["pipes"][0]["from"] = "boosted"
    found = pumped(network)
    assert [each.get("closed") for each in found.network["shifts"]] == [None, ["booster"]]
    main, booster = (each.heads_by_shift_m for each in found.pumps)
    assert main["day"] + booster["day"] == pytest.approx(DAY_HEAD, abs=0.03)
    assert (main["night"], list(booster)) == (pytest.approx(NIGHT_HEAD, abs=0.02), ["day"])
    assert any("switches it off" in each.message for each in found.warnings)


@pytest.mark.parametrize("practice", [{}, None])
def test_the_pipes_leave_a_sustaining_valve_its_setting(practice):
    network = one_pipe(40, 300, demand="5 L/s", min_head="15 m")
    network["nodes"] += [{"id": id, "elevation": "0 m"} for id in ("before", "behind")]
    network["valves"] = [link("valve", "before", "behind", type="sustaining", setting="35 m")]
    network["pipes"] = [pipe("main", "dam", "before", 300), pipe("spur", "behind", "tap", 100)]
    assert loss(0.005, 0.083, 300) < 40 - 35 < loss(0.005, 0.069, 300)
    choices = [choice(0.058, 2), choice(0.069, 3), choice(0.083, 4), choice(0.1, 6)]
    found = weisbach.design(network=network, choices=choices, practice=practice)
    assert (found.cost, found.passes) == (pytest.approx(300 * 4 + 100 * 2), True)


def test_a_standby_pump_that_a_shift_starts_makes_a_loop_so_nothing_is_proven():
    network = two_zones(pumps=[link("pump", "pond", "station", head="60 m")])
    curve = [{"flow": "3 L/s", "head": "55 m"}]
    network["pumps"].append(link("standby", "pond", "high", curve=curve, status="closed"))
    fields = {"network": network, "choices": [choice(0.06, 2), choice(0.08, 3)]}
    assert weisbach.design(**fields).optimality == "proven"
    network["shifts"][0]["speeds"] = {"standby": 1}
    found = weisbach.design(**fields)
    assert found.optimality == "not_proven"
    # Narrow pipes leave the standby pump more to do, which a model of fixed flows would miss.
    assert found.cost == pytest.approx(2 * (410 + 230))


@pytest.mark.parametrize("closed_by", ["its status", "its shift"])
def test_the_link_that_cuts_an_outlet_off_is_named_as_the_remedy(closed_by):
    network = two_zones(pumps=[link("pump", "pond", "station", head="60 m")])
    if closed_by == "its status":
        network["pipes"][0]["status"] = "closed"
    else:
        network["shifts"][0]["closed"] = ["up"]
    with pytest.raises(weisbach.InputError, match=r"'high' is cut off.*It needs .*'up'"):
        weisbach.design(network=network, choices=[choice(0.08, 3)])


def test_the_nearest_limit_of_a_block_is_stated_from_the_final_solve():
    dripper = {"flow": "4 L/h", "head": "10 m", "exponent": 0.5}
    block = {
        "manifold": {"diameter": "59 mm", "material": "pvc", "lateral_count": 30, "spacing": "2 m"},
        "lateral": {"size": "drip 16 x 1.2", "spacing": "0.5 m", "emitter_count": 80},
    }
    block["lateral"]["emitter"] = dripper
    network = one_pipe(19, 400, block=block, min_head="10.5 m")
    found = weisbach.design(network=network, choices=[choice(0.04, 1), choice(0.06, 2)], split=True)
    tap = found.solution.shifts[0].nodes[1]
    assert (tap.id, found.governing.check, found.governing.limit) == ("tap", "min_head", 10.5)
    assert found.governing.value == tap.pressure_head_m == pytest.approx(10.5, abs=0.01)
