"""What an EPANET file's options, times, patterns and curves say about time zero."""

from collections import defaultdict

from weisbach.errors import shown
from weisbach.inp.lines import InpLine

FOOT = 0.3048
GRAVITY = 32.2 * FOOT
WATER_VISCOSITY = 1.1e-5 * FOOT**2
WATER_WEIGHT = 745.7 / (8.814 * FOOT**4)  # N/m3, as its constant for a pump's power has it
PSI_PER_FOOT = 0.4333

_US_FLOWS = {"CFS": "cfs", "GPM": "gpm", "MGD": "MGD", "IMGD": "igpm", "AFD": "ac-ft/d"}
_SI_FLOWS = {"LPS": "L/s", "SI": "L/s", "LPM": "L/min", "MLD": "ML/d"}
_SI_FLOWS |= {"CMH": "m3/h", "CMD": "m3/d", "CMS": "m3/s"}
_PER_PSI = {"PSI": 1.0, "KPA": 6.895, "BAR": 0.068948}
# They steer its iterations, its water quality or its reports.
_IDLE_OPTIONS = (
    *("TRIAL", "ACCU", "UNBA", "CHECKFREQ", "MAXCHECK", "DAMPLIMIT", "HEADERROR", "HTOL", "QTOL"),
    *("FLOWCHANGE", "RQTOL", "QUAL", "DIFF", "TOLER", "SEGM", "MAP", "VERI", "HYDR"),
    *("BACK", "PREC"),
)


def manning_scale(diameter: float) -> float:
    """Our n over EPANET's, which rounds 1.486 to 1.49, and 4/3 to 1.333."""
    return float(FOOT ** (-1 / 3) / 1.49 * (diameter / FOOT / 4) ** ((4 / 3 - 1.333) / 2))


class FileSettings:
    def __init__(self, sections: dict[str, list[InpLine]]) -> None:
        self.flows, self.formula, self.pressure_unit, self.default_pattern = "GPM", "H-W", "", "1"
        self.numbers = {"VISC": 1.0, "SPEC": 1.0, "MULT": 1.0, "EMIT": 0.5}
        self.numbers |= {"MINI": 0.0, "REQ": 0.1, "EXP": 0.5}
        self.pressure_driven: InpLine | None = None
        for line in sections["OPTIONS"]:
            self._read_option(line)
        self.is_us = self.flows in _US_FLOWS
        self.flow_unit = (_US_FLOWS | _SI_FLOWS)[self.flows]
        self.length_unit, self.bore_unit = ("ft", "in") if self.is_us else ("m", "mm")
        self.clock, self.duration, start, step = 0, 0, 0, 3600
        for line in sections["TIMES"]:
            first, second = line.upper(0)[:4], line.upper(1)[:4]
            if (first, second) == ("PATT", "STAR"):
                start = line.seconds(2)
            elif (first, second) == ("PATT", "TIME"):
                step = line.seconds(2) or 3600
            elif first == "STAR":
                self.clock = line.seconds(2) % 86400
            elif first == "DURA":
                self.duration = line.seconds(1)
        self._period = start // step
        self._patterns: dict[str, list[float]] = defaultdict(list)
        for line in sections["PATTERNS"]:
            self._patterns[line.words[0]] += [
                line.value(at, "factor") for at in range(1, len(line.words))
            ]
        self._curves: dict[str, list[tuple[float, float]]] = defaultdict(list)
        for line in sections["CURVES"]:
            self._curves[line.words[0]].append((line.value(1, "x"), line.value(2, "y")))

    def _read_option(self, line: InpLine) -> None:
        name, value = line.upper(0), line.upper(1)
        if not value or name.startswith(_IDLE_OPTIONS) or value.startswith("BACK"):
            return
        if name.startswith("UNIT"):
            self.flows = _one_of(line, 1, [*_US_FLOWS, *_SI_FLOWS])
        elif name.startswith("HEADL"):
            self.formula = _one_of(line, 1, ["H-W", "D-W", "C-M"])
        elif name.startswith("PRES") and not value.startswith("EXP"):
            self.pressure_unit = _one_of(line, 1, [*_PER_PSI, "METERS", "FEET"])
        elif name.startswith("PATT"):
            self.default_pattern = line.words[1]
        elif name.startswith("DEMA") and value.startswith("MODEL"):
            self.pressure_driven = line if _one_of(line, 2, ["DDA", "PDA"]) == "PDA" else None
        else:
            word = value if name.startswith(("DEMA", "PRES")) else name
            if not (key := next((each for each in self.numbers if word.startswith(each)), None)):
                raise line.fault(f"{shown(' '.join(line.words))} is no option of EPANET 2.3.")
            self.numbers[key] = number = line.value(1 if key == "VISC" else 2, "value")
            if not (0 if key in ("MINI", "REQ", "MULT") else 1e-12) <= number < 1e12:
                raise line.fault(f"{shown(' '.join(line.words))} is out of range.")

    @property
    def viscosity(self) -> float:
        """A small figure is the viscosity itself, and any other is relative to water's."""
        given = self.numbers["VISC"]
        return given * (WATER_VISCOSITY if given > 1e-3 else FOOT**2 if self.is_us else 1.0)

    def flow(self, value: float) -> str:
        return f"{value * (1e6 / 1440 if self.flows == 'IMGD' else 1):.12g} {self.flow_unit}"

    def length(self, value: float) -> str:
        return f"{value:.12g} {self.length_unit}"

    def pressure(self, value: float, unit: str = "") -> str:
        """As a head, by EPANET's own factors."""
        unit = unit or self.pressure_unit or ("PSI" if self.is_us else "METERS")
        if unit in _PER_PSI:
            value /= _PER_PSI[unit] * PSI_PER_FOOT * self.numbers["SPEC"]
        return f"{value:.12g} {'m' if unit == 'METERS' else 'ft'}"

    def factor(self, line: InpLine, at: int, or_default: bool = False) -> float:
        """That of the pattern named at this place, at time zero."""
        if at < len(line.words) and line.words[at] not in self._patterns:
            raise line.fault(f"there is no pattern {shown(line.words[at])}.")
        name = (
            line.words[at] if at < len(line.words) else self.default_pattern if or_default else ""
        )
        factors = self._patterns.get(name)
        return factors[self._period % len(factors)] if factors else 1.0

    def curve(self, line: InpLine, at: int) -> list[tuple[float, float]]:
        if (name := line.word(at, "curve")) not in self._curves:
            raise line.fault(f"there is no curve {shown(name)}.")
        return self._curves[name]


def _one_of(line: InpLine, at: int, choices: list[str]) -> str:
    if not (found := next((each for each in choices if line.upper(at).startswith(each)), None)):
        raise line.fault(f"{shown(line.upper(at))} is none of {', '.join(choices)}.")
    return found
