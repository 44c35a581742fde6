"""Baselines as differences of the plane's coordinates and of heights above the geoid.

A geocentric one is added to its station's X, Y and Z, and the end is taken back to the plane. So
it depends on where the station is: an error there moves the end by that error times the
baseline's length over the earth's radius. Places are rows of east, north and height in metres.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Mask, potentials
from ..base.plane import to_complex, to_pairs
from ..model.vectors import Vectors
from .projection import PROBE, Projection

# Each round shrinks the error by the job's width over the earth's radius: a fifth for 1,300 km.
MOST_ROUNDS = 12
# A conversion whose error is below this share of the baseline's precision is final.
NEGLIGIBLE = 0.05
# Few nets rise by this share of their baselines' length, and hardly any would then be this many
# times flatter along other axes by chance.
STEEP, FLATTER = 0.1, 4


@dataclass(frozen=True)
class Baselines:
    """The vectors as they were `stated`, and what it takes to bring them into the plane.

    `geocentric` (vectors, 2) marks the values, and the covariances, along X, Y and Z. `geoid`
    gives its height over the ellipsoid at positions of the plane.
    """

    stated: Vectors
    geocentric: Mask
    projection: Projection
    geoid: Callable[[Floats], Floats]

    @property
    def depends_on_station(self) -> Mask:
        """Whether each changes with the place of its station."""
        in_other_plane = self.projection.local is not None
        return self.geocentric[:, 0] | (~self.stated.is_position & in_other_plane)

    def at(self, places: Floats) -> Vectors:
        """The vectors in the plane, if the points lie at these `places`."""
        stated, rows = self.stated, np.flatnonzero(self.geocentric[:, 1])
        turn = np.tile(np.eye(3), (len(stated.value), 1, 1))
        if self.projection.local is not None:
            factor = 1 / self.projection.to_axes(places[:, :2])[stated.target]
            turn[:, :2, 0], turn[:, :2, 1] = to_pairs(factor), to_pairs(1j * factor)
        if len(rows):
            # The geoid's slope is too small to matter to a covariance.
            here, *near = (
                self.projection.to_geocentric(places + step) for step in (0, *(PROBE * np.eye(3)))
            )
            by_place = np.stack([(end - here) / PROBE for end in near], axis=2)
            ends, which = np.unique(stated.target[rows], return_inverse=True)
            turn[rows] = np.linalg.inv(by_place[ends])[which]
        covariance = turn @ stated.covariance @ turn.swapaxes(1, 2)
        return replace(stated, value=self._values(places), covariance=covariance)

    def carried(self, known: Floats, otherwise: Floats) -> tuple[Floats, Mask]:
        """Every point's place, and whether it follows from the `known` ones; both (points, 3).

        A net that reaches no known position, or height, hangs on a point at the place `otherwise`.
        """
        stated, size = self.stated, len(known)
        # Positions run from the origin, which is node 0. So do the known places, which go first.
        start = np.append(stated.station + 1, np.zeros(size, int))
        end = np.append(stated.target, np.arange(size)) + 1
        places = np.where(np.isnan(known), otherwise, known)
        reached = np.zeros(known.shape, bool)
        for _ in range(MOST_ROUNDS):
            before = places.copy()
            for axis, values in enumerate(np.vstack((self._values(before), known)).T):
                rows = np.isfinite(values)
                root, offset = potentials(size + 1, start[rows], end[rows], values[rows])
                reached[:, axis] = root[1:] == 0
                places[:, axis] = offset[1:] + np.where(reached[:, axis], 0, otherwise[axis])
            if self.tolerate(np.abs(places - before).max(axis=1)[stated.station]):
                break
        return places, reached

    def misclosures(self, places: Floats, converted: Vectors) -> Floats:
        """How far each vector is from fitting the `places`: its largest component in metres."""
        start = np.where(converted.is_position[:, None], 0, places[converted.station])
        return np.nanmax(np.abs(places[converted.target] - start - converted.value), axis=1)

    def seem_exchanged(self, middle: Floats) -> bool:
        """Whether the baselines are steep as stated, but nearly level if taken in the other form.

        The other form of geocentric ones is east, north and height. `middle` is the job's place.
        """
        rows = ~self.stated.is_position & np.isfinite(self.stated.value).all(axis=1)
        value, geocentric = self.stated.value[rows], self.geocentric[rows, 0]
        low, high = self.projection.to_geocentric(middle + np.array([(0, 0, 0), (0, 0, 1)]))
        rises = np.abs([value @ (high - low), value[:, 2]])
        own, other = np.where(geocentric, rises, rises[::-1]).sum(axis=1)
        return bool(own > STEEP * np.linalg.norm(value, axis=1).sum() and own > FLATTER * other)

    def tolerate(self, errors: Floats | float) -> bool:
        """Whether the conversion stands, if the stations are off by these `errors` in metres."""
        length = np.sqrt(np.nansum(self.stated.value**2, axis=1)) * self.depends_on_station
        sd = np.sqrt(np.nanmin(np.diagonal(self.stated.covariance, 0, 1, 2), axis=1))
        return bool(np.all(errors * length / self.projection.radius <= NEGLIGIBLE * sd))

    def _values(self, places: Floats) -> Floats:
        stated, projection = self.stated, self.projection
        values = stated.value.copy()
        if (rows := self.geocentric[:, 0]).any():
            geoid = np.outer(self.geoid(places[:, :2]), (0, 0, 1))
            station, target = stated.station[rows], stated.target[rows]
            end = projection.to_geocentric(places + geoid)[station] + values[rows]
            values[rows] = projection.from_geocentric(end) - geoid[target] - places[station]
        if (rows := self.depends_on_station & ~self.geocentric[:, 0]).any():
            start, offset = places[stated.station[rows], :2], values[rows, :2]
            if projection.unmeasured:
                # Degrees are no lengths, so these count along east and north at the station.
                values[rows, :2] = to_pairs(to_complex(offset) / projection.to_axes(start))
            else:
                offset = projection.compass.to_crs(offset) / projection.unit
                values[rows, :2] = (
                    projection.from_layer(projection.to_layer(start) + offset) - start
                )
        return values
