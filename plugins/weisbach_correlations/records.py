"""What the modules of equations share: a way to keep each record beside its formula."""

from collections.abc import Callable
from typing import Any, TypeAlias

from weisbach import Correlation, Regime, Validity

# An array or a NumPy scalar. In every formula `re` is the Reynolds number and `e` is ε/D.
Values: TypeAlias = Any
Equation: TypeAlias = Callable[[Values, Values], Values]

TURBULENT = (Regime.TURBULENT_SMOOTH, Regime.TURBULENT_TRANSITIONAL, Regime.TURBULENT_ROUGH)
TURBULENT_NONE_STATED = Validity(regimes=TURBULENT, stated=False)
SMOOTH_NONE_STATED = Validity(regimes=[Regime.TURBULENT_SMOOTH], stated=False)
ROUGH_NONE_STATED = Validity(regimes=[Regime.TURBULENT_ROUGH], stated=False)
CHART_FROM_2000 = Validity(reynolds=(2000, 1e8), relative_roughness=(0, 0.05))

# The equations are second-hand. Each citation names the source that its equation comes through.
IRRIGA = "Irriga (Botucatu) 29 (2024), 68-77"
VIA_IRRIGA = f"; through {IRRIGA}"
VIA_MINHONI = "; through Minhoni et al. (2020), Engenharia Agrícola 40(2), 258-265"
VIA_FLUIDS = "; through the documentation of fluids 1.3.1"
VIA_PYCHEMQT = "; through pychemqt"
VIA_IEMISC = "; through the R package iemisc"
VIA_CODE = "; through public implementations, checked numerically"


class Records(list[Correlation]):
    def add(
        self, name: str, equation: str, validity: Validity, citation: str, **facts: Any
    ) -> Callable[[Equation], Equation]:
        """Record the decorated function, whose name is the correlation's id."""

        def record(function: Equation) -> Equation:
            self.append(
                Correlation(
                    id=function.__name__,
                    name=name,
                    function=function,
                    equation=equation,
                    validity=validity,
                    citation=citation,
                    **facts,
                )
            )
            return function

        return record


def box(reynolds: tuple[float, float], relative_roughness: tuple[float, float]) -> Validity:
    return Validity(reynolds=reynolds, relative_roughness=relative_roughness)


def table_5(*mre_percent: float) -> dict[str, float]:
    """A column of Irriga's Table 5, from laminar flow down to rough pipe."""
    return dict(zip(Regime, mre_percent, strict=True))


def from_inverse_root(x: Values) -> Values:
    """f from x = 1/√f. A negative x is no root, and squaring would hide that: it gives f < 0."""
    return 1 / (x * abs(x))
