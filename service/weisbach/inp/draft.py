"""The text of an EPANET file, put together from SI values."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from textwrap import wrap
from typing import Any

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.hydraulics.conditions import Conditions, area
from weisbach.hydraulics.formulas import HAZEN_WILLIAMS, LossFormula
from weisbach.hydraulics.laterals.emitter import COMPENSATING_EXPONENT, KNEE_HEAD, Emitter
from weisbach.hydraulics.law import LossLaw
from weisbach.inp.settings import FOOT, GRAVITY, PSI_PER_FOOT, WATER_VISCOSITY, manning_scale
from weisbach.notation.units import FLOW
from weisbach.notices import Notice, merged, notice
from weisbach.result import Result

_HEADINGS = {
    "JUNCTIONS": "ID Elevation Demand",
    "RESERVOIRS": "ID Head",
    "TANKS": "ID Elevation Level MinLevel MaxLevel Diameter MinVolume",
    "PIPES": "ID Node1 Node2 Length Diameter Roughness MinorLoss Status",
    "PUMPS": "ID Node1 Node2 Parameters",
    "VALVES": "ID Node1 Node2 Diameter Type Setting MinorLoss",
    "EMITTERS": "Junction Coefficient",
    "CURVES": "ID X Y",
    **dict.fromkeys(("STATUS", "CONTROLS", "ENERGY", "OPTIONS"), ""),
    "TAGS": "",
    "COORDINATES": "Node X Y",
    "VERTICES": "Link X Y",
}
_FORMULAS = {"darcy_weisbach": "D-W", "hazen_williams": "H-W", "manning": "C-M"}
_LONGEST_ID = 31
_LONGEST_TAG = 255
_SHORTEST_PIPE_M = 1e-3


@dataclass
class InpFile(Result):
    """An EPANET input file."""

    text: str
    warnings: list[Notice]
    """What EPANET cannot express. The file opens with them, as comments."""


class Ids:
    """Names that EPANET takes, each given out once."""

    def __init__(self, given: list[str]) -> None:
        self._taken: set[str] = set()
        self._beginnings: set[str] = set()
        """Of each name that is taken, up to and including each of its dots."""
        # The last number that was put behind each stem. All below it are taken, and stay so.
        self._name_numbers: dict[str, int] = defaultdict(int)
        self._prefix_numbers: dict[str, int] = defaultdict(int)
        for each in given:
            if each == _legal(each):
                self._take(each)
        self.own = [each if each == _legal(each) else self.new(each) for each in given]
        self.renamed = [(old, new) for old, new in zip(given, self.own, strict=True) if old != new]

    def new(self, wanted: str) -> str:
        name = _legal(wanted)
        while name in self._taken:
            stem = _legal(wanted, _LONGEST_ID - 8)
            self._name_numbers[stem] += 1
            name = f"{stem}~{self._name_numbers[stem]}"
        self._take(name)
        return name

    def prefix(self, wanted: str, others: "Ids") -> str:
        """One that no name starts with, and that leaves room for a lateral and an emitter."""
        found = _legal(wanted, 11) + "."
        while found in self._beginnings or found in others._beginnings:
            stem = _legal(wanted, 8)
            self._prefix_numbers[stem] += 1
            found = f"{stem}~{self._prefix_numbers[stem]}."
        self._take(found)
        return found

    def _take(self, name: str) -> None:
        self._taken.add(name)
        if "." in name:
            self._beginnings.update(name[: at + 1] for at, each in enumerate(name) if each == ".")


def _legal(name: str, most: int = _LONGEST_ID) -> str:
    plain = "".join("_" if each in ' ;"[' else each for each in name)
    return plain.encode()[:most].decode(errors="ignore")


class Draft:
    def __init__(
        self, laws: Sequence[LossLaw], emitters: Iterable[tuple[Emitter, int]], is_us: bool
    ) -> None:
        self.is_us, self.notices = is_us, dict[Notice, None]()
        self.length, self.bore = (FOOT, FOOT / 12) if is_us else (1.0, 1e-3)
        self.flow = FLOW.factors["gpm" if is_us else "L/s"]
        self.pressure = FOOT / PSI_PER_FOOT if is_us else 1.0
        self._sections: dict[str, list[str]] = defaultdict(list)
        self._formulas = {
            law.conduits[k].wall.formula for law in laws for k in np.unique(law.kinds)
        }
        self._methods = {selector.method for law in laws for selector in law.selectors}
        self.formula = next(iter(self._formulas), LossFormula.DARCY_WEISBACH)
        # EPANET has three formulas, and takes one for all pipes. Any other case is written with the
        # C that matches each pipe's loss.
        self._is_matched = len(self._formulas) > 1 or self.formula not in _FORMULAS
        if self._is_matched:
            self.formula = LossFormula.HAZEN_WILLIAMS
            self.matched("formula")
        counts: dict[float, int] = defaultdict(int)
        for emitter, count in emitters:
            if emitter.exponent > COMPENSATING_EXPONENT:
                counts[emitter.exponent] += count
        self.exponent = max((each for each in counts if counts[each]), key=counts.get, default=0.5)  # type: ignore[arg-type]

    def warn(self, key: str, **figures: Any) -> None:
        self.notices[notice(key, **figures)] = None

    def matched(self, case: str) -> None:
        self.warn(f"matched_for_epanet.{case}")

    def add(self, section: str, *words: str | float) -> None:
        line = " ".join(each if isinstance(each, str) else f"{each:.10g}" for each in words)
        self._sections[section].append(line + "\n")

    def add_columns(self, section: str, *columns: Any) -> None:
        """Lists of text, and arrays of numbers."""
        form = " ".join("%s" if isinstance(each, list) else "%.10g" for each in columns) + "\n"
        rows = zip(*(c if isinstance(c, list) else c.tolist() for c in columns), strict=True)
        self._sections[section].append("".join(map(form.__mod__, rows)))

    def add_curve(self, name: str, points: Iterable[tuple[float, float]], unit: float = 0) -> None:
        for flow, value in points:
            self.add("CURVES", name, flow / self.flow, value / (unit or self.length))

    def add_tag(self, kind: str, name: str, tag: str) -> None:
        """`kind` is NODE or LINK. A tag with spaces is quoted."""
        plain = "".join(each if each.isprintable() and each not in ';"' else "_" for each in tag)
        plain = plain.encode()[:_LONGEST_TAG].decode(errors="ignore")
        if plain != tag:
            self.warn("renamed_for_epanet.tags")
        if plain:
            self.add("TAGS", kind, name, f'"{plain}"' if " " in plain else plain)

    def add_junctions(
        self, names: list[str], elevations: FloatArray, demands: FloatArray, places: FloatArray
    ) -> None:
        self.add_columns("JUNCTIONS", names, elevations / self.length, demands / self.flow)
        self.add_columns("COORDINATES", names, *places.T)

    def add_emitters(
        self, names: list[str], emitter: Emitter, heads: FloatArray, flows: FloatArray
    ) -> FloatArray:
        """Returns the part of their flows that has to be written as demands."""
        if emitter.exponent <= COMPENSATING_EXPONENT:
            self.matched("compensating")
            return flows
        wet: BoolArray = heads > -KNEE_HEAD
        if not wet.all():
            self.warn("left_out_for_epanet.dry")
        heads = np.where(heads > KNEE_HEAD, heads, emitter.head)
        flows = emitter.discharge(heads)[0]
        if emitter.exponent != self.exponent or (heads < emitter.min_head).any():
            self.matched("exponent")
        coefficients = flows[wet] / self.flow / (heads[wet] / self.pressure) ** self.exponent
        self.add_columns("EMITTERS", [names[at] for at in np.flatnonzero(wet)], coefficients)
        return np.zeros(len(flows))

    def pipe_columns(self, law: LossLaw, flows: FloatArray) -> list[FloatArray]:
        """Lengths, bores, roughnesses and K, in the file's units."""
        if self._is_matched:
            flows = np.where(law.reynolds(flows) > 100, np.abs(flows), law.areas)
            f = law.friction(law.friction_reynolds(flows))
            walls = HAZEN_WILLIAMS.matching(f, flows, law.diameters, law.conditions.gravity)
        else:
            own = [self._wall(each.wall, each.diameter) for each in law.conduits]
            walls = np.array(own, float)[law.kinds]
        lengths = np.maximum(law.lengths, _SHORTEST_PIPE_M) / self.length
        return [lengths, law.diameters / self.bore, walls, law.minor + np.zeros(len(walls))]

    def _wall(self, wall: Any, bore: float) -> float:
        if not wall.governing:  # EPANET refuses a roughness of 0
            return float(max(wall.roughness, 1e-12) * 1e3 / self.length)
        scale = manning_scale(bore) if wall.formula is LossFormula.MANNING else 1.0
        return float(wall.coefficient(wall.governing) / scale)

    def add_stub(
        self, ends: tuple[str, str, str], flow: float, status: str, bore: float = 0, k: float = 0
    ) -> None:
        """A pipe too short to lose anything by friction."""
        bore = bore or max((abs(flow) / area(1.0)) ** 0.5, 0.02)
        wall = {"D-W": 0.0015, "H-W": 150, "C-M": 0.009}[_FORMULAS[self.formula]]
        self.add("PIPES", *ends, 0.01 / self.length, bore / self.bore, wall, k, status)

    def finished(self, title: str, conditions: Conditions) -> InpFile:
        others = sorted(self._methods - {"epanet"})
        if others and not self._is_matched:
            self.warn("epanet_differs.friction", method=", ".join(others))
        if abs(conditions.gravity / GRAVITY - 1) > 0.004:
            self.warn("epanet_differs.gravity")
        viscosity = conditions.fluid.kinematic_viscosity_m2_s / WATER_VISCOSITY
        self.add("OPTIONS", "UNITS", "GPM" if self.is_us else "LPS")
        self.add("OPTIONS", "HEADLOSS", _FORMULAS[self.formula])
        self.add("OPTIONS", "VISCOSITY", max(viscosity, 1.001e-3))
        self.add("OPTIONS", "EMITTER EXPONENT", self.exponent)
        self.add("OPTIONS", "TRIALS 500\nMAXCHECK 100\nACCURACY 0.00001")
        parts = [f"; {line}\n" for each in self.notices for line in wrap(each.message, 98)]
        parts.append(f"[TITLE]\n{title}\n")
        for name, heading in _HEADINGS.items():
            if any(self._sections[name]):
                parts.append(f"\n[{name}]\n")
                if heading:
                    parts.append(f";{heading}\n")
                parts += self._sections[name]
        return InpFile("".join([*parts, "\n[END]\n"]), merged(self.notices))
