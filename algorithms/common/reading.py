"""Layers and files as the core's tables."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.tables.columns import count_known
from ...core.tables.delimited import read_delimited
from ...core.tables.limits import check_size
from ...core.tables.table import Table, parts
from ...core.text import tr
from .run import Run
from .sources import file_behind, is_partial, loaded_layer, text_file

FEATURES_BETWEEN_REPORTS = 2_000


@dataclass(frozen=True)
class PointTable:
    """A point layer's table, and each row's coordinates in `crs` (NaN where it has none)."""

    table: Table
    coordinates: Array
    crs: QgsCoordinateReferenceSystem


def read_table(run: Run, name: str, progress: Progress) -> Table:
    """The cells of a layer parameter. A text file is read directly where that loses nothing."""
    value = run.parameters.get(name)
    if path := text_file(value, run.context):
        return read_delimited(path, progress)
    layer = loaded_layer(value, run.context)
    if not is_partial(value, layer) and (table := _table_behind(layer, progress)) is not None:
        return table
    return _read_features(run, name, progress, with_geometry=False).table


def read_points(run: Run, name: str, progress: Progress) -> PointTable:
    """The cells and positions of a point layer parameter."""
    return _read_features(run, name, progress, with_geometry=True)


def _table_behind(layer: QgsVectorLayer | None, progress: Progress) -> Table | None:
    """The layer's text file as written, unless the layer's own settings make more of it."""
    if layer is None or (path := file_behind(layer)) is None:
        return None
    names = layer.fields().names()
    try:
        table = read_delimited(path, progress, layer.name())
    except InputError:
        if layer.providerType() == "delimitedtext":
            return None
        raise
    same = set(table.headers) >= {name.strip() for name in names}
    return table if same or count_known(table.headers) >= max(2, count_known(names)) else None


def _read_features(run: Run, name: str, progress: Progress, with_geometry: bool) -> PointTable:
    source = run.algorithm.parameterAsSource(run.parameters, name, run.context)
    if source is None:
        raise InputError(run.algorithm.invalidSourceError(run.parameters, name))
    ids, cells, coordinates = _records(source, progress, with_geometry)
    # Order matters where a station repeats, and a selection comes in none. Unsaved rows have
    # ids that fall from -1 and belong at the end.
    order = np.lexsort((np.abs(ids), ids < 0))
    ids, coordinates, headers = ids[order], coordinates[order], source.fields().names()

    def column(index: int) -> list[str]:
        texts: list[str] = []
        for part in parts(len(order), progress.part(1, 1)):
            places = order[part] * len(headers) + index
            texts.extend(map(_cell, map(cells.__getitem__, places.tolist())))
        return texts

    value = run.parameters.get(name)
    layer = loaded_layer(value, run.context)
    partial = is_partial(value, layer)

    table = _lines_behind(layer, ids, partial, progress)
    if table is None:
        rows = ids if partial else np.arange(1, len(ids) + 1)
        table = Table(source.sourceName(), headers, column, rows, partial)
    if (several := np.isinf(coordinates[:, 0])).any():
        raise InputError(
            tr(
                "{source}, row {row}: the geometry is not a single point. Use a point layer, "
                "and split multipoints with “Multipart to singleparts”."
            ).format(source=table.source, row=table.rows[np.argmax(several)])
        )
    return PointTable(table, coordinates, source.sourceCrs())


def _records(
    source: QgsProcessingFeatureSource, progress: Progress, with_geometry: bool
) -> tuple[Array, list[Any], Array]:
    """The features' ids, all their cells row by row, and their positions."""
    name, width, expected = source.sourceName(), len(source.fields()), source.featureCount()
    check_size(name, expected, width)
    request = QgsFeatureRequest()
    if not with_geometry:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    # Flat lists, because a list for each row keeps Python's garbage collector busy for seconds.
    ids: list[int] = []
    cells: list[Any] = []
    positions: list[float] = []
    for feature in source.getFeatures(request, unchecked):
        if len(ids) % FEATURES_BETWEEN_REPORTS == 0:
            progress(min(len(ids) / max(expected, 1), 1))
            # Some providers do not know their count beforehand.
            check_size(name, len(ids), width)
        ids.append(feature.id())
        cells.extend(feature.attributes())
        if with_geometry:
            positions.extend(_position(feature.geometry()))
    coordinates = np.array(positions) if with_geometry else np.full(2 * len(ids), np.nan)
    return np.array(ids, np.int64), cells, coordinates.reshape(-1, 2)


def _lines_behind(
    layer: QgsVectorLayer | None, ids: Array, partial: bool, progress: Progress
) -> Table | None:
    """The rows of a delimited-text layer from its file, where 007 has not become 7."""
    if layer is None or layer.providerType() != "delimitedtext":
        return None
    table = _table_behind(layer, progress)
    # This provider's feature ids are line numbers.
    if table is None or not np.isin(ids, table.rows).all():
        return None
    positions: Array = np.searchsorted(table.rows, ids)
    return table.take(positions.tolist(), partial)


def _position(geometry: QgsGeometry) -> tuple[float, float]:
    """NaN for no geometry; infinity for one that is more than a point."""
    if geometry.isEmpty():
        return math.nan, math.nan
    if geometry.constGet().nCoordinates() > 1:
        return math.inf, math.inf
    point = geometry.vertexAt(0)
    return point.x(), point.y()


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
