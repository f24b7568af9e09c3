"""Reads an EPANET file as the network request that it is at time zero.

A file that EPANET 2.3 solves is read as 2.3 reads it, and one that only 2.2 solves as 2.2 does.
The request is checked afterwards like any other, and `origins.py` traces its faults to lines.
"""

from weisbach.inp.drawing import read_drawing
from weisbach.inp.lines import read_sections
from weisbach.inp.nodes import read_junction, read_source
from weisbach.inp.origins import Element, Entry, Imported
from weisbach.inp.outflows import read_outflows
from weisbach.inp.pipes import read_pipe
from weisbach.inp.placeholders import settle_placeholders
from weisbach.inp.pumps import read_efficiencies, read_pump
from weisbach.inp.reading import InpReading
from weisbach.inp.settings import GRAVITY
from weisbach.inp.statuses import read_statuses
from weisbach.inp.valves import read_valve
from weisbach.notices import merged
from weisbach.schemas.faults import LINK_LISTS

# For each section, its list in a request, and valid values for an element whose line is bad.
_STAND_INS: dict[str, tuple[str, Entry]] = {
    "RESERVOIRS": ("sources", {"elevation": "0 m"}),
    "TANKS": ("sources", {"elevation": "0 m"}),
    "JUNCTIONS": ("nodes", {"elevation": "0 m"}),
    "PIPES": ("pipes", {"length": "1 m", "diameter": "1 m", "roughness": "0 mm"}),
    "PUMPS": ("pumps", {"head": "1 m"}),
    "VALVES": ("valves", {"type": "check"}),
}


def read_inp(data: bytes, encoding: str | None = None) -> Imported:
    """Bad lines are kept in `faults`, so that they can be named with the request's own."""
    sections = read_sections(data, encoding)
    file = InpReading(sections)
    fluid = file.units.fluid()

    if not (sections["RESERVOIRS"] or sections["TANKS"]):
        file.faults.add(
            "file", "has no [RESERVOIRS] or [TANKS], so nothing supplies it.", "missing"
        )
        file.faults.raise_if_any()
    sources = file.read_nodes(read_source, "RESERVOIRS", "TANKS")
    junctions = file.read_nodes(read_junction, "JUNCTIONS")
    pipes = file.read_links(read_pipe, "PIPES")
    pumps = file.read_links(read_pump, "PUMPS")
    valves = file.read_links(read_valve, "VALVES")

    read_outflows(junctions, file)
    controls = read_statuses(pumps, file)
    with file.faults.gathering():
        read_efficiencies(pumps, file)
    read_drawing(file)
    placeholders, warnings = settle_placeholders(pipes, controls, file)
    _note_unread_sections(file)

    elements = {
        "sources": sources,
        "nodes": junctions,
        "pipes": pipes,
        "pumps": pumps,
        "valves": valves,
        "controls": controls,
    }
    if faults := tuple(file.faults):
        _add_stand_ins(elements, placeholders, file)
    network: Entry = {}
    for name, found in elements.items():
        if found or name == "nodes":  # a request must list its nodes, even if there are none
            network[name] = [element.entry for element in found]
    if file.sections["EMITTERS"]:  # EPANET's have a coefficient, and no nominal flow
        network["max_flow_deviation_percent"] = None
    network["method"] = "epanet"
    network["gravity"] = f"{GRAVITY:.12g} m/s2"
    network["fluid"] = fluid
    warnings = merged(warnings + file.notes.warnings())
    return Imported(network, warnings, elements, placeholders, faults)


def _add_stand_ins(
    elements: dict[str, list[Element]], placeholders: set[str], file: InpReading
) -> None:
    """So that what names a bad line's element, or is joined by it, does not seem at fault too."""
    for pipe in elements["pipes"]:
        if pipe.name in placeholders:  # whether it is needed depends on the bad lines
            pipe.entry["diameter"] = "1 m"
    for line in file.bad_lines:
        name, values = _STAND_INS[line.section]
        entry = {"id": line.id} | values
        if name in LINK_LISTS:
            if not line.has(2):  # what is joined to what is not known
                file.faults.raise_if_any()
            entry |= {"from": line.words[1], "to": line.words[2]}
        elements[name].append(Element(line.id, line, entry))


def _note_unread_sections(file: InpReading) -> None:
    sections = file.sections
    if file.times.duration:
        file.notes.leave_out("times")
    if sections["RULES"]:
        file.notes.leave_out("rules")
    if sections["QUALITY"] or sections["SOURCES"] or sections["MIXING"]:
        file.notes.leave_out("quality")
    for line in sections["ROUGHNESS"]:
        file.notes.add(line, "ignored_line.roughness")
