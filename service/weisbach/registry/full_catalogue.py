"""All that the plugins gave."""

from collections.abc import Iterable

from weisbach.errors import InputError, shown, suggestion
from weisbach.friction.catalogue import Catalogue, Entry
from weisbach.hydraulics.formula_record import HeadLossFormula
from weisbach.hydraulics.formula_scores import FormulaEntry
from weisbach.hydraulics.formulas import HAZEN_WILLIAMS, MANNING, LossFormula
from weisbach.notation.listings import Listing
from weisbach.notation.sizes import SizeIndex

# These work even where the built-in plugin is blocked.
_ALWAYS_THERE: dict[str, HeadLossFormula | None] = {
    LossFormula.DARCY_WEISBACH: None,
    LossFormula.HAZEN_WILLIAMS: HAZEN_WILLIAMS,
    LossFormula.MANNING: MANNING,
}


class FullCatalogue(Catalogue):
    """The catalogue of correlations, with the head-loss formulas and the standard pipe sizes."""

    def __init__(
        self,
        entries: Iterable[Entry] = (),
        listings: Iterable[Listing] = (),
        formulas: Iterable[FormulaEntry] = (),
    ) -> None:
        super().__init__(entries)
        self.sizes = SizeIndex(listings)
        by_id = {str(each.formula.id): each for each in formulas}
        self.formulas = dict(sorted(by_id.items()))

    def find_formula(self, name: str, field: str) -> HeadLossFormula | None:
        """None for Darcy-Weisbach."""
        if name in _ALWAYS_THERE:
            return _ALWAYS_THERE[name]
        if name in self.formulas:
            return self.formulas[name].formula
        if name in self.entries:
            fix = " That is a correlation for Darcy-Weisbach's f: give it as `method`."
        else:
            fix = suggestion(name, [*map(str, _ALWAYS_THERE), *self.formulas])
        raise InputError(
            field,
            f"{shown(name)} is no known formula.{fix} Give darcy_weisbach, hazen_williams, "
            "manning, or an id listed by /v1/formulas or `weisbach formulas`. "
            "If a plugin should have it, see `weisbach plugins`.",
            code="unknown_name",
        )

    def find(self, name: str, field: str, also: tuple[str, ...] = ()) -> Entry:
        if isinstance(name, str) and name in self.formulas and name not in self.entries:
            raise InputError(
                field,
                f"{shown(name)} is no correlation for f, but a head-loss formula, which needs the "
                "bore. Give it as a pipe's `formula`.",
                code="unknown_name",
            )
        return super().find(name, field, also)
