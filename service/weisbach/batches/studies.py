"""Measurements from a table or from JSON, ranked on or fitted."""

import numpy as np

from weisbach.batches.points import PointSet, read_all
from weisbach.batches.table import Table
from weisbach.friction.catalogue import Catalogue
from weisbach.notices import Notice, add_warnings
from weisbach.schemas.studies import EvaluationOptions, EvaluationResult, FitResult, RigOptions
from weisbach.studies.evaluation import evaluate
from weisbach.studies.fitting import fit
from weisbach.studies.measurements import reduce_measurements


def read_measurements(table: Table, options: RigOptions) -> PointSet:
    defaults = options.defaults()
    given = read_all(table, defaults)
    for name, value in defaults.items():
        given.columns.setdefault(name, np.full(table.row_count, value))
    return given


def rank(catalogue: Catalogue, given: PointSet, options: EvaluationOptions) -> EvaluationResult:
    measured = reduce_measurements(given.columns, given.faults)
    found = evaluate(catalogue, measured, options.reference, options.out_of_range)
    add_warnings(found, _notices(given))
    return EvaluationResult(**vars(found), errors=given.take_errors(), **given.reading)


def fit_laws(given: PointSet) -> FitResult:
    found = fit(reduce_measurements(given.columns, given.faults))
    add_warnings(found, _notices(given))
    return FitResult(**vars(found), errors=given.take_errors(), **given.reading)


def _notices(given: PointSet) -> list[Notice]:
    return [*given.notices, *next(iter(given.doubts.values()), [])]
