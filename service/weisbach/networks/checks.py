"""The limits that a network is held to, and its worst case of each."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.errors import Notice
from weisbach.hydraulics.conditions import HIGH_VELOCITY_M_S
from weisbach.hydraulics.suction import NPSH_MARGIN_M, USUAL_NPSH_REQUIRED_M
from weisbach.networks import suction_side
from weisbach.networks.devices import Pump
from weisbach.networks.model import Network, listed
from weisbach.networks.results import Check, Checks
from weisbach.networks.state import SteadyState

# A limit may be passed by this much, in m or m/s, so that a design can land exactly on it.
SLACK = 1e-6
# An outlet that is cut off has 0 m, and is held to at least this, so that it always fails.
_LEAST_FOR_A_DRY_OUTLET_M = 0.01


@dataclass(frozen=True)
class Limit:
    """Values and their limits, for nodes or for links. NaN is not checked."""

    check: str
    """The field of `Checks` that reports it."""
    code: str
    words: str
    ids: list[str]
    values: FloatArray
    limits: FloatArray
    is_least: bool = False

    @property
    def margins(self) -> FloatArray:
        """Negative where the limit is broken."""
        return self.values - self.limits if self.is_least else self.limits - self.values

    def check_at(self, at: int, shift: str | None, ok: bool) -> Check:
        unit: Literal["m", "m/s"] = "m/s" if self.check == "velocity" else "m"
        return Check(ok, self.ids[at], shift, float(self.values[at]), float(self.limits[at]), unit)

    def broken(self, worst: Check) -> Notice:
        margins = self.margins
        failing = np.flatnonzero(margins <= -SLACK)
        when = f"In shift {worst.shift!r}" if worst.shift else "With every outlet shut"
        message = (
            f"{when}, {self.words} {listed(self.ids, failing[np.argsort(margins[failing])])}. The "
            f"worst has {worst.value:.4g} {worst.unit}, against {worst.limit:.4g} {worst.unit}."
        )
        return Notice(self.code, message)


def limits(network: Network, state: SteadyState, velocities: FloatArray) -> Iterator[Limit]:
    """Those of a shift. `velocities` are the pipes'."""
    pressures = state.pressures
    yield from _pressure_limits(network, state, pressures)
    fastest = np.full(len(velocities), network.max_velocity or HIGH_VELOCITY_M_S)
    words = "the velocity is above the limit in"
    yield Limit("velocity", "high_velocity", words, network.links.ids, np.abs(velocities), fastest)
    yield _rating(network, pressures, "pressure_rating", "above_pressure_rating")
    if network.pumps:
        yield from _pump_limits(network, state)
    if network.nodes.drawdowns:
        depths = suction_side.intake_submergences(state)
        words = "the water falls below the foot of the suction pipe at"
        surface = np.zeros(len(depths))
        ids = network.nodes.ids
        yield Limit("submergence", "intake_above_water", words, ids, depths, surface, True)


def failing_nodes(state: SteadyState) -> BoolArray:
    """Those whose pressures are outside their limits."""
    found = _pressure_limits(state.network, state, state.pressures)
    return np.asarray(np.any([limit.margins <= -SLACK for limit in found], axis=0))


def rating_when_shut(network: Network, pressures: FloatArray) -> Limit:
    code = "above_pressure_rating_when_shut"
    return _rating(network, pressures, "pressure_rating_when_shut", code)


def _rating(network: Network, pressures: FloatArray, check: str, code: str) -> Limit:
    links, pipes = network.links, slice(network.first_pump)
    highest = np.fmax(pressures[links.starts[pipes]], pressures[links.ends[pipes]])
    words = "the head is above the rating of"
    return Limit(check, code, words, links.ids, highest, network.pipes.allowed_heads)


def _pressure_limits(
    network: Network, state: SteadyState, pressures: FloatArray
) -> Iterator[Limit]:
    nodes = network.nodes
    outlets = nodes.outlets
    open_outlets = outlets & state.lineup.open_outlets
    pressures = np.where(nodes.sources, np.nan, pressures)

    # A shut outlet asks for nothing. A suction line is held only to what its own nodes ask for.
    asked = np.where(outlets & ~open_outlets, np.nan, nodes.min_heads)
    highest = nodes.max_heads.copy()
    for node, emitter in nodes.emitters.items():
        if open_outlets[node]:
            asked[node] = np.fmax(asked[node], emitter.least_head or np.nan)
            if emitter.max_head < np.inf:
                highest[node] = np.fmin(highest[node], emitter.max_head)
    atmospheric = np.zeros(len(pressures))
    if (inlets := suction_side.pump_inlets(state)).any():
        sucking = suction_side.suction_lines(state) & ~open_outlets
        exempt = sucking.copy()
        exempt[list(nodes.own_min_heads)] = False
        asked[exempt] = np.nan
        atmospheric[sucking | (inlets & ~open_outlets)] = np.nan
        boiling = np.where(sucking | inlets, network.site.boiling_head(network.conditions), np.nan)
        words = "the water boils in the suction line, and the flow breaks, at"
        yield Limit("min_head", "below_vapour_pressure", words, nodes.ids, pressures, boiling, True)

    got = np.where(state.unserved, 0.0, pressures)
    asked = np.where(state.unserved, np.fmax(asked, _LEAST_FOR_A_DRY_OUTLET_M), asked)
    words = "the pressure is below the minimum at"
    yield Limit("min_head", "below_min_head", words, nodes.ids, got, asked, True)
    words = "the pressure is below atmospheric, so air may enter and no demand is met, at"
    yield Limit("min_head", "negative_pressure", words, nodes.ids, pressures, atmospheric, True)
    words = "the pressure is above the maximum at"
    yield Limit("max_head", "above_max_head", words, nodes.ids, pressures, highest)


def npsh_needed(pump: Pump) -> float:
    if pump.npsh_required is None:
        return USUAL_NPSH_REQUIRED_M
    return pump.npsh_required + NPSH_MARGIN_M


def _pump_limits(network: Network, state: SteadyState) -> Iterator[Limit]:
    ids = network.links.ids[network.pump_links]
    needed = np.array([npsh_needed(pump) for pump in network.pumps])
    words = "NPSH available is too low at"
    yield Limit("suction", "low_npsh", words, ids, suction_side.npsh_available(state), needed, True)
    if any(
        placed := [bool(pump.submersible) and pump.elevation is not None for pump in network.pumps]
    ):
        surface = np.where(placed, 0.0, np.nan)
        depths = suction_side.pump_submergences(state)
        words = "the water falls below the submersible pump"
        yield Limit("submergence", "pump_not_submerged", words, ids, depths, surface, True)


@dataclass(frozen=True)
class _WorstCase:
    margin: float
    check: Check
    limit: Limit


class Worst:
    """The worst case of each limit, over all the states that are noted."""

    def __init__(self) -> None:
        self._by_code: dict[str, _WorstCase] = {}

    def note(self, limit: Limit, shift: str | None) -> None:
        margins = limit.margins
        if not (checked := np.flatnonzero(~np.isnan(margins))).size:
            return
        at = int(checked[margins[checked].argmin()])
        margin = float(margins[at])
        if limit.code not in self._by_code or margin < self._by_code[limit.code].margin:
            check = limit.check_at(at, shift, margin > -SLACK)
            self._by_code[limit.code] = _WorstCase(margin, check, limit)

    def checks(self) -> Checks:
        """`min_head` has several limits. While all pass, it shows the one that was asked for."""
        shown: dict[str, Check] = {}
        for case in sorted(self._by_code.values(), key=_interest):
            shown.setdefault(case.limit.check, case.check)
        return Checks(**shown)

    def warnings(self) -> list[Notice]:
        failed = (case for case in self._by_code.values() if not case.check.ok)
        return [case.limit.broken(case.check) for case in failed]


def _interest(case: _WorstCase) -> tuple[int, float]:
    if not case.check.ok:
        return 0, case.margin
    return (1 if case.limit.code == "below_min_head" else 2), case.margin
