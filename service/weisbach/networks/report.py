"""Solves a network in each shift, and says what that means to a designer."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import compress

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.errors import InputError, Notice
from weisbach.hydraulics.sizes import rating_warnings
from weisbach.networks import checks
from weisbach.networks.all_shut import NoLimitError, all_shut
from weisbach.networks.audit import AuditError
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network, listed
from weisbach.networks.results import CheckNotMade, NetworkResult
from weisbach.networks.shift_report import ShiftReport
from weisbach.networks.shifts import ShiftSolver
from weisbach.networks.state import SteadyState

_MOST_OF_A_CODE = 10


def solve_network(network: Network) -> NetworkResult:
    solver = ShiftSolver(network)
    worst = checks.Worst()
    ratings = _Ratings(network)
    warnings = [*network.warnings, *network.conditions.warnings]
    shifts = []
    for shift in network.shifts_to_solve:
        solved = solver.solve(shift)
        report = ShiftReport(shift, solved)
        shifts.append(report.result)
        for limit in checks.limits(network, solved.state, report.velocities[: network.first_pump]):
            worst.note(limit, shift.id)
        ratings.note(solved.state)
        prefix = f"In shift '{shift.id}': " if len(network.shifts) > 1 else ""
        warnings += [Notice(each.code, prefix + each.message) for each in report.warnings]
    not_made_when_shut = list(ratings.check_when_shut(solver, worst))
    for each in not_made_when_shut:
        message = f"With every outlet shut, the ratings of {listed(each.ids)} were not checked."
        warnings.append(Notice("not_checked_when_shut", f"{message} {each.reason}"))

    conduits = [network.pipes.conduits[kind] for kind in np.unique(network.pipes.kinds).tolist()]
    for conduit in conduits:
        warnings += conduit.wall.warnings(conduit.diameter)
        warnings += rating_warnings(conduit.size, network.conditions, 0.0)
    by_darcy = not conduits or any(not each.wall.governing for each in conduits)
    return NetworkResult(
        shifts=shifts,
        checks=worst.checks(),
        sizes=list(dict.fromkeys(each.size for each in conduits if each.size)),
        method=network.conditions.selector.method if by_darcy else conduits[0].wall.formula.value,
        fluid=network.conditions.fluid,
        gravity_m_s2=network.conditions.gravity,
        warnings=[*worst.warnings(), *_a_few_of_each(warnings)],
        checks_not_made=[*ratings.not_made(), *not_made_when_shut, *_unplaced_pumps(network)],
    )


@dataclass
class _ShutCase:
    """One way in which the shifts leave the pumps and the valves."""

    lineup: Lineup
    in_use: BoolArray
    """The rated pipes that have water in those shifts."""
    running_heads: list[FloatArray] = field(default_factory=list)


class _Ratings:
    """Keeps track of which pipes' ratings have been checked, so that none is just left out."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.is_rated = ~np.isnan(network.pipes.allowed_heads)
        self._shut: dict[bytes, _ShutCase] = {}

    def note(self, state: SteadyState) -> None:
        if not self.is_rated.any():
            return
        links, pipes = self.network.links, slice(self.network.first_pump)
        has_water = ~(state.cut_off[links.starts[pipes]] & state.cut_off[links.ends[pipes]])
        lineup = all_shut(state.lineup)
        case = self._shut.setdefault(lineup.key, _ShutCase(lineup, np.zeros_like(has_water)))
        case.in_use |= has_water & self.is_rated
        if self.network.controls:
            case.running_heads.append(np.where(state.cut_off, np.nan, state.heads))

    def check_when_shut(self, solver: ShiftSolver, worst: checks.Worst) -> Iterator[CheckNotMade]:
        left_out: dict[str, BoolArray] = {}
        for case in self._shut.values():
            in_use = case.in_use
            try:
                pressures = solver.pressures_when_shut(case.lineup, case.running_heads)
            except AuditError:
                raise
            except NoLimitError as error:
                missed, reason = in_use, f"The pressure has no known limit: {error}."
            except InputError:
                missed, reason = in_use, "That state could not be solved."
            else:
                limit = checks.rating_when_shut(self.network, pressures)
                worst.note(limit, None)
                missed = in_use & np.isnan(limit.values)
                reason = "They are then shut in, at a pressure that is not known."
            left_out[reason] = left_out.get(reason, False) | missed
        for reason, pipes in left_out.items():
            if pipes.any():
                yield CheckNotMade("pressure_rating_when_shut", self._ids(pipes), reason)

    def not_made(self) -> Iterator[CheckNotMade]:
        if not self.is_rated.all():
            reason = "They have no rating. Give each a `size` or a `pressure_rating`."
            yield CheckNotMade("pressure_rating", self._ids(~self.is_rated), reason)
        never_wet = self.is_rated.copy()
        for case in self._shut.values():
            never_wet &= ~case.in_use
        if never_wet.any():
            reason = "No water reaches them in any shift that was solved."
            yield CheckNotMade("pressure_rating", self._ids(never_wet), reason)

    def _ids(self, pipes: BoolArray) -> list[str]:
        return list(compress(self.network.links.ids, pipes.tolist()))


def _unplaced_pumps(network: Network) -> Iterator[CheckNotMade]:
    """A pump that draws straight from a source, and has no elevation, is taken to be at the water.
    That is said wherever it would matter if the pump stood at the node that it delivers to."""
    nodes, links = network.nodes, network.links
    air_lifts = -network.site.boiling_head(network.conditions)
    in_the_water, above_it = [], []
    for link, pump in enumerate(network.pumps, network.first_pump):
        source = links.starts[link]
        if pump.elevation is not None or source >= nodes.source_count:
            continue
        is_well = source in nodes.drawdowns
        lift = nodes.grounds[links.ends[link]] - nodes.elevations[source]
        if pump.submersible or (is_well and pump.submersible is None):
            in_the_water.append(links.ids[link])
        elif is_well or lift > air_lifts - checks.npsh_needed(pump):
            above_it.append(links.ids[link])
    if in_the_water:
        reason = "They have no `elevation`, so they are taken to stay under the water."
        yield CheckNotMade("submergence", in_the_water, reason)
    if above_it:
        reason = "They have no `elevation`, so they are taken to stand at the water's surface."
        yield CheckNotMade("suction", above_it, reason)


def _a_few_of_each(warnings: list[Notice]) -> Iterator[Notice]:
    by_code: dict[str, list[Notice]] = {}
    for each in dict.fromkeys(warnings):
        by_code.setdefault(each.code, []).append(each)
    for code, found in by_code.items():
        yield from found[:_MOST_OF_A_CODE]
        if len(found) > _MOST_OF_A_CODE:
            yield Notice(code, f"There are {len(found) - _MOST_OF_A_CODE} more like these.")
