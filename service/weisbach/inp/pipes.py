"""Reads [PIPES].

id  node  node  length  diameter  roughness  (minor loss)  (status)
"""

from weisbach.inp.lines import InpLine, is_number
from weisbach.inp.origins import Element
from weisbach.inp.reading import InpReading
from weisbach.inp.settings import manning_scale
from weisbach.schemas.conduit import MAX_LOSS_COEFFICIENT

# What EPANET 2.3.5 gives a pipe whose line stops short, in the units of the file.
_DEFAULT_LENGTH = {"us": 330.0, "metric": 100.0}
_DEFAULT_BORE = {"us": 10.0, "metric": 254.0}
_DEFAULT_ROUGHNESS = {"H-W": 130.0, "D-W": 0.0005, "C-M": 0.01}

_USUAL_LOSS_COEFFICIENT = 1e6  # no fitting comes near it
_USUAL_LENGTH_M = 1e7  # a quarter of the way round the earth
# A placeholder is sized later, so its n is scaled as that of a small real pipe.
_SMALLEST_BORE_FOR_MANNING_M = 0.01


def read_pipe(line: InpLine, file: InpReading) -> Element:
    pipe = file.add_link(line)
    units = file.units
    length = line.value(3, "length", _DEFAULT_LENGTH[_system(file)])
    if length * units.metres_per_length > _USUAL_LENGTH_M:
        file.notes.add(line, "unusual_line.length")
    pipe.entry["length"] = units.length(length)
    pipe.entry["diameter"] = units.bore(_bore(line, file), line)
    _read_roughness(pipe, file)
    _read_minor_loss_and_status(pipe, file)
    if not line.has(5):
        file.notes.add(
            line,
            "epanet_versions_differ.short_pipe",
            length=units.length(_DEFAULT_LENGTH[_system(file)]),
            bore=units.bore(_DEFAULT_BORE[_system(file)], line),
            roughness=_DEFAULT_ROUGHNESS[file.options.formula],
        )
    return pipe


def bore_m(line: InpLine, file: InpReading) -> float:
    return _bore(line, file) * file.units.metres_per_bore


def roughness_m(line: InpLine, file: InpReading) -> float:
    """0 unless the formula is Darcy-Weisbach."""
    if file.options.formula != "D-W":
        return 0.0
    return _roughness(line, file) * file.units.metres_per_roughness


def _system(file: InpReading) -> str:
    return "us" if file.units.is_us else "metric"


def _bore(line: InpLine, file: InpReading) -> float:
    return line.value(4, "diameter", _DEFAULT_BORE[_system(file)])


def _roughness(line: InpLine, file: InpReading) -> float:
    return line.value(5, "roughness", _DEFAULT_ROUGHNESS[file.options.formula])


def _read_roughness(pipe: Element, file: InpReading) -> None:
    line = pipe.line
    roughness = _roughness(line, file)
    if file.options.formula == "D-W":
        pipe.entry["roughness"] = file.units.roughness(roughness)
    elif file.options.formula == "H-W":
        pipe.entry["hazen_williams_c"] = roughness
    else:
        bore = max(bore_m(line, file), _SMALLEST_BORE_FOR_MANNING_M)
        pipe.entry["manning_n"] = roughness * manning_scale(bore)
        file.notes.add(line, "manning_n_scaled")


def _read_minor_loss_and_status(pipe: Element, file: InpReading) -> None:
    """Either may be given without the other."""
    line = pipe.line
    minor_loss = 0.0
    status_at = 6
    if line.has(7) or is_number(line.upper(6)):
        minor_loss = line.value(6, "minor loss")
        status_at = 7
    if minor_loss:
        taken = file.loss_coefficient(minor_loss, MAX_LOSS_COEFFICIENT, line)
        pipe.entry["minor_loss_coefficient"] = taken
    if minor_loss > _USUAL_LOSS_COEFFICIENT:
        file.notes.add(line, "unusual_line.minor_loss")
    status = "OPEN"
    if line.upper(status_at):
        status = line.choice(status_at, ("OPEN", "CLOSED", "CV"))
    if status == "CV":
        pipe.entry["check_valve"] = True
    elif status == "CLOSED":
        pipe.entry["status"] = "closed"
    if line.has(8) and (minor_loss or status != "OPEN"):
        file.notes.add(line, "epanet_versions_differ.after_status")
