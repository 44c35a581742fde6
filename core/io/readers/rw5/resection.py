"""An RW5 resection: its sights come first, and only a later record names their station."""

from __future__ import annotations

from ....base.text import tr
from ...book.occupations import Occupations
from ...book.values import Position, Readings

# In metres: an occupy record repeats a stored point with another number of decimals.
_REPEATS_WITHIN = 0.0005


class Resection:
    """Holds back the sights, and the points stored after them, of which one is the station."""

    def __init__(self, sets: Occupations) -> None:
        self._sets, self._book = sets, sets.book
        self.sights: list[tuple[int, str, Readings]] = []
        self.points: list[tuple[str, Position]] = []

    def occupy(self, station: str, position: Position) -> None:
        """The next occupy record is the station's, unless it repeats a point known before."""
        before = self._book.place(station)
        is_old = before is not None and before.distance(position) < _REPEATS_WITHIN
        is_stored = any(name == station for name, _ in self.points)
        is_target = any(name == station for _, name, _ in self.sights)
        self._end("" if is_target or (is_old and not is_stored) else station)

    def carry_on(self, station: str) -> None:
        """Work goes on without an occupy record: at the point just stored, or just occupied."""
        is_stored = any(name == station for name, _ in self.points)
        is_fresh = station == self._book.station and not self._book.present_set
        self._end(station if is_stored or is_fresh else "")

    def abandon(self) -> None:
        """The resection was begun anew, or the file ends."""
        self._end("")

    def _end(self, station: str) -> None:
        book, sets = self._book, self._sets
        sights, points, self.sights, self.points = self.sights, self.points, [], []
        for name, position in points:
            if name != station:
                sets.stored(name, position)
        if station:
            sets.resect(station, sights)
        elif sights:
            book.drop(tr("Resections that name no new station are left out: {}."), sights[0][0])
        for name, position in points:
            if name == station:
                sets.stored(name, position)
