"""A table with a row for each bearing, and its observer's position, becomes a survey.

Which bearings belong to one fix is told by its name, or by animal, date and time.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np

from ...base.arrays import Floats, Indices, Mask
from ...base.errors import InputError
from ...base.plane import to_complex
from ...base.text import listed, tr
from ...model.kinds import Kind
from ...model.survey import Survey
from .cells.columns import Columns, split_header
from .cells.conventions import Conventions
from .cells.deviations import otherwise, stated_sd
from .cells.quantities import read_angles
from .cells.words import switch_off
from .points import SAME_POSITION
from .sights.origins import Origins
from .text.table import Column

# Further headers, as `split_header` spells them.
_BEARINGS = "compassbearing compass kompass direction richtung"
_OBSERVERS = "tower towerid lookout turm observer beobachter"
# An id may be the row's, so it names no fix.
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


def read_bearings(
    columns: Columns,
    positions: Floats,
    shown: Floats,
    conventions: Conventions,
    control_sd: float = 0.0,
) -> tuple[Survey, Origins, Fixes]:
    """The survey whose control are the observers, one for each position; its rows and its fixes.

    `positions` (rows, 2) are in metres, NaN for none, and `shown` the same as the user gave them.
    `control_sd` is the standard deviation of each of their coordinates, in metres.
    """
    switch_off(columns)
    bearings = columns.find("azimuth", *_BEARINGS.split())
    if bearings is None:
        raise columns.missing(["bearing", "azimuth"])
    value = read_angles(bearings, conventions.angle_unit)
    given = ~np.isnan(value)
    if not given.any():
        text = tr("{source} holds no bearings. Fill them in, or clear the filter or selection.")
        raise InputError(text.format(source=columns.table.source))
    reason = tr("this bearing has no position. Give the row the place where the observer stood.")
    bearings.refuse(given & ~np.isfinite(positions).all(axis=1), reason)
    stated = stated_sd(columns, "sd_az", given, conventions.angle_unit)
    rows = np.flatnonzero(given)
    _, first, station = np.unique(
        np.round(to_complex(positions[rows]) / SAME_POSITION),
        return_index=True,
        return_inverse=True,
    )
    place = np.full(len(given), -1)
    place[rows] = station
    fixes = _read_fixes(columns, given, place)
    targets = fixes.names
    observers = _name_observers(columns, rows[first], np.bincount(station), shown, targets)
    coordinates = np.vstack((positions[rows[first]], np.full((len(targets), 2), np.nan)))
    covariance = np.zeros((len(coordinates), 3))
    covariance[: len(observers), :2] = control_sd**2
    survey = Survey(
        names=[*observers, *targets],
        coordinates=coordinates,
        covariance=covariance,
        approximate=np.full(coordinates.shape, np.nan),
        kind=np.full(len(rows), Kind.AZIMUTH),
        station=station,
        target=len(observers) + fixes.index[rows],
        backsight=np.full(len(rows), -1),
        set=np.full(len(rows), -1),
        value=value[rows],
        sd=otherwise(stated, conventions.sd(Kind.AZIMUTH, value))[rows],
        set_names=[],
    )
    return survey, Origins(columns.table.rows[rows], np.zeros(len(rows), int)), fixes


def _name_observers(
    columns: Columns, first: Indices, counts: Indices, shown: Floats, targets: Sequence[str]
) -> list[str]:
    """A distinct name for each observer, by which the user finds it in the table.

    `first` (observers,) is each one's first row, and `counts` the number of its bearings. A name
    from the table serves alone if it means one place; a person's name may mean many.
    """
    own = [""] * len(first)
    if (column := columns.find("station", *_OBSERVERS.split())) is not None:
        labels = column.labels()
        words = ["", *labels.names]
        own = [words[index + 1] for index in labels.index[first].tolist()]
    uses, taken, names = Counter(own), set(targets), []
    by_row, by_place = tr("{observer} in row {row}"), tr("{observer} at ({x}, {y})")
    for name, row, count, (x, y) in zip(own, columns.table.rows[first], counts, shown[first]):
        observer = name or tr("observer")
        choices = [name] if name and uses[name] == 1 else []
        # A tower's first row would point away from the bearing that a message is about.
        if count > 1:
            choices.append(by_place.format(observer=observer, x=f"{x:.9g}", y=f"{y:.9g}"))
        last = by_row.format(observer=observer, row=row)
        names.append(next((one for one in choices if one not in taken), last))
        taken.add(names[-1])
    return names


@dataclass(frozen=True)
class Fixes:
    """Their `names`, each row's `index` into them, and the `TRACKING` columns with a text each."""

    names: list[str]
    index: Indices
    tracking: dict[str, list[str]]


def _read_fixes(columns: Columns, given: Mask, observer: Indices) -> Fixes:
    """The fixes of the rows with a bearing `given`. `observer` numbers each row's place."""
    column, keys = columns.find("target", *_TARGETS.split()), _tracking_columns(columns, given)
    cells = {role: key.labels().by_row().tolist() for role, key in keys.items()}
    if column is not None:
        labels = column.labels()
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
