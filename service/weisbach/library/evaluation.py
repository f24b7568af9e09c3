"""Ranking on one's own data, from Python."""

from numpy.typing import ArrayLike

from weisbach.friction.evaluation import OutOfRange
from weisbach.library.catalogue import current_catalogue
from weisbach.library.friction import flat_columns
from weisbach.schemas.batches import EvaluationOptions, EvaluationResult
from weisbach.tables.points import PointSet, rank


def evaluate(
    reynolds: ArrayLike,
    relative_roughness: ArrayLike,
    darcy_friction_factor: ArrayLike | None = None,
    *,
    reference: str | None = None,
    out_of_range: OutOfRange = "include",
) -> EvaluationResult:
    """Rank every correlation against measured f, or else against a reference."""
    options = EvaluationOptions.parse({"reference": reference, "out_of_range": out_of_range})
    given = {"reynolds": reynolds, "relative_roughness": relative_roughness}
    if darcy_friction_factor is not None:
        given["darcy_friction_factor"] = darcy_friction_factor
    return rank(current_catalogue(), PointSet(flat_columns(**given)[1], {}), options)
