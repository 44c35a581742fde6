"""From the table of bearings to a job in the plane."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.base.units import AngleUnit, parse_angle_precision, parse_length, parse_quantity
from ....core.io.tables.cells.columns import Columns, split_header
from ....core.io.tables.cells.conventions import Conventions
from ....core.io.tables.observers import Fixes, read_bearings
from ....core.reduction.ground import North, Observed, reduce_to_plane
from ....core.reduction.preparation import choose_plane, describe_reduction, earth_of
from ...inputs.control import grid_of
from ...inputs.layers.columns import log_columns
from ...inputs.layers.point_tables import positions_in, read_points
from ...inputs.run import Run
from ...inputs.survey import Job


def read_job(run: Run, progress: Progress) -> tuple[Job, Fixes, list[str]]:
    """Read and check the table, and log how it was understood. Also gives the warnings."""
    layer = read_points(run, "INPUT", progress.part(0, 0.6))
    grid, unit = grid_of(run, layer), AngleUnit(run.choice("ANGLE_UNIT"))
    sd = run.parsed("AZIMUTH_SD", parse_angle_precision, unit)
    chosen = {"azimuth": run.text("BEARING_FIELD"), "target": run.text("TARGET_FIELD")}
    columns = Columns(layer.table, chosen)
    survey, origins, fixes = read_bearings(
        columns,
        positions_in(grid, run, layer, progress.part(0.6, 0.6)),
        layer.coordinates,
        Conventions(angle_unit=unit, length_unit=grid.unit, azimuth_sd=sd),
        run.parsed("CONTROL_SD", parse_length, grid.unit),
    )
    log_columns(run, columns)
    observed = Observed(
        on_ground=grid.unmeasured,
        north=North(run.choice("NORTH")),
        declination=math.radians(run.number("DECLINATION")),
    )
    if observed.north:
        grid.require_projection()
    survey, grid = choose_plane(survey, observed, grid)
    for line in describe_reduction(survey, observed, grid, unit):
        run.log(*line)
    survey = reduce_to_plane(survey, observed, earth_of(survey, grid), progress.part(0.8, 1))
    sources = dict.fromkeys(("CONTROL", "OBSERVATIONS"), layer.table.source)
    notices = list(_bare_precisions(run, columns, unit))
    return Job(survey, grid, unit, sources, origins=origins), fixes, notices


def _bare_precisions(run: Run, columns: Columns, unit: AngleUnit) -> Iterator[str]:
    """A number without a unit counts in the small one, but who crosses bearings means the large."""
    typed = {"AZIMUTH_SD": [run.text("AZIMUTH_SD")]}
    if columns.is_taken("sd_az"):
        column = columns.with_rows_off("sd_az")
        if not (column.unit or split_header(column.header)[1]):
            typed[column.header] = column.labels().names
    text = tr(
        "The precision “{number}” ({place}) has no unit, so it was taken as {taken}. If you mean "
        "{meant}, write that."
    )
    for place, cells in typed.items():
        if number := next((cell for cell in cells if parse_quantity(cell, {}) > 0), ""):
            seconds = tr("{number} seconds of arc").format(number=number)
            taken = seconds if unit.small_symbol == '"' else f"{number} {unit.small_symbol}"
            meant = f"{number} {unit.symbol}".replace(" °", "°")
            yield text.format(number=number, place=place, taken=taken, meant=meant)
