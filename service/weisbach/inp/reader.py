"""Reads an EPANET file as the network request that it is at time zero.

A file that EPANET 2.3 solves is read as 2.3 reads it, and one that only 2.2 solves as 2.2 does.
The request is checked afterwards like any other, and `origins.py` traces its faults to lines.
"""

from weisbach.errors import InputError
from weisbach.inp.drawing import read_drawing
from weisbach.inp.lines import read_sections
from weisbach.inp.nodes import read_junction, read_source
from weisbach.inp.origins import Entry, Imported
from weisbach.inp.outflows import read_outflows
from weisbach.inp.pipes import read_pipe
from weisbach.inp.placeholders import settle_placeholders
from weisbach.inp.pumps import read_efficiencies, read_pump
from weisbach.inp.reading import Reading
from weisbach.inp.settings import GRAVITY
from weisbach.inp.statuses import read_statuses
from weisbach.inp.valves import read_valve


def read_inp(data: bytes, encoding: str | None = None) -> Imported:
    sections = read_sections(data, encoding)
    file = Reading(sections)
    fluid = file.units.fluid()

    sources = [read_source(line, file) for line in sections["RESERVOIRS"] + sections["TANKS"]]
    if not sources:
        raise InputError("file", "has no [RESERVOIRS] or [TANKS], so nothing supplies it.")
    junctions = [read_junction(line, file) for line in sections["JUNCTIONS"]]
    pipes = [read_pipe(line, file) for line in sections["PIPES"]]
    pumps = [read_pump(line, file) for line in sections["PUMPS"]]
    valves = [read_valve(line, file) for line in sections["VALVES"]]

    read_outflows(junctions, file)
    controls = read_statuses(pumps, file)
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
    network: Entry = {}
    for name, found in elements.items():
        if found or name == "nodes":  # a request must list its nodes, even if there are none
            network[name] = [element.entry for element in found]
    network["method"] = "epanet"
    network["gravity"] = f"{GRAVITY:.12g} m/s2"
    network["fluid"] = fluid
    return Imported(network, warnings + file.notes.warnings(), elements, placeholders)


def _note_unread_sections(file: Reading) -> None:
    sections = file.sections
    if file.times.duration:
        file.notes.leave_out("the times after zero")
    if sections["RULES"]:
        file.notes.leave_out("rules, which first act after it")
    if sections["QUALITY"] or sections["SOURCES"] or sections["MIXING"]:
        file.notes.leave_out("water quality")
    for line in sections["ROUGHNESS"]:
        file.notes.ignored(line, "[ROUGHNESS] is ignored, as in EPANET. Give it in [PIPES].")
