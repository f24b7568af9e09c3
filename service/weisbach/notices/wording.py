"""Puts figures into a wording from the catalogue.

A wording names each figure and its kind, as in "{value:velocity}". Figures are SI, and the kind
says what they are shown in. A figure without a kind is shown as it is.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from string import Formatter
from typing import Any

from weisbach.errors import shown
from weisbach.notices.catalogue import PHRASES
from weisbach.notices.speech import Speech

WATER_WEIGHT = 998.21 * 9.80665  # N/m3, at 20 °C

_FOOT = 0.3048
_INCH = 0.0254
_GALLON = 3.785411784e-3
_PSI = 6894.757293168
# For each kind: the metric unit and its size in SI, and then the US one.
UNITS = {
    "head": (("m", 1.0), ("ft", _FOOT)),
    "length": (("m", 1.0), ("ft", _FOOT)),
    "bore": (("mm", 1e-3), ("in", _INCH)),
    "flow": (("m3/h", 1 / 3600), ("gpm", _GALLON / 60)),
    "velocity": (("m/s", 1.0), ("ft/s", _FOOT)),
}
_NAMED_IN_A_LIST = 8

_Shower = Callable[[Any], str]


def worded(
    english: str, figures: Mapping[str, Any], speech: Speech, specific_weight: float = WATER_WEIGHT
) -> str:
    """The liquid's specific weight turns a pressure head into psi."""
    pieces = _pieces(english, speech, specific_weight if speech.is_us else WATER_WEIGHT)
    return "".join([text + show(figures[name]) if name else text for text, name, show in pieces])


def listed(names: Sequence[str], speech: Speech, count: int | None = None) -> str:
    """Such as "a, b and 3 more". `count` is how many there are in all."""
    shown_names = names[:_NAMED_IN_A_LIST]
    more = (len(names) if count is None else count) - len(shown_names)
    text = ", ".join(shown_names)
    return worded(PHRASES["and_more"], {"names": text, "count": more}, speech) if more else text


@lru_cache(maxsize=2048)
def _pieces(
    english: str, speech: Speech, specific_weight: float
) -> list[tuple[str, str | None, _Shower]]:
    """Each run of text, the figure that follows it, and what shows that figure."""
    return [
        (text, name, _shower(kind or "", speech, specific_weight))
        for text, name, kind, _ in Formatter().parse(speech.translated(english))
    ]


def _shower(kind: str, speech: Speech, specific_weight: float) -> _Shower:
    number = partial(_number, speech.decimal_mark)
    if kind in UNITS or kind == "pressure":
        metric, us = UNITS.get(kind, (("m", 1.0), ("psi", _PSI / specific_weight)))
        unit, size = us if speech.is_us else metric
        return lambda value: f"{number(value / size)} {unit}"
    if kind == "temperature":
        if speech.is_us:
            return lambda celsius: f"{number(1.8 * celsius + 32)} °F"
        return lambda celsius: f"{number(celsius)} °C"
    plain: dict[str, _Shower] = {
        "": str,
        "number": number,
        "typed": partial(number, digits=9),
        "percent": lambda value: f"{number(round(value, 2))} %",
        "quoted": partial(shown, limit=200),
        "ids": lambda ids: listed(
            [shown(each, 70) for each in ids[:_NAMED_IN_A_LIST]], speech, len(ids)
        ),
    }
    return plain[kind]


def _number(decimal_mark: str, value: float, digits: int = 4) -> str:
    """Whole numbers up to a billion are written out."""
    text = f"{value:.0f}" if 10**digits - 0.5 <= abs(value) < 1e9 else f"{value:.{digits}g}"
    return text if decimal_mark == "." else text.replace(".", decimal_mark)
