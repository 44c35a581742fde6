"""Free stations whose record follows the sights that fixed them."""

from __future__ import annotations

import math

from ..base.text import tr
from .book import Book, Position

# Wide enough for a grid's scale and a poor fit, and far below what another station would give.
TURN_WITHIN = 0.002
LENGTH_WITHIN = 0.05
SCALE_WITHIN = 0.002


def name_sights(book: Book, name: str, first: int) -> None:
    """The rows from `first` on were taken at this station, in a set of their own."""
    count = len(book) - first
    book.stations[first:] = [name] * count
    if count and first > book.first:
        book.sets[first:] = [book.sets[first] + 1] * count
    book.station, book.first = name, first


def first_fitting(book: Book, station: Position) -> int:
    """The first of the set's last rows that fit this position; the book's length if too few do."""
    first, zero, ranged = len(book), math.nan, False
    for row in range(len(book) - 1, book.first - 1, -1):
        target, readings = book.place(book.targets[row]), book.readings(row)
        if target is None:
            break
        turn = _orientation(station, target, readings.direction)
        zero = turn if math.isnan(zero) else zero
        length = abs(readings.slope_dist * math.sin(readings.zenith))
        length = readings.distance if math.isnan(length) else length
        misfit = abs(length - station.distance(target)) - SCALE_WITHIN * length
        if _differ(turn, zero) or misfit > LENGTH_WITHIN:
            break
        first, ranged = row, ranged or length > 0
    return first if len(set(book.targets[first:])) >= (2 if ranged else 3) else len(book)


def split_if_turned(book: Book, after: int, station: Position, end: int) -> None:
    """Give the rows from `after` to `end` their own set if the circle was turned before them.

    An instrument may orient its circle once it has computed the free station. That shows in a
    target sighted before and after, or else in earlier readings that are not yet azimuths.
    """
    first = book.first
    if not first < after < end:
        return
    before = {book.targets[row]: book.readings(row).direction for row in range(first, after)}
    again = [
        book.readings(row).direction - before[book.targets[row]]
        for row in range(after, end)
        if book.targets[row] in before
    ]
    zeros = [
        _orientation(station, target, direction)
        for name, direction in before.items()
        if (target := book.place(name))
    ]
    turns = [turn for turn in again + zeros if not math.isnan(turn)]
    if not turns:
        book.warn(
            tr(
                "The sights before and after the record of these free stations share one set: {}. "
                "If the instrument turned its circle there, give the later ones another set."
            ),
            book.stations[after],
        )
    elif _differ(turns[0], 0):
        book.sets[after:] = [book.sets[after] + 1] * (len(book) - after)
        book.warn(
            tr(
                "The circle seems to have been oriented at the record of these free stations, so "
                "the later sights have their own set: {}. If it was not, join the two sets."
            ),
            book.stations[after],
        )


def _orientation(station: Position, target: Position, direction: float) -> float:
    return math.atan2(target.east - station.east, target.north - station.north) - direction


def _differ(first: float, second: float) -> bool:
    """Whether two readings differ by more than their faces explain."""
    return abs(math.sin(first - second)) > TURN_WITHIN
