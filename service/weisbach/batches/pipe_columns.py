"""A block of a table's pipes, as arrays.

Rows that differ only in their numbers are of one kind. The first of each kind goes through the
request's own checks, and stands for the others.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.batches.cells import Numbers, read_numbers
from weisbach.batches.pipe_rows import CHECKED, Row, RowReader
from weisbach.errors import InputError
from weisbach.hydraulics.fluid import water_properties
from weisbach.hydraulics.many.pipes import ManyPipes
from weisbach.notation.materials import read_material
from weisbach.notation.units import HEAD, PASCALS
from weisbach.schemas import quantities as q
from weisbach.sheets.sheet import Cell

_MEASURES = {
    "flow": q.FLOW,
    "velocity": q.VELOCITY,
    "max_velocity": q.SPEED,
    "diameter": q.BORE,
    "length": q.LENGTH,
    "equivalent_length": q.DISTANCE,
    "roughness": q.ROUGHNESS,
    "temperature": q.TEMPERATURE,
}
# Well within what a request takes. A value outside is left to the request to judge.
_RANGES = {
    "minor_loss_coefficient": (0, 1e6),
    "minor_loss_percent": (0, 1000),
    "hazen_williams_c": (10, 200),
    "manning_n": (0.005, 0.1),
    "formula_coefficient": (1e-8, 1e6),
    "head_loss": (1e-6, 1e4),
    "fixed_loss": (0, 500),
}
_MOST_KINDS = 2000


@dataclass
class Arrays:
    pipes: ManyPipes
    places: IndexArray
    """The rows that are in `pipes`. The others have to be read one by one."""
    own: dict[str, FloatArray]
    """The sheet's own figures; NaN where there is none."""


class ColumnReader:
    def __init__(self, reader: RowReader) -> None:
        self.reader = reader
        self._kinds: dict[tuple[Any, ...], Row | None] = {}

    def read(self, cells: dict[str, list[Cell]], odd: BoolArray) -> Arrays:
        """`odd` marks the rows to leave out."""
        values, keys = {}, []
        for name, column in cells.items():
            if name in _MEASURES or name in _RANGES:
                numbers = read_numbers(column, self.reader.mark)
                values[name] = self._screened(name, numbers, odd)
                keys.append(self._units(numbers) if numbers.units else np.isnan(numbers.values))
            if name not in values or (name == "diameter" and self._names_a_class(cells)):
                keys.append(column)
        places = np.flatnonzero(~odd)
        firsts, kinds = _distinct(keys, places)
        rows = [self._kind(tuple(key[at] for key in keys), cells, at) for at in firsts.tolist()]
        usable = np.array([each is not None for each in rows], bool)
        places, kinds = places[usable[kinds]], (np.cumsum(usable) - 1)[kinds[usable[kinds]]]
        given = {name: each[places] for name, each in values.items()}
        return _Filler([each for each in rows if each], kinds, given).arrays(places)

    def _names_a_class(self, cells: dict[str, list[Cell]]) -> bool:
        """Then a diameter may be a nominal one, which each value has to be checked for."""
        texts = {*cells.get("material", ()), self.reader.defaults.get("material")}
        return any(_has_class(text) for text in texts if isinstance(text, str))

    def _units(self, numbers: Numbers) -> list[Any]:
        blank = np.isnan(numbers.values).tolist()
        return [numbers.units.get(row, each) for row, each in enumerate(blank)]

    def _screened(self, name: str, numbers: Numbers, odd: BoolArray) -> FloatArray:
        """In SI; but a head stays as written, since its metres depend on the fluid."""
        values, measure = numbers.values, _MEASURES.get(name)
        if measure is None:
            low, high = _RANGES[name]
            fine = (values >= low) & (values <= high) & ((values == 0) | (values > 1e-9))
        else:
            values = np.full(len(values), np.nan)
            if unit := self.reader.columns[name].unit:
                values = measure.dimension.convert(numbers.values, unit)
            for row, text in numbers.units.items():
                own = measure.dimension.find(text)
                values[row] = measure.dimension.convert(numbers.values[row], own) if own else np.nan
            fine = measure.surely_accepts(values)
        odd |= ~fine & ~np.isnan(numbers.values)
        odd[list(numbers.errors)] = True
        return values

    def _kind(self, key: tuple[Any, ...], cells: dict[str, list[Cell]], at: int) -> Row | None:
        if key not in self._kinds:
            if len(self._kinds) > _MOST_KINDS:
                self._kinds.clear()
            try:
                row = self.reader.from_cells({name: each[at] for name, each in cells.items()})
            except InputError:
                row = None
            self._kinds[key] = row
        return self._kinds[key]


def _has_class(material: str) -> bool:
    try:
        return read_material(material).has_class
    except ValueError:
        return False


def _distinct(keys: list[Any], places: IndexArray) -> tuple[IndexArray, IndexArray]:
    """The first row of each kind, and each row's kind."""
    kinds = np.zeros(len(places), np.intp)
    for key in keys:
        if not isinstance(key, np.ndarray):
            key = np.fromiter(
                map(defaultdict(count().__next__).__getitem__, key), np.intp, len(key)
            )
        if len(places) and (codes := key[places].astype(np.intp)).min() < codes.max():
            kinds = np.unique(kinds * (codes.max() + 1) + codes, return_inverse=True)[1]
    return places[np.unique(kinds, return_index=True)[1]], kinds


class _Filler:
    """Puts each row's own numbers in place of those of its kind's first row."""

    def __init__(self, rows: list[Row], kinds: IndexArray, given: dict[str, FloatArray]) -> None:
        self.rows, self.kinds, self.given = rows, kinds, given
        self.pipes = ManyPipes([each.problem for each in rows], kinds)
        self.columns = self.pipes.columns

    def arrays(self, places: IndexArray) -> Arrays:
        columns, given = self.columns, self.given
        if "temperature" in given:
            density, dynamic = water_properties(given["temperature"])
            self._put("density", density)
            self._put("viscosity", dynamic / density)
        for name in given.keys() & columns.keys() - {"fixed_loss", "minor_loss_coefficient"}:
            self._put(name, given[name])
        if "velocity" in given:  # with a flow and no bore, it is the limit
            self._put("max_velocity", np.abs(given["velocity"]), self._each(_sized_by_velocity) > 0)
        if "minor_loss_coefficient" in given:
            named = self._each(
                lambda row: sum(f.count * f.loss_coefficient for f in row.problem.pipe.fittings)
            )
            self._put("minor_loss_coefficient", given["minor_loss_coefficient"] + named)
        self._put(
            "loss", self._heads("head_loss", lambda row: getattr(row.request, "head_loss", None))
        )
        self._put(
            "fixed_loss",
            self._heads("fixed_loss", lambda row: getattr(row.request, "fixed_loss", None)),
        )
        checked = [name for name in CHECKED if any(name in row.own for row in self.rows)]
        return Arrays(self.pipes, places, {name: self._own(name) for name in checked})

    def _each(self, value: Callable[[Row], Any]) -> FloatArray:
        return np.asarray(np.array([value(row) for row in self.rows], float)[self.kinds])

    def _put(self, name: str, values: FloatArray, where: Any = True) -> None:
        """Only where the kind has such a value."""
        column = self.columns[name]
        np.copyto(column, values, where=where & ~np.isnan(values) & ~np.isnan(column))

    def _own(self, name: str) -> FloatArray:
        if name == "head_loss":
            return self._heads(name, lambda row: row.own.get(name))
        usual, own = self._each(lambda row: row.own.get(name)), self.given.get(name, np.nan)
        return np.where(np.isnan(usual) | np.isnan(own), usual, own)

    def _heads(self, name: str, written: Callable[[Row], Any]) -> FloatArray:
        scales = np.array([_scales(written(row), row) for row in self.rows], float).reshape(-1, 4)
        usual, factor, is_pressure, per = scales[self.kinds].T
        own, columns = self.given.get(name, np.nan), self.columns
        heads: FloatArray = np.where(np.isnan(own), usual, own) * factor
        heads = np.where(is_pressure > 0, heads / (columns["density"] * columns["gravity"]), heads)
        return np.asarray(np.where(np.isnan(per), heads, heads * columns["length"] / per))


def _sized_by_velocity(row: Row) -> bool:
    return row.problem.flow is not None and getattr(row.request, "velocity", None) is not None


def _scales(given: Any, row: Row) -> tuple[float | None, ...]:
    """The value as written, its factor, whether it is a pressure, and the metres that it is for."""
    if given is None:
        return (None,) * 4
    head, per = (given.amount, given.metres) if isinstance(given, q.PerLength) else (given, None)
    if head.unit in PASCALS:
        return head.value, HEAD.factors[head.unit], 1, per
    return head.value, q.HeadOrPressure(1.0, head.unit).metres(row.problem.conditions), 0, per
