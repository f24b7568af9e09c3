"""Reads JSON strictly enough that nothing in it is silently lost."""

import json
import re
import struct
from collections.abc import Iterable
from typing import Any

import numpy as np
import orjson

from weisbach.arrays import FloatArray
from weisbach.errors import InputError, LimitError, UnreadableError

MAX_DEPTH = 16
MAX_CONTAINERS = 1_000_000

_SLICE_BYTES = 1 << 17
_UNSTRUCTURED = bytes(set(range(256)) - set(b'[]{}"'))


def parse_json(body: bytes) -> Any:
    try:
        if (encoding := json.detect_encoding(body)) != "utf-8":
            body = body.decode(encoding).encode()
        if sum(_count(body, opening, MAX_DEPTH + 1) for opening in (b"[", b"{")) > MAX_DEPTH:
            _check_nesting(body)
        else:
            try:
                data = orjson.loads(body)
            except orjson.JSONDecodeError:
                pass  # the slower parser accepts NaN, so that validation can name its field
            else:
                # With one colon for each key, no key was given twice.
                if isinstance(data, dict) and _count(body, b":", len(data) + 1) == len(data):
                    return data
        return json.loads(body, object_pairs_hook=_without_repeats, parse_int=_integer)
    except json.JSONDecodeError as error:
        where = f"{error.msg} at line {error.lineno}, column {error.colno}"
        what = f"is not JSON ({where})" if body.strip() else "is empty"
        fix = 'Send one JSON object, with double quotes and decimal points: {"name": 1.5}.'
        raise UnreadableError("body", f"{what}. {fix}") from None
    except UnicodeError:
        raise UnreadableError("body", "is not UTF-8 text. Send JSON in UTF-8.") from None


def parse_json_columns(body: bytes, names: Iterable[str]) -> Any:
    """As `parse_json`, but a long list of numbers under one of the names becomes an array.

    It is read in slices, so a million points never exist as Python floats all at once, and other
    threads get their turn in between.
    """
    if len(body) < _SLICE_BYTES:
        return parse_json(body)
    arrays, rest, position = {}, [], 0
    opening = re.compile(rb'"(%b)"\s*:\s*\[' % "|".join(names).encode())
    while match := opening.search(body, position):
        end, name = body.find(b"]", match.end()), match[1].decode()
        if name in arrays or (array := _read_numbers(body, match.end(), end)) is None:
            return parse_json(body)
        arrays[name] = array
        rest.append(body[position : match.end()])
        position = end
    try:
        data = parse_json(b"".join([*rest, body[position:]]))
    except UnreadableError:
        data = None  # parse it whole, so that the error gives its true place
    if isinstance(data, dict) and all(data.get(name) == [] for name in arrays):
        return data | arrays
    return parse_json(body)


def check_value_count(body: bytes, most: int) -> None:
    """Before parsing, since a short value takes twenty times its bytes in memory."""
    if len(body) <= 2 * most:
        return
    text = np.frombuffer(body, np.uint8)
    parts = (text[start : start + _SLICE_BYTES] for start in range(0, len(text), _SLICE_BYTES))
    if sum(np.count_nonzero(part == ord(",")) for part in parts) > most:
        raise LimitError("body", f"has over {most:,} values; split it.")


def _read_numbers(body: bytes, start: int, end: int) -> FloatArray | None:
    parts = []
    while start <= end:
        comma = body.find(b",", start + _SLICE_BYTES, end)
        stop = end if comma < 0 else comma
        text = b"[%b]" % body[start:stop]
        try:
            values = orjson.loads(text)
            parts.append(struct.Struct(f"{len(values)}d").pack(*values))
        except (orjson.JSONDecodeError, struct.error):
            return None
        if not values or b"t" in text or b"f" in text:  # true and false would pass as numbers
            return None
        start = stop + 1
    return np.frombuffer(b"".join(parts)) if parts else None


def _count(body: bytes, byte: bytes, most: int) -> int:
    """Stops at `most`, and is many times faster than bytes.count where the byte is rare."""
    position = -1
    for count in range(most):
        if (position := body.find(byte, position + 1)) < 0:
            return count
    return most


def _check_nesting(body: bytes) -> None:
    unescaped = body.replace(rb"\\", b"").replace(rb"\"", b"")
    marks = np.frombuffer(unescaped.translate(None, _UNSTRUCTURED), np.uint8)
    quotes = marks == ord('"')
    brackets = marks[~(quotes | np.logical_xor.accumulate(quotes))]
    opening = (brackets == ord("[")) | (brackets == ord("{"))
    steps = np.where(opening[: 2 * MAX_CONTAINERS], 1, -1)
    if steps.cumsum().max(initial=0) > MAX_DEPTH:
        raise InputError(
            "body",
            f"is nested more than {MAX_DEPTH} deep, which no request needs.",
            code="over_limit",
        )
    if opening.sum() > MAX_CONTAINERS:
        raise LimitError("body", f"has over {MAX_CONTAINERS:,} objects and lists; split it.")


def _integer(text: str) -> int | float:
    return int(text) if len(text) < 19 else float(text)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data: dict[str, Any] = {}
    for name, value in pairs:
        if name in data:
            raise InputError(name[:64], "is given twice; give it once.", code="conflicting_fields")
        data[name] = value
    return data
