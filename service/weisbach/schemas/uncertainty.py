"""Asking for an answer's 95 % interval."""

import json
from collections.abc import Callable
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field, StrictBool

from weisbach.errors import InputError, shown
from weisbach.friction.interval import Uncertainty
from weisbach.notices import add_warnings, notice
from weisbach.schemas import quantities as q
from weisbach.schemas.validation import Number, Request, at_most_one
from weisbach.uncertainty.ranges import Ranges

T = TypeVar("T")


def _in_order(pair: list[float]) -> list[float]:
    if pair[0] > pair[1]:
        raise ValueError("must have its lowest value first.")
    return pair


def _as_list(given: Any) -> Any:
    if isinstance(given, str) and "%" in given:
        raise ValueError("is a length; give a share of the bore as `diameter_tolerance_percent`.")
    return given if isinstance(given, list | tuple) else [given]


def _about_zero(given: list[float]) -> list[float]:
    low, high = (-abs(given[0]), abs(given[0])) if len(given) == 1 else given
    if not low <= 0 <= high:
        raise ValueError(
            'is what a bore may differ by, and not the bore itself. Give one value such as "0.2 '
            'mm", or one below zero and one above, such as ["-0.6 mm", "0.4 mm"].'
        )
    return [low, high]


def _ranges_or_flag(given: Any) -> Any:
    """A query or a command line gives either one as JSON text."""
    if isinstance(given, str) and given.lower() in ("true", "false"):
        given = given.lower() == "true"
    elif isinstance(given, str) and given.lstrip().startswith("{"):
        try:
            given = json.loads(given)
        except (ValueError, RecursionError):
            raise ValueError(f"is {shown(given)}, which is not JSON.") from None
    if isinstance(given, bool):
        return {} if given else None
    if given is None or isinstance(given, dict):
        return given
    raise ValueError(f'is {shown(given)}; give true, or ranges such as {{"scatter_percent": 4}}.')


Pair = Annotated[list[T], Field(min_length=2, max_length=2), AfterValidator(_in_order)]
Percent = Annotated[Number, Field(ge=0, le=90)]
_Offsets = Annotated[list[q.Height], Field(min_length=1, max_length=2)]
Tolerance = Annotated[
    _Offsets,
    BeforeValidator(_as_list, json_schema_input_type=_Offsets | q.Height),
    AfterValidator(_about_zero),
]


class ScatterRequest(Request):
    """The ranges of a point, whose Re and roughness are taken as exact."""

    scatter_percent: Percent | None = None
    """The scatter of real pipes about the law's f, from 0 to 90 %. It is the band on either side
    that contains 95 % of pipes. The default is the band of measured pipes."""


class UncertaintyRequest(ScatterRequest):
    """Your own ranges for the inputs. A usual range is assumed for each one that is left out."""

    diameter_tolerance: Tolerance | None = None
    """The tolerance of each bore. Give one value for both directions, such as "0.2 mm", or a pair,
    such as ["-0.6 mm", "0.4 mm"]."""
    diameter_tolerance_percent: Annotated[Number, Field(ge=0, le=30)] | None = None
    """The tolerance as a percentage of each bore, from 0 to 30."""
    roughness: Pair[q.Roughness] | None = None
    """The lowest and highest roughness, for every pipe, such as ["0.0015 mm", "0.03 mm"]."""
    temperature: Pair[q.Temperature] | None = None
    """The lowest and highest water temperature, such as ["10 °C", "35 °C"]."""
    emitter_barb: Pair[Annotated[Number, Field(ge=0, le=1000)]] | None = None
    """The lowest and the highest K of an emitter's barb, such as [0.1, 0.5]."""
    minor_losses_percent: Percent | None = None
    """The percentage by which the fittings' losses may be higher or lower, from 0 to 90."""

    def ranges(self, is_temperature_stated: bool) -> Ranges:
        at_most_one(self, "diameter_tolerance", "diameter_tolerance_percent", where="uncertainty.")

        def pair(given: list[float] | None) -> tuple[float, float] | None:
            return (given[0], given[1]) if given else None

        return Ranges(
            scatter_percent=self.scatter_percent,
            diameter_tolerance=pair(self.diameter_tolerance),
            diameter_tolerance_percent=self.diameter_tolerance_percent,
            roughness=pair(self.roughness),
            temperature=pair(self.temperature),
            emitter_barb=pair(self.emitter_barb),
            minor_losses_percent=self.minor_losses_percent,
            is_temperature_stated=is_temperature_stated,
        )


AskedScatter = Annotated[
    ScatterRequest | None,
    BeforeValidator(_ranges_or_flag, json_schema_input_type=StrictBool | ScatterRequest | None),
]
AskedRanges = Annotated[
    UncertaintyRequest | None,
    BeforeValidator(_ranges_or_flag, json_schema_input_type=StrictBool | UncertaintyRequest | None),
]


def add_uncertainty(result: Any, work_out: Callable[[], Uncertainty]) -> None:
    """To a finished answer. It stands even if the system has none at some end of a range."""
    try:
        result.uncertainty = work_out()
    except InputError as error:
        fault = error.faults[0]
        if fault.field.startswith("uncertainty"):
            raise
        add_warnings(result, [notice("no_interval", field=fault.field)])
