"""The parts of an xlsx file that its sheets depend on.

No library reads a million-row workbook in bounded memory and also gives it back with its styles,
formulas and other sheets intact, so these modules stream the XML themselves.
"""

import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import IO, Literal
from xml.parsers import expat

from weisbach.errors import InputError, LimitError, UnreadableError
from weisbach.notation.units import is_unit
from weisbach.sheets.sheet import MAX_TEXT, Budget, too_long

MAX_PARTS = 2000
MAX_SHARED_STRINGS = 3_000_000
MAX_INDEX_BYTES = 32 * 1024 * 1024
# The elements and attributes of one such part. Each takes about 150 bytes, and Excel's 65,490
# styles have under a million of them.
MAX_INDEX_ITEMS = 2_000_000
# The parser holds a tag or a comment whole. This leaves room for the longest text as an attribute.
MAX_TAG_BYTES = 16 * MAX_TEXT

_CHUNK = 1 << 16
_DATE_FORMAT_IDS = {str(each) for each in (*range(14, 23), *range(27, 37), *range(45, 48))}
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
    ValueError,
)


@contextmanager
def reading_xlsx() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _DAMAGE as error:
        message = (
            "is damaged, or no workbook that can be read. Open it, and save it as .xlsx or CSV."
        )
        raise UnreadableError("file", message) from error


def local_name(tag: str) -> str:
    return tag.rpartition(":")[2]


def unescape(text: str) -> str:
    """Excel writes characters that XML forbids as _xHHHH_."""
    if "_x" not in text:
        return text
    plain = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text).replace("\0", "")
    return plain.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def new_parser() -> expat.XMLParserType:
    def refuse(*_: object) -> None:
        raise ValueError("a workbook has no DTD")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    return parser


def fed(stream: IO[bytes], parser: expat.XMLParserType) -> Iterator[int]:
    """Parses a stream. After each chunk it pauses, and gives the bytes that it has read so far."""
    read = parsed = 0
    while chunk := stream.read(_CHUNK):
        parser.Parse(chunk)
        read += len(chunk)
        parsed = max(parsed, parser.CurrentByteIndex)
        if read - parsed > MAX_TAG_BYTES:
            message = f"has an XML tag of over {MAX_TAG_BYTES >> 20} MiB; save it as CSV."
            raise LimitError("file", message)
        yield read
    parser.Parse(b"", True)


def relations_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _plain_name(part: str) -> str:
    return part.replace("\\", "/").lstrip("/").lower()


def shown_by(code: str) -> Literal["date", "percent"] | None:
    """What a number format makes of a number."""
    bare = re.sub(r'"[^"]*"|\[[^]]*]|[\\_*].|general', "", code.lower())
    return "date" if re.search("[dmyhs]", bare) else "percent" if "%" in bare else None


def unit_shown_by(code: str) -> str | None:
    """The unit that a number format writes after its digits, as 0.0" m3/h" does."""
    after = re.search(r'[0#?l]((?:"[^"]*"|\\.|[ _].?)+)$', code[:200].partition(";")[0])
    pieces = re.findall(r'"([^"]*)"|\\(.)', after[1]) if after else []
    text = "".join(quoted or escaped for quoted, escaped in pieces).strip()
    return text if text and is_unit(text) else None


def _is_hidden(element: tuple[str, str, dict[str, str]]) -> bool:
    return element[2].get("state", "visible") != "visible"


def check_size(archive: zipfile.ZipFile, max_unpacked_bytes: int) -> None:
    """zipfile never unpacks more than a part declares, so the declared sizes can be trusted."""
    parts = archive.infolist()
    if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > max_unpacked_bytes:
        message = f"unpacks to over {max_unpacked_bytes:,} bytes or {MAX_PARTS} parts"
        raise LimitError("file", f"{message}; split it, or save it as CSV.")


class Workbook:
    def __init__(self, archive: zipfile.ZipFile, max_unpacked_bytes: int) -> None:
        self.archive, self.max_unpacked_bytes = archive, max_unpacked_bytes
        self.budget = Budget()
        self._stored = {_plain_name(name): name for name in archive.namelist()}
        with reading_xlsx():
            self.main = self._part_of_type(self.relations(""), "officeDocument") or ""
            relations, elements = self.relations(self.main), self.elements(self.main)
            self.kind = next(
                (
                    each["ContentType"]
                    for _, _, each in self.elements("[Content_Types].xml")
                    if "main+xml" in each.get("ContentType", "")
                ),
                "",
            )
            self.recalculates = any(
                each.get("fullCalcOnLoad") in ("1", "true") for _, _, each in elements
            )
            self.sheets = {
                sheet["name"]: relations[sheet["id"]][1]
                for _, tag, sheet in sorted(elements, key=_is_hidden)
                if tag == "sheet" and relations[sheet["id"]][0] == "worksheet"
            }
            from_1904 = any(each.get("date1904") in ("1", "true") for _, _, each in elements)
            self._epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
            self._read_styles(self._part_of_type(relations, "styles"))
            self.strings = self._shared_strings(self._part_of_type(relations, "sharedStrings"))

    def stored(self, part: str) -> str:
        """A part's name in the archive. Some writers change its case or its slashes."""
        return self._stored[_plain_name(part)]

    def feed(self, part: str, parser: expat.XMLParserType) -> Iterator[int]:
        """Parse a part, as `fed` does."""
        with self.archive.open(self.stored(part)) as stream:
            yield from fed(stream, parser)

    def date_text(self, serial: float) -> str | float:
        try:
            moment = self._epoch + timedelta(seconds=round(serial * 86400))
        except OverflowError:
            return serial
        if 0 <= serial < 1:
            return moment.time().isoformat()
        return moment.isoformat(" ").removesuffix(" 00:00:00")

    def _parse(
        self,
        part: str,
        start: Callable[[str, dict[str, str]], None],
        end: Callable[[str], None],
        text: Callable[[str], None] | None = None,
    ) -> None:
        parser = new_parser()
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = text
        for _ in self.feed(part, parser):
            pass

    def elements(self, part: str) -> list[tuple[str, str, dict[str, str]]]:
        """The parent, name and attributes of each element in a small part."""
        if self.archive.getinfo(self.stored(part)).file_size > MAX_INDEX_BYTES:
            raise LimitError("file", "has over 32 MiB of styles or names; save it as CSV.")
        found, parents = [], [""]
        items = 0

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal items
            items += 1 + len(attributes)
            if items > MAX_INDEX_ITEMS:
                raise LimitError("file", "has too many styles or names; save it as CSV.")
            plain = {local_name(name): value for name, value in attributes.items()}
            found.append((parents[-1], local_name(tag), plain))
            parents.append(local_name(tag))

        def end(_: str) -> None:
            parents.pop()

        self._parse(part, start, end)
        return found

    def relations(self, part: str) -> dict[str, tuple[str, str]]:
        """By id, the type and path of what a part refers to."""
        folder, listing = posixpath.dirname(part), relations_part(part)
        if part and _plain_name(listing) not in self._stored:
            return {}
        return {
            each["Id"]: (
                posixpath.basename(each["Type"]),
                posixpath.normpath(
                    posixpath.join(folder, each["Target"].replace("\\", "/"))
                ).lstrip("/"),
            )
            for _, tag, each in self.elements(listing)
            if tag == "Relationship"
        }

    @staticmethod
    def _part_of_type(relations: dict[str, tuple[str, str]], wanted: str) -> str | None:
        return next((path for kind, path in relations.values() if kind == wanted), None)

    def _read_styles(self, part: str | None) -> None:
        """Notes those that show a date, a percentage or a unit."""
        elements = self.elements(part) if part and _plain_name(part) in self._stored else []
        codes = {
            each["numFmtId"]: each["formatCode"] for up, _, each in elements if up == "numFmts"
        }
        shows: dict[str, str | None] = dict.fromkeys(_DATE_FORMAT_IDS, "date")
        shows |= {"9": "percent", "10": "percent"}
        shows |= {id: shown_by(code) for id, code in codes.items()}
        units = {id: unit for id, code in codes.items() if (unit := unit_shown_by(code))}
        styles = (each.get("numFmtId", "") for up, _, each in elements if up == "cellXfs")
        formats = {str(index): id for index, id in enumerate(styles)}
        self.date_styles = {style for style, id in formats.items() if shows.get(id) == "date"}
        self.percent_styles = {style for style, id in formats.items() if shows.get(id) == "percent"}
        self.unit_styles = {style: units[id] for style, id in formats.items() if id in units}

    def _shared_strings(self, part: str | None) -> list[str]:
        strings: list[str] = []
        string = ""
        path: list[str] = []

        def end(_: str) -> None:
            nonlocal string
            if path.pop() == "si":
                strings.append(unescape(string))
                self.budget.hold_text(string)
                string = ""
                if len(strings) > MAX_SHARED_STRINGS:
                    message = f"has over {MAX_SHARED_STRINGS:,} distinct texts; save it as CSV."
                    raise LimitError("file", message)

        def text(piece: str) -> None:
            nonlocal string
            if path[-1] == "t" and "rPh" not in path:  # rPh is a guide to pronunciation
                string += piece
                if len(string) > MAX_TEXT:
                    raise too_long()

        if part and _plain_name(part) in self._stored:
            self._parse(part, lambda tag, _: path.append(local_name(tag)), end, text)
        return strings
