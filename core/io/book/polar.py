"""A book's sights as vectors from their station, north + i east, and which places they fit."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Positions, Reals
from ...base.text import tr
from .book import Book
from .values import LENGTH_WITHIN, SCALE_WITHIN, TURN_WITHIN, Position, Readings

# In metres: a file rounds the station, the distance and the result, each to a millimetre or two.
ROUNDING = 0.003
# In metres: the coarsest files give their coordinates in centimetres.
LAST_PLACE = 0.01
# In metres. A mark that has moved is off by less, and is left to the tests of the adjustment.
ANOTHER_PLACE = 1.0


def as_complex(position: Position) -> complex:
    """The number whose argument is an azimuth."""
    return complex(position.north, position.east)


def lengths(book: Book) -> Floats:
    """Each row's horizontal distance; NaN where it has none."""
    reduced = np.abs(book.column("slope_dist") * np.sin(book.column("zenith")))
    return np.where(np.isnan(reduced), book.column("distance"), reduced)


def rises(book: Book) -> Floats:
    """Each row's prism above the telescope's axis, on a flat earth; NaN where it has none."""
    zenith = book.column("zenith")
    with np.errstate(all="ignore"):
        by_distance = book.column("distance") * np.cos(zenith) / np.abs(np.sin(zenith))
    slope = book.column("slope_dist")
    return np.where(np.isnan(slope), by_distance, slope * np.cos(zenith))


def directions(book: Book) -> Floats:
    """Each row's direction as face I would read it."""
    return book.column("direction") - math.pi * (book.column("zenith") > math.pi)


def vectors(book: Book) -> Positions:
    """Each row's target in the frame of its circle; NaN without direction or distance."""
    return lengths(book) * np.exp(1j * directions(book))


def tolerance(length: Reals) -> Reals:
    """By how many metres a sight of this length may miss and still be from its station."""
    return LENGTH_WITHIN + SCALE_WITHIN * length


class Motion(NamedTuple):
    """A rotation, as a number of modulus 1, and then a shift."""

    turn: complex
    shift: complex

    @classmethod
    def fitted(cls, source: Positions, image: Positions) -> Motion:
        """The one that takes these points closest to their images."""
        turn = np.vdot(source - source.mean(), image - image.mean())
        turn = turn / abs(turn) if turn else 1
        return cls(turn, image.mean() - turn * source.mean())

    def __call__(self, points: Positions) -> Positions:
        return self.turn * points + self.shift


def implied_station(sights: Positions, targets: Positions) -> complex | None:
    """Where these vectors to these places begin; None if they disagree or cannot tell."""
    if len(sights) < 2:
        return None
    within = tolerance(np.abs(sights))
    # Targets close together leave the rotation, and so the station, open.
    if np.abs(sights - sights.mean()).max() < 10 * within.max():
        return None
    motion = Motion.fitted(sights, targets)
    return motion.shift if np.all(np.abs(motion(sights) - targets) <= within) else None


def first_fitting(book: Book, station: Position) -> int:
    """The first of the set's last rows that fit this position; the book's length if too few do."""
    first, zero, has_distance = len(book), math.nan, False
    targets = set()
    for row in reversed(book.present_set):
        sight = book.row(row)
        target, readings = book.place(sight.target), sight.readings
        if target is None:
            break
        turn = _orientation(station, target, readings.direction)
        zero = turn if math.isnan(zero) else zero
        if _differ(turn, zero) or misses(readings, station, target):
            break
        first, has_distance = row, has_distance or readings.length > 0
        targets.add(sight.target)
    return first if len(targets) >= (2 if has_distance else 3) else len(book)


def first_possible(book: Book, station: Position) -> int:
    """The first of the set's last rows whose target's position does not rule this station out."""
    for row in reversed(book.present_set):
        sight = book.row(row)
        if (target := book.place(sight.target)) and misses(sight.readings, station, target):
            return row + 1
    return book.present_set.start


def split_if_turned(
    book: Book, after: int, station: Position, end: int, oriented: bool = False
) -> None:
    """Give the rows from `after` to `end` their own set if the circle was turned before them.

    An instrument may orient its circle once it has computed the free station. That shows in a
    target sighted before and after, or else in earlier readings that are not yet azimuths. Where
    nothing shows it, later readings that are known to be `oriented` need no earlier ones.
    """
    first = book.present_set.start
    if not first < after < end:
        return
    before = {
        sight.target: sight.readings.direction for sight in map(book.row, range(first, after))
    }
    again = [
        sight.readings.direction - before[sight.target]
        for sight in map(book.row, range(after, end))
        if sight.target in before
    ]
    zeros = [
        _orientation(station, target, direction)
        for name, direction in before.items()
        if (target := book.place(name))
    ]
    turns = [turn for turn in again + zeros if not math.isnan(turn)]
    if not turns and not oriented:
        text = tr(
            "The sights before and after the record of these free stations share one set: {}. If "
            "the instrument turned its circle there, give the later ones another set."
        )
        book.warn(text, book.row(after).station)
    elif not turns or _differ(turns[0], 0):
        book.split_set(after)
        text = tr(
            "The circle seems to have been oriented at the record of these free stations, so the "
            "later sights have their own set: {}. If it was not, join the two sets."
        )
        book.warn(text, book.row(after).station)


def misses(readings: Readings, station: Position, target: Position) -> bool:
    """Whether the sight has a distance, and cannot have run between these two places."""
    return abs(readings.length - station.distance(target)) > tolerance(readings.length)


def _orientation(station: Position, target: Position, direction: float) -> float:
    return math.atan2(target.east - station.east, target.north - station.north) - direction


def _differ(first: float, second: float) -> bool:
    """Whether two readings differ by more than their faces explain."""
    return abs(math.sin(first - second)) > TURN_WITHIN
