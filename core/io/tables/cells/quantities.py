"""Columns of angles, lengths and precisions.

Each reader returns an array (rows,) in radians or metres, with NaN for an empty cell.
`length_unit` is the size in metres of the coordinates' unit.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable

import numpy as np

from ....base.arrays import Floats, Mask
from ....base.text import tr
from ....base.units import (
    ANGLE_SYMBOLS,
    DEGREE,
    AngleUnit,
    parse_quantity,
    parse_sexagesimal,
    plain_marks,
    split_quadrant,
    unpack,
)
from ..text.spelling import clean, number, without_fractions
from ..text.table import LONGEST_CELL, Column
from .stated_units import length_symbols, stated_unit, unit_text, unit_words

ANGLE_WORDS = {
    **ANGLE_SYMBOLS,
    **dict.fromkeys(("gons", "neugrad", "gradians"), ANGLE_SYMBOLS["gon"]),
    **dict.fromkeys(("º", "degs", "altgrad"), DEGREE),
    **dict.fromkeys(("s", "secs", "seconds"), ANGLE_SYMBOLS["sec"]),
    **dict.fromkeys(("radian", "radians"), 1.0),
}
_TERM = re.compile(r"(\d[\d.,]*)(\D*)")
_WORDS = [
    (re.compile(pattern), short)
    for pattern, short in (
        (r"north|nord(?:en)?", "n"),
        (r"south|süd(?:en)?", "s"),
        (r"east|ost(?:en)?", "e"),
        (r"west(?:en)?", "w"),
        (r"^due\s*", ""),
        (r"(?<![a-z])([nsew])\.(?=\s|$|[nsew]|\d)", r"\1"),
        (r"(?<=\d)o(?=\s*\d)", "°"),
        (r"(?<=\d)\s*(?:(?:degrees?|degs?|d)(?![a-df-vx-z])|[*^]|%%d)\.{0,2}", "°"),
        (r"(?<=\d)\s*(?:minutes?|mins?)\.{0,2}", "'"),
        (r"(?<=\d)\s*(?:seconds?|secs?)\.{0,2}", '"'),
        (r"(?<![\d.])(\d{1,3})\.(\d\d)\.(\d\d)(?!\d)", r"\1-\2-\3"),
        (r"(?<=[°'])\s*-\s*(?=\d)", ""),
        (r"^(\d.*?)\s*([ew])\s+of\s+([ns])$", r"\3\1\2"),
        (r"^([ns])([ew])\s*(\d.*)$", r"\1\3\2"),
        (r"^(\d.*?)\s*([ns])([ew])$", r"\2\1\3"),
        (r"^([ns])[\s-]*(.*?\d\D*?)[\s-]*([ew])$", r"\1\2\3"),
        (r"^([nsew]?\s*\d{1,3})[\s-]+(\d\d(?:\.\d+)?)(\s*[nsew]?)$", r"\1°\2'\3"),
        (r"^([nsew]?\s*\d{1,3})[\s-]+(?=\d\d?\s*')", r"\1°"),
    )
]
_ROSE = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw"
_POINTS = {name: index / 16 for index, name in enumerate(_ROSE.split())}


def read_angles(column: Column, unit: AngleUnit) -> Floats:
    """Readings in the job's unit. A header or a cell may repeat that unit but not name another."""
    refuse_other_unit(column, unit)
    values, written = column.numbers()
    _refuse_beyond_turn(column, values, unit)
    if unit == AngleUnit.PACKED:
        given = ~np.isnan(values)
        values[given] = unpack(values[given])
        message = tr(
            "as DDD.MMSS it has 60 or more minutes or seconds. Correct it, or choose degrees as "
            "the angle unit if the readings are decimal."
        )
        column.refuse(given & np.isnan(values), message)
    if len(written):
        first = in_symbols(column.cells[written[0]])
        first = quadrant[0] if (quadrant := split_quadrant(first)) else first
        reason = (
            tr("this is written in degrees. Choose degrees as the angle unit.")
            if unit.radians != DEGREE and ("°" in first or parse_sexagesimal(first) > -math.inf)
            else tr("this is not an angle in {unit}. Correct the cell, or empty it.")
        )
        parse = _angle_parser(unit)
        values[written] = column.parse(written, parse, reason.format(unit=unit.label))
        _refuse_beyond_turn(column, values, unit)
    return values * unit.radians


def refuse_other_unit(column: Column, unit: AngleUnit) -> None:
    """Refuse readings whose header names another unit than the job's."""
    text = unit_text(column)
    packed = "mmss" in text
    sexagesimal = bool(re.fullmatch(r"d\Wm\Ws", text))
    sexagesimal |= "°" in text and "'" in text.replace("′", "'")
    stated = "°" if packed or sexagesimal else stated_unit(column, ANGLE_WORDS) or ""
    # "Grad" is the German for degrees and the English for gon, so it proves nothing.
    other = ANGLE_WORDS.get(stated, unit.radians) != unit.radians and stated != "grad"
    if other or (packed and unit != AngleUnit.PACKED):
        reason = tr(
            "the header names another unit than the angle unit chosen, {unit}. Choose the unit of "
            "the readings."
        )
        raise column.header_error(reason.format(unit=unit.label))


def in_symbols(cell: str) -> str:
    """North 45 deg 30 min East as n45° 30'e, and 45.30.00 as 45-30-00."""
    if len(cell) > LONGEST_CELL:
        return cell
    text = without_fractions(plain_marks(cell))
    for pattern, short in _WORDS:
        text = pattern.sub(short, text)
    return text


def compass_point(text: str) -> float:
    """The turns from north of one of the 16 points, as `in_symbols` spells it; else NaN."""
    return _POINTS.get(re.sub(r"[\s-]", "", text), math.nan) if text[:1] != "-" else math.nan


def _angle_parser(unit: AngleUnit) -> Callable[[str], float]:
    """From a cell that is no plain number to its angle in `unit`, or to NaN."""
    symbols = {symbol: 1.0 for symbol, size in ANGLE_SYMBOLS.items() if size == unit.radians}

    def plain(cell: str) -> float:
        degrees = parse_sexagesimal(cell) if unit.radians == DEGREE else math.nan
        if not math.isnan(degrees):
            return degrees
        if unit == AngleUnit.PACKED:
            value = number(cell)
            return float(unpack(np.array(value))) if math.isfinite(value) else math.nan
        return parse_quantity(cell, symbols)

    def parse(cell: str) -> float:
        cell = cell if cell.isascii() else clean(cell)
        if not math.isnan(value := bearing(cell)):
            return value
        text = in_symbols(cell)
        turns = compass_point(text)
        return bearing(text) if math.isnan(turns) else turns * math.tau / unit.radians

    def bearing(cell: str) -> float:
        if not math.isnan(value := plain(cell)) or (quadrant := split_quadrant(cell)) is None:
            return value
        text, start, sense = quadrant
        angle, turn = plain(text), math.tau / unit.radians
        return start * turn + sense * angle if angle <= turn / 4 + 1e-9 else math.nan

    return parse


def _refuse_beyond_turn(column: Column, values: Floats, unit: AngleUnit) -> None:
    def beyond(candidate: AngleUnit) -> Mask:
        # The margin lets a full turn pass that was rounded up, such as 6.2832.
        return np.abs(values) > math.tau / candidate.radians + 1e-4

    if not beyond(unit).any():
        return
    reason = tr("this is more than a full turn in {unit}. Correct the cell.")
    likely = ""
    for candidate in (AngleUnit.DEGREES, AngleUnit.GON, AngleUnit.MIL):
        if not beyond(candidate).any():
            likely = candidate.label
            reason = tr(
                "this is more than a full turn in {unit}. Correct the cell or, if the readings "
                "are in {likely}, choose that angle unit."
            )
            break
    column.refuse(beyond(unit), reason.format(unit=unit.label, likely=likely))


def read_lengths(column: Column, length_unit: float, bare: float | None = None) -> Floats:
    """Lengths in the unit that the cell or the header names, else `bare`, else the coordinates'."""
    symbols = length_symbols(length_unit)
    reason = tr("this is not a length. Write a number, such as 12.345 or 5 mm, or empty the cell.")
    return _read(column, symbols, bare or length_unit, reason, _parse_written_length)


def read_distances(column: Column, length_unit: float) -> Floats:
    """Lengths that must be above zero."""
    values = read_lengths(column, length_unit)
    reason = tr("a distance must be above zero. Empty the cell if none was measured.")
    column.refuse(values <= 0, reason)
    return values


def read_angle_precisions(column: Column, unit: AngleUnit) -> Floats:
    """Precisions in the unit that the cell or the header names, else in the small unit."""
    reason = tr("this is not a precision. Write a number, such as 1 or 1 mgon, or empty the cell.")
    return _read(column, ANGLE_WORDS, ANGLE_SYMBOLS[unit.small_symbol], reason)


def read_areas(column: Column, length_unit: float) -> Floats:
    """Covariances, in the square of a length unit."""
    symbols = {
        name + mark: size**2 for name, size in length_symbols(length_unit).items() for mark in "²2"
    }
    reason = tr("this is not a number. Correct the cell, or empty it.")
    return _read(column, symbols, length_unit**2, reason)


def _parse_written_length(cell: str, symbols: dict[str, float], bare: float) -> float:
    """Metres from 2 ch 50 lk, 10' 6", 2½ rods or a number in the unit `bare`; else NaN."""
    if not math.isnan(value := parse_quantity(cell, symbols, bare)):
        return value
    if len(cell) > LONGEST_CELL:
        return math.nan
    text = without_fractions(clean(cell))
    if not text[:1].isdigit():
        return parse_quantity(text, symbols, bare)
    terms = _TERM.findall(text)
    total, larger = 0.0, math.inf
    for digits, unit in terms:
        name = " ".join(word for word in unit_words(unit) if word != "and")
        size = symbols.get(name, math.nan) if unit or terms[1:] else bare
        part = number(digits) * size
        # In 2 ch 150 lk, one of the numbers is wrong.
        if not (part < larger and size < larger):
            return math.nan
        total, larger = total + part, size
    return total


def _read(
    column: Column,
    symbols: dict[str, float],
    bare: float,
    reason: str,
    parse: Callable[[str, dict[str, float], float], float] = parse_quantity,
) -> Floats:
    bare = symbols.get(stated_unit(column, symbols) or "", bare)
    values, written = column.numbers()
    column.refuse(np.abs(values) > 1e12, tr("this is far too large. Correct the cell."))
    values *= bare
    values[written] = column.parse(written, lambda cell: parse(cell, symbols, bare), reason)
    return values
