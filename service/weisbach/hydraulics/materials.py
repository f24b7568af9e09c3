"""Pipe materials and fittings, each value with its source."""

from dataclasses import dataclass

_EPANET = "EPANET 2.2 user manual, chapter 3"
_ROUGHNESS = f"{_EPANET}, roughness of new pipe (in millifeet; rounded to the usual mm value)"
_LOW_C = f"{_EPANET}, the low end of its figures for new pipe"
_ROCHA = "Measured by Rocha et al. (2017); through Minhoni et al. (2020), Table 2"


@dataclass(frozen=True)
class Material:
    id: str
    name: str
    roughness_m: float
    """The value used: the top of the range, where there is one."""
    roughness_source: str
    hazen_williams_c: float | None = None
    hazen_williams_source: str | None = None
    roughness_range_m: tuple[float, float] | None = None


@dataclass(frozen=True)
class Fitting:
    id: str
    loss_coefficient: float
    source: str = f"{_EPANET}, minor loss coefficients (valves fully open)"


MATERIALS = {
    material.id: material
    for material in (
        Material("pvc", "PVC", 1.5e-6, _ROUGHNESS, 140, _LOW_C),
        Material("hdpe", "High-density polyethylene", 1.5e-6, _ROUGHNESS, 140, _LOW_C),
        Material("pvc_irrigation", "PVC irrigation pipe", 3.334e-6, _ROCHA, 140, _LOW_C),
        Material("lldpe", "Polyethylene drip line (LLDPE)", 8.116e-6, _ROCHA, 140, _LOW_C),
        Material(
            "drawn_tubing",
            "Drawn copper or brass",
            1.5e-6,
            "The usual handbook value; fluids 1.3.1 has 0.00152 mm for brass",
        ),
        Material("commercial_steel", "Commercial steel", 4.6e-5, _ROUGHNESS, 140, _LOW_C),
        Material("galvanized_iron", "Galvanized iron", 1.5e-4, _ROUGHNESS, 120, _LOW_C),
        Material(
            "cast_iron",
            "Cast iron",
            2.6e-4,
            _ROUGHNESS,
            100,
            f"The customary design value, below the 130 to 140 for new pipe in the {_EPANET}",
        ),
        Material("concrete", "Concrete", 3e-3, _ROUGHNESS, 120, _LOW_C, (3e-4, 3e-3)),
    )
}

FITTINGS = {
    fitting.id: fitting
    for fitting in (
        Fitting("globe_valve", 10.0),
        Fitting("angle_valve", 5.0),
        Fitting("swing_check_valve", 2.5),
        Fitting("gate_valve", 0.2),
        Fitting("short_radius_elbow", 0.9),
        Fitting("medium_radius_elbow", 0.8),
        Fitting("long_radius_elbow", 0.6),
        Fitting("elbow_45", 0.4),
        Fitting("return_bend", 2.2),
        Fitting("tee_run", 0.6),
        Fitting("tee_branch", 1.8),
        Fitting("square_entrance", 0.5),
        Fitting("exit", 1.0),
    )
}


@dataclass
class MaterialList:
    materials: list[Material]
    fittings: list[Fitting]


def material_list() -> MaterialList:
    return MaterialList(list(MATERIALS.values()), list(FITTINGS.values()))
