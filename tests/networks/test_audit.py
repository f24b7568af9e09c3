"""The audit passes a true state, and refuses each kind of false one."""

from dataclasses import replace

import numpy as np
import pytest

import weisbach
from tests.support.checks import refused
from tests.support.layouts import curve, node, nozzle, pipe, pump, valve
from tests.support.systems import link
from weisbach.intake.network import SentNetwork
from weisbach.library.catalogue import current_catalogue
from weisbach.networks import switches
from weisbach.networks.audit import Audit
from weisbach.networks.components import valves
from weisbach.networks.shifts import ShiftSolver
from weisbach.networks.state import CLOSED

LINE = {"diameter": "16 mm", "material": "lldpe", "spacing": "1 m", "emitter_count": 9}
LINE["emitter"] = {"flow": "8 L/h", "head": "10 m", "exponent": 0.5}
MANIFOLD = {"diameter": "30 mm", "material": "pvc", "spacing": "2 m", "lateral_count": 3}
BORE = {"diameter": "40 mm", "minor_loss_coefficient": 3}
# Each leads from the hub to a leaf of the same name.
SPOKES = {
    "pipes": [
        pipe("plain", "hub", "plain"),
        pipe("fixed", "hub", "fixed", fixed_loss="2 m"),
        link("darcy", "darcy", "hub", length="80 m", diameter="50 mm", roughness="0.1 mm"),
    ],
    "pumps": [
        pump("fitted", "hub", "fitted", 3, 20, speed=0.9),
        link("three", "hub", "three", curve=curve((0, 25), (1.5, 22), (4, 9))),
        link("joined", "hub", "joined", curve=curve((0.5, 25), (1.5, 20))),
        link("flat", "hub", "flat", head="12 m", speed=0.8),
        link("power", "hub", "power", power="300 W", speed=1.1),
    ],
    "valves": [
        valve("check", "hub", "check", "check", **BORE),
        valve("holding", "hub", "holding", "PRV", "20 m"),
        valve("wide", "hub", "wide", "PRV", "90 m", **BORE),
        valve("sustaining", "hub", "sustaining", "PSV", "10 m", **BORE),
        valve("limiting", "hub", "limiting", "FCV", "9 L/s", **BORE),
        valve("throttle", "hub", "throttle", "TCV", 14, diameter="40 mm"),
        valve("breaker", "breaker", "hub", "PBV", "4 m"),
        valve("epanet", "hub", "epanet", "PBV", "4 m", fixed_direction=True),
        valve("filter", "hub", "filter", "filter", curve=curve((0, 1), (5, 4))),
    ],
}
LEAVES = [each["id"] for spokes in SPOKES.values() for each in spokes]


def star():
    return {
        "sources": [node("hub", 50), node("well", 30, drawdown=curve((4, 2)))],
        "nodes": [
            *(node(id, demand="2 L/s") for id in LEAVES),
            node("gun", 3, emitter=nozzle(2, 30)),
            node("line", lateral=LINE),
            node("block", block={"manifold": MANIFOLD, "lateral": LINE}),
            node("idle"),
            node("rest"),
            node("pumped", demand="3 L/s"),
            node("shut in"),
        ],
        "pipes": [
            *SPOKES["pipes"],
            *(pipe(f"to {id}", "hub", id, check_valve=True) for id in ("line", "block", "idle")),
            pipe("to rest", "hub", "rest", fixed_loss="5 m"),
            pipe("to pumped", "well", "pumped"),
            pipe("gate", "hub", "shut in", status="closed"),
        ],
        "pumps": SPOKES["pumps"],
        "valves": [*SPOKES["valves"], valve("to gun", "hub", "gun", "FCV", "1 L/s")],
    }


@pytest.fixture
def state():
    """The hub is a source, so a leaf's head or flow can be changed without upsetting the rest."""
    request = star()
    # A valve cannot hold a source's head, so the sustaining valve gets a pipe before it.
    request["nodes"].append(node("before"))
    request["pipes"].append(pipe("to before", "hub", "before"))
    request["valves"] = [
        v | {"from": "before"} if v["id"] == "sustaining" else v for v in request["valves"]
    ]
    network = SentNetwork(request).network(current_catalogue())
    return ShiftSolver(network).solve(network.shifts[0]).state


def at_node(state, id):
    return state.network.nodes.ids.index(id)


def at_link(state, id):
    return state.network.links.ids.index(id)


def assert_refused(state, words):
    with refused("network", words):
        Audit(state.network).check(state)


def send_more(state, link_id, node_id, flow):
    """From the hub, so that every node still balances."""
    state.flows[at_link(state, link_id)] += flow
    state.outflows[at_node(state, node_id)] += flow
    state.outflows[0] -= flow


@pytest.mark.parametrize("error", [3e-4, -3e-4])
@pytest.mark.parametrize("id", LEAVES)
def test_a_head_that_breaks_a_link_s_law(state, id, error):
    state.heads[at_node(state, id)] += error * (3 if id == "power" else 1)
    assert_refused(state, f"the heads do not fit the flow in '{id}'")


def test_a_node_out_of_balance(state):
    state.flows[at_link(state, "plain")] += 1e-7
    assert_refused(state, "do not balance at node 'hub'")


def test_a_head_that_is_no_number(state):
    state.heads[at_node(state, "shut in")] = np.nan
    assert_refused(state, "at node 'shut in'")


@pytest.mark.parametrize("id", ["hub", "well"])
def test_a_source_at_the_wrong_level(state, id):
    state.heads[at_node(state, id)] += 3e-4
    assert_refused(state, f"wrong at source '{id}'")


@pytest.mark.parametrize("error", [1e-7, -1e-7])
@pytest.mark.parametrize(
    ("link_id", "id"),
    [("plain", "plain"), ("to gun", "gun"), ("to line", "line"), ("to idle", "idle")],
)
def test_an_outlet_that_gives_the_wrong_flow(state, link_id, id, error):
    send_more(state, link_id, id, error)
    assert_refused(state, f"does not deliver what it should at node '{id}'")


def test_a_flow_control_valve_past_its_setting_or_throttling_below_it(state):
    for setting in (0.99e-3, 1.01e-3):
        state.lineup.settings[at_link(state, "to gun")] = setting
        assert_refused(state, "the flow in 'to gun'")


def test_a_sustaining_valve_that_passes_water_below_its_setting(state):
    state.lineup.settings[at_link(state, "sustaining")] = 50
    assert_refused(state, "the flow in 'sustaining'")


def test_flow_through_a_closed_link_or_against_a_check_valve(state):
    state.lineup.closed_links[at_link(state, "plain")] = True
    assert_refused(state, "while closed, through 'plain'")
    state.lineup.closed_links[at_link(state, "plain")] = False
    state.network.links.no_reverse[at_link(state, "darcy")] = True
    assert_refused(state, "the wrong way, or while closed, through 'darcy'")


def test_a_dead_end_that_is_too_high_or_too_low(state):
    state.heads[at_node(state, "idle")] += 0.001
    assert_refused(state, "nothing supplies the head at node 'idle'")
    state.heads[at_node(state, "idle")] -= 0.002
    assert_refused(state, "the flow in 'to idle'")


def test_still_water_that_keeps_a_fixed_loss(state):
    state.heads[at_node(state, "rest")] -= 0.1
    assert_refused(state, "the flow in 'to rest'")


def test_a_part_that_is_wrongly_called_cut_off(state):
    state.cut_off[at_node(state, "idle")] = True
    assert_refused(state, "water can reach it through 'to idle'")


@pytest.mark.parametrize("which", [0, 1])
@pytest.mark.parametrize("wrong", ["heads", "emitter"])
def test_a_lateral_or_a_block_that_is_wrong_inside(state, which, wrong):
    fed = state.trees[which]
    if wrong == "heads":
        fed.solution.heads[4] += 1e-5
    else:
        [(emitter, count)] = fed.tree.emitters
        fed.tree.emitters = [(replace(emitter, flow=1.001 * emitter.flow), count)]
    assert_refused(state, f"in the emitters at '{['line', 'block'][which]}'")


@pytest.mark.parametrize("call", [weisbach.network, weisbach.network_inp])
def test_a_slip_in_the_solver_becomes_an_error(monkeypatch, call):
    monkeypatch.setattr(valves.RegulatingValves, "held_heads", lambda self: self.settings)
    with refused("network", "in shift 'all', the solution fails its own check"):
        call(
            sources=[node("dam", 60)],
            nodes=[node("a", 5, demand="1 L/s")],
            valves=[valve("prv", "dam", "a", "PRV", "30 m")],
        )


def test_a_slip_that_shows_only_with_every_outlet_shut_becomes_an_error(monkeypatch):
    def always_lost(self, r, flows, smoothing):
        return r.plus(self.fixed_losses)

    monkeypatch.setattr(valves.Breakers, "with_fixed_losses", always_lost)
    with refused("network", "with every outlet shut, the solution fails its own check"):
        weisbach.network(
            sources=[node("dam", 60)],
            nodes=[node("a"), node("b", demand="1 L/s")],
            valves=[valve("breaker", "dam", "a", "PBV", "7 m")],
            pipes=[pipe("p", "a", "b", pressure_rating="55 m")],
        )


def with_lineup(state, **changes):
    state.equations.lineup = replace(state.lineup, **changes)
    return state


def test_exemptions_that_have_no_cause(state):
    plain, fitted = at_node(state, "plain"), at_link(state, "fitted")
    send_more(state, "plain", "plain", -0.002)
    assert_refused(with_lineup(state, dropped={plain}), "left out without cause at node 'plain'")
    send_more(state, "plain", "plain", 0.002)
    idle = {at_link(state, "to idle")}
    assert_refused(with_lineup(state, dropped=set(), overridden=idle), "cause for 'to idle'")
    state.flows[fitted] = state.outflows[at_node(state, "fitted")] = 0
    state.outflows[0] += 0.002
    state.cut_off[at_node(state, "fitted")] = True
    assert_refused(with_lineup(state, overridden=set(), stalled={fitted}), "cause for 'fitted'")


def test_a_status_that_does_not_fit(state):
    state.statuses[at_link(state, "fitted")] = CLOSED
    assert_refused(state, "the status does not fit the flow in 'fitted'")


def test_a_switch_that_has_not_acted(monkeypatch):
    monkeypatch.setattr(switches, "acting_controls", lambda *_: [])
    switch = {"link": "to idle", "node": "plain", "above": "5 m", "status": "closed"}
    with refused("network", "a pressure switch has not acted on 'to idle'"):
        weisbach.network(
            sources=[node("hub", 50)],
            nodes=[node("plain"), node("idle")],
            pipes=[pipe("plain", "hub", "plain"), pipe("to idle", "hub", "idle")],
            controls=[switch],
        )
