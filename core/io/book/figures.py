"""Sets that share a line of sight, and so turn as one figure, and what is known of each."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain

import numpy as np

from .book import Book
from .polar import lengths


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
