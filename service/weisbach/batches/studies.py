"""Measurements from a table or from JSON, ranked on or fitted."""

import numpy as np

from weisbach.batches.points import PointSet, read_all
from weisbach.batches.rig_headings import is_in_mercury, names_u_tube
from weisbach.batches.table import Table
from weisbach.notices import Notice, add_warnings, notice
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.studies import (
    EvaluationRequest,
    EvaluationResult,
    EvaluationTableOptions,
    FitRequest,
    FitResult,
    FitTableOptions,
    RigOptions,
    RigSetup,
)
from weisbach.studies.evaluation import evaluate
from weisbach.studies.fitting import fit
from weisbach.studies.measurements import Measurements, reduce_measurements


def read_measurements(table: Table, options: RigOptions) -> PointSet:
    defaults = options.defaults()
    given = read_all(table, defaults)
    for name, value in defaults.items():
        given.columns.setdefault(name, np.full(table.row_count, value))
    return given


def rank(
    catalogue: FullCatalogue, given: PointSet, options: EvaluationRequest | EvaluationTableOptions
) -> EvaluationResult:
    formulas = [each.formula for each in catalogue.formulas.values()]
    measured = _reduced(given, options)
    found = evaluate(catalogue, measured, options.reference, options.out_of_range, formulas)
    add_warnings(found, _notices(given))
    return EvaluationResult(**vars(found), errors=given.take_errors(), **given.reading)


def fit_laws(given: PointSet, options: FitRequest | FitTableOptions) -> FitResult:
    measured = _reduced(given, options)
    found = fit(measured, options.bore_uncertainty, options.flow_uncertainty_percent)
    add_warnings(found, _notices(given))
    return FitResult(**vars(found), errors=given.take_errors(), **given.reading)


def _reduced(given: PointSet, setup: RigSetup) -> Measurements:
    manometer, warnings = setup.manometer, []
    column = given.table.columns.get("head_loss") if given.table else None
    if not manometer and column and is_in_mercury(column.unit) and names_u_tube(column.title):
        manometer = "mercury"
        warnings.append(notice("mercury_reading.u_tube", column=column.title))
    measured = reduce_measurements(given.columns, given.faults, manometer, setup.pipe_material)
    measured.warnings += warnings
    return measured


def _notices(given: PointSet) -> list[Notice]:
    return [*given.notices, *next(iter(given.doubts.values()), [])]
