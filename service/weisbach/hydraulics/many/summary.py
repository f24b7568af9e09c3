"""The main figures and the warnings of many pipes, as columns."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.equations import baseline
from weisbach.errors import InputError
from weisbach.friction import domain
from weisbach.friction.batch import warnings_by_point
from weisbach.friction.regimes import REGIMES, classify_array
from weisbach.hydraulics import wall
from weisbach.hydraulics.conditions import HIGH_VELOCITY_M_S, area, velocity_warnings
from weisbach.hydraulics.formula_record import HeadLossFormula
from weisbach.hydraulics.formulas import (
    DISAGREES_ABOVE_PERCENT,
    HAZEN_WILLIAMS,
    coefficient_field,
    disagrees,
    out_of_range,
    understates,
)
from weisbach.hydraulics.many.pipes import Group, ManyPipes
from weisbach.hydraulics.pipe import PipeResult
from weisbach.notices import Notice, merged

NUMBERS = (
    "head_loss_m",
    "friction_loss_m",
    "pressure_drop_pa",
    "flow_m3_s",
    "velocity_m_s",
    "diameter_m",
    "reynolds",
    "darcy_friction_factor",
    "roughness_m",
    "hazen_williams_head_loss_m",
)
NAMES = ("regime", "correlation", "size")
_REGIME_NAMES = np.array([regime.value for regime in REGIMES], object)


@dataclass(frozen=True)
class Flag:
    """One warning, on the rows that have it. Wording it costs more than finding it."""

    code: str
    rows: IndexArray
    notices: Callable[[], list[Notice]]


@dataclass
class Summary:
    numbers: dict[str, FloatArray]
    """NaN where there is none."""
    names: dict[str, NDArray[np.object_]]
    flags: list[Flag] = field(default_factory=list)
    errors: dict[int, InputError] = field(default_factory=dict)

    @classmethod
    def blank(cls, count: int) -> "Summary":
        numbers = {name: np.full(count, np.nan) for name in NUMBERS}
        return cls(numbers, {name: np.full(count, None, object) for name in NAMES})

    def put(self, row: int, answer: PipeResult | InputError) -> None:
        if isinstance(answer, InputError):
            self.errors[row] = answer
            return
        other = answer.hazen_williams
        values = vars(answer) | {
            "hazen_williams_head_loss_m": other.head_loss_m if other and other.in_range else None,
            "regime": answer.regime and answer.regime.value,
            "size": answer.size and answer.size.name,
        }
        for name, column in (*self.numbers.items(), *self.names.items()):
            if values[name] is not None:
                column[row] = values[name]
        self.flags += [Flag(n.code, np.array([row]), partial(list, [n])) for n in answer.warnings]

    def warnings(self) -> dict[int, list[Notice]]:
        by_row: dict[int, list[Notice]] = {}
        for flag in self.flags:
            for row, notice in zip(flag.rows.tolist(), flag.notices(), strict=True):
                by_row.setdefault(row, []).append(notice)
        return by_row


def summarise(pipes: ManyPipes, summary: Summary, places: IndexArray) -> None:
    """Puts pipe i in the summary's row `places[i]`."""
    for group in pipes.groups():
        report = _Report(pipes, group)
        good, rows = report.good, places[group.rows]
        for name, values in report.numbers.items():
            summary.numbers[name][rows[good]] = values[good]
        for name, texts in report.names.items():
            summary.names[name][rows[good]] = texts[good]
        for mask, make, columns in report.warnings():
            if (at := np.flatnonzero(mask & good)).size:
                values = [each[at] for each in columns]
                code = make(*(each[0] for each in values)).code
                summary.flags.append(Flag(code, rows[at], partial(_worded, make, values, len(at))))
        for row in group.rows[~good].tolist():
            try:
                summary.put(int(places[row]), pipes.problem(row).solve())
            except InputError as error:
                summary.put(int(places[row]), error)


def _worded(make: Callable[..., Notice], values: list[Any], count: int) -> list[Notice]:
    return list(map(make, *(each.tolist() for each in values))) if values else [make()] * count


_Warning = tuple[BoolArray, Callable[..., Notice], tuple[Any, ...]]


def _fixed(mask: Any, notice: Notice) -> _Warning:
    [worded] = merged([notice])
    return mask, lambda: worded, ()


class _Report:
    """`pipe.head_loss`, for columns. A test holds the two together."""

    @np.errstate(all="ignore")
    def __init__(self, pipes: ManyPipes, group: Group) -> None:
        self.problems, self.group = pipes.problems, group
        given, bore, flow = group.given, group.diameter, group.flow
        velocity, self.moving = flow / area(bore), flow != 0
        reynolds, roughness = np.abs(velocity) * bore / given["viscosity"], group.roughness / bore
        self.good = (reynolds <= domain.MAX_REYNOLDS) & (roughness <= domain.MAX_RELATIVE_ROUGHNESS)
        usable = self.good & self.moving
        self.point = np.where(usable, reynolds, 1e5), np.where(usable, roughness, 0.0)
        self.f_by = {
            formula: formula.friction(coefficient, np.abs(flow), bore, given["gravity"])
            for formula, coefficient in group.coefficients.items()
            if formula is HAZEN_WILLIAMS or not np.isnan(coefficient).all()
        }
        if group.formula:
            self.f, chart = self.f_by[group.formula], baseline(*self.point)
            regimes, used = classify_array(*self.point), np.array(str(group.formula.id), object)
        else:
            self.picks = picks = group.selector.pick_array(*self.point, bore)
            self.f, chart, regimes = picks.f, picks.baseline, picks.regimes
            used = np.array(group.selector.ids, object).take(picks.chosen)
        self.deviation = 100 * (self.f / chart - 1)
        head = velocity * np.abs(velocity) / (2 * given["gravity"])
        minor = group.loss_coefficients(slice(None), bore) * head
        minor += np.sign(flow) * given["fixed_loss"]
        per_f = head * group.length / bore
        friction = np.where(self.moving, self.f * per_f, 0.0)
        by_c = np.where(
            self.moving, self.f_by[HAZEN_WILLIAMS], 0 * group.coefficients[HAZEN_WILLIAMS]
        )
        self.holds = {
            formula: formula.holds(reynolds, roughness, given["viscosity"]) for formula in self.f_by
        }
        self.numbers = {
            "head_loss_m": friction + minor,
            "friction_loss_m": friction / (1 + given["minor_loss_percent"] / 100),
            "pressure_drop_pa": (friction + minor) * (given["density"] * given["gravity"]),
            "flow_m3_s": flow,
            "velocity_m_s": velocity,
            "diameter_m": bore,
            "reynolds": reynolds,
            "darcy_friction_factor": np.where(self.moving, self.f, np.nan),
            "roughness_m": given["roughness"],
            "hazen_williams_head_loss_m": np.where(
                self.holds[HAZEN_WILLIAMS], by_c * per_f + minor, np.nan
            ),
        }
        self.good &= np.isfinite(self.numbers["pressure_drop_pa"]) & ~(
            np.abs(self.deviation) > 1e99
        )
        self.names = {
            "regime": np.where(self.moving, _REGIME_NAMES.take(regimes), None),  # type: ignore[call-overload]
            "correlation": np.where(self.moving, used, None),  # type: ignore[call-overload]
            "size": self._sizes(),
        }

    def _by_kind(self, values: list[Any], dtype: type = bool) -> Any:
        return np.array(values, dtype).take(self.group.kinds)

    def _sizes(self) -> NDArray[np.object_]:
        group = self.group
        names = self._by_kind([p.pipe.size and p.pipe.size.name for p in self.problems], object)
        for kind in np.unique(group.kinds).tolist() if group.like.offered else ():
            for each in reversed(self.problems[kind].offered):
                picked = (group.kinds == kind) & (group.diameter == each.diameter)
                names[picked] = each.size and each.size.name
        return np.asarray(names)

    def warnings(self) -> Iterator[_Warning]:
        """Each as its rows, what words it, and the columns that its words take."""
        group, bore = self.group, self.group.diameter
        if not group.formula:
            for notice, mask in warnings_by_point(
                group.selector, *self.point, self.picks, bore
            ).items():
                if notice is domain.FAR_FROM_BASELINE:
                    yield mask & self.moving, domain.far_from_baseline, (self.deviation,)
                else:
                    yield _fixed(mask & self.moving, notice)
        for kind in np.unique(group.kinds).tolist():
            like = self.problems[kind]
            for notice in (*like.conditions.warnings, *like.pipe.wall.warnings_at_any_bore()):
                yield _fixed(group.kinds == kind, notice)
        bare = self._by_kind([not each.pipe.wall.material for each in self.problems])
        with np.errstate(all="ignore"):
            unusual = bare & wall.is_unusual(group.roughness, bore)
        yield unusual, wall.suspicious_roughness, (group.roughness, bore)
        low, high = wall.USUAL_BORES_M
        yield (bore < low) | (bore > high), wall.suspicious_diameter, (bore,)
        velocity = self.numbers["velocity_m_s"]
        yield np.abs(velocity) > HIGH_VELOCITY_M_S, lambda v: velocity_warnings(v)[0], (velocity,)
        yield from self._formula_warnings()

    def _formula_warnings(self) -> Iterator[_Warning]:
        group = self.group
        for formula in self.f_by:
            coefficients = group.given[coefficient_field(formula)]
            given, governs = ~np.isnan(coefficients), formula is group.formula
            holds = self.holds[formula] & self._suits(formula, given)
            yield _fixed((given | governs) & ~holds, out_of_range(formula))
            if given.any():
                unusual = given & wall.is_unusual_coefficient(formula, coefficients)
                yield unusual, partial(wall.suspicious_coefficient, formula), (coefficients,)
            if governs:
                low = self.moving & (self.deviation < -DISAGREES_ABOVE_PERCENT)
                known = ~np.isnan(group.given["roughness"])
                yield holds & low, partial(understates, formula), (-self.deviation, known)
            elif given.any():
                with np.errstate(all="ignore"):
                    excess = 100 * (self.f_by[formula] / self.f - 1)
                off = given & holds & self.moving & (np.abs(excess) > DISAGREES_ABOVE_PERCENT)
                yield off, partial(disagrees, formula), (coefficients, excess)
        if group.formula and group.selector.is_chosen:
            yield _fixed(self.good, wall.METHOD_NOT_USED)

    def _suits(self, formula: HeadLossFormula, has_coefficient: BoolArray) -> Any:
        """`Wall.suits`, for each row."""
        validity = formula.validity
        if not validity.names_pipes:
            return True
        materials = [each.pipe.wall.material_id for each in self.problems]
        is_its_material = self._by_kind([validity.suits(each, None) for each in materials])
        return (is_its_material | has_coefficient) & validity.suits(None, self.group.diameter)
