"""The closed list of units, and how a value with a unit becomes SI."""

import re
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

from weisbach.errors import shown
from weisbach.notation.numbers import NUMBER, parse_number, parse_typed, readings
from weisbach.notation.spelling import unit_key

_INCH, _FOOT, _GALLON = 0.0254, 0.3048, 3.785411784e-3
_DAY, _KGF, _MM_HG = 86400, 9.80665, 133.322387415
_PSI = 0.45359237 * _KGF / _INCH**2

_NUMBER_THEN_UNIT = re.compile(rf"({NUMBER})(\D.*)?", re.DOTALL)
_FEET_THEN_INCHES = re.compile(r"([-+]?)(\d{1,6})\s*(\D{1,5}?)[\s-]*(\d.*)")
_PER_LENGTH = re.compile(r"(.+)/([1-9]\d{0,3})?([a-z]+)")


@dataclass(frozen=True)
class Dimension:
    name: str
    factors: dict[str, float]
    """The first unit is the one that values are converted to."""
    offsets: dict[str, float] = field(default_factory=dict)
    by_key: dict[str, str] = field(init=False)

    def __post_init__(self) -> None:
        by_key = {unit_key(unit): unit for unit in reversed(self.factors)}
        object.__setattr__(self, "by_key", by_key)

    @property
    def base_unit(self) -> str:
        return next(iter(self.factors))

    def find(self, text: str) -> str | None:
        return text if text in self.factors else self.by_key.get(unit_key(text[:60]))

    def find_per_length(self, text: str) -> tuple[str, float] | None:
        """The unit, and the metres of pipe that it is for, in such as "psi per 100 ft"."""
        key = unit_key(text[:60])
        key = {"%": "m/100m", "‰": "m/km"}.get(key, key)
        if match := _PER_LENGTH.fullmatch(key):
            unit, per = self.by_key.get(match[1]), LENGTH.by_key.get(match[3])
            if unit and per in ("m", "km", "ft", "mi"):
                return unit, LENGTH.convert(int(match[2] or 1), per)
        return None

    def convert(self, value: Any, unit: str) -> Any:
        """A float, or an array."""
        return (value + self.offsets.get(unit, 0.0)) * self.factors[unit]

    def express(self, value: Any, unit: str) -> Any:
        """The reverse of `convert`."""
        return value / self.factors[unit] - self.offsets.get(unit, 0.0)

    def choices(self) -> str:
        return ", ".join(self.factors)


LENGTH = Dimension(
    "Length",
    {"m": 1, "cm": 0.01, "mm": 1e-3, "µm": 1e-6, "km": 1e3}
    | {"in": _INCH, "ft": _FOOT, "yd": 3 * _FOOT, "mi": 5280 * _FOOT, "mft": _FOOT / 1000},
)
_TIMES = {"s": 1, "min": 60, "h": 3600, "d": _DAY}
FLOW = Dimension(
    "Flow",
    {f"m3/{name}": 1 / time for name, time in _TIMES.items()}
    | {f"L/{name}": 1e-3 / time for name, time in _TIMES.items()}
    | {f"mL/{name}": 1e-6 / time for name, time in _TIMES.items() if name != "d"}
    | {"ML/d": 1e3 / _DAY, "gpm": _GALLON / 60, "gph": _GALLON / 3600, "gpd": _GALLON / _DAY}
    | {"MGD": 1e6 * _GALLON / _DAY, "cfs": _FOOT**3, "cfm": _FOOT**3 / 60}
    | {"ac-ft/d": 43560 * _FOOT**3 / _DAY, "ac-in/h": 43560 * _FOOT**2 * _INCH / 3600}
    | {"igpm": 4.54609e-3 / 60},
)
VELOCITY = Dimension(
    "Velocity", {"m/s": 1, "cm/s": 0.01, "m/min": 1 / 60, "ft/s": _FOOT, "ft/min": _FOOT / 60}
)
PASCALS = (
    {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "mbar": 100, "bar": 1e5, "atm": 101325, "psi": _PSI}
    | {"kgf/cm2": 1e4 * _KGF, "mmHg": _MM_HG, "inHg": 25.4 * _MM_HG}
)  # fmt: skip
WATER_COLUMNS = {"mca": 1, "mH2O": 1, "cmH2O": 0.01, "mmH2O": 1e-3, "ftH2O": _FOOT, "inH2O": _INCH}
HEAD = Dimension(
    "Head", {"m": 1, "cm": 0.01, "mm": 1e-3, "ft": _FOOT, "in": _INCH, **WATER_COLUMNS, **PASCALS}
)
TEMPERATURE = Dimension(
    "Temperature",
    {"°C": 1, "degC": 1, "°F": 5 / 9, "degF": 5 / 9, "K": 1},
    {"°F": -32, "degF": -32, "K": -273.15},
)
KINEMATIC_VISCOSITY = Dimension(
    "KinematicViscosity", {"m2/s": 1, "cSt": 1e-6, "mm2/s": 1e-6, "ft2/s": _FOOT**2}
)
DYNAMIC_VISCOSITY = Dimension("DynamicViscosity", {"Pa.s": 1, "cP": 1e-3, "mPa.s": 1e-3})
DENSITY = Dimension(
    "Density", {"kg/m3": 1, "g/cm3": 1e3, "kg/L": 1e3, "lb/ft3": 0.45359237 / _FOOT**3}
)
ACCELERATION = Dimension("Acceleration", {"m/s2": 1, "ft/s2": _FOOT})
POWER = Dimension(
    "Power", {"W": 1, "kW": 1e3, "hp": 550 * _FOOT * 0.45359237 * _KGF, "cv": 75 * _KGF}
)

DIMENSIONS = (
    LENGTH,
    FLOW,
    VELOCITY,
    HEAD,
    TEMPERATURE,
    KINEMATIC_VISCOSITY,
    DYNAMIC_VISCOSITY,
    DENSITY,
    ACCELERATION,
    POWER,
)


def is_unit(text: str) -> bool:
    return any(each.find(text) or each.find_per_length(text) for each in DIMENSIONS)


def split_unit(text: str) -> tuple[str, str]:
    """The number's text and the unit's; either may be empty. Feet and inches come as inches."""
    match = _NUMBER_THEN_UNIT.fullmatch(text.strip()) if len(text) <= 100 else None
    if not match:
        return text, ""
    return _as_inches(match[0]) or (match[1], (match[2] or "").strip())


def _as_inches(text: str) -> tuple[str, str] | None:
    mixed = _FEET_THEN_INCHES.fullmatch(text)
    rest = mixed and _NUMBER_THEN_UNIT.fullmatch(mixed[4])
    if not (mixed and rest) or (LENGTH.find(mixed[3]), LENGTH.find(rest[2] or "")) != ("ft", "in"):
        return None
    if re.search(r"\d{3}", re.sub(r"\.\d+", "", rest[1])):  # "5 ft 100 in" is no one length
        return None
    whole = re.match(r"\d{1,2}(?![\d/⁄])", rest[1])
    remainder = rest[1][whole.end() :] if whole else f" {rest[1]}"
    return f"{mixed[1]}{12 * int(mixed[2]) + int(whole[0] if whole else 0)}{remainder}", "in"


def groups_by_comma(unit: str) -> bool:
    """Whether it is feet or gallons, whose users mark thousands with a comma and never decimals."""
    return LENGTH.find(unit) == "ft" or FLOW.find(unit) in ("gpm", "gph", "gpd", "igpm")


def read_quantity(given: Any, dimension: Dimension, example: str) -> tuple[float, str]:
    """The value and unit of "50 mm" or {"value": 50, "unit": "mm"}. Raises ValueError."""
    value, unit = split_quantity(given, example)
    return value, known_unit(value, unit, dimension, example)


def split_quantity(given: Any, example: str) -> tuple[float, str]:
    """The value, and the unit as it was written."""
    unit: Any = ""
    if isinstance(given, str):
        number, unit = split_unit(given)
        try:
            has_thousands = "," in number and groups_by_comma(unit) and "point" in readings(number)
            given = parse_number(number, "point") if has_thousands else parse_typed(number)
        except ValueError as error:
            raise ValueError(f'{error}. Give a number and a unit, such as "{example}".') from None
    elif isinstance(given, dict) and given.keys() == {"value", "unit"}:
        given, unit = given["value"], given["unit"]
    if isinstance(given, bool) or not isinstance(given, Real) or not isinstance(unit, str):
        number, unit = example.split()
        as_object = f'{{"value": {number}, "unit": "{unit}"}}'
        raise ValueError(f'is not a quantity. Give "{example}" or {as_object}.')
    if not abs(given) < 1e300:  # type: ignore[operator]
        raise ValueError(f'is not a finite number. Give one such as "{example}".')
    return float(given), unit


def known_unit(value: float, unit: str, dimension: Dimension, example: str) -> str:
    if known := dimension.find(unit):
        return known
    wrong = f"{shown(unit)} is no unit of it."
    if not unit:
        wrong = f'needs a unit, as in "{value:g} {example.split()[1]}".'
    elif dimension is HEAD and re.fullmatch(r"(psi|bar|kpa)a(bs)?", unit_key(unit[:60])):
        wrong = f"{shown(unit)} is absolute: take off the air's pressure, and give the gauge one."
    raise ValueError(f"{wrong} The units are {dimension.choices()}.")
