"""Which Reynolds numbers and roughnesses are accepted, and the warnings that accepted ones earn."""

from typing import Any

from weisbach.arrays import FloatArray
from weisbach.errors import InputError
from weisbach.notices import Notice, notice

MIN_REYNOLDS = 3.6e-307  # below this, 64/Re is too large for a float
MAX_REYNOLDS = 1e12
MAX_RELATIVE_ROUGHNESS = 0.5
CHART_REYNOLDS = 1e8
CHART_RELATIVE_ROUGHNESS = 0.05

BOUNDS = {
    "reynolds": (MIN_REYNOLDS, MAX_REYNOLDS),
    "relative_roughness": (0.0, MAX_RELATIVE_ROUGHNESS),
    "darcy_friction_factor": (1e-12, 1e12),
}
ACCEPTED = {
    "reynolds": "a number above 0 and at most 1e12, such as 100000",
    "relative_roughness": "a number from 0 to 0.5 (roughness over bore), such as 0.0001",
    "darcy_friction_factor": "a measured Darcy f from 1e-12 to 1e12, such as 0.02",
}

TRANSITIONAL_FLOW = notice("transitional_flow")
BEYOND_CHART = notice("beyond_chart")
FAR_FROM_BASELINE = notice("far_from_baseline")


def far_from_baseline(deviation_percent: float) -> Notice:
    side = "below" if deviation_percent < 0 else "above"
    return notice(f"far_from_baseline.{side}", deviation=abs(deviation_percent))


def beyond_chart(reynolds: Any, relative_roughness: Any) -> Any:
    return (reynolds > CHART_REYNOLDS) | (relative_roughness > CHART_RELATIVE_ROUGHNESS)


def accepts(field: str, values: Any) -> Any:
    low, high = BOUNDS[field]
    return (values >= low) & (values <= high)


def check_number(field: str, value: float, where: str = "") -> None:
    if accepts(field, value):
        return
    if field == "reynolds" and 0 < value < MIN_REYNOLDS:
        raise InputError(field, f"is so small{where} that f overflows; give at least 3.6e-307.")
    raise InputError(field, f"is {value:g}{where}; give {ACCEPTED[field]}.")


def check_array(field: str, values: FloatArray) -> None:
    if values.size and not (accepts(field, values.min()) and accepts(field, values.max())):
        first = int(accepts(field, values).argmin())
        check_number(field, float(values.flat[first]), f" at index {first}")
