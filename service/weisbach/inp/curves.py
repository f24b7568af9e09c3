"""Reads [CURVES], and cuts a curve to the part that a request can hold."""

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from weisbach.errors import Fault, InputError, refusal, shown
from weisbach.inp.lines import InpLine
from weisbach.schemas.faults import FaultList


class CurvePoint(NamedTuple):
    x: float
    y: float
    line: InpLine


class Curves:
    def __init__(self, lines: list[InpLine], faults: FaultList) -> None:
        self._points: dict[str, list[CurvePoint]] = defaultdict(list)
        self._bad: dict[str, tuple[Fault, ...]] = {}
        for line in lines:
            try:
                point = CurvePoint(line.value(1, "x"), line.value(2, "y"), line)
            except InputError as error:
                faults.extend(error.faults)
                self._bad[line.id] = error.faults
            else:
                self._points[line.id].append(point)

    def named(self, line: InpLine, at: int) -> list[CurvePoint]:
        name = line.word(at, "curve")
        if name in self._bad:
            raise refusal(self._bad[name])
        if name not in self._points:
            raise line.fault(f"there is no curve {shown(name)}.", code="unknown_id")
        return self._points[name]


def is_sorted(points: list[CurvePoint]) -> bool:
    return all(before.x < after.x for before, after in pairwise(points))


def from_zero_x(points: list[CurvePoint]) -> list[CurvePoint]:
    """Without the part to the left of x = 0. Points are joined by straight lines."""
    if is_sorted(points):
        for at, (before, after) in enumerate(pairwise(points)):
            if before.x < 0 == after.x:
                return points[at + 1 :]
            if before.x < 0 < after.x:
                y = before.y + (after.y - before.y) * -before.x / (after.x - before.x)
                return [CurvePoint(0, y, before.line), *points[at + 1 :]]
    return points


def down_to_zero_y(points: list[CurvePoint]) -> list[CurvePoint]:
    """Without the part of a falling curve that is below y = 0."""
    if is_sorted(points) and all(before.y > after.y for before, after in pairwise(points)):
        for at, (before, after) in enumerate(pairwise(points)):
            if before.y > 0 >= after.y:
                x = after.x + (after.x - before.x) * after.y / (before.y - after.y)
                return [*points[: at + 1], CurvePoint(x, 0, after.line)]
    return points
