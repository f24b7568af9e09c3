"""The limits that a network is held to, and its worst case of each."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any, Literal

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.hydraulics.conditions import HIGH_VELOCITY_M_S
from weisbach.hydraulics.suction import NPSH_MARGIN_M, USUAL_NPSH_REQUIRED_M
from weisbach.networks import suction_side
from weisbach.networks.devices import Pump
from weisbach.networks.model import Network
from weisbach.networks.needs import SLACK
from weisbach.networks.results import Check, Checks
from weisbach.networks.state import SteadyState
from weisbach.notices import Notice, notice_at

# An outlet that is cut off has 0 m, and is held to at least this, so that it always fails.
_LEAST_FOR_A_DRY_OUTLET_M = 0.01
_UNITS: dict[str, Literal["m", "m/s", "%"]] = {"velocity": "m/s", "outlet_flow": "%"}


@dataclass(frozen=True)
class Limit:
    """Values and their limits, for nodes or for links. NaN is not checked."""

    check: str
    """The field of `Checks` that reports it."""
    code: str
    kind: str
    """Of the places that the ids are those of."""
    ids: list[str]
    values: FloatArray
    limits: FloatArray
    is_minimum: bool = False
    is_inside_outlet: bool = False
    """A lateral or a block raises its own warnings, so its limits only count in the checks."""
    wording: str = ""
    """The warning's case, where it is not the usual one."""

    @property
    def margins(self) -> FloatArray:
        """Negative where the limit is broken."""
        return self.values - self.limits if self.is_minimum else self.limits - self.values

    def check_at(self, at: int, shift: str | None, ok: bool) -> Check:
        value, limit = float(self.values[at]), float(self.limits[at])
        return Check(
            ok, self.ids[at], shift, value, limit, _UNITS.get(self.check, "m"), kind=self.kind
        )

    def warnings(self, shift: str | None) -> list[Notice]:
        failing = np.flatnonzero(self.margins <= -SLACK)
        values, limits = self.values[failing], self.limits[failing]
        worst = int(np.abs(values - limits).argmax())
        # Some wordings name the shortfall. Those of outlet flow give shares of the nominal flow.
        figures: dict[str, Any] = {
            "lack": abs(values[worst] - limits[worst]),
            "share": 100 + values[worst],
            "allowed": 100 + limits[worst],
        }
        ids = [self.ids[at] for at in failing]
        return notice_at(
            self.code + self.wording, self.kind, ids, values, limits, shift=shift, **figures
        )


def limits(network: Network, state: SteadyState, velocities: FloatArray) -> Iterator[Limit]:
    """Those of a shift. `velocities` are the pipes'."""
    pressures = state.pressures
    yield from _pressure_limits(network, state, pressures)
    fastest = np.full(len(velocities), network.max_velocity or HIGH_VELOCITY_M_S)
    yield Limit("velocity", "high_velocity", "pipe", network.links.ids, np.abs(velocities), fastest)
    yield _rating(network, pressures, "pressure_rating", "above_pressure_rating")
    if network.pumps:
        yield from _pump_limits(network, state)
    if network.nodes.drawdowns:
        depths = suction_side.intake_submergences(state)
        surface = np.zeros(len(depths))
        ids = network.nodes.ids
        yield Limit("submergence", "intake_above_water", "node", ids, depths, surface, True)


def outlet_flow_limits(state: SteadyState) -> Iterator[Limit]:
    """How far each open emitter, lateral and block is from its nominal flow, in percent."""
    network, nodes = state.network, state.network.nodes
    allowed = network.max_flow_deviation_percent
    if allowed is None or not (nodes.emitters or nodes.trees):
        return
    # A node's plain demand is served whole or not at all, so the rest is its emitters'.
    given = np.maximum(state.outflows - np.where(state.unserved, 0.0, nodes.demands), 0.0)
    nominal = np.where(state.lineup.open_outlets, nodes.nominal_flows, np.nan)
    deviations = 100 * (given / nominal - 1)
    most = np.full(len(deviations), allowed)
    yield Limit("outlet_flow", "below_nominal_flow", "node", nodes.ids, deviations, -most, True)
    yield Limit("outlet_flow", "above_nominal_flow", "node", nodes.ids, deviations, most)


def failing_nodes(state: SteadyState) -> BoolArray:
    """Those whose pressures or flows are outside their limits."""
    found = chain(
        _pressure_limits(state.network, state, state.pressures), outlet_flow_limits(state)
    )
    return np.asarray(np.any([limit.margins <= -SLACK for limit in found], axis=0))


def rating_when_shut(network: Network, pressures: FloatArray) -> Limit:
    code = "above_pressure_rating_when_shut"
    return _rating(network, pressures, "pressure_rating_when_shut", code)


def _rating(network: Network, pressures: FloatArray, check: str, code: str) -> Limit:
    links, pipes = network.links, slice(network.first_pump)
    highest = np.fmax(pressures[links.starts[pipes]], pressures[links.ends[pipes]])
    return Limit(check, code, "pipe", links.ids, highest, network.pipes.allowed_heads)


def _pressure_limits(
    network: Network, state: SteadyState, pressures: FloatArray
) -> Iterator[Limit]:
    nodes = network.nodes
    outlets = nodes.outlets
    open_outlets = outlets & state.lineup.open_outlets
    pressures = np.where(nodes.sources, np.nan, pressures)

    # A shut outlet asks for nothing. A suction line is held only to what its own nodes ask for.
    min_heads = np.where(outlets & ~open_outlets, np.nan, nodes.min_heads)
    highest = nodes.max_heads.copy()
    for node, emitter in nodes.emitters.items():
        if open_outlets[node]:
            min_heads[node] = np.fmax(min_heads[node], emitter.least_head or np.nan)
            if emitter.max_head < np.inf:
                highest[node] = np.fmin(highest[node], emitter.max_head)
    atmospheric = np.zeros(len(pressures))
    if (inlets := suction_side.pump_inlets(state)).any():
        on_suction_line = suction_side.suction_lines(state) & ~open_outlets
        exempt = on_suction_line.copy()
        exempt[list(nodes.own_min_heads)] = False
        min_heads[exempt] = np.nan
        atmospheric[on_suction_line | (inlets & ~open_outlets)] = np.nan
        boiling = np.where(
            on_suction_line | inlets, network.site.boiling_head(network.conditions), np.nan
        )
        yield Limit(
            "min_head", "below_vapour_pressure", "node", nodes.ids, pressures, boiling, True
        )

    if state.unserved.any():
        minimums = np.where(state.unserved, np.fmax(min_heads, _LEAST_FOR_A_DRY_OUTLET_M), np.nan)
        dry = nodes.ids, np.zeros(len(minimums)), minimums
        yield Limit("min_head", "below_min_head", "node", *dry, True, wording=".dry")
        min_heads[state.unserved] = np.nan
    yield Limit("min_head", "below_min_head", "node", nodes.ids, pressures, min_heads, True)
    yield Limit("min_head", "negative_pressure", "node", nodes.ids, pressures, atmospheric, True)
    yield Limit("max_head", "above_max_head", "node", nodes.ids, pressures, highest)


def npsh_needed(pump: Pump) -> float:
    if pump.npsh_required is None:
        return USUAL_NPSH_REQUIRED_M
    return pump.npsh_required + NPSH_MARGIN_M


def _pump_limits(network: Network, state: SteadyState) -> Iterator[Limit]:
    ids = network.links.ids[network.pump_links]
    needed = np.array([npsh_needed(pump) for pump in network.pumps])
    yield Limit(
        "suction", "low_npsh", "pump", ids, suction_side.npsh_available(state), needed, True
    )
    if any(
        placed := [bool(pump.submersible) and pump.elevation is not None for pump in network.pumps]
    ):
        surface = np.where(placed, 0.0, np.nan)
        depths = suction_side.pump_submergences(state)
        yield Limit("submergence", "pump_not_submerged", "pump", ids, depths, surface, True)


@dataclass(frozen=True)
class _WorstCase:
    margin: float
    check: Check
    limit: Limit


class Worst:
    """The worst case of each limit, over all the states that are noted."""

    def __init__(self) -> None:
        self._by_code: dict[tuple[str, bool], _WorstCase] = {}
        self.warnings: list[Notice] = []

    def note(self, limit: Limit, shift: str | None) -> None:
        margins = limit.margins
        if not (checked := np.flatnonzero(~np.isnan(margins))).size:
            return
        at = int(checked[margins[checked].argmin()])
        margin = float(margins[at])
        if margin <= -SLACK and not limit.is_inside_outlet:
            self.warnings += limit.warnings(shift)
        key = limit.code, limit.is_inside_outlet
        if key not in self._by_code or margin < self._by_code[key].margin:
            check = limit.check_at(at, shift, margin > -SLACK)
            self._by_code[key] = _WorstCase(margin, check, limit)

    def checks(self) -> Checks:
        """Some checks have several limits. While all pass, `min_head` shows the one that was asked
        for, and `pressure_rating` shows the network's own pipes."""
        shown: dict[str, Check] = {}
        for case in sorted(self._by_code.values(), key=_order_shown):
            shown.setdefault(case.limit.check, case.check)
        return Checks(**shown)


def _order_shown(case: _WorstCase) -> tuple[bool, bool, bool, float]:
    """Sorts a failure first, then the network's own limits, then a minimum that was asked for."""
    passes, limit = case.check.ok, case.limit
    is_implied = passes and limit.code != "below_min_head"
    return passes, passes and limit.is_inside_outlet, is_implied, case.margin
