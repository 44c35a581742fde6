"""The quantiles that ellipses and tests need, in closed form."""

from __future__ import annotations

import numpy as np

from .arrays import Array


def confidence_factor(confidence: float, degrees_of_freedom: Array = np.inf) -> Array:
    """How much larger than the standard ellipse the one of this confidence (0..1) is.

    √χ²(2) for a stated variance (infinite degrees of freedom), √(2 F(2, r)) for an estimated one.
    """
    chi_square = -2 * np.log1p(-confidence)
    estimated = np.isfinite(degrees_of_freedom)
    count = np.where(estimated, degrees_of_freedom, 1.0)
    return np.sqrt(np.where(estimated, count * np.expm1(chi_square / count), chi_square))
