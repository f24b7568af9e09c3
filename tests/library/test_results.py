"""A result's repr fits a screen, and its tables hold what the service sends."""

import subprocess
import sys

import numpy as np
import pandas
import pytest

import weisbach
from tests.support.checks import refused
from weisbach.api.routes import OPERATIONS

ROUTE = {each.id: each for each in OPERATIONS}
NETWORK = ROUTE["network"].example
TWO_SHIFTS = NETWORK | {"shifts": [{"id": "day", "open": ["b"]}, {"id": "night", "open": []}]}
COLUMNS, LINES = 100, 24


def example(name, **changes):
    return getattr(weisbach, name)(**ROUTE[name].example | changes)


def long_main(count=500):
    """Too narrow and too high, so that it has warnings."""
    pipe = {"length": "10 m", "size": "PVC-U 63 mm PN 6"}
    return {
        "sources": [{"id": 0, "elevation": "90 m"}],
        "nodes": [{"id": n + 1, "elevation": "0 m", "demand": "0.1 L/s"} for n in range(count)],
        "pipes": [{"id": n, "from": n, "to": n + 1} | pipe for n in range(count)],
    }


RESULTS = {
    **{
        name: lambda name=name: example(name)
        for name in (
            *("compare", "pipe_head_loss", "pipe_compare", "pipeline", "lateral", "evaluate"),
            *("fit", "design", "block_design", "block_inp"),
        )
    },
    "explain": lambda: weisbach.explain(3000, 0.1),
    "block": lambda: example("block", every_emitter=True),
    "profile": lambda: example("lateral").profile,
    "network": lambda: weisbach.network(long_main()),
    "shift": lambda: weisbach.network(long_main()).shifts[0],
    "import": lambda: weisbach.import_network(long_main()),
    "scorecard": weisbach.scorecard,
    "arrays": lambda: weisbach.pipe_arrays(
        flow_m3_s=np.linspace(0, 0.01, 900), diameter_m=0.05, length_m=100, roughness_m=0
    ),
}


@pytest.mark.parametrize("name", RESULTS)
def test_a_repr_fits_a_screen_and_names_every_field(name):
    result = RESULTS[name]()
    lines = repr(result).splitlines()
    assert len(lines) <= LINES
    assert max(map(len, lines)) <= COLUMNS
    assert [field for field in vars(result) if f" {field}=" not in repr(result)] == []


def test_a_repr_shows_figures_counts_and_warnings():
    shown = repr(example("lateral", inlet_head="1.5 m", slope="5 %"))
    assert "emitter_count=160, length_m=80," in shown
    assert "dry_emitters" in shown
    assert "nodes=<list of 501>" in repr(RESULTS["shift"]())


@pytest.mark.parametrize(
    ("name", "table"),
    [
        ("pipeline", "nodes"),
        ("pipeline", "segments"),
        ("lateral", "profile"),
        ("block", "laterals"),
        ("design", "bill_of_materials"),
        ("design", "pipes"),
        ("compare", "results"),
        ("fit", "points"),
    ],
)
def test_a_table_is_what_pandas_makes_of_the_service_s_answer(client, name, table):
    sent = client.post(ROUTE[name].path, json=ROUTE[name].example).json[table]
    expected = pandas.DataFrame(sent) if isinstance(sent, dict) else pandas.json_normalize(sent)
    frame = example(name).to_pandas(table)
    # Pandas keeps a list of objects in a cell, and cannot know the fields of a null object.
    expected = expected.drop(columns=["warnings", "fittings", "friction.skipped"], errors="ignore")
    expected = expected.drop(columns="friction.warnings", errors="ignore").dropna(axis=1, how="all")
    assert len(expected) > 1
    for title in expected:
        cells = [list(each) if isinstance(each, tuple) else each for each in frame[title].dropna()]
        assert cells == expected[title].dropna().tolist(), title


@pytest.mark.parametrize("table", ["nodes", "links"])
def test_a_network_s_table_has_every_shift(client, table):
    shifts = client.post("/v1/network", json=TWO_SHIFTS).json["shifts"]
    rows = [{"shift": shift["id"]} | row for shift in shifts for row in shift[table]]
    result = weisbach.network(TWO_SHIFTS)
    pandas.testing.assert_frame_equal(result.to_pandas(table), pandas.DataFrame(rows))
    assert result.shifts[1].table(table)["id"] == [row["id"] for row in shifts[1][table]]
    assert result.table("shifts")["supply_m3_s"] == pytest.approx([0.008, 0], abs=1e-9)


def test_the_places_of_all_warnings_are_one_table(client):
    warnings = client.post("/v1/network", json=long_main()).json["warnings"]
    rows = [{"code": each["code"]} | place for each in warnings for place in each["places"]]
    assert len({row["code"] for row in rows}) > 1
    frame = weisbach.network(long_main()).to_pandas("places")
    pandas.testing.assert_frame_equal(frame, pandas.DataFrame(rows))


def test_an_empty_table_keeps_its_columns():
    blocks = weisbach.network(NETWORK).to_pandas("blocks")
    assert len(blocks) == 0
    assert {"shift", "id", "uniformity.cu_percent"} <= set(blocks)


def test_arrays_are_one_table():
    flows, bores = [[0.002], [0.006]], [0.05, 0.06]
    pipes = weisbach.pipe_arrays(flow_m3_s=flows, diameter_m=bores, length_m=9, roughness_m=0)
    frame = pipes.to_pandas("pipes")
    assert frame["flow_m3_s"].tolist() == [0.002, 0.002, 0.006, 0.006]
    assert frame["diameter_m"].tolist() == [0.05, 0.06, 0.05, 0.06]


def test_an_unknown_table_is_refused_with_those_that_there_are():
    with refused("name", "nodes, links"):
        weisbach.network(NETWORK).table("pipes")


def test_a_table_needs_no_pandas():
    script = "import sys, weisbach; sys.modules['pandas'] = None\n"
    script += f"print(*weisbach.network({NETWORK}).table('links')['id'])"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "p1 p2\n"
