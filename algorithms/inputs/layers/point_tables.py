"""Points with further columns, from a layer's geometry or from a plain table's coordinates."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs, QgsWkbTypes

from ....core.base.arrays import Floats
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.io.tables.cells.columns import Columns, count_known, names_role, split_header
from ....core.io.tables.cells.stated_units import without_unit_row
from ....core.io.tables.points import GEOGRAPHIC, coordinate_roles, read_coordinates
from ....core.io.tables.text.point_lists import count_numbers, in_order, order_needed
from ....core.io.tables.text.table import Table, without_total_row
from ..crs import Grid
from ..parameters import Parameter, advanced, quantity
from ..run import Run
from .reading import PointTable, read_cells, read_features

# A grid is used a little beyond its area, by this many degrees at most.
MARGIN = 1.0


def point_table_parameters() -> list[Parameter]:
    """CRS and CONTROL_COLUMNS. `read_points` serves an algorithm that lacks either, too."""
    crs = QgsProcessingParameterCrs("CRS", tr("CRS of tables without one"), optional=True)
    crs.setHelp(tr("If empty, east and north are site coordinates, and lon and lat are in WGS 84."))
    order = quantity(
        "CONTROL_COLUMNS",
        tr("Order of a list without a header"),
        tr("Such as PNEZD or PENZ: P is the name, N north, E east, Z height, D a description."),
    )
    return advanced(crs, order)


def read_points(
    run: Run, name: str, progress: Progress, crs: QgsCoordinateReferenceSystem | None = None
) -> PointTable:
    """The cells and positions of a parameter: a point layer, or a table with coordinates.

    The positions are NaN where a row, or the whole table, has none. `crs` serves if neither it nor
    the parameter CRS states one.
    """
    order = run.text("CONTROL_COLUMNS") if run.has("CONTROL_COLUMNS") else ""
    stated = run.crs("CRS") if run.has("CRS") else QgsCoordinateReferenceSystem()
    crs = stated if crs is None or stated.isValid() else crs
    path, with_use = run.text_file(name), name == "POSITIONS"
    # GDAL finds a geometry in a column WKT, or through a file of column types.
    if path and not path.with_suffix(".csvt").exists():
        table = read_cells(run, name, progress, order)
        if not any(split_header(header)[0] == "wkt" for header in table.headers):
            return plain_points(run, table, crs, order, with_use)
    if (source := run.layer(name)).geometry_type == QgsWkbTypes.Type.NoGeometry:
        table = _with_header(read_cells(run, name, progress, order), order, source.is_sheet)
        return plain_points(run, table, crs, order, with_use)
    layer = read_features(source, progress)
    return layer if layer.crs.isValid() else replace(layer, crs=crs)


def positions_in(grid: Grid, run: Run, layer: PointTable, progress: Progress) -> Floats:
    """The core's metres (rows, 2) of further points, such as sites, in the control's grid."""
    if len(layer.table) and not layer.table.taken and not layer.spatial:
        raise Columns(layer.table).missing(["east, north", "lon, lat"])
    if layer.crs.isGeographic() and not grid.crs.isValid() and not layer.spatial:
        raise degrees_beside_site(layer.table.source)
    places = layer.coordinates
    if not (layer.spatial or layer.crs.isValid()):
        places = _along_axes(run, grid, layer.table, places)[1]
    return grid.to_core(places, layer.crs, run.context.transformContext(), progress)


def degrees_beside_site(source: str) -> InputError:
    """The refusal of degrees for a job that has no CRS."""
    text = tr(
        "{source} holds longitudes and latitudes, but the control has no CRS. Give the control "
        "its CRS, or choose it as CRS."
    )
    return InputError(text.format(source=source))


def _with_header(table: Table, order: str, is_sheet: bool) -> Table:
    """The table with the headers of `order`, if QGIS has found none or only a sheet's title."""
    if count_numbers(table.headers) > 1 and not coordinate_roles(table, False):
        raise order_needed(table.source)
    numbered = all(re.fullmatch(r"field_?\d+", header.lower()) for header in table.headers)
    titled = is_sheet and order and count_known(table.headers) < 2
    return in_order(table, order) if numbered or titled else table


def plain_points(
    run: Run,
    table: Table,
    crs: QgsCoordinateReferenceSystem,
    order: str = "",
    with_use: bool = False,
) -> PointTable:
    """The points of a table without geometry, whose east and north are in `crs`.

    `with_use`, a row that is switched off has none, whatever its cells hold.
    """
    table = without_total_row(without_unit_row(table))
    roles = coordinate_roles(table, crs.isGeographic(), Grid.of(crs).compass)
    if roles is None:
        return PointTable(table, np.full((len(table), 2), np.nan), crs, spatial=False)
    if roles is GEOGRAPHIC and not crs.isGeographic():
        text = tr("{source}: longitude and latitude were taken to be in WGS 84.")
        note = text.format(source=table.source), crs.isValid()
        table = replace(table, notes=(*table.notes, note))
        crs = QgsCoordinateReferenceSystem("EPSG:4326")
    grid = Grid.of(crs)
    unit = None if crs.isGeographic() else grid.unit
    table, places = read_coordinates(table, roles, unit, grid.compass, order, with_use)
    return PointTable(*_along_axes(run, grid, table, places), crs, spatial=False)


def _along_axes(run: Run, grid: Grid, table: Table, places: Floats) -> tuple[Table, Floats]:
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
    note = text.format(source=table.source, crs=grid.name)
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
