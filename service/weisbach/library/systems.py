"""Blocks and networks from Python. Arguments are the HTTP fields, units and all."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Required, TypeAlias, Unpack

from weisbach.inp.draft import InpFile
from weisbach.inp.trees import write_block
from weisbach.intake.network import Given, ImportedNetwork
from weisbach.library.catalogue import current_catalogue
from weisbach.library.hydraulics import CommonFields, Quantity
from weisbach.networks.blocks.report import BlockResult
from weisbach.networks.results import NetworkResult
from weisbach.notation.display import UnitSystem
from weisbach.schemas.block import BlockRequest
from weisbach.schemas.network import InpUnits

# A path; or a file's bytes, or its text of more than one line
File: TypeAlias = str | PathLike[str] | bytes
Entries: TypeAlias = Sequence[Mapping[str, Any]]


class BlockFields(CommonFields, total=False):
    manifold: Required[Mapping[str, Any]]
    lateral: Required[Mapping[str, Any]]
    opposite_lateral: Mapping[str, Any]
    take_off: Mapping[str, Any]
    inlet_head: Quantity
    mean_flow: Quantity
    min_head: Quantity
    flushing: Mapping[str, Quantity]
    every_emitter: bool
    max_rating_percent: float


class NetworkFields(CommonFields, total=False):
    sources: Entries
    nodes: Entries
    pipes: Entries
    pumps: Entries
    valves: Entries
    shifts: Entries
    controls: Entries
    formula: str
    min_head: Quantity
    max_head: Quantity
    max_velocity: Quantity
    altitude: Quantity
    max_rating_percent: float


def content_of(file: File) -> bytes:
    if isinstance(file, str) and "\n" in file:
        return file.encode(errors="replace")
    return file if isinstance(file, bytes) else Path(file).read_bytes()


def _given(file: File | None, fields: Mapping[str, Any], encoding: str | None = None) -> Given:
    if file is None:
        return Given(dict(fields))
    return Given.read(content_of(file), encoding).changed(dict(fields))


def block(**fields: Unpack[BlockFields]) -> BlockResult:
    """A manifold with its laterals, emitter by emitter."""
    return BlockRequest.parse(fields).solve(current_catalogue())


def block_inp(*, units: UnitSystem = "metric", **fields: Unpack[BlockFields]) -> InpFile:
    """A block as an EPANET file."""
    is_us = InpUnits.parse({"units": units}).units == "us"
    return write_block(BlockRequest.parse(fields).solved(current_catalogue()), is_us)


def network(
    file: File | None = None, /, *, shift: str | None = None, **fields: Unpack[NetworkFields]
) -> NetworkResult:
    """A network's heads and flows in each shift, or in the one that is named. Fields replace those
    of a JSON or EPANET file."""
    only = {} if shift is None else {"shift": shift}
    return _given(file, {**fields, **only}).solve(current_catalogue())


def import_network(file: File, /, *, encoding: str | None = None) -> ImportedNetwork:
    """An EPANET file as the fields that `network` takes."""
    return _given(file, {}, encoding).as_request(current_catalogue())


def network_inp(
    file: File | None = None,
    /,
    *,
    shift: str | None = None,
    units: UnitSystem = "metric",
    **fields: Unpack[NetworkFields],
) -> InpFile:
    """One shift of a network as an EPANET file; the first unless given."""
    units = InpUnits.parse({"units": units}).units
    given = _given(file, fields)
    return given.as_inp(given.network(current_catalogue()), shift, units)
