import math

import numpy as np
import pytest

import weisbach
from tests.support import epanet
from tests.support.checks import codes, refused
from tests.support.oracles import GRAVITY, darcy_weisbach, log_uniform, moody_chart

L_H = 1 / 3.6e6
EMITTER = {"flow": "2 L/h", "head": "10 m", "exponent": 0.5, "loss_coefficient": 0}
DRIP = {"diameter": "13.6 mm", "material": "lldpe", "spacing": "0.5 m", "inlet_head": "12 m"}


def solve(function=weisbach.lateral, emitter=None, **changes):
    fields = DRIP | {"emitter": EMITTER | (emitter or {})} | changes
    if function is weisbach.lateral:
        fields.setdefault("emitter_count", 160)
    return function(**{name: value for name, value in fields.items() if value is not None})


def assert_balanced(result, diameters, k=0.0, extra_length=0.0):
    """Walks the line with the friction factor alone, segment by segment."""
    profile, diameters = result.profile, np.broadcast_to(diameters, result.emitter_count)
    flows = np.cumsum(profile.emitter_flow_m3_s[::-1])[::-1]
    reynolds = 4 * flows / (math.pi * diameters * result.fluid.kinematic_viscosity_m2_s)
    f = weisbach.friction_factor(
        np.maximum(reynolds, 1e-99), result.roughness_m / diameters, result.method
    )
    lengths = np.diff(profile.distance_m, prepend=0) + extra_length
    losses = darcy_weisbach(f * lengths + k * diameters, 1, diameters, flows)
    heads = result.inlet_head_m - losses.cumsum() - profile.elevation_m
    np.testing.assert_allclose(
        profile.head_m, heads, atol=1e-7 * max(result.inlet_head_m, *np.abs(heads))
    )
    assert math.fsum(profile.emitter_flow_m3_s) == pytest.approx(result.inlet_flow_m3_s, rel=1e-12)
    assert min(profile.emitter_flow_m3_s) >= 0


@pytest.mark.parametrize(
    ("line", "flow_l_h", "end_head", "min_head"),
    [  # as EPANET 2.3.5 solved them
        ((13.6, 0.008116, 200, 0.5, 0, 12, 2, 10, 0.5, 0), 402.8, 9.513, 9.513),
        ((16.81, 0.008116, 400, 0.4, -0.02, 10, 1.6, 10, 0.46, 0.2), 603.81, 9.427, 8.368),
        ((13.12, 0.008116, 150, 0.5, 0.02, 15, 4, 10, 0.5, 0.3), 603.02, 8.093, 8.093),
        ((72.05, 0.003334, 20, 12, 0, 35, 1500, 30, 0.5, 0), 30710.46, 30.308, 30.308),
        ((22.2, 0.008116, 1000, 0.3, 0, 8, 0.8, 5.6, 0.55, 0.05), 826.7, 5.266, 5.266),
    ],
)
def test_five_laterals_within_0_1_percent_of_epanet(line, flow_l_h, end_head, min_head):
    result = weisbach.lateral(**epanet.Lateral(*line).request())
    ours = result.inlet_flow_m3_s / L_H, result.end_head_m, result.min_head_m
    assert ours == pytest.approx((flow_l_h, end_head, min_head), rel=1e-3)


@pytest.mark.parametrize("seed", range(25))
def test_random_laterals_against_epanet_itself(seed):
    random = np.random.default_rng(seed)
    count, diameter = int(random.integers(5, 400)), log_uniform(random, 12, 80)
    flow_l_h = random.uniform(0.2, 1.2) * math.pi * diameter**2 * 0.9 / count
    line = epanet.Lateral(
        diameter_mm=diameter,
        roughness_mm=log_uniform(random, 0.001, 0.1),
        emitters=count,
        spacing_m=random.uniform(30, 120) / count,
        slope=random.uniform(-0.04, 0.03),
        inlet_head_m=random.uniform(12, 35),
        nominal_flow_l_h=flow_l_h,
        nominal_head_m=20,
        exponent=random.uniform(0.3, 0.8),
        loss_coefficient=random.uniform(0, 0.4),
    )
    result, (flow, heads) = weisbach.lateral(**line.request()), epanet.solve(line)
    assert result.inlet_flow_m3_s == pytest.approx(flow, rel=1e-3)
    assert result.profile.head_m == pytest.approx(heads, rel=1e-3)


@pytest.mark.parametrize(
    ("method", "power", "emitter_flow"),
    [("hagen_poiseuille", 1, 1), ("blasius_1913", 1.75, 8), ("von_karman", 2, 8)],
)
@pytest.mark.parametrize("count", [1, 2, 10, 50])
def test_equal_outlets_give_christiansens_f(method, power, emitter_flow, count):
    emitter = {"flow": f"{emitter_flow} L/h", "exponent": 0}
    result = solve(emitter=emitter, emitter_count=count, method=method)
    pipe = {"diameter": "13.6 mm", "material": "lldpe", "length": f"{count / 2} m"}
    undivided = weisbach.pipe_head_loss(flow=f"{count * emitter_flow} L/h", method=method, **pipe)
    factor = sum(i**power for i in range(1, count + 1)) / count ** (power + 1)
    assert result.head_loss_m == pytest.approx(factor * undivided.head_loss_m, rel=1e-5)


def test_stepped_bores_a_profile_a_lead_in_and_barbs():
    ground = [
        {"distance": f"{d} m", "elevation": f"{z} m"} for d, z in ((0, 100), (40, 102), (140, 97))
    ]
    result = solve(
        diameter=None,
        sections=[{"diameter": "20 mm", "emitter_count": 90}, {"diameter": "13.6 mm"}],
        emitter_count=201,
        first_emitter_distance="10 m",
        elevation_profile=ground,
        emitter={"equivalent_length": "0.15 m"},
    )
    assert_balanced(result, [0.02] * 90 + [0.0136] * 111, extra_length=0.15)
    assert (result.method, result.length_m) == ("continuous", 110)
    assert result.profile.elevation_m[::100] == pytest.approx([0.5, 1, -1.5])
    law = 2 * L_H * np.sqrt(np.array(result.profile.head_m) / 10)
    np.testing.assert_allclose(result.profile.emitter_flow_m3_s, law)


def test_uniformity_of_known_flows():
    # A huge bore loses nothing, so the heads are 16, 12, 8 and 4 m, and the flows 4, 3, 2 and 1.
    emitter = {
        "flow": "4 L/h",
        "head": "16 m",
        "exponent": 1,
        "variation_coefficient": 0.1,
        "per_plant": 4,
        "loss_coefficient": 0,
    }
    result = solve(
        diameter="2 m",
        emitter_count=4,
        spacing="8 m",
        slope=0.5,
        inlet_head="20 m",
        emitter=emitter,
    )
    found = result.uniformity
    assert (found.flow_variation_percent, found.pressure_variation_percent) == pytest.approx(
        (75, 75)
    )
    assert (found.cu_percent, found.du_percent) == pytest.approx((60, 40))
    assert found.eu_percent == pytest.approx(40 * (1 - 1.27 * 0.1 / 2))
    assert codes(result) == ["high_flow_variation", "suspicious_slope"]


def test_compensating_emitters_regulate_down_to_their_minimum_head():
    result = solve(emitter={"exponent": 0, "min_head": "7 m"}, emitter_count=320)
    heads, flows = np.array(result.profile.head_m), np.array(result.profile.emitter_flow_m3_s)
    np.testing.assert_allclose(flows, 2 * L_H * np.sqrt(np.minimum(heads / 7, 1)))
    assert "below_min_head" in codes(result)
    assert_balanced(result, 0.0136)


def test_an_emitter_without_pressure_gives_nothing():
    result = solve(slope=0.2, inlet_head="5.05 m")
    heads, flows = np.array(result.profile.head_m), np.array(result.profile.emitter_flow_m3_s)
    assert result.dry_emitter_count == (heads <= 0).sum() == (flows == 0).sum() == 110
    assert "dry_emitters" in codes(result)
    assert_balanced(result, 0.0136)


def test_a_wholly_dry_line():
    result = solve(inlet_head="0 m")
    assert (result.inlet_flow_m3_s, result.uniformity, codes(result)) == (0, None, ["dry_emitters"])


def test_flow_over_a_crest_is_warned_of():
    ground = [{"distance": f"{d} m", "elevation": f"{z} m"} for d, z in ((0, 0), (40, 14), (80, 0))]
    assert "negative_pressure" in codes(solve(elevation_profile=ground))


@pytest.mark.parametrize("seed", range(40))
def test_absurdly_long_or_steep_lines_converge(seed):
    random = np.random.default_rng(seed)
    diameter, k = log_uniform(random, 0.004, 0.05), float(random.choice([0, 0.5]))
    result = solve(
        diameter=f"{diameter} m",
        emitter_count=20_000 if seed < 3 else int(log_uniform(random, 1, 5000)),
        spacing=f"{log_uniform(random, 0.1, 10)} m",
        slope=float(random.choice([0, 1, -1]) * log_uniform(random, 1e-4, 1)),
        inlet_head=f"{log_uniform(random, 0.1, 300)} m",
        emitter={
            "flow": f"{log_uniform(random, 0.5, 500)} L/h",
            "exponent": float(random.choice([0, 0.05, 0.5, 1])),
            "loss_coefficient": k,
        },
    )
    assert_balanced(result, diameter, k)


def test_a_line_that_does_not_converge_gets_an_error_and_no_answer(monkeypatch):
    for name in ("_DIRECT_STEPS", "_STAGE_STEPS"):
        monkeypatch.setattr(f"weisbach.hydraulics.laterals.solver.{name}", 1)
    with refused("method", "did not converge"):
        solve(emitter_count=2000)


def test_a_method_with_jumps_drives_a_lateral_too():
    result = solve(method="auto")
    assert_balanced(result, 0.0136)
    assert result.inlet_flow_m3_s == pytest.approx(solve().inlet_flow_m3_s, rel=0.005)


@pytest.mark.parametrize("slope", [0, 0.03, -0.03])
def test_the_inlet_head_for_a_mean_flow(slope):
    result = solve(inlet_head=None, mean_flow="2.2 L/h", slope=slope)
    again = solve(inlet_head=f"{result.inlet_head_m} m", slope=slope)
    assert again.inlet_flow_m3_s == pytest.approx(160 * 2.2 * L_H, rel=1e-9, abs=0)


def test_compensating_emitters_need_just_their_minimum_head_at_the_worst_place():
    result = solve(inlet_head=None, mean_flow="2 L/h", emitter={"exponent": 0, "min_head": "5 m"})
    assert (result.min_head_m, codes(result)) == (pytest.approx(5), [])


def variations(counts, **fields):
    return [solve(emitter_count=n, **fields).uniformity.flow_variation_percent for n in counts]


@pytest.mark.parametrize(
    ("slope", "limit"), [(0, 10), (0.02, 10), (-0.02, 5), (-0.05, 10), (-0.06, 10)]
)
def test_the_longest_lateral_agrees_with_trying_every_length(slope, limit):
    fields = {"slope": slope, "spacing": "1 m", "emitter": {"flow": "4 L/h"}}
    fitting = [n for n, each in enumerate(variations(range(1, 251), **fields), 1) if each <= limit]
    result = solve(weisbach.longest_lateral, max_flow_variation_percent=limit, **fields)
    assert result.emitter_count == fitting[-1] < 250


def test_downhill_a_longer_line_can_fit_where_a_shorter_one_does_not():
    # Short lines gain too much on the steep start; longer ones lose that gain to friction.
    ground = [
        {"distance": f"{d} m", "elevation": f"{z} m"} for d, z in ((0, 0), (30, -3.2), (300, -5))
    ]
    fields = {"elevation_profile": ground, "spacing": "1 m", "emitter": {"flow": "4 L/h"}}
    fitting = [n for n, each in enumerate(variations(range(1, 251), **fields), 1) if each <= 10]
    result = solve(weisbach.longest_lateral, **fields)
    assert result.emitter_count == fitting[-1] > len(fitting) + 10
    assert "shorter_lines_exceed_limit" in codes(result)


def test_the_search_says_when_it_stops_at_the_profiles_end():
    ground = [{"distance": f"{d} m", "elevation": "0 m"} for d in (0, 20)]
    result = solve(weisbach.longest_lateral, elevation_profile=ground)
    assert (result.emitter_count, "length_capped" in codes(result)) == (40, True)


def test_a_barb_adds_k_velocity_heads():
    emitter = {"flow": "500 L/h", "exponent": 0}
    plain, barbed = (
        solve(emitter_count=1, emitter=emitter | {"loss_coefficient": k}) for k in (0, 2)
    )
    velocity = 500 * L_H / (math.pi * 0.0068**2)
    assert barbed.head_loss_m - plain.head_loss_m == pytest.approx(velocity**2 / GRAVITY)


SHORT_GROUND = [{"distance": f"{d} m", "elevation": "0 m"} for d in (0, 20)]


@pytest.mark.parametrize(
    ("changes", "field", "fix"),
    [
        ({"emitter_count": 20_001}, "emitter_count", "1 to 20000"),
        ({"emitter_count": 1.5}, "emitter_count", "whole number"),
        ({"slope": 2}, "slope", "-0.02 is 2 % downhill"),
        ({"mean_flow": "2 L/h"}, "mean_flow", "not both"),
        ({"inlet_head": None, "mean_flow": "2 m3/h"}, "mean_flow", "flow of one emitter"),
        (
            {"inlet_head": None, "mean_flow": "0.1 L/h", "slope": -0.5},
            "mean_flow",
            "the downhill slope alone",
        ),
        (
            {"inlet_head": None, "mean_flow": "3 L/h", "emitter": {"exponent": 0}},
            "mean_flow",
            "lower it",
        ),
        ({"elevation_profile": SHORT_GROUND}, "elevation_profile", "extend it"),
        ({"elevation_profile": SHORT_GROUND[::-1]}, "elevation_profile.0.distance", '"0 m"'),
        (
            {"diameter": None, "sections": [{"diameter": "16 mm", "emitter_count": 9}]},
            "sections",
            "add up",
        ),
        ({"emitter": {"min_head": "11 m"}}, "emitter.min_head", "above `head`"),
        ({"emitter": {"flow": 2}}, "emitter.flow", '"2 L/h"'),
    ],
)
def test_refusals(changes, field, fix):
    with refused(field, fix):
        solve(**changes)


COMPENSATING = {"exponent": 0}


def heads_of_equal_outlets(count, inlet_head, slope=0.0):
    """13.6 mm, 2 L/h every 0.5 m, by plain sums."""
    flows = 2 * L_H * np.arange(count, 0, -1)
    reynolds = 4 * flows / (math.pi * 0.0136 * 1.0034e-6)
    f = weisbach.friction_factor(reynolds, 0.008116 / 13.6, "continuous")
    return inlet_head - (darcy_weisbach(f, 0.5, 0.0136, flows) + 0.5 * slope).cumsum()


@pytest.mark.parametrize(
    ("given", "warned"), [({"min_head": "5 m"}, []), ({}, ["min_head_assumed"])]
)
def test_the_longest_compensating_line_keeps_every_emitter_at_its_least_head(given, warned):
    result = solve(weisbach.longest_lateral, COMPENSATING | given, inlet_head="20 m")
    assert (result.emitter_count, codes(result)) == (381, warned)
    assert heads_of_equal_outlets(381, 20).min() >= 5 > heads_of_equal_outlets(382, 20).min()
    assert all("5 m" in warning.message for warning in result.warnings)


def test_downhill_the_most_head_limits_the_length():
    emitter = COMPENSATING | {"min_head": "5 m", "max_head": "14 m"}
    fitting = [
        count
        for count in range(1, 600)
        if (heads := heads_of_equal_outlets(count, 12, -0.1)).min() >= 5 and heads.max() <= 14
    ]
    result = solve(weisbach.longest_lateral, emitter, slope=-0.1)
    assert result.emitter_count == fitting[-1]
    assert "above_max_head" in codes(solve(emitter=emitter, slope=-0.1, emitter_count=100))


@pytest.mark.parametrize(
    ("emitter", "count", "warned"),
    [({"exponent": 0}, 381, False), ({"exponent": 0}, 382, True), ({"exponent": 0.08}, 420, True)],
)
def test_a_fixed_compensating_line_warns_below_the_usual_least_head(emitter, count, warned):
    result = solve(emitter=emitter, inlet_head="20 m", emitter_count=count)
    assert ("below_min_head" in codes(result)) == warned


@pytest.mark.parametrize(
    ("emitter", "head", "fix"),
    [
        (COMPENSATING, "4 m", "below its minimum pressure of 5 m"),
        ({"max_head": "11 m"}, "40 m", "lower it"),
        ({}, "0 m", "even the first emitter dry"),
    ],
)
def test_a_search_that_no_line_can_meet(emitter, head, fix):
    with refused("inlet_head", fix):
        solve(weisbach.longest_lateral, emitter, inlet_head=head)


def test_the_search_passes_through_lines_that_sit_on_a_jump():
    fields = {"emitter": {"loss_coefficient": 0.5}, "slope": -0.005, "inlet_head": "15 m"}
    assert solve(weisbach.longest_lateral, method="auto", **fields).emitter_count == 182


def test_a_stretch_on_the_jump_carries_the_flow_of_re_2000():
    # The ground falls faster than laminar flow loses at Re 2000, and slower than turbulent flow.
    result = solve(emitter_count=2048, slope=-0.0033, method="auto")
    reynolds = 4 * np.array(result.profile.pipe_flow_m3_s) / (math.pi * 0.0136 * 1.0034e-6)
    assert (np.abs(reynolds - 2000) < 1).sum() > 300
    assert "no_exact_solution" in codes(result)


@pytest.mark.parametrize("part", range(4))
@pytest.mark.slow(keep=1)
def test_2000_ordinary_lines_converge_with_every_built_in_method(catalogue, part):
    methods = [*catalogue.entries, *["auto", "irriga_2024"] * 8]
    for seed in range(part, 2000, 4):
        random = np.random.default_rng(seed)
        method, diameter = methods[seed % len(methods)], log_uniform(random, 0.010, 0.025)
        k = float(random.choice([0, 0.2, 1]))
        result = solve(
            diameter=f"{diameter} m",
            spacing=f"{log_uniform(random, 0.2, 2)} m",
            inlet_head=f"{random.uniform(4, 35)} m",
            emitter_count=int(log_uniform(random, 10, 2048)),
            slope=float(random.choice([0, 1, -1, -1]) * log_uniform(random, 1e-3, 0.08)),
            emitter={
                "flow": f"{log_uniform(random, 0.8, 12)} L/h",
                "exponent": float(random.choice([0, 0.05, 0.46, 0.5, 0.7])),
                "loss_coefficient": k,
            },
            method=method,
        )
        heads, flows = np.array(result.profile.head_m), np.array(result.profile.emitter_flow_m3_s)
        assert result.dry_emitter_count == (flows == 0).sum() == (heads <= 0).sum()
        assert not ((heads != 0) & (np.abs(heads) < 1e-9)).any()
        whole = method in ("auto", "irriga_2024", "continuous", "churchill_1977")
        if whole and "no_exact_solution" not in codes(result):
            assert_balanced(result, diameter, k)


@pytest.mark.parametrize(("slope", "warned"), [(-0.5, True), (0.2, True), (-0.1, False)])
def test_a_slope_that_looks_like_a_percentage_is_warned_of(slope, warned):
    assert ("suspicious_slope" in codes(solve(slope=slope))) == warned


def test_a_lines_total_is_held_against_the_chart():
    result = solve(material=None, roughness="0.15 mm", method="konakov", emitter_count=200)
    flows = np.array(result.profile.pipe_flow_m3_s)
    f = moody_chart(4 * flows / (math.pi * 0.0136 * 1.0034e-6), 0.15 / 13.6)
    chart = darcy_weisbach(f, 0.5, 0.0136, flows).sum()
    assert result.deviation_percent == pytest.approx(100 * (result.head_loss_m / chart - 1), 1e-3)
    assert (result.deviation_grade, "far_from_baseline" in codes(result)) == ("poor", True)


def test_a_default_line_is_within_3_percent_of_the_chart_or_warns_of_transitional_flow():
    results = [solve(emitter_count=count) for count in range(10, 200, 5)]
    far = [each for each in results if abs(each.deviation_percent) > 3]
    assert 0 < len(far) < len(results)
    assert {tuple(codes(each)) for each in far} == {("transitional_flow",)}
