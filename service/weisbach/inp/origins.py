"""Remembers the line that each value of a request came from, so that an error can name it."""

from collections.abc import Container
from dataclasses import dataclass, field, replace
from typing import Any

from weisbach.errors import Fault, InputError, ReferringFault, reworded, shown
from weisbach.inp.lines import InpLine
from weisbach.notices import Notice
from weisbach.schemas.faults import capped

Entry = dict[str, Any]

_NEEDS_A_BORE = "is only a placeholder. Give the pipes their bores, or size the network."


@dataclass(slots=True)
class Element:
    """A node, a link or a control."""

    name: str
    """What a message calls it."""
    line: InpLine
    """The line that defines it."""
    entry: Entry
    """As the request has it."""
    origins: dict[str, InpLine] = field(default_factory=dict)
    """The lines of the values that came from elsewhere, by a path such as `curve.2`."""

    def put(self, name: str, value: Any, origin: InpLine) -> None:
        self.entry[name] = value
        self.origins[name] = origin

    def put_points(self, name: str, points: list[tuple[Entry, InpLine]]) -> None:
        self.put(name, [point for point, _ in points], origin=points[0][1])
        for at, (_, origin) in enumerate(points):
            self.origins[f"{name}.{at}"] = origin

    def origin(self, path: list[str]) -> InpLine:
        """The line of the value at this path, or else of the nearest value that holds it."""
        for length in range(len(path), 0, -1):
            if line := self.origins.get(".".join(path[:length])):
                return line
        return self.line


@dataclass
class Imported:
    """The request that a file stands for."""

    network: Entry
    warnings: list[Notice]
    elements: dict[str, list[Element]]
    """For each list of the request, such as `pipes`, in the same order."""
    placeholders: set[str]
    """The ids of the pipes that were given no bore."""
    faults: tuple[Fault, ...] = ()
    """Of the lines that could not be read. The request is then fit only to be checked."""

    def without(self, replaced: Container[str]) -> "Imported":
        """For a request in which these fields no longer come from the file."""
        kept = {name: each for name, each in self.elements.items() if name not in replaced}
        return replace(self, elements=kept)

    def located(self, error: InputError) -> InputError:
        """The same error, with lines and ids in place of paths into the request.

        The faults of the bad lines come first.
        """
        error = reworded(error, self._located)
        if not self.faults:
            return error
        return capped(list(dict.fromkeys([*self.faults, *error.faults])), "file")

    def _located(self, fault: Fault) -> Fault:
        if fault.code == "too_many_faults":
            return replace(fault, field="file")
        found = self._find(fault.field)
        if found is None:
            return fault
        element, path = found
        message = fault.message
        if isinstance(fault, ReferringFault) and (other := self._find(fault.reference.path)):
            message = fault.reference.message(f"line {other[0].line.number}")
        is_pipe = element.line.section == "PIPES"
        if is_pipe and path == ["diameter"] and element.name in self.placeholders:
            message = _NEEDS_A_BORE
        subject = shown(element.name)
        if path:
            # The line shows which point of a curve is meant, and the request may have more points.
            subject += ", " + ".".join(part for part in path if not part.isdecimal())
        message = element.origin(path).placed(f"{subject}: {message}")
        return Fault("file", message, fault.code, fault.id)

    def _find(self, path: str) -> tuple[Element, list[str]] | None:
        """The element that a path such as `pipes.3.length` leads to, and the rest of the path."""
        name, *rest = path.removeprefix("network.").split(".")
        elements = self.elements.get(name, [])
        if rest and rest[0].isdecimal() and int(rest[0]) < len(elements):
            return elements[int(rest[0])], rest[1:]
        return None
