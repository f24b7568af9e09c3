"""What a row says that its pipe is: the size or the bore, the rating, and the material.

A cell of the row comes first, then what the size's name says, and last the options.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from weisbach.batches.bores import names_class, names_material, settle_bore
from weisbach.errors import InputError
from weisbach.intake.stated_pipe import standard_pipe, stated_pipe
from weisbach.intake.tables.origins import Entry, PartRow
from weisbach.intake.tables.values import quantity_text
from weisbach.notation.units import LENGTH, read_quantity
from weisbach.notation.vocabulary import CLASSES
from weisbach.registry.full_catalogue import FullCatalogue

_GIVE_A_ROUGHNESS = frozenset({"material", "roughness", "hazen_williams_c", "manning_n"})


@dataclass
class PipeSettler:
    catalogue: FullCatalogue
    options: Mapping[str, Any]
    unrated: list[int] = field(default_factory=list)
    """The rows whose class says nothing of their rating."""

    def settle(self, row: PartRow) -> None:
        """Leaves only a request's fields in the row's values."""
        pipe = row.values
        name = _whole_name(pipe)
        try:
            settle_bore(pipe)
        except InputError as error:
            raise row.fault(error.faults[0].field, error.faults[0].message) from None
        if "series" in pipe:
            raise row.fault("size", "has a class but no size; give both, or neither.", "missing")
        if "size" in pipe:
            pipe["size"] = name or pipe["size"]
            self._complete_size(pipe)
            return
        if "diameter" in pipe and name:
            self._take_rating(row, name)
        if "roughness" in pipe:
            pipe.pop("material", None)
        if _GIVE_A_ROUGHNESS.isdisjoint(pipe):
            given = (each for each in ("roughness", "material") if self.options.get(each))
            pipe |= {each: self.options[each] for each in list(given)[:1]}

    def _complete_size(self, pipe: Entry) -> None:
        """A size that lacks its material or its class may have it from the option, or from its
        column of ratings. A standard pipe has a roughness of its own."""
        usual = self.options.get("material")
        if usual and "material" not in pipe:
            lacks_class = names_class(usual) and not names_class(pipe["size"])
            if lacks_class or not names_material(pipe["size"]):
                pipe["material"] = usual
        material = pipe.get("material", "")
        if "pressure_rating" in pipe and not standard_pipe(pipe["size"], material, self.catalogue):
            rated = f"{pipe['size']} {pipe['pressure_rating']}"
            if standard_pipe(rated, material, self.catalogue):
                pipe["size"] = rated

    def _take_rating(self, row: PartRow, name: str) -> None:
        pipe = row.values
        try:
            bore = float(LENGTH.convert(*read_quantity(pipe["diameter"], LENGTH, "50 mm")))
        except ValueError:
            return  # the request's own check names it
        material = pipe.get("material") or self.options.get("material") or ""
        try:
            stated = stated_pipe(name, material, bore, self.catalogue)
        except ValueError as error:
            raise row.fault("size", f"{error}.", "conflicting_fields") from None
        if isinstance(pipe["diameter"], dict):
            pipe["diameter"] = quantity_text(round(1e3 * bore, 6), "mm")
        if stated.rating:
            pipe.setdefault("pressure_rating", stated.rating)
        elif stated.has_unread_class and "pressure_rating" not in pipe:
            self.unrated.append(row.line)
        if stated.size and stated.size.material and _GIVE_A_ROUGHNESS.isdisjoint(pipe):
            pipe["material"] = stated.size.material


def _whole_name(pipe: Entry) -> str:
    """All the cells that name the pipe, so that two which disagree are never passed over."""
    parts = [pipe[each] for each in ("size", "nominal_size") if each in pipe]
    if "outside_diameter" in pipe:
        parts.append(f"{pipe['outside_diameter']} OD")
    parts += [pipe[each] for each in (*CLASSES, "series") if each in pipe]
    if "wall_thickness" in pipe and not pipe.keys() & {"outside_diameter", "diameter"}:
        return ""  # `settle_bore` words the wall
    return " ".join(parts)
