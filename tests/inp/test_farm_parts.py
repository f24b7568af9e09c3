"""Wells, breakers, pumps at part speed, tags and vertices, to EPANET and back."""

import pytest
from epanet import toolkit

import weisbach
from tests.support import epanet
from tests.support.checks import codes
from tests.support.layouts import curve, flows, node, pipe, pressures, pump, valve
from tests.support.systems import heads_of

LIFT = "[JUNCTIONS]\na 0 0\n[RESERVOIRS]\nw 0\nt {}\n[PIPES]\np a t 500 100 140\n"
LIFT += "[OPTIONS]\nUNITS LPS\n"


def shaft_power(text):
    """EPANET's, in W."""
    with epanet.loaded(text) as project:
        toolkit.openH(project)
        epanet.run(project)
        kilowatts = toolkit.getlinkvalue(
            project, toolkit.getlinkindex(project, "u"), toolkit.ENERGY
        )
        toolkit.closeH(project)
    return 1e3 * kilowatts


def test_a_pump_s_efficiency_falls_with_its_speed_as_in_epanet():
    text = LIFT.format(12) + "[PUMPS]\nu w a HEAD k SPEED 0.6\n[ENERGY]\nPUMP u EFFIC e\n"
    text += "[CURVES]\nk 15 50\ne 0 10\ne 8 45\ne 15 60\ne 25 40\n"
    [duty] = weisbach.network(text).shifts[0].pumps
    assert duty.shaft_power_w == pytest.approx(shaft_power(text), rel=1e-3)


def test_a_pump_below_its_curve_warns():
    text = (
        LIFT.format(51.5) + "[PUMPS]\nu w a HEAD k\n[CURVES]\nk 8 52\nk 12 44\nk 16 36\nk 20 25\n"
    )
    assert codes(weisbach.network(text)) == ["beyond_pump_curve"]


def test_a_sustaining_valve_before_a_demand_stands_open_as_in_epanet():
    text = "[JUNCTIONS]\na 0\nb 0\nc 0 20\n[RESERVOIRS]\nr 50\n[VALVES]\ns a b 150 PSV 45\n"
    text += "[PIPES]\np1 r a 800 150 120\np2 b c 100 150 120\n[OPTIONS]\nUNITS LPS\n"
    result = weisbach.network(text)
    assert (flows(result)["s"], pressures(result)["a"]) == pytest.approx((20, 41.14), abs=0.01)
    assert codes(result) == ["demand_not_met"]


def farm():
    return {
        "sources": [node("well", -20, drawdown=curve((4, 2), (12, 9)), tag="bore 7", x=0, y=0)],
        "nodes": [
            node("top", x=10, y=0, tag="north"),
            node("a", x=90, y=40),
            node("field", 4, demand="7 L/s", min_head="20 m", x=95, y=40),
            node("idle", x=95, y=60),
            node("greedy", demand="1 L/s", min_head="5 m", x=10, y=9),
        ],
        "pumps": [pump("u", "well", "top", 9, 80, speed=0.85, efficiency=0.7)],
        "pipes": [pipe("main", "top", "a", 300, tag="trench; old", vertices=[[50, 0], [50, 40.5]])],
        "valves": [
            valve("back", "field", "a", "breaker", "3 m", vertices=[[94, 41], [91, 42]]),
            valve("still", "a", "idle", "breaker", "5 m"),
            valve("hold", "top", "greedy", "PSV", "80 m"),
        ],
    }


@pytest.mark.parametrize("units", ["metric", "us"])
def test_epanet_solves_a_written_farm_to_the_same_heads_and_power(units):
    [shift] = weisbach.network(**farm()).shifts
    text = weisbach.network_inp(**farm(), units=units).text
    peer = epanet.solve_file(text).heads
    assert heads_of(shift) == pytest.approx({id: peer[id] for id in heads_of(shift)}, abs=0.01)
    assert shaft_power(text) == pytest.approx(shift.pumps[0].shaft_power_w, rel=3e-3)


def test_tags_are_returned_and_survive_a_file_with_the_vertices():
    [shift] = weisbach.network(**farm()).shifts
    assert [each.tag for each in shift.nodes[:3]] == ["bore 7", "north", None]
    assert [each.tag for each in shift.links[:2]] == ["trench; old", None]
    written = weisbach.network_inp(**farm())
    assert "renamed_for_epanet" in codes(written)
    back = weisbach.import_network(written.text).network
    parts = {each["id"]: each for kind in ("nodes", "pipes", "valves") for each in back[kind]}
    assert [parts[id]["tag"] for id in ("well", "top", "main")] == [
        "bore 7",
        "north",
        "trench_ old",
    ]
    assert parts["main"]["vertices"] == [[50, 0], [50, 40.5]]
    assert (parts["back"]["from"], parts["back"]["vertices"]) == ("a", [[91, 42], [94, 41]])
