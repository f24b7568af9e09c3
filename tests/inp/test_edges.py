"""Rarer lines of an EPANET file, read and written as EPANET means them."""

import pytest
from epanet import toolkit

import weisbach
from tests.support import epanet
from tests.support.checks import codes, refused
from tests.support.layouts import curve, flows, loss, node, pipe, pump, statuses, valve
from tests.support.systems import heads_of

MAIN = """[JUNCTIONS]
a 0
b 0 5
[RESERVOIRS]
dam 40
[PIPES]
p dam a 100 100 140
[VALVES]
v1 a b 100 {valve}
[CURVES]
clog 0 0
clog 10 4
[OPTIONS]
UNITS LPS
{more}
"""


def main(more="", valve="PRV 20"):
    return MAIN.format(more=more, valve=valve)


def solved_as_by_epanet(text, twin=None):
    result = weisbach.network(text.encode())
    peer = epanet.solve_file(twin or text)
    assert heads_of(result.shifts[0]) == pytest.approx(peer.heads, abs=0.005)
    return result


@pytest.mark.parametrize(
    "more",
    [
        "EMITTER BACKFLOW NO",
        "BACKFLOW ALLOWED NO",
        "[TIMES]\nDURATION 2 HOURS",
        "[STATUS]\nv1 ACTIVE",
        "[STATUS]\nv0 v9 ACTIVE",
    ],
)
def test_a_line_without_effect_at_time_zero_changes_nothing(more):
    solved_as_by_epanet(main(more), main())


@pytest.mark.parametrize(
    "more",
    ["[EMITTERS]\ndam 2", "[DEMANDS]\ndam 2", "[EMITTERS]\nb 1e-12"],
    ids=["source's emitter", "source's demand", "tiny emitter"],
)
def test_an_outflow_that_cannot_count_is_ignored_and_said(more):
    assert "ignored_line" in codes(solved_as_by_epanet(main(more), main()))


@pytest.mark.parametrize("option", ["PRESSURE EXPONENT 0.7", "MINIMUM PRESSURE 2"])
def test_another_law_of_pressure_driven_demand_is_refused(option):
    with refused("file", "PDA"):
        weisbach.network(main(f"DEMAND MODEL PDA\nREQUIRED PRESSURE 30\n{option}").encode())


def test_a_setting_for_a_range_of_links_passes_over_a_filter():
    text = main("[JUNCTIONS]\nc 0 1\n[VALVES]\nv2 b c 100 PRV 20\n[STATUS]\nv1 v2 12", "GPV clog")
    heads = heads_of(weisbach.network(text.encode()).shifts[0])
    assert (heads["a"] - heads["b"], heads["c"]) == pytest.approx((0.4 * 6, 12))


@pytest.mark.parametrize("k", [0, 50])
def test_the_minor_loss_of_a_filter_is_ignored_and_said(k):
    result = solved_as_by_epanet(main(valve=f"GPV clog {k}"))
    assert ("ignored_line" in codes(result)) == bool(k)


@pytest.mark.parametrize("start", ["1:00", "60 MIN", "3600 SEC", "25"])
def test_an_hour_is_the_same_however_it_is_written(start):
    times = f"[TIMES]\nPATTERN TIMESTEP 1:00\nPATTERN START {start}"
    result = solved_as_by_epanet(main(f"[PATTERNS]\n1 1 2 3\n{times}"))
    assert flows(result)["p"] == pytest.approx(10)


LIFT = """[JUNCTIONS]
a 0
[RESERVOIRS]
sump 0
tank {level}
[PIPES]
p a tank 100 100 140
[PUMPS]
u sump a HEAD rated
[CURVES]
rated 4 40
rated 8 30
[OPTIONS]
UNITS LPS
{more}
"""


@pytest.mark.parametrize(("level", "runs"), [(35, True), (43, False)])
def test_a_pump_lifts_no_higher_than_the_first_point_of_its_curve(level, runs):
    result = solved_as_by_epanet(LIFT.format(level=level, more=""))
    assert (flows(result)["u"] > 0) == runs


@pytest.mark.parametrize(("percent", "taken"), [(0.6, 0.01), (100, 1), (150, 1)])
def test_an_efficiency_is_kept_between_one_and_a_hundred_percent(percent, taken):
    text = LIFT.format(level=35, more=f"[ENERGY]\nGLOBAL EFFICIENCY {percent}")
    result = weisbach.network(text.encode())
    assert result.shifts[0].pumps[0].efficiency == pytest.approx(taken)
    assert ("unusual_line" in codes(result)) == (percent != 100)


@pytest.mark.parametrize(("roughness", "is_kept"), [(0.5, True), (1.5, False)])
def test_a_placeholder_stays_only_if_it_can_be_solved_under_two_millimetres(roughness, is_kept):
    """No bore under twice its roughness can be solved."""
    text = "[JUNCTIONS]\na 0 5\n[RESERVOIRS]\ndam 40\n[OPTIONS]\nUNITS LPS\nHEADLOSS D-W\n"
    text += f"[PIPES]\nlaid dam a 100 100 0.1\nplanned dam a 100 0.0001 {roughness}\n"
    planned = weisbach.import_network(text.encode()).network["pipes"][1]
    assert ("diameter" in planned) == is_kept


def farm(**changes):
    return {
        "sources": [node("dam", 40)],
        "nodes": [node("a"), node("b", demand="5 L/s")],
        "pipes": [pipe("p", "dam", "a"), pipe("q", "a", "b")],
    } | changes


@pytest.mark.parametrize("tag", ["north", "north field"])
def test_epanet_reads_the_whole_of_a_written_tag(tag, tmp_path):
    written = weisbach.network_inp(**farm(nodes=[node("a", tag=tag), node("b", demand="5 L/s")]))
    with epanet.loaded(written.text) as project:
        toolkit.saveinpfile(project, str(tmp_path / "saved.inp"))
    saved = (tmp_path / "saved.inp").read_text().replace('"', "").splitlines()
    assert ["NODE", "a", *tag.split()] in [line.split() for line in saved]


@pytest.mark.parametrize(("kind", "setting"), [("reducing", "9 m"), ("flow_control", "1 L/s")])
def test_a_valve_that_is_held_open_is_written_so(kind, setting):
    valves = [valve("v", "a", "b", kind, setting, status="open")]
    written = weisbach.network_inp(**farm(pipes=[pipe("p", "dam", "a")], valves=valves))
    assert epanet.solve_file(written.text).heads["b"] == pytest.approx(40 - loss(5), abs=0.005)


@pytest.mark.parametrize(
    ("check_valve", "watched"), [(True, "a"), (False, "dam")], ids=["check valve", "source"]
)
def test_a_switch_that_epanet_cannot_take_is_written_as_what_it_did(check_valve, watched):
    request = farm(controls=[{"link": "r", "node": watched, "below": "90 m", "status": "closed"}])
    request["pipes"].append(pipe("r", "dam", "b", check_valve=check_valve))
    written = weisbach.network_inp(**request)
    assert epanet.solve_file(written.text).heads["b"] == pytest.approx(40 - 2 * loss(5), abs=0.005)
    assert "matched_for_epanet" in codes(written)


def test_a_pump_at_no_speed_is_written_closed_and_otherwise_as_rated():
    pumps = [pump("u", "dam", "b", 5, 30, speed=0, efficiency=0.7)]
    written = weisbach.network_inp(**farm(pumps=pumps))
    assert epanet.solve_file(written.text).flows["u"] == 0
    assert "matched_for_epanet" not in codes(written)
    assert statuses(weisbach.network(written.text.encode()))["u"] == "closed"


@pytest.mark.parametrize("speed", [1, 0.8])
def test_epanet_finds_the_efficiency_of_a_written_curve(speed):
    points = [{"flow": "2 L/s", "efficiency": 0.4}, {"flow": "8 L/s", "efficiency": 0.7}]
    duty = {"curve": curve((5, 30)), "efficiency_curve": points, "speed": speed}
    pumps = [{"id": "u", "from": "dam", "to": "a", **duty}]
    written = weisbach.network_inp(**farm(pipes=[pipe("q", "a", "b")], pumps=pumps))
    with epanet.loaded(written.text) as project:
        toolkit.openH(project)
        epanet.run(project)
        found = toolkit.getlinkvalue(
            project, toolkit.getlinkindex(project, "u"), toolkit.PUMP_EFFIC
        )
        toolkit.closeH(project)
    assert found == pytest.approx(0.4 + 0.05 * (5 / speed - 2), abs=1e-4)
