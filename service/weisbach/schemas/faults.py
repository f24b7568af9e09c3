"""Gathers a network's faults, so that one answer names them all."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from weisbach.errors import Fault, InputError, LimitError, cut_short, refusal
from weisbach.schemas.devices import read_id

MAX_NETWORK_FAULTS = 100

NODE_LISTS = ("sources", "nodes")
LINK_LISTS = ("pipes", "pumps", "valves")
LISTS_WITH_IDS = (*NODE_LISTS, *LINK_LISTS, "shifts")

# No rule about an element's other fields depends on one of these.
_INDEPENDENT_FIELDS = {"id", "from", "to", "length", "elevation", "x", "y", "tag", "vertices"}
# What an element may seem to be guilty of only because one of its fields was left out.
_CODES_OF_ABSENCE = {"missing", "conflicting_fields", "ambiguous_name"}
_CODES_OF_REFERENCE = {"duplicate_id", "unknown_id", "not_connected"}

Item = TypeVar("Item")
Result = TypeVar("Result")


@dataclass
class Gaps:
    """What is not known of a network that is checked. No fault is reported that may follow."""

    fields: dict[str, set[str]] = field(default_factory=dict)
    """By an element's path, such as `pipes.3`, the names of the fields that could not be read."""
    lists: set[str] = field(default_factory=set)
    """The lists, such as `pipes`, that could not be read at all."""
    ids: set[str] = field(default_factory=set)
    """The lists in which an id could not be read."""
    is_unsized: bool = False
    """In a design, pipes may lack their bores and walls, and pumps their duties."""
    duties_may_be_chosen: bool = False
    """In a design with `energy`, a pump's own duty may be replaced."""

    def hide_ids_of(self, lists: Iterable[str]) -> bool:
        return any(name in self.lists or name in self.ids for name in lists)

    def put_in_doubt(self, element: str) -> bool:
        """Whether the element may have been meant to have more than was read."""
        return not self.fields.get(element, set()) <= _INDEPENDENT_FIELDS

    def may_explain(self, fault: Fault) -> bool:
        group, position, name = [*fault.field.split("."), "", ""][:3]
        element = f"{group}.{position}"
        unread = self.fields.get(element, set())
        if group in self.lists or name in unread:
            return True
        if fault.code in _CODES_OF_REFERENCE:
            return False
        if group == "valves" and "type" in unread:
            return True
        if self.is_unsized and position and self._design_may_settle(group, name, fault):
            return True
        return fault.code in _CODES_OF_ABSENCE and self.put_in_doubt(element)

    def _design_may_settle(self, group: str, name: str, fault: Fault) -> bool:
        if group == "pipes":
            is_of_a_name = fault.code in ("unknown_name", "ambiguous_name")
            return not (is_of_a_name or name == "to")
        if group == "pumps" and name in ("curve", "power", "head"):
            return self.duties_may_be_chosen or fault.code == "missing"
        return False


class FaultList:
    """Faults in the order they were found, each once. It raises them as soon as it is full."""

    def __init__(self, gaps: Gaps | None = None, whole: str = "body") -> None:
        """`whole` is the field that stands for all of the input."""
        self.gaps = gaps or Gaps()
        self._whole = whole
        self._found: dict[Fault, None] = {}

    def __iter__(self) -> Iterator[Fault]:
        return iter(self._found)

    def add(self, field: str, message: str, code: str = "invalid_value") -> None:
        self.extend([Fault(field, message, code)])

    def extend(self, faults: Iterable[Fault]) -> None:
        for fault in faults:
            if fault in self._found or self.gaps.may_explain(fault):
                continue
            if len(self._found) == MAX_NETWORK_FAULTS:
                raise refusal([*self._found, cut_short(MAX_NETWORK_FAULTS, self._whole)]) from None
            self._found[fault] = None

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """An error within it is noted, and the work goes on after the block."""
        try:
            yield
        except InputError as error:
            self._note(error)

    def of_each(self, items: Iterable[Item], read: Callable[[Item], Result]) -> list[Result]:
        """What `read` gives for the items that have no fault."""
        results = []
        for item in items:
            try:
                results.append(read(item))
            except InputError as error:
                self._note(error)
        return results

    def raise_if_any(self) -> None:
        if self._found:
            raise refusal(list(self._found)) from None

    def _note(self, error: InputError) -> None:
        if isinstance(error, LimitError):  # going on would do the work that the limit forbids
            raise error
        self.extend(error.faults)


def capped(faults: list[Fault], whole: str = "body") -> InputError:
    """An error with the faults of several checks, cut as one list is."""
    listed = [each for each in faults if each.code != "too_many_faults"][:MAX_NETWORK_FAULTS]
    if len(listed) < len(faults):
        listed.append(cut_short(len(listed), whole))
    return refusal(listed)


def with_id(fault: Fault, network: Any) -> Fault:
    """With the id of the element that its field belongs to. `network` is as it was sent."""
    group, position = [*fault.field.removeprefix("network.").split("."), ""][:2]
    if fault.id or group not in LISTS_WITH_IDS or not position.isdecimal():
        return fault
    try:
        given = network[group][int(position)]["id"]
    except (LookupError, TypeError):
        return fault
    try:
        return replace(fault, id=read_id(given))
    except ValueError:
        return fault
