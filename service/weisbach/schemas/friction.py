"""Requests for friction factors."""

from typing import Annotated

from pydantic import Field

from weisbach.friction.catalogue import Catalogue
from weisbach.friction.comparison import Comparison, compare
from weisbach.friction.domain import MAX_RELATIVE_ROUGHNESS, MAX_REYNOLDS
from weisbach.friction.explanation import FrictionResult, explain
from weisbach.friction.scores import Basis
from weisbach.friction.selection import AUTO, DEFAULT_MAX_SHORTFALL_PERCENT, Selector
from weisbach.schemas.uncertainty import AskedScatter
from weisbach.schemas.validation import Number, Request, Text
from weisbach.uncertainty.pipes import of_point

MAX_CANDIDATES = 200

Id = Annotated[Text, Field(min_length=1, max_length=64)]


class Options(Request):
    """How f is chosen."""

    method: Id = AUTO
    """The friction method: `auto`, or a correlation's id such as `colebrook`. A named correlation
    runs without the guard. The default is `auto`, but laterals, blocks and networks use
    `continuous`, which loses up to 3 % more in smooth pipe."""
    basis: Basis = Basis.PUBLISHED
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`."""
    candidates: Annotated[list[Id], Field(min_length=1, max_length=MAX_CANDIDATES)] | None = None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: Annotated[Number, Field(ge=0, le=100)] | None = (
        DEFAULT_MAX_SHORTFALL_PERCENT
    )
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline."""

    def selector(self, catalogue: Catalogue) -> Selector:
        return Selector(
            catalogue, self.method, self.basis, self.candidates, self.max_shortfall_percent
        )


class PointRequest(Options):
    """One point of the Moody chart."""

    reynolds: Annotated[Number, Field(gt=0, le=MAX_REYNOLDS)]
    """The Reynolds number, above 0 and at most 1e12, such as 100000."""
    relative_roughness: Annotated[Number, Field(ge=0, le=MAX_RELATIVE_ROUGHNESS)]
    """The roughness divided by the bore, from 0 to 0.5, such as 0.0001."""
    uncertainty: AskedScatter = None
    """A request for a 95 % interval of f. Give true, or an object such as {"scatter_percent":
    4}."""

    def explain(self, catalogue: Catalogue) -> FrictionResult:
        selector = self.selector(catalogue)
        result = explain(selector, self.reynolds, self.relative_roughness)
        self._add_uncertainty(selector, result)
        return result

    def compare(self, catalogue: Catalogue) -> Comparison:
        selector = self.selector(catalogue)
        result = compare(selector, self.reynolds, self.relative_roughness)
        self._add_uncertainty(selector, result.selection)
        return result

    def _add_uncertainty(self, selector: Selector, result: FrictionResult) -> None:
        if self.uncertainty:
            result.uncertainty = of_point(selector, result, self.uncertainty.scatter_percent)
