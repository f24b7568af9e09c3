"""How far a solved network would move if its pipes lost a little more head.

It is one Newton step from the solution, with the extra losses as the only residuals. The flows
that are judged are those that enter and leave the network, and those of its pumps. How a loop
shares its flow among its pipes matters only through them and through the pressures.
"""

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.hydraulics.transition import UNKNOWN_EFFECT, Effect, largest_percent
from weisbach.networks.equations import Residuals
from weisbach.networks.matrix import HeadMatrix
from weisbach.networks.state import SteadyState

# A smaller pressure is judged as if it were this, since any change is a large share of nothing.
_LEAST_PRESSURE_M = 1.0
# Likewise for a flow that is less than this share of the largest.
_LEAST_FLOW_SHARE = 1e-3


def effect_of_losses(state: SteadyState, matrix: HeadMatrix, extra_losses: FloatArray) -> Effect:
    """`extra_losses` are by pipe, and act against its flow."""
    network, equations = state.network, state.equations
    sources = slice(network.nodes.source_count)
    pressures = np.maximum(np.abs(state.pressures), _LEAST_PRESSURE_M)
    pressures[sources] = np.nan
    if network.nodes.source_count == 1 and not network.pumps:
        # No head can then move by more than all the extra losses together.
        bound = largest_percent(np.full(len(pressures), extra_losses.sum()), pressures)
        if not Effect(bound, bound).is_weighty:
            return Effect(bound, bound)

    at_rest = equations.residuals(state.solution, 0.0)
    pushes = np.zeros(len(equations.starts))
    pushes[: network.first_pump] = np.sign(state.flows[: network.first_pump]) * extra_losses
    branches = at_rest.branches._replace(value=pushes)
    try:
        step = matrix.step(
            equations, Residuals(branches, 0 * at_rest.imbalances, at_rest.leak_slopes)
        )
    except (RuntimeError, np.linalg.LinAlgError):
        return UNKNOWN_EFFECT

    through_links = np.where(np.arange(len(pushes)) < equations.link_count, step.flows, 0.0)
    changes = np.append(equations.net_inflows(through_links)[:-1], step.flows[network.pump_links])
    flows = np.abs(np.append(state.outflows, state.flows[network.pump_links]))
    flows = np.where(flows > 0, np.maximum(flows, _LEAST_FLOW_SHARE * flows.max()), 0.0)
    return Effect(largest_percent(changes, flows), largest_percent(step.heads[:-1], pressures))
