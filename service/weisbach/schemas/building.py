"""Turns a request into a network, and refuses one with all the faults that it has."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from weisbach.errors import Fault, InputError, LimitError, under
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.formulas import LossFormula
from weisbach.hydraulics.laterals.line import Line
from weisbach.hydraulics.law import Conduit
from weisbach.hydraulics.suction import Site
from weisbach.networks.blocks.block import MAX_BLOCK_EMITTERS, Block
from weisbach.networks.devices import Pump, Valve, ValveType
from weisbach.networks.model import (
    MAX_LINK_RESULTS,
    Control,
    Links,
    Network,
    Nodes,
    Pipes,
    Shift,
)
from weisbach.notices import Notice, notice_at
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas import quantities as q
from weisbach.schemas.conditions import SystemOptions
from weisbach.schemas.conduit import BoreFields, allowed_head
from weisbach.schemas.curves import drawdown_of
from weisbach.schemas.devices import NetworkPipeRequest
from weisbach.schemas.faults import FaultList, Gaps
from weisbach.schemas.network import NetworkRequest, NodeRequest
from weisbach.schemas.schedule import Schedule
from weisbach.schemas.validation import at_most_one, within
from weisbach.schemas.wiring import Wiring


def _tags(parts: list[Any]) -> dict[int, str]:
    return {at: each.tag for at, each in enumerate(parts) if each.tag is not None}


class Builder:
    """A part that has a fault is noted and passed over, so the rest are still checked."""

    def __init__(
        self, request: NetworkRequest, catalogue: FullCatalogue, gaps: Gaps | None = None
    ) -> None:
        self.request = request
        self.catalogue = catalogue
        self.faults = FaultList(gaps)
        self.conditions = self._conditions()
        self.formula = self._formula()
        self.given_pipes = request.pipes or []
        self.given_pumps = request.pumps or []
        self.given_valves = request.valves or []
        self.wiring = Wiring(request, self.faults)

    def check(self) -> None:
        """For a request with gaps, of which no network can be made."""
        self._parts()

    def network(self) -> Network:
        request, conditions = self.request, self.conditions
        nodes, pipes, pumps, valves, shifts, controls = self._parts()
        site = Site.of(conditions, request.altitude or 0.0, None)
        links = self._links(nodes, valves)
        network = Network(conditions, site, nodes, links, pipes, pumps, valves, shifts, controls)
        network.pumps = [self._placed(network, at) for at in range(len(pumps))]
        network.max_velocity = request.max_velocity
        network.only_shift = request.shift
        network.max_flow_deviation_percent = request.max_flow_deviation_percent
        network.warnings += request.unused_options(
            [*pipes.conduits, *(each for tree in nodes.trees.values() for each in tree.conduits)]
        )
        network.warnings += self._outlets_without_the_formula(nodes)
        never = np.flatnonzero(nodes.outlets & ~np.any([each.open for each in shifts], 0))
        network.warnings += notice_at("never_open", "node", [nodes.ids[node] for node in never])
        return network

    def _outlets_without_the_formula(self, nodes: Nodes) -> list[Notice]:
        """The request's `formula` is for the pipes between nodes."""
        if self.formula in (None, LossFormula.DARCY_WEISBACH):
            return []
        ids = [
            nodes.ids[node]
            for node, tree in nodes.trees.items()
            if not all(each.wall.governing or each.wall.method for each in tree.conduits)
        ]
        return notice_at("formula_not_used", "node", ids, formula=self.formula)

    def _conditions(self) -> Conditions:
        with self.faults.gathering():
            return self.request.conditions(self.catalogue)
        return SystemOptions().conditions(self.catalogue)  # the usual ones do for checking the rest

    def _formula(self) -> str | None:
        """The request's. A fault in it is named once, and not at each pipe."""
        with self.faults.gathering():
            if self.request.formula:
                self.catalogue.find_formula(self.request.formula, "formula")
            return self.request.formula
        return None

    def _parts(self) -> tuple[Nodes, Pipes, list[Pump], list[Valve], list[Shift], list[Control]]:
        request, conditions, faults = self.request, self.conditions, self.faults
        shift_count = 1 if request.shift else len(request.shifts or [0])
        if len(self.wiring.given) * shift_count > MAX_LINK_RESULTS:
            message = f"times the links make over {MAX_LINK_RESULTS:,}; send fewer."
            raise LimitError("shifts", message)
        self._check_emitter_count()
        nodes = self._nodes()
        pipes = self._pipes()
        pumps, valves = [], []
        for at, pump in enumerate(self.given_pumps):
            with faults.gathering():
                pumps.append(pump.pump(conditions, f"pumps.{at}."))
        for at, valve in enumerate(self.given_valves):
            with faults.gathering():
                valves.append(valve.valve(conditions, f"valves.{at}."))
        self.wiring.check_ends()
        schedule = Schedule(self.wiring, conditions)
        shifts = schedule.shifts()
        controls = schedule.controls()
        self.wiring.check_connections()
        faults.raise_if_any()
        return nodes, pipes, pumps, valves, shifts, controls

    def _placed(self, network: Network, at: int) -> Pump:
        """A pump that hangs below the water level of a well that it draws from is submersible."""
        pump, nodes = network.pumps[at], network.nodes
        inlet = int(network.links.starts[network.first_pump + at])
        if self.given_pumps[at].submersible is not None or pump.elevation is None:
            return pump
        in_a_well = inlet in nodes.drawdowns and pump.elevation < nodes.grounds[inlet]
        return replace(pump, submersible=bool(in_a_well))

    def metres(self, head: q.HeadOrPressure | None) -> float:
        return head.metres(self.conditions) if head else math.nan

    def _nodes(self) -> Nodes:
        request, sources, given = self.request, self.request.sources, self.request.nodes
        levels = [
            each.elevation + (each.head.metres(self.conditions) if each.head else 0)
            for each in sources
        ]
        none = [math.nan] * len(sources)
        nodes = Nodes(
            self.wiring.nodes.ids,
            len(sources),
            np.array(levels + [each.elevation for each in given]),
            np.array([0.0] * len(sources) + [each.demand or 0.0 for each in given]),
            np.array(none + [self.metres(each.min_head or request.min_head) for each in given]),
            np.array(none + [self.metres(each.max_head or request.max_head) for each in given]),
            np.array([(each.x, each.y) for each in (*sources, *given)], float),
            np.array([each.elevation for each in (*sources, *given)]),
            ~np.array([(each.can_fill, each.can_drain) for each in sources]),
        )
        nodes.tags = _tags([*sources, *given])
        for at, source in enumerate(sources):
            if source.drawdown:
                where = f"sources.{at}.drawdown"
                with self.faults.gathering():
                    nodes.drawdowns[at] = drawdown_of(source.drawdown, self.conditions, where)
        for at, node in enumerate(given):
            if node.min_head:
                nodes.own_min_heads.add(len(sources) + at)
            if node.emitter or node.lateral or node.block:
                with self.faults.gathering():
                    self._add_outlet(nodes, len(sources) + at, node, f"nodes.{at}.")
        return nodes

    def _check_emitter_count(self) -> None:
        """Before any is built. A line that cannot be counted is not built either."""
        emitters = 0
        for at, node in enumerate(self.request.nodes):
            if node.lateral or node.block:
                with self.faults.gathering():
                    emitters += node.emitter_count(f"nodes.{at}.")
        if emitters > MAX_BLOCK_EMITTERS:
            message = (
                f"have {emitters:,} emitters, and a network has at most {MAX_BLOCK_EMITTERS:,}."
            )
            raise LimitError("nodes", message)

    def _add_outlet(self, nodes: Nodes, position: int, node: NodeRequest, where: str) -> None:
        at_most_one(node, "emitter", "lateral", "block", where=where)
        if node.block:
            nodes.trees[position] = Block(
                node.block.layout(self.catalogue, self.conditions, where + "block.")
            )
        elif line := node.lateral:
            where += "lateral."
            layout = line.shaped(self.conditions, line.conduits(self.catalogue, where), where)
            layout.stations(count := line.count(where), where)
            nodes.trees[position] = Line(layout, count)
        elif emitter := node.emitter:
            if (
                isinstance(emitter.flow, q.PerLength)
                or emitter.loss_coefficient
                or emitter.equivalent_length
            ):
                message = "a flow per length or a barb's loss needs a line: give a `lateral`."
                raise InputError(where + "emitter", message, code="conflicting_fields")
            nodes.emitters[position] = emitter.emitter(self.conditions, 1.0, where + "emitter.")

    def _pipes(self) -> Pipes:
        known: dict[tuple[Any, ...], tuple[int, float]] = {}
        refused: dict[tuple[Any, ...], tuple[Fault, ...]] = {}
        conduits: list[Conduit] = []
        names, rows = [*BoreFields.model_fields, "method", "pressure_rating"], []
        for at, pipe in enumerate(self.given_pipes):
            key = tuple(map(vars(pipe).__getitem__, names))
            if key not in known and key not in refused:
                try:
                    conduit = self.conduit(pipe, "")
                except InputError as error:
                    refused[key] = error.faults
                else:
                    rated = allowed_head(conduit, self.conditions, pipe.pressure_rating)
                    known[key] = len(conduits), rated
                    conduits.append(conduit)
            if refused and key in refused:
                self.faults.extend(under(f"pipes.{at}.", each) for each in refused[key])
                continue
            kind, allowed = known[key]
            rows.append((kind, pipe.length, *self._minor_losses(pipe, conduits[kind]), allowed))
        kinds, *columns = np.array(rows, float).reshape(-1, 7).T.copy()
        return Pipes(conduits, kinds.astype(np.intp), *columns)

    def _minor_losses(self, pipe: NetworkPipeRequest, conduit: Conduit) -> tuple[float, ...]:
        """Its extra length, its K, its resistance and its fixed loss."""
        by_friction = pipe.equivalent_length or pipe.minor_loss_percent
        if not (pipe.fittings or by_friction or pipe.fixed_loss):
            return 0.0, pipe.minor_loss_coefficient, 0.0, 0.0
        whole = pipe.fitted(self.conditions, pipe.length, conduit.wall)
        extra = whole.equivalent_length
        extra += (whole.length + extra) * whole.minor_loss_percent / 100
        return extra, whole.minor_loss_coefficient, whole.resistance, whole.fixed_loss

    def conduit(self, pipe: NetworkPipeRequest, where: str) -> Conduit:
        conduit = pipe.conduit(self.catalogue, where, self.formula)
        with within(where):
            conduit.wall.relative_to(conduit.diameter)
        return conduit

    def _links(self, nodes: Nodes, valves: list[Valve]) -> Links:
        wiring, sources = self.wiring, self.request.sources
        given, starts, ends = wiring.given, wiring.starts, wiring.ends
        one_way = [each.check_valve for each in self.given_pipes] + [True] * len(self.given_pumps)
        one_way += [each.type is ValveType.CHECK for each in valves]
        full, empty = np.zeros((2, len(nodes.ids)), bool)
        full[: len(sources)], empty[: len(sources)] = nodes.tank_limits.T
        closed = np.array([each.status == "closed" for each in given], bool)
        checked = np.array(one_way, bool)
        barred = checked | full[starts] | empty[ends], full[ends] | empty[starts]
        vertices = {at: np.array(each.vertices) for at, each in enumerate(given) if each.vertices}
        return Links(
            wiring.links.ids, starts, ends, closed, checked, *barred, _tags(given), vertices
        )
