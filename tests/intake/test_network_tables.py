"""A network from a table of reaches or from a workbook."""

import math

import openpyxl
import pytest
from fluids import Colebrook

import weisbach
from tests.support.checks import codes, refused
from tests.support.tables import PIPES, XLSX, as_json, post, saved, workbook_of

REACHES = """From,To,Length (m),Size,Demand (L/s),Elevation (m)
Tank,A,410,PE100 110 mm PN 10,3.1,12.5
A,B,290,PE100 90 mm PN 10,2.7,15.2
B,C,205,PE100 63 mm PN 10,1.9,18.4
A,D,130,PE100 50 mm PN 10,1.3,9.1
"""
OPTIONS = {"source_level": "61 m", "method": "colebrook"}


def loss(litres, bore, length):
    speed = litres / 1e3 / (math.pi * bore**2 / 4)
    return Colebrook(speed * bore / 1.0034e-6, 1.5e-6 / bore) * length / bore * speed**2 / 19.6133


def pressures_by_hand():
    at_a = 61 - loss(3.1 + 2.7 + 1.9 + 1.3, 0.0968, 410)
    at_b = at_a - loss(2.7 + 1.9, 0.0792, 290)
    at_c, at_d = at_b - loss(1.9, 0.0554, 205), at_a - loss(1.3, 0.044, 130)
    return {"A": at_a - 12.5, "B": at_b - 15.2, "C": at_c - 18.4, "D": at_d - 9.1}


def pressures(result, shift=0):
    return {each.id: each.pressure_head_m for each in result.shifts[shift].nodes[1:]}


def request_of(table, **options):
    return weisbach.import_network(table, **{"source_level": "61 m"} | options).network


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book)


SAME_REACHES = {
    "plain": REACHES,
    "in Portuguese, with a title and a total": """Rede principal
Trecho;Nó montante;Nó jusante;Comprimento (m);DE (mm);PN;Material;Demanda (m³/h);Cota jusante (m)
1;Tank;A;410;110;10;PE100;11,16;12,5
2;A;B;290;90;10;PE100;9,72;15,2
3;B;C;205;63;10;PE100;6,84;18,4
4;A;D;130;50;10;PE100;4,68;9,1
Total;;;1035;;;;32,4;
""",
    "in Spanish, with units in a row": """De\tA\tLongitud\tTubería\tConsumo\tCota
\t\tm\t\tl/s\tm
Tank\tA\t410\tPE100 110 PN10\t3,1\t12,5
A\tB\t290\tPE100 90 PN10\t2,7\t15,2
B\tC\t205\tPE100 63 PN10\t1,9\t18,4
A\tD\t130\tPE100 50 PN10\t1,3\t9,1
""",
    "named by their ends, in any order": """Reach,L (m),ID (mm),Roughness (mm),Outflow (L/s),RL (m)
B-C,205,55.4,0.0015,1.9,18.4
Tank - A,410,96.8,0.0015,3.1,12.5
A-D,130,44,0.0015,1.3,9.1
A-B,290,79.2,0.0015,2.7,15.2
""",
}


@pytest.mark.parametrize("table", SAME_REACHES.values(), ids=SAME_REACHES)
def test_the_demands_add_up_along_the_reaches(table):
    result = weisbach.network(table, **OPTIONS)
    assert pressures(result) == pytest.approx(pressures_by_hand(), abs=2e-3)
    assert set(codes(result)) <= {"rows_passed_over"}


def test_over_http_as_csv_and_as_a_workbook(client):
    rows = [line.split(",") for line in REACHES.splitlines()]
    for body in (REACHES, REACHES.encode("utf-16"), saved(workbook_of(rows))):
        answer = client.post("/v1/network", data=body, query_string=OPTIONS).json
        found = {each["id"]: each["pressure_head_m"] for each in answer["shifts"][0]["nodes"][1:]}
        assert found == pytest.approx(pressures_by_hand(), abs=2e-3)
        read = [(each["column"], each["field"], each["unit"]) for each in answer["columns"]]
        assert read[2:5] == [("C", "length", "m"), ("D", "size", None), ("E", "demand", "L/s")]


@pytest.mark.parametrize("path", [".inp", ".xlsx", "/map.svg"])
def test_an_answer_that_is_not_json_has_the_reading_in_its_headers(client, path):
    table = REACHES.replace("\n", ",2\n").replace("(m),2", "(m),Parallel pipes")
    response = client.post(f"/v1/network{path}", data=table, query_string=OPTIONS)
    assert '"field":"demand"' in response.headers["X-Columns"]
    assert "Parallel pipes" in response.headers["X-Warnings"]


def test_the_command_says_how_it_read_the_table(cli, tmp_path):
    (tmp_path / "main.csv").write_text(REACHES)
    ran = cli("network", "main.csv", "--source-level", "61m", "--workbook", "main.xlsx")
    assert "'Demand (L/s)' as demand in L/s" in " ".join(ran.stderr.split())
    again = cli("network", "main.xlsx")
    assert again.stdout == ran.stdout
    assert "Sheet 'Nodes':" in again.stderr


def test_each_column_of_a_reach_reaches_the_request():
    table = (
        "ID,From,To,Length (ft),Bore (in),C,Fittings,Minor losses (%),Pressure rating (psi),"
        "Check valve,Status,Min pressure (psi),Max pressure (psi),Elevation (ft),X,Y,"
        "Sprinkler flow (gpm),Sprinkler pressure (psi),Exponent,Demand (gpm),Tag\n"
        'p,S,N,"1,320",3.042,145,gate valve,7,160,yes,open,30,90,41,5,6,12,45,0.5,3,old\n'
    )
    request = request_of(table)
    assert request["sources"] == [{"id": "S", "elevation": "61 m"}]
    assert request["nodes"] == [
        {"id": "N", "elevation": "41 ft", "demand": "3 gpm", "x": 5, "y": 6}
        | {"min_head": "30 psi", "max_head": "90 psi"}
        | {"emitter": {"flow": "12 gpm", "head": "45 psi", "exponent": 0.5}}
    ]
    assert request["pipes"] == [
        {"id": "p", "from": "S", "to": "N", "length": "1320 ft", "diameter": "3.0420 in"}
        | {"hazen_williams_c": 145, "fittings": "gate valve", "minor_loss_percent": 7}
        | {"pressure_rating": "160 psi", "check_valve": True, "status": "open", "tag": "old"}
    ]


def with_column(title, *cells):
    return "".join(f"{a},{b}\n" for a, b in zip(REACHES.splitlines(), [title, *cells], strict=True))


def test_a_column_of_shifts():
    result = weisbach.network(with_column("Shift", "all", "2", "1; 2", ""), **OPTIONS)
    supplies = {each.id: 1e3 * each.supply_m3_s for each in result.shifts}
    assert supplies == pytest.approx({"1": 3.1 + 1.9 + 1.3, "2": 3.1 + 2.7 + 1.9 + 1.3})
    [assumed] = result.warnings
    assert (assumed.code, [each.id for each in assumed.places]) == ("shift_assumed", ["D"])


def test_the_pipe_at_a_tower_s_foot_takes_the_tower_s_pressure():
    table = with_column("Upstream elevation (m)", "-50", "12.5", "15.2", "")
    result = weisbach.network(table, **OPTIONS)
    assert pressures(result) == pytest.approx(pressures_by_hand(), abs=2e-3)
    assert result.checks.pressure_rating.value == pytest.approx(111)
    assert not result.passes


def test_a_pressure_at_the_source():
    result = weisbach.network(REACHES, source_level="11 m", source_head="50 m", method="colebrook")
    assert pressures(result) == pytest.approx(pressures_by_hand(), abs=2e-3)


def test_a_loop_has_two_reaches_to_one_node():
    request = request_of(REACHES + "D,C,150,PE100 50 mm PN 10,0,18.4\n")
    assert [each["demand"] for each in request["nodes"] if each["id"] == "C"] == ["1.9 L/s"]
    ring = REACHES + "D,Tank,150,PE100 50 mm PN 10,,\n"
    with refused("source", "name the source"):
        request_of(ring)
    assert request_of(ring, source="Tank")["sources"][0]["id"] == "Tank"


def test_a_node_may_be_named_like_a_total():
    assert "Media" in pressures(weisbach.network(REACHES.replace("B", "Media"), **OPTIONS))


def test_the_options_give_what_the_pipes_leave_out():
    table = "From,To,Length (m),DN,Demand (L/s),Elevation (m)\nS,A,100,75,2,0\n"
    result = weisbach.network(table, source_level="30 m", material="PVC PN 40")
    assert result.shifts[0].links[0].diameter_m == 0.0725
    bores = table.replace("DN", "Bore (mm)")
    assert request_of(bores, roughness="0.2 mm")["pipes"][0]["roughness"] == "0.2 mm"
    renamed = bores.replace("Bore (mm)", "Size").replace(",75,", ",PE100 75 PN 10,")
    renamed = renamed.replace("Demand", "Take")
    assert request_of(renamed, columns="Take (L/s)=demand")["nodes"][0]["demand"] == "2 L/s"
    long = bores.replace("100", "1.100")
    assert request_of(long, decimal="comma", material="pvc")["pipes"][0]["length"] == "1100 m"


def test_a_table_without_elevations_says_that_it_is_level():
    table = "From,To,Length (m),Size,Demand (L/s)\nS,A,100,PE100 63 PN 10,2\n"
    assert codes(weisbach.network(table, source_level="30 m")) == ["elevations_assumed"]


@pytest.mark.parametrize(
    ("old", "new", "fix"),
    [
        (",290,", ",long,", "Row 3, column 'Length (m)': 'long' is not a number"),
        (",290,", ",-290,", "Row 3, column 'Length (m)': is -290 m"),
        (",290,", ",,", "Row 3, column 'Length (m)': is missing"),
        ("90 mm PN 10", "91 mm PN 10", "Row 3, column 'Size': 'PE100 91 mm PN 10' is no standard"),
        ("PE100 90 mm PN 10", "", "Row 3, column 'Size': the pipe has no size"),
        (",15.2", ",", "Row 3, column 'Elevation (m)': is missing"),
        ("B,C,", "b,C,", "Row 4, column 'From': no reach leads to 'Tank', 'b'"),
        ("A,D,", ",D,", "Row 5, column 'From': is missing"),
        ("A,D,130,PE100 50 mm PN 10,1.3,9.1", "A,C,9,PE100 50 PN 10,1.3,18.4", "demand in one row"),
        ("A,D,130,PE100 50 mm PN 10,1.3,9.1", "A,C,9,PE100 50 PN 10,,17", "'18.4 m' in row 4"),
        (",9.1", ",9,1", "Row 5: has more cells"),
        ("Demand (L/s)", "Demand", "Row 2, column 'Demand': has no unit"),
    ],
)
def test_an_error_names_its_row_and_its_column(old, new, fix):
    with refused("file", fix):
        weisbach.network(REACHES.replace(old, new), **OPTIONS)


def test_what_a_table_cannot_do_without():
    with refused("source_level", "of the source 'Tank'"):
        weisbach.network(REACHES)
    with refused("demand", "/v1/pipe/batch"):
        weisbach.network(REACHES.replace("Demand", "Flow"), **OPTIONS)
    with refused("file", "From, To, Length"):
        weisbach.network("Flow (L/s),Bore (mm),Length (m)\n2,50,100\n", **OPTIONS)
    with refused("file", "may be one shift or several"):
        weisbach.network(with_column("Shift", "1", "1.2", "2", "2"), **OPTIONS)
    with refused("source_level", "sent as a table"):
        weisbach.network(request_of(REACHES), source_level="5 m")


FARM = {
    "Fuentes": [["Nombre", "Nivel de agua (m)"], ["río", 3]],
    "Nudos": [["Nudo", "Cota (m)", "Demanda (l/s)"], [1, 4], [2, 4.5], [3, 17, 4.2], [4, 9, 2.2]],
    "Bombas": [
        ["Desde", "Hasta", "Caudal (l/s)", "Altura (m)", "Rendimiento (%)"],
        ["río", 1, 4.2, 47, 70],
    ],
    "Válvulas": [["ID", "Desde", "Hasta", "Tipo", "Consigna"], ["v", 1, 2, "PRV", "40 m"]],
    "Tramos": [
        ["Desde", "Hasta", "Longitud (m)", "Tubería"],
        [2, 3, 205, "PE100 63 PN 10"],
        [2, 4, 130, "PE100 50 PN 10"],
    ],
    "Turnos": [["Turno", "Abiertos"], ["día", 3], ["noche", "4"]],
}


def test_a_workbook_with_a_sheet_for_each_part():
    result = weisbach.network(workbook(**FARM, Notas=[["Revisado", 2026]]), method="colebrook")
    assert pressures(result, 0)["3"] == pytest.approx(44.5 - loss(4.2, 0.0554, 205) - 17, abs=3e-3)
    assert pressures(result, 1)["4"] == pytest.approx(44.5 - loss(2.2, 0.044, 130) - 9, abs=3e-3)
    duty = result.shifts[0].pumps[0]
    assert (duty.head_m, duty.efficiency) == pytest.approx((47, 0.7))
    assert (
        "'Notas'" in next(each for each in result.warnings if each.code == "other_sheets").message
    )


@pytest.mark.parametrize(
    ("sheet", "row", "fix"),
    [
        ("Tramos", [2, 5, 10, "PE100 50 PN 10"], "Sheet 'Tramos', row 4, column 'Hasta': "),
        ("Nudos", [3, 1], "Sheet 'Nudos', row 6, column 'Nudo': "),
        ("Turnos", ["noche", "3; 9"], "Sheet 'Turnos', row 4, column 'Abiertos': "),
        ("Válvulas", ["w", 3, 4, "reducing"], "Sheet 'Válvulas', row 3, column 'Consigna': "),
    ],
)
def test_an_error_in_a_workbook_names_its_sheet(sheet, row, fix):
    with refused("file", fix):
        weisbach.network(workbook(**FARM | {sheet: [*FARM[sheet], row]}))


def test_a_design_sizes_the_reaches_that_have_no_size(client):
    table = REACHES.replace("PE100 90 mm PN 10", "").replace("PE100 63 mm PN 10", "")
    prices = "Size,Price per m\nPE100 50 PN 10,2\nPE100 63 PN 10,3\nPE100 90 PN 10,6\n"
    result = weisbach.design(network=table, prices=prices, source_level="61 m", min_head="22 m")
    assert [each.id for each in result.pipes if each.kept] == ["Tank-A", "A-D"]
    at_a = pressures_by_hand()["A"] + 12.5
    offered = ((0.044, 2), (0.0554, 3), (0.0792, 6))
    costs = [
        290 * first_price + 205 * second_price
        for first, first_price in offered
        for second, second_price in offered
        if at_a - loss(4.6, first, 290) - loss(1.9, second, 205) - 18.4 >= 22
    ]
    assert result.cost == pytest.approx(min(costs))
    assert "sizes_kept" in codes(result)
    body = {"network": table, "prices": prices, "source_level": "61 m", "min_head": "22 m"}
    answer = client.post("/v1/network/design", json=body).json
    assert (answer["cost"], answer["columns"][0]["field"]) == (result.cost, "from")


def test_a_network_is_told_from_loose_pipes(client):
    def kind(table):
        return client.post("/v1/tables", data=table).json["kind"]

    assert kind(REACHES) == kind(workbook(**FARM)) == "network"
    assert kind(REACHES.replace("Demand", "Flow")) == "pipes"


def test_a_batch_of_reaches_points_to_the_network_route(client):
    refusal = post(client, REACHES, PIPES).json["errors"][0]["message"]
    assert "/v1/network" in refusal
    assert "`columns`" not in refusal
    mapped = as_json(client, REACHES, PIPES, columns="Demand (L/s)=flow")
    assert any("/v1/network" in each["message"] for each in mapped["warnings"])


def test_the_workbook_comes_with_its_type(client):
    response = client.post("/v1/network.xlsx", data=REACHES, query_string=OPTIONS)
    assert response.content_type == XLSX


@pytest.mark.parametrize(
    "cell", ["1/2", "1 2", "1 to 2", "1-2", "1 a 2", "Both", "todas", "Shift 1 & 02", "1; 2"]
)
def test_an_outlet_in_two_shifts_is_never_given_a_third(cell):
    result = weisbach.network(with_column("Shift", cell, "1", "2", "2"), **OPTIONS)
    supplies = [1e3 * each.supply_m3_s for each in result.shifts]
    assert supplies == pytest.approx([3.1 + 2.7, 3.1 + 1.9 + 1.3])


def test_shifts_by_name():
    result = weisbach.network(with_column("Shift", "day night", "Day", "day", "night"), **OPTIONS)
    supplies = [1e3 * each.supply_m3_s for each in result.shifts]
    assert supplies == pytest.approx([3.1 + 2.7 + 1.9, 3.1 + 1.3])


def one_reach(titles, cells, **options):
    table = f"From,To,Length (m),Demand (L/s),Elevation (m),{titles}\nT,A,100,3,0,{cells}\n"
    return weisbach.network(table, **{"source_level": "90 m"} | options)


@pytest.mark.parametrize(
    ("titles", "cells"),
    [
        ("OD (mm),Wall (mm),PN,Material", "110,2.7,6,pvc"),
        ("Size,Bore (mm)", "PVC 110 PN 6,104"),
        ("DN,PN,Bore (mm),Material", "110,6,104.6,pvc"),
        ("Bore (mm),PN,Material", "97,6,pvc"),
        ("Size,Pressure rating (bar)", "PVC 110 mm,6"),
        ("Size,Pressure rating (bar)", "steel 4 in medium,6"),
    ],
)
def test_a_class_gives_the_rating_however_the_bore_is_given(titles, cells):
    result = one_reach(titles, cells)
    assert result.checks.pressure_rating.limit == pytest.approx(61.3, abs=0.05)
    assert not result.passes


@pytest.mark.parametrize(
    ("titles", "cells", "fix"),
    [
        ("Size,Bore (mm)", "PVC 32 PN 10,100", "but the row gives 100 mm"),
        ("Size,DN", "PE100 110 mm PN 10,63", "no standard size"),
        ("Size,OD (mm)", "PE100 110 mm PN 10,63", "no standard size"),
    ],
)
def test_two_cells_that_name_different_pipes_are_refused(titles, cells, fix):
    with refused("file", fix):
        one_reach(titles, cells)


def test_a_source_s_ground_is_never_dropped_for_its_pressure():
    with refused("source_level", "has a pressure too"):
        one_reach("Size,Upstream elevation (m)", "PVC 110 PN 6,10", source_head="1 m")


@pytest.mark.parametrize(
    ("old", "new", "doubted"),
    [
        ("Demand (L/s)", "Zone (L/s)", False),
        ("Demand (L/s)", "Caudal hidrante (l/s)", False),
        ("Demand (L/s)", "Total demand (L/s)", True),
        ("Elevation (m)", "NSL (m AHD)", False),
        ("Length (m)", "Distance (m)", True),
        ("Tank,A,", "MAINLINE\nTank,A,", False),
    ],
)
def test_other_titles_and_headings(old, new, doubted):
    result = weisbach.network(REACHES.replace(old, new), **OPTIONS)
    assert pressures(result) == pytest.approx(pressures_by_hand(), abs=2e-3)
    assert ("doubtful_column" in codes(result)) == doubted


def test_a_ditto_mark_repeats_the_cell_above():
    request = request_of(REACHES.replace("PE100 90 mm PN 10", "idem"))
    assert request["pipes"][1]["size"] == "PE100 110 mm PN 10"


def test_what_would_be_counted_wrongly_is_refused():
    book = workbook_of([line.split(",") for line in REACHES.splitlines()])
    book.active.merge_cells("E2:E3")
    with refused("file", "row 2, column 'Demand (L/s)': is merged"):
        weisbach.network(saved(book), **OPTIONS)
    numbered = "Pipe,L (m),Size,Demand (L/s)\nP-1,9,PE100 63 PN 10,1\nP-2,9,PE100 63 PN 10,1\n"
    with refused("from", "no columns From and To"):
        weisbach.network(numbered, **OPTIONS)
    with refused("file", "Row 6, column 'Length (m)': is missing"):
        weisbach.network(REACHES + ",C,,PE100 50 PN 10,,\n", **OPTIONS)
