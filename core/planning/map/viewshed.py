"""The ground that one target overlooks, made ready for a viewshed, and the result of that."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...base.arrays import Floats, Indices, Mask, Positions
from ...base.earth import RADIUS
from ...base.progress import Progress
from ..sight_lines import REFRACTION, Terrain

CELLS_IN_A_STRIP = 250_000
# A terrain is divided up to so many cells, and no cell into more than so many parts a side.
FINE_CELLS, MOST_PARTS = 10_000_000, 16


def refined(terrain: Terrain, progress: Progress) -> Terrain:
    """The same ground in smaller cells, as a viewshed moves each end of a sight to a cell's centre.

    The old centres are among the new ones, so that no crest is cut off.
    """
    parts = min(math.isqrt(FINE_CELLS // terrain.heights.size), MOST_PARTS)
    if parts < 2:
        return terrain
    pixel = terrain.pixel / parts
    shift = 0 if parts % 2 else pixel / 2
    west, north = terrain.west + shift, terrain.north - shift
    heights = np.empty(np.multiply(terrain.heights.shape, parts), np.float32)
    east = west + (np.arange(heights.shape[1]) + 0.5) * pixel
    for rows in np.array_split(np.arange(len(heights)), heights.size // CELLS_IN_A_STRIP + 1):
        progress()
        heights[rows] = terrain.at(east + 1j * (north - (rows[:, None] + 0.5) * pixel))
    return replace(terrain, heights=heights, west=west, north=north, pixel=pixel)


class Viewshed:
    """The terrain's `rows` and `columns` between a target and the sites in its reach.

    The target stands in `row` and `column`, which may lie beyond the terrain.
    """

    def __init__(
        self, terrain: Terrain, target: complex, height: float, corners: Positions, reach: float
    ) -> None:
        self.terrain, self._height = terrain, height
        self.row, self.column = (int(index) for index in self._cells(np.array(target)))
        # On a slope the cell's centre is not at the height of the target's foot.
        self.above_ground = height - float(terrain.at(np.array(target)))
        self._in_gap = math.isnan(self.above_ground)
        if self._in_gap:
            self.above_ground = height - terrain.lowest
        cells = reach / terrain.pixel + 1
        self.rows, self.columns = (
            _span(own, indices, cells, size)
            for own, indices, size in zip(
                (self.row, self.column), self._cells(corners), terrain.heights.shape
            )
        )
        self.size = len(self.rows) * len(self.columns)
        self._hidden = np.zeros((0, 0), np.uint8)

    def strips(self) -> Iterator[tuple[int, Floats]]:
        """Each strip's first row and its heights, lowered by curvature and refraction."""
        terrain, (rows, columns) = self.terrain, self.terrain.heights.shape
        bend = (1 - REFRACTION) * terrain.pixel**2 / (2 * RADIUS)
        # A viewshed takes a gap for a height. No ray between known heights sinks to this one.
        sag = bend * (len(self.rows) ** 2 + len(self.columns) ** 2) / 4
        floor = min(terrain.lowest, self._height) - sag
        across = np.array(self.columns)
        step = max(1, CELLS_IN_A_STRIP // len(across))
        for top in range(0, len(self.rows), step):
            down = np.array(self.rows[top : top + step])[:, None]
            heights = terrain.heights.take(down[:, 0], 0, mode="clip").take(across, 1, mode="clip")
            known = np.isfinite(heights) & (down >= 0) & (down < rows)
            known &= (across >= 0) & (across < columns)
            heights = np.where(known, heights, floor)
            if self._in_gap:
                heights[(down == self.row) & (across == self.column)] = terrain.lowest
            drop = bend * (down - self.row) ** 2 + bend * (across - self.column) ** 2
            yield top, (heights - drop).astype(np.float32)

    def keep(self, hidden: Mask) -> None:
        """Store from which cells the target is hidden."""
        self._hidden = np.packbits(hidden, axis=1, bitorder="little")

    def hides(self, sites: Positions) -> Mask:
        """Whether the target is hidden from each site. It is not from one of unknown height."""
        row, column = self._cells(sites)
        rows, columns = self.terrain.heights.shape
        known = (row >= max(self.rows.start, 0)) & (row < min(self.rows.stop, rows))
        known &= (column >= max(self.columns.start, 0)) & (column < min(self.columns.stop, columns))
        row, column = row[known], column[known]
        bit = column - self.columns.start
        hidden = self._hidden[row - self.rows.start, bit >> 3] >> (bit & 7) & 1
        known[known] = (hidden > 0) & np.isfinite(self.terrain.heights[row, column])
        return known

    def _cells(self, positions: Positions) -> tuple[Indices, Indices]:
        terrain = self.terrain
        row = np.floor((terrain.north - positions.imag) / terrain.pixel)
        column = np.floor((positions.real - terrain.west) / terrain.pixel)
        return row.astype(int), column.astype(int)


def _span(own: int, sites: Indices, reach: float, size: int) -> range:
    """Along one axis, the cells from the target's own to those of the sites, and one to spare."""
    first = max(sites.min() - 1, own - reach, 0)
    last = min(sites.max() + 1, own + reach, size - 1)
    return range(int(min(first, own - 1)), int(max(last, own + 1)) + 1)
