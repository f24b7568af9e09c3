"""The rules of practice, against exhaustive searches."""

import itertools

import numpy as np
import pytest

import weisbach
from tests.designs.test_by_hand import C, choice, loss
from tests.designs.test_optimum import Tree
from tests.support import sized_farms
from tests.support.checks import codes, refused
from tests.support.designs import BORES
from tests.support.systems import link

RULES = [
    {},
    {"no_widening": False, "max_velocity": "1.3 m/s"},
    {"max_sizes": 2},
    {"max_gradient": "1.1 m/100 m", "max_velocity": "3 m/s"},
]


@pytest.mark.parametrize("rules", RULES, ids=str)
@pytest.mark.parametrize("seed", range(8))
def test_a_small_tree_equals_an_exhaustive_search(seed, rules):
    tree, at = Tree(seed), np.arange(6)
    pipes, designs = tree.request["pipes"], tree.designs
    holds = (tree.pressures >= tree.least).all(axis=(0, 2))
    fastest = float(rules.get("max_velocity", "2 m/s").split()[0])
    holds &= (tree.speeds[:, at, designs] <= fastest).all(axis=(0, 2))
    if rules.get("no_widening", True):
        for feeder, fed in itertools.permutations(range(6), 2):
            if pipes[feeder]["to"] == pipes[fed]["from"]:
                holds &= designs[:, fed] <= designs[:, feeder]
    if "max_sizes" in rules:
        holds &= [len(set(each)) <= 2 for each in designs.tolist()]
    if "max_gradient" in rules:
        k = np.array([each.get("minor_loss_coefficient", 0) for each in pipes])[:, None]
        gradients = (tree.losses - k * tree.speeds**2 / 19.629) / tree.lengths[:, None]
        holds &= (gradients[:, at, designs] <= 0.011).all(axis=(0, 2))
    if not holds.any():
        with pytest.raises(weisbach.InputError, match="no design was found"):
            tree.design(practice=rules)
        return
    result = tree.design(practice=rules)
    assert result.cost == pytest.approx(tree.costs[holds].min())
    assert (result.passes, result.optimality) == (True, "proven")
    assert {round(1e3 * each.diameter_m, 1) for each in result.pipes} <= set(BORES)


FLOW = 0.004
SIZES = [choice(0.052, 2.0), choice(0.066, 3.0), choice(0.081, 4.5)]


def series(spare, lengths, between=None):
    """Pipes in series to one demand, which may lose so many metres."""
    ids = [f"n{at}" for at in range(len(lengths) + 1)]
    nodes = [{"id": id, "elevation": "0 m"} for id in ids[1:]]
    nodes[-1] |= {"demand": f"{FLOW} m3/s", "min_head": "20 m"}
    pipes = [
        link(f"p{at}", ids[at], ids[at + 1], length=f"{length} m", hazen_williams_c=C)
        for at, length in enumerate(lengths)
    ]
    network = {
        "sources": [{"id": "n0", "elevation": f"{20 + spare} m"}],
        "nodes": nodes,
        "pipes": pipes,
    }
    if between:
        nodes.append({"id": "past", "elevation": "0 m"})
        pipes[1]["from"] = "past"
        kind = between.pop("list")
        network[kind] = [link("it", "n1", "past", **between)]
    return network


def bores(result):
    return [round(1e3 * each.diameter_m) for each in result.pipes]


@pytest.mark.parametrize(
    ("between", "expected"),
    [
        (None, [66, 66]),
        ({"list": "valves", "type": "reducing", "setting": "90 m"}, [66, 66]),
        ({"list": "pumps", "head": "0.001 m"}, [52, 66]),
    ],
)
def test_no_widening_reaches_through_a_valve_but_not_through_a_pump(between, expected):
    network = series(
        loss(FLOW, 0.052, 90) + loss(FLOW, 0.066, 310) + 0.1, [90, 310], between and dict(between)
    )
    assert bores(weisbach.design(network=network, choices=SIZES)) == [52, 66]
    assert bores(weisbach.design(network=network, choices=SIZES, practice={})) == expected


def test_a_kept_pipe_does_not_narrow_those_beyond_it():
    network = series(loss(FLOW, 0.052, 90) + loss(FLOW, 0.066, 310) + 0.1, [90, 310])
    network["pipes"][0]["diameter"] = "52 mm"
    assert bores(weisbach.design(network=network, choices=SIZES, practice={}, keep=["p0"])) == [
        52,
        66,
    ]


@pytest.mark.parametrize(
    ("wide", "rules", "expected"),
    [
        (0.88, None, [0.88, 199.12]),
        (0.88, {}, [6.02, 193.98]),
        (0.88, {"min_length": "15 m"}, [15.02, 184.98]),
        (40, {}, [40, 160]),
        (197, {}, [200]),
        (40, {"max_sizes": 1}, [200]),
    ],
)
def test_no_piece_of_a_split_pipe_is_too_short(wide, rules, expected):
    network = series(loss(FLOW, 0.066, wide) + loss(FLOW, 0.052, 200 - wide), [200])
    result = weisbach.design(network=network, choices=SIZES[:2], split=True, practice=rules)
    assert [each.length_m for each in result.pipes] == pytest.approx(expected, abs=0.011)
    assert result.optimality == "proven"


def test_split_pipes_in_series_narrow_all_the_way():
    network = series(loss(FLOW, 0.066, 250) + loss(FLOW, 0.052, 150), [90, 110, 200])
    result = weisbach.design(network=network, choices=SIZES, split=True, practice={})
    assert bores(result) == [66, 66, 66, 52]
    assert result.cost == pytest.approx(250 * 3 + 150 * 2, abs=0.02)


def test_the_usual_velocity_binds_only_under_practice_and_the_stricter_limit_wins():
    network, sizes = (
        series(60, [40]),
        [choice(bore, 50 * bore) for bore in (0.035, 0.043, 0.047, 0.052, 0.06)],
    )
    loose = weisbach.design(network=network, choices=sizes)
    assert (bores(loose), loose.passes, codes(loose)) == (
        [35],
        False,
        ["high_velocity", "velocity_not_limited"],
    )
    for asked, expected in (
        ({"practice": {}}, 52),
        ({"practice": {"max_velocity": "3 m/s"}}, 43),
        ({"practice": {}, "max_velocity": "1.5 m/s"}, 60),
        ({"practice": {}, "max_velocity": "3 m/s"}, 52),
    ):
        result = weisbach.design(network=network, choices=sizes, **asked)
        assert (bores(result), result.passes) == ([expected], True)


@pytest.mark.parametrize("gradient", ["3 %", "30 m/km", "1.3 psi/100 ft"])
def test_a_gradient_is_given_with_its_units(gradient):
    assert loss(FLOW, 0.066, 1) < 0.03 < loss(FLOW, 0.052, 1)
    given = {"network": series(60, [40]), "choices": SIZES}
    assert bores(weisbach.design(**given, practice={"max_gradient": gradient})) == [66]
    with refused("practice.max_gradient", "a loss for a length"):
        weisbach.design(**given, practice={"max_gradient": 3})


@pytest.mark.parametrize("seed", [0, 1, 2, 5, 9, 11, 13, 24, 26])
@pytest.mark.slow(keep=1)
def test_a_farm_s_design_passes_and_no_single_change_is_cheaper(seed):
    assert sized_farms.faults_of(weisbach.design(**sized_farms.farm(seed))) == []


def test_the_command_takes_the_rules_as_flags(cli):
    cli("examples")
    design = ["design", "orchard.json", "--prices", "prices.csv"]
    assert "PASSES" in cli(*design, "--practice").stdout
    assert (
        "--practice-max-sizes left out" in cli(*design, "--practice-max-sizes", "1", code=2).output
    )
