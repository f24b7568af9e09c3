"""The fields that say what a pipe is: its size or bore, its wall, and its fittings."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PlainValidator, WithJsonSchema

from weisbach.errors import CodedValueError, InputError, code_of, shown
from weisbach.friction.correlation import ID_PATTERN
from weisbach.friction.selection import AUTO
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.flow_coefficient import resistance
from weisbach.hydraulics.formulas import OWN_FIELDS, LossFormula, coefficient_field
from weisbach.hydraulics.law import Conduit
from weisbach.hydraulics.materials import FITTINGS, MATERIALS, FittingCount
from weisbach.hydraulics.pipe import Pipe
from weisbach.hydraulics.sizes import StandardSize, rated_head
from weisbach.hydraulics.wall import Wall
from weisbach.notation.fittings import read_fitting, split_fittings
from weisbach.notation.materials import NamedMaterial, read_material
from weisbach.notation.words import words_of
from weisbach.notices import Notice, notice
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas import quantities as q
from weisbach.schemas.contract import any_spelling_of
from weisbach.schemas.friction import Id
from weisbach.schemas.validation import Number, Request, Text, at_most_one, exactly_one

MAX_DIAMETERS = 200
MAX_LOSS_COEFFICIENT = 1e12  # network models give a huge K to a pipe that is all but shut

_FORMULA_NAMES = {"darcy": "darcy_weisbach", "dw": "darcy_weisbach", "d_w": "darcy_weisbach"}
_FORMULA_NAMES |= {"hw": "hazen_williams", "h_w": "hazen_williams"}
_TRADE_NAME = re.compile(r"(?i)\b(sch|schedule|s?dr|pn|dn|class?e?|pvc)(?![a-z])")


def _named(read: Callable[[str], Any], ids: list[str]) -> tuple[Any, Any]:
    def find(name: Any) -> Any:
        if not isinstance(name, str):
            raise ValueError(f"is {shown(name)}; give a name such as '{ids[0]}'.")
        try:
            return read(name)
        except ValueError as error:
            raise CodedValueError(str(error), "unknown_name") from None

    return PlainValidator(find), WithJsonSchema(any_spelling_of(ids))


def _formula_id(name: Any) -> str:
    """The formulas depend on the plugins, so `FullCatalogue.find_formula` judges it."""
    if not isinstance(name, str) or not name.strip():
        raise ValueError(f"is {shown(name)}; give a formula's id, such as 'hazen_williams'.")
    key = str(name) if ID_PATTERN.fullmatch(name) else "_".join(words_of(name[:64]))
    return _FORMULA_NAMES.get(key, key) or name[:64]


def _no_trade_name(given: Any) -> Any:
    if isinstance(given, str) and _TRADE_NAME.search(given[:200]):
        raise ValueError(f"is the bore alone; give {shown(given)} as `size` instead.")
    return given


def _as_list(given: Any) -> Any:
    return split_fittings(given) if isinstance(given, str) else given


MaterialName = Annotated[NamedMaterial, *_named(read_material, list(MATERIALS))]
FittingName = Annotated[FittingCount | None, *_named(read_fitting, list(FITTINGS))]
_FittingList = Annotated[list[FittingName], Field(max_length=100)]
Fittings = Annotated[
    _FittingList, BeforeValidator(_as_list, json_schema_input_type=_FittingList | str)
]
FormulaName = Annotated[str, BeforeValidator(_formula_id, json_schema_input_type=LossFormula | str)]
TradeName = Annotated[Text, Field(min_length=1, max_length=200)]


class WallFields(Request):
    roughness: q.Roughness | None = None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: MaterialName | None = None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: FormulaName | None = None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: Annotated[Number, Field(ge=1e-12, le=1e6)] | None = None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: Annotated[Number, Field(ge=0.01, le=1e6)] | None = None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: Annotated[Number, Field(ge=1e-5, le=10)] | None = None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""

    @property
    def has_wall(self) -> bool:
        return self.roughness is not None or bool(
            self.material or self.hazen_williams_c or self.manning_n
        )

    @property
    def own_method(self) -> str | None:
        """What this pipe has in place of the request's."""
        return None

    def wall(
        self,
        catalogue: FullCatalogue,
        where: str = "",
        size: StandardSize | None = None,
        formula: str | None = None,
    ) -> Wall:
        """`formula` holds unless this pipe has its own, or a method of its own."""
        if size is None:
            at_most_one(self, "roughness", "material", where=where)
        material = self.material.material if self.material else None
        roughness = material.roughness_m if material else None
        if size and (material is None or material.id == size.material):
            material, roughness = MATERIALS.get(size.material or ""), size.roughness_m
        if self.roughness is not None:
            roughness = self.roughness
        if material and roughness != material.roughness_m:
            source = "As given" if self.roughness is not None else "The series' own"
            material = replace(material, roughness_m=roughness or 0.0, roughness_source=source)
        if method := self.own_method:
            formula = None
            if method != AUTO:
                catalogue.find(method, where + "method", also=(AUTO,))
        formula = self.formula or formula or self._implied_formula(roughness, where)
        wall = Wall(
            roughness,
            material,
            catalogue.find_formula(formula, where + "formula"),
            self.hazen_williams_c,
            self.manning_n,
            self.formula_coefficient,
            method,
        )
        if wall.governing is None and roughness is None:
            raise InputError(
                where + "roughness",
                _NO_WALL if not self.has_wall else _NO_ROUGHNESS,
                code="missing",
            )
        _check_coefficient(wall, where)
        return wall

    def _implied_formula(self, roughness: float | None, where: str) -> LossFormula:
        if roughness is not None or not at_most_one(
            self, "hazen_williams_c", "manning_n", where=where
        ):
            return LossFormula.DARCY_WEISBACH
        return LossFormula.MANNING if self.manning_n else LossFormula.HAZEN_WILLIAMS

    @property
    def material_text(self) -> str:
        return self.material.text if self.material else ""


def _check_coefficient(wall: Wall, where: str) -> None:
    formula = wall.governing
    if wall.formula_coefficient and (
        formula in OWN_FIELDS or not (formula and formula.coefficient)
    ):
        message = f"is for a `formula` that has a coefficient, and {wall.formula} has none."
        if formula in OWN_FIELDS:
            message = f"is not for {wall.formula}; give it as `{OWN_FIELDS[formula]}`."
        raise InputError(where + "formula_coefficient", message, code="conflicting_fields")
    if formula and not wall.coefficient(formula):
        lacking = f", and {wall.material.id} has none" if wall.material else ""
        message = f"is missing{lacking}; `formula` {wall.formula} needs it."
        raise InputError(where + coefficient_field(formula), message, code="missing")


_NO_WALL = (
    'is missing; give it, as in "0.0015 mm", or `material`, a standard `size`, or '
    "`hazen_williams_c`."
)
_NO_ROUGHNESS = "is missing; Darcy-Weisbach needs it or a `material`, or leave out `formula`."


class OwnMethod(WallFields):
    """For a pipe that is one part of a larger request."""

    method: Id | None = None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""

    @property
    def own_method(self) -> str | None:
        return self.method


class BoreFields(WallFields):
    diameter: Annotated[q.Bore, BeforeValidator(_no_trade_name)] | None = None
    """The inside diameter, such as "50 mm"."""
    size: TradeName | None = None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""

    def conduit(
        self, catalogue: FullCatalogue, where: str = "", formula: str | None = None
    ) -> Conduit:
        exactly_one(self, "diameter", "size", where=where)
        if self.diameter:
            wall = self.wall(catalogue, where, None, formula)
            if notices := self._nominal_warnings(catalogue, self.diameter):
                wall = replace(wall, notices=notices)
            return Conduit(self.diameter, wall)
        try:
            found = catalogue.sizes.find(self.size, self.material_text)
        except ValueError as error:
            beside = f"with the material {shown(self.material_text)}, " if self.material else ""
            raise InputError(
                where + "size", f"{beside}{error}", code=code_of(error, "unknown_name")
            ) from None
        wall = replace(self.wall(catalogue, where, found.size, formula), notices=found.notices)
        return Conduit(found.size.inside_diameter_m, wall, found.size)

    def _nominal_warnings(self, catalogue: FullCatalogue, diameter: float) -> tuple[Notice, ...]:
        if not (self.material and self.material.has_class):
            return ()
        return tuple(
            notice(
                "nominal_diameter", diameter=diameter, size=size.name, bore=size.inside_diameter_m
            )
            for size in catalogue.sizes.with_nominal(diameter, self.material.text)[:1]
        )


def allowed_head(
    conduit: Conduit, conditions: Conditions, rating: q.HeadOrPressure | None
) -> float:
    """By the rating that was given, or else its size's. NaN where there is neither."""
    if rating:
        return rating.metres(conditions) * conditions.rating_share
    return rated_head(conduit.size, conditions) or math.nan


class OfferFields(WallFields):
    """The pipes to choose among."""

    available_diameters: (
        Annotated[list[q.Bore], Field(min_length=1, max_length=MAX_DIAMETERS)] | None
    ) = None
    """A list of 1 to 200 bores. The smallest one that meets the limits is chosen."""
    series: TradeName | None = None
    """The id or name of a pipe series, such as "PVC Sch 40", in place of `available_diameters`."""

    def offered(self, catalogue: FullCatalogue) -> list[Conduit]:
        at_most_one(self, "available_diameters", "series")
        if not self.series:
            return [Conduit(bore, self.wall(catalogue)) for bore in self.available_diameters or ()]
        try:
            series, notices = catalogue.sizes.find_series(self.series, self.material_text)
        except ValueError as error:
            raise InputError("series", str(error), code=code_of(error, "unknown_name")) from None
        wall = replace(self.wall(catalogue, size=series.sizes[0]), notices=notices)
        return [Conduit(size.inside_diameter_m, wall, size) for size in series.sizes]


class FittingFields(Request):
    minor_loss_coefficient: Annotated[Number, Field(ge=0, le=MAX_LOSS_COEFFICIENT)] = 0
    """The sum of the fittings' loss coefficients K, from 0 to 1e12."""
    fittings: Fittings | None = None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: Annotated[Number, Field(ge=0, le=1000)] = 0
    """The minor losses as a percentage of the friction loss, such as 10."""
    equivalent_length: q.Distance | None = None
    """The extra length of pipe that loses as much as the fittings, such as "12 m"."""
    fixed_loss: q.InletHead | None = None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""

    def fitted(
        self, conditions: Conditions, length: float, wall: Wall, size: StandardSize | None = None
    ) -> Pipe:
        fittings = tuple(filter(None, self.fittings or ()))
        named = sum(each.count * each.loss_coefficient for each in fittings)
        return Pipe(
            length,
            wall,
            float(self.minor_loss_coefficient + named),
            self.equivalent_length or 0.0,
            self.fixed_loss.metres(conditions) if self.fixed_loss else 0.0,
            fittings,
            size,
            float(self.minor_loss_percent),
            sum(each.count * resistance(each.kv_m3_h) for each in fittings if each.kv_m3_h),
        )


class PipeFields(FittingFields, BoreFields):
    length: q.Length
    """The pipe's length, such as "200 m"."""

    def pipe(
        self,
        catalogue: FullCatalogue,
        conditions: Conditions,
        where: str = "",
        formula: str | None = None,
    ) -> tuple[Pipe, float]:
        """With its bore."""
        conduit = self.conduit(catalogue, where, formula)
        return self.fitted(conditions, self.length, conduit.wall, conduit.size), conduit.diameter
