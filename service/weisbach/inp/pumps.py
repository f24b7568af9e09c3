"""Reads [PUMPS], and the efficiencies in [ENERGY].

    id  node  node  (HEAD curve)  (POWER value)  (SPEED value)  (PATTERN pattern)

EPANET 2.2 also takes the three forms of version 1, which have numbers only:

    id  node  node  power
    id  node  node  head  flow
    id  node  node  shut-off head  head  flow  head  flow  (maximum flow)
"""

import math

from weisbach.errors import shown
from weisbach.inp.curves import CurvePoint, down_to_zero_y, from_zero_x, is_sorted
from weisbach.inp.lines import InpLine, is_number
from weisbach.inp.origins import Element
from weisbach.inp.reading import InpReading
from weisbach.inp.settings import HORSEPOWER_W

_KEYWORDS = {"HEAD": "HEAD", "POWE": "POWER", "SPEE": "SPEED", "PATT": "PATTERN"}
_FIRST_PARAMETER = 3
_DEFAULT_EFFICIENCY_PERCENT = 75.0  # EPANET's, as are the next two
_LOWEST_EFFICIENCY_PERCENT = 1.0
_HIGHEST_EFFICIENCY_PERCENT = 100.0
_ALL_BUT_LEVEL = 1 + 1e-7  # a request's curve must fall from each point to the next


def read_pump(line: InpLine, file: InpReading) -> Element:
    pump = file.add_link(line)
    if _has_numbers_only(line):
        _read_old_form(pump, file)
        return pump
    values = _value_positions(line, file)
    if "HEAD" in values:
        _put_curve(pump, file.curves.named(line, values["HEAD"]), file)
        if "POWER" in values:
            file.notes.add(line, "epanet_versions_differ.head_and_power")
    elif "POWER" in values:
        _put_power(pump, line.value(values["POWER"], "power"), file)
    if "SPEED" in values:
        pump.entry["speed"] = line.value(values["SPEED"], "speed")
    return pump


def patterned_speed(line: InpLine, file: InpReading) -> float | None:
    """The speed at time zero, if the pump has a pattern."""
    if _has_numbers_only(line):
        return None
    at = _value_positions(line, file).get("PATTERN")
    return None if at is None else file.patterns.factor(line, at)


def _has_numbers_only(line: InpLine) -> bool:
    return is_number(line.upper(_FIRST_PARAMETER))


def _value_positions(line: InpLine, file: InpReading) -> dict[str, int]:
    """By keyword, the position of its value on the line."""
    positions = {}
    for at in range(_FIRST_PARAMETER, len(line.words), 2):
        keyword = _KEYWORDS.get(line.upper(at)[:4])
        if not line.has(at + 1):
            file.notes.add(line, "ignored_line.last_word")
        elif keyword is None:
            raise line.fault(f"{shown(line.words[at])} is none of {', '.join(_KEYWORDS.values())}.")
        else:
            positions[keyword] = at + 1
    return positions


def _read_old_form(pump: Element, file: InpReading) -> None:
    line = pump.line
    numbers = [line.value(at, "curve") for at in range(_FIRST_PARAMETER, len(line.words))]
    match numbers:
        case [power]:
            _put_power(pump, power, file)
        case [head, flow]:
            _put_curve(pump, [CurvePoint(flow, head, line)], file)
        case [shut_off_head, head, flow, last_head, last_flow, *_]:
            points = [
                CurvePoint(0, shut_off_head, line),
                CurvePoint(flow, head, line),
                CurvePoint(last_flow, last_head, line),
            ]
            _put_curve(pump, points, file)
        case _:
            raise line.fault(
                f"{shown(line.id)} needs HEAD and a curve, or POWER and a value.", code="missing"
            )
    file.notes.add(line, "epanet_versions_differ.numbers_alone")


def _put_power(pump: Element, power: float, file: InpReading) -> None:
    if file.units.is_us:
        watts = power * HORSEPOWER_W
    else:
        watts = power * 1000
        file.notes.add(pump.line, "epanet_pump_power")
    # EPANET's pump gives any fluid the head that it would give water.
    pump.entry["power"] = f"{watts * file.options.specific_gravity:.12g} W"


def _put_curve(pump: Element, given: list[CurvePoint], file: InpReading) -> None:
    """EPANET and a request both fit one point, or three from zero flow, and join any others."""
    if len(given) == 1:
        points = given
    elif _is_fitted(given):
        points = _fitted_down_to_zero_head(given)
    else:
        points = _joined(given)
        if given[0].x > 0:
            pump.put("min_flow", file.units.flow(given[0].x), given[0].line)
    for point in given:
        if point.x < 0 or point.y < 0:
            file.notes.add(point.line, "unusual_line.pump_curve")
    file.put_head_curve(pump, points)


def _is_fitted(points: list[CurvePoint]) -> bool:
    return len(points) == 3 and points[0].x == 0


def _fitted_down_to_zero_head(points: list[CurvePoint]) -> list[CurvePoint]:
    """The same H = a - b Q^c, with a last point of negative head moved along it to zero head."""
    shut, duty, last = points
    near_drop = shut.y - duty.y
    far_drop = shut.y - last.y
    if not (is_sorted(points) and last.y < 0 < duty.y < shut.y and far_drop / near_drop > 1):
        return points
    share = math.log(shut.y / near_drop) / math.log(far_drop / near_drop)
    flow = duty.x * (last.x / duty.x) ** share
    return [shut, duty, CurvePoint(flow, 0, last.line)]


def _joined(given: list[CurvePoint]) -> list[CurvePoint]:
    points = down_to_zero_y(from_zero_x(given))
    first = points[0]
    if first.x > 0:  # EPANET lets the pump give no more than the head of its first point
        points = [CurvePoint(0, first.y * _ALL_BUT_LEVEL, first.line), *points]
    if _is_fitted(points):  # a fourth point on the same lines keeps them straight
        shut, duty, last = points
        middle = CurvePoint((duty.x + last.x) / 2, (duty.y + last.y) / 2, last.line)
        points = [shut, duty, middle, last]
    return points


def read_efficiencies(pumps: list[Element], file: InpReading) -> None:
    """From `GLOBAL EFFICIENCY percent` and `PUMP id EFFICIENCY curve`. Prices have no effect."""
    percent = _DEFAULT_EFFICIENCY_PERCENT
    for line in file.sections["ENERGY"]:
        if not line.says(-2, "EFFI"):
            continue
        if line.says(0, "GLOB"):
            percent = _possible_efficiency(line.value(-1, "efficiency"), line, file)
        elif line.says(0, "PUMP") and line.has(3):
            _read_efficiency_curve(line, file)
    for pump in pumps:
        if "efficiency_curve" not in pump.entry:
            pump.entry["efficiency"] = percent / 100


def _read_efficiency_curve(line: InpLine, file: InpReading) -> None:
    pump = file.links.get(line.words[1])
    if pump is None or pump.line.section != "PUMPS":
        file.notes.add(line, "ignored_line.efficiency_curve")
        return
    points = []
    for flow, percent, origin in from_zero_x(file.curves.named(line, -1)):
        if percent != 0:  # a curve may well start from nothing
            percent = _possible_efficiency(percent, origin, file)
        points.append(({"flow": file.units.flow(flow), "efficiency": percent / 100}, origin))
    pump.put_points("efficiency_curve", points)
    pump.entry["efficiency_falls_with_speed"] = True


def _possible_efficiency(percent: float, line: InpLine, file: InpReading) -> float:
    within = min(max(percent, _LOWEST_EFFICIENCY_PERCENT), _HIGHEST_EFFICIENCY_PERCENT)
    if within != percent:
        file.notes.add(line, "unusual_line.efficiency")
    return within
