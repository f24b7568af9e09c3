import math

import pytest

import weisbach
from tests.support.checks import codes, refused
from tests.support.oracles import GRAVITY, darcy_weisbach, moody_chart

SEGMENTS = [
    {
        "diameter": "80 mm",
        "length": "300 m",
        "roughness": "0.15 mm",
        "rise": "12 m",
        "draw_off": "4 L/s",
    },
    {
        "diameter": "50 mm",
        "length": "100 m",
        "material": "pvc",
        "rise": "-2 m",
        "fittings": ["globe_valve"],
    },
]
LINE = {
    "segments": SEGMENTS,
    "flow": "7 L/s",
    "fluid": {"kinematic_viscosity": "1 cSt", "density": "1000 kg/m3"},
    "method": "colebrook",
}


def by_hand(flow, diameter, length, roughness, k=0):
    f = moody_chart(4 * flow / (math.pi * diameter * 1e-6), roughness / diameter)
    return darcy_weisbach(f + k * diameter / length, length, diameter, flow)


FIRST, SECOND = by_hand(0.007, 0.08, 300, 1.5e-4), by_hand(0.003, 0.05, 100, 1.5e-6, 10)


def test_the_pump_lifts_from_the_suction_to_the_required_outlet_pressure():
    result = weisbach.pipeline(
        inlet_head="-3 m", outlet_head="196.133 kPa", pump_efficiency=0.7, **LINE
    )
    pump = 3 + 10 + FIRST + SECOND + 20
    assert result.pump_head_m == pytest.approx(pump)
    assert result.hydraulic_power_w == pytest.approx(1000 * GRAVITY * 0.007 * pump)
    assert result.shaft_power_w == pytest.approx(result.hydraulic_power_w / 0.7)
    heads = [pump - 3, 20 + SECOND - 2, 20]
    assert [node.pressure_head_m for node in result.nodes] == pytest.approx(heads)
    assert [node.pressure_pa for node in result.nodes] == pytest.approx(
        [9806.65 * h for h in heads]
    )
    assert [node.cumulative_loss_m for node in result.nodes] == pytest.approx(
        [0, FIRST, FIRST + SECOND]
    )
    assert (result.outlet_flow_m3_s, codes(result)) == (pytest.approx(0.003), [])


def test_without_a_pump_the_pressures_follow_from_the_inlet():
    result = weisbach.pipeline(inlet_head="40 m", **LINE)
    assert (result.pump_head_m, result.hydraulic_power_w) == (None, None)
    assert result.outlet_head_m == pytest.approx(40 - 10 - FIRST - SECOND)


def test_negative_pressure_on_a_crest_is_warned_of():
    downhill = [SEGMENTS[0], SEGMENTS[1] | {"rise": "-15 m"}]
    result = weisbach.pipeline(outlet_head="0 m", **LINE | {"segments": downhill})
    assert result.nodes[1].pressure_head_m == pytest.approx(SECOND - 15)
    assert codes(result) == ["negative_pressure"]
    assert "node(s) 1," in result.warnings[0].message


def test_more_head_than_needed_needs_no_pump():
    result = weisbach.pipeline(inlet_head="90 m", outlet_head="10 m", **LINE)
    assert (result.pump_head_m, codes(result)) == (0, ["no_pump_needed"])


def test_the_flow_is_the_sum_of_the_draw_offs_unless_given():
    result = weisbach.pipeline(segments=SEGMENTS, outlet_head="10 m")
    assert [each.flow_m3_s for each in result.segments] == [0.004, 0]


@pytest.mark.parametrize(
    ("changes", "field", "fix"),
    [
        ({"flow": "3 L/s"}, "segments.0.draw_off", "give at least that `flow`"),
        ({"segments": [SEGMENTS[0] | {"rise": "301 m"}]}, "segments.0.rise", "check the units"),
        (
            {"segments": [SEGMENTS[1], SEGMENTS[0] | {"roughness": "1 m"}]},
            "segments.1.roughness",
            "bore",
        ),
        ({"segments": []}, "segments", "1 to 1000"),
        ({"segments": SEGMENTS * 501}, "segments", "1 to 1000"),
        ({"pump_efficiency": 70}, "pump_efficiency", "such as 0.7"),
        ({"outlet_head": None}, "outlet_head", "is missing"),
    ],
)
def test_refusals(changes, field, fix):
    with refused(field, fix):
        weisbach.pipeline(**LINE | {"outlet_head": "10 m"} | changes)
