"""A table of the sights of a planned net."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.arrays import Array, pick
from ...base.progress import Progress
from ...base.text import tr
from .cells.columns import Columns


def planned_sights(columns: Columns, names: Sequence[str], progress: Progress) -> Array:
    """Station and target (2, sights) as indices of `names`. An empty station repeats the last."""
    stations, targets = columns.require("station"), columns.require("target")
    index, ends = {name: number for number, name in enumerate(names)}, []
    for column in (stations, targets):
        labels = column.labels(progress)
        numbers = np.array([index.get(name, -1) for name in labels.names], int)
        ends.append(pick(numbers, labels.index, -1))
        column.refuse((labels.index >= 0) & (ends[-1] < 0), tr("name a site or a control point."))
    station, target = ends
    # After a filter, the row above may belong to another station.
    if not columns.table.partial:
        station = station[np.maximum.accumulate(np.arange(len(station)) * (station >= 0))]
    filled = target >= 0
    stations.refuse(filled & (station < 0), tr("this sight has no station. Fill in its name."))
    targets.refuse(filled & (station == target), tr("a pair needs two different points."))
    return np.stack((station, target))[:, filled]
