"""What binds a taper, what is advised where nothing does, and the time that it takes."""

import itertools
import re
import time

import pytest

import weisbach
from tests.support.checks import codes, refused
from tests.support.tapers import CHOICES, RULES, cheapest, designed_cost, every_taper, small_block

PVC = [
    {"size": f"PVC-U {size} mm PN 6", "price_per_m": price}
    for size, price in ((63, 2.1), (50, 1.45), (40, 1.1))
]


@pytest.mark.parametrize("seed", [0, 2, 3, 13])
@pytest.mark.slow(keep=2)
def test_under_practice_a_small_taper_equals_an_exhaustive_search(seed):
    block = small_block(seed)
    tapers = list(every_taper(block))
    found = [designed_cost(block, **fields) for fields, _ in RULES]
    assert found == pytest.approx([cheapest(tapers, **limits) for _, limits in RULES])


def compensating(manifold=(), lateral=(), **fields):
    """2.1 L/s, in a manifold of 300 m."""
    emitter = {"flow": "25 L/h", "head": "20 m", "exponent": 0, "min_head": "18 m"}
    tube = {"size": "PE32 20 mm PN 2.5", "spacing": "1 m", "emitter_count": 50, "emitter": emitter}
    pipe = {"material": "pvc", "lateral_count": 6, "spacing": "50 m"}
    return {"manifold": pipe | dict(manifold), "lateral": tube | dict(lateral)} | fields


def cheapest_that_passes(block, choices=PVC, holds=lambda solved, picks: True, **head):
    """And the cheapest of all, to show that some limit binds."""
    costs = {True: [], False: []}
    for picks in itertools.combinations_with_replacement(choices, 6):
        sections = [
            {name: each[name] for name in each.keys() & {"size", "diameter"}} | {"lateral_count": 1}
            for each in picks
        ]
        solved = weisbach.block(
            **block | {"manifold": block["manifold"] | {"sections": sections}}, **head
        )
        passes = solved.passes and holds(solved, picks)
        costs[passes].append(50 * sum(each["price_per_m"] for each in picks))
    assert min(costs[False]) < min(costs[True])
    return min(costs[True])


def ground(*points):
    return {"elevation_profile": [{"distance": f"{x} m", "elevation": f"{z} m"} for x, z in points]}


STRONG = {"size": "PE32 20 mm PN 6"}
DRIPPER = compensating()["lateral"]["emitter"]
LOW_HEAD = {"emitter": DRIPPER | {"min_head": "5 m"}}
BINDING = {
    "the tube's rating": compensating(),
    "the tube's rating under risers": compensating(lateral={"riser_height": "2 m"}),
    "the emitters' maximum": compensating(
        lateral=STRONG | {"emitter": DRIPPER | {"max_head": "26 m"}}
    ),
    "the manifold's rating in a dip": compensating(
        ground((0, 0), (50, 0), (95, -37), (140, -2), (300, 0)), STRONG
    ),
    "a crest of the manifold": compensating(
        ground((0, 0), (200, 0), (225, 14), (250, 0), (300, 0)), LOW_HEAD, inlet_head="18 m"
    ),
    "a crest of the laterals": compensating(
        lateral=LOW_HEAD
        | {
            "spacing": "30 m",
            "emitter_count": 2,
            "emitter": LOW_HEAD["emitter"] | {"flow": "625 L/h"},
        }
        | ground((0, 0), (15, 11), (30, 0), (60, 0)),
        inlet_head="18 m",
    ),
    "the regulators": compensating(
        lateral=LOW_HEAD,
        take_off={"regulated_head": "12 m", "fixed_loss": "2 m"},
        inlet_head="18 m",
    ),
    "the emitters' minimum": compensating(inlet_head="25 m"),
}


@pytest.mark.parametrize("limit", BINDING)
def test_each_failure_that_sizes_can_mend_binds(limit):
    block = BINDING[limit]
    head = {} if "inlet_head" in block else {"min_head": "18 m"}
    result = weisbach.block_design(block=block, choices=PVC, max_inlet_head="90 m")
    assert result.passes
    assert weisbach.block(**result.block).passes
    assert result.cost == pytest.approx(cheapest_that_passes(block, **head))


def test_a_choice_s_own_rating_binds():
    choices = [*PVC[:2], PVC[2] | {"pressure_rating": "22 m"}]

    def holds(solved, picks):
        heads = [solved.inlet_head_m, *(each.manifold_head_m for each in solved.laterals)]
        return all(head <= 22 for head, e in zip(heads, picks, strict=False) if e is choices[2])

    block = compensating(lateral=STRONG)
    result = weisbach.block_design(block=block, choices=choices, max_inlet_head="90 m")
    assert result.cost == pytest.approx(
        cheapest_that_passes(block, choices, holds, min_head="18 m")
    )


def test_the_usual_velocity_binds_unless_the_request_has_its_own():
    block = compensating({"spacing": "1 m"}, STRONG)
    usual = weisbach.block_design(block=block, choices=CHOICES, max_inlet_head="50 m")
    # The segments carry 2.08, 1.74, 1.39, 1.04, 0.69 and 0.35 L/s. At 2.5 m/s, the three narrow
    # bores take 2.50, 1.45 and 0.87 L/s; at 3.1 m/s, 3.10, 1.80 and 1.07.
    assert (usual.passes, usual.cost) == (True, pytest.approx(2 * (2.6 + 1.7 + 1.1)))
    own = weisbach.block_design(
        block=block, choices=CHOICES, max_inlet_head="50 m", max_velocity="3.1 m/s"
    )
    assert (own.passes, own.cost) == (True, pytest.approx(2.6 + 2 * 1.7 + 3 * 1.1))


@pytest.mark.parametrize(
    ("block", "code", "wrong"),
    [
        (compensating(inlet_head="30 m"), "above_pressure_rating", "tube is above its rating"),
        (
            compensating(lateral={"size": "PE32 16 mm PN 6", "spacing": "0.1 m"}),
            "high_velocity",
            "velocity in the laterals is too high",
        ),
    ],
)
def test_what_no_size_mends_fails_or_under_practice_is_refused(block, code, wrong):
    fields = {"block": block, "choices": PVC, "max_inlet_head": "90 m", "max_velocity": "2 m/s"}
    result = weisbach.block_design(**fields)
    assert (result.passes, codes(result)[0]) == (False, code)
    with refused("block.lateral", wrong):
        weisbach.block_design(**fields, practice={})


def changed(request, path, value):
    name, _, rest = path.partition(".")
    value = changed(request.get(name) or {}, rest, value) if rest else value
    return {k: v for k, v in (request | {name: value}).items() if v is not None}


def applied(request, remedy):
    """As a user would, from the words alone."""
    figure = float(next(iter(re.findall(r"\d[\d.]*", remedy)), 0))
    lateral = request["block"]["lateral"]
    if remedy.startswith("no `"):
        return changed(request, remedy[4:-1], None)
    if remedy.startswith("`"):
        for each in remedy.split(" and "):
            path, value = each[1:].split("` ")
            request = changed(request, path, float(value) if path.endswith("percent") else value)
        return request
    if remedy.startswith("one more choice"):
        return request | {
            "choices": [*request["choices"], {"diameter": f"{figure} mm", "price_per_m": 9}]
        }
    if remedy.startswith("choices of these bores"):
        return request | {
            "choices": [e | {"pressure_rating": f"{figure} m"} for e in request["choices"]]
        }
    if remedy.startswith("laterals of at most"):
        counts = lateral["emitter_count"]
        counts = (
            [min(e, figure) for e in counts] if isinstance(counts, list) else min(counts, figure)
        )
        return changed(request, "block.lateral.emitter_count", counts)
    if remedy.startswith("laterals of this bore"):
        assert 25 < figure <= 40
        return changed(request, "block.lateral.size", "PE32 20 mm PN 4")
    assert remedy.startswith("laterals with a bore")
    bare = {"size": None, "material": "lldpe", "diameter": f"{figure} mm"}
    return changed(request, "block.lateral", lateral | bare)


LEVEL = changed(small_block(0), "manifold.slope", 0)
STEEP = changed(changed(LEVEL, "manifold.slope", -0.1), "manifold.spacing", "5 m")
WEAK = [each | {"pressure_rating": "12 m"} for each in CHOICES]
HELD = {"choices": PVC, "max_inlet_head": "90 m"}


@pytest.mark.parametrize(
    ("fields", "field", "advice"),
    [
        ({"max_flow_variation_percent": 1}, "max_flow_variation_percent", "laterals with a bore"),
        ({"min_eu_percent": 99.6}, "min_eu_percent", "`min_eu_percent` 99."),
        ({"max_inlet_head": "12 m"}, "max_inlet_head", "`max_inlet_head` 15."),
        ({"max_velocity": "0.4 m/s"}, "max_velocity", "feed` middle"),
        ({"practice": {"max_velocity": "0.4 m/s"}}, "practice.max_velocity", "one more choice"),
        ({"practice": {"max_velocity": "0.4 m/s"}}, "practice.max_velocity", "max_velocity` 0."),
        ({"practice": {"max_gradient": "0.1 %"}}, "practice.max_gradient", "max_gradient` 0."),
        ({"choices": WEAK}, "choices", "rated for 16 m"),
        (
            {"block": STEEP, "practice": {"max_sizes": 1}, "max_flow_variation_percent": 6.5},
            "max_flow_variation_percent",
            "no `practice.max_sizes`",
        ),
        (
            {"block": STEEP, "practice": {"min_length": "30 m"}, "max_flow_variation_percent": 6.5},
            "max_flow_variation_percent",
            "`practice.min_length` 0 m",
        ),
        (
            HELD | {"block": compensating(inlet_head="30 m"), "practice": {}},
            "block.lateral",
            "laterals of this bore",
        ),
        (
            {"choices": PVC, "block": compensating(inlet_head="15 m")},
            "block.lateral.emitter.min_head",
            "`block.inlet_head` 2",
        ),
        (
            HELD | {"block": compensating(min_head="12 m")},
            "block.lateral.emitter.min_head",
            "no `block.min_head`",
        ),
    ],
)
def test_each_remedy_that_is_advised_works(fields, field, advice):
    request = {"block": LEVEL, "choices": CHOICES} | fields
    with pytest.raises(weisbach.InputError) as caught:
        weisbach.block_design(**request)
    [fault] = caught.value.faults
    assert (fault.field, fault.code) == (field, "no_solution")
    assert advice in fault.message
    for remedy in fault.message.partition("It works with ")[2][:-1].split("; or with "):
        assert weisbach.block_design(**applied(request, remedy)).passes, remedy


def test_a_search_that_is_cut_short_says_so_and_blames_no_limit():
    result = weisbach.block_design(block=LEVEL, choices=CHOICES, time_limit=1e-6)
    assert (result.passes, result.time_limit_reached) == (True, True)
    assert result.cost == pytest.approx(24 * 4.3)
    assert "time_limit_reached" in codes(result)
    with refused("time_limit", "too short"):
        weisbach.block_design(
            block=STEEP, choices=CHOICES, max_flow_variation_percent=6.5, time_limit=1e-6
        )


def test_the_time_limit_keeps_room_for_the_last_solves(monkeypatch):
    """On a clock that only full solves advance, by a second each."""
    from weisbach.designs.taper_problem import TaperProblem

    solves = []
    start = time.monotonic()
    tried = TaperProblem.tried
    monkeypatch.setattr(time, "monotonic", lambda: start + len(solves))
    monkeypatch.setattr(TaperProblem, "tried", lambda *given: solves.append(1) or tried(*given))
    assert weisbach.block_design(block=LEVEL, choices=CHOICES, time_limit=4).time_limit_reached
    assert len(solves) == 1


def test_a_maximum_on_one_side_s_emitters_alone_does_not_bound_the_inlet_head():
    block = compensating(lateral=STRONG)
    block["opposite_lateral"] = {"emitter": DRIPPER | {"max_head": "40 m"}}
    with refused("max_inlet_head", "is missing"):
        weisbach.block_design(block=block, choices=PVC)
