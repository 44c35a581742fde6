"""The directions of a CRS's axes, which may point south or west, and so mirror the plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Floats


@dataclass(frozen=True)
class Compass:
    """Where a layer's x and y point, as letters: "sw" for Krovak, "ws" for the Lo zones.

    The core's plane always has east and north. Pairs lie along the last axis of an array, and so
    do covariances, as the two variances and the mixed term.
    """

    letters: str = "en"

    @property
    def is_usual(self) -> bool:
        """Whether x is east and y is north."""
        return self.letters == "en"

    @property
    def is_south_west(self) -> bool:
        """Whether the axes are the usual ones after half a turn, in either order."""
        return sorted(self.letters) == ["s", "w"]

    @property
    def order(self) -> list[int]:
        """Which of east (0) and north (1) x and y measure. It is its own inverse."""
        return [0, 1] if self.letters[0] in "ew" else [1, 0]

    @property
    def signs(self) -> Floats:
        """For x and y, -1 where it grows to the south or the west."""
        return np.array([-1.0 if letter in "sw" else 1.0 for letter in self.letters])

    def to_plane(self, pairs: Floats) -> Floats:
        """East and north from x and y."""
        return pairs if self.is_usual else (pairs * self.signs)[..., self.order]

    def to_crs(self, pairs: Floats) -> Floats:
        """The x and y of positions or offsets."""
        return pairs if self.is_usual else np.asarray(pairs)[..., self.order] * self.signs

    def sizes(self, pairs: Floats | tuple[float, float]) -> Floats:
        """Standard deviations or limits, which have no sign, either way."""
        return np.asarray(pairs)[..., self.order]

    def covariances(self, covariances: Floats) -> Floats:
        """Covariances, either way."""
        return covariances[..., [*self.order, 2]] * (1, 1, self.signs.prod())

    def derivatives(self, matrices: Floats) -> Floats:
        """Derivatives (… × 2 × 2) of one position by another, from the plane to x and y."""
        return self.to_crs(self.to_crs(matrices).swapaxes(-1, -2)).swapaxes(-1, -2)


EAST_NORTH = Compass()
