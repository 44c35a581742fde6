"""The sights from which the instrument computed coordinates, and where those put its station."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...base.arrays import Floats, Mask, Positions, run_starts
from ...base.earth import RADIUS
from ..book.book import Book
from ..book.free_station import SCALE_WITHIN
from ..book.polar import ROUNDING, implied_station, rises, tolerance, vectors
from ..book.values import position_table


class Shots:
    """Arrays (shots,) in the order of the rows, in metres.

    `sight` leads from station to target in the frame of the circle, and `end` is the computed
    position, both as north + i east. `height` is the computed height, NaN if there is none.
    """

    def __init__(self, book: Book) -> None:
        shots = [one for one in book.computed_points if one.row >= 0]
        _, east, north, *_, height = position_table([one.position for one in shots]).T
        row, first = np.unique(np.array([one.row for one in shots], int), return_index=True)
        sight, end = vectors(book)[row], (north + 1j * east)[first]
        whole = np.isfinite(sight + end)
        self._book = book
        self.row, self.sight, self.end = row[whole], sight[whole], end[whole]
        # Instruments write 0 for no height.
        self.height = np.where(height == 0, np.nan, height)[first][whole]

    def by_set(self) -> list[slice]:
        """The shots of each set, as the book has its sets now."""
        starts = np.flatnonzero(run_starts(np.array(self._book.sights.sets, int)[self.row]))
        return list(map(slice, starts.tolist(), [*starts[1:].tolist(), len(self.row)]))

    @cached_property
    def origin(self) -> Positions:
        """Where the instrument stood, if its circle read azimuths."""
        return self.end - self.sight

    @cached_property
    def axis(self) -> Floats:
        """The height of the telescope's axis."""
        return (
            self.height
            - (rises(self._book) - np.nan_to_num(self._book.column("target_h")))[self.row]
        )

    @cached_property
    def mark(self) -> Floats:
        """The height of the station; NaN where the file gives no instrument height."""
        return self.axis - self._book.column("instr_h")[self.row]

    @cached_property
    def unstated_axis(self) -> Floats:
        """`axis` where the file gives no instrument height, else NaN."""
        return np.where(np.isnan(self.mark), self.axis, np.nan)

    @cached_property
    def curvature(self) -> Floats:
        """What the earth's curvature adds to a height. Instruments may or may not allow for it."""
        return np.abs(self.sight) ** 2 / (2 * RADIUS)

    def implied_station(self, shots: slice) -> complex | None:
        """The one place that fits them on a circle of any orientation, if there is one."""
        return implied_station(self.sight[shots], self.end[shots])

    def astray(self, shots: slice, station: complex) -> Mask:
        """Whether each one's computed point is not at the measured distance from this station."""
        length = np.abs(self.sight[shots])
        return np.abs(np.abs(self.end[shots] - station) - length) > tolerance(length)

    @cached_property
    def steps(self) -> tuple[Mask, Mask]:
        """Whether `origin`, and whether `unstated_axis`, differs from that of the shot before."""
        moved, raised = (
            np.abs(np.diff(one, prepend=one[:1])) for one in (self.origin, self.unstated_axis)
        )
        apart = np.abs(np.diff(self.sight, prepend=self.sight[:1]))
        curvature = np.abs(np.diff(self.curvature, prepend=self.curvature[:1]))
        return moved > 2 * ROUNDING + SCALE_WITHIN * apart, raised > 2 * ROUNDING + curvature

    def common_origin(self, shots: slice) -> complex | None:
        """Their `origin`, if they agree on it and are far enough apart for that to be evidence."""
        origin, sight = self.origin[shots], self.sight[shots]
        apart, centre = np.abs(sight - sight.mean()), complex(origin.mean())
        agree = np.all(np.abs(origin - centre) <= ROUNDING + SCALE_WITHIN * apart)
        return centre if agree and apart.max() > 100 * ROUNDING else None
