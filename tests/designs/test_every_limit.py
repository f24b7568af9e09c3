"""Each check of the final solve binds the search, or the answer says why it does not pass."""

import copy
import json
import re
import subprocess
import sys

import pytest

import weisbach
from tests.designs.test_by_hand import C, choice, loss
from tests.support import sized_farms
from tests.support.checks import codes, refused
from tests.support.designs import CHOICES, small_network
from tests.support.sized_farms import ENERGY, PER_WATT
from tests.support.systems import district, link
from weisbach.designs import effort, programme

WEIGHT = 998.207 * 9.80665
GUN = {"flow": "20 m3/h", "head": "40 m", "exponent": 0.5}
TUBE = {
    "size": "LDPE drip tube 16 mm x 1.2",
    "length": "30 m",
    "spacing": "0.5 m",
    "emitter": {"flow": "8 L/h", "head": "10 m", "exponent": 0, "loss_coefficient": 0},
}
LADDER = [choice(bore / 1e3, bore / 20) for bore in range(40, 92, 2)]


def node(id, elevation=0, **fields):
    return {"id": id, "elevation": f"{elevation} m", **fields}


def pipe(id, start, end, length, **fields):
    return link(id, start, end, length=f"{length} m", **fields)


def main(level, length=400, **outlet):
    return {
        "sources": [node("dam", level)],
        "nodes": [node("end", **outlet)],
        "pipes": [pipe("main", "dam", "end", length, hazen_williams_c=C)],
    }


def design(network, **fields):
    return weisbach.design(**{"network": network, "choices": sized_farms.CHOICES} | fields)


def narrowest_for(level, head):
    """Of LADDER, for the gun at this pressure."""
    flow = 20 / 3600 * (head / 40) ** 0.5
    return (
        next(bore for bore in range(40, 92, 2) if loss(flow, bore / 1e3, 400) <= level - head) / 1e3
    )


@pytest.mark.parametrize(
    ("on_the_node", "on_the_request", "head"),
    [({}, {}, 40), ({}, {"min_head": "10 m"}, 40), ({}, {"min_head": "44 m"}, 44),
     ({"min_head": "36 m"}, {}, 36), ({"min_head": "10 m"}, {}, 32.4)],
)  # fmt: skip
def test_the_larger_need_governs_a_sprinkler(on_the_node, on_the_request, head):
    result = design(main(55, emitter=GUN, **on_the_node), choices=LADDER, **on_the_request)
    assert result.pipes[0].diameter_m == narrowest_for(55, head)
    assert result.governing.limit == pytest.approx(head)
    assert result.governing.value == pytest.approx(
        result.solution.shifts[0].nodes[1].pressure_head_m
    )


@pytest.mark.parametrize("kind", ["emitter", "lateral"])
def test_an_outlet_is_not_given_too_much_even_if_a_wider_pipe_is_cheaper(kind):
    """10 % more flow is 48.4 m."""
    line = {
        "diameter": "1 m",
        "material": "pvc",
        "spacing": "1 m",
        "emitter_count": 1,
        "emitter": GUN,
    }
    outlet = {kind: line if kind == "lateral" else GUN}
    choices = [choice(0.060, 3), choice(0.070, 2)]
    just_enough = 48.4 + loss(22 / 3600, 0.070, 400)
    given = {"choices": [choice(0.066, 3), choices[1]]}
    assert design(main(just_enough - 0.02, **outlet), **given).pipes[0].diameter_m == 0.070
    assert design(main(just_enough + 0.02, **outlet), **given).pipes[0].diameter_m == 0.066
    drowned = design(main(90, **outlet), **given)
    assert (drowned.passes, codes(drowned)[0]) == (False, "above_nominal_flow")
    with refused(
        "max_head", "delivers too much water. It needs a reducing valve just before 'end'"
    ):
        design(main(90, **outlet), **given, practice={})


def test_a_block_whose_node_has_a_minimum_may_give_a_tenth_less():
    line = {
        "diameter": "1 m",
        "material": "pvc",
        "spacing": "1 m",
        "emitter_count": 1,
        "emitter": GUN,
    }
    for own, head in (({}, 40), ({"min_head": "5 m"}, 32.4)):
        result = design(main(55, lateral=line, **own), choices=LADDER)
        assert result.pipes[0].diameter_m == narrowest_for(55, head)
        assert result.governing.limit == pytest.approx(head, abs=0.0011)


def test_the_rating_of_a_block_s_tube_binds_the_main():
    rating = weisbach.pipe_size(TUBE["size"]).pressure_rating_pa / WEIGHT
    manifold = {"size": "PVC-U 63 mm PN 10", "lateral_count": 20, "spacing": "1 m"}
    outlet = {"block": {"manifold": manifold, "lateral": TUBE}}
    flow, choices = 20 * 60 * 8 / 3.6e6, [choice(0.05, 3), choice(0.08, 2)]
    level = rating + loss(flow, 0.08, 400)
    assert design(main(level - 0.1, **outlet), choices=choices).pipes[0].diameter_m == 0.08
    result = design(main(level + 0.5, **outlet), choices=choices)
    assert (result.pipes[0].diameter_m, result.passes) == (0.05, True)
    with refused("max_head", "exceeds its rating"):
        design(main(level + 40, **outlet), choices=choices, practice={})


def test_a_demand_without_a_pressure_is_warned_of():
    [warning] = design(main(30, demand="3 L/s")).warnings
    assert (warning.code, warning.severity, warning.places[0].id) == (
        "min_head_assumed",
        "caution",
        "end",
    )
    assert not design(main(30, demand="3 L/s"), min_head="5 m").warnings


def test_sizes_matter_when_water_flows_through_a_relief_valve_with_every_outlet_shut():
    network = {
        "sources": [node("sump")],
        "nodes": [node("out"), node("field", demand="8 L/s", min_head="20 m"), node("r")],
        "pumps": [link("p", "sump", "out", curve=[{"flow": "8 L/s", "head": "55 m"}])],
        "valves": [link("relief", "out", "r", type="sustaining", setting="58 m")],
        "pipes": [pipe("main", "out", "field", 300), pipe("return", "r", "sump", 400)],
    }
    result = design(network, effort=0.3)
    assert (result.passes, result.optimality) == (True, "not_proven")
    assert result.solution.checks.pressure_rating_when_shut.ok
    assert result.cost <= 700 * 2.9


def test_a_kept_pipe_that_is_too_weak_is_named_and_nothing_is_called_proven():
    network = {
        "sources": [node("dam", 75)],
        "nodes": [node("t", 20), node("a", demand="8 L/s", min_head="20 m")],
        "pipes": [
            pipe("new", "dam", "t", 600),
            pipe("old", "t", "a", 200, size="PVC-U 90 mm PN 6"),
        ],
    }
    result = design(network, keep=["old"])
    assert (result.passes, result.optimality) == (False, "not_proven")
    assert result.warnings[0].places[0].id == "old"
    with refused("network", "Pipe 'old'"):
        design(network, keep=["old"], practice={})


def hill(**changes):
    """Two fields, the upper one behind a valve that is closed while the lower one waters."""
    return {
        "sources": [node("well")],
        "nodes": [
            node("out"),
            node("low", 4, demand="6 L/s", min_head="20 m"),
            node("high", 37, demand="4 L/s", min_head="20 m"),
        ],
        "pumps": [link("pump", "well", "out", efficiency=0.7)],
        "pipes": [
            pipe("flat", "out", "low", 210, hazen_williams_c=C),
            pipe("up", "out", "high", 330, hazen_williams_c=C),
        ],
        "shifts": [
            {"id": "a", "open": ["low"], "closed": ["up"], "hours": 5},
            {"id": "b", "open": ["high"], "hours": 2},
            {"id": "off", "open": [], "closed": ["pump"], "hours": 1},
        ],
    } | changes


def test_each_shift_has_the_head_that_is_cheapest_for_it():
    def cheapest(flow, lift, length, share):
        def head(bore):
            return lift + loss(flow, bore / 1e3, length)

        def cost(bore):
            return length * bore / 20 + PER_WATT * share * WEIGHT * flow * head(bore) / 0.7

        bore = min(range(40, 92, 2), key=cost)
        return cost(bore), head(bore)

    (low_cost, low_head), (high_cost, high_head) = (
        cheapest(0.006, 24, 210, 5 / 8),
        cheapest(0.004, 57, 330, 2 / 8),
    )
    result = design(hill(), choices=LADDER, energy=ENERGY | {"head_per_shift": True})
    [pump] = result.pumps
    assert pump.heads_by_shift_m == pytest.approx({"a": low_head, "b": high_head}, abs=0.011)
    assert pump.head_m == pump.heads_by_shift_m["b"]
    assert (result.cost, result.optimality) == (
        pytest.approx(low_cost + high_cost, rel=3e-4),
        "proven",
    )
    again = weisbach.network(**result.network)
    assert [each.pumps[0].head_m for each in again.shifts] == pytest.approx(
        [low_head, high_head, 0], abs=0.011
    )
    one_head = design(hill(), choices=LADDER, energy=ENERGY)
    assert one_head.pumps[0].heads_by_shift_m is None
    assert one_head.cost > 1.2 * result.cost


def test_a_pump_behind_reducing_valves_gets_the_head_that_its_outlets_need():
    emitter = {"flow": "9.6 m3/h", "head": "10.7 m", "exponent": 0.5}
    network = {
        "sources": [node("well", -3)],
        "nodes": [node("out"), node("tee", 2), node("past", 2), node("end", 2, emitter=emitter)],
        "pumps": [link("pump", "well", "out", efficiency=0.7)],
        "valves": [link("valve", "tee", "past", type="reducing", setting="12 m")],
        "pipes": [
            pipe("m", "out", "tee", 70, hazen_williams_c=C),
            pipe("s", "past", "end", 10, hazen_williams_c=C),
        ],
    }
    result = design(network, choices=LADDER, energy=ENERGY)
    losses = sum(loss(9.6 / 3600, each.diameter_m, each.length_m) for each in result.pipes)
    assert result.pumps[0].head_m == pytest.approx(15.7 + losses, abs=0.011)


@pytest.mark.parametrize("seed", [0, 3])
def test_split_is_never_dearer_in_a_loop(seed):
    asked = {
        "network": small_network(seed, 5, 1).request,
        "choices": CHOICES,
        "min_head": "20 m",
        "effort": 0.3,
    }
    assert weisbach.design(**asked, split=True).cost < weisbach.design(**asked).cost


def test_a_second_main_is_laid_only_where_it_pays():
    """Three old mains in series, each of which may be doubled. A bore of 1 mm stands for none."""
    lengths, flows, old = (900, 500, 700), (0.09, 0.06, 0.03), (0.25, 0.2, 0.14)
    offered = {0.001: 0, 0.1: 11, 0.15: 17, 0.2: 26, 0.25: 37, 0.3: 50}

    def lost(at, bore):
        share = 1 / (1 + (bore / old[at]) ** (4.871 / 1.852))
        return loss(share * flows[at], old[at], lengths[at])

    best = min(
        sum(offered[bore] * length for bore, length in zip(bores, lengths, strict=True))
        for bores in ((a, b, c) for a in offered for b in offered for c in offered)
        if sum(lost(at, bore) for at, bore in enumerate(bores)) <= 15
    )
    pipes = []
    for at, length in enumerate(lengths):
        ends = f"n{at}", f"n{at + 1}", length
        pipes += [
            pipe(f"old{at}", *ends, diameter=f"{old[at]} m", hazen_williams_c=C),
            pipe(f"new{at}", *ends, hazen_williams_c=C),
        ]
    network = {
        "sources": [node("n0", 35)],
        "nodes": [node(f"n{at}", demand="30 L/s") for at in (1, 2, 3)],
        "pipes": pipes,
    }
    choices = [choice(*each) for each in offered.items()]
    assert (
        design(network, choices=choices, min_head="20 m", keep=["old0", "old1", "old2"]).cost
        == best
    )


def test_a_search_that_is_cut_short_is_never_dearer_than_the_sizes_that_were_sent():
    asked = {"choices": CHOICES, "min_head": "20 m"}
    sized = weisbach.design(network=small_network(2).request, **asked)
    cut_short = weisbach.design(network=sized.network, **asked, time_limit=1e-6)
    assert (cut_short.cost, cut_short.time_limit_reached) == (sized.cost, True)
    assert cut_short.optimality != "proven"


def test_the_time_limit_keeps_back_time_for_the_final_solve(monkeypatch):
    """The clock is made up: each reading of it is a tenth of a second on."""
    readings = []
    monkeypatch.setattr(
        effort.Effort, "elapsed", property(lambda _: readings.append(0) or len(readings) / 10)
    )
    choices = [choice(bore / 1e3, bore) for bore in (57, 81, 113, 145, 226, 362)]
    result = weisbach.design(
        network=district(30, 3).request, choices=choices, min_head="20 m", time_limit=3
    )
    assert result.time_limit_reached
    with refused("time_limit", "before the search could start"):
        design(main(55, lateral=TUBE), time_limit=1)


HOST = """
import json, sys, highspy, weisbach

def host():
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 3)
    highs.maximize(highs.addVariable(0, 3))
    return highs.getModelStatus().name

request = json.load(sys.stdin)
print(weisbach.design(**request).optimality, host(), weisbach.design(**request).optimality, host())
"""


def test_a_host_program_s_own_use_of_highs_and_ours_leave_each_other_alone():
    request = {"network": small_network(2).request, "choices": CHOICES, "min_head": "20 m"}
    run = subprocess.run(
        [sys.executable, "-c", HOST], input=json.dumps(request), capture_output=True, text=True
    )
    assert run.stdout.split() == ["proven", "kOptimal"] * 2, run.stderr


def test_a_run_that_fails_is_never_taken_for_a_proof(monkeypatch):
    run = programme.Programme._run
    monkeypatch.setattr(programme.Programme, "_run", lambda *given: (run(*given)[0], False))
    result = weisbach.design(network=small_network(2).request, choices=CHOICES, min_head="20 m")
    assert result.optimality == "not_proven"
    assert any(each.severity == "caution" and "HiGHS" in each.message for each in result.warnings)


def advice_for(network, field, **fields):
    with pytest.raises(weisbach.InputError) as caught:
        design(copy.deepcopy(network), **fields)
    [fault] = caught.value.faults
    assert fault.field == field, fault
    return fault.message.partition("It needs ")[2]


def first_figure(text):
    return float(re.search(r"(?<![\w'])\d[\d.]*", text)[0])


def test_more_head_and_a_wider_bore_each_do_when_they_are_advised():
    given = {"choices": [choice(0.06, 2)]}
    advice = advice_for(main(50, emitter=GUN), "min_head", **given)
    rise, bore = first_figure(advice), first_figure(advice.partition("wider pipes")[2])
    assert design(main(50 + rise, emitter=GUN), **given).passes
    assert rise < 1.6 * (40 + loss(20 / 3600, 0.06, 400) - 50)
    assert design(main(50, emitter=GUN), choices=[choice(bore / 1e3, 3)]).passes


@pytest.mark.parametrize(
    ("setting", "outlet"), [(20, {"demand": "5 L/s", "min_head": "25 m"}), (58, {"emitter": GUN})]
)
def test_a_valve_that_is_set_wrongly_is_named_with_a_setting_that_does(setting, outlet):
    network = {
        "sources": [node("dam", 60)],
        "nodes": [node("t"), node("v"), node("a", **outlet)],
        "valves": [link("prv", "t", "v", type="reducing", setting=f"{setting} m")],
        "pipes": [pipe("main", "dam", "t", 30), pipe("sub", "v", "a", 50)],
    }
    advice = advice_for(network, "network.valves.0.setting", practice={})
    assert "valve 'prv'" in advice
    network["valves"][0]["setting"] = f"{first_figure(advice)} m"
    assert design(network, practice={}).passes


def test_an_idle_branch_is_named_and_closing_it_does():
    shifts = [
        {"id": "a", "open": ["low"], "heads": {"pump": "30 m"}},
        {"id": "b", "open": ["high"]},
    ]
    network = hill(pumps=[link("pump", "well", "out", head="60 m")], shifts=shifts)
    advice = advice_for(network, "network.shifts.0.closed")
    assert advice == "closing pipe 'up' in shift 'a', where its branch is idle."
    shifts[0]["closed"] = ["up"]
    assert design(network).passes


def test_a_lower_pump_does_when_it_is_advised():
    network = {
        "sources": [node("pond")],
        "nodes": [node("in", 6), node("out", 6), node("a", 6, demand="4 L/s", min_head="10 m")],
        "pumps": [link("pump", "in", "out", head="30 m", npsh_required="5 m")],
        "pipes": [pipe("suction", "pond", "in", 12), pipe("main", "out", "a", 90)],
    }
    lower = first_figure(advice_for(network, "network.pumps"))
    assert 1.3 < lower < 1.6
    for each in network["nodes"][:2]:
        each["elevation"] = f"{6 - lower} m"
    assert design(network).solution.checks.suction.ok


@pytest.mark.parametrize("seed", [4, 14, 30])
def test_the_reducing_valves_that_are_advised_for_a_farm_do(seed):
    request = sized_farms.farm(seed)
    network = request.pop("network")
    for id, setting in re.findall(
        r"'(\w+)' set to ([\d.]+ m)", advice_for(network, "max_head", **request)
    ):
        [outlet] = [each for each in network["nodes"] if each["id"] == id]
        [feeder] = [each for each in network["pipes"] if each["to"] == id]
        feeder["to"] = f"before {id}"
        network["nodes"].append({"id": feeder["to"], "elevation": outlet["elevation"]})
        network["valves"].append(
            link(f"new {id}", feeder["to"], id, type="reducing", setting=setting)
        )
    assert design(network, **request).passes


def test_a_sprinkler_that_cannot_have_its_nominal_pressure_may_still_pass():
    result = design(main(38, emitter=GUN), choices=LADDER, min_head="10 m")
    assert (result.pipes[0].diameter_m, result.passes) == (narrowest_for(38, 32.4), True)
    with refused("min_head", "against 40 m"):
        design(main(38, emitter=GUN), choices=LADDER)
