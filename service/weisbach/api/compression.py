"""Gzips large answers for the clients that accept it."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from isal import isal_zlib
from werkzeug.http import parse_accept_header

Headers = list[tuple[str, str]]

# A smaller answer leaves in TCP's first ten packets or so, and would arrive no sooner.
LARGE_BYTES = 16 * 1024
VARY = ("Vary", "Accept-Encoding")

_LEVEL = 1  # higher ones save about 2 % more
_GZIP_FORMAT = 31  # a window of 15 bits, and 16 for gzip's header
# Workbooks and PNG are packed already. The workbench's files are sent by ranges and ETags.
_TEXT_TYPES = (
    "application/json",
    "application/yaml",
    "text/csv",
    "text/tab-separated-values",
    "text/plain",
    "image/svg+xml",
)


def is_worth_packing(status: str, headers: Headers) -> bool:
    """An answer without a length is being made in pieces, so it is large."""
    is_text = False
    for name, value in headers:
        if name == "Content-Length" and int(value) < LARGE_BYTES:
            return False
        if name in ("Content-Encoding", "ETag"):
            return False
        if name == "Content-Type":
            is_text = value.startswith(_TEXT_TYPES)
    return is_text and status.startswith("200")


def wants_gzip(environ: dict[str, Any]) -> bool:
    if environ["REQUEST_METHOD"] == "HEAD":
        return False
    return _prefers_gzip(environ.get("HTTP_ACCEPT_ENCODING", "")[:200])


@lru_cache(maxsize=64)
def _prefers_gzip(accept_encoding: str) -> bool:
    ranks = {name.lower(): rank for name, rank in parse_accept_header(accept_encoding)}
    gzip = ranks.get("gzip", ranks.get("x-gzip", ranks.get("*", 0)))
    return gzip > 0 and gzip >= ranks.get("identity", 0)


def packed_headers(headers: Headers) -> Headers:
    kept = [pair for pair in headers if pair[0] != "Content-Length"]
    return [*kept, ("Content-Encoding", "gzip"), VARY]


class Packed:
    """A body, gzipped a piece at a time as it is read. Closing this closes the body."""

    def __init__(self, body: Iterable[bytes]) -> None:
        self._body = body

    def __iter__(self) -> Iterator[bytes]:
        packer = isal_zlib.compressobj(_LEVEL, isal_zlib.DEFLATED, _GZIP_FORMAT)
        for piece in self._body:
            if packed := packer.compress(piece):
                yield packed
        yield packer.flush()

    def close(self) -> None:
        if close := getattr(self._body, "close", None):
            close()
