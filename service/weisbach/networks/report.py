"""Solves a network in each shift, and says what that means to a designer."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import compress

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.errors import InputError
from weisbach.hydraulics.law import method_of
from weisbach.hydraulics.sizes import rating_warnings
from weisbach.networks import checks
from weisbach.networks.all_shut import NoLimitError, all_shut
from weisbach.networks.audit import AuditError
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network
from weisbach.networks.results import CheckNotMade, NetworkResult, ShiftResult
from weisbach.networks.shift_report import ShiftReport
from weisbach.networks.shifts import ShiftSolver
from weisbach.networks.state import SteadyState
from weisbach.notices import merged, notice_at

# Why a rating is not checked with every outlet shut: a case of the warning, and its reason.
_NOT_CHECKED_WHEN_SHUT = {
    "power": "A pump that is given by its power has no shut-off head.",
    "inflow": "An inflow then has nowhere to go.",
    "unsolved": "That state could not be solved.",
    "shut_in": "They are then isolated, at a pressure that is not known.",
}


def solve_network(network: Network) -> NetworkResult:
    solver = ShiftSolver(network)
    worst = checks.Worst()
    ratings = _Ratings(network)
    warnings = [*network.warnings, *network.conditions.warnings]
    shifts: list[ShiftResult] = []
    unlinked = _unlinked_sources(network)
    for shift in network.shifts_to_solve:
        solved = solver.solve(shift)
        report = ShiftReport(shift, solved, solver.steady.matrix)
        shifts.append(report.result)
        for node in unlinked:
            report.result.nodes[node] = shifts[0].nodes[node]
        for limit in (
            *checks.limits(network, solved.state, report.velocities[: network.first_pump]),
            *checks.outlet_flow_limits(solved.state),
            *(limit for outlet in report.outlets for limit in outlet.limits()),
        ):
            worst.note(limit, shift.id)
        ratings.note(solved.state)
        warnings += report.warnings
    not_made_when_shut = list(ratings.check_when_shut(solver, worst))

    conduits = [network.pipes.conduits[kind] for kind in np.unique(network.pipes.kinds).tolist()]
    for conduit in conduits:
        warnings += conduit.wall.warnings(conduit.diameter)
        warnings += rating_warnings(conduit.size, network.conditions, 0.0)
    return NetworkResult(
        shifts=shifts,
        checks=worst.checks(),
        sizes=list(dict.fromkeys(each.size for each in conduits if each.size)),
        method=method_of(network.conditions, conduits),
        fluid=network.conditions.fluid,
        gravity_m_s2=network.conditions.gravity,
        warnings=merged([*worst.warnings, *warnings], network.conditions.specific_weight),
        checks_not_made=[
            *ratings.not_made(),
            *not_made_when_shut,
            *_unplaced_pumps(network),
            *_outlets_not_checked(network),
        ],
    )


def _unlinked_sources(network: Network) -> list[int]:
    """No link reaches these, so one row serves for every shift. The limit on links times shifts
    bounds all other rows, and would let these reach four million."""
    linked = np.union1d(network.links.starts, network.links.ends)
    return list(np.setdiff1d(np.arange(network.nodes.source_count), linked).tolist())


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
        left_out: dict[tuple[str, tuple[str, ...]], BoolArray] = {}
        for case in self._shut.values():
            in_use = case.in_use
            try:
                pressures = solver.pressures_when_shut(case.lineup, case.running_heads)
            except AuditError:
                raise
            except NoLimitError as error:
                missed, reason = in_use, (error.case, tuple(error.ids))
            except InputError:
                missed, reason = in_use, ("unsolved", ())
            else:
                limit = checks.rating_when_shut(self.network, pressures)
                worst.note(limit, None)
                missed = in_use & np.isnan(limit.values)
                reason = "shut_in", ()
            left_out[reason] = left_out.get(reason, False) | missed
        for (why, causes), pipes in left_out.items():
            if ids := self._ids(pipes):
                worst.warnings += notice_at(f"not_checked_when_shut.{why}", "pipe", ids, ids=causes)
                yield CheckNotMade("pressure_rating_when_shut", ids, _NOT_CHECKED_WHEN_SHUT[why])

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
    max_suction_lift = -network.site.boiling_head(network.conditions)
    in_the_water, above_it = [], []
    for link, pump in enumerate(network.pumps, network.first_pump):
        source = links.starts[link]
        if pump.elevation is not None or source >= nodes.source_count:
            continue
        is_well = source in nodes.drawdowns
        lift = nodes.grounds[links.ends[link]] - nodes.elevations[source]
        if pump.submersible or (is_well and pump.submersible is None):
            in_the_water.append(links.ids[link])
        elif is_well or lift > max_suction_lift - checks.npsh_needed(pump):
            above_it.append(links.ids[link])
    if in_the_water:
        reason = "They have no `elevation`, so they are taken to stay under the water."
        yield CheckNotMade("submergence", in_the_water, reason)
    if above_it:
        reason = "They have no `elevation`, so they are taken to stand at the water's surface."
        yield CheckNotMade("suction", above_it, reason)


def _outlets_not_checked(network: Network) -> Iterator[CheckNotMade]:
    nodes = network.nodes
    watering = sorted({*nodes.emitters, *nodes.trees})
    if network.max_flow_deviation_percent is None:
        reason = "`max_flow_deviation_percent` is null, as it is for EPANET's emitters."
    else:
        watering = list(compress(watering, np.isnan(nodes.nominal_flows[watering])))
        reason = "Their emitters have no nominal flow. Give each a working `head`."
    if watering:
        yield CheckNotMade("outlet_flow", [nodes.ids[node] for node in watering], reason)
    unrated = [
        nodes.ids[node]
        for node, tree in nodes.trees.items()
        if not all(each.size and each.size.pressure_rating_pa for each in tree.conduits)
    ]
    if unrated:
        reason = "Some of their manifold or tube has no rating. Give it a `size` that has one."
        yield CheckNotMade("pressure_rating", unrated, reason)
