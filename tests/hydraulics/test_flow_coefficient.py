"""Losses by a maker's Kv or Cv, and minor losses as a percentage of friction."""

import math

import pytest
from fluids.fittings import Cv_to_K, Kv_to_K

import weisbach
from tests.support.checks import codes, refused
from tests.support.systems import link
from tests.support.tables import PIPES, as_json

PIPE = {"diameter": "57 mm", "length": "83 m", "material": "pvc", "method": "colebrook"}
FLOW = {"flow": "13 m3/h"}
BAR = 1e5 / (1000 * 9.80665)
PLAIN = weisbach.pipe_head_loss(**PIPE, **FLOW).head_loss_m


@pytest.mark.parametrize(
    ("fittings", "kv"),
    [
        ("solenoid valve Kv 40", 40),
        ("hidrômetro, Kv=32,5", 32.5),
        ("backflow preventer (Cv 46)", 46 / 1.1561),
        ("2 x hydrant kv 60 m3/h", 60 / math.sqrt(2)),
        (["water meter Kvs 50", "gate valve Kv 120"], (50**-2 + 120**-2) ** -0.5),
    ],
)
def test_a_device_loses_a_bar_at_its_kv(fittings, kv):
    result = weisbach.pipe_head_loss(**PIPE, **FLOW, fittings=fittings)
    assert result.head_loss_m - PLAIN == pytest.approx(BAR * (13 / kv) ** 2, rel=1e-4)
    assert result.minor_loss_coefficient == pytest.approx(Kv_to_K(kv, 0.057), rel=2e-3)
    each = sum(one.count * one.loss_coefficient for one in result.fittings)
    assert each == pytest.approx(result.minor_loss_coefficient)


@pytest.mark.parametrize(
    ("fittings", "fix"),
    [("solenoid valve", "Kv 40"), ("meter Kv 0", "give 0.01"), ("meter Cv 9 m3/h", "mixes")],
)
def test_a_device_has_no_usual_loss(fittings, fix):
    with refused("fittings.0", fix):
        weisbach.pipe_head_loss(**PIPE, **FLOW, fittings=fittings)


BOTH = {"fittings": "meter Kv 40", "minor_loss_percent": 15}
LOSS = 1.15 * PLAIN + BAR * (13 / 40) ** 2


def test_a_percentage_is_of_the_friction_alone():
    result = weisbach.pipe_head_loss(**PIPE, **FLOW, **BOTH)
    assert (result.head_loss_m, result.friction_loss_m) == pytest.approx((LOSS, PLAIN))
    assert result.minor_loss_m == pytest.approx(LOSS - PLAIN)
    rows = weisbach.pipe_compare(**PIPE, **FLOW, **BOTH).results
    assert next(e.head_loss_m for e in rows if e.correlation == "colebrook") == pytest.approx(LOSS)


def test_they_hold_when_the_flow_or_the_bore_is_sought(client):
    unsized = {name: PIPE[name] for name in ("length", "material", "method")} | BOTH
    given = {"head_loss": f"{LOSS!r} m"}
    assert weisbach.pipe_flow(**PIPE, **BOTH, **given).flow_m3_s == pytest.approx(13 / 3600)
    assert weisbach.pipe_diameter(**unsized, **FLOW, **given).diameter_m == pytest.approx(0.057)
    with refused("velocity", "Kv"):
        weisbach.pipe_diameter(**unsized, velocity="1 m/s", **given)
    table = "Q (m3/h),Bore (mm),hf (m),L (m),Material,Fittings,Minor losses (%)\n"
    table += "13,57,,83,pvc,meter Kv 40,3\n13,57,,83,pvc,meter Kv 40,15\n"
    table += f"13,,{LOSS},83,pvc,meter Kv 40,15%\n"
    lines = client.post(f"{PIPES}?method=colebrook", data=table).text.splitlines()
    assert float(lines[2].split(",")[7]) == pytest.approx(LOSS)
    assert float(lines[3].split(",")[11]) == pytest.approx(0.057)
    assert as_json(client, table, PIPES, method="colebrook")["errors"] == []


def network(**more):
    return {
        "sources": [{"id": "s", "elevation": "30 m"}],
        "nodes": [{"id": "n", "elevation": "0 m", "demand": "13 m3/h"}],
        "method": "colebrook",
    } | more


def test_in_a_network():
    result = weisbach.network(network(pipes=[link("p", "s", "n", **PIPE, **BOTH)]))
    assert result.shifts[0].links[0].head_loss_m == pytest.approx(LOSS)
    for kind, given in (("throttle", {"cv": 46}), ("check", {"kv": 46 / 1.1561})):
        valve = link("v", "s", "n", type=kind, diameter="50 mm", **given)
        found = weisbach.network(network(valves=[valve])).shifts[0].links[0]
        by_peer = Cv_to_K(46, 0.05) * found.velocity_m_s**2 / (2 * 9.80665)
        assert found.head_loss_m == pytest.approx(by_peer, rel=2e-3)


@pytest.mark.parametrize("split", [False, True])
def test_a_design_keeps_a_device_s_loss_whatever_the_size(split):
    pipe = link("p", "s", "n", length="83 m", material="pvc", **BOTH)
    choices = [{"diameter": f"{bore} mm", "price_per_m": bore} for bore in (50, 57, 64, 150)]

    def design(spare):
        limit = f"{30 - LOSS - spare} m"
        return weisbach.design(
            network=network(pipes=[pipe]), choices=choices, min_head=limit, split=split
        )

    assert max(each.diameter_m for each in design(0.02).pipes) == 0.057
    tight = design(-0.2)
    assert max(each.diameter_m for each in tight.pipes) == 0.064
    assert tight.passes
    if split:
        assert tight.solution.checks.min_head.value == pytest.approx(30 - LOSS + 0.2, abs=0.02)


@pytest.mark.parametrize(
    ("field", "text", "same"),
    [
        ("flow", "13 kL/h", "13 m3/h"),
        ("flow", "13 mc/h", "13 m3/h"),
        ("flow", "3.5 dm³/s", "3.5 L/s"),
        ("flow", "0.1 ac-in/h", "10.27901531 m3/h"),
        ("flow", "1,500 gph", "25 gpm"),
        ("length", "300 LF", "91.44 m"),
        ("length", "1,320 ft", "402.336 m"),
        ("fixed_loss", "0.05 N/mm²", "0.5 bar"),
        ("fixed_loss", "50 kN/m²", "0.5 bar"),
    ],
)
def test_the_trade_s_other_units(field, text, same):
    first, second = (
        weisbach.pipe_head_loss(**PIPE | FLOW | {field: each}) for each in (text, same)
    )
    assert (first.head_loss_m, codes(first)) == (pytest.approx(second.head_loss_m), [])


def test_a_point_that_may_mark_thousands_warns_on_any_quantity():
    assert "ambiguous_number" in codes(weisbach.pipe_head_loss(**PIPE, flow="20.808 l/h"))
    with refused("length", ""):
        weisbach.pipe_head_loss(**PIPE | {"length": "5 ft 100 in"}, **FLOW)
