"""What a lab records, reduced to points of the Moody chart."""

from dataclasses import dataclass

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.equations import baseline
from weisbach.errors import Fault, InputError
from weisbach.hydraulics.conditions import area
from weisbach.hydraulics.fluid import DEFAULT_TEMPERATURE_C, STANDARD_GRAVITY, water_properties
from weisbach.notices import Notice, notice

RIG_FIELDS = ("flow", "velocity", "length", "head_loss")


@dataclass
class Measurements:
    columns: dict[str, FloatArray]
    """`reynolds`, and where known `darcy_friction_factor` and `relative_roughness`."""
    diameter: FloatArray | None
    viscosity: FloatArray
    faults: dict[int, Fault]
    warnings: list[Notice]


@np.errstate(all="ignore")
def reduce_measurements(given: dict[str, FloatArray], faults: dict[int, Fault]) -> Measurements:
    """`given` is in SI. A loss that was typed as a pressure is in `pressure_drop`, and its
    `head_loss` is 0."""
    density, dynamic = water_properties(given.get("temperature", DEFAULT_TEMPERATURE_C))
    viscosity = given.get("kinematic_viscosity", dynamic / density)
    columns: dict[str, FloatArray] = {
        name: given[name]
        for name in ("reynolds", "relative_roughness", "darcy_friction_factor")
        if name in given
    }
    warnings = []
    if "reynolds" in given:
        if unused := [name for name in RIG_FIELDS if name in given]:
            warnings.append(notice("fields_not_used.rig", fields=", ".join(unused)))
    else:
        _check_rig(given)
        diameter = given["diameter"]
        velocity = given["flow"] / area(diameter) if "flow" in given else given["velocity"]
        loss = given["head_loss"] + given["pressure_drop"] / (density * STANDARD_GRAVITY)
        columns["reynolds"] = velocity * diameter / viscosity
        columns["darcy_friction_factor"] = (
            2 * STANDARD_GRAVITY * loss * diameter / (given["length"] * velocity**2)
        )
        for name, values in (("flow", velocity), ("head_loss", loss)):
            fault = Fault(name, "must be above 0: f cannot be measured without flow and loss.")
            for row in np.flatnonzero(values <= 0).tolist():
                faults.setdefault(row, fault)
        if not {"temperature", "kinematic_viscosity"} & given.keys():
            warnings.append(notice("temperature_assumed", temperature=DEFAULT_TEMPERATURE_C))
    if "roughness" in given and "relative_roughness" not in given:
        if "diameter" not in given:
            raise InputError(
                "diameter", "is missing; a roughness needs the bore to give e/D.", code="missing"
            )
        columns["relative_roughness"] = given["roughness"] / given["diameter"]
    viscosities = np.broadcast_to(viscosity, columns["reynolds"].shape)
    return Measurements(columns, given.get("diameter"), viscosities, faults, warnings)


def _check_rig(given: dict[str, FloatArray]) -> None:
    fix = "Give flow, diameter, length and head_loss; or reynolds with darcy_friction_factor."
    if not given.keys() & set(RIG_FIELDS):
        raise InputError("reynolds", f"is missing. {fix}", code="missing")
    if "darcy_friction_factor" in given:
        raise InputError(
            "darcy_friction_factor", f"goes with `reynolds`. {fix}", code="conflicting_fields"
        )
    for name in ("velocity" if "velocity" in given else "flow", "diameter", "length", "head_loss"):
        if name not in given:
            raise InputError(name, f"is missing. {fix}", code="missing")


def fanning_warnings(f: FloatArray, reynolds: FloatArray, roughness: FloatArray) -> list[Notice]:
    if not 0.2 < np.median(f / baseline(reynolds, roughness)) < 0.3:
        return []
    return [notice("looks_like_fanning")]


def left_out_warnings(faults: dict[int, Fault]) -> list[Notice]:
    return [notice("rows_left_out", count=len(faults))] if faults else []
