"""The orientation of a set of directions, after Jordan.

W. Jordan, Handbuch der Vermessungskunde, Stuttgart 1895, § 94.

A direction r and the azimuth t of its sight differ by the orientation z of its set: r = t − z.
With the weights p, and brackets for sums over the set, the best z is the mean

    z = [p (t − r)] / [p],

so eliminating z subtracts the set's mean from each misclosure and coefficient, and turns the
product sums into [pab] − [pa][pb] / [p]. Here that is done to the misclosures. The coefficients
are reduced in the same way when the solver eliminates z, which is an unknown of `System`.
"""

from __future__ import annotations

from ..base.arrays import Floats, Indices, sums, wrap
from ..base.plane import azimuth, heading


def orient(sets: Indices, misclosure: Floats, weight: Floats, count: int) -> tuple[Floats, Floats]:
    """The orientation of each of `count` sets, and the misclosures with it applied, in radians.

    `sets`, the `misclosure` r − t and its `weight` have one entry for each direction.
    """
    # A mean of unit vectors comes first, since a set may straddle the end of the circle.
    orientation = -azimuth(sums(sets, weight * heading(misclosure), count))
    misclosure = wrap(misclosure + orientation[sets])
    mean = sums(sets, weight * misclosure, count) / sums(sets, weight, count)
    return orientation - mean, misclosure - mean[sets]
