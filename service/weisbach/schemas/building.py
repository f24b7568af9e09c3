"""Turns a request into a network, and refuses one that does not hang together."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from weisbach.errors import InputError, LimitError, Notice
from weisbach.hydraulics.laterals.line import Line
from weisbach.hydraulics.law import Conduit
from weisbach.hydraulics.suction import Site
from weisbach.networks.blocks.block import MAX_BLOCK_EMITTERS, Block
from weisbach.networks.components.valves import KINDS
from weisbach.networks.devices import Pump, Valve, ValveType
from weisbach.networks.model import (
    MAX_LINK_RESULTS,
    Control,
    Links,
    Network,
    Nodes,
    Pipes,
    Shift,
    listed,
)
from weisbach.registry.stock import Stock
from weisbach.schemas import quantities as q
from weisbach.schemas.conduit import BoreFields, allowed_head
from weisbach.schemas.curves import drawdown_of
from weisbach.schemas.devices import LinkFields, NetworkPipeRequest, read_setting
from weisbach.schemas.index import Index
from weisbach.schemas.network import ControlRequest, NetworkRequest, NodeRequest, ShiftRequest
from weisbach.schemas.validation import at_most_one, exactly_one, within


def _tags(parts: list[Any]) -> dict[int, str]:
    return {at: each.tag for at, each in enumerate(parts) if each.tag is not None}


class Builder:
    def __init__(self, request: NetworkRequest, stock: Stock) -> None:
        self.request, self.stock, self.conditions = request, stock, request.conditions(stock)
        self.given_pipes, self.given_pumps = request.pipes or [], request.pumps or []
        self.given_valves = request.valves or []
        self.nodes = Index("node or source", {"sources": request.sources, "nodes": request.nodes})
        groups: Any = {
            "pipes": self.given_pipes,
            "pumps": self.given_pumps,
            "valves": self.given_valves,
        }
        self.links = Index("link", groups)

    def network(self) -> Network:
        request, conditions = self.request, self.conditions
        shift_count = 1 if request.shift else len(request.shifts or [0])
        if len(self.links.ids) * shift_count > MAX_LINK_RESULTS:
            raise LimitError(
                "shifts", f"times the links make over {MAX_LINK_RESULTS:,}; send fewer."
            )
        nodes, pipes = self._nodes(), self._pipes()
        pumps = [each.pump(conditions, f"pumps.{at}.") for at, each in enumerate(self.given_pumps)]
        valves = [
            each.valve(conditions, f"valves.{at}.") for at, each in enumerate(self.given_valves)
        ]
        site = Site.of(conditions, request.altitude or 0.0, None)
        network = Network(
            conditions, site, nodes, self._links(nodes, valves), pipes, pumps, valves, []
        )
        network.pumps = [self._placed(network, at) for at in range(len(pumps))]
        network.max_velocity = request.max_velocity
        network.warnings += request.unused_method(pipes.conduits) if pipes.conduits else []
        self._add_shifts(network)
        if request.shift:
            network.only_shift = network.shift(request.shift).id
        controls = enumerate(request.controls or ())
        network.controls = [
            self._control(network, each, f"controls.{at}.") for at, each in controls
        ]
        if (lost := np.flatnonzero(network.unsupplied(np.ones(len(self.links.ids), bool)))).size:
            message = (
                f"no link leads from a source to {listed(nodes.ids, lost)}; join or remove them."
            )
            raise InputError(self.nodes.path(int(lost[0])), message)
        if not self.links.ids:
            raise InputError("pipes", "is missing; a network needs a pipe, a pump or a valve.")
        return network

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
            self.nodes.ids,
            len(sources),
            np.array(levels + [each.elevation for each in given]),
            np.array([0.0] * len(sources) + [each.demand or 0.0 for each in given]),
            np.array(none + [self.metres(each.min_head or request.min_head) for each in given]),
            np.array(none + [self.metres(each.max_head or request.max_head) for each in given]),
            np.array([(each.x, each.y) for each in (*sources, *given)], float),
            np.array([each.elevation for each in (*sources, *given)]),
            ~np.array([(each.can_fill, each.can_drain) for each in sources]),
        )
        if (emitters := request.emitter_count()) > MAX_BLOCK_EMITTERS:
            message = (
                f"have {emitters:,} emitters, and a network has at most {MAX_BLOCK_EMITTERS:,}."
            )
            raise LimitError("nodes", message)
        nodes.tags = _tags([*sources, *given])
        for at, source in enumerate(sources):
            if source.drawdown:
                where = f"sources.{at}.drawdown"
                nodes.drawdowns[at] = drawdown_of(source.drawdown, self.conditions, where)
        for at, node in enumerate(given):
            if node.min_head:
                nodes.own_min_heads.add(len(sources) + at)
            if node.emitter or node.lateral or node.block:
                self._add_outlet(nodes, len(sources) + at, node, f"nodes.{at}.")
        return nodes

    def _add_outlet(self, nodes: Nodes, position: int, node: NodeRequest, where: str) -> None:
        at_most_one(node, "emitter", "lateral", "block", where=where)
        if node.block:
            nodes.trees[position] = Block(
                node.block.layout(self.stock, self.conditions, where + "block.")
            )
        elif line := node.lateral:
            where += "lateral."
            layout = line.shaped(self.conditions, line.conduits(self.stock, where), where)
            layout.stations(count := line.count(where), where)
            nodes.trees[position] = Line(layout, count)
        elif emitter := node.emitter:
            if (
                isinstance(emitter.flow, q.PerLength)
                or emitter.loss_coefficient
                or emitter.equivalent_length
            ):
                message = "a flow per length or a barb's loss needs a line: give a `lateral`."
                raise InputError(where + "emitter", message)
            nodes.emitters[position] = emitter.emitter(self.conditions, 1.0, where + "emitter.")

    def _pipes(self) -> Pipes:
        known: dict[tuple[Any, ...], tuple[int, float]] = {}
        conduits: list[Conduit] = []
        names, rows = [*BoreFields.model_fields, "pressure_rating"], []
        for at, pipe in enumerate(self.given_pipes):
            key = tuple(map(vars(pipe).__getitem__, names))
            if key not in known:
                conduits.append(conduit := self.conduit(pipe, f"pipes.{at}."))
                known[key] = (
                    len(conduits) - 1,
                    allowed_head(conduit, self.conditions, pipe.pressure_rating),
                )
            kind, allowed = known[key]
            extras = 0.0, pipe.minor_loss_coefficient, 0.0
            if pipe.fittings or pipe.equivalent_length or pipe.fixed_loss:
                whole = pipe.fitted(self.conditions, pipe.length, conduits[kind].wall)
                extras = whole.equivalent_length, whole.minor_loss_coefficient, whole.fixed_loss
            rows.append((kind, pipe.length, *extras, allowed))
        kinds, *columns = np.array(rows, float).reshape(-1, 6).T.copy()
        return Pipes(conduits, kinds.astype(np.intp), *columns)

    def conduit(self, pipe: NetworkPipeRequest, where: str) -> Conduit:
        conduit = pipe.conduit(self.stock, where, self.request.formula)
        with within(where):
            conduit.wall.relative_to(conduit.diameter)
        return conduit

    def _links(self, nodes: Nodes, valves: list[Valve]) -> Links:
        given: list[LinkFields] = [*self.given_pipes, *self.given_pumps, *self.given_valves]
        positions, sources = self.nodes.positions, self.request.sources
        starts = np.array([positions.get(each.start, -1) for each in given], np.intp)
        ends = np.array([positions.get(each.to, -1) for each in given], np.intp)
        for at in np.flatnonzero((starts < 0) | (ends < 0) | (starts == ends))[:1].tolist():
            link, where = given[at], self.links.path(at)
            self.nodes.find(link.start, where + ".from", f"for link '{link.id}', ")
            self.nodes.find(link.to, where + ".to", f"for link '{link.id}', ")
            raise InputError(
                where + ".to", f"link '{link.id}' ends where it starts; give two nodes."
            )
        one_way = [each.check_valve for each in self.given_pipes] + [True] * len(self.given_pumps)
        one_way += [each.type is ValveType.CHECK for each in valves]
        for at, valve in enumerate(valves, len(given) - len(valves)):
            held = {"start": starts, "end": ends}.get(KINDS[valve.type].holds or "")
            if held is not None and held[at] < len(sources):
                message = f"valve '{given[at].id}' cannot hold a source's head; put a pipe between."
                raise InputError(self.links.path(at), message)
        full, empty = np.zeros((2, len(self.nodes.ids)), bool)
        full[: len(sources)], empty[: len(sources)] = nodes.tank_limits.T
        closed = np.array([each.status == "closed" for each in given], bool)
        checked = np.array(one_way, bool)
        barred = checked | full[starts] | empty[ends], full[ends] | empty[starts]
        vertices = {at: np.array(each.vertices) for at, each in enumerate(given) if each.vertices}
        return Links(self.links.ids, starts, ends, closed, checked, *barred, _tags(given), vertices)

    def _add_shifts(self, network: Network) -> None:
        outlets = network.nodes.outlets
        if not self.request.shifts:
            network.shifts.append(Shift("all", np.ones(len(outlets), bool)))
            return
        Index("shift", {"shifts": self.request.shifts})
        for at, shift in enumerate(self.request.shifts):
            where, opened = f"shifts.{at}.", np.zeros(len(outlets), bool)
            for place, id in enumerate(shift.open):
                opened[node := self.nodes.find(id, f"{where}open.{place}")] = True
                if not outlets[node] and (
                    node < network.nodes.source_count
                    or self.request.nodes[node - network.nodes.source_count].demand is None
                ):
                    message = f"'{id}' has no demand, emitter, lateral or block to open."
                    raise InputError(f"{where}open.{place}", message)
            closed = tuple(self.links.find(id, where + "closed") for id in shift.closed or ())
            speeds = self._by_pump(network, shift.speeds or {}, where + "speeds")
            heads = self._pump_heads(network, shift, where + "heads")
            if (shift.hours is None) != (self.request.shifts[0].hours is None):
                lacking = at if shift.hours is None else 0
                message = "is missing; give it to every shift, or to none."
                raise InputError(f"shifts.{lacking}.hours", message)
            network.shifts.append(Shift(shift.id, opened, closed, speeds, heads, shift.hours))
        if all(shift.hours == 0 for shift in network.shifts):
            raise InputError("shifts.0.hours", "is 0 in every shift; give one of them more.")
        if (
            never := np.flatnonzero(outlets & ~np.any([each.open for each in network.shifts], 0))
        ).size:
            message = f"No shift opens {listed(self.nodes.ids, never)}."
            network.warnings.append(Notice("never_open", message))

    def _by_pump(self, network: Network, values: dict[str, float], field: str) -> dict[int, float]:
        by_link = {self.links.find(id, field): value for id, value in values.items()}
        if others := [link for link in by_link if network.link_kind(link) != "pump"]:
            raise InputError(field, f"{listed(self.links.ids, others)} is no pump.")
        return by_link

    def _pump_heads(self, network: Network, shift: ShiftRequest, field: str) -> dict[int, float]:
        given = {id: self.metres(head) for id, head in (shift.heads or {}).items()}
        heads = self._by_pump(network, given, field)
        for link in heads:
            if self.given_pumps[link - network.first_pump].head is None:
                message = (
                    f"pump '{self.links.ids[link]}' has a curve or a power, which sets its head. "
                    "Give its speed in `speeds` instead."
                )
                raise InputError(field, message)
        return heads

    def _control(self, network: Network, given: ControlRequest, where: str) -> Control:
        exactly_one(given, "above", "below", where=where)
        exactly_one(given, "status", "setting", where=where)
        link = self.links.find(given.link, where + "link")
        node = self.nodes.find(given.node, where + "node")
        kind = network.link_kind(link)
        setting = 1.0 if kind == "pump" else math.nan
        if given.setting is not None and kind == "valve":
            valve = network.valves[link - network.first_valve]
            setting = read_setting(valve.type, given.setting, self.conditions, where + "setting")
        elif given.setting is not None:
            if (
                kind == "pipe"
                or type(given.setting) not in (int, float)
                or not 0 <= given.setting <= 10
            ):
                raise InputError(
                    where + "setting", "is a pump's speed, from 0 to 10, or a valve's."
                )
            setting = given.setting
        closed = given.status == "closed" or (kind == "pump" and not setting)
        return Control(
            link, node, self.metres(given.above or given.below), bool(given.above), closed, setting
        )
