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
    """The pipe's id in the sized network. The second length of a split pipe has its own id."""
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
    """The pump's head. If it differs between shifts, this is the highest."""
    heads_by_shift_m: dict[str, float] | None = field(default=None, kw_only=True)
    """The head in each shift in which the pump runs. It is null without `energy.head_per_shift`."""


@dataclass
class Governing(Check):
    """The limit that the design comes nearest to."""

    check: str
    """The name of the check, as in the solution's `checks`."""


@dataclass
class BillItem:
    kind: Literal["pipe", "manifold", "lateral", "pump", "valve", "fitting", "emitter"]
    description: str
    quantity: float
    unit: Literal["m", "each"]
    price: float | None
    """The price of one unit. It is null if the item has no price."""
    cost: float | None
    """The price times the quantity. It is null if the item has no price."""
    stock_length_m: float | None = None
    """The length of one stick or roll. It is null if no list gives it."""
    pieces: int | None = None
    """The number of whole sticks or rolls to order. It is null without a stock length."""
    order_cost: float | None = None
    """The cost of the whole sticks or rolls. Without a stock length, it equals `cost`."""


@dataclass
class DesignResult(Verdict):
    """The cheapest sizes that were found, checked by a full solve."""

    cost: float
    """The cost of the pipes and the energy, in the currency of the prices."""
    pipe_cost: float
    energy_cost: float
    optimality: Optimality
    """How sure the optimum is. With `proven`, no design is cheaper. With `bounded`, `gap_percent`
    limits the possible saving. With `not_proven`, the design is good, but a cheaper one may
    exist."""
    gap_percent: float | None
    """The largest saving that any other design could make. It is null where flows depend on the
    sizes."""
    time_limit_reached: bool
    governing: Governing | None
    """The limit that the design comes nearest to. It is null if every pipe has its cheapest
    size."""
    pipes: list[SizedPipe]
    pumps: list[PumpHead]
    """The pumps whose heads were chosen."""
    bill_of_materials: list[BillItem]
    bill_total: float = field(default=0.0, kw_only=True)
    """The sum of the bill's `order_cost`. It does not include energy."""
    unpriced: list[str] = field(default_factory=list, kw_only=True)
    """The descriptions of the items that have no price, which `bill_total` leaves out."""
    network: dict[str, Any]
    """The sized network, in the form that /v1/network takes."""
    solution: NetworkResult
    warnings: list[Notice]
    columns: list[SheetColumnReading] | None = field(default=None, kw_only=True)
    """How each column was read. It is null unless the network came as tables."""
    decimal: DecimalReading | None = field(default=None, kw_only=True)
    """The decimal mark that was used. It is null unless the network came as tables."""


@dataclass
class BlockDesignResult(Verdict):
    """A manifold's taper and its inlet pressure, checked by a full solve."""

    cost: float
    pipe_cost: float
    energy_cost: float
    inlet_head_m: float
    time_limit_reached: bool
    bill_of_materials: list[BillItem]
    bill_total: float = field(default=0.0, kw_only=True)
    """The sum of the bill's `order_cost`. It does not include energy."""
    unpriced: list[str] = field(default_factory=list, kw_only=True)
    """The descriptions of the items that have no price, which `bill_total` leaves out."""
    block: dict[str, Any]
    """The block with its sections and inlet pressure, in the form that /v1/block takes."""
    solution: BlockResult
    warnings: list[Notice]
