"""A pipe with outlets along it: its bores and its ground."""

from itertools import pairwise
from typing import Annotated

from pydantic import Field, StrictInt

from weisbach.errors import InputError
from weisbach.friction.selection import AUTO
from weisbach.hydraulics.formulas import LossFormula
from weisbach.hydraulics.laterals.line import MAX_EMITTERS
from weisbach.hydraulics.law import Conduit
from weisbach.notices import Notice, notice
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas import quantities as q
from weisbach.schemas.conduit import BoreFields, OwnMethod, WallFields
from weisbach.schemas.validation import WHOLE, Request, at_most_one, exactly_one

MAX_SECTIONS = 50
_STEEP = 0.15

Count = Annotated[StrictInt, Field(ge=1, le=MAX_EMITTERS), WHOLE]


class SectionRequest(OwnMethod, BoreFields):
    """A stretch of one pipe. It has the line's roughness, unless it has its own size, roughness or
    material."""

    emitter_count: Count | None = None
    """The number of emitters on this section, from 1 to 20000. Leave it out of the last section."""
    length: q.Length | None = None
    """The section's length, in place of `emitter_count`. The bore changes at the section's last
    emitter."""

    def within(self, line: WallFields) -> "SectionRequest":
        shared = ["hazen_williams_c", "manning_n"]
        if not self.method and self.formula in (None, line.formula):
            shared += ["formula", "formula_coefficient"]
        if line.own_method and self.formula in (None, LossFormula.DARCY_WEISBACH):
            shared.append("method")
        if not self.material and self.roughness is None:
            shared += ["material", "roughness"]
        inherited = {name: getattr(line, name) for name in shared if getattr(self, name) is None}
        return self.model_copy(update=inherited)


class GroundPoint(Request):
    distance: q.Distance
    """A distance along the pipe from the inlet, such as "50 m"."""
    elevation: q.Height
    """The elevation at that distance, on any datum, such as "-1.2 m"."""


def outlets_within(length: float, first: float, spacing: float) -> int:
    """A length that was rounded from other units may fall a hair short of its last outlet."""
    return max(int((length + min(1e-5 * length, spacing / 100) - first) // spacing) + 1, 0)


class LineFields(BoreFields):
    sections: (
        Annotated[list[SectionRequest], Field(min_length=1, max_length=MAX_SECTIONS)] | None
    ) = None
    """A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`."""
    slope: q.Slope | None = None
    """The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %", is
    downhill. The default is level ground."""
    elevation_profile: (
        Annotated[list[GroundPoint], Field(min_length=2, max_length=MAX_EMITTERS + 1)] | None
    ) = None
    """A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`."""

    def conduits(self, catalogue: FullCatalogue, where: str = "") -> list[Conduit]:
        exactly_one(self, "diameter", "size", "sections", where=where)
        if not self.sections:
            return [self.conduit(catalogue, where)]
        if self.formula:
            catalogue.find_formula(self.formula, where + "formula")
        if self.own_method not in (None, AUTO):
            catalogue.find(str(self.own_method), where + "method", also=(AUTO,))
        if not any(each.size or each.has_wall or each.formula for each in self.sections):
            self.wall(
                catalogue, where
            )  # a fault in the shared wall is named once, where it was given
        return [
            each.within(self).conduit(catalogue, f"{where}sections.{index}.")
            for index, each in enumerate(self.sections)
        ]

    def section_counts(self, first: float, spacing: float, where: str = "") -> list[int | None]:
        """The outlets on each section. Only the last may be left open."""
        counts: list[int | None] = []
        reach, so_far = 0.0, 0
        for index, section in enumerate(self.sections or ()):
            here = f"{where}sections.{index}."
            if not at_most_one(section, "emitter_count", "length", where=here):
                if index + 1 < len(self.sections or ()):
                    message = "is missing; every section but the last needs it, or a `length`."
                    raise InputError(here + "emitter_count", message, code="missing")
                return [*counts, None]
            if section.length:
                reach += section.length
                count = outlets_within(reach, first, spacing) - so_far
                if not 0 < count <= MAX_EMITTERS:
                    message = f"has {count} outlets at this spacing; give 1 to {MAX_EMITTERS}."
                    raise InputError(here + "length", message)
            else:
                count = section.emitter_count or 0
                reach = first + (so_far + count - 1) * spacing
            counts.append(count)
            so_far += count
        return counts

    def slope_warnings(self) -> list[Notice]:
        if self.slope is None or abs(self.slope) <= _STEEP or isinstance(self.slope, q.Stated):
            return []
        typed, fraction = f"{self.slope:g}", f"{self.slope / 100:g}"
        steepness = abs(100 * self.slope)
        return [notice("suspicious_slope", slope=typed, steepness=steepness, fraction=fraction)]

    def profile(self, where: str = "") -> tuple[list[float], list[float]] | None:
        points = self.elevation_profile
        if points is None:
            return None
        if self.slope:
            raise InputError(
                where + "slope",
                "give `slope` or `elevation_profile`, not both.",
                code="conflicting_fields",
            )
        if points[0].distance:
            raise InputError(f"{where}elevation_profile.0.distance", 'must be "0 m", at the inlet.')
        for index, (before, after) in enumerate(pairwise(points), start=1):
            run = after.distance - before.distance
            if run <= 0:
                message = "must be greater than the one before; sort the points."
                raise InputError(f"{where}elevation_profile.{index}.distance", message)
            if abs(after.elevation - before.elevation) > run * (1 + 1e-9):
                message = "changes by more than the length of pipe that leads to it; check units."
                raise InputError(f"{where}elevation_profile.{index}.elevation", message)
        return [each.distance for each in points], [each.elevation for each in points]
