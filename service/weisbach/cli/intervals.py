"""An answer's 95 % interval, printed for people."""

from typing import Any

from weisbach.friction.interval import Contribution, Uncertainty
from weisbach.notation.display import Display

# By a figure's name: what it is called, and its kind of unit.
_FIGURES = {
    "darcy_friction_factor": ("Darcy f", None),
    "head_loss_m": ("head loss", "head"),
    "flow_m3_s": ("flow", "flow"),
    "required_diameter_m": ("bore needed", "bore"),
    "pump_head_m": ("pump head", "head"),
    "outlet_head_m": ("outlet head", "head"),
    "npsh_available_m": ("NPSH available", "head"),
    "length_m": ("length", "length"),
    "inlet_head_m": ("inlet pressure", "pressure head"),
    "min_head_m": ("lowest pressure", "pressure head"),
    "flow_variation_percent": ("flow variation", "percent"),
}
_INPUTS = {
    "scatter": "real pipes against this law",
    "diameter": "bore",
    "emitter_barb": "barb",
    "minor_losses": "fittings",
}


def with_interval(data: dict[str, Any], as_json: bool) -> dict[str, Any]:
    """A report shows the interval unless it is turned off. JSON is the route's own answer."""
    return data if as_json else {"uncertainty": True} | data


def interval_facts(
    uncertainty: Uncertainty | None,
    show: Display,
    specific_weight: float = 0.0,
    head_kind: str = "head",
) -> list[tuple[str, str]]:
    """`head_kind` is what the report shows its head loss in."""
    if uncertainty is None:
        return []
    intervals = []
    for name, (low, high) in uncertainty.intervals.items():
        if name in _FIGURES:
            words, kind = _FIGURES[name]
            scale, unit = 1.0, "%" if kind == "percent" else ""
            if kind and kind != "percent":
                scale, unit = show.scale(head_kind if kind == "head" else kind, specific_weight)
            intervals.append(f"{words} {low * scale:.4g} to {high * scale:.4g} {unit}".strip())
    causes = [each for each in uncertainty.contributions if each.range[0] != each.range[1]]
    facts = [("95 % interval", each) for each in intervals[:1]] + [
        ("", each) for each in intervals[1:]
    ]
    return facts + [("" if at else "Due to", _cause(each, show)) for at, each in enumerate(causes)]


def _cause(cause: Contribution, show: Display) -> str:
    low, high = cause.range
    if cause.unit == "factor":
        bounds = f"{100 * (low - 1):+.1f} to {100 * (high - 1):+.1f} %"
    elif cause.unit == "K":
        bounds = f"K {low:.2g} to {high:.2g}"
    else:
        kinds = {"temperature": "temperature", "emitter_barb": "length"}
        kind = kinds.get(cause.input, "bore")
        form = ".2g" if cause.input == "roughness" else ".4g"
        bounds = f"{show.value(kind, low):{form}} to {show.text(kind, high, form)}"
    origin = "assumed " if cause.assumed and cause.input != "scatter" else ""
    return f"{cause.share_percent:.0f} %: {_INPUTS.get(cause.input, cause.input)}, {origin}{bounds}"
