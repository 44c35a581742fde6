"""Columns of arrays into an output layer."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import repeat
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
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ....core.base.arrays import Array
from ....core.base.progress import Progress
from ....core.base.text import tr
from ...inputs.run import Run
from .destinations import destination_of, fitted, suffix_of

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


@dataclass(frozen=True)
class Field:
    """An output column: a list of texts, or an array whose type gives the field's.

    The name has at most ten characters, so that a Shapefile keeps it. NULL is written for a
    number that is not finite, and where a masked array is masked.
    """

    name: str
    alias: str
    values: Sequence[str | None] | Array

    def extended(self, values: Sequence[str | None] | Array | None, count: int) -> Field:
        """With `count` further rows: these values, or NULL."""
        if not isinstance(self.values, np.ndarray):
            return replace(self, values=[*self.values, *(values or [None] * count)])
        more = np.ma.masked_all(count, self.values.dtype) if values is None else values
        return replace(self, values=np.ma.concatenate((self.values, more)))


@dataclass(frozen=True)
class Layer:
    """An output: its fields, each row's geometry as WKB or None, and how to show it."""

    fields: Sequence[Field]
    geometry_type: Any
    geometries: Iterable[bytes | None] | None = None
    style: Callable[[QgsVectorLayer], None] | None = None
    table: Callable[[QgsVectorLayer], None] | None = None

    def show(self, layer: QgsVectorLayer) -> None:
        """Set up the attribute table and, where the format keeps geometries, the map's style."""
        if self.table is not None:
            self.table(layer)
        if self.style is not None and layer.isSpatial():
            self.style(layer)


def texts(choices: Sequence[str | None], indices: Array) -> list[str | None]:
    """A column of texts picked by index; NULL for -1."""
    return np.array([*choices, None], object)[indices].tolist()


def words(codes: type[IntEnum], values: Array) -> list[str | None]:
    """A column of the lower-case names of an enumeration's values."""
    return texts([member.name.lower() for member in codes], values)


def is_wanted(run: Run, name: str) -> bool:
    """Whether an optional output has a destination."""
    # The batch dialog passes an empty cell as a definition without a destination.
    return bool(destination_of(run, name))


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
    fields = QgsFields()
    for field in layer.fields:
        fields.append(_define(field))
    geometry_type = layer.geometry_type
    is_table = geometry_type == QgsWkbTypes.Type.NoGeometry
    if is_table and suffix_of(destination_of(run, name)) == ".shp":
        # Of a Shapefile without a geometry type only the .dbf is written, not the file asked for.
        geometry_type = QgsWkbTypes.Type.Point
    sink, destination = run.algorithm.parameterAsSink(
        run.parameters, name, run.context, fields, geometry_type, crs
    )
    if sink is None:
        raise QgsProcessingException(run.algorithm.invalidSinkError(run.parameters, name))
    if not is_table and not crs.isValid():
        _keep_without_crs(run, name, destination)
    columns = [
        replace(field, values=fitted(run, destination, field.name, field.values))
        for field in layer.fields
    ]

    # The sink copies what it is given, so one feature and one geometry serve for all rows.
    feature, geometry, fast = QgsFeature(fields), QgsGeometry(), QgsFeatureSink.Flag.FastInsert
    set_attributes, add, has_geometry = feature.setAttributes, sink.addFeature, False
    for attributes, shape in zip(
        attribute_rows(columns, progress), layer.geometries or repeat(None)
    ):
        set_attributes(attributes)
        if shape is not None:
            geometry.fromWkb(shape)
            feature.setGeometry(geometry)
        elif has_geometry:
            feature.clearGeometry()
        has_geometry = shape is not None
        if not add(feature, fast):
            raise _write_error(destination, sink)
    if not sink.flushBuffer():
        raise _write_error(destination, sink)

    aliases = {field.name: field.alias for field in layer.fields}
    if not len(layer.fields[0].values):
        _do_not_load(run, destination)
    finish_on_loading(run, destination, aliases, layer.show)
    return destination


def finish_on_loading(
    run: Run, destination: str, aliases: dict[str, str], style: Callable[[Any], None] | None
) -> None:
    """If QGIS is to load this vector or raster output, have it given its aliases and style."""
    if run.context.willLoadLayerOnCompletion(destination):
        details = run.context.layerToLoadOnCompletionDetails(destination)
        details.setPostProcessor(Finisher(aliases, style))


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


def _define(field: Field) -> QgsField:
    kind = field.values.dtype.kind if isinstance(field.values, np.ndarray) else "U"
    definition = QgsField(field.name, FIELD_TYPES[kind])
    definition.setAlias(field.alias)
    return definition


def attribute_rows(fields: Sequence[Field], progress: Progress) -> Iterator[list[Any]]:
    """The values of each row, with None for NULL."""
    count = len(fields[0].values)
    for begin in range(0, count, FEATURES_BETWEEN_REPORTS):
        progress(begin / count)
        part = slice(begin, begin + FEATURES_BETWEEN_REPORTS)
        yield from map(list, zip(*(_attributes(field.values[part]) for field in fields)))


def _attributes(values: Sequence[str | None] | Array) -> Sequence[Any]:
    """Plain Python values, because QGIS drops a row that holds a numpy scalar."""
    if not isinstance(values, np.ndarray):
        return values
    if values.dtype.kind == "f" and not (finite := np.isfinite(np.asarray(values))).all():
        if not finite.any():
            return [None] * len(values)
        values = np.ma.masked_invalid(values)
    return values.tolist()


def _write_error(destination: str, sink: QgsFeatureSink) -> QgsProcessingException:
    return QgsProcessingException(
        tr("{destination} could not be written. Choose another place or format. {reason}").format(
            destination=destination, reason=sink.lastError()
        )
    )


class Finisher(QgsProcessingLayerPostProcessorInterface):
    """Gives a layer its aliases and its style as QGIS loads it."""

    # QGIS skips a post-processor in silence once Python has collected it.
    waiting: list[Finisher] = []

    def __init__(self, aliases: dict[str, str], style: Callable[[Any], None] | None) -> None:
        super().__init__()
        self.aliases = aliases
        self.style = style
        self.done = False
        self.group: Any = None
        self.waiting[:] = [*(other for other in self.waiting if not other.done), self]

    def join(self, group: Any, output: str) -> None:
        """Have the layer put into the `RunGroup` of its run."""
        self.group, self.output = group, output

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if self.group is not None:
            self.group.prepare(layer, self.output)
        for index, name in enumerate(layer.fields().names() if self.aliases else ()):
            layer.setFieldAlias(index, self.aliases.get(name, ""))
        if self.style is not None:
            self.style(layer)
        if self.group is not None:
            self.group.add(layer)
        layer.triggerRepaint()
        project = context.project()
        # The layer panel may show a restyled layer folded, and its legend tells the magnification.
        node = project.layerTreeRoot().findLayer(layer.id()) if project else None
        if node is not None:
            node.setExpanded(False)
            node.setExpanded(True)
        self.done = True
