"""The control of a run: its points, their heights and the grid that they define."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import listed, tr
from ...core.base.units import parse_length
from ...core.io.tables.cells.columns import Columns
from ...core.io.tables.points import read_control, read_known_heights, read_positions
from ...core.model.points import KnownHeights, Points
from ...core.reduction.axes import control_in_plane
from ...core.reduction.projection import FAITHFUL_FOR_PLANNING
from .crs import Grid, z_axis
from .gnss.geoid import Geoid
from .layers.columns import chosen_columns, log_columns
from .layers.point_tables import read_points
from .layers.reading import PointTable
from .run import Run


def read_known_points(
    run: Run,
    progress: Progress,
    planning: bool = False,
    with_errors: bool = True,
    with_heights: bool = False,
    layer: PointTable | None = None,
    grid: Grid | None = None,
) -> tuple[Points, KnownHeights | None, Grid]:
    """The control points, the known heights if they are wanted and there are any, and the grid.

    `layer` is CONTROL, if that has been read already; `grid` the job's, if another layer gives it.
    """
    layer = layer or read_points(run, "CONTROL", progress)
    grid = grid or grid_of(run, layer, planning)
    columns = chosen_columns(run, "CONTROL", layer.table)
    coordinates = grid.to_core(
        layer.coordinates, layer.crs, run.context.transformContext(), progress
    )
    if with_errors:
        default = run.parsed("CONTROL_SD", parse_length, grid.unit)
        control = read_control(columns, coordinates, default, grid.unit)
        control = control_in_plane(control, grid)
    else:
        control = read_positions(columns, coordinates)
    known = None
    if with_heights:
        z, at_rows = layer.z_in(grid.unit), None
        if run.has("GEOID"):
            at_rows = partial((geoid := Geoid(run, grid)).of_rows, layer.table, coordinates)
            if run.is_set("GEOID") and z_axis(layer.crs)[1]:
                z = geoid.z_above(layer, coordinates, columns)
        # Planning needs the heights for its sight lines, but not their precision.
        sd = run.parsed("CONTROL_H_SD", parse_length, grid.unit) if run.has("CONTROL_H_SD") else 0.0
        known = read_known_heights(columns, z, sd, grid.unit, at_rows)
        known = known if known.names else None
    if (known is None or planning) and not control.names:
        raise no_positions(layer.table.source)
    if known is not None and control.skipped:
        labels = columns.require("id", "station").labels()
        marks = layer.table.rows[labels.among(known.names) >= 0]
        control = replace(control, skipped=np.setdiff1d(control.skipped, marks).tolist())
    log_points(run, columns, control)
    return control, known, grid


def grid_of(run: Run, layer: PointTable, planning: bool = False) -> Grid:
    """The grid that a layer of points gives to a job: the ground's, for `planning`."""
    grid = Grid.of(layer.crs)
    if grid.unmeasured or planning:
        grid = grid.on_ground(layer.coordinates, FAITHFUL_FOR_PLANNING)
    require_places(layer, grid)
    if not grid.compass.is_usual:
        run.log(grid.axes_text())
    return grid


def no_control(with_heights: bool) -> tuple[Points, KnownHeights | None, Grid]:
    """What stands for `read_known_points` in a local frame."""
    return Points(), KnownHeights() if with_heights else None, Grid()


def no_positions(source: str) -> InputError:
    """The refusal of control that has no position."""
    text = tr(
        "{source} has no point with a name and a position. Choose a point layer or a table with "
        "columns east and north, or clear its filter or selection."
    )
    return InputError(text.format(source=source))


def require_places(layer: PointTable, grid: Grid) -> None:
    """Refuse X, Y and Z, and metres labelled as degrees, as those of a file without a CRS are."""
    if "+proj=geocent" in layer.crs.toProj():
        text = tr("{source} has geocentric coordinates. Save it in a geographic or projected CRS.")
        raise InputError(text.format(source=layer.table.source))
    if not grid.crs.isGeographic() or grid.ellipsoid is None:
        return
    nowhere = np.isnan(grid.ellipsoid.places(layer.coordinates)) & ~np.isnan(layer.coordinates)
    if np.any(beyond := nowhere | (np.abs(layer.coordinates) > 400)):
        row = int(np.argmax(beyond.any(axis=1)))
        text = tr(
            "{source} is in {crs}, but row {row} is no longitude and latitude: {east:.10g}, "
            "{north:.10g}. Give the layer its true CRS, or none for site coordinates."
        )
        (east, north), table = layer.coordinates[row], layer.table
        where = {"source": table.source, "crs": grid.name, "row": table.rows[row]}
        raise InputError(text.format(**where, east=east, north=north))


def log_points(run: Run, columns: Columns, points: Points) -> None:
    """Say how a table of points was understood, and which of its rows were skipped."""
    log_columns(run, columns)
    if points.skipped:
        text = tr("{source}: rows without a name or a geometry were skipped: {rows}.")
        rows = listed([str(row) for row in points.skipped])
        run.log(text.format(source=columns.table.source, rows=rows), warning=True)
