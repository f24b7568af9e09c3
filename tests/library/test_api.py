import dataclasses
import inspect
import json
import math
import subprocess
import sys
from typing import get_args, get_type_hints

import numpy as np
import pytest

import weisbach
from tests.support.checks import refused
from tests.support.oracles import moody_chart
from tests.support.plugins import write_plugin
from tests.support.server import clean_environment
from weisbach.api.routes import OPERATIONS
from weisbach.schemas import block, design, lateral, network, pipe, pipeline
from weisbach.schemas.tables import NetworkTableOptions


def test_floats_give_a_float_and_arrays_broadcast():
    assert type(weisbach.friction_factor(100_000, 0)) is float
    assert type(weisbach.friction_factor(np.float32(1e5), np.array(0.0))) is float
    reynolds, roughness = np.array([[1e4], [1e6]]), np.array([0, 1e-3, 1e-2])
    f = weisbach.friction_factor(reynolds, roughness, "colebrook")
    np.testing.assert_allclose(f, moody_chart(reynolds, roughness), rtol=1e-13, strict=True)
    assert weisbach.friction_factor([], 0).shape == (0,)


@pytest.mark.parametrize(
    "bad",
    [0, -1, 1e13, 10**400, math.nan, math.inf, True, None, "1e5", 1j, [1e5, 0], [1e5, math.nan],
     [1e5, True], [1e5, None], np.ma.array([1e5, 1e4], mask=[0, 1])],
    ids=lambda each: repr(each)[:20],
)  # fmt: skip
def test_a_bad_reynolds_number_is_refused(bad):
    with refused("reynolds", "above 0"):
        weisbach.friction_factor(bad, 1e-4)


@pytest.mark.parametrize(
    ("options", "field", "fix"),
    [
        ({"method": "colbrook"}, "method", "Did you mean 'colebrook'"),
        ({"method": "nikuradse"}, "method", "has no value"),
        ({"basis": "best"}, "basis", "published"),
        ({"candidates": "konakov"}, "candidates", "a list"),
        ({"max_shortfall_percent": math.nan}, "max_shortfall_percent", "0 to 100"),
        ({"relative_roughness": [0, 0, 0]}, "relative_roughness", "equal lengths"),
    ],
)
def test_bad_options_are_refused(options, field, fix):
    with refused(field, fix):
        weisbach.friction_factor(**{"reynolds": [1e4, 1e5], "relative_roughness": 0} | options)


@pytest.mark.parametrize(
    "name",
    ["friction_factor", "compare", "evaluate", "pipe_head_loss", "pipe_flow", "pipe_diameter",
     "pipe_compare", "fit", "pipeline", "lateral", "longest_lateral", "block", "network", "design",
     "block_design"],
)  # fmt: skip
def test_the_library_gives_the_services_answer(client, name):
    operation = next(each for each in OPERATIONS if each.id == name)
    result = getattr(weisbach, "explain" if name == "friction_factor" else name)(
        **operation.example
    )
    served = client.post(operation.path, json=operation.example).json
    assert json.loads(json.dumps(dataclasses.asdict(result))) == served


def test_every_public_name_exists():
    assert [name for name in weisbach.__all__ if not hasattr(weisbach, name)] == []


def run_python(script, **settings):
    command = [sys.executable, "-c", script]
    return subprocess.check_output(command, env=clean_environment(**settings), text=True).split()


def test_the_library_sees_the_plugin_folder(tmp_path):
    write_plugin(
        tmp_path, "mine", "lambda re, e: 1.1 * weisbach.friction_factor(re, e, 'colebrook')"
    )
    script = "import weisbach; print(weisbach.friction_factor(1e5, 0, 'mine'))"
    assert float(*run_python(script, plugin_dir=tmp_path)) == pytest.approx(
        1.1 * moody_chart(1e5, 0)
    )


@pytest.mark.parametrize(
    ("script", "heavy"),
    [
        ("import weisbach", {"flask", "pydantic", "scipy", "matplotlib"}),
        ("import weisbach.api; weisbach.api.create_app()", {"scipy", "matplotlib"}),
    ],
)
def test_heavy_libraries_load_only_where_used(script, heavy):
    assert not heavy & set(run_python(f"{script}; import sys; print(*sys.modules)"))


@pytest.mark.parametrize(
    ("function", "request_type"),
    [
        (weisbach.pipe_head_loss, pipe.HeadLossRequest),
        (weisbach.pipe_compare, pipe.HeadLossRequest),
        (weisbach.pipe_flow, pipe.FlowRequest),
        (weisbach.pipe_diameter, pipe.DiameterRequest),
        (weisbach.pipeline, pipeline.PipelineRequest),
        (weisbach.lateral, lateral.LateralRequest),
        (weisbach.longest_lateral, lateral.LongestLateralRequest),
        (weisbach.block, block.BlockRequest),
        (weisbach.network, network.NetworkRequest),
        (weisbach.design, design.DesignRequest),
        (weisbach.block_design, design.BlockDesignRequest),
    ],
)
def test_a_function_s_typed_fields_are_its_route_s(function, request_type):
    [typed] = get_args(get_type_hints(function)["fields"])
    fields = request_type.model_fields
    named = inspect.signature(function).parameters.keys() & fields.keys()
    of_a_file = NetworkTableOptions.model_fields if function is weisbach.network else {}
    assert typed.__annotations__.keys() | named == fields.keys() | of_a_file.keys()
    required = {name for name in fields if fields[name].is_required()}
    assert typed.__required_keys__ == required - {"sources", "nodes"}  # a file may give those
