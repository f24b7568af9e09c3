"""The search for an inlet head, on a line of one emitter, whose answer can be written down."""

import math

import pytest

import weisbach
from tests.support.checks import refused
from weisbach.hydraulics.laterals import inlet_head
from weisbach.hydraulics.laterals.line import Line
from weisbach.schemas.lateral import LateralRequest

BORE, LENGTH, C, FLOW, EXPONENT = 0.0113, 37.0, 131, 7e-5, 0.57
LINE = {
    "diameter": f"{BORE} m",
    "hazen_williams_c": C,
    "spacing": f"{LENGTH} m",
    "emitter_count": 1,
    "emitter": {"flow": f"{FLOW} m3/s", "head": "10 m", "exponent": EXPONENT},
}
MANIFOLD = {"diameter": "900 mm", "hazen_williams_c": C, "lateral_count": 1, "spacing": "1 m"}


def flow_at(head):
    return FLOW * (head / 10) ** EXPONENT


def inlet_head_for(head, slope=0.0):
    return head + slope * LENGTH + 10.667 * LENGTH * (flow_at(head) / C) ** 1.852 / BORE**4.871


@pytest.mark.parametrize(
    ("head", "slope"),
    [(0.013, 0), (3.1, 0.04), (11.7, -0.09), (11.7, 0.6), (830, 0), (9100, -0.09)],
)
def test_every_requirement_finds_the_head_however_far_it_is_from_nominal(head, slope):
    line = LINE | {"slope": slope}
    results = [
        weisbach.lateral(**line, end_head=f"{head} m"),
        weisbach.lateral(**line, mean_flow=f"{flow_at(head)} m3/s"),
        weisbach.block(lateral=line, manifold=MANIFOLD, min_head=f"{head} m"),
        weisbach.block(lateral=line, manifold=MANIFOLD, mean_flow=f"{flow_at(head)} m3/s"),
    ]
    for result in results:
        assert result.inlet_head_m == pytest.approx(inlet_head_for(head, slope), rel=1e-4)
        assert result.min_head_m == pytest.approx(head, rel=1e-8)


def test_a_block_that_the_fall_alone_feeds():
    block = {"lateral": LINE | {"slope": -0.3}, "manifold": MANIFOLD}
    assert weisbach.block(**block, min_head="4 m").inlet_head_m == 0
    with refused("mean_flow", "the downhill slope alone delivers more"):
        weisbach.block(**block, mean_flow=f"{flow_at(4)} m3/s")


@pytest.fixture
def line(catalogue):
    return Line(LateralRequest.parse(LINE).layout(catalogue), 1)


@pytest.fixture
def heads_solved(monkeypatch):
    heads = []
    solve = inlet_head.solve

    def counting_solve(tree, head, near):
        heads.append(head)
        return solve(tree, head, near)

    monkeypatch.setattr(inlet_head, "solve", counting_solve)
    return heads


@pytest.mark.parametrize("guess", [0, 9, 4000])
@pytest.mark.parametrize(("floor", "ceiling"), [(-3, math.inf), (-math.inf, 1e-9)])
def test_a_surplus_may_be_level_on_either_side_of_its_root(line, floor, ceiling, guess):
    """The last emitter of a starved line stays at 0 m, or a nanometre, as the inlet head rises."""

    def surplus(solution):
        return min(max(solution.heads[-1] - 173, floor), ceiling)

    _, solution = inlet_head.least_inlet_head(line, surplus, guess)
    assert solution.heads[-1] == pytest.approx(173, rel=1e-8)


def test_a_requirement_that_no_head_meets_is_given_up_in_a_few_solves(line, heads_solved):
    assert inlet_head.least_inlet_head(line, lambda solution: -1.0, 10) is None
    assert heads_solved[-1] == 1e5
    assert len(heads_solved) <= 7


def test_the_search_stops_once_the_regulators_hold(heads_solved):
    block = {"lateral": LINE, "manifold": MANIFOLD, "take_off": {"regulated_head": "9 m"}}
    with refused("min_head", "set any regulators higher"):
        weisbach.block(**block, min_head="12 m")
    assert len(heads_solved) == 2
