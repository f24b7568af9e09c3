"""A pipe's wall: its roughness or coefficient, and the formula that turns it into a loss."""

from dataclasses import dataclass
from typing import Any

from weisbach.errors import InputError
from weisbach.friction.domain import MAX_RELATIVE_ROUGHNESS
from weisbach.hydraulics.formulas import POWER_FORMULAS, LossFormula, PowerFormula
from weisbach.hydraulics.materials import Material
from weisbach.notices import Notice, notice

USUAL_BORES_M = (1e-3, 5.0)
# No real pipe is outside these. Network models go beyond them to stand for a throttle, or for a
# link without loss.
USUAL_COEFFICIENTS = {
    LossFormula.HAZEN_WILLIAMS: (10.0, 200.0),
    LossFormula.MANNING: (0.005, 0.1),
}


@dataclass(frozen=True)
class Wall:
    roughness: float | None
    """None where only a coefficient describes the wall."""
    material: Material | None = None
    formula: LossFormula = LossFormula.DARCY_WEISBACH
    hazen_williams_c: float | None = None
    """As given, and so is the next; `coefficient` falls back on the material's."""
    manning_n: float | None = None
    notices: tuple[Notice, ...] = ()

    @property
    def governing(self) -> PowerFormula | None:
        """None for Darcy-Weisbach."""
        return POWER_FORMULAS.get(self.formula)

    def given(self, formula: PowerFormula) -> float | None:
        return self.manning_n if formula.id is LossFormula.MANNING else self.hazen_williams_c

    def coefficient(self, formula: PowerFormula) -> float | None:
        if (given := self.given(formula)) or not self.material:
            return given
        is_manning = formula.id is LossFormula.MANNING
        return self.material.manning_n if is_manning else self.material.hazen_williams_c

    def relative_to(self, diameter: float) -> float:
        """0 where the roughness is unknown."""
        roughness = self.roughness or 0.0
        if roughness / diameter > MAX_RELATIVE_ROUGHNESS:
            raise InputError(
                "diameter" if self.material else "roughness",
                f"a roughness of {1e3 * roughness:g} mm is more than half the bore of "
                f"{1e3 * diameter:g} mm. Check both units.",
            )
        return roughness / diameter

    def warnings(self, diameter: float) -> list[Notice]:
        roughness, found = self.roughness or 0.0, self.warnings_at_any_bore()
        if not self.material and is_unusual(roughness, diameter):
            found.append(suspicious_roughness(roughness, diameter))
        if not USUAL_BORES_M[0] <= diameter <= USUAL_BORES_M[1]:
            found.append(suspicious_diameter(diameter))
        for formula in POWER_FORMULAS.values():
            coefficient = self.given(formula)
            if coefficient and is_unusual_coefficient(formula, coefficient):
                found.append(suspicious_coefficient(formula, coefficient))
        return found

    def warnings_at_any_bore(self) -> list[Notice]:
        if not (self.material and self.material.roughness_range_m) or self.governing:
            return list(self.notices)
        low, high = self.material.roughness_range_m
        name, used = self.material.name, self.material.roughness_m
        ranges = notice("roughness_range", material=name, low=low, high=high, used=used)
        return [*self.notices, ranges]


def suspicious_roughness(roughness: float, diameter: float) -> Notice:
    return notice(
        "suspicious_roughness", roughness=roughness, diameter=diameter, plastic=1.5e-6, iron=2.6e-4
    )


def suspicious_diameter(diameter: float) -> Notice:
    return notice("suspicious_diameter", diameter=diameter)


def suspicious_coefficient(formula: PowerFormula, coefficient: float) -> Notice:
    low, high = USUAL_COEFFICIENTS[formula.id]
    return notice(
        "suspicious_coefficient",
        formula=formula.name,
        symbol=formula.symbol,
        coefficient=coefficient,
        low=low,
        high=high,
    )


def is_unusual_coefficient(formula: PowerFormula, coefficient: Any) -> Any:
    """Takes floats or arrays."""
    low, high = USUAL_COEFFICIENTS[formula.id]
    return (coefficient < low) | (coefficient > high)


def is_unusual(roughness: Any, diameter: Any) -> Any:
    """Takes floats or arrays."""
    millimetres = 1e3 * roughness
    tiny = (millimetres > 0) & (millimetres < 5e-4)
    return tiny | (millimetres > 3.1) | (roughness / diameter > 0.02)
