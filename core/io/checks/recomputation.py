"""Each shot recomputed from the instrument's own station, which no adjustment comes into."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Indices
from ...base.text import tr
from ..book.book import Book
from ..book.polar import LAST_PLACE, ROUNDING, as_complex
from .shots import Shots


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
