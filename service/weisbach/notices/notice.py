"""A warning: a code with its figures and its places, and the message that is made from them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Annotated, Any, NamedTuple

import numpy as np

from weisbach.errors import shown
from weisbach.notices.catalogue import CODES, KINDS, PHRASES, WORDINGS, Severity
from weisbach.notices.speech import Speech, current
from weisbach.notices.wording import WATER_WEIGHT, listed, worded
from weisbach.result import Result

MAX_PLACES = 10_000
# A message has up to so many sentences from the catalogue, and then counts the rest.
_MOST_SENTENCES = 10
_PLACES_NAMED = 8
_RANKS = {severity: rank for rank, severity in enumerate(Severity)}


class OpenSet(NamedTuple):
    """Marks text that has known values, to which later releases may add."""

    values: tuple[str, ...]

    def __get_pydantic_json_schema__(self, core: Any, handler: Any) -> dict[str, Any]:
        """A generated client then knows these values, and still takes any other."""
        return {"anyOf": [{"type": "string", "enum": list(self.values)}, handler(core)]}


Code = Annotated[str, OpenSet(tuple(CODES))]


@dataclass(slots=True, unsafe_hash=True)  # a frozen class is slow to make, and a batch makes many
class WarningPlace:
    """Where a warning applies."""

    kind: Annotated[str, OpenSet(tuple(KINDS))]
    id: str | None = None
    """Its own id, or its position from 0 where it has none. Null for the whole of the request."""
    shift: str | None = None
    """Null outside a network, and with every outlet shut."""
    value: float | None = None
    """In the warning's `unit`, as is the limit."""
    limit: float | None = None
    part: str | None = None
    """At a node with a block: `manifold`, `lateral` or `opposite_lateral`, where that is known."""


class _Sentence(NamedTuple):
    key: str
    """Of its wording in the catalogue."""
    figures: dict[str, Any]
    place: WarningPlace | None
    """The worst of those that it was raised for."""


@dataclass(frozen=True)
class Notice:
    """A warning about an answer."""

    code: Code
    """Stable, for programs to match on."""
    message: str
    """For people; its wording may change."""
    severity: Severity = Severity.CAUTION
    unit: str | None = field(default=None, compare=False)
    """Of the places' values and limits, which are SI in any language."""
    place_count: int = field(default=0, compare=False)
    places: list[WarningPlace] = field(default_factory=list, compare=False, repr=False)
    """The worst first, and all of them up to 10,000."""

    # What the message was made from. They are no fields, so they are no part of an answer.
    _sentences = ()  # type: tuple[_Sentence, ...]
    _speech = None  # type: Speech | None
    _weight = WATER_WEIGHT


def notice(
    key: str, kind: str | None = None, /, *, severity: Severity | None = None, **figures: Any
) -> Notice:
    """`key` is a code, or `code.case`. With a `kind` of place, the warning has one such place,
    whose value and limit are the figures of those names."""
    place = (
        WarningPlace(kind, None, None, figures.get("value"), figures.get("limit")) if kind else None
    )
    places = [place] if place else []
    return _made((_Sentence(key, figures, place),), severity, places, len(places))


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
    return [_made((_Sentence(key, figures, places[0]),), severity, places, len(ids))]


def _known(number: float) -> float | None:
    return None if number != number else number


def located(
    notices: Iterable[Notice], kind: str, id: Any, shift: str | None = None
) -> list[Notice]:
    """The warnings of a part, as warnings about one place of the whole. Each keeps the value and
    the limit of its worst place."""
    found = []
    for each in notices:
        worst = each.places[0] if each.places else WarningPlace(kind)
        part = worst.kind if worst.kind in _PARTS_OF_A_BLOCK and kind == "node" else None
        place = WarningPlace(
            kind, None if id is None else str(id), shift, worst.value, worst.limit, part
        )
        sentences = tuple(sentence._replace(place=place) for sentence in each._sentences)
        found.append(_made(sentences, each.severity, [place], 1))
    return found


_PARTS_OF_A_BLOCK = ("manifold", "lateral", "opposite_lateral")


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
    return _made(warning._sentences, severity, warning.places, warning.place_count, warning._weight)


def merged(notices: Iterable[Notice], weight: float | None = None) -> list[Notice]:
    """As an answer has them: one for each code, failures first, in the current language and units.
    `weight` is the liquid's specific weight, which turns a pressure head into psi."""
    by_code: dict[str, list[Notice]] = {}
    for each in notices:
        by_code.setdefault(each.code, []).append(each)
    if not by_code:
        return []
    return failures_first([_as_one(same, weight) for same in by_code.values()])


def failures_first(warnings: list[Any]) -> list[Any]:
    return sorted(warnings, key=lambda each: _RANKS[each.severity])


def _as_one(same: list[Notice], weight: float | None) -> Notice:
    speech = current.get()
    weight = weight or same[0]._weight
    first = same[0]
    is_worded = first._speech in (speech, None) and (weight == first._weight or not speech.is_us)
    if len(same) == 1 and is_worded:
        return first
    same = list({(each.message, *each.places[:1]): each for each in same}.values())
    same.sort(key=lambda each: (_RANKS[each.severity], -_excess(each.places[:1])))
    places = [place for each in same for place in each.places]
    places.sort(key=lambda place: -_excess([place]))
    sentences = tuple(sentence for each in same for sentence in each._sentences)
    count = sum(each.place_count for each in same)
    return _made(sentences, same[0].severity, places[:MAX_PLACES], count, weight)


def _excess(places: list[WarningPlace]) -> float:
    """How far the first is past its limit; 0 where that is not known."""
    if not places or places[0].value is None or places[0].limit is None:
        return 0.0
    return abs(places[0].value - places[0].limit)


@dataclass
class Verdict(Result):
    """What the answer about a whole system starts with. A subclass has the `warnings`."""

    # Pydantic leaves a field out of the contract if it has neither an argument nor a default.
    passes: bool = field(init=False, default_factory=bool)
    """False if any warning is a failure."""

    def __post_init__(self) -> None:
        _update_verdict(self)


def _update_verdict(result: Any) -> None:
    result.passes = all(each.severity is not Severity.FAILURE for each in result.warnings)


def add_warnings(result: Any, more: Iterable[Notice]) -> None:
    """To a finished answer, whose verdict follows."""
    if more := list(more):
        result.warnings = merged([*result.warnings, *more])
    if isinstance(result, Verdict):
        _update_verdict(result)


def as_note(result: Any, code: str) -> None:
    """For a usual limit, where the answer keeps within the request's own."""
    result.warnings = merged(
        with_severity(each, Severity.NOTE) if each.code == code else each
        for each in result.warnings
    )
    _update_verdict(result)


def _made(
    sentences: tuple[_Sentence, ...],
    severity: Severity | None,
    places: list[WarningPlace],
    count: int,
    weight: float = WATER_WEIGHT,
) -> Notice:
    entry = CODES[sentences[0].key.partition(".")[0]]
    speech = current.get()
    message = _message(sentences, places, count, speech, weight)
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
        _weight=weight,
    )
    return made


def _message(
    sentences: tuple[_Sentence, ...],
    places: list[WarningPlace],
    count: int,
    speech: Speech,
    weight: float,
) -> str:
    """Of the sentences that have places, only the worst of each wording is given. The other places
    are named at the end."""
    if len(sentences) == 1 and count <= 1:
        return _said(sentences[0], speech, weight)
    texts: dict[str, None] = {}
    told: dict[str, WarningPlace] = {}
    for sentence in sentences:
        if sentence.place is None or sentence.key not in told:
            texts[_said(sentence, speech, weight)] = None
        if sentence.place:
            told.setdefault(sentence.key, sentence.place)
    said = list(texts)[:_MOST_SENTENCES]
    if len(texts) > len(said):
        said.append(worded(PHRASES["more_like_these"], {"count": len(texts) - len(said)}, speech))
    described = set(told.values())
    others = [each for each in places[: _PLACES_NAMED + len(told)] if each not in described]
    if others:
        names = list(dict.fromkeys(_label(each, speech) for each in others))
        others_count = max(count - len(described) - len(others), 0) + len(names)
        said.append(
            worded(PHRASES["also_at"], {"places": listed(names, speech, others_count)}, speech)
        )
    return " ".join(said)


def _said(sentence: _Sentence, speech: Speech, weight: float) -> str:
    text = worded(WORDINGS[sentence.key], sentence.figures, speech, weight)
    place = sentence.place
    if place is None or (place.id is None and place.shift is None):
        return text
    label = _label(place, speech)
    return f"{label[:1].upper()}{label[1:]}: {text}"


def _label(place: WarningPlace, speech: Speech) -> str:
    label = speech.translated(KINDS[place.kind])
    if place.id is not None:
        label += f" {place.id}" if place.id.isdecimal() else f" {shown(place.id, 70)}"
    if place.part:
        label += f" ({speech.translated(KINDS[place.part])})"
    if place.shift is None:
        return label
    return worded(PHRASES["in_shift"], {"place": label, "shift": place.shift}, speech)
