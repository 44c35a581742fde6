"""Zenith angles that STAR*NET marks as free: they reduce a distance, and give no height."""

from __future__ import annotations

import math
from collections import defaultdict
from statistics import median

from ....base.earth import RADIUS
from ....base.text import tr
from ...book.book import Book
from ...book.values import Readings
from ..source_file import NONE

# The standard deviation of a free zenith angle, until its row is added to the book.
FREE = math.inf
# At 500 m and a slope of 10°, no refraction at all would change the distance by 0.4 mm.
_REFRACTION = 0.13


class FreeZeniths:
    """A row without a zenith angle does not show its face, so it is given in face I."""

    def __init__(self, book: Book) -> None:
        self._book = book
        # The present set's rows with a free zenith angle, and whether each was read in face II.
        self._rows: dict[int, bool] = {}

    def reduced(self, readings: Readings) -> Readings:
        """The book's next row, with a horizontal distance in place of a free zenith angle."""
        if readings.sd_zenith != FREE:
            return readings
        self._book.skip(tr("zenith angles marked as free, which only reduce their distance"))
        zenith, slope, direction = readings.zenith, readings.slope_dist, readings.direction
        if not math.isnan(direction):
            self._rows[len(self._book)] = zenith > math.pi
        if zenith > math.pi:
            zenith, direction = math.tau - zenith, (direction + math.pi) % math.tau
        bend = (1 - _REFRACTION) * slope * math.sin(zenith) / (2 * RADIUS)
        distance = slope * math.sin(zenith - bend)
        return readings._replace(
            direction=direction,
            distance=distance or NONE,
            zenith=NONE,
            sd_zenith=NONE,
            slope_dist=NONE,
            instr_h=NONE,
            target_h=NONE,
        )

    def end_set(self) -> None:
        """Make the set read as if from an instrument that writes face II already turned.

        Among pairs that lie half a turn apart, the face of the free rows would be guessed anew.
        """
        book, free, self._rows = self._book, self._rows, {}
        if not free or len(free) == len(book.present_set):
            return
        # For each target, the rows that read as face I, and those whose zenith angle shows face II.
        faces: dict[str, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        directions = {}
        for row in book.present_set:
            _, _, target, readings = book.row(row)
            if row in free or not math.isnan(readings.direction + readings.zenith):
                faces[target][readings.zenith > math.pi].append(row)
                directions[row] = readings.direction
        pairs = [pair for both in faces.values() for pair in zip(*both)]
        if not pairs:
            return
        gaps = [math.remainder(directions[two] - directions[one], math.pi) for one, two in pairs]
        # The adjustment takes the free rows for face I, so they get that face's collimation error.
        turns = dict.fromkeys((row for row in directions if free.get(row)), -median(gaps))
        turns.update({row: math.pi for _, second in faces.values() for row in second})
        for row, angle in turns.items():
            book.turn_directions(range(row, row + 1), angle)
