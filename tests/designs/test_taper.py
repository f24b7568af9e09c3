import itertools

import numpy as np
import pytest

import weisbach
from tests.support.checks import refused

BORES, PRICES = (48.1, 35.7, 27.2, 21.0), (4.3, 2.6, 1.7, 1.1)
CHOICES = [{"diameter": f"{d} mm", "price_per_m": p} for d, p in zip(BORES, PRICES, strict=True)]
ENERGY = {
    "price_per_kwh": 0.1,
    "hours_per_year": 200,
    "efficiency": 0.7,
    "interest": 0,
    "years": 10,
}


def field(seed, **emitter):
    random = np.random.default_rng(seed)
    manifold = {
        "material": "pvc",
        "lateral_count": 6,
        "spacing": "8 m",
        "slope": random.uniform(-0.03, 0.005),
    }
    lateral = {
        "diameter": "17 mm",
        "material": "lldpe",
        "spacing": "2 m",
        "emitter_count": random.integers(15, 30, 6).tolist(),
    }
    emitter = {
        "flow": "35 L/h",
        "head": "15 m",
        "exponent": 0.5,
        "variation_coefficient": 0.04,
    } | emitter
    return {"manifold": manifold, "lateral": lateral | {"emitter": emitter}}


def every_taper(block, **head):
    for picks in itertools.combinations_with_replacement(range(4), 6):
        sections = [{"diameter": f"{BORES[each]} mm", "lateral_count": 1} for each in picks]
        tapered = block | {"manifold": block["manifold"] | {"sections": sections}}
        solved = weisbach.block(**tapered, **head)
        if solved.max_velocity_m_s <= 2.5:
            yield 8 * sum(PRICES[each] for each in picks), solved


@pytest.mark.parametrize("seed", range(5))
def test_the_taper_is_the_cheapest_that_is_even_enough(seed):
    tapers = list(every_taper(field(seed), mean_flow="35 L/h"))
    for aim, holds in (
        ({}, lambda even: even.flow_variation_percent <= 10),
        ({"max_flow_variation_percent": 14}, lambda even: even.flow_variation_percent <= 14),
        ({"min_eu_percent": 88}, lambda even: even.eu_percent >= 88),
    ):
        result = weisbach.block_design(block=field(seed), choices=CHOICES, **aim)
        assert result.cost == pytest.approx(
            min(cost for cost, each in tapers if holds(each.uniformity))
        )
        again = weisbach.block(**result.block)
        assert holds(again.uniformity)
        assert again.mean_flow_m3_s == pytest.approx(35 / 3.6e6)
        assert sum(each.cost or 0 for each in result.bill_of_materials) == pytest.approx(
            result.cost
        )


def test_compensating_emitters_trade_pipe_against_head():
    block = field(1, exponent=0, min_head="10 m")
    tapers = list(every_taper(block, min_head="10 m"))
    totals = [
        c + 998.21 * 9.80665 * e.inlet_flow_m3_s * e.inlet_head_m / 0.7 * 0.2 for c, e in tapers
    ]
    assert weisbach.block_design(block=block, choices=CHOICES, energy=ENERGY).cost == pytest.approx(
        min(totals), rel=1e-5
    )
    capped = weisbach.block_design(block=block, choices=CHOICES, max_inlet_head="14 m")
    assert capped.cost == pytest.approx(min(c for c, e in tapers if e.inlet_head_m <= 14))
    with refused("max_inlet_head", "at any pressure"):
        weisbach.block_design(block=block, choices=CHOICES)


def test_a_long_manifold_fed_in_the_middle_narrows_both_ways():
    block = field(0, flow="2 L/h")
    block["manifold"] |= {"lateral_count": 301, "spacing": "1 m", "feed": "middle", "slope": 0.002}
    block["lateral"]["emitter_count"] = 25
    result = weisbach.block_design(block=block, choices=CHOICES, max_velocity="1.5 m/s")
    bores = [each.diameter_m for each in result.solution.manifold]
    assert len(bores) > 2
    assert bores == sorted(bores, reverse=True)
    assert 9 < result.solution.uniformity.flow_variation_percent <= 10
    assert result.solution.max_velocity_m_s <= 1.5


def test_laterals_that_are_too_uneven_by_themselves_are_refused():
    with refused("max_flow_variation_percent", "the flow varies too much"):
        weisbach.block_design(block=field(0), choices=CHOICES, max_flow_variation_percent=0.5)
