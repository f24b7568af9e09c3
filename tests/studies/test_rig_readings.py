"""One pipe, recorded in each way that a rig records it, must give one f."""

import json
from pathlib import Path

import numpy as np
import pytest

import weisbach
from tests.support.checks import assert_problem, codes, refused
from tests.support.oracles import GRAVITY, darcy_weisbach
from weisbach.studies.measurements import reduce_measurements

FLOWS = np.array([0.1, 0.2, 0.3]) / 1e3
F = np.array([0.033, 0.028, 0.025])
LOSS = darcy_weisbach(F, 6, 0.016, FLOWS)
KPA = LOSS * 998.21 * GRAVITY / 1e3
U_TUBE = LOSS / (13_546 / 998.21 - 1)
RIG = {"diameter": "16 mm", "length": "6 m", "temperature": "20 °C"}
Q = {"Q (L/s)": 1e3 * FLOWS}
H = {"hf (m)": LOSS}


def post(client, columns, /, **options):
    rows = zip(*(np.broadcast_to(each, 3) for each in columns.values()), strict=True)
    text = "\n".join(";".join(map(str, row)) for row in [columns, *rows])
    query = {name: each for name, each in (RIG | options).items() if each is not None}
    return client.post("/v1/fits", data=text.encode(), query_string=query)


def read(client, columns, /, **options):
    """Each point's f, and the warnings about how the table was read."""
    answer = post(client, columns, **options).json
    assert "points" in answer, answer
    about_the_fit = ("roughness_", "below_smooth", "poor_fit")
    found = [each["code"] for each in answer["warnings"]]
    warned = [code for code in found if not code.startswith(about_the_fit)]
    return pytest.approx(answer["points"]["darcy_friction_factor"], rel=1e-4), warned


@pytest.mark.parametrize(
    "flow",
    [
        {"Volume (L)": 10, "Time (s)": 0.01 / FLOWS},
        {"V (mL)": 500, "t (s)": 5e-4 / FLOWS},
        {"Volume coletado (litros)": 6e4 * FLOWS, "Tempo de coleta (min)": 1},
        {"Volumen (m³)": 0.02, "Tiempo (seg)": 0.02 / FLOWS},
        {"Vol_gal": 5, "Δt [s]": 5 * 3.785411784e-3 / FLOWS},
        {"Volume (cm3)": 2000, "Fill time, sec": 2e-3 / FLOWS},
        {"Volume": "10 L", "Time": [f"{0.01 / each} s" for each in FLOWS]},
    ],
    ids=lambda columns: " ".join(columns),
)
def test_a_volume_and_a_time(client, flow):
    assert read(client, flow | H) == (F, [])


def test_a_volume_or_a_time_for_every_row(client):
    assert read(client, {"Time (s)": 0.01 / FLOWS} | H, volume="10 L") == (F, [])
    assert read(client, {"Volume (L)": 6e4 * FLOWS} | H, time="1 min") == (F, [])


def test_a_flow_counts_before_its_readings_and_a_time_of_day_is_no_reading(client):
    assert read(client, Q | H | {"Volume (L)": 1, "Time (s)": 1}) == (F, ["unread_column"])
    assert read(client, Q | H | {"Time": "10:30"}) == (F, [])


@pytest.mark.parametrize(
    ("inlet", "outlet", "loss"),
    [
        ("h1 (cm)", "h2 (cm)", 100 * LOSS),
        ("P entrada (kPa)", "P saída (kPa)", KPA),
        ("Presión aguas arriba (bar)", "Presión aguas abajo (bar)", KPA / 100),
        ("Pressão a montante (mca)", "Pressão a jusante (mca)", LOSS),
        ("Piezômetro 1 (mm)", "Piezômetro 2 (mm)", 1e3 * LOSS),
        ("Manômetro 1 (kgf/cm²)", "Manômetro 2 (kgf/cm²)", KPA / 98.0665),
        ("P_in (psi)", "P_out (psi)", KPA / 6.894757),
        ("Pressão inicial (mca)", "Pressão final (mca)", LOSS),
        ("Pin (kPa)", "Pout (kPa)", KPA),
        ("Upstream head (in)", "Downstream head (in)", LOSS / 0.0254),
        ("Inlet pressure in kPa", "Outlet pressure in kPa", KPA),
    ],
)
def test_two_gauges(client, inlet, outlet, loss):
    assert read(client, Q | {outlet: 2000 - loss, inlet: 2000}) == (F, ["level_assumed"])


def test_the_rise_between_two_gauges_is_no_loss(client):
    gauges = {"P1 (kPa)": 97.8911, "P2 (m)": 10 - LOSS - 0.3}
    assert read(client, Q | gauges, rise="30 cm") == (F, [])
    f, warned = read(client, Q | gauges | {"Desnível (m)": 0.3}, rise="30 cm")
    assert (f, warned) == (F, ["unread_column"])


@pytest.mark.parametrize(
    ("title", "values"),
    [
        ("J (m/m)", LOSS / 6),
        ("J (%)", 100 * LOSS / 6),
        ("Hydraulic gradient (-)", LOSS / 6),
        ("Pressure gradient (kPa/m)", KPA / 6),
        ("Perda de carga unitária (m/100 m)", 100 * LOSS / 6),
        ("Pendiente hidráulica (m/km)", 1e3 * LOSS / 6),
        ("hf/L (m/m)", LOSS / 6),
        ("Δp/L (Pa/m)", 1e3 * KPA / 6),
        ("Head loss per metre (mm/m)", 1e3 * LOSS / 6),
        ("Friction slope (ft/ft)", LOSS / 6),
    ],
)
@pytest.mark.parametrize("length", [None, "50 m"])
def test_a_gradient_needs_no_length(client, title, values, length):
    assert read(client, Q | {title: values}, length=length) == (F, [])


def test_mercury_is_a_pressure_with_a_warning_until_the_request_says_which(client):
    table = Q | {"Head loss (mm Hg)": 1e3 * U_TUBE}
    as_pressure = F * 13_595.1 / (13_546 - 998.21)
    assert read(client, table) == (as_pressure, ["mercury_reading"])
    assert read(client, table, manometer="none") == (as_pressure, [])
    assert read(client, table, manometer="mercury") == (F, [])


@pytest.mark.parametrize(
    ("title", "per_metre"),
    [
        ("Manometer reading (mm Hg)", 1e3),
        ("Mercury U-tube (in)", 1 / 0.0254),
        ("Deflexão (cmHg)", 100),
        ("Lectura del manómetro de mercurio (cm)", 100),
    ],
)
def test_a_title_that_names_the_u_tube(client, title, per_metre):
    table = Q | {title: per_metre * U_TUBE}
    assert read(client, table) == (F, ["mercury_reading"])
    assert read(client, table, manometer="mercury") == (F, [])


def test_mercury_in_plain_lengths(client):
    legs = {"h1 (cm)": 30 + 50 * U_TUBE, "h2 (cm)": 30 - 50 * U_TUBE}
    assert read(client, Q | legs, manometer="mercury") == (F, [])
    assert "mercury_reading" in read(client, Q | {"Δh (m)": U_TUBE})[1]


def test_a_worked_out_loss_is_never_taken_for_the_mercury_beside_it(client):
    table = Q | H | {"Manometer (mm Hg)": 1e3 * U_TUBE}
    assert read(client, table) == (F, ["unread_column"])
    assert_problem(post(client, table, manometer="mercury"), 422, "head_loss", "two columns")


def test_a_lone_gauge_is_not_taken_for_a_loss_in_silence(client):
    for title in ("Manômetro (mca)", "Height difference (m)"):
        assert read(client, Q | {title: LOSS}) == (F, ["doubtful_column"])
    for title in ("Pressure (mm Hg)", "P1 (kPa)", "Slope (m/m)"):
        assert_problem(post(client, Q | {title: LOSS}), 422, fix="has no column for")


def test_the_levels_of_a_measuring_tank_are_no_piezometers(client):
    for first, last in [("Initial level", "Final level"), ("Tank level 1", "Tank level 2")]:
        table = Q | {f"{first} (cm)": 90, f"{last} (cm)": 40}
        assert_problem(post(client, table), 422, fix="has no column for")


@pytest.mark.parametrize(
    "title", ["f (Fanning)", "Fanning's f", "Fator de atrito de Fanning", "fanning_friction_factor"]
)
def test_fannings_f(client, title):
    table = {"Re": [8000, 16_000, 24_000], title: F / 4}
    assert read(client, table, length=None) == (F, [])


def test_titles_of_ones_own_are_mapped(client):
    table = {"Bucket A (L)": 10, "Clock": 0.01 / FLOWS, "Left (cm)": 200, "B": 200 - 100 * LOSS}
    mapping = {"Bucket A (L)": "volume", "Clock": "time (s)", "Left (cm)": "inlet_head"}
    mapping["B"] = "outlet_head (cm)"
    assert read(client, table, columns=json.dumps(mapping), rise="0 m") == (F, [])


def test_such_a_table_is_recognised_as_measurements(client):
    table = b"Volume (L),Time (s),h1 (cm),h2 (cm)\n10,100,150,134\n"
    found = client.post("/v1/tables", data=table).json
    assert (found["kind"], "outlet_head" in found["fields"]) == ("measurements", True)


def column(values, unit):
    return {"value": values, "unit": unit}


BY_FLOW = RIG | {"flow": column(FLOWS, "m3/s")}
BY_LOSS = BY_FLOW | {"head_loss": column(LOSS, "m")}


@pytest.mark.parametrize(
    "fields",
    [
        BY_LOSS | {"flow": None, "volume": "10 L", "time": column(0.01 / FLOWS, "s")},
        BY_FLOW | {"inlet_head": "9 m", "outlet_head": column(10 - LOSS, "m"), "rise": "-1 m"},
        BY_FLOW | {"head_loss": column(100 * LOSS / 6, "m/100 m"), "length": None},
        BY_FLOW | {"head_loss": column(U_TUBE, "m"), "manometer": "mercury"},
        {"reynolds": [8000, 16_000, 24_000], "fanning_friction_factor": F / 4},
    ],
)
def test_the_same_readings_as_fields(fields):
    result = weisbach.fit(**fields)
    assert result.points.darcy_friction_factor == pytest.approx(F, rel=1e-4)
    assert "level_assumed" not in codes(result)


@pytest.mark.parametrize(
    ("fields", "field", "fix"),
    [
        (BY_LOSS | {"flow": None, "volume": "10 L"}, "time", "give `volume` with `time`"),
        (BY_LOSS | {"volume": "10 L", "time": "9 s"}, "volume", "not both"),
        (BY_LOSS | {"flow": None, "volume": "10 L", "time": "0 s"}, "time", "such as"),
        (BY_FLOW | {"inlet_head": "9 m"}, "outlet_head", "is missing"),
        (BY_FLOW | {"inlet_head": "8 m", "outlet_head": "9 m"}, "outlet_head", "swapped"),
        (BY_LOSS | {"rise": "1 m"}, "rise", "leave it out"),
        (BY_FLOW | {"head_loss": "9 kPa", "manometer": "mercury"}, "head_loss", "in mm or mmHg"),
        (BY_LOSS | {"manometer": "oil"}, "manometer", "mercury"),
        (
            {"reynolds": 1e4, "darcy_friction_factor": 0.04, "fanning_friction_factor": 0.01},
            "fanning_friction_factor",
            "not both",
        ),
    ],
)
def test_refusals(fields, field, fix):
    with refused(field, fix):
        weisbach.fit(**fields)


def test_the_command_takes_the_rigs_options(cli):
    rows = [f"{0.01 / flow},{1e3 * each}" for flow, each in zip(FLOWS, U_TUBE, strict=True)]
    Path("lab.csv").write_text("\n".join(["t (s),hf (mm)", *rows]))
    flags = "--diameter 16mm --length 6m --volume 10L --manometer mercury --json"
    answer = json.loads(cli("fit", "lab.csv", *flags.split()).stdout)
    assert answer["points"]["darcy_friction_factor"] == pytest.approx(F, rel=1e-4)


def test_the_flow_is_kept_where_re_and_the_bore_give_it():
    given = {"reynolds": 1e5, "diameter": 0.1, "kinematic_viscosity": 1e-6}
    measured = reduce_measurements({name: np.array([each]) for name, each in given.items()}, {})
    assert measured.flow == pytest.approx([7.853982e-3])  # 1 m/s in 100 mm


def test_a_u_tube_takes_no_rise():
    legs = {"inlet_head": ["300 mm", "400 mm"], "outlet_head": "200 mm", "manometer": "mercury"}
    rig = {"flow": ["300 L/h", "450 L/h"], "diameter": "13.6 mm", "length": "30 m", **legs}
    with pytest.raises(weisbach.InputError, match="is not for a U-tube"):
        weisbach.evaluate(**rig, rise="0.5 m")
