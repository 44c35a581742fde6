"""Baeschlin's error ellipse of a single point, from its 2 × 2 normal equations.

F. Baeschlin, Bestimmung der Fehlerellipse beim einfachen Vorwärtseinschneiden, Schweizerische
Zeitschrift für Vermessungswesen und Kulturtechnik 19 (1921), equations 24 and 27.

With a and b the derivatives of each observation by the point's two coordinates, p its weight, and
brackets for sums over the observations, the semi-axes A and B of the standard ellipse are

    A², B² = ([paa] + [pbb] ± √(([paa] - [pbb])² + 4 [pab]²)) / 2D,    D = [paa] [pbb] - [pab]².

These are the eigenvalues of the cofactor matrix, and `base.ellipses.principal_axes` takes them from
it once the control's share has been added. He writes the sums for two rays of equal weight, and
derives the curves on which A or B is constant. Here the sums take any sights, and the accuracy map
finds his curves by contouring.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Mask, Positions

# Below this share of the squared trace, a determinant is rounding noise.
SINGULAR = 1e-13


def product_sums(coefficients: Positions, weight: Floats) -> Floats:
    """[paa], [pbb] and [pab] (3 × sites), from coefficients a + ib (observations × sites).

    a is the derivative by east and b that by north, per metre.
    """
    a, b = coefficients.real, coefficients.imag
    pa, pb = weight * a, weight * b
    return np.stack([np.einsum("k...,k...->...", *pair) for pair in ((pa, a), (pb, b), (pa, b))])


def cofactors(normal: Floats) -> tuple[Floats, Mask]:
    """The inverse (3 × sites, m²) of normal matrices given as their sums, and where it exists."""
    paa, pbb, pab = normal
    determinant = paa * pbb - pab**2
    return np.stack((pbb, paa, -pab)) / determinant, determinant > SINGULAR * (paa + pbb) ** 2
