"""One solved shift, as the rows and the warnings of an answer."""

from collections.abc import Iterator
from functools import partial
from itertools import compress
from typing import Any

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.friction.grades import grade_of
from weisbach.hydraulics.conditions import area
from weisbach.hydraulics.review import AT_JUMP, review_friction
from weisbach.networks.components.base import HEAD_MARGIN_M
from weisbach.networks.matrix import HeadMatrix
from weisbach.networks.model import Shift
from weisbach.networks.needed_duty import SolvedShift
from weisbach.networks.outlet_report import OutletReport
from weisbach.networks.results import (
    LinkResult,
    NodeResult,
    PumpDuty,
    ShiftResult,
    WellResult,
)
from weisbach.networks.sensitivity import effect_of_losses
from weisbach.networks.state import CLOSED, STATUS_NAMES
from weisbach.networks.suction_side import npsh_available
from weisbach.notices import Notice, in_shift, notice_at


class ShiftReport:
    def __init__(self, shift: Shift, solved: SolvedShift, matrix: HeadMatrix) -> None:
        self.solved = solved
        self.state = state = solved.state
        self.network = network = state.network
        law = state.equations.law
        valve_bores = [valve.diameter for valve in network.valves]
        other_bores = np.array([None] * len(network.pumps) + valve_bores, float)
        self.diameters = np.append(law.diameters, other_bores)
        self.velocities = state.flows / area(self.diameters)

        self.heads = state.heads
        self.warnings: list[Notice] = []
        if state.cut_off.any() or state.unserved.any():
            self._note_missing_water()
        self.warnings += [*solved.warnings, *state.component_warnings()]
        if state.is_at_jump:
            self.warnings.append(AT_JUMP)
        effect_of = partial(effect_of_losses, state, matrix)
        friction = review_friction(law, state.flows[: network.first_pump], effect_of)
        self.warnings += friction.warnings
        self.outlets = [OutletReport(network, each) for each in state.trees]
        self.warnings += [warning for each in self.outlets for warning in each.warnings]
        deviation = friction.deviation_percent
        self.result = ShiftResult(
            id=shift.id,
            supply_m3_s=float(np.maximum(state.outflows[network.nodes.source_count :], 0).sum()),
            nodes=self._nodes(),
            links=self._links(),
            pumps=list(self._pumps()),
            blocks=[each.row for each in self.outlets],
            deviation_percent=deviation,
            deviation_grade=None if deviation is None else grade_of(deviation),
            wells=list(self._wells()),
            hours=shift.hours,
        )
        self.warnings = in_shift(self.warnings, shift.id)

    def _note_missing_water(self) -> None:
        """A part with a demand that is cut off has no head at all."""
        state, nodes = self.state, self.network.nodes
        parts = self.network.parts(state.statuses != CLOSED)
        dry = state.unserved & state.cut_off
        self.heads = np.where(np.isin(parts, parts[dry & (nodes.demands != 0)]), np.nan, self.heads)
        blocked = state.unserved & (nodes.demands < 0)
        for key, own in (
            ("demand_not_met.inflow", blocked),
            ("demand_not_met", state.unserved & ~blocked),
            ("nodes_shut_in", state.cut_off & ~np.isin(parts, parts[dry])),
        ):
            self.warnings += notice_at(key, "node", list(compress(nodes.ids, own.tolist())))

    def _nodes(self) -> list[NodeResult]:
        nodes = self.network.nodes
        heads = _nullable(self.heads)
        pressures = _nullable(self.heads - nodes.grounds)
        rows = list(map(NodeResult, nodes.ids, heads, pressures, self.state.outflows.tolist()))
        for node, tag in nodes.tags.items():
            rows[node].tag = tag
        return rows

    def _links(self) -> list[LinkResult]:
        network, links = self.network, self.network.links
        kinds = ["pipe"] * network.first_pump + ["pump"] * len(network.pumps)
        kinds += ["valve"] * len(network.valves)
        names = [each.size and each.size.name for each in network.pipes.conduits]
        sizes = np.array(names, object).take(network.pipes.kinds).tolist()
        columns: list[Any] = [
            links.ids,
            kinds,
            self.state.flows.tolist(),
            _nullable(self.heads[links.starts] - self.heads[links.ends]),
            np.array(STATUS_NAMES, object).take(self.state.statuses).tolist(),
            _nullable(self.velocities),
            _nullable(self.diameters),
            sizes + [None] * (len(kinds) - len(sizes)),
        ]
        rows = list(map(LinkResult, *columns))
        for link, tag in links.tags.items():
            rows[link].tag = tag
        return rows

    def _pumps(self) -> Iterator[PumpDuty]:
        network, state = self.network, self.state
        if not network.pumps:
            return
        npsh = _nullable(npsh_available(state))
        for link, pump in enumerate(network.pumps, network.first_pump):
            flow = float(state.flows[link])
            speed = float(state.lineup.settings[link])
            head = water_power = 0.0
            efficiency = None
            shaft_power: float | None = 0.0
            if state.statuses[link] != CLOSED:
                head = 0.0 - float(state.head_losses[link])
                water_power = network.conditions.specific_weight * flow * head
                efficiency = pump.efficiency_at(flow, speed)
                shaft_power = None
                if efficiency and head > -HEAD_MARGIN_M:
                    shaft_power = max(water_power, 0.0) / efficiency
            governing = self.solved.governing.get(link)
            status: Any = STATUS_NAMES[state.statuses[link]]
            yield PumpDuty(
                id=network.links.ids[link],
                status=status,
                speed=speed,
                flow_m3_s=flow,
                head_m=head,
                hydraulic_power_w=water_power,
                efficiency=efficiency,
                shaft_power_w=shaft_power,
                npsh_available_m=npsh[link - network.first_pump],
                governing_node=None if governing is None else network.nodes.ids[governing],
            )

    def _wells(self) -> Iterator[WellResult]:
        nodes, state = self.network.nodes, self.state
        for node in nodes.drawdowns:
            drawdown = float(nodes.elevations[node] - state.heads[node])
            flow = 0.0 - float(state.outflows[node])
            yield WellResult(nodes.ids[node], flow, drawdown, float(state.heads[node]))


def _nullable(values: FloatArray) -> list[Any]:
    found: list[Any] = values.tolist()
    for at in np.flatnonzero(np.isnan(values)).tolist():
        found[at] = None
    return found
