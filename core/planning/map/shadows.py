"""Which of many sites the obstacles hide from a target. Positions are complex, in metres."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Indices, Mask, Positions, ranges
from ...base.plane import cross
from ...base.progress import SILENT, Progress

PAIRS_AT_ONCE = 200_000
# In radians, so that rounding does not decide about a sight that touches a corner.
TOUCH = 1e-11
# So much at either end of a sight, in metres, is free, for a mark that is set in a wall.
CLEARANCE = 0.05


@dataclass(frozen=True)
class Walls:
    """The straight pieces of all obstacles, each with the number of its `obstacle`.

    `inside` is 1 where a polygon lies to the left of the wall, -1 to the right, and 0 for a line.
    """

    start: Positions
    end: Positions
    obstacle: Indices
    inside: Floats

    @classmethod
    def of(cls, outlines: list[tuple[bool, list[Positions]]]) -> Walls:
        """From whether each obstacle is a polygon, and its rings, of which the first is outside."""
        pieces = [(np.zeros(0, complex), np.zeros(0, complex), np.zeros(0, int), np.zeros(0))]
        for number, (is_area, rings) in enumerate(outlines):
            for k, ring in enumerate(rings):
                start, end = ring[:-1], ring[1:]
                turn = np.sign((np.conj(start - ring[0]) * (end - ring[0])).imag.sum()) or 1
                inside = is_area * (-turn if k else turn)
                pieces.append((start, end, np.full(len(end), number), np.full(len(end), inside)))
        return cls(*map(np.concatenate, zip(*pieces)))

    def enclose(self, sites: Positions, progress: Progress = SILENT) -> Mask:
        """Whether each site is in a polygon, by the walls that a ray from outside passes."""
        start, end, inside = (
            part[self.inside != 0] for part in (self.start, self.end, self.inside)
        )
        depth = np.zeros(len(sites))
        if len(start):
            everything = np.concatenate((start, sites[np.isfinite(sites)]))
            eye = everything.real.min() - 1 + 1j * everything.imag.mean()
            start, end = start - eye, end - eye
            entering = -inside * np.sign((np.conj(start) * end).imag)
            for site, wall, share in _crossings(sites - eye, start, end, 0, progress):
                depth += np.bincount(site, entering[wall] * (share < 1), len(sites))
        return depth != 0

    def hide(
        self, target: complex, sites: Positions, carriers: list[int], progress: Progress = SILENT
    ) -> Mask:
        """Whether a wall cuts each sight. The obstacles that carry the target do not count."""
        counts = ~np.isin(self.obstacle, carriers)
        start, end, rays = self.start[counts] - target, self.end[counts] - target, sites - target
        length, hidden = np.abs(rays), np.zeros(len(sites), bool)
        nearest = (np.abs(start + end) - np.abs(end - start)) / 2
        walls = np.flatnonzero(nearest <= length.max(initial=0))
        walls = walls[np.argsort(nearest[walls])]
        # Near walls hide most, so the many far ones are tried on few sites.
        for batch in np.split(walls, 4 ** np.arange(3, 10)):
            if len(batch):
                left = np.flatnonzero(~hidden)
                cuts = _crossings(rays[left], start[batch], end[batch], TOUCH, progress)
                for ray, _, share in cuts:
                    site = left[ray]
                    free = np.minimum(share, 1 - share) * length[site]
                    hidden[site[free >= CLEARANCE]] = True
        return hidden


def exposed_part(site: complex, target: complex) -> tuple[complex, complex] | None:
    """The ends of the part of a sight that must be clear; None if it is too short to have one."""
    offset = target - site
    if abs(offset) <= 2 * CLEARANCE:
        return None
    margin = CLEARANCE * offset / abs(offset)
    return site + margin, target - margin


def may_touch(start: complex, end: complex, centres: Positions, diagonals: Floats) -> Mask:
    """Whether the line through two points passes the circle round each of some bounding boxes."""
    along = (end - start) / abs(end - start)
    return np.abs(cross(centres - start, along)) <= diagonals / 2 + CLEARANCE


def _crossings(
    rays: Positions, start: Positions, end: Positions, margin: float, progress: Progress
) -> Iterator[tuple[Indices, Indices, Floats]]:
    """Rays from the origin, walls that they point at, and at what share of the ray they meet."""
    bearing = np.angle(rays)
    order = np.argsort(bearing)[: np.isfinite(bearing).sum()]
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
