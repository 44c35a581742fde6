"""Which points of a level's lines are the same, although turning points are numbered anew."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from ...base.text import tr
from ..readers.source_file import NONE
from .book import Book

_NUMBERED = re.compile(r"(.*?)(\d{1,16})", re.ASCII)


@dataclass(eq=False)
class Visit:
    """One standing of the staff on a point, with the height that the level gave it."""

    name: str
    line: int
    height: float = NONE


class Levelling:
    """The visits of a file: `lines` holds each line's fore points, and `marks` all others."""

    def __init__(self) -> None:
        self.lines: list[list[Visit]] = [[]]
        self.marks: list[Visit] = []
        # By name, the visits that a set-up can go on from: this line's, and earlier lines' ends.
        self._present: dict[str, Visit] = {}
        self._ends: dict[str, Visit] = {}
        # By name, the last visit that was levelled.
        self.levelled: dict[str, Visit] = {}

    def begin_line(self) -> None:
        """End the present line of levels."""
        if points := self.lines[-1]:
            self._ends[points[-1].name] = points[-1]
            self.lines.append([])
        self._present = {}

    def resume(self, name: str, line: int) -> Visit:
        """The visit on which a back reading stands."""
        visit = self._present.get(name) or self._ends.get(name)
        if visit is None:
            self.marks.append(visit := Visit(name, line))
        self._present[name] = visit
        return visit

    def advance(self, name: str, line: int) -> Visit:
        """The visit of a fore reading."""
        self.lines[-1].append(visit := Visit(name, line))
        self._present[name] = self.levelled[name] = visit
        return visit

    def add_aside(self, visit: Visit) -> None:
        """Add the visit of an intermediate sight."""
        self.marks.append(visit)
        self.levelled[visit.name] = visit

    def recall(self, visit: Visit) -> None:
        """Let the present line go on from this visit of an earlier one."""
        self._present[visit.name] = visit


def name_visits(levelling: Levelling, book: Book) -> None:
    """Give each turning point whose name recurs a name of its own."""
    visits = [visit for points in levelling.lines for visit in points]
    uses = Counter(visit.name for visit in visits + levelling.marks)
    turning = [each for points in levelling.lines for each in _counted(points, len(visits))]
    for visit in turning:
        if uses[visit.name] > 1:
            name = f"{visit.name}@{visit.line}"
            while name in uses:
                name += "'"
            visit.name = name
            book.warn(
                tr(
                    "Turning points are numbered anew in each line of levels, so those whose "
                    "number recurs are kept apart by their line in the file: {}. If some are one "
                    "mark, give them one name."
                ),
                name,
            )
        book.turning_points.add(visit.name)


def _counted(points: list[Visit], set_ups: int) -> list[Visit]:
    """The fore points of a line whose names come from the level's counter.

    Such a name is one step from another of the line, or within reach of a count from 1. A line's
    last point is a mark, unless it merely carries on the count.
    """
    matches = [_NUMBERED.fullmatch(visit.name) for visit in points]
    numbers = [(match[1], int(match[2])) if match else None for match in matches]
    inner = set(numbers[:-1])
    counted = []
    for index, (visit, parts) in enumerate(zip(points, numbers)):
        if parts is None:
            continue
        prefix, number = parts
        if index == len(points) - 1:
            is_counted = index > 0 and numbers[index - 1] == (prefix, number - 1)
        else:
            in_step = (prefix, number - 1) in inner or (prefix, number + 1) in inner
            is_counted = in_step or number <= (1 if prefix else set_ups)
        if is_counted:
            counted.append(visit)
    return counted
