"""The network tab: its tables, its map and its designs."""

import json
import re

import pytest
from playwright.sync_api import expect

import weisbach
from tests.support import epanet
from tests.support.browser import downloaded, drop, enter, headline
from tests.support.designs import CHOICES, cheapest_by_epanet, small_network
from tests.support.searches import ENDLESS
from tests.support.server import ROOT
from tests.support.systems import link
from tests.support.tables import opened

# An L of two pipes. The second is too narrow, so it runs too fast.
CORNER = {
    "sources": [{"id": "dam", "elevation": "60 m", "x": 0, "y": 0}],
    "nodes": [
        {"id": "a", "elevation": "5 m", "x": 400, "y": 0},
        {"id": "b", "elevation": "9 m", "x": 400, "y": 200, "demand": "6 L/s"},
    ],
    "pipes": [
        link("wide", "dam", "a", length="400 m", size="PVC-U 110 mm PN 10"),
        link("narrow", "b", "a", length="200 m", size="PVC-U 50 mm PN 10"),
    ],
}


def with_network(visit, network, query="", **options):
    page = visit(f"/?tab=network{query}", **options)
    drop(page, "network-file", "farm.json", json.dumps(network))
    return page


def cell(page, name):
    return page.get_by_label(name, exact=True)


def type_in(page, name, text):
    cell(page, name).fill(text)
    page.keyboard.press("Enter")


def sheet(page, title):
    page.locator(".sheet-tabs").get_by_role("button", name=title).click()


def paste(page, name, text):
    cell(page, name).evaluate(
        """(input, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
        }""",
        text,
    )


def saved_as(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return download.value.path().read_bytes()


def pressure_at(page, node):
    row = page.locator(".output:not(.stale)").get_by_role("region", name="Nodes").get_by_role("row")
    return row.filter(has=page.get_by_role("button", name=node, exact=True)).locator("td").nth(1)


def as_shown(result, node):
    head = next(each.pressure_head_m for each in result.shifts[0].nodes if each.id == node)
    return f"{head:.4g}"


def test_a_network_is_pasted_and_typed_and_solved_as_it_changes(visit):
    page = visit("/?tab=network", expected_status=422)
    rows = "From\tTo\tLength (ft)\tSize\ndam\ta\t1000\tPVC 110 PN 10\na\tb\t500\tPVC 75 PN 10\n"
    paste(page, "ID of new pipe", rows)
    page.get_by_role("button", name="Add them").click()
    page.get_by_role("button", name="Sources, dam: Water level: This is missing.").click()
    expect(cell(page, "Water level of source dam")).to_be_focused()
    type_in(page, "Water level of source dam", "60")
    sheet(page, "Nodes")
    paste(page, "Elevation of node a", "5\n9,5\t4 L/s\n")
    built = {
        "sources": [{"id": "dam", "elevation": "60 m"}],
        "nodes": [
            {"id": "a", "elevation": "5 m"},
            {"id": "b", "elevation": "9.5 m", "demand": "4 L/s"},
        ],
        "pipes": [
            link("P1", "dam", "a", length="1000 ft", size="PVC 110 PN 10"),
            link("P2", "a", "b", length="500 ft", size="PVC 75 PN 10"),
        ],
    }
    expect(pressure_at(page, "b")).to_have_text(as_shown(weisbach.network(built), "b"))
    type_in(page, "Elevation of node b", "30 ft")
    type_in(page, "ID of node b", "hill")
    built["nodes"][1] |= {"id": "hill", "elevation": "30 ft"}
    built["pipes"][1]["to"] = "hill"
    expected = as_shown(weisbach.network(built), "hill")
    for _ in range(2):
        expect(pressure_at(page, "hill")).to_have_text(expected)
        page.reload()
    for button in ("Save as JSON", "Save as a workbook", "Save as .inp"):
        data = saved_as(page, button)
        assert as_shown(weisbach.network(data, method="continuous"), "hill") == expected


def test_the_limits_in_the_form_are_the_ones_that_apply(visit):
    page = with_network(visit, CORNER | {"max_velocity": "0.1 m/s"}, "&network.max_velocity=9")
    expect(page.locator("#network-max_velocity")).to_have_value("0.1")
    headline(page).to_have_text("It fails at 3 places")
    enter(page, **{"network-max_velocity": ""})
    headline(page).to_have_text("It fails at 2 places")
    drop(page, "network-file", "a.json", json.dumps(CORNER | {"min_head": "9 kgf/cm2"}))
    headline(page).to_have_text("It fails at 3 places")
    assert json.loads(saved_as(page, "Save as JSON"))["min_head"] == "9 kgf/cm2"
    drop(page, "network-file", "b.json", json.dumps(CORNER))
    headline(page).to_have_text("It fails at 2 places")


def test_changes_can_be_undone_and_are_not_replaced_without_asking(visit):
    page, questions = with_network(visit, CORNER, expected_status=422), []
    page.on("dialog", lambda dialog: (questions.append(dialog.message), dialog.dismiss()))
    type_in(page, "Length of pipe narrow", "77")
    page.get_by_role("button", name="Remove pipe narrow").click()
    page.get_by_role("button", name="Undo").click()
    page.get_by_role("button", name="New", exact=True).click()
    assert len(questions) == 1
    expect(cell(page, "Length of pipe narrow")).to_have_value("77")
    saved_as(page, "Save as JSON")
    page.get_by_role("button", name="Open the example").click()
    expect(cell(page, "Length of pipe main")).to_have_value("260")
    assert len(questions) == 1


def test_a_click_that_ends_the_typing_is_not_lost(visit):
    page = with_network(visit, CORNER)
    cell(page, "Length of pipe narrow").fill("77")
    page.locator(".sheet-tabs").get_by_role("button", name="Nodes").click(delay=150)
    expect(page.get_by_role("table", name="Nodes, to edit")).to_be_visible()


def test_numbers_that_could_be_misread_are_not_taken(visit):
    page = with_network(visit, CORNER, expected_status=422, locale="pt-BR")
    before = cell(page, "Length of pipe narrow").input_value()
    type_in(page, "Length of pipe narrow", "1.200")
    expect(page.locator(".editor")).to_contain_text("may mark thousands")
    expect(cell(page, "Length of pipe narrow")).to_have_value(before)
    sheet(page, "Nodes")
    for titles in ("Nó\tCota (ft)\n", "Node\tElevation\n\tft\n"):
        paste(page, "ID of new node", titles + "c\t100\n")
        expect(page.locator(".editor")).to_contain_text("is not a number")
    paste(page, "ID of new node", "Node\tElev ft\tFlow (gpm)\nc\t100\t50\n")
    expect(cell(page, "Elevation of node c")).to_have_value("100 ft")
    expect(cell(page, "Demand of node c")).to_have_value("50 gpm")


def test_a_blank_cell_in_a_pasted_column_keeps_its_row(visit):
    page = with_network(visit, CORNER, expected_status=422)
    sheet(page, "Nodes")
    paste(page, "Demand of node a", "\r\n7\r\n")
    paste(page, "Minimum pressure of node a", "5\r\n\r\n7\r\n")
    expect(cell(page, "Minimum pressure of node b")).to_have_value("")
    expect(cell(page, "Minimum pressure of node N3")).to_have_value("7")
    expect(cell(page, "Demand of node a")).to_have_value("")
    expect(cell(page, "Demand of node b")).to_have_value("7")
    sheet(page, "Valves")
    paste(page, "ID of new valve", "ID\tSetting (bar)\nv\t2\n")
    expect(page.locator(".editor")).to_contain_text("cannot be applied to that column")


def test_a_file_s_settings_stay_in_sight_and_outlast_going_back(visit):
    page = visit("/?tab=friction")
    page.get_by_role("link", name="Network", exact=True).click()
    limits = {"max_velocity": "0.1 m/s", "max_head": "90 m"}
    drop(page, "network-file", "farm.json", json.dumps(CORNER | limits))
    headline(page).to_have_text("It fails at 3 places")
    expect(page.locator(".editor")).to_contain_text("max head 90 m")
    page.go_back()
    page.get_by_role("link", name="Network", exact=True).click()
    headline(page).to_have_text("It fails at 3 places")


def test_an_error_stands_in_its_row(visit):
    page = with_network(visit, CORNER, expected_status=422)
    type_in(page, "Size of pipe narrow", "PVC 51 mm PN 10")
    expect(cell(page, "Size of pipe narrow")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".row-errors:visible")).to_contain_text("is no standard size")
    expect(page.locator(".verdict")).to_have_count(0)
    type_in(page, "Size of pipe narrow", "PVC 90 mm PN 10")
    headline(page).to_have_text("Every check passes")
    expect(page.locator(".row-errors:visible")).to_have_count(0)
    paste(page, "ID of new pipe", "From\tTo\tParallel pipes\na\tb\t2\n")
    expect(page.locator(".editor")).to_contain_text("Nothing was pasted")


def test_a_table_of_reaches_asks_for_its_source_s_level(visit):
    page = visit("/?tab=network", expected_status=422)
    table = "From,To,Length (m),Size,Demand (L/s),Elevation (m)\nT,A,400,PE100 90 PN 10,3,12\n"
    drop(page, "network-file", "reaches.csv", table)
    expect(page.locator("#network-source_level")).to_be_focused()
    enter(page, **{"network-source_level": "50 m"})
    result = weisbach.network(table, source_level="50 m")
    expect(pressure_at(page, "A")).to_have_text(as_shown(result, "A"))


def test_the_block_tab_s_block_is_put_on_a_node(visit):
    page = with_network(visit, CORNER, "&block.manifold.lateral_count=7")
    sheet(page, "Nodes")
    page.get_by_role("button", name="Put block at node a").click()
    expect(page.get_by_role("region", name="Blocks and laterals")).to_contain_text("a")
    block = json.loads(saved_as(page, "Save as JSON"))["nodes"][0]["block"]
    assert (block["manifold"]["lateral_count"], block["lateral"]["length"]) == (7, "80 m")


def colour_at(page, x, y):
    return page.locator(".map canvas").evaluate(
        "(canvas, [x, y]) => [...canvas.getContext('2d').getImageData(x, y, 1, 1).data]", [x, y]
    )


def test_the_map_marks_what_fails_and_tells_of_what_is_under_the_pointer(visit):
    page = with_network(visit, CORNER)
    headline(page).to_have_text("It fails at 2 places")
    canvas, tip = page.locator(".map canvas"), page.locator(".tip")
    box = canvas.bounding_box()
    scale = min((box["width"] - 88) / 400, (box["height"] - 88) / 200)

    def at(x, y, zoom=1, moved=0):
        across = box["width"] / 2 + (x - 200) * scale * zoom + moved
        return {"x": across, "y": box["height"] / 2 - (y - 100) * scale * zoom}

    canvas.hover(position=at(400, 150))
    expect(tip).to_contain_text(re.compile("Pipe narrow.*high velocity.*a to b.*3.739 m/s"))
    red, green, *_ = colour_at(page, at(400, 150)["x"] + 4, at(400, 150)["y"])
    assert red > 3 * green
    canvas.hover(position=at(100, 0))
    expect(tip).to_contain_text("Pipe wide")
    page.get_by_role("button", name="Zoom out").click()
    canvas.hover(position=at(400, 0, 1 / 1.5))
    expect(tip).to_contain_text("Node a")
    page.mouse.down()
    page.mouse.move(
        canvas.bounding_box()["x"] + at(400, 0, 1 / 1.5, -90)["x"],
        canvas.bounding_box()["y"] + at(400, 0, 1 / 1.5)["y"],
    )
    page.mouse.up()
    canvas.hover(position=at(400, 200, 1 / 1.5, -90))
    expect(tip).to_contain_text("Node b")


def test_a_tap_gives_a_part_s_figures(visit):
    page = with_network(visit, CORNER, has_touch=True, viewport={"width": 360, "height": 740})
    headline(page).to_contain_text("It fails")
    box = page.locator(".map canvas").bounding_box()
    page.locator(".map canvas").tap(position={"x": box["width"] - 50, "y": box["height"] / 2})
    expect(page.locator(".tip")).to_contain_text("Pipe narrow")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_warning_and_a_row_lead_to_their_places(visit):
    page = visit("/?tab=network")
    page.get_by_role("button", name="Open the example").click()
    expect(page.locator(".output > .card").first.locator("> :first-child")).to_contain_text("Fails")
    page.select_option("#network-shift", "morning")
    page.locator(".warning.failure").click(position={"x": 20, "y": 10})
    expect(page.locator("#network-shift")).to_have_value("evening")
    expect(page.locator(".tip")).to_contain_text("Node lower")
    page.get_by_role("region", name="Links").get_by_role("button", name="filter").click()
    expect(page.locator(".tip")).to_contain_text("Valve filter")
    expect(page.locator(".map")).to_be_in_viewport()
    shifts = page.get_by_role("region", name="All shifts").locator("tbody tr")
    expect(shifts).to_have_text([re.compile("morningnone16.38"), re.compile("evening117.93")])
    duties = "16.38 m³/h at 29.82 m in shift morning; 17.93 m³/h at 28.37 m in shift evening"
    expect(page.locator(".pump-chart svg")).to_have_attribute(
        "aria-label", re.compile(re.escape(duties))
    )
    page.select_option("#network-by", "velocity")
    assert b"Velocity (m/s)" in downloaded(page, "Download SVG")


def test_a_report_has_every_shift_and_the_inputs_but_no_controls(visit):
    page = visit("/?tab=network")
    page.get_by_role("button", name="The same, from a well").click()
    headline(page).to_have_text("Every check that could be made passes")
    expect(page.locator(".card:has(.verdict)")).to_contain_text("not checked for upper, lower")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    printed = page.locator("main").inner_text()
    for words in ("Wells in shift morning", "Nodes in shift evening", "Pumps, as given", "11.5 m"):
        assert words in printed
    expect(
        page.locator("input:visible, select:visible, pre:visible, .quiet:visible")
    ).to_have_count(0)


def test_an_epanet_file_without_bores_is_sized_to_a_bill_when_that_is_asked(visit):
    page, twin, searches = visit("/?tab=network", expected_status=422), small_network(3), []
    page.on("request", lambda each: searches.extend([each] * ("/design" in each.url)))
    drop(page, "network-file", "farm.inp", twin.inp.replace(" 200 ", " 0.0001 "))
    expect(page.locator(".faults")).to_contain_text("have the cheapest sizes found")
    page.select_option("#network-goal", "size")
    prices = "".join(f"{each['diameter']},{each['price_per_m']}\n" for each in CHOICES)
    drop(page, "network-prices", "prices.csv", "Bore,Price per m\n" + prices)
    expect(page.locator(".output:not(.stale)")).to_contain_text("have no minimum pressure")
    page.fill("#network-min_head", "20")
    assert searches == []
    page.get_by_role("button", name="Find the sizes").click()
    best = cheapest_by_epanet(twin, 20)
    headline(page).to_have_text(f"Cost = {best:.2f}")
    assert len(searches) == 1
    bill = opened(downloaded(page, "bill as xlsx")).active
    assert list(bill.values)[-1][-1] == pytest.approx(best)
    pressures = epanet.solve_file(downloaded(page, "this shift for EPANET")).pressures
    assert min(head for id, head in pressures.items() if id != "dam") >= 20
    page.get_by_role("button", name="Put these sizes in the tables").click()
    headline(page).to_have_text("Every check that could be made passes")


def test_the_tutorial_s_steps_give_the_command_s_design(visit):
    page = visit("/?tab=network")
    page.get_by_role("button", name="The same, from a well").click()
    page.select_option("#network-goal", label="Cheapest pipe sizes")
    page.select_option("#network-scope", label="All of them")
    page.locator("form:visible").get_by_text("More options").click()
    page.fill("#network-keep", "riser")
    page.get_by_role("button", name="Find the sizes").click()
    cost = 260 * 4.20 + (220 + 320) * 2.90
    assert f"Cost           {cost:,.2f}" in (ROOT / "docs/tutorial.md").read_text("utf-8")
    expect(page.locator(".headline")).to_have_text(f"Cost = {cost:.2f}", timeout=60_000)


def test_a_pump_s_head_is_chosen_with_the_sizes(visit):
    page = visit("/?tab=network&network.goal=size&network.pump=choose")
    page.get_by_role("button", name="Open the example").click()
    expect(page.locator(".map")).to_be_visible()
    page.get_by_role("button", name="Find the sizes").click()
    expect(page.locator(".output")).to_contain_text("Head of pump")
    assert "energy=" in page.locator("pre.curl").inner_text()


@pytest.mark.parametrize("how", ["cancelled", "superseded"])
def test_a_search_shows_its_progress_and_is_aborted(visit, how):
    body = ENDLESS
    page = with_network(
        visit, body["network"], "&network.goal=size&network.min_head=5&network.scope=all"
    )
    prices = "".join(f"{each['diameter']},{each['price_per_m']}\n" for each in body["choices"])
    drop(page, "network-prices", "prices.csv", "Bore,Price per m\n" + prices)
    expect(page.locator(".map")).to_be_visible()
    page.get_by_role("button", name="Find the sizes").click()
    expect(page.locator(".output")).to_contain_text(re.compile(r"\d s\. "))
    with page.expect_event("requestfailed", lambda each: "/design" in each.url):
        if how == "cancelled":
            page.get_by_role("button", name="Cancel").click()
        else:
            page.select_option("#network-split", "true")
    expect(page.locator(".output")).to_contain_text("cancelled" if how == "cancelled" else "Ready")
