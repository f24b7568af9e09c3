"""Poses a network's sizing problem: its outlets' needs, and the states that it must hold in."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from weisbach.arrays import BoolArray
from weisbach.designs.energy import Energy
from weisbach.designs.outlets import OutletRange
from weisbach.designs.plan import Offer
from weisbach.designs.practice import Practice
from weisbach.designs.problem import TOLERANCE, Loading, SizingProblem
from weisbach.errors import InputError
from weisbach.hydraulics.law import Conduit
from weisbach.networks import checks
from weisbach.networks.all_shut import NoLimitError
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network
from weisbach.networks.shifts import ShiftSolver

# Bores that differ by a smaller share are one bore, written in two units.
_SAME_BORE = 1e-4


def pose(
    network: Network,
    offer: Offer,
    outlets: dict[int, OutletRange],
    practice: Practice | None,
    energy: Energy | None,
    chosen_pumps: list[int],
    rated_when_shut: bool,
) -> SizingProblem:
    min_heads = network.nodes.min_heads.copy()
    for node, own in outlets.items():
        min_heads[node] = np.fmax(min_heads[node], own.low)
    network = replace(network, nodes=replace(network.nodes, min_heads=min_heads))
    offered = offer.sizable[:, None] | (np.arange(offer.choice_count) == 0)
    loadings = [Loading(shift, at) for at, shift in enumerate(network.shifts)]
    problem = SizingProblem(
        network, offer, offered, loadings, outlets, practice, energy, chosen_pumps
    )

    # A pump that is given by its power has no shut-off head. The final solve warns of that.
    is_unbounded = any(
        pump.head_times_flow and link not in chosen_pumps
        for link, pump in enumerate(network.pumps, network.first_pump)
    )
    if not rated_when_shut or is_unbounded or np.isnan(offer.allowed_heads).all():
        return problem
    shut = _shut_loadings(problem)
    if _is_still_when_shut(problem):
        return replace(problem, offered=offered & _strong_enough(problem, shut))
    return replace(problem, loadings=[*loadings, *shut])


def _shut_loadings(problem: SizingProblem) -> list[Loading]:
    """One for each way in which the shifts set the pumps and the links."""
    ways = {}
    for loading in problem.loadings:
        shift = loading.shift
        heads = tuple(problem.head_positions(loading).tolist())
        way = shift.closed_links, tuple(shift.speeds.items()), tuple(shift.heads.items()), heads
        ways[way] = Loading(replace(shift, open=np.zeros_like(shift.open)), loading.position, True)
    return list(ways.values())


def _is_still_when_shut(problem: SizingProblem) -> bool:
    """Whether the pressures with every outlet shut are the same for any plan.

    They are if no water moves. It may move between two sources, round a loop that has a pump, as
    through a relief valve, and from an inflow.
    """
    network = problem.network
    circulates = bool(problem.loop_count and network.pumps)
    has_inflow = bool((network.nodes.demands < 0).any())
    has_one_source = network.nodes.source_count == 1
    return has_one_source and not (circulates or has_inflow or problem.chosen_pumps)


def _strong_enough(problem: SizingProblem, shut: list[Loading]) -> BoolArray:
    """By pipe and choice. A kept pipe has no other choice, so the final solve judges it."""
    network, offer = problem.network, problem.offer
    solver = ShiftSolver(network)
    pressures = np.full(len(network.nodes.ids), np.nan)
    for loading in shut:
        try:
            own = solver.pressures_when_shut(Lineup.of(network, loading.shift), [])
        except NoLimitError:  # the final solve warns of it
            continue
        pressures = np.fmax(pressures, own)
    highest = checks.rating_when_shut(network, pressures).values
    is_too_weak = (offer.allowed_heads < highest[:, None] - TOLERANCE) & offer.sizable[:, None]
    if (hopeless := np.flatnonzero(is_too_weak.all(axis=1))).size:
        pipe = hopeless[highest[hopeless].argmax()]
        raise InputError(
            "choices",
            f"none is rated for the {highest[pipe]:.4g} m that pipe '{network.links.ids[pipe]}' "
            "has with every outlet shut; the highest rating is "
            f"{np.nanmax(offer.allowed_heads[pipe]):.4g} m. "
            "Use a higher class or a reducing valve. With `rated_when_shut` false, only the "
            "working pressures limit the sizes, and a design then fails this check.",
            code="no_solution",
        )
    return np.asarray(~is_too_weak)


def with_fixed_demands(problem: SizingProblem, outlets: Collection[int]) -> SizingProblem:
    """These outlets take the flow of their minimum pressure. All of them fix a tree's flows."""
    if not outlets:
        return problem
    nodes = problem.network.nodes
    demands = nodes.demands.copy()
    for node in outlets:
        demands[node] += problem.outlets[node].flow
    nodes = replace(
        nodes,
        demands=demands,
        emitters={node: each for node, each in nodes.emitters.items() if node not in outlets},
        trees={node: each for node, each in nodes.trees.items() if node not in outlets},
    )
    return replace(problem, network=replace(problem.network, nodes=nodes))


def same_choice(problem: SizingProblem, pipe: int, given: Conduit) -> int | None:
    """The choice that is this very pipe. For a bare bore, it is the cheapest that has it."""
    offer = problem.offer
    is_same = problem.offered[pipe] & (np.abs(offer.bores[pipe] / given.diameter - 1) < _SAME_BORE)
    if given.size:
        is_named = is_same & [offer.conduits[kind].size == given.size for kind in offer.kinds[pipe]]
        is_same = is_named if is_named.any() else is_same
    if not is_same.any():
        return None
    return int(np.where(is_same, offer.costs[pipe], np.inf).argmin())
