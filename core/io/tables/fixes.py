"""Which bearings of a table belong to one fix: by its name, or by animal, date and time."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import compress

import numpy as np

from ...base.arrays import Indices, Mask
from ...base.progress import Progress
from ...base.text import listed, tr
from .cells.columns import Columns, split_header
from .text.table import Column

# Further headers, as `split_header` spells them. An id may be the row's, so it names no fix.
_TARGETS = (
    "fix fixid fixno fixnr fixnumber ortung ortungnr ortungsnr ortungsnummer fire fireid smoke "
    "feuer brand incident event"
)
# A “tag” is an animal's in English, and a day in German.
TRACKING = {
    "animal": "animal animalid individual indiv individualid tier tierid tiernr individuum bird "
    "birdid collar collarid transmitter sender tagid frequency freq frequenz tag",
    "date": "date datum day tag",
    "time": "time zeit uhrzeit datetime timestamp zeitpunkt",
}
# An observer who goes from place to place takes a fix within so many minutes, or the animal moves.
LONGEST_FIX = 30
_CLOCK = re.compile(r"(.*?)(\d{1,2}):(\d\d)(?::\d\d[.,\d]*)?\s*([ap]m)?(?:z|[+-][\d:]+)?", re.I)


@dataclass(frozen=True)
class Fixes:
    """Their `names`, each row's `index` into them, and the `TRACKING` columns with a text each."""

    names: list[str]
    index: Indices
    tracking: dict[str, list[str]]


def read_fixes(columns: Columns, given: Mask, observer: Indices, progress: Progress) -> Fixes:
    """The fixes of the rows with a bearing `given`. `observer` numbers each row's place."""
    column, keys = columns.find("target", *_TARGETS.split()), _tracking_columns(columns, given)
    cells = {role: key.labels(progress).by_row().tolist() for role, key in keys.items()}
    if column is not None:
        labels = column.labels(progress)
        reason = tr("a value needs a target. Name the point sighted.")
        column.refuse(given & (labels.index < 0), reason)
        names, index, first = labels.names, labels.index, labels.first
        if "animal" in cells:
            owners = {
                (fix, animal)
                for fix, animal in zip(index[given], compress(cells["animal"], given))
                if animal
            }
            if mixed := [
                names[fix] for fix, n in Counter(fix for fix, _ in owners).items() if n > 1
            ]:
                text = tr(
                    "These fixes have bearings of several animals, so name them apart: {fixes}."
                )
                columns.warn(text.format(fixes=listed(sorted(mixed))))
    elif keys:
        index, first = _by_tracking(columns, keys, cells, given, observer)
        names = [*_distinct(" ".join(texts[row] for texts in cells.values()) for row in first)]
    else:
        text = tr(
            "{source} has no column “target” or “fix”, so all {count} bearings go to one point. "
            "If they belong to several, choose the column that names them (TARGET_FIELD)."
        )
        columns.note(text.format(source=columns.table.source, count=given.sum()))
        names, index, first = ["1"], np.zeros(len(given), int), np.zeros(1, int)
    return Fixes(names, index, {role: [cells[role][row] for row in first] for role in cells})


def _tracking_columns(columns: Columns, given: Mask) -> dict[str, Column]:
    """Those that hold anything. The column of the targets may be one of them."""
    free = [*columns.unused(), *(i for i, role in columns.taken.items() if role == "target")]
    named = {split_header(columns.table.headers[index])[0]: index for index in reversed(free)}
    found = {}
    for role, words in TRACKING.items():
        for word in filter(named.__contains__, words.split()):
            if np.any(columns.table.column(named[word]).labels().index[given] >= 0):
                columns.taken.setdefault(named[word], role)
                found[role] = columns.table.column(named.pop(word))
                break
    return found


def _by_tracking(
    columns: Columns,
    keys: dict[str, Column],
    cells: dict[str, list[str]],
    given: Mask,
    observer: Indices,
) -> tuple[Indices, Indices]:
    """Each row's fix, in the table's order, and each fix's first row."""
    for role, key in keys.items():
        reason = tr("it tells the fixes apart. Fill it in, or add a column “fix” that names them.")
        key.refuse(given & (np.array(cells[role], object) == ""), reason)
    rows = np.flatnonzero(given).tolist()
    labels = dict(zip(rows, zip(*([texts[row] for row in rows] for texts in cells.values()))))
    text = tr("{source}: bearings that agree in {columns} make one fix.")
    # Bearings that were taken one after the other each have a time of their own.
    apart = "time" in keys and len(set(labels.values())) > len(rows) * 2 / 3
    if apart and (joined := _in_succession(labels, observer)):
        labels = joined
        text = tr(
            "{source}: the bearings' times differ, so the fixes were told apart by {columns}, with "
            "up to {minutes} minutes and one bearing from each place for a fix. If that is "
            "wrong, add a column “fix” that names them."
        )
    headers = listed([f"“{key.header}”" for key in keys.values()])
    text = text.format(source=columns.table.source, columns=headers, minutes=LONGEST_FIX)
    (columns.warn if apart else columns.note)(text)
    firsts: dict[tuple[str, ...], int] = {}
    earliest = [firsts.setdefault(labels[row], row) for row in rows]
    index = np.full(len(given), -1)
    first, index[rows] = np.unique(earliest, return_inverse=True)
    return index, first


def _in_succession(
    labels: dict[int, tuple[str, ...]], observer: Indices
) -> dict[int, tuple[str, ...]]:
    """Each row with the label of the bearing that began its fix; empty if a time is unreadable."""
    moments = []
    for row, (*others, time) in labels.items():
        if (match := _CLOCK.fullmatch(time)) is None:
            return {}
        day, hour, minute, half = match.groups()
        hours = int(hour) % 12 + 12 * (half.lower() == "pm") if half else int(hour)
        moments.append(((*others, day), 60 * hours + int(minute), row))
    joined: dict[int, tuple[str, ...]] = {}
    places: set[int] = set()
    moments.sort()
    begin = moments[0]
    for moment in moments:
        track, minutes, row = moment
        if track != begin[0] or minutes > begin[1] + LONGEST_FIX or observer[row] in places:
            begin, places = moment, set()
        places.add(observer[row])
        joined[row] = (str(begin[2]),)
    return joined


def _distinct(names: Iterable[str]) -> Iterator[str]:
    """With a number on each name that occurred before."""
    uses: Counter[str] = Counter()
    for name in names:
        uses[name] += 1
        yield name if uses[name] == 1 else f"{name} ({uses[name]})"
