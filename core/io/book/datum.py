"""What the control leaves open is taken from the instrument: azimuths, positions and heights.

Sets that share a line of sight turn as one figure, so each figure is fixed or left open as a whole.
"""

from __future__ import annotations

import cmath
import math
from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, groupby

import numpy as np

from ...base.text import tr
from .book import Book
from .polar import ANOTHER_PLACE, as_complex, directions, lengths
from .values import Height, KeyedAzimuth, Position


def components(links: Iterable[Sequence[Hashable]]) -> dict[Hashable, Hashable]:
    """For each member of these pairs, one that stands for all that are linked to it."""
    parent: dict[Hashable, Hashable] = {}

    def root(member: Hashable) -> Hashable:
        while (above := parent.setdefault(member, member)) != member:
            parent[member] = parent[above]
            member = above
        return member

    for first, second in links:
        parent[root(second)] = root(first)
    return {member: root(member) for member in list(parent)}


@dataclass(eq=False)
class Figure:
    """`firm` are those of its `names` that it fixes in its own frame.

    A new point that is sighted only once ties nothing together, and need not be among them.
    """

    rows: list[int] = field(default_factory=list)
    names: set[str] = field(default_factory=set)
    firm: set[str] = field(default_factory=set)
    has_azimuth: bool = False
    done: bool = False

    def is_fixed(self, known: set[str], oriented: bool = False) -> bool:
        """Whether known points give its place and, unless an azimuth does, its rotation."""
        # A firm point gives two of the three conditions, and a direction to any other point one.
        conditions = len(self.names & known) + len(self.firm & known)
        return conditions + (oriented or self.has_azimuth) >= 3


class Figures:
    """A book's figures in its order, and the points that are `known` or follow from those.

    Of the points that are sighted only once, just the control and those `asked` for are followed.
    """

    def __init__(self, book: Book, control: Collection[str], asked: Collection[str] = ()) -> None:
        self.all = _figures(book, [*control, *asked])
        self.known: set[str] = set()
        self._at: dict[str, list[Figure]] = defaultdict(list)
        for figure in self.all:
            for name in figure.names:
                self._at[name].append(figure)
        self._seen_from: dict[str, int] = defaultdict(int)
        self.add(control)

    def add(self, names: Iterable[str]) -> None:
        """Take these points as known, and all that they fix."""
        waiting = list(names)
        self.known.update(waiting)
        while waiting:
            for figure in self._at.get(waiting.pop(), ()):
                if figure.done or not figure.is_fixed(self.known):
                    continue
                figure.done = True
                for name in figure.names - self.known:
                    self._seen_from[name] += 1
                    if name in figure.firm or self._seen_from[name] > 1:
                        self.known.add(name)
                        waiting.append(name)

    def orient(self, figure: Figure) -> None:
        """The figure has been given an azimuth. It turns all that share two of its firm points."""
        figure.has_azimuth, waiting = True, [figure]
        for one in waiting:
            self.add(one.names & self.known)
            loose = one.firm - self.known
            others = (other for name in loose for other in self._at[name] if name in other.firm)
            for other, shared in Counter(others).items():
                if shared > 1 and not other.has_azimuth:
                    other.has_azimuth = True
                    waiting.append(other)


def _figures(book: Book, control: Collection[str]) -> list[Figure]:
    _, stations, targets, backsights, sets = book.sights
    measured, has_azimuth = ~np.isnan(lengths(book)), ~np.isnan(book.column("azimuth"))
    turned = ~(np.isnan(book.column("direction")) & np.isnan(book.column("angle")))
    rows = np.flatnonzero(measured | has_azimuth | turned).tolist()
    uses = Counter(chain(set(stations), targets, set(backsights), control))
    # A set whose targets are all sighted only once is still a figure, so each keeps one row.
    one_of_each = set({(sets[row], stations[row]): row for row in rows}.values())
    ties = [row for row in rows if uses[targets[row]] > 1 or backsights[row] or row in one_of_each]
    first: dict[frozenset[str], int] = {}
    root = components(
        {
            (first.setdefault(frozenset((stations[row], end)), sets[row]), sets[row])
            for row in ties
            for end in (targets[row], backsights[row])
            if end
        }
    )
    figures: dict[Hashable, Figure] = defaultdict(Figure)
    for row in rows:
        figures[root[sets[row]]].rows.append(row)
    for row in np.flatnonzero(has_azimuth).tolist():
        figures[root[sets[row]]].has_azimuth = True
    seen_from: dict[tuple[Hashable, str], str] = {}
    for row in ties:
        key, station, target = root[sets[row]], stations[row], targets[row]
        figure = figures[key]
        figure.names.update((station, target, backsights[row] or target))
        figure.firm.add(station)
        if measured[row] or seen_from.setdefault((key, target), station) != station:
            figure.firm.add(target)
    return list(figures.values())


def complete_datum(book: Book, given: Mapping[str, Position], hold: bool) -> None:
    """Orient by a keyed azimuth each figure that the control, with `given`, cannot orient.

    With `hold`, one that is still loose keeps the place and rotation that the instrument gave it.
    """
    if not (book.keyed_azimuths or (hold and book.approximate)):
        return
    datum = _Datum(book, given)
    figures, used = datum.figures, 0
    for figure in figures.all:
        if figure.has_azimuth:
            figures.orient(figure)
    # What needs no held position goes first, since it may fix the rest. What has no place at all
    # goes last: its keyed azimuth may be any.
    for may_hold, may_float in ((False, False), (True, False), (True, True)):
        for figure in figures.all:
            if figure.done:
                continue
            keyed = None if figure.has_azimuth else datum.keyed_in(figure)
            if not figure.is_fixed(figures.known, oriented=keyed is not None):
                if not may_hold:
                    continue
                if hold and not may_float:
                    datum.hold_station(figure)
                if not (may_float or figure.is_fixed(figures.known, oriented=True)):
                    continue
            if not figure.done and keyed is not None:
                datum.use_keyed(figure, *keyed)
                used += 1
            elif not figure.done and hold and not figure.has_azimuth:
                datum.hold_rotation(figure)
    book.skip(tr("keyed azimuths that orient nothing further"), len(book.keyed_azimuths) - used)


class _Datum:
    def __init__(self, book: Book, given: Mapping[str, Position]) -> None:
        self.book = book
        self.figures = Figures(book, [*book.control, *given, *book.measured_by_gnss()])
        apart = [new.distance(old) for name, new in given.items() if (old := book.place(name))]
        self.in_another_frame = bool(apart) and min(apart) > ANOTHER_PLACE
        self.direction, self.length = directions(book), lengths(book)
        # An azimuth is best put to a sight in face I, and then to one with a distance.
        self.rank = (2 * (book.column("zenith") > math.pi) + np.isnan(self.length)).tolist()
        self.keyed: dict[int, KeyedAzimuth] = {}
        for keyed in book.keyed_azimuths:
            # A set-up without sights leaves its first row to the next one.
            if keyed.first < len(book) and keyed.station in ("", book.sights.stations[keyed.first]):
                self.keyed[book.sights.sets[keyed.first]] = keyed
        self.rows_of: dict[int, list[int]] = {}
        read = np.flatnonzero(~np.isnan(self.direction)).tolist()
        for number, rows in groupby(read, book.sights.sets.__getitem__):
            self.rows_of.setdefault(number, []).extend(rows)

    def keyed_in(self, figure: Figure) -> tuple[int, float] | None:
        """A row and its azimuth, from the first keyed azimuth of the figure that gives one."""
        sights = self.book.sights
        for number in dict.fromkeys(map(sights.sets.__getitem__, figure.rows)):
            if (keyed := self.keyed.get(number)) is None or number not in self.rows_of:
                continue
            rows = self.rows_of[number]
            own = [row for row in rows if sights.targets[row] == keyed.target]
            reading = self.direction[own[0]] if own and math.isnan(keyed.reading) else keyed.reading
            if not math.isnan(reading):
                row = min(own or rows, key=self.rank.__getitem__)
                return row, keyed.azimuth + self.direction[row] - reading
        return None

    def use_keyed(self, figure: Figure, row: int, azimuth: float) -> None:
        text = tr("These stations are oriented by their keyed azimuth alone: {}.")
        self.book.note(text, self.book.sights.stations[row])
        self.book.add_azimuth(row, azimuth)
        self.figures.orient(figure)

    def hold_station(self, figure: Figure) -> None:
        book, known = self.book, self.figures.known
        stations = dict.fromkeys(book.sights.stations[row] for row in figure.rows)
        name = next((name for name in stations if name in book.approximate), None)
        if name is None or not known.isdisjoint(stations):
            return
        if self.in_another_frame:
            text = tr(
                "The control is in another frame than the file's coordinates, so these stations "
                "are not held where the instrument put them: {}. Add them to it."
            )
            book.warn(text, name)
        else:
            text = tr(
                "Nothing else fixes these stations, so they are held where the instrument put "
                "them, unchecked and as if without error: {}."
            )
            book.warn(text, name)
            book.control[name] = book.approximate.pop(name)
            book.held.add(name)
            self.figures.add([name])

    def hold_rotation(self, figure: Figure) -> None:
        """The longest shot with computed coordinates shows how the instrument was oriented."""
        book, sights = self.book, self.book.sights
        shots = [
            (self.length[row], row, as_complex(target) - as_complex(station))
            for row in figure.rows
            if self.length[row] > 0
            and not math.isnan(self.direction[row])
            and sights.stations[row] in self.figures.known
            and (station := book.place(sights.stations[row]))
            and (target := book.approximate.get(sights.targets[row]))
        ]
        if shots:
            _, row, line = max(shots, key=lambda shot: shot[0])
            text = tr(
                "Nothing else orients these stations, so they keep the orientation of the "
                "instrument's coordinates, unchecked: {}."
            )
            book.warn(text, sights.stations[row])
            book.add_azimuth(row, cmath.phase(line))
            self.figures.orient(figure)


def hold_heights(book: Book, given: Collection[str]) -> None:
    """Where no known height is in reach, hold that which the instrument gave the first station."""
    sights = book.sights
    rows = np.flatnonzero(~np.isnan(book.column("zenith")) | ~np.isnan(book.column("dh"))).tolist()
    root = components((sights.stations[row], sights.targets[row]) for row in rows)
    reached = {root.get(name) for name in (*book.heights, *given, *book.measured_by_gnss())}
    # An instrument that works without heights writes 0 for all of them.
    in_use = {root.get(one.name) for one in book.computed_points if abs(one.position.height) > 0}
    for name in dict.fromkeys(sights.stations[row] for row in rows):
        place = book.place(name)
        if root[name] in reached or root[name] not in in_use or not place:
            continue
        if not math.isnan(place.height):
            text = tr(
                "No known height reaches these stations, so they are held at the height that the "
                "instrument gave them: {}."
            )
            book.warn(text, name)
            book.bench_mark(name, Height(place.line, place.height))
            book.held_heights.add(name)
            reached.add(root[name])
