"""Reads a block's design request, and checks the answer by solving the request that is returned."""

import math
from typing import Any

import numpy as np

from weisbach.designs.effort import Effort
from weisbach.designs.practice import Practice
from weisbach.designs.results import BlockDesignResult
from weisbach.designs.taper import best_taper
from weisbach.designs.taper_limits import TaperLimits, manifold_rating
from weisbach.designs.taper_problem import InletCondition, Taper, TaperProblem, sections_of
from weisbach.errors import InputError
from weisbach.hydraulics.conditions import Conditions
from weisbach.intake.billing import block_bill
from weisbach.networks.blocks.report import BlockResult
from weisbach.notices import as_note, merged
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas import quantities as q
from weisbach.schemas.block import BlockRequest
from weisbach.schemas.conduit import BoreFields, allowed_head
from weisbach.schemas.design import BlockDesignRequest, ChoiceRequest, own_wall
from weisbach.schemas.validation import at_most_one, within

Entry = dict[str, Any]

_HEADS = ("inlet_head", "mean_flow", "min_head")
_PIPE_FIELDS = (*BoreFields.model_fields, "method")
# Added to an inlet head that was searched for. Otherwise the search's last digit could leave an
# emitter or a regulator a hair short when the block is solved again.
_HEAD_ALLOWANCE_M = 1e-7


def design_block(
    request: BlockDesignRequest, catalogue: FullCatalogue, effort: Effort
) -> BlockDesignResult:
    data = request.written("block")
    choices = request.offered(catalogue)
    pipe = {name: value for name, value in data["manifold"].items() if name in _PIPE_FIELDS}
    shape = {k: v for k, v in data["manifold"].items() if k not in (*_PIPE_FIELDS, "sections")}
    with within("block."):
        at_most_one(request.block, *_HEADS)
        wall = own_wall(request.block.manifold, catalogue, "manifold.", None)
        entries = [each.laid_over(pipe, *wall) for each in choices]
        sections = [{k: v for k, v in each.items() if k != "pressure_rating"} for each in entries]
        widest = BlockRequest.parse(data | {"manifold": shape | sections[-1]})
    problem = _problem(request, widest, entries, [each.price for each in choices], catalogue)
    taper = best_taper(problem, effort, must_pass=request.practice is not None)

    used, counts = sections_of(taper.choices)
    laid = [sections[at] | {"lateral_count": count} for at, count in zip(used, counts, strict=True)]
    sized = {name: value for name, value in data.items() if name not in _HEADS}
    sized |= {"manifold": shape | {"sections": laid}, "inlet_head": _inlet_head(problem, taper)}
    solution = _checked(sized, problem.limits, catalogue)
    if request.practice is not None and not solution.passes:
        message = f"the best manifold failed its last check. {solution.warnings[0].message}"
        raise InputError("block", message, code="failed_audit")

    bill = block_bill(request, catalogue, taper.solved.block, [choices[each] for each in used])
    warnings = effort.warnings()
    for emitter, _ in problem.block.emitters:
        warnings += emitter.assumption_warnings()
    return BlockDesignResult(
        cost=taper.cost,
        pipe_cost=taper.pipe_cost,
        energy_cost=taper.energy_cost,
        inlet_head_m=solution.inlet_head_m,
        time_limit_reached=effort.timed_out,
        bill_of_materials=bill.items,
        bill_total=bill.total,
        unpriced=bill.unpriced,
        block=sized,
        solution=solution,
        warnings=merged([*warnings, *bill.warnings, *solution.warnings]),
    )


def _problem(
    request: BlockDesignRequest,
    block: BlockRequest,
    entries: list[Entry],
    prices: list[float],
    catalogue: FullCatalogue,
) -> TaperProblem:
    """`entries` are the choices, each with the manifold's wall where it has none."""
    with within("block."):
        pipes = [ChoiceRequest.parse(each) for each in entries]
        conduits = [each.conduit(catalogue, "manifold.") for each in pipes]
        conditions = block.conditions(catalogue)
        ratings = [
            manifold_rating(
                conduit, conditions, allowed_head(conduit, conditions, e.pressure_rating)
            )
            for conduit, e in zip(conduits, pipes, strict=True)
        ]
        layout = block.layout(catalogue, conditions)
    problem = TaperProblem(
        layout=layout,
        conduits=conduits,
        prices=np.array(prices),
        allowed_heads=np.array(ratings),
        supply=_supply(block, conditions),
        limits=_limits(request, conditions),
        cost_per_watt=_cost_per_watt(request),
    )
    with within("block."):  # its geometry is first built here
        has_no_limit = problem.has_no_limit_on_head
    if has_no_limit and not request.energy:
        message = "is missing: this block waters evenly at any pressure, so give it, or `energy`."
        raise InputError("max_inlet_head", message, code="missing")
    return problem


def _supply(block: BlockRequest, conditions: Conditions) -> InletCondition:
    return InletCondition(
        inlet_head=block.inlet_head.metres(conditions) if block.inlet_head else None,
        mean_flow=q.flow_over(block.mean_flow, block.lateral.spacing) if block.mean_flow else None,
        min_head=block.min_head.metres(conditions) if block.min_head else None,
    )


def _limits(request: BlockDesignRequest, conditions: Conditions) -> TaperLimits:
    variation = request.max_flow_variation_percent
    eu = (request.min_eu_percent or 0) / 100
    head = request.max_inlet_head
    return TaperLimits(
        own_flow_variation=variation / 100 if variation else None,
        eu=eu,
        inlet_head=head.metres(conditions) if head else math.inf,
        own_velocity=request.max_velocity,
        practice=request.practice.practice(conditions) if request.practice else Practice(),
    )


def _cost_per_watt(request: BlockDesignRequest) -> float:
    if not request.energy:
        return 0.0
    energy = request.energy.energy()
    if not energy.efficiency:
        raise InputError("energy.efficiency", 'is missing; give it, as in "70 %".', code="missing")
    return energy.cost_per_watt / energy.efficiency


def _inlet_head(problem: TaperProblem, taper: Taper) -> str:
    head = taper.inlet_head
    if problem.supply.inlet_head is None:
        head += _HEAD_ALLOWANCE_M
    return f"{head:.12g} m"


def _checked(sized: Entry, limits: TaperLimits, catalogue: FullCatalogue) -> BlockResult:
    """A block is checked against the usual limits. Within the request's own, those are notes."""
    solution = BlockRequest.parse(sized).solve(catalogue)
    as_note(solution, "high_flow_variation")
    if solution.max_velocity_m_s <= limits.lateral_velocity:
        as_note(solution, "high_velocity")
    return solution
