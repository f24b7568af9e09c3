"""The bill of materials: its lines, their prices, and the whole sticks and rolls to order.

For a pipe of length L and price p for a metre, which is sold in lengths s:

    cost = p L,    pieces = ceil(L / s),    order cost = p s pieces

`bill_parts.py` finds what a design is made of, and `bill_prices.py` which price each part takes.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from weisbach.designs.bill_prices import Article, ItemPrices, PipePrice, prices_of_pipe
from weisbach.designs.results import BillItem
from weisbach.hydraulics.law import Conduit
from weisbach.notation.display import Display
from weisbach.notices import Notice, notice

PipeKind = Literal["pipe", "manifold", "lateral"]
ArticleKind = Literal["pump", "valve", "fitting", "emitter"]

_ORDER = ("pipe", "manifold", "lateral", "pump", "valve", "fitting", "emitter")
# Less than this is the rounding of a sum, and no reason to buy another stick.
_NEGLIGIBLE_LENGTH_M = 1e-4


@dataclass(frozen=True)
class Bill:
    items: list[BillItem]
    warnings: list[Notice]

    @property
    def total(self) -> float:
        return sum((each.order_cost or 0.0 for each in self.items), 0.0)

    @property
    def unpriced(self) -> list[str]:
        return list(dict.fromkeys(each.description for each in self.items if each.price is None))


@dataclass(frozen=True)
class _PipeLine:
    kind: PipeKind
    description: str
    bore: float
    price: float | None
    stock_length: float | None

    def item(self, length: float) -> BillItem:
        if self.price is None:
            return BillItem(self.kind, self.description, length, "m", None, None)
        cost = self.price * length
        item = BillItem(self.kind, self.description, length, "m", self.price, cost, order_cost=cost)
        if self.stock_length:
            item.stock_length_m = self.stock_length
            item.pieces = math.ceil((length - _NEGLIGIBLE_LENGTH_M) / self.stock_length)
            item.order_cost = self.price * self.stock_length * item.pieces
        return item


class BillTally:
    """Adds up the parts of a design, and then prices them."""

    def __init__(
        self, show: Display, pipe_prices: Sequence[PipePrice], item_prices: Mapping[str, float]
    ) -> None:
        self.show = show
        self.warnings: list[Notice] = []
        self._pipe_prices = pipe_prices
        self._item_prices = ItemPrices(item_prices)
        self._lengths: dict[_PipeLine, float] = {}
        self._counts: dict[tuple[ArticleKind, str], int] = {}
        self._articles: dict[str, Article] = {}

    def add_article(self, kind: ArticleKind, article: Article, count: int = 1) -> None:
        if count > 0:
            key = kind, article.description
            self._counts[key] = self._counts.get(key, 0) + count
            self._articles[article.description] = article

    def add_pipe(
        self, kind: PipeKind, conduit: Conduit, length: float, chosen: PipePrice | None = None
    ) -> None:
        """A pipe that the design did not choose is looked up in the lists."""
        if length < _NEGLIGIBLE_LENGTH_M:
            return
        description = self.describe(conduit)
        listed = chosen or self._look_up(kind, conduit)
        line = _PipeLine(
            kind,
            description,
            conduit.diameter,
            listed.price if listed else None,
            listed.stock_length if listed else None,
        )
        self._lengths[line] = self._lengths.get(line, 0.0) + length

    def describe(self, conduit: Conduit) -> str:
        if conduit.size:
            return conduit.size.name
        material = f", {conduit.wall.material.name}" if conduit.wall.material else ""
        return f"Bore {self.show.text('bore', conduit.diameter)}{material}"

    def _look_up(self, kind: PipeKind, conduit: Conduit) -> PipePrice | None:
        listed = [each for each in self._pipe_prices if kind == "lateral" or not each.laterals_only]
        fitting = prices_of_pipe(listed, conduit)
        if len({each.price for each in fitting}) > 1:
            self.warnings.append(notice("ambiguous_price.pipe", line=self.describe(conduit)))
            return None
        return fitting[0] if fitting else None

    def bill(self) -> Bill:
        """By kind. Pipes are listed from the widest, and the rest by name and falling size."""
        lines = sorted(self._lengths, key=lambda each: -each.bore)
        items = [line.item(self._lengths[line]) for line in lines]
        for kind, description in sorted(self._counts, key=lambda key: self._place(key[1])):
            count = self._counts[kind, description]
            price = self._price_of(self._articles[description])
            cost = None if price is None else price * count
            items.append(BillItem(kind, description, count, "each", price, cost, order_cost=cost))
        if unused := self._item_prices.unused:
            self.warnings.append(notice("unused_item_price", names=unused))
        return Bill(sorted(items, key=lambda each: _ORDER.index(each.kind)), self.warnings)

    def _place(self, description: str) -> tuple[str, list[float]]:
        name = self._articles[description].name
        return name.id, [-figure.value for figure in name.figures]

    def _price_of(self, article: Article) -> float | None:
        names = self._item_prices.best_names(article)
        prices = {self._item_prices.prices[name] for name in names}
        if len(prices) > 1:
            line = article.description
            self.warnings.append(notice("ambiguous_price.item", line=line, names=names))
            return None
        return prices.pop() if prices else None
