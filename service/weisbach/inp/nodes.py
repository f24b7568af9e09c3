"""Reads the sections that define nodes.

[JUNCTIONS]   id  elevation  (demand)  (pattern)
[RESERVOIRS]  id  head  (pattern)
[TANKS]       id  elevation  level  minimum  maximum  diameter  (volume)  (curve)  (overflow)
"""

from weisbach.errors import shown
from weisbach.inp.lines import InpLine
from weisbach.inp.origins import Element
from weisbach.inp.reading import InpReading
from weisbach.inp.settings import FOOT

_FULL_WITHIN_M = 0.0005 * FOOT  # EPANET's tolerance on heads


def read_junction(line: InpLine, file: InpReading) -> Element:
    """Its demand is read with those of [DEMANDS], which replace it."""
    return file.add_node(line, line.value(1, "elevation", default=0.0))


def read_source(line: InpLine, file: InpReading) -> Element:
    if not _has_levels(line):
        return file.add_node(line, line.value(1, "head") * file.patterns.factor(line, 2))
    source = file.add_node(line, line.value(1, "elevation"))
    source.entry["head"] = file.units.length(tank_level(line))
    if is_tank(line):
        _read_limits(source, file)
    else:
        file.notes.add(line, "unusual_line.flat_tank")
    return source


def is_tank(line: InpLine) -> bool:
    """EPANET tells a tank from a reservoir by its line, whichever section that is in."""
    return _has_levels(line) and line.value(5, "diameter") != 0


def tank_level(line: InpLine) -> float:
    return line.value(2, "level")


def _has_levels(line: InpLine) -> bool:
    return line.has(3)


def _read_limits(tank: Element, file: InpReading) -> None:
    line = tank.line
    level = tank_level(line)
    minimum = line.value(3, "minimum level")
    maximum = line.value(4, "maximum level")
    if not minimum <= level <= maximum:
        raise line.fault(f"the level of {shown(line.id)} is outside its minimum and maximum.")
    margin = _FULL_WITHIN_M / file.units.metres_per_length
    can_overflow = line.says(8, "YES")
    if level >= maximum - margin and not can_overflow:
        tank.entry["can_fill"] = False
    if level <= minimum + margin:
        tank.entry["can_drain"] = False
