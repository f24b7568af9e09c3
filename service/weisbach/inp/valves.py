"""Reads [VALVES].

id  node  node  diameter  type  setting  (minor loss)  (curve of a PCV)

The setting of a general-purpose valve (GPV) is the name of its curve of head loss.
"""

import numpy as np

from weisbach.inp.curves import CurvePoint, from_zero_x
from weisbach.inp.lines import InpLine, is_number
from weisbach.inp.origins import Element, Entry
from weisbach.inp.reading import InpReading

_TYPES = {
    "PRV": "reducing",
    "PSV": "sustaining",
    "PBV": "breaker",
    "FCV": "flow_control",
    "TCV": "throttle",
    "PCV": "throttle",
    "GPV": "filter",
}
# The most that a request takes.
_HIGHEST_OPEN_K = 1e9
_HIGHEST_THROTTLE_K = 1e12


def read_valve(line: InpLine, file: InpReading) -> Element:
    valve = file.add_link(line)
    kind = _kind(line)
    valve.entry["type"] = _TYPES[kind]
    valve.entry["diameter"] = file.units.bore(line.value(3, "diameter"), line)
    if kind == "GPV":
        _read_loss_curve(valve, file)
        return valve
    if minor_loss := _minor_loss(line):
        taken = file.loss_coefficient(minor_loss, _HIGHEST_OPEN_K, line)
        valve.entry["minor_loss_coefficient"] = taken
    if kind == "PBV":
        valve.entry["fixed_direction"] = True
    if not line.has(5):
        file.notes.add(line, "epanet_versions_differ.no_setting")
    valve.entry["setting"] = 0  # for a PCV that is closed, and so gets none below
    valve.entry |= setting_of(valve, line.value(5, "setting", default=0.0), line, file)
    return valve


def setting_of(valve: Element, value: float, line: InpLine, file: InpReading) -> Entry:
    """The fields of a request that set the valve to the value which `line` gives."""
    kind = _kind(valve.line)
    if kind == "FCV":
        return {"setting": file.units.flow(value)}
    if kind == "PCV":
        return _at_opening(valve.line, value, file)
    if kind == "TCV":
        if value < 0:
            file.notes.add(line, "unusual_line.negative_k")
        return {"setting": file.loss_coefficient(max(value, 0.0), _HIGHEST_THROTTLE_K, line)}
    return {"setting": file.units.pressure(value, line)}


def _kind(line: InpLine) -> str:
    line.word(4, "type")
    return line.choice(4, _TYPES)


def _minor_loss(line: InpLine) -> float:
    return line.value(6, "minor loss", default=0.0)


def _read_loss_curve(valve: Element, file: InpReading) -> None:
    line = valve.line
    points = from_zero_x(file.curves.named(line, 5))
    if len(points) == 1:  # a request would take the loss as the square of the flow
        file.notes.add(line, "unusual_line.one_point")
        points = [CurvePoint(0, 0, points[0].line), *points]
    if is_number(line.upper(6)) and _minor_loss(line):
        file.notes.add(line, "ignored_line.gpv_minor_loss")
    file.put_head_curve(valve, points)


def _at_opening(valve: InpLine, percent_open: float, file: InpReading) -> Entry:
    """A positional valve (PCV) is a throttle of K = K when open / (share of its full flow)^2."""
    percent_flow = _percent_flow(valve, percent_open, file)
    if percent_flow <= 0:
        return {"status": "closed"}
    share = min(percent_flow / 100, 1.0)
    if _minor_loss(valve) >= _HIGHEST_THROTTLE_K * share**2:
        return {"setting": _HIGHEST_THROTTLE_K}
    return {"setting": _minor_loss(valve) / share / share}


def _percent_flow(valve: InpLine, percent_open: float, file: InpReading) -> float:
    """The curve is joined to the points (0, 0) and (100, 100), and without one that is all."""
    points = file.curves.named(valve, 7) if valve.has(7) else []
    if percent_open >= 100:
        return 100.0
    openings = [0.0, *(point.x for point in points)]
    flows = [0.0, *(point.y for point in points)]
    if points and percent_open > points[-1].x:
        file.notes.add(valve, "unusual_line.beyond_curve")
    if openings[-1] < 100:
        openings.append(100.0)
        flows.append(100.0)
    return float(np.interp(percent_open, openings, flows))
