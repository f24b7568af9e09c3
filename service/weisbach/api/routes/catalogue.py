"""What is on offer: correlations, formulas, scorecards, pipe series, warnings and plugins."""

from dataclasses import dataclass

from weisbach.api.responses import MissingError
from weisbach.api.service import Operation, Service
from weisbach.errors import InputError
from weisbach.friction import listings
from weisbach.friction.catalogue import parse_basis
from weisbach.friction.scores import Basis
from weisbach.hydraulics.formula_scores import FormulaInfo, describe_formula
from weisbach.notation.listings import Series
from weisbach.notices.listing import WarningList, warning_codes
from weisbach.registry.loading import PluginInfo


@dataclass
class CorrelationList:
    correlations: list[listings.CorrelationInfo]


@dataclass
class FormulaList:
    formulas: list[FormulaInfo]


@dataclass
class PluginList:
    plugins: list[PluginInfo]


@dataclass
class SeriesList:
    series: list[Series]


def _series(service: Service, id: str) -> Series:
    try:
        return service.catalogue.sizes.find_series(id)[0]
    except ValueError as error:
        raise MissingError("id", str(error)) from None


def _correlation(service: Service, id: str) -> listings.CorrelationInfo:
    try:
        return listings.describe_entry(service.catalogue.find(id, "id"))
    except InputError as error:
        raise MissingError(*error.args) from None


def _formulas(service: Service) -> FormulaList:
    return FormulaList([describe_formula(each) for each in service.catalogue.formulas.values()])


def _scorecard(service: Service, basis: str) -> listings.Scorecard:
    try:
        return listings.scorecard(service.catalogue, parse_basis(basis))
    except InputError as error:
        raise MissingError(*error.args) from None


OPERATIONS = [
    Operation(
        method="GET",
        path="/v1/correlations",
        id="list_correlations",
        summary="Every correlation's record and scores",
        answer=CorrelationList,
        handle=lambda service: CorrelationList(listings.describe_all(service.catalogue)),
    ),
    Operation(
        method="GET",
        path="/v1/correlations/{id}",
        id="get_correlation",
        summary="One correlation's record and scores",
        answer=listings.CorrelationInfo,
        handle=_correlation,
        path_values={"id": {"type": "string", "examples": ["colebrook"]}},
    ),
    Operation(
        method="GET",
        path="/v1/formulas",
        id="list_formulas",
        summary="Every head-loss formula's record and scores",
        answer=FormulaList,
        handle=_formulas,
    ),
    Operation(
        method="GET",
        path="/v1/scorecards/{basis}",
        id="get_scorecard",
        summary="Every score on one basis, with the winner in each regime",
        answer=listings.Scorecard,
        handle=_scorecard,
        path_values={"basis": {"type": "string", "enum": [each.value for each in Basis]}},
    ),
    Operation(
        method="GET",
        path="/v1/pipe-series",
        id="list_pipe_series",
        summary="Every series of standard pipe sizes",
        answer=SeriesList,
        handle=lambda service: SeriesList(list(service.catalogue.sizes.series.values())),
    ),
    Operation(
        method="GET",
        path="/v1/pipe-series/{id}",
        id="get_pipe_series",
        summary="One series and its sizes",
        answer=Series,
        handle=_series,
        path_values={"id": {"type": "string", "examples": ["pvc_sch_40"]}},
    ),
    Operation(
        method="GET",
        path="/v1/warnings",
        id="list_warnings",
        summary="Every warning code, with its severity and its meaning",
        answer=WarningList,
        handle=lambda _: WarningList(warning_codes()),
    ),
    Operation(
        method="GET",
        path="/v1/plugins",
        id="list_plugins",
        summary="The plugins, and what went wrong with any",
        answer=PluginList,
        handle=lambda service: PluginList(service.registry.plugins),
    ),
]
