"""A network as it was sent: as JSON, or as an EPANET file."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from weisbach.errors import InputError, refusal, reworded
from weisbach.inp.draft import InpFile
from weisbach.inp.origins import Imported
from weisbach.inp.reader import read_inp
from weisbach.inp.writer import write_network
from weisbach.networks.model import Network
from weisbach.networks.report import solve_network
from weisbach.networks.results import NetworkResult
from weisbach.notices import Notice
from weisbach.registry.stock import Stock
from weisbach.result import Result
from weisbach.schemas.building import Builder
from weisbach.schemas.faults import with_id
from weisbach.schemas.json_body import check_value_count, parse_json
from weisbach.schemas.network import NetworkRequest
from weisbach.schemas.salvage import with_other_faults

_MAX_VALUES = 5_000_000
_ANY_BORE = "1 m"  # wide enough for any roughness that is not a slip


@dataclass
class ImportedNetwork(Result):
    """An EPANET file at time zero."""

    network: dict[str, Any]
    """As /v1/network takes it."""
    warnings: list[Notice]


@dataclass
class Given:
    data: dict[str, Any]
    imported: Imported | None = None

    @classmethod
    def read(cls, body: bytes, encoding: str | None = None) -> "Given":
        """By its content, since clients label files in every way."""
        start = body[:4096].decode(json.detect_encoding(body[:4096]), "ignore").lstrip("\ufeff")
        if body.strip() and not start.lstrip().startswith("{"):
            imported = read_inp(body, encoding)
            return cls(imported.network, imported)
        check_value_count(body, _MAX_VALUES)
        return cls.of(parse_json(body))

    @classmethod
    def of(cls, data: dict[str, Any]) -> "Given":
        if isinstance(data.get("network"), dict) and data.keys() == {"network", "warnings"}:
            data = data["network"]  # the answer of /v1/network/import, whole
        return cls(data)

    def changed(self, fields: dict[str, Any]) -> "Given":
        imported = self.imported.without(fields) if self.imported else None
        return Given(self.data | fields, imported)

    @property
    def warnings(self) -> list[Notice]:
        return self.imported.warnings if self.imported else []

    @contextmanager
    def located(self) -> Iterator[None]:
        """Within it, a fault gets its element's id, and one in an EPANET file its line."""
        try:
            yield
        except InputError as error:
            named = reworded(error, lambda each: with_id(each, self.data))
            raise (self.imported.located(named) if self.imported else named) from None

    def network(self, stock: Stock) -> Network:
        with self.located():
            try:
                request = NetworkRequest.parse(self.data)
            except InputError as error:
                raise with_other_faults(error, self.data, stock) from None
            network = Builder(request, stock).network()
        if self.imported and self.imported.faults:
            raise refusal(self.imported.faults)
        network.warnings += self.warnings
        return network

    def solve(self, stock: Stock) -> NetworkResult:
        network = self.network(stock)
        with self.located():
            return solve_network(network)

    def as_request(self, stock: Stock) -> ImportedNetwork:
        """Checked, as far as it can be without its bores."""
        checked = self.data
        if self.imported and self.imported.placeholders:
            pipes = [{"diameter": _ANY_BORE} | pipe for pipe in self.data["pipes"]]
            checked = self.data | {"pipes": pipes}
        Given(checked, self.imported).network(stock)
        return ImportedNetwork(self.data, self.warnings)

    def as_inp(self, network: Network, shift: str | None, units: str) -> InpFile:
        """`network` is its own, as built."""
        with self.located():
            return write_network(network, network.shift(shift), units == "us")
