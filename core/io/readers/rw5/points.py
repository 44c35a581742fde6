"""RW5's points that only a later record explains: deleted ones, and the stations of resections."""

from __future__ import annotations

import re
from bisect import bisect
from collections import defaultdict

from ....base.text import tr
from ...book.book import Book
from ...book.occupations import Occupations
from ...book.values import Position, Readings

_DELETION = re.compile(r"^ {0,80}DP, ?PN([^,\n]+)", re.M)
_SUPPORT = re.compile(r"(?:,OP|(?<!^G1),BP|^RS,PN)([^,\n]+)")
# In metres: an occupy record repeats a stored point with another number of decimals.
_REPEATS_WITHIN = 0.0005


class DeletedPoints:
    """A deleted point's records are left out, unless a set-up rests on it: then it is renamed."""

    def __init__(self, text: str, book: Book) -> None:
        self._book = book
        self._lines: dict[str, list[int]] = defaultdict(list)
        # By name and line of deletion, the points that were stations, backsights or resected from.
        self._needed: set[tuple[str, int]] = set()
        if "DP," not in text:
            return
        used: set[str] = set()
        for line, record in enumerate(text.split("\n"), 1):
            if deletion := _DELETION.match(record):
                name = deletion[1].strip()
                self._lines[name].append(line)
                if name in used:
                    used.remove(name)
                    self._needed.add((name, line))
                    book.warn(
                        tr("Set-ups rest on deleted points, which are kept under new names: {}."),
                        f"{name}@{line}",
                    )
            elif not record.startswith("--"):
                used.update(map(str.strip, _SUPPORT.findall(record.partition(",--")[0])))

    def keeps(self, line: int, fields: dict[str, str]) -> bool:
        """Whether this record counts. Its `fields` get the new names."""
        if not self._lines:
            return True
        for tag in ("OP", "BP", "FP", "PN"):
            lines = self._lines.get(name := fields.get(tag, ""), ())
            if (index := bisect(lines, line)) < len(lines):
                if (name, lines[index]) not in self._needed:
                    self._book.skip(tr("records of deleted points"))
                    return False
                fields[tag] = f"{name}@{lines[index]}"
        return True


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
