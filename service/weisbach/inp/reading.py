"""What the readers of a file's sections share: its settings, and the elements found so far."""

from collections.abc import Callable

from weisbach.errors import Fault, InputError, refusal, shown
from weisbach.inp.curves import CurvePoint, Curves
from weisbach.inp.lines import InpLine, Sections
from weisbach.inp.notes import Notes
from weisbach.inp.options import read_options
from weisbach.inp.origins import Element
from weisbach.inp.times import Patterns, read_times
from weisbach.inp.units import FileUnits
from weisbach.schemas.faults import FaultList

ElementReader = Callable[[InpLine, "InpReading"], Element]


class InpReading:
    def __init__(self, sections: Sections) -> None:
        self.sections = sections
        self.notes = Notes()
        self.faults = FaultList(whole="file")
        self.options = read_options(sections["OPTIONS"], self.notes)
        self.units = FileUnits(self.options, self.notes)
        self.times = read_times(sections["TIMES"], self.notes)
        self.patterns = Patterns(sections["PATTERNS"], self.times, self.faults)
        self.curves = Curves(sections["CURVES"], self.faults)
        # By id. Of two with one id the first is kept here, and the request is refused later.
        self.nodes: dict[str, Element] = {}
        self.links: dict[str, Element] = {}
        self.bad_lines: list[InpLine] = []
        """Those that should have defined a node or a link."""
        # By id, the faults of the lines that should have defined them.
        self._bad_nodes: dict[str, tuple[Fault, ...]] = {}
        self._bad_links: dict[str, tuple[Fault, ...]] = {}

    def read_nodes(self, read: ElementReader, *sections: str) -> list[Element]:
        return self._read(read, sections, self.nodes, self._bad_nodes)

    def read_links(self, read: ElementReader, *sections: str) -> list[Element]:
        return self._read(read, sections, self.links, self._bad_links)

    def _read(
        self,
        read: ElementReader,
        sections: tuple[str, ...],
        found: dict[str, Element],
        bad: dict[str, tuple[Fault, ...]],
    ) -> list[Element]:
        """A later line that names a bad element fails with its fault, which is listed once."""
        elements = []
        for section in sections:
            for line in self.sections[section]:
                try:
                    elements.append(read(line, self))
                except InputError as error:
                    self.faults.extend(error.faults)
                    bad[line.id] = error.faults
                    found.pop(line.id, None)
                    self.bad_lines.append(line)
        return elements

    def add_node(self, line: InpLine, elevation: float) -> Element:
        node = Element(line.id, line, {"id": line.id, "elevation": self.units.length(elevation)})
        self.nodes.setdefault(line.id, node)
        return node

    def add_link(self, line: InpLine) -> Element:
        entry = {
            "id": line.id,
            "from": line.word(1, "first node"),
            "to": line.word(2, "second node"),
        }
        link = Element(line.id, line, entry)
        self.links.setdefault(line.id, link)
        return link

    def node_named(self, line: InpLine, at: int) -> Element:
        id = line.word(at, "node")
        if id in self._bad_nodes:
            raise refusal(self._bad_nodes[id])
        if id not in self.nodes:
            message = line.placed(f"there is no node {shown(id)}.")
            raise InputError("file", message, code="unknown_id")
        return self.nodes[id]

    def link_named(self, line: InpLine, at: int) -> Element:
        id = line.word(at, "link")
        if id in self._bad_links:
            raise refusal(self._bad_links[id])
        if id not in self.links:
            message = line.placed(f"there is no link {shown(id)}.")
            raise InputError("file", message, code="unknown_id")
        return self.links[id]

    def put_head_curve(self, link: Element, points: list[CurvePoint]) -> None:
        """For a pump or a general-purpose valve: x is the flow, and y the head."""
        units = self.units
        entries = [
            ({"flow": units.flow(x), "head": units.length(y)}, line) for x, y, line in points
        ]
        link.put_points("curve", entries)

    def loss_coefficient(self, value: float, highest: float, line: InpLine) -> float:
        """A K beyond what a request takes stands for a link that is all but shut."""
        if value > highest:
            self.notes.add(line, "unusual_line.huge_k", highest=highest)
            return highest
        return value
