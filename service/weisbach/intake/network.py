"""A network as it was sent: as JSON, as an EPANET file, or as tables."""

import io
import json
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from weisbach.errors import InputError, refusal, reworded
from weisbach.inp.draft import InpFile
from weisbach.inp.origins import Imported
from weisbach.inp.reader import read_inp
from weisbach.inp.writer import write_network
from weisbach.intake.tables.origins import TabledNetwork
from weisbach.intake.tables.reader import read_tables
from weisbach.intake.tables.writer import network_workbook
from weisbach.networks.drawing import NetworkDrawing, drawing_of
from weisbach.networks.model import Network
from weisbach.networks.report import solve_network
from weisbach.networks.results import NetworkResult
from weisbach.notation.display import Display
from weisbach.notices import Notice, merged
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.result import Result
from weisbach.schemas.building import Builder
from weisbach.schemas.faults import with_id
from weisbach.schemas.json_body import check_value_count, parse_json
from weisbach.schemas.network import NetworkOptions, NetworkRequest
from weisbach.schemas.salvage import with_other_faults
from weisbach.schemas.tables import NetworkTableOptions
from weisbach.sheets.files import is_workbook
from weisbach.sheets.reading import DecimalReading, SheetColumnReading

_MAX_VALUES = 5_000_000
_ANY_BORE = "1 m"  # wide enough for any roughness that is not a slip
# What a workbook may unpack to, where no service sets a limit.
MAX_UNPACKED_BYTES = 1 << 30
_INP_SECTION = re.compile(
    rb"(?im)^\W*\[(?:title|junctions|reservoirs|tanks|pipes|pumps|valves|options)\][ \t]*(?:;|\r|$)"
)


@dataclass
class ImportedNetwork(Result):
    """An EPANET file at time zero, or a network's tables."""

    network: dict[str, Any]
    """The network, in the form that /v1/network takes."""
    warnings: list[Notice]
    columns: list[SheetColumnReading] | None = field(default=None, kw_only=True)
    """How each column was read. It is null unless the network came as tables."""
    decimal: DecimalReading | None = field(default=None, kw_only=True)
    """The decimal mark that was used. It is null unless the network came as tables."""


def table_options(fields: Mapping[str, Any]) -> dict[str, Any]:
    """Those among these fields that say how to read a file."""
    names = NetworkTableOptions.model_fields
    return {name: fields[name] for name in names if fields.get(name) is not None}


def _is_a_table(body: bytes, start: str) -> bool:
    if is_workbook(io.BytesIO(body)):
        return True
    if start.startswith(("{", "[{", "[[")) or not re.search("[,;\t|]", start):
        return False
    return not _INP_SECTION.search(body.replace(b"\0", b""))  # UTF-16 has a zero in each letter


@dataclass
class SentNetwork:
    data: dict[str, Any]
    imported: Imported | TabledNetwork | None = None

    @classmethod
    def read(
        cls,
        body: bytes,
        fields: Mapping[str, Any],
        catalogue: FullCatalogue,
        max_unpacked_bytes: int = MAX_UNPACKED_BYTES,
    ) -> "SentNetwork":
        """By its content, since clients label files in every way. Of `fields`, only those that say
        how to read a file are used."""
        options = table_options(fields)
        start = body[:4096].decode(json.detect_encoding(body[:4096]), "ignore")
        start = start.lstrip("\ufeff").lstrip()
        if _is_a_table(body, start):
            tables = read_tables(body, options, catalogue, max_unpacked_bytes)
            return cls(tables.network, tables)
        if body.strip() and not start.startswith("{"):
            imported = read_inp(body, options.get("encoding"))
            return cls(imported.network, imported)
        check_value_count(body, _MAX_VALUES)
        return cls.of(parse_json(body))

    @classmethod
    def of(cls, data: dict[str, Any]) -> "SentNetwork":
        is_an_import = data.keys() - {"columns", "decimal"} == {"network", "warnings"}
        if is_an_import and isinstance(data["network"], dict):
            data = data["network"]  # the answer of /v1/network/import, whole
        return cls(data)

    @property
    def tables(self) -> TabledNetwork | None:
        return self.imported if isinstance(self.imported, TabledNetwork) else None

    def refuse_table_options(self, fields: Mapping[str, Any], but: Collection[str] = ()) -> None:
        """Unless it came as tables, they would be ignored."""
        if self.tables:
            return
        for name in table_options(fields):
            if name != "encoding" and name not in but:
                message = "is for a network that is sent as a table; leave it out."
                raise InputError(name, message, code="conflicting_fields")

    def with_options(self, fields: Mapping[str, Any]) -> "SentNetwork":
        """`fields` are those of `NetworkOptions`."""
        self.refuse_table_options(fields)
        return self.changed(NetworkOptions.fields_of(dict(fields)))

    def tell_reading(self, result: Any) -> None:
        """Puts how its tables were read, if it has any, into an answer."""
        if self.tables:
            result.columns, result.decimal = self.tables.columns, self.tables.decimal

    def changed(self, fields: dict[str, Any]) -> "SentNetwork":
        imported = self.imported.without(fields) if self.imported else None
        return SentNetwork(self.data | fields, imported)

    @property
    def warnings(self) -> list[Notice]:
        return self.imported.warnings if self.imported else []

    @contextmanager
    def located(self) -> Iterator[None]:
        """Within it, a fault gets its element's id, and one in a file its line or its cell."""
        try:
            yield
        except InputError as error:
            named = reworded(error, lambda each: with_id(each, self.data))
            raise (self.imported.located(named) if self.imported else named) from None

    def network(self, catalogue: FullCatalogue) -> Network:
        with self.located():
            try:
                request = NetworkRequest.parse(self.data)
            except InputError as error:
                raise with_other_faults(error, self.data, catalogue) from None
            network = Builder(request, catalogue).network()
        if self.imported and self.imported.faults:
            raise refusal(self.imported.faults)
        network.warnings += self.warnings
        return network

    def solve(self, catalogue: FullCatalogue) -> NetworkResult:
        return self.solved(self.network(catalogue))

    def solved(self, network: Network) -> NetworkResult:
        """`network` is its own, as built."""
        with self.located():
            result = solve_network(network)
        self.tell_reading(result)
        return result

    def as_workbook(self, result: NetworkResult, show: Display) -> bytes:
        return network_workbook(self.data, result, show)

    def as_request(self, catalogue: FullCatalogue) -> ImportedNetwork:
        """Checked, as far as it can be without its bores."""
        has_placeholders = self.imported and self.imported.placeholders
        (self._with_any_bores() if has_placeholders else self).network(catalogue)
        result = ImportedNetwork(self.data, merged(self.warnings) if self.tables else self.warnings)
        self.tell_reading(result)
        return result

    def as_drawing(self, catalogue: FullCatalogue) -> NetworkDrawing:
        """Its pipes need no bores, so that it can be drawn before it is designed."""
        return drawing_of(self._with_any_bores().network(catalogue))

    def _with_any_bores(self) -> "SentNetwork":
        if not isinstance(pipes := self.data.get("pipes"), list):
            return self
        return SentNetwork(self.data | {"pipes": list(map(_with_any_bore, pipes))}, self.imported)

    def as_inp(self, network: Network, shift: str | None, units: str) -> InpFile:
        """`network` is its own, as built."""
        with self.located():
            written = write_network(network, network.shift(shift), units == "us")
        if self.tables:
            written.warnings = merged([*written.warnings, *self.warnings])
        return written


def _with_any_bore(pipe: Any) -> Any:
    if not isinstance(pipe, dict) or pipe.keys() & {"size", "diameter"}:
        return pipe
    has_wall = pipe.keys() & {"material", "roughness", "hazen_williams_c", "manning_n"}
    return pipe | {"diameter": _ANY_BORE} | ({} if has_wall else {"material": "pvc"})
