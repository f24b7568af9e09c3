"""The nodes that a table of reaches implies: each reach's downstream end, and the source."""

from collections.abc import Mapping
from typing import Any

from weisbach.batches.network_parts import NODE_FIELDS
from weisbach.errors import InputError, shown
from weisbach.intake.tables.origins import Entry, Part, PartRow
from weisbach.intake.tables.values import quantity_text
from weisbach.networks.model import listed
from weisbach.notation.units import LENGTH, read_quantity, split_unit
from weisbach.notices import Notice, notice
from weisbach.schemas.faults import FaultList

# Two rows give a node the same elevation if they agree within a survey's rounding.
_SAME_LEVEL_M = 0.005
_IF_NO_LOOP = "Unless this closes a loop, check the reach's direction and its end's name."
_BELOW_A_HEAD = (
    "the ground at the source is below its level, and it has a pressure too. Give the ground's "
    "elevation as the level, and all the rest as the pressure."
)
_SOURCE_OPTIONS = ("source", "source_level", "source_head")


class Junctions:
    """The nodes and the sources, from their own sheets and from the reaches."""

    def __init__(self, sources: list[Part], nodes: list[Part], faults: FaultList) -> None:
        self.sources, self.nodes, self._faults = sources, nodes, faults
        self._by_id = {each.entry.get("id"): each for each in (*nodes, *sources)}
        self._source_ids = {each.entry.get("id") for each in sources}
        self._has_own_sheet = bool(nodes)

    def note_ends(self, row: PartRow) -> None:
        """Takes the figures of its two ends out of a reach's row."""
        values = row.values
        figures = {name: values.pop(name) for name in NODE_FIELDS if name in values}
        ground = values.pop("from_elevation", None)
        if "from" in values and (start := self.node(values["from"], row, bool(ground))) and ground:
            self._add(start, "elevation", ground, row, "from_elevation")
        if "to" in values and (end := self.node(values["to"], row, bool(figures))):
            if end.row and end.row.values.get("from") == values["to"]:
                end.row = row  # the reach that ends at a node is the place for its figures
            for name, value in figures.items():
                self._add(end, name, value, row, name)

    def node(self, id: str, row: PartRow, has_figures: bool = False) -> Part | None:
        """Where the nodes and the sources have sheets, an id that is on neither is a slip, which
        the request's own check names."""
        if id not in self._by_id and (has_figures or not (self._has_own_sheet and self.sources)):
            self._by_id[id] = Part({"id": id}, row)
            self.nodes.append(self._by_id[id])
        return self._by_id.get(id)

    def _add(self, node: Part, name: str, value: Any, row: PartRow, column: str) -> None:
        with self._faults.gathering():
            if node.entry["id"] not in self._source_ids or name != "elevation":
                _add_figure(node, name, value, row, column)
            elif "elevation" in node.entry and not _stand_on(node.entry, value):
                raise row.fault(column, _BELOW_A_HEAD, "conflicting_fields")

    def settle_source(self, links: list[Part], options: Mapping[str, Any]) -> None:
        """Without a sheet of sources, it is the one node that no link leads to."""
        if self.sources:
            for name in _SOURCE_OPTIONS:
                if options.get(name) is not None:
                    message = "is for a table of reaches, and this file has a sheet of sources."
                    raise InputError(name, message, code="conflicting_fields")
            return
        if not links:
            raise InputError("file", "has a header, but no reaches under it.", code="missing")
        node = self._source_node(links, options.get("source"))
        self.nodes = [each for each in self.nodes if each is not node]
        id, level, head = node.entry["id"], options.get("source_level"), options.get("source_head")
        ground = node.entry.get("elevation")
        if level is None and (head is None or ground is None):
            message = (
                f'is missing; give the water level of the source {shown(id)}, as in "52 m". For a '
                "pump or a hydrant, give the ground's elevation there, and its pressure as "
                "`source_head`."
            )
            raise InputError("source_level", message, code="missing")
        if _is_zero(node.entry.get("demand", "0 L/s")):
            node.entry.pop("demand", None)
        for name in sorted(node.entry.keys() - {"id", "elevation", "x", "y", "tag"}):
            row, column = node.origins.get(name, (node.row, name))
            assert row
            raise row.fault(column, f"{shown(id)} is the source, so it has none; leave it out.")
        entry = node.entry | {"elevation": level or ground} | ({"head": head} if head else {})
        if ground and not _stand_on(entry, ground):
            raise InputError("source_level", _BELOW_A_HEAD, code="conflicting_fields")
        self.sources = [Part(entry, None)]

    def _source_node(self, links: list[Part], named: Any) -> Part:
        if named is not None:
            if str(named) not in self._by_id:
                raise InputError("source", f"{shown(named)} is in no row.", code="unknown_id")
            return self._by_id[str(named)]
        fed = {each.entry.get("to") for each in links}
        feeding = dict.fromkeys(each.entry["from"] for each in links if "from" in each.entry)
        unfed = [id for id in feeding if id not in fed]
        if len(unfed) == 1:
            return self._by_id[unfed[0]]
        if not unfed:
            message = "is missing; every node has a reach that leads to it, so name the source."
            raise InputError("source", message, code="missing")
        rows = {each.entry.get("from"): each.row for each in reversed(links)}
        second = rows[unfed[1]]
        assert second
        message = (
            f"no reach leads to {listed(unfed)}, and only one can be the source. Check their "
            "spelling and each reach's direction, or list the sources on a sheet Sources."
        )
        raise second.fault("from", message, "not_connected")

    def settle_elevations(self, has_a_column: bool) -> list[Notice]:
        """A table that has no elevations at all is of level ground."""
        if has_a_column:
            return []
        for node in self.nodes:
            node.entry.setdefault("elevation", "0 m")
        return [notice("elevations_assumed")]


def _stand_on(source: Entry, ground: Any) -> bool:
    """A pipe that starts below the water's level must take the pressure of the water above it. So
    the source is put on the ground, with that head. False if it has a head already."""
    depth = _metres(source["elevation"]) - _metres(ground)
    if depth <= _SAME_LEVEL_M:
        return True
    if "head" in source:
        return False
    source |= {"elevation": ground, "head": quantity_text(round(depth, 9), "m")}
    return True


def _add_figure(node: Part, name: str, value: Any, row: PartRow, column: str) -> None:
    """Several reaches may end at one node, as in a loop. They must not disagree about it."""
    earlier = node.entry.get(name)
    if earlier is None or (name == "demand" and _is_zero(earlier)):
        node.entry[name] = value
        node.origins[name] = row, column
        return
    if name == "demand" and _is_zero(value):
        return
    first = node.origins.get(name, (node.row, name))[0]
    assert first
    where = f"{shown(node.entry['id'])} has {shown(earlier)} in row {first.line}"
    if first.sheet != row.sheet:
        where += f" of sheet {shown(first.sheet)}"
    if name == "demand":
        message = f"{where} too. Give a node's whole demand in one row. {_IF_NO_LOOP}"
        raise row.fault(column, message, "conflicting_fields")
    if not _agree(name, earlier, value):
        raise row.fault(
            column, f"{where}, and {shown(value)} here. {_IF_NO_LOOP}", "conflicting_fields"
        )


def _agree(name: str, first: Any, second: Any) -> bool:
    if name != "elevation" or first == second:
        return bool(first == second)
    try:
        return abs(_metres(first) - _metres(second)) <= _SAME_LEVEL_M
    except InputError:
        return False


def _is_zero(quantity: str) -> bool:
    return float(split_unit(quantity)[0]) == 0


def _metres(quantity: Any) -> float:
    try:
        return float(LENGTH.convert(*read_quantity(quantity, LENGTH, "52 m")))
    except ValueError as error:
        raise InputError("file", f"the source's elevation: {error}") from None
