"""A method for each pipe, and correlations that are limited to some materials and bores."""

import math

import pytest
from fluids import Colebrook

import weisbach
from tests.support.plugins import load, write_plugin
from tests.support.systems import link
from weisbach import InputError
from weisbach.api import create_app
from weisbach.schemas.friction import PointRequest
from weisbach.schemas.lateral import LateralRequest
from weisbach.schemas.pipe import parse_pipe_problem
from weisbach.settings import Settings

VISCOSITY, ROUGHNESS = 1.1e-6, 4.6e-5
FLUID = {"fluid": {"kinematic_viscosity": f"{VISCOSITY} m2/s", "density": "1000 kg/m3"}}
WALL = {"roughness": f"{ROUGHNESS} m"}
# It gives this flow at any pressure, so each pipe's flow is known.
OUTLET = {"flow": "0.4 L/s", "head": "10 m", "exponent": 0, "min_head": "2 m"}
LINE = {"diameter": "26 mm", "spacing": "7 m", "emitter_count": 2, "emitter": OUTLET, **WALL}
MANIFOLD = {"diameter": "41 mm", "spacing": "9 m", "lateral_count": 1, **WALL}
LAWS = {
    "blasius_1913": lambda reynolds, _: 0.316 * reynolds**-0.25,
    "colebrook": Colebrook,
}


def loss(method, flow, bore, length):
    speed = flow / (math.pi / 4 * bore**2)
    f = LAWS[method](speed * bore / VISCOSITY, ROUGHNESS / bore)
    return f * length / bore * speed**2 / (2 * 9.80665)


def along_the_line(first, second):
    return loss(first, 8e-4, 0.026, 7) + loss(second, 4e-4, 0.026, 7)


def near(value):
    """Blasius's constant is printed as 0.316 or 0.3164."""
    return pytest.approx(value, rel=2e-3)


def codes(result):
    return {each.code for each in result.warnings}


def test_a_segment_a_suction_pipe_and_a_rising_main():
    pipe = {"diameter": "41 mm", "length": "30 m", **WALL}
    own = pipe | {"method": "blasius_1913"}
    common = {"flow": "2 L/s", "outlet_head": "5 m", "method": "colebrook", **FLUID}
    by = {name: loss(name, 2e-3, 0.041, 30) for name in LAWS}
    result = weisbach.pipeline(segments=[pipe, own], suction=[own], **common)
    assert [each.head_loss_m for each in result.segments] == near(
        [by["colebrook"], by["blasius_1913"]]
    )
    assert result.suction.head_loss_m == near(by["blasius_1913"])
    main = {"diameter": "41 mm", "method": "blasius_1913", **WALL}
    well = weisbach.pipeline(
        segments=[pipe], rising_main=main, pump_depth="30 m", inlet_head="-9 m", **common
    ).well
    assert well.rising_main.head_loss_m == near(by["blasius_1913"])


def test_a_pipe_s_own_method_stands_over_the_request_s_formula():
    pipe = {"diameter": "41 mm", "length": "30 m", "hazen_williams_c": 130, **WALL}
    common = {"flow": "2 L/s", "inlet_head": "30 m", "formula": "hazen_williams", **FLUID}
    result = weisbach.pipeline(segments=[pipe, pipe | {"method": "colebrook"}], **common)
    assert [each.correlation for each in result.segments] == ["hazen_williams", "colebrook"]
    both = pipe | {"method": "colebrook", "formula": "hazen_williams"}
    assert "method_not_used" in codes(weisbach.pipeline(segments=[both], **common))


def test_a_section():
    sections = [
        {"diameter": "26 mm", "emitter_count": 1},
        {"diameter": "26 mm", "method": "blasius_1913"},
    ]
    line = LINE | {"diameter": None, "sections": sections}
    result = weisbach.lateral(**line, inlet_head="20 m", method="colebrook", **FLUID)
    assert result.head_loss_m == near(along_the_line("colebrook", "blasius_1913"))
    assert [each.method for each in result.sections] == ["colebrook", "blasius_1913"]


@pytest.mark.parametrize("part", ["manifold", "lateral"])
def test_a_manifold_or_the_laterals_of_a_block_alone_and_in_a_network(part):
    block = {"manifold": MANIFOLD, "lateral": LINE}
    block[part] = block[part] | {"method": "blasius_1913"}
    by = {name: "blasius_1913" if name == part else "colebrook" for name in block}
    lost = loss(by["manifold"], 8e-4, 0.041, 9) + along_the_line(by["lateral"], by["lateral"])
    alone = weisbach.block(**block, inlet_head="20 m", method="colebrook", **FLUID)
    assert 20 - alone.min_head_m == near(lost)

    pipe = {"diameter": "33 mm", "length": "80 m", **WALL}
    network = weisbach.network(
        sources=[{"id": "s", "elevation": "20 m"}],
        nodes=[
            {"id": "a", "elevation": "0 m", "block": block},
            {"id": "b", "elevation": "0 m", "lateral": LINE | {"method": "blasius_1913"}},
        ],
        pipes=[link("p", "s", "a", **pipe), link("q", "s", "b", **pipe, method="blasius_1913")],
        method="colebrook",
        **FLUID,
    )
    lowest = {each.id: each.min_head_m for each in network.shifts[0].blocks}
    assert 20 - lowest["a"] == near(lost + loss("colebrook", 8e-4, 0.033, 80))
    assert 20 - lowest["b"] == near(
        along_the_line("blasius_1913", "blasius_1913") + loss("blasius_1913", 8e-4, 0.033, 80)
    )


def test_a_design_sizes_each_pipe_by_its_own_method():
    pipe = {"length": "200 m", **WALL}
    allowed = (loss("blasius_1913", 2e-3, 0.041, 200) + loss("colebrook", 2e-3, 0.041, 200)) / 2
    result = weisbach.design(
        network={
            "sources": [{"id": "s", "elevation": f"{10 + allowed} m"}],
            "nodes": [{"id": id, "elevation": "0 m", "demand": "2 L/s"} for id in "ab"],
            "pipes": [
                link("p", "s", "a", **pipe),
                link("q", "s", "b", **pipe, method="blasius_1913"),
            ],
            "method": "colebrook",
            **FLUID,
        },
        choices=[{"diameter": f"{bore} mm", "price_per_m": bore} for bore in (33, 41, 52)],
        min_head="10 m",
    )
    assert [each["diameter"] for each in result.network["pipes"]] == ["52 mm", "41 mm"]


def test_a_tapered_manifold_keeps_its_method():
    choices = [{"diameter": f"{bore} mm", "price_per_m": bore} for bore in (33, 41)]
    block = {
        "manifold": MANIFOLD | {"method": "blasius_1913"},
        "lateral": LINE,
        "min_head": "5 m",
        **FLUID,
    }
    result = weisbach.block_design(
        block=block | {"method": "colebrook"}, choices=choices, max_inlet_head="9 m"
    )
    lost = loss("blasius_1913", 8e-4, 0.033, 9) + along_the_line("colebrook", "colebrook")
    assert result.inlet_head_m - 5 == near(lost)
    assert result.solution.min_head_m == pytest.approx(5, abs=1e-6)


def test_an_unknown_method_is_named_where_it_stands():
    with pytest.raises(InputError) as caught:
        weisbach.block(manifold=MANIFOLD | {"method": "blasus"}, lateral=LINE, inlet_head="20 m")
    assert [each.field for each in caught.value.faults] == ["manifold.method"]


@pytest.mark.parametrize(
    "option",
    [{"candidates": ["blasius_1913"]}, {"basis": "colebrook"}, {"max_shortfall_percent": None}],
)
def test_options_that_steer_auto_are_never_ignored_in_silence(option):
    fed = {"inlet_head": "20 m", **option}
    for solve in (
        lambda **more: weisbach.lateral(**LINE, **fed, **more),
        lambda **more: weisbach.block(manifold=MANIFOLD, lateral=LINE, **fed, **more),
    ):
        assert "method_not_used" in codes(solve())
        assert "method_not_used" not in codes(solve(method="auto"))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A law for drip tube, 1 % above Colebrook's, that `auto` ranks first."""
    made = tmp_path_factory.mktemp("plugins")
    validity = "Validity(reynolds=(4e3, 1e5), materials=['lldpe'], diameter_m=(0.012, 0.02))"
    facts = f"validity={validity}, mre_percent={{'turbulent_smooth': 0.0}}"
    write_plugin(made, "a_tube", "lambda re, e: 1.004 * equations.konakov(re, e)", facts)
    return made


@pytest.fixture(scope="module")
def catalogue(folder):
    return load(folder).catalogue


PIPES = [
    ({"diameter": "16 mm", "material": "lldpe"}, True),
    ({"diameter": "20 mm", "material": "lldpe"}, True),
    ({"diameter": "21 mm", "material": "lldpe"}, False),
    ({"diameter": "11 mm", "material": "lldpe"}, False),
    ({"diameter": "16 mm", "material": "pvc"}, False),
]
DUTY = {"flow": "300 L/h", "length": "50 m"}


@pytest.mark.parametrize(("pipe", "is_within"), PIPES)
def test_a_law_for_some_pipes_is_out_of_range_in_any_other(catalogue, pipe, is_within):
    def solved(**more):
        return parse_pipe_problem(DUTY | pipe | more).solve(catalogue)

    assert (solved().correlation == "a_tube") == is_within
    assert (solved(candidates=["a_tube"]).correlation == "a_tube") == is_within
    named = solved(method="a_tube")
    assert named.friction.in_range == is_within == ("out_of_range" not in codes(named))
    rows = parse_pipe_problem(DUTY | pipe).compare(catalogue).results
    assert [each.in_range for each in rows if each.correlation == "a_tube"] == [is_within]
    # The search for the bore takes the same law as the answer does.
    asked = DUTY | {"material": pipe["material"], "head_loss": f"{solved().head_loss_m} m"}
    assert parse_pipe_problem(asked).solve(catalogue).head_loss_m == pytest.approx(
        solved().head_loss_m
    )

    outlet = OUTLET | {"flow": "300 L/h"}
    line = pipe | {"spacing": "50 m", "emitter_count": 1, "emitter": outlet, "inlet_head": "30 m"}
    by_auto = LateralRequest.parse(line | {"method": "auto"}).solve(catalogue)
    assert by_auto.head_loss_m == pytest.approx(solved().head_loss_m)
    by_name = LateralRequest.parse(line | {"method": "a_tube"}).solve(catalogue)
    assert ("out_of_range" not in codes(by_name)) == is_within


def test_auto_leaves_it_where_the_pipe_is_not_known(catalogue):
    point = {"reynolds": 6000, "relative_roughness": 0}
    assert PointRequest.parse(point).explain(catalogue).correlation == "konakov"
    assert (
        PointRequest.parse(point | {"candidates": ["a_tube"]}).explain(catalogue).correlation
        == "a_tube"
    )
    bare = DUTY | {"diameter": "16 mm", "roughness": "0 mm"}
    assert parse_pipe_problem(bare).solve(catalogue).correlation == "konakov"


def test_a_table_of_pipes_is_judged_row_by_row(folder):
    client = create_app(Settings(plugin_dir=folder, plugin_timeout_seconds=0)).test_client()
    rows = [f"300,50,{pipe['diameter'][:2]},{pipe['material']}\n" for pipe, _ in PIPES]
    table = "Q (L/h),L (m),D (mm),Material\n" + "".join(rows)
    sent = {"data": table, "content_type": "text/csv", "headers": {"Accept": "text/csv"}}
    by_auto = client.post("/v1/pipe/batch", **sent).text.splitlines()[1:]
    assert ["a_tube" in row for row in by_auto] == [is_within for _, is_within in PIPES]
    by_name = client.post("/v1/pipe/batch?method=a_tube", **sent).text.splitlines()[1:]
    assert ["out_of_range" not in row for row in by_name] == [is_within for _, is_within in PIPES]


def test_the_opposite_lateral_s_method_replaces_the_first_one_s_formula():
    sides = {"lateral": LINE | {"formula": "cruciani"}, "opposite_lateral": {"method": "colebrook"}}
    row = weisbach.block(manifold=MANIFOLD, **sides, inlet_head="20 m", **FLUID).laterals[1]
    assert row.inlet_head_m - row.end_head_m == near(along_the_line("colebrook", "colebrook"))


def test_a_law_for_this_very_tube_leaves_no_doubt_about_its_roughness(catalogue):
    asked = DUTY | PIPES[0][0] | {"method": "a_tube", "uncertainty": True}
    taken = parse_pipe_problem(asked).solve(catalogue).uncertainty.contributions
    ranges = {each.input: each.range for each in taken}
    assert ranges["scatter"] == pytest.approx((0.96, 1.04))
    assert "roughness" not in ranges
