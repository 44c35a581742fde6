"""A table with a row for each bearing, and its observer's position, becomes a survey."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...base.arrays import Floats, Indices
from ...base.errors import InputError
from ...base.plane import to_complex
from ...base.progress import SILENT, Progress
from ...base.text import tr
from ...model.kinds import Kind
from ...model.survey import Survey
from .cells.columns import Columns
from .cells.conventions import Conventions
from .cells.deviations import otherwise, stated_sd
from .cells.quantities import read_angles
from .fixes import Fixes, read_fixes
from .points import SAME_POSITION
from .sights.origins import Origins
from .sights.switches import switch_off

# Further headers, as `split_header` spells them.
_BEARINGS = "compassbearing compass kompass direction richtung"
_OBSERVERS = "tower towerid lookout turm observer beobachter"


def read_bearings(
    columns: Columns,
    positions: Floats,
    shown: Floats,
    conventions: Conventions,
    control_sd: float = 0.0,
    progress: Progress = SILENT,
) -> tuple[Survey, Origins, Fixes]:
    """The survey whose control are the observers, one for each position; its rows and its fixes.

    `positions` (rows, 2) are in metres, NaN for none, and `shown` the same as the user gave them.
    `control_sd` is the standard deviation of each of their coordinates, in metres.
    """
    switch_off(columns, progress)
    bearings = columns.find("azimuth", *_BEARINGS.split())
    if bearings is None:
        raise columns.missing(["bearing", "azimuth"])
    value = read_angles(bearings, conventions.angle_unit, progress)
    given = ~np.isnan(value)
    if not given.any():
        text = tr("{source} holds no bearings. Fill them in, or clear the filter or selection.")
        raise InputError(text.format(source=columns.table.source))
    reason = tr("this bearing has no position. Give the row the place where the observer stood.")
    bearings.refuse(given & ~np.isfinite(positions).all(axis=1), reason)
    stated = stated_sd(columns, "sd_az", given, conventions.angle_unit, progress)
    rows = np.flatnonzero(given)
    _, first, station = np.unique(
        np.round(to_complex(positions[rows]) / SAME_POSITION),
        return_index=True,
        return_inverse=True,
    )
    place = np.full(len(given), -1)
    place[rows] = station
    fixes = read_fixes(columns, given, place, progress)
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
