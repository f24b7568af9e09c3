"""What a sized network or block is made of: its pipes, devices, reducers and end caps."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from weisbach.arrays import IndexArray
from weisbach.designs.bill import BillTally
from weisbach.designs.bill_articles import CHECK_VALVE, ArticleNamer, FittingSize, widest
from weisbach.designs.bill_prices import SAME_BORE_M, PipePrice
from weisbach.hydraulics.laterals.emitter import LARGEST_DRIPPER_M3_S
from weisbach.hydraulics.laterals.line import Layout, Line
from weisbach.hydraulics.law import Conduit
from weisbach.hydraulics.materials import FittingCount
from weisbach.networks.blocks.block import Block
from weisbach.networks.devices import Valve, ValveType
from weisbach.networks.model import Network
from weisbach.networks.results import NetworkResult
from weisbach.notices import notice

# These are losses, and nothing that can be bought.
_NOT_ARTICLES = ("entrance", "exit")


@dataclass
class NewMain:
    """A pipe that was sized. If it was split, it has two links."""

    links: dict[int, PipePrice] = field(default_factory=dict)
    fittings: Sequence[FittingCount] = ()
    has_check_valve: bool = False


@dataclass(frozen=True)
class _End:
    """Of a pipe, a valve, a manifold or a lateral, where it meets others at a node."""

    size: FittingSize
    is_new: bool
    link: int | None = None


class Parts:
    def __init__(self, tally: BillTally, specific_weight: float) -> None:
        self.tally = tally
        self.naming = ArticleNamer(tally.show, specific_weight)

    def add_block(self, block: Block, chosen: Sequence[PipePrice] = ()) -> None:
        """`chosen` are the manifold's sections, if the design chose them."""
        layout = block.layout
        kinds = block.kinds[block.in_manifold]
        for kind, length in enumerate(np.bincount(kinds, block.lengths[block.in_manifold])):
            price = chosen[kind] if chosen else None
            self.tally.add_pipe("manifold", block.conduits[kind], float(length), price)
            if chosen:
                self._warn_of_drip_tube(block.conduits[kind], _drip_tubes([block]))
        sizes = [self.naming.size_of(each) for each in layout.manifold.conduits]
        for arm in np.split(kinds, block.roots[1:] - block.emitter_count):
            self._add_reducers_and_cap(sizes[: arm[-1] + 1], 1)
        kind_at_take_off = kinds[np.argsort(block.order)]
        for side in layout.sides:
            self._add_laterals(side.layout, side.counts)
            tube = self.naming.size_of(side.layout.conduits[0])
            for kind, count in enumerate(np.bincount(kind_at_take_off[side.counts > 0]).tolist()):
                take_off = self.naming.fitting("take_off", sizes[kind], tube)
                self.tally.add_article("fitting", take_off, count)
                if np.isfinite(head := layout.take_off.regulated_head):
                    self.tally.add_article("valve", self.naming.regulator(head, tube), count)

    def _add_laterals(self, layout: Layout, counts: IndexArray) -> None:
        """`counts` has the emitters of each lateral. A lateral ends at its last emitter."""
        distances, _, kinds = layout.stations(int(counts.max()))
        reaching = np.cumsum(np.bincount(counts)[::-1])[::-1][1:]  # laterals, at each emitter
        lengths = np.bincount(kinds, reaching * np.diff(distances, prepend=0.0))
        for conduit, length in zip(layout.conduits, lengths.tolist(), strict=False):
            self.tally.add_pipe("lateral", conduit, length)
        sizes = [self.naming.size_of(each) for each in layout.conduits]
        for last, count in enumerate(np.bincount(kinds[counts[counts > 0] - 1]).tolist()):
            self._add_reducers_and_cap(sizes[: last + 1], count)
        self.tally.add_article("emitter", self.naming.emitter(layout.emitter), int(counts.sum()))

    def _add_reducers_and_cap(self, sections: Sequence[FittingSize], count: int) -> None:
        """For `count` lines that have these sections, from the inlet outwards."""
        for before, after in pairwise(sections):
            if not before.joins(after):
                self.tally.add_article("fitting", self.naming.reducer(before, after), count)
        self.tally.add_article("fitting", self.naming.fitting("end_cap", sections[-1]), count)

    def add_network(
        self, network: Network, solution: NetworkResult, mains: Sequence[NewMain]
    ) -> None:
        pipes = network.pipes
        conduits = [pipes.conduits[kind] for kind in pipes.kinds.tolist()]
        by_kind = [self.naming.size_of(each) for each in pipes.conduits]
        sizes = [by_kind[kind] for kind in pipes.kinds.tolist()]
        chosen = {link: price for main in mains for link, price in main.links.items()}
        for link, price in chosen.items():
            self.tally.add_pipe("pipe", conduits[link], float(pipes.lengths[link]), price)
        tubes = _drip_tubes(list(network.nodes.trees.values()))
        for kind in sorted({int(pipes.kinds[link]) for link in chosen}):
            self._warn_of_drip_tube(pipes.conduits[kind], tubes)
        ends: dict[int, list[_End]] = defaultdict(list)
        for link, size in enumerate(sizes):
            for node in _nodes_of(network, link):
                ends[node].append(_End(size, link in chosen, link))
        self._add_outlets(network, ends)
        self._add_valves(network, ends)
        self._add_dead_ends(network, ends)
        with_reducers = self._add_reducers(network, ends)
        for main in mains:
            size = widest([sizes[link] for link in main.links])
            self._add_fittings(main, size, not with_reducers.isdisjoint(main.links))
        for duties in zip(*(each.pumps for each in solution.shifts), strict=True):
            self.tally.add_article("pump", self.naming.pump(duties))

    def _add_outlets(self, network: Network, ends: dict[int, list[_End]]) -> None:
        for emitter in network.nodes.emitters.values():
            self.tally.add_article("emitter", self.naming.emitter(emitter))
        for node, tree in network.nodes.trees.items():
            if isinstance(tree, Block):
                self.add_block(tree)
            elif isinstance(tree, Line):
                self._add_laterals(tree.layout, np.array([tree.count]))
            ends[node].append(_End(self.naming.size_of(tree.conduits[0]), is_new=True))

    def _add_valves(self, network: Network, ends: dict[int, list[_End]]) -> None:
        """A valve without a diameter has the size of what it feeds, or else of what feeds it."""
        waiting = dict(enumerate(network.valves, start=network.first_valve))
        while waiting:
            # In a row of valves, the last is sized first.
            link = max(
                waiting,
                key=lambda each: [bool(ends[node]) for node in _nodes_of(network, each)][::-1],
            )
            valve = waiting.pop(link)
            inlet, outlet = _nodes_of(network, link)
            upstream = [each.size for each in ends[inlet]]
            downstream = [each.size for each in ends[outlet]]
            size = None
            if valve.diameter:
                size = self.naming.size_of_valve(valve.diameter, downstream + upstream)
            elif downstream or upstream:
                size = widest(downstream or upstream)
            self.tally.add_article("valve", self.naming.valve(valve, size))
            if size:
                ends[inlet].append(_End(size, is_new=True))
                ends[outlet].append(_End(size, is_new=True))

    def _add_dead_ends(self, network: Network, ends: dict[int, list[_End]]) -> None:
        nodes = network.nodes
        linked = np.append(network.links.starts, network.links.ends)
        is_last = np.bincount(linked, minlength=len(nodes.ids)) == 1
        is_dead = is_last & ~nodes.sources & ~nodes.outlets & (nodes.demands == 0)
        for node in np.flatnonzero(is_dead).tolist():
            for end in ends[node]:
                if end.is_new:
                    self.tally.add_article("fitting", self.naming.fitting("end_cap", end.size))

    def _add_reducers(self, network: Network, ends: dict[int, list[_End]]) -> set[int | None]:
        """A joint has the size of its widest pipe, and each narrower one needs a reducer.
        Returns the links that have one at an end."""
        links: set[int | None] = set()
        for node, meeting in ends.items():
            if node < network.nodes.source_count or not meeting:
                continue
            # Pipes that are kept are joined already, so a new one is fitted to the widest.
            joint = max(meeting, key=lambda each: each.size.bore)
            for end in meeting:
                if (end.is_new or joint.is_new) and not end.size.joins(joint.size):
                    self.tally.add_article("fitting", self.naming.reducer(joint.size, end.size))
                    links |= {end.link, joint.link}
        return links

    def _add_fittings(self, main: NewMain, size: FittingSize, has_reducer: bool) -> None:
        """A reducer or a check valve that is named for its loss is not billed a second time."""
        if main.has_check_valve:
            self.tally.add_article("valve", self.naming.valve(Valve(ValveType.CHECK), size))
        for fitting in main.fittings:
            count = fitting.count
            if fitting.id.endswith(_NOT_ARTICLES):
                continue
            if fitting.id in ("reducer", "enlargement") and has_reducer:
                count -= 1
            if fitting.id == CHECK_VALVE and main.has_check_valve:
                count -= 1
            self.tally.add_article("fitting", self.naming.fitting(fitting.id, size), count)

    def _warn_of_drip_tube(self, chosen: Conduit, tubes: Sequence[Conduit]) -> None:
        is_named_so = chosen.size is not None and "drip" in chosen.size.name.lower()
        if is_named_so or any(
            abs(each.diameter - chosen.diameter) <= SAME_BORE_M for each in tubes
        ):
            tube = self.tally.describe(chosen)
            self.tally.warnings.append(notice("drip_tube_as_main", tube=tube))


def _nodes_of(network: Network, link: int) -> tuple[int, int]:
    return int(network.links.starts[link]), int(network.links.ends[link])


def _drip_tubes(trees: Sequence[object]) -> list[Conduit]:
    """The pipes that these blocks and laterals have their drippers on."""
    layouts = [each.layout for each in trees if isinstance(each, Line)]
    layouts += [
        side.layout for each in trees if isinstance(each, Block) for side in each.layout.sides
    ]
    drip_lines = (each for each in layouts if each.emitter.flow <= LARGEST_DRIPPER_M3_S)
    return [conduit for each in drip_lines for conduit in each.conduits]
