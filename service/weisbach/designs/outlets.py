"""The range of pressure in which each emitter, lateral and block passes its checks.

All that happens inside an outlet follows from the pressure at its node. So each of its checks, on
its flow, its emitters' pressures, its pipes' ratings, its velocity and its uniformity, is turned
into a minimum or a maximum pressure at that node. The search then never looks inside.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from weisbach.designs.effort import Effort
from weisbach.errors import InputError
from weisbach.hydraulics.conditions import HIGH_VELOCITY_M_S
from weisbach.hydraulics.laterals.emitter import Emitter
from weisbach.hydraulics.laterals.report import FLOW_VARIATION_LIMIT_PERCENT, flow_variation_percent
from weisbach.hydraulics.laterals.solver import Solution, solve
from weisbach.hydraulics.laterals.tree import Tree
from weisbach.hydraulics.sizes import rated_head
from weisbach.networks.components.trees import InflowCurve
from weisbach.networks.model import Network
from weisbach.networks.needs import by_emitter, is_held, working_head
from weisbach.networks.outlet_report import highest_pressures

# No pipe is rated for more, so an outlet that passes at this pressure has no maximum.
_HIGHEST_HEAD_M = 500.0
# A maximum is sought upwards from the minimum, by this factor at a time.
_STEP_UP = 1.5
# The minimum is rounded up to this, and the maximum down, so that rounding breaks neither.
_MILLIMETRE = 1e-3
# A block's inflow is tabled at this many pressures, from its minimum to its maximum, or to so many
# times its minimum. A cubic between them is right to about 1e-5 of the flow.
_TABLE_POINTS = 5
_TABLE_SPAN = 4.0
_LEAST_TABLE_SPAN = 1.3
# And at these shares of its minimum, for designs that starve it.
_STARVED_SHARES = (0.5, 0.9)


@dataclass(frozen=True)
class OutletRange:
    """Pressure heads at an outlet's node, while it is open."""

    low: float
    high: float
    high_check: str
    """The check that sets `high`."""
    flow: float
    """At `low`."""
    inflow: InflowCurve | None = None
    """A lateral's or a block's, as a table."""
    fallback: "OutletRange | None" = None
    """A wider range, for when no sizes keep to this one. Its only maximum is the emitters' own, and
    a sprinkler may give as little as its check allows."""


def outlet_ranges(network: Network, effort: Effort) -> dict[int, OutletRange]:
    nodes, ranges = network.nodes, {}
    for node, emitter in nodes.emitters.items():
        ranges[node] = _of_emitter(network, node, emitter)
    for node, tree in nodes.trees.items():
        ranges[node] = _TreeChecks(network, node, tree, effort).range()
    return ranges


def fallback_ranges(ranges: dict[int, OutletRange]) -> dict[int, OutletRange] | None:
    """None if they are no wider."""
    wider = {node: own.fallback or own for node, own in ranges.items()}
    is_same = all(
        (own.low, own.high) == (wider[node].low, wider[node].high) for node, own in ranges.items()
    )
    return None if is_same else wider


def _flow_deviation(network: Network, node: int) -> float:
    """The share by which the outlet's flow may differ from its nominal flow."""
    percent = network.max_flow_deviation_percent
    if percent is None or np.isnan(network.nodes.nominal_flows[node]):
        return math.inf
    return percent / 100


def _of_emitter(network: Network, node: int, emitter: Emitter) -> OutletRange:
    """It needs its nominal pressure, unless it or its node names a minimum of its own."""
    nodes, deviation = network.nodes, _flow_deviation(network, node)
    passes_from, passes_up_to = emitter.least_head, math.inf
    if emitter.exponent and math.isfinite(deviation):
        flow_shares = np.array([max(1 - deviation, 0.0), 1 + deviation])
        with np.errstate(over="ignore"):
            lowest, passes_up_to = (emitter.head * flow_shares ** (1 / emitter.exponent)).tolist()
        passes_from = max(passes_from, lowest)
    has_minimum = not np.isnan(nodes.min_heads[node])
    # An emitter that is only a law, as EPANET's are, has no pressure of its own to insist on.
    is_only_a_law = has_minimum and not math.isfinite(deviation)
    need = emitter.head
    if emitter.least_head or node in nodes.own_min_heads or is_only_a_law:
        need = passes_from

    def between(low: float, high: float) -> OutletRange:
        working = np.fmax(nodes.min_heads[[node]], max(_rounded_up(low), _MILLIMETRE))
        check = "outlet_flow" if high < emitter.max_head else "max_head"
        return OutletRange(_rounded_up(low), high, check, float(emitter.discharge(working)[0][0]))

    fallback = between(passes_from if has_minimum else need, emitter.max_head)
    return replace(between(need, min(passes_up_to, emitter.max_head)), fallback=fallback)


def _rounded_up(head: float) -> float:
    return round(math.ceil(head / _MILLIMETRE - 1e-9) * _MILLIMETRE, 3)


class _TreeChecks:
    """A lateral's or a block's checks, at any pressure of its node."""

    def __init__(self, network: Network, node: int, tree: Tree, effort: Effort) -> None:
        self.network, self.node, self.tree, self.effort = network, node, tree, effort
        self.deviation = _flow_deviation(network, node)
        self._last: Solution | None = None
        self.excesses = cache(self._excesses)

    def range(self) -> OutletRange:
        low = self._needed_head()
        # A check that fails even at the minimum is not mended by less pressure, so it sets no
        # maximum. The final solve reports it.
        highs = {
            check: self._highest_head(check, low)
            for check, excess in self.excesses(low).items()
            if excess <= 0
        }
        check = min(highs, key=highs.__getitem__, default="max_head")
        high = highs.get(check, math.inf)
        top = min(high, _TABLE_SPAN * max(low, 1.0))
        # On a slope, more pressure evens the flow out.
        if self.excesses(low)["uniformity"] > 0 >= self.excesses(top)["uniformity"]:
            low = _rounded_up(_root(lambda head: self.excesses(head)["uniformity"], low, top))
            if (uneven_above := self._highest_head("uniformity", low)) < high:
                check, high = "uniformity", uneven_above
        inflow = self._table(low, top)
        flow, _ = inflow.at(low - self.tree.wetting_head)
        fallback = OutletRange(low, highs.get("max_head", math.inf), "max_head", flow, inflow)
        return OutletRange(low, high, check, flow, inflow, fallback)

    def _needed_head(self) -> float:
        """For its nominal flow. A node with a minimum of its own accepts any flow that passes."""
        share = 1.0
        if self.node in self.network.nodes.own_min_heads:
            share = max(1 - self.deviation, 0.0)
        self.effort.require_time()
        if not (found := working_head(self.tree, share)):
            raise InputError(
                f"network.nodes.{self.node - self.network.nodes.source_count}",
                "no inlet pressure makes it work; widen its pipes, or set its regulators higher.",
                code="no_solution",
            )
        head, self._last = found
        if is_held(self.tree) and self._flow_share(self._last) < 1 - self.deviation:
            head = _root(
                lambda head: 1 - self.deviation - self._flow_share(self._solved(head)),
                head,
                _HIGHEST_HEAD_M,
            )
        return _rounded_up(head)

    def _solved(self, head: float) -> Solution:
        self.effort.require_time()
        self._last = solve(self.tree, head, self._last)
        return self._last

    def _flow_share(self, solution: Solution) -> float:
        return self.tree.inflow(solution.pipe_flows) / self.tree.nominal_flow

    def _excesses(self, head: float) -> dict[str, float]:
        """By check, how far it is past its limit. Only the sign matters."""
        tree, solution = self.tree, self._solved(head)
        maxima = by_emitter(tree, "max_head")
        emitters = slice(len(maxima))
        over_ratings = [
            pressure - rating
            for kind, pressure in highest_pressures(tree, head, solution).items()
            if (rating := rated_head(tree.conduits[kind].size, self.network.conditions))
        ]
        fastest = float((solution.pipe_flows / tree.areas).max())
        variation = flow_variation_percent(tree.discharge(solution.heads)[0][emitters])
        return {
            "outlet_flow": self._flow_share(solution) - 1 - self.deviation,
            "max_head": float((solution.heads[emitters] - maxima).max()),
            "pressure_rating": max(over_ratings, default=-math.inf),
            "velocity": fastest - (self.network.max_velocity or HIGH_VELOCITY_M_S),
            "uniformity": variation - FLOW_VARIATION_LIMIT_PERCENT,
        }

    def _highest_head(self, check: str, low: float) -> float:
        """Every check is tried at the same pressures, so they share their solves."""
        passing = low
        while passing < _HIGHEST_HEAD_M and math.isfinite(self.excesses(low)[check]):
            trial = _STEP_UP * passing + 1
            if self.excesses(trial)[check] > 0:
                root = _root(lambda head: self.excesses(head)[check], passing, trial)
                return max(root - _MILLIMETRE, low)
            # Once the flow is too great, only the emitters' own maximum is still of interest.
            if check != "max_head" and self.excesses(trial)["outlet_flow"] > 0:
                break
            passing = trial
        return math.inf

    def _table(self, low: float, top: float) -> InflowCurve:
        wetting = self.tree.wetting_head
        lowest = max(low - wetting, _MILLIMETRE)
        working = np.geomspace(
            lowest, max(top - wetting, _LEAST_TABLE_SPAN * lowest), _TABLE_POINTS
        )
        heads = [*(share * lowest for share in _STARVED_SHARES), *working.tolist()]
        return InflowCurve.tabled(self.tree, {head: self._solved(wetting + head) for head in heads})


def _root(excess: Callable[[float], float], low: float, high: float) -> float:
    """`low` if the sign does not change."""
    from scipy.optimize import brentq

    if excess(low) * excess(high) > 0:
        return low
    return float(brentq(excess, low, high, xtol=_MILLIMETRE / 10))
