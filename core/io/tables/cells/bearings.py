"""Bearings as deeds and compass surveys write them."""

from __future__ import annotations

import math
import re

import numpy as np

from ....base.arrays import Floats
from ....base.text import tr
from ....base.units import GON, plain_marks, split_quadrant
from ..text.spelling import without_fractions
from ..text.table import LONGEST_CELL, Column
from .columns import Columns
from .stated_units import unit_text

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
CELLS_LOOKED_AT = 200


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


def warn_of_compass(columns: Columns, column: Column, azimuth: Floats, sd: Floats) -> None:
    """Warn of azimuths in gon (given in radians) that look like a compass's whole degrees."""
    given = ~np.isnan(azimuth)
    gon = np.round(azimuth[given] / GON, 9)
    # Multiples of a right angle are defined rather than read.
    whole = not (gon % 1).any() and (gon % 100).any() and gon.max() <= 360
    if unit_text(column) or not np.allclose(sd[given], GON / 1000, atol=0):
        return
    cells = [column.cells[row] for row in np.flatnonzero(given)[:CELLS_LOOKED_AT].tolist()]
    if whole:
        text = tr(
            "{source}, column “{column}”: all bearings are whole numbers, yet they were taken as "
            "gon with a precision of 1 mgon. If they come from a compass, choose degrees as "
            "ANGLE_UNIT and set AZIMUTH_SD, such as 2°."
        )
        columns.warn(text.format(source=columns.table.source, column=column.header))
    elif any(split_quadrant(in_symbols(cell)) and "g" not in cell for cell in cells):
        text = tr(
            "{source}, column “{column}”: the quadrant bearings were taken as gon with a precision "
            "of 1 mgon. If they are in degrees, as is usual, choose that as ANGLE_UNIT and set "
            "AZIMUTH_SD."
        )
        columns.warn(text.format(source=columns.table.source, column=column.header))
