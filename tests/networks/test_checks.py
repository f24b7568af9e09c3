"""Shifts, the worst case of each check, and networks that do not hang together."""

import pytest
from fluids import Colebrook

import weisbach
from tests.support.checks import codes, refused
from tests.support.systems import by_id, heads_of, link, seeded_network


def pipe(id, start, end, length=300):
    return link(id, start, end, length=f"{length} m", size="PVC-U 90 mm PN 6")


def farm(**changes):
    curve = [
        {"flow": "0 L/s", "head": "66 m"},
        {"flow": "6 L/s", "head": "55 m"},
        {"flow": "12 L/s", "head": "30 m"},
    ]
    return {
        "method": "colebrook",
        "sources": [{"id": "well", "elevation": "-4 m"}],
        "nodes": [
            {"id": "station", "elevation": "0 m"},
            {"id": "high", "elevation": "25 m", "demand": "6 L/s", "min_head": "25 m"},
            {"id": "low", "elevation": "-3 m", "demand": "12 L/s", "min_head": "10 m"},
        ],
        "pumps": [
            link("pump", "well", "station", curve=curve, elevation="0 m", npsh_required="6 m")
        ],
        "pipes": [pipe("up", "station", "high"), pipe("down", "station", "low")],
        "shifts": [{"id": "one", "open": ["high"]}, {"id": "two", "open": ["low"]}],
    } | changes


def test_each_check_names_its_worst_case():
    result = weisbach.network(**farm(max_velocity="2 m/s"))
    checks, bore = result.checks, result.sizes[0].inside_diameter_m
    speed = 0.006 / (0.7853981634 * bore**2)
    loss = Colebrook(speed * bore / 1.0033e-6, 1.5e-6 / bore) * 300 / bore * speed**2 / 19.6133
    assert (checks.min_head.id, checks.min_head.shift, checks.min_head.ok) == ("high", "one", False)
    assert checks.min_head.value == pytest.approx(-4 + 55 - 25 - loss, abs=1e-3)
    assert (checks.velocity.id, checks.velocity.shift) == ("down", "two")
    assert checks.velocity.value == pytest.approx(2 * speed)
    rating = 6e5 / 998.21 / 9.80665
    for check, value in ((checks.pressure_rating, 54), (checks.pressure_rating_when_shut, 65)):
        assert check.id == "down"
        assert (check.value, check.limit) == pytest.approx((value, rating), rel=1e-4)
    assert checks.suction.value == pytest.approx((101325 - 2339) / 998.21 / 9.80665 - 4, abs=0.01)
    failed = {"below_min_head", "high_velocity", "above_pressure_rating_when_shut", "low_npsh"}
    assert set(codes(result)) == failed


@pytest.mark.parametrize("seed", range(20))
def test_with_every_outlet_shut_a_pump_holds_its_whole_head(seed):
    twin = seeded_network(seed)
    shift = {"id": "shut", "open": [], "closed": ["riser", "PRV_back"]}
    ours = heads_of(weisbach.network(**twin.request, shifts=[shift]).shifts[0])
    [pump] = twin.request["pumps"]
    top = float(pump["curve"][0]["head"].split()[0]) * (4 / 3 if len(pump["curve"]) == 1 else 1)
    held = ours["well"] + top * pump["speed"] ** 2
    assert [ours[f"n{at}"] for at in range(18)] == pytest.approx([held] * 18)
    valve, ground = twin.request["valves"][0], float(twin.sections["JUNCTIONS"][18].split()[1])
    setting = ground + float(valve["setting"].split()[0])
    assert ours["PRV_end"] == pytest.approx(min(setting, held))


def test_a_demand_that_is_cut_off_is_named_and_has_no_head():
    result = weisbach.network(
        **farm(shifts=[{"id": "s", "open": ["high", "low"], "closed": ["up"]}])
    )
    high = by_id(result.shifts[0].nodes)["high"]
    assert (high.outflow_m3_s, high.pressure_head_m) == (0, None)
    assert "'high'" in next(w.message for w in result.warnings if w.code == "demand_not_met")
    assert not result.checks.min_head.ok


def test_a_block_that_is_fed_evenly_but_too_little_warns():
    emitter = {"flow": "2 L/h", "head": "100 m", "exponent": 0.5}
    line = {
        "diameter": "16 mm",
        "material": "lldpe",
        "spacing": "1 m",
        "length": "9 m",
        "emitter": emitter,
    }
    result = weisbach.network(
        sources=[{"id": "tank", "elevation": "25 m"}],
        nodes=[{"id": "bed", "elevation": "0 m", "lateral": line}],
        pipes=[pipe("p", "tank", "bed", 1)],
    )
    [place] = next(w.places for w in result.warnings if w.code == "below_nominal_flow")
    assert (place.id, place.value, place.limit) == ("bed", pytest.approx(-50, abs=0.1), -10)


def test_an_outlet_that_no_shift_opens_is_named():
    result = weisbach.network(**farm(shifts=[{"id": "s", "open": ["high"]}]))
    assert "'low'" in next(w.message for w in result.warnings if w.code == "never_open")


def test_a_pump_that_cannot_lift_says_so():
    sources = [{"id": "well", "elevation": "-4 m"}, {"id": "tank", "elevation": "80 m"}]
    result = weisbach.network(
        **farm(sources=sources, pipes=[*farm()["pipes"], pipe("t", "tank", "station", 10)])
    )
    assert [each.pumps[0].flow_m3_s for each in result.shifts] == [0, 0]
    assert "pump_delivers_nothing" in codes(result)


def test_a_pressure_switch_starts_a_second_pump():
    first = farm()["pumps"][0]
    switch = {"link": "spare", "node": "station", "below": "35 m", "status": "open"}
    pumps = [first, first | {"id": "spare", "status": "closed"}]
    one, two = weisbach.network(**farm(pumps=pumps, controls=[switch])).shifts
    assert [each.flow_m3_s for each in one.pumps + two.pumps] == pytest.approx(
        [0.006, 0, 0.006, 0.006]
    )


NODES, PIPES = farm()["nodes"], farm()["pipes"]
LIMITER = link("limiter", "station", "low", type="flow control valve", setting="5 L/s")


@pytest.mark.parametrize(
    ("changes", "field", "fix"),
    [
        ({"nodes": [*NODES, NODES[1]]}, "nodes.3.id", "'high' is also the id of nodes.1"),
        ({"pipes": [*PIPES, pipe("pump", "high", "low")]}, "pumps.0.id", "'pump' is also"),
        ({"pipes": [*PIPES, pipe("x", "high", "lwo")]}, "pipes.2.to", "no node or source 'lwo'"),
        ({"pipes": [*PIPES, pipe("x", "low", "low")]}, "pipes.2.to", "ends where it starts"),
        ({"pipes": PIPES[:1]}, "nodes.2", "from a source to 'low'"),
        ({"pipes": PIPES[:1], "valves": [LIMITER]}, "valves.0.setting", "0.007 m3/s less"),
        ({"shifts": [{"id": "s", "open": ["station"]}]}, "shifts.0.open.0", "has no demand"),
        ({"shifts": [{"id": "s", "open": [], "speeds": {"up": 1}}]}, "shifts.0.speeds", "no pump"),
        (
            {"shifts": [{"id": "s", "open": [], "speeds": {"pump": 80}}]},
            "shifts.0.speeds.pump",
            "10",
        ),
        (
            {"shifts": [{"id": "s", "open": [], "speeds": {"": 1}}]},
            "shifts.0.speeds..[key]",
            "text",
        ),
        ({"valves": [LIMITER | {"setting": "5 m"}]}, "valves.0.setting", "L/s"),
        ({"pumps": [link("p", "well", "station")]}, "pumps.0.curve", "`power`"),
        ({"pipes": PIPES * 100_001}, "pipes", "the maximum is 150,000"),
    ],
)
def test_a_fault_is_refused_by_name(changes, field, fix):
    with refused(field, fix):
        weisbach.network(**farm(**changes))
