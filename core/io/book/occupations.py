"""Set-ups as all instruments record them: a station, its backsight record, and then the sights.

A backsight record gives a direction unless its target is sighted too, and its azimuth is used where
the control cannot orient the station. Coordinates of unstated origin are control unless earlier
measurements fixed the point. A point that is stored again has its last position.
"""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from typing import NamedTuple

from ...base.text import tr
from .book import Book, repeated
from .polar import ANOTHER_PLACE, as_complex, misses
from .values import LENGTH_WITHIN, SAME_PLACE, Fix, Position, Readings

# The sine of what two readings of one backsight may differ by: about 40 seconds.
SAME_READING = 2e-4


class Backsight(NamedTuple):
    """What a set was oriented on, in radians; NaN where the record is empty."""

    line: int
    target: str
    azimuth: float
    circle: float = math.nan


class Occupations:
    """Hands sets to the book, and tells what was keyed in from what earlier sights had fixed.

    Call `end_set` after the last record.
    """

    def __init__(self, book: Book) -> None:
        self.book = book
        self.backsight: Backsight | None = None
        self._keyed = False
        # Whether the present station was given or sighted before, or sights a point that was.
        self._is_tied = True
        # For each target of the present set its first direction, as face I would read it.
        self.sighted: dict[str, float] = {}
        # For each name the rows that begin or end there, among so many of the book's first.
        self._rows: dict[str, list[int]] = defaultdict(list)
        self._listed = 0
        # The last row to each name that could have stored it, as a backsight's cannot.
        self._shot: dict[str, int] = {}
        # From the next prism to its point: out, right and up.
        self.offset: tuple[float, float, float] | None = None
        # Points that sights have fixed, and the first station that saw each of the others.
        self._fixed: set[str] = set()
        self._seen_from: dict[str, str] = {}
        # Targets of resections that no sight had fixed, so that their coordinates were given.
        self._given: set[str] = set()

    def occupy(self, station: str) -> None:
        """Begin a set that has no backsight yet."""
        self.end_set()
        self._is_tied = not station or self.is_known(station) or station in self._seen_from
        self.book.set_up(station)

    def orient(self, backsight: Backsight) -> None:
        """Give the next sights this backsight.

        After directions that begins a new set, unless the set was waiting for this very reading.
        """
        gap = self.sighted.get(backsight.target, math.nan) - backsight.circle
        if self.sighted and (self.backsight or not abs(math.sin(gap / 2)) < SAME_READING / 2):
            self.occupy(self.book.station)
        elif self.backsight:
            self.book.skip(tr("backsight records that no direction follows"))
        self.backsight = backsight
        # Between two known points the collector computes the azimuth, which then tells nothing new.
        self._keyed = not (self.is_known(self.book.station) and self.is_known(backsight.target))
        # But it shows which of the target's several positions the collector worked with.
        rivals, station = self.book.rivals.get(backsight.target), self.book.place(self.book.station)
        if rivals and station:
            start, turn = as_complex(station), cmath.exp(-1j * backsight.azimuth)
            aside = (abs(((as_complex(one) - start) * turn).imag) for one in rivals)
            rivals[:] = [one for one, off in zip(rivals, aside) if off <= LENGTH_WITHIN] or rivals

    def is_known(self, name: str) -> bool:
        """Whether the file has given this point, or sights have fixed it."""
        return bool(name) and (name in self._fixed or name in self.book.control)

    def sight(
        self, line: int, target: str, readings: Readings, second_face: bool = False, code: str = ""
    ) -> None:
        """Add a sight. `second_face` matters where no zenith angle shows the face."""
        book, station = self.book, self.book.station
        if second_face and math.isnan(readings.zenith):
            readings = readings.turned(math.pi)
        if self.offset:
            offset, self.offset = self.offset, None
            if math.isnan(sum(offset) + readings.length):
                book.drop_offset(line, target)
                return
            readings = readings.moved(*offset)
            self.note_offset(line)
        row = book.sight(line, target, readings, None, station, code)
        direction, zenith, slope, distance = readings[:4]
        if target not in self.sighted and not math.isnan(direction):
            self._is_tied = self._is_tied or self.is_known(target)
            self.sighted[target] = direction - math.pi if zenith > math.pi else direction
        self._fixed.add(station)
        if row >= 0 and (slope > 0 or distance > 0):
            self._fixed.add(target)
            if not (self.backsight and self.backsight.target == target):
                self._shot[target] = row
        elif self._seen_from.setdefault(target, station) != station:
            self._fixed.add(target)

    def note_offset(self, case: int | str) -> None:
        """The shot in this line, or of this name, goes to a point beside its prism."""
        text = tr("These shots were computed from an offset, and are weighted as if measured: {}.")
        self.book.note(text, case)

    def resect(self, station: str, sights: list[tuple[int, str, Readings]]) -> None:
        """Add the sights that fixed a station, as a set: the circle may be set anew after them."""
        self._given.update({target for _, target, _ in sights} - self._fixed)
        self.occupy(station)
        for sight in sights:
            self.sight(*sight)
        self.occupy(station)

    def resected(self, name: str, position: Position) -> None:
        """Add the result of a resection, which outdates coordinates far from it."""
        known = self.book.control.get(name)
        if known is not None and known.distance(position) > LENGTH_WITHIN:
            self.book.withdraw(name)
            text = tr(
                "These stations were resected away from their listed place, which is not used: {}."
            )
            self.book.warn(text, name)
        self.book.computed(name, position)

    def measured(self, fix: Fix, overwrites: bool = False) -> None:
        """GNSS has fixed this point. The caller adds the position, or else its baseline.

        A collector that `overwrites` has lost any control point of this name that lay elsewhere.
        """
        self._fixed.add(fix.name)
        self._shot[fix.name] = -1
        place = Position(fix.line, fix.east, fix.north, height=fix.height)
        if (old := self.book.place(fix.name)) and old.distance(place) > ANOTHER_PLACE:
            if fix.name not in self.book.control:
                self.book.withdraw(fix.name)
            elif overwrites:
                self._store_again(fix.name, place)
        self.book.computed(fix.name, place)

    def given(self, name: str, position: Position) -> None:
        """Add coordinates that were given to an instrument that works with a point's latest."""
        self._shot.pop(name, None)
        if name in self.book.control:
            self._store_again(name, position)
        self.book.point(name, position, given=True)

    def stored(self, name: str, position: Position) -> None:
        """Add coordinates of unstated origin: control, unless earlier sights fixed the point."""
        book = self.book
        if not self._was_shot(name, position):
            self._shot.pop(name, None)
        is_keyed = name in book.control and name not in self._shot
        is_new = self._store_again(name, position)
        if (is_new and is_keyed) or (name in self._given and not book.place(name)):
            book.point(name, position, given=True)
        elif name in self._fixed and name not in book.control:
            if position.is_placed:
                book.computed(name, position)
        else:
            book.station_point(name, position, keyed=False)

    def station(self, name: str, position: Position, keyed: bool = False) -> None:
        """Add a station's coordinates, which show if a shot has overwritten its point."""
        if self.book.place(name) and self._was_shot(name, position):
            self._store_again(name, position)
        self.book.station_point(name, position, keyed)

    def _was_shot(self, name: str, position: Position) -> bool:
        """Whether the name's last measurement can have given this position."""
        if (row := self._shot.get(name, -1)) < 0:
            return name in self._shot
        sight = self.book.row(row)
        station = self.book.place(sight.station)
        return station is None or not misses(sight.readings, station, position)

    def _store_again(self, name: str, position: Position) -> bool:
        """Forget the name's earlier position if this is another, and tell whether it is."""
        book, old = self.book, self.book.place(name)
        if not position.is_placed:
            return False
        # A check shot that the collector has stored does not displace the control that it fits.
        is_keyed = name in book.control and name not in self._shot
        if old is None:
            self._set_apart(name, None, position)
            return False
        apart = old.distance(position)
        if is_keyed and old.height and position.height:
            apart = max(apart, abs(position.height - old.height))
        if not apart > (SAME_PLACE if is_keyed else LENGTH_WITHIN):
            return False
        text = tr("A point that is stored again takes its last position: {}.")
        book.warn(text, repeated(name, position.line, apart, old.line))
        self._set_apart(name, old, position)
        book.withdraw(name)
        return True

    def _set_apart(self, name: str, old: Position | None, new: Position) -> None:
        """Give another name to the earlier sights whose distances show that they went elsewhere."""
        book, (_, stations, targets, *_) = self.book, self.book.sights
        for row in range(self._listed, len(book)):
            self._rows[stations[row]].append(row)
            self._rows[targets[row]].append(row)
        self._listed, rows, stale = len(book), self._rows[name], -1
        for row in rows:
            _, station, target, readings = book.row(row)
            # A point that was computed from the old position fits it in any case.
            other = book.place(station) if target == name else book.control.get(target)
            if other is None or not misses(readings, other, new):
                continue
            # Without an old position, only a later shot that fits shows this one to be stale.
            if not misses(readings, other, old) if old else row < self._shot.get(name, -1):
                stale = row if target == name else book.set_around(row)[-1]
        if stale < 0:
            return
        former = f"{name}@{book.sights.lines[stale]}"
        book.rename(range(stale + 1), name, former)
        self._rows[name] = [row for row in rows if row > stale]
        self._fixed.add(former)
        if name not in self._shot:
            self._fixed.discard(name)
        if old is not None:
            book.point(former, old, given=name in book.control)
        self.warn_of_former(former)

    def warn_of_former(self, name: str) -> None:
        """This is the new name of a point that was overwritten."""
        text = tr("These points are renamed, since their name was later given to another: {}.")
        self.book.warn(text, name)

    def end_set(self) -> None:
        """Use the backsight record for what the set's own sights do not tell."""
        book, backsight, sighted = self.book, self.backsight, self.sighted
        self.backsight, self.sighted = None, {}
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
            book.drop(tr("Backsight records without a circle reading are left out: {}."), line)
            return
        elif target:
            book.sight(line, target, Readings(circle))
            if target in self._fixed and not (self._is_tied or book.place(book.station)):
                text = tr(
                    "No earlier sight went to these stations, and their backsight has no distance: "
                    "{}. If the foresight was stored under another name, give it the station's."
                )
                book.warn(text, book.case(book.station, line))
        if self._keyed:
            book.keyed_azimuth(line, target, azimuth, circle)
