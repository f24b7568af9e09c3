"""The kinds of table: the columns that each takes, and those that it cannot do without."""

from collections.abc import Mapping, Set
from dataclasses import dataclass

from weisbach.batches.rig_headings import read_rig_heading
from weisbach.notation.headings import Heading, read_heading
from weisbach.notation.vocabulary import (
    DIMENSIONS,
    NAMES,
    RIG_DIMENSIONS,
    RIG_NAMES,
    TEXTS,
    Dimensions,
)
from weisbach.sheets.sheet import Cell
from weisbach.studies.rig import PAIRS

_POINT = frozenset({"reynolds", "relative_roughness", "roughness", "diameter"})
_WATER = frozenset({"temperature", "kinematic_viscosity"})
_RIG = frozenset({"flow", "velocity", "length", "head_loss", *PAIRS["flow"], *PAIRS["head_loss"]})
BORES = frozenset({"diameter", "size", "nominal_size", "outside_diameter"})
WALLS = frozenset(
    {"roughness", "material", "hazen_williams_c", "manning_n", "formula", "size", "series"}
)


@dataclass(frozen=True)
class Purpose:
    name: str
    fields: frozenset[str]
    example: str

    def read(self, title: str) -> Heading | None:
        return read_rig_heading(title) if self.is_measured else read_heading(title)

    @property
    def dimensions(self) -> Dimensions:
        return RIG_DIMENSIONS if self.is_measured else DIMENSIONS

    @property
    def texts(self) -> Set[str]:
        """The fields that are not numbers."""
        return TEXTS

    @property
    def has_ratings(self) -> bool:
        """Whether its pipes' pressures are known, and are checked against their ratings."""
        return "pressure_rating" in self.fields

    @property
    def takes_mappings(self) -> bool:
        """Whether the option `columns` can map its titles."""
        return True

    def is_a_part(self, cells: Mapping[str, Cell]) -> bool:
        """Whether a row with these cells is data for certain, whatever it looks like."""
        return False

    @property
    def is_measured(self) -> bool:
        return self.name in ("evaluation", "fit")

    @property
    def listed_fields(self) -> list[str]:
        return [each for each in (*NAMES, *RIG_NAMES) if each in self.fields]

    def missing(self, given: Set[str], per_length: bool = False) -> list[tuple[str, ...]]:
        """Groups of fields, each of which lacks one. `per_length` is for a loss given so."""
        groups: list[tuple[str, ...]]
        has_e = "relative_roughness" in given or {"roughness", "diameter"} <= given
        if self.name == "friction":
            groups = [("reynolds",), *([] if has_e else [("relative_roughness",)])]
        elif self.is_measured:
            given = {*given, *(name for name, pair in PAIRS.items() if set(pair) <= given)}
            if "fanning_friction_factor" in given:
                given = {*given, "darcy_friction_factor"}
            groups = [("reynolds", "flow", "velocity")]
            groups += (
                [] if has_e else [("relative_roughness", "darcy_friction_factor", "head_loss")]
            )
        else:
            has_bore = bool(BORES & given)
            by_velocity = "flow" in given and bool({"velocity", "max_velocity"} & given)
            groups = [("flow", "velocity", "head_loss")]
            if has_bore or not by_velocity:
                groups += [] if has_bore else [("diameter", "head_loss")]
                groups += [] if per_length and not has_bore else [("length",)]
                groups += [] if (WALLS | {"nominal_size"}) & given else [("roughness", "material")]
        return [group for group in groups if given.isdisjoint(group)]

    def unneeded(self, given: Set[str]) -> Set[str]:
        """What other columns have already settled."""
        if "reynolds" not in given & self.fields:
            return frozenset()
        unneeded = set(_RIG)
        if "relative_roughness" in given:
            unneeded.add("roughness")
        if not self.is_measured and ("relative_roughness" in given or "roughness" not in given):
            unneeded.add("diameter")
        if "diameter" not in given:  # with a bore, Re and the viscosity give the flow
            unneeded |= _WATER
        return unneeded


FRICTION = Purpose("friction", _POINT, "Re, e/D")
_MEASURED = _POINT | _RIG | _WATER | {"darcy_friction_factor", "fanning_friction_factor"}
EVALUATION = Purpose("evaluation", _MEASURED, "Re, e/D, f")
FIT = Purpose("fit", EVALUATION.fields, "Re, e/D, f")
PIPE = Purpose(
    "pipe",
    frozenset(NAMES) - {"reynolds", "relative_roughness", "darcy_friction_factor", "bore"},
    "Flow (L/s), Diameter (mm), Length (m), Roughness (mm)",
)
