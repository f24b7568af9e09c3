import io
import json
import math
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.colors import to_hex
from matplotlib.image import imread

from tests.support.checks import assert_problem
from tests.support.oracles import moody_chart
from tests.support.plugins import write_plugin
from weisbach.api import create_app
from weisbach.api.routes.hydraulics import LATERAL_EXAMPLE
from weisbach.charts import CHART_NAMES
from weisbach.settings import Settings


def texts(response):
    root = ElementTree.fromstring(response.data)
    return [each.text for each in root.iter("{http://www.w3.org/2000/svg}text")]


def colours_at(response, x, y, reach=0):
    """The colours of a PNG around a point of its log axes."""
    image, area = imread(io.BytesIO(response.data)), json.loads(response.headers["X-Plot-Area"])
    across, up = (
        math.log(v / area[a][0], area[a][1] / area[a][0]) for v, a in ((x, "x"), (y, "y"))
    )
    column = round(image.shape[1] * np.interp(across, [0, 1], [area["left"], area["right"]]))
    row = round(image.shape[0] * np.interp(up, [0, 1], [area["bottom"], area["top"]]))
    near = image[row - reach : row + reach + 1, column - reach : column + reach + 1]
    return {to_hex(pixel) for pixel in near.reshape(-1, 4)}


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        (
            "moody.svg?point=149400:0.00046",
            ["f = 0.01918", "smooth", "0.05", "Laminar", "Turbulent rough"],
        ),
        ("moody.svg?point=1e11:0", ["1 point(s) off the chart"]),
        ("modified-moody.svg?point=1000:0", ["f* = 1"]),
        (
            "error-map.svg?method=konakov&point=149400:0.00046",
            ["Validity range", "Poor > 3 %", "-14.65 %"],
        ),
        (
            "selection-map.svg",
            ["konakov", "swamee_1993", "offor_alabi_2016", "Guard skips the first"],
        ),
    ],
)
def test_what_each_chart_says(client, query, expected):
    response = client.get(f"/v1/charts/{query}")
    assert set(expected) <= set(texts(response))
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]


def test_curves_and_points_lie_where_colebrook_puts_them(client):
    response = client.get("/v1/charts/moody.png?method=colebrook&point=2e4:0.004")
    assert colours_at(response, 2e4, moody_chart(2e4, 0.004)) == {"#c2261d"}
    assert "#17548f" in colours_at(response, 3e5, moody_chart(3e5, 1e-3), 2)
    assert "#17548f" not in colours_at(response, 3e5, moody_chart(3e5, 1.4e-3), 2)


def test_the_error_map_grades_konakov_by_its_distance_from_colebrook(client):
    response = client.get("/v1/charts/error-map.png?method=konakov")
    assert "#74add1" in colours_at(response, 1e4, 2e-6, 3)  # very good
    assert "#e8705a" in colours_at(response, 149_400, 4.6e-4, 3)  # poor


@pytest.mark.parametrize("name", CHART_NAMES)
def test_a_method_with_no_value_on_part_of_the_chart_at_the_smallest_size(client, name):
    response = client.get(
        f"/v1/charts/{name}.png?method=nikuradse&point=1e5:0&width=320&height=320"
    )
    assert imread(io.BytesIO(response.data)).shape[:2] == (640, 640)


def test_a_plugins_name_stays_text(tmp_path):
    name = r"<script>$\frac{$ & </text>"
    write_plugin(tmp_path, "marked_up", facts=f"name={name!r}")
    client = create_app(Settings(plugin_dir=tmp_path, plugin_strict=True)).test_client()
    for chart in CHART_NAMES:
        response = client.get(f"/v1/charts/{chart}.svg?method=marked_up")
        assert any(text.endswith(name) for text in texts(response))
        assert b"<script" not in response.data


def test_threads_draw_what_one_thread_does(app):
    def draw(width):
        return app.test_client().get(f"/v1/charts/moody.svg?width={width}").data

    widths = [400, 900] * 3
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(draw, widths)) == [draw(400), draw(900)] * 3


@pytest.mark.parametrize(
    ("query", "status", "field", "fix"),
    [
        ("moddy.svg", 404, "name", "Did you mean 'moody'"),
        ("moody.svg?width=2001", 422, "width", "320 to 2000"),
        ("moody.svg?point=1e5", 422, "point.0", "100000:0.0001"),
        ("moody.svg?" + "point=1e5:0&" * 51, 422, "point", "up to 50"),
    ],
    ids=range(4),
)
def test_refusals(client, query, status, field, fix):
    assert_problem(client.get(f"/v1/charts/{query}"), status, field, fix)


def test_a_laterals_profile_in_us_units(client):
    response = client.post("/v1/lateral/profile.svg?units=us", json=LATERAL_EXAMPLE)
    assert {"Pressure (psi)", "Emitter flow (gph)"} <= set(texts(response))
