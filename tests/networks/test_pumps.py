"""Wells, suction lines, odd duties, and the head or the speed that a pump needs."""

import json
import math

import numpy as np
import pytest

import weisbach
from tests.support.checks import codes, refused
from tests.support.layouts import (
    AIR_LESS_VAPOUR_M,
    WATER_WEIGHT,
    curve,
    flows,
    loss,
    node,
    nozzle,
    pipe,
    pressures,
    pump,
    valve,
)
from tests.support.systems import link


def well(drawdown, demand=12, **own):
    return weisbach.network(
        sources=[node("well", -35, drawdown=drawdown)],
        nodes=[node("top", demand=f"{demand} L/s")],
        pumps=[link("pump", "well", "top", head="70 m", **own)],
    )


def test_kruseman_and_de_ridder_s_well():
    """Jacob's s = B Q + C Q², with the B and C of their table 14.2, quoted second-hand."""
    daily = np.linspace(100, 4000, 40)
    drawdown = [{"flow": f"{q} m3/d", "head": f"{3.26e-3 * q + 1.45e-7 * q * q} m"} for q in daily]
    head = [{"flow": f"{q} m3/d", "head": f"{80 - 5e-6 * q * q} m"} for q in (0, 2000, 3500)]
    [shift] = weisbach.network(
        sources=[node("well", -30, drawdown=drawdown), node("canal")],
        nodes=[],
        pumps=[link("pump", "well", "canal", curve=head)],
    ).shifts
    [found] = shift.wells
    assert (round(86400 * found.flow_m3_s), round(found.drawdown_m, 2)) == (2817, 10.33)
    assert found.water_level_m == pytest.approx(-30 - found.drawdown_m)


@pytest.mark.parametrize(
    ("points", "fallen", "warned"),
    [
        ([(5, 2)], 4.8, []),
        ([(20, 9), (30, 20)], 5.4, []),
        ([(0, 0), (10, 3), (15, 8)], 5, []),
        ([(4, 1), (10, 4)], 5, ["beyond_drawdown_curve"]),
    ],
)
def test_a_well_falls_along_its_curve(points, fallen, warned):
    result = well(curve(*points))
    assert (pressures(result)["top"], codes(result)) == (pytest.approx(35 - fallen), warned)
    assert result.checks.suction.value == pytest.approx(AIR_LESS_VAPOUR_M, abs=0.01)
    assert [(each.check, each.ids) for each in result.checks_not_made] == [
        ("submergence", ["pump"])
    ]


@pytest.mark.parametrize(("elevation", "under"), [(-48, 8.2), (-38, -1.8)])
def test_a_pump_in_a_well_must_stay_under_the_water(elevation, under):
    result = well(curve((5, 2)), elevation=f"{elevation} m")
    assert (result.checks.submergence.value, result.checks_not_made) == (pytest.approx(under), [])
    assert result.checks.suction.value == pytest.approx(AIR_LESS_VAPOUR_M + under, abs=0.01)
    assert codes(result) == ([] if under > 0 else ["pump_not_submerged"])


def test_submersible_says_outright_whether_a_pump_must_be_under_water():
    assert well(curve((5, 2)), elevation="-38 m", submersible=False).checks.submergence is None
    assert well(curve((5, 2)), elevation="-34 m").checks.submergence is None
    assert well(
        None, elevation="-34 m", submersible=True
    ).checks.submergence.value == pytest.approx(-1)


@pytest.mark.parametrize(
    ("points", "field"),
    [([(0, 35), (5, 37)], "0.head"), ([(0, 0)], "0.flow"), ([(5, 3), (9, 2)], "1.head")],
)
def test_a_drawdown_that_makes_no_sense_is_refused(points, field):
    with refused(f"sources.0.drawdown.{field}", "must"):
        well(curve(*points))


def suction_line(crest=0, inlet=None, **more):
    return weisbach.network(
        sources=[node("sump", -2)],
        nodes=[
            node("top", crest),
            node("inlet", **(inlet or {})),
            node("field", 5, demand="5 L/s"),
        ],
        pipes=[pipe("riser", "sump", "top", 13, 80), pipe("run", "top", "inlet", 4, 80)],
        pumps=[link("pump", "inlet", "field", head="40 m")],
        **more,
    )


def test_a_suction_line_of_two_pipes_passes_as_a_pipeline_does():
    result = suction_line(min_head="20 m")
    assert (codes(result), result.checks.min_head.id) == ([], "field")
    assert result.checks.suction.value == pytest.approx(
        AIR_LESS_VAPOUR_M - 2 - loss(5, 17, 80), abs=0.01
    )


def test_a_crest_in_a_suction_line_must_not_boil():
    assert codes(suction_line(crest=7.5)) == []
    result = suction_line(crest=8.5)
    assert (codes(result), result.checks.min_head.id) == (["below_vapour_pressure"], "top")


@pytest.mark.parametrize(
    ("inlet", "code"),
    [({"demand": "2 L/s"}, "negative_pressure"), ({"min_head": "-1 m"}, "below_min_head")],
)
def test_an_outlet_or_a_limit_of_its_own_on_a_suction_line_counts(inlet, code):
    result = suction_line(inlet=inlet)
    assert (codes(result), result.checks.min_head.id) == ([code], "inlet")


def test_a_suction_line_may_branch_off_a_gravity_main_but_a_delivery_main_is_none():
    result = weisbach.network(
        sources=[node("dam", 10)],
        nodes=[
            *(node("tee"), node("tap", demand="1 L/s"), node("knee", 12), node("inlet", 12)),
            *(node("out", 12), node("crest", 36), node("foot"), node("field", demand="4 L/s")),
        ],
        pipes=[
            pipe(f"{start}-{end}", start, end, 20)
            for start, end in (
                *(("dam", "tee"), ("tee", "tap"), ("knee", "tee"), ("knee", "inlet")),
                *(("out", "crest"), ("crest", "foot")),
            )
        ],
        pumps=[
            link("first", "inlet", "out", head="24 m"),
            link("next", "foot", "field", head="9 m"),
        ],
    )
    [warning] = result.warnings
    assert (warning.code, warning.places[0].id) == ("negative_pressure", "crest")


def between_tanks(level, **own):
    return weisbach.network(
        sources=[node("sump"), node("tank", level)],
        nodes=[node("a", -60)],
        pumps=[link("pump", "sump", "a", efficiency=0.7, **own)],
        pipes=[pipe("main", "a", "tank", 500)],
    )


def test_a_pump_that_the_water_drives_has_no_shaft_power():
    result = between_tanks(-40, curve=curve((8, 20)))
    assert result.shifts[0].pumps[0].shaft_power_w is None
    assert codes(result) == ["implausible_pump_duty", "beyond_pump_curve"]


def test_a_constant_power_at_a_trickle_is_no_ordinary_duty():
    result = weisbach.network(
        sources=[node("sump")],
        nodes=[node("tap", demand="0.2 L/s")],
        pumps=[link("pump", "sump", "tap", power="7 kW")],
    )
    assert pressures(result)["tap"] == pytest.approx(7000 / WATER_WEIGHT / 2e-4, rel=1e-5)
    assert codes(result) == ["implausible_pump_duty"]


def test_a_pump_below_its_minimum_flow_warns():
    request = {"curve": curve((8, 20)), "speed": 0.9}
    flow = flows(between_tanks(15, **request))["pump"] / 0.9
    assert codes(between_tanks(15, **request, min_flow=f"{0.99 * flow} L/s")) == []
    assert codes(between_tanks(15, **request, min_flow=f"{1.01 * flow} L/s")) == [
        "beyond_pump_curve"
    ]


def test_efficiency_falls_with_speed_only_when_asked():
    request = {"curve": curve((15, 50)), "speed": 0.6}
    assert between_tanks(12, **request).shifts[0].pumps[0].efficiency == 0.7
    [duty] = between_tanks(12, **request, efficiency_falls_with_speed=True).shifts[0].pumps
    assert duty.efficiency == pytest.approx(1 - 0.3 / 0.6**0.1)


def farm(pumps, low=None, high=None, **more):
    """From the header, one pipe to each of two fields, which a shift each waters."""
    return {
        "sources": [node("sump", -2)],
        "nodes": [
            node("header"),
            node("low", 3, **(low or {"demand": "10 L/s", "min_head": "20 m"})),
            node("high", 19, **(high or {"demand": "4 L/s", "min_head": "25 m"})),
        ],
        "pumps": pumps,
        "pipes": [pipe("a", "header", "low", 300), pipe("b", "header", "high", 500, 80)],
        "shifts": [
            {"id": "low", "open": ["low"]},
            {"id": "high", "open": ["high"]},
            {"id": "both", "open": ["low", "high"]},
        ],
    } | more


FOR_LOW, FOR_HIGH = 2 + 3 + 20 + loss(10, 300), 2 + 19 + 25 + loss(4, 500, 80)
NEEDED_HEAD = link("pump", "sump", "header", head="needed")


def duties(request, field="head_m", which=0):
    pumps = [each.pumps[which] for each in weisbach.network(**request).shifts]
    return [getattr(each, field) for each in pumps]


def test_the_head_that_each_shift_needs_and_the_outlet_that_governs():
    request = farm([NEEDED_HEAD])
    assert duties(request) == pytest.approx([FOR_LOW, FOR_HIGH, FOR_HIGH])
    assert duties(request, "governing_node") == ["low", "high", "high"]
    assert codes(weisbach.network(**request)) == []


def test_the_speed_follows_the_affinity_laws():
    """H = a ω² - b Q², with a = 104 m and b Q² = 26 m at 10 L/s."""
    request = {
        "sources": [node("sump")],
        "nodes": [
            node(id, demand="10 L/s", min_head=head)
            for id, head in (("a", "30 m"), ("b", "52.5 m"))
        ],
        "pumps": [pump("pump", "sump", "a", 10, 78, speed="needed")],
        "valves": [valve("v", "a", "b", "check")],
        "shifts": [{"id": id, "open": [id]} for id in "ab"],
    }
    assert duties(request, "speed") == pytest.approx([0.7338, 0.8688], abs=5e-5)


def test_pumps_side_by_side_share_a_speed_and_warn_above_the_full_one():
    request = farm([pump(id, "sump", "header", 7, 40, speed="needed") for id in ("one", "two")])
    speeds = [
        math.sqrt((3 * head / 40 + (flow / 2 / 7) ** 2) / 4)
        for head, flow in ((FOR_LOW, 10), (FOR_HIGH, 4), (FOR_HIGH, 14))
    ]
    assert duties(request, "speed") == duties(request, "speed", 1) == pytest.approx(speeds)
    [warning] = weisbach.network(**request).warnings
    assert (warning.code, "'both'" in warning.message) == ("above_full_speed", True)


def test_a_booster_answers_for_its_own_zone():
    request = farm([NEEDED_HEAD, link("booster", "header", "boosted", head="needed")])
    request["nodes"].append(node("boosted"))
    request["pipes"][1]["from"] = "boosted"
    request["nodes"][1] = node("low", 3, emitter=nozzle(10, 20))
    assert duties(request) == pytest.approx([FOR_LOW, 2, FOR_LOW])
    assert duties(request, which=1) == pytest.approx([0, FOR_HIGH - 2, FOR_HIGH - FOR_LOW])


def test_a_pump_that_feeds_only_boosters_keeps_their_inlets_at_atmospheric_pressure():
    boosters = [link(f"to {id}", "header", id, head="needed") for id in ("low", "high")]
    request = farm([NEEDED_HEAD, *boosters], pipes=[])
    pumps = weisbach.network(**request, shift="both").shifts[0].pumps
    assert [each.head_m for each in pumps] == pytest.approx([2, 23, 44])
    assert [each.governing_node for each in pumps] == ["header", "low", "high"]


@pytest.mark.parametrize(
    ("outlet", "limit", "need"),
    [
        ({"emitter": nozzle(10, 32)}, {}, 32),
        ({"emitter": nozzle(10, 32)}, {"min_head": "12 m"}, 32),
        ({"emitter": nozzle(10, 32)}, {"min_head": "36 m"}, 36),
        ({"emitter": nozzle(10, 32), "min_head": "28 m"}, {}, 28),
        ({"emitter": nozzle(10, 32, min_head="26 m"), "min_head": "12 m"}, {}, 26),
        ({"emitter": nozzle(10, 32, 0)}, {}, 5),
    ],
)
def test_an_emitter_s_need(outlet, limit, need):
    result = weisbach.network(**farm([NEEDED_HEAD], outlet, **limit), shift="low")
    assert pressures(result)["low"] == pytest.approx(need)


def test_a_block_needs_the_head_that_gives_its_nominal_flow():
    lateral = {"diameter": "13.6 mm", "material": "lldpe", "spacing": "1 m", "emitter_count": 50}
    lateral["emitter"] = {"flow": "4 L/h", "head": "10 m", "exponent": 0.5}
    manifold = {"diameter": "40 mm", "material": "pvc", "lateral_count": 12, "spacing": "3 m"}
    block = {"manifold": manifold, "lateral": lateral}
    result = weisbach.network(**farm([NEEDED_HEAD], {"block": block}), shift="low")
    assert flows(result)["a"] == pytest.approx(600 * 4 / 3600)


def test_a_demand_that_names_no_pressure_gets_none_and_a_warning():
    result = weisbach.network(**farm([NEEDED_HEAD], None, {"demand": "4 L/s"}), shift="high")
    assert (pressures(result)["high"], codes(result)) == (
        pytest.approx(0, abs=1e-6),
        ["min_head_assumed"],
    )


def test_a_valve_that_is_set_below_the_need_is_just_reached():
    request = farm(
        [NEEDED_HEAD | {"to": "out"}], valves=[valve("v", "out", "header", "PRV", "35 m")]
    )
    request["nodes"].append(node("out"))
    result = weisbach.network(**request, shift="both")
    assert result.shifts[0].pumps[0].head_m == pytest.approx(37, abs=0.002)
    assert {"need_not_met", "below_min_head"} <= set(codes(result))


@pytest.mark.parametrize("duty", [{"head": "needed"}, {"curve": curve((9, 30)), "speed": "needed"}])
def test_a_pump_that_is_not_needed_gives_nothing(duty):
    request = farm([link("pump", "sump", "header", **duty)])
    request["sources"].append(node("tank", 80))
    request["pipes"].append(pipe("fall", "tank", "header"))
    request["shifts"].append({"id": "none", "open": []})
    assert duties(request) == [0] * 4
    assert duties(request, "governing_node") == [None] * 4
    [warning] = weisbach.network(**request).warnings
    assert (warning.code, warning.place_count) == ("no_pump_needed", 3)


def test_a_shift_s_own_head_stands_and_counts_when_shut():
    request = farm([NEEDED_HEAD])
    request["shifts"][0]["heads"] = {"pump": "6.5 bar"}
    request["pipes"][0]["pressure_rating"] = "60 m"
    assert duties(request) == pytest.approx([6.5e5 / WATER_WEIGHT, FOR_HIGH, FOR_HIGH], rel=1e-5)
    shut = weisbach.network(**request).checks.pressure_rating_when_shut
    assert shut.value == pytest.approx(6.5e5 / WATER_WEIGHT - 2, rel=1e-5)


def test_one_shift_alone_is_solved_and_checked(client, cli, tmp_path):
    request = farm([NEEDED_HEAD | {"head": "35 m"}])
    for shift, hours in zip(request["shifts"], (3, 5.5, 0), strict=True):
        shift["hours"] = hours
    assert not weisbach.network(**request).checks.min_head.ok
    result = weisbach.network(**request, shift="low")
    assert ([(e.id, e.hours) for e in result.shifts], result.checks.min_head.ok) == (
        [("low", 3)],
        True,
    )
    for sent in (
        {"json": request | {"shift": "high"}},
        {"json": request, "query_string": {"shift": "high"}},
    ):
        assert [each["id"] for each in client.post("/v1/network", **sent).json["shifts"]] == [
            "high"
        ]
    (tmp_path / "farm.json").write_text(json.dumps(request))
    assert "FAILS" in cli("network", "farm.json", "--shift", "low").output
    assert "FAILS" not in cli("network", "farm.json", "--shift", "low", "--only").output


CURVED = pump("pump", "sump", "header", 9, 30)


@pytest.mark.parametrize(
    ("changes", "field", "fix"),
    [
        ({"pumps": [NEEDED_HEAD | {"speed": "needed"}]}, "pumps.0.speed", "only with a `curve`"),
        ({"pumps": [CURVED | {"head": "needed"}]}, "pumps.0.head", "not both"),
        ({"pumps": [NEEDED_HEAD | {"head": "neded"}]}, "pumps.0.head", '"needed"'),
        ({"pumps": [CURVED | {"speed": "0.9"}]}, "pumps.0.speed", "a number from 0 to 10"),
        (
            {"pumps": [NEEDED_HEAD, CURVED | {"id": "other", "speed": "needed"}]},
            "pumps.0.head",
            "same outlets",
        ),
        ({"shift": "noon"}, "shift", "none of 'low'"),
        ({"shifts": [{"id": "s", "open": [], "heads": {"a": "9 m"}}]}, "shifts.0.heads", "no pump"),
        (
            {"pumps": [CURVED], "shifts": [{"id": "s", "open": [], "heads": {"pump": "9 m"}}]},
            "shifts.0.heads",
            "`speeds`",
        ),
        (
            {"shifts": [{"id": "s", "open": []}, {"id": "t", "open": [], "hours": 2}]},
            "shifts.0.hours",
            "every",
        ),
        ({"shifts": [{"id": "s", "open": [], "hours": 0}]}, "shifts.0.hours", "is 0 in every"),
    ],
)
def test_a_fault_is_refused_by_name(changes, field, fix):
    with refused(field, fix):
        weisbach.network(**farm([NEEDED_HEAD]) | changes)


def test_a_needed_head_also_opens_a_sustaining_valve_before_a_demand():
    valves = [valve("v", "out", "header", "PSV", "40 m")]
    request = farm([NEEDED_HEAD | {"to": "out"}], valves=valves)
    request["nodes"].append(node("out"))
    assert duties(request) == pytest.approx([42, FOR_HIGH, FOR_HIGH])
    assert duties(request, "governing_node") == ["out", "high", "high"]
    assert codes(weisbach.network(**request)) == []


@pytest.mark.parametrize(
    ("level", "own", "listed"),
    [(-12, {}, "suction"), (-6, {}, None), (-12, {"submersible": True}, "submergence")],
)
def test_a_pump_without_an_elevation_is_listed_where_its_lift_could_matter(level, own, listed):
    result = weisbach.network(
        sources=[node("sump", level)],
        nodes=[node("top", demand="1 L/s")],
        pumps=[link("pump", "sump", "top", head="30 m", **own)],
    )
    assert [each.check for each in result.checks_not_made] == ([listed] if listed else [])


def test_the_water_must_not_boil_at_a_pump_s_inlet_node_either():
    result = weisbach.network(
        sources=[node("sump")],
        nodes=[node("inlet", 12), node("top", demand="1 L/s")],
        pipes=[pipe("riser", "sump", "inlet", 20)],
        pumps=[link("pump", "inlet", "top", head="30 m", elevation="0 m")],
    )
    assert codes(result) == ["below_vapour_pressure"]


@pytest.mark.parametrize("duty", [{"head": "needed"}, {"curve": curve((9, 25)), "speed": "needed"}])
def test_a_trial_value_trips_no_switch(duty):
    cut_out = {"link": "pump", "node": "header", "above": "52 m", "status": "closed"}
    request = farm([link("pump", "sump", "header", **duty)], controls=[cut_out])
    assert duties(request) == pytest.approx([FOR_LOW, FOR_HIGH, FOR_HIGH])


def test_a_duty_is_found_again_after_a_switch_has_acted():
    relief = {"link": "bypass", "node": "header", "above": "40 m", "status": "open"}
    request = farm([NEEDED_HEAD], controls=[relief])
    request["pipes"].append(pipe("bypass", "header", "high", 500, 80, status="closed"))
    halved = 46 + loss(2, 500, 80)
    assert duties(request) == pytest.approx([FOR_LOW, halved, halved])


def test_a_trial_head_above_a_relief_valve_s_setting_does_no_harm():
    request = farm([NEEDED_HEAD], valves=[valve("relief", "header", "sump", "PSV", "52 m")])
    assert duties(request) == pytest.approx([FOR_LOW, FOR_HIGH, FOR_HIGH])


@pytest.mark.parametrize(("foot", "under"), [(-3, -2), (-8, 3)])
def test_the_foot_of_a_suction_pipe_must_stay_under_the_water(foot, under):
    result = weisbach.network(
        sources=[node("well", -1, drawdown=curve((5, 4)))],
        nodes=[node("foot", foot), node("inlet", -1), node("top", demand="5 L/s")],
        pipes=[pipe("strainer", "foot", "well", 1), pipe("riser", "foot", "inlet", 9)],
        pumps=[link("pump", "inlet", "top", head="30 m")],
    )
    assert result.checks.submergence.value == pytest.approx(under)
    assert codes(result) == ([] if under > 0 else ["intake_above_water"])
