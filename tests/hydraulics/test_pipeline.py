import math

import pytest
from fluids.atmosphere import ATMOSPHERE_1976
from iapws import IAPWS95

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
    assert [place.id for place in result.warnings[0].places] == ["1"]
    assert f"A pump head of {12 + FIRST:.4g} m" in result.warnings[0].message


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


def with_hydrant(**hydrant):
    return LINE | {
        "segments": [SEGMENTS[0] | {"rise": "25 m"} | hydrant, SEGMENTS[1] | {"rise": "-40 m"}]
    }


def test_a_hydrant_with_less_head_than_the_outlet_is_warned_of():
    result = weisbach.pipeline(outlet_head="40 m", **with_hydrant())
    assert result.nodes[1].pressure_head_m == pytest.approx(SECOND)
    assert (codes(result), result.governing_node) == (["low_draw_off_head"], 2)


@pytest.mark.parametrize("outlet", [{"outlet_head": "30 m"}, {}])
def test_the_pump_is_sized_for_the_node_that_governs(outlet):
    result = weisbach.pipeline(**with_hydrant(min_head="294.1995 kPa", name="hydrant"), **outlet)
    assert result.pump_head_m == pytest.approx(30 + 25 + FIRST)
    assert (result.governing_node, result.nodes[1].name, codes(result)) == (1, "hydrant", [])
    assert result.nodes[1].min_head_m == pytest.approx(30)
    assert result.outlet_head_m == pytest.approx(70 - SECOND)


def test_the_last_node_takes_the_higher_of_its_two_heads():
    for own, outlet in ((10, 20), (20, 10)):
        segments = [SEGMENTS[0], SEGMENTS[1] | {"min_head": f"{own} m"}]
        result = weisbach.pipeline(**LINE | {"segments": segments}, outlet_head=f"{outlet} m")
        assert result.outlet_head_m == pytest.approx(20)


def test_without_a_pump_a_node_below_its_least_head_says_what_it_would_take():
    result = weisbach.pipeline(inlet_head="50 m", **with_hydrant(min_head="30 m", name="H1"))
    [warning] = result.warnings
    assert (warning.code, result.pump_head_m) == ("below_min_head", None)
    assert (
        f"below the minimum of 30 m. An inlet head of {55 + FIRST:.4g} m is needed"
        in warning.message
    )


SUCTION = {"diameter": "80 mm", "length": "8 m", "roughness": "0.15 mm", "rise": "4 m"}


@pytest.mark.parametrize(("celsius", "altitude"), [(20, 0), (35, 1200), (5, 3500), (60, -300)])
def test_npsh_available_against_iapws_and_the_standard_atmosphere(celsius, altitude):
    water = IAPWS95(T=273.15 + celsius, P=0.101325)
    vapour, air = 1e6 * IAPWS95(T=273.15 + celsius, x=0).P, ATMOSPHERE_1976(altitude).P
    f = moody_chart(4 * 0.007 / (math.pi * 0.08 * water.nu), 0.15 / 80)
    loss = darcy_weisbach(f + 2 * 0.08 / 8, 8, 0.08, 0.007)
    result = weisbach.pipeline(
        **LINE | {"fluid": {"temperature": f"{celsius} °C"}},
        suction=[SUCTION | {"minor_loss_coefficient": 2}],
        altitude=f"{altitude} m",
        inlet_head="1 m",
        outlet_head="20 m",
    )
    suction = result.suction
    assert (suction.air_pressure_pa, suction.vapour_pressure_pa) == pytest.approx(
        (air, vapour), 5e-4
    )
    assert (suction.head_m, suction.lift_m, suction.head_loss_m) == pytest.approx(
        (-3 - loss, 4, loss), 1e-4
    )
    expected = (air - vapour) / (water.rho * GRAVITY) - 3 - loss
    assert result.npsh_available_m == pytest.approx(expected, abs=0.003)
    assert result.pump_head_m == pytest.approx(3 + loss + 10 + result.head_loss_m + 20, 1e-5)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"inlet_head": "-12 m"}, ["below_vapour_pressure"]),
        ({"inlet_head": "-6.9 m"}, []),
        ({"inlet_head": "-7.3 m"}, ["low_npsh"]),
        ({"inlet_head": "-7.3 m", "altitude": "3000 m"}, ["below_vapour_pressure"]),
        ({"inlet_head": "-7.3 m", "npsh_required": "2.2 m"}, []),
        ({"inlet_head": "-7.3 m", "npsh_required": "2.4 m"}, ["low_npsh"]),
        ({"inlet_head": "-3 m", "vapour_pressure": "80 kPa"}, ["below_vapour_pressure"]),
        ({"suction": [SUCTION], "fluid": LINE["fluid"]}, ["vapour_pressure_assumed"]),
        (
            {"suction": [SUCTION | {"length": "20 m", "rise": f"{z} m"} for z in (11, -9)]},
            ["below_vapour_pressure"],
        ),
    ],
)
def test_what_the_air_cannot_lift_is_warned_of(fields, expected):
    line = LINE | {"fluid": None, "outlet_head": "20 m"}
    assert codes(weisbach.pipeline(**line | fields)) == expected


def test_a_crest_that_boils_is_warned_of_without_a_pump():
    result = weisbach.pipeline(inlet_head="20 m", **with_hydrant())
    assert codes(result) == ["negative_pressure", "below_vapour_pressure"]
    assert f"inlet head of {25 + FIRST:.4g} m would prevent this" in result.warnings[0].message
