"""The highest pressures that a network reaches when every outlet is shut. Surge is left out.

The pumps go on as they ran in the shift, and rise to their shut-off heads. A pressure switch may
trip on the way. The pressure has then reached the switch's level, whatever follows, so that state
counts as well as the last one. It is found by lowering every source until the switch's node is
just at its level. Water may still be flowing when it trips, so the pipes before the switch get the
friction head of the running shifts on top of that.
"""

from dataclasses import replace
from functools import cache

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.networks.audit import Audit
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Control
from weisbach.networks.state import ACTIVE, CLOSED, SteadyState
from weisbach.networks.steady import SteadySolver
from weisbach.networks.switches import acting_controls

# If the sources must fall further, the switch is taken not to limit the pressure, which is safe.
_LARGEST_DROP_M = 1000.0
# The search for that fall tries this many times the overshoot, and then as many times more.
_GROWTH = 2.0


class NoLimitError(Exception):
    """Nothing that the request describes limits the pressure."""

    def __init__(self, case: str, ids: list[str]) -> None:
        """`case` is "power", with the pumps' ids, or "inflow", with the nodes'."""
        self.case, self.ids = case, ids


def all_shut(lineup: Lineup) -> Lineup:
    return replace(lineup.afresh(), open_outlets=np.zeros_like(lineup.open_outlets))


def highest_pressures(
    solver: SteadySolver, audit: Audit, lineup: Lineup, running_heads: list[FloatArray]
) -> FloatArray:
    """By node; NaN where no water reaches it. `lineup` has every outlet shut, and `running_heads`
    are the total heads of the shifts that it came from, NaN where cut off."""
    highest = np.full(len(lineup.open_outlets), np.nan)
    tried = set()
    while lineup.key not in tried:  # a pump that starts and stops for ever has shown all by then
        tried.add(lineup.key)
        state = solver.solve(lineup)
        acting = acting_controls(state, had_water=~np.isnan(highest))
        # As the pressure rises, the switch that is furthest past its level has tripped first.
        rising = [each for each in acting if each.above]
        first = max(rising, key=lambda each: each.overshoot(state.pressures), default=None)
        if first:
            untripped = _pressures(audit, state)
            tripping = _when_it_trips(solver, audit, state, first)
            bound = tripping + _allowances(state, first, running_heads)
            highest = np.fmax(highest, np.fmin(untripped, bound))
            lineup = lineup.after([first])
        else:
            highest = np.fmax(highest, _pressures(audit, state))
            lineup = lineup.after(acting)
    return highest


def _pressures(audit: Audit, state: SteadyState) -> FloatArray:
    network, lineup = state.network, state.lineup
    if lineup.stalled:
        raise NoLimitError("power", [network.links.ids[link] for link in sorted(lineup.stalled)])
    if lineup.dropped:
        raise NoLimitError("inflow", [network.nodes.ids[node] for node in sorted(lineup.dropped)])
    audit.check(state, source_drop=lineup.source_drop)
    return state.pressures


def _when_it_trips(
    solver: SteadySolver, audit: Audit, state: SteadyState, control: Control
) -> FloatArray:
    from scipy.optimize import brentq

    @cache
    def lowered(drop: float) -> SteadyState:
        return solver.solve(replace(state.lineup.afresh(), source_drop=drop), near=state)

    def overshoot(drop: float) -> float:
        # A node that the drop has cut off is below any level.
        return float(np.nan_to_num(control.overshoot(lowered(drop).pressures), nan=-1.0))

    enough = _GROWTH * control.overshoot(state.pressures)
    if not enough > 0:
        return state.pressures
    while overshoot(enough) > 0:
        enough *= _GROWTH
        if enough > _LARGEST_DROP_M:
            return state.pressures
    return _pressures(audit, lowered(brentq(overshoot, 0.0, enough, xtol=1e-8)))


def _allowances(
    state: SteadyState, control: Control, running_heads: list[FloatArray]
) -> FloatArray:
    """By node: how much more head it may have when the switch trips than still water would give.

    - Beyond the switch, none.
    - Before it, the most that friction took between there and the switch while a shift ran.
    - Before a pump or a regulating valve, any amount, since the switch does not feel that head.
    """
    network, links = state.network, state.network.links
    joined = state.statuses != CLOSED
    felt_backwards = joined & (state.statuses != ACTIVE)
    felt_backwards[network.pump_links] = False
    felt = network.reach(np.arange(len(state.heads)) == control.node, joined, felt_backwards)
    elsewhere = joined & (links.starts != control.node) & (links.ends != control.node)
    before = network.reach(network.nodes.sources, elsewhere, elsewhere)
    frictions = [
        np.nanmax(heads[felt & before], initial=heads[control.node]) - heads[control.node]
        for heads in running_heads
        if not np.isnan(heads[control.node])
    ]
    return np.select([~felt, before], [np.inf, max(frictions, default=np.inf)], 0.0)
