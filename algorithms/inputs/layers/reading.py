"""Layers and files as the core's tables."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from ....core.base.arrays import Floats, Indices
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import listed, tr
from ....core.io.tables.cells.columns import count_known, header_line, names_role
from ....core.io.tables.cells.stated_units import without_unit_row
from ....core.io.tables.text.delimited import HEADER_WITHIN_LINES, read_delimited
from ....core.io.tables.text.table import Table, check_size, parts, without_total_row
from ..crs import z_axis
from ..run import Run
from .originals import open_sheet, respelled, stands_for, text_behind
from .snapshot import Snapshot

FEATURES_BETWEEN_REPORTS = 2_000


@dataclass(frozen=True)
class PointTable:
    """A table of points, and their coordinates (rows, 2) in `crs`; NaN where it has none.

    `z` (rows,) is the geometry's Z, if the layer has one. A plain table is not `spatial`.
    """

    table: Table
    coordinates: Floats
    crs: QgsCoordinateReferenceSystem
    z: Floats | None = None
    spatial: bool = True

    def z_in(self, unit: float) -> Floats | None:
        """`z` in a `unit` of so many metres, which it has already unless its CRS gives it one."""
        return None if self.z is None else self.z * ((z_axis(self.crs)[0] or unit) / unit)


@dataclass(frozen=True)
class Tables:
    """The inputs of `adjust` as they were read; None for one that was not given.

    The precisions of positions that are not `from_rover` count as they stand, however small.
    """

    observations: Table | None = None
    control: PointTable | None = None
    vectors: Table | None = None
    positions: PointTable | None = None
    approximate: PointTable | None = None
    from_rover: bool = True


def read_table(run: Run, name: str, progress: Progress) -> Table:
    """The cells of a layer parameter. A text file is read directly where that loses nothing."""
    return without_total_row(without_unit_row(read_cells(run, name, progress)))


def read_cells(run: Run, name: str, progress: Progress, order: str | None = None) -> Table:
    """All rows below the header. `order` is that of `read_delimited`, for a list of points."""
    if path := run.text_file(name):
        return read_delimited(path, progress, order=order)
    layer = run.layer(name)
    if not layer.partial and not layer.modified:
        table = text_behind(layer, progress, order)
        headless = order and count_known(layer.fields.names()) < 2
        if table is not None and (headless or stands_for(table, layer)):
            return table
    return read_features(layer, progress, with_geometry=False).table


def read_features(layer: Snapshot, progress: Progress, with_geometry: bool = True) -> PointTable:
    """The cells of a layer, and the positions of its points."""
    partial = layer.partial
    notes: list[tuple[str, bool]] = []
    if layer.is_sheet and not partial and not layer.modified:
        layer, notes = _choose_sheet(layer)
    ids, cells, coordinates = _records(layer, progress, with_geometry)
    # Order matters where a station repeats, and a selection comes in none. Unsaved rows have
    # ids that fall from -1 and belong at the end.
    order = np.lexsort((np.abs(ids), ids < 0))
    ids, coordinates, headers = ids[order], coordinates[order], layer.fields.names()

    def column(index: int) -> list[str]:
        texts: list[str] = []
        for part in parts(len(order), progress.part(1, 1)):
            places = order[part] * len(headers) + index
            texts.extend(map(_cell, map(cells.__getitem__, places.tolist())))
        return texts

    rows = ids if partial else np.arange(1, len(ids) + 1)
    table = Table(layer.name, headers, column, rows, partial, notes, progress=progress.part(1, 1))
    if layer.is_sheet:
        table, coordinates = _below_header(table, coordinates, ids, layer)
    else:
        table = respelled(table, ids, layer, progress)
    if (several := np.isinf(coordinates[:, 0])).any():
        text = tr(
            "{source}, row {row}: the geometry is not a single point. Use a point layer, and split "
            "multipoints with “Multipart to singleparts”."
        )
        raise InputError(text.format(source=table.source, row=table.rows[np.argmax(several)]))
    z = coordinates[:, 2] if coordinates.shape[1] > 2 else None
    return PointTable(table, np.ascontiguousarray(coordinates[:, :2]), layer.crs, z)


def _below_header(
    table: Table, coordinates: Floats, ids: Indices, sheet: Snapshot
) -> tuple[Table, Floats]:
    """A sheet's table and coordinates without the title and header above its rows."""
    # A sheet's feature ids are its row numbers.
    table = replace(table, rows=ids)
    header_row, names = _sheet_header(sheet) or (0, [])
    if not header_row:
        return table, coordinates
    below = np.flatnonzero((ids > header_row) | (ids < 0))
    table = table.take(below.tolist(), table.partial)
    return replace(table, headers=[*names, *table.headers[len(names) :]]), coordinates[below]


def _records(
    source: Snapshot, progress: Progress, with_geometry: bool
) -> tuple[Indices, list[Any], Floats]:
    """The features' ids (n,), all their cells row by row, and their positions (n, 2 or 3)."""
    name, width, expected = source.name, len(source.fields), source.count
    check_size(name, expected, width)
    axes = 3 if with_geometry and QgsWkbTypes.hasZ(source.geometry_type) else 2
    request = QgsFeatureRequest()
    if not with_geometry:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    # Flat lists, because a list for each row keeps Python's garbage collector busy for seconds.
    ids: list[int] = []
    cells: list[Any] = []
    positions: list[float] = []
    for feature in source.features(request):
        if len(ids) % FEATURES_BETWEEN_REPORTS == 0:
            progress(min(len(ids) / max(expected, 1), 1))
            # Some providers do not know their count beforehand.
            check_size(name, len(ids), width)
        ids.append(feature.id())
        cells.extend(feature.attributes())
        if with_geometry:
            positions.extend(_position(feature.geometry(), axes))
    coordinates = np.array(positions) if with_geometry else np.full(2 * len(ids), np.nan)
    return np.array(ids, np.int64), cells, coordinates.reshape(-1, axes)


def _sheet_header(layer: Snapshot) -> tuple[int, list[str]] | None:
    """The row that names the columns (0 for the layer's own fields) and its cells, if any does."""
    # A filter may hide the header.
    whole = open_sheet(layer, layer.parts.get("layerName")) if layer.filtered else layer
    lines = {0: layer.fields.names()}
    for feature in islice(whole.all_features(), HEADER_WITHIN_LINES):
        if feature.id() > 0:
            lines[feature.id()] = [_cell(value).strip() for value in feature.attributes()]
    best = header_line(list(lines.values()))
    return None if best is None else list(lines.items())[best]


def _choose_sheet(layer: Snapshot) -> tuple[Snapshot, list[tuple[str, bool]]]:
    """Of a workbook given without a sheet, the first that has a header, and a line for the log."""
    if layer.parts.get("layerName") or len(names := layer.sheets) < 2:
        return layer, []
    sheets = {name: open_sheet(layer, name) for name in names}
    headers = {name: header[1] for name in names if (header := _sheet_header(sheets[name]))}
    # A sheet of coordinates has a header too, but none for targets.
    usable = (
        [name for name in headers if names_role(headers[name], "target")] or [*headers] or names
    )
    text = tr(
        "{source} has the sheets {names}; “{name}” was read. For another, add it as a layer."
    ).format(source=layer.name, names=listed(names), name=usable[0])
    return sheets[usable[0]], [(text, len(usable) > 1)]


def _position(geometry: QgsGeometry, axes: int) -> tuple[float, ...]:
    """NaN for no geometry; infinity for one that is more than a point."""
    if geometry.isEmpty():
        return (math.nan,) * axes
    if geometry.constGet().nCoordinates() > 1:
        return (math.inf,) * axes
    point = geometry.vertexAt(0)
    return (point.x(), point.y()) if axes == 2 else (point.x(), point.y(), point.z())


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else repr(value)
    # NULL is a QVariant on Qt 5 and None on Qt 6.
    if value is None or isinstance(value, QVariant):
        return ""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return str(value)
