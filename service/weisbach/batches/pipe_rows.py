"""One row of a table, or one pipe of a list, as a request."""

from dataclasses import dataclass, field, replace
from typing import Any

from weisbach.batches.bores import labelled, names_material, settle_bore
from weisbach.batches.cells import check_saved, is_empty, read_cell
from weisbach.batches.columns import Column
from weisbach.errors import Fault, InputError, refusal, shown
from weisbach.hydraulics.problem import PipeProblem
from weisbach.notation.numbers import DecimalMark
from weisbach.notation.vocabulary import DIMENSIONS, TEXTS
from weisbach.notation.words import words_of
from weisbach.notices import Notice, notice
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas import quantities as q
from weisbach.schemas.conditions import FluidRequest
from weisbach.schemas.pipe import AnyPipeFields, PipeRequest, parse_pipe_problem
from weisbach.sheets.sheet import Cell

DIFFERS_ABOVE = 0.05
CHECKED = ("head_loss", "velocity", "max_velocity")

_BORE = {"diameter", "size"}
_OFFER = {"series", "available_diameters"}
_MOTION = {"flow", "velocity"}
_VISCOSITY = {"kinematic_viscosity", "dynamic_viscosity"}
# A default gives way to any of these in the row.
_GIVES_WAY_TO = {
    **dict.fromkeys(("roughness", "material"), frozenset({"roughness", "material"})),
    **dict.fromkeys(_BORE | _OFFER, frozenset(_BORE | _OFFER)),
    **dict.fromkeys(_MOTION, frozenset(_MOTION)),
    **dict.fromkeys(_VISCOSITY, frozenset({"temperature", "fluid", *_VISCOSITY})),
    "temperature": frozenset({"fluid", *FluidRequest.model_fields}),
    "density": frozenset({"temperature", "fluid"}),
}


def with_defaults(row: dict[str, Any], defaults: dict[str, Any]) -> dict[str, Any]:
    given = {name for name, value in row.items() if value is not None}
    data = {
        name: v for name, v in defaults.items() if given.isdisjoint(_GIVES_WAY_TO.get(name, ()))
    }
    if "formula" in given and not _same_name(
        row["formula"], defaults.get("formula", row["formula"])
    ):
        data.pop("formula_coefficient", None)  # it is the other formula's
    if isinstance(size := row.get("size"), str) and names_material(size):
        data.pop("material", None)
    data |= {name: value for name, value in row.items() if name in given or name not in data}
    data |= {name: row[name] for name in row.keys() & {"max_shortfall_percent"}}
    if data.keys() & _BORE and data.keys() & _MOTION and "head_loss" not in given:
        data.pop("head_loss", None)
    if data.keys() & _BORE and "head_loss" in given and not given & _MOTION:
        data = {name: value for name, value in data.items() if name not in _MOTION}
    if fluid := {
        name: data.pop(name)
        for name in FluidRequest.model_fields
        if name in defaults and name in data
    }:
        data["fluid"] = fluid
    return data


def _same_name(first: Any, second: Any) -> bool:
    return words_of(str(first)[:64]) == words_of(str(second)[:64])


@dataclass
class Row:
    request: PipeRequest
    problem: PipeProblem
    own: dict[str, Any] = field(default_factory=dict)
    """Figures of the sheet's own, which the answer is checked against."""

    def own_figure(self, name: str) -> float:
        given = self.own[name]
        if name == "head_loss":
            return q.head_over(given, self.problem.pipe.length, self.problem.conditions)
        return float(given)


def differs(name: str, own: Any, computed: Any) -> Any:
    """Takes floats or arrays."""
    if name == "max_velocity":
        return abs(computed) > own * (1 + 1e-9)
    return abs(abs(own) - abs(computed)) > DIFFERS_ABOVE * abs(computed)


def difference(name: str, own: float, computed: float) -> Notice:
    if name == "max_velocity":
        return notice("above_max_velocity", "pipe", value=abs(computed), limit=own)
    return notice(f"own_figure_differs.{name}", own=own, computed=computed)


@dataclass
class RowReader:
    catalogue: FullCatalogue
    defaults: dict[str, Any]
    columns: dict[str, Column] = field(default_factory=dict)
    mark: DecimalMark | None = None

    def from_json(self, pipe: Any) -> Row:
        if not isinstance(pipe, dict):
            raise InputError("pipes", "each must be an object with a pipe's fields.")
        data = with_defaults(pipe, self.defaults)
        return self._row(data, [] if "max_velocity" in pipe else ["max_velocity"])

    def from_cells(self, cells: dict[str, Cell]) -> Row:
        values, faults = {}, []
        for name, cell in cells.items():
            try:
                if not is_empty(cell):
                    values[name] = self._value(self.columns[name], cell)
            except ValueError as error:
                faults.append(Fault(name, f"{error}."))
        if faults:
            raise refusal(faults)
        settle_bore(values, self.defaults.get("series"), self._series_name)
        if "roughness" in values and "size" not in values:
            values.pop("material", None)
        data = with_defaults(values, self.defaults)
        if fluid := {name: data.pop(name) for name in FluidRequest.model_fields if name in data}:
            data["fluid"] = data.get("fluid", {}) | fluid
        checked = ["max_velocity"]
        checked += ["head_loss"] if data.keys() & _MOTION else []
        checked += ["velocity"] if "flow" in data else []
        try:
            return self._row(data, checked)
        except InputError as error:
            raise _with_table_fix(error) from None

    def _series_name(self, given: str) -> str:
        known = self.catalogue.sizes.series.get(given.strip().lower())
        return known.name if known else given

    def _row(self, data: dict[str, Any], checked: list[str]) -> Row:
        """Once the bore is known, the `checked` fields are no inputs."""
        own = {name: data.pop(name) for name in checked if name in data and data.keys() & _BORE}
        request = parse_pipe_problem(data)
        if request.uncertainty:
            raise InputError("uncertainty", "is not worked out in a batch; send this pipe alone.")
        figures = AnyPipeFields.parse(own) if own else None
        return Row(request, request.problem(self.catalogue), {n: getattr(figures, n) for n in own})

    def _value(self, column: Column, cell: Cell) -> Any:
        name = column.field
        if name in TEXTS:
            check_saved(cell)
            text = str(cell).strip()
            return text.lower() if name == "method" else labelled(column, text)
        value, unit = read_cell(cell, self.mark)
        if name not in DIMENSIONS:
            if unit and (name, unit) != ("minor_loss_percent", "%"):
                raise ValueError(f"{shown(cell)} is not a number")
            return value
        if not (unit or column.unit):
            choices = DIMENSIONS[name].choices()
            raise ValueError(f"has no unit; put one in brackets in the header, out of {choices}")
        return {"value": value, "unit": unit or column.unit}


def _with_table_fix(error: InputError) -> InputError:
    first, *more = error.faults
    if first.field == "size" and first.code == "ambiguous_name":
        fix = 'A column for the class settles it, or for all rows the option series, as in "PN 40".'
    elif first.field == "roughness" and first.code == "missing":
        fix = "For all such rows, give the option material."
    else:
        return error
    return refusal([replace(first, message=f"{first.message} {fix}"), *more])
