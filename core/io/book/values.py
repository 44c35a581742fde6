"""What a field book's records come down to, whatever its format."""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array
from ..readers.source_file import NONE

# Instruments round what they recall from memory to the millimetre.
SAME_PLACE = 0.0015


class Readings(NamedTuple):
    """The values of one sight, in radians and metres, named as the columns of `adjust`."""

    direction: float = NONE
    zenith: float = NONE
    slope_dist: float = NONE
    distance: float = NONE
    azimuth: float = NONE
    angle: float = NONE
    sd_dir: float = NONE
    sd_dist: float = NONE
    sd_az: float = NONE
    sd_angle: float = NONE
    sd_zenith: float = NONE
    instr_h: float = NONE
    target_h: float = NONE
    dh: float = NONE
    level_dist: float = NONE
    sd_dh: float = NONE


class Position(NamedTuple):
    """A point in metres, with its covariance and its height where the file states them."""

    line: int
    east: float
    north: float
    sd_e: float = NONE
    sd_n: float = NONE
    cov_en: float = NONE
    height: float = NONE

    def distance(self, other: Position) -> float:
        """The horizontal distance in metres."""
        return math.hypot(self.east - other.east, self.north - other.north)


def position_table(positions: Iterable[Position]) -> Array:
    """The positions as rows of an array (n, 7)."""
    return np.fromiter(chain.from_iterable(positions), float).reshape(-1, len(Position._fields))


class Sight(NamedTuple):
    """One row of a book, as a reader may look back on it."""

    line: int
    station: str
    target: str
    readings: Readings


class SightColumns(NamedTuple):
    """For each row its line in the file, its points' names, and its set, counted from 1."""

    lines: list[int]
    stations: list[str]
    targets: list[str]
    backsights: list[str | None]
    sets: list[int]


class KeyedAzimuth(NamedTuple):
    """An azimuth and its circle reading, keyed in for the set that begins at row `first`."""

    line: int
    station: str
    first: int
    target: str
    azimuth: float
    reading: float


class Computed(NamedTuple):
    """Coordinates that the instrument computed, and the row of their sight or else -1."""

    name: str
    position: Position
    row: int
