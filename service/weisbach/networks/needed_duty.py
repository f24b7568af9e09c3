"""The lowest head or speed at which a pump meets the need of every open outlet that it serves.

It is the root of a function of one variable, the smallest margin of those outlets, and each value
of that is a whole solve. The speed is never an unknown of the network's own equations.

Several pumps may be left to be found:

- Pumps side by side, which reach the same open outlets, are one station. They share one head or
  one speed.
- An outlet that several stations reach is left to the last one before it. So a booster answers for
  its own zone, and the pump before it for the other outlets, and for 0 m at the booster's inlet.
- The stations are set in turn, the largest first, until none changes any more.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.errors import InputError
from weisbach.networks.devices import ROUNDING_SHARE
from weisbach.networks.equations import Equations
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Shift, listed
from weisbach.networks.needs import SLACK, Needs
from weisbach.networks.state import SteadyState
from weisbach.networks.steady import SteadySolver
from weisbach.networks.switches import settled
from weisbach.notices import Notice, Severity, notice_at

# Where a search starts, and where it gives up. No irrigation pump does more than the second.
_FIRST = {"head": 30.0, "speed": 1.0}
_HIGHEST = {"head": 1000.0, "speed": 3.0}
# A pump that is off closes its link. At these duties it gives nothing, but lets water pass.
_LOWEST = {"head": 0.0, "speed": 1e-3}
# The search aims this far above the need, so that rounding never leaves the outlet below it.
_CLEARANCE_M = 1e-7
_TOLERANCE = 1e-10
# An outlet that no duty can satisfy is given what the highest would give it, to within this.
_NEAR_ENOUGH_M = 1e-3
# Stands for the shortfall of an outlet that is cut off, or that no pressure can satisfy.
_OUT_OF_REACH_M = 1e4
# Stations affect each other only through the flows, so a few rounds settle them to this share.
_ROUNDS = 30
_SETTLED_WITHIN = 1e-8
# Power goes as the cube of speed, so this takes a third more, which few motors have to spare.
_MOST_OVERSPEED = 1.1


@dataclass
class SolvedShift:
    state: SteadyState
    governing: dict[int, int] = field(default_factory=dict)
    """By pump's link: the node whose need set its duty."""
    warnings: list[Notice] = field(default_factory=list)


@dataclass
class _Station:
    links: list[int]
    variable: str
    """`head` or `speed`."""
    beyond: BoolArray
    """The nodes that its water can get to."""
    needs: dict[int, float]
    """The minimum pressure of each node that it answers for."""
    value: float | None
    """None while it is switched off."""
    governing: int | None = None

    @property
    def nodes(self) -> IndexArray:
        return np.array(list(self.needs), np.intp)

    def set_in(self, lineup: Lineup, value: float | None) -> Lineup:
        shut = lineup.closed_links.copy()
        settings = lineup.settings.copy()
        heads = lineup.pump_heads.copy()
        shut[self.links] = value is None
        if self.variable == "speed":
            settings[self.links] = value or 0.0
        else:
            heads[self.links] = value or 0.0
        return replace(lineup, closed_links=shut, settings=settings, pump_heads=heads)

    def margins(self, state: SteadyState) -> FloatArray:
        margins = state.pressures[self.nodes] - np.array(list(self.needs.values()))
        return np.where(np.isnan(margins), -_OUT_OF_REACH_M, margins)


def solve_with_needed_duties(solver: SteadySolver, needs: Needs, shift: Shift) -> SolvedShift:
    """The duties are found with the switches at rest, since a trial value must not trip one. If a
    switch acts on the result, they are found again with the links as it has left them."""
    network = solver.network
    lineup = Lineup.of(network, shift)
    given = {"head": shift.heads, "speed": shift.speeds}
    variables = {
        link: pump.needed
        for link, pump in enumerate(network.pumps, network.first_pump)
        if pump.needed and link not in given[pump.needed]
    }
    if not variables:
        return SolvedShift(settled(solver, lineup))
    for _ in range(len(network.controls) + 1):
        running = {link: each for link, each in variables.items() if not lineup.closed_links[link]}
        stations = _stations(solver, needs, running, lineup)
        with_duties = _with_duties(solver, stations, lineup)
        state = settled(solver, with_duties)
        switched = np.flatnonzero(with_duties.differences(state.lineup)).tolist()
        if not switched:
            break
        lineup = lineup.with_links_of(state.lineup, switched)
        # A running pump that a switch stops, or sets to a speed, stays so.
        variables = {
            k: each for k, each in variables.items() if k not in running or k not in switched
        }
    found = SolvedShift(state)
    for station in stations:
        if station.governing is not None:
            found.governing |= dict.fromkeys(station.links, station.governing)
        found.warnings += _warnings(state, needs, station)
    return found


def _with_duties(solver: SteadySolver, stations: list[_Station], lineup: Lineup) -> Lineup:
    for station in stations:
        lineup = station.set_in(lineup, station.value)
    for _ in range(_ROUNDS):
        before = [station.value or 0.0 for station in stations]
        for station in stations:
            _Search(solver, lineup, station).run()
            lineup = station.set_in(lineup, station.value)
        after = [station.value or 0.0 for station in stations]
        if len(stations) < 2 or np.allclose(before, after, _SETTLED_WITHIN, _SETTLED_WITHIN):
            return lineup
    pump = stations[0].links[0] - solver.network.first_pump
    raise InputError(
        f"pumps.{pump}.{stations[0].variable}",
        "the duties of the pumps that are 'needed' depend on each other, and do not settle. Give "
        "all but one of them a value.",
        code="not_converged",
    )


def _stations(
    solver: SteadySolver, needs: Needs, variables: Mapping[int, str], lineup: Lineup
) -> list[_Station]:
    """The largest first. `variables` says what is to be found for each pump."""
    network = solver.network
    if not variables:
        return []
    beyond = _nodes_beyond(solver, lineup, list(variables))
    open_outlets = lineup.open_outlets & network.nodes.outlets
    inlets = {link: int(network.links.starts[link]) for link in variables}

    # A station is known by the open outlets, and the inlets of the boosters, that it reaches.
    members: dict[tuple[frozenset[int], frozenset[int]], list[int]] = defaultdict(list)
    serving = [link for link in variables if (beyond[link] & open_outlets).any()]
    for link in serving:
        outlets = frozenset(np.flatnonzero(beyond[link] & open_outlets).tolist())
        boosters = frozenset(
            inlets[other]
            for other in serving
            if beyond[link][inlets[other]] and not beyond[other][inlets[link]]
        )
        members[outlets, boosters - set(range(network.nodes.source_count))].append(link)

    stations = [
        _Station([link], variables[link], beyond[link], {}, None)
        for link in variables
        if link not in serving
    ]
    taken: set[int] = set()
    for outlets, boosters in sorted(members, key=lambda key: (len(key[0]), len(key[1]))):
        links = members[outlets, boosters]
        variable = variables[links[0]]
        if any(variables[link] != variable for link in links):
            raise InputError(
                f"pumps.{links[0] - network.first_pump}.{variable}",
                f"pumps {listed(network.links.ids, links)} serve the same outlets, so all must "
                "have their heads found, or all their speeds.",
                code="conflicting_fields",
            )
        own = dict.fromkeys(sorted(boosters - taken), 0.0)
        for node in sorted(outlets - taken):
            own[node] = float(np.nan_to_num(needs.at(node), posinf=_OUT_OF_REACH_M))
        stations.append(_Station(links, variable, beyond[links[0]], own, _FIRST[variable]))
        taken |= outlets | boosters
    return stations[::-1]


def _nodes_beyond(solver: SteadySolver, lineup: Lineup, pumps: list[int]) -> dict[int, BoolArray]:
    """For each pump, the nodes that its water can get to."""
    network = solver.network
    supply = Equations(network, solver.law, lineup, solver.curves).supply
    # Water that returns to a source goes no further, as through a relief valve into the well.
    forward = supply.forward & ~network.nodes.sources[network.links.starts]
    reverse = supply.reverse & ~network.nodes.sources[network.links.ends]
    found = {}
    for link in pumps:
        discharge = np.zeros(len(network.nodes.ids), bool)
        discharge[network.links.ends[link]] = not supply.closed[link]
        found[link] = network.reach(discharge, forward, reverse)
    return found


class _Search:
    """For one station, with the others as they stand."""

    def __init__(self, solver: SteadySolver, lineup: Lineup, station: _Station) -> None:
        self.solver = solver
        self.lineup = lineup
        self.station = station
        self._last: SteadyState | None = None
        self._margins: dict[float | None, FloatArray] = {}

    def run(self) -> None:
        """A demand behind a sustaining valve gets its water only if the valve has its setting
        before it. So where a valve had to be overridden, that is one more need."""
        station, starts = self.station, self.solver.network.links.starts
        while station.needs:
            self._margins.clear()
            self._search()
            state = self._solved(station.value)
            overridden = state.lineup.overridden if state else frozenset()
            settings = {int(starts[k]): float(self.lineup.settings[k]) for k in overridden}
            more = {
                node: setting
                for node, setting in settings.items()
                if station.beyond[node] and setting > station.needs.get(node, -np.inf)
            }
            if not more:
                return
            station.needs |= more
            # Held open, those valves do not make the margins jump just where the root is.
            self.lineup = replace(self.lineup, overridden=overridden)
        station.value = None

    def _solved(self, value: float | None) -> SteadyState | None:
        """None without a steady state, as when a fixed head is above a relief valve's setting."""
        try:
            self._last = self.solver.solve(self.station.set_in(self.lineup, value), self._last)
        except InputError:
            return None
        return self._last

    def margins(self, value: float | None) -> FloatArray:
        """A duty that has no steady state counts as too high."""
        if value not in self._margins:
            state = self._solved(value)
            too_high = np.full(len(self.station.needs), _OUT_OF_REACH_M)
            self._margins[value] = self.station.margins(state) if state else too_high
        return self._margins[value]

    def _search(self) -> None:
        station = self.station
        low = _LOWEST[station.variable]
        high, aims = self._bracket()

        def surplus(value: float | None) -> float:
            return float(np.minimum(self.margins(value) - aims, _OUT_OF_REACH_M).min())

        station.governing = None
        if surplus(low) >= 0:
            station.value = None if surplus(None) >= 0 else low
        else:
            station.value = _lowest_that_meets(surplus, low, high)
            station.governing = int(station.nodes[(self.margins(station.value) - aims).argmin()])

    def _bracket(self) -> tuple[float, FloatArray]:
        """A duty that is high enough, and the margin to aim for at each node.

        The duty is doubled for as long as that helps a node that is short. One that stays short is
        aimed at all that it can get, as behind a reducing valve that is set too low. But one that
        the pump would go on helping, ever less, is given up, unless it is the only kind there is.
        """
        highest = _HIGHEST[self.station.variable]
        high = _FIRST[self.station.variable]
        best = self.margins(high)
        is_helped = np.zeros(len(best), bool)
        while high < highest and (is_short := best < _CLEARANCE_M).any():
            higher = min(2 * high, highest)
            is_helped = is_short & (self.margins(higher) > best + _NEAR_ENOUGH_M)
            is_dry = best <= -_OUT_OF_REACH_M  # a valve may yet open for it
            if not (is_helped | is_dry).any():
                break
            high = higher
            best = self.margins(high)
        is_short = best < _CLEARANCE_M
        aims = np.where(is_short, best - _NEAR_ENOUGH_M, _CLEARANCE_M)
        if not (is_short & is_helped).all():
            aims[is_short & is_helped] = -np.inf
        return high, aims


def _lowest_that_meets(surplus: Callable[[float], float], low: float, high: float) -> float:
    """The surplus may jump, so the root is taken on the side where it is met."""
    from scipy.optimize import brentq

    met = [high]

    def noted(value: float) -> float:
        if (found := surplus(value)) >= -_CLEARANCE_M:
            met.append(value)
        return found

    brentq(noted, low, high, xtol=_TOLERANCE, rtol=_TOLERANCE, disp=False)
    return float(min(met))


def _warnings(state: SteadyState, needs: Needs, station: _Station) -> list[Notice]:
    network = state.network
    pumps = [network.links.ids[link] for link in station.links]
    unmet = [network.nodes.ids[node] for node in station.nodes[station.margins(state) < -SLACK]]
    found = notice_at("need_not_met", "node", unmet, pumps=pumps)
    if not unmet and station.governing is None and station.needs:
        found += notice_at("no_pump_needed", "pump", pumps)
    demands = station.nodes[network.nodes.demands[station.nodes] > 0].tolist()
    unstated = [network.nodes.ids[node] for node in demands if np.isnan(needs.at(node))]
    found += notice_at("min_head_assumed.demand", "node", unstated)
    if station.variable == "speed" and station.value and station.value > 1 + ROUNDING_SHARE:
        severity = Severity.FAILURE if station.value > _MOST_OVERSPEED else None
        found += notice_at("above_full_speed", "pump", pumps, station.value, 1.0, severity=severity)
    return found
