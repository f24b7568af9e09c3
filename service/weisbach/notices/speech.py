"""The language and the units that messages are worded in.

A language is a gettext file in `languages`, named by its code. Babel reads it, and knows its
decimal mark. English needs neither, so it does not load them.
"""

import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from weisbach.errors import InputError, shown

ENGLISH = "en"
FOLDER = Path(__file__).with_name("languages")


class Speech(NamedTuple):
    """The language and the units of messages."""

    language: str = ENGLISH
    is_us: bool = False
    decimal_mark: str = "."

    def translated(self, english: str) -> str:
        """What has no translation stays in English."""
        return _translations(self.language).get(english, english)


_PLAIN = Speech()
current: ContextVar[Speech] = ContextVar("speech", default=_PLAIN)


@cache
def languages() -> list[str]:
    return [ENGLISH, *sorted(path.stem for path in FOLDER.glob("*.po"))]


@cache
def _translations(language: str) -> dict[str, str]:
    if language == ENGLISH:
        return {}
    from babel.messages.pofile import read_po

    with (FOLDER / f"{language}.po").open("rb") as file:
        entries = [each for each in read_po(file) if each.id and each.string and not each.fuzzy]
    pairs = ((str(each.id), str(each.string)) for each in entries)
    # A translation that has lost or misspelt a figure would mislead, so it is not used.
    return {english: text for english, text in pairs if _figures(english) == _figures(text)}


def _figures(text: str) -> set[str]:
    return set(re.findall(r"{[^{}]*}|[{}]", text))


def language_of(tag: str) -> str | None:
    """For a tag such as `pt-BR`; None if there is no such language."""
    language = tag.replace("_", "-").partition("-")[0].lower()
    return language if language in languages() else None


def speech_for(tag: str, units: str) -> Speech:
    """The region in a tag only picks the decimal mark: `es` has a comma, and `es-MX` a point."""
    if units not in ("metric", "us"):
        raise InputError("units", f"is {shown(units)}; give 'metric' or 'us'.")
    if not (language := language_of(tag)):
        raise InputError("lang", f"is {shown(tag)}; give one of {', '.join(languages())}.")
    if language == ENGLISH:
        return Speech(is_us=True) if units == "us" else _PLAIN
    from babel import Locale, UnknownLocaleError
    from babel.numbers import get_decimal_symbol

    try:
        locale = Locale.parse(tag.replace("-", "_"))
    except (UnknownLocaleError, ValueError):
        locale = Locale.parse(language)
    return Speech(language, units == "us", get_decimal_symbol(locale))


@contextmanager
def speaking(speech: Speech) -> Iterator[None]:
    token = current.set(speech)
    try:
        yield
    finally:
        current.reset(token)


def in_us_units(is_us: bool) -> AbstractContextManager[None]:
    """For a request that has `units` of its own."""
    speech = current.get()
    return speaking(speech._replace(is_us=speech.is_us or is_us))


def worded_in(
    lang: str = ENGLISH, units: Literal["metric", "us"] = "metric"
) -> AbstractContextManager[None]:
    """In a `with` block, the warnings of every answer are in this language and these units."""
    return speaking(speech_for(lang, units))
