"""A network's observations as the search for start positions sees them.

Directions, angles and azimuths all become readings in bundles. A bundle has one orientation:
a set is a bundle, an angle is a bundle of two, and an azimuth is one that is oriented already.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..base.arrays import Array, Buckets, ranges, run_starts
from ..engine.network import Network
from ..model.kinds import Kind


class Sights:
    """Readings (sorted by bundle) and distances, with indexes from points to them."""

    def __init__(self, network: Network) -> None:
        self.size = size = network.size
        angular = np.flatnonzero(network.kind != Kind.DISTANCE)
        angles = np.flatnonzero(network.kind == Kind.ANGLE)
        single = (network.kind == Kind.ANGLE) | (network.kind == Kind.AZIMUTH)
        bundle = np.where(single, network.set_count + np.cumsum(single) - 1, network.set)
        self.bundle_count = network.set_count + int(single.sum())
        self.azimuths = bundle[network.kind == Kind.AZIMUTH]

        rows = np.concatenate((angles, angular))
        target = np.concatenate((network.backsight[angles], network.target[angular]))
        order = _in_rounds(bundle[rows], target, size)
        rows = rows[order]
        self.bundle, self.station, self.target = bundle[rows], network.station[rows], target[order]
        self.reading = np.where(order < len(angles), 0.0, network.value[rows])
        self.sd = network.sd[rows]
        self.bundle_station = np.zeros(self.bundle_count, int)
        self.bundle_station[self.bundle] = self.station

        rows = np.tile(np.flatnonzero(network.kind == Kind.DISTANCE), 2)
        first, second = network.station[rows], network.target[rows]
        backwards = np.arange(len(rows)) >= len(rows) // 2
        self.distance_far = np.where(backwards, first, second)
        self.distance, self.distance_sd = network.value[rows], network.sd[rows]
        self.distances_at = Buckets(np.where(backwards, second, first), size)
        self.readings_at = Buckets(self.station, size)
        self.readings_to = Buckets(self.target, size)
        self.readings_in = Buckets(self.bundle, self.bundle_count)

    @cached_property
    def line(self) -> Array:
        """For each reading, a number shared by all readings along the same line, either way."""
        low, high = np.minimum(self.station, self.target), np.maximum(self.station, self.target)
        return np.unique(low * self.size + high, return_inverse=True)[1]

    @cached_property
    def readings_along(self) -> Buckets:
        """The readings of each line."""
        return Buckets(self.line, len(self.line))


def _in_rounds(bundle: Array, target: Array, size: int) -> Array:
    """An order by bundle in which repeated readings of a target form rounds of their own."""
    keys = bundle * size + target
    order = np.argsort(keys, kind="stable")
    starts = np.flatnonzero(run_starts(keys[order]))
    if len(starts) == len(keys):
        return order
    repeat = ranges(np.zeros_like(starts), np.diff(starts, append=len(keys)))[0]
    return order[np.lexsort((repeat, bundle[order]))]
