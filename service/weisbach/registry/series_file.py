"""A maker's CSV of sizes, as a plugin."""

import re
from collections.abc import Iterator, Set
from pathlib import Path
from types import SimpleNamespace

from weisbach.errors import shown
from weisbach.notation.designation import read_designation
from weisbach.notation.words import words_of
from weisbach.registry.hooks import HookError, hookimpl
from weisbach.registry.series import PipeSeries
from weisbach.registry.size_row import SizeRow
from weisbach.registry.size_table import SizeTable, read_table
from weisbach.sheets.delimited import readings_of

_EXAMPLE = "nominal, inside_mm, outside_mm, wall_mm, pressure_rating, price_per_m, material"
# A plain "Diameter" is not among them, since a maker may mean any of three by it.
_KEYS = {"series", "nominal", "inside", "outside", "wall", "rating", "material", "roughness"}
_KEYS |= {"price", "per", "length", "source", "sources"}


class NotASeriesError(HookError):
    """The file is some other table, such as the data of a correlation beside it."""


def series_plugin(path: Path) -> object:
    found = list(read_series(path))
    return SimpleNamespace(weisbach_pipe_series=hookimpl(lambda: found))


def read_series(path: Path) -> Iterator[PipeSeries]:
    """One for each value in the column `series`; without that, one named after the file."""
    with path.open("rb") as file:
        table = read_table(readings_of(file, None), _KEYS, _is_header)
    if table is None:
        raise NotASeriesError(f"It has no header row of a pipe series, such as: {_EXAMPLE}.")
    groups: dict[str, list[SizeRow]] = {}
    name = path.stem.replace("_", " ")
    for row in table.rows:
        if not row.cells:
            continue
        row.check_width()
        name = row.cells.get("series", name)  # a name written once holds for the rows below
        if not row.is_note or row.cells.get("nominal", "")[:1].isdigit():
            groups.setdefault(name, []).append(row)
    for name, readers in groups.items():
        walls = {(each.cells.get("material"), each.millimetres("roughness")) for each in readers}
        if len(walls := walls - {(None, None)}) > 1:
            raise HookError(f"{shown(name)} has more than one material; give each its own series.")
        material, roughness = walls.pop() if walls else (_material_in(name), None)
        id = "_".join(re.findall("[a-z0-9]+", " ".join(words_of(name))))
        yield PipeSeries(
            id=(id if id[:1].isalpha() else f"series_{id}")[:64],
            name=" ".join(name.split()),
            sizes=[each.size() for each in readers],
            source=f"The file {path.name}",
            material=material,
            roughness_mm=roughness,
            note=_note(table),
        )


def _note(table: SizeTable) -> str | None:
    """A series has no warnings of its own, so this says what was not read, or may be misread."""
    said = [
        f"Column {shown(title)} was read as the {key}." for title, key in table.doubtful.items()
    ]
    said += [f"Column {shown(title)} was not read." for title in table.unread]
    return " ".join(said)[:2000] or None


def _material_in(name: str) -> str | None:
    found = read_designation(name, sized=False).materials
    return found.pop() if len(found) == 1 else None


def _is_header(columns: Set[str]) -> bool:
    if len(columns) < 2 or not columns & {"inside", "outside", "nominal"}:
        return False
    if "inside" not in columns and not {"outside", "wall"} <= columns:
        raise HookError("It needs a column inside_mm, or both outside_mm and wall_mm.")
    return True
