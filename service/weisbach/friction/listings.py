"""The catalogue as callers see it: each correlation's facts, and the three scorecards."""

from dataclasses import dataclass, field

from weisbach.friction.catalogue import Catalogue, Entry
from weisbach.friction.correlation import Bounds, Validity
from weisbach.friction.regimes import REGIMES, Regime
from weisbach.friction.scores import Basis, Score, reference_id
from weisbach.result import Result


@dataclass
class ValidityInfo:
    """Where a correlation applies. Bounds are inclusive; null is unlimited."""

    reynolds: Bounds | None
    relative_roughness: Bounds | None
    regimes: list[Regime] | None
    stated: bool
    """False where the source states no range."""
    description: str
    materials: list[str] | None = field(default=None, kw_only=True)
    diameter_m: Bounds | None = field(default=None, kw_only=True)


@dataclass
class CorrelationInfo(Result):
    """One correlation's record and scores."""

    id: str
    name: str
    equation: str | None
    validity: ValidityInfo
    citation: str
    doi: str | None
    note: str | None
    composite: bool
    """Whether it only joins other correlations. If so, `auto` considers it only when it is named in
    `candidates`."""
    mre_percent: dict[str, float]
    """The declared mean relative error (MRE), by regime."""
    scores: dict[str, dict[str, Score]]
    """The scores by basis, and then by regime."""
    plugin: str


@dataclass
class ScorecardRow:
    correlation: str
    scores: dict[str, Score]
    """The scores by regime."""


@dataclass
class Scorecard(Result):
    """Every score on one basis."""

    basis: Basis
    references: dict[str, str]
    """The equation that the scores are measured against, by regime."""
    winners: dict[str, str | None]
    """The correlation in range with the best score, by regime. Composites and laws for particular
    pipes are left out."""
    rows: list[ScorecardRow]


def describe_validity(validity: Validity) -> ValidityInfo:
    return ValidityInfo(
        validity.reynolds,
        validity.relative_roughness,
        [Regime(name) for name in validity.regimes] if validity.regimes else None,
        validity.stated,
        str(validity),
        materials=list(validity.materials) if validity.materials else None,
        diameter_m=validity.diameter_m,
    )


def describe_entry(entry: Entry) -> CorrelationInfo:
    record = entry.correlation
    return CorrelationInfo(
        id=record.id,
        name=record.name,
        equation=record.equation,
        validity=describe_validity(record.validity),
        citation=record.citation,
        doi=record.doi,
        note=record.note,
        composite=record.composite,
        mre_percent={str(regime): mre for regime, mre in record.mre_percent.items()},
        scores={basis.value: _by_name(entry, basis) for basis in Basis},
        plugin=entry.plugin,
    )


def describe_all(catalogue: Catalogue) -> list[CorrelationInfo]:
    return [describe_entry(entry) for entry in catalogue.entries.values()]


def scorecard(catalogue: Catalogue, basis: Basis) -> Scorecard:
    return Scorecard(
        basis=basis,
        references={regime.value: reference_id(basis, regime) for regime in REGIMES},
        winners={
            regime.value: _winner(ranked, basis, regime)
            for regime, ranked in catalogue.rankings[basis].items()
        },
        rows=[
            ScorecardRow(entry.id, _by_name(entry, basis))
            for entry in catalogue.entries.values()
            if entry.scores[basis]
        ],
    )


def _winner(ranked: list[Entry], basis: Basis, regime: Regime) -> str | None:
    general = (each for each in ranked if not each.correlation.validity.names_pipes)
    return next((each.id for each in general if each.scores[basis][regime].in_range), None)


def _by_name(entry: Entry, basis: Basis) -> dict[str, Score]:
    return {regime.value: score for regime, score in entry.scores[basis].items()}
