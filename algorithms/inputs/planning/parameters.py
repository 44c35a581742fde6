"""What the planning algorithms share: the method, the control and its precisions, the sites."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.base.arrays import Floats, pick
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.base.units import AngleUnit
from ....core.io.tables.cells.columns import Columns
from ....core.io.tables.pairs import site_names
from ....core.io.tables.text.code_pages import matching_names
from ....core.model.points import Points
from ....core.planning.forecast import Design, Method
from .. import survey_parameters
from ..control import read_known_points
from ..conventions import read_centring, read_conventions
from ..crs import Grid
from ..layers.columns import log_columns
from ..layers.point_tables import positions_in, read_points
from ..layers.reading import read_table
from ..parameters import TABLE, Parameter, advanced, choice, column, optional_number, source
from ..run import Run


@dataclass(frozen=True)
class Planning:
    """The control in the core's metres, how it will be observed, and the units of results.

    `heights` are the control's, NaN where unknown. They are read only for a terrain.
    """

    control: Points
    design: Design
    longest_sight: float
    grid: Grid
    angle_unit: AngleUnit
    heights: Floats


def method_parameter() -> Parameter:
    """What will be observed."""
    return choice(
        "METHOD",
        tr("Method"),
        tr("What will be observed between the new point and each of its targets."),
        [
            tr("Resection by a set of directions"),
            tr("Resection by angles between neighbouring targets"),
            tr("Intersection by azimuths"),
            tr("Combined: directions and azimuths"),
            tr("Free station: directions and distances"),
            tr("Arc section by distances"),
        ],
    )


def longest_sight_parameter() -> Parameter:
    """How far one can see."""
    return optional_number(
        "MAX_SIGHT",
        tr("Longest sight"),
        tr("In the length unit of the control. If empty or 0, there is no limit."),
    )


def read_longest_sight(run: Run, grid: Grid) -> float:
    """MAX_SIGHT in metres; infinite where it is not set."""
    return run.number("MAX_SIGHT") * grid.unit or math.inf


def read_planning(run: Run, progress: Progress) -> Planning:
    """Read the control, the method, the precisions and the longest sight."""
    control, known, grid = read_known_points(
        run, progress, True, with_heights=run.is_set("TERRAIN")
    )
    heights = np.full(len(control.names), np.nan)
    if known is not None:
        heights = pick(known.height, known.indices(control.names), np.nan)
    conventions = read_conventions(run, grid)
    centring = read_centring(run, grid)
    design = Design(Method(run.choice("METHOD")), conventions, centring)
    longest = read_longest_sight(run, grid)
    return Planning(control, design, longest, grid, conventions.angle_unit, heights)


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


def sight_columns(run: Run, names: list[str], progress: Progress) -> Columns:
    """Those of SIGHTS, which ties points of these names."""
    table = matching_names(read_table(run, "SIGHTS", progress), names)
    return Columns(
        table, {"station": run.text("STATION_FIELD"), "target": run.text("TARGET_FIELD")}
    )
