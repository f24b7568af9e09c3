"""A tabu search of a small network with loops, which changes a few pipes at a time by any amount.

The linear programme takes each pipe's loss at its present flow. That misjudges a large change, such
as a second main beside an old one, which takes half of the water. Here each single change is worked
out with the pipe's true law, and only the rest of the network is taken as linear.

Seen from the ends of pipe p, the rest of the network is a source of flow with a conductance G_p
(Norton's theorem). In choice c, the pipe's head loss h and its flow Q then satisfy

    h = h_pc(Q),        Q = Q⁰ − G_p (h − h⁰)

and the head at each node n changes by

    D_npc = (h − h⁰) v_np / r_p,        v_p = A⁻¹ b_p,    r_p = b_pᵀ v_p,    G_p = 1/r_p − 1/g_p

| Symbol | Meaning                                                                  | Unit   |
|--------|--------------------------------------------------------------------------|--------|
| A      | The nodes' matrix of conductances, 1/g for each link, about the plan     | m2/s   |
| b_p    | +1 at the pipe's start, and −1 at its end                                |        |
| g_p    | The slope of its loss by flow                                            | s/m2   |
| r_p    | The resistance between its ends, itself included                         | s/m2   |

A programme adds these effects up, and finds the cheapest few changes that keep every pressure
within its limits. That plan is solved in full, and is the next to start from even if it fails. No
plan is visited twice, so the search walks along the edge of what is feasible.
"""

import numpy as np

from weisbach.arrays import FloatArray, IndexArray
from weisbach.designs.best import Best
from weisbach.designs.choices import ChoiceColumns, Sizes
from weisbach.designs.effort import AFTER_EXCHANGE
from weisbach.designs.problem import Case, SizingProblem, Trial
from weisbach.designs.programme import WITHOUT_HEURISTICS, Programme
from weisbach.networks.state import ACTIVE, OPEN

# The effects are a dense table of nodes times choices, for each shift.
_MAX_TABLE = 60_000
# In the units of `Effort`: so much for each pipe that is sized, up to a ceiling.
_WORK_PER_PIPE = 0.5
_MAX_WORK = 10.0
_WORK_OF_AN_ENTRY = 5e-6
# The effects of more changes than this do not add up well.
_CHANGES = 3
# After so many steps that find nothing, the walk starts again from the best, with one pipe held at
# a cheaper size for as many steps. It ends when that has failed so many times in a row.
_STEPS = 6
_RESTARTS = 20
_HALVINGS = 30
_MAX_NODES = 50
_GAP = 1e-4
# A metre that is lacking costs this share of the present design.
_PRICE_OF_A_METRE = 1.0
# A link at rest has no slope. This keeps its conductance finite.
_LEAST_SLOPE = 1e-6
# No limit is further away than this, and HiGHS wants no larger factors.
_LARGEST_EFFECT_M = 1e3


def exchange(best: Best) -> None:
    problem, effort = best.problem, best.effort
    table = problem.offered.sum() * len(problem.network.nodes.ids) * len(problem.network.shifts)
    if not problem.loop_count or table > _MAX_TABLE or not problem.offer.sizable.any():
        return
    effort.allow(min(_WORK_PER_PIPE * problem.offer.sizable.sum(), _MAX_WORK), AFTER_EXCHANGE)
    random = np.random.default_rng(0)
    visited: list[IndexArray] = []
    fruitless = 0
    held: tuple[int, int] | None = None
    while fruitless < _RESTARTS * effort.scale and effort.lasts():
        before = best.trial
        _walk(best, visited, held, table * _WORK_OF_AN_ENTRY)
        fruitless = fruitless + 1 if best.trial is before else 0
        held = _some_cheaper_choice(best, random)
        if held is None:
            return


def _some_cheaper_choice(best: Best, random: np.random.Generator) -> tuple[int, int] | None:
    """A pipe and a choice. A pipe is drawn in proportion to what it could save."""
    problem, costs = best.problem, best.problem.offer.costs
    savings = (best.trial.plan.shares * costs).sum(axis=1)[:, None] - costs
    savings = np.where(problem.offered, np.maximum(savings, 0.0), 0.0)
    if not savings.any():
        return None
    drawn = random.choice(savings.size, p=savings.ravel() / savings.sum())
    pipe, choice = np.unravel_index(drawn, savings.shape)
    return int(pipe), int(choice)


def _walk(best: Best, visited: list[IndexArray], held: tuple[int, int] | None, work: float) -> None:
    problem, effort = best.problem, best.effort
    trial: Trial | None = best.trial
    allowed = problem.offered.copy()
    if held:
        trial = problem.attempt(best.trial.plan.with_choice(*held), best.trial, effort)
        allowed[held[0], held[1] + 1 :] = False
    steps_left = _STEPS
    while trial and steps_left and effort.lasts():
        visited.append(trial.plan.widest)
        effort.spend(work)
        choices = _next_choices(best, trial, allowed, visited)
        if choices is None:
            return
        trial = problem.attempt(problem.plan(choices, trial.plan.pump_heads), trial, effort)
        before = best.trial
        best.offer(trial)
        steps_left = steps_left - 1 if best.trial is before else _STEPS


def _next_choices(
    best: Best, trial: Trial, allowed: np.ndarray, visited: list[IndexArray]
) -> IndexArray | None:
    problem, present = best.problem, trial.plan.widest
    cases = trial.working_cases
    effects = [single_effects(problem, case, present) for case in cases]
    allowed = allowed.copy()
    for _, flows in effects:
        allowed &= np.abs(flows) <= problem.max_flows
    allowed[problem.pipes, present] = True

    programme = Programme()
    choices = ChoiceColumns(programme, problem, allowed, Sizes.ONE)
    if not len(choices.shares):
        return None
    slack = programme.columns(0.0, np.inf, _PRICE_OF_A_METRE * trial.cost + 1)
    is_present = choices.choice_of == present[choices.pipe_of]
    programme.put(programme.rows(0.0, _CHANGES), choices.shares[~is_present], 1.0)
    for earlier in visited:
        if (earlier != present).sum() <= _CHANGES and allowed[problem.pipes, earlier].all():
            same = choices.shares[choices.choice_of == earlier[choices.pipe_of]]
            programme.put(programme.rows(0.0, len(same) - 1), same, 1.0)
    for case, (head_changes, _) in zip(cases, effects, strict=True):
        by_column = head_changes[:, choices.pipe_of, choices.choice_of]
        for margins, sign in zip(
            problem.pressure_margins(trial.plan, case), (1.0, -1.0), strict=True
        ):
            worst_possible = _CHANGES * (sign * by_column).min(axis=1)
            nodes = np.flatnonzero(margins + worst_possible < 0)
            rows = programme.rows(-margins[nodes], np.inf, (slack, 1.0))
            programme.put(
                np.repeat(rows, len(choices.shares)),
                np.tile(choices.shares, len(rows)),
                sign * by_column[nodes].ravel(),
            )
    answer = programme.solve(best.effort, _MAX_NODES, _GAP, **WITHOUT_HEURISTICS)
    return np.asarray(choices.shares_in(answer).argmax(axis=1)) if answer else None


def single_effects(
    problem: SizingProblem, case: Case, present: IndexArray
) -> tuple[FloatArray, FloatArray]:
    """D, by node, pipe and choice; and Q, by pipe and choice."""
    network, state, pipes = problem.network, case.state, problem.pipes
    links, node_count = network.links, len(network.nodes.ids)
    is_open = state.statuses == OPEN
    conductances = np.where(is_open, 1 / np.maximum(state.open_link_laws.slopes, _LEAST_SLOPE), 0.0)
    incidence = np.zeros((node_count, len(links.ids)))
    incidence[links.starts, np.arange(len(links.ids))] = 1.0
    incidence[links.ends, np.arange(len(links.ids))] = -1.0
    is_free = ~network.nodes.sources & ~state.cut_off
    is_free[links.ends[state.statuses == ACTIVE]] = False  # a valve holds that head
    free = incidence[is_free]
    matrix = (free * conductances) @ free.T + np.diag(state.outflow_slopes[is_free])
    responses = np.zeros((node_count, len(pipes)))
    responses[is_free] = (
        np.linalg.lstsq(matrix, free[:, pipes])[0]
        if not is_open.all()
        else np.linalg.solve(matrix, free[:, pipes])
    )
    resistances = (incidence[:, pipes] * responses).sum(axis=0)
    has_effect = is_open[pipes] & (resistances > 0)
    resistances = np.where(has_effect, resistances, 1.0)
    rest = np.maximum(1 / resistances - conductances[pipes], 0.0)[:, None]

    # The new loss lies between the present one, and that of the new size at the present flow. It is
    # also short of the loss at which the flow would stop.
    flows = state.flows[pipes, None]
    now = case.choice_losses[pipes, present][:, None]
    with np.errstate(divide="ignore", invalid="ignore"):
        at_rest = np.nan_to_num(np.abs(flows) / rest, nan=0.0, posinf=np.inf)
    reach = np.minimum(at_rest, _LARGEST_EFFECT_M)
    near, far = (
        np.zeros(problem.offered.shape),
        np.where(
            np.abs(case.choice_losses) > np.abs(now),
            np.clip(case.choice_losses - now, -reach, reach),
            case.choice_losses - now,
        ),
    )
    for _ in range(_HALVINGS):
        change = (near + far) / 2
        is_short = (problem.losses(flows - rest * change) - now - change) * far > 0
        near, far = np.where(is_short, change, near), np.where(is_short, far, change)
    change = np.where(has_effect[:, None], far, 0.0)
    return (responses / resistances)[:, :, None] * change, flows - rest * change
