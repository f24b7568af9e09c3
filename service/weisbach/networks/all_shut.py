"""The highest pressures that a network reaches when every outlet is shut. Surge is left out.

The pumps go on as they ran in the shift, and rise to their shut-off heads. A pressure switch may
trip on the way. The pressure has then reached the switch's level, whatever follows, so that state
counts as well as the last one. It is found by lowering every source until the switch's node is
just at its level.
"""

from dataclasses import replace
from functools import cache

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.networks.audit import Audit
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Control, listed
from weisbach.networks.state import ACTIVE, CLOSED, SteadyState
from weisbach.networks.steady import SteadySolver
from weisbach.networks.switches import acting_controls

# If the sources must fall further, the switch is taken not to limit the pressure, which is safe.
_LARGEST_DROP_M = 1000.0


class NoLimitError(Exception):
    """Nothing that the request describes limits the pressure."""


def all_shut(lineup: Lineup) -> Lineup:
    return replace(lineup.afresh(), open=np.zeros_like(lineup.open))


def highest_pressures(solver: SteadySolver, audit: Audit, lineup: Lineup) -> FloatArray:
    """By node; NaN where no water reaches it. `lineup` has every outlet shut."""
    highest = np.full(len(lineup.open), np.nan)
    tried = set()
    while lineup.key not in tried:  # a pump that starts and stops for ever has shown all by then
        tried.add(lineup.key)
        state = solver.solve(lineup)
        acting = acting_controls(state, had_water=~np.isnan(highest))
        # As the pressure rises, the switch that is furthest past its level has tripped first.
        rising = [each for each in acting if each.above]
        first = max(rising, key=lambda each: each.overshoot(state.pressures), default=None)
        if first:
            highest = np.fmax(highest, _when_it_trips(solver, audit, state, first))
            lineup = lineup.after([first])
        else:
            highest = np.fmax(highest, _pressures(audit, state))
            lineup = lineup.after(acting)
    return highest


def _pressures(audit: Audit, state: SteadyState) -> FloatArray:
    network, lineup = state.network, state.lineup
    if lineup.stalled:
        pumps = listed(network.links.ids, sorted(lineup.stalled))
        raise NoLimitError(f"pump {pumps} is given by its power, so it has no shut-off head")
    if lineup.dropped:
        nodes = listed(network.nodes.ids, sorted(lineup.dropped))
        raise NoLimitError(f"the inflow at {nodes} has nowhere to go")
    audit.check(state)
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

    untripped = _pressures(audit, state)
    if not (enough := 2 * control.overshoot(untripped)) > 0:
        return untripped
    while overshoot(enough) > 0:
        enough *= 4
        if enough > _LARGEST_DROP_M:
            return untripped
    tripping = _pressures(audit, lowered(brentq(overshoot, 0.0, enough, xtol=1e-8)))

    # The switch limits only what its node feels. Before a pump or a regulating valve, the pressure
    # may be anything up to what it would be without the switch.
    network = state.network
    joined = state.statuses != CLOSED
    felt_backwards = joined & (state.statuses != ACTIVE)
    felt_backwards[network.pump_links] = False
    limited = network.reach(np.arange(len(untripped)) == control.node, joined, felt_backwards)
    return np.where(limited & ~np.isnan(tripping), tripping, untripped)
