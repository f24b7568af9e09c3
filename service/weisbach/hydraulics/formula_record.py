"""The record that a plugin gives for each head-loss formula.

A formula gives the friction loss for each metre of pipe straight from the flow and the bore:

    J = constant · c^coefficient_power · Q^flow_power / D^bore_power

| Symbol | Meaning                                                   | Unit |
|--------|-----------------------------------------------------------|------|
| J      | The head lost by friction in one metre                    | m/m  |
| Q      | The flow                                                  | m3/s |
| D      | The inside diameter                                       | m    |
| c      | The coefficient of the pipe's material, where there is one |      |

Every calculation works with the Darcy f that loses as much: f = J D · 2g/V² = J π² g D⁵ / (8 Q²).
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from types import MappingProxyType
from typing import Any

import numpy as np

from weisbach.friction.correlation import Validity, check_id_and_texts, is_finite, validity_mask
from weisbach.friction.regimes import REGIMES, classify, classify_array
from weisbach.hydraulics.fluid import STANDARD_GRAVITY

# Names that already mean Darcy-Weisbach or Hazen-Williams in a request.
RESERVED_FORMULA_IDS = ("darcy_weisbach", "darcy", "dw", "d_w", "hw", "h_w", "auto", "baseline")
# Water's, from boiling to freezing. A formula has no viscosity, so it holds for nothing else.
WATER_VISCOSITY_M2_S = (2.9e-7, 1.8e-6)
# Loss goes as Q in laminar flow, and as Q² in fully rough flow. Fits stray a little beyond.
_FLOW_POWERS = (1.0, 2.5)
_BORE_POWERS = (3.0, 6.0)
_LARGEST_BORE_M = 5.0


@dataclass(frozen=True, kw_only=True)
class LargerBores:
    """The constants that a formula changes to, from one inside diameter on."""

    from_diameter_m: float
    constant: float
    flow_power: float
    bore_power: float

    def __post_init__(self) -> None:
        _check_positive("from_diameter_m", self.from_diameter_m)
        if self.from_diameter_m > _LARGEST_BORE_M:
            raise ValueError(f"from_diameter_m is {self.from_diameter_m:g}; give metres")
        _check_constants(self)


@dataclass(frozen=True, kw_only=True, eq=False)
class HeadLossFormula:
    """J = constant · c^coefficient_power · Q^flow_power / D^bore_power, in m/m, m3/s and m."""

    id: str
    """Lower-case letters, digits and underscores: what callers give as `formula`."""
    name: str
    citation: str
    constant: float
    flow_power: float
    bore_power: float
    validity: Validity = field(default_factory=lambda: Validity(regimes=REGIMES[2:]))
    """The range in which the formula applies. The default is turbulent flow in any pipe."""
    coefficient: str | None = None
    """The symbol of c, such as "Ks". Without one, the formula has no coefficient."""
    coefficient_power: float = 1.0
    coefficients: Mapping[str, float] = field(default_factory=dict)
    """c, by a material's id."""
    usual_coefficient: float | None = None
    """c for any other pipe, with a caution. Without it, such a pipe must give its own."""
    larger_bores: Sequence[LargerBores] = ()
    note: str | None = None

    def __post_init__(self) -> None:
        check_id_and_texts(self, RESERVED_FORMULA_IDS, ("coefficient", "note"))
        _check_constants(self)
        if not isinstance(self.validity, Validity):
            raise ValueError(f"{self.id}: validity must be a weisbach.Validity")
        self._check_coefficients()
        pieces = tuple(self.larger_bores)
        if not all(isinstance(each, LargerBores) for each in pieces) or any(
            before.from_diameter_m >= after.from_diameter_m for before, after in pairwise(pieces)
        ):
            raise ValueError(f"{self.id}: larger_bores must list LargerBores, the smallest first")
        object.__setattr__(self, "larger_bores", pieces)
        object.__setattr__(self, "coefficients", MappingProxyType(dict(self.coefficients)))

    def _check_coefficients(self) -> None:
        if not isinstance(self.coefficients, Mapping):
            raise ValueError(f"{self.id}: coefficients must map materials' ids to numbers")
        values = list(self.coefficients.values())
        if self.usual_coefficient is not None:
            values.append(self.usual_coefficient)
        for value in values:
            _check_positive("each coefficient", value)
        if values and not self.coefficient:
            raise ValueError(f'{self.id}: name its coefficient, as in coefficient="Ks"')
        if self.coefficient and not values:
            raise ValueError(f"{self.id}: give coefficients by material, or a usual_coefficient")
        if not (is_finite(self.coefficient_power) and 0 < abs(self.coefficient_power) <= 10):
            raise ValueError(f"{self.id}: coefficient_power must be from -10 to 10, and not 0")

    def constants_at(self, bore: Any) -> tuple[Any, Any, Any]:
        """The constant, the flow's power and the bore's. Takes a float or an array."""
        found: Any = self.constant, self.flow_power, self.bore_power
        for piece in self.larger_bores:
            own = piece.constant, piece.flow_power, piece.bore_power
            is_larger = bore >= piece.from_diameter_m
            if isinstance(is_larger, np.ndarray):
                found = [np.where(is_larger, new, old) for new, old in zip(own, found, strict=True)]
            elif is_larger:
                found = own
        return found[0], found[1], found[2]

    def friction(
        self, coefficient: Any, flow: Any, bore: Any, gravity: Any = STANDARD_GRAVITY
    ) -> Any:
        """The Darcy f that loses as much, for a flow above 0. Takes floats or arrays."""
        constant, flow_power, bore_power = self.constants_at(bore)
        scale = constant * math.pi**2 / 8 * gravity * coefficient**self.coefficient_power
        return scale * flow ** (flow_power - 2) * bore ** (5 - bore_power)

    def matching(self, f: Any, flow: Any, bore: Any, gravity: Any = STANDARD_GRAVITY) -> Any:
        """The coefficient that loses as much as this f."""
        return (f / self.friction(1.0, flow, bore, gravity)) ** (1 / self.coefficient_power)

    def holds(self, reynolds: Any, relative_roughness: Any, viscosity: Any) -> Any:
        """Whether the liquid is water, and its flow is within range or nil. `validity.suits`
        judges the pipe itself. Takes floats or arrays."""
        low, high = WATER_VISCOSITY_M2_S
        point = reynolds, relative_roughness
        within: Any
        if isinstance(reynolds, np.ndarray):
            within = validity_mask(self.validity, *point, classify_array(*point))
        else:
            within = self.validity.contains(*point, classify(*point))
        return (low <= viscosity) & (viscosity <= high) & (within | (reynolds == 0))


def _check_positive(name: str, value: Any) -> None:
    if not (is_finite(value) and 1e-30 < value < 1e30):
        raise ValueError(f"{name} must be a number above 0, and is {value!r}")


def _check_constants(record: LargerBores | HeadLossFormula) -> None:
    _check_positive("constant", record.constant)
    for name, (low, high) in (("flow_power", _FLOW_POWERS), ("bore_power", _BORE_POWERS)):
        power = getattr(record, name)
        if not (is_finite(power) and low <= power <= high):
            raise ValueError(
                f"{name} must be from {low:g} to {high:g}, and is {power!r}. Write the formula as "
                "J = constant · Q^flow_power / D^bore_power, by the flow and not the velocity"
            )
