"""Tables of pipes, as designers write them."""

import csv
import io
import json
import math

import numpy as np
import pytest

from tests.support.checks import assert_problem
from tests.support.oracles import darcy_weisbach, moody_chart
from tests.support.tables import PIPES, as_json, csv_rows, post
from weisbach.notation.headings import read_heading


def loss(bore_mm=44.0, length=300.0, flow_m3_h=10.0, roughness_mm=0.0015, viscosity=1.0034e-6):
    flow, bore = flow_m3_h / 3600, bore_mm / 1e3
    f = moody_chart(4 * flow / (math.pi * bore * viscosity), roughness_mm / bore_mm)
    return pytest.approx(darcy_weisbach(f, length, bore, flow), rel=2e-4)


def answer(client, text, **options):
    return as_json(client, text, PIPES, method="colebrook", **options)


def losses(found):
    return [each and each["head_loss_m"] for each in found["results"]]


def codes(found):
    return [each["code"] for each in found["warnings"]]


TITLES = {
    "flow L/s": "Discharge in lps|Q (l/s)|Design flow, L/s|Caudal del tramo [l/seg]|LPS|"
    "FlowRate_l_s",
    "flow gpm": "GPM|Flow GPM|gpm flow|Flow rate Q (US gpm)",
    "diameter mm": "Dia in mm|Ø (mm)|Diameter of pipe (mm)|Diâm. int. (mm)|DI (mm)|Inner Dia (mm)|"
    "Diameter (inside, mm)|I.D. mm|Ø interior mm|D/mm",
    "diameter in": 'Pipe ID (in)|Diameter in inches|Bore (")',
    "outside_diameter mm": "OD (mm)|DE (mm)|Ø ext. (mm)|Outer dia mm|Diámetro exterior (mm)",
    "nominal_size mm": "DN (mm)|Nominal diameter (mm)|Diâmetro comercial (mm)",
    "length m": "Comp. (m)|Length of pipe in m|L (m)|Longitud del tramo (m)|Length (mtrs)",
    "equivalent_length m": "Leq (m)|Comprimento equivalente (m)|Equiv. length (m)",
    "head_loss m": "hf (m)|Pérdida de carga (m)|Allowable head loss (m)|Head loss in metres",
    "head_loss m/100 m": "J (m/100 m)|Head loss (m/100 m)|Friction loss per 100 m (m)",
    "temperature °C": "Water temp. (ºC)|T [°C]|°C",
    "hazen_williams_c None": "C factor|Hazen-Williams C|Coef. C|C (H-W)|HW C",
    "minor_loss_coefficient None": "K factor|ΣK|Sum of K|K total|Coeficiente K",
    "manning_n None": "Manning's n|n Manning",
}


@pytest.mark.parametrize(
    ("meant", "title"), [(key, each) for key, all in TITLES.items() for each in all.split("|")]
)
def test_a_title_is_read_by_its_words(meant, title):
    heading = read_heading(title)
    assert f"{heading.field} {heading.unit}" == meant


@pytest.mark.parametrize(
    "title",
    [
        "ID",
        "N",
        "De",
        "Emitter flow (L/h)",
        "Cumulative length (m)",
        "Pressure (m)",
        "Rise (m)",
        "mm",
    ],
)
def test_a_title_of_something_else_is_not_read(title):
    assert read_heading(title) is None


@pytest.mark.parametrize(
    ("text", "warned"),
    [
        ("Q (m3/h);Diâmetro (mm);Diâm. int. (mm);L (m);Material\n10;50;44,0;300;PVC", True),
        ("Q (m3/h),OD (mm),Dia (mm),L (m),Material\n10,50,44,300,PVC", True),
        ("Q (m3/h),OD (mm),Wall thickness (mm),L (m),Material\n10,50,3,300,PVC", False),
        ("Q (m3/h),Size,L (m)\n10,PE100 50 mm PN 10,300", False),
        ("Q (m3/h),DN,PN,L (m),Material\n10,50,10,300,PE100", False),
        ("Q (m3/h),Size (mm),SDR,L (m),Material\n10,50,17,300,HDPE", False),
        ("Q (m3/h),OD (mm),Pressure class (bar),L (m),Material\n10,50,10,300,PE100", False),
        ("Vazão (m³/h);Diâmetro (mm);;L (m);Material\n;Externo;Interno;;\n10;50;44;300;PVC", True),
        ("Farm\n,Pipe data,,\nFlow,Bore,Length,Material\nm3/h,mm,m,\n10,44,300,PVC", False),
        (
            "Flow,Inside,Pipe,Pipe\nrate,diameter,length,material\n(m3/h),(mm),(m),\n10,44,300,PVC",
            False,
        ),
        ("Q (m3/h),D (mm),L (m),Leq (m),Material\n10,44,260,40,PVC", False),
        ("Q (m3/h),D (mm),L (m),Material,Roughness (mm)\n10,44,300,bamboo,0.0015", True),
        ("Q (m3/h),D (mm),L (m),Material,e (mm)\n10,44,300,PVC,3", True),
        ("Q (m3/h),D (mm),L (m),Material,Δh (m)\n10,44,300,PVC,12", True),
        ("Q (m3/h),D (mm),L (m),Material,Slope,Owner\n10,44,300,PVC,0.01,Ana", True),
        ("Q (m3/h),D (mm),L (m),Material,Owner,Price ($)\n10,44,300,PVC,Ana,4", True),
        ("Q (m3/h),D (mm),L (m),Material,Owner,Plot\n10,44,300,PVC,Ana,4", False),
    ],
)
def test_one_pipe_however_its_table_is_laid_out(client, text, warned):
    found = answer(client, text)
    assert (losses(found), found["errors"]) == ([loss()], [])
    assert codes(found) == ["unread_column"] * warned


def test_the_answer_says_how_each_column_was_read(client, cli, tmp_path):
    text = "Trecho;Q (m³/h);DI (mm);L (m);Material;Cota (m)\nA;10;44,0;300;PVC;12\n"
    found = answer(client, text)
    assert [(each["column"], each["field"], each["unit"]) for each in found["columns"]] == [
        ("A", None, None), ("B", "flow", "m3/h"), ("C", "diameter", "mm"), ("D", "length", "m"),
        ("E", "material", None), ("F", None, None),
    ]  # fmt: skip
    assert found["decimal"] == {"mark": "comma", "reason": "'44,0' in row 2 reads only that way"}
    response = post(client, text, PIPES)
    assert json.loads(response.headers["X-Columns"]) == found["columns"]
    header, row = csv_rows(response.text, ";")
    (tmp_path / "a.csv").write_text(text, "utf-8")
    for said in (row[header.index("read_as")], " ".join(cli("batch", "a.csv").stderr.split())):
        assert "'DI (mm)' as diameter in mm" in said
        assert "Not read: 'Trecho', 'Cota (m)'. Decimal mark: comma, since '44,0'" in said


def test_a_plain_diameter_beside_a_wall_or_a_class_is_doubtful(client):
    text = "Q (m3/h),Diameter (mm),Thickness (mm),L (m),Material\n10,50,3,300,PVC"
    assert codes(answer(client, text))[0] == "doubtful_column"
    found = answer(client, text, columns="diameter (mm)=outside_diameter")
    assert (losses(found), codes(found)) == ([loss()], [])


def test_a_row_without_a_bore_falls_back_on_its_size(client):
    text = "Q (m3/h),Size,ID (mm),L (m),Material\n10,63,44,300,PVC\n10,PVC 50 mm PN 10,,300,\n"
    assert losses(answer(client, text)) == [loss(), loss(45.2)]


def test_a_nominal_size_without_a_class_is_refused_until_an_option_gives_one(client):
    text = "Q (m3/h);DN (mm);L (m);Δh (m);Material\n10;75;300;12;PVC\n"
    [error] = answer(client, text)["errors"]
    assert (error["column"], "the option series" in error["message"]) == ("DN (mm)", True)
    for series in ("PN 40", "nbr_14312_pn_40"):
        assert losses(answer(client, text, series=series)) == [loss(72.5)]


@pytest.mark.parametrize(
    "columns",
    [
        "Col 1=flow (m3/h);Tubo=diameter;Flow (L/h)=ignore",
        '{"col 1": "flow m3/h", "B": "bore", "Flow (L/h)": null}',
    ],
)
def test_titles_can_be_mapped_by_hand(client, columns):
    text = "Col 1,Tubo (mm),L (m),Flow (L/h)\n10,44,300,2\n".replace("Tubo (mm)", "Tubo")
    text = text.replace("44", "44 mm")
    found = answer(client, text, columns=columns, material="pvc")
    assert (losses(found), codes(found)) == ([loss()], [])


@pytest.mark.parametrize(
    ("options", "field", "fix"),
    [
        ({}, "roughness", "material=pvc"),
        ({"material": "pvcc"}, "material", "no known material"),
        ({"material": "pvc", "columns": "Depth=length"}, "columns", "no column is titled 'Depth'"),
        ({"material": "pvc", "columns": "L (m)=lenght"}, "columns", "Did you mean 'length'"),
        ({"material": "pvc", "columns": "length"}, "columns", "must pair titles"),
    ],
)
def test_refusals_name_the_option(client, options, field, fix):
    text = "Q (m3/h),D (mm),L (m)\n10,44,300\n"
    assert_problem(post(client, text, PIPES, **options), 422, field, fix)


def test_options_hold_for_rows_without_their_own(client):
    text = "Q (m3/h),D (mm),Size,Material,Roughness (mm),Temp (C)\n"
    text += "10,44,,,,\n10,44,,GI,,5\n10,44,,,0.5,20\n10,,PE100 50 mm PN 10,,,20\n"
    found = answer(client, text, material="cast iron", length="300 m", temperature="60 C")
    assert losses(found) == [
        loss(roughness_mm=0.26, viscosity=4.66035e-4 / 983.196),
        loss(roughness_mm=0.15, viscosity=1.51817e-3 / 999.967),
        loss(roughness_mm=0.5),
        loss(),
    ]
    body = {
        "material": "pvc",
        "length": "300 m",
        "pipes": [{"flow": "10 m3/h", "diameter": "44 mm"}],
    }
    assert losses(answer(client, json.dumps(body), temperature="60 C")) == [
        loss(viscosity=4.66035e-4 / 983.196)
    ]


def test_a_sheet_s_own_figures_are_checked(client):
    text = "Q (m3/h),D (mm),L (m),Material,hf (m),V (m/s),V max (m/s)\n"
    text += (
        "10,44,300,PVC,22.5,1.85,2\n10,44,300,PVC,24,,\n10,44,300,PVC,,1.5,\n10,44,300,PVC,,,1.5"
    )
    found = answer(client, text)
    assert losses(found) == [loss()] * 4
    assert [(each["code"], each["rows"]) for each in found["warnings"]] == [
        ("above_max_velocity", [3]),
        ("own_figure_differs", [1, 2]),
    ]


@pytest.mark.parametrize(
    ("text", "length", "warned"),
    [
        ("Q (m3/h);D (mm);L (m);Material\n10;44.0;1.300;PVC", 1.3, True),
        ("Q (m3/h);D (mm);L (m);Material\n10;44,0;1.300;PVC", 1300, False),
        ("Q (m3/h),D (mm),L (m),Material\n10,44.0,1.300,PVC", 1.3, False),
        ('Q (m3/h),D (in),L (m),Material\n10,1.732,"1,300",PVC', 1300, False),
    ],
)
def test_a_thousand_or_one(client, text, length, warned):
    [result] = answer(client, text)["results"]
    assert result["length_m"] == length
    assert ["1.3, not 1300" in each["message"] for each in result["warnings"]] == [True] * warned


def test_totals_notes_and_repeated_headers_are_no_errors(client):
    header = "Trecho;Q (m3/h);D (mm);L (m);Material\n"
    text = f"{header}Setor A\nTotal 1;10;44;300;PVC\nSubtotal;10;;300;\n{header}2;10;44;300;PVC\n"
    text += "Média;10;44;300;PVC\n\nObs.: conforme catálogo;;;;\n"
    found = answer(client, text)
    assert (losses(found), found["errors"], found["warnings"]) == ([loss()] * 2, [], [])
    assert (found["lines"], found["lines_passed_over"]) == ([3, 6], [2, 4, 7, 9])
    rows = csv_rows(post(client, text, PIPES).text, ";")
    assert [len(row) > 5 for row in rows] == [at in (0, 2, 5) for at in range(9)]


@pytest.mark.parametrize(
    ("above", "below", "fix"),
    [
        ("Water temperature (°C),35\n", "", "give the option temperature=35 °C"),
        ("C = 150\n", "", "give the option hazen_williams_c=150"),
        ("", "\nAll for water at 35 °C\n", "give it as an option or a column"),
        ("", "Temperature: 35 C\n", "give the option temperature=35 C"),
    ],
)
def test_a_note_that_could_count_is_warned_of(client, above, below, fix):
    found = answer(client, f"{above}Q (m3/h),D (mm),L (m),Material\n10,44,300,PVC\n{below}")
    assert (losses(found), codes(found)) == ([loss()], ["unread_note"])
    assert fix in found["warnings"][0]["message"]


@pytest.mark.parametrize(
    "second", ["Q (L/s),D (in),L (ft),Material", "\nItem,Quantity,Price,Supplier"]
)
def test_a_second_table_is_never_read_by_the_first_one_s_header(client, second):
    found = answer(client, f"Q (m3/h),D (mm),L (m),Material\n10,44,300,PVC\n{second}\n3,2,90,PVC")
    assert losses(found) == [loss(), None]
    assert "is under a second header" in found["errors"][0]["message"]


@pytest.mark.parametrize("units", ["metric", "us"])
@pytest.mark.parametrize(
    "titles",
    [
        "Q (m3/h),D (mm),hf (m),L (m),Material",
        "flow_m3_h,diameter_mm,head_loss_m,length_m,material",
    ],
)
def test_a_result_file_can_be_edited_and_sent_again(client, titles, units):
    before = f"{titles}\n10,44,,300,PVC\n10,,5,300,PVC\n10,x,,300,PVC\n10,44,,300,PVC\n"

    def edited(text):
        return text.replace("\n10,", "\n12,", 2).replace(",x,", ",50,").replace("\n10,44", "\n10,y")

    again = post(client, edited(post(client, before, PIPES, units=units).text), PIPES)
    assert again.text == post(client, edited(before), PIPES, units=units).text


def test_a_result_file_of_the_first_release_keeps_its_columns(client):
    titles = (
        "Q (m3/h),D (mm),L (m),Material,head_loss_m,pressure_drop_pa,flow_m3_s,velocity_m_s,"
        "diameter_m,reynolds,darcy_friction_factor,regime,correlation,roughness_m,"
        "hazen_williams_head_loss_m,warnings,error,Checked by"
    )
    stale = "1,1,1,1,1,1,1,laminar,konakov,1,1,old,old,Ana"
    text = f"{titles}\n10,44,300,PVC,{stale}\n,,,,{stale.removesuffix('Ana')}\n"
    header, row, emptied = csv_rows(post(client, text, PIPES, method="colebrook").text)
    assert (header, float(row[4]), row[-3:]) == (titles.split(","), loss(), ["", "", "Ana"])
    assert not any(emptied)


def test_a_result_table_in_us_units(client):
    text = "GPM,Size,Length (ft),C\n50,2 in PVC Sch 40,100,150\n"
    response = post(client, text, PIPES, units="us", formula="hazen_williams")
    [row] = csv.DictReader(io.StringIO(response.text))
    names = "flow_gpm", "diameter_in", "velocity_ft_s", "head_loss_ft", "pressure_drop_psi"
    feet = 4.727 * 100 * (50 / 448.831 / 150) ** 1.852 / (2.067 / 12) ** 4.871
    expected = [50, 2.067, 4.78, feet, feet * 62.316 / 144]
    assert [float(row[name]) for name in names] == pytest.approx(expected, rel=1e-3)
    assert row["standard_size"] == "2 in PVC Sch 40"


CELLS = {
    "Q (L/s)": ["0", "-2", "0.05", "25 gpm", "", "1e9", "x"],
    "D (mm)": ["", "", "", "13.6", "50", '2"', "0.5"],
    "Size": ["2 in PVC Sch 40", "PEAD 63 PN 10", "63"],
    "hf (m)": ["0", "2 %", "0.3 bar", "-1", "3 ftH2O"],
    "V (m/s)": ["1.2", "0.4"],
    "V max (m/s)": ["1.5", "0.8"],
    "L (m)": ["", "90 ft"],
    "Leq (m)": ["12", "0"],
    "Material": ["", "concrete", "GI", "PVC Sch 40", "bamboo"],
    "Roughness (mm)": ["0.1", "9", "0"],
    "C": ["150", "80", "5"],
    "Manning n": ["0.011"],
    "K": ["2.5", "7"],
    "Fittings": ["2 x gate valve", "none", "elbow; exit"],
    "Filter loss (bar)": ["0.1", "0.02"],
    "Temp (C)": ["5", "41.5", "150"],
    "Viscosity (cSt)": ["30"],
    "Formula": ["hazen_williams", "manning"],
    "Method": ["colebrook", "konakov", "nikuradse"],
    "Series": ["PVC Sch 40", "pe100_sdr_11"],
}


@pytest.mark.parametrize(
    "options",
    [{}, {"head_loss": "1 psi/100 ft", "fixed_loss": "2 kPa", "material": "steel"}],
    ids=str,
)
def test_columns_give_what_rows_do(client, options):
    """A table's answer is computed by columns, and a JSON answer row by row."""
    random = np.random.default_rng(7)
    rows = []
    for _ in range(2500):
        flow, bore = 10 ** random.uniform(-1.7, 1.5), 10 ** random.uniform(1.1, 2.2)
        usual = {
            "Q (L/s)": flow,
            "D (mm)": bore,
            "L (m)": random.uniform(5, 900),
            "Material": "pvc",
        }
        if random.random() < 0.5:
            usual[random.choice(["Q (L/s)", "D (mm)"])] = ""
            usual["hf (m)"] = 10 ** random.uniform(-2, 1.5)
        rows.append(
            [
                random.choice(odd) if random.random() < 0.1 else usual.get(name, "")
                for name, odd in CELLS.items()
            ]
        )
    text = io.StringIO()
    csv.writer(text).writerows([CELLS, *rows])
    by_rows = as_json(client, text.getvalue(), PIPES, **options)
    table = list(csv.DictReader(io.StringIO(post(client, text.getvalue(), PIPES, **options).text)))
    assert sum(map(bool, by_rows["results"])) > 1400
    for line, result in zip(by_rows["lines"], by_rows["results"], strict=True):
        row = table[line - 2]
        assert bool(row["error"]) == (result is None), row
        if result:
            other = result["hazen_williams"]
            result["hazen_williams_head_loss_m"] = (
                other["head_loss_m"] if other and other["in_range"] else None
            )
            result["standard_size"] = result["size"] and result["size"]["name"]
            result["warnings"] = " | ".join(
                f"{w['code']}: {w['message']}" for w in result["warnings"]
            )
            for name in row.keys() & result.keys():
                if isinstance(result[name], float):
                    assert float(row[name]) == pytest.approx(result[name], rel=1e-9), (name, row)
                else:
                    assert row[name] == (result[name] or ""), (name, row)
