"""Finds a network's parts by their ids."""

from collections.abc import Sequence
from typing import Any

from weisbach.errors import InputError, Reference, referring, shown, suggestion


class Index:
    """Positions by id."""

    def __init__(self, noun: str, groups: dict[str, Sequence[Any]]) -> None:
        self.noun = noun
        self.groups = groups
        self.ids: list[str] = [each.id for group in groups.values() for each in group]
        self.positions: dict[str, int] = {}
        for at, id in enumerate(self.ids):
            first = self.positions.setdefault(id, at)
            if first != at:
                other = Reference(
                    f"{shown(id)} is also the id of ", self.path(first), "; give each its own."
                )
                raise referring(f"{self.path(at)}.id", other)

    def path(self, position: int) -> str:
        for name, group in self.groups.items():
            if position < len(group):
                return f"{name}.{position}"
            position -= len(group)
        raise IndexError(position)

    def find(self, id: str, field: str, owner: str = "") -> int:
        if id not in self.positions:
            nearest = suggestion(id, self.ids[:2000])
            raise InputError(field, f"{owner}there is no {self.noun} {shown(id)}.{nearest}")
        return self.positions[id]
