"""The layers of a comparison of resections, and how they look."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import IntEnum

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from ...core.base.arrays import Array
from ...core.base.plane import to_complex, to_pairs
from ...core.base.text import tr
from ...core.planning.weak_triples import dangerous_triples
from ...core.resection.circles import circle_lines, measure
from ...core.resection.comparison import Comparison, TripleStatus, pair_up
from ...core.resection.verdicts import Verdict
from ..inputs.crs import Grid
from ..outputs import styles, wkb
from ..outputs.files.writing import Field, Layer


def triple_fields(result: Comparison) -> tuple[Field, Field]:
    """The station and the targets of each triple, which three layers share."""
    names, triples = np.array(result.stations.survey.names, object), result.triples
    stations = names[result.stations.point[triples.station]].tolist()
    targets = list(map(", ".join, zip(*names[triples.targets.T].tolist())))
    return Field("id", tr("Point"), stations), Field("targets", tr("Targets"), targets)


def triple_layer(result: Comparison, labels: tuple[Field, Field], grid: Grid) -> Layer:
    """A row for every triple, those without a solution too."""
    triples = result.triples
    coordinates = grid.to_layer(to_pairs(triples.position))
    limit = grid.compass.sizes(triples.limit) / grid.unit
    fields = [
        *labels,
        *_coordinate_fields(coordinates),
        Field("sd_point", tr("Point error"), triples.sd_point / grid.unit),
        Field("max_de", tr("Largest error of east"), limit[:, 0]),
        Field("max_dn", tr("Largest error of north"), limit[:, 1]),
        Field("weight", tr("Share in the centroid"), triples.weight),
        Field("status", tr("Status"), _words(TripleStatus, triples.status)),
    ]
    return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(coordinates), style_triples)


def pair_layer(result: Comparison, labels: tuple[Field, Field], grid: Grid) -> Layer:
    """A row for every two firm triples of a station."""
    pairs = pair_up(result.triples)
    stations, targets = (np.array(field.values, object) for field in labels)
    difference = grid.compass.to_crs(pairs.difference) / grid.unit
    limit = grid.compass.sizes(pairs.limit) / grid.unit
    fields = [
        Field("id", tr("Point"), stations[pairs.first].tolist()),
        Field("targets_a", tr("First triple"), targets[pairs.first].tolist()),
        Field("targets_b", tr("Second triple"), targets[pairs.second].tolist()),
        Field("de", tr("Difference of east"), difference[:, 0]),
        Field("dn", tr("Difference of north"), difference[:, 1]),
        Field("limit_e", tr("Limit for east"), limit[:, 0]),
        Field("limit_n", tr("Limit for north"), limit[:, 1]),
        Field("exceeded", tr("Limit exceeded"), pairs.exceeded),
    ]
    return Layer(fields, QgsWkbTypes.Type.NoGeometry)


def centroid_layer(result: Comparison, messages: Sequence[str], grid: Grid) -> Layer:
    """A row for every station, those without a position too."""
    stations, names = result.stations, result.stations.survey.names
    coordinates = grid.to_layer(to_pairs(result.centroid))
    suspects = [
        names[result.candidates[row][0]] if named else ""
        for row, named in enumerate((result.verdict == Verdict.SUSPECT).tolist())
    ]
    fields = [
        Field("id", tr("Point"), [names[point] for point in stations.point.tolist()]),
        *_coordinate_fields(coordinates),
        Field("verdict", tr("Verdict"), _words(Verdict, result.verdict)),
        Field("suspect", tr("Suspect target"), suspects),
        Field("message", tr("Message"), messages),
        Field("n_targets", tr("Control points sighted"), stations.sighted),
        Field("n_triples", tr("Triples"), stations.triple_count),
    ]
    return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(coordinates), style_centroids)


def circle_layer(result: Comparison, labels: tuple[Field, Field], grid: Grid) -> Layer:
    """The circle of every triple."""
    triples = result.triples
    corners = result.stations.survey.coordinates[triples.targets]
    radius, distance, _ = measure(to_complex(corners), result.centroid[triples.station])
    fields = [
        *labels,
        Field("radius", tr("Radius"), radius / grid.unit),
        Field("distance", tr("Distance from the circle"), distance / grid.unit),
        Field("dangerous", tr("Dangerous"), dangerous_triples(result)),
    ]
    lines = wkb.lines(map(grid.to_layer, circle_lines(corners)))
    return Layer(fields, QgsWkbTypes.Type.LineString, lines, styles.style_circles)


def style_triples(layer: QgsVectorLayer) -> None:
    """Small marks, red where a triple may hold the fault."""
    categories = (
        ("ok", tr("ok"), styles.MARKS["ok"]),
        ("suspect", tr("suspect"), (styles.DANGER, "square")),
        ("dangerous", tr("near its dangerous circle"), styles.MARKS["weak"]),
    )
    _categorise(layer, "status", categories, "1.6")


def style_centroids(layer: QgsVectorLayer) -> None:
    """Marks by verdict, labelled with the station and its suspect."""
    categories = (
        ("consistent", tr("consistent"), styles.MARKS["ok"]),
        ("suspect", tr("suspect target"), (styles.DANGER, "square")),
        ("ambiguous", tr("ambiguous"), styles.MARKS["weak"]),
        ("unchecked", tr("unchecked"), styles.MARKS["failed"]),
    )
    _categorise(layer, "verdict", categories, "3.4")
    styles.label_by_name(layer)
    settings = layer.labeling().settings()
    settings.fieldName = """"id" || if("verdict" = 'suspect', ' (' || "suspect" || '?)', '')"""
    settings.isExpression = True
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def _categorise(
    layer: QgsVectorLayer,
    field: str,
    categories: Iterable[tuple[str, str, tuple[str, str]]],
    size: str,
) -> None:
    entries = [
        QgsRendererCategory(
            value,
            QgsMarkerSymbol.createSimple(
                {"name": shape, "color": colour, "outline_color": "40,40,40", "size": size}
            ),
            label,
        )
        for value, label, (colour, shape) in categories
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, entries))


def _coordinate_fields(coordinates: Array) -> list[Field]:
    return [
        Field("east", tr("East"), coordinates[:, 0]),
        Field("north", tr("North"), coordinates[:, 1]),
    ]


def _words(members: type[IntEnum], codes: Array) -> list[str]:
    return np.array([member.name.lower() for member in members], object)[codes].tolist()
