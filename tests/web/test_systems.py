"""Pipes, pipelines, laterals and blocks in the workbench."""

import json
import re
from importlib.resources import files

import pytest
from playwright.sync_api import expect

import weisbach
from tests.support import epanet
from tests.support.browser import chart, downloaded, enter, headline


def test_a_pipeline_s_pump_and_grade_line(visit):
    page = visit("/?tab=pipeline&pipeline.count=3")
    enter(page, **{"pipeline-segments-2-rise": "-3", "pipeline-segments-0-draw_off": "5"})
    segments = [
        {"size": "PVC-U 90 mm PN 6", "length": "260 m", "rise": "4 m", "draw_off": "5 m3/h"},
        *(
            {"size": "PVC-U 75 mm PN 6", "length": "220 m", "rise": rise}
            for rise in ("5 m", "-3 m")
        ),
    ]
    head = weisbach.pipeline(
        segments=segments, flow="15 m3/h", inlet_head="-2 m", outlet_head="12 m"
    ).pump_head_m
    headline(page).to_have_text(f"Pump head = {head:.4g} m")
    chart(page)
    assert downloaded(page, "Download PNG").startswith(b"\x89PNG")


def test_a_block_s_map_and_files(visit):
    page = visit("/?tab=block&block.goal=flows&block.sides=one&block.method=epanet")
    chart(page)
    request = json.loads(downloaded(page, "Download the request"))
    assert "opposite_lateral" not in request
    inflow = epanet.solve_file(downloaded(page, "Download for EPANET")).flows["PM0"]
    shown = float(page.locator(".headline").inner_text().split()[-2])
    assert shown == pytest.approx(3600 * inflow, rel=1e-3)


def example(name):
    return json.loads(files("weisbach").joinpath(f"examples/{name}").read_text())


def test_a_pipeline_from_a_well(visit):
    page = visit("/?tab=pipeline&pipeline.count=1&pipeline.water=well", expected_status=422)
    result = weisbach.pipeline(
        segments=[{"size": "PVC-U 90 mm PN 6", "length": "260 m", "rise": "4 m"}],
        flow="15 m3/h",
        outlet_head="12 m",
        inlet_head="-35 m",
        drawdown=[{"flow": "25 m3/h", "head": "6 m"}],
        pump_depth="48 m",
        rising_main={"size": "PE100 75 mm PN 16"},
    )
    headline(page).to_have_text(f"Pump head = {result.pump_head_m:.4g} m")
    expect(page.locator(".output")).to_contain_text(
        "Submergence of the pump9.4 m"
    )  # 48 - 35 - 6 * 15/25
    enter(page, **{"pipeline-pump_depth": "37"})
    expect(page.locator(".verdict")).to_contain_text("Fails")
    enter(page, **{"pipeline-depth": "-35"})
    expect(page.locator("#pipeline-depth-error")).to_contain_text("leave out the minus sign")
    enter(page, **{"pipeline-depth": "35", "pipeline-drawdown-0-flow": "0"})
    expect(page.locator("#pipeline-drawdown-0-head-error")).to_contain_text("at no flow")


def test_the_tutorial_s_lateral_and_block_give_the_command_s_figures(visit):
    page = visit("/?tab=lateral&lateral.inlet_head=30")
    page.get_by_role("button", name="Use the tutorial's lateral").click()
    line = weisbach.lateral(**example("lateral.json"), uncertainty=True)
    headline(page).to_have_text(f"Inlet flow = {3.6e6 * line.inlet_flow_m3_s:.4g} L/h")
    low, high = line.uncertainty.intervals["head_loss_m"]
    expect(page.locator(".interval")).to_contain_text(f"Head loss{low:.4g} to {high:.4g} m")
    expect(page.locator(".causes li")).to_have_count(5)
    page.get_by_role("link", name="Block", exact=True).click()
    page.get_by_role("button", name="Use the tutorial's block").click()
    head = weisbach.block(**example("block.json")).inlet_head_m
    headline(page).to_have_text(f"Inlet pressure = {head:.4g} m")


def test_a_pipe_shows_its_interval_in_the_page_s_units(visit):
    page = visit("/?tab=pipe&units=us")
    pipe = {"flow": "10 m3/h", "diameter": "47.56 mm", "length": "200 m", "material": "pvc"}
    low, high = weisbach.pipe_head_loss(**pipe, uncertainty=True).uncertainty.intervals[
        "head_loss_m"
    ]
    expect(page.locator(".interval")).to_contain_text(
        f"{low / 0.3048:.4g} to {high / 0.3048:.4g} ft"
    )
    expect(page.locator(".causes")).to_contain_text("assumed 50 to 86 °F")


def test_a_lateral_takes_a_length_and_picks_a_bore(visit):
    page = visit("/?tab=lateral&lateral.goal=bore&lateral.extent=length&lateral.length=150")
    drip = {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}
    line = {"length": "150 m", "spacing": "0.5 m", "material": "lldpe", "inlet_head": "12 m"}
    variations = [
        weisbach.lateral(**line, emitter=drip, diameter=bore).uniformity.flow_variation_percent
        for bore in ("13.6 mm", "17.6 mm")
    ]
    assert variations[0] > 10 > variations[1]
    headline(page).to_have_text("Bore = 17.6 mm")
    chart(page)


@pytest.mark.parametrize(
    ("tab", "field"), [("lateral", "emitter-exponent"), ("block", "lateral-emitter-exponent")]
)
def test_compensating_drippers_have_an_answer_to_every_question(visit, tab, field):
    page = visit(f"/?tab={tab}&{tab}.goal={'head' if tab == 'lateral' else 'mean'}")
    headline(page).to_contain_text("Inlet pressure")
    enter(page, **{f"{tab}-{field}": "0"})
    goals = [each.get_attribute("value") for each in page.locator(f"#{tab}-goal option").all()]
    assert len(goals) >= 3
    for goal in goals:
        page.select_option(f"#{tab}-goal", goal)
        if goal == "taper":
            page.get_by_role("button", name="Use the example price list").click()
            expect(page.locator(".output")).not_to_contain_text("It needs a price list")
            page.get_by_role("button", name="Find the taper").click()
        headline(page).to_contain_text(" = ")


def test_a_block_s_manifold_is_tapered_when_that_is_asked(visit):
    page = visit("/?tab=block&block.goal=taper&block.lateral.emitter.loss_coefficient=0.2")
    page.get_by_role("button", name="Use the example price list").click()
    expect(page.locator(".output")).not_to_contain_text("It needs a price list")
    expect(page.locator(".output")).to_contain_text("Ready to search")
    page.get_by_role("button", name="Find the taper").click()
    prices = files("weisbach").joinpath("examples/prices.csv").read_bytes()
    design = weisbach.block_design(block=example("block.json"), prices=prices, practice={})
    headline(page).to_have_text(f"Cost = {design.cost:.2f}")
    sections = page.get_by_role("region", name="Sections").locator("tbody tr")
    expect(sections).to_have_count(len(design.solution.manifold))
    chart(page)


def test_warnings_follow_the_browser_s_language_and_the_units(visit):
    page = visit("/?tab=pipe&units=us&pipe.flow=200&pipe.flow.unit=gpm", locale="pt-BR")
    warning = page.locator(".warning.failure, .warning.caution").first
    expect(warning).to_contain_text(re.compile(r"velocidade.*\d,\d+ ft/s"))
