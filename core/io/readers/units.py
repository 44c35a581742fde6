"""The units that a file names, or else those that its readings show or the user states."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...base.arrays import Floats
from ...base.text import tr
from ...base.units import FOOT, AngleUnit, unpack_checked
from ..book.book import Book

_UNITS = AngleUnit.GON, AngleUnit.DEGREES, AngleUnit.PACKED, AngleUnit.MIL
# A decimal passes as DDD.MMSS with a chance of 0.36, and ten of them with one of 4 in 100,000.
_ENOUGH_FOR_PACKED = 10
# The horizons of gon and degrees are 9° apart, so no sight is this level in both.
_LEVEL = math.radians(3)
# In the right unit the faces differ by half a turn, and in any other they miss that by 18° or more.
_FACES_AGREE = math.radians(1)


class Units:
    """Turns fields into radians and metres. A unit that is not named is found once it is needed.

    `readings` gives all directions, zenith angles and differences between the faces as they are
    written, for a format that often names no unit. Its lengths are then taken as metres, as they
    are with `or_metres`. Otherwise the user is asked.
    """

    def __init__(
        self,
        book: Book,
        readings: Callable[[], list[Floats]] | None = None,
        or_metres: bool = False,
    ) -> None:
        self._book, self._readings = book, readings
        self._or_metres = or_metres or readings is not None
        self._angle: AngleUnit | None = None
        self._radians = self._metres = 0.0
        # Whether the present unit of length is a mere guess.
        self.is_assumed = False

    def set_angle(self, unit: AngleUnit | None) -> None:
        """Read later angles in this unit."""
        self._angle = unit
        if unit is not None:
            self._radians = unit.radians
            self._book.units.add("DMS" if unit == AngleUnit.PACKED else unit.symbol)

    def set_length(self, metres: float | None) -> None:
        """Read later lengths in a unit of this many metres."""
        self._metres, self.is_assumed = metres or 0.0, False
        if metres:
            if math.isclose(metres, FOOT, rel_tol=1e-4):
                self._book.foot = metres
            self._book.units.add("m" if metres == 1 else "ft")

    @property
    def angle_unit(self) -> AngleUnit:
        """The present one."""
        book = self._book
        if self._angle is None and self._readings and book.stated.angle_unit is None:
            fitting = _fitting(*(np.abs(one[np.isfinite(one)]) for one in self._readings()))
            if len(fitting) == 1:
                self.set_angle(fitting[0])
                text = tr("The file names no angle unit. Its readings show: {}.")
                book.note(text, fitting[0].label)
        if (unit := self._angle) is None:
            self.set_angle(unit := AngleUnit(book.ask("angle_unit")))
        return unit

    @property
    def length_unit(self) -> float:
        """The present one, in metres."""
        if not self._metres:
            assumed = self._or_metres and self._book.stated.length_unit is None
            if assumed:
                self._book.note(tr("The file names no unit of length, so metres are assumed."))
            self.set_length(1.0 if assumed else self._book.ask("length_unit"))
            self.is_assumed = assumed
        return self._metres

    def angle(self, line: int, text: str) -> float:
        """Radians from 0 to a full turn; NaN if the field is blank."""
        book = self._book
        value = book.number(line, text)
        if math.isnan(value):
            return value
        if (self.angle_unit if self._angle is None else self._angle) == AngleUnit.PACKED:
            value = book.packed(line, value)
        return book.circle(line, value * self._radians)

    def metres(self, line: int, text: str) -> float:
        """A coordinate or a height; NaN if the field is blank."""
        value = self._book.number(line, text)
        return value if math.isnan(value) else value * (self._metres or self.length_unit)

    def distance(self, line: int, text: str) -> float:
        """A distance in metres; NaN if it is blank or zero."""
        return self._book.length(line, self.metres(line, text))


def _fitting(directions: Floats, zeniths: Floats, face_gaps: Floats) -> list[AngleUnit]:
    values = np.unique(np.append(directions, zeniths))
    units = [unit for unit in _UNITS if (values * unit.radians <= math.tau + 1e-9).all()]
    if not unpack_checked(values)[1].all():
        units = [unit for unit in units if unit != AngleUnit.PACKED]
    elif np.count_nonzero(np.round(values * 100, 6) % 1) >= _ENOUGH_FOR_PACKED:
        units = [unit for unit in units if unit == AngleUnit.PACKED]
    if len(face_gaps):
        gap = float(np.median(face_gaps))
        return [unit for unit in units if abs(gap * unit.radians - math.pi) < _FACES_AGREE]
    if len(units) < 2:
        return units
    level = [np.count_nonzero(abs(np.cos(zeniths * unit.radians)) < _LEVEL) for unit in _UNITS]
    gon, degrees, _, mil = level
    # A few steep sights may lie at another unit's horizon, so the majority must be clear.
    _, second, most = sorted((gon, degrees, mil))
    if most < max(2, 3 * second, len(zeniths) / 3):
        return units
    return [unit for unit, count in zip(_UNITS, level) if count == most and unit in units]
