"""What a field book's records come down to, whatever its format."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple, TypeVar

import numpy as np

from ...base.arrays import Floats
from ..readers.source_file import NONE

# Instruments round what they recall from memory to the millimetre.
SAME_PLACE = 0.0015
# In radians, metres and parts of the length.
# Wide enough for a grid's scale and a poor fit, and far below what another station would give.
TURN_WITHIN = 0.002
LENGTH_WITHIN = 0.05
SCALE_WITHIN = 0.002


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

    @property
    def length(self) -> float:
        """The horizontal distance; NaN if there is none."""
        reduced = abs(self.slope_dist * math.sin(self.zenith))
        return self.distance if math.isnan(reduced) else reduced

    def turned(self, angle: float) -> Readings:
        """With this angle added to the direction."""
        return self._replace(direction=(self.direction + angle) % math.tau)

    def moved(self, out: float, right: float, up: float) -> Readings:
        """The sight to a point that lies so far from the prism, as seen from the station."""
        second_face = self.zenith > math.pi
        ahead, turn = self.length + out, math.atan2(right, self.length + out)
        length, direction = math.hypot(ahead, right), (self.direction + turn) % math.tau
        if math.isnan(self.zenith):
            return self._replace(direction=direction, distance=length)
        rise = self.slope_dist * math.cos(self.zenith)
        if math.isnan(rise):
            rise = self.length * math.tan(math.pi / 2 - self.zenith) * (-1 if second_face else 1)
        zenith = math.atan2(length, rise + up)
        return self._replace(
            direction=direction,
            zenith=math.tau - zenith if second_face else zenith,
            slope_dist=math.hypot(length, rise + up),
            distance=NONE,
        )


class Position(NamedTuple):
    """A point in metres, with its covariance and its height where the file states them."""

    line: int
    east: float
    north: float
    sd_e: float = NONE
    sd_n: float = NONE
    cov_en: float = NONE
    height: float = NONE

    @property
    def is_placed(self) -> bool:
        """Whether it has east and north."""
        return not math.isnan(self.east + self.north)

    def distance(self, other: Position) -> float:
        """The horizontal distance in metres."""
        return math.hypot(self.east - other.east, self.north - other.north)


class Height(NamedTuple):
    """A known height in metres, with its standard deviation where the file states one."""

    line: int
    value: float
    sd: float = NONE


def position_table(positions: Iterable[Position]) -> Floats:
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


class Baseline(NamedTuple):
    """A GNSS vector from mark to mark, in metres: east, north and height, or else X, Y and Z.

    `covariance` has the three variances and then xy, xz and yz; NaN where the file states none.
    `fix` is the same measurement as a position, if the file has that too.
    """

    line: int
    station: str
    target: str
    value: Sequence[float]
    covariance: Sequence[float] = (NONE,) * 6
    geocentric: bool = False
    fix: Fix | None = None

    def opposite(self) -> Baseline:
        """With east and north turned by half a turn."""
        if self.geocentric:
            return self._replace(fix=self.fix and opposite(self.fix))
        (east, north, height), (*kept, xz, yz) = self.value, self.covariance
        return self._replace(value=(-east, -north, height), covariance=(*kept, -xz, -yz))


class Fix(NamedTuple):
    """A position that GNSS measured, in the job's own coordinates and in metres."""

    line: int
    name: str
    east: float
    north: float
    height: float = NONE
    sd_e: float = NONE
    sd_n: float = NONE
    sd_h: float = NONE


Place = TypeVar("Place", Position, Fix)


def opposite(place: Place) -> Place:
    """With east and north turned by half a turn."""
    return place._replace(east=-place.east, north=-place.north)


class Entry(NamedTuple):
    """One value of a book, which may be correlated with another.

    Of a sight, `key` is its row and `part` names one of its `Readings`. Of a baseline it is its
    index, of a fix ~index and of a control point its name, with the `part` 0, 1 or 2: east, north
    or height.
    """

    key: int | str
    part: int | str


class Computed(NamedTuple):
    """Coordinates that the instrument computed, and the row of their sight or else -1."""

    name: str
    position: Position
    row: int
