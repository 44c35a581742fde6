"""The quantiles that ellipses and tests need, in closed form."""

from __future__ import annotations

import math
from statistics import NormalDist

import numpy as np

from .arrays import Floats, Indices

POWER = 0.8
# A second solution is ruled out only if its χ² is this much worse (0.1 % at one degree).
DECISIVE = 10.8


def confidence_factor(confidence: float, degrees_of_freedom: Floats | float = np.inf) -> Floats:
    """How much larger than the standard ellipse the one of this confidence (0..1) is.

    √χ²(2) for a stated variance (infinite degrees of freedom), √(2 F(2, r)) for an estimated one.
    """
    chi_square = -2 * np.log1p(-confidence)
    estimated = np.isfinite(degrees_of_freedom)
    count = np.where(estimated, degrees_of_freedom, 1.0)
    return np.sqrt(np.where(estimated, count * np.expm1(chi_square / count), chi_square))


def critical_chi_square(significance: float) -> tuple[float, float]:
    """The values that χ² exceeds with this probability, at one and at two degrees of freedom."""
    return NormalDist().inv_cdf(significance / 2) ** 2, -2 * math.log(significance)


def excess_misfit(chi_square: Floats | float, redundancy: Floats | Indices | int) -> Floats:
    """The global test: what a variance factor above 1 gains, as twice a log-likelihood ratio.

    It is χ² − r − r ln(χ² / r), and is distributed about as χ² with one degree of freedom.
    """
    ratio = np.maximum(chi_square / np.maximum(redundancy, 1), 1)
    return redundancy * (ratio - 1 - np.log(ratio))


def detectable(significance: float) -> float:
    """The w that an error must cause on average to be found with the probability `POWER`."""
    return NormalDist().inv_cdf(POWER) - NormalDist().inv_cdf(significance / 2)
