"""The language and the units that a request asks its warnings to be worded in."""

from functools import lru_cache
from typing import Any

from flask import request
from werkzeug.datastructures import ImmutableMultiDict, LanguageAccept
from werkzeug.http import parse_accept_header

from weisbach.api.service import Operation
from weisbach.notices.speech import ENGLISH, Speech, language_of, speech_for

# No real list of languages is longer, and each different one is remembered.
_LONGEST_HEADER = 200


def speech_of(environ: dict[str, Any], operation: Operation) -> Speech:
    """Takes `units` out of the query, unless the operation has its own use for it too."""
    units = "metric"
    if environ.get("QUERY_STRING") and "units" in request.args:
        if operation.reads_units:  # and so checks it
            units = "us" if request.args["units"] == "us" else units
        else:
            units = request.args["units"]
            others = [pair for pair in request.args.items(multi=True) if pair[0] != "units"]
            request.args = ImmutableMultiDict(others)
    return _speech(environ.get("HTTP_ACCEPT_LANGUAGE", "")[:_LONGEST_HEADER], units)


@lru_cache(maxsize=256)
def _speech(accept_language: str, units: str) -> Speech:
    """The most wanted of the languages that there are; else English."""
    accepted = parse_accept_header(accept_language, LanguageAccept)
    tags = (tag for tag, quality in accepted if quality > 0 and language_of(tag))
    return speech_for(next(tags, ENGLISH), units)
