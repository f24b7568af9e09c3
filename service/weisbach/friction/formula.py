"""Calls a correlation's function so that whatever goes wrong in it stays there.

Callers silence NumPy with `np.errstate`, once, around all their calls.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from weisbach.arrays import FloatArray, blocks

PLUGIN_ERRORS = (Exception, SystemExit)


class NoValueError(Exception):
    """A correlation has no finite positive f at a point; the message says why."""


class BadReturnError(Exception):
    """A function returned something other than one real number for each point."""


class WrongShapeError(BadReturnError):
    """A function returned an array, but not of its input's shape."""


def describe(error: BaseException) -> str:
    if isinstance(error, BadReturnError):
        return str(error)
    try:
        text = str(error)[:400]
    except Exception:
        text = ""
    return f"raised {type(error).__name__}: {text}".encode(errors="replace").decode().rstrip(": ")


@dataclass(frozen=True)
class Formula:
    function: Callable[[Any, Any], Any]
    takes_arrays: bool = True
    takes_scalars: bool = True

    def at(self, reynolds: float, roughness: float) -> float:
        try:
            f = self._call_point(reynolds, roughness)
        except PLUGIN_ERRORS as error:
            raise NoValueError(describe(error)) from error
        if not 0.0 < f < math.inf:
            raise NoValueError("gave no finite positive value")
        return f

    def over(self, reynolds: FloatArray, roughness: FloatArray) -> FloatArray:
        """f at each point of two flat arrays, and NaN where there is none."""
        f = np.empty(len(reynolds))
        for block in blocks(len(f)):
            f[block] = self._over_block(reynolds[block], roughness[block])
        return f

    def call_scalars(self, reynolds: float, roughness: float) -> float:
        # NumPy scalars overflow to inf as arrays do, where Python's floats would raise.
        f = self.function(np.float64(reynolds), np.float64(roughness))
        return float(f if isinstance(f, float) else _as_floats(f, ()))

    def call_arrays(self, reynolds: FloatArray, roughness: FloatArray) -> FloatArray:
        reynolds, roughness = reynolds.copy(), roughness.copy()
        reynolds.setflags(write=False)
        roughness.setflags(write=False)
        return _as_floats(self.function(reynolds, roughness), reynolds.shape)

    def _call_point(self, reynolds: float, roughness: float) -> float:
        if self.takes_scalars:
            try:
                return self.call_scalars(reynolds, roughness)
            except PLUGIN_ERRORS:
                if not self.takes_arrays:
                    raise
        return float(self.call_arrays(np.array([reynolds]), np.array([roughness]))[0])

    def _over_block(self, reynolds: FloatArray, roughness: FloatArray) -> FloatArray:
        if self.takes_arrays:
            try:
                f = self.call_arrays(reynolds, roughness)
            except PLUGIN_ERRORS:
                pass  # go point by point, so that one bad point costs its neighbours nothing
            else:
                if f.min() > 0 and f.max() < math.inf:
                    return f
                return np.where((f > 0) & (f < math.inf), f, math.nan)
        return np.fromiter(map(self._at_or_nan, reynolds.tolist(), roughness.tolist()), float)

    def _at_or_nan(self, reynolds: float, roughness: float) -> float:
        try:
            return self.at(reynolds, roughness)
        except NoValueError:
            return math.nan


def _as_floats(returned: Any, shape: tuple[int, ...]) -> FloatArray:
    if type(returned) is not np.ndarray and np.ma.isMaskedArray(returned):
        returned = np.ma.filled(returned.astype(float), math.nan)
    values = np.asarray(returned)
    if values.dtype.kind not in "fiu":
        kind = "None" if returned is None else f"{values.dtype.name} values"
        raise BadReturnError(f"returned {kind}, not real numbers")
    if values.shape != shape:
        error = WrongShapeError if values.ndim else BadReturnError
        raise error(f"returned shape {values.shape} for input of shape {shape}")
    return values.astype(np.float64, copy=False)
