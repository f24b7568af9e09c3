"""The steady state of one line-up, with its laterals and blocks solved in full.

Three things cannot be written as a component's equation, and are settled here by solving again:

- A lateral or a block is known only at the heads at which it has been solved.
- A demand is taken at any head, so it wins over a sustaining valve that would starve it.
- A pump of constant power stalls if it has nowhere to send its water.
"""

from dataclasses import replace

import numpy as np

from weisbach.arrays import BoolArray
from weisbach.errors import InputError
from weisbach.networks.components.trees import FedTree, InflowCurve, Trees
from weisbach.networks.equations import Equations, Unknowns
from weisbach.networks.lineup import Lineup
from weisbach.networks.matrix import HeadMatrix
from weisbach.networks.model import Network, Pipes, listed
from weisbach.networks.solver import Newton, NotConvergedError
from weisbach.networks.state import SteadyState

# Blocks and mains agree in 3 or 4 rounds, or in a dozen at a corner of a block's curve.
_TREE_ROUNDS = 60
# A demand that gets less by this share has given way.
_SHORTFALL = 1e-9
# Where friction alone draws a head down to where a demand gives way, that is put this much deeper.
_DEEPENING = 1000.0
_DEEPEST_M = 1e8
# A flow of this many times a link's usual one is limited by nothing but the solver's slight loss.
_RUNAWAY = 1e4


class SteadySolver:
    """It keeps what one network's solves have in common."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.matrix = HeadMatrix(network)
        self.curves = {node: InflowCurve(tree) for node, tree in network.nodes.trees.items()}
        self.use(network.pipes)

    def use(self, pipes: Pipes) -> None:
        """Other bores for the same pipes."""
        self.law = pipes.law(self.network.conditions)

    def solve(self, lineup: Lineup, near: SteadyState | None = None) -> SteadyState:
        """A demand that a flow-control valve starves is left short: see `refuse_shortfalls`."""
        while True:
            state = self._solve_once(lineup, near)
            relaxed = _without_stalled_pumps(state) or _relaxed_for_demands(state)
            if relaxed is None:
                return state
            lineup = relaxed  # there are only so many valves, pumps and demands, so this ends
            near = None

    def _solve_once(self, lineup: Lineup, near: SteadyState | None) -> SteadyState:
        equations = Equations(self.network, self.law, lineup, self.curves)
        solution = equations.guess_from(near.equations, near.solution) if near else None
        newton = Newton(equations, self.matrix)
        for _ in range(_TREE_ROUNDS):
            try:
                solution = newton.solve(solution)
            except NotConvergedError as error:
                raise _no_solution(equations, error.last) from None
            trees, all_agree = _fed_trees(equations, solution)
            if all_agree:
                return SteadyState.of(equations, solution, trees)
        raise _not_converged("between its blocks and its mains")


def _fed_trees(equations: Equations, solution: Unknowns) -> tuple[list[FedTree], bool]:
    for outlet in equations.outlets:
        if isinstance(outlet, Trees):
            found = list(outlet.fed(solution.flows[equations.branches_of[outlet]], solution.heads))
            return [tree for tree, _ in found], all(agrees for _, agrees in found)
    return [], True


def _without_stalled_pumps(state: SteadyState) -> Lineup | None:
    if stalling := state.equations.stalling(state.solution):
        return replace(state.lineup, stalled=state.lineup.stalled | set(stalling))
    return None


def _shortfalls(state: SteadyState, limited: BoolArray) -> np.ndarray:
    """By node: how much of its demand, or of its inflow, has given way."""
    asked = np.where(limited, state.equations.supply.demands, 0.0)
    shortfalls = np.abs(asked - state.limited_flows)
    return np.where(limited & (shortfalls > _SHORTFALL * np.abs(asked)), shortfalls, 0.0)


def _starving_valves(state: SteadyState, short: BoolArray) -> tuple[list[int], list[int]]:
    """The valves that hold water back from these nodes: the sustaining, and the flow-limiting."""
    equations = state.equations
    sustaining = np.zeros(equations.link_count, bool)
    for component in equations.links:
        sustaining[component.links] = component.yields_to_demands
    is_regulating, is_past_setting = equations.held_back(state.solution)
    holding_back = (is_regulating | is_past_setting) & ~equations.supply.closed
    starved = equations.supply.upstream(short, holding_back)
    starving = holding_back & starved[state.network.links.ends]
    return np.flatnonzero(starving & sustaining).tolist(), np.flatnonzero(
        starving & ~sustaining
    ).tolist()


def _relaxed_for_demands(state: SteadyState) -> Lineup | None:
    lineup, supply = state.lineup, state.equations.supply
    if (short := _shortfalls(state, supply.limited_demands) > 0).any():
        sustaining, limiting = _starving_valves(state, short)
        if sustaining:
            return replace(lineup, overridden=lineup.overridden | set(sustaining))
        sourceless = short & ~supply.reach(state.network.nodes.sources)
        if sourceless.any():  # an inflow is all that they have, and it is too little
            return _dropping(lineup, sourceless)
        if not limiting and lineup.give_way_depth > _DEEPEST_M:
            raise _not_converged(f"at {listed(state.network.nodes.ids, np.flatnonzero(short))}")
        if not limiting:
            return replace(lineup, give_way_depth=_DEEPENING * lineup.give_way_depth)
    if (blocked := _shortfalls(state, supply.limited_inflows) > 0).any():
        return _dropping(lineup, blocked)
    return None


def _dropping(lineup: Lineup, nodes: BoolArray) -> Lineup:
    return replace(lineup, dropped=lineup.dropped | set(np.flatnonzero(nodes).tolist()))


def refuse_shortfalls(state: SteadyState) -> None:
    """A flow-control valve that is set below the demands beyond it contradicts them."""
    network = state.network
    shortfalls = _shortfalls(state, state.equations.supply.limited_demands)
    if not shortfalls.any():
        return
    link = _starving_valves(state, shortfalls > 0)[1][0]
    outlet = np.arange(len(shortfalls)) == network.links.ends[link]
    beyond = state.equations.supply.reach(outlet, np.zeros(len(state.flows), bool))
    beyond &= state.equations.supply.limited_demands
    raise InputError(
        f"valves.{link - network.first_valve}.setting",
        f"valve '{network.links.ids[link]}' lets through {shortfalls[beyond].sum():.4g} m3/s less "
        f"than the demands beyond it, at {listed(network.nodes.ids, np.flatnonzero(beyond))}. "
        "Raise it, or give those nodes emitters, whose flows fall with the pressure.",
        code="no_solution",
    )


def _no_solution(equations: Equations, last: Unknowns) -> InputError:
    ids = equations.network.links.ids
    links = slice(equations.link_count)
    if (
        runaway := np.flatnonzero(np.abs(last.flows[links]) > _RUNAWAY * equations.usual_flow)
    ).size:
        message = (
            f"nothing limits the flow through {listed(ids, runaway)}, so there is no steady state. "
            "Put a pipe in that path, or give a valve its K or a pump its curve."
        )
        return InputError("network", message, code="no_solution")
    with np.errstate(all="ignore"):
        residuals = np.abs(equations.residuals(last, 0.0).branches.value[links])
    return _not_converged(f"at {listed(ids, np.argsort(-residuals)[:3])}")


def _not_converged(where: str) -> InputError:
    return InputError(
        "method",
        f"the network did not converge {where}, so there is no answer. Check valves that work "
        "against each other, or use method 'continuous'.",
        code="not_converged",
    )
