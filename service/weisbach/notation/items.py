"""The names of things that are bought by the piece: "Gate valve 110 mm", "gotejador 2 L/h"."""

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

from weisbach.notation.designation import pascals
from weisbach.notation.fittings import fitting_id
from weisbach.notation.materials import materials_in
from weisbach.notation.numbers import FRACTION, parse_typed
from weisbach.notation.units import FLOW, HEAD, LENGTH
from weisbach.notation.words import fold, words_of
from weisbach.notices.wording import WATER_WEIGHT

# What is not among the fittings of `notation/fittings.py`, and its names between commas.
_NAMES = {
    "emitter": "dripper, sprinkler, sprayer, emissor, gotejador, aspersor, emisor, gotero",
    "end_cap": "cap, end plug, end stop, tampao, final linha, tapon, final linea",
    "take_off": "takeoff, offtake, start connector, conector inicial",
    "regulator": "pressure regulator, regulador, regulador pressao, regulador presion",
    "pump": "bomba",
    "filter": "filtro",
    "reducing_valve": "pressure reducing valve, prv, valvula redutora, valvula reductora, "
    "valvula redutora pressao, valvula reductora presion",
    "sustaining_valve": "pressure sustaining valve, psv, valvula sustentadora, valvula sostenedora",
    "flow_control_valve": "fcv",
    "throttle_valve": "throttle, tcv",
    "breaker_valve": "breaker, pressure breaker, pbv",
}
_BY_WORDS = {
    frozenset(words_of(name)): id
    for id, others in _NAMES.items()
    for name in (id, *others.split(","))
}
_FILLERS = frozenset(words_of("at set to x for de para bore pipe tube u"))
_PIPE_WORDS = frozenset(
    words_of("pipe tube tubing tape hose line dripline main tubo tuberia mangueira manguera cinta")
)
# A row with one of these is never a pipe.
_HARDWARE_WORDS = frozenset(
    words_of(
        "valve valvula registro llave prv psv fcv elbow cotovelo joelho codo bend curva tee te "
        "reducer reducao reduccion bush bushing enlargement cap plug tampao tapon takeoff offtake "
        "connector conector coupler coupling luva manguito union uniao adapter adaptor adaptador "
        "fitting accessories accesorio acessorio conexoes conexao "
        "hidrometro contador hydrant hidrante solenoid backflow "
        "saddle collarin flange nipple strainer filter filtro regulator regulador venturi"
    )
)
# These also describe pipes, as in "pump line" and "aluminium sprinkler tube".
_DEVICE_WORDS = frozenset(
    words_of(
        "pump bomba emitter dripper sprinkler sprayer emissor gotejador aspersor emisor gotero"
    )
)

_NUMBER = rf"(?:{FRACTION}|\d{{1,6}}(?:[.,]\d{{1,6}})?)"
_UNIT = r'(?:l/h|lph|gph|gpm|l/s|m3/h|mm|inch|in|bar|psi|kpa|mca|ft|m)(?![a-z])|["”″]'
# Two sizes may share a unit, as in "110 x 90 mm".
_FIGURES = re.compile(rf"(?<![\w.])(?:({_NUMBER})\s*(?:x|×|to)\s*)?({_NUMBER})\s*({_UNIT})")
_DN = re.compile(r"\bdn\s*(\d{1,4})")
_CLASS = re.compile(rf"\b(?:pn|sch|sdr|class)\s*{_NUMBER}")
_EXPONENT = re.compile(rf"\bexponent\s*({_NUMBER})")
_LAST_NUMBERS = re.compile(rf"(?<![\w.])(?:({_NUMBER})\s*(?:x|×|to)\s*)?({_NUMBER})\W*$")


class Figure(NamedTuple):
    """In SI. A `number` is a size without a unit, as it was written."""

    kind: Literal["size", "number", "head", "flow", "exponent"]
    value: float


@dataclass(frozen=True)
class ItemName:
    id: str
    """Such as `gate_valve` or `emitter`."""
    figures: tuple[Figure, ...] = ()


def read_item(text: str) -> ItemName | None:
    """None unless every word is understood, so that a "valve box" is never taken for a valve.
    A material and a pressure class are passed over."""
    try:
        rest, figures = _without_figures(fold(re.sub(r"(?=[¼-¾])", " ", text)))
        if id := _id_of(rest):
            return ItemName(id, tuple(figures))
        has_exponent = any(each.kind == "exponent" for each in figures)
        if has_exponent and _FILLERS.issuperset(words_of(rest)):
            return ItemName("emitter", tuple(figures))  # as the bill describes one
        last = _LAST_NUMBERS.search(rest)
        if last and (id := _id_of(rest[: last.start()])):
            figures += [Figure("number", _number(each)) for each in last.groups() if each]
            return ItemName(id, tuple(figures))
    except ValueError:  # a number such as 11/2
        pass
    return None


def names_a_pipe(text: str) -> bool:
    """Whether it has a word for a pipe, or a pipe's material."""
    words = words_of(text)
    return bool(_PIPE_WORDS.intersection(words) or materials_in(words)[0])


def names_an_item(text: str) -> bool:
    """Whether a row of a price list is something other than a pipe, known here or not."""
    subject = re.split(r"\b(?:with|com|con)\b", fold(text).replace("-off", "off"))[0]
    words = {form for word in words_of(subject) for form in (word, word.removesuffix("s"))}
    if words & _HARDWARE_WORDS:
        return True
    return not names_a_pipe(text) and bool(words & _DEVICE_WORDS or read_item(text))


def _without_figures(text: str) -> tuple[str, list[Figure]]:
    figures = [Figure("exponent", _number(each)) for each in _EXPONENT.findall(text)]
    text = _CLASS.sub(" ", _EXPONENT.sub(" ", text))
    text = _DN.sub(r"\1 mm", text)
    for *numbers, unit in _FIGURES.findall(text):
        figures += [_figure(_number(each), unit) for each in numbers if each]
    return _FIGURES.sub(" ", text), figures


def _number(text: str) -> float:
    return parse_typed(text.replace(",", "."))


def _figure(value: float, unit: str) -> Figure:
    if unit == "mm":
        return Figure("size", value / 1e3)
    if unit in ("in", "inch", '"', "”", "″"):
        return Figure("size", float(LENGTH.convert(value, "in")))
    if known := FLOW.find(unit):
        return Figure("flow", float(FLOW.convert(value, known)))
    if unit in ("m", "ft"):
        return Figure("head", float(LENGTH.convert(value, unit)))
    return Figure("head", pascals((value, HEAD.find(unit) or unit)) / WATER_WEIGHT)


def _id_of(text: str) -> str | None:
    words = [each for each in words_of(text) if each not in _FILLERS]
    others = materials_in(words)[1]
    words = [each for each in words if each in others]
    for forms in (words, [each.removesuffix("s") for each in words]):
        if id := _BY_WORDS.get(frozenset(forms)):
            return id
    return fitting_id(" ".join(words))
