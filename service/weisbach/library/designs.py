"""Least-cost sizes from Python. Arguments are the HTTP fields, units and all."""

from collections.abc import Mapping
from os import PathLike
from typing import Any, Unpack

from weisbach import inputs
from weisbach.designs.results import BlockDesignResult, DesignResult
from weisbach.errors import InputError, shown
from weisbach.intake.design import SentDesign
from weisbach.intake.network import SentNetwork
from weisbach.library.catalogue import current_catalogue
from weisbach.library.systems import content_of
from weisbach.schemas.design import MAX_CHOICES, ChoiceRequest


def _given(fields: Mapping[str, Any]) -> SentDesign:
    data = dict(fields)
    for name in ("network", "prices"):
        if isinstance(data.get(name), str | PathLike):
            data[name] = content_of(data[name])
    if isinstance(data.get("network"), Mapping):
        data["network"] = SentNetwork.of(dict(data["network"])).data
    if isinstance(data.get("prices"), Mapping):
        if data.get("choices") is not None:
            raise InputError(
                "prices", "give `choices` or `prices`, not both.", code="conflicting_fields"
            )
        data["choices"] = _choices(data.pop("prices"))
    return SentDesign(data)


def _choices(prices: Mapping[str, Any]) -> list[dict[str, Any]]:
    """From the price of a metre, by size. A fault is named here, where its size is known."""
    if not 0 < len(prices) <= MAX_CHOICES:
        example = '{"PVC-U 110 mm PN 6": 7.2}'
        raise InputError("prices", f"give 1 to {MAX_CHOICES} sizes, as in {example}.")
    choices = [{"size": size, "price_per_m": price} for size, price in prices.items()]
    for choice in choices:
        try:
            ChoiceRequest.parse(choice).conduit(current_catalogue())
        except InputError as error:
            message = f"for {shown(choice['size'])}, {error}"
            raise InputError("prices", message, code=error.faults[0].code) from None
    return choices


def design(**fields: Unpack[inputs.DesignRequest]) -> DesignResult:
    """The cheapest sizes for a network's pipes. `network` and `prices` may be files or dicts."""
    return _given(fields).network_design(current_catalogue())


def block_design(**fields: Unpack[inputs.BlockDesignRequest]) -> BlockDesignResult:
    """The cheapest taper of a block's manifold, and its inlet pressure."""
    return _given(fields).block_design(current_catalogue())
