"""Reads how a network is run: its shifts and its pressure switches."""

import math
from typing import TypeVar

import numpy as np

from weisbach.arrays import BoolArray
from weisbach.errors import shown
from weisbach.hydraulics.conditions import Conditions
from weisbach.networks.model import Control, Shift, listed
from weisbach.schemas.devices import read_setting
from weisbach.schemas.index import Index
from weisbach.schemas.network import ControlRequest, ShiftRequest
from weisbach.schemas.validation import exactly_one
from weisbach.schemas.wiring import Wiring

Value = TypeVar("Value")


class Schedule:
    """What has a fault is left out of what it returns, and is noted in the wiring's `faults`."""

    def __init__(self, wiring: Wiring, conditions: Conditions) -> None:
        self.request = wiring.request
        self.faults = wiring.faults
        self.nodes = wiring.nodes
        self.links = wiring.links
        self.conditions = conditions

    def shifts(self) -> list[Shift]:
        given = self.request.shifts or []
        ids = Index("shift", {"shifts": given}, self.faults).ids or ["all"]
        shifts = [self._shift(each, f"shifts.{at}.") for at, each in enumerate(given)]
        self._check_hours(given)
        only = self.request.shift
        if only and only not in ids and not self.faults.gaps.hide_ids_of(["shifts"]):
            self.faults.add("shift", f"{shown(only)} is none of {listed(ids)}.", "unknown_id")
        return shifts or [Shift("all", np.ones(len(self.nodes.ids), bool))]

    def controls(self) -> list[Control]:
        given = enumerate(self.request.controls or ())
        controls = [self._control(each, f"controls.{at}.") for at, each in given]
        return [each for each in controls if each]

    def _shift(self, shift: ShiftRequest, where: str) -> Shift:
        opened = self._opened(shift, where)
        found = [self.links.find(id, where + "closed") for id in dict.fromkeys(shift.closed or ())]
        closed = tuple(link for link in found if link is not None)
        speeds = self._by_pump(shift.speeds or {}, where + "speeds")
        heads = self._pump_heads(shift, where + "heads")
        return Shift(shift.id, opened, closed, speeds, heads, shift.hours)

    def _opened(self, shift: ShiftRequest, where: str) -> BoolArray:
        opened = np.zeros(len(self.nodes.ids), bool)
        for place, id in enumerate(shift.open):
            field = f"{where}open.{place}"
            node = self.nodes.find(id, field)
            if node is None:
                continue
            opened[node] = True
            if not self._may_have_outlet(node):
                self.faults.add(field, f"'{id}' has no demand, emitter, lateral or block to open.")
        return opened

    def _may_have_outlet(self, position: int) -> bool:
        at = position - len(self.request.sources)
        if at < 0:
            return False
        node = self.request.nodes[at]
        if node.demand is not None or node.emitter or node.lateral or node.block:
            return True
        return self.faults.gaps.put_in_doubt(f"nodes.{at}")

    def _by_pump(self, values: dict[str, Value], field: str) -> dict[int, Value]:
        by_link = {}
        others = []
        for id, value in values.items():
            link = self.links.find(id, field)
            if link is None:
                continue
            if self.links.place(link)[0] == "pumps":
                by_link[link] = value
            else:
                others.append(id)
        if others:
            self.faults.add(field, f"{listed(others)} is no pump.")
        return by_link

    def _pump_heads(self, shift: ShiftRequest, field: str) -> dict[int, float]:
        heads = self._by_pump(shift.heads or {}, field)
        for link in heads:
            pump = (self.request.pumps or [])[self.links.place(link)[1]]
            if pump.head is None and (pump.curve or pump.power):
                message = (
                    f"pump '{pump.id}' has a curve or a power, which sets its head. "
                    "Give its speed in `speeds` instead."
                )
                self.faults.add(field, message, "conflicting_fields")
        return {link: head.metres(self.conditions) for link, head in heads.items()}

    def _check_hours(self, shifts: list[ShiftRequest]) -> None:
        lacking = [at for at, each in enumerate(shifts) if each.hours is None]
        if len(lacking) < len(shifts):
            for at in lacking:
                message = "is missing; give it to every shift, or to none."
                self.faults.add(f"shifts.{at}.hours", message, "missing")
        if shifts and all(each.hours == 0 for each in shifts):
            self.faults.add("shifts.0.hours", "is 0 in every shift; give one of them more.")

    def _control(self, given: ControlRequest, where: str) -> Control | None:
        for pair in (("above", "below"), ("status", "setting")):
            with self.faults.gathering():
                exactly_one(given, *pair, where=where)
        link = self.links.find(given.link, where + "link")
        node = self.nodes.find(given.node, where + "node")
        if link is None:
            return None
        setting = self._setting(given, link, where + "setting")
        level = given.above or given.below
        if node is None or level is None:
            return None
        is_pump = self.links.place(link)[0] == "pumps"
        closed = given.status == "closed" or (is_pump and not setting)
        head = level.metres(self.conditions)
        return Control(link, node, head, bool(given.above), closed, setting)

    def _setting(self, given: ControlRequest, link: int, field: str) -> float:
        group, at = self.links.place(link)
        if given.setting is None:
            return 1.0 if group == "pumps" else math.nan
        if group == "valves":
            if "type" not in self.faults.gaps.fields.get(f"valves.{at}", ()):
                valve = (self.request.valves or [])[at]
                with self.faults.gathering():
                    return read_setting(valve.type, given.setting, self.conditions, field)
        elif group == "pumps" and type(given.setting) in (int, float) and 0 <= given.setting <= 10:
            return float(given.setting)
        else:
            self.faults.add(field, "is a pump's speed, from 0 to 10, or a valve's.")
        return math.nan
