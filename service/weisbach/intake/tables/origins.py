"""Remembers the cell that each value of a request came from, so that an error can name it."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from weisbach.batches.columns import Column
from weisbach.errors import Fault, InputError, ReferringFault, reworded, shown
from weisbach.notices import Notice
from weisbach.sheets.reading import DecimalReading, SheetColumnReading

Entry = dict[str, Any]

# By a request's field: the columns that may have given it, if it has none of its own name.
_BORES = ("size", "nominal_size", "outside_diameter", "diameter")
_COLUMNS_OF = {
    "size": _BORES,
    "diameter": _BORES,
    "elevation": ("water_level", "from_elevation"),
    "from": ("ends",),
    "to": ("ends",),
    "id": ("shift", "to"),
    "emitter": ("emitter_flow", "emitter_head"),
    "curve": ("head",),
    "speeds": ("speed", "pump"),
    "heads": ("head", "pump"),
}
_NEEDS_A_SIZE = "the pipe has no size. Give it one, or have the network designed."
_NEEDS_A_MATERIAL = "the pipe has no material. Give it one, or a roughness, or the option material."


@dataclass(slots=True)
class PartRow:
    """One row of a table, with its cells as a request has them."""

    sheet: str
    """Empty for a text file."""
    line: int
    columns: Mapping[str, Column]
    values: Entry

    def place(self, name: str | None = None) -> str:
        where = f"Sheet {shown(self.sheet)}, row {self.line}" if self.sheet else f"Row {self.line}"
        names = (name or "", *_COLUMNS_OF.get(name or "", ()))
        column = next((self.columns[each] for each in names if each in self.columns), None)
        return f"{where}, column {shown(column.title)}" if column else where

    def fault(self, name: str | None, message: str, code: str = "invalid_value") -> InputError:
        return InputError("file", f"{self.place(name)}: {message}", code=code)


@dataclass(slots=True)
class Part:
    """A node, a link, a shift or a control; or the request itself, for its settings."""

    entry: Entry
    """As the request has it."""
    row: PartRow | None
    """The row that defines it. A source that the options give has none."""
    origins: dict[str, tuple[PartRow, str | None]] = field(default_factory=dict)
    """The row and the column of each value from elsewhere, by a path such as `curve.2`."""

    def place(self, path: list[str]) -> str | None:
        """Of the value at this path, or else of the nearest value that holds it."""
        for length in range(len(path), 0, -1):
            if origin := self.origins.get(".".join(path[:length])):
                row, column = origin
                return row.place(column or path[-1])
        if self.row is None:
            return None
        return self.row.place("_".join(path) if path[:1] == ["emitter"] else next(iter(path), None))


@dataclass
class TabledNetwork:
    """The request that a file of tables stands for."""

    network: Entry
    warnings: list[Notice]
    columns: list[SheetColumnReading]
    decimal: DecimalReading
    """That of the pipes' table."""
    parts: dict[str, list[Part]]
    """For each list of the request, such as `pipes`, in the same order."""
    settings: Part
    faults: tuple[Fault, ...] = ()
    """Always none, since a table with a row that cannot be read is refused at once."""

    @property
    def placeholders(self) -> set[str]:
        """The ids of the pipes that were given no size."""
        pipes = self.network.get("pipes", ())
        return {each["id"] for each in pipes if not each.keys() & {"size", "diameter"}}

    def without(self, replaced: Container[str]) -> "TabledNetwork":
        """For a request in which these fields no longer come from the file."""
        origins = self.settings.origins.items()
        kept = {path: each for path, each in origins if path.partition(".")[0] not in replaced}
        parts = {name: each for name, each in self.parts.items() if name not in replaced}
        return replace(self, parts=parts, settings=replace(self.settings, origins=kept))

    def located(self, error: InputError) -> InputError:
        """The same error, with rows and columns in place of paths into the request."""
        return reworded(error, self._located)

    def _located(self, fault: Fault) -> Fault:
        if fault.code == "too_many_faults":
            return replace(fault, field="file")
        part, path = self._find(fault.field)
        if (place := part.place(path)) is None:
            return fault
        message = fault.message
        if isinstance(fault, ReferringFault) and (other := self._find(fault.reference.path)[0].row):
            message = fault.reference.message(other.place().replace("Row", "row", 1))
        if path == ["diameter"] and fault.code == "missing" and "length" in part.entry:
            message = _NEEDS_A_SIZE
        elif path == ["roughness"] and fault.code == "missing":
            message = _NEEDS_A_MATERIAL
        elif path and (", column " not in place or len(path) > 1):
            message = f"{'.'.join(each for each in path if not each.isdecimal())} {message}"
        return Fault("file", f"{place}: {message}", fault.code, fault.id)

    def _find(self, path: str) -> tuple[Part, list[str]]:
        """The part that a path such as `pipes.3.length` leads to, and the rest of the path."""
        name, *rest = path.removeprefix("network.").split(".")
        parts = self.parts.get(name, [])
        if rest and rest[0].isdecimal() and int(rest[0]) < len(parts):
            return parts[int(rest[0])], rest[1:]
        return self.settings, [name, *rest]
