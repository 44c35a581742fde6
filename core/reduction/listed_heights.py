"""Known and measured heights, compared with each other through the differences between them.

This precedes the adjustment, and gives heights that are good enough to reduce lengths with. One
that is tens of metres off, such as 0 for an unknown one, is not to be used for that.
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
# In metres: a fifth of a ppm.
HARMLESS = 1.0
# Each sweep carries a correction one difference further. Few points lie further from a check.
MOST_SWEEPS = 5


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
        self._ties = first[tied], second[tied], rise[tied]
        self._root, self._rise = potentials(self._size, *self._ties)
        known = np.flatnonzero(np.isfinite(net.height))
        self.point: Indices = np.append(known, second[measured])
        self.row = np.append(np.full(len(known), -1), np.flatnonzero(measured) - len(net.station))
        self._height = np.append(net.height[known], rise[measured])
        self.part, self.level = self._root[self.point], self._height - self._rise[self.point]

    def above(self, reference: Mask) -> Floats:
        """How far each lies above what the `reference` ones of its part give; NaN without any."""
        return self.level - self._levels(reference)[self.part]

    def consensus(self) -> tuple[Floats, Mask]:
        """Each point's height as most others give it, and whether its listed one is outvoted."""
        # Many lists have 0 for an unknown height, so that counts only where no other does.
        votes = self._height != 0
        votes |= ~marked(self.part[votes], self._size)[self.part]
        far = np.abs(self.above(votes)) > FAR
        agreed = sums(self.part, np.where(far, -1, 1) * votes, self._size) > 0
        outvoted = marked(self.point[far & agreed[self.part]], self._size)
        height, (first, second, rise) = self._levels(votes)[self._root] + self._rise, self._ties
        held = np.flatnonzero(~far)
        # A wrong difference shifts all that was carried along it, until the neighbours outvote it.
        for _ in range(MOST_SWEEPS):
            height[self.point[held]] = self._height[held]
            if not np.any(np.abs(height[second] - height[first] - rise) > HARMLESS):
                break
            given = np.concatenate((height[second] - rise, height[first] + rise, height))
            height = medians(
                np.concatenate((first, second, np.arange(self._size))), given, self._size
            )
        return height, outvoted

    def _levels(self, reference: Mask) -> Floats:
        part = self.part[reference]
        level = medians(part, self.level[reference], self._size)
        return np.where(marked(part, self._size), level, np.nan)


def _rises(net: HeightSurvey) -> Floats:
    """Each difference in height, to a metre or so; NaN where it needs the plane."""
    with np.errstate(all="ignore"):
        slope = np.where(np.isnan(net.slope), net.distance / np.sin(net.zenith), net.slope)
        sighted = slope * np.cos(net.zenith) + slope**2 / (2 * RADIUS)
    return np.where(np.isnan(net.dh), sighted + net.instrument_height - net.target_height, net.dh)
