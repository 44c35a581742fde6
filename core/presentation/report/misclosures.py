"""The misclosures of traverses, and of lines and loops of levels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...base.progress import Progress
from ...base.text import tr
from ...model.relative import Traverse
from ...relative.levels import LevelLine, level_lines
from ...relative.traverses import traverses
from ..digits import ABSENT, Number
from ..drawing.markup import Column, Room, element, figures, measures, note, shortened, table
from ..fields import label
from ..subject import Subject

ROOM = Room(200, 60_000)
# So many of each sort leave the first page room for the signature.
FIRST_PAGE = Room(4, ROOM.size)
MOST_NAMED, LONGEST_NAME = 40, 40
# A misclosure below this many metres is rounding.
EXACT = 1e-6


class Misclosures:
    """Those of a job. It is true if there are any."""

    def __init__(self, subject: Subject, progress: Progress) -> None:
        self._traverses = traverses(subject.adjustment, progress)
        self._lines = level_lines(subject.heights.survey, progress) if subject.heights else []
        self.fit_first_page = max(len(self._traverses), len(self._lines)) <= FIRST_PAGE.entries

    def __bool__(self) -> bool:
        return bool(self._traverses or self._lines)

    def first_page(self, subject: Subject) -> Iterator[str]:
        """All if they are few, else the longest traverses and the worst lines."""
        yield from self._tables(subject, FIRST_PAGE)
        yield note(
            tr(
                "Observed minus known, before the adjustment. The angular misclosure is spread "
                "evenly before the linear one is computed. Without orientation, only the distance "
                "between the ends is checked."
            )
            if self._traverses
            else tr("Observed minus known, before the adjustment.")
        )

    def in_full(self, subject: Subject) -> Iterator[str]:
        """All that a report has room for."""
        return self._tables(subject, ROOM)

    def _tables(self, subject: Subject, room: Room) -> Iterator[str]:
        if found := self._traverses:
            # By their legs: a check sight's short route has a poor ratio, and would oust the rest.
            order = np.argsort([-len(one.stations) for one in found], kind="stable")
            yield table(_of_traverses(subject, found), order[: room.entries], ROOM)
            if len(found) > room.entries:
                text = tr("Shown: the longest {shown} of {count}.")
                yield element("p", text.format(shown=room.entries, count=len(found)), "omitted")
        if lines := self._lines:
            order = np.argsort([-abs(one.misclosure) / one.sd for one in lines])
            yield table(_of_lines(subject, lines), order, room)


def _of_traverses(subject: Subject, found: Sequence[Traverse]) -> tuple[Column, ...]:
    ends = tr("at no end"), tr("at one end"), tr("at both ends")
    oriented = [
        tr("closed loop") if one.stations[0] == one.stations[-1] else ends[one.oriented]
        for one in found
    ]
    ratio = [
        Number(f"1\xa0:\xa0{one.ratio:.0f}" if one.linear > EXACT else ABSENT) for one in found
    ]
    length, angular, linear = np.array([(one.length, one.angular, one.linear) for one in found]).T
    return (
        Column(tr("Traverse"), lambda entry: _route(found[entry].stations)),
        Column(tr("Oriented"), oriented.__getitem__),
        figures(tr("Legs"), np.array([len(one.stations) - 1 for one in found])),
        measures(tr("Length"), length, replace(subject.length, decimals=2)),
        measures(tr("Angular misclosure"), angular, subject.small_angle, signed=True),
        measures(tr("Linear misclosure"), linear, subject.small_length),
        Column(label("ratio"), ratio.__getitem__, ""),
    )


def _of_lines(subject: Subject, lines: Sequence[LevelLine]) -> tuple[Column, ...]:
    sections, misclosure, sd = np.array([(len(marks) - 1, *rest) for marks, *rest in lines]).T
    return (
        Column(tr("Levelled line or loop"), lambda entry: _route(lines[entry].marks)),
        figures(tr("Sections"), sections),
        measures(tr("Misclosure"), misclosure, subject.small_length, signed=True),
        measures(tr("Expected SD"), sd, subject.small_length),
    )


def _route(names: list[str]) -> str:
    if len(names) > MOST_NAMED:
        names = [*names[: MOST_NAMED // 2], "…", *names[-MOST_NAMED // 2 :]]
    return " – ".join(shortened(name, LONGEST_NAME) for name in names)
