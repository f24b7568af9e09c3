"""The reference equations, offered as correlations. The formulas are the service's own."""

from weisbach import Regime, Validity, equations
from weisbach_correlations.records import CHART_FROM_2000, IRRIGA, VIA_IRRIGA, VIA_MINHONI, Records

RECORDS = Records()

RECORDS.add(
    "Hagen-Poiseuille",
    "f = 64/Re",
    Validity(regimes=[Regime.LAMINAR]),
    "Hagen and Poiseuille" + VIA_IRRIGA,
)(equations.hagen_poiseuille)

RECORDS.add(
    "Colebrook",
    "1/√f = −2 log(e/3.7 + 2.51/(Re √f))",
    CHART_FROM_2000,
    "Colebrook (1939), J. Inst. Civil Eng. 11, 133-156" + VIA_MINHONI,
    note="Solved to machine precision. The range is the Moody chart's, from Re 2000 as in "
    f"{IRRIGA}.",
)(equations.colebrook)

RECORDS.add(
    "Colebrook (3.71)",
    "1/√f = −2 log(e/3.71 + 2.51/(Re √f))",
    CHART_FROM_2000,
    "Colebrook (1939)" + VIA_IRRIGA,
)(equations.colebrook_371)

RECORDS.add(
    "Konakov",
    "f = [−2 log(5.62/Re^0.9)]^−2",
    Validity(regimes=[Regime.TURBULENT_SMOOTH]),
    "Konakov" + VIA_IRRIGA,
    mre_percent={Regime.TURBULENT_SMOOTH: 0},
    note="Its MRE is 0 because it is its regime's reference. It ignores roughness, and falls up "
    "to 27 % below Colebrook inside that regime.",
)(equations.konakov)

RECORDS.add(
    "Nikuradse",
    "f = [−2 log(e/3.71)]^−2",
    Validity(regimes=[Regime.TURBULENT_ROUGH]),
    "Nikuradse" + VIA_IRRIGA,
)(equations.nikuradse)
