"""The units of a field book that names none: what its readings show, or else what the user says."""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Array
from ...base.text import tr
from ...base.units import FOOT, AngleUnit, unpack_checked
from ..book.book import Book
from .source_file import NONE

_UNITS = AngleUnit.GON, AngleUnit.DEGREES, AngleUnit.PACKED, AngleUnit.MIL
# A decimal passes as DDD.MMSS with a chance of 0.36, and ten of them with one of 4 in 100,000.
_ENOUGH_FOR_PACKED = 10
# The horizons of gon and degrees are 9° apart, so no sight is this level in both.
_LEVEL = math.radians(3)
_FACES_AGREE = math.radians(1)


def radians(book: Book, line: int, text: str, unit: AngleUnit) -> float:
    """The circle reading in a field; NaN if it is blank."""
    value = book.number(line, text)
    if math.isnan(value):
        return NONE
    if unit == AngleUnit.PACKED:
        value = book.packed(line, value)
    return book.circle(line, value * unit.radians)


def use_angle_unit(book: Book, unit: AngleUnit) -> AngleUnit:
    """Name the unit in the log."""
    book.use_unit("DMS" if unit == AngleUnit.PACKED else unit.symbol)
    return unit


def length_unit(book: Book) -> float:
    """The unit in metres that the user chose, or else the metre, which the log then says."""
    unit = book.stated.length_unit
    if unit is None:
        book.note(tr("The file names no unit of length, so metres are assumed."))
        unit = 1.0
    if math.isclose(unit, FOOT, rel_tol=1e-4):
        book.foot = unit
    book.use_unit("m" if unit == 1 else "ft" if unit == book.foot else f"{unit:g} m")
    return unit


def angle_unit(book: Book, directions: Array, zeniths: Array, face_gaps: Array) -> AngleUnit:
    """The user's choice, or the one unit that fits these numbers; otherwise the user is asked.

    `face_gaps` are the differences between the horizontal readings of the two faces.
    """
    unit = book.stated.angle_unit
    if unit is None:
        fitting = _fitting(*(np.abs(v[np.isfinite(v)]) for v in (directions, zeniths, face_gaps)))
        if len(fitting) != 1:
            return use_angle_unit(book, AngleUnit(book.ask("angle_unit")))
        unit = fitting[0]
        book.note(tr("The file names no angle unit. Its readings show: {}."), unit.label)
    return use_angle_unit(book, unit)


def _fitting(directions: Array, zeniths: Array, face_gaps: Array) -> list[AngleUnit]:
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
