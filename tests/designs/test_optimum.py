"""Designs against exhaustive searches, and EPANET on the designs."""

import itertools

import numpy as np
import pytest
from fluids import Colebrook
from scipy.optimize import linprog

import weisbach
from tests.support import epanet
from tests.support.checks import codes
from tests.support.designs import (
    BORES,
    CHOICES,
    PRICES,
    cheapest_by_epanet,
    lengths_of,
    small_network,
)
from tests.support.systems import district, seeded_network

G, VISCOSITY = 9.81456, epanet.VISCOSITY


def figure(entry, name):
    return float(entry[name].split()[0])


class Tree:
    """A seeded tree in two shifts, worked out with fluids' Colebrook."""

    def __init__(self, seed):
        twin = small_network(seed)
        self.request, self.lengths = twin.request | {"method": "colebrook"}, lengths_of(twin)
        nodes, pipes = self.request["nodes"], self.request["pipes"]
        self.ids = [each["id"] for each in nodes]
        self.opened = np.array([[1, 1, 0, 1, 0, 1], [0, 1, 1, 1, 1, 0]], bool)
        self.request["shifts"] = [
            {"id": f"s{at}", "open": list(itertools.compress(self.ids, row))}
            for at, row in enumerate(self.opened)
        ]
        self.paths = np.zeros((6, 6))  # node, pipe
        for node, id in enumerate(self.ids):
            while id != "dam":
                self.paths[node, at := next(i for i, p in enumerate(pipes) if p["to"] == id)] = 1
                id = pipes[at]["from"]
        self.grounds = np.array([figure(each, "elevation") for each in nodes])
        self.flows = self.opened * [figure(each, "demand") / 1e3 for each in nodes] @ self.paths
        self.speeds = self.flows[..., None] / (np.pi / 4 * (BORES / 1e3) ** 2)  # shift, pipe, size
        f = np.vectorize(lambda v, d: Colebrook(v * d / 1e3 / VISCOSITY, 0.01 / d) if v else 0.0)(
            self.speeds, BORES
        )
        k = np.array([each.get("minor_loss_coefficient", 0) for each in pipes])
        self.losses = (
            (f * self.lengths[:, None] / BORES * 1e3 + k[:, None]) * self.speeds**2 / (2 * G)
        )
        self.designs = np.array(list(itertools.product(range(4), repeat=6)))
        self.costs = PRICES[self.designs] @ self.lengths
        lost = self.losses[:, np.arange(6), self.designs] @ self.paths.T
        self.pressures = 55 - self.grounds - lost  # shift, design, node
        self.least = np.where(self.opened, 20, 0)[:, None]

    def design(self, **fields):
        return weisbach.design(
            **{"network": self.request, "choices": CHOICES, "min_head": "20 m"} | fields
        )


@pytest.mark.parametrize("seed", range(16))
def test_a_small_tree_equals_an_exhaustive_search(seed):
    tree, fields = Tree(seed), {}
    holds = (tree.pressures >= tree.least).all(axis=(0, 2))
    if seed % 2:
        fields["max_velocity"] = "1.6 m/s"
        holds &= (tree.speeds[:, np.arange(6), tree.designs] <= 1.6).all(axis=(0, 2))
    if seed % 4 > 1:  # a most head that rules out the design that would win
        best = np.where(holds, tree.costs, np.inf).argmin()
        most = tree.pressures[:, best, 1].max() - 0.2
        tree.request["nodes"][1]["max_head"] = f"{most} m"
        holds &= (tree.pressures[..., 1] <= most).all(axis=0)
    if not holds.any():
        with pytest.raises(weisbach.InputError, match="no design was found"):
            tree.design(**fields)
        return
    result = tree.design(**fields)
    assert result.cost == pytest.approx(tree.costs[holds].min())
    assert (result.optimality, result.gap_percent) == ("proven", 0)


@pytest.mark.parametrize("seed", range(6))
def test_split_pipes_cost_what_a_linear_programme_says(seed):
    tree = Tree(seed)
    by_node = (tree.paths[None, :, :, None] * tree.losses[:, None]).reshape(12, 24)
    room = (55 - tree.grounds - tree.least[:, 0]).ravel()
    best = linprog(
        np.outer(tree.lengths, PRICES).ravel(),
        by_node,
        room,
        np.kron(np.eye(6), np.ones(4)),
        np.ones(6),
    )
    result = tree.design(split=True)
    assert best.fun <= result.cost <= best.fun + 0.6  # lengths are rounded to a centimetre
    assert result.optimality == "proven"
    assert 6 < len(result.pipes) <= 12
    for pipe, length in zip(tree.request["pipes"], tree.lengths, strict=True):
        parts = [each for each in result.pipes if each.part_of == pipe["id"]]
        assert sum(each.length_m for each in parts) == pytest.approx(length)
        assert parts[0].diameter_m >= parts[-1].diameter_m


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("rated", [False, True])
def test_a_pump_s_head_is_chosen_against_energy_and_ratings(seed, rated):
    tree = Tree(seed)
    tree.request["sources"] = [{"id": "well", "elevation": "0 m"}]
    tree.request["nodes"].append({"id": "dam", "elevation": "0 m"})
    tree.request["pumps"] = [{"id": "pump", "from": "well", "to": "dam"}]
    energy = {
        "price_per_kwh": 0.11,
        "hours_per_year": 900,
        "efficiency": "65 %",
        "interest": "7 %",
        "years": 12,
    }
    heads = 55 + (tree.least - tree.pressures).max(axis=(0, 2))
    mean_flow = (
        tree.flows[:, [each["from"] == "dam" for each in tree.request["pipes"]]].sum(1).mean()
    )
    yearly = 998.2 * G * mean_flow * heads / 0.65 / 1e3 * 900 * 0.11
    totals = tree.costs + sum(yearly / 1.07**year for year in range(1, 13))
    choices = CHOICES
    if rated:  # the cheap class takes 35 m, and one at 1.3 times the price takes any head
        choices = [each | {"pressure_rating": "35 m"} for each in CHOICES]
        choices += [each | {"price_per_m": 1.3 * each["price_per_m"]} for each in CHOICES]
        ground = dict(zip(tree.ids, tree.grounds, strict=True)) | {"dam": 0}
        lowest = np.array([min(ground[p["from"]], ground[p["to"]]) for p in tree.request["pipes"]])
        totals += 0.3 * (PRICES[tree.designs] * (heads[:, None] - lowest > 35)) @ tree.lengths
    result = tree.design(energy=energy, choices=choices)
    assert result.cost == pytest.approx(totals.min(), rel=2e-4)
    assert result.pumps[0].head_m == pytest.approx(heads[totals.argmin()], abs=0.011)
    assert result.optimality == "proven"


def confirmed_by_epanet(result, min_head):
    peer = epanet.solve_file(weisbach.network_inp(**result.network).text)
    return min(head for id, head in peer.pressures.items() if id[0] == "n") >= min_head - 0.002


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.slow(keep=2)
def test_small_loops_come_within_1_percent_of_an_exhaustive_search(seed):
    twin = small_network(seed, 5, 1 + seed % 2, emitters=seed % 3 == 2)
    limit = {"max_velocity": "1.8 m/s"} if seed % 4 == 3 else {}
    result = weisbach.design(network=twin.request, choices=CHOICES, min_head="25 m", **limit)
    best = cheapest_by_epanet(twin, 25, 1.8 if limit else np.inf)
    assert best * (1 - 1e-9) <= result.cost <= best * 1.01
    assert confirmed_by_epanet(result, 25)
    assert (result.optimality, "not_proven_best" in codes(result)) == ("not_proven", True)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.slow(keep=1)
def test_splitting_a_looped_network_saves(seed):
    twin = small_network(seed, 5, 2)
    result = weisbach.design(network=twin.request, choices=CHOICES, min_head="25 m", split=True)
    assert result.cost < cheapest_by_epanet(twin, 25)
    assert confirmed_by_epanet(result, 25)


def test_two_loop_costs_its_record():
    """Alperovits and Shamir's network. No design under 419,000 is known."""
    nodes = {
        2: (150, 100),
        3: (160, 100),
        4: (155, 120),
        5: (150, 270),
        6: (165, 330),
        7: (160, 200),
    }
    links = [(1, 2), (2, 3), (2, 4), (4, 5), (4, 6), (6, 7), (3, 5), (5, 7)]
    prices = {
        1: 2,
        2: 5,
        3: 8,
        4: 11,
        6: 16,
        8: 23,
        10: 32,
        12: 50,
        14: 60,
        16: 90,
        18: 130,
        20: 170,
        22: 300,
        24: 550,
    }
    network = {
        "sources": [{"id": 1, "elevation": "210 m"}],
        "nodes": [
            {"id": id, "elevation": f"{z} m", "demand": f"{q} m3/h"} for id, (z, q) in nodes.items()
        ],
        "pipes": [
            {"id": f"{a}-{b}", "from": a, "to": b, "length": "1 km", "hazen_williams_c": 130}
            for a, b in links
        ],
    }
    choices = [
        {"diameter": f"{inches} in", "price_per_m": price} for inches, price in prices.items()
    ]
    assert weisbach.design(network=network, choices=choices, min_head="30 m").cost == 419_000


def wide_choices():
    return [
        {"diameter": f"{d} mm", "price_per_m": d**1.9 / 900}
        for d in (45, 57, 81, 113, 145, 181, 226, 285, 362, 452, 740)
    ]


@pytest.mark.slow
def test_the_same_request_gives_the_same_design_whatever_bores_it_came_with():
    request = district(40, 3).request
    fields = {"choices": wide_choices(), "min_head": "45 m", "effort": 0.3}
    first = weisbach.design(network=request, **fields)
    for pipe in request["pipes"]:
        del pipe["diameter"]
    assert weisbach.design(network=request, **fields).pipes == first.pipes
    assert confirmed_by_epanet(first, 45)


@pytest.mark.parametrize(("seed", "split"), [(4, False), (8, True)])
@pytest.mark.slow(keep=1)
def test_pumps_valves_and_loops_are_sized_together(seed, split):
    request = seeded_network(seed).request
    as_sent = sum(
        figure(p, "length") * figure(p, "diameter") ** 1.9 / 900 for p in request["pipes"]
    )
    result = weisbach.design(
        network=request, choices=wide_choices(), min_head="15 m", split=split, effort=0.1
    )
    assert result.cost < as_sent / 2
    assert confirmed_by_epanet(result, 15)


def test_a_time_limit_returns_the_best_so_far():
    result = weisbach.design(
        network=district(150, 5).request, choices=wide_choices(), min_head="30 m", time_limit=1e-6
    )
    assert (result.time_limit_reached, codes(result)[0]) == (True, "time_limit_reached")
    assert confirmed_by_epanet(result, 30)


@pytest.mark.slow
def test_a_large_tree_gives_its_gap():
    fields = {"network": district(600).request, "choices": wide_choices(), "min_head": "30 m"}
    fields["time_limit"] = 900  # so that a busy machine does not cut it short
    result = weisbach.design(**fields, effort=0.1)
    assert result.optimality == "bounded"
    assert weisbach.design(**fields, split=True).cost <= result.cost * (
        1.0001 - result.gap_percent / 100
    )
    assert result.gap_percent < 3
