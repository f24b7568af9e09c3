"""The bill of a design, from its request and its solution."""

from collections.abc import Sequence

from weisbach.designs.bill import Bill, BillTally
from weisbach.designs.bill_parts import NewMain, Parts
from weisbach.designs.bill_prices import PipePrice
from weisbach.designs.results import SizedPipe
from weisbach.hydraulics.conditions import Conditions
from weisbach.intake.sizing import Sizing
from weisbach.networks.blocks.block import Block
from weisbach.networks.model import Network
from weisbach.networks.results import NetworkResult
from weisbach.notation.display import Display
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.design import BlockDesignRequest, Choice, DesignRequest


def network_bill(
    sizing: Sizing,
    network: Network,
    solution: NetworkResult,
    pipes: list[SizedPipe],
    prices: list[float],
) -> Bill:
    """`pipes` are those of the sized network, and `prices` what a metre of each costs."""
    mains = {
        given.id: NewMain({}, list(filter(None, given.fittings or ())), given.check_valve)
        for given, is_new in zip(sizing.pipes, sizing.sizable, strict=True)
        if is_new
    }
    for link, (pipe, price) in enumerate(zip(pipes, prices, strict=True)):
        if not pipe.kept:
            at_that_price = (each for each in sizing.choices if each.price == price)
            choice = min(at_that_price, key=lambda each: abs(each.bore - pipe.diameter_m))
            mains[pipe.part_of].links[link] = _price_of(choice)
    parts = _parts(sizing.request, sizing.catalogue, network.conditions)
    parts.add_network(network, solution, list(mains.values()))
    return parts.tally.bill()


def block_bill(
    request: BlockDesignRequest, catalogue: FullCatalogue, block: Block, sections: Sequence[Choice]
) -> Bill:
    parts = _parts(request, catalogue, block.conditions)
    parts.add_block(block, [_price_of(each) for each in sections])
    return parts.tally.bill()


def _parts(
    request: DesignRequest | BlockDesignRequest, catalogue: FullCatalogue, conditions: Conditions
) -> Parts:
    listed = request.pipe_prices(catalogue, conditions)
    tally = BillTally(Display(request.units), listed, request.item_prices or {})
    return Parts(tally, conditions.specific_weight)


def _price_of(choice: Choice) -> PipePrice:
    return PipePrice(choice.price, choice.bore, stock_length=choice.stock_length)
