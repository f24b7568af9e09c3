"""Sets each link as it stands at time zero.

[STATUS]    link  (last link of a range)  OPEN, CLOSED or a setting
[CONTROLS]  LINK  link  status  IF NODE  node  ABOVE or BELOW  level  (DISABLED)
            LINK  link  status  AT TIME or CLOCKTIME  time  (unit)  (DISABLED)
"""

import re

from weisbach.errors import shown
from weisbach.inp.lines import InpLine
from weisbach.inp.nodes import is_tank, tank_level
from weisbach.inp.origins import Element, Entry
from weisbach.inp.pumps import patterned_speed
from weisbach.inp.reading import InpReading
from weisbach.inp.times import DAY, seconds
from weisbach.inp.valves import setting_of

_LEADING_INTEGER = re.compile(r"[-+]?\d{1,18}", re.ASCII)


def read_statuses(pumps: list[Element], file: InpReading) -> list[Element]:
    """Returns the controls that depend on a junction's pressure, which the solver must apply.

    The order is EPANET's: statuses, then patterns of speed, then the controls that act at once.
    """
    file.faults.of_each(file.sections["STATUS"], lambda line: _read_status(line, file))
    for pump in pumps:
        with file.faults.gathering():
            speed = patterned_speed(pump.line, file)
            if speed is not None:
                _apply({"setting": speed}, pump, pump.line)
    switches = file.faults.of_each(
        file.sections["CONTROLS"], lambda line: _read_control(line, file)
    )
    return [switch for switch in switches if switch]


def _read_status(line: InpLine, file: InpReading) -> None:
    line.word(1, "status")
    is_setting = not line.says(-1, "OPEN", "CLOSED", "ACTIVE")
    if is_setting and line.value(-1, "status") < 0:
        raise line.fault(f"{shown(line.words[-1])} is no status or setting.")
    links = _links_meant(line, is_setting, file)
    if line.says(-1, "ACTIVE"):  # as a valve is unless it is told otherwise
        return
    for link in links:
        change = _change(link, line, -1, file)
        if is_setting and link.line.section == "PIPES":
            file.notes.add(line, "ignored_line.pipe_status")
        else:
            _apply(change, link, line)


def _links_meant(line: InpLine, is_setting: bool, file: InpReading) -> list[Element]:
    """In a range, EPANET compares ids as numbers if both ends start with one, else as text."""
    if not line.has(2):
        return [file.link_named(line, 0)]
    first, last = line.words[:2]
    lowest = _leading_integer(first)
    highest = _leading_integer(last)
    if lowest > 0 and highest > 0:
        ids = [id for id in file.links if lowest <= _leading_integer(id) <= highest]
    else:
        ids = [id for id in file.links if first <= id <= last]
    links = [file.links[id] for id in ids if "check_valve" not in file.links[id].entry]
    if is_setting:
        links = [link for link in links if link.entry.get("type") != "filter"]
    if not links:
        file.notes.add(line, "ignored_line.range")
    return links


def _leading_integer(id: str) -> int:
    found = _LEADING_INTEGER.match(id)
    return int(found[0]) if found else 0


def _change(link: Element, line: InpLine, at: int, file: InpReading) -> Entry:
    """What the word at this position does to the link: a `status` or a `setting`."""
    word = line.word(at, "status")
    if "check_valve" in link.entry:
        raise line.fault(
            f"{shown(link.name)} has a check valve, so its status cannot be set.",
            code="conflicting_fields",
        )
    if line.says(at, "OPEN"):
        return {"status": "open"}
    if line.says(at, "CLOSED"):
        return {"status": "closed"}
    value = line.value(at, "status")
    if link.line.section == "VALVES" and link.entry["type"] != "filter":
        return setting_of(link, value, line, file)
    if link.line.section == "PUMPS" and value >= 0:
        return {"setting": value}
    if link.line.section == "PIPES" and value >= 0:
        return {"status": "open" if value > 0 else "closed"}
    raise line.fault(f"{shown(word)} is no status or setting for {shown(link.name)}.")


def _apply(change: Entry, link: Element, origin: InpLine) -> None:
    link.entry.pop("status", None)
    if change.get("status") == "closed":
        link.put("status", "closed", origin)
    elif link.line.section == "PUMPS":
        link.put("speed", change.get("setting", 1.0), origin)  # OPEN restores the full speed
    elif link.line.section == "VALVES":
        for name, value in change.items():
            link.put(name, value, origin)


def _read_control(line: InpLine, file: InpReading) -> Element | None:
    """Applies it if it acts at once, and returns it if it is a pressure switch."""
    link = file.link_named(line, 1)
    change = _change(link, line, 2, file)
    if line.says(-1, "DISABLED"):
        file.notes.add(line, "epanet_versions_differ.disabled")
        return None
    if line.says(4, "TIME", "CLOCKTIME"):
        if _is_time_zero(line, file):
            _apply(change, link, line)
        else:
            file.notes.leave_out("controls")
        return None
    node = file.node_named(line, 5)
    side = line.choice(6, ("ABOVE", "BELOW")).lower()
    level = line.value(7, "level")
    if node.line.section == "JUNCTIONS":
        entry = {"link": link.name, "node": node.name, side: file.units.pressure(level, line)}
        return Element(link.name, line, entry | change)
    if not is_tank(node.line):
        file.notes.add(line, "unusual_line.reservoir_control")
        _apply(change, link, line)
    elif _is_reached(level, side, tank_level(node.line)):
        _apply(change, link, line)
    return None


def _is_time_zero(line: InpLine, file: InpReading) -> bool:
    if line.says(4, "CLOCKTIME"):
        return seconds(line, 5) % DAY == file.times.clock
    return seconds(line, 5) == 0


def _is_reached(level: float, side: str, actual: float) -> bool:
    if side == "above":
        return actual >= level
    return actual <= level
