"""Approximations that come from Colebrook's equation written with Lambert's W function."""

import math

import numpy as np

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
_LN_10 = math.log(10)
_BRKIC = "Brkić (2011), J. Petroleum Sci. Eng. 77(1), 34-48" + VIA_FLUIDS
_VATANKHAH = "Vatankhah (2018), J. Hydraulic Eng. 144(5), 06018007"
_VATANKHAH_DOI = "10.1061/(ASCE)HY.1943-7900.0001454"
_BETA = "β = ln{Re/[1.816 ln(1.1 Re/ln(1 + 1.1 Re))]}"


@RECORDS.add(
    "Sonnad-Goudar 2006",
    "1/√f = 0.8686 ln[0.4587 Re/s^(s/(s + 1))]; s = 0.124 Re e + ln(0.4587 Re)",
    box((4e3, 1e8), (1e-6, 0.05)),
    "Sonnad and Goudar (2006)" + VIA_FLUIDS,
)
def sonnad_goudar_2006(re: Values, e: Values) -> Values:
    s = 0.124 * re * e + np.log(0.4587 * re)
    return from_inverse_root(0.8686 * np.log(0.4587 * re / s ** (s / (s + 1))))


@RECORDS.add(
    "Vatankhah-Kouchakzadeh 2008",
    "1/√f = 0.8686 ln[0.4587 Re/(s − 0.31)^(s/(s + 0.9633))]; s = 0.124 Re e + ln(0.4587 Re)",
    TURBULENT_NONE_STATED,
    "Vatankhah and Kouchakzadeh (2008), J. Hydraulic Research 46(4), 559" + VIA_PYCHEMQT,
)
def vatankhah_kouchakzadeh_2008(re: Values, e: Values) -> Values:
    s = 0.124 * re * e + np.log(0.4587 * re)
    return from_inverse_root(0.8686 * np.log(0.4587 * re / (s - 0.31) ** (s / (s + 0.9633))))


@RECORDS.add(
    "Goudar-Sonnad 2008",
    "1/√f = (2/ln 10)[ln(d/q) + δ]; d = Re ln 10/5.02, s = d e/3.7 + ln d, q = s^(s/(s + 1)), "
    "g = d e/3.7 + ln(d/q), z = ln(q/g), δ = z g/(g + 1) · {1 + (z/2)/[(g + 1)² + (z/3)(2g − 1)]}",
    TURBULENT_NONE_STATED,
    "Goudar and Sonnad (2008)" + VIA_CODE,
)
def goudar_sonnad_2008(re: Values, e: Values) -> Values:
    b, d = e / 3.7, re * _LN_10 / 5.02
    s = b * d + np.log(d)
    q = s ** (s / (s + 1))
    g = b * d + np.log(d / q)
    z = np.log(q / g)
    delta = z * g / (g + 1) * (1 + (z / 2) / ((g + 1) ** 2 + (z / 3) * (2 * g - 1)))
    return from_inverse_root(2 / _LN_10 * (np.log(d / q) + delta))


def _beta(re: Values) -> Values:
    return np.log(re / (1.816 * np.log(1.1 * re / np.log1p(1.1 * re))))


@RECORDS.add(
    "Brkić 2011, first form",
    f"1/√f = −2 log(10^(−0.4343 β) + e/3.71); {_BETA}",
    TURBULENT_NONE_STATED,
    _BRKIC,
    doi="10.1016/j.petrol.2011.02.006",
)
def brkic_2011_1(re: Values, e: Values) -> Values:
    return from_inverse_root(-2 * np.log10(10 ** (-0.4343 * _beta(re)) + e / 3.71))


@RECORDS.add(
    "Brkić 2011, second form",
    f"1/√f = −2 log(2.18 β/Re + e/3.71); {_BETA}",
    TURBULENT_NONE_STATED,
    _BRKIC,
    doi="10.1016/j.petrol.2011.02.006",
    note="See also Brkić (2011), Petroleum Sci. Technol. 29(15), 1596-1602, "
    "DOI 10.1080/10916461003620453; through pychemqt.",
)
def brkic_2011_2(re: Values, e: Values) -> Values:
    return from_inverse_root(-2 * np.log10(2.18 * _beta(re) / re + e / 3.71))


@RECORDS.add(
    "Vatankhah 2014",
    "f = [(2.51/Re + 1.1513 δ)/(δ − e/3.71 − 2.3026 δ log δ)]²; "
    "δ = 6.0173/[Re (0.07 e + Re^−0.885)^0.109] + e/3.71",
    box((4e3, 1e8), (1e-6, 0.05)),
    "Vatankhah (2014)" + VIA_IEMISC,
)
def vatankhah_2014(re: Values, e: Values) -> Values:
    delta = 6.0173 / (re * (0.07 * e + re**-0.885) ** 0.109) + e / 3.71
    above = delta - e / 3.71 - 2.3026 * delta * np.log10(delta)
    return from_inverse_root(above / (2.51 / re + 1.1513 * delta))


@RECORDS.add(
    "Biberg 2017",
    "1/√f = a [L + (1/x − 1) ln x]; a = 2/ln 10, L = ln(Re/(2.51 a)), x = L + Re e/(2.51 · 3.7 a)",
    TURBULENT_NONE_STATED,
    "Biberg (2017)" + VIA_CODE,
)
def biberg_2017(re: Values, e: Values) -> Values:
    a = 2 / _LN_10
    smooth = np.log(re / (2.51 * a))
    x = smooth + re * e / (2.51 * 3.7 * a)
    return from_inverse_root(a * (smooth + (1 / x - 1) * np.log(x)))


@RECORDS.add(
    "Vatankhah 2018",
    "1/√f = 0.8686 ln[0.3984 Re/(0.8686 s)^((s − 0.645)/(s + 0.39))]; "
    "s = 0.12363 Re e + ln(0.3984 Re)",
    CHART_FROM_2000,
    _VATANKHAH + VIA_IRRIGA,
    doi=_VATANKHAH_DOI,
    mre_percent=table_5(-11.264, 0.014, -7.593, 0.020, -0.510),
)
def vatankhah_2018(re: Values, e: Values) -> Values:
    smooth = np.log(0.3984 * re)
    s = 0.12363 * re * e + smooth
    return from_inverse_root(0.8686 * (smooth - (s - 0.645) / (s + 0.39) * np.log(0.8686 * s)))


@RECORDS.add(
    "Vatankhah 2018, more accurate form",
    "1/√f = 0.8686 ln[0.3984 Re/(0.8686 s)^(s/(s + r))]; s = 0.12363 Re e + ln(0.3984 Re), "
    "r = 1 + 1/{(1 + s)/[0.5 ln(0.8686 s)] − (1 + 4s)/[3(1 + s)]}",
    TURBULENT_NONE_STATED,
    _VATANKHAH + "; the form is from memory, and is unverified against that paper",
    doi=_VATANKHAH_DOI,
    note="It gives all six figures that Minhoni et al. (2020) print for Vatankhah in Table 4.",
)
def vatankhah_2018_2(re: Values, e: Values) -> Values:
    smooth = np.log(0.3984 * re)
    s = 0.12363 * re * e + smooth
    ln_s = np.log(0.8686 * s)
    r = 1 + 1 / ((1 + s) / (0.5 * ln_s) - (1 + 4 * s) / (3 * (1 + s)))
    return from_inverse_root(0.8686 * (smooth - s / (s + r) * ln_s))


@RECORDS.add(
    "Praks-Brkić 2020",
    "1/√f = 0.8685972 [B − C + C/(x − 0.5588 C + 1.2079)]; B = ln Re − 0.779626, "
    "x = Re e/8.0897 + B, C = ln x",
    TURBULENT_NONE_STATED,
    "Praks and Brkić (2020)" + VIA_CODE,
)
def praks_brkic_2020(re: Values, e: Values) -> Values:
    b = np.log(re) - 0.779626
    x = re * e / 8.0897 + b
    c = np.log(x)
    return from_inverse_root(0.8685972 * (b - c + c / (x - 0.5588 * c + 1.2079)))
