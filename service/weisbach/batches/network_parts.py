"""The tables of a network: the columns that each kind of part takes, and cannot do without."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass

from weisbach.batches.cells import is_empty
from weisbach.batches.purposes import Purpose
from weisbach.notation.headings import Heading, read_heading
from weisbach.notation.network_headings import NETWORK_DIMENSIONS, read_network_heading
from weisbach.notation.vocabulary import CLASSES, TEXTS, Dimensions
from weisbach.sheets.sheet import Cell

Groups = Sequence[tuple[str, ...]]

IDS = frozenset({"id", "from", "to", "ends", "node", "link", "pump", "valve", "source", "shift"})
YES_OR_NO = frozenset(
    {"check_valve", "can_fill", "can_drain", "submersible", "fixed_direction"}
    | {"efficiency_falls_with_speed"}
)
_TEXTS = TEXTS | IDS | YES_OR_NO | {"tag", "status", "type", "open", "closed", "field", "value"}

EMITTER_FIELDS = ("emitter_flow", "emitter_head", "emitter_exponent")
# In a table of reaches, these are of the downstream end.
NODE_FIELDS = ("elevation", "demand", "min_head", "max_head", *EMITTER_FIELDS, "x", "y", "shift")
_LINK = ("id", "from", "to")
_BORE = ("size", "diameter", "nominal_size", "outside_diameter", "wall_thickness", *CLASSES)
_ROUGHNESS = (
    "material",
    "roughness",
    "hazen_williams_c",
    "manning_n",
    "formula",
    "formula_coefficient",
)
_MINOR = ("fittings", "minor_loss_coefficient", "minor_loss_percent", "equivalent_length")


@dataclass(frozen=True, eq=False)
class PartTable(Purpose):
    columns: tuple[str, ...] = ()
    """Its fields, in the order in which they are written."""
    required: Groups = ()
    """It needs a column out of each of these groups."""
    keys: Groups = ()
    """A row that has all the cells of one of these is a part, even one that is named "Total"."""

    def read(self, title: str) -> Heading | None:
        own, usual = read_network_heading(title, self.fields), read_heading(title)
        if own and not (own.field == "pressure_rating" and own.unit is None and usual):
            return own
        return usual if usual and (usual.field in self.fields or self.name == "pipes") else None

    @property
    def dimensions(self) -> Dimensions:
        return NETWORK_DIMENSIONS

    @property
    def texts(self) -> Set[str]:
        return _TEXTS

    @property
    def listed_fields(self) -> list[str]:
        return list(self.columns)

    @property
    def takes_mappings(self) -> bool:
        return self.name == "pipes"

    def is_a_part(self, cells: Mapping[str, Cell]) -> bool:
        return any(not any(is_empty(cells.get(name)) for name in key) for key in self.keys)

    def missing(self, given: Set[str], per_length: bool = False) -> list[tuple[str, ...]]:
        given = {*given, *(("from", "to") if "ends" in given else ())}
        return [group for group in self.required if given.isdisjoint(group)]


def _table(
    name: str, example: str, columns: tuple[str, ...], required: Groups, keys: Groups
) -> PartTable:
    return PartTable(name, frozenset(columns), example, columns, required, keys)


PIPES = _table(
    "pipes",
    "From, To, Length (m), Size, Demand (L/s), Elevation (m)",
    (
        *(*_LINK, "ends", "length", *_BORE, "series", *_ROUGHNESS, "method", *_MINOR, "fixed_loss"),
        *("pressure_rating", "check_valve", "status", "tag", "from_elevation", *NODE_FIELDS),
    ),
    required=[("from",), ("to",), ("length",)],
    keys=[("from", "to"), ("ends", "length"), ("to", "elevation")],
)
SOURCES = _table(
    "sources",
    "ID, Water level (m)",
    ("id", "water_level", "head", "can_fill", "can_drain", "x", "y", "tag"),
    required=[("id",), ("water_level",)],
    keys=[("id", "water_level")],
)
NODES = _table(
    "nodes",
    "ID, Elevation (m), Demand (L/s)",
    ("id", *NODE_FIELDS, "tag"),
    required=[("id",), ("elevation",)],
    keys=[("id", "elevation")],
)
PUMPS = _table(
    "pumps",
    "ID, From, To, Flow (m3/h), Head (m)",
    (
        *(*_LINK, "flow", "head", "power", "speed", "efficiency", "efficiency_falls_with_speed"),
        *("min_flow", "npsh_required", "elevation", "submersible", "status", "tag"),
    ),
    required=[("from",), ("to",)],
    keys=[("from", "to")],
)
VALVES = _table(
    "valves",
    "ID, From, To, Type, Setting",
    (
        *(*_LINK, "type", "setting", "diameter", "minor_loss_coefficient", "kv", "cv"),
        *("fixed_direction", "status", "tag"),
    ),
    required=[("from",), ("to",), ("type",)],
    keys=[("from", "to")],
)
SHIFTS = _table(
    "shifts",
    "Shift, Open",
    ("shift", "hours", "open", "closed", "pump", "speed", "head"),
    required=[("shift",), ("open",)],
    keys=[("shift",), ("open",), ("closed",), ("pump",)],
)
CONTROLS = _table(
    "controls",
    "Link, Node, Above (m), Below (m), Status",
    ("link", "node", "above", "below", "status", "setting"),
    required=[("link",), ("node",)],
    keys=[("link", "node")],
)
CURVES = _table(
    "curves",
    "Pump, Flow (m3/h), Head (m)",
    ("pump", "valve", "source", "flow", "head", "efficiency"),
    required=[("pump", "valve", "source"), ("flow",)],
    keys=[("flow", "head"), ("flow", "efficiency")],
)
OUTLETS = _table(
    "outlets",
    "Node, Field, Value",
    ("node", "field", "value"),
    required=[("node",), ("field",), ("value",)],
    keys=[("field", "value"), ("node", "field")],
)
VERTICES = _table(
    "vertices",
    "Link, X, Y",
    ("link", "x", "y"),
    required=[("link",), ("x",), ("y",)],
    keys=[("x", "y")],
)
SETTINGS = _table(
    "settings",
    "Field, Value",
    ("field", "value"),
    required=[("field",), ("value",)],
    keys=[("field",)],
)

PART_TABLES = {
    each.name: each
    for each in (
        *(SOURCES, NODES, PIPES, PUMPS, VALVES, SHIFTS),
        *(CONTROLS, CURVES, OUTLETS, VERTICES, SETTINGS),
    )
}
