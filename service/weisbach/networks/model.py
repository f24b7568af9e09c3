"""A network, as columns. Links run pipes first, then pumps, then valves."""

from dataclasses import dataclass, field

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.errors import InputError, shown
from weisbach.hydraulics.conditions import Conditions, area
from weisbach.hydraulics.laterals.emitter import Emitter
from weisbach.hydraulics.laterals.tree import Tree
from weisbach.hydraulics.law import Conduit, LossLaw
from weisbach.hydraulics.suction import Site
from weisbach.hydraulics.well import Drawdown
from weisbach.networks.devices import Pump, Valve
from weisbach.notices import Notice

# The largest of each fit in the 1 GiB that a worker is given.
MAX_LINKS = 150_000
MAX_SHIFTS = 200
MAX_LINK_RESULTS = 600_000  # links times shifts


@dataclass
class Nodes:
    """Sources come first. A limit or a coordinate is NaN where there is none."""

    ids: list[str]
    source_count: int
    elevations: FloatArray
    """A source's is its total head."""
    demands: FloatArray
    min_heads: FloatArray
    max_heads: FloatArray
    places: FloatArray
    grounds: FloatArray
    """What pressures count from: the elevations, but for a source under pressure."""
    tank_limits: BoolArray
    """For each source, whether it is full, and whether it is empty."""
    emitters: dict[int, Emitter] = field(default_factory=dict)
    trees: dict[int, Tree] = field(default_factory=dict)
    """Laterals and blocks."""
    drawdowns: dict[int, Drawdown] = field(default_factory=dict)
    """Of the sources that are wells."""
    own_min_heads: set[int] = field(default_factory=set)
    """The nodes that gave a minimum of their own, and did not take the request's."""
    tags: dict[int, str] = field(default_factory=dict)

    @property
    def sources(self) -> BoolArray:
        return np.arange(len(self.ids)) < self.source_count

    @property
    def nominal_flows(self) -> FloatArray:
        """Of each node's emitter, lateral and block together; NaN where that is not known."""
        flows = np.zeros(len(self.ids))
        for node, emitter in self.emitters.items():
            flows[node] += emitter.flow if emitter.has_nominal else np.nan
        for node, tree in self.trees.items():
            is_known = all(emitter.has_nominal for emitter, _ in tree.emitters)
            flows[node] += tree.nominal_flow if is_known else np.nan
        return np.where(flows > 0, flows, np.nan)

    @property
    def outlets(self) -> BoolArray:
        found = self.demands > 0
        found[[*self.emitters, *self.trees]] = True
        return found


@dataclass
class Links:
    ids: list[str]
    starts: IndexArray
    ends: IndexArray
    closed: BoolArray
    checked: BoolArray
    """A pump, or a link with a check valve. The next two count full and empty tanks too."""
    no_reverse: BoolArray
    no_forward: BoolArray
    tags: dict[int, str] = field(default_factory=dict)
    vertices: dict[int, FloatArray] = field(default_factory=dict)
    """The x and y of each bend, from the link's start to its end."""


@dataclass
class Pipes:
    conduits: list[Conduit]
    kinds: IndexArray
    lengths: FloatArray
    equivalent_lengths: FloatArray
    """With what `minor_loss_percent` comes to."""
    fitting_coefficients: FloatArray
    """The sum of K, but for the fittings that have a Kv."""
    resistances: FloatArray
    """Of those that have a Kv; see `hydraulics/flow_coefficient.py`."""
    fixed_losses: FloatArray
    allowed_heads: FloatArray
    """By its rating; NaN where that is unknown."""

    @property
    def minor_loss_coefficients(self) -> FloatArray:
        """The K of all of each pipe's fittings."""
        areas = area(np.array([each.diameter for each in self.conduits])).take(self.kinds)
        return np.asarray(self.fitting_coefficients + self.resistances * areas**2)

    def law(self, conditions: Conditions) -> LossLaw:
        lengths = self.lengths + self.equivalent_lengths
        return LossLaw(conditions, self.conduits, self.kinds, lengths, self.minor_loss_coefficients)


@dataclass(frozen=True)
class Shift:
    id: str
    open: BoolArray
    """By node."""
    closed_links: tuple[int, ...] = ()
    speeds: dict[int, float] = field(default_factory=dict)
    """By link, as are the heads."""
    heads: dict[int, float] = field(default_factory=dict)
    hours: float | None = None


@dataclass(frozen=True)
class Control:
    """Acts on a link when a node's pressure head is at or past a level."""

    link: int
    node: int
    level: float
    above: bool
    closed: bool
    setting: float
    """A valve's setting or a pump's speed; NaN for a valve fully open."""

    def overshoot(self, pressures: FloatArray) -> float:
        """How far the pressure is past the level; negative if it has not reached it."""
        excess = float(pressures[self.node] - self.level)
        return excess if self.above else -excess


@dataclass
class Network:
    conditions: Conditions
    site: Site
    nodes: Nodes
    links: Links
    pipes: Pipes
    pumps: list[Pump]
    valves: list[Valve]
    shifts: list[Shift]
    controls: list[Control] = field(default_factory=list)
    max_velocity: float | None = None
    max_flow_deviation_percent: float | None = field(default=None, kw_only=True)
    warnings: list[Notice] = field(default_factory=list)
    only_shift: str | None = None
    """The id of the one shift to solve."""

    @property
    def first_pump(self) -> int:
        return len(self.pipes.kinds)

    @property
    def first_valve(self) -> int:
        return self.first_pump + len(self.pumps)

    @property
    def pump_links(self) -> slice:
        return slice(self.first_pump, self.first_valve)

    @property
    def shifts_to_solve(self) -> list[Shift]:
        return [self.shift(self.only_shift)] if self.only_shift else self.shifts

    def shift(self, id: str | None) -> Shift:
        """The first, unless one is named here or by the request."""
        id = id or self.only_shift
        for each in self.shifts:
            if id in (None, each.id):
                return each
        ids = [each.id for each in self.shifts]
        raise InputError("shift", f"{shown(id)} is none of {listed(ids)}.", code="unknown_id")

    @property
    def time_shares(self) -> FloatArray:
        """Each shift's share of the running time: by their hours, or else even."""
        hours = np.array([1.0 if each.hours is None else each.hours for each in self.shifts])
        return np.asarray(hours / hours.sum())

    def link_kind(self, link: int) -> str:
        return "pipe" if link < self.first_pump else "pump" if link < self.first_valve else "valve"

    def parts(self, links: BoolArray) -> IndexArray:
        """A number for each node, shared by those that these links join."""
        return joined_parts(len(self.nodes.ids), self.links.starts[links], self.links.ends[links])

    def reach(self, origins: BoolArray, forward: BoolArray, reverse: BoolArray) -> BoolArray:
        """The nodes that can be reached from these, by going from start to end along the links
        that are `forward`, and from end to start along those that are `reverse`."""
        from scipy.sparse import csr_array
        from scipy.sparse.csgraph import breadth_first_order

        links = self.links
        root = len(self.nodes.ids)  # one more node, which leads to every origin
        first = np.flatnonzero(origins)
        roots = np.full(len(first), root)
        tails = np.concatenate([links.starts[forward], links.ends[reverse], roots])
        tips = np.concatenate([links.ends[forward], links.starts[reverse], first])
        graph = csr_array((np.ones(len(tips)), (tails, tips)), shape=(root + 1, root + 1))
        reached = np.zeros(root + 1, bool)
        reached[breadth_first_order(graph, root, return_predecessors=False)] = True
        return reached[:root]


def joined_parts(node_count: int, starts: IndexArray, ends: IndexArray) -> IndexArray:
    """A number for each node, shared by those that links with these ends join."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import connected_components

    graph = csr_array((np.ones(len(starts), bool), (starts, ends)), shape=(node_count, node_count))
    return np.asarray(connected_components(graph, directed=False)[1], np.intp)


def listed(ids: list[str], positions: IndexArray | list[int] | None = None, most: int = 8) -> str:
    """Such as "'a', 'b' and 3 more". Without `positions`, of them all."""
    chosen = range(len(ids)) if positions is None else positions
    named = ", ".join(f"'{ids[at]}'" for at in chosen[:most])
    return named + (f" and {len(chosen) - most} more" if len(chosen) > most else "")
