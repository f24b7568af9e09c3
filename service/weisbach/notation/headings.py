"""Reads one column's title by its words, with its unit."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations

from weisbach.notation.spelling import unit_key
from weisbach.notation.units import is_unit
from weisbach.notation.vocabulary import (
    DIMENSIONS,
    DOUBTFUL,
    HYDRAULIC,
    NAMES,
    SYMBOLS,
    TEXTS,
    WORDS,
    Dimensions,
)
from weisbach.notation.words import fold, respelt

MAX_TITLE = 120

_GAP = re.compile(r"[\s_,/:()\[\]{}]+")
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_PER_LENGTH = re.compile(r"(?i)(?:/|\bper\b|\bpor\b)\s*(100+\s*(?:m|ft|feet|'))(?![a-z])")
_MAY_BE_PERCENT = ("relative_roughness", "minor_loss_percent")
_NO_UNIT = {"", "–", "—", "1", "dimensionless", "adim", "adimensional", "m/m", "mm/mm"}


@dataclass(frozen=True)
class Heading:
    field: str
    unit: str | None = None
    """As requests take it, such as `mm` or `m/100 m`."""
    unknown_unit: str | None = None
    """What stood where a unit goes, if it is none of this field's."""
    inside: bool = False
    """A diameter that is said to be the bore."""
    doubtful: bool = False
    mapped: bool = False
    by_cells: bool = False
    """Its title, such as "Pipe" or "Type", says nothing, so its first cell was looked at."""


def title_words(text: str, known: dict[str, str] = WORDS) -> list[str]:
    """ε, and the "?" that Windows-1252 makes of it, are epsilon."""
    text = fold(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text)).replace("?", "ε")
    found = re.findall(r"[a-z]+|\d+|[^\W_]|⌀", text)
    meant = [word for each in found if (word := known.get(each, each))]
    return meant or [each for each in found if each == "de"]


def word_sets(listed: str) -> list[frozenset[str]]:
    return [frozenset(each.split()) for each in listed.split(", ") if each]


_NAMED = {
    name | symbol: field
    for field, names in reversed(NAMES.items())
    for name in word_sets(names)
    for symbol in word_sets(SYMBOLS.get(field, ""))
}
_NAMED |= {name: field for field, names in NAMES.items() for name in word_sets(names)}
_NAMED |= {frozenset({"diameter", *symbol}): "bore" for symbol in word_sets(SYMBOLS["bore"])}
_NAMED |= {
    frozenset({"diameter", each}): field
    for each, field in (("od", "outside_diameter"), ("dn", "nominal_size"))
}
_RUN_TOGETHER = {
    name.replace(" ", ""): field for field, names in NAMES.items() for name in names.split(", ")
} | {"flowrate": "flow", "pressuredrop": "head_loss", "frictionfactor": "darcy_friction_factor"}


def _fields_named(text: str, symbols: bool) -> Iterator[Heading]:
    words = title_words(text)
    named = _NAMED.get(frozenset(words)) or _RUN_TOGETHER.get("".join(words))
    found = [named] if named else []
    if symbols:
        found += [field for field, own in SYMBOLS.items() if frozenset(words) in word_sets(own)]
    for field in found:
        inside, doubtful = field == "bore", " ".join(words) in DOUBTFUL
        yield Heading("diameter" if inside else field, inside=inside, doubtful=doubtful)


def bracketed(title: str) -> list[str]:
    return _BRACKETS.findall(title)


def without_brackets(title: str) -> str:
    return _BRACKETS.sub(" ", title)


def read_unit(field: str, text: str, dimensions: Dimensions = DIMENSIONS) -> str | None:
    """The unit that the text names for this field, if it names one."""
    text = text.strip().strip("()[]{}").strip()
    if field not in dimensions:
        return "%" if field in _MAY_BE_PERCENT and text == "%" else None
    dimension = dimensions[field]
    for each in (text.replace("_", "/"), text.replace("_", "")):
        if unit := dimension.find(each):
            return unit
    return text if field == "head_loss" and dimension.find_per_length(text) else None


def is_no_unit(text: str) -> bool:
    return unit_key(text[:40].strip().strip("()[]")) in _NO_UNIT


def unit_splits(title: str) -> list[tuple[str, str]]:
    """Each stretch that could be the unit, and the rest. Brackets and long ones come first."""
    gaps = [(0, 0), *(gap.span() for gap in _GAP.finditer(title)), (len(title), len(title))][:20]
    spans = [(left[1], right[0]) for left, right in combinations(gaps, 2) if left[1] < right[0]]
    in_brackets = {match.span(1) for match in _BRACKETS.finditer(title)}
    spans.sort(key=lambda span: (span not in in_brackets, span[0] - span[1], -span[0]))
    return [(title[start:end], f"{title[:start]} {title[end:]}") for start, end in spans]


@lru_cache(maxsize=4096)
def read_heading(title: str) -> Heading | None:
    title = " ".join(unicodedata.normalize("NFKC", title.replace("º", "°")).split())
    title = title[1:-1] if title[:1] == title[-1:] == '"' else title
    if not title or len(title) > MAX_TITLE:
        return None
    if "%" in title and _NAMED.get(frozenset([*title_words(title), "percent"])):
        return Heading("minor_loss_percent", "%")
    if heading := _with_unit(title):
        return heading
    if per := _PER_LENGTH.search(title):  # "Loss per 100 ft (psi)"
        heading = _with_unit(title.replace(per[0], " "))
        if heading and (unit := read_unit(heading.field, f"{heading.unit}/{per[1]}")):
            return replace(heading, unit=unit)
    asides = [each for each in bracketed(title) if not is_no_unit(each)]
    bare = without_brackets(title)
    for heading in _fields_named(f"{bare} {' '.join(asides)}", symbols=False):
        return heading
    for heading in _fields_named(bare, symbols=False):
        return heading if heading.field in TEXTS else replace(heading, unknown_unit=asides[0])
    return None


def _with_unit(title: str) -> Heading | None:
    for text, rest in unit_splits(title):
        for heading in _fields_named(rest, symbols=True):
            if unit := read_unit(heading.field, text):
                return replace(heading, unit=unit)
        if not title_words(rest):  # a unit alone, such as GPM
            for field in ("flow", "velocity", *(["temperature"] if "°" in text else [])):
                if unit := read_unit(field, text):
                    return Heading(field, unit)
    return None


def unit_in(title: str, field: str, dimensions: Dimensions = DIMENSIONS) -> str | None:
    """For a title whose words mean nothing to us."""
    at_the_end = (text for text, _ in unit_splits(title) if title.rstrip(")]} ").endswith(text))
    return next(filter(None, (read_unit(field, text, dimensions) for text in at_the_end)), None)


def may_matter(title: str) -> bool:
    """An unread title that has a unit or a hydraulic word, even a misspelt one."""
    title = title[:MAX_TITLE]
    words = title_words(title)
    if any(WORDS.get(respelt(word, WORDS), word) in HYDRAULIC for word in words if len(word) > 4):
        return True
    pieces = [*bracketed(title), *re.split(r"[\s_]+", title)[-1:]]
    return (
        not HYDRAULIC.isdisjoint(words)
        or words in (["t"], ["nu"], ["mu"])
        or any(len(each) > 1 or f"({each})" in title for each in pieces if is_unit(each))
    )
