"""An EPANET file as sections of lines, and their values."""

import io
import math
import re
from collections import defaultdict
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
_UNREAD = {"TITLE", "REPORT", "VERTICES", "LABELS", "BACKDROP", "TAGS", "ROUGHNESS"}
_TOKEN = re.compile(r'"([^"]*)"?|([^ \t]+)')
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_SECONDS = {"SEC": 1, "MIN": 60, "HOU": 3600, "DAY": 86400}


@dataclass(slots=True)
class InpLine:
    section: str
    number: int
    words: list[str]

    def fault(self, message: str) -> InputError:
        return InputError("file", f"line {self.number}, in [{self.section}]: {message}")

    def word(self, at: int, name: str) -> str:
        if at >= len(self.words):
            raise self.fault(f"{shown(self.words[0])} lacks its {name}.")
        return self.words[at]

    def upper(self, at: int) -> str:
        return self.words[at].upper() if -len(self.words) <= at < len(self.words) else ""

    def value(self, at: int, name: str, default: float | None = None) -> float:
        if default is not None and at >= len(self.words):
            return default
        if not (is_number(word := self.word(at, name)) and math.isfinite(float(word))):
            fix = " Write it with a decimal point." if "," in word else ""
            raise self.fault(
                f"the {name} of {shown(self.words[0])}, {shown(word)}, is no number.{fix}"
            )
        return float(word)

    def seconds(self, at: int) -> int:
        """A time such as 6, 6:30, 90 MIN or 8 PM. EPANET's own editor writes 20 PM too."""
        parts, unit = self.word(at, "time").split(":"), self.upper(at + 1)
        if len(parts) > 3 or not all(is_number(part) and 0 <= float(part) < 1e9 for part in parts):
            raise self.fault(f"{shown(self.words[at])} is no time.")
        hours = sum(float(part) / 60**place for place, part in enumerate(parts))
        if unit[:2] in ("AM", "PM"):
            hours = hours % 12 + 12 * (unit[:2] == "PM") if hours < 13 else hours
        elif unit[:3] in _SECONDS:
            hours *= _SECONDS[unit[:3]] / 3600
        elif unit not in ("", "DISABLED"):
            raise self.fault(f"{shown(unit)} is no unit of time.")
        return round(3600 * float(hours))


def is_number(word: str) -> bool:
    return _NUMBER.fullmatch(word) is not None


def read_sections(data: bytes, encoding: str | None) -> dict[str, list[InpLine]]:
    sections: dict[str, list[InpLine]] = defaultdict(list)
    section = None
    for number, text in enumerate(re.split(r"\r\n|\n|\r", _decoded(data, encoding)), start=1):
        text = text.partition(";")[0].strip(" \t\x1a\ufeff")
        if text.startswith("["):
            section = text[1:].partition("]")[0].strip().upper()
            if section not in SECTIONS:
                nearest = suggestion(section, [each.lower() for each in SECTIONS])
                raise InputError("file", f"line {number}: {shown(text)} is no section.{nearest}")
            if section == "END":
                break
        elif text and section and section not in _UNREAD:
            quoted = '"' in text or not text.isascii()
            words = (
                [bare or inner for inner, bare in _TOKEN.findall(text)] if quoted else text.split()
            )
            sections[section] += [InpLine(section, number, words)] if words else []
            if len(sections[section]) > MAX_LINKS and section in ("PIPES", "JUNCTIONS"):
                raise LimitError("file", f"has over {MAX_LINKS:,} {section.lower()}.")
    if not sections["JUNCTIONS"]:
        message = "is neither JSON nor an EPANET file with [JUNCTIONS]. Export a .net as .inp."
        raise UnreadableError("file", message)
    return sections


def _decoded(data: bytes, named: str | None) -> str:
    if sniff_encoding(data[:1024]) is None:
        data = re.sub(rb"\0[^\r\n]*", b"", data)  # as in C, a NUL ends its line
    encoding = find_encoding(io.BytesIO(data), named)
    return data[len(encoding.mark) :].decode(encoding.name)
