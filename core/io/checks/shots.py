"""The sights from which the instrument computed coordinates, and whether those follow from them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Indices, Mask, Positions, run_starts
from ...base.earth import RADIUS
from ...base.text import tr
from ..book.book import Book
from ..book.polar import (
    LAST_PLACE,
    ROUNDING,
    as_complex,
    implied_station,
    rises,
    tolerance,
    vectors,
)
from ..book.values import SCALE_WITHIN, position_table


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
        above = rises(self._book) - np.nan_to_num(self._book.column("target_h"))
        return self.height - above[self.row]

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


class Recomputation(NamedTuple):
    """Arrays (shots,) in metres: the computed point less that of the sight in `row` of the book.

    `along` is in the direction of the sight, whose horizontal length is `length`, and `up` in
    height. Both are 0 as far as the instrument's several values for the station account for them,
    and NaN if it gives none.
    """

    row: Indices
    length: Floats
    along: Floats
    up: Floats

    @classmethod
    def of(cls, book: Book) -> Recomputation:
        """Those of a finished book."""
        shots = Shots(book)
        stations = [book.sights.stations[row] for row in shots.row.tolist()]
        spans = _spans(book, set(stations))
        centre, radius, lowest, highest = np.array([spans[s] for s in stations]).reshape(-1, 4).T
        length, radius = np.abs(shots.sight), radius.real
        along = np.abs(shots.end - centre) - length
        mark = shots.axis - np.nan_to_num(book.column("instr_h"))[shots.row]
        up = mark - np.clip(mark, lowest.real, highest.real + shots.curvature)
        return cls(shots.row, length, along - np.clip(along, -radius, radius), up)

    def wrong_in_length(self, scale: float) -> Indices:
        """The rows whose point is not at the sight's distance, nor at one changed by this scale."""
        return self.row[np.abs(self.along) > LAST_PLACE + ROUNDING + scale * self.length]

    def wrong_in_height(self) -> Indices:
        """The rows whose point is not at the height that the sight gives."""
        return self.row[np.abs(self.up) > LAST_PLACE + ROUNDING]

    def common_cause(self, length_text: Callable[[float], str]) -> str:
        """A scale or a constant, where that alone accounts for the distances; else ""."""
        known = ~np.isnan(self.along)
        along, length = self.along[known], self.length[known]
        if len(along) < 3 or np.abs(along).max() <= ROUNDING:
            return ""
        scale, constant = along @ length / (length @ length), along.mean()
        fits = [np.abs(along - each).max() <= ROUNDING for each in (scale * length, constant)]
        if fits == [True, False]:
            return tr(
                "The instrument's coordinates have a scale of {ppm:+.0f} ppm against its "
                "distances. If that is the scale of a grid, choose its CRS."
            ).format(ppm=scale * 1e6)
        if fits == [False, True]:
            return tr(
                "The instrument's coordinates differ from its distances by a constant of {length}. "
                "Check whether the file's distances hold the prism constant."
            ).format(length=length_text(constant))
        return ""


def _spans(book: Book, stations: set[str]) -> dict[str, tuple[complex, float, float, float]]:
    """The centre and radius of each station's positions in the file, and its least and most height.

    An instrument may stand on any of them, or on their mean.
    """
    given = [(name, place) for name in stations if (place := book.place(name))]
    given += [(one.name, one.position) for one in book.computed_points if one.name in stations]
    places, heights = defaultdict(list), defaultdict(list)
    for name, place in given:
        if not math.isnan(place.east + place.north):
            places[name].append(as_complex(place))
        if not math.isnan(place.height):
            heights[name].append(place.height)
    for name in stations & book.heights.keys():
        heights[name].append(book.heights[name].value)
    spans = {}
    for name in stations:
        own, levels = places[name] or [math.nan], heights[name] or [math.nan]
        centre = sum(own) / len(own)
        spans[name] = centre, max(abs(one - centre) for one in own), min(levels), max(levels)
    return spans
