"""Blocks and networks from Python. Arguments are the HTTP fields, units and all."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any, Unpack

from weisbach import inputs
from weisbach.inp.draft import InpFile
from weisbach.inp.trees import check_block_size, write_block
from weisbach.inputs import File
from weisbach.intake.network import ImportedNetwork, SentNetwork
from weisbach.library.catalogue import current_catalogue
from weisbach.networks.blocks.report import BlockResult
from weisbach.networks.drawing import NetworkDrawing
from weisbach.networks.results import NetworkResult
from weisbach.notation.display import Display, UnitSystem
from weisbach.schemas.block import BlockRequest
from weisbach.schemas.network import InpUnits
from weisbach.schemas.tables import NetworkTableOptions


def content_of(file: str | PathLike[str] | bytes) -> bytes:
    if isinstance(file, str) and "\n" in file:
        return file.encode(errors="replace")
    return file if isinstance(file, bytes) else Path(file).read_bytes()


def _given(file: File | None, fields: Mapping[str, Any]) -> SentNetwork:
    if file is None or isinstance(file, Mapping):
        given = SentNetwork.of(dict(file or {}))
    else:
        given = SentNetwork.read(content_of(file), fields, current_catalogue())
    given.refuse_table_options(fields)
    reading = NetworkTableOptions.model_fields
    return given.changed({name: value for name, value in fields.items() if name not in reading})


def block(**fields: Unpack[inputs.BlockRequest]) -> BlockResult:
    """A manifold with its laterals, emitter by emitter."""
    return BlockRequest.parse(fields).solve(current_catalogue())


def block_inp(*, units: UnitSystem = "metric", **fields: Unpack[inputs.BlockRequest]) -> InpFile:
    """A block as an EPANET file."""
    is_us = InpUnits.parse({"units": units}).units == "us"
    request = BlockRequest.parse(fields)
    check_block_size(request.emitter_count())
    return write_block(request.solved(current_catalogue()), is_us)


def network(
    file: File | None = None, /, *, shift: str | None = None, **fields: Unpack[inputs.NetworkFields]
) -> NetworkResult:
    """A network's heads and flows in each shift, or in the one that is named. Fields replace those
    of a dict, or of a file: JSON, tables or EPANET's."""
    only = {} if shift is None else {"shift": shift}
    return _given(file, {**fields, **only}).solve(current_catalogue())


def import_network(
    file: File, /, *, encoding: str | None = None, **options: Unpack[inputs.NetworkTableFields]
) -> ImportedNetwork:
    """An EPANET file or a network's tables, as the fields that `network` takes."""
    fields = {"encoding": encoding, **options}
    NetworkTableOptions.parse(fields)
    return _given(file, fields).as_request(current_catalogue())


def network_drawing(
    file: File | None = None, /, **fields: Unpack[inputs.NetworkFields]
) -> NetworkDrawing:
    """Where each part of a network lies, and its pumps' curves, for a map of your own."""
    return _given(file, fields).as_drawing(current_catalogue())


def network_xlsx(
    file: File | None = None,
    /,
    *,
    units: UnitSystem = "metric",
    **fields: Unpack[inputs.NetworkFields],
) -> bytes:
    """A network as a workbook that can be edited and read again, with its results in `units`."""
    show = Display(InpUnits.parse({"units": units}).units)
    given = _given(file, fields)
    return given.as_workbook(given.solve(current_catalogue()), show)


def network_inp(
    file: File | None = None,
    /,
    *,
    shift: str | None = None,
    units: UnitSystem = "metric",
    **fields: Unpack[inputs.NetworkFields],
) -> InpFile:
    """One shift of a network as an EPANET file. The default is the first shift."""
    units = InpUnits.parse({"units": units}).units
    given = _given(file, fields)
    return given.as_inp(given.network(current_catalogue()), shift, units)
