"""Methods that only stitch other correlations together."""

import math
from collections.abc import Callable

import numpy as np

from weisbach import Validity, equations
from weisbach.equations import LAMINAR_BELOW, ROUGH_FROM, SMOOTH_UP_TO, TURBULENT_ABOVE
from weisbach_correlations.all_regimes import swamee_1993
from weisbach_correlations.lambert import vatankhah_2018
from weisbach_correlations.nested_logs import offor_alabi_2016
from weisbach_correlations.one_log import swamee_jain_1976
from weisbach_correlations.records import IRRIGA, Records, Values, box

RECORDS = Records()
_CHART = box((0, 1e8), (0, 0.05))
_BRIDGE = "64/Re up to Re 2000, {} from 4000, and between them the cubic in Re that matches both "
_BRIDGE += "values and slopes"


@RECORDS.add(
    "Irriga 2024",
    "Swamee 1993 in laminar flow, Konakov in smooth pipe, Offor-Alabi in turbulent transitional "
    "flow, and Vatankhah in transitional flow and rough pipe",
    _CHART,
    IRRIGA,
    composite=True,
    note="The paper's method, unguarded. It jumps at Re 2000 and at k = 31.",
)
def irriga_2024(re: Values, e: Values) -> Values:
    k = equations.roughness_number(re, e)
    turbulent = np.where(k <= SMOOTH_UP_TO, equations.konakov(re, e), offor_alabi_2016(re, e))
    f = np.where((re <= TURBULENT_ABOVE) | (k >= ROUGH_FROM), vatankhah_2018(re, e), turbulent)
    return np.where(re < LAMINAR_BELOW, swamee_1993(re, e), f)


def _bridged(
    re: Values, e: Values, turbulent: Values, exponent: Callable[[Values, Values], Values]
) -> Values:
    """Join 64/Re to a turbulent law by a cubic. `turbulent` is that law's f at max(Re, 4000), and
    `exponent` gives its d ln f/d ln Re at Re 4000, from e and f."""
    f = np.where(re <= LAMINAR_BELOW, 64 / re, turbulent)
    between = (re > LAMINAR_BELOW) & (re < TURBULENT_ABOVE)
    if not np.any(between):
        return f
    if np.shape(re) != f.shape or np.shape(e) != f.shape:
        re, e, between = np.broadcast_arrays(re, e, between)
    width = TURBULENT_ABOVE - LAMINAR_BELOW
    t = (np.asarray(re)[between] - LAMINAR_BELOW) / width
    start = 64 / LAMINAR_BELOW
    start_slope = -start * width / LAMINAR_BELOW
    end = f[between]
    end_slope = exponent(np.asarray(e)[between], end) * end * (width / TURBULENT_ABOVE)
    rise = end - start
    square = 3 * rise - 2 * start_slope - end_slope
    cube = start_slope + end_slope - 2 * rise
    f[between] = start + t * (start_slope + t * (square + t * cube))
    return f


def _colebrook_exponent(e: Values, f: Values) -> Values:
    viscous_share = 5.02 / math.log(10) / (e * (TURBULENT_ABOVE / 3.7) + 2.51 / np.sqrt(f))
    return -2 * viscous_share / (1 + viscous_share)


def _swamee_jain_exponent(e: Values, f: Values) -> Values:
    viscous = 5.74 / TURBULENT_ABOVE**0.9
    total = e / 3.7 + viscous
    return 1.8 * viscous / (total * np.log(total))


@RECORDS.add(
    "Continuous",
    _BRIDGE.format("Colebrook"),
    _CHART,
    "Weisbach; EPANET's interpolation, applied to Colebrook's equation",
    composite=True,
    note="No jump in value or slope, so every head loss has exactly one flow.",
)
def continuous(re: Values, e: Values) -> Values:
    f = equations.colebrook(np.maximum(re, TURBULENT_ABOVE), e)
    return _bridged(re, e, f, _colebrook_exponent)


@RECORDS.add(
    "EPANET",
    _BRIDGE.format("Swamee-Jain"),
    Validity(stated=False),
    "What EPANET computes; checked against EPANET 2.3.5",
    composite=True,
)
def epanet(re: Values, e: Values) -> Values:
    f = swamee_jain_1976(np.maximum(re, TURBULENT_ABOVE), e)
    return _bridged(re, e, f, _swamee_jain_exponent)
