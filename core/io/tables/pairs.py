"""Tables of pairs of points: for their relative precision, or as the sights of a plan."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.arrays import Indices
from ...base.text import tr
from ...model.points import indices_in
from .cells.ambiguous_cells import warn_of_near_names
from .cells.columns import Columns
from .text.table import repeat_above


def read_pairs(columns: Columns, names: Sequence[str]) -> list[tuple[str, str]]:
    """The `station` and `target` of each row that is not empty. Both must be among `names`."""
    reason = tr("name a point of the control or of the horizontal observations.")
    ends = _among(columns, names, reason)
    columns.require("target").refuse((ends[0] >= 0) & (ends[1] < 0), reason)
    return [(names[one], names[other]) for one, other in ends[:, ends[1] >= 0].T.tolist()]


def planned_sights(columns: Columns, names: Sequence[str]) -> Indices:
    """Station and target (2, sights) as indices of `names`."""
    ends = _among(columns, names, tr("name a site or a control point."))
    return ends[:, ends[1] >= 0]


def listed_sights(
    columns: Columns, sites: Sequence[str], control: Sequence[str]
) -> tuple[dict[str, list[int]], list[str]]:
    """For each site's name its control points, and the names that are neither.

    A sight is clear in both directions, so the site may be in either column.
    """
    is_site, index = set(sites), {name: number for number, name in enumerate(control)}
    listed: dict[str, list[int]] = {}
    unknown: dict[str, None] = {}
    for station, target in zip(*_ends(columns)):
        for near, far in ((station, target), (target, station)) if target else ():
            if near in is_site and far in index:
                listed.setdefault(near, []).append(index[far])
            elif near not in is_site and near not in index:
                unknown[near] = None
    warn_of_near_names(columns, control, list(unknown))
    return listed, list(unknown)


def site_names(columns: Columns) -> list[str]:
    """A name for every row. One that has none is called by its number, such as #3."""
    column = columns.find("id") or columns.find("station")
    names = column.labels().by_row().tolist() if column else [""] * len(columns.table)
    return [name or f"#{row}" for name, row in zip(names, columns.table.rows.tolist())]


def _ends(columns: Columns) -> tuple[list[str], list[str]]:
    """Each row's station and target, or "". An empty station beside a target repeats the last."""
    stations, targets = columns.require("station"), columns.require("target")
    station, target = stations.labels().by_row(), targets.labels().by_row()
    # After a filter, the row above may belong to another station.
    if not columns.table.partial:
        station = np.where(target == "", station, repeat_above(station, station == ""))
    reason = tr("this sight has no station. Fill in its name.")
    stations.refuse((target != "") & (station == ""), reason)
    return station.tolist(), target.tolist()


def _among(columns: Columns, names: Sequence[str], reason: str) -> Indices:
    """`_ends` (2, rows) as indices of `names`, or -1. Other names are refused for `reason`."""
    written = _ends(columns)
    ends = np.array([indices_in(names, end) for end in written])
    for role, end, index in zip(("station", "target"), written, ends):
        columns.require(role).refuse(np.array(end, object).astype(bool) & (index < 0), reason)
    same = (ends[1] >= 0) & (ends[0] == ends[1])
    columns.require("target").refuse(same, tr("a pair needs two different points."))
    return ends
