"""Writes a lateral or a block into an EPANET file, emitter by emitter."""

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.errors import LimitError
from weisbach.hydraulics.laterals.line import Line
from weisbach.hydraulics.laterals.solver import Solution
from weisbach.hydraulics.laterals.tree import Tree
from weisbach.inp.draft import Draft, InpFile
from weisbach.networks.blocks.block import Block
from weisbach.networks.blocks.report import SolvedBlock

MAX_WRITTEN_EMITTERS = 1_000_000


def check_size(count: int, field: str) -> None:
    if count > MAX_WRITTEN_EMITTERS:
        message = f"makes {count:,} emitters, and a file takes {MAX_WRITTEN_EMITTERS:,}."
        raise LimitError(field, message)


def check_block_size(emitter_count: int) -> None:
    check_size(emitter_count, "lateral.emitter_count")


def write_block(solved: SolvedBlock, is_us: bool) -> InpFile:
    """Call `check_block_size` before the block is solved, so that a refusal costs no solve."""
    block = solved.block
    check_block_size(block.emitter_count)
    draft = Draft([block], block.emitters, is_us)
    draft.add("RESERVOIRS", "inlet", solved.inlet_head / draft.length)
    draft.add("COORDINATES", "inlet 0 0")
    add_tree(draft, block, solved.solution, "", "inlet", 0.0, np.zeros(2))
    return draft.finished(f"A {block}", block.conditions)


def add_tree(
    draft: Draft,
    tree: Tree,
    solution: Solution,
    prefix: str,
    inlet: str,
    elevation: float,
    place: FloatArray,
) -> None:
    """Each pipe has the name of the node that it leads to, behind a P."""
    elevations = elevation + tree.elevations
    if isinstance(tree, Block):
        names, places = _block_names(tree, prefix), place + _block_places(tree)
    else:
        assert isinstance(tree, Line)
        names = [f"{prefix}E{at}" for at in range(tree.count)]
        places = place + np.column_stack([np.zeros(tree.count), tree.distances])
    parents = [inlet, *names[:-1]]
    if isinstance(tree, Block):
        for root in tree.roots.tolist():
            parents[root] = inlet
        for first, feed in zip(tree.firsts.tolist(), tree.feeds.tolist(), strict=True):
            at = names[feed], elevations[feed], places[feed]
            parents[first] = _add_take_off(draft, tree, first, names[first], *at)
    given, demands, start = tree.discharge(solution.heads)[0], np.zeros(tree.count), 0
    for emitter, count in tree.emitters:
        own, start = slice(start, start + count), start + count
        demands[own] = draft.add_emitters(names[own], emitter, solution.heads[own], given[own])
    draft.add_junctions(names, elevations, demands, places)
    pipes = [f"{prefix}P{name[len(prefix) :]}" for name in names]
    draft.add_columns(
        "PIPES", pipes, parents, names, *draft.pipe_columns(tree, solution.pipe_flows)
    )


def _block_names(block: Block, prefix: str) -> list[str]:
    """M3 is take-off 3, A3.7 is emitter 7 of its lateral, and B3.7 of the opposite one."""
    names = [
        f"{prefix}{letter}{tap}.{at}"
        for letter, side in zip("AB", block.layout.sides, strict=False)
        for tap, count in enumerate(side.counts.tolist())
        for at in range(count)
    ]
    return names + [f"{prefix}M{tap}" for tap in block.order.tolist()]


def _block_places(block: Block) -> FloatArray:
    manifold, along = block.layout.manifold, block.along.copy()
    along[block.spans[0].stop :] *= -1
    taps = np.append(np.repeat(block.taps, block.sizes), block.order)
    return np.column_stack([manifold.distances[taps] - manifold.inlet_distance, along])


def _add_take_off(
    draft: Draft,
    block: Block,
    segment: int,
    name: str,
    feed: str,
    elevation: float,
    place: FloatArray,
) -> str:
    """Returns the node that the lateral starts from."""
    take_off, bore = block.layout.take_off, block.diameters[segment] / draft.bore
    for kind, head in (("PBV", take_off.fixed_loss), ("PRV", take_off.regulated_head)):
        if 0 < head < np.inf:
            after = f"{name.removesuffix('.0')}.{kind}"
            draft.add_junctions([after], np.array([elevation]), np.zeros(1), place[None])
            draft.add("VALVES", after, feed, after, bore, kind, head / draft.pressure, 0)
            feed = after
    return feed
