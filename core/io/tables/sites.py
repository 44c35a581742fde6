"""The tables of a plan: its sites, and the sights known to be clear."""

from __future__ import annotations

from collections.abc import Sequence

from ...base.progress import Progress
from ...base.text import tr
from .cells.ambiguous_cells import warn_of_near_names
from .cells.columns import Columns
from .text.spelling import clean, filled


def site_names(columns: Columns) -> list[str]:
    """A name for every row. One that has none is called by its number, such as #3."""
    column = columns.find("id") or columns.find("station")
    cells = column.cells if column else [""] * len(columns.table)
    return [
        clean(cell) if filled(cell) else f"#{row}"
        for cell, row in zip(cells, columns.table.rows.tolist())
    ]


def listed_sights(
    columns: Columns, sites: Sequence[str], control: Sequence[str], progress: Progress
) -> tuple[dict[str, list[int]], list[str]]:
    """For each site's name its control points, and the names that are neither.

    A sight is clear in both directions, so the site may be in either column.
    """
    stations, targets = columns.require("station"), columns.require("target")
    is_site, index = set(sites), {name: number for number, name in enumerate(control)}
    listed: dict[str, list[int]] = {}
    unknown: dict[str, None] = {}
    station = ""
    for row, (first, second) in enumerate(zip(stations.cells, targets.cells)):
        if row % 10_000 == 0:
            progress(row / len(columns.table))
        # After a filter, the row above may belong to another station.
        station = clean(first) or ("" if columns.table.partial else station)
        if not (target := clean(second)):
            continue
        if not station:
            raise stations.error(row, tr("this sight has no station. Fill in its name."))
        for near, far in ((station, target), (target, station)):
            if near in is_site and far in index:
                listed.setdefault(near, []).append(index[far])
            elif near not in is_site and near not in index:
                unknown[near] = None
    warn_of_near_names(columns, control, list(unknown), progress.part(1, 1))
    return listed, list(unknown)
