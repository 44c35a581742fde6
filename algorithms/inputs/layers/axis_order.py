"""Which of a plain table's coordinates is x: the CRS's area of use tells."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.base.arrays import Floats
from ....core.base.text import tr
from ....core.io.tables.cells.columns import names_role, split_header
from ....core.io.tables.text.table import Table
from ..crs import Grid
from ..run import Run

# A grid is used a little beyond its area, by this many degrees at most.
MARGIN = 1.0


def along_axes(run: Run, grid: Grid, table: Table, places: Floats) -> tuple[Table, Floats]:
    """The table and its x and y (rows, 2), with a warning if they lie in the area only otherwise.

    Where the axes point south or west, "east" and "x" mean different things to a GIS and to a
    surveyor, so there the order is taken that lies in the area.
    """
    known = places[np.isfinite(places).all(axis=1)]
    if grid.geographic or grid.ellipsoid is None or not len(known):
        return table, places
    middle = np.median(known, axis=0)
    readings = np.array([middle, middle[::-1], -middle, -middle[::-1]])
    inside, exchanged, *reversed_ = grid.covers(readings, MARGIN)
    if inside:
        return table, places
    if exchanged and not grid.compass.is_usual:
        table, places = _with_exchanged_errors(table), places[:, ::-1].copy()
        text = tr(
            "{source}: the points lie in the area of {crs} only with their two coordinates "
            "exchanged, and were taken so."
        )
    elif exchanged:
        text = tr(
            "{source}: the points lie outside the area of {crs}, but inside it with their two "
            "coordinates exchanged. Check which column is east."
        )
    elif any(reversed_):
        text = tr(
            "{source}: the points lie outside the area of {crs}, but inside it with their signs "
            "reversed. Check whether their axes point east and north or west and south, and "
            "choose the CRS that has those."
        )
    else:
        return table, places
    note = text.format(source=table.source, crs=grid.crs.authid() or grid.crs.description())
    run.log(note, warning=True)
    return table, places


def _with_exchanged_errors(table: Table) -> Table:
    """Each standard deviation stays with its coordinate."""
    headers = list(table.headers)
    for index, header in enumerate(headers):
        for role, other in ("sd_e", "sd_n"), ("sd_n", "sd_e"):
            if names_role([header], role):
                unit = split_header(header)[1]
                headers[index] = f"{other} [{unit}]" if unit else other
    return replace(table, headers=headers)
