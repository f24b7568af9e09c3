"""A design's answer."""

from dataclasses import dataclass, field
from typing import Any, Literal

from weisbach.networks.blocks.report import BlockResult
from weisbach.networks.results import Check, NetworkResult
from weisbach.notices import Notice, Verdict
from weisbach.sheets.reading import DecimalReading, SheetColumnReading

Optimality = Literal["proven", "bounded", "not_proven"]


@dataclass(slots=True)
class SizedPipe:
    id: str
    """In the sized network. The second length of a split pipe has one of its own."""
    part_of: str
    """The id that the pipe was sent with."""
    diameter_m: float
    size: str | None
    length_m: float
    cost: float
    kept: bool


@dataclass
class PumpHead:
    id: str
    head_m: float
    """The highest, where it differs by shift."""
    heads_by_shift_m: dict[str, float] | None = field(default=None, kw_only=True)
    """With `energy.head_per_shift`: for each shift in which it runs."""


@dataclass
class Governing(Check):
    """The limit that the design comes nearest to."""

    check: str
    """As in the solution's `checks`."""


@dataclass
class BillItem:
    kind: Literal["pipe", "manifold", "lateral", "pump", "valve", "fitting", "emitter"]
    description: str
    quantity: float
    unit: Literal["m", "each"]
    price: float | None
    """Of one unit. Null, as is the cost, for what was not priced."""
    cost: float | None
    """The price times the quantity."""
    stock_length_m: float | None = None
    """Of one stick or roll. Null, as is the next, where no list gives it."""
    pieces: int | None = None
    """The whole sticks or rolls to order."""
    order_cost: float | None = None
    """What it costs as it is ordered: that of the whole sticks or rolls, or else `cost`."""


@dataclass
class DesignResult(Verdict):
    """The cheapest sizes that were found, checked by a full solve."""

    cost: float
    """Of the pipes and the energy, in the prices' currency."""
    pipe_cost: float
    energy_cost: float
    optimality: Optimality
    """`proven`: none is cheaper. `bounded`: see `gap_percent`. `not_proven`: a good design."""
    gap_percent: float | None
    """The most that any design could save. Null where flows depend on the sizes."""
    time_limit_reached: bool
    governing: Governing | None
    """Null if every pipe has its cheapest size."""
    pipes: list[SizedPipe]
    pumps: list[PumpHead]
    """Those whose heads were chosen."""
    bill_of_materials: list[BillItem]
    bill_total: float = field(default=0.0, kw_only=True)
    """The sum of the bill's `order_cost`. It has no energy in it."""
    unpriced: list[str] = field(default_factory=list, kw_only=True)
    """The descriptions of what `bill_total` leaves out."""
    network: dict[str, Any]
    """With its sizes, as /v1/network takes it."""
    solution: NetworkResult
    warnings: list[Notice]
    columns: list[SheetColumnReading] | None = field(default=None, kw_only=True)
    """For a network that came as tables, as is the next: what each column was read as."""
    decimal: DecimalReading | None = field(default=None, kw_only=True)


@dataclass
class BlockDesignResult(Verdict):
    """A manifold's taper and its inlet head, checked by a full solve."""

    cost: float
    pipe_cost: float
    energy_cost: float
    inlet_head_m: float
    time_limit_reached: bool
    bill_of_materials: list[BillItem]
    bill_total: float = field(default=0.0, kw_only=True)
    """The sum of the bill's `order_cost`. It has no energy in it."""
    unpriced: list[str] = field(default_factory=list, kw_only=True)
    """The descriptions of what `bill_total` leaves out."""
    block: dict[str, Any]
    """With its sections and inlet head, as /v1/block takes it."""
    solution: BlockResult
    warnings: list[Notice]
