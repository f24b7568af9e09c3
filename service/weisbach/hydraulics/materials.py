"""Pipe materials and fittings, each value with its source."""

from dataclasses import dataclass, field, replace

_EPANET = "EPANET 2.2 user manual, chapter 3"
_ROUGHNESS = f"{_EPANET}, roughness of new pipe (in millifeet; rounded to the usual mm value)"
_LOW_C = f"{_EPANET}, the low end of its figures for new pipe"
_ROCHA = "Measured by Rocha et al. (2017); through Minhoni et al. (2020), Table 2"
_AZEVEDO = "Azevedo Netto, Fernandez and Araujo (1998); through the OFHidraulico manual"
_CRANE = "Crane TP-410, in 50 mm steel pipe; through fluids 1.3.1"
_CHOW = "Chow (1959), the normal value; through fluids 1.3.1"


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
    manning_n: float | None = field(default=None, kw_only=True)
    manning_source: str | None = field(default=None, kw_only=True)
    note: str | None = field(default=None, kw_only=True)
    """The reason why its C and its roughness give different losses, if they do."""


@dataclass(frozen=True)
class Fitting:
    id: str
    loss_coefficient: float
    source: str = f"{_EPANET}, minor loss coefficients (valves fully open)"


@dataclass(frozen=True)
class FittingCount:
    """A fitting as it was understood."""

    id: str
    count: int
    loss_coefficient: float
    """The loss coefficient K of one fitting. A Kv is converted to a K for the pipe's bore."""
    kv_m3_h: float | None = field(default=None, kw_only=True)
    """Its maker's flow coefficient, if that was given. A Cv is converted."""


def _new_pipe(id: str, name: str, roughness: float, source: str, c: float, n: float) -> Material:
    """With the manual's C and n."""
    return Material(id, name, roughness, source, c, _LOW_C, manning_n=n, manning_source=_LOW_C)


MATERIALS = {
    material.id: material
    for material in (
        _new_pipe("pvc", "PVC", 1.5e-6, _ROUGHNESS, 140, 0.011),
        _new_pipe("hdpe", "High-density polyethylene", 1.5e-6, _ROUGHNESS, 140, 0.011),
        _new_pipe("pvc_irrigation", "PVC irrigation pipe", 3.334e-6, _ROCHA, 140, 0.011),
        _new_pipe("lldpe", "Polyethylene drip line (LLDPE)", 8.116e-6, _ROCHA, 140, 0.011),
        Material(
            "drawn_tubing",
            "Drawn copper or brass",
            1.5e-6,
            "The usual handbook value; fluids 1.3.1 has 0.00152 mm for brass",
            manning_n=0.010,
            manning_source=_CHOW,
        ),
        _new_pipe("commercial_steel", "Commercial steel", 4.6e-5, _ROUGHNESS, 140, 0.015),
        _new_pipe("galvanized_iron", "Galvanized iron", 1.5e-4, _ROUGHNESS, 120, 0.015),
        Material(
            "cast_iron",
            "Cast iron",
            2.6e-4,
            _ROUGHNESS,
            100,
            f"The customary design value, below the 130 to 140 for new pipe in the {_EPANET}",
            manning_n=0.013,
            manning_source=_CHOW,
            note="Cast iron's C of 100 is for aged pipe, and its roughness for new pipe, so "
            "Hazen-Williams loses more.",
        ),
        replace(
            _new_pipe("concrete", "Concrete", 3e-3, _ROUGHNESS, 120, 0.012),
            roughness_range_m=(3e-4, 3e-3),
            note="Concrete's C of 120 is for new pipe, and its roughness for the roughest or aged "
            "pipe, so Hazen-Williams loses less.",
        ),
        Material(
            "aluminium",
            "Aluminium, with couplers",
            3e-4,
            "Derived, not measured: it loses as much as C 120 in a 100 mm bore at 1.5 m/s",
            120,
            "Eisenhauer et al. (2021), Irrigation Systems Management, Table 8.1; through a "
            "transcription",
        ),
        _new_pipe("pex", "Cross-linked polyethylene", 7e-6, "The OFHidraulico manual", 140, 0.011),
        Material(
            "ductile_iron",
            "Ductile iron, cement-lined",
            1e-4,
            "Mortar-lined, of average finish: Idelchik (1994) and Miller (1990); through the "
            "Modelica Standard Library",
            130,
            f"{_EPANET}: the low end for new cast iron, and the middle for concrete linings",
        ),
        Material(
            "fibre_cement",
            "Fibre cement",
            1e-4,
            "New asbestos-cement pipe: Idelchik (1994); through fluids 1.3.1",
            roughness_range_m=(5e-5, 1e-4),
        ),
        _new_pipe(
            "lay_flat",
            "Lay-flat hose, fully round",
            1.5e-6,
            f"Not measured: taken as its PVC liner, from the {_ROUGHNESS}",
            140,
            0.011,
        ),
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
        Fitting("elbow_90", 0.9, _AZEVEDO),
        Fitting("bend_90", 0.4, _AZEVEDO),
        Fitting("bend_45", 0.2, _AZEVEDO),
        Fitting("foot_valve", 1.75, _AZEVEDO),
        Fitting("strainer", 0.75, _AZEVEDO),
        Fitting("foot_valve_with_strainer", 2.5, f"The sum of the two. {_AZEVEDO}"),
        Fitting("reducer", 0.15, f"Gradual, at the smaller bore's velocity. {_AZEVEDO}"),
        Fitting("enlargement", 0.3, f"Gradual, at the smaller bore's velocity. {_AZEVEDO}"),
        Fitting("projecting_entrance", 1.0, _AZEVEDO),
        Fitting("venturi_meter", 2.5, _AZEVEDO),
        Fitting("ball_valve", 0.057, f"Full-bore. {_CRANE}"),
        Fitting("butterfly_valve", 0.86, f"Larger ones lose less. {_CRANE}"),
    )
}


# These differ so much by make and size that they have no usual K, and need their Kv or Cv.
RATED_FITTINGS = ("meter", "solenoid_valve", "backflow_preventer", "hydrant", "valve", "filter")


@dataclass
class MaterialList:
    materials: list[Material]
    fittings: list[Fitting]


def material_list() -> MaterialList:
    return MaterialList(list(MATERIALS.values()), list(FITTINGS.values()))
