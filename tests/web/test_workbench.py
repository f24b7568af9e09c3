"""The main flows, in headless Chromium against gunicorn."""

import csv
import json
import math
import re
import subprocess

import pytest
from playwright.sync_api import expect

import weisbach
from tests.support.browser import chart, downloaded, enter, headline
from tests.support.plugins import write_plugin
from tests.support.server import clean_environment, program, running


def test_it_opens_on_a_worked_example_that_explains_itself(visit):
    page = visit()
    headline(page).to_have_text("Darcy f = 0.019183")
    for words in (
        "Konakov ranks first",
        "within 0.1 % of Colebrook",
        "against Konakov",
        "very good It is within 0.1 %",
    ):
        expect(page.locator(".output .card").first).to_contain_text(words)
    chart(page)


def test_decimal_commas_the_url_and_the_curl_call(visit):
    page = visit()
    enter(page, **{"friction-reynolds": "5e4", "friction-relative_roughness": "0,00001"})
    headline(page).to_have_text("Darcy f = 0.0206513")
    page.reload()
    headline(page).to_have_text("Darcy f = 0.0206513")
    program("curl")
    call = page.locator("pre.curl").inner_text()
    printed = subprocess.check_output(["sh", "-c", call], env=clean_environment())
    assert round(json.loads(printed)["darcy_friction_factor"], 7) == 0.0206513


def test_a_click_on_the_moody_diagram_moves_the_point_there(visit):
    page = visit("/?friction.method=colebrook")
    with page.expect_response(re.compile("charts/moody")) as drawn:
        page.reload()
    area, image = json.loads(drawn.value.headers["x-plot-area"]), chart(page)
    across, up = (
        math.log(v / area[a][0], area[a][1] / area[a][0]) for v, a in ((1e7, "x"), (0.0379, "y"))
    )
    box = image.bounding_box()
    x = box["width"] * (area["left"] + across * (area["right"] - area["left"]))
    y = box["height"] * (area["bottom"] + up * (area["top"] - area["bottom"]))
    image.click(position={"x": x, "y": y})
    headline(page).to_contain_text(re.compile(r"0\.03[78]"))
    assert float(page.input_value("#friction-reynolds")) == pytest.approx(1e7, rel=0.05)
    assert float(page.input_value("#friction-relative_roughness")) == pytest.approx(0.01, rel=0.1)


def test_the_comparison_sorts_by_keyboard(visit):
    page = visit()
    page.get_by_role("button", name="Darcy f").press("Enter")
    values = [float(each) for each in page.locator("tbody td:nth-child(2)").all_inner_texts()]
    assert len(values) >= 45
    assert values == sorted(values)


def test_the_tabs_and_the_form_work_by_keyboard(visit):
    page = visit()
    chart(page)
    for key in ["Tab"] * 4 + ["Enter"]:
        page.keyboard.press(key)
    headline(page).to_contain_text("Head loss")
    for key in ["Tab"] * 8 + ["0", "Enter"]:
        page.keyboard.press(key)
    headline(page).to_have_text("Head loss = 0 m")


@pytest.mark.parametrize(
    ("typed", "says"),
    [("-5", "above 0"), ("100,000", "could be 100000 or 100"), ("many", "Enter a number")],
)
def test_an_error_stands_beside_its_field_and_the_old_answer_goes(visit, typed, says):
    page = visit(expected_status=422)
    chart(page)
    enter(page, **{"friction-reynolds": typed})
    expect(page.locator("#friction-reynolds-error")).to_contain_text(says)
    expect(page.locator(".headline")).to_have_count(0)


def test_the_three_pipe_problems_in_metric_and_us_units(visit):
    page = visit("/?tab=pipe")
    pipe = {"length": "200 m", "material": "pvc"}
    loss = weisbach.pipe_head_loss(flow="10 m3/h", diameter="47.56 mm", **pipe).head_loss_m
    headline(page).to_have_text(f"Head loss = {loss:.4g} m")
    page.select_option("#pipe-problem", "flow")
    page.select_option("#pipe-head_loss-unit", "psi")
    page.select_option("#units", "us")
    flow = weisbach.pipe_flow(head_loss="5 psi", diameter="47.56 mm", **pipe).flow_m3_s
    headline(page).to_have_text(f"Flow = {flow / 6.30902e-5:.4g} gpm")
    page.select_option("#pipe-problem", "diameter")
    enter(page, **{"pipe-available_diameters": "1,25 2,0 3,0"})
    headline(page).to_have_text("Inside diameter = 3 in")


def test_a_standard_size_with_fittings_and_its_comparison(visit):
    page = visit("/?tab=pipe")
    page.select_option("#pipe-series", label="PVC Sch 40")
    page.select_option("#pipe-size", "2 in PVC Sch 40")
    for fitting in ("gate_valve", "gate_valve", "tee_branch", "tee_branch"):
        page.select_option("#pipe-fittings", fitting)
    page.get_by_role("button", name="Remove one tee branch").click()
    pipe = {
        "flow": "10 m3/h",
        "length": "200 m",
        "size": "2 in PVC Sch 40",
        "fittings": ["2 x gate valve", "tee_branch"],
    }
    for _ in range(2):
        headline(page).to_have_text(
            f"Head loss = {weisbach.pipe_head_loss(**pipe).head_loss_m:.4g} m"
        )
        page.reload()
    rows = {
        row[0]: row[1] for row in csv.reader(downloaded(page, "Download CSV").decode().splitlines())
    }
    assert float(rows["Blasius"]) == pytest.approx(
        weisbach.pipe_head_loss(**pipe, method="blasius_1913").head_loss_m
    )


def test_one_choice_of_units_holds_on_every_tab_and_changes_no_answer(visit):
    page = visit("/?tab=block")
    headline(page).to_have_text("Inlet pressure = 10.95 m")
    page.select_option("#units", "us")
    for _ in range(2):
        headline(page).to_have_text("Inlet pressure = 15.55 psi")
        expect(page.locator(".facts").first).to_contain_text("3840 over")
        assert b"Pressure (psi)" in downloaded(page, "Download SVG")
        page.reload()
    for tab in ("Pipe", "Pipeline", "Lateral"):
        page.get_by_role("link", name=tab, exact=True).click()
        headline(page).to_contain_text(re.compile(" (ft|gph)$"))
        assert not re.search(
            r"\d (m|mm|kPa|L/h|m³/h)\b", " ".join(page.locator(".facts").all_inner_texts())
        )
        assert {each.input_value() for each in page.locator("select.unit").all()} <= {
            "ft",
            "in",
            "psi",
            "gpm",
            "gph",
            "°F",
            "ft/s",
        }
    page.select_option("#units", "metric")
    expect(page.locator("#lateral-diameter")).to_have_value("13.6")


LINE = {
    "diameter": "13.6 mm",
    "material": "lldpe",
    "spacing": "0.5 m",
    "emitter_count": 160,
    "inlet_head": "12 m",
}
DRIPPER = {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}


@pytest.mark.parametrize(
    ("link", "changes", "unit", "size"),
    [
        ("lateral.slope=-0%2C02", {"slope": -0.02}, "L/h", 1),
        ("lateral.display=us", {}, "gph", 3.785411784),
        (
            "lateral.display=us&lateral.inlet_head=20&lateral.spacing.unit=ft",
            {"inlet_head": "20 m", "spacing": "0.5 ft"},
            "gph",
            3.785411784,
        ),
        (
            "lateral.emitter.min_head=10&lateral.inlet_head=6&pipe.display=us",
            {"inlet_head": "6 m", "emitter": DRIPPER | {"min_head": "10 m"}},
            "L/h",
            1,
        ),
    ],
)
def test_a_link_made_by_the_release_opens_the_same_calculation(visit, link, changes, unit, size):
    page = visit(f"/?tab=lateral&{link}")
    flow = weisbach.lateral(**LINE | {"emitter": DRIPPER} | changes).inlet_flow_m3_s * 3.6e6
    for _ in range(2):
        headline(page).to_have_text(f"Inlet flow = {flow / size:.4g} {unit}")
        page.reload()


def test_a_compensating_emitter_asks_for_its_minimum_pressure_at_once(visit):
    page = visit("/?tab=lateral")
    chart(page)
    expect(page.locator("#lateral-emitter-min_head")).to_be_hidden()
    page.fill("#lateral-emitter-exponent", "0")
    expect(page.locator("#lateral-emitter-min_head")).to_be_visible()


def test_on_a_phone_fields_take_numbers_and_an_error_comes_into_view(visit):
    page = visit("/?tab=block", viewport={"width": 360, "height": 640})
    expect(page.locator("#block-manifold-spacing")).to_have_attribute("inputmode", "decimal")
    page.get_by_role("button", name="Slope, %: change the sign").first.click()
    expect(page.locator("#block-manifold-slope")).to_have_value("1")
    page.fill("#block-mean_flow", "x")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#block-mean_flow-error")).to_be_in_viewport()


def test_a_call_can_be_copied_and_the_explorer_links_back(visit):
    page = visit("/docs", permissions=["clipboard-read", "clipboard-write"])
    page.get_by_role("link", name="Weisbach workbench").click()
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").startswith("curl 'http")


def test_a_lateral_against_the_usual_limits(visit):
    page = visit("/?tab=lateral")
    expect(page.locator(".output")).to_contain_text("within 10 %")
    chart(page)
    enter(page, **{"lateral-emitter_count": "300"})
    expect(page.locator(".output")).to_contain_text("over 10 %")
    for goal, says in (("longest", "Longest line = "), ("head", "Inlet pressure = ")):
        page.select_option("#lateral-goal", goal)
        headline(page).to_contain_text(says)
        chart(page)


def test_the_catalogue_shows_plugins_and_their_text_stays_text(visit, tmp_path):
    markup = "<img src=x onerror=alert(1)>"
    write_plugin(tmp_path, "marked_up", facts=f"name={markup!r}, equation={markup!r}")
    write_plugin(tmp_path, "broken", before=f"raise ValueError({markup!r})")
    with running(plugin_dir=tmp_path) as server:
        page = visit("/?tab=catalogue", at=server)
        expect(page.locator(".warning")).to_contain_text(f"ValueError: {markup}")
        page.fill("#catalogue-filter", "marked_up")
        page.locator("details.entry:visible summary").click()
        expect(page.locator(".equation:visible")).to_have_text(markup)
        expect(page.locator("details[open]")).to_contain_text("Re 4000 to 1e8")
        expect(page.locator("img")).to_have_count(0)


@pytest.mark.slow
def test_the_workbench_and_the_explorer_take_a_key(visit):
    with running(api_keys="the-key") as server:
        page = visit(at=server, expected_status=401)
        enter(page, key="wrong")
        expect(page.locator("#key-error")).to_contain_text("did not accept")
        enter(page, key="the-key")
        chart(page)
        assert "the-key" not in page.url + page.locator("main").inner_text()

        page = visit("/docs", at=server)
        page.locator("button.authorize").click()
        page.locator(".modal-ux input").fill("the-key")
        page.locator(".modal-ux button.authorize").click()
        page.locator(".modal-ux button.btn-done").click()
        page.locator("#operations-friction-friction_factor .opblock-summary-control").click()
        page.get_by_role("button", name="Execute").click()
        expect(page.locator(".live-responses-table")).to_contain_text("0.01918")


def test_pages_come_under_a_content_security_policy(client):
    for path in ("/", "/docs"):
        policy = client.get(path).headers["Content-Security-Policy"]
        assert "script-src 'self';" in policy
        assert "unsafe" not in policy


@pytest.mark.slow
def test_the_explorer_works_under_a_path_prefix(visit, server):
    page, asked = visit("/docs"), []

    def proxy(route):
        asked.append(route.request.url.removeprefix(server.url))
        route.fulfill(response=route.fetch(url=route.request.url.replace("/pipes/", "/", 1)))

    page.route("**/*", proxy)
    page.goto(f"{server.url}/pipes/docs")
    page.locator("#operations-friction-friction_factor .opblock-summary-control").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("0.01918")
    assert "/pipes/v1/friction-factor" in asked
