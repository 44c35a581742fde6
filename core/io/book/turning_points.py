"""Which points of a level's lines are the same, although turning points are numbered anew."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from ...base.text import tr
from ..readers.source_file import NONE
from .book import Book

_NUMBERED = re.compile(r"(.*?)(\d{1,16})", re.ASCII)
# In metres: two runs of ordinary levelling over a kilometre agree so well, 999 times in 1000.
_SAME_HEIGHT = 0.005


@dataclass(eq=False)
class Visit:
    """One standing of the staff on a point, with the height that the level gave it.

    `datum` is the point whose dummy 0 that height counts from, if any.
    """

    name: str
    line: int
    height: float = NONE
    datum: str = ""


def name_visits(lines: list[list[Visit]], others: list[Visit], book: Book) -> None:
    """Give each turning point whose name recurs a name of its own, unless their heights agree.

    `lines` holds each line's fore points, and `others` the file's other visits.
    """
    visits = [visit for points in lines for visit in points]
    counted = {each for points in lines for each in _counted(points, len(visits))}
    # A total station may have used the name too.
    shot = [Visit(name, 0, getattr(book.place(name), "height", NONE)) for name in book.names()]
    uses: dict[str, list[Visit]] = defaultdict(list)
    for visit in (*shot, *others, *visits):
        uses[visit.name].append(visit)
    for own in uses.values():
        if counted.isdisjoint(own):
            continue
        marks = _marks(own) if len(own) > 1 else [own]
        named = [mark for mark in marks if not counted.issuperset(mark)]
        if not named and (len(largest := max(marks, key=len)) > 1 or len(marks) == 1):
            named = [largest]
        for mark in marks:
            if not any(mark is each for each in named):
                _rename(mark, uses, book)
            if len(mark) == 1 and mark[0] in counted:
                book.turning_points.add(mark[0].name)


def _marks(visits: list[Visit]) -> list[list[Visit]]:
    """The visits of one name in groups that agree in height."""
    known = [visit for visit in visits if not math.isnan(visit.height)]
    known.sort(key=lambda visit: (visit.datum, visit.height))
    # Of many points that share a counter's number, some agree by chance.
    all_agree = bool(known) and known[-1].height - known[0].height <= _SAME_HEIGHT
    within = _SAME_HEIGHT / (1 if all_agree else max(len(known) - 1, 1))
    marks: list[list[Visit]] = []
    for visit in known:
        first = marks[-1][0] if marks else None
        if first and first.datum == visit.datum and visit.height - first.height <= within:
            marks[-1].append(visit)
        else:
            marks.append([visit])
    return marks + [[visit] for visit in visits if math.isnan(visit.height)]


def _rename(mark: list[Visit], taken: Collection[str], book: Book) -> None:
    name = f"{mark[0].name}@{min(visit.line for visit in mark)}"
    while name in taken:
        name += "'"
    for visit in mark:
        visit.name = name
    text = tr(
        "Turning points are numbered anew in each line of levels, so those whose number recurs at "
        "another height are kept apart by their line in the file: {}. If some are one mark, give "
        "them one name."
    )
    book.warn(text, name)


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
