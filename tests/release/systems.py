"""Blocks, networks and designs whose answers a release is held to."""

import json
from importlib.resources import files

from tests.support.systems import link, seeded_block, seeded_network

_EXAMPLES = files("weisbach") / "examples"
_ORCHARD = json.loads((_EXAMPLES / "orchard.json").read_text("utf-8"))
_PRICES = (_EXAMPLES / "prices.csv").read_text("utf-8")
_BLOCK = {name: value for name, value in seeded_block(7).request.items() if name != "inlet_head"}
_DRIPPER = {"flow": "2 L/h", "head": "10 m", "exponent": 0, "min_head": "5 m"}
_LINE = {"diameter": "13.6 mm", "material": "lldpe", "spacing": "0.5 m", "length": "60 m"}


def _pipe(id, start, end, length, **more):
    return link(id, start, end, length=f"{length} m", size="PVC-U 75 mm PN 6", **more)


_HILLSIDE = {
    "sources": [
        {"id": "well", "elevation": "-3 m"},
        {"id": "tank", "elevation": "31 m", "head": "2 m", "can_drain": False},
    ],
    "nodes": [
        {"id": "station", "elevation": "0 m"},
        {"id": "tee", "elevation": "3 m"},
        {"id": "hydrant", "elevation": "12 m", "demand": "7 L/s", "min_head": "20 m"},
        {"id": "reduced", "elevation": "3 m", "max_head": "20 m"},
        {"id": "bed", "elevation": "1 m", "lateral": _LINE | {"emitter": _DRIPPER}},
    ],
    "pumps": [
        link(
            "duty",
            "well",
            "station",
            curve=[{"flow": "6 L/s", "head": "42 m"}],
            efficiency_curve=[
                {"flow": "2 L/s", "efficiency": 0.4},
                {"flow": "7 L/s", "efficiency": 0.7},
            ],
            elevation="0 m",
            npsh_required="4 m",
        ),
        link("spare", "well", "station", head="41 m", efficiency="60 %", status="closed"),
    ],
    "valves": [link("reducer", "tee", "reduced", type="PRV", setting="1.5 bar")],
    "pipes": [
        _pipe("main", "station", "tee", 180, fixed_loss="2 m", fittings=["gate_valve"]),
        _pipe("up", "tee", "hydrant", 140, equivalent_length="12 m", check_valve=True),
        _pipe("fill", "tee", "tank", 900),
        _pipe("spur", "reduced", "bed", 30),
    ],
    "shifts": [
        {"id": "day", "open": ["hydrant"]},
        {"id": "night", "open": ["bed"], "closed": ["fill"], "speeds": {"duty": 0.8}},
    ],
    "controls": [{"link": "spare", "node": "station", "below": "36 m", "status": "open"}],
    "max_velocity": "2 m/s",
}
_TOWN = """[JUNCTIONS]
a 30 60
b 45 45 night
c 25
d 15 20
[RESERVOIRS]
river 10
[TANKS]
tower 170 12 3 20 30 0
[PIPES]
p1 a b 1400 6 120 1.5
p2 b tower 700 5 110
p3 c d 500 2 130 0 CV
[PUMPS]
lift river a HEAD rated SPEED 1.05
[VALVES]
reducer b c 2 PRV 35
[EMITTERS]
d 1.5
[PATTERNS]
night 0.4 1.6
[CURVES]
rated 220 190
[CONTROLS]
LINK lift 0.97 AT TIME 0
[OPTIONS]
UNITS GPM
"""
_ENERGY = {"price_per_kwh": 0.2, "hours_per_year": 1500, "interest": "8 %", "years": 15}
_TREE = {
    "sources": [{"id": "pond", "elevation": "0 m"}],
    "nodes": [
        {"id": "out", "elevation": "1 m"},
        {"id": "tee", "elevation": "4 m"},
        {"id": "east", "elevation": "9 m", "demand": "5 L/s", "min_head": "20 m"},
        {"id": "west", "elevation": "2 m", "demand": "3 L/s", "min_head": "25 m"},
    ],
    "pumps": [link("pump", "pond", "out", head="38 m", efficiency=0.7)],
    "pipes": [
        link("main", "out", "tee", length="310 m"),
        link("to east", "tee", "east", length="170 m"),
        link("to west", "tee", "west", length="240 m"),
    ],
}

SYSTEMS = {
    "a block for a mean flow": ("/v1/block", _BLOCK | {"mean_flow": "2.6 L/h"}),
    "a block for a minimum pressure": ("/v1/block", _BLOCK | {"min_head": "9 m"}),
    "a regulated block": ("/v1/block", seeded_block(2).request),
    "the orchard": ("/v1/network", _ORCHARD),
    "a hillside with a pressure switch": ("/v1/network", _HILLSIDE),
    "loops with every valve": ("/v1/network", seeded_network(1).request),
    "other loops with every valve": ("/v1/network", seeded_network(5).request),
    "an EPANET file in US units": ("/v1/network", _TOWN),
    "an EPANET file as a request": ("/v1/network/import", _TOWN),
    "a tree sized from a price list": ("/v1/network/design", {"network": _TREE, "prices": _PRICES}),
    "a tree of split pipes": (
        "/v1/network/design",
        {"network": _TREE, "prices": _PRICES, "split": True},
    ),
    "a tree with its pump's head chosen": (
        "/v1/network/design",
        {"network": _TREE, "prices": _PRICES, "energy": _ENERGY},
    ),
    "the orchard sized": ("/v1/network/design", {"network": _ORCHARD, "prices": _PRICES}),
}

# Each is written as an EPANET file by the release, and that file is then sent to /v1/network.
WRITTEN = {
    "a written hillside": ("/v1/network.inp?shift=night", _HILLSIDE),
    "written loops in US units": ("/v1/network.inp?units=us", seeded_network(1).request),
}
