"""A faulty plugin affects only itself."""

import numpy as np
import pytest

import weisbach
from tests.support.checks import assert_problem
from tests.support.plugins import load, plugin_named, write_plugin
from weisbach.api import create_app
from weisbach.friction.selection import Selector
from weisbach.settings import Settings

BEST = "mre_percent=dict.fromkeys(weisbach.Regime, 0)"
WRITER = "def writer(re, e):\n    re *= 2\n    return haaland(re / 2, e)"
FAULTS = {
    "raises_on_import": ({"before": "1 / 0"}, "import_failed", "ZeroDivisionError"),
    "exits_on_import": ({"before": "sys.exit(3)"}, "import_failed", "SystemExit"),
    "bad_syntax": ({"before": "def ("}, "import_failed", "SyntaxError"),
    "needs_a_package": ({"before": "import not_installed"}, "import_failed", "not_installed"),
    "no_hook": ({"before": "hookimpl = lambda f: f"}, "hook_failed", "@hookimpl"),
    "hook_raises": ({"facts": "note={}['key']"}, "hook_failed", "KeyError"),
    "hook_exits": ({"facts": "note=sys.exit()"}, "hook_failed", "SystemExit"),
    "not_a_record": ({"before": "Correlation = dict"}, "bad_record", "weisbach.Correlation"),
    "bad_id": ({"facts": "id='Bad Id'"}, "hook_failed", "lower-case"),
    "reserved_id": ({"facts": "id='auto'"}, "hook_failed", "reserved"),
    "bad_regime": ({"facts": "mre_percent={'laminr': 1}"}, "hook_failed", "Did you mean 'laminar'"),
    "nan_mre": ({"facts": "mre_percent={'laminar': math.nan}"}, "hook_failed", "finite"),
    "backward_range": ({"facts": "validity=Validity(reynolds=(9, 1))"}, "hook_failed", "lowest"),
    "empty_range": ({"facts": "validity=Validity(reynolds=(1e13, 1e14))"}, "empty_range", "widen"),
    "taken_id": ({"facts": "id='colebrook'"}, "duplicate_id", "builtin"),
    "raises": ({"function": "lambda re, e: [][0]"}, "no_value", "IndexError"),
    "exits": ({"function": "lambda re, e: sys.exit()"}, "no_value", "SystemExit"),
    "one_argument": ({"function": "lambda re: 0.02"}, "no_value", "TypeError"),
    "returns_nothing": ({"function": "lambda re, e: None"}, "no_value", "None"),
    "returns_text": ({"function": "lambda re, e: '0.02'"}, "no_value", "not real"),
    "returns_complex": ({"function": "lambda re, e: re * 1j"}, "no_value", "complex"),
    "wrong_shape": ({"function": "lambda re, e: np.ones((3, 2))"}, "wrong_shape", "(3, 2)"),
    "nan": ({"function": "lambda re, e: re * math.nan"}, "no_value", "finite positive"),
    "infinite": ({"function": "lambda re, e: re * math.inf"}, "no_value", "finite positive"),
    "zero": ({"function": "lambda re, e: re * 0"}, "no_value", "finite positive"),
    "negative": ({"function": "lambda re, e: -haaland(re, e)"}, "no_value", "finite positive"),
    "writes_input": ({"function": "writer", "before": WRITER}, "writes_input", "copy"),
    "mixes_points": ({"function": "lambda re, e: haaland(re, np.max(e))"}, "inconsistent", "own"),
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plugins")
    for name, (parts, _, _) in FAULTS.items():
        write_plugin(folder, name, **{"facts": BEST, **parts})
    write_plugin(folder, "zz_sound")
    return folder


@pytest.fixture(scope="module")
def troubled(folder):
    return create_app(Settings(plugin_dir=folder, log_level="error")).test_client()


@pytest.mark.parametrize("name", FAULTS)
def test_the_listing_says_what_went_wrong(troubled, name):
    plugin = next(
        each for each in troubled.get("/v1/plugins").json["plugins"] if each["name"] == name
    )
    [problem] = plugin["problems"]
    assert (plugin["status"], plugin["correlations"]) == ("failed", [])
    assert problem["code"] == FAULTS[name][1]
    assert FAULTS[name][2] in problem["message"]


def test_the_others_load_and_no_answer_changes(troubled, client, catalogue):
    listed = [each["id"] for each in troubled.get("/v1/correlations").json["correlations"]]
    assert listed == [*catalogue.entries, "zz_sound"]
    points = {"reynolds": np.geomspace(100, 1e9, 500).tolist(), "relative_roughness": 1e-3}
    first, second = (c.post("/v1/friction-factor/batch", json=points) for c in (troubled, client))
    assert first.json == second.json


def test_the_command_lists_the_problems_even_in_strict_mode(cli, folder):
    environment = {"WEISBACH_PLUGIN_DIR": str(folder), "WEISBACH_PLUGIN_STRICT": "1"}
    output = cli("plugins", env=environment).stdout
    assert all(f"Problem in {name} ({code})" in output for name, (_, code, _) in FAULTS.items())


def test_strict_mode_stops_start_up_and_names_every_plugin_at_fault(folder):
    with pytest.raises(weisbach.SetupError) as caught:
        load(folder, plugin_strict=True)
    assert all(f"plugin {name}:" in str(caught.value) for name in FAULTS)
    assert "zz_sound" not in str(caught.value)


@pytest.mark.parametrize("fault", ["sys.exit()", "1 / 0", "math.nan", "-1", "np.ones(7)"])
def test_a_fault_that_start_up_misses_costs_only_that_point(tmp_path, fault):
    function = f"lambda re, e: equations.nikuradse(re, e) * np.where(re == 12345678, {fault}, 1)"
    function += " if np.any(re == 12345678) else equations.nikuradse(re, e)"
    facts = "validity=Validity(regimes=['turbulent_rough']), mre_percent={'turbulent_rough': 0}"
    write_plugin(tmp_path, "late", function, facts)
    client = create_app(Settings(plugin_dir=tmp_path, plugin_strict=True)).test_client()
    point = {"reynolds": 12345678, "relative_roughness": 0.01}
    answer = client.post("/v1/friction-factor", json=point).json
    assert (answer["correlation"], answer["skipped"][0]["code"]) == ("vatankhah_2018", "no_value")
    batch = client.post("/v1/friction-factor/batch", json=point | {"reynolds": [1e7, 12345678]})
    assert batch.json["correlation"] == ["late", "vatankhah_2018"]
    assert_problem(
        client.post("/v1/friction-factor", json=point | {"method": "late"}), 422, "method"
    )
    assert client.post("/v1/compare", json=point).status_code == 200


def test_forcing_a_write_reaches_only_a_copy(tmp_path):
    before = (
        "def forcing(re, e):\n    f = haaland(re, e)\n    if np.ndim(re):\n"
        "        re.setflags(write=True)\n        re[:] = 1\n    return f"
    )
    write_plugin(tmp_path, "forcing", "forcing", before=before)
    reynolds = np.array([1e4, 1e5])
    Selector(load(tmp_path).catalogue, "forcing").values(reynolds, np.zeros(2))
    assert reynolds.tolist() == [1e4, 1e5]


def test_gaps_in_a_range_degrade_a_plugin_but_keep_it(tmp_path):
    write_plugin(tmp_path, "gappy", "lambda re, e: np.where(e > 0, haaland(re, e), np.nan)")
    plugin = plugin_named(load(tmp_path), "gappy")
    assert (plugin.status, plugin.problems[0].code) == ("degraded", "gaps_in_range")


def test_printing_and_numpy_settings_do_not_leak(tmp_path, capsys):
    write_plugin(tmp_path, "noisy", before="print('hello')\nnp.seterr(all='raise')")
    settings = np.geterr()
    assert plugin_named(load(tmp_path), "noisy").status == "ok"
    assert (capsys.readouterr().out, np.geterr()) == ("", settings)
