"""Which nodes each link joins, and whether every node is joined to a source."""

import numpy as np

from weisbach.arrays import IndexArray
from weisbach.errors import nearest_name
from weisbach.networks.components.valves import KINDS
from weisbach.networks.model import joined_parts, listed
from weisbach.schemas.devices import LinkFields
from weisbach.schemas.faults import LINK_LISTS, NODE_LISTS, FaultList
from weisbach.schemas.index import Index
from weisbach.schemas.network import NetworkRequest

_UNKNOWN = -1
# Loose ends are matched with unjoined nodes by their ids only if that takes few comparisons.
_MOST_COMPARISONS = 2000


class Wiring:
    """Nodes and links are numbered as in a network: sources first; pipes, pumps, then valves."""

    def __init__(self, request: NetworkRequest, faults: FaultList) -> None:
        self.request = request
        self.faults = faults
        pipes, pumps, valves = request.pipes or [], request.pumps or [], request.valves or []
        self.nodes = Index(
            "node or source", {"sources": request.sources, "nodes": request.nodes}, faults
        )
        self.links = Index("link", {"pipes": pipes, "pumps": pumps, "valves": valves}, faults)
        self.given: list[LinkFields] = [*pipes, *pumps, *valves]
        positions = self.nodes.positions
        self.starts = np.array(
            [positions.get(each.start, _UNKNOWN) for each in self.given], np.intp
        )
        self.ends = np.array([positions.get(each.to, _UNKNOWN) for each in self.given], np.intp)
        has_both_ends = (self.starts != _UNKNOWN) & (self.ends != _UNKNOWN)
        self._is_loose = ~has_both_ends | (self.starts == self.ends)

    def check_ends(self) -> None:
        for at in np.flatnonzero(self._is_loose).tolist():
            link, where = self.given[at], self.links.path(at)
            start = self.nodes.find(link.start, where + ".from", f"for link '{link.id}', ")
            end = self.nodes.find(link.to, where + ".to", f"for link '{link.id}', ")
            if start is not None and start == end:
                message = f"link '{link.id}' ends where it starts; give two nodes."
                self.faults.add(where + ".to", message)
        valves = self.request.valves or []
        for at, valve in enumerate(valves, len(self.given) - len(valves)):
            held = {"start": self.starts, "end": self.ends}.get(KINDS[valve.type].holds or "")
            if held is None or self._is_loose[at]:
                continue
            is_certain = self.nodes.ids[held[at]] not in self.nodes.repeated
            if held[at] < len(self.request.sources) and is_certain:
                message = f"valve '{valve.id}' cannot hold a source's head; put a pipe between."
                self.faults.add(self.links.path(at), message)

    def check_connections(self) -> None:
        """One fault for each group of nodes that is joined to no source."""
        gaps = self.faults.gaps
        if gaps.hide_ids_of(NODE_LISTS) or gaps.lists.intersection(LINK_LISTS):
            return
        if not self.given:
            message = "is missing; a network needs a pipe, a pump or a valve."
            self.faults.add("pipes", message, "missing")
            return
        sound = ~self._is_loose
        parts = joined_parts(len(self.nodes.ids), self.starts[sound], self.ends[sound])
        lost = np.flatnonzero(~np.isin(parts, parts[: len(self.request.sources)]))
        islands: dict[int, list[int]] = {}
        for node in lost.tolist():
            islands.setdefault(int(parts[node]), []).append(node)
        for island in self._unexplained(islands, parts):
            names = listed(self.nodes.ids, island)
            message = f"no link leads from a source to {names}; join or remove them."
            self.faults.add(self.nodes.path(island[0]), message, "not_connected")

    def _unexplained(self, islands: dict[int, list[int]], parts: IndexArray) -> list[list[int]]:
        """Without those that may be joined once the ids and the links' ends are corrected."""
        ids = self.nodes.ids
        left = {
            part: island
            for part, island in islands.items()
            if self.nodes.repeated.isdisjoint(ids[node] for node in island)
        }
        loose = np.flatnonzero(self._is_loose).tolist()
        names = {ids[node].lower(): part for part, island in left.items() for node in island}
        if len(names) * len(loose) > _MOST_COMPARISONS:
            names = {}
        unplaced = 0
        for at in loose:
            link = self.given[at]
            touched = [int(parts[end]) for end in (self.starts[at], self.ends[at]) if end >= 0]
            for id in (link.start, link.to):
                if id not in self.nodes.positions and (meant := nearest_name(id, names)):
                    touched.append(names[meant])
            if islands.keys().isdisjoint(touched):
                unplaced += 1
            for part in touched:
                left.pop(part, None)
        # Each of the other loose links may have been meant for any one island.
        return list(left.values()) if len(left) > unplaced else []
