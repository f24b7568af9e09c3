"""A warning: a code with its figures and its places, and the message that is made from them."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Annotated, Any

import numpy as np

from weisbach.notices.catalogue import CODES, Severity
from weisbach.notices.message import Sentence, message_of
from weisbach.notices.place import OpenSet, WarningPlace
from weisbach.notices.speech import current
from weisbach.notices.wording import WATER_WEIGHT

MAX_PLACES = 10_000
_RANKS = {severity: rank for rank, severity in enumerate(Severity)}
_PARTS_OF_A_BLOCK = ("manifold", "lateral", "opposite_lateral")

Code = Annotated[str, OpenSet(tuple(CODES))]


@dataclass(frozen=True)
class Notice:
    """A warning about an answer."""

    code: Code
    """A stable code, for programs to match on."""
    message: str
    """The text for people to read. Its wording may change."""
    severity: Severity = Severity.CAUTION
    unit: str | None = field(default=None, compare=False)
    """The unit of the values and limits in `places`. It is SI in every language."""
    place_count: int = field(default=0, compare=False)
    places: list[WarningPlace] = field(default_factory=list, compare=False, repr=False)
    """The places where the warning applies, with the worst first. Up to 10,000 are listed."""

    # What the message was made from. They are no fields, so they are no part of an answer.
    _sentences = ()  # type: tuple[Sentence, ...]
    _speech = None
    _specific_weight = WATER_WEIGHT


def notice(
    key: str, kind: str | None = None, /, *, severity: Severity | None = None, **figures: Any
) -> Notice:
    """`key` is a code, or `code.case`. With a `kind` of place, the warning has one such place,
    whose value and limit are the figures of those names."""
    place = (
        WarningPlace(kind, None, None, figures.get("value"), figures.get("limit")) if kind else None
    )
    places = [place] if place else []
    return _made((Sentence(key, figures, place),), severity, places, len(places))


def notice_at(
    key: str,
    kind: str,
    ids: Any,
    values: Any = None,
    limits: Any = None,
    /,
    *,
    shift: str | None = None,
    severity: Severity | None = None,
    id_of: Callable[[Any], str] = str,
    most_places: int = MAX_PLACES,
    **figures: Any,
) -> list[Notice]:
    """One warning for many places; none for none. The worst place's `value` and `limit` join the
    figures. Either may be one number for all."""
    if not len(ids):
        return []
    values = np.broadcast_to(np.array(values, float), len(ids))
    limits = np.broadcast_to(np.array(limits, float), len(ids))
    worst_first = np.argsort(-np.abs(values - limits), kind="stable")[:most_places]
    columns = worst_first.tolist(), values[worst_first].tolist(), limits[worst_first].tolist()
    places = [
        WarningPlace(kind, id_of(ids[at]), shift, _known(value), _known(limit))
        for at, value, limit in zip(*columns, strict=True)
    ]
    figures |= {"value": places[0].value, "limit": places[0].limit}
    return [_made((Sentence(key, figures, places[0]),), severity, places, len(ids))]


def _known(number: float) -> float | None:
    return None if math.isnan(number) else number


def located(notices: Iterable[Notice], kind: str, id: Any) -> list[Notice]:
    """The warnings of a part, as warnings about one place of the whole. Each keeps the value and
    the limit of its worst place."""
    found = []
    for each in notices:
        worst = each.places[0] if each.places else WarningPlace(kind)
        part = worst.kind if worst.kind in _PARTS_OF_A_BLOCK and kind == "node" else None
        place = WarningPlace(
            kind, None if id is None else str(id), None, worst.value, worst.limit, part
        )
        sentences = tuple(sentence._replace(place=place) for sentence in each._sentences)
        found.append(_made(sentences, each.severity, [place], 1))
    return found


def in_shift(notices: Iterable[Notice], shift: str) -> list[Notice]:
    """A warning that has no place gets the shift as its place."""
    found = []
    for each in notices:
        places = [replace(place, shift=shift) for place in each.places or [WarningPlace("network")]]
        sentences = tuple(
            sentence._replace(place=replace(sentence.place or places[0], shift=shift))
            for sentence in each._sentences
        )
        found.append(_made(sentences, each.severity, places, max(each.place_count, 1)))
    return found


def with_severity(warning: Notice, severity: Severity) -> Notice:
    return _made(
        warning._sentences, severity, warning.places, warning.place_count, warning._specific_weight
    )


def merged(notices: Iterable[Notice], specific_weight: float | None = None) -> list[Notice]:
    """As an answer has them: one for each code, failures first, in the current language and units.
    The liquid's specific weight turns a pressure head into psi."""
    by_code: dict[str, list[Notice]] = {}
    for each in notices:
        by_code.setdefault(each.code, []).append(each)
    if not by_code:
        return []
    return failures_first([_as_one(same, specific_weight) for same in by_code.values()])


def failures_first(warnings: list[Any]) -> list[Any]:
    return sorted(warnings, key=lambda each: _RANKS[each.severity])


def _as_one(same: list[Notice], specific_weight: float | None) -> Notice:
    speech = current.get()
    specific_weight = specific_weight or same[0]._specific_weight
    first = same[0]
    is_worded = first._speech in (speech, None) and (
        specific_weight == first._specific_weight or not speech.is_us
    )
    if len(same) == 1 and is_worded:
        return first
    same = list({(each.message, *each.places[:1]): each for each in same}.values())
    same.sort(key=lambda each: (_RANKS[each.severity], -_excess(each.places[:1])))
    places = [place for each in same for place in each.places]
    places.sort(key=lambda place: -_excess([place]))
    sentences = tuple(sentence for each in same for sentence in each._sentences)
    count = sum(each.place_count for each in same)
    return _made(sentences, same[0].severity, places[:MAX_PLACES], count, specific_weight)


def _excess(places: list[WarningPlace]) -> float:
    """How far the first is past its limit; 0 where that is not known."""
    if not places or places[0].value is None or places[0].limit is None:
        return 0.0
    return abs(places[0].value - places[0].limit)


def _made(
    sentences: tuple[Sentence, ...],
    severity: Severity | None,
    places: list[WarningPlace],
    count: int,
    specific_weight: float = WATER_WEIGHT,
) -> Notice:
    entry = CODES[sentences[0].key.partition(".")[0]]
    speech = current.get()
    message = message_of(sentences, places, count, speech, specific_weight)
    made = object.__new__(Notice)  # a frozen class's own way in is slow, and a batch makes many
    made.__dict__.update(
        code=entry.code,
        message=message,
        severity=severity or entry.severity,
        unit=entry.unit,
        place_count=count,
        places=places,
        _sentences=sentences,
        _speech=speech,
        _specific_weight=specific_weight,
    )
    return made
