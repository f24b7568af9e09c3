"""No column of numbers is passed over in silence, and no advice leads to a wrong answer."""

import io

import pytest
import xlwt

from tests.support.tables import PIPES, as_json, post, saved, workbook_of

TITLES, ROW = "Flow (L/s),Bore (mm),Length (m),Material", "5.5,72.5,200,PVC"


def warnings_of(client, table, **options):
    return " ".join(
        each["message"] for each in as_json(client, table, PIPES, **options)["warnings"]
    )


@pytest.mark.parametrize("title", ["No. of pipes", "Nº de tubos", "Age", "Laterals", "N", "FoS"])
def test_an_unread_column_of_numbers_warns(client, title):
    table = f"{TITLES},{title}\n" + f"{ROW},\n" * 5000 + f"{ROW},2\n"
    assert repr(title) in warnings_of(client, table)
    assert warnings_of(client, f"{TITLES},{title}\n{ROW},2\n", columns=f"{title}=ignore") == ""
    assert warnings_of(client, f"{TITLES},{title}\n{ROW},old\n") == ""


@pytest.mark.parametrize("title", ["Pipe no.", "Nº do trecho", "S. No.", "#", "ID", "Zone", "From"])
def test_a_label_does_not(client, title):
    assert warnings_of(client, f"{title},{TITLES}\n2,{ROW}\n") == ""


def test_a_column_of_numbers_with_no_title(client):
    assert "Column E" in warnings_of(client, f"{TITLES},,Notes\n{ROW},2,x\n")
    assert warnings_of(client, f",{TITLES}\n0,{ROW}\n") == ""


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("Q (L/s),Diameter (mm),L (m),Material\n2,63,100,PE100\n2,50,100,PE100", "outside diam"),
        (f"{TITLES},k\n{ROW},1.5", "may be a roughness"),
        (f"{TITLES},K\n{ROW},0.15", "may be a roughness"),
        ("Q (L/s),Diameter (in),RD,L (m),Material\n2,4,26,100,PVC", "nominal_size"),
    ],
)
def test_a_column_whose_values_give_it_away(client, table, said):
    assert said in warnings_of(client, table)


def test_but_not_one_that_says_what_it_is(client):
    table = "Q (L/s),Bore (mm),L (m),Material,K,Sum\n2,63,100,PE100,2.5,\n"
    assert warnings_of(client, table) == ""


@pytest.mark.parametrize(
    ("table", "mapping", "advice"),
    [
        (TITLES.replace("Flow", "Flow per sprinkler"), "A=flow", "flow of one outlet"),
        (TITLES.replace("Flow", "Vazão do aspersor"), "A=flow", "flow of one outlet"),
        (TITLES.replace("Length", "Chainage"), "C=length", "distance from the start"),
        (TITLES.replace("Length", "Distancia acumulada"), "C=length", "distance from the start"),
    ],
)
def test_no_error_advises_a_wrong_mapping(client, table, mapping, advice):
    [error] = post(client, f"{table}\n{ROW}\n", PIPES).json["errors"]
    assert advice in error["message"]
    assert "`columns`" not in error["message"]
    assert advice in warnings_of(client, f"{table}\n{ROW}\n", columns=mapping)


@pytest.mark.parametrize(
    ("table", "bore"),
    [
        ("Sector;Tubería;Q (l/s);L (m)\nS1;PVC 90 mm PN 6;5;100", 0.0844),
        ("Pipe size (in),Type,GPM,Length (ft)\n1-1/4,Class 200 PVC,22,140", 0.03815),
        ("Q (l/s),Diámetro nominal (mm),RD,Material,L (m)\n6,75,26,PVC,350", 0.08204),
        (
            "Caudal;Diámetro;;Longitud;Material\n;exterior;interior;;\nl/s;mm;mm;m;\n2;63;57;9;PVC",
            0.057,
        ),
        (f"Pipe,{TITLES}\nPVC 110 main,{ROW}", 0.0725),
    ],
)
def test_a_size_under_a_title_that_does_not_say_so(client, table, bore):
    assert as_json(client, table, PIPES)["results"][0]["diameter_m"] == pytest.approx(bore)


def test_a_unit_in_a_cell_s_format(client):
    book = workbook_of([TITLES.split(","), [12, 72.5, 200, "PVC"], [12, 72.5, 200, "PVC"]])
    book.active["A3"].number_format = '0.0" m3/h"'
    old, file = xlwt.Workbook(), io.BytesIO()
    sheet = old.add_sheet("pipes")
    for line, row in enumerate(book.active.iter_rows()):
        for at, cell in enumerate(row):
            sheet.write(line, at, cell.value, xlwt.easyxf(num_format_str=cell.number_format))
    old.save(file)
    for data in (saved(book), file.getvalue()):
        flows = [each["flow_m3_s"] for each in as_json(client, data, PIPES)["results"]]
        assert flows == pytest.approx([0.012, 12 / 3600])
        assert "12 m3/h" in post(client, data, PIPES, "text/csv").text
