"""Choices, price lists, blocks as outlets, the bill, and requests that have no design."""

import copy
import csv
import io
import json
from pathlib import Path

import httpx
import openpyxl
import pytest

import weisbach
from tests.support import epanet
from tests.support.checks import assert_problem, codes, refused
from tests.support.designs import CHOICES, cheapest_by_epanet, small_network
from tests.support.systems import by_id, link
from tests.support.tables import saved, workbook_of

SIZES = [
    {"size": f"PVC-U {size} mm PN {rating}", "price_per_m": size**2 * (rating + 4) / 2e4}
    for size in (50, 63, 75, 90, 110)
    for rating in (6, 10)
]
DRIP = {"flow": "4 L/h", "head": "10 m", "exponent": 0.5}
BLOCK = {
    "manifold": {"size": "PVC-U 50 mm PN 6", "lateral_count": 12, "spacing": "5 m"},
    "lateral": {
        "diameter": "13.6 mm",
        "material": "lldpe",
        "spacing": "1 m",
        "emitter_count": 60,
        "emitter": DRIP,
    },
}


def hillside(**changes):
    return {
        "sources": [{"id": "dam", "elevation": "80 m"}],
        "nodes": [
            {"id": "mid", "elevation": "40 m", "demand": "3 L/s"},
            {"id": "foot", "elevation": "0 m", "demand": "4 L/s"},
        ],
        "pipes": [
            link("upper", "dam", "mid", length="800 m", fittings="2 x gate valve"),
            link("lower", "mid", "foot", length="900 m"),
        ],
    } | changes


def design(network=None, **fields):
    return weisbach.design(
        **{"network": network or hillside(), "choices": SIZES, "min_head": "20 m"} | fields
    )


def test_each_pipe_gets_the_class_that_its_pressure_needs():
    result = design()
    assert [each.size[-5:] for each in result.pipes] == [" PN 6", "PN 10"]
    assert result.solution.checks.pressure_rating_when_shut.ok
    assert design(rated_when_shut=False).pipes[1].size.endswith("PN 6")
    assert weisbach.network(**result.network) == result.solution


@pytest.mark.parametrize("split", [False, True])
def test_a_reducing_valve_lets_the_lower_pipe_be_weaker(split):
    network = hillside(valves=[link("prv", "mid", "out", type="reducing", setting="15 m")])
    network["nodes"].append({"id": "out", "elevation": "40 m", "min_head": "0 m"})
    network["pipes"][1]["from"] = "out"
    result = design(network, split=split)
    assert all(each.size.endswith("PN 6") for each in result.pipes)
    assert by_id(result.solution.shifts[0].nodes)["foot"].pressure_head_m >= 20
    assert result.optimality == "proven"


def test_a_kept_pipe_stays_and_costs_nothing():
    network = hillside()
    network["pipes"][0] |= {"diameter": "97 mm", "material": "galvanized_iron"}
    result = design(network, keep=["upper"])
    assert result.network["pipes"][0] == network["pipes"][0]
    assert (result.pipes[0].kept, result.cost) == (True, pytest.approx(result.pipes[1].cost))
    assert [each.quantity for each in result.bill_of_materials] == [900, 1]  # and a reducer


def test_a_bare_diameter_keeps_each_pipe_s_wall_and_a_size_its_formula():
    network = hillside()
    network["pipes"][0] |= {"hazen_williams_c": 90}
    network["pipes"][1] |= {"size": "PE100 63 mm PN 16"}
    upper, lower = design(network, choices=CHOICES).network["pipes"]
    assert (upper["hazen_williams_c"], "size" in lower) == (90, False)
    alone = {"flow": "4 L/s", "length": "9 m"}
    walls = (
        {"size": "PE100 63 mm PN 16"},
        {k: lower[k] for k in lower.keys() & {"diameter", "material", "roughness"}},
    )
    assert len({weisbach.pipe_head_loss(**alone, **wall).roughness_m for wall in walls}) == 1
    upper = design(network).network["pipes"][0]
    assert (upper["formula"], "hazen_williams_c" in upper) == ("hazen_williams", False)


def test_the_governing_limit_is_named():
    tight = design(split=True).governing
    assert (tight.check, tight.shift, tight.value) == (
        "min_head",
        "all",
        pytest.approx(20, abs=1e-3),
    )
    assert design(max_velocity="1 m/s").governing.check == "velocity"
    assert design(choices=SIZES[-1:]).governing is None


def test_blocks_get_the_head_for_their_nominal_flow_and_are_billed():
    need = weisbach.block(**BLOCK, mean_flow="4 L/h").inlet_head_m
    network = hillside(
        sources=[{"id": "dam", "elevation": "55 m"}],
        shifts=[{"id": i, "open": [i]} for i in ("mid", "foot")],
    )
    network["nodes"] = [
        {"id": id, "elevation": f"{z} m", "block": BLOCK} for id, z in (("mid", 40), ("foot", 25))
    ]
    result = weisbach.design(network=network, choices=SIZES, split=True)
    assert result.network["nodes"][0]["min_head"] == f"{need + 5e-4:.3f} m"
    assert all(each.blocks[0].inlet_flow_m3_s >= 720 * 4 / 3.6e6 for each in result.solution.shifts)
    assert "above_nominal_flow" in codes(result)
    totals = {}
    for each in result.bill_of_materials:
        if each.kind != "fitting":
            totals[each.kind] = totals.get(each.kind, 0) + each.quantity
    assert totals == pytest.approx(
        {"pipe": 1700, "manifold": 120, "lateral": 1440, "emitter": 1440}
    )
    assert result.bill_total == pytest.approx(result.cost + 120 * 1.25)  # with the manifolds


def test_a_suction_pipe_is_wide_enough_for_its_pump():
    network = hillside(sources=[{"id": "dam", "elevation": "36 m"}])
    network["nodes"][0] = {"id": "mid", "elevation": "40 m", "min_head": "-9 m"}
    network["pipes"][0]["length"] = "60 m"
    network["nodes"].append({"id": "out", "elevation": "40 m", "min_head": "0 m"})
    network["pipes"][1]["from"] = "out"
    network["pumps"] = [
        link("pump", "mid", "out", curve=[{"flow": "4 L/s", "head": "30 m"}], npsh_required="5 m")
    ]
    result = design(network)
    assert result.solution.checks.suction.ok
    assert result.pipes[0].diameter_m > 0.06


@pytest.mark.parametrize(
    ("fields", "field", "fix"),
    [
        ({"min_head": "45 m"}, "min_head", "node 'mid' has 35.1"),
        ({"min_head": "45 m"}, "min_head", "m more from the source or a pump."),
        ({"min_head": "39 m"}, "min_head", "or wider pipes"),
        ({"max_velocity": "0.5 m/s"}, "max_velocity", "a bore of 133.6 mm"),
        ({"max_head": "25 m"}, "max_head", "node 'foot'"),
        ({"choices": SIZES[::2]}, "choices", "80 m that pipe 'lower' has"),
        ({"choices": CHOICES}, "network.pipes.0.roughness", "is missing"),
        ({"choices": [{"size": "PVC-U 90 mm PN 6"}]}, "choices.0.price_per_m", "is missing"),
        ({"choices": None, "series": "PVC Sch 40"}, "series", "has no prices"),
        ({"keep": ["uper"]}, "keep.0", "Did you mean 'upper'"),
        ({"keep": ["upper"]}, "network.pipes.0.diameter", "is missing"),
        ({"network": hillside(pumps=[link("p", "dam", "mid")])}, "energy", "pump 'p'"),
        (
            {"network": hillside(shifts=[{"id": "s", "open": ["foot"], "closed": ["lower"]}])},
            "min_head",
            "cut off",
        ),
    ],
)
def test_a_request_without_a_design_says_what_it_would_take(fields, field, fix):
    with refused(field, fix):
        design(**copy.deepcopy(fields))


TWIN = small_network(3)
PRICE_LISTS = {
    "plain": "Diameter (mm),Unit Cost (€/m)\n45.2,1.9\n67.8,4.1\n99.4,8.3\n144.6,17.6\n",
    "brazil": "Tabela\nDiâmetro interno (mm);Preço (R$/6 m)\n"
    "45,2;11,4\n67,8;24,6\n99,4;49,8\n144,6;105,6\n",
    "walls": "OD (mm)\tWall (mm)\tPrice per m\n"
    "50\t2.4\t$1.90\n75\t3.6\t$4.10\n110\t5.3\t$8.30\n160\t7.7\t$17.60\n",
    "us": "ID (in),Price ($/100 ft)\n"
    + "".join(
        f"{float(c['diameter'][:-3]) / 25.4:.9f},{30.48 * c['price_per_m']:.4f}\n" for c in CHOICES
    ),
}


def workbook(text):
    header, *rows = csv.reader(io.StringIO(text))
    return saved(workbook_of([header, *([float(cell) for cell in each] for each in rows)]))


@pytest.mark.parametrize(
    "prices", [*PRICE_LISTS.values(), workbook(PRICE_LISTS["plain"])], ids=[*PRICE_LISTS, "xlsx"]
)
def test_a_price_list_is_read_as_merchants_write_it(prices):
    result = weisbach.design(network=TWIN.inp, prices=prices, min_head="20 m")
    assert result.cost == pytest.approx(cheapest_by_epanet(TWIN, 20))
    assert not {"unread_column", "doubtful_column"} & set(codes(result))


@pytest.mark.parametrize(
    "prices",
    [
        "Size,Price per m\nPVC-U 110 mm PN 10,7\n",
        "Material,Diameter (mm),PN,Price/m\nPVC-U,110,10,7\n",
        "Pipe,Cost (€/m)\nPVC-U 110 PN10,7\n",
    ],
)
def test_a_diameter_beside_a_class_is_no_bore(prices):
    assert {each.diameter_m for each in design(choices=None, prices=prices).pipes} == {0.1016}


@pytest.mark.parametrize(
    ("titles", "cells", "metres"),
    [
        ("Preço por barra de 6 m (R$)", "", 6),
        ("Precio rollo 100m", "", 100),
        ("Preço (R$/5,8 m)", "", 5.8),
        ("Precio (€/ml)", "", 1),
        ("Precio por metro lineal", "", 1),
        ("Rate (Rs/Rmt)", "", 1),
        ("Price per 20-ft stick", "", 6.096),
        ("Price (20')", "", 6.096),
        ("Price per 1,000 ft", "", 304.8),
        ("Unit price w/o tax per linear foot", "", 0.3048),
        ("Price 2026 in $/LF", "", 0.3048),
        ("Length (ft);Price each", "20;", 6.096),
        ("Comprimento (m);Preço por tubo", "6;", 6),
        ("Length (m);Price per m", "6;", 1),
        ("Unit;Price", "ft;", 0.3048),
        ("Unidade;Preço", "barra 6 m;", 6),
        ("Preço\n;R$/6 m", "", 6),
    ],
)
def test_a_price_is_for_the_length_that_is_sold(titles, cells, metres):
    result = design(choices=None, prices=f"Size;{titles}\nPVC-U 110 mm PN 10;{cells}42\n")
    length = sum(each.length_m for each in result.pipes)
    assert result.cost == pytest.approx(42 * length / metres)
    assert not {"unread_column", "doubtful_column"} & set(codes(result))


def test_a_price_list_with_a_row_of_units():
    prices = "Diâmetro interno;Material;Preço\n(mm);;(R$/m)\n101,6;PVC;7,50\nTotal;;7,50\n"
    assert {each.diameter_m for each in design(choices=None, prices=prices).pipes} == {0.1016}


def test_a_size_without_a_price_is_not_dropped_in_silence():
    result = design(choices=None, prices="Size,Price/m\nPVC-U 90 PN 10,\nPVC-U 110 PN 10,7\n")
    [note] = [each.message for each in result.warnings if each.code == "unread_note"]
    assert "PVC-U 90 PN 10" in note


def test_a_doubtful_price_list_warns_or_is_refused():
    doubtful = design(choices=None, prices="Size,Price,Discount\nPVC-U 110 mm PN 10,7,5 %\n")
    assert {"unread_column", "doubtful_column"} <= set(codes(doubtful))
    for text, fix in (
        ("Diameter,Price/m\n90,3\n", "has no unit"),
        ("Bore (mm),Price/m\n90,ask\n", "Row 2"),
        ("Bore (mm),Price per pipe\n90,3\n", "not for a length"),
        ("Bore (mm),Price each\n90,3\n", "not for a length"),
        ("Bore (mm),Length (m),Price per kg\n90,6,3\n", "not for a length"),
        ("Bore (mm),Length (m),Price\n90,6,3\n", "a metre or a whole pipe"),
        ("Bore (mm),Unit,Price/m\n90,ft,3\n", "does not name one length"),
        ("Size,Price/m\n2 in,3\n", "Row 2: the size"),
        ("a,b\n1,2\n", "needs a header"),
    ):
        with refused("prices", fix):
            design(choices=None, prices=text)


def test_files_go_through_a_job_and_the_bill_comes_back_as_asked(server):
    placeholders = TWIN.inp.replace(" 200 ", " 0.0001 ")
    files = {
        "file": ("a.inp", placeholders),
        "prices": ("p.csv", PRICE_LISTS["plain"].encode("utf-16")),
    }
    sent = {"url": f"{server.url}/v1/network/design?min_head=20m", "files": files, "timeout": 60}
    answer, best = httpx.post(**sent).json(), cheapest_by_epanet(TWIN, 20)
    assert answer["cost"] == pytest.approx(best)
    table = httpx.post(**sent, headers={"Accept": "text/csv"})
    assert float(table.text.splitlines()[-1].split(",")[-1]) == pytest.approx(best)
    bill = {"bill_of_materials": answer["bill_of_materials"], "units": "us"}
    _, *rows, _ = openpyxl.load_workbook(
        io.BytesIO(httpx.post(f"{server.url}/v1/bill.xlsx", json=bill).content)
    ).active.values
    rows = [row for row in rows if row[0] == "pipe"]
    assert {row[3] for row in rows} == {"ft"}
    assert sum(row[2] * row[4] for row in rows) == pytest.approx(best, rel=1e-4)
    assert_problem(httpx.post(**sent, data={"split": "maybe"}), 422, "split")


def test_the_command_writes_the_bill_and_the_sized_network(cli):
    Path("farm.inp").write_text(TWIN.inp)
    Path("prices.csv").write_text(PRICE_LISTS["plain"])
    outputs = [
        "--bill",
        "bill.csv",
        "--inp",
        "sized.inp",
        "--request",
        "sized.json",
        "--chart",
        "map.svg",
    ]
    printed = cli(
        "design", "farm.inp", "--prices", "prices.csv", "--min-head", "20 m", *outputs
    ).stdout
    assert f"{cheapest_by_epanet(TWIN, 20):,.2f}" in printed
    lowest = json.loads(cli("network", "sized.json", "--json").stdout)["checks"]["min_head"]
    peer = epanet.solve_file(Path("sized.inp").read_text()).pressures
    assert 20 <= lowest["value"] == pytest.approx(peer[lowest["id"]], abs=0.002)
