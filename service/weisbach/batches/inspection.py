"""What a table holds, before anything is computed from it."""

from contextlib import ExitStack
from typing import IO

from weisbach.batches.columns import settle
from weisbach.batches.header import Header, Hints
from weisbach.batches.network_parts import PIPES
from weisbach.batches.purposes import EVALUATION, FRICTION, PIPE, WALLS
from weisbach.batches.table import TableLimits, header_of
from weisbach.errors import InputError, UnreadableError
from weisbach.notation.network_headings import sheet_kind
from weisbach.schemas.tables import TableContents, TableKind, TableOptions
from weisbach.sheets.files import open_sheets
from weisbach.sheets.reading import ColumnReading
from weisbach.sheets.sheet import column_letters

_KINDS: dict[str, TableKind] = {"friction": "points", "pipe": "pipes", "evaluation": "measurements"}
_KINDS[PIPES.name] = "network"
_PURPOSES = {_KINDS[each.name]: each for each in (PIPE, FRICTION, EVALUATION, PIPES)}


def inspect(
    file: IO[bytes],
    options: TableOptions,
    kind: TableKind | None,
    limits: TableLimits,
    charset: str | None,
) -> TableContents:
    hints, found = Hints(options.columns or {}), []
    with ExitStack() as spools:
        sheets = open_sheets(
            file, options.encoding, None, limits.max_unpacked_bytes, spools, charset
        )
        for sheet in sheets:
            if options.sheet is None or sheet.name.casefold() == options.sheet.casefold():
                purposes = [_PURPOSES[kind]] if kind else _PURPOSES.values()
                headers = (header_of(sheet, [each], hints) for each in purposes)
                found += [(each, sheet.name) for each in headers if each]
    names = [each.name for each in sheets if each.name]
    if not found:
        if options.sheet and options.sheet not in names:
            raise InputError("sheet", f"is not there; give one of {names}.", code="unknown_name")
        raise UnreadableError("file", "is empty. Send a table with a header row.")
    has_nodes = not {"nodes", "sources"}.isdisjoint(map(sheet_kind, names))
    networks = [each for each in found if _is_a_network(each[0], has_nodes)]
    others = [each for each in found if each[0].purpose is not PIPES]
    header, name = max(networks or others or found, key=lambda each: _likeness(each[0]))
    try:
        columns, fault = settle(header, hints.given).readings(), None
    except InputError as error:
        columns, fault = _as_found(header), error.faults[0].message
    fields = header.purpose.listed_fields
    return TableContents(_KINDS[header.purpose.name], name or None, names, columns, fields, fault)


def _is_a_network(header: Header, has_nodes: bool) -> bool:
    """Loose pipes may have their ends named too, but they have flows in place of demands."""
    if header.purpose is not PIPES or header.missing:
        return False
    fields = {each.field for each in header.headings.values()}
    headings = map(PIPE.read, header.titles)
    has_flows = any(each and each.field in ("flow", "velocity", "head_loss") for each in headings)
    return has_nodes or bool(fields & {"demand", "emitter_flow"}) or not has_flows


def _likeness(header: Header) -> tuple[bool, bool, float]:
    """Measurements have an f, or a loss that no known wall explains."""
    fields = {each.field for each in header.headings.values()}
    if header.purpose is not EVALUATION:
        is_result = bool(header.old.places)
        return (
            not header.missing,
            is_result or (not header.missing and bool(fields & WALLS - {"roughness"})),
            len(fields),
        )
    has_loss = {"head_loss", "diameter", "length"} <= fields or "outlet_head" in fields
    by_loss = has_loss and "roughness" not in fields
    by_rig = bool(fields & {"darcy_friction_factor", "fanning_friction_factor", "volume"})
    is_measured = not header.missing and (by_rig or by_loss)
    return is_measured, False, len(fields) + (0.5 if is_measured else -0.5)


def _as_found(header: Header) -> list[ColumnReading]:
    return [
        ColumnReading(column_letters(at), title, each and each.field, each and each.unit, None)  # type: ignore[arg-type]
        for at, title in enumerate(header.titles)
        if (each := header.headings.get(at)) or title
    ]
