import numpy as np
import pytest

import weisbach
from tests.support.oracles import exact_colebrook, log_uniform


@pytest.mark.parametrize(("method", "constant"), [("colebrook", "3.7"), ("colebrook_371", "3.71")])
def test_within_1e_13_of_mpmath_over_the_accepted_domain(method, constant):
    random = np.random.default_rng(1)
    edges = [1e-150, 1e-30, 1e-6, 1, 1999.999, 2000, 4000, 1e8, 1e12]
    reynolds, roughness = (
        axis.ravel()
        for axis in np.meshgrid(
            [*edges, *log_uniform(random, 1e-3, 1e12, 60)],
            [0, 1e-300, 0.05, 0.5, *log_uniform(random, 1e-12, 0.5, 12)],
        )
    )
    exact = [exact_colebrook(*point, constant) for point in zip(reynolds, roughness, strict=True)]
    alone = [weisbach.friction_factor(*p, method) for p in zip(reynolds, roughness, strict=True)]
    np.testing.assert_allclose(alone, exact, rtol=1e-13)
    np.testing.assert_allclose(weisbach.friction_factor(reynolds, roughness, method), exact, 1e-13)


def test_a_value_too_large_for_a_float_is_refused():
    with pytest.raises(weisbach.InputError, match="method"):
        weisbach.friction_factor(1e-200, 0, "colebrook")
