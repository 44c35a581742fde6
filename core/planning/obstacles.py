"""Which of many sites the obstacles hide from a target. Positions are complex, in metres."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import (
    Buckets,
    Floats,
    Indices,
    Mask,
    Positions,
    largest,
    marked,
    pair_keys,
    ranges,
    run_starts,
    sums,
)
from ..base.plane import cross, dot, square
from ..base.progress import SILENT, Progress

PAIRS_AT_ONCE = 200_000
# In radians, so that rounding does not decide about a sight that touches a corner.
TOUCH = 1e-11
# So much at either end of a sight, in metres, is free, for a mark that is set in a wall.
CLEARANCE = 0.05


class Obstacles:
    """Lines and polygons, each given by whether it is a polygon and by its rings, the outer first.

    They are kept as straight walls, with a circle round each obstacle to find the near ones.
    """

    def __init__(self, outlines: list[tuple[bool, list[Positions]]], control: Positions) -> None:
        rings = [ring for _, own in outlines for ring in own]
        corner, count = np.concatenate([np.zeros(0, complex), *rings]), len(outlines)
        ring = np.repeat(np.arange(len(rings)), [len(one) for one in rings])
        first = np.flatnonzero(ring[1:] == ring[:-1])
        ring, self._start, self._end = ring[first], corner[first], corner[first + 1]
        owner = np.repeat(np.arange(count), [len(own) for _, own in outlines])
        self._obstacle, origin = owner[ring], self._start[np.searchsorted(ring, ring)]
        area = sums(ring, cross(self._start - origin, self._end - origin), len(rings))
        is_area = np.array([one for one, _ in outlines], bool)[owner]
        # 1 where a polygon lies to the left of the wall, -1 to the right, and 0 for a line.
        self._inside = (is_area * np.where((area >= 0) == run_starts(owner), 1, -1))[ring]
        self._walls = Buckets(self._obstacle, count)
        self._centre = sums(self._obstacle, self._start, count) / self._walls.count
        away = np.abs(np.stack((self._start, self._end)) - self._centre[self._obstacle])
        self._radius = largest(self._obstacle, away.max(axis=0), count)
        self._control, self._carriers = control, self._carrying(control)

    def hide(self, targets: Indices, sites: Positions, seen: Mask, progress: Progress) -> None:
        """Clear the sights that are blocked in `seen` (targets × sites).

        The sights fan out from the targets or from the sites, whichever are fewer.
        """
        rows, columns = (np.flatnonzero(seen.any(axis=axis)) for axis in (1, 0))
        for fan in min(rows, columns, key=len).tolist():
            progress()
            if len(rows) <= len(columns):
                row, column = np.broadcast_arrays(fan, np.flatnonzero(seen[fan]))
            else:
                row, column = np.broadcast_arrays(np.flatnonzero(seen[:, fan]), fan)
            seen[row, column] = ~self._hidden(targets[row], sites[column], progress)

    def _hidden(self, targets: Indices, sites: Positions, progress: Progress) -> Mask:
        """For sights that all have one target, or all one site."""
        eye, rays = self._control[targets[0]], sites - self._control[targets]
        length = np.abs(rays)
        # A site in a wall is inside its polygon only for the sights that lead in.
        exposed = sites - CLEARANCE * rays / length.clip(CLEARANCE)
        if targets[0] != targets[-1]:
            eye, rays = sites[0], -rays
        walls, hidden = self._near(eye, rays), np.zeros(len(rays), bool)
        start, end = self._start[walls] - eye, self._end[walls] - eye
        # Near walls hide most, so the many far ones are tried on few sights.
        order = np.argsort(np.abs(start + end) - np.abs(end - start))
        for batch in filter(len, np.split(order, 4 ** np.arange(3, 10))):
            left = np.flatnonzero(~hidden)
            for ray, wall, share in _crossings(
                rays[left], start[batch], end[batch], TOUCH, progress
            ):
                cut = np.minimum(share, 1 - share) * length[left[ray]] >= CLEARANCE
                ray, owner = left[ray[cut]], self._obstacle[walls[batch[wall[cut]]]]
                keys = pair_keys(targets[ray], owner, len(self._centre))
                hidden[ray[~np.isin(keys, self._carriers)]] = True
        left = np.flatnonzero(~hidden & (length > 2 * CLEARANCE))
        hidden[left[self._enclosed(exposed[left], walls, progress)[0]]] = True
        return hidden

    def _near(self, eye: complex, rays: Positions) -> Indices:
        """The walls of the obstacles that may touch a box about the rays, which lies along them."""
        turn = np.exp(-1j * np.angle(rays.sum()))
        ends, centre = np.append(rays * turn, 0), (self._centre - eye) * turn
        near = np.ones(len(centre), bool)
        for box, place in ((ends.real, centre.real), (ends.imag, centre.imag)):
            near &= np.abs(place - place.clip(box.min(), box.max())) <= self._radius + CLEARANCE
        return self._walls.of(np.flatnonzero(near))[0]

    def _carrying(self, control: Positions) -> Indices:
        """Keys of target and polygon where it stands well inside, as a spire does on its church."""
        target, polygon = self._enclosed(control, np.arange(len(self._start)), SILENT)
        wall, pair = self._walls.of(polygon)
        offset, along = control[target[pair]] - self._start[wall], (self._end - self._start)[wall]
        foot = along * np.clip(dot(offset, along) / square(along).clip(1e-12), 0, 1)
        in_wall = marked(pair[np.abs(offset - foot) <= CLEARANCE], len(target))
        return pair_keys(target, polygon, len(self._centre))[~in_wall]

    def _enclosed(self, places: Positions, walls: Indices, progress: Progress) -> Indices:
        """Pairs (2, n) of a place and a polygon, which a ray from outside enters to reach it."""
        found, count = [np.zeros((2, 0), int)], len(self._centre)
        if len(walls := walls[self._inside[walls] != 0]) and len(places):
            everything = np.concatenate((self._start[walls], places))
            eye = everything.real.min() - 1 + 1j * everything.imag.mean()
            start, end = self._start[walls] - eye, self._end[walls] - eye
            entering = (self._inside[walls] * np.sign(cross(end, start))).astype(int)
            for place, wall, share in _crossings(places - eye, start, end, 0, progress):
                owner = self._obstacle[walls[wall]]
                near = np.abs(places[place] - self._centre[owner]) <= self._radius[owner]
                keys = pair_keys(place, owner, count)
                found.append(np.stack((keys, entering[wall]))[:, near & (share < 1)])
        keys, entries = np.hstack(found)
        keys, pair = np.unique(keys, return_inverse=True)
        return np.array(np.divmod(keys[sums(pair, entries, len(keys)) != 0], max(count, 1)))


def _crossings(
    rays: Positions, start: Positions, end: Positions, margin: float, progress: Progress
) -> Iterator[tuple[Indices, Indices, Floats]]:
    """Rays from the origin, walls that they point at, and at what share of the ray they meet."""
    bearing = np.angle(rays)
    order = np.argsort(bearing)
    turns = np.concatenate([bearing[order] + k * 2 * np.pi for k in (-1, 0, 1)])
    low, high = np.sort((np.angle(start), np.angle(end)), axis=0)
    wraps = high - low > np.pi
    first = np.searchsorted(turns, np.where(wraps, high, low) - margin)
    count = np.searchsorted(turns, np.where(wraps, low + 2 * np.pi, high) + margin) - first
    breaks = np.flatnonzero(np.diff(np.cumsum(count) // PAIRS_AT_ONCE)) + 1
    for walls in np.split(np.arange(len(start)), breaks):
        progress(0)
        place, owner = ranges(first[walls], count[walls])
        ray, wall = order.take(place, mode="wrap"), walls[owner]
        along = end[wall] - start[wall]
        with np.errstate(all="ignore"):
            share = cross(start[wall], along) / cross(rays[ray], along)
        yield ray, wall, share
