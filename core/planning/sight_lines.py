"""Sight lines over a terrain model, with the earth's curvature and refraction."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Mask, Positions
from ..base.earth import RADIUS
from ..base.progress import SILENT, Progress
from ..model.settings import Settings

REFRACTION = Settings.refraction
CELLS_AT_ONCE = 30_000
# A ray that ends on the ground must not be blocked by rounding. In metres.
GRAZING = 1e-4


def interpolate(heights: Floats, column: Floats, row: Floats) -> Floats:
    """Bilinear heights between the pixels' centres; (0, 0) is the first pixel's outer corner.

    They are NaN outside, and within a pixel without data. Beside one, the others share its weight.
    """
    rows, columns = heights.shape
    inside = (column >= 0) & (column <= columns) & (row >= 0) & (row <= rows)
    if not heights.size:
        return np.full(np.shape(inside), np.nan)
    x = np.clip(np.where(inside, column, 0) - 0.5, 0, columns - 1)
    y = np.clip(np.where(inside, row, 0) - 0.5, 0, rows - 1)
    left, top = x.astype(int), y.astype(int)
    total = weights = np.zeros(np.shape(x))
    for i, down in ((top, 1 - y + top), (np.minimum(top + 1, rows - 1), y - top)):
        for j, across in ((left, 1 - x + left), (np.minimum(left + 1, columns - 1), x - left)):
            corner = heights[i, j]
            known = np.isfinite(corner)
            weight = down * across * known
            total, weights = total + weight * np.where(known, corner, 0), weights + weight
    inside = inside & np.isfinite(heights[(y + 0.5).astype(int), (x + 0.5).astype(int)])
    return np.where(inside, total / np.where(inside, weights, 1), np.nan)


@dataclass(frozen=True)
class Terrain:
    """`heights` in rows from the north, NaN in gaps; the outer corner and the pixel's side.

    All are in metres, as are the heights of instrument and target above the ground.
    Positions are complex.
    """

    heights: Floats
    west: float
    north: float
    pixel: float
    instrument_height: float = 1.6
    target_height: float = 1.6

    @cached_property
    def lowest(self) -> float:
        """The least height of the ground."""
        return float(np.nanmin(self.heights))

    def at(self, positions: Positions) -> Floats:
        """The height of the ground; NaN where there is no data."""
        return interpolate(self.heights, *self._in_pixels(np.asarray(positions)))

    def instruments(self, positions: Positions) -> Floats:
        """The height of an instrument at each position."""
        return self.at(positions) + self.instrument_height

    def targets(self, positions: Positions, known: Floats | float = np.nan) -> Floats:
        """The height at which each point is sighted: its known one, if that is above a target's."""
        return np.fmax(known, self.at(positions) + self.target_height)

    def clear(
        self,
        stations: Positions,
        station_heights: Floats,
        targets: Positions,
        target_heights: Floats,
        progress: Progress = SILENT,
    ) -> Mask:
        """Whether each ray stays above the ground. One with an end of unknown height does."""
        ends = np.broadcast_arrays(stations, station_heights, targets, target_heights)
        start, low, end, high = (np.ravel(values) for values in ends)
        clear = np.ones(len(start), bool)
        tested = np.flatnonzero(np.isfinite(start + low + end + high))
        cells = np.minimum(np.abs(end - start)[tested] / self.pixel, max(self.heights.shape))
        order = np.argsort(-cells)
        begin = 0
        while begin < len(order):
            progress()
            count = max(1, int(CELLS_AT_ONCE / (2 * cells[order[begin]] + 4)))
            part = tested[order[begin : begin + count]]
            rays = (values[part, None] for values in (start, low, end, high))
            clear[part] = ~self._blocked(*rays)
            begin += count
        return clear.reshape(ends[0].shape)

    def _in_pixels(self, positions: Positions) -> tuple[Floats, Floats]:
        return (positions.real - self.west) / self.pixel, (self.north - positions.imag) / self.pixel

    def _blocked(self, start: Positions, low: Floats, end: Positions, high: Floats) -> Mask:
        """Between four centres, ground less ray is a parabola: its ends and vertex are tested."""
        sag = (1 - REFRACTION) * np.abs(end - start) ** 2 / (2 * RADIUS)

        def above_ray(share: Floats) -> Floats:
            ray = low + share * (high - low) - sag * share * (1 - share)
            return self.at(start + share * (end - start)) - ray

        axes = zip(self._in_pixels(start), self._in_pixels(end), self.heights.shape[::-1])
        crossings = [_crossings(*axis) for axis in axes]
        shares = np.sort(np.hstack((np.zeros_like(low), *crossings, np.ones_like(low))), axis=1)
        half = np.diff(shares, axis=1) / 2
        middle = shares[:, :-1] + half
        outer, inner = above_ray(shares), above_ray(middle)
        bend = 2 * inner - outer[:, 1:] - outer[:, :-1]
        step = np.diff(outer, axis=1) / (2 * np.where(bend > 0, bend, np.inf))
        vertex = above_ray(middle + half * np.clip(np.nan_to_num(step), -1, 1))
        return (np.hstack((outer, inner, vertex)) > GRAZING).any(axis=1)


def _crossings(start: Floats, end: Floats, size: int) -> Floats:
    """The shares of each ray at which it crosses the lines of centres along one axis."""
    first = np.floor(np.clip(np.minimum(start, end), 0, size))
    count = int((np.clip(np.maximum(start, end), 0, size) - first).max()) + 1
    lines = first + 0.5 + np.arange(count)
    return np.clip((lines - start) / np.where(end == start, np.inf, end - start), 0, 1)
