"""Many pipes from Python, on arrays in SI."""

from dataclasses import dataclass
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from weisbach.arrays import FloatArray, IndexArray
from weisbach.errors import InputError, shown
from weisbach.friction.selection import AUTO, Selector
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import DEFAULT_WATER, STANDARD_GRAVITY, water_properties
from weisbach.hydraulics.formulas import HAZEN_WILLIAMS, MANNING
from weisbach.hydraulics.many.pipes import ManyPipes
from weisbach.hydraulics.many.slope import loss_slopes
from weisbach.hydraulics.many.summary import Summary, summarise
from weisbach.hydraulics.pipe import Pipe
from weisbach.hydraulics.problem import PipeProblem
from weisbach.hydraulics.sizing import MAX_DIAMETER, MIN_DIAMETER
from weisbach.hydraulics.wall import Wall
from weisbach.inputs import SelectionOptions
from weisbach.library.catalogue import current_catalogue
from weisbach.library.friction import flat_columns
from weisbach.result import Result, Table

# By argument: its column, and the least and most that it may be.
_ARGUMENTS = {
    "flow_m3_s": ("flow", -1e5, 1e5),
    "diameter_m": ("diameter", MIN_DIAMETER, MAX_DIAMETER),
    "head_loss_m": ("loss", -1e7, 1e7),
    "length_m": ("length", 1e-20, 1e7),
    "roughness_m": ("roughness", 0, 10),
    "hazen_williams_c": ("hazen_williams_c", 10, 200),
    "manning_n": ("manning_n", 0.005, 0.1),
    "minor_loss_coefficient": ("minor_loss_coefficient", 0, 1e6),
    "temperature_c": ("temperature", 0, 99),
    "kinematic_viscosity_m2_s": ("viscosity", 1e-12, 1e3),
}
_WALLS = {
    "roughness_m": Wall(0.0),
    "hazen_williams_c": Wall(None, governing=HAZEN_WILLIAMS),
    "manning_n": Wall(None, governing=MANNING),
}


@dataclass
class PipeArrays(Result):
    """Each has the shape that the arguments broadcast to."""

    head_loss_m: FloatArray
    flow_m3_s: FloatArray
    diameter_m: FloatArray
    velocity_m_s: FloatArray
    reynolds: FloatArray
    darcy_friction_factor: FloatArray
    """NaN at zero flow."""
    head_loss_slope_s_m2: FloatArray
    """d(head loss)/d(flow), for a solver of the caller's own."""
    warnings: dict[str, IndexArray]
    """By code, the flat positions that have it."""

    def table(self, name: str) -> Table:
        """The one table, "pipes", has a row for each flat position."""
        if name != "pipes":
            message = f"{shown(name)} is no table here. The table is: pipes."
            raise InputError("name", message, code="unknown_name")
        arrays = {title: each for title, each in vars(self).items() if title != "warnings"}
        return {title: each.ravel().tolist() for title, each in arrays.items()}


def pipe_arrays(
    *,
    length_m: ArrayLike,
    flow_m3_s: ArrayLike | None = None,
    diameter_m: ArrayLike | None = None,
    head_loss_m: ArrayLike | None = None,
    roughness_m: ArrayLike | None = None,
    hazen_williams_c: ArrayLike | None = None,
    manning_n: ArrayLike | None = None,
    minor_loss_coefficient: ArrayLike = 0.0,
    temperature_c: ArrayLike | None = None,
    kinematic_viscosity_m2_s: ArrayLike | None = None,
    method: str = AUTO,
    **options: Unpack[SelectionOptions],
) -> PipeArrays:
    """Solves every pipe for whichever of flow, diameter and head loss is left out. Give one
    of a roughness, a C and an n. Raises InputError if any pipe is refused."""
    given = {
        name: each for name, each in locals().items() if name in _ARGUMENTS and each is not None
    }
    _count(given, 2, "flow_m3_s", "diameter_m", "head_loss_m")
    _count(given, 1, *_WALLS)
    if temperature_c is not None:
        _count(given, 1, "temperature_c", "kinematic_viscosity_m2_s")
    shape, columns = flat_columns(**given)
    own = {_ARGUMENTS[name][0]: _checked(name, values) for name, values in columns.items()}
    if "temperature" in own:
        own["density"], dynamic = water_properties(own.pop("temperature"))
        own["viscosity"] = dynamic / own["density"]
    selector = Selector(current_catalogue(method), method, **options)
    stand_ins: dict[str, Any] = {name: 1.0 for name in ("flow", "diameter", "loss") if name in own}
    pipe = Pipe(1.0, next(wall for name, wall in _WALLS.items() if name in given))
    like = PipeProblem(Conditions(selector, DEFAULT_WATER, STANDARD_GRAVITY), pipe, **stand_ins)
    count = len(own["length"])
    pipes, summary = ManyPipes([like], np.zeros(count, np.intp)), Summary.blank(count)
    pipes.columns |= own
    summarise(pipes, summary, np.arange(count))
    if summary.errors:
        fault = summary.errors[row := min(summary.errors)].faults[0]
        name = next((name for name in given if name.startswith(fault.field)), fault.field)
        raise InputError(name, f"at index {row}, {fault.message}", code=fault.code)
    rows: dict[str, list[IndexArray]] = {}
    for flag in summary.flags:
        rows.setdefault(flag.code, []).append(flag.rows)
    found = summary.numbers | {"head_loss_slope_s_m2": loss_slopes(like, pipes.columns, summary)}
    return PipeArrays(
        **{name: found[name].reshape(shape) for name in list(PipeArrays.__annotations__)[:-1]},
        warnings={code: np.sort(np.concatenate(each)) for code, each in rows.items()},
    )


def _count(given: dict[str, Any], wanted: int, *names: str) -> None:
    if sum(name in given for name in names) != wanted:
        raise InputError(names[0], f"give exactly {wanted} of {', '.join(names)}.")


def _checked(name: str, values: FloatArray) -> FloatArray:
    _, low, high = _ARGUMENTS[name]
    if (refused := ~((values >= low) & (values <= high))).any():
        first = refused.argmax()
        message = f"is {values[first]:g} at index {first}; give a number from {low:g} to {high:g}."
        raise InputError(name, message)
    return values
