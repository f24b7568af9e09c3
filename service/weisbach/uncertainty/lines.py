"""The interval of a lateral's answer, and of a block's.

Each variant is solved as the request was. Its friction is scaled to a real pipe's by one factor for
each section, which is worked out at the flows of the answer.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.friction.interval import Uncertainty
from weisbach.hydraulics.laterals.line import Layout, Line
from weisbach.hydraulics.laterals.report import LateralResult, flow_variation_percent
from weisbach.hydraulics.laterals.solver import Solution
from weisbach.hydraulics.law import Conduit, LossLaw
from weisbach.networks.blocks.block import Block
from weisbach.networks.blocks.report import SolvedBlock
from weisbach.uncertainty.propagation import Figures, Levels, propagate_through_resistance
from weisbach.uncertainty.ranges import Ranges
from weisbach.uncertainty.variant import PipeFlows, Variant, inputs_of


def of_lateral(
    layout: Layout,
    answer: LateralResult,
    solve: Callable[[Layout], LateralResult],
    asked: str,
    ranges: Ranges,
) -> Uncertainty:
    """`asked` is the name of the figure that leads."""
    count, flows = answer.emitter_count, np.array(answer.profile.pipe_flow_m3_s)
    pipes = _flows_by_conduit(Line(layout, count), layout.conduits, flows)

    def varied(levels: Levels) -> Layout:
        return _varied(layout, Variant(ranges, layout.conditions, levels, has_laterals=True), pipes)

    return propagate_through_resistance(
        inputs_of(ranges, layout.conditions, pipes, [layout.emitter]),
        lambda levels: float(Line(varied(levels), count).head_losses(flows).sum()),
        lambda levels: _lateral_figures(solve(varied(levels)), asked),
        _lateral_figures(answer, asked),
    )


def _lateral_figures(result: LateralResult, asked: str) -> Figures:
    if asked == "length_m":  # the limit then sets the heads and the variation
        return {asked: result.length_m, "inlet_flow_m3_s": result.inlet_flow_m3_s}
    names = asked, "head_loss_m", "inlet_head_m", "end_head_m", "min_head_m", "inlet_flow_m3_s"
    variation = flow_variation_percent(np.array(result.profile.emitter_flow_m3_s))
    return {name: getattr(result, name) for name in names} | {"flow_variation_percent": variation}


def of_block(
    answer: SolvedBlock, feed: Callable[[Block], tuple[float, Solution]], asked: str, ranges: Ranges
) -> Uncertainty:
    """`feed` gives a block's inlet head, and its solution there."""
    block, layout = answer.block, answer.block.layout
    pipes = _flows_by_conduit(block, list(block.conduits), answer.carried)

    def varied(levels: Levels) -> Block:
        variant = Variant(ranges, layout.conditions, levels, has_laterals=True)
        # A block lists the manifold's conduits first, and then those of each side.
        left = iter(pipes)
        manifold = [variant.conduit(next(left)) for _ in layout.manifold.conduits]
        sides = [
            replace(
                side,
                layout=_varied(side.layout, variant, [next(left) for _ in side.layout.conduits]),
            )
            for side in layout.sides
        ]
        connector = variant.minor_loss(layout.take_off.loss_coefficient)
        return Block(
            replace(
                layout,
                conditions=variant.conditions,
                manifold=replace(layout.manifold, conduits=manifold),
                sides=sides,
                take_off=replace(layout.take_off, loss_coefficient=connector),
            )
        )

    def resistance(levels: Levels) -> float:
        """Each pipe's loss counts by the flow that suffers it."""
        return float(varied(levels).head_losses(answer.carried) @ answer.carried)

    def figures(levels: Levels) -> Figures:
        real = varied(levels)
        return _block_figures(SolvedBlock(real, *feed(real)), asked)

    emitters = [side.layout.emitter for side in layout.sides]
    has_connectors = bool(layout.take_off.loss_coefficient)
    inputs = inputs_of(
        ranges, layout.conditions, _on_one_path(block, pipes), emitters, has_connectors
    )
    return propagate_through_resistance(inputs, resistance, figures, _block_figures(answer, asked))


def _on_one_path(block: Block, pipes: list[PipeFlows]) -> list[PipeFlows]:
    """Laterals lie side by side, so their losses count once and not once for each."""
    first = len(block.layout.manifold.conduits)
    laterals = [replace(each, lengths=each.lengths / len(block.firsts)) for each in pipes[first:]]
    return pipes[:first] + laterals


def _block_figures(solved: SolvedBlock, asked: str) -> Figures:
    figures = {
        "inlet_head_m": solved.inlet_head,
        "min_head_m": float(solved.heads.min()),
        "inlet_flow_m3_s": solved.block.inflow(solved.carried),
        "flow_variation_percent": flow_variation_percent(solved.flows),
    }
    return {asked: figures[asked]} | figures


def _flows_by_conduit(law: LossLaw, conduits: list[Conduit], flows: FloatArray) -> list[PipeFlows]:
    return [
        PipeFlows.of(conduit, flows[law.kinds == kind], law.lengths[law.kinds == kind])
        for kind, conduit in enumerate(conduits)
    ]


def _varied(layout: Layout, variant: Variant, pipes: list[PipeFlows]) -> Layout:
    return replace(
        layout,
        conditions=variant.conditions,
        conduits=[variant.conduit(each) for each in pipes],
        emitter=variant.emitter(layout.emitter),
    )
