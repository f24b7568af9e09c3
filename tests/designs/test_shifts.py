"""What a design does with a shift's hours and heads, needed duties, and a pipe's bends."""

import pytest

import weisbach
from tests.support.checks import refused
from tests.support.layouts import WATER_WEIGHT, curve, loss, node, pipe
from tests.support.systems import link

ENERGY = {"price_per_kwh": 0.2, "hours_per_year": 1000, "interest": 0, "years": 10}
CHOICES = [{"diameter": f"{bore} mm", "price_per_m": bore / 10} for bore in (60, 100)]


def network(duty, **more):
    return {
        "sources": [node("sump")],
        "nodes": [
            node("out", x=0, y=0),
            node("a", demand="8 L/s", min_head="20 m", x=30, y=10),
            node("b", demand="2 L/s", min_head="20 m"),
        ],
        "pumps": [link("pump", "sump", "out", efficiency=0.5, **duty)],
        "pipes": [pipe("long", "out", "a", 400, vertices=[[0, 10]]), pipe("short", "out", "b", 10)],
        "shifts": [{"id": "a", "open": ["a"], "hours": 1}, {"id": "b", "open": ["b"], "hours": 3}],
    } | more


def test_energy_is_paid_for_by_each_shift_s_hours():
    result = weisbach.design(network=network({"head": "needed"}), choices=CHOICES, energy=ENERGY)
    head = 20 + loss(8, 400)
    mean_flow = (1 * 0.008 + 3 * 0.002) / 4
    assert result.pumps[0].head_m == pytest.approx(head, abs=0.011)
    assert result.energy_cost == pytest.approx(WATER_WEIGHT * mean_flow * head / 0.5 * 2, rel=1e-3)


def test_a_split_pipe_is_cut_along_its_bends():
    result = weisbach.design(network=network({"head": "50 m"}), choices=CHOICES, split=True)
    first, second = result.network["pipes"][:2]
    joint = result.network["nodes"][-1]
    wide_share = (loss(8, 400, 60) - 30) / (loss(8, 400, 60) - loss(8, 400))
    assert (joint["x"], joint["y"]) == pytest.approx((40 * wide_share - 10, 10), abs=0.01)
    assert (first["vertices"], second["vertices"]) == ([[0, 10]], [])


@pytest.mark.parametrize(
    ("given", "energy", "field"),
    [
        (network({"head": "needed"}), None, "energy"),
        (network({"curve": curve((8, 50)), "speed": "needed"}), None, "network.pumps.0.speed"),
        (network({"head": "50 m"}, shift="a"), None, "network.shift"),
        (
            network({}, shifts=[{"id": "s", "open": ["a"], "heads": {"pump": "50 m"}}]),
            ENERGY,
            "network.shifts.0.heads",
        ),
    ],
)
def test_what_a_search_cannot_take_is_refused(given, energy, field):
    with refused(field, ""):
        weisbach.design(network=given, choices=CHOICES, energy=energy)
