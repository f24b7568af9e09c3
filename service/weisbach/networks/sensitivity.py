"""How far a solved network would move if its pipes lost a little more head.

It is one Newton step from the solution, with the extra losses as the only residuals. The flows
that are judged are those that enter and leave the network, and those of its pumps. How a loop
shares its flow among its pipes matters only through them and through the pressures.
"""

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.hydraulics.transition import LEAST_PRESSURE_M, UNKNOWN_EFFECT, Effect, largest_percent
from weisbach.networks.equations import NetworkResiduals
from weisbach.networks.matrix import HeadMatrix
from weisbach.networks.state import SteadyState

# A flow is judged as at least this share of the largest: any change is a large share of nothing.
_LEAST_FLOW_SHARE = 1e-3


def effect_of_losses(state: SteadyState, matrix: HeadMatrix, extra_losses: FloatArray) -> Effect:
    """`extra_losses` are by pipe, and act against its flow."""
    network, equations = state.network, state.equations
    sources = slice(network.nodes.source_count)
    pressures = np.maximum(np.abs(state.pressures), LEAST_PRESSURE_M)
    pressures[sources] = np.nan
    is_passive = network.nodes.source_count == 1 and not (network.pumps or network.valves)
    if is_passive and all(each.exponent <= 1 for each in network.nodes.emitters.values()):
        # No head can then move by more than all the extra losses, nor a flow by a larger share.
        bound = largest_percent(np.full(len(pressures), extra_losses.sum()), pressures)
        if not Effect(bound, bound).is_significant:
            return Effect(bound, bound)

    at_solution = equations.residuals(state.solution, smoothing=0.0)
    head_residuals = np.zeros(len(equations.starts))
    head_residuals[: network.first_pump] = np.sign(state.flows[: network.first_pump]) * extra_losses
    branches = at_solution.branches._replace(value=head_residuals)
    try:
        step = matrix.step(
            equations,
            NetworkResiduals(branches, 0 * at_solution.imbalances, at_solution.leak_slopes),
        )
    except (RuntimeError, np.linalg.LinAlgError):
        return UNKNOWN_EFFECT

    # The last node of the equations is the open air, which is left out.
    through_links = np.where(np.arange(len(head_residuals)) < equations.link_count, step.flows, 0.0)
    changes = np.append(equations.net_inflows(through_links)[:-1], step.flows[network.pump_links])
    flows = np.abs(np.append(state.outflows, state.flows[network.pump_links]))
    flows = np.where(flows > 0, np.maximum(flows, _LEAST_FLOW_SHARE * flows.max()), 0.0)
    return Effect(largest_percent(changes, flows), largest_percent(step.heads[:-1], pressures))
