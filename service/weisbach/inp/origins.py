"""Remembers the line that each value of a request came from, so that an error can name it."""

from collections.abc import Container
from dataclasses import dataclass, field, replace
from typing import Any

from weisbach.errors import Fault, InputError, Notice, reference_in, reworded, shown
from weisbach.inp.lines import InpLine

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

    def without(self, replaced: Container[str]) -> "Imported":
        """For a request in which these fields no longer come from the file."""
        kept = {name: each for name, each in self.elements.items() if name not in replaced}
        return replace(self, elements=kept)

    def located(self, error: InputError) -> InputError:
        """The same error, with lines and ids in place of paths into the request."""
        reference = reference_in(error)
        if reference and (found := self._find(reference.path)):
            other, _ = found
            message = reference.message(f"line {other.line.number}")
            error = InputError(error.faults[0].field, message, *error.faults[1:])
        return reworded(error, self._located)

    def _located(self, fault: Fault) -> Fault:
        found = self._find(fault.field)
        if found is None:
            return fault
        element, path = found
        message = fault.message
        is_pipe = element.line.section == "PIPES"
        if is_pipe and path == ["diameter"] and element.name in self.placeholders:
            message = _NEEDS_A_BORE
        subject = shown(element.name)
        if path:
            # The line shows which point of a curve is meant, and the request may have more points.
            subject += ", " + ".".join(part for part in path if not part.isdecimal())
        return element.origin(path).fault(f"{subject}: {message}").faults[0]

    def _find(self, path: str) -> tuple[Element, list[str]] | None:
        """The element that a path such as `pipes.3.length` leads to, and the rest of the path."""
        name, *rest = path.removeprefix("network.").split(".")
        elements = self.elements.get(name, [])
        if rest and rest[0].isdecimal() and int(rest[0]) < len(elements):
            return elements[int(rest[0])], rest[1:]
        return None
