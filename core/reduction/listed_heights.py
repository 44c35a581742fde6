"""Known and measured heights, compared with each other through the differences between them.

This precedes the adjustment and is rough. It serves to find a height that is tens of metres off,
such as 0 for an unknown one, before any length is reduced with it.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Indices, Mask, marked, medians, pick, potentials, sums
from ..base.earth import RADIUS
from ..model.heights import HeightSurvey
from ..model.points import indices_in
from ..model.vectors import Vectors

# In metres. A height that is less wrong changes a length by under 5 ppm.
FAR = 30.0


class ListedHeights:
    """The known heights of a net, and then the heights of the measured positions among `vectors`.

    Each has its `point` in the net, the `part` of the net that differences tie it to, and the
    `level` that it gives to that part. `row` is a position's among the vectors, and else -1.
    """

    def __init__(self, net: HeightSurvey, vectors: Vectors | None) -> None:
        vectors, self._size = vectors or Vectors.build([]), len(net.names)
        point = indices_in(net.names if vectors.names else (), vectors.names)
        first = np.append(net.station, pick(point, vectors.station, -1))
        second = np.append(net.target, point[vectors.target])
        rise = np.append(_rises(net), vectors.value[:, 2])
        tied, measured = (np.isfinite(rise) & rows for rows in (first >= 0, first < 0))
        root, above = potentials(self._size, first[tied], second[tied], rise[tied])
        known = np.flatnonzero(np.isfinite(net.height))
        self.point: Indices = np.append(known, second[measured])
        self.row = np.append(np.full(len(known), -1), np.flatnonzero(measured) - len(net.station))
        self._height = np.append(net.height[known], rise[measured])
        self.part, self.level = root[self.point], self._height - above[self.point]

    def above(self, reference: Mask) -> Floats:
        """How far each lies above what the `reference` ones of its part give; NaN without any."""
        part = self.part[reference]
        level = medians(part, self.level[reference], self._size)
        return self.level - np.where(marked(part, self._size), level, np.nan)[self.part]

    def contradicted(self) -> Mask:
        """The points with a height that is `FAR` from what most others of its part agree on."""
        # Many lists have 0 for an unknown height, so that has no vote.
        votes = self._height != 0
        far = np.abs(self.above(votes)) > FAR
        agreed = sums(self.part, np.where(far, -1, 1) * votes, self._size) > 0
        return marked(self.point[far & agreed[self.part]], self._size)


def _rises(net: HeightSurvey) -> Floats:
    """Each difference in height, to a metre or so; NaN where it needs the plane."""
    with np.errstate(all="ignore"):
        slope = np.where(np.isnan(net.slope), net.distance / np.sin(net.zenith), net.slope)
        sighted = slope * np.cos(net.zenith) + slope**2 / (2 * RADIUS)
    return np.where(np.isnan(net.dh), sighted + net.instrument_height - net.target_height, net.dh)
