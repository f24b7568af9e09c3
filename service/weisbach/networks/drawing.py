"""What a client needs to draw a network itself: where each part lies, and its pumps' curves."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from weisbach.networks.devices import Pump
from weisbach.networks.layout import places
from weisbach.networks.model import Network
from weisbach.result import Result

LinkKind = Literal["pipe", "pump", "valve"]

# Enough for a fitted curve to look smooth.
_CURVE_POINTS = 25


@dataclass(slots=True)
class DrawnNode:
    id: str
    kind: Literal["source", "node"]
    x: float
    """The x coordinate that was given, or else one laid out from the distances along the pipes."""
    y: float
    """The y coordinate that was given, or else one laid out from the distances along the pipes."""
    has_outlet: bool


@dataclass(slots=True)
class DrawnLink:
    id: str
    kind: LinkKind
    ends: tuple[str, str]
    """The ids of its `from` and its `to`."""
    vertices: list[tuple[float, float]]


@dataclass
class DrawnCurve:
    """A pump's curve at full speed, as the solver takes it."""

    pump: str
    flow_m3_s: list[float]
    head_m: list[float]


@dataclass
class NetworkDrawing(Result):
    nodes: list[DrawnNode]
    links: list[DrawnLink]
    curves: list[DrawnCurve]
    """The curve of each pump that has one."""


def drawing_of(network: Network) -> NetworkDrawing:
    nodes, links = network.nodes, network.links
    drawn_nodes = [
        DrawnNode(id, "source" if at < nodes.source_count else "node", x, y, has_outlet)
        for at, (id, (x, y), has_outlet) in enumerate(
            zip(nodes.ids, places(network).tolist(), nodes.outlets.tolist(), strict=True)
        )
    ]
    counts: dict[LinkKind, int] = {
        "pipe": network.first_pump,
        "pump": len(network.pumps),
        "valve": len(network.valves),
    }
    kinds = [kind for kind, count in counts.items() for _ in range(count)]
    drawn_links = []
    for at, (id, kind) in enumerate(zip(links.ids, kinds, strict=True)):
        ends = nodes.ids[links.starts[at]], nodes.ids[links.ends[at]]
        bends = links.vertices[at].tolist() if at in links.vertices else []
        drawn_links.append(DrawnLink(id, kind, ends, [(x, y) for x, y in bends]))
    curves = [
        _curve(links.ids[at], pump)
        for at, pump in enumerate(network.pumps, network.first_pump)
        if pump.curve
    ]
    return NetworkDrawing(drawn_nodes, drawn_links, curves)


def _curve(id: str, pump: Pump) -> DrawnCurve:
    assert pump.curve
    flows = list(pump.curve.xs)
    if pump.fitted:
        # A curve of one point falls to zero head at twice that point's flow.
        last = flows[-1] if len(flows) > 1 else 2 * flows[0]
        flows = np.linspace(0, last, _CURVE_POINTS).tolist()
    return DrawnCurve(id, flows, [float(pump.on_curve(each, 1.0)[0]) for each in flows])
