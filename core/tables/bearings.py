"""Bearings as deeds and compass surveys write them."""

from __future__ import annotations

import math
import re

import numpy as np

from ..base.arrays import Array
from ..base.text import tr
from ..base.units import GON
from .columns import Columns
from .stated_units import unit_text
from .table import Column

_WORDS = [
    (re.compile(pattern), short)
    for pattern, short in (
        (r"north|nord(?:en)?", "n"),
        (r"south|süd(?:en)?", "s"),
        (r"east|ost(?:en)?", "e"),
        (r"west(?:en)?", "w"),
        (r"^due\s*", ""),
        (r"(?<![a-z])([nsew])\.(?=\s|$)", r"\1"),
        (r"(?<=\d)\s*(?:(?:degrees?|degs?|d)(?![a-df-vx-z])\.?|[*^]|%%d),?", "°"),
        (r"(?<=\d)\s*(?:minutes?|mins?)\.?,?", "'"),
        (r"(?<=\d)\s*(?:seconds?|secs?)\.?,?", '"'),
        (r"(?<![\d.])(\d{1,3})\.(\d\d)\.(\d\d)(?!\d)", r"\1-\2-\3"),
        (r"^([ns])[\s-]*(.*?\d\D*?)[\s-]*([ew])$", r"\1\2\3"),
        (r"^([ns])(\d\d?)[\s-]+(\d\d)([ew])$", r"\1\2°\3'\4"),
    )
]
_POINTS = {
    name: index / 8 for index, name in enumerate(["n", "ne", "e", "se", "s", "sw", "w", "nw"])
}


def in_symbols(cell: str) -> str:
    """North 45 deg 30 min East as n45° 30'e, and 45.30.00 as 45-30-00."""
    text = cell.strip().lower()
    for pattern, short in _WORDS:
        text = pattern.sub(short, text)
    return text


def compass_point(text: str) -> float:
    """The turns from north of one of the eight points, as `in_symbols` spells it; else NaN."""
    return _POINTS.get(re.sub(r"[\s-]", "", text), math.nan) if text[:1] != "-" else math.nan


def warn_of_compass(columns: Columns, column: Column, azimuth: Array, sd: Array) -> None:
    """Warn of azimuths in gon (given in radians) that look like a compass's whole degrees."""
    given = ~np.isnan(azimuth)
    gon = np.round(azimuth[given] / GON, 9)
    # Multiples of a right angle are defined rather than read.
    whole = not (gon % 1).any() and (gon % 100).any() and gon.max() <= 360
    if whole and not unit_text(column) and np.allclose(sd[given], GON / 1000, atol=0):
        columns.warn(
            tr(
                "{source}, column “{column}”: all bearings are whole numbers, yet they were taken "
                "as gon with a precision of 1 mgon. If they come from a compass, choose degrees "
                "as ANGLE_UNIT and set AZIMUTH_SD, such as 2°."
            ).format(source=columns.table.source, column=column.header)
        )
