"""Columns of arrays into an output layer, or into the tables of PACKAGE."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import count, repeat
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaType, QVariant
from qgis.PyQt.QtXml import QDomDocument

from ....core.base.arrays import AnyArray, Indices
from ....core.base.progress import SILENT, Progress
from ....core.base.text import tr
from ....core.io.tables.text.spelling import guarded
from ....core.presentation.fields import TEXT, FieldType
from ...inputs.run import Run
from ...window.groups import finish_on_loading
from .destinations import destination_of, is_appended, names_provider, place_of, suffix_of
from .drafts import checked, refusing
from .package import MARK, Table, is_package, tables_of
from .publishing import PACKAGE, files_of

FEATURES_BETWEEN_REPORTS = 2_000
# By numpy's letter. QGIS takes the newer types from 3.38 on, and from then warns of the older.
FIELD_TYPES = dict(
    zip(
        "fibU",
        (QMetaType.Type.Double, QMetaType.Type.Int, QMetaType.Type.Bool, QMetaType.Type.QString)
        if Qgis.QGIS_VERSION_INT >= 33800
        else (QVariant.Double, QVariant.Int, QVariant.Bool, QVariant.String),
    )
)
DBASE_BYTES = 254
# A number with more digits than its field is wide would lose the last of them, and its size.
DBASE_NUMBERS_BELOW = 1e22
ELLIPSIS = "..."


@dataclass(frozen=True)
class Field:
    """An output column: a list of texts, or an array whose type gives the field's.

    The name has at most ten characters, so that a Shapefile keeps it. NULL is written for a
    number that is not finite, and where a masked array is masked. `type` tells an attribute table
    the unit and the decimals. A column that is passed on from an input keeps its `original` field.
    """

    name: str
    alias: str
    values: Sequence[str | None] | AnyArray
    type: FieldType = TEXT
    original: QgsField | None = None


@dataclass(frozen=True)
class Layer:
    """An output: its fields, each row's geometry as WKB or None, and how to show it."""

    fields: Sequence[Field]
    geometry_type: Any = QgsWkbTypes.Type.NoGeometry
    geometries: Iterable[bytes | None] | None = None
    style: Callable[[QgsVectorLayer], None] | None = None
    table: Callable[[QgsVectorLayer], None] | None = None

    @property
    def is_empty(self) -> bool:
        """Whether it has no row."""
        return not len(self.fields[0].values)

    def label(self, layer: QgsVectorLayer) -> None:
        """Give the layer's fields their aliases."""
        aliases = {field.name: field.alias for field in self.fields}
        for index, name in enumerate(layer.fields().names()):
            layer.setFieldAlias(index, aliases.get(name, ""))

    def show(self, layer: QgsVectorLayer) -> None:
        """Set up the attribute table and, where the format keeps geometries, the map's style."""
        self.label(layer)
        if self.table is not None:
            self.table(layer)
        if self.style is not None and layer.isSpatial():
            self.style(layer)


def texts(choices: Sequence[str | None], indices: Indices) -> list[str | None]:
    """A column of texts picked by index; NULL for -1."""
    return np.array([*choices, None], object)[indices].tolist()


def words(codes: type[IntEnum], values: Indices) -> list[str | None]:
    """A column of the lower-case names of an enumeration's values."""
    return texts([member.name.lower() for member in codes], values)


def is_wanted(run: Run, *names: str) -> bool:
    """Whether one of these optional outputs has a destination."""
    # The batch dialog passes an empty cell as a definition without a destination.
    return any(destination_of(run, name) for name in names)


def write_layers(
    run: Run,
    layers: Mapping[str, Callable[[], Layer]],
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> dict[str, str]:
    """Make and write, one at a time, `OUTPUT` and those other layers that have a destination."""
    wanted = [name for name in layers if name == "OUTPUT" or is_wanted(run, name)]
    return {
        name: write_layer(
            run, name, layers[name](), crs, progress.part(k / len(wanted), (k + 1) / len(wanted))
        )
        for k, name in enumerate(wanted)
    }


def write_layer(
    run: Run, name: str, layer: Layer, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> str:
    """Write the output parameter `name` and return its destination."""
    chosen, place = destination_of(run, name), place_of(run, name)
    is_drafted = not (is_appended(run, name) or chosen.startswith("/vsi"))
    if place is None or not is_drafted or (names_provider(chosen) and not is_package(place.path)):
        destination = _write_through_qgis(run, name, layer, crs, progress)
    elif is_package(place.path):
        table, destination = place.table or place.path.stem, str(place.path)
        draft_table(run, place.path, table, layer, crs, progress)
        if place.table or tables_of(place.path).keys() - {table.lower()}:
            destination += f"|layername={table}"
    else:
        destination = str(place.path)
        driver = QgsVectorFileWriter.driverForExtension(suffix_of(chosen))
        options = {**getattr(run.parameters[name], "createOptions", {}), "driverName": driver}
        with files_of(run).drafts.file(destination) as draft:
            _write_file(run, draft, layer, crs, progress, options)
    if layer.geometry_type != QgsWkbTypes.Type.NoGeometry and not crs.isValid():
        _keep_without_crs(run, name, destination)
    if getattr(run.parameters.get(name), "destinationProject", None) is not None:
        # QGIS notes what to load when it is asked for a destination.
        definition = QgsProcessingOutputLayerDefinition(run.parameters[name])
        definition.sink = QgsProperty.fromValue(destination)
        run.algorithm.parameterAsOutputLayer({name: definition}, name, run.context)
    if layer.is_empty:
        _do_not_load(run, destination)
    finish_on_loading(run, destination, layer.show)
    return destination


def draft_table(
    run: Run,
    path: Path,
    table: str,
    layer: Layer,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
    description: str = "",
) -> None:
    """Make a table with its style ready for the GeoPackage, which gets it as the run ends."""
    files = files_of(run)
    with refusing(path):
        scratch = files.drafts.folder(Path(QgsProcessingUtils.tempFolder())) / "table.gpkg"
        _write_file(run, scratch, layer, crs, progress, {"driverName": "GPKG"})
    options = QgsVectorLayer.LayerOptions(run.context.transformContext(), False)
    options.skipCrsValidation = True
    # A style may depend on the rows. QGIS opens only the scratch file, as it keeps files open.
    saved, style = QgsVectorLayer(str(scratch), table, "ogr", options), QDomDocument()
    layer.show(saved)
    saved.exportNamedStyle(style)
    # This closes the connections that QGIS keeps for the next reader.
    saved.reload()
    sip.delete(saved)
    system = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    waiting = Table(scratch, system, style.toString(), description)
    files.packages.setdefault(path.resolve(), {})[table] = waiting


def _write_file(
    run: Run,
    path: Path,
    layer: Layer,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
    chosen: Mapping[str, Any],
) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver = chosen["driverName"]
    options.fileEncoding = chosen.get("fileEncoding") or run.context.defaultEncoding() or "system"
    options.layerName = chosen.get("layerName", "")
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    usual = QgsVectorFileWriter.defaultLayerOptions(driver)
    options.layerOptions = ["SPATIAL_INDEX=NO"] if is_package(path) else usual
    shape = layer.geometry_type
    if shape == QgsWkbTypes.Type.NoGeometry and path.suffix.lower() == ".shp":
        # Of a Shapefile without a geometry type only the .dbf is written, not the file asked for.
        shape = QgsWkbTypes.Type.Point
    with checked():
        writer = QgsVectorFileWriter.create(
            str(path), _fields(layer), shape, crs, run.context.transformContext(), options
        )
        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                raise OSError(writer.errorMessage())
            _fill(run, writer, str(path), layer, progress)
        finally:
            sip.delete(writer)


def _write_through_qgis(
    run: Run, name: str, layer: Layer, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> str:
    """Into memory, a database or an existing layer, none of which can be drafted."""
    # Later versions of QGIS warn twice of each alias that a temporary layer is made with.
    fields = _fields(layer, aliased=False)
    sink, destination = run.algorithm.parameterAsSink(
        run.parameters, name, run.context, fields, layer.geometry_type, crs
    )
    if sink is None:
        raise QgsProcessingException(run.algorithm.invalidSinkError(run.parameters, name))
    if (made := run.context.temporaryLayerStore().mapLayer(destination)) is not None:
        layer.label(made)
    with refusing(destination):
        # Cancel must not leave half of the rows where they last.
        _fill(run, sink, destination, layer, SILENT if place_of(run, name) else progress)
    return destination


def _fill(
    run: Run, sink: QgsFeatureSink, destination: str, layer: Layer, progress: Progress
) -> None:
    columns = [
        replace(field, values=_fitted(run, destination, field.name, field.values))
        for field in layer.fields
    ]
    # The sink copies what it is given, so one feature and one geometry serve for all rows.
    feature, geometry = QgsFeature(_fields(layer)), QgsGeometry()
    set_attributes, add, has_geometry = feature.setAttributes, sink.addFeature, False
    fast = QgsFeatureSink.Flag.FastInsert
    for attributes, shape in zip(_rows(columns, progress), layer.geometries or repeat(None)):
        set_attributes(attributes)
        if shape is not None:
            geometry.fromWkb(shape)
            feature.setGeometry(geometry)
        elif has_geometry:
            feature.clearGeometry()
        has_geometry = shape is not None
        if not add(feature, fast):
            raise OSError(sink.lastError())
    if not sink.flushBuffer():
        raise OSError(sink.lastError())


def _do_not_load(run: Run, destination: str) -> None:
    """An empty output is written, for the scripts and models that expect it, but not shown."""
    loading = run.context.layersToLoadOnCompletion()
    if (details := loading.pop(destination, None)) is not None:
        run.log(tr("“{name}” is empty and is not loaded.").format(name=details.name))
        run.context.setLayersToLoadOnCompletion(loading)


def _keep_without_crs(run: Run, name: str, destination: str) -> None:
    """A site's coordinates must not be taken for degrees."""
    # QGIS 3.22 gives WGS 84 to a temporary layer that is made without a CRS.
    if (layer := run.context.getMapLayer(destination)) is not None:
        layer.setCrs(QgsCoordinateReferenceSystem())
    elif "json" in suffix_of(destination):
        text = tr("GeoJSON without a CRS reads as degrees. Set the CRS, or save {name} as GPKG.")
        run.log(text.format(name=name), warning=True)


def _fields(layer: Layer, aliased: bool = True) -> QgsFields:
    fields = QgsFields()
    for field in layer.fields:
        kind = field.values.dtype.kind if isinstance(field.values, np.ndarray) else "U"
        definition = field.original or QgsField(field.name, FIELD_TYPES[kind])
        definition.setAlias(field.alias if aliased else "")
        fields.append(definition)
    return fields


def _rows(fields: Sequence[Field], progress: Progress) -> Iterator[list[Any]]:
    """The values of each row, with None for NULL."""
    count = len(fields[0].values)
    for begin in range(0, count, FEATURES_BETWEEN_REPORTS):
        progress(begin / count)
        part = slice(begin, begin + FEATURES_BETWEEN_REPORTS)
        yield from map(list, zip(*(_attributes(field.values[part]) for field in fields)))


def _attributes(values: Sequence[str | None] | AnyArray) -> Sequence[Any]:
    """Plain Python values, because QGIS drops a row that holds a numpy scalar."""
    if not isinstance(values, np.ndarray):
        return values
    if values.dtype.kind == "f" and not (finite := np.isfinite(np.asarray(values))).all():
        if not finite.any():
            return [None] * len(values)
        return np.ma.masked_invalid(values).tolist()
    return values.tolist()


def write_package(
    run: Run,
    layers: Mapping[str, Layer],
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> str:
    """Write the layers by their tables' names. An empty one removes the older table.

    Only an earlier run's tables are replaced, and not those that this run reads as layers.
    """
    destination = run.algorithm.parameterAsFileOutput(run.parameters, PACKAGE, run.context)
    path, files, written = Path(destination), files_of(run), []
    taken = {table for table, description in tables_of(path).items() if description != MARK}
    taken |= files.tables_read(path)
    for k, (name, layer) in enumerate(layers.items()):
        numbered = (f"{name}_{number}" if number > 1 else name for number in count(1))
        table = next(one for one in numbered if one not in taken)
        if layer.is_empty:
            files.packages.setdefault(path.resolve(), {})[table] = None
        else:
            part = progress.part(k / len(layers), (k + 1) / len(layers))
            draft_table(run, path, table, layer, crs, part, MARK)
            written.append(table)
    text = tr("{destination} holds this run as {tables}.")
    run.log(text.format(destination=destination, tables=", ".join(written)))
    return destination


def _fitted(
    run: Run, destination: str, name: str, values: Sequence[str | None] | AnyArray
) -> Sequence[str | None] | AnyArray:
    """The values of the column `name` as the destination's format can hold them."""
    suffix = suffix_of(destination)
    dbase = suffix in (".shp", ".dbf")
    if isinstance(values, np.ndarray):
        if dbase and values.dtype.kind == "f":
            return np.ma.masked_where(np.abs(values) >= DBASE_NUMBERS_BELOW, values)
        return values
    if not isinstance(next(filter(None, values), ""), str):
        return values
    if suffix in (".csv", ".tsv"):
        return [text and guarded(text) for text in values]
    if suffix == ".ods":
        # A workbook marks its cells as text, but GDAL writes this beginning as a formula.
        return [f"'{text}" if text and text.startswith("of:=") else text for text in values]
    if not dbase:
        return values
    shortened = [text and _shortened(text) for text in values]
    if shortened != list(values):
        warning = tr(
            "{destination}: long texts in “{column}” were cut, as a Shapefile holds 254 bytes. A "
            "GeoPackage keeps them whole."
        )
        run.log(warning.format(destination=Path(destination).name, column=name), warning=True)
    return shortened


def _shortened(text: str) -> str:
    encoded = text.encode()
    if len(encoded) <= DBASE_BYTES:
        return text
    return encoded[: DBASE_BYTES - len(ELLIPSIS)].decode(errors="ignore") + ELLIPSIS
