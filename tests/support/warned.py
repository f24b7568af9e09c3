"""For each wording of each warning, a small request that raises it."""

from dataclasses import dataclass, field
from functools import partial

import numpy as np

import weisbach
from tests.support.oracles import moody_chart
from tests.support.systems import BORES, district, link
from tests.support.tables import PIPES, POINTS, saved, workbook_of
from weisbach.inp.lines import MAX_VERTICES_IN_FILE
from weisbach.schemas.devices import MAX_VERTICES


@dataclass
class Upload:
    """A table for a batch route. Every other example is a call of the library."""

    data: str | bytes
    path: str = PIPES
    options: dict = field(default_factory=dict)


def request(function, **usual):
    """Makes examples from changes to the usual fields. None leaves a field out."""

    def changed(**changes):
        fields = {name: value for name, value in (usual | changes).items() if value is not None}
        return partial(function, **fields)

    return changed


def curve(*points):
    return [{"flow": f"{flow} L/s", "head": f"{head} m"} for flow, head in points]


def ground(*points):
    return [{"distance": f"{at} m", "elevation": f"{height} m"} for at, height in points]


def node(id, elevation=0, **fields):
    return {"id": id, "elevation": f"{elevation} m", **fields}


def tube(id, start, end, **fields):
    bore = {} if "size" in fields else {"diameter": "80 mm", "material": "pvc"}
    return link(id, start, end, **{"length": "100 m"} | bore | fields)


def valve(kind, setting, ends="ab", **fields):
    return link("v", *ends, type=kind, setting=setting, diameter="80 mm", **fields)


def segment(rise=0, **fields):
    return {"size": "PVC-U 90 mm PN 6", "length": "100 m", "rise": f"{rise} m"} | fields


def sprinklers(*elevations, **fields):
    return [
        node(id, elevation, emitter=NOZZLE | fields)
        for id, elevation in zip("ab", elevations, strict=True)
    ]


def two_sheets():
    rows = [["Re", "e/D"], [1e5, 0]]
    workbook = workbook_of(rows)
    second = workbook.create_sheet("Second")
    for row in rows:
        second.append(row)
    return saved(workbook)


def table(titles="", cells="", above="", below=""):
    return Upload(f"{above}Q (m3/h),D (mm),L (m),Material{titles}\n10,44,300,PVC{cells}\n{below}")


def read(more):
    return partial(weisbach.import_network, f"{INP}{more}\n")


DRIPPER = {"flow": "2 L/h", "head": "10 m", "exponent": 0.5, "loss_coefficient": 0}
BARE_DRIPPER = {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}
COMPENSATING = DRIPPER | {"exponent": 0}
NOZZLE = {"flow": "1 L/s", "head": "30 m", "exponent": 0.5}
DRIP = {"diameter": "13.6 mm", "material": "lldpe", "spacing": "0.5 m", "emitter": DRIPPER}
MANIFOLD = {"diameter": "40 mm", "material": "pvc", "lateral_count": 6, "spacing": "2 m"}
OIL = {"kinematic_viscosity": "2e-6 m2/s", "density": "900 kg/m3"}
TAPS = [node("a", 0, demand="2 L/s"), node("b", 5, demand="3 L/s")]
MAINS = [tube("p", "dam", "a"), tube("q", "a", "b")]
RATED = [tube("p", "dam", "a", size="PVC-U 90 mm PN 6"), tube("q", "a", "b", size="DN 75 PN 40")]
CHOICES = [
    {"diameter": f"{bore} mm", "price_per_m": price}
    for bore, price in ((45, 2), (68, 4), (99, 8), (145, 18))
]
WIDE_CHOICES = [{"diameter": f"{bore} mm", "price_per_m": bore**1.7 / 300} for bore in BORES[2:]]
DAM = {"sources": [node("dam", 30)], "nodes": TAPS, "pipes": MAINS}
LOOP = DAM | {"pipes": [*MAINS, tube("r", "dam", "b")]}
SUMP = {"sources": [node("dam")], "nodes": TAPS, "pipes": MAINS[1:]}
VALVED = DAM | {"pipes": MAINS[:1]}
REYNOLDS = np.array([1e4, 3e4, 1e5, 3e5, 1e6])
MEASURED = moody_chart(REYNOLDS, 1e-3)
RIG = {
    "flow": {"value": [300, 500, 800, 1200], "unit": "L/h"},
    "head_loss": {"value": [0.43, 1.02, 2.36, 4.78], "unit": "m"},
    "diameter": "13.6 mm",
    "length": "12 m",
}
INP = """[JUNCTIONS]
a 0
b 0 10
c 0
[RESERVOIRS]
r 50
w 0
[PIPES]
p r a 500 100 140
q a b 100 100 140
s a c 10 100 140
drain w r 10 10 100 0 CLOSED
[OPTIONS]
UNITS LPS
"""
INP_PIPE, INP_PUMP, INP_VALVE = "[PIPES]\nx r b ", "[PUMPS]\nu w b ", "[VALVES]\nv c b 50 "

point = request(weisbach.explain, reynolds=1e5, relative_roughness=0)
pipe = request(
    weisbach.pipe_head_loss, flow="5 L/s", diameter="80 mm", length="100 m", material="pvc"
)
flow = request(weisbach.pipe_flow, diameter="10 mm", length="100 m", roughness="0 mm")
bore = request(weisbach.pipe_diameter, flow="56.7 L/h", length="100 m", roughness="0 mm")
pipeline = request(weisbach.pipeline, flow="5 L/s", segments=[segment(), segment()])
pumped = request(weisbach.pipeline, flow="5 L/s", segments=[segment()], outlet_head="20 m")
lateral = request(weisbach.lateral, **DRIP, emitter_count=100, inlet_head="12 m")
longest = request(weisbach.longest_lateral, **DRIP, inlet_head="12 m")
block = request(
    weisbach.block, manifold=MANIFOLD, lateral=DRIP | {"emitter_count": 60}, inlet_head="12 m"
)
network = request(weisbach.network, **DAM)
written = request(weisbach.network_inp, **DAM)
design = request(weisbach.design, network=DAM, choices=CHOICES, min_head="20 m")
fit = request(weisbach.fit, reynolds=REYNOLDS, darcy_friction_factor=MEASURED)
evaluate = request(
    weisbach.evaluate, reynolds=REYNOLDS, relative_roughness=0, darcy_friction_factor=MEASURED
)


def pump(**fields):
    return link("pump", "dam", "a", **fields)


def station(duty, make=network, **changes):
    return make(**SUMP | {"pumps": [pump(**duty)]} | changes)


BILLED_LATERAL = {
    "diameter": "13.6 mm",
    "material": "lldpe",
    "spacing": "1 m",
    "emitter_count": 10,
    "emitter": {"flow": "2 L/h", "head": "10 m", "exponent": 0},
}


def mapped(titles, mapping):
    return Upload(f"{titles},Bore (mm),Material\n2,300,55,PVC\n", options={"columns": mapping})


REACHES = """From,To,Length (m),Size,Demand (L/s),Elevation (m),Notes
S,A,200,PE100 90 PN 10,1,0,1
A,B,100,PE100 63 PN 10,1,0,
"""


def reaches(table):
    return partial(weisbach.network, table, source_level="30 m")


def reach_sheets(table, other=None):
    book = workbook_of([line.split(",") for line in table.splitlines()])
    if other:
        book.create_sheet(other).append(["Pipe", 120])
    return saved(book)


def two_price_lists():
    rows = [["Size", "Price/m"], ["PVC-U 110 PN 10", 7]]
    book = workbook_of(rows)
    second = book.create_sheet("2025")
    for row in rows:
        second.append(row)
    return saved(book)


def priced(prices):
    return design(choices=None, prices=prices)


EXAMPLES = {
    # Pressures and flows
    "below_min_head": network(min_head="35 m"),
    "below_min_head.dry": network(pipes=[MAINS[0], tube("q", "a", "b", status="closed")]),
    "below_min_head.pipeline": pipeline(
        inlet_head="20 m", segments=[segment(min_head="25 m"), segment(3, min_head="25 m")]
    ),
    "below_min_head.emitters": lateral(emitter=DRIPPER | {"min_head": "9 m"}, slope="10 %"),
    "below_min_head.compensating": lateral(emitter=COMPENSATING, inlet_head="5.1 m"),
    "above_max_head": network(max_head="20 m"),
    "above_max_head.emitters": lateral(emitter=DRIPPER | {"max_head": "13 m"}, slope="-10 %"),
    "negative_pressure": network(sources=[node("dam", -1)]),
    "negative_pressure.inlet": pipeline(inlet_head="5 m", segments=[segment(6), segment(2)]),
    "negative_pressure.pump": pumped(outlet_head="0 m", segments=[segment(9), segment(-6)]),
    "negative_pressure.crest": lateral(
        spacing="30 m",
        emitter_count=2,
        elevation_profile=ground((0, 0), (15, 14), (30, 0), (60, 0)),
    ),
    "not_checked_when_shut.duty": pumped(outlet_head="50 m"),
    "beyond_pump_curve.min_flow": station({"curve": curve((10, 30)), "min_flow": "7 L/s"}),
    "negative_pressure.siphon": lateral(elevation_profile=ground((0, 0), (25, 14), (50, 0))),
    "below_vapour_pressure": pipeline(inlet_head="5 m", segments=[segment(16), segment(2)]),
    "below_vapour_pressure.suction": pumped(suction=[segment(11), segment(-9)]),
    "below_vapour_pressure.pump": pumped(inlet_head="-12 m"),
    "demand_not_met": network(pipes=[MAINS[0], tube("q", "a", "b", status="closed")]),
    "demand_not_met.inflow": network(
        nodes=[TAPS[0], node("b", demand="-1 L/s")],
        pipes=[MAINS[0], tube("q", "a", "b", check_valve=True)],
    ),
    "demand_not_met.sustaining": network(**VALVED, valves=[valve("PSV", "50 m")]),
    "dry_emitters": network(nodes=sprinklers(31, 35)),
    "dry_emitters.line": lateral(slope="10 %", inlet_head="3 m"),
    "below_nominal_flow": network(nodes=sprinklers(10, 20)),
    "above_nominal_flow": network(nodes=sprinklers(-10, -20)),
    "high_flow_variation": lateral(emitter_count=300),
    "regulator_starved": block(
        manifold=MANIFOLD | {"slope": "20 %"}, take_off={"regulated_head": "11 m"}
    ),
    "emitter_loss_left_out": lateral(emitter=BARE_DRIPPER),
    "emitter_loss_left_out.longest": longest(emitter=BARE_DRIPPER),
    "coefficient_assumed": pipe(formula="scobey", material=None),
    "out_of_range.formula": pipe(formula="flamant"),
    "far_from_baseline.plain_formula": pipe(formula="cruciani", material=None, roughness="1 mm"),
    "method_not_used.auto_options": lateral(basis="colebrook"),
    "formula_not_used": network(
        nodes=[TAPS[0], node("b", 18, lateral=DRIP | {"emitter_count": 60})], formula="scobey"
    ),
    "min_head_assumed.design": design(min_head=None),
    "velocity_not_limited": design(network=DAM | {"sources": [node("dam", 90)]}),
    "not_proven_best.fails": design(
        network=DAM | {"sources": [node("dam", 61.6)], "pipes": RATED}, keep=["p"]
    ),
    "no_interval": block(
        inlet_head=None,
        mean_flow="2 L/h",
        take_off={"regulated_head": "10.1 m"},
        uncertainty={"emitter_barb": [0, 3]},
    ),
    "high_velocity": network(max_velocity="0.5 m/s"),
    "low_draw_off_head": pumped(segments=[segment(10, draw_off="1 L/s"), segment(-10)]),
    "cannot_flush": block(take_off={"regulated_head": "5 m"}, flushing={"velocity": "2 m/s"}),
    "min_head_assumed": longest(emitter=COMPENSATING),
    "min_head_assumed.demand": station({"head": "needed"}),
    "length_capped.emitters": longest(diameter="500 mm", spacing="0.1 m"),
    "length_capped.profile": longest(elevation_profile=ground((0, 0), (20, 0))),
    "shorter_lines_exceed_limit": longest(
        elevation_profile=ground((0, 0), (30, -3.2), (300, -5)),
        spacing="1 m",
        emitter=DRIPPER | {"flow": "4 L/h"},
    ),
    # Ratings
    "above_pressure_rating": network(sources=[node("dam", 70)], pipes=RATED),
    "above_pressure_rating.size": pipeline(inlet_head="65 m", segments=[segment(), segment(-9)]),
    "above_pressure_rating.share": pipeline(inlet_head="50 m", max_rating_percent=72),
    "above_pressure_rating_when_shut": station({"curve": curve((5, 40))}, pipes=RATED[1:]),
    "above_pressure_rating_when_shut.size": pipeline(
        inlet_head="1 m", segments=[segment(-65, length="2 km")]
    ),
    "above_pressure_rating_when_shut.share": pipeline(
        inlet_head="1 m", segments=[segment(-50, length="2 km")], max_rating_percent=72
    ),
    "not_checked_when_shut.power": station({"power": "1.5 kW"}, pipes=RATED[1:]),
    "not_checked_when_shut.inflow": network(
        nodes=[node("a", demand="5 L/s"), node("b", demand="-1 L/s")],
        pipes=[RATED[0] | {"check_valve": True}, RATED[1]],
    ),
    "not_checked_when_shut.shut_in": network(
        nodes=[node("tee"), *TAPS],
        pipes=[tube("p", "dam", "tee"), RATED[1]],
        valves=[valve("PSV", "50 m", ("tee", "a"))],
    ),
    "too_hot_for_rating": pipeline(inlet_head="20 m", fluid={"temperature": "50 C"}),
    # Pumps, wells and valves
    "low_npsh": pumped(inlet_head="-7.5 m", npsh_required="4 m"),
    "low_npsh.usual": pumped(inlet_head="-8 m"),
    "pump_not_submerged": pumped(inlet_head="-20 m", pump_depth="18 m"),
    "intake_above_water": network(
        sources=[node("dam", -1, drawdown=curve((5, 4)))],
        nodes=[node("foot", -3), node("a", -1), node("b", demand="5 L/s")],
        pipes=[tube("p", "dam", "foot", length="1 m"), tube("q", "foot", "a", length="9 m")],
        pumps=[link("pump", "a", "b", head="30 m")],
    ),
    "need_not_met": station(
        {"head": "needed"}, pipes=None, valves=[valve("PRV", "10 m")], min_head="20 m"
    ),
    "implausible_pump_duty.driven": station({"curve": curve((2, 10))}),
    "implausible_pump_duty.power": station({"power": "70 kW"}),
    "pump_delivers_nothing": network(
        sources=[node("dam", 30), node("sump")],
        pumps=[link("pump", "sump", "a", curve=curve((5, 10)))],
    ),
    "beyond_pump_curve": station({"curve": curve((1, 40), (4, 30))}),
    "above_full_speed": station({"curve": curve((5, 20)), "speed": "needed"}, min_head="20 m"),
    "no_pump_needed": station({"head": "needed"}, sources=[node("dam", 40)], min_head="20 m"),
    "no_pump_needed.pipeline": pumped(inlet_head="40 m"),
    "beyond_drawdown_curve": pumped(drawdown=curve((2, 1), (4, 2.5))),
    "rising_main_left_out": pumped(inlet_head="-20 m", pump_depth="30 m"),
    "rising_main_left_out.depth": pumped(inlet_head="-20 m", submersible=True),
    "vapour_pressure_assumed": pumped(suction=[segment(2)], fluid=OIL),
    "valve_below_setting": network(**VALVED, valves=[valve("PRV", "50 m")]),
    "breaker_against_flow": network(
        **VALVED, valves=[valve("PBV", "7 m", "ba", fixed_direction=True)]
    ),
    "never_open": network(shifts=[{"id": "one", "open": ["a"]}]),
    "nodes_shut_in": network(
        nodes=[TAPS[0], node("b")], pipes=[MAINS[0], tube("q", "a", "b", status="closed")]
    ),
    # Friction
    "transitional_flow": point(reynolds=3000),
    "transitional_flow.slight": lateral(emitter_count=60),
    "transitional_flow.weighty": network(
        sources=[node("dam", 3), node("pond")],
        nodes=[node("a")],
        pipes=[tube("p", "dam", "a", diameter="10 mm"), tube("q", "a", "pond")],
    ),
    "far_from_baseline": Upload("Re,e/D\n100000,0.01\n", POINTS, {"method": "konakov"}),
    "far_from_baseline.below": point(relative_roughness=0.01, method="konakov"),
    "far_from_baseline.above": point(reynolds=1500, method="colebrook"),
    "far_from_baseline.loss_below": lateral(
        material=None, roughness="0.15 mm", method="konakov", emitter_count=200
    ),
    "far_from_baseline.loss_above": lateral(
        method="konakov", emitter_count=1, emitter=DRIPPER | {"flow": "65 L/h"}
    ),
    "far_from_baseline.formula": pipe(
        material=None, roughness="0.5 mm", hazen_williams_c=150, formula="hazen_williams"
    ),
    "far_from_baseline.formula_smooth": pipe(material=None, hazen_williams_c=170),
    "beyond_chart": point(reynolds=1e9),
    "out_of_range": point(reynolds=1e7, method="blasius_1913"),
    "baseline_fallback": point(candidates=["hagen_poiseuille"]),
    "hazen_williams_out_of_range": pipe(material=None, hazen_williams_c=140, flow="100 L/h"),
    "manning_out_of_range": pipe(material=None, manning_n=0.011, flow="100 L/h"),
    "hazen_williams_disagrees.more": pipe(hazen_williams_c=80),
    "hazen_williams_disagrees.less": pipe(hazen_williams_c=170),
    "manning_disagrees.more": pipe(manning_n=0.013),
    "manning_disagrees.less": pipe(manning_n=0.007),
    "method_not_used": pipe(material=None, hazen_williams_c=140, method="colebrook"),
    "no_exact_solution.flow": flow(head_loss="0.82 m"),
    "no_exact_solution.bore": bore(head_loss="0.82 m"),
    "no_exact_solution.segment": network(
        sources=[node("dam", 10.1), node("pond", 10)],
        nodes=[node("a")],
        pipes=[tube("p", "dam", "a", diameter="20 mm"), tube("q", "a", "pond")],
        method="auto",
    ),
    "no_exact_solution.mean_flow": lateral(
        method="irriga_2024",
        material=None,
        roughness="0.14 mm",
        emitter_count=1,
        spacing="100 m",
        emitter=DRIPPER | {"flow": "150 L/h"},
        inlet_head=None,
        mean_flow="153.5 L/h",
    ),
    "multiple_solutions.flow": flow(head_loss="3.7 m", roughness="0.1 mm", method="irriga_2024"),
    "multiple_solutions.bore": bore(
        flow="113.5 L/h", head_loss="3.7 m", roughness="0.1 mm", method="irriga_2024"
    ),
    # What was typed, and what was assumed
    "ambiguous_number": pipe(length="1.200 m"),
    "ambiguous_number.beside": pipe(length="1.200 m", diameter="72,05 mm"),
    "ambiguous_number.comma": pipe(length="1,200 ft", diameter="72,05 mm"),
    "ambiguous_number.cell": Upload("Q (m3/h);D (mm);L (m);Material\n10.5;44;1.200;PVC\n"),
    "nominal_diameter": pipe(diameter="2 in", material="PVC Sch 40"),
    "suspicious_roughness": pipe(material=None, roughness="15 mm"),
    "suspicious_diameter": pipe(diameter="8 m"),
    "suspicious_coefficient": pipe(material=None, hazen_williams_c=5),
    "suspicious_viscosity": pipe(fluid=OIL | {"kinematic_viscosity": "1e-3 m2/s"}),
    "suspicious_density": pipe(fluid=OIL | {"density": "62.4 kg/m3"}),
    "suspicious_gravity": pipe(gravity="32.2 m/s2"),
    "suspicious_slope": lateral(slope=-0.5),
    "density_assumed": pipe(fluid={"kinematic_viscosity": "1e-6 m2/s"}),
    "roughness_range": pipe(material="concrete"),
    "ambiguous_size": pipe(diameter=None, material=None, size="PVC 110 mm 0.6 MPa"),
    "ambiguous_size.assumed": pipe(diameter=None, material=None, size="PVC 110 mm 6 kg/cm2"),
    "grade_assumed": pipe(diameter=None, material=None, size="PEAD 63 mm PN 10"),
    "length_assumed": bore(length=None, max_velocity="1.5 m/s"),
    "wall_assumed": bore(roughness=None, max_velocity="1.5 m/s"),
    # Designs
    "not_proven_best.flows": design(network=LOOP),
    "not_proven_best.no_bound": design(time_limit=1e-6),
    "not_proven_best.gap": design(
        network=district(1000).request, choices=WIDE_CHOICES, min_head="30 m", effort=0.1
    ),
    "time_limit_reached": design(network=LOOP, time_limit=1e-6),
    "far_from_estimate": design(
        network=DAM | {"sources": [node("dam", 41)], "nodes": sprinklers(0, 5)},
        choices=[
            {"diameter": "35 mm", "price_per_m": 1},
            {"diameter": "145 mm", "price_per_m": 100},
        ],
        min_head="18 m",
    ),
    "pump_head_chosen.idle": design(
        network=SUMP | {"pumps": [pump(efficiency=0.7)], "shifts": [{"id": "off", "open": []}]},
        energy={"price_per_kwh": 0.2, "hours_per_year": 1000, "interest": 0.05, "years": 20},
    ),
    "pump_head_chosen": design(
        network=SUMP | {"pumps": [pump(efficiency=0.7)]},
        energy={"price_per_kwh": 0.2, "hours_per_year": 1000, "interest": 0.05, "years": 20},
    ),
    # The bill
    "unused_item_price": design(item_prices={"gate valve 110 mm": 42}),
    "ambiguous_price.item": design(
        network=DAM | {"pipes": [MAINS[0] | {"fittings": "gate valve"}, MAINS[1]]},
        item_prices={"gate valve PN 10": 42, "gate valve PN 16": 55},
    ),
    "ambiguous_price.pipe": design(
        network=DAM | {"nodes": [TAPS[0], node("b", lateral=BILLED_LATERAL)]},
        choices=[
            *CHOICES,
            {"diameter": "13.6 mm", "pressure_rating": "4 bar", "price_per_m": 0.3},
            {"diameter": "13.6 mm", "pressure_rating": "6 bar", "price_per_m": 0.4},
        ],
    ),
    "drip_tube_as_main": design(
        network=DAM | {"nodes": [TAPS[0], node("b", lateral=BILLED_LATERAL)]},
        choices=[*CHOICES, {"diameter": "13.6 mm", "price_per_m": 0.3}],
    ),
    # Tables
    "above_max_velocity": table(",V max (m/s),Temprature (°C)", ",1.5,5"),
    "own_figure_differs.head_loss": table(",hf (m)", ",30"),
    "own_figure_differs.velocity": table(",V (m/s)", ",1.5"),
    "unread_column": table(",Temprature (°C)", ",5"),
    "unread_column.doubtful": table(",e (mm)", ",3"),
    "unread_column.twice": table(",Bore (mm)", ",44"),
    "unread_column.every_row": table(",Roughness (mm)", ",0.0015"),
    "unread_column.point": Upload("Re,e/D,D (mm)\n100000,0,44\n", POINTS),
    "unread_column.no_size": table(",PN", ",10"),
    "unread_column.no_title": table(",,,", ",,Temperature,35"),
    "unread_column.prices": priced("Size,Price/m,Discount\nPVC-U 110 mm PN 10,7,5 %\n"),
    "doubtful_column": Upload("h (m),D (mm),L (m),Material\n10,44,300,PVC\n"),
    "doubtful_column.bore": table(",Thickness (mm)", ",3"),
    "doubtful_column.price": priced("Size,Price\nPVC-U 110 mm PN 10,7\n"),
    "unread_note": table(below="\nAll for water at 35 °C\n"),
    "unread_note.option": table(above="C = 150\n"),
    "unread_note.prices": priced("Size,Price/m\nPVC-U 90 PN 10,\nPVC-U 110 PN 10,7\n"),
    "other_sheets": Upload(two_sheets(), POINTS),
    "unread_column.untitled": table(",,Notes", ",2,old"),
    "unread_column.demand": table(",Demand (L/s)", ",2"),
    "unread_column.outlet_flow": table(",Flow per sprinkler (L/h)", ",900"),
    "unread_column.chainage": table(",Chainage (m)", ",900"),
    "doubtful_column.demand": mapped("Demand (L/s),L (m)", "A=flow"),
    "doubtful_column.outlet_flow": mapped("Flow per sprinkler (L/s),L (m)", "A=flow"),
    "doubtful_column.chainage": mapped("Q (L/s),Chainage (m)", "B=length"),
    "doubtful_column.outside": Upload("Q (L/s),D (mm),L (m),Material\n2,63,300,PVC\n"),
    "doubtful_column.k": table(",k", ",0.15"),
    "doubtful_column.prices": priced("Bore (mm),Safe pressure (bar),Price/m\n100,10,7\n"),
    "ambiguous_number.price": priced("Size;Price/m\nPVC-U 110 PN 10;7.100\n"),
    "ambiguous_size.material": design(
        choices=None, prices="Size,$/m\n110 PN 10,7\n", material="pvc"
    ),
    "price_rows_left_out": priced("Size,Price/m\nPVC-U 110 PN 10,7\nPVC-U 90 PN 10,6,5\n"),
    "price_rows_left_out.zero": priced("Size,Price/m\nPVC-U 110 PN 10,7\nPVC-U 90 PN 10,0\n"),
    "price_rows_left_out.no_price": priced("Size,Price/m\nPVC-U 110 PN 10,7\nPVC 90 PN 6,POA\n"),
    "price_rows_left_out.all": priced("Size,Price/m\nPVC-U 110 PN 10,7\n" + "Pipe,POA\n" * 9),
    # Networks as tables
    "unread_column.carried": reaches(REACHES.replace("Notes", "Flow (L/s)")),
    "class_not_rated": reaches(
        "From,To,Length (m),Bore (mm),Class,Material,Demand (L/s),Elevation (m)\n"
        "S,A,9,80,12,pvc,1,0\n"
    ),
    "other_sheets.prices": priced(two_price_lists()),
    "elevations_assumed": reaches(REACHES.replace("Elevation (m)", "Item")),
    "shift_assumed": reaches(REACHES.replace("Notes", "Shift")),
    "rows_passed_over": reaches(REACHES + "Total,,300\n"),
    "rows_passed_over.sheet": reaches(reach_sheets(REACHES + "Total,,300\n")),
    "other_sheets.network": reaches(reach_sheets(REACHES, "Costs")),
    "sizes_kept": design(
        network=REACHES.replace("PE100 63 PN 10", ""), source_level="50 m", material="PE100"
    ),
    # Measurements
    "rows_left_out": evaluate(reynolds=[-5, *REYNOLDS[1:]]),
    "not_turbulent": fit(reynolds=[3000, *REYNOLDS[1:]]),
    "fields_not_used.roughness": fit(relative_roughness=1e-3),
    "fields_not_used.rig": fit(length="12 m"),
    "temperature_assumed": partial(weisbach.fit, **RIG),
    "roughness_assumed": partial(weisbach.evaluate, **RIG),
    "looks_like_fanning": evaluate(darcy_friction_factor=moody_chart(REYNOLDS, 0) / 4),
    "roughness_not_resolved": partial(weisbach.fit, **RIG),
    "roughness_not_resolved.relative": fit(
        darcy_friction_factor=moody_chart(REYNOLDS, 0) * [1.01, 0.99, 1.01, 0.99, 1]
    ),
    "poor_fit": fit(darcy_friction_factor=MEASURED[::-1]),
    "poor_fit.below_smooth": fit(darcy_friction_factor=0.8 * moody_chart(REYNOLDS, 0)),
    "below_smooth_pipe": fit(darcy_friction_factor=0.96 * moody_chart(REYNOLDS, 0)),
    "roughness_within_rig_error": fit(
        darcy_friction_factor=moody_chart(REYNOLDS, 2e-5), diameter="10 mm"
    ),
    "temperature_assumed.flow": fit(diameter="50 mm"),
    "level_assumed": partial(
        weisbach.fit, **RIG | {"head_loss": None, "inlet_head": "9 m", "outlet_head": "8 m"}
    ),
    "mercury_reading.pressure": partial(weisbach.fit, **RIG | {"head_loss": "80 mmHg"}),
    "mercury_reading.u_tube": Upload(
        "Q (L/h),U-tube (mm Hg),D (mm),L (m)\n600,110,13.6,10\n", "/v1/evaluations"
    ),
    "mercury_reading.suspected": fit(darcy_friction_factor=moody_chart(REYNOLDS, 0) / 12.6),
    "narrow_range": fit(reynolds=[1e5] * 3, darcy_friction_factor=[0.022, 0.0221, 0.0222]),
    # Writing EPANET files
    "matched_for_epanet.formula": written(
        pipes=[MAINS[0], tube("q", "a", "b", formula="hazen_williams")]
    ),
    "matched_for_epanet.compensating": written(nodes=sprinklers(0, 0, exponent=0)),
    "matched_for_epanet.exponent": written(
        nodes=[node("a", emitter=NOZZLE), node("b", emitter=NOZZLE | {"exponent": 0.7})]
    ),
    "matched_for_epanet.pump": station({"head": "30 m"}, written),
    "matched_for_epanet.efficiency": station(
        {"curve": curve((5, 30)), "speed": 0.9, "efficiency": 0.7}, written
    ),
    "matched_for_epanet.sustaining": written(**VALVED, valves=[valve("PSV", "50 m")]),
    "matched_for_epanet.breaker": written(**VALVED, valves=[valve("PBV", "7 m", "ba")]),
    "matched_for_epanet.control": written(
        pipes=[MAINS[0], tube("q", "a", "b", check_valve=True)],
        controls=[{"link": "q", "node": "a", "above": "50 m", "status": "closed"}],
    ),
    "left_out_for_epanet.dry": written(nodes=sprinklers(0, 35)),
    "left_out_for_epanet.cut_off": written(pipes=[MAINS[0], tube("q", "a", "b", status="closed")]),
    "left_out_for_epanet.shift": written(shifts=[{"id": id, "open": [id]} for id in "ab"]),
    "renamed_for_epanet": written(pipes=[MAINS[0], tube("upper main", "a", "b")]),
    "renamed_for_epanet.tags": written(pipes=[MAINS[0], tube("q", "a", "b", tag="old; leaks")]),
    "epanet_differs.friction": written(),
    "epanet_differs.gravity": written(gravity="9.75 m/s2"),
    # Reading EPANET files
    "time_zero_only.times": read("[TIMES]\nDURATION 24"),
    "time_zero_only.controls": read("[CONTROLS]\nLINK s CLOSED AT TIME 5"),
    "time_zero_only.rules": read("[RULES]\nRULE 1\nIF SYSTEM TIME > 5\nTHEN PIPE s STATUS IS OPEN"),
    "time_zero_only.quality": read("[QUALITY]\nr 1"),
    "placeholder_bores": read("[STATUS]\nq CLOSED\n" + INP_PIPE + "10 0.0001 100"),
    "placeholder_bores.idle": read(INP_PIPE + "10 0.0001 100"),
    "ignored_line.point": read("[COORDINATES]\na 10,5 20,5"),
    "ignored_line.all_vertices": read("[VERTICES]" + "\np 1 2" * (MAX_VERTICES_IN_FILE + 1)),
    "ignored_line.coordinates": read("[COORDINATES]\nnowhere 1 2"),
    "ignored_line.vertices": read("[VERTICES]\nnowhere 1 2"),
    "ignored_line.tag": read("[TAGS]\nNODE p wrong"),
    "ignored_line.many_vertices": read("[VERTICES]" + "\np 1 2" * (MAX_VERTICES + 1)),
    "ignored_line.option": read("DEMAND MULTIPLIER"),
    "ignored_line.source_demand": read("[DEMANDS]\nr 2"),
    "ignored_line.tiny_emitter": read("[EMITTERS]\nb 1e-30"),
    "ignored_line.efficiency_curve": read("[CURVES]\ne 5 70\n[ENERGY]\nPUMP u EFFIC e"),
    "ignored_line.last_word": read(INP_PUMP + "HEAD k SPEED\n[CURVES]\nk 5 60"),
    "ignored_line.roughness": read("[ROUGHNESS]\np 100"),
    "ignored_line.range": read("[STATUS]\n1 2 CLOSED"),
    "ignored_line.pipe_status": read("[STATUS]\ns 0"),
    "ignored_line.times": read("[TIMES]\nLENGTH 24"),
    "ignored_line.gpv_minor_loss": read(INP_VALVE + "GPV k 3\n[CURVES]\nk 0 0\nk 5 1"),
    "unusual_line.flat_tank": read("[TANKS]\nt 20 5 0 5 0 0\n[PIPES]\nx t b 99 50 99"),
    "unusual_line.option": read("DEMAND FACTOR 1.5"),
    "unusual_line.length": read(INP_PIPE + "1e8 500 100"),
    "unusual_line.minor_loss": read(INP_PIPE + "10 50 100 5e6"),
    "unusual_line.efficiency": read(
        INP_PUMP + "HEAD k\n[CURVES]\nk 5 60\ne 5 120\n[ENERGY]\nPUMP u EFFIC e"
    ),
    "unusual_line.pump_curve": read(INP_PUMP + "HEAD k\n[CURVES]\nk 0 70\nk 4 60\nk 19 -60"),
    "unusual_line.huge_k": read(INP_VALVE + "TCV 1e14"),
    "unusual_line.reservoir_control": read("[CONTROLS]\nLINK s CLOSED IF NODE r ABOVE 900"),
    "unusual_line.huge_bore": read(INP_PIPE + "10 1e6 100"),
    "unusual_line.one_point": read(INP_VALVE + "GPV k\n[CURVES]\nk 5 1"),
    "unusual_line.beyond_curve": read(INP_VALVE + "PCV 50 3 k\n[CURVES]\nk 10 5\nk 30 20"),
    "unusual_line.negative_k": read(INP_VALVE + "TCV -3"),
    "epanet_versions_differ.multiplier": read("[DEMANDS]\nMULTIPLY 2"),
    "epanet_versions_differ.mult_junction": read(
        "[JUNCTIONS]\nmulti 0\n[PIPES]\nx b multi 9 50 99\n[DEMANDS]\nmulti 2"
    ),
    "epanet_versions_differ.short_pipe": read(INP_PIPE + "2000 30"),
    "epanet_versions_differ.after_status": read(INP_PIPE + "10 50 100 1 OPEN junk"),
    "epanet_versions_differ.numbers_alone": read(INP_PUMP + "60 5"),
    "epanet_versions_differ.head_and_power": read(INP_PUMP + "POWER 2 HEAD k\n[CURVES]\nk 5 60"),
    "epanet_versions_differ.disabled": read("[CONTROLS]\nLINK s CLOSED AT TIME 0 DISABLED"),
    "epanet_versions_differ.pressure_unit": read("PRESSURE PSI\n" + INP_VALVE + "PRV 20"),
    "epanet_versions_differ.emitter_unit": read("PRESSURE KPA\n[EMITTERS]\nb 0.5"),
    "epanet_versions_differ.no_setting": read(INP_VALVE + "PRV"),
    "manning_n_scaled": partial(
        weisbach.import_network,
        "[JUNCTIONS]\na 0 1\n[RESERVOIRS]\nr 50\n[PIPES]\np r a 500 100 0.011\n"
        "[OPTIONS]\nUNITS LPS\nHEADLOSS C-M\n",
    ),
    "epanet_pump_power": read(INP_PUMP + "POWER 2"),
}
"""By the catalogue's key: a code, or `code.case`."""
