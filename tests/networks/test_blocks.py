import numpy as np
import pytest
from fluids import Colebrook

import weisbach
from tests.support import epanet
from tests.support.checks import codes, refused
from tests.support.systems import AS_EPANET, seeded_block

DRIP = {"flow": "1.6 L/h", "head": "10 m", "exponent": 0.5}
LATERAL = {"diameter": "13.6 mm", "material": "lldpe", "spacing": "0.4 m", "emitter": DRIP}
MANIFOLD = {"diameter": "35 mm", "material": "pvc", "lateral_count": 8, "spacing": "1.5 m"}


def block(lateral=(), manifold=(), **fields):
    head = {} if fields.keys() & {"mean_flow", "min_head"} else {"inlet_head": "13 m"}
    lateral = LATERAL | {"emitter_count": 90, "slope": 0.01} | dict(lateral)
    return weisbach.block(lateral=lateral, manifold=MANIFOLD | dict(manifold), **head | fields)


def emitter_heads(result):
    return {
        f"{row.side}.{row.take_off}.{at}": head
        for row in result.laterals
        for at, head in enumerate(row.head_m)
    }


@pytest.mark.parametrize("seed", range(12))
def test_every_head_and_the_inflow_agree_with_epanet(seed):
    twin = seeded_block(seed)
    peer, result = epanet.solve_file(twin.inp), weisbach.block(**twin.request, every_emitter=True)
    ours = emitter_heads(result)
    assert ours == pytest.approx({name: peer.pressures[name] for name in ours}, rel=1e-4)
    into_laterals = sum(
        flow for name, flow in peer.flows.items() if name in ours and name[-2:] == ".0"
    )
    assert result.inlet_flow_m3_s == pytest.approx(into_laterals, rel=1e-4)
    for place, pick in ((result.extremes.min_head, min), (result.extremes.max_head, max)):
        theirs = pick(peer.pressures[name] for name in ours)
        assert peer.pressures[f"{place.side}.{place.take_off}.{place.emitter}"] == pytest.approx(
            theirs, abs=1e-3
        )


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("units", ["metric", "us"])
def test_epanet_solves_a_written_block_to_the_same_heads(seed, units):
    request = seeded_block(seed).request
    request["take_off"] |= {"fixed_loss": "0.7 m"} if seed % 2 else {}
    request["lateral"] |= {"riser_height": "0.4 m"} if seed == 3 else {}
    written = weisbach.block_inp(**request, units=units)
    peer = epanet.solve_file(written.text, strictly=False).pressures
    ours = emitter_heads(weisbach.block(**request, every_emitter=True))
    named = {name: name.replace("opposite_lateral.", "B").replace("lateral.", "A") for name in ours}
    assert ours == pytest.approx({name: peer[named[name]] for name in ours}, abs=2e-3)
    assert written.warnings == []


def test_a_block_that_is_solved_in_several_groups_agrees_with_epanet():
    fields = {"manifold": MANIFOLD | {"diameter": "81 mm", "lateral_count": 97}, **AS_EPANET}
    fields |= {"lateral": LATERAL | {"emitter_count": 173, "slope": 0.01}, "inlet_head": "14 m"}
    peer = epanet.solve_file(weisbach.block_inp(**fields).text, strictly=False).pressures
    ours = emitter_heads(weisbach.block(**fields, every_emitter=True))
    assert ours == pytest.approx({n: peer[n.replace("lateral.", "A")] for n in ours}, abs=2e-3)


def test_what_epanet_cannot_express_is_matched_and_said():
    compensating = DRIP | {"exponent": 0, "min_head": "5 m"}
    fields = {
        "manifold": MANIFOLD | {"formula": "hazen_williams"},
        "inlet_head": "9 m",
        **AS_EPANET,
    }
    fields |= {"lateral": LATERAL | {"emitter_count": 150, "emitter": compensating}}
    fields |= {"opposite_lateral": {"emitter": DRIP, "slope": 0.2}}
    written, result = weisbach.block_inp(**fields), weisbach.block(**fields)
    assert result.dry_emitter_count > 0
    peer = epanet.solve_file(written.text, strictly=False)
    assert peer.flows["PM0"] == pytest.approx(result.inlet_flow_m3_s, rel=1e-3)
    said = " ".join(each.message for each in written.warnings)
    assert all(words in said for words in ("one friction formula", "compensating", "Dry emitters"))
    assert written.text.startswith("; EPANET has one friction formula")


@pytest.mark.parametrize("seed", range(30))
def test_mass_and_energy_balance_even_when_starved(seed):
    random = np.random.default_rng(seed)
    method, exponent = (
        ["auto", "continuous", "colebrook"][seed % 3],
        [0, 0.5, 1, 0.1, 0.46][seed % 5],
    )
    head, slope = float(random.choice([0, 0.5, 3, 15])), random.uniform(-0.03, 0.05)
    emitter = {"flow": "4 L/h", "head": "10 m", "exponent": exponent}
    result = block(
        {"emitter_count": random.integers(1, 400, 8).tolist(), "slope": slope, "emitter": emitter},
        {"slope": random.uniform(-0.1, 0.1), "diameter": "25 mm"},
        inlet_head=f"{head} m", method=method, every_emitter=True,
    )  # fmt: skip
    flows = [np.array(row.emitter_flow_m3_s) for row in result.laterals]
    assert min(map(min, flows)) >= 0
    assert result.inlet_flow_m3_s == pytest.approx(sum(map(sum, flows)), rel=1e-8)
    for row, given in zip(result.laterals, flows, strict=True):
        heads = np.array(row.head_m)
        wet = heads > 1e-5
        assert given[wet] == pytest.approx(4 / 3.6e6 * (heads[wet] / 10) ** exponent, rel=1e-8)
        assert not given[heads <= 0].any()
        carried = np.cumsum(given[::-1])[::-1]
        speeds = carried / (np.pi / 4 * 0.0136**2)
        reynolds = speeds * 0.0136 / result.fluid.kinematic_viscosity_m2_s
        near = (reynolds > 20) & ~on_a_jump(reynolds, method)
        f = weisbach.friction_factor(reynolds[near], 0.008116 / 13.6, method)
        drops = -np.diff(heads, prepend=row.inlet_head_m) - 0.4 * slope
        expected = f * 0.4 / 0.0136 * speeds[near] ** 2 / (2 * 9.80665)
        assert drops[near] == pytest.approx(expected, abs=1e-8 * max(head, 1))


def on_a_jump(reynolds, method):
    low, high = (
        weisbach.friction_factor(np.maximum(reynolds, 20) * each, 0.008116 / 13.6, method)
        for each in (0.999, 1.001)
    )
    return high > low * 1.002


def test_a_manifold_s_loss_is_colebrook_s():
    emitter = {"flow": "900 L/h", "head": "10 m", "exponent": 0}
    result = block({"emitter_count": 1, "emitter": emitter}, {"slope": -0.02}, method="colebrook")
    head = 13.0
    for row in result.laterals:
        speed = (8 - row.take_off) * 0.00025 / (np.pi / 4 * 0.035**2)
        f = Colebrook(speed * 0.035 / result.fluid.kinematic_viscosity_m2_s, 0.0015 / 35)
        head += 0.03 - f * 1.5 / 0.035 * speed**2 / (2 * 9.80665)
        assert row.manifold_head_m == pytest.approx(head, rel=1e-9)
    assert result.application_rate_mm_h == pytest.approx(900 / (1.5 * 0.4))


def test_uniformity_follows_its_definitions():
    emitter = DRIP | {"variation_coefficient": 0.07, "per_plant": 3}
    counts = [200, 37, 141, 88, 260, 12, 175, 87]
    result = block({"emitter_count": counts, "emitter": emitter}, every_emitter=True)
    flows = np.sort(np.concatenate([row.emitter_flow_m3_s for row in result.laterals]))
    even, mean = result.uniformity, flows.mean()
    assert even.cu_percent == pytest.approx(100 * (1 - np.abs(flows - mean).mean() / mean))
    assert even.du_percent == pytest.approx(100 * flows[:250].mean() / mean)
    assert even.eu_percent == pytest.approx(100 * (1 - 1.27 * 0.07 / 3**0.5) * flows[0] / mean)
    assert even.flow_variation_percent == pytest.approx(100 * (1 - flows[0] / flows[-1]))


def test_the_head_is_found_for_a_mean_flow_or_a_least_head():
    for asked in ({"mean_flow": "1.7 L/h"}, {"min_head": "8 m"}):
        head = block(**asked).inlet_head_m
        fields = {"lateral": LATERAL | {"emitter_count": 90, "slope": 0.01}, "manifold": MANIFOLD}
        again = weisbach.block(**fields, inlet_head=f"{head} m")
        reached = (
            again.min_head_m / 8 if "min_head" in asked else again.mean_flow_m3_s * 3.6e6 / 1.7
        )
        assert reached == pytest.approx(1, rel=1e-8)


def test_flushing_agrees_with_epanet_given_a_demand_at_each_end():
    twin = seeded_block(0)
    result = weisbach.block(**twin.request)
    bore = float(twin.request["lateral"]["diameter"].split()[0]) / 1e3
    ends = [f"lateral.{row.take_off}.{row.emitter_count - 1}" for row in result.laterals]
    twin.sections["RESERVOIRS"] = [f"inlet {result.flushing.inlet_head_m}"]
    twin.sections["DEMANDS"] = [f"{end} {300 * np.pi / 4 * bore**2}" for end in ends]
    peer = epanet.solve_file(twin.inp)
    assert min(peer.pressures[end] for end in ends) == pytest.approx(0.5, abs=2e-3)
    assert peer.flows["m0"] == pytest.approx(result.flushing.inlet_flow_m3_s, rel=1e-3)


@pytest.mark.parametrize(("riser", "opposite_riser"), [(0.7, 0.2), (0.3, 1.1)])
def test_flushing_leaves_its_head_in_the_pipe_and_not_on_top_of_the_riser(riser, opposite_riser):
    """One take-off has a sprinkler on each side. The uphill one is the worst end."""
    sprinkler = {"flow": "310 L/h", "head": "10 m", "exponent": 0}
    result = block(
        {"emitter_count": 1, "spacing": "17 m", "emitter": sprinkler, "riser_height": f"{riser} m"},
        {"lateral_count": 1, "diameter": "21 mm"},
        opposite_lateral={"riser_height": f"{opposite_riser} m", "slope": -0.02},
        flushing={"velocity": "0.45 m/s", "end_head": "2.3 m"},
        method="colebrook",
    )

    def loss(flow, bore, length, roughness):
        speed = flow / (np.pi / 4 * bore**2)
        f = Colebrook(speed * bore / result.fluid.kinematic_viscosity_m2_s, roughness / bore)
        return f * length / bore * speed**2 / (2 * 9.80665)

    flow = 310 / 3.6e6 + 0.45 * np.pi / 4 * 0.0136**2
    losses = loss(2 * flow, 0.021, 1.5, 1.5e-6) + loss(flow, 0.0136, 17, 8.116e-6)
    assert result.flushing.inlet_head_m == pytest.approx(2.3 + 0.01 * 17 + losses)
    assert result.flushing.inlet_flow_m3_s == pytest.approx(2 * flow)
    assert result.flushing.end_head_m == pytest.approx(2.3)


def test_regulators_that_get_too_little_are_counted():
    result = block(manifold={"slope": 0.3}, take_off={"regulated_head": "11 m"})
    assert [row.inlet_head_m == 11 for row in result.laterals] == [True] * 4 + [False] * 4
    assert "regulator_starved" in codes(result)


@pytest.mark.parametrize(
    ("fields", "field", "fix"),
    [
        ({"lateral": {"emitter_count": [5, 5]}}, "lateral.emitter_count", "8 take-offs"),
        ({"lateral": {"emitter_count": 0}}, "lateral.emitter_count", "give 1 to"),
        ({"opposite_lateral": {"slop": 0}}, "opposite_lateral.slop", "Did you mean 'slope'"),
        ({"manifold": {"feed": "centre"}}, "manifold.feed", "`middle`"),
        ({"min_head": "12 m", "take_off": {"regulated_head": "10 m"}}, "min_head", "regulators"),
        ({"min_head": "9 m", "inlet_head": "12 m"}, "min_head", "not both"),
        (
            {"lateral": {"emitter_count": 20_000}, "manifold": {"lateral_count": 101}},
            "lateral.emitter_count",
            "at most 1,500,000",
        ),
    ],
)
def test_a_bad_block_is_refused(fields, field, fix):
    with refused(field, fix):
        block(**fields)
