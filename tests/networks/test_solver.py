import math

import numpy as np
import pytest
from scipy.optimize import brentq

import weisbach
from tests.support import epanet
from tests.support.checks import codes
from tests.support.systems import by_id, grid, heads_of, link, seeded_block, seeded_network
from weisbach.networks import solver

GPM, FOOT = 6.30901964e-5, 0.3048


@pytest.mark.parametrize("seed", range(40))
def test_pumps_and_valves_agree_with_epanet(seed):
    twin = seeded_network(seed)
    peer, [shift] = epanet.solve_file(twin.inp), weisbach.network(**twin.request).shifts
    assert peer.converged
    assert heads_of(shift) == pytest.approx(peer.heads, abs=0.01)
    assert {each.id: each.flow_m3_s for each in shift.links} == pytest.approx(peer.flows, abs=5e-6)


def test_the_seeded_networks_put_each_valve_in_more_than_one_state():
    links = [weisbach.network(**seeded_network(seed).request).shifts[0].links for seed in range(20)]
    seen = {(each.id, each.status) for own in links for each in own}
    assert seen >= {(kind, state) for kind in ("PRV", "PSV", "FCV") for state in ("open", "active")}


def test_a_grid_agrees_with_epanet():
    twin = grid(25)
    [shift] = weisbach.network(**twin.request).shifts
    assert heads_of(shift) == pytest.approx(epanet.solve_file(twin.inp).heads, abs=1e-3)


@pytest.mark.parametrize("seed", range(60))
def test_mass_and_energy_balance(seed):
    random, request = np.random.default_rng(seed), seeded_network(seed).request
    request["method"] = method = ["auto", "continuous", "colebrook"][seed % 3]
    outlets = [node["id"] for node in request["nodes"] if len(node) > 2]
    closable = [each["id"] for each in request["pipes"] + request["valves"] + request["pumps"]]
    request["shifts"] = [
        {"id": "none", "open": []},
        {"id": "few", "open": list(random.choice(outlets, 3, replace=False))},
        {"id": "cut", "open": outlets, "closed": list(random.choice(closable, 3))},
        {"id": "starved", "open": outlets, "closed": ["riser"], "speeds": {"pump": 0.5}},
    ]
    starved = {k: v for k, v in seeded_block(seed).request.items() if k in ("manifold", "lateral")}
    request["nodes"].append(
        {"id": "field", "elevation": f"{random.uniform(20, 70)} m", "block": starved}
    )
    request["pipes"].append(
        link("feed", "n3", "field", length="300 m", diameter="25 mm", roughness="0.01 mm")
    )
    outlets.append("field")
    result = weisbach.network(**request)
    given = {each["id"]: each for each in request["pipes"] + request["valves"] + request["pumps"]}
    for shift in result.shifts:
        spare = {node.id: -node.outflow_m3_s for node in shift.nodes}
        for each in shift.links:
            spare[given[each.id]["from"]] -= each.flow_m3_s
            spare[given[each.id]["to"]] += each.flow_m3_s
            if each.status == "closed":
                assert each.flow_m3_s == 0
            elif each.kind == "pipe" and each.head_loss_m is not None:
                low, high = sorted(
                    loss(given[each.id], each.flow_m3_s * s, method) for s in (1, 1.0001)
                )
                on_a_jump = abs(high - low) > 1e-3 * abs(low)
                exact = loss(given[each.id], each.flow_m3_s, method)
                assert each.head_loss_m == pytest.approx(exact, rel=1e-8, abs=1e-7) or (
                    on_a_jump and low <= each.head_loss_m <= high
                )
        largest = max(abs(each.flow_m3_s) for each in shift.links)
        assert max(map(abs, spare.values())) <= 1e-8 * largest + 1e-15
        assert min(node.outflow_m3_s for node in shift.nodes[2:]) >= 0


def loss(pipe, flow, method):
    length, bore, roughness = (
        float(pipe[n].split()[0]) for n in ("length", "diameter", "roughness")
    )
    speed = flow / (math.pi / 4 * (bore / 1e3) ** 2)
    if not speed:
        return 0.0
    reynolds = abs(speed) * bore / 1e3 / epanet.VISCOSITY
    creeping = max(20 / reynolds, 1)  # below Re 20, any method's loss is in proportion to flow
    f = weisbach.friction_factor(reynolds * creeping, roughness / bore, method) * creeping
    return (
        (f * length / bore * 1e3 + pipe.get("minor_loss_coefficient", 0))
        * speed
        * abs(speed)
        / (64.4 * FOOT)
    )


def test_the_hydraulic_institute_s_pump_runs_at_200_gpm_and_296_ft():
    """Its Engineering Data Library's example. The f of 0.02 is given here as part of K."""
    curve = [
        {"flow": f"{q} gpm", "head": f"{380 - 0.06 * q - 0.0018 * q * q} ft"}
        for q in range(0, 301, 15)
    ]
    pipe = {"length": "0.01 ft", "diameter": "4.026 in", "roughness": "0 mm"}
    result = weisbach.network(
        sources=[{"id": "sump", "elevation": "0 ft"}, {"id": "top", "elevation": "265 ft"}],
        nodes=[{"id": "out", "elevation": "0 ft"}],
        pumps=[link("pump", "sump", "out", curve=curve, efficiency="70 %")],
        pipes=[
            link(
                "main", "out", "top", **pipe, minor_loss_coefficient=0.02 * 1255 * 12 / 4.026 + 3.79
            )
        ],
    )
    [duty] = result.shifts[0].pumps
    assert (round(duty.flow_m3_s / GPM), round(duty.head_m / FOOT)) == (200, 296)
    assert duty.shaft_power_w / 745.7 == pytest.approx(200 * 296 / 3960 / 0.7, rel=3e-3)


def test_a_pump_s_power_and_speed_follow_the_affinity_laws():
    nozzle = {"flow": "5 L/s", "head": "30 m", "exponent": 0.5}
    result = weisbach.network(
        sources=[{"id": "sump", "elevation": "0 m"}],
        nodes=[{"id": "gun", "elevation": "0 m", "emitter": nozzle}],
        pumps=[link("pump", "sump", "gun", power="2 kW")],
        shifts=[
            {"id": "full", "open": ["gun"]},
            {"id": "slow", "open": ["gun"], "speeds": {"pump": 0.8}},
        ],
    )
    full, slow = (each.pumps[0] for each in result.shifts)
    head = brentq(lambda h: 998.21 * 9.80665 * h * 0.005 * (h / 30) ** 0.5 - 2000, 1, 100)
    assert (full.head_m, slow.head_m) == pytest.approx((head, 0.64 * head), rel=1e-5)
    assert slow.flow_m3_s == pytest.approx(0.8 * full.flow_m3_s)


@pytest.mark.parametrize("seed", range(4))
def test_a_block_on_a_main_agrees_with_epanet_on_the_whole(seed):
    twin = seeded_block(seed)
    shape = {
        k: v for k, v in twin.request.items() if "lateral" in k or k in ("manifold", "take_off")
    }
    twin.request = {k: v for k, v in twin.request.items() if k in ("method", "gravity", "fluid")}
    twin.sections["RESERVOIRS"] = []
    twin.source("dam", 24)
    twin.node("inlet", 0)["block"] = shape
    twin.pipe("main", "dam", "inlet", 500, 35)
    peer, [shift] = epanet.solve_file(twin.inp), weisbach.network(**twin.request).shifts
    assert heads_of(shift)["inlet"] == pytest.approx(peer.heads["inlet"], abs=2e-3)
    assert shift.blocks[0].inlet_flow_m3_s == pytest.approx(peer.flows["main"], rel=1e-4)


def test_an_emitter_above_the_grade_line_gives_nothing():
    nozzle = {"flow": "1 L/s", "head": "10 m", "exponent": 0.7}
    result = weisbach.network(
        sources=[{"id": "dam", "elevation": "20 m"}],
        nodes=[{"id": "hill", "elevation": "25 m", "emitter": nozzle}],
        pipes=[link("p", "dam", "hill", length="50 m", diameter="50 mm", material="pvc")],
    )
    hill = by_id(result.shifts[0].nodes)["hill"]
    assert (hill.outflow_m3_s, hill.pressure_head_m) == (0, pytest.approx(-5))
    assert {"dry_emitters", "negative_pressure"} <= set(codes(result))


def test_a_trickle_through_vast_pipes_converges():
    main = {"length": "2 m", "diameter": "1100 mm", "hazen_williams_c": 150}
    [shift] = weisbach.network(
        sources=[{"id": "sump", "elevation": "0 m"}],
        nodes=[
            {"id": "out", "elevation": "0 m"},
            {"id": "tap", "elevation": "0 m", "demand": "0.3 L/s"},
        ],
        pumps=[link("pump", "sump", "out", curve=[{"flow": "0.3 L/s", "head": "90 m"}])],
        pipes=[
            link("on", "out", "tap", **main),
            link("back", "tap", "sump", **main, status="closed"),
        ],
    ).shifts
    assert heads_of(shift)["tap"] == pytest.approx(90)


def test_a_solve_that_does_not_converge_is_no_answer(monkeypatch):
    for name in ("_EXACT_STEPS", "_FIRST_STAGE_STEPS", "_STAGE_STEPS"):
        monkeypatch.setattr(solver, name, 1)
    with pytest.raises(weisbach.InputError, match="did not converge at '"):
        weisbach.network(**grid(5).request)
