import math

import numpy as np
import pytest

from weisbach.friction.grades import grade_of
from weisbach.friction.regimes import REGIMES, classify, classify_array

# 1024 ** 0.9 is 512, so at this Reynolds number k is 262144 e.
RE, K = 1024.0**2, 262144


@pytest.mark.parametrize(
    ("reynolds", "roughness", "regime"),
    [
        (math.nextafter(2000, 0), 0.5, "laminar"),
        (2000, 0, "transitional"),
        (4000, 0.5, "transitional"),
        (math.nextafter(4000, math.inf), 0, "turbulent_smooth"),
        (math.nextafter(4000, math.inf), 0.05, "turbulent_transitional"),
        (math.nextafter(4000, math.inf), 0.5, "turbulent_rough"),
        (RE, 31 / K * (1 - 1e-14), "turbulent_smooth"),
        (RE, 31 / K * (1 + 1e-14), "turbulent_transitional"),
        (RE, 448 / K * (1 - 1e-14), "turbulent_transitional"),
        (RE, 448 / K * (1 + 1e-14), "turbulent_rough"),
    ],
)
def test_each_boundary_from_both_sides(reynolds, roughness, regime):
    assert classify(reynolds, roughness) == regime
    assert REGIMES[classify_array(np.array([reynolds]), np.array([roughness]))[0]] == regime


@pytest.mark.parametrize(("k", "regime"), [(31, "turbulent_smooth"), (448, "turbulent_rough")])
def test_a_point_exactly_on_a_limit_of_k(k, regime):
    reynolds = next(each for each in range(10**5, 10**6) if each**0.9 * (k / each**0.9) == k)
    assert classify(reynolds, k / reynolds**0.9) == regime


@pytest.mark.parametrize(
    ("limit", "within", "beyond"),
    [
        (0.55, "very_good", "good"),
        (1, "good", "average"),
        (2, "average", "weak"),
        (3, "weak", "poor"),
    ],
)
def test_grades_of_irriga_table_4(limit, within, beyond):
    assert grade_of(limit) == grade_of(-limit) == within
    assert grade_of(limit + 1e-9) == grade_of(-limit - 1e-9) == beyond
