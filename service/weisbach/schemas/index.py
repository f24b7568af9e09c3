"""Finds a network's parts by their ids."""

from collections.abc import Sequence
from typing import Any

from weisbach.errors import Reference, ReferringFault, shown, suggestion
from weisbach.schemas.faults import FaultList

# Finding the nearest id is slow. It is looked for among this many, and for all the unknown ids
# together, until this many characters have been compared.
_CANDIDATES = 2000
_CHARACTERS_COMPARED = 130_000


class Index:
    """Positions by id. An id that is used twice, or is not found, is noted in `faults`."""

    def __init__(self, noun: str, groups: dict[str, Sequence[Any]], faults: FaultList) -> None:
        self.noun = noun
        self.groups = groups
        self.faults = faults
        self.ids: list[str] = [each.id for group in groups.values() for each in group]
        self.positions: dict[str, int] = {}
        """Of the first that has each id."""
        self.repeated: set[str] = set()
        self._suggestions: dict[str, str] = {}
        self._characters_left = _CHARACTERS_COMPARED
        for at, id in enumerate(self.ids):
            first = self.positions.setdefault(id, at)
            if first != at:
                self._note_repeat(at, first)

    def _note_repeat(self, at: int, first: int) -> None:
        self.repeated.add(id := self.ids[at])
        before = f"{shown(id)} is also the id of "
        other = Reference(before, self.path(first), "; give each its own.")
        field = f"{self.path(at)}.id"
        self.faults.extend(
            [ReferringFault(field, other.message(), "duplicate_id", reference=other)]
        )

    def place(self, position: int) -> tuple[str, int]:
        """The name of its list, and its position there."""
        for name, group in self.groups.items():
            if position < len(group):
                return name, position
            position -= len(group)
        raise IndexError(position)

    def path(self, position: int) -> str:
        name, at = self.place(position)
        return f"{name}.{at}"

    def find(self, id: str, field: str, owner: str = "") -> int | None:
        """None unless exactly one has this id."""
        if id in self.positions:
            return None if id in self.repeated else self.positions[id]
        if not self.faults.gaps.hide_ids_of(self.groups):
            message = f"{owner}there is no {self.noun} {shown(id)}.{self._suggestion(id)}"
            self.faults.add(field, message, "unknown_id")
        return None

    def _suggestion(self, id: str) -> str:
        if id not in self._suggestions and self._characters_left > 0:
            candidates = self.ids[:_CANDIDATES]
            self._characters_left -= sum(map(len, candidates))
            self._suggestions[id] = suggestion(id, candidates)
        return self._suggestions.get(id, "")
