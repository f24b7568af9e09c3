"""Field types for values with units, each with its accepted range."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from numbers import Real
from typing import Annotated, Any

from pydantic import PlainValidator, WithJsonSchema

from weisbach.errors import shown
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import STANDARD_GRAVITY
from weisbach.hydraulics.sizing import MAX_DIAMETER, MIN_DIAMETER
from weisbach.notation import units
from weisbach.notation.numbers import parse_option
from weisbach.notation.units import Dimension, known_unit, split_quantity, split_unit
from weisbach.schemas.contract import named
from weisbach.schemas.validation import NumberOrText

_TINY = 1e-20  # anything smaller, but for zero, would underflow once squared and divided


@dataclass(frozen=True)
class HeadOrPressure:
    """A head as it was typed: what it is in metres depends on the fluid."""

    value: float
    unit: str

    def metres(self, conditions: Conditions) -> float:
        converted: float = units.HEAD.convert(self.value, self.unit)
        if self.unit in units.PASCALS:
            return converted / conditions.specific_weight
        if self.unit in units.WATER_COLUMNS and conditions.fluid.temperature_c is None:
            return converted * 1000 * STANDARD_GRAVITY / conditions.specific_weight
        return converted


@dataclass(frozen=True)
class PerLength:
    """A loss or a flow for so many metres of pipe."""

    amount: Any
    metres: float


def head_over(given: HeadOrPressure | PerLength, length: float, conditions: Conditions) -> float:
    if isinstance(given, PerLength):
        return float(given.amount.metres(conditions)) * length / given.metres
    return given.metres(conditions)


def flow_over(given: float | PerLength, length: float) -> float:
    return float(given.amount) * length / given.metres if isinstance(given, PerLength) else given


@dataclass(frozen=True, eq=False)
class Measure:
    """A dimension, with the values that a field accepts."""

    dimension: Dimension
    low: float
    high: float
    example: str
    per_length: bool = False
    """It may also be given for a length of pipe."""

    @property
    def accepted(self) -> str:
        lowest = "above 0 and up to" if self.low == _TINY else f"from {self.low:g} to"
        return f"{lowest} {self.high:g} {self.dimension.base_unit}"

    def validate(self, given: Any) -> float | HeadOrPressure | PerLength:
        return (
            _read_text(self, given) if type(given) is str and len(given) < 50 else self.read(given)
        )

    def read(self, given: Any) -> float | HeadOrPressure | PerLength:
        value, text = split_quantity(given, self.example)
        if self.per_length and (rate := self.dimension.find_per_length(text)):
            return PerLength(self._converted(value, rate[0]), rate[1])
        return self._converted(value, known_unit(value, text, self.dimension, self.example))

    def surely_accepts(self, converted: Any) -> Any:
        """For an array. Where this is false, `validate` has the last word."""
        sized = (converted == 0) | (abs(converted) > 1e6 * _TINY)
        return sized & (converted >= self.low) & (converted <= self.high)

    def _converted(self, value: float, unit: str) -> float | HeadOrPressure:
        dimension = self.dimension
        converted = dimension.convert(value, unit)
        size = converted / (1000 * STANDARD_GRAVITY) if unit in units.PASCALS else converted
        if dimension is units.TEMPERATURE:
            size = converted = round(converted, 10)  # 372.15 K is 99 °C, not a hair more
        if not self.low <= size <= self.high:
            fix = f'give a value {self.accepted}, such as "{self.example}"'
            raise ValueError(f"is {value:g} {unit}; {fix}.")
        if 0 < abs(size) < _TINY:
            fix = f"give 0, or at least {_TINY:g} {dimension.base_unit}"
            raise ValueError(f"is too close to zero; {fix}.")
        return HeadOrPressure(value, unit) if dimension is units.HEAD else converted + 0.0

    @property
    def schema(self) -> dict[str, Any]:
        shown_with_it = {"x-accepted": self.accepted, "examples": [self.example]}
        return named(self.dimension.name) | shown_with_it

    def __iter__(self) -> Iterator[Any]:
        """What a field's annotation needs."""
        yield PlainValidator(self.validate)
        yield WithJsonSchema(self.schema)


_read_text = lru_cache(maxsize=4096)(Measure.read)  # a network repeats a few values very often


class Stated(float):
    """A ratio that came with its % or its units, so it cannot have been meant otherwise."""


@dataclass(frozen=True)
class Ratio:
    """A plain number, or text such as "2 %" or "1 ft per 100 ft"."""

    low: float
    high: float
    example: str
    hint: str

    def validate(self, given: Any) -> float:
        fix = (
            f'give a number from {self.low:g} to {self.high:g} ({self.hint}), or "{self.example}".'
        )
        value = self._from_text(given) if isinstance(given, str) else given
        if isinstance(value, bool) or not isinstance(value, Real | float):
            raise ValueError(f"is {shown(given)}; {fix}")
        if not self.low <= value <= self.high:  # type: ignore[operator]
            raise ValueError(f"is {shown(given)}; {fix}")
        return value if isinstance(value, Stated) else float(value)

    @staticmethod
    def _from_text(text: str) -> float | None:
        number, unit = split_unit(re.sub(r"(?i)(?<=\d)e (?=\d)", "e+", text))
        unit = re.sub(r"(?i)per ?cent|por ?c[ie]+nto", "%", unit)
        try:
            value = parse_option(number)
        except ValueError:
            return None
        if rate := units.LENGTH.find_per_length(unit):
            return Stated(units.LENGTH.convert(value, rate[0]) / rate[1])
        return None if unit else value

    def __iter__(self) -> Iterator[Any]:
        number = {"type": "number", "minimum": self.low, "maximum": self.high}
        yield NumberOrText(self.validate)
        yield WithJsonSchema({"anyOf": [number, {"type": "string", "examples": [self.example]}]})


BORE = Measure(units.LENGTH, MIN_DIAMETER, MAX_DIAMETER, "50 mm")
LENGTH = Measure(units.LENGTH, _TINY, 1e9, "200 m")
DISTANCE = Measure(units.LENGTH, 0, 1e7, "0.5 m")
ROUGHNESS = Measure(units.LENGTH, 0, 10, "0.0015 mm")
FLOW = Measure(units.FLOW, -1e5, 1e5, "10 m3/h")
# Network models give a huge emitter to a node that discharges freely.
EMITTER_FLOW = Measure(units.FLOW, 1e-12, 1e5, "2 L/h", per_length=True)
VELOCITY = Measure(units.VELOCITY, -1e4, 1e4, "1.5 m/s")
SPEED = Measure(units.VELOCITY, 1e-3, 1e4, "1.5 m/s")
HEAD = Measure(units.HEAD, -1e7, 1e7, "10 m")
LOSS = Measure(units.HEAD, -1e7, 1e7, "5 m", per_length=True)
INLET_HEAD = Measure(units.HEAD, 0, 1e5, "10 m")
TEMPERATURE = Measure(units.TEMPERATURE, 0, 99, "20 °C")
KINEMATIC_VISCOSITY = Measure(units.KINEMATIC_VISCOSITY, 1e-12, 1e3, "1 cSt")
DYNAMIC_VISCOSITY = Measure(units.DYNAMIC_VISCOSITY, 1e-9, 1e6, "1 cP")
DENSITY = Measure(units.DENSITY, 1e-3, 1e5, "998 kg/m3")
GRAVITY = Measure(units.ACCELERATION, 0.1, 100, "9.81 m/s2")

Bore = Annotated[float, *BORE]
Length = Annotated[float, *LENGTH]
Spacing = Annotated[float, *Measure(units.LENGTH, 1e-3, 1e4, "0.5 m")]
Distance = Annotated[float, *DISTANCE]
Height = Annotated[float, *Measure(units.LENGTH, -1e5, 1e5, "2 m")]
Altitude = Annotated[float, *Measure(units.LENGTH, -500, 6000, "800 m")]
Roughness = Annotated[float, *ROUGHNESS]
Flow = Annotated[float, *FLOW]
ForwardFlow = Annotated[float, *Measure(units.FLOW, 0, 1e5, "10 m3/h")]
EmitterFlow = Annotated[Any, *EMITTER_FLOW]
Velocity = Annotated[float, *VELOCITY]
Speed = Annotated[float, *SPEED]
Head = Annotated[HeadOrPressure, *HEAD]
Loss = Annotated[Any, *LOSS]
LossLimit = Annotated[Any, *Measure(units.HEAD, _TINY, 1e7, "2 m", per_length=True)]
InletHead = Annotated[HeadOrPressure, *INLET_HEAD]
WorkingHead = Annotated[HeadOrPressure, *Measure(units.HEAD, 1e-2, 1e4, "10 m")]
Temperature = Annotated[float, *TEMPERATURE]
KinematicViscosity = Annotated[float, *KINEMATIC_VISCOSITY]
DynamicViscosity = Annotated[float, *DYNAMIC_VISCOSITY]
Density = Annotated[float, *DENSITY]
Gravity = Annotated[float, *GRAVITY]
Slope = Annotated[float, *Ratio(-1, 1, "-2 %", "-0.02 is 2 % downhill")]
Efficiency = Annotated[float, *Ratio(0.01, 1, "70 %", "such as 0.7")]
Power = Annotated[float, *Measure(units.POWER, 1e-3, 1e10, "5 kW")]
