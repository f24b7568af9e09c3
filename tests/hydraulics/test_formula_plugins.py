"""Head-loss formulas: the built-in ones against worked values, and one from a plugin."""

import json
import math
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

import weisbach
from tests.support.oracles import darcy_weisbach, moody_chart
from tests.support.plugins import load, plugin_named
from tests.support.systems import link
from weisbach import HeadLossFormula, InputError, LargerBores, Validity
from weisbach.schemas.pipe import HeadLossRequest
from weisbach.testing import assert_formula, check_formula

TUBE = {"flow": "500 L/h", "diameter": "13.6 mm", "length": "100 m", "material": "lldpe"}
MAIN = {"flow": "10 L/s", "diameter": "100 mm", "length": "100 m", "material": "pvc"}
# Metres in 100 m of the tube and of the main, worked by hand from the printed forms.
WORKED = {
    "flamant": (10.753, 1.466),
    "fair_whipple_hsiao": (11.203, 1.528),
    "scobey": (10.754 * 0.32 / 0.40, 2.065 * 0.32 / 0.40),  # worked for a Ks of 0.40
    "watters_keller": (10.291, 1.403),
    "cruciani": (12.912, 1.761),
    "veronese_datei": (9.541, 1.458),
    "scimemi": (10.881, 1.611),
    "modified_hazen_williams": (9.960, 1.557),
}
SOUND = HeadLossFormula(
    id="mine", name="Mine", citation="None", constant=8e-4, flow_power=1.75, bore_power=4.75
)
PLUGIN = """
from weisbach import HeadLossFormula, Validity, hookimpl

@hookimpl
def weisbach_head_loss_formulas():
    facts = dict(id="acme2", name="Acme", citation="None", constant=0.0021, flow_power=1.8,
                 bore_power=4.8, coefficient="m", coefficient_power=0.5, coefficients={"pvc": 0.2})
    return [HeadLossFormula(**facts | dict(%s))]
"""


def codes(result):
    return {each.code for each in result.warnings}


def scobey(ks, flow, bore, length):
    return 4.1e-3 * ks * flow**1.9 / bore**4.9 * length


@pytest.mark.parametrize("formula", WORKED)
def test_the_worked_values_alone_and_compared(formula):
    for pipe, expected in zip((TUBE, MAIN), WORKED[formula], strict=True):
        alone = weisbach.pipe_head_loss(**pipe, formula=formula)
        [row] = [each for each in weisbach.pipe_compare(**pipe).formulas if each.formula == formula]
        assert alone.head_loss_m == pytest.approx(expected, rel=5e-4)
        assert row.head_loss_m == pytest.approx(expected, rel=5e-4)
        assert alone.formula == alone.correlation == formula
        assert row.in_range == ("out_of_range" not in codes(alone))


def test_a_compared_formula_has_the_minor_losses_but_its_deviation_has_not():
    pipe = MAIN | {"minor_loss_coefficient": 7}
    [row] = [each for each in weisbach.pipe_compare(**pipe).formulas if each.formula == "cruciani"]
    assert row.head_loss_m == pytest.approx(1.761 + 7 * 1.2732**2 / 19.6133, rel=5e-4)
    assert row.deviation_percent == pytest.approx(100 * (1.761 / 1.423 - 1), abs=0.1)


def test_a_public_worksheet_of_modified_hazen_williams():
    result = weisbach.pipe_head_loss(
        velocity="1 m/s",
        diameter="200 mm",
        length="10 km",
        formula="Modified Hazen-Williams",
        formula_coefficient=0.75,
    )
    assert result.head_loss_m == pytest.approx(74.21, rel=5e-4)
    assert result.formula_coefficient == 0.75


@pytest.mark.parametrize("bore", [110, 124.9, 125, 203])
def test_watters_keller_changes_its_constants_at_125_mm(bore):
    per_100_m = 7.89e7 * 31**1.75 / bore**4.75 if bore < 125 else 9.58e7 * 31**1.83 / bore**4.83
    pipe = MAIN | {"flow": "31 L/s", "diameter": f"{bore} mm", "formula": "watters_keller"}
    assert weisbach.pipe_head_loss(**pipe).head_loss_m == pytest.approx(per_100_m)
    del pipe["diameter"]
    sized = weisbach.pipe_diameter(**pipe, head_loss=f"{per_100_m} m")
    if bore == 124.9:  # the loss jumps up at 125 mm, so a larger bore loses as much
        assert sized.diameter_m > 0.125
        assert "multiple_solutions" in codes(sized)
    elif bore != 125:
        assert sized.diameter_m == pytest.approx(bore / 1e3)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, set()),
        ({"diameter": "50 mm", "flow": "2 L/s"}, set()),
        ({"diameter": "51 mm", "flow": "2 L/s"}, {"out_of_range"}),
        ({"flow": "100 L/h"}, {"out_of_range"}),
        ({"fluid": {"kinematic_viscosity": "3 cSt", "density": "990 kg/m3"}}, {"out_of_range"}),
        ({"material": "cast_iron"}, {"out_of_range", "coefficient_assumed"}),
        ({"material": None}, {"coefficient_assumed"}),
        ({"material": "commercial_steel", "formula_coefficient": 0.00023}, set()),
        ({"formula_coefficient": 0.135}, {"suspicious_coefficient"}),
        ({"formula_coefficient": 0.00009}, {"far_from_baseline"}),
    ],
)
def test_a_formula_warns_alike_alone_and_in_a_batch(client, changes, expected):
    pipe = TUBE | {"formula": "flamant"} | changes
    alone = weisbach.pipe_head_loss(**pipe)
    assert codes(alone) == expected
    if "fluid" not in pipe:
        cells = {name: value for name, value in pipe.items() if value}
        table = f"{','.join(cells)}\n" + f"{','.join(map(str, cells.values()))}\n" * 2
        answer = client.post(
            "/v1/pipe/batch", data=table, content_type="text/csv", headers={"Accept": "text/csv"}
        )
        row = answer.text.splitlines()[-1]
        assert f"{alone.head_loss_m:.4f}"[:-1] in row
        assert {code for code in (*expected, "out_of_range") if code in row} == expected


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"formula": "flamand"}, "formula", "Did you mean 'flamant'"),
        ({"formula": "colebrook"}, "formula", "give it as `method`"),
        ({"method": "flamant"}, "method", "as a pipe's `formula`"),
        ({"formula_coefficient": 2}, "formula_coefficient", "darcy_weisbach has none"),
        ({"formula": "cruciani", "formula_coefficient": 2}, "formula_coefficient", "has none"),
        ({"formula": "manning", "formula_coefficient": 2}, "formula_coefficient", "`manning_n`"),
    ],
)
def test_a_refusal_names_the_fix(changes, field, words):
    with pytest.raises(InputError, match=words) as caught:
        weisbach.pipe_head_loss(**TUBE | changes)
    assert caught.value.faults[0].field == field


def test_a_formula_drives_a_pipeline_a_network_its_file_and_a_design():
    shared = {"diameter": "73 mm", "length": "170 m"}
    loss = scobey(0.40, 0.0063, 0.073, 170) + scobey(0.36, 0.0063, 0.073, 170)
    own = [shared | {"material": "aluminium"}, shared | {"formula_coefficient": 0.36}]
    line = weisbach.pipeline(segments=own, flow="6.3 L/s", inlet_head="40 m", formula="scobey")
    assert line.head_loss_m == pytest.approx(loss)
    network = {
        "formula": "scobey",
        "sources": [{"id": "s", "elevation": "40 m"}],
        "nodes": [
            {"id": "a", "elevation": "0 m"},
            {"id": "b", "elevation": "0 m", "demand": "6.3 L/s"},
        ],
        "pipes": [link("p", "s", "a", **own[0]), link("q", "a", "b", **own[1])],
    }
    written = weisbach.network_inp(**network)
    assert "matched_for_epanet" in codes(written)
    for each in (network, weisbach.import_network(written.text).network):
        heads = {node.id: node.pressure_head_m for node in weisbach.network(**each).shifts[0].nodes}
        assert heads["b"] == pytest.approx(40 - loss, abs=1e-3)
    choices = [{"diameter": f"{bore} mm", "price_per_m": bore} for bore in (60, 73, 90)]
    design = weisbach.design(network=network, choices=choices, min_head=f"{39.99 - loss} m")
    assert design.cost == pytest.approx(2 * 170 * 73)


def test_a_formula_drives_a_lateral_and_a_section_may_have_its_own():
    result = weisbach.lateral(
        sections=[
            {"diameter": "73 mm", "emitter_count": 3},
            {"diameter": "48 mm", "formula": "cruciani"},
        ],
        formula="scobey",
        formula_coefficient=0.37,
        spacing="12 m",
        emitter_count=5,
        inlet_head="30 m",
        emitter={"flow": "0.6 L/s", "head": "20 m", "exponent": 0, "min_head": "10 m"},
    )
    loss = sum(scobey(0.37, count * 6e-4, 0.073, 12) for count in (5, 4, 3))
    loss += sum(0.00099 * (count * 6e-4) ** 1.75 / 0.048**4.75 * 12 for count in (2, 1))
    assert result.head_loss_m == pytest.approx(loss)
    assert [each.method for each in result.sections] == ["scobey", "cruciani"]


def test_the_listed_mre_is_that_of_pipes_drawn_at_random(client):
    listed = {each["id"]: each for each in client.get("/v1/formulas").json["formulas"]}
    assert set(listed) == {*WORKED, "hazen_williams", "manning"}
    random = np.random.default_rng(5)
    bore, speed = np.exp(random.uniform(np.log([0.01, 0.05]), np.log([1, 3]), (6000, 2))).T
    roughness = random.choice([1.5e-6, 3.334e-6], len(bore))
    flow, reynolds = speed * math.pi / 4 * bore**2, speed * bore / 1.0034e-6
    chart = darcy_weisbach(moody_chart(reynolds, roughness / bore), 1, bore, flow)
    errors = np.abs(0.00092 * flow**1.8 / bore**4.8 / chart - 1)[reynolds > 4000]
    record = listed["veronese_datei"]
    assert record["mre_percent"]["turbulent_smooth"] == pytest.approx(100 * errors.mean(), rel=0.05)
    assert not record["scores"]["laminar"]["in_range"]
    assert record["validity"]["materials"] == ["pvc", "pvc_irrigation"]


def test_a_plugin_s_formula_is_listed_and_used(tmp_path):
    (tmp_path / "acme.py").write_text(PLUGIN % "")
    registry = load(tmp_path)
    assert (plugin_named(registry, "acme").status, plugin_named(registry, "acme").formulas) == (
        "ok",
        ["acme2"],
    )
    result = HeadLossRequest.parse(MAIN | {"formula": "acme2"}).solve(registry.catalogue)
    assert result.head_loss_m == pytest.approx(0.21 * 0.2**0.5 * 0.01**1.8 / 0.1**4.8)
    with pytest.raises(InputError, match="formula_coefficient: is missing, and lldpe has none"):
        HeadLossRequest.parse(TUBE | {"formula": "acme2"}).solve(registry.catalogue)


@pytest.mark.parametrize(
    ("facts", "code"),
    [
        ("id='flamant'", "duplicate_id"),
        ("id='colebrook'", "duplicate_id"),
        ("usual_coefficient=140", "wrong_units"),
        ("id='darcy_weisbach'", "hook_failed"),
        ("constant=0.21", "wrong_units"),
        ("coefficients={'pvc': 0.2, 'hdpe': 2000}", "wrong_units"),
        ("constant=float('nan')", "hook_failed"),
        ("bore_power=1.25", "hook_failed"),
        ("coefficient=None", "hook_failed"),
        ("coefficients={'PVC': 0.2}", "unknown_material"),
        ("validity=Validity(diameter_m=(10, 50))", "wrong_units"),
        ("validity=Validity(materials=['hdpe'])", "empty_range"),
    ],
)
def test_a_faulty_formula_costs_only_itself(tmp_path, facts, code):
    (tmp_path / "acme.py").write_text(PLUGIN % facts)
    registry = load(tmp_path)
    plugin = plugin_named(registry, "acme")
    assert (plugin.status, [each.code for each in plugin.problems]) == ("failed", [code])
    assert registry.catalogue.formulas["flamant"].plugin == "builtin"


def test_hazen_williams_works_where_the_built_in_plugin_is_blocked(tmp_path):
    catalogue = load(tmp_path, plugin_block=["builtin"]).catalogue
    result = HeadLossRequest.parse(MAIN | {"formula": "hazen_williams"}).solve(catalogue)
    assert result.head_loss_m == pytest.approx(1066.7 * (0.01 / 140) ** 1.852 / 0.1**4.871)


def test_the_check_finds_a_mistyped_constant_and_a_slip_in_the_larger_bores():
    assert_formula(SOUND, max_mre_percent=15)
    with pytest.raises(AssertionError, match="far_from_reference"):
        assert_formula(replace(SOUND, constant=4 * 0.000135))
    larger = LargerBores(from_diameter_m=0.125, constant=9.58e5, flow_power=1.83, bore_power=4.83)
    [problem] = check_formula(replace(SOUND, larger_bores=[larger])).problems
    assert problem.code == "wrong_units"
    with pytest.raises(ValueError, match="a list such as"):
        Validity(materials="pvc")


@pytest.mark.slow
def test_a_new_formula_project_passes_its_own_test_and_the_check(cli, tmp_path):
    cli("plugins", "new", "acme", "--formula")
    command = [sys.executable, "-m", "pytest", "-q"]
    assert subprocess.run(command, cwd=tmp_path / "acme", capture_output=True).returncode == 0
    checked = json.loads(cli("plugins", "check", "acme/weisbach_acme.py", "--json").stdout)
    assert checked["reports"][0]["regimes"][0]["regime"] == "turbulent_smooth"
    assert "flamant: J = 6.107 b Q^1.75 / D^4.75" in cli("formulas").stdout


def test_formulas_are_ranked_on_lab_data_that_has_a_bore():
    flows = np.array([900.0, 300, 500, 1200])
    losses = 1.02 * 6.107 * 0.000135 * (flows / 3.6e6) ** 1.75 / 0.0136**4.75 * 12
    result = weisbach.evaluate(
        flow={"value": flows, "unit": "L/h"},
        head_loss={"value": losses, "unit": "m"},
        diameter="13.6 mm",
        length="12 m",
        material="lldpe",
    )
    rows = {each.formula: each for each in result.formulas}
    assert rows["flamant"].overall.mean_percent == pytest.approx(100 / 1.02 - 100)
    assert rows["cruciani"].overall.mean_percent == pytest.approx(
        100 * 12.912 / 10.753 / 1.02 - 100, abs=0.01
    )
    assert [rows[name].overall.out_of_range_count for name in ("flamant", "scimemi")] == [0, 4]
    assert rows["flamant"].rank < rows["cruciani"].rank
    assert result.formulas[-1].formula == "manning"
    assert not weisbach.evaluate(reynolds=[1e4], relative_roughness=0).formulas


def test_a_batch_s_coefficient_is_only_for_its_own_formula(client):
    pipes = [MAIN | {"formula": name} for name in ("Scobey", "modified_hazen_williams", "cruciani")]
    batch = {"formula": "scobey", "formula_coefficient": 0.4, "pipes": pipes}
    results = client.post("/v1/pipe/batch", json=batch).json["results"]
    losses = [each["head_loss_m"] for each in results]
    assert losses == pytest.approx([2.065, 1.557, 1.761], rel=5e-4)
