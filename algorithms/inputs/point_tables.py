"""Points with further columns, from a layer's geometry or from a plain table's coordinates."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs, QgsWkbTypes

from ...core.base.arrays import Array
from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.tables.columns import Columns, split_header
from ...core.tables.coordinates import GEOGRAPHIC, coordinate_roles, read_coordinates
from ...core.tables.point_lists import count_numbers, order_needed, ordered_headers
from ...core.tables.stated_units import without_unit_row
from ...core.tables.table import Table
from .crs import Grid
from .parameters import Parameter, advanced, quantity
from .reading import PointTable, read_cells, read_geometries
from .run import Run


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


def read_points(run: Run, name: str, progress: Progress) -> PointTable:
    """The cells and positions of a parameter: a point layer, or a table with coordinates.

    The positions are NaN where a row, or the whole table, has none.
    """
    order = run.text("CONTROL_COLUMNS") if _has(run, "CONTROL_COLUMNS") else ""
    crs = QgsCoordinateReferenceSystem()
    if _has(run, "CRS"):
        crs = run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context)
    path = run.text_file(name)
    # GDAL finds a geometry in a column WKT, or through a file of column types.
    if path and not path.with_suffix(".csvt").exists():
        table = read_cells(run, name, progress, order)
        if not any(split_header(header)[0] == "wkt" for header in table.headers):
            return _from_columns(table, crs, progress)
    if run.layer(name).geometry_type == QgsWkbTypes.Type.NoGeometry:
        table = _with_header(read_cells(run, name, progress, order), order)
        return _from_columns(table, crs, progress)
    layer = read_geometries(run, name, progress)
    return layer if layer.crs.isValid() else replace(layer, crs=crs)


def positions_in(grid: Grid, run: Run, layer: PointTable, progress: Progress) -> Array:
    """The core's metres (rows, 2) of further points, such as sites, in the control's grid."""
    if len(layer.table) and coordinate_roles(layer.table, False) is None and not layer.spatial:
        raise Columns(layer.table).missing(["east, north", "lon, lat"])
    if layer.crs.isGeographic() and not grid.crs.isValid() and not layer.spatial:
        raise InputError(
            tr(
                "{source} holds longitudes and latitudes, but the control has no CRS. Give the "
                "control its CRS, or choose it as CRS."
            ).format(source=layer.table.source)
        )
    return grid.to_core(layer.coordinates, layer.crs, run.context.transformContext(), progress)


def _has(run: Run, name: str) -> bool:
    return run.algorithm.parameterDefinition(name) is not None


def _with_header(table: Table, order: str) -> Table:
    """The table with the headers of `order`, if QGIS has only numbered its columns."""
    if count_numbers(table.headers) > 1 and not coordinate_roles(table, False):
        raise order_needed(table.source)
    if not all(re.fullmatch(r"field_?\d+", header.lower()) for header in table.headers):
        return table
    if not order:
        raise order_needed(table.source)
    names = ordered_headers(order)[: len(table.headers)]
    return replace(table, headers=[*names, *table.headers[len(names) :]])


def _from_columns(
    table: Table, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> PointTable:
    table = without_unit_row(table)
    roles = coordinate_roles(table, crs.isGeographic())
    if roles is None:
        return PointTable(table, np.full((len(table), 2), np.nan), crs, spatial=False)
    if roles is GEOGRAPHIC and not crs.isGeographic():
        text = tr("{source}: longitude and latitude were taken to be in WGS 84.")
        note = text.format(source=table.source), crs.isValid()
        table = replace(table, notes=(*table.notes, note))
        crs = QgsCoordinateReferenceSystem("EPSG:4326")
    unit = None if crs.isGeographic() else Grid.of(crs).unit
    return PointTable(
        *read_coordinates(table, roles, unit, progress.part(1, 1)), crs, spatial=False
    )
