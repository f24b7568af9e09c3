"""A network is written as a workbook, edited, and sent again."""

import json
from importlib.resources import files

import orjson
import pytest

import weisbach
from tests.support.checks import refused
from tests.support.systems import link
from tests.support.tables import opened, saved
from weisbach.schemas.devices import NetworkPipeRequest, PumpRequest, ValveRequest
from weisbach.schemas.network import ControlRequest, NodeRequest, ShiftRequest, SourceRequest

ORCHARD = json.loads(files("weisbach").joinpath("examples/orchard.json").read_text())
LATERAL = {"diameter": "13.6 mm", "material": "lldpe", "emitter_count": 60, "spacing": "0.5 m"}
LATERAL |= {"emitter": {"flow": "2 L/h", "head": {"value": 1, "unit": "bar"}, "exponent": 0.46}}
LATERAL |= {
    "elevation_profile": [
        {"distance": "0 m", "elevation": "0 m"},
        {"distance": "30 m", "elevation": "-1.125 m"},
    ]
}


def points(name, *pairs):
    return [{"flow": flow, name: value} for flow, value in pairs]


# Every field of every part, in mixed units, with ids that a careless reader would trip over.
EVERYTHING = {
    "sources": [
        {"id": "Total", "elevation": "-4 m", "x": 1.5, "y": -2, "tag": "a well", "can_fill": False}
        | {"drawdown": points("head", ("20 m3/h", "3 m"), ("9 L/s", "21 ft"))},
        {"id": "007", "elevation": "3 ft", "head": "0.125 bar", "can_drain": False},
    ],
    "nodes": [
        {"id": 1, "elevation": "0 m", "x": 0, "y": 0, "tag": "=1+1"},
        {"id": "a, b", "elevation": "1.125 m", "demand": "1.5 L/s", "min_head": "20 psi"},
        {"id": "To", "elevation": "2 m", "max_head": "9 bar"}
        | {"emitter": {"flow": "1.2 m3/h", "head": "30 m", "exponent": 0.5}},
        {"id": "line", "elevation": "11.125 ft", "lateral": LATERAL},
        ORCHARD["nodes"][3] | {"elevation": "2 m"},
        {
            "id": "k",
            "elevation": "1 m",
            "emitter": {"flow": "1 m3/h", "head": "20 m", "exponent": 0.5, "min_head": "5 m"},
        },
    ],
    "pipes": [
        link(
            "p1", 1, "a, b", length="210 m", size="PVC-U 110 mm PN 10", vertices=[[1, 2], [3.5, 4]]
        )
        | {"fittings": ["2 x gate valve", "meter Kv 63"], "minor_loss_percent": 5, "tag": "main"},
        link("p2", "a, b", "To", length="300 ft", diameter="2.067 in", hazen_williams_c=135)
        | {"check_valve": True, "pressure_rating": "8 bar", "equivalent_length": "3 m"},
        link("p3", "a, b", "k", length="40 m", diameter="40 mm", roughness="0.05 mm")
        | {"method": "colebrook", "minor_loss_coefficient": 2.5, "fixed_loss": "0.1 bar"},
        link("p4", "k", "007", length="50 m", diameter="30 mm", manning_n=0.011, status="closed"),
        link("p5", "To", "k", length="70 m", diameter="30 mm", material="pvc", formula="scobey")
        | {"formula_coefficient": 0.33},
    ],
    "pumps": [
        link("Total", "Total", 1, speed=0.95, elevation="-15 m", submersible=True, min_flow="1 L/s")
        | {"curve": points("head", ("0 m3/h", "60 m"), ("25 m3/h", "50 m"), ("45 m3/h", "30 m"))}
        | {"efficiency_curve": points("efficiency", ("10 m3/h", 0.5), ("30 m3/h", "72 %"))}
        | {"efficiency_falls_with_speed": True, "npsh_required": "2 m", "tag": "duty"},
        link(
            "spare",
            "Total",
            1,
            head="40 m",
            efficiency="61.5 %",
            status="closed",
            vertices=[[0, 1]],
        ),
        link("small", "Total", 1, power="0.5 kW", status="closed"),
    ],
    "valves": [
        link("v1", "a, b", "line", type="reducing", setting="1.2 bar", diameter="25 mm", kv=9),
        link("v2", "a, b", "upper", type="reducing", setting="13 m", diameter="2 in", cv=70),
        link(
            "v3", 1, "k", type="throttle", setting=900, diameter="20 mm", minor_loss_coefficient=1
        ),
        link("v4", 1, "To", type="filter", curve=points("head", ("1 m3/h", "9 m")), tag="screen"),
        link("v5", 1, "To", type="breaker", setting="5 m", fixed_direction=True, status="closed")
        | {"vertices": [[2, 2]]},
    ],
    "shifts": [
        {"id": "1", "open": ["a, b", "To", "line"], "hours": 6, "speeds": {"Total": 0.9}},
        {"id": "night", "open": ["upper", "k"], "hours": 4.5, "closed": ["Total", "v3"]}
        | {"heads": {"spare": "45 m"}},
        {"id": "idle", "open": [], "hours": 0},
    ],
    "controls": [
        {"link": "p5", "node": "k", "above": "90 m", "status": "closed"},
        {"link": "v1", "node": "k", "below": "1 m", "setting": "10 m"},
    ],
    "fluid": {"temperature": "27 °C"},
    "max_flow_deviation_percent": None,
    "max_rating_percent": 80,
    "altitude": "300 m",
}


def answer(network, **fields):
    found = orjson.loads(orjson.dumps(weisbach.network(network, **fields)))
    return {name: value for name, value in found.items() if name not in ("columns", "decimal")}


@pytest.mark.parametrize(
    ("name", "model"),
    [
        ("sources", SourceRequest),
        ("nodes", NodeRequest),
        ("pipes", NetworkPipeRequest),
        ("pumps", PumpRequest),
        ("valves", ValveRequest),
        ("shifts", ShiftRequest),
        ("controls", ControlRequest),
    ],
)
def test_every_field_of_every_part_comes_back(name, model):
    fields = {field.alias or each for each, field in model.model_fields.items()}
    assert {field for part in EVERYTHING[name] for field in part} == fields
    back = weisbach.import_network(weisbach.network_xlsx(EVERYTHING)).network
    assert [set(each) for each in back[name]] == [set(each) for each in EVERYTHING[name]]


@pytest.mark.parametrize("network", [ORCHARD, EVERYTHING], ids=["orchard", "everything"])
def test_the_workbook_gives_the_same_answer(network):
    written = weisbach.network_xlsx(network)
    assert answer(written) == answer(network)
    assert answer(saved(opened(written))) == answer(network)  # as another program saves it
    assert answer(weisbach.network_xlsx(written, units="us")) == answer(network)


def test_an_edit_counts_and_the_old_results_do_not():
    book = opened(weisbach.network_xlsx(ORCHARD))
    book["Pipes"]["D2"] = 520
    for row in book["Outlets"].iter_rows(min_row=2):
        if (row[0].value, row[1].value) == ("upper", "block.manifold.lateral_count"):
            row[2].value = 20
    changed = json.loads(json.dumps(ORCHARD))
    changed["pipes"][0]["length"] = "520 m"
    changed["nodes"][3]["block"]["manifold"]["lateral_count"] = 20
    assert answer(saved(book)) == answer(changed) != answer(ORCHARD)


def test_the_results_stand_beside_the_network():
    result = weisbach.network(ORCHARD)
    book = opened(weisbach.network_xlsx(ORCHARD, units="us"))
    assert book["Verdict"]["A1"].value.startswith("PASSES" if result.passes else "FAILS")
    titles, *rows = book["Results"].values
    upper = next(dict(zip(titles, row, strict=True)) for row in rows if row[2] == "upper")
    node = next(each for each in result.shifts[0].nodes if each.id == "upper")
    assert upper["Total head (ft)"] == pytest.approx(node.total_head_m / 0.3048)
    assert book["Pump results"].max_row == 3


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "fix"),
    [
        ("Outlets", "C4", "wide", "Sheet 'Outlets', row 4, column 'Value': block.manifold.spacing"),
        ("Outlets", "B4", "block.manifold.size", "row 4, column 'Field': 'block.manifold.size' is"),
        ("Outlets", "A2", "middle", "row 2, column 'Node': 'middle' is no node"),
        ("Curves", "D3", 40, "Sheet 'Curves', row 3, column 'Head (m)': "),
        ("Curves", "A2", "other", "'other' is no pump"),
    ],
)
def test_a_fault_in_a_block_or_a_curve_names_its_cell(sheet, cell, value, fix):
    book = opened(weisbach.network_xlsx(ORCHARD))
    book[sheet][cell] = value
    with refused("file", fix):
        weisbach.network(saved(book))
