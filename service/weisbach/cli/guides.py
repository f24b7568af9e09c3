"""What each command's help adds to its flags: examples, what is required, and the groups."""

from dataclasses import dataclass, field

# A flag goes in the first group that matches its name.
SECTIONS = (
    (
        "Output",
        "as_json|display|output|form|chart|table|inp|workbook|request|bill|plugin|shift|only|by|"
        "by_regime|top|every_emitter|width|height|point|units|compare|"
        "uncertainty|lang|strict|.*help",
    ),
    ("Manifold", "manifold_.*|take_off_.*"),
    ("Laterals", "lateral_.*|both_sides"),
    ("Line", "spacing|first_emitter_distance|riser_height|slope|emitter_count|longest"),
    ("Emitter", "emitter_.*"),
    ("Pump and energy", "energy.*"),
    ("Friction", "method|basis|candidates|max_shortfall_percent"),
    ("Fluid", "temperature|.*viscosity|density|gravity|altitude"),
    ("Reading the file", "decimal|encoding|sheet|columns|kind|source.*"),
    (
        "Sizing and limits",
        "series|available_diameters|prices|split|practice.*|keep|rated_when_shut|effort|time_limit|(max|min)_.*",
    ),
    ("Flow and head", "flow|velocity|head_loss|.*_head|mean_flow"),
    ("Pipe", ".*"),
)


@dataclass(frozen=True)
class Guide:
    examples: tuple[str, ...]
    required: dict[str, str] = field(default_factory=dict)
    """By flag, what may stand in for it."""


def _guide(*examples: str, **required: str) -> Guide:
    return Guide(examples, required)


_EMITTER = {
    "emitter_flow": "or --emitter-k",
    "emitter_head": "with --emitter-flow",
    "emitter_exponent": "",
}
GUIDES = {
    "serve": _guide("serve --port 8080"),
    "openapi": _guide("openapi > openapi.yaml"),
    "examples": _guide("examples orchard"),
    "friction": _guide("friction 149400 0.00046", "friction 1e5 0 --method colebrook"),
    "compare": _guide("compare 149400 0.00046"),
    "correlations": _guide("correlations"),
    "formulas": _guide("formulas"),
    "scorecard": _guide("scorecard colebrook"),
    "reproduce": _guide("reproduce"),
    "series": _guide("series", "series PVC Sch 40 --units us"),
    "materials": _guide("materials"),
    "warnings": _guide("warnings --lang pt"),
    "water": _guide("water 25 degC"),
    "chart": _guide("chart moody --point 149400:0.00046 -o moody.png"),
    "pipe": _guide(
        "pipe --flow 10 m3/h --size PVC-U 63 mm PN 6 --length 200 m",
        "pipe --flow 40 gpm --head-loss 5 psi --length 600 ft \\\n--series PVC Sch 40 --units us",
        length="",
        flow="or --velocity, unless it is to be found",
        diameter="or --size, unless it is to be found",
        head_loss="to find the flow or the diameter",
        material="or --roughness, --size, --series or --hazen-williams-c",
    ),
    "pipeline": _guide("pipeline pipeline.json --chart profile.png"),
    "lateral": _guide(
        "lateral lateral.json --chart lateral.png --table emitters.csv",
        "lateral --longest --inlet-head 12 m --diameter 13.6 mm \\\n"
        "--material lldpe --spacing 0.5 m"
        " --emitter-flow 2 L/h \\\n--emitter-head 10 m --emitter-exponent 0.5",
        spacing="",
        diameter="or --size or --series",
        material="or --roughness or --size",
        length="or --emitter-count or --longest",
        inlet_head="or --end-head or --mean-flow",
        **_EMITTER,
    ),
    "block": _guide(
        "block block.json --min-head 10 m --chart block.png",
        inlet_head="or --mean-flow or --min-head",
        manifold_size="or a diameter and a material",
        manifold_lateral_count="",
        manifold_spacing="",
        lateral_size="or a diameter and a material",
        lateral_spacing="",
        lateral_length="or --lateral-emitter-count",
        **_EMITTER,
    ),
    "network": _guide(
        "network orchard.json --shift evening --chart map.png",
        "network reaches.csv --source-level 55 m --workbook reaches.xlsx",
    ),
    "design": _guide(
        "design orchard.json --prices prices.csv --practice --bill bill.xlsx",
        "design block.json --prices prices.csv",
        prices="or --series, or choices in FILE",
    ),
    "batch": _guide("batch pipes.csv -o results.xlsx", "batch points.csv --method colebrook"),
    "evaluate": _guide("evaluate lab.csv --top 5"),
    "fit": _guide("fit lab.csv --chart fit.png --plugin my_tube.py"),
    "new": _guide("plugins new acme_2026", "plugins new acme_tube --formula"),
    "check": _guide("plugins check drip_tube.py"),
}
