"""Approximations that substitute an estimate back into Colebrook's equation."""

import numpy as np

from weisbach import Validity
from weisbach_correlations.records import (
    CHART_FROM_2000,
    TURBULENT_NONE_STATED,
    VIA_CODE,
    VIA_FLUIDS,
    VIA_IEMISC,
    VIA_IRRIGA,
    VIA_PYCHEMQT,
    Records,
    Values,
    box,
    from_inverse_root,
    table_5,
)

RECORDS = Records()
_ZIGRANG = "Zigrang and Sylvester (1982), AIChE J. 28(3), 514-515" + VIA_FLUIDS
_SERGHIDES = "Serghides (1984), Chem. Eng. 91(5), 63-64" + VIA_FLUIDS


def _substitute(x: Values, re: Values, e: Values) -> Values:
    """Colebrook's right-hand side, for an estimate x of 1/√f."""
    return -2 * np.log10(e / 3.7 + 2.51 * x / re)


def _aitken(a: Values, b: Values, c: Values) -> Values:
    curvature = c - 2 * b + a
    # Near e = 0.015 at high Re the estimates agree to the last bit, and 0/0 must count as 0.
    return a - (b - a) ** 2 / (curvature + (curvature == 0))


def _three_terms(a: Values, re: Values, e: Values) -> Values:
    b = _substitute(a, re, e)
    return from_inverse_root(_aitken(a, b, _substitute(b, re, e)))


@RECORDS.add(
    "Chen 1979",
    "1/√f = −2 log{e/3.7065 − (5.0452/Re) log[e^1.1098/2.8257 + (7.149/Re)^0.8981]}",
    box((4e3, 4e8), (1e-7, 0.05)),
    "Chen (1979), Ind. Eng. Chem. Fundam. 18(3), 296-297" + VIA_FLUIDS,
    doi="10.1021/i160071a019",
)
def chen_1979(re: Values, e: Values) -> Values:
    inner = np.log10(e**1.1098 / 2.8257 + (7.149 / re) ** 0.8981)
    return from_inverse_root(-2 * np.log10(e / 3.7065 - 5.0452 / re * inner))


@RECORDS.add(
    "Shacham 1980",
    "1/√f = −2 log[e/3.7 − (5.02/Re) log(e/3.7 + 14.5/Re)]",
    Validity(reynolds=(4e3, 4e8)),
    "Shacham (1980), Ind. Eng. Chem. Fundam. 19(2), 228" + VIA_FLUIDS,
    doi="10.1021/i160074a019",
)
def shacham_1980(re: Values, e: Values) -> Values:
    return from_inverse_root(_substitute(-2 * np.log10(e / 3.7 + 14.5 / re), re, e))


@RECORDS.add(
    "Barr 1981",
    "1/√f = −2 log{e/3.7 + 4.518 log(Re/7)/[Re (1 + Re^0.52 e^0.7/29)]}",
    TURBULENT_NONE_STATED,
    "Barr (1981), Proc. Inst. Civil Eng. 71(2), 529-535" + VIA_FLUIDS,
    doi="10.1680/iicep.1981.1895",
)
def barr_1981(re: Values, e: Values) -> Values:
    viscous = 4.518 * np.log10(re / 7) / (re * (1 + re**0.52 * e**0.7 / 29))
    return from_inverse_root(-2 * np.log10(e / 3.7 + viscous))


@RECORDS.add(
    "Zigrang-Sylvester 1982, one step",
    "1/√f = −2 log[e/3.7 − (5.02/Re) log(e/3.7 + 13/Re)]",
    box((4e3, 1e8), (4e-5, 0.05)),
    _ZIGRANG,
    doi="10.1002/aic.690280323",
)
def zigrang_sylvester_1982_1(re: Values, e: Values) -> Values:
    return from_inverse_root(_substitute(-2 * np.log10(e / 3.7 + 13 / re), re, e))


@RECORDS.add(
    "Zigrang-Sylvester 1982, two steps",
    "1/√f = −2 log{e/3.7 − (5.02/Re) log[e/3.7 − (5.02/Re) log(e/3.7 + 13/Re)]}",
    box((4e3, 1e8), (4e-5, 0.05)),
    _ZIGRANG,
    doi="10.1002/aic.690280323",
)
def zigrang_sylvester_1982_2(re: Values, e: Values) -> Values:
    first = _substitute(-2 * np.log10(e / 3.7 + 13 / re), re, e)
    return from_inverse_root(_substitute(first, re, e))


@RECORDS.add(
    "Serghides 1984, three terms",
    "1/√f = A − (B − A)²/(C − 2B + A); A = −2 log(e/3.7 + 12/Re), "
    "B = −2 log(e/3.7 + 2.51 A/Re), C = −2 log(e/3.7 + 2.51 B/Re)",
    TURBULENT_NONE_STATED,
    _SERGHIDES,
)
def serghides_1984_1(re: Values, e: Values) -> Values:
    return _three_terms(-2 * np.log10(e / 3.7 + 12 / re), re, e)


@RECORDS.add(
    "Serghides 1984, two terms",
    "1/√f = 4.781 − (A − 4.781)²/(B − 2A + 4.781); A = −2 log(e/3.7 + 12/Re), "
    "B = −2 log(e/3.7 + 2.51 A/Re)",
    TURBULENT_NONE_STATED,
    _SERGHIDES,
)
def serghides_1984_2(re: Values, e: Values) -> Values:
    a = -2 * np.log10(e / 3.7 + 12 / re)
    return from_inverse_root(_aitken(4.781, a, _substitute(a, re, e)))


@RECORDS.add(
    "Niazkar 2019",
    "Serghides's three terms, with A = −2 log(e/3.7 + 4.5547/Re^0.8784)",
    TURBULENT_NONE_STATED,
    "Niazkar (2019)" + VIA_CODE,
    doi="10.1007/s12205-019-2217-1",
)
def niazkar_2019(re: Values, e: Values) -> Values:
    return _three_terms(-2 * np.log10(e / 3.7 + 4.5547 / re**0.8784), re, e)


@RECORDS.add(
    "Chen 1987",
    "1/√f = −2 log{e/3.7 − (5.02/Re) log[e/3.7 + (6.7/Re)^0.9]}",
    TURBULENT_NONE_STATED,
    "Chen (1987), Chem. Eng. 94(2), 196" + VIA_PYCHEMQT,
)
def chen_1987(re: Values, e: Values) -> Values:
    return from_inverse_root(_substitute(-2 * np.log10(e / 3.7 + (6.7 / re) ** 0.9), re, e))


@RECORDS.add(
    "Romeo 2002",
    "1/√f = −2 log{e/3.7065 − (5.0272/Re) log[e/3.827 − (4.567/Re) log A]}; "
    "A = (e/7.7918)^0.9924 + (5.3326/(208.815 + Re))^0.9345",
    box((3e3, 1.5e8), (0, 0.05)),
    "Romeo, Royo and Monzón (2002), Chem. Eng. J. 86(3), 369-374" + VIA_FLUIDS,
    doi="10.1016/S1385-8947(01)00254-6",
)
def romeo_2002(re: Values, e: Values) -> Values:
    inner = np.log10((e / 7.7918) ** 0.9924 + (5.3326 / (208.815 + re)) ** 0.9345)
    middle = np.log10(e / 3.827 - 4.567 / re * inner)
    return from_inverse_root(-2 * np.log10(e / 3.7065 - 5.0272 / re * middle))


@RECORDS.add(
    "Ćojbašić-Brkić 2013",
    "1/√f = −2 log{e/3.7106 − (5/Re) log[e/3.8597 − (4.795/Re) log A]}; "
    "A = (e/7.646)^0.9685 + (4.9755/(206.2795 + Re))^0.8795",
    box((2300, 1e8), (0, 0.05)),
    "Ćojbašić and Brkić (2013)" + VIA_IEMISC,
    note="The exponent 0.8795 is second-hand, through iemisc, and is unverified against the "
    "paper. It may be a misprint of 0.8759, which lowers the worst error above Re 4000 from "
    "0.032 % to 0.011 %, against Colebrook with 3.71.",
)
def cojbasic_brkic_2013(re: Values, e: Values) -> Values:
    inner = np.log10((e / 7.646) ** 0.9685 + (4.9755 / (206.2795 + re)) ** 0.8795)
    middle = np.log10(e / 3.8597 - 4.795 / re * inner)
    return from_inverse_root(-2 * np.log10(e / 3.7106 - 5 / re * middle))


@RECORDS.add(
    "Buzzelli 2008",
    "1/√f = A − [A + 2 log(B/Re)]/(1 + 2.18/B); A = (0.774 ln Re − 1.41)/(1 + 1.32 √e), "
    "B = e Re/3.7 + 2.51 A",
    TURBULENT_NONE_STATED,
    "Buzzelli (2008), Machine Design 80, 54-55" + VIA_FLUIDS,
)
def buzzelli_2008(re: Values, e: Values) -> Values:
    a = (0.774 * np.log(re) - 1.41) / (1 + 1.32 * np.sqrt(e))
    b = e * re / 3.7 + 2.51 * a
    return from_inverse_root(a - (a + 2 * np.log10(b / re)) / (1 + 2.18 / b))


@RECORDS.add(
    "Offor-Alabi 2016",
    "1/√f = −2 log{e/3.71 − (1.975/Re) ln[(e/3.93)^1.092 + 7.627/(Re + 395.9)]}",
    CHART_FROM_2000,
    "Offor and Alabi (2016), Adv. Chem. Eng. Sci. 6, 237-245" + VIA_IRRIGA,
    doi="10.4236/aces.2016.63024",
    mre_percent=table_5(-12.974, -0.077, -7.596, 0.005, -0.52),
    note="Its abstract claims only turbulent flow; the range from Re 2000 is Irriga's.",
)
def offor_alabi_2016(re: Values, e: Values) -> Values:
    inner = np.log((e / 3.93) ** 1.092 + 7.627 / (re + 395.9))
    return from_inverse_root(-2 * np.log10(e / 3.71 - 1.975 / re * inner))
