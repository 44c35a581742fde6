"""From the table of bearings to a job in the plane."""

from __future__ import annotations

import math

from ....core.base.progress import Progress
from ....core.base.units import AngleUnit, parse_angle_precision, parse_length
from ....core.io.tables.cells.columns import Columns
from ....core.io.tables.cells.conventions import Conventions
from ....core.io.tables.observers import read_bearings
from ....core.reduction.distortion import FAITHFUL_FOR_PLANNING
from ....core.reduction.ground import North, Observed
from ....core.reduction.preparation import reduce_for_adjustment
from ...inputs.control import require_places
from ...inputs.crs import Grid
from ...inputs.layers.columns import log_columns
from ...inputs.layers.point_tables import positions_in, read_points
from ...inputs.run import Run
from ...inputs.survey import Job


def read_job(run: Run, progress: Progress) -> Job:
    """Read and check the table, and log how it was understood."""
    layer = read_points(run, "INPUT", progress.part(0, 0.6))
    grid = Grid.of(layer.crs)
    require_places(layer, grid)
    if grid.unmeasured:
        grid = grid.on_ground(layer.coordinates, FAITHFUL_FOR_PLANNING)
    if not grid.compass.is_usual:
        run.log(grid.axes_text())
    unit = AngleUnit(run.choice("ANGLE_UNIT"))
    sd = run.parsed("AZIMUTH_SD", parse_angle_precision, unit)
    chosen = {"azimuth": run.text("BEARING_FIELD"), "target": run.text("TARGET_FIELD")}
    columns = Columns(layer.table, chosen)
    survey, origins = read_bearings(
        columns,
        positions_in(grid, run, layer, progress.part(0.6, 0.6)),
        layer.coordinates,
        Conventions(angle_unit=unit, length_unit=grid.unit, azimuth_sd=sd),
        run.parsed("CONTROL_SD", parse_length, grid.unit),
        progress.part(0.6, 0.8),
    )
    log_columns(run, columns)
    observed = Observed(
        on_ground=grid.unmeasured,
        north=North(run.choice("NORTH")),
        declination=math.radians(run.number("DECLINATION")),
    )
    if observed.north:
        grid.require_projection()
    survey, grid = reduce_for_adjustment(
        survey, observed, grid, unit, run.log, progress.part(0.8, 1)
    )
    sources = dict.fromkeys(("CONTROL", "OBSERVATIONS"), layer.table.source)
    return Job(survey, grid, unit, sources, origins=origins)
