"""Pipes as columns, and the search for each one's flow or bore."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from weisbach.arrays import FloatArray, IndexArray, blocks
from weisbach.errors import InputError
from weisbach.friction.domain import MAX_RELATIVE_ROUGHNESS, MAX_REYNOLDS
from weisbach.hydraulics.conditions import area
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.formulas import OWN_FIELDS, coefficient_field
from weisbach.hydraulics.many.roots import clear_roots
from weisbach.hydraulics.pipe import PipeResult
from weisbach.hydraulics.problem import PipeProblem
from weisbach.hydraulics.sizing import INSIDE, MAX_DIAMETER, MIN_DIAMETER, TYPICAL_F

_OF_PROBLEM = ("diameter", "flow", "velocity", "loss", "max_velocity")
_OF_PIPE: tuple[str, ...] = ("length", "equivalent_length", "minor_loss_coefficient", "fixed_loss")
_OF_PIPE += ("minor_loss_percent", "resistance")
_OF_WALL = ("roughness", "hazen_williams_c", "manning_n", "formula_coefficient")
_COLUMNS = (*_OF_PROBLEM, *_OF_PIPE, *_OF_WALL, "viscosity", "density", "gravity")


class ManyPipes:
    """Pipe i is like `problems[kinds[i]]`, but for the values put in `columns`. All are in SI,
    and NaN where they are not given."""

    def __init__(self, problems: Sequence[PipeProblem], kinds: IndexArray) -> None:
        self.problems, self.kinds = problems, kinds
        table = np.array([_values(each) for each in problems], float).reshape(-1, len(_COLUMNS))
        self.columns = {name: table[:, i].take(kinds) for i, name in enumerate(_COLUMNS)}

    def problem(self, row: int) -> PipeProblem:
        like = self.problems[int(self.kinds[row])]
        own: dict[str, Any] = {
            name: None if math.isnan(value := float(column[row])) else value
            for name, column in self.columns.items()
        }
        wall = replace(like.pipe.wall, **{name: own[name] for name in _OF_WALL})
        pipe = replace(like.pipe, wall=wall, **{name: own[name] for name in _OF_PIPE})
        fluid = Fluid(own["density"], own["viscosity"], own["density"] * own["viscosity"])
        conditions = replace(like.conditions, fluid=fluid)
        return replace(like, conditions=conditions, pipe=pipe, **{n: own[n] for n in _OF_PROBLEM})

    def groups(self) -> Iterator["Group"]:
        """Rows that go through the same steps."""
        keys: dict[Any, int] = {}
        by_kind = [keys.setdefault(_steps(each), len(keys)) for each in self.problems]
        numbers = np.take(by_kind, self.kinds) if by_kind else self.kinds
        for number in range(len(keys)):
            rows = np.flatnonzero(numbers == number)
            for block in blocks(len(rows)):
                yield Group(self, rows[block], self.problems[by_kind.index(number)])


def _values(problem: PipeProblem) -> list[float | None]:
    fluid, pipe = problem.conditions.fluid, problem.pipe
    return [
        *(getattr(problem, name) for name in _OF_PROBLEM),
        *(getattr(pipe, name) for name in _OF_PIPE),
        *(getattr(pipe.wall, name) for name in _OF_WALL),
        *(fluid.kinematic_viscosity_m2_s, fluid.density_kg_m3, problem.conditions.gravity),
    ]


def _steps(problem: PipeProblem) -> tuple[Any, ...]:
    given = tuple(getattr(problem, name) is None for name in _OF_PROBLEM)
    wall = problem.pipe.wall
    return problem.conditions.selector_for(wall).key, wall.formula, given, problem.available


class Group:
    """`diameter` and `flow` are NaN where a pipe has to be solved alone."""

    @np.errstate(all="ignore")
    def __init__(self, pipes: ManyPipes, rows: IndexArray, like: PipeProblem) -> None:
        self.rows, self.like, self.kinds = rows, like, pipes.kinds.take(rows)
        self.given = given = {name: each.take(rows) for name, each in pipes.columns.items()}
        self.selector, self.formula = (
            like.conditions.selector_for(like.pipe.wall),
            like.pipe.wall.governing,
        )
        self.coefficients = {}
        for formula in dict.fromkeys(filter(None, [*OWN_FIELDS, self.formula])):
            usual = np.array(
                [each.pipe.wall.coefficient(formula) for each in pipes.problems], float
            )
            own = given[coefficient_field(formula)]
            self.coefficients[formula] = np.where(np.isnan(own), usual.take(self.kinds), own)
        self.roughness = np.nan_to_num(given["roughness"])
        self.length = given["length"] + given["equivalent_length"]
        self.length *= 1 + given["minor_loss_percent"] / 100
        self.required = np.full(len(rows), np.nan)
        self.diameter, self.flow = given["diameter"], given["flow"]
        if like.diameter is None:
            self.diameter = self.required = self._least_bores()
            if like.offered:
                self.diameter = self._smallest_offered()
        elif like.loss is not None:
            self.flow = np.copysign(self._speeds() * area(self.diameter), given["loss"])
        if like.velocity is not None:
            self.flow = given["velocity"] * area(self.diameter)

    def loss_coefficients(self, rows: Any, bore: FloatArray) -> FloatArray:
        """As `Pipe.loss_coefficient`."""
        given = self.given
        by_kv = given["resistance"][rows] * area(bore) ** 2
        return np.asarray(given["minor_loss_coefficient"][rows] + by_kv)

    def friction(self, rows: Any, bore: FloatArray, speed: FloatArray) -> FloatArray:
        """NaN off the accepted chart."""
        reynolds = speed * bore / self.given["viscosity"][rows]
        roughness = self.roughness[rows] / bore
        on = (reynolds > 0) & (reynolds <= MAX_REYNOLDS) & (roughness <= MAX_RELATIVE_ROUGHNESS)
        if self.formula:
            at = speed * area(bore), bore, self.given["gravity"][rows]
            f = self.formula.friction(self.coefficients[self.formula][rows], *at)
        else:
            f = self.selector.values(
                np.where(on, reynolds, 1e5), np.where(on, roughness, 0.0), bore
            )
        return np.where(on, f, np.nan)

    def _loss(self, rows: Any, bore: FloatArray, speed: FloatArray) -> FloatArray:
        """Without the fixed loss."""
        k = self.friction(rows, bore, speed) * self.length[rows] / bore
        k += self.loss_coefficients(rows, bore)
        return np.asarray(k * speed * speed / (2 * self.given["gravity"][rows]))

    @property
    def _spare(self) -> FloatArray:
        return np.asarray(np.abs(self.given["loss"]) - self.given["fixed_loss"])

    def _speeds(self) -> FloatArray:
        spare, bore = self._spare, self.diameter
        drive = self.given["gravity"] * spare / self.length
        laminar = drive * bore**2 / (32 * self.given["viscosity"])
        start = np.log(np.minimum(laminar, np.sqrt(2 * drive * bore / TYPICAL_F)))

        def excess(rows: IndexArray, x: FloatArray) -> FloatArray:
            return np.log(self._loss(rows, bore[rows], np.exp(x)) / spare[rows])

        return np.exp(clear_roots(excess, start, 1.8))

    def _least_bores(self) -> FloatArray:
        given, by_flow = self.given, self.like.flow is not None
        motion = given["flow" if by_flow else "velocity"]
        bores = np.sqrt(4 * np.abs(motion) / (np.pi * given["max_velocity"]))
        if self.like.loss is not None:
            by_loss = self._bores_for_loss(np.abs(motion), by_flow)
            bores = np.where(
                motion * given["loss"] > 0, np.maximum(by_loss, np.nan_to_num(bores)), 0
            )
        return np.where((bores > 2 * MIN_DIAMETER) & (bores < MAX_DIAMETER / 2), bores, np.nan)

    def _bores_for_loss(self, motion: FloatArray, by_flow: bool) -> FloatArray:
        spare = self._spare
        turbulent = TYPICAL_F * motion**2 * self.length / (2 * self.given["gravity"] * spare)
        guess = (16 / np.pi**2 * turbulent) ** 0.2 if by_flow else turbulent

        def excess(rows: IndexArray, x: FloatArray) -> FloatArray:
            bore = np.exp(-x)
            speed = motion[rows] / area(bore) if by_flow else motion[rows]
            return np.log(self._loss(rows, bore, speed) / spare[rows])

        return np.exp(-clear_roots(excess, -np.log(guess), 4.8 if by_flow else 1.2))

    def _smallest_offered(self) -> FloatArray:
        picked, spare = np.full(len(self.rows), np.nan), self._spare
        rows = np.flatnonzero(~np.isnan(self.required))
        for diameter in self.like.available:
            bore = np.full(len(rows), diameter)
            speed = np.abs(self.flow[rows]) / area(diameter)
            tried = ~(speed * INSIDE > self.given["max_velocity"][rows])
            tried &= self.roughness[rows] <= MAX_RELATIVE_ROUGHNESS * diameter
            loss = self._loss(rows, bore, speed)
            fits = tried & ~(loss * INSIDE > spare[rows])
            picked[rows[fits & ~np.isnan(loss)]] = diameter
            rows = rows[~fits]
        return picked


def solve_each(problems: Sequence[PipeProblem]) -> list[PipeResult | InputError]:
    """Whole answers. Only the searches are shared, since they are most of the work."""
    found: dict[int, tuple[float, float, float | None]] = {}
    sought = [at for at, each in enumerate(problems) if each.loss is not None]
    for group in ManyPipes([problems[at] for at in sought], np.arange(len(sought))).groups():
        columns = group.rows, group.diameter, group.flow, group.required
        for row, bore, flow, required in zip(*(each.tolist() for each in columns), strict=True):
            if not math.isnan(bore + flow):
                found[sought[row]] = bore, flow, None if math.isnan(required) else required
    answers: list[PipeResult | InputError] = []
    for at, problem in enumerate(problems):
        try:
            answers.append(problem.answer(*found[at]) if at in found else problem.solve())
        except InputError as error:
            answers.append(error)
    return answers
