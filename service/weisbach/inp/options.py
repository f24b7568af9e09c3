"""Reads [OPTIONS]."""

from dataclasses import dataclass, field

from weisbach.errors import shown
from weisbach.inp.lines import InpLine
from weisbach.inp.notes import Notes

# EPANET's name for each flow unit, and ours. The flow unit decides the other units too.
US_FLOW_UNITS = {"CFS": "cfs", "GPM": "gpm", "MGD": "MGD", "IMGD": "igpm", "AFD": "ac-ft/d"}
METRIC_FLOW_UNITS = {
    "LPS": "L/s",
    "SI": "L/s",
    "LPM": "L/min",
    "MLD": "ML/d",
    "CMH": "m3/h",
    "CMD": "m3/d",
    "CMS": "m3/s",
}
_PRESSURE_UNITS = ("PSI", "KPA", "BAR", "METERS", "FEET")
_FORMULAS = ("H-W", "D-W", "C-M")

# These steer EPANET's iterations, its water quality or its reports. BACKFLOW lets an emitter suck
# water in, which ours never do.
_WITHOUT_EFFECT = (
    *("TRIAL", "ACCU", "UNBA", "CHECKFREQ", "MAXCHECK", "DAMPLIMIT", "HEADERROR", "HTOL", "QTOL"),
    *("FLOWCHANGE", "RQTOL", "QUAL", "DIFF", "TOLER", "SEGM", "MAP", "VERI", "HYDR"),
    *("BACK", "PREC"),
)
# Beyond these, the arithmetic on a number could overflow.
_SMALLEST = 1e-12
_LARGEST = 1e12


@dataclass(frozen=True)
class _NumberOption:
    name: str
    """As EPANET writes it, in one word or two."""
    attribute: str
    lowest: float


# By the letters that EPANET knows each by.
_NUMBER_OPTIONS = {
    "VISC": _NumberOption("VISCOSITY", "viscosity", _SMALLEST),
    "SPEC": _NumberOption("SPECIFIC GRAVITY", "specific_gravity", _SMALLEST),
    "DEMA": _NumberOption("DEMAND MULTIPLIER", "demand_multiplier", 0),
    "EMIT": _NumberOption("EMITTER EXPONENT", "emitter_exponent", _SMALLEST),
    "MINI": _NumberOption("MINIMUM PRESSURE", "minimum_pressure", 0),
    "REQ": _NumberOption("REQUIRED PRESSURE", "required_pressure", 0),
    "PRES": _NumberOption("PRESSURE EXPONENT", "pressure_exponent", _SMALLEST),
}


@dataclass
class FileOptions:
    """The defaults are EPANET's."""

    flow_unit: str = "GPM"
    pressure_unit: str | None = None
    formula: str = "H-W"
    default_pattern: str = "1"
    viscosity: float = 1.0
    specific_gravity: float = 1.0
    demand_multiplier: float = 1.0
    emitter_exponent: float = 0.5
    is_pressure_driven: bool = False
    minimum_pressure: float = 0.0
    required_pressure: float = 0.1
    pressure_exponent: float = 0.5
    origins: dict[str, InpLine] = field(default_factory=dict)
    """By attribute, the lines that set the numbers and the demand model."""


def read_options(lines: list[InpLine], notes: Notes) -> FileOptions:
    options = FileOptions()
    for line in lines:
        if line.says(0, *_WITHOUT_EFFECT):
            continue
        if line.says(0, "EMIT") and line.says(1, "BACK"):  # another spelling of BACKFLOW ALLOWED
            continue
        if not line.has(1):
            _note_no_value(line, notes)
        elif line.says(0, "UNIT"):
            options.flow_unit = line.choice(1, US_FLOW_UNITS | METRIC_FLOW_UNITS)
        elif line.says(0, "HEADL"):
            options.formula = line.choice(1, _FORMULAS)
        elif line.says(0, "PRES") and not line.says(1, "EXP"):
            options.pressure_unit = line.choice(1, _PRESSURE_UNITS)
        elif line.says(0, "PATT"):
            options.default_pattern = line.words[1]
        elif line.says(0, "DEMA") and line.says(1, "MODEL") and line.has(2):
            options.is_pressure_driven = line.choice(2, ("DDA", "PDA")) == "PDA"
            options.origins["is_pressure_driven"] = line
        else:
            _read_number(line, options, notes)
    return options


def _read_number(line: InpLine, options: FileOptions, notes: Notes) -> None:
    written = shown(" ".join(line.words))
    option = next((each for key, each in _NUMBER_OPTIONS.items() if line.says(0, key)), None)
    if option is None:
        raise line.fault(f"{written} is no option of EPANET 2.3.")
    name = option.name.split()
    if not line.has(len(name)):
        _note_no_value(line, notes)
        return
    if len(name) == 2 and not line.says(1, name[1][:3]):
        notes.add(line, "unusual_line.option", option=option.name)
    number = line.value(len(name), "value")
    if not option.lowest <= number < _LARGEST:
        raise line.fault(f"{written} is out of range.")
    setattr(options, option.attribute, number)
    options.origins[option.attribute] = line


def _note_no_value(line: InpLine, notes: Notes) -> None:
    notes.add(line, "ignored_line.option")
