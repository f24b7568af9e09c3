"""Seeded farms obey the physics. The benchmark's `farms` group runs thousands of them."""

import pytest

import weisbach
from tests.benchmarks.farms import outcome_of
from tests.support.farms import VALVE_TYPES, seeded_farm
from tests.support.physics import breaches, links_of

# Each of these once defeated the solver: ties between valves, drips past breakers, folded paths.
HARD = [75, 79, 91, 237, 317, 549, 698, 953, 1073, 1161, 1483, 1598, 1762, 1793, 2431, 2764]


@pytest.mark.parametrize("seed", [*range(60), *HARD])
def test_a_farm_is_answered_rightly_or_refused_for_a_true_cause(seed):
    assert outcome_of(seed)[0] in ("answered", "refused")


def test_the_farms_put_every_valve_in_each_of_its_states():
    seen = set()
    for request in map(seeded_farm, range(2, 27)):
        for shift in weisbach.network(**request).shifts:
            seen |= {
                (a.get("type"), b.status)
                for a, b in zip(links_of(request), shift.links, strict=True)
            }
    assert seen >= {(kind, "open") for kind in VALVE_TYPES}
    assert seen >= {(kind, "active") for kind in VALVE_TYPES[:3]}
    assert seen >= {(kind, "closed") for kind in ("reducing", "sustaining", "check")}


@pytest.mark.parametrize("field", ["head_loss_m", "flow_m3_s"])
def test_the_oracle_can_fail(field):
    request = seeded_farm(3)
    result = weisbach.network(**request)
    flowing = next(each for each in result.shifts[0].links if abs(each.flow_m3_s) > 1e-3)
    setattr(flowing, field, getattr(flowing, field) + 0.01)
    assert any(flowing.id in each for each in breaches(request, result))
