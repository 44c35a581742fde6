"""Set-ups as data collectors record them: a station, its backsight record, and then the sights."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...base.text import tr
from .book import Book
from .values import Position, Readings


class Backsight(NamedTuple):
    """What a set was oriented on, in radians; NaN where the record is empty."""

    line: int
    target: str
    azimuth: float
    circle: float


class Occupations:
    """Hands sets to the book, and tells what was keyed in from what earlier sights had fixed.

    Call `end_set` after the last record.
    """

    def __init__(self, book: Book) -> None:
        self.book = book
        self.backsight: Backsight | None = None
        self._keyed = False
        self._sighted: set[str] = set()
        # Points that sights have fixed, and the first station that saw each of the others.
        self._fixed: set[str] = set()
        self._seen_from: dict[str, str] = {}
        # Targets of resections that no sight had fixed, so that their coordinates were given.
        self._given: set[str] = set()

    def occupy(self, station: str) -> None:
        """Begin a set that has no backsight yet."""
        self.end_set()
        self.book.set_up(station)

    def orient(self, backsight: Backsight) -> None:
        """Give the next sights this backsight. After directions, that begins a new set."""
        if self._sighted:
            self.occupy(self.book.station)
        elif self.backsight:
            self.book.skip(tr("backsight records that no direction follows"))
        self.backsight = backsight
        # Between two known points the collector computes the azimuth, which then tells nothing new.
        self._keyed = not (self.is_known(self.book.station) and self.is_known(backsight.target))

    def is_known(self, name: str) -> bool:
        """Whether the file has given this point, or sights have fixed it."""
        return name in self._fixed or name in self.book.control

    def sight(self, line: int, target: str, readings: Readings, second_face: bool = False) -> None:
        """Add a sight. `second_face` matters where no zenith angle shows the face."""
        if second_face and math.isnan(readings.zenith):
            readings = readings._replace(direction=(readings.direction + math.pi) % math.tau)
        self.book.sight(line, target, readings)
        if not math.isnan(readings.direction):
            self._sighted.add(target)
        station = self.book.station
        has_distance = readings.slope_dist > 0 or readings.distance > 0
        if target and (has_distance or self._seen_from.setdefault(target, station) != station):
            self._fixed.add(target)
        if station:
            self._fixed.add(station)

    def resect(self, station: str, sights: list[tuple[int, str, Readings]]) -> None:
        """Add the sights that fixed a station, as a set: the circle may be set anew after them."""
        self._given.update({target for _, target, _ in sights} - self._fixed)
        self.occupy(station)
        for sight in sights:
            self.sight(*sight)
        self.occupy(station)

    def stored(self, name: str, position: Position) -> None:
        """Add coordinates of unstated origin: control, unless earlier sights fixed the point."""
        if name in self._given and not self.book.place(name):
            self.book.point(name, position, given=True)
        elif name in self._fixed and name not in self.book.control:
            if not math.isnan(position.east + position.north):
                self.book.computed(
                    position.line, name, position.east, position.north, position.height
                )
        else:
            self.book.station_point(name, position, keyed=False)

    def end_set(self) -> None:
        """Use the backsight record for what the set's own sights do not tell."""
        book, backsight, sighted = self.book, self.backsight, self._sighted
        self.backsight, self._sighted = None, set()
        if backsight is None:
            return
        if not sighted:
            book.skip(tr("backsight records that no direction follows"))
            return
        line, target, azimuth, circle = backsight
        if target and target in sighted:
            book.skip(tr("backsight records whose target is sighted too"))
            circle = math.nan
        elif math.isnan(circle):
            book.warn(tr("Backsight records without a circle reading are left out: {}."), line)
            return
        elif target:
            book.sight(line, target, Readings(circle))
        if self._keyed:
            book.keyed_azimuth(line, target, azimuth, circle)
