"""A network's observations as readings in sets, and distances.

Each set has one orientation. An angle becomes a set of two readings, and an azimuth a set of one
whose orientation is zero. Kinds with other traits are left out.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..base.arrays import Buckets, Indices, Mask, pair_keys, ranges, run_starts
from ..equations.network import Network
from ..model.kinds import from_north, has_backsight, in_set, is_angular, is_length


def is_reading(kind: Indices) -> Mask:
    """Whether the value is an angle from the zero of a set, from north or from a backsight."""
    return is_angular(kind) & (in_set(kind) | from_north(kind) | has_backsight(kind))


class Sights:
    """Readings (sorted by set) and distances, with indexes from points to them.

    `set`, `station`, `target`, `reading` and `sd` have the shape (readings,); the last two are in
    radians. Every distance is listed from both ends: `distance_far` is the other end, and
    `distance` and `distance_sd` are in metres. The network's sets keep their numbers.
    """

    def __init__(self, network: Network) -> None:
        self.size = size = network.size
        read = is_reading(network.kind)
        angular = np.flatnonzero(read)
        angles = np.flatnonzero(read & has_backsight(network.kind))
        single = read & ~in_set(network.kind)
        set_index = np.where(single, network.set_count + np.cumsum(single) - 1, network.set)
        self.set_count = network.set_count + int(single.sum())
        self.azimuth_sets = set_index[read & from_north(network.kind)]

        rows = np.concatenate((angles, angular))
        target = np.concatenate((network.backsight[angles], network.target[angular]))
        order = _in_rounds(set_index[rows], target, size)
        rows = rows[order]
        self.set, self.station, self.target = set_index[rows], network.station[rows], target[order]
        self.reading = np.where(order < len(angles), 0.0, network.value[rows])
        self.sd = network.sd[rows]
        self.set_station = np.zeros(self.set_count, int)
        self.set_station[self.set] = self.station

        rows = np.tile(np.flatnonzero(is_length(network.kind)), 2)
        first, second = network.station[rows], network.target[rows]
        backwards = np.arange(len(rows)) >= len(rows) // 2
        self.distance_far = np.where(backwards, first, second)
        self.distance, self.distance_sd = network.value[rows], network.sd[rows]
        self.distances_at = Buckets(np.where(backwards, second, first), size)
        self.readings_at = Buckets(self.station, size)
        self.readings_to = Buckets(self.target, size)
        self.readings_in = Buckets(self.set, self.set_count)

    @cached_property
    def line(self) -> Indices:
        """For each reading, a number shared by all readings along the same line, either way."""
        low, high = np.minimum(self.station, self.target), np.maximum(self.station, self.target)
        return np.unique(pair_keys(low, high, self.size), return_inverse=True)[1]

    @cached_property
    def readings_along(self) -> Buckets:
        """The readings of each line."""
        return Buckets(self.line, len(self.line))


def _in_rounds(set_index: Indices, target: Indices, size: int) -> Indices:
    """An order by set in which repeated readings of a target form rounds of their own."""
    keys = pair_keys(set_index, target, size)
    order = np.argsort(keys, kind="stable")
    starts = np.flatnonzero(run_starts(keys[order]))
    if len(starts) == len(keys):
        return order
    repeat = ranges(np.zeros_like(starts), np.diff(starts, append=len(keys)))[0]
    return order[np.lexsort((repeat, set_index[order]))]
