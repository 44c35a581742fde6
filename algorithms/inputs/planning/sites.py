"""The sites of planned points: their parameters, names and positions."""

from __future__ import annotations

from ....core.base.arrays import Floats
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.io.tables.cells.columns import Columns
from ....core.io.tables.pairs import site_names
from .. import survey_parameters
from ..crs import Grid
from ..layers.columns import log_columns
from ..layers.point_tables import positions_in, read_points
from ..parameters import TABLE, Parameter, advanced, column, source
from ..run import Run


def site_parameter() -> Parameter:
    """SITES."""
    return source(
        "SITES",
        tr("Sites"),
        tr("Where the new points will be, named in a column “id” or else by their rows.")
        + " "
        + survey_parameters.plain_table_help(),
        TABLE,
    )


def site_column_parameters() -> list[Parameter]:
    """The columns of SITES and SIGHTS."""
    text = tr("If empty, the column is found by its name, such as “{role}”.")
    return advanced(
        column("SITE_FIELD", tr("Site column: name"), text.format(role="id"), "SITES"),
        column("STATION_FIELD", tr("Sight column: station"), text.format(role="station"), "SIGHTS"),
        column("TARGET_FIELD", tr("Sight column: target"), text.format(role="target"), "SIGHTS"),
    )


def read_sites(run: Run, grid: Grid, progress: Progress) -> tuple[list[str], Floats]:
    """The names of SITES, and their coordinates (sites, 2) in the core's metres."""
    layer = read_points(run, "SITES", progress)
    if not len(layer.table):
        text = tr("{source} has no site. Draw one, or clear the layer's filter or selection.")
        raise InputError(text.format(source=layer.table.source))
    columns = Columns(layer.table, {"id": run.text("SITE_FIELD")})
    names = site_names(columns)
    log_columns(run, columns)
    return names, positions_in(grid, run, layer, progress)
