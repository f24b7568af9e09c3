"""The length of pipe that a price is for: "$/100 ft", "por barra de 6 m", "Rs/Rmt"."""

import re
from itertools import pairwise

from weisbach.notation.numbers import readings
from weisbach.notation.units import LENGTH

_TOKEN = re.compile(r"\d(?:[\d.,]*\d)?|[^\W\d]\w*|[/']")
_PER = {"/", "per", "por"}
_PIECE = {"each", "ea", "cada", "barra", "vara", "rolo", "rollo", "bobina", "coil", "roll", "stick"}
_PIECE |= {"br", "pc", "pç", "peça", "pieza", "pza", "un"}
_RUNNING = {"linear", "lineal", "running"}
_RUNNING_UNITS = {"ml": "m", "rmt": "m", "mtr": "m", "lf": "ft", "rft": "ft"}


def _tokens(text: str) -> list[str]:
    tokens = _TOKEN.findall(text.lower().replace("_", " ").replace("w/o", "without"))
    return [_RUNNING_UNITS.get(each, each) for each in tokens if each not in _RUNNING]


def metres_priced(text: str) -> float | None:
    """None where the text names no length."""
    found = set()
    for before, word in pairwise(_tokens(text)):
        if (unit := LENGTH.find(word)) in (None, "in"):  # "Price 2026 in USD"
            continue
        if before in _PER:
            found.add(float(LENGTH.convert(1, unit)))
        elif before in ("1,000", "1.000"):
            found.add(float(LENGTH.convert(1000, unit)))
        else:
            found |= {float(LENGTH.convert(each, unit)) for each in readings(before).values()}
    if len(found) > 1 or 0 in found:
        raise ValueError('does not name one length; write it as in "Price per 6 m"')
    return found.pop() if found else None


def names_a_piece(text: str) -> bool:
    """Whether it has a word such as "stick" or "roll"."""
    return not _PIECE.isdisjoint(_tokens(text))


def is_by_the_piece(text: str) -> bool:
    """For a text that names no length."""
    return not (_PER | _PIECE).isdisjoint(_tokens(text))
