"""A table of the sights of a planned net."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.arrays import Indices
from ...base.progress import Progress
from ...base.text import tr
from .cells.columns import Columns
from .text.table import repeat_above


def planned_sights(columns: Columns, names: Sequence[str], progress: Progress) -> Indices:
    """Station and target (2, sights) as indices of `names`. An empty station repeats the last."""
    stations, targets = columns.require("station"), columns.require("target")
    ends = []
    for column in (stations, targets):
        ends.append((labels := column.labels(progress)).among(names))
        column.refuse((labels.index >= 0) & (ends[-1] < 0), tr("name a site or a control point."))
    station, target = ends
    # After a filter, the row above may belong to another station.
    if not columns.table.partial:
        station = repeat_above(station, station < 0)
    filled = target >= 0
    stations.refuse(filled & (station < 0), tr("this sight has no station. Fill in its name."))
    targets.refuse(filled & (station == target), tr("a pair needs two different points."))
    return np.stack((station, target))[:, filled]
