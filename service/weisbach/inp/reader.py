"""Reads an EPANET file as the network request that it is at time zero."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from weisbach.errors import Fault, InputError, Notice, reworded, shown
from weisbach.inp.lines import InpLine, read_sections
from weisbach.inp.links import Entry, LinkReader
from weisbach.inp.settings import GRAVITY, WATER_WEIGHT, FileSettings
from weisbach.networks.model import listed

_QUALITY = ("QUALITY", "SOURCES", "MIXING")
_PATH = re.compile(r"\b(sources|nodes|pipes|pumps|valves|controls)\.(\d+)\.?")


@dataclass
class Imported:
    network: dict[str, Any]
    warnings: list[Notice] = field(default_factory=list)
    lines: dict[str, list[InpLine]] = field(default_factory=dict)
    """By list of the request, where each of its entries came from."""
    placeholders: list[str] = field(default_factory=list)
    """The pipes that have no real bore."""

    def located(self, error: InputError) -> InputError:
        """The same error, by line and id."""
        return reworded(error, self._located)

    def _located(self, fault: Fault) -> Fault:
        def line_of(match: re.Match[str]) -> InpLine:
            return self.lines[match[1]][int(match[2])]

        if not (path := _PATH.match(fault.field.removeprefix("network."))):
            return fault
        line, name = line_of(path), path.string[path.end() :]
        message = _PATH.sub(lambda other: f"line {line_of(other).number}", fault.message)
        if name == "diameter" and line.words[0] in self.placeholders:
            message = "is only a placeholder. Give the pipes their bores, or size the network."
        return line.fault(f"{shown(line.words[0])}{name and ', '}{name}: {message}").faults[0]


def read_inp(data: bytes, encoding: str | None = None) -> Imported:
    return _Reader(read_sections(data, encoding)).imported()


class _Reader:
    def __init__(self, sections: dict[str, list[InpLine]]) -> None:
        self.sections, self.settings = sections, FileSettings(sections)
        self.links = LinkReader(self.settings)
        self.nodes: dict[str, tuple[InpLine, Entry]] = {}
        self.controls: list[tuple[InpLine, Entry]] = []
        self.idle: list[str] = []

    def imported(self) -> Imported:
        sections, settings, links = self.sections, self.settings, self.links
        lines = {
            "sources": sections["RESERVOIRS"] + sections["TANKS"],
            "nodes": sections["JUNCTIONS"],
            **{name: sections[name.upper()] for name in ("pipes", "pumps", "valves")},
        }
        if not lines["sources"]:
            raise InputError("file", "has no [RESERVOIRS] or [TANKS], so nothing supplies it.")
        readers = self._source, self._node, links.pipe, links.pump, links.valve
        network: dict[str, Any] = {
            name: list(map(read, lines[name])) for name, read in zip(lines, readers, strict=True)
        }
        self._read_demands()
        self._read_emitters()
        self._read_statuses()
        self._read_efficiencies(network["pumps"])
        for line in sections["COORDINATES"]:
            if line.words[0] in self.nodes:
                self.nodes[line.words[0]][1].update(x=line.value(1, "x"), y=line.value(2, "y"))
        lines["controls"] = [line for line, _ in self.controls]
        network["controls"] = [entry for _, entry in self.controls]
        density = WATER_WEIGHT / GRAVITY * settings.numbers["SPEC"]
        network = {name: entries for name, entries in network.items() if entries} | {
            "method": "epanet",
            "gravity": f"{GRAVITY:.12g} m/s2",
            "fluid": {
                "kinematic_viscosity": f"{settings.viscosity:.12g} m2/s",
                "density": f"{density:.12g} kg/m3",
            },
        }
        return Imported(network, self._warnings(), lines, links.placeholders)

    def _warnings(self) -> list[Notice]:
        found, placeholders = list(self.links.notices), self.links.placeholders
        if placeholders:
            names = listed(placeholders)
            found.append(
                Notice(
                    "placeholder_bores", f"Pipe(s) {names} have no real bore, so none was given."
                )
            )
        self.idle += ["the times after zero"] * bool(self.settings.duration)
        self.idle += ["rules, which first act after it"] * bool(self.sections["RULES"])
        self.idle += ["water quality"] * any(self.sections[name] for name in _QUALITY)
        if self.idle:
            message = (
                f"This is the network at time zero, without {'; '.join(dict.fromkeys(self.idle))}."
            )
            found.append(Notice("time_zero_only", message))
        return found

    def _begin(self, line: InpLine, elevation: float) -> Entry:
        entry = {"id": line.words[0], "elevation": self.settings.length(elevation)}
        self.nodes.setdefault(line.words[0], (line, entry))
        return entry

    def _node(self, line: InpLine) -> Entry:
        return self._begin(line, line.value(1, "elevation", 0.0))

    def _source(self, line: InpLine) -> Entry:
        if len(line.words) <= 3:
            return self._begin(line, line.value(1, "head") * self.settings.factor(line, 2))
        level, least, most = (line.value(at, "level") for at in (2, 3, 4))
        if not least <= level <= most:
            raise line.fault(f"the level of {shown(line.words[0])} is outside its least and most.")
        entry = self._begin(line, line.value(1, "elevation"))
        entry["head"] = self.settings.length(level)
        if line.value(5, "diameter") or line.upper(7) not in ("", "*"):
            margin = 0.0005 * (1 if self.settings.is_us else 0.3048)
            if level >= most - margin and not line.upper(8).startswith("YES"):
                entry["can_fill"] = False
            if level <= least + margin:
                entry["can_drain"] = False
        return entry

    def _junction(self, line: InpLine) -> Entry | None:
        """None for a source, whose demands and emitters EPANET passes over."""
        if line.words[0] not in self.nodes:
            raise line.fault(f"there is no node {shown(line.words[0])}.")
        own, entry = self.nodes[line.words[0]]
        return entry if own.section == "JUNCTIONS" else None

    def _read_demands(self) -> None:
        settings = self.settings
        listed_apart: dict[str, float] = defaultdict(float)
        for line in self.sections["DEMANDS"]:
            if line.upper(0).startswith("MULT") and line.words[0] not in self.nodes:
                settings.numbers["MULT"] = line.value(1, "multiplier")
            elif self._junction(line):
                listed_apart[line.words[0]] += line.value(1, "demand") * settings.factor(
                    line, 2, True
                )
        for line in self.sections["JUNCTIONS"]:
            own = line.value(2, "demand", 0.0) * settings.factor(line, 3, True)
            demand = listed_apart.get(line.words[0], own) * settings.numbers["MULT"]
            if demand > 0 and settings.pressure_driven:
                self.nodes[line.words[0]][1]["emitter"] = self._pressure_driven(
                    demand, settings.pressure_driven
                )
            elif demand:
                self.nodes[line.words[0]][1]["demand"] = settings.flow(demand)

    def _pressure_driven(self, demand: float, option: InpLine) -> Entry:
        """With its usual figures, that is a compensating emitter."""
        numbers = self.settings.numbers
        if numbers["MINI"] or numbers["EXP"] != 0.5:
            raise option.fault(
                "PDA is read only with MINIMUM PRESSURE 0 and PRESSURE EXPONENT 0.5."
            )
        head = self.settings.pressure(max(numbers["REQ"], 0.1))
        return {"flow": self.settings.flow(demand), "head": head, "min_head": head, "exponent": 0}

    def _read_emitters(self) -> None:
        settings, exponent = self.settings, self.settings.numbers["EMIT"]
        for line in self.sections["EMITTERS"]:
            if (entry := self._junction(line)) and (coefficient := line.value(1, "coefficient")):
                if "min_head" in entry.get("emitter", ()):
                    raise line.fault(
                        f"{shown(line.words[0])} has a demand under PDA too; give it one."
                    )
                head = settings.pressure(1.0, "PSI" if settings.is_us else "METERS")
                entry["emitter"] = {
                    "flow": settings.flow(coefficient),
                    "head": head,
                    "exponent": exponent,
                }
        for line in self.sections["LEAKAGE"]:
            if line.value(1, "leak area") or line.value(2, "expansion"):
                raise line.fault("leakage is not modelled; give the nodes emitters instead.")

    def _read_statuses(self) -> None:
        """In EPANET's order: statuses, patterns of speed, then the controls that act at once."""
        links = self.links
        for line in self.sections["STATUS"]:
            if len(line.words) > 2:
                raise line.fault("a range of links is not read; give each a line.")
            links.apply(line.words[0], links.change(line, line.words[0], 1, False))
        for line in self.sections["PUMPS"]:
            links.apply_speed_pattern(line, links.found[line.words[0]][1])
        for line in self.sections["CONTROLS"]:
            id = line.word(1, "link")
            change = links.change(line, id, 2, True)
            if line.upper(-1) != "DISABLED" and self._acts_at_once(line, id, change):
                links.apply(id, change)

    def _acts_at_once(self, line: InpLine, id: str, change: Entry) -> bool:
        if line.upper(4).startswith(("TIME", "CLOCKTIME")):
            by_clock = line.upper(4)[0] == "C"
            now = (
                line.seconds(5) % 86400 == self.settings.clock if by_clock else not line.seconds(5)
            )
            self.idle += [] if now else ["controls for later times"]
            return now
        if (node := line.word(5, "node")) not in self.nodes:
            raise line.fault(f"there is no node {shown(node)}.")
        if (side := line.upper(6).lower()) not in ("above", "below"):
            raise line.fault(f"{shown(line.upper(6))} is neither ABOVE nor BELOW.")
        own, level = self.nodes[node][0], line.value(7, "level")
        if own.section == "JUNCTIONS":
            self.controls.append(
                (line, {"link": id, "node": node, side: self.settings.pressure(level), **change})
            )
            return False
        if len(own.words) <= 3:
            raise line.fault("EPANET fires a control on a reservoir whatever its level; remove it.")
        return (own.value(2, "level") - level) * (1 if side == "above" else -1) >= 0

    def _read_efficiencies(self, pumps: list[Entry]) -> None:
        usual = 75.0
        for line in self.sections["ENERGY"]:
            if line.upper(0).startswith("GLOB") and line.upper(1).startswith("EFFI"):
                usual = line.value(2, "efficiency")
            elif line.upper(0).startswith("PUMP") and line.upper(2).startswith("EFFI"):
                for pump in (each for each in pumps if each["id"] == line.words[1]):
                    pump["efficiency_curve"] = [
                        {"flow": self.settings.flow(flow), "efficiency": percent / 100}
                        for flow, percent in self.settings.curve(line, 3)
                    ]
        for pump in (each for each in pumps if "efficiency_curve" not in each):
            pump["efficiency"] = min(max(usual / 100, 0.01), 1)
