"""An EPANET file's pipes, pumps and valves, as they stand at time zero."""

from typing import Any

import numpy as np

from weisbach.errors import Notice, shown
from weisbach.inp.lines import InpLine, is_number
from weisbach.inp.settings import FOOT, FileSettings, manning_scale

Entry = dict[str, Any]

PLACEHOLDER_M = 5e-4
_TYPES = {"PRV": "reducing", "PSV": "sustaining", "PBV": "breaker", "FCV": "flow_control"}
_TYPES |= {"TCV": "throttle", "PCV": "throttle", "GPV": "filter"}
_HORSEPOWER_W = 745.7


class LinkReader:
    def __init__(self, settings: FileSettings) -> None:
        self.settings = settings
        self.found: dict[str, tuple[InpLine, Entry]] = {}
        self.placeholders: list[str] = []
        self.notices: dict[Notice, None] = {}

    def _begin(self, line: InpLine) -> Entry:
        entry = {
            "id": line.words[0],
            "from": line.word(1, "first node"),
            "to": line.word(2, "second node"),
        }
        self.found.setdefault(line.words[0], (line, entry))
        return entry

    def pipe(self, line: InpLine) -> Entry:
        entry, settings = self._begin(line), self.settings
        entry["length"] = settings.length(line.value(3, "length"))
        bore, wall = line.value(4, "diameter"), line.value(5, "roughness")
        metres = bore * (FOOT / 12 if settings.is_us else 1e-3)
        if 0 < metres < PLACEHOLDER_M:
            self.placeholders.append(entry["id"])
        else:
            entry["diameter"] = f"{bore:.12g} {settings.bore_unit}"
        if settings.formula == "D-W":
            entry["roughness"] = f"{wall:.12g} {'mft' if settings.is_us else 'mm'}"
        elif settings.formula == "H-W":
            entry["hazen_williams_c"] = wall
        else:
            entry["manning_n"] = wall * manning_scale(max(metres, 0.01))
            message = "Each n is about 0.3 % below the file's, to match EPANET's rounded constants."
            self.notices[Notice("manning_n_scaled", message)] = None
        has_k = len(line.words) > 7 or (len(line.words) == 7 and is_number(line.words[6]))
        if has_k and (k := line.value(6, "minor loss")):
            entry["minor_loss_coefficient"] = k
        status = line.upper(6 + has_k)
        if status and not status.startswith(("OPEN", "CLOSED", "CV")):
            raise line.fault(f"{shown(status)} is none of OPEN, CLOSED, CV.")
        if status.startswith("CV"):
            entry["check_valve"] = True
        elif status.startswith("CLOSED"):
            entry["status"] = "closed"
        return entry

    def pump(self, line: InpLine) -> Entry:
        entry, settings = self._begin(line), self.settings
        for at in range(3, len(line.words), 2):
            key = line.upper(at)[:4]
            if key == "HEAD":
                entry["curve"] = self._pump_curve(settings.curve(line, at + 1))
            elif key == "POWE":
                entry["power"] = self._power(line.value(at + 1, "power"))
            elif key == "SPEE":
                entry["speed"] = line.value(at + 1, "speed")
            elif key != "PATT":
                raise line.fault(f"{shown(line.words[at])} is none of HEAD, POWER, SPEED, PATTERN.")
        return entry

    def apply_speed_pattern(self, line: InpLine, entry: Entry) -> None:
        for at in range(3, len(line.words), 2):
            if line.upper(at).startswith("PATT"):
                line.word(at + 1, "pattern")
                entry.pop("status", None)
                entry["speed"] = self.settings.factor(line, at + 1)

    def _pump_curve(self, points: list[tuple[float, float]]) -> list[Entry]:
        if len(points) > 1 and points[0][0] > 0:  # EPANET lets it give no more than its first head
            points = [(0, points[0][1] * (1 + 1e-7)), *points]
            if len(points) == 3:  # or it would be fitted
                points.insert(
                    2, ((points[1][0] + points[2][0]) / 2, (points[1][1] + points[2][1]) / 2)
                )
        return self._points(points)

    def _points(self, points: list[tuple[float, float]]) -> list[Entry]:
        return [{"flow": self.settings.flow(x), "head": self.settings.length(y)} for x, y in points]

    def _power(self, power: float) -> str:
        watts = power * _HORSEPOWER_W
        if not self.settings.is_us:
            watts = power * 1e6 / _HORSEPOWER_W
            message = (
                "In metric files, EPANET 2.3.5 gives a pump 1.341 times its POWER, by converting "
                "kW to hp twice. So does this. Give the pump a curve to be sure of it."
            )
            self.notices[Notice("epanet_pump_power", message)] = None
        return f"{watts * self.settings.numbers['SPEC']:.12g} W"

    def valve(self, line: InpLine) -> Entry:
        entry, kind = self._begin(line), line.word(4, "type").upper()
        if kind not in _TYPES:
            raise line.fault(f"{shown(kind)} is none of {', '.join(_TYPES)}.")
        entry["type"] = _TYPES[kind]
        entry["diameter"] = f"{line.value(3, 'diameter'):.12g} {self.settings.bore_unit}"
        if kind == "GPV":
            points = self.settings.curve(line, 5)
            if len(points) < 2:
                raise line.fault(f"the curve of {shown(entry['id'])} needs two points.")
            entry["curve"] = self._points(points)
            return entry
        if k := line.value(6, "minor loss", 0.0):
            entry["minor_loss_coefficient"] = k
        entry |= {"setting": 0} | self._setting(line, line.value(5, "setting", 0.0))
        return entry

    def _setting(self, valve: InpLine, value: float) -> Entry:
        kind = valve.upper(4)
        if kind != "PCV":
            unit = {"FCV": self.settings.flow, "TCV": float}.get(kind, self.settings.pressure)
            return {"setting": unit(value)}  # type: ignore[operator]
        points = self.settings.curve(valve, 7) if len(valve.words) > 7 else [(100.0, 100.0)]
        if points[-1][0] < value < 100:
            raise valve.fault(f"{shown(valve.words[0])} is set beyond its curve; extend it to 100.")
        opening, passing = np.array([(0, 0), *points]).T
        share = float(np.interp(value, opening, passing)) if value < 100 else 100
        if share <= 0:
            return {"status": "closed"}
        return {"setting": min(valve.value(6, "minor loss", 0.0) / min(share / 100, 1) ** 2, 1e12)}

    def change(self, line: InpLine, id: str, at: int, in_control: bool) -> Entry:
        """What the word at this place does to a link."""
        if id not in self.found:
            raise line.fault(f"there is no link {shown(id)}.")
        (own, entry), word = self.found[id], line.word(at, "status").upper()
        if entry.get("check_valve"):
            raise line.fault(f"{shown(id)} has a check valve, so its status cannot be set.")
        if word.startswith(("OPEN", "CLOSED")):
            return {"status": "open" if word[0] == "O" else "closed"}
        if word.startswith("ACTIVE") and not in_control:
            return {}
        if (value := line.value(at, "status")) < 0 or entry.get("type") == "filter":
            raise line.fault(f"{shown(word)} is no status or setting for {shown(id)}.")
        if own.section == "VALVES":
            return self._setting(own, value)
        if own.section == "PUMPS":
            return {"setting": value}
        return {"status": "open" if value else "closed"} if in_control else {}

    def apply(self, id: str, change: Entry) -> None:
        own, entry = self.found[id]
        if not change:
            return
        entry.pop("status", None)
        if own.section == "PUMPS" and change.get("status") != "closed":
            entry["speed"] = change.get("setting", 1.0)
        elif own.section == "VALVES" or change["status"] == "closed":
            entry |= change
