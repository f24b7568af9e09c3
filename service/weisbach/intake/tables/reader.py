"""Puts a network's request together from its tables."""

import io
import re
from collections.abc import Mapping
from contextlib import ExitStack
from typing import Any

from weisbach.batches.first_cells import ends_in
from weisbach.batches.network_parts import EMITTER_FIELDS, PART_TABLES
from weisbach.errors import InputError, shown
from weisbach.intake.tables import nested
from weisbach.intake.tables.finding import FoundTables, find_tables
from weisbach.intake.tables.origins import Part, PartRow, TabledNetwork
from weisbach.intake.tables.pipes import PipeSettler
from weisbach.intake.tables.reaches import Junctions
from weisbach.intake.tables.shifts import shifts_of_nodes, shifts_of_rows
from weisbach.intake.tables.values import part_rows
from weisbach.notices import Notice, notice
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.faults import FaultList
from weisbach.schemas.tables import NetworkTableOptions
from weisbach.sheets.files import open_sheets
from weisbach.sheets.reading import SheetColumnReading

_LISTS = ("sources", "nodes", "pipes", "pumps", "valves", "shifts", "controls")
_OUTLETS = ("emitter", "lateral", "block")
# By the column that names a curve's owner: its list, and the field that the heads go in.
_CURVES = {
    "pump": ("pumps", "curve"),
    "valve": ("valves", "curve"),
    "source": ("sources", "drawdown"),
}
# An id has up to 64 characters, and this leaves room for a number such as " (12)".
_LONGEST_MADE_ID = 55
_MOST_DOUBTS = 5
_MOST_ROWS_NAMED = 20


def read_tables(
    body: bytes, given: Mapping[str, Any], catalogue: FullCatalogue, max_unpacked_bytes: int
) -> TabledNetwork:
    """`given` are the fields of `NetworkTableOptions`, as they were written."""
    options = NetworkTableOptions.parse(dict(given))
    with ExitStack() as spools:
        file = io.BytesIO(body)
        sheets = open_sheets(file, options.encoding, options.sheet, max_unpacked_bytes, spools)
        return _Assembly(find_tables(sheets, options), given, catalogue).network()


class _Assembly:
    def __init__(
        self, found: FoundTables, options: Mapping[str, Any], catalogue: FullCatalogue
    ) -> None:
        self.tables, self.options = found.tables, options
        self.settler = PipeSettler(catalogue, options)
        self.warnings = found.warnings
        self.faults = FaultList(whole="file")
        self.rows: dict[str, list[PartRow]] = {kind: [] for kind in PART_TABLES}
        self.parts: dict[str, list[Part]] = {}
        self.settings = Part({}, None)

    def network(self) -> TabledNetwork:
        self._read_rows()
        self._check_for_outlets()
        self._add_nodes_and_links()
        self._add_curves()
        self._add_vertices()
        self._add_nested_fields()
        self._add_shifts()
        self.parts["controls"] = [Part(row.values, row) for row in self.rows["controls"]]
        self.faults.raise_if_any()
        kept = [name for name in _LISTS if self.parts[name] or name == "nodes"]
        lists = {name: [each.entry for each in self.parts[name]] for name in kept}
        columns = [
            SheetColumnReading(**vars(each), sheet=table.sheet.name or None)
            for table in self.tables.values()
            for each in table.reading().columns or ()
        ]
        decimal = (self.tables.get("pipes") or next(iter(self.tables.values()))).decimal
        request = lists | self.settings.entry
        return TabledNetwork(request, self.warnings, columns, decimal, self.parts, self.settings)

    def _read_rows(self) -> None:
        for kind, table in self.tables.items():
            doubts: list[Notice] = []
            rows = list(part_rows(table, self.faults, doubts))
            headings = {row.line for row in rows if kind == "pipes" and _is_a_heading(row)}
            self.rows[kind] = [row for row in rows if row.line not in headings]
            self.warnings += [*table.notices, *doubts[:_MOST_DOUBTS]]
            if lines := sorted({*(table.reading().lines_passed_over or ()), *headings}):
                key = "rows_passed_over.sheet" if table.sheet.name else "rows_passed_over"
                listed = ", ".join(map(str, lines[:_MOST_ROWS_NAMED]))
                self.warnings.append(notice(key, rows=listed, sheet=table.sheet.name))
        self.faults.raise_if_any()

    def _check_for_outlets(self) -> None:
        """A lone table of reaches without demands is most likely one of loose pipes."""
        if self.tables.keys() != {"pipes"}:
            return
        if not self.tables["pipes"].columns.keys() & {"demand", "emitter_flow"}:
            message = (
                "the table has no column Demand, for the flow that is drawn at each reach's "
                "downstream end. If a column holds just that, title it so. If it has the flow "
                "that each pipe carries instead, send the table to "
                "/v1/pipe/batch or `weisbach batch`."
            )
            raise InputError("demand", message, code="missing")

    def _add_nodes_and_links(self) -> None:
        for row in self.rows["sources"]:
            if "water_level" in row.values:
                row.values["elevation"] = row.values.pop("water_level")
        sources, nodes = ([Part(r.values, r) for r in self.rows[k]] for k in ("sources", "nodes"))
        junctions = Junctions(sources, nodes, self.faults)
        pipes = self.faults.of_each(self.rows["pipes"], lambda row: self._pipe(row, junctions))
        self.parts["pipes"] = [each for each in pipes if each]
        for kind in ("pumps", "valves"):
            self.parts[kind] = [_device(row, junctions) for row in self.rows[kind]]
        if unrated := list(map(str, self.settler.unrated)):
            self.warnings.append(notice("class_not_rated", rows=unrated))
        links = self._links()
        self._check_named_ends()
        _name_links(links)
        self.faults.raise_if_any()
        junctions.settle_source(links, self.options)
        titled = self.tables["pipes"].columns.keys() if "pipes" in self.tables else set()
        has_elevations = "nodes" in self.tables or bool(titled & {"elevation", "from_elevation"})
        self.warnings += junctions.settle_elevations(has_elevations)
        for node in junctions.nodes:
            _gather_emitter(node)
        self.parts |= {"sources": junctions.sources, "nodes": junctions.nodes}

    def _check_named_ends(self) -> None:
        """Pipes that are numbered "P-1" and "P-2" would pass for reaches from a node P."""
        pipes = self.parts["pipes"]
        is_by_name = "pipes" in self.tables and "ends" in self.tables["pipes"].columns
        if is_by_name and len(pipes) > 1 and len({each.entry.get("from") for each in pipes}) == 1:
            message = "the table has no columns From and To, and its ids do not show the reaches."
            raise InputError("from", message, code="missing")

    def _links(self) -> list[Part]:
        return [each for kind in ("pipes", "pumps", "valves") for each in self.parts[kind]]

    def _pipe(self, row: PartRow, junctions: Junctions) -> Part | None:
        """None for a row that has only a node, as the first one often has the source."""
        values = row.values
        if name := values.pop("ends", None):
            if (ends := ends_in(name)) is None:
                raise row.fault("ends", f'{shown(name)} does not name two ends, as "A-B" does.')
            values |= {"id": name, "from": ends[0], "to": ends[1]}
        junctions.note_ends(row)
        if values.keys() <= {"id", "to"}:
            return None
        self.settler.settle(row)
        return Part(values, row)

    def _owner(self, row: PartRow, column: str, among: Mapping[Any, Part], what: str) -> Part:
        if (id := row.values[column]) not in among:
            raise row.fault(column, f"{shown(id)} is no {what} of this network.", "unknown_id")
        return among[id]

    def _add_curves(self) -> None:
        """A row without an owner goes on with the curve above."""
        by_id = {column: _by_id(self.parts[kind]) for column, (kind, _) in _CURVES.items()}
        owner: tuple[Part, str] | None = None
        for row in self.rows["curves"]:
            with self.faults.gathering():
                named = [column for column in _CURVES if column in row.values]
                if len(named) > 1 or not (named or owner):
                    raise row.fault(None, "must name one pump, one valve or one source.")
                for column in named:
                    owner = self._owner(row, column, by_id[column], column), _CURVES[column][1]
                assert owner
                _add_point(*owner, row)

    def _add_vertices(self) -> None:
        links, link = _by_id(self._links()), None
        for row in self.rows["vertices"]:
            with self.faults.gathering():
                link = self._owner(row, "link", links, "link") if "link" in row.values else link
                if link is None or not row.values.keys() >= {"x", "y"}:
                    raise row.fault(None, "needs a link, an x and a y.", "missing")
                link.entry.setdefault("vertices", []).append([row.values["x"], row.values["y"]])

    def _add_nested_fields(self) -> None:
        nodes, node = _by_id(self.parts["nodes"]), None
        for row in self.rows["outlets"]:
            with self.faults.gathering():
                node = self._owner(row, "node", nodes, "node") if "node" in row.values else node
                if node is None:
                    raise row.fault("node", "is empty; give the node's id.", "missing")
                if _path(row)[0] not in _OUTLETS:
                    raise row.fault("field", 'must start with "block.", "lateral." or "emitter.".')
                _put(node, row)
        for row in self.rows["settings"]:
            with self.faults.gathering():
                if _path(row)[0] in _LISTS:
                    raise row.fault("field", "has a sheet of its own; give it there.")
                _put(self.settings, row)

    def _add_shifts(self) -> None:
        nodes = self.parts["nodes"]
        if not self.rows["shifts"]:
            self.parts["shifts"], assumed = shifts_of_nodes(nodes, self.faults)
            self.warnings += assumed
            return
        for node in nodes:
            if "shift" in node.entry and (row := node.origins.get("shift", (node.row,))[0]):
                message = "the sheet of shifts says when each outlet is open; keep one of the two."
                raise row.fault("shift", message, "conflicting_fields")
        ids = _by_id(nodes), _by_id(self._links())
        self.parts["shifts"] = shifts_of_rows(self.rows["shifts"], *ids, self.faults)


def _is_a_heading(row: PartRow) -> bool:
    """Such as "MAINLINE", alone in the first column."""
    return len(row.values) == 1 and not row.values.keys().isdisjoint({"id", "from", "ends"})


def _by_id(parts: list[Part]) -> dict[Any, Part]:
    return {each.entry.get("id"): each for each in parts}


def _device(row: PartRow, junctions: Junctions) -> Part:
    """A pump's flow and head together are its duty point, which is a curve of one point."""
    values = row.values
    for end in ("from", "to"):
        if end in values:
            junctions.node(values[end], row)
    if "flow" in values:
        point = {name: values.pop(name) for name in ("flow", "head") if name in values}
        return Part(values | {"curve": [point]}, row, {"curve": (row, None)})
    return Part(values, row)


def _name_links(links: list[Part]) -> None:
    """A link without an id is named by its ends."""
    taken = {each.entry.get("id") for each in links}
    for link in links:
        if "id" not in link.entry:
            ends = f"{link.entry.get('from', '')}-{link.entry.get('to', '')}"[:_LONGEST_MADE_ID]
            name, number = ends, 1
            while name in taken:
                number += 1
                name = f"{ends} ({number})"
            taken.add(name)
            link.entry = {"id": name} | link.entry


def _gather_emitter(node: Part) -> None:
    for column in EMITTER_FIELDS:
        if column in node.entry:
            name = column.removeprefix("emitter_")
            node.entry.setdefault("emitter", {})[name] = node.entry.pop(column)
            if column in node.origins:
                node.origins[f"emitter.{name}"] = node.origins[column]


def _add_point(owner: Part, head_field: str, row: PartRow) -> None:
    if not row.values.keys() & {"head", "efficiency"}:
        raise row.fault("head", "is empty; give the head at this flow.", "missing")
    for column, field in (("head", head_field), ("efficiency", "efficiency_curve")):
        if column not in row.values:
            continue
        if owner.row and owner.origins.get(field, (None,))[0] is owner.row:
            message = "the pump has a duty point on its own sheet too; keep one of the two."
            raise row.fault(column, message, "conflicting_fields")
        points = owner.entry.setdefault(field, [])
        owner.origins.setdefault(field, (row, column))
        owner.origins[f"{field}.{len(points)}"] = row, None
        points.append({name: row.values[name] for name in ("flow", column) if name in row.values})


def _path(row: PartRow) -> list[str]:
    if "field" not in row.values:
        raise row.fault("field", "is empty; name the field that this value is for.", "missing")
    return [re.sub(r"\s+", "_", each.strip().lower()) for each in row.values["field"].split(".")]


def _put(part: Part, row: PartRow) -> None:
    """A field whose value has been cleared is left out."""
    if "value" not in row.values:
        return
    path = _path(row)
    try:
        nested.put(part.entry, path, row.values["value"])
    except ValueError as error:
        raise row.fault("field", f"{shown(row.values['field'])} {error}") from None
    for length in range(1, len(path)):
        part.origins.setdefault(".".join(path[:length]), (row, "field"))
    part.origins[".".join(path)] = row, "value"
