"""A network's shifts, from their own sheet or from a column beside the nodes."""

import re
from collections.abc import Container

from weisbach.errors import shown
from weisbach.intake.tables.origins import Part, PartRow
from weisbach.notation.words import fold
from weisbach.notices import Notice, notice_at
from weisbach.schemas.faults import FaultList

_EVERY_SHIFT = frozenset({"all", "always", "todos", "sempre", "siempre", "*"})
_OUTLETS = frozenset({"demand", "emitter", "lateral", "block"})
_SEPARATOR = re.compile(r"[,;+&\n]| (?:and|e|y) ")


def shifts_of_rows(
    rows: list[PartRow], nodes: Container[str], links: Container[str], faults: FaultList
) -> list[Part]:
    """A shift may take several rows, and a row without one goes on with the shift above."""
    shifts: dict[str, Part] = {}
    shift = None
    for row in rows:
        with faults.gathering():
            if id := row.values.get("shift"):
                shift = shifts.setdefault(id, Part({"id": id, "open": []}, row))
            if shift is None:
                raise row.fault("shift", "is empty; give the shift's name.", "missing")
            _add_row(shift, row, {"open": nodes, "closed": links})
    return list(shifts.values())


def _add_row(shift: Part, row: PartRow, known: dict[str, Container[str]]) -> None:
    values, entry = row.values, shift.entry
    for name in known.keys() & values.keys():
        for id in _ids_in(values[name], known[name]):
            shift.origins[f"{name}.{len(entry.setdefault(name, []))}"] = row, name
            entry[name].append(id)
    if "hours" in values:
        if entry.setdefault("hours", values["hours"]) != values["hours"]:
            raise row.fault("hours", "differs from that in another row of this shift.")
        shift.origins["hours"] = row, "hours"
    duties = [name for name in ("speed", "head") if name in values]
    if bool(duties) != ("pump" in values):
        raise row.fault("pump", "goes with a speed or a head in the same row.", "missing")
    for name in duties:
        pump, by_pump = values["pump"], entry.setdefault(f"{name}s", {})
        if pump in by_pump:
            raise row.fault(name, f"is a second one for {shown(pump)}.", "conflicting_fields")
        by_pump[pump] = values[name]
        shift.origins[f"{name}s.{pump}"] = row, name


def _ids_in(text: str, known: Container[str] = ()) -> list[str]:
    """An id may itself have a comma in it."""
    if text in known:
        return [text]
    return [each.strip() for each in _SEPARATOR.split(text) if each.strip()]


def shifts_of_nodes(nodes: list[Part], faults: FaultList) -> tuple[list[Part], list[Notice]]:
    """Takes each node's `shift` out of it. An outlet that names none is open in every shift."""
    shifts: dict[str, Part] = {}
    always, unnamed = [], []
    for node in nodes:
        id, text = node.entry.get("id"), node.entry.pop("shift", None)
        row = node.origins.get("shift", (node.row, None))[0]
        has_outlet = not _OUTLETS.isdisjoint(node.entry)
        if text is None or row is None or fold(text) in _EVERY_SHIFT:
            always += [id] if has_outlet else []
            unnamed += [id] if has_outlet and text is None else []
        elif re.fullmatch(r"\d+(\.\d+|\s*-\s*\d+)", text):  # a spreadsheet makes 1.2 of "1,2"
            fix = 'may be one shift or several; list several as "1; 2".'
            faults.extend(row.fault("shift", f"{shown(text)} {fix}").faults)
        else:
            for name in _ids_in(text):
                shift = shifts.setdefault(name, Part({"id": name, "open": []}, row))
                shift.entry["open"] += [id] if has_outlet else []
    for shift in shifts.values():
        shift.entry["open"] += always
    found = list(shifts.values())
    if all(name.isdecimal() for name in shifts):
        found.sort(key=lambda each: int(each.entry["id"]))
    return found, notice_at("shift_assumed", "node", unnamed if shifts else [])
