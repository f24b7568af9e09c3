"""Splits an EPANET file into sections of lines, and reads the words of a line."""

import io
import math
import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from weisbach.errors import InputError, LimitError, UnreadableError, shown, suggestion
from weisbach.networks.model import MAX_LINKS
from weisbach.sheets.encoding import find_encoding, sniff_encoding

SECTIONS = (
    *("TITLE", "JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "CONTROLS", "RULES"),
    *("DEMANDS", "SOURCES", "EMITTERS", "PATTERNS", "CURVES", "QUALITY", "STATUS", "ROUGHNESS"),
    *("ENERGY", "REACTIONS", "MIXING", "REPORT", "TIMES", "OPTIONS", "COORDINATES", "VERTICES"),
    *("LABELS", "BACKDROP", "TAGS", "LEAKAGE", "END"),
)
# With more than this, the largest network would pass the limit on lists in a JSON request.
MAX_VERTICES_IN_FILE = 400_000

_UNREAD_SECTIONS = {"TITLE", "REPORT", "LABELS", "BACKDROP"}
# Each line of these starts with the id of a node or a link.
_SECTIONS_BY_ELEMENT = {"JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES"}
_SECTIONS_BY_ELEMENT |= {"DEMANDS", "EMITTERS", "STATUS", "LEAKAGE"}
_PADDING = " \t\x1a\ufeff"  # with the end-of-file mark of DOS, and a stray byte-order mark
_WORD = re.compile(r'"([^"]*)"?|([^ \t]+)')
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)


@dataclass(slots=True)
class InpLine:
    """A line of data. Methods take the position of a word, from 0, and its name for messages."""

    section: str
    number: int
    words: list[str]

    @property
    def id(self) -> str:
        return self.words[0]

    def fault(self, message: str, code: str = "invalid_value") -> InputError:
        """Of the node or the link that the line is about, if it is about one."""
        id = self.id if self.section in _SECTIONS_BY_ELEMENT else None
        return InputError("file", self.placed(message), code=code, id=id)

    def placed(self, message: str) -> str:
        return f"line {self.number}, in [{self.section}]: {message}"

    def has(self, at: int) -> bool:
        return -len(self.words) <= at < len(self.words)

    def word(self, at: int, name: str) -> str:
        if not self.has(at):
            raise self.fault(f"{shown(self.id)} lacks its {name}.", code="missing")
        return self.words[at]

    def upper(self, at: int) -> str:
        """Empty where the line has no such word."""
        return self.words[at].upper() if self.has(at) else ""

    def says(self, at: int, *keywords: str) -> bool:
        """As in EPANET, a keyword matches any word that starts with it, in either case."""
        return self.upper(at).startswith(keywords)

    def choice(self, at: int, keywords: Iterable[str]) -> str:
        for keyword in keywords:
            if self.says(at, keyword):
                return keyword
        raise self.fault(f"{shown(self.upper(at))} is none of {', '.join(keywords)}.")

    def value(self, at: int, name: str, default: float | None = None) -> float:
        if default is not None and not self.has(at):
            return default
        word = self.word(at, name)
        if not is_number(word):
            fix = " Write it with a decimal point." if "," in word else ""
            raise self.fault(f"the {name} of {shown(self.id)}, {shown(word)}, is no number.{fix}")
        return float(word)


Sections = dict[str, list[InpLine]]


def is_number(word: str) -> bool:
    return _NUMBER.fullmatch(word) is not None and math.isfinite(float(word))


def read_sections(data: bytes, encoding: str | None) -> Sections:
    """A section that the file lacks is empty."""
    sections: Sections = defaultdict(list)
    section = None
    for number, whole in enumerate(re.split(r"\r\n|\n|\r", _decoded(data, encoding)), start=1):
        text = whole.partition(";")[0].strip(_PADDING)
        if text.startswith("["):
            section = _section_named(text, number)
            if section == "END":
                break
        elif section and section not in _UNREAD_SECTIONS and (words := _words(text)):
            _add(InpLine(section, number, words), sections[section])
    if not (sections["JUNCTIONS"] or sections["RESERVOIRS"] or sections["TANKS"]):
        message = "is neither JSON nor an EPANET file with [JUNCTIONS]. Export a .net as .inp."
        raise UnreadableError("file", message)
    return sections


def _section_named(heading: str, number: int) -> str:
    name = heading[1:].partition("]")[0].strip().upper()
    if name not in SECTIONS:
        nearest = suggestion(name, [each.lower() for each in SECTIONS])
        raise InputError(
            "file", f"line {number}: {shown(heading)} is no section.{nearest}", code="unreadable"
        )
    return name


def _words(text: str) -> list[str]:
    if '"' in text or not text.isascii():  # `split` would break an id at a no-break space
        return [bare or quoted for quoted, bare in _WORD.findall(text)]
    return text.split()


def _add(line: InpLine, lines: list[InpLine]) -> None:
    if line.section in ("PIPES", "JUNCTIONS") and len(lines) >= MAX_LINKS:
        raise LimitError("file", f"has over {MAX_LINKS:,} {line.section.lower()}.")
    if line.section == "VERTICES" and len(lines) > MAX_VERTICES_IN_FILE:
        return  # one line too many is kept, which shows that the limit was passed
    lines.append(line)


def _decoded(data: bytes, named: str | None) -> str:
    if sniff_encoding(data[:1024]) is None:
        data = re.sub(rb"\0[^\r\n]*", b"", data)  # as in C, a NUL ends its line
    encoding = find_encoding(io.BytesIO(data), named)
    return data[len(encoding.mark) :].decode(encoding.name)
