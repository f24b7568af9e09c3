"""Sizes a network, and checks the answer by solving the very request that is returned."""

from weisbach.designs.advice import no_design
from weisbach.designs.effort import Effort
from weisbach.designs.governing import governing
from weisbach.designs.optimality import optimality, search_warnings
from weisbach.designs.outlets import fallback_ranges
from weisbach.designs.problem import SizingProblem, Trial
from weisbach.designs.results import DesignResult, PumpHead, SizedPipe
from weisbach.designs.search import SearchOutcome, search
from weisbach.errors import InputError
from weisbach.intake.billing import network_bill
from weisbach.intake.network import SentNetwork
from weisbach.intake.resizing import Entry
from weisbach.intake.sizing import Sizing
from weisbach.networks.model import Network
from weisbach.networks.report import solve_network
from weisbach.networks.results import NetworkResult
from weisbach.notices import Notice, Severity, merged
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.design import DesignRequest

# Lengths and heads are rounded up to a centimetre. If that breaks a maximum, they are left exact.
_ROUNDING_STEPS_M = (0.01, 0.0)


def design_network(
    request: DesignRequest, catalogue: FullCatalogue, effort: Effort
) -> DesignResult:
    sizing = Sizing(request, catalogue, effort)
    problem, found = _searched(sizing, effort)
    trial = found.trial
    data, origins, network, solution = _solved_as_returned(sizing, problem, trial)
    if request.practice and not solution.passes:
        raise _unmended(solution)
    pipes, prices = [], []
    for at, (origin, choice) in enumerate(origins):
        conduit = network.pipes.conduits[network.pipes.kinds[at]]
        length = float(network.pipes.lengths[at])
        kept = not sizing.sizable[origin]
        prices.append(0.0 if kept else sizing.choices[choice].price)
        ids = (network.links.ids[at], sizing.pipes[origin].id)
        size = conduit.size and conduit.size.name
        pipes.append(SizedPipe(*ids, conduit.diameter, size, length, prices[-1] * length, kept))
    pipe_cost, energy_cost = sum(each.cost for each in pipes), _energy_cost(problem, solution)
    word, gap, doubts = optimality(problem, found, solution)
    bill = network_bill(sizing, network, solution, pipes, prices)
    warnings = [
        *effort.warnings(),
        *doubts,
        *search_warnings(problem, solution, effort),
        *sizing.warnings,
        *bill.warnings,
        *solution.warnings,
    ]
    return DesignResult(
        cost=pipe_cost + energy_cost,
        pipe_cost=pipe_cost,
        energy_cost=energy_cost,
        optimality=word,
        gap_percent=gap,
        time_limit_reached=effort.timed_out,
        governing=governing(problem, trial, solution),
        pipes=pipes,
        pumps=[_pump_head(network, at) for at in sizing.chosen],
        bill_of_materials=bill.items,
        bill_total=bill.total,
        unpriced=bill.unpriced,
        network=data,
        solution=solution,
        warnings=merged(warnings, network.conditions.specific_weight),
    )


def _searched(sizing: Sizing, effort: Effort) -> tuple[SizingProblem, SearchOutcome]:
    """Where no sizes keep the outlets within their ranges, wider ranges are tried, and the answer
    says what fails. With `practice`, such a request is refused."""
    problem, may_split = sizing.problem(sizing.outlets), sizing.request.split
    given = sizing.given_plan(problem)
    found = search(problem, effort, may_split, given)
    wider = None if problem.practice else fallback_ranges(sizing.outlets)
    if wider and not found.trial.is_feasible:
        problem = sizing.problem(wider)
        found = search(problem, effort, may_split, given)
    if not found.trial.is_feasible:
        raise no_design(problem, found.trial, effort)
    sizing.write_needs(problem.outlets)
    sizing.stop_pumps(problem.idle_pumps(found.trial))
    return problem, found


def _solved_as_returned(
    sizing: Sizing, problem: SizingProblem, trial: Trial
) -> tuple[Entry, list[tuple[int, int]], Network, NetworkResult]:
    """The sized request, where each of its pipes came from, its network, and its solution."""
    flows = sum(case.state.flows for case in trial.working_cases)
    has_rounding = trial.plan.is_split or bool(sizing.chosen)
    heads, tried = problem.heads_by_pump(trial.plan), []
    for step in _ROUNDING_STEPS_M:
        data, origins = sizing.resizer.sized(trial.plan, heads, step, flows, sizing.network)
        network = SentNetwork(data).network(sizing.catalogue)
        solution = solve_network(network)
        tried.append((data, origins, network, solution))
        if solution.passes or not has_rounding:
            break
    return min(tried, key=lambda each: len(_failures(each[-1])))


def _failures(solution: NetworkResult) -> list[Notice]:
    return [each for each in solution.warnings if each.severity is Severity.FAILURE]


def _unmended(solution: NetworkResult) -> InputError:
    """For what fails although every limit that the sizes bear on is met."""
    reasons = " ".join(each.message for each in _failures(solution))
    message = f"no choice of the pipes that are sized makes it pass, as `practice` asks. {reasons}"
    return InputError("network", message, code="no_solution")


def _pump_head(network: Network, pump: int) -> PumpHead:
    link = network.first_pump + pump
    by_shift = {each.id: each.heads[link] for each in network.shifts if link in each.heads}
    head = network.pumps[pump].head or 0.0
    return PumpHead(network.links.ids[link], head, heads_by_shift_m=by_shift or None)


def _energy_cost(problem: SizingProblem, solution: NetworkResult) -> float:
    if not (energy := problem.energy):
        return 0.0
    watts = sum(
        share * max(pump.hydraulic_power_w, 0) / (energy.efficiency or pump.efficiency or 1)
        for shift, share in zip(solution.shifts, problem.network.time_shares.tolist(), strict=True)
        for pump in shift.pumps
    )
    return float(watts * energy.cost_per_watt)
