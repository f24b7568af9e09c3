import math
import re

import numpy as np
import pytest

import weisbach
from tests.hydraulics.test_lateral import EMITTER, L_H, assert_balanced, solve
from tests.support.checks import codes, refused
from tests.support.oracles import darcy_weisbach, moody_chart


def walk_back(count, end_head, diameter, slope=0.0):
    """Emitter by emitter from the end: the inlet's head, and the emitters' flows."""
    head, flows = end_head, []
    for _ in range(count):
        flows.append(2 * L_H * math.sqrt(head / 10))
        flow = sum(flows)
        f = moody_chart(4 * flow / (math.pi * diameter * 1.0034e-6), 8.116e-6 / diameter)
        head += darcy_weisbach(f, 0.5, diameter, flow) + 0.5 * slope
    return head, flows


@pytest.mark.parametrize(
    ("fields", "count"),
    [
        ({"length": "80 m"}, 160),
        ({"length": "80.4 m"}, 160),
        ({"length": "80 m", "first_emitter_distance": "0 m"}, 161),
        ({"length": "300 ft", "spacing": "12 in"}, 300),
        ({"length": "0.9 m", "spacing": "0.3 m"}, 3),
    ],
)
def test_a_length_in_place_of_a_count(fields, count):
    assert solve(emitter_count=None, **fields).emitter_count == count


def test_sections_by_size_and_length():
    sections = [
        {"size": "drip tube 20 x 1.2", "length": "30 m"},
        {"diameter": "13.6 mm", "length": "50 m"},
    ]
    result = solve(diameter=None, emitter_count=None, sections=sections)
    assert [(each.diameter_m, each.emitter_count) for each in result.sections] == [
        (0.0176, 60),
        (pytest.approx(0.0136), 100),
    ]
    assert_balanced(result, np.repeat([0.0176, 0.0136], [60, 100]))


def test_a_section_may_have_its_own_wall():
    sections = [{"diameter": "20 mm", "material": "GI", "emitter_count": 1}, {"diameter": "20 mm"}]
    emitter = {"flow": "300 L/h", "exponent": 0}
    fields = {"diameter": None, "emitter_count": 2, "spacing": "10 m", "method": "colebrook"}
    result = solve(emitter=emitter, sections=sections, **fields)
    expected = sum(
        darcy_weisbach(moody_chart(4 * q / (math.pi * 0.02 * 1.0034e-6), e / 20), 10, 0.02, q)
        for q, e in ((600 * L_H, 0.15), (300 * L_H, 0.008116))
    )
    assert result.head_loss_m == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("emitter", "l_h"),
    [
        ({"flow": "500 L/h per 100 m", "head": "12 m"}, 2.5),
        ({"flow": "0.45 gpm/100 ft", "head": "12 m"}, 0.45 * 227.1247 * 0.5 / 30.48),
        ({"k": 0.7, "flow_unit": "L/h", "head_unit": "m"}, 0.7 * 12**0.46),
        ({"k": 0.25, "flow_unit": "L/h", "head_unit": "kPa"}, 0.25 * (12 * 9.78907) ** 0.46),
        ({"k": 0.2, "flow_unit": "gph", "head_unit": "psi"}, 0.757082 * (12 * 1.419785) ** 0.46),
    ],
)
def test_tape_and_k_and_x(emitter, l_h):
    line = {"size": "16 x 1.2 drip", "spacing": "0.5 m", "emitter_count": 1, "end_head": "12 m"}
    result = weisbach.lateral(**line, emitter={"x": 0.46, **emitter})
    assert result.inlet_flow_m3_s / L_H == pytest.approx(l_h, rel=1e-4)


def test_a_riser_costs_its_height_at_every_emitter():
    raised, level = solve(inlet_head="13.5 m", riser_height="1.5 m", slope=0.01), solve(slope=0.01)
    assert raised.profile.head_m == pytest.approx(level.profile.head_m)
    assert raised.profile.elevation_m == level.profile.elevation_m
    assert raised.head_loss_m == pytest.approx(level.head_loss_m)


@pytest.mark.parametrize("slope", [0, 0.02, -0.03])
def test_a_head_at_the_end(slope):
    head, flows = walk_back(160, 9, 0.0136, slope)
    result = solve(inlet_head=None, end_head="9 m", slope=slope, method="auto", basis="colebrook")
    assert result.end_head_m == pytest.approx(9, abs=1e-8)
    assert result.inlet_head_m == pytest.approx(head, rel=2e-3)
    assert result.inlet_flow_m3_s == pytest.approx(sum(flows), rel=1e-3)
    assert result.head_loss_m == pytest.approx(head - 9 - 80 * slope, rel=0.01)


def test_the_longest_line_for_a_head_at_the_end():
    flows = walk_back(300, 9, 0.0136)[1]
    expected = sum(flows[0] / flow >= 0.9 for flow in flows)
    fields = {"inlet_head": None, "end_head": "9 m", "method": "auto", "basis": "colebrook"}
    result = solve(weisbach.longest_lateral, **fields)
    assert (result.emitter_count, result.end_head_m) == (expected, pytest.approx(9))
    assert result.inlet_head_m == pytest.approx(walk_back(expected, 9, 0.0136)[0], rel=1e-3)


def test_the_longest_line_keeps_its_own_warnings():
    result = solve(weisbach.longest_lateral, emitter={"exponent": 0}, hazen_williams_c=100)
    assert set(codes(result)) == {"hazen_williams_disagrees", "min_head_assumed"}


def test_a_steep_fall_alone_feeds_compensating_emitters():
    emitter = {"exponent": 0, "min_head": "2 m"}
    line = {"inlet_head": None, "mean_flow": "2 L/h", "first_emitter_distance": "30 m"}
    assert solve(emitter=emitter, slope="-10 %", emitter_count=20, **line).inlet_head_m == 0
    with refused("emitter.min_head", "the flow is the same at any pressure"):
        solve(emitter={"exponent": 0}, **line)


def test_a_c_that_disagrees_says_by_how_much():
    flows = np.cumsum(walk_back(160, 9, 0.0136)[1])
    by_c = (10.667 * 0.5 * (flows / 100) ** 1.852 / 0.0136**4.871).sum()
    excess = 100 * (by_c / (walk_back(160, 9, 0.0136)[0] - 9) - 1)
    fields = {"inlet_head": None, "end_head": "9 m", "method": "auto", "basis": "colebrook"}
    [warning] = solve(hazen_williams_c=100, **fields).warnings
    assert float(re.search(r"([\d.]+) % more", warning.message)[1]) == pytest.approx(
        excess, abs=1.5
    )


@pytest.mark.parametrize(("typed", "slope"), [("-2 %", -0.02), ("20%", 0.2), ("1 ft/100 ft", 0.01)])
def test_a_slope_with_its_unit_is_never_suspicious(typed, slope):
    result = solve(slope=typed, emitter_count=20)
    assert result.profile.elevation_m[-1] == pytest.approx(10 * slope)
    assert "suspicious_slope" not in codes(result)


@pytest.mark.parametrize(
    ("limit", "value", "measure"),
    [
        (None, 10, lambda each: each.uniformity.flow_variation_percent),
        ("max_flow_variation_percent", 2, lambda each: each.uniformity.flow_variation_percent),
        ("max_pressure_variation_percent", 45, lambda r: r.uniformity.pressure_variation_percent),
        ("max_head_loss", "0.2 m", lambda each: each.head_loss_m),
        ("max_velocity", "0.5 m/s", lambda each: each.max_velocity_m_s),
    ],
)
def test_the_smallest_bore_of_a_series_that_meets_a_limit(limit, value, measure):
    line = {"diameter": None, "material": None, "emitter_count": 250}
    picked = solve(**line, series="PE40 PN 4", **({limit: value} if limit else {}))
    each = [solve(**line, size=f"{mm} mm PE40 PN 4") for mm in (12, 16, 20, 25, 32)]
    first = next(one for one in each if measure(one) <= float(str(value).split()[0]))
    assert first is not each[0]
    assert first.size
    assert (picked.size, picked.end_head_m) == (first.size, first.end_head_m)


def test_a_lateral_s_rating_and_formula_are_checked():
    tube = {"diameter": None, "material": None, "size": "drip tube 16 x 1.2"}
    assert codes(solve(**tube, inlet_head="29 m")) == []
    assert codes(solve(**tube, inlet_head="31 m")) == ["above_pressure_rating"]
    [warning] = solve(**tube, inlet_head="29 m", max_rating_percent=72).warnings
    assert "is rated for 21.6" in warning.message  # of its 30 m
    assert "72 % of its rating" in warning.message
    assert codes(solve(hazen_williams_c=100)) == ["hazen_williams_disagrees"]
    assert codes(solve(material=None, hazen_williams_c=160)) == ["far_from_baseline"]
    assert "hazen_williams_out_of_range" in codes(solve(emitter_count=40, formula="hazen_williams"))


@pytest.mark.parametrize(
    ("changes", "field", "fix"),
    [
        ({"length": "80 m"}, "length", "not both"),
        ({"length": "0.1 m", "emitter_count": None}, "length", "has 0 emitters"),
        ({"end_head": "9 m"}, "end_head", "not both"),
        (
            {"end_head": "1 m", "inlet_head": None, "slope": -0.1},
            "end_head",
            "downhill slope alone",
        ),
        ({"max_head_loss": "1 m"}, "max_head_loss", "`series`"),
        ({"diameter": None, "available_diameters": ["6 mm"]}, "available_diameters", "flow varies"),
        ({"emitter": {"k": 0.6}}, "emitter.k", "not both"),
        ({"emitter": {"flow": None, "k": 0.6}}, "emitter.flow_unit", "is missing"),
        ({"emitter": {"head_unit": "m"}}, "emitter.head_unit", "is for `k`"),
        ({"emitter": {"head": None}}, "emitter.head", "is missing"),
    ],
)
def test_refusals(changes, field, fix):
    with refused(field, fix):
        solve(**changes)


def test_us_units_on_the_command_line(cli):
    line = ["--size", "drip 16x1.2", "--spacing", "2 ft", "--length", "200 ft", "--slope", "-1 %"]
    emitter = [f"--emitter-{name.replace('_', '-')}={value}" for name, value in EMITTER.items()]
    text = cli("lateral", *line, *emitter, "--end-head", "15 psi", "--units", "us").stdout
    assert "100 over 200 ft" in text
    assert "End pressure        15.00 psi" in text
    pipe = ["--flow", "50 gpm", "--size", "2 in PVC Sch 40", "--length", "100'", "--units", "us"]
    text = cli("pipe", *pipe, "--formula", "hazen_williams", "--hazen-williams-c", "150").stdout
    # 0.2083 (100/C)^1.852 gpm^1.852 / inches^4.8655, the trade's own form, gives 4.03 ft.
    assert float(text.split()[2]) == pytest.approx(4.03, rel=0.02)
    assert "bore 2.0669 in, outside 2.3752 in, rated 280 psi" in text
