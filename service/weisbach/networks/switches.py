"""Pressure switches, which change a line-up according to its steady state."""

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.errors import InputError
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Control, listed
from weisbach.networks.state import CLOSED, SteadyState
from weisbach.networks.steady import SteadySolver, refuse_shortfalls

# A switch acts at its level, so rounding must not keep it from acting there.
_SWITCH_MARGIN_M = 1e-4


def settled(solver: SteadySolver, lineup: Lineup, near: SteadyState | None = None) -> SteadyState:
    """The steady state in which no switch has anything more to do."""
    network = solver.network
    tried = {lineup.key}
    had_water = np.zeros(len(network.nodes.ids), bool)
    while True:
        state = solver.solve(lineup, near)
        acting = acting_controls(state, had_water)
        if not acting:
            refuse_shortfalls(state)
            return state
        had_water |= ~state.cut_off
        lineup = lineup.after(acting)
        if lineup.key in tried:
            links = listed(network.links.ids, sorted({each.link for each in acting}))
            raise InputError(
                f"controls.{network.controls.index(acting[0])}",
                f"the pressure switches turn {links} on and off without end, so there is no "
                "steady state. Set their levels further apart, or leave one out.",
                code="no_solution",
            )
        tried.add(lineup.key)
        near = state


def acting_controls(state: SteadyState, had_water: BoolArray) -> list[Control]:
    """Those that would change their links. Of two on one link, the later wins."""
    if not state.network.controls:
        return []
    pressures = _sensed_pressures(state, had_water)
    tripped = {
        control.link: control
        for control in state.network.controls
        if control.overshoot(pressures) > -_SWITCH_MARGIN_M
    }
    return [each for each in tripped.values() if state.lineup.is_changed_by(each)]


def _sensed_pressures(state: SteadyState, had_water: BoolArray) -> FloatArray:
    """A part that a switch has shut in keeps its pressure, so its switches stay as they are (NaN).
    One with an open outlet loses all of it."""
    pressures = state.heads - state.network.nodes.grounds
    pressures[state.cut_off & had_water] = np.nan
    if state.unserved.any():
        parts = state.network.parts(state.statuses != CLOSED)
        pressures[state.cut_off & np.isin(parts, parts[state.unserved])] = -np.inf
    return pressures
