"""Values that owe nothing to the code under test."""

import math

import mpmath
import numpy as np

GRAVITY = 9.80665


@mpmath.workdps(60)
def exact_colebrook(reynolds, roughness, constant="3.7"):
    """By Lambert's W, in 60 digits."""
    a, b = 2 / mpmath.ln(10), mpmath.mpf(float(roughness)) / mpmath.mpf(constant)
    r = mpmath.mpf(float(reynolds)) / (mpmath.mpf("2.51") * a)
    return float((a * (mpmath.lambertw(r * mpmath.exp(r * b)).real - r * b)) ** -2)


def moody_chart(reynolds, roughness):
    """64/Re, then Colebrook by plain substitution. Takes arrays too."""
    x = 8.0
    for _ in range(60):
        x = -2 * np.log10(roughness / 3.7 + 2.51 * x / np.maximum(reynolds, 2000))
    return np.where(np.less(reynolds, 2000), 64 / reynolds, x**-2)[()]


def darcy_weisbach(f, length, diameter, flow):
    return 8 * f * length * flow**2 / (math.pi**2 * GRAVITY * diameter**5)


def log_uniform(random, low, high, size=None):
    values = np.exp(random.uniform(math.log(low), math.log(high), size))
    return values if size else float(values)
