"""A price list's figures, as they reach a design."""

import pytest

import weisbach
from tests.support.systems import link

FOOT = 0.3048
LENGTH = 437
NETWORK = {
    "sources": [{"id": "dam", "elevation": "52 m"}],
    "nodes": [{"id": "tap", "elevation": "0 m", "demand": "3 L/s"}],
    "pipes": [link("main", "dam", "tap", length=f"{LENGTH} m", material="pvc")],
}


@pytest.mark.parametrize(
    ("titles", "cells", "metres"),
    [
        ("Price per 1,000 ft", "1873", 1000 * FOOT),
        ("Price ($/1000 ft)", "1873", 1000 * FOOT),
        ("Price per 1,000'", "1873", 1000 * FOOT),
        ("Preço por 1.000 m", "1873", 1000),
        ("Price", "$1873 per 1,000 ft", 1000 * FOOT),
        ("Unit;Price", "1,000 ft;1873", 1000 * FOOT),
    ],
)
def test_a_price_for_a_thousand_feet_or_metres(titles, cells, metres):
    result = weisbach.design(network=NETWORK, prices=f"Bore (mm);{titles}\n67;{cells}\n")
    assert result.cost == pytest.approx(1873 * LENGTH / metres)


def test_two_rows_of_one_bore_keep_their_own_ratings():
    prices = "Bore (mm),Pressure (bar),Price per m\n67,4,2.3\n67,6,3.1\n67,10,4.7\n"
    result = weisbach.design(network=NETWORK, prices=prices)
    assert result.cost == pytest.approx(3.1 * LENGTH)
    limit = result.solution.checks.pressure_rating.limit
    assert limit == pytest.approx(6e5 / (998.2 * 9.80665), rel=1e-4)
