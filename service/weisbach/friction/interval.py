"""How sure an answer is, as callers see it. The package `uncertainty` works it out."""

from dataclasses import dataclass

from weisbach.result import Result


@dataclass
class Contribution:
    """One input that is not known exactly, and what it does to the first of the intervals."""

    input: str
    """`scatter`, `diameter`, `roughness`, `temperature`, `emitter_barb` or `minor_losses`."""
    range: tuple[float, float]
    """The range that was used. If it differs between pipes, this is the range for the pipe with the
    largest loss."""
    unit: str
    """The unit of the range: `m`, `degC`, `K` for a loss coefficient, or `factor` for a multiple of
    the value used."""
    assumed: bool
    """False if the request gave the range."""
    share_percent: float
    """This input's share of the variance. The shares add up to 100."""
    effect: tuple[float, float]
    """How far the 95 % interval from this input alone reaches below and above its middle, in the
    unit of the first interval."""


@dataclass
class Uncertainty(Result):
    """The intervals that contain a real system's figures at least 95 times in 100, for the ranges
    used."""

    intervals: dict[str, tuple[float, float]]
    """The lowest and highest value of each figure, by its name in the answer. The figure that was
    asked for comes first. An interval is widened if necessary to include the answer's own
    figure."""
    contributions: list[Contribution]
    """The contribution of each input, with the largest first."""
