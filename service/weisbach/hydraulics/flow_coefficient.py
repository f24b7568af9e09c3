"""The loss of a valve or a meter, by its maker's flow coefficient.

Kv is the flow of cold water, in m3/h, that loses 1 bar in it. Cv is that in US gpm which loses
1 psi. The loss goes as the square of the flow, so at the velocity V in a pipe of area A:

    h = K V² / (2 g),        K = R A²,        R = 2 (1 bar) / (1000 kg/m3 · Kv²)

R is the device's resistance, in 1/m4, with Kv in m3/s. Unlike K, it does not depend on the pipe, so
it still holds when the pipe's size is changed. Resistances in series add up.
"""

import math

_BAR, _PSI = 1e5, 6894.757293168
_WATER_DENSITY = 1000.0
_GPM_IN_M3_H = 3.785411784e-3 * 60

KV_PER_CV = _GPM_IN_M3_H * math.sqrt(_BAR / _PSI)
# From a drip line's smallest valve to far above any that is made.
MIN_KV, MAX_KV = 0.01, 1e6


def resistance(kv_m3_h: float) -> float:
    return 2 * _BAR / (_WATER_DENSITY * (kv_m3_h / 3600) ** 2)
