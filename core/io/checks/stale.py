"""Keyed coordinates that a later record shows to be a placeholder, or out of date."""

from __future__ import annotations

import math

from ...base.text import tr
from ..book.book import Book
from ..book.free_station import LENGTH_WITHIN, SCALE_WITHIN
from ..book.values import Position


def resected(book: Book, name: str, position: Position) -> None:
    """Add the result of a resection, which outdates coordinates far from it."""
    known = book.control.get(name)
    if known is not None and known.distance(position) > LENGTH_WITHIN:
        book.withdraw(name)
        book.warn(
            tr("These stations were resected away from their listed place, which is not used: {}."),
            name,
        )
    book.computed(position.line, name, position.east, position.north, position.height)


def withdraw_placeholder(book: Book, rows: range, has_position: bool) -> None:
    """Take a station at 0, 0 out of the control if its sights to control put it elsewhere.

    `rows` are those of its set-up, and `has_position` tells if its own record had coordinates.
    """
    name = book.station
    known = book.control.get(name)
    if known is None or known.east or known.north:
        return
    targets, fits = set(), {}
    for sight in map(book.row, rows):
        if (target := book.control.get(sight.target)) is not None:
            targets.add(sight.target)
            readings = sight.readings
            length = abs(readings.slope_dist * math.sin(readings.zenith))
            length = readings.distance if math.isnan(length) else length
            if length > 0:
                misfit = abs(length - known.distance(target)) - SCALE_WITHIN * length
                fits[sight.target] = misfit <= LENGTH_WITHIN
    fixed_otherwise = len(fits) >= 2 or (len(targets) >= 3 and not has_position)
    if fixed_otherwise and not any(fits.values()):
        book.withdraw(name)
        book.warn(
            tr("The coordinates 0, 0 of these stations are taken as a placeholder: {}."), name
        )
