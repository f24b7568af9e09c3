"""Joins the sentences of a warning into its message, and names its places."""

from typing import Any, NamedTuple

from weisbach.errors import shown
from weisbach.notices.catalogue import KINDS, PHRASES, WORDINGS
from weisbach.notices.place import WarningPlace
from weisbach.notices.speech import Speech
from weisbach.notices.wording import listed, worded

# A message has up to so many sentences from the catalogue, and then counts the rest.
_MOST_SENTENCES = 10
_PLACES_NAMED = 8
# A network that is given no shifts has this one, which is not worth naming beside a part.
_ONLY_SHIFT = "all"


class Sentence(NamedTuple):
    key: str
    """Of its wording in the catalogue."""
    figures: dict[str, Any]
    place: WarningPlace | None
    """The worst of those that it was raised for."""


def message_of(
    sentences: tuple[Sentence, ...],
    places: list[WarningPlace],
    count: int,
    speech: Speech,
    specific_weight: float,
) -> str:
    """Of the sentences that have places, only the worst of each wording is given. The other places
    are named at the end."""
    if len(sentences) == 1 and count <= 1:
        return _said(sentences[0], speech, specific_weight)
    texts: dict[str, None] = {}
    told: dict[str, WarningPlace] = {}
    for sentence in sentences:
        if sentence.place is None or sentence.key not in told:
            texts[_said(sentence, speech, specific_weight)] = None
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


def _said(sentence: Sentence, speech: Speech, specific_weight: float) -> str:
    text = worded(WORDINGS[sentence.key], sentence.figures, speech, specific_weight)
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
    if place.shift is None or (place.shift == _ONLY_SHIFT and place.id is not None):
        return label
    return worded(PHRASES["in_shift"], {"place": label, "shift": place.shift}, speech)
