"""A point that another layer names on the map is not named again."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

# Larger layers are left alone, since comparing them would hold up the window.
MOST_POINTS = 5_000
# Points of one name that are closer than this are one point: about a metre.
SAME_PLACE, SAME_PLACE_IN_DEGREES = 1.0, 1e-5


def label_once(layers: Sequence[Any], shown: Sequence[Any], project: QgsProject) -> None:
    """Each of `layers` yields to the others that are `shown` and to those before it.

    It does so only while that layer is shown, so that no point is left without its name.
    """
    others = [layer for layer in shown if layer not in layers and _is_labelled(layer)]
    for layer in filter(_is_labelled, layers):
        settings = layer.labeling().settings()
        own = _labels(layer, layer, project)
        near = SAME_PLACE_IN_DEGREES if layer.crs().isGeographic() else SAME_PLACE
        taken = []
        for other in others:
            theirs = _labels(other, layer, project)
            twice = [n for n in own if n in theirs and own[n].distance(theirs[n]) < near]
            if twice:
                visible = f"is_layer_visible({QgsExpression.quotedString(other.id())})"
                names = ", ".join(map(QgsExpression.quotedString, twice))
                column = QgsExpression.quotedColumnRef(settings.fieldName)
                taken.append(f"({visible} AND array_contains(array({names}), {column}))")
        if taken:
            show = QgsProperty.fromExpression(f"NOT ({' OR '.join(taken)})")
            settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Show, show)
            layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        others.append(layer)


def _is_labelled(layer: Any) -> bool:
    """Whether these are points, labelled with a column."""
    return (
        isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        and layer.labelsEnabled()
        and isinstance(layer.labeling(), QgsVectorLayerSimpleLabeling)
        and layer.labeling().settings().fieldName in layer.fields().names()
        and 0 <= layer.featureCount() <= MOST_POINTS
    )


def _labels(layer: Any, frame: Any, project: QgsProject) -> dict[str, QgsPointXY]:
    """Where each label stands, in the CRS of the layer `frame`."""
    request = QgsFeatureRequest().setDestinationCrs(frame.crs(), project.transformContext())
    column = layer.labeling().settings().fieldName
    return {
        str(feature[column]): QgsPointXY(feature.geometry().vertexAt(0))
        for feature in layer.getFeatures(request)
        if feature.hasGeometry()
    }
