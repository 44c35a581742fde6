"""Tables of pairs of points: for their relative precision, or as the sights of a planned net."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.arrays import Indices
from ...base.errors import InputError
from ...base.progress import Progress
from ...base.text import listed, tr
from .cells.columns import Columns
from .text.table import repeat_above


def read_pairs(columns: Columns, names: Sequence[str], progress: Progress) -> list[tuple[str, str]]:
    """The `station` and `target` of each row that is not empty. Both must be among `names`."""
    station, target = columns.find("station"), columns.find("target")
    if station is None or target is None:
        text = tr("{source} needs the columns “station” and “target”. Its columns are: {headers}.")
        table = columns.table
        raise InputError(text.format(source=table.source, headers=listed(list(table.headers))))
    labels = station.labels(progress), target.labels(progress)
    filled, ends = (labels[0].index >= 0) | (labels[1].index >= 0), []
    for column, own in zip((station, target), labels):
        ends.append(own.among(names))
        reason = tr("name a point of the control or of the horizontal observations.")
        column.refuse(filled & (ends[-1] < 0), reason)
    target.refuse(filled & (ends[0] == ends[1]), tr("a pair needs two different points."))
    return [(names[one], names[other]) for one, other in np.array(ends)[:, filled].T.tolist()]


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
