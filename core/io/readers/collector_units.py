"""The units that a file's settings name, or else those that the user states."""

from __future__ import annotations

import math

from ...base.units import US_FOOT, AngleUnit
from ..book.book import Book


class CollectorUnits:
    """Turns fields into radians and metres. A unit that is None is asked for once it is needed."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._radians = self._metres = 0.0
        self._packed = False

    def set_angle(self, unit: AngleUnit | None) -> None:
        """Read later angles in this unit."""
        self._radians, self._packed = 0.0, unit == AngleUnit.PACKED
        if unit is not None:
            self._radians = unit.radians
            self._book.use_unit(unit.symbol)

    def set_length(self, metres: float | None) -> None:
        """Read later lengths in a unit of this many metres."""
        self._metres = metres or 0.0
        if metres == 1:
            self._book.use_unit("m")
        elif metres:
            named = "US ft" if math.isclose(metres, US_FOOT) else f"{metres:.10g} m"
            self._book.use_unit("ft" if metres == self._book.foot else named)

    def angle(self, line: int, text: str) -> float:
        """Radians from 0 to a full turn; NaN if the field is blank."""
        book = self._book
        value = book.number(line, text)
        if math.isnan(value):
            return value
        if not self._radians:
            self.set_angle(book.ask("angle_unit"))
        value = book.packed(line, value) if self._packed else value
        return book.circle(line, value * self._radians)

    def metres(self, line: int, text: str) -> float:
        """A coordinate or a height; NaN if the field is blank."""
        value = self._book.number(line, text)
        if not self._metres and not math.isnan(value):
            self.set_length(self._book.ask("length_unit"))
        return value * self._metres

    def distance(self, line: int, text: str) -> float:
        """A distance in metres; NaN if it is blank or zero."""
        return self._book.length(line, self.metres(line, text))
