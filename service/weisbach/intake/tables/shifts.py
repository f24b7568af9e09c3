"""A network's shifts, from their own sheet or from a column beside the nodes."""

import re
from collections.abc import Container

from weisbach.errors import shown
from weisbach.intake.tables.origins import Part, PartRow
from weisbach.notation.words import fold
from weisbach.notices import Notice, notice_at
from weisbach.schemas.faults import FaultList

_EVERY_SHIFT = frozenset(
    {"all", "always", "both", "todos", "todas", "ambos", "sempre", "siempre", "*"}
)
_OUTLETS = frozenset({"demand", "emitter", "lateral", "block"})
_SEPARATOR = re.compile(r"[,;+&\n]| (?:and|e|y) ")
_SPAN = re.compile(r"(\d{1,3}) ?(?:-|–|to|a|al|ao) ?(\d{1,3})")
# A spreadsheet makes the number 1.2 of "1,2", and a date of "1/2".
_MANGLED_LIST = re.compile(r"\d+\.\d+|\d{4}-\d\d-\d\d.*")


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
    texts = [node.entry.pop("shift", None) for node in nodes]
    single = {_key(text) for text in texts if text and len(text.split()) == 1}
    shifts: dict[str, Part] = {}
    always, unnamed = [], []
    for node, text in zip(nodes, texts, strict=True):
        row = node.origins.get("shift", (node.row, None))[0]
        outlet = [] if _OUTLETS.isdisjoint(node.entry) else [node.entry.get("id")]
        if text is None or row is None:
            always += outlet
            unnamed += outlet
        elif fold(text) in _EVERY_SHIFT:
            always += outlet
        else:
            with faults.gathering():
                for name in _shifts_in(text, single, row):
                    shift = shifts.setdefault(_key(name), Part({"id": name, "open": []}, row))
                    shift.entry["open"] += outlet
    for shift in shifts.values():
        shift.entry["open"] += always
    keys = sorted(shifts, key=int) if all(map(str.isdecimal, shifts)) else list(shifts)
    assumed = notice_at("shift_assumed", "node", unnamed if shifts else [])
    return [shifts[key] for key in keys], assumed


def _shifts_in(text: str, single: Container[str], row: PartRow) -> list[str]:
    """A list that was taken for one more shift would leave its outlet out of the others, and so
    understate their losses. `single` are the shifts that other rows name by one word."""
    if _MANGLED_LIST.fullmatch(text):
        fix = 'may be one shift or several; list several as "1; 2".'
        raise row.fault("shift", f"{shown(text)} {fix}")
    names: list[str] = []
    for part in _ids_in(text.replace("/", ";")):
        span, words = _SPAN.fullmatch(_key(part)), part.split()
        if span and int(span[1]) < int(span[2]):
            names += map(str, range(int(span[1]), int(span[2]) + 1))
        elif all(each.isdecimal() or _key(each) in single for each in words):
            names += words
        else:
            names.append(part)
    return list({_key(name): name for name in names}.values())


def _key(name: str) -> str:
    """The same for "1", "01" and "Shift 1", and for "Day" and "day"."""
    return re.sub(r"^(?:(?:shifts?|turnos?) ?)?0*(?=\d)", "", fold(name).strip())
