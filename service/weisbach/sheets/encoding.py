"""Finds a text file's encoding, so that it can be written back in the same one."""

import codecs
import re
from contextlib import suppress
from dataclasses import dataclass
from typing import IO

from weisbach.errors import InputError, LimitError, UnreadableError, shown

MAX_LINE_BYTES = 1024 * 1024

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)


@dataclass(frozen=True)
class Encoding:
    name: str = "utf-8"
    mark: bytes = b""
    label: str | None = None
    """As its sender named it."""

    @property
    def charset(self) -> str:
        """Its name in a Content-Type, where a marked UTF-16 names no byte order."""
        if self.label:
            return self.label
        if wide := re.fullmatch(r"(utf-\d\d)-(.e)", self.name):
            return wide[1] if self.mark else wide[1] + wide[2]
        return re.sub(r"cp(?=125\d)", "windows-", self.name).replace("latin-1", "iso-8859-1")


def sniff_encoding(start: bytes) -> Encoding | None:
    """What the first bytes show: a byte-order mark, or the zeros of UTF-16."""
    for mark, name in _MARKS:
        if start.startswith(mark):
            return Encoding(name, mark)
    for name, zeros in (("utf-16-le", start[1::2]), ("utf-16-be", start[0::2])):
        if zeros.count(0) > len(zeros) / 2:
            return Encoding(name)
    return None


def find_encoding(file: IO[bytes], named: str | None, declared: str | None = None) -> Encoding:
    """`declared` is a Content-Type's, which clients often set without looking."""
    file.seek(0)
    marked = sniff_encoding(file.read(1024))
    if marked or named:
        trials = [marked or Encoding(_known(named or ""))]
    else:
        # Latin-1 takes the five bytes that Windows-1252 leaves undefined, and gives them back.
        trials = [Encoding("utf-8"), Encoding("cp1252"), Encoding("latin-1")]
        with suppress(InputError):
            own = Encoding(_known(declared or ""), label=declared)
            # Text with accents that is valid UTF-8 is not so by chance.
            trials.insert(0 if own.name == "utf-8" or _decodes(file, Encoding("ascii")) else 1, own)
    for encoding in trials:
        if _decodes(file, encoding):
            return encoding
    raise UnreadableError(
        "encoding" if named and not marked else "file",
        f"the file is not {trials[0].name} text. Save it as CSV (UTF-8) or as .xlsx.",
    )


def _known(name: str) -> str:
    try:
        if (
            re.fullmatch(r"[\w .:-]+", name, re.ASCII)
            and ",;\t\n".encode(name) == b",;\t\n"
            and "escape" not in codecs.lookup(name).name
        ):
            return codecs.lookup(name).name
    except (LookupError, ValueError):
        pass
    message = f"{shown(name)} is no code page; give one such as cp1250, or leave it out."
    raise InputError("encoding", message, code="unknown_name")


def _decodes(file: IO[bytes], encoding: Encoding) -> bool:
    decoder = codecs.getincrementaldecoder(encoding.name)()
    file.seek(len(encoding.mark))
    try:
        while chunk := file.read(MAX_LINE_BYTES):
            text = decoder.decode(chunk)
            if len(chunk) == MAX_LINE_BYTES and "\n" not in text and "\r" not in text:
                raise LimitError("file", "has a line of over 1 MiB; send one row to a line.")
            if "\0" in text.rstrip("\0"):
                return False
        decoder.decode(b"", final=True)
    except UnicodeError:
        return False
    return True
