"""A design as it was sent: one request, or a network and a price list as files."""

import math
import time
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from weisbach.designs.effort import Progress, Watcher
from weisbach.designs.results import BlockDesignResult, DesignResult
from weisbach.errors import Fault, InputError, refusal, reworded
from weisbach.intake.block_design import design_block
from weisbach.intake.network import MAX_UNPACKED_BYTES, SentNetwork, table_options
from weisbach.intake.network_design import design_network
from weisbach.intake.prices import PriceList, read_prices
from weisbach.intake.sizing import checked_network
from weisbach.notation.words import words_of
from weisbach.notices import Notice, add_warnings, notice_at
from weisbach.notices.speech import in_us_units
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.design import BlockDesignRequest, DesignRequest
from weisbach.schemas.json_body import parse_json
from weisbach.schemas.network import NetworkOptions
from weisbach.schemas.salvage import with_other_faults_of_design
from weisbach.schemas.tables import TableOptions
from weisbach.schemas.validation import within

_SENT_AS_JSON = ("energy", "practice", "item_prices")
_LIMITS = ("min_head", "max_head", "max_velocity", "method")


@dataclass
class SentDesign:
    data: dict[str, Any]
    source: SentNetwork | None = None
    """The file that its network came from."""
    progress: Progress | None = None
    watcher: Watcher | None = None
    most_seconds: float = math.inf
    began: float = field(default_factory=time.monotonic)
    """The time limit counts from here, so reading the files counts too."""
    _price_list: PriceList = field(default_factory=PriceList)

    @classmethod
    def read(
        cls,
        body: bytes,
        options: Mapping[str, Any],
        catalogue: FullCatalogue,
        max_unpacked_bytes: int = MAX_UNPACKED_BYTES,
    ) -> "SentDesign":
        """A whole request, or a network or a block alone. It is read as a network's file is."""
        given = SentNetwork.read(body, options, catalogue, max_unpacked_bytes)
        if "network" in given.data or "block" in given.data:
            return cls(given.data)
        return cls({"block" if "manifold" in given.data else "network": given.data}, given)

    def change(self, options: dict[str, Any], catalogue: FullCatalogue) -> None:
        """By options, some of which are the network's."""
        self.data = self.data | table_options(options)
        self._read_network(catalogue)
        for name in _SENT_AS_JSON:
            if isinstance(text := options.get(name), str):
                with within(f"{name}."):
                    options = options | {name: parse_json(_as_bytes(text))}
        inner = {k: v for k, v in NetworkOptions.fields_of(options).items() if k not in _LIMITS}
        subject = "block" if "block" in self.data else "network"
        if isinstance(self.data.get(subject), dict):
            self.data[subject] = self.data[subject] | inner
        self.data |= {
            k: v for k, v in options.items() if k in _LIMITS or k not in NetworkOptions.model_fields
        }

    def _read_network(self, catalogue: FullCatalogue) -> None:
        if isinstance(text := self.data.get("network"), str | bytes):
            with within("network."):
                self.source = SentNetwork.read(_as_bytes(text), self.data, catalogue)
            self.data = self.data | {"network": self.source.data}

    def _read_prices(self, catalogue: FullCatalogue) -> None:
        if isinstance(text := self.data.get("prices"), str | bytes):
            if self.data.get("choices") is not None:
                raise InputError(
                    "prices", "give `choices` or `prices`, not both.", code="conflicting_fields"
                )
            decimal = TableOptions.parse({"decimal": self.data.get("decimal")}).decimal
            listed = read_prices(_as_bytes(text), catalogue, decimal, self._network_material())
            self._price_list = listed
            self.data = self.data | {"prices": None, "choices": listed.choices}
            own = self.data.get("item_prices")
            if listed.item_prices and isinstance(own, dict | None):  # the request's own win
                names = {tuple(words_of(str(each))) for each in own or ()}
                others = {
                    name: price
                    for name, price in listed.item_prices.items()
                    if tuple(words_of(name)) not in names
                }
                self.data["item_prices"] = others | (own or {})

    def _network_material(self) -> str | None:
        """The option, or else the one that every pipe of the network has."""
        if isinstance(material := self.data.get("material"), str):
            return material
        network = self.data.get("network")
        pipes = network.get("pipes") if isinstance(network, dict) else None
        if not isinstance(pipes, list) or not all(isinstance(each, dict) for each in pipes):
            return None
        named = {str(each["material"]) for each in pipes if each.get("material")}
        return named.pop() if len(named) == 1 else None

    def _keep_given_sizes(self, source: SentNetwork) -> list[Notice]:
        """A table leaves the size empty where it is to be designed. If it leaves none, all are."""
        unsized = source.tables.placeholders if source.tables else set()
        if not unsized or self.data.get("keep") is not None:
            return []
        kept = [each["id"] for each in source.data["pipes"] if each["id"] not in unsized]
        self.data["keep"] = kept
        return notice_at("sizes_kept", "pipe", kept)

    def _run(self, kind: Any, design: Any, catalogue: FullCatalogue) -> Any:
        from_list = isinstance(self.data.get("prices"), str | bytes)
        self._read_network(catalogue)
        self._read_prices(catalogue)
        imported = self.source.imported if self.source else None
        source = SentNetwork(self.data.get("network", {}), imported)
        if kind is DesignRequest:
            source.refuse_table_options(self.data, ("decimal", "material") if from_list else ())
        else:
            self.data.pop("encoding", None)
        kept = self._keep_given_sizes(source)
        try:
            with source.located(), in_us_units(self.data.get("units") == "us"):
                request = self._parsed(kind, catalogue)
                if imported and imported.faults:  # nothing is searched for a file with bad lines
                    if kind is DesignRequest:
                        checked_network(request, catalogue)
                    raise refusal(imported.faults)
                effort = request.search_effort(self.progress, self.most_seconds)
                effort.began, effort.watcher = self.began, self.watcher
                result = design(request, catalogue, effort)
        except InputError as error:
            raise (reworded(error, self._in_price_list) if from_list else error) from None
        read = [each for each in source.warnings if each.code != "placeholder_bores"]
        with in_us_units(request.units == "us"):
            doubts = self._price_list.warnings if from_list else request.doubts()
            add_warnings(result, [*doubts, *read, *kept])
        source.tell_reading(result)
        return result

    def _in_price_list(self, fault: Fault) -> Fault:
        """A fault of a choice that came from a price list is named by its row."""
        path = fault.field.split(".")
        if path[0] != "choices" or len(path) < 3:
            return fault
        number = self._price_list.row_numbers[int(path[1])]
        row = f"in its row {number}, the {path[2]}: "
        return replace(fault, field="prices", message=row + fault.message)

    def _parsed(self, kind: Any, catalogue: FullCatalogue) -> Any:
        try:
            return kind.parse(self.data)
        except InputError as error:
            if kind is not DesignRequest:
                raise
            raise with_other_faults_of_design(error, self.data, catalogue) from None

    def network_design(self, catalogue: FullCatalogue) -> DesignResult:
        found: DesignResult = self._run(DesignRequest, design_network, catalogue)
        return found

    def block_design(self, catalogue: FullCatalogue) -> BlockDesignResult:
        found: BlockDesignResult = self._run(BlockDesignRequest, design_block, catalogue)
        return found


def _as_bytes(text: str | bytes) -> bytes:
    return text.encode(errors="replace") if isinstance(text, str) else text
