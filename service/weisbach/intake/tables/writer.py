"""Writes a network as a workbook that can be read again, with its results beside it.

Each value keeps the unit that it was given in, so nothing is rounded on the way.
"""

import io
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from weisbach.batches.network_parts import PART_TABLES, PartTable
from weisbach.errors import LimitError
from weisbach.intake.result_tables import duty_table, network_table
from weisbach.intake.tables.finding import DUTIES_SHEET, MAX_ROWS, RESULTS_SHEET, VERDICT_SHEET
from weisbach.intake.tables.nested import flattened
from weisbach.intake.tables.origins import Entry
from weisbach.intake.tables.values import quantity_text
from weisbach.networks.results import NetworkResult
from weisbach.notation.display import Display
from weisbach.notation.network_headings import NETWORK_DIMENSIONS
from weisbach.notation.units import split_quantity
from weisbach.notices import verdict_text
from weisbach.schemas import quantities as q
from weisbach.schemas.devices import NEEDED
from weisbach.sheets.sheet import Cell, Percent, as_number
from weisbach.sheets.xlsx_reader import MAX_SHEET_ROWS
from weisbach.sheets.xlsx_writer import write_workbook

Rows = list[list[Cell]]

_TITLES = {
    "id": "ID",
    "diameter": "Inside diameter",
    "min_head": "Minimum pressure",
    "max_head": "Maximum pressure",
    "min_flow": "Minimum flow",
    "emitter_head": "Emitter pressure",
    "hazen_williams_c": "Hazen-Williams C",
    "npsh_required": "NPSH required",
}
# These sheets are written even when they are empty, with these columns, to be filled in.
_ALWAYS = {
    "sources": ("id", "water_level"),
    "nodes": ("id", "elevation", "demand", "min_head"),
    "pipes": ("id", "from", "to", "length", "size"),
    "pumps": ("id", "from", "to", "flow", "head"),
    "valves": ("id", "from", "to", "type", "setting"),
    "shifts": ("shift", "open"),
}
_USUAL_KINDS = {"demand": "flow", "flow": "flow", "length": "length", "elevation": "length"}
_USUAL_KINDS |= {"min_head": "head", "head": "head", "water_level": "length"}
_BARE_NUMBERS = ("x", "y", "hours", "kv", "cv", "speed")
_FRACTION = q.Ratio(0, 1, "70 %", "such as 0.7")
_CURVES = (
    ("sources", "source", "drawdown"),
    ("pumps", "pump", "curve"),
    ("pumps", "pump", "efficiency_curve"),
    ("valves", "valve", "curve"),
)
_IN_COLUMNS = {"flow", "head", "exponent"}


def network_workbook(network: Entry, result: NetworkResult, show: Display) -> bytes:
    """`network` is a request that has passed its checks."""
    sheets: dict[str, Rows] = {}
    for kind, records in _records(network).items():
        if len(records) > MAX_ROWS:
            raise LimitError(kind, f"take over {MAX_ROWS:,} rows of a workbook; keep it as JSON.")
        if records or kind in _ALWAYS:
            sheets[kind.capitalize()] = _sheet(PART_TABLES[kind], records, show)
    sheets[VERDICT_SHEET] = _verdict(result)
    sheets[RESULTS_SHEET] = network_table(result, show)
    if any(shift.pumps for shift in result.shifts):
        sheets[DUTIES_SHEET] = duty_table(result, show)
    if len(sheets[RESULTS_SHEET]) > MAX_SHEET_ROWS:
        message = f"have over {MAX_SHEET_ROWS:,} rows of results, Excel's limit; send fewer."
        raise LimitError("shifts", message)
    out = io.BytesIO()
    write_workbook(sheets, out)
    return out.getvalue()


def _records(network: Entry) -> dict[str, list[Entry]]:
    """By sheet, its rows, as values by column. Fields that have no column are passed over here,
    and written to the sheets that follow."""

    def parts(name: str) -> list[Entry]:
        given = network.get(name) or ()
        return [{k: v for k, v in each.items() if v is not None} for each in given]

    records = {kind: parts(kind) for kind in PART_TABLES}
    links = [*records["pipes"], *records["pumps"], *records["valves"]]
    for source in records["sources"]:
        source["water_level"] = source["elevation"]
    records["outlets"] = [row for node in records["nodes"] for row in _take_outlet(node)]
    records["shifts"] = [row for shift in records["shifts"] for row in _shift_rows(shift)]
    records["curves"] = [
        {column: part["id"], **point}
        for kind, column, field in _CURVES
        for part in records[kind]
        for point in part.get(field, ())
    ]
    records["vertices"] = [
        {"link": link["id"], "x": x, "y": y} for link in links for x, y in link.get("vertices", ())
    ]
    records["settings"] = [
        {"field": path, "value": cell}
        for name, value in network.items()
        if name not in PART_TABLES and (value is not None or name == "max_flow_deviation_percent")
        for path, cell in flattened(name, value)
    ]
    return records


def _take_outlet(node: Entry) -> Iterator[Entry]:
    """A plain emitter goes in the node's own row. Any other outlet takes a row for each field."""
    emitter = node.get("emitter")
    if emitter and emitter.keys() <= _IN_COLUMNS:
        node |= {f"emitter_{k}": v for k, v in node.pop("emitter").items() if v is not None}
    for name in ("emitter", "lateral", "block"):
        for path, cell in flattened(name, node[name]) if name in node else ():
            yield {"node": node["id"], "field": path, "value": cell}


def _shift_rows(shift: Entry) -> list[Entry]:
    """One id to a cell, since an id may have any separator in it."""
    speeds, heads = shift.get("speeds", {}), shift.get("heads", {})
    columns = {
        "open": shift["open"],
        "closed": shift.get("closed", []),
        "pump": [*(speeds | heads)],
        "speed": [speeds.get(each) for each in speeds | heads],
        "head": [heads.get(each) for each in speeds | heads],
        "hours": [shift.get("hours")],
    }
    rows: list[Entry] = [{"shift": shift["id"]} for _ in range(max(map(len, columns.values())))]
    for name, values in columns.items():
        for row, value in zip(rows, values, strict=False):
            row |= {} if value is None else {name: value}
    return rows


def _sheet(table: PartTable, records: list[Entry], show: Display) -> Rows:
    always = _ALWAYS.get(table.name, ())
    if records and table.name == "pumps":
        always = ()
    titles, columns = [], []
    for name in table.columns:
        values = [each.get(name) for each in records]
        if name not in always and all(each is None for each in values):
            continue
        unit, cells = _column(name, values, table)
        if unit is None and name in _USUAL_KINDS and all(each is None for each in values):
            unit = show.unit(_USUAL_KINDS[name])
        title = _TITLES.get(name, name.replace("_", " ").capitalize())
        titles.append(f"{title} ({unit})" if unit else title)
        columns.append(cells)
    return [list(titles), *map(list, zip(*columns, strict=True))]


def _column(name: str, values: list[Any], table: PartTable) -> tuple[str | None, list[Cell]]:
    """Its commonest unit goes in the title. A value in another unit is written with its own."""
    if name in table.texts or name in _BARE_NUMBERS or name not in NETWORK_DIMENSIONS:
        return None, [_plain(each) for each in values]
    if name == "efficiency":
        return None, [
            None if each is None else Percent(_FRACTION.validate(each)) for each in values
        ]
    amounts = [_amount(name, each) for each in values]
    units = Counter(each[1] for each in amounts if isinstance(each, tuple))
    usual = units.most_common(1)[0][0] if units and name != "setting" else None
    cells: list[Cell] = []
    for each in amounts:
        if isinstance(each, tuple):
            cells.append(as_number(each[0]) if each[1] == usual else quantity_text(*each))
        else:
            cells.append(each)
    return usual, cells


def _amount(name: str, value: Any) -> tuple[float, str] | Cell:
    if not isinstance(value, str | Mapping):
        return _plain(value)
    if isinstance(value, str) and value.strip().lower() == NEEDED:
        return NEEDED
    number, unit = split_quantity(value, "1 m")
    return number, NETWORK_DIMENSIONS[name].find(unit) or unit


def _plain(value: Any) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):  # fittings
        return "; ".join(value)
    return value if value is None or isinstance(value, str) else as_number(float(value))


def _verdict(result: NetworkResult) -> Rows:
    rows: Rows = [
        [verdict_text(result.warnings)],
        ["The sheets from here on are results. They are not read when the workbook is sent again."],
        [],
        ["Severity", "Code", "Message"],
    ]
    return rows + [[str(each.severity), each.code, each.message] for each in result.warnings]
