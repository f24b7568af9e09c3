"""Standard pipe sizes, and how much pressure each takes."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import DEFAULT_TEMPERATURE_C
from weisbach.notices import Notice, notice

FAMILIES = {
    **dict.fromkeys(("pvc", "pvc_irrigation"), "pvc"),
    **dict.fromkeys(("hdpe", "lldpe"), "pe"),
    **dict.fromkeys(("commercial_steel", "galvanized_iron"), "steel"),
}
# °C, and the share of the rating that is left: ISO 1452-2 and ISO 4427-1, both second-hand.
_DERATING = {"pvc": ((25, 35, 45), (1, 0.8, 0.6)), "pe": ((20, 30, 40), (1, 0.87, 0.74))}


@dataclass(frozen=True)
class StandardSize:
    """One size of a series."""

    name: str
    """The name to give as `size` for this pipe."""
    series: str
    """The series' id."""
    nominal: str
    inside_diameter_m: float
    outside_diameter_m: float | None
    wall_m: float | None
    pressure_rating_pa: float | None
    """The pressure rating, before any derating for temperature."""
    material: str | None
    roughness_m: float | None
    price_per_m: float | None
    single_source: bool
    """Whether its dimensions come from only one source."""
    read_in: str | None


def allowed_pressure(size: StandardSize, conditions: Conditions) -> float | None:
    """The rating at the fluid's temperature, times the share of it that the caller allows."""
    if size.pressure_rating_pa is None:
        return None
    share = conditions.rating_share
    if curve := _DERATING.get(FAMILIES.get(size.material or "", "")):
        share *= float(np.interp(_temperature(conditions), *curve))
    return size.pressure_rating_pa * share


def rated_head(size: StandardSize | None, conditions: Conditions) -> float | None:
    """The allowed pressure, as a head of the fluid. None where there is no rating."""
    if size is None or (allowed := allowed_pressure(size, conditions)) is None:
        return None
    return allowed / conditions.specific_weight


def rating_warnings(
    size: StandardSize | None,
    conditions: Conditions,
    head: float,
    shut_head: float = 0.0,
    kind: str = "pipe",
) -> list[Notice]:
    """`head` is the most in the pipe while it flows, and `shut_head` with every outlet shut.
    `kind` is the kind of place that the pipe is."""
    if size is None or (most := rated_head(size, conditions)) is None:
        return []
    warnings = []
    figures: dict[str, Any] = {"size": size.name, "temperature": _temperature(conditions)}
    curve = _DERATING.get(FAMILIES.get(size.material or "", ""))
    if curve and figures["temperature"] > curve[0][-1]:
        warnings.append(notice("too_hot_for_rating", tabulated=curve[0][-1], **figures))
    figures |= {"limit": most, "share": 100 * conditions.rating_share}
    case = "size" if conditions.rating_share == 1 else "share"
    if head > most * (1 + 1e-9):
        warnings.append(notice(f"above_pressure_rating.{case}", kind, value=head, **figures))
    elif shut_head > most * (1 + 1e-9):
        key = f"above_pressure_rating_when_shut.{case}"
        warnings.append(notice(key, kind, value=shut_head, **figures))
    return warnings


def _temperature(conditions: Conditions) -> float:
    given = conditions.fluid.temperature_c
    return DEFAULT_TEMPERATURE_C if given is None else given
