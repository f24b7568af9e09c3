"""Reads a design request into the objects that `designs` works on."""

from typing import Any

import numpy as np

from weisbach.designs.effort import Effort
from weisbach.designs.outlets import OutletRange, outlet_ranges
from weisbach.designs.plan import Offer, Plan
from weisbach.designs.posing import pose, same_choice
from weisbach.designs.problem import MAX_PIPE_CHOICES, SizingProblem
from weisbach.designs.search import FIRST_PUMP_HEAD_M
from weisbach.errors import InputError, LimitError
from weisbach.hydraulics.conditions import HIGH_VELOCITY_M_S
from weisbach.hydraulics.law import Conduit
from weisbach.hydraulics.wall import Wall
from weisbach.intake.resizing import Resizer, wall_key
from weisbach.networks.model import listed
from weisbach.notices import Notice, notice_at
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.building import Builder
from weisbach.schemas.conduit import allowed_head
from weisbach.schemas.design import DesignRequest
from weisbach.schemas.devices import NEEDED, NetworkPipeRequest
from weisbach.schemas.faults import Gaps
from weisbach.schemas.network import NetworkRequest
from weisbach.schemas.validation import within


def checked_network(request: DesignRequest, catalogue: FullCatalogue) -> Builder:
    """Refuses all that is wrong with the network whatever sizes are chosen."""
    gaps = Gaps(is_unsized=True, duties_may_be_chosen=request.energy is not None)
    with within("network."):
        builder = Builder(request.network, catalogue, gaps)
        builder.check()
    return builder


class Sizing:
    def __init__(self, request: DesignRequest, catalogue: FullCatalogue, effort: Effort) -> None:
        self.request, self.catalogue, self.choices = request, catalogue, request.offered(catalogue)
        self.data = request.written("network", "min_head", "max_head", "max_velocity")
        fastest = request.practice and request.practice.max_velocity
        if fastest and fastest > HIGH_VELOCITY_M_S and not self.data.get("max_velocity"):
            self.data["max_velocity"] = f"{fastest:.10g} m/s"  # so that the final solve allows it
        self.pipes, self.warnings = request.network.pipes or [], list[Notice]()
        shifts = len(request.network.shifts or [0])
        if len(self.pipes) * len(self.choices) * shifts > MAX_PIPE_CHOICES:
            message = f"times the pipes and the shifts make over {MAX_PIPE_CHOICES:,}; offer fewer."
            raise LimitError("choices", message)
        unsized = checked_network(request, catalogue)
        self.sizable = np.ones(len(self.pipes), bool)
        for at, id in enumerate(request.keep or ()):
            link = unsized.wiring.links.find(id, f"keep.{at}")
            if link is not None and link < len(self.pipes):
                self.sizable[link] = False
        unsized.faults.raise_if_any()
        if not (self.sizable.any() or request.energy) or not self.pipes:
            raise InputError("keep" if self.pipes else "network.pipes", "leaves no pipe to size.")
        self.chosen = self._chosen_pumps()
        self._refuse_what_a_search_cannot_take()
        self.resizer = Resizer(
            request, catalogue, self.data, self.choices, self.sizable, self.chosen
        )
        with within("network."):
            widest = np.full(len(self.pipes), len(self.choices) - 1)
            heads = np.full((len(self.chosen), 1), FIRST_PUMP_HEAD_M)
            data, _ = self.resizer.sized(Plan.of(widest, len(self.choices), heads[:, 0]), heads, 0)
            self.builder = Builder(NetworkRequest.parse(data), catalogue)
            self.network = self.builder.network()
            self.offer = self._offer()
        self.outlets = outlet_ranges(self.network, effort)

    def _chosen_pumps(self) -> list[int]:
        pumps, energy = self.request.network.pumps or [], self.request.energy
        bare = [at for at, each in enumerate(pumps) if each.has_no_duty]
        if energy is None:
            if bare:
                message = f"is missing; it is what chooses the head of pump '{pumps[bare[0]].id}'."
                raise InputError("energy", message, code="missing")
            return []
        if not pumps:
            raise InputError(
                "energy", "is for pumps, and the network has none.", code="conflicting_fields"
            )
        ids = [each.id for each in pumps]
        if unknown := [at for at, id in enumerate(energy.pumps or ()) if id not in ids]:
            raise InputError(
                "energy.pumps",
                f"{listed(energy.pumps or [], unknown)} is no pump.",
                code="unknown_id",
            )
        if not (energy.efficiency or all(e.efficiency or e.efficiency_curve for e in pumps)):
            raise InputError(
                "energy.efficiency",
                'is missing; give it, as in "70 %", or each pump\'s.',
                code="missing",
            )
        named = None if energy.pumps is None else sorted(set(map(ids.index, energy.pumps)))
        chosen = (bare or list(range(len(pumps)))) if named is None else named
        self.warnings += notice_at("pump_head_chosen", "pump", [ids[at] for at in chosen])
        return chosen

    def _refuse_what_a_search_cannot_take(self) -> None:
        network = self.request.network
        if network.shift:
            raise InputError(
                "network.shift",
                "a design must pass in every shift; leave it out.",
                code="conflicting_fields",
            )
        pumps = network.pumps or []
        for at, pump in enumerate(pumps):
            if pump.speed == NEEDED or (pump.head == NEEDED and at not in self.chosen):
                field = "speed" if pump.speed == NEEDED else "head"
                message = (
                    f'cannot be "{NEEDED}" in a design, since any sizes would then pass. Give it a '
                    "value, or give `energy` to have the head chosen."
                )
                raise InputError(f"network.pumps.{at}.{field}", message, code="conflicting_fields")
        chosen_ids = {pumps[at].id for at in self.chosen}
        for at, shift in enumerate(network.shifts or ()):
            if fixed := sorted(chosen_ids.intersection(shift.heads or ())):
                message = (
                    f"fixes the head of {listed(fixed)}, which is to be chosen. Leave it out, or "
                    "name only the other pumps in `energy.pumps`."
                )
                raise InputError(f"network.shifts.{at}.heads", message, code="conflicting_fields")

    def write_needs(self, outlets: dict[int, OutletRange]) -> None:
        """An outlet's need becomes its node's `min_head`, unless the node has its own or a higher
        one. So the network that is returned is checked against it too."""
        nodes, entries = self.network.nodes, list(self.data["nodes"])
        for node, own in outlets.items():
            if node not in nodes.own_min_heads and not nodes.min_heads[node] >= own.low:
                at = node - nodes.source_count
                entries[at] = entries[at] | {"min_head": f"{own.low:.10g} m"}
        self.data["nodes"] = entries

    def stop_pumps(self, idle: set[tuple[int, int]]) -> None:
        """Each is a pump, and the position of a shift in which it has nothing to deliver."""
        self.resizer.idle = idle
        for pump, position in sorted(idle):
            id = self.network.links.ids[self.network.first_pump + pump]
            shift = self.network.shifts[position].id
            self.warnings += notice_at("pump_head_chosen.idle", "pump", [id], shift=shift)

    def _offer(self) -> Offer:
        pipes, width = self.network.pipes, len(self.choices)
        conduits: list[Conduit] = list(pipes.conduits)
        kinds = np.repeat(pipes.kinds[:, None], width, axis=1)
        allowed = np.repeat(pipes.allowed_heads[:, None], width, axis=1)
        known: dict[Any, tuple[Any, list[float]]] = {}
        for pipe in np.flatnonzero(self.sizable).tolist():
            if (key := wall_key(self.pipes[pipe])) not in known:
                known[key] = len(conduits) + np.arange(width), []
                for choice in range(width):
                    with within(f"pipes.{pipe}."):
                        resized = NetworkPipeRequest.parse(self.resizer.resized(pipe, choice))
                    conduits.append(self.builder.conduit(resized, f"pipes.{pipe}."))
                    known[key][1].append(
                        allowed_head(conduits[-1], self.network.conditions, resized.pressure_rating)
                    )
            kinds[pipe], allowed[pipe] = known[key]
        prices = np.array([each.price for each in self.choices])
        costs = (pipes.lengths * self.sizable)[:, None] * prices
        return Offer(conduits, kinds, costs, allowed, self.sizable)

    def problem(self, outlets: dict[int, OutletRange]) -> SizingProblem:
        network, request = self.network, self.request
        return pose(
            network,
            self.offer,
            outlets,
            request.practice.practice(network.conditions) if request.practice else None,
            request.energy.energy() if request.energy else None,
            [network.first_pump + at for at in self.chosen],
            request.rated_when_shut,
        )

    def given_plan(self, problem: SizingProblem) -> Plan | None:
        """The sizes that the pipes were sent with, if each is on offer."""
        choices = np.zeros(len(self.pipes), np.intp)
        known: dict[Any, Conduit | None] = {}
        for pipe in np.flatnonzero(self.sizable).tolist():
            given = self.pipes[pipe]
            if (key := (given.diameter, *wall_key(given))) not in known:
                known[key] = self._given_conduit(given)
            if not (conduit := known[key]):
                return None
            choice = same_choice(problem, pipe, conduit)
            if choice is None:
                return None
            choices[pipe] = choice
        return problem.plan(choices, np.full(problem.head_count, FIRST_PUMP_HEAD_M))

    def _given_conduit(self, pipe: NetworkPipeRequest) -> Conduit | None:
        """Only its bore and its size count, so a bare diameter needs no wall."""
        if pipe.diameter:
            return Conduit(pipe.diameter, Wall(None))
        try:
            return self.builder.conduit(pipe, "")
        except InputError:
            return None
