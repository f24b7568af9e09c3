"""Requests for least-cost sizes."""

from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, Field, PrivateAttr, StrictBool, StrictInt, WithJsonSchema

from weisbach.designs.bill_prices import PipePrice
from weisbach.designs.effort import Effort, Progress
from weisbach.designs.energy import Energy
from weisbach.errors import InputError, code_of
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.law import Conduit
from weisbach.hydraulics.sizes import StandardSize
from weisbach.notation.marks import mark_warnings
from weisbach.notation.numbers import DecimalMark
from weisbach.notation.units import LENGTH
from weisbach.notices import Notice
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas import quantities as q
from weisbach.schemas.block import BlockRequest
from weisbach.schemas.conduit import BoreFields, OwnMethod, TradeName, WallFields
from weisbach.schemas.contract import TEXT, any_of, named
from weisbach.schemas.faults import MAX_NETWORK_FAULTS
from weisbach.schemas.friction import Id
from weisbach.schemas.lateral import Variation
from weisbach.schemas.network import Names, NetworkOptions, NetworkRequest
from weisbach.schemas.practice import PracticeRequest
from weisbach.schemas.tables import NetworkTableOptions
from weisbach.schemas.validation import WHOLE, Number, Request, Text, exactly_one

MAX_CHOICES = 200
MAX_ITEM_PRICES = 2000

Price = Annotated[Number, Field(ge=0, le=1e9)]
_WALL = ("roughness", "material", "hazen_williams_c", "manning_n", "formula_coefficient")
_FOR_THE_BILL = ("price_per_m", "price_per_ft", "stock_length", "laterals_only")


def _as_list(given: Any) -> Any:
    return [given] if isinstance(given, str) else given


_SeriesList = Annotated[list[TradeName], Field(min_length=1, max_length=20)]
SeriesNames = Annotated[
    _SeriesList, BeforeValidator(_as_list, json_schema_input_type=_SeriesList | TradeName)
]


class ChoiceRequest(OwnMethod, BoreFields):
    """A pipe that may be bought. If it has no size, roughness or material, each pipe that is sized
    keeps its own roughness."""

    price_per_m: Price | None = None
    """The price per metre, as a number. Use one currency for all prices. The default is the price
    in its series."""
    price_per_ft: Price | None = None
    """The price per foot, in place of `price_per_m`."""
    pressure_rating: q.WorkingHead | None = None
    """The pipe's pressure rating, such as "6 bar". The default is the rating of its `size`."""
    stock_length: q.Spacing | None = None
    """The length of one stick or roll, such as "6 m". The bill then counts whole sticks or
    rolls."""
    laterals_only: StrictBool = False
    """Whether this pipe is listed only to price laterals. It is then never chosen for a main or a
    manifold."""


@dataclass(frozen=True)
class Choice:
    fields: dict[str, Any]
    """Those of a pipe, as they were written."""
    bore: float
    price: float
    has_wall: bool
    stock_length: float | None = None

    def laid_over(
        self, pipe: dict[str, Any], own: Conduit | None, formula: str | None
    ) -> dict[str, Any]:
        """`own` is the pipe's standard size, if any, and `formula` what its wall implies."""
        dropped = {"diameter", "size", "sections"}
        if self.has_wall:
            dropped |= {*_WALL, "pressure_rating"}
        kept = {
            name: value for name, value in pipe.items() if name not in dropped and value is not None
        }
        if own and not self.has_wall:
            kept.pop("roughness", None)
            material = own.wall.material
            is_usual = material and material.roughness_source not in ("As given", "The series' own")
            kept.pop("material", None)
            kept |= (
                {"material": material.id}
                if material and is_usual
                else {"roughness": f"{1e3 * (own.wall.roughness or 0):.10g} mm"}
            )
        if "formula" in self.fields or "method" in self.fields:  # a choice's own law wins
            for name in ("formula", "formula_coefficient", "method"):
                kept.pop(name, None)
        return kept | ({"formula": formula} if formula and self.has_wall else {}) | self.fields


class EnergyRequest(Request):
    """The cost of pumping. When it is given, the design also chooses the pumps' heads."""

    price_per_kwh: Price
    """The price of one kWh, as a number in the same currency as the pipes."""
    hours_per_year: Annotated[Number, Field(ge=0, le=8784)]
    """The hours of operation per year, for all shifts together, from 0 to 8784. The shifts share
    them equally, or in proportion to their `hours`."""
    interest: Annotated[float, *q.Ratio(-0.2, 0.9, "8 %", "such as 0.08")]
    """The yearly interest rate, minus any yearly rise in the price of energy, such as 0.08 or
    "8 %"."""
    years: Annotated[Number, Field(ge=1, le=100)]
    """The number of years over which energy is counted, from 1 to 100."""
    efficiency: q.Efficiency | None = None
    """The efficiency of pump and motor together, such as "70 %". The default is each pump's own
    efficiency."""
    pumps: Names | None = None
    """The ids of the pumps whose heads are chosen. The default is the pumps without a curve. If
    every pump has a curve, the head of every pump is chosen."""

    head_per_shift: StrictBool = False
    """Whether each shift may have its own pump head, as with a variable-speed drive."""

    def energy(self) -> Energy:
        figures = self.price_per_kwh, self.hours_per_year, float(self.interest), self.years
        return Energy(*figures, self.efficiency and float(self.efficiency), self.head_per_shift)


USUAL_TIME_LIMIT = 55


class SearchFields(Request):
    series: SeriesNames | None = None
    """One or more pipe series that have prices, by id or name."""
    time_limit: Annotated[Number, Field(gt=0, le=1e6)] = USUAL_TIME_LIMIT
    """The time limit of the search, in seconds. The best design found by then is returned. The
    default is 55."""


class NetworkSearchFields(SearchFields):
    split: StrictBool = False
    """Whether a pipe may be made of two lengths of different sizes."""
    keep: Names | None = None
    """The ids of pipes that already exist. They keep their sizes and cost nothing."""
    rated_when_shut: StrictBool = True
    """Whether pipes must also be rated for the pressure with every outlet shut."""
    effort: Annotated[Number, Field(ge=0.1, le=100)] = 1
    """The length of the search, as a multiple of the usual length, from 0.1 to 100."""


class UnitsField(Request):
    units: Literal["metric", "us"] = "metric"
    """The units of the bill of materials: `metric` or `us`."""


class _Shopping(SearchFields, UnitsField):
    choices: Annotated[list[ChoiceRequest], Field(min_length=1, max_length=MAX_CHOICES)] | None = (
        None
    )
    """A list of up to 200 objects such as {"diameter": "113 mm", "price_per_m": 7.22}."""
    prices: Text | None = None
    """A price list as CSV, in place of `choices`."""
    decimal: DecimalMark | None = None
    """The decimal mark: `point` or `comma`. It decides how a number such as 1.950 is read when no
    other value shows the mark."""
    item_prices: Annotated[dict[Text, Price], Field(max_length=MAX_ITEM_PRICES)] | None = None
    """The unit prices of other items, by name, such as {"gate valve 110 mm": 42, "emitter 2 L/h":
    0.08}."""
    max_velocity: q.Speed | None = None
    """The maximum velocity in the pipes that are sized, such as "2 m/s". By default there is no
    limit."""
    energy: EnergyRequest | None = None
    """An object with `price_per_kwh`, `hours_per_year`, `interest`, `years` and `efficiency`."""
    practice: PracticeRequest | None = None
    """An object that sets the rules of good installation practice. Give {} for the usual rules."""
    method: Id | None = None
    """A correlation's id or `auto`. It replaces the method of the network or the block."""
    _data: dict[str, Any] = PrivateAttr(default_factory=dict)

    def note_source(self, data: dict[str, Any]) -> None:
        self._data = data

    def written(self, subject: str, *limits: str) -> dict[str, Any]:
        """The network or the block as it was sent, with this request's own fields laid over."""
        own = {name: self._data[name] for name in ("method", *limits) if getattr(self, name)}
        return dict(self._data[subject]) | own

    def doubts(self) -> list[Notice]:
        return mark_warnings({"choices": self._data.get("choices") or []})

    def search_effort(self, progress: Progress | None, most_seconds: float) -> Effort:
        seconds, scale = min(self.time_limit, most_seconds), getattr(self, "effort", 1.0)
        return Effort(seconds, progress, scale, is_capped=seconds < self.time_limit)

    def offered(self, catalogue: FullCatalogue) -> list[Choice]:
        """By rising bore."""
        given = self.choices or []
        found = [self._choice(catalogue, at, each) for at, each in enumerate(given)]
        found = [
            choice for choice, each in zip(found, given, strict=True) if not each.laterals_only
        ]
        found += [
            Choice({"size": each.name}, each.inside_diameter_m, each.price_per_m or 0.0, True)
            for each in self._priced_sizes(catalogue)
        ]
        if given and not found:
            message = "are all for laterals only; add the pipes that may be chosen."
            raise InputError("choices", message, code="missing")
        if not found:
            example = '[{"size": "PVC-U 110 mm PN 6", "price_per_m": 7.2}]'
            raise InputError(
                "choices",
                f"is missing; give it, as in {example}, or `prices` or `series`.",
                code="missing",
            )
        return sorted(found, key=lambda each: (each.bore, each.price))

    def pipe_prices(self, catalogue: FullCatalogue, conditions: Conditions) -> list[PipePrice]:
        """Every pipe that is listed, for the bill."""
        found = [
            PipePrice(each.price_per_m or 0.0, each.inside_diameter_m, each)
            for each in self._priced_sizes(catalogue)
        ]
        for at, given in enumerate(self.choices or ()):
            choice = self._choice(catalogue, at, given)
            conduit = given.conduit(catalogue) if choice.has_wall else None
            rating = given.pressure_rating
            found.append(
                PipePrice(
                    price=choice.price,
                    bore=choice.bore,
                    size=conduit.size if conduit else None,
                    wall=conduit.wall if conduit else None,
                    rating=rating.metres(conditions) * conditions.specific_weight
                    if rating
                    else None,
                    stock_length=choice.stock_length,
                    laterals_only=given.laterals_only,
                )
            )
        return found

    def _priced_sizes(self, catalogue: FullCatalogue) -> list[StandardSize]:
        found = []
        for name in self.series or ():
            try:
                sizes = catalogue.sizes.find_series(name, "")[0].sizes
            except ValueError as error:
                raise InputError(
                    "series", str(error), code=code_of(error, "unknown_name")
                ) from None
            if not (priced := [each for each in sizes if each.price_per_m is not None]):
                fix = f'give `choices` such as {{"size": "{sizes[0].name}", "price_per_m": 2.5}}'
                raise InputError("series", f"'{name}' has no prices; {fix}, or a price list.")
            found += priced
        return found

    def _choice(self, catalogue: FullCatalogue, at: int, given: ChoiceRequest) -> Choice:
        where = f"choices.{at}."
        exactly_one(given, "diameter", "size", where=where)
        has_wall = bool(given.size) or given.has_wall
        conduit = given.conduit(catalogue, where) if has_wall else None
        price = conduit.size.price_per_m if conduit and conduit.size else None
        if price is None or (given.price_per_m, given.price_per_ft) != (None, None):
            exactly_one(given, "price_per_m", "price_per_ft", where=where)
            price = given.price_per_m or (given.price_per_ft or 0.0) / LENGTH.factors["ft"]
        written = self._data["choices"][at].items()
        fields = {k: v for k, v in written if v is not None and k not in _FOR_THE_BILL}
        bore = conduit.diameter if conduit else given.diameter or 0.0
        return Choice(fields, bore, price, has_wall, given.stock_length)


def own_wall(
    pipe: BoreFields, catalogue: FullCatalogue, where: str, formula: Any
) -> tuple[Conduit | None, str | None]:
    """What `Choice.laid_over` needs to know of a pipe."""
    own = pipe.conduit(catalogue, where, formula) if pipe.size else None
    implied = (
        own.wall.formula
        if own
        else WallFields.wall(pipe, catalogue, where, None, formula).formula
        if pipe.has_wall
        else None
    )
    is_implied = implied and not (pipe.formula or formula) and implied != "darcy_weisbach"
    return own, str(implied) if is_implied else None


class DesignRequest(NetworkTableOptions, _Shopping, NetworkSearchFields):
    """The cheapest sizes for a network's pipes that meet every limit in every shift."""

    network: Annotated[NetworkRequest, WithJsonSchema(any_of(named("NetworkRequest"), TEXT))]
    """A network in the form that /v1/network takes, or the text of a CSV or EPANET file. Its pipes
    need no bores."""
    min_head: q.Head | None = None
    """The minimum pressure at each node that has none of its own, such as "20 m"."""
    max_head: q.Head | None = None
    """The maximum pressure at each node that has none of its own."""

    max_faults: ClassVar[int] = MAX_NETWORK_FAULTS


class _Evenness(Request):
    max_flow_variation_percent: Variation | None = None
    """The maximum flow variation, from 0.1 to 90 %. The default is 10, unless `min_eu_percent` is
    given."""
    min_eu_percent: Annotated[Number, Field(ge=10, le=100)] | None = None
    """The minimum emission uniformity (EU), from 10 to 100 %."""
    max_inlet_head: q.WorkingHead | None = None
    """The maximum pressure available at the inlet, such as "2 bar"."""


class BlockDesignRequest(_Shopping, _Evenness):
    """The cheapest taper of a block's manifold, and its inlet pressure."""

    block: BlockRequest
    """A block in the form that /v1/block takes. Its manifold needs no bore, and its inlet pressure
    may be left out."""


class BlockDesignOptions(SearchFields, UnitsField, _Evenness):
    """For a block that is sent as a file, or in place of a request's own."""

    decimal: DecimalMark | None = None
    """The decimal mark: `point` or `comma`. It decides how a number such as 1.950 is read when no
    other value shows the mark."""
    practice: Text | None = None
    """The rules of good installation practice, as JSON. Give {} for the usual rules."""
    item_prices: Text | None = None
    """The unit prices of other items, as JSON, such as {"gate valve 110 mm": 42}."""


class DesignOptions(NetworkOptions, NetworkSearchFields, UnitsField):
    """For a network that is sent as a file, or in place of a request's own."""

    max_velocity: q.Speed | None = None
    """The maximum velocity in the pipes that are sized, such as "2 m/s". By default there is no
    limit."""
    energy: Text | None = None
    """The cost of pumping, as JSON with the fields of a request's `energy`."""
    practice: Text | None = None
    """The rules of good installation practice, as JSON. Give {} for the usual rules."""
    item_prices: Text | None = None
    """The unit prices of other items, as JSON, such as {"gate valve 110 mm": 42}."""


class BillItemRequest(Request):
    kind: Annotated[Text, Field(max_length=20)]
    description: Annotated[Text, Field(max_length=300)]
    quantity: Annotated[Number, Field(ge=0, le=1e15)]
    unit: Literal["m", "each"]
    price: Annotated[Number, Field(ge=0, le=1e15)] | None = None
    cost: Annotated[Number, Field(ge=0, le=1e30)] | None = None
    stock_length_m: Annotated[Number, Field(gt=0, le=1e15)] | None = None
    pieces: Annotated[StrictInt, Field(ge=0, le=10**15), WHOLE] | None = None
    order_cost: Annotated[Number, Field(ge=0, le=1e30)] | None = None


class BillRequest(UnitsField):
    bill_of_materials: Annotated[list[BillItemRequest], Field(max_length=10_000)]
    """The bill of materials that a design returned."""
