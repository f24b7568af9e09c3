"""Writes chosen sizes and pumps' heads into a network request."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.designs.plan import Plan
from weisbach.networks.model import Network
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.conduit import BoreFields
from weisbach.schemas.design import Choice, DesignRequest, own_wall
from weisbach.schemas.devices import NetworkPipeRequest

Entry = dict[str, Any]

_DUTY = ("curve", "power", "head", "min_flow")
_ONLY_ON_THE_FIRST_PIECE = ("fittings", "fixed_loss", "check_valve", "status")
_WALL = (*BoreFields.model_fields.keys() - {"diameter"}, "method", "pressure_rating")


def wall_key(pipe: NetworkPipeRequest) -> tuple[Any, ...]:
    """The same for pipes that a choice makes alike."""
    return tuple(getattr(pipe, name) for name in _WALL)


@dataclass
class Resizer:
    request: DesignRequest
    catalogue: FullCatalogue
    data: Entry
    """The network as it was written."""
    choices: list[Choice]
    sizable: BoolArray
    chosen: list[int]
    """The pumps whose heads are chosen."""
    idle: set[tuple[int, int]] = field(default_factory=set)
    """Those that are to stand still in a shift, each with that shift's position."""
    _walls: dict[Any, Any] = field(default_factory=dict)

    @property
    def pipes(self) -> list[NetworkPipeRequest]:
        return self.request.network.pipes or []

    def resized(self, pipe: int, choice: int) -> Entry:
        given = self.pipes[pipe]
        if (key := wall_key(given)) not in self._walls:
            formula = self.request.network.formula
            self._walls[key] = own_wall(given, self.catalogue, f"pipes.{pipe}.", formula)
        return self.choices[choice].laid_over(self.data["pipes"][pipe], *self._walls[key])

    def sized(
        self,
        plan: Plan,
        pump_heads: FloatArray,
        step: float,
        flows: Any = None,
        network: Network | None = None,
    ) -> tuple[Entry, list[tuple[int, int]]]:
        """The request, and for each of its pipes, the pipe and the choice that it came from. Wider
        lengths and pumps' heads are rounded up to `step` metres. `pump_heads` has a row for each
        chosen pump."""

        def rounded(value: float) -> float:
            return math.ceil(value / step - 1e-6) * step if step else value

        data, pipes, origins = self.data | {"nodes": list(self.data["nodes"])}, [], []
        taken = {
            str(each["id"])
            for name in ("sources", "nodes", "pipes", "pumps", "valves")
            for each in data.get(name) or ()
        }
        for at, (wide, narrow) in enumerate(
            zip(plan.widest.tolist(), plan.narrowest.tolist(), strict=True)
        ):
            length = self.pipes[at].length
            share = min(rounded(plan.shares[at, wide] * length) / length, 1.0)
            parts = [(wide, share)]
            if wide != narrow and share < 1 - 1e-12:
                parts.append((narrow, 1 - share))
            if len(parts) == 1:
                pipes.append(self.resized(at, wide) if self.sizable[at] else data["pipes"][at])
            else:
                assert network
                parts = parts if flows[at] >= 0 else parts[::-1]  # the wider goes upstream
                pipes += self._in_two(network, at, parts, data["nodes"], taken)
            origins += [(at, choice) for choice, _ in parts]
        data["pipes"] = pipes
        if self.chosen:
            heads = [[rounded(head) for head in own] for own in pump_heads.tolist()]
            self._write_heads(data, heads)
            self._stop_idle_pumps(data)
        return data, origins

    def _write_heads(self, data: Entry, heads: list[list[float]]) -> None:
        """Each chosen pump has one head, or one for each shift."""
        data["pumps"], energy = list(data["pumps"]), self.request.energy
        for at, own in zip(self.chosen, heads, strict=True):
            entry = {name: value for name, value in data["pumps"][at].items() if name not in _DUTY}
            if energy and energy.efficiency:
                entry["efficiency"] = float(energy.efficiency)
                entry.pop("efficiency_curve", None)
            by_shift = self.heads_by_shift(at, own)
            data["pumps"][at] = entry | {"head": f"{max(by_shift.values(), default=own[0]):.12g} m"}
            if by_shift:
                data["shifts"] = [
                    _with_head(shift, str(entry["id"]), by_shift.get(position))
                    for position, shift in enumerate(data["shifts"])
                ]

    def heads_by_shift(self, pump: int, heads: list[float]) -> dict[int, float]:
        """By the position of each shift in which it runs. A head in any other would start it."""
        given = (self.request.network.pumps or [])[pump]
        usual_speed = 0 if given.status == "closed" else given.speed
        if len(heads) == 1:
            return {}
        return {
            position: heads[position]
            for position, shift in enumerate(self.request.network.shifts or ())
            if (shift.speeds or {}).get(given.id, usual_speed)
            and given.id not in (shift.closed or ())
            and (pump, position) not in self.idle
        }

    def _stop_idle_pumps(self, data: Entry) -> None:
        pumps, shifts = self.request.network.pumps or [], self.request.network.shifts
        if not shifts:
            for pump, _ in self.idle:
                data["pumps"][pump] = data["pumps"][pump] | {"status": "closed"}
            return
        data["shifts"] = list(data["shifts"])
        for position, shift in enumerate(shifts):
            if ids := [pumps[pump].id for pump, at in sorted(self.idle) if at == position]:
                entry = data["shifts"][position] | {"closed": [*(shift.closed or ()), *ids]}
                if speeds := entry.get("speeds"):
                    entry["speeds"] = {id: each for id, each in speeds.items() if id not in ids}
                data["shifts"][position] = entry

    def _in_two(
        self,
        network: Network,
        at: int,
        parts: list[tuple[int, float]],
        nodes: list[Entry],
        taken: set[str],
    ) -> list[Entry]:
        id, first = self.pipes[at].id, parts[0][1]
        ends, own = [network.links.starts[at], network.links.ends[at]], network.pipes
        joint, second = _fresh(f"{id[:54]}:joint", taken), _fresh(f"{id[:54]}:2", taken)
        elevation, x, y = [1 - first, first] @ np.column_stack(
            [network.nodes.grounds, network.nodes.places]
        )[ends]
        bends: list[Entry] = [{}, {}]
        if at in network.links.vertices:
            (x, y), bends = _cut_at_a_share(network, at, first)
        place = {} if np.isnan(x + y) else {"x": float(x), "y": float(y)}
        limits = {"min_head": "0 m"}  # a joint has no outlet, so only the ratings bound it
        if self.data.get("max_head"):
            limits["max_head"] = "10000 m"
        nodes.append({"id": joint, "elevation": f"{elevation:.12g} m", **limits, **place})
        found = []
        halves = {"to": joint, **bends[0]}, {"id": second, "from": joint, **bends[1]}
        for (choice, share), links in zip(parts, halves, strict=True):
            entry = (
                self.resized(at, choice) | links | {"length": f"{share * own.lengths[at]:.12g} m"}
            )
            entry.pop("minor_loss_percent", None)  # it is in the equivalent length
            entry.pop("fittings", None)  # their K is shared by length
            if rated := [each for each in self.pipes[at].fittings or () if each and each.kv_m3_h]:
                entry["fittings"] = [f"{e.count} x {e.id} Kv {e.kv_m3_h:.6f}" for e in rated]
            if entry["id"] == second:
                for name in _ONLY_ON_THE_FIRST_PIECE:
                    entry.pop(name, None)
            if k := own.fitting_coefficients[at]:
                entry["minor_loss_coefficient"] = float(share * k)
            if extra := own.equivalent_lengths[at]:
                entry["equivalent_length"] = f"{share * extra:.12g} m"
            found.append(entry)
        return found


def _with_head(shift: Entry, pump: str, head: float | None) -> Entry:
    if head is None:
        return shift
    return shift | {"heads": (shift.get("heads") or {}) | {pump: f"{head:.12g} m"}}


def _cut_at_a_share(network: Network, link: int, share: float) -> tuple[list[float], list[Entry]]:
    """The place that lies this share of the way along a drawn pipe, and each part's bends."""
    links, vertices = network.links, network.links.vertices[link]
    start, end = network.nodes.places[[links.starts[link], links.ends[link]]]
    points = np.vstack([start, vertices, end])
    if np.isnan(points).any():  # its ends have no places, so there is nothing to measure along
        return [math.nan, math.nan], [{"vertices": vertices.tolist()}, {"vertices": []}]
    along = np.append(0.0, np.hypot(*np.diff(points, axis=0).T).cumsum())
    cut = share * along[-1]
    before = along[1:-1] < cut
    place = [float(np.interp(cut, along, each)) for each in points.T]
    return place, [{"vertices": vertices[own].tolist()} for own in (before, ~before)]


def _fresh(wanted: str, taken: set[str]) -> str:
    name, number = wanted, 1
    while name in taken:
        name, number = f"{wanted}{number}", number + 1
    taken.add(name)
    return name
