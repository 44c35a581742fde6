"""The layers of a comparison of resections, and how they look."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...core.base.plane import to_complex, to_pairs
from ...core.base.text import tr
from ...core.planning.all_circles import dangerous_triples
from ...core.resection.circles import measure
from ...core.resection.comparison import Comparison, TripleStatus, Verdict, pair_up
from ...core.resection.triples import circle_lines
from ..inputs.crs import Grid
from ..outputs import wkb
from ..outputs.columns import columns
from ..outputs.files.writing import Field, Layer, words
from ..outputs.styles import DANGER, MARKS, style_circles
from ..outputs.symbols import by_value, label_by_name, marker

SCOPE = "compareresections"


def triple_fields(result: Comparison) -> list[Field]:
    """The station and the targets of each triple, which three layers share."""
    names, triples = np.array(result.stations.survey.names, object), result.triples
    stations = names[result.stations.point[triples.station]].tolist()
    targets = list(map(", ".join, zip(*names[triples.targets.T].tolist())))
    return columns(id=stations, targets=targets)


def triple_layer(result: Comparison, shared: list[Field], grid: Grid) -> Layer:
    """A row for every triple, those without a solution too."""
    triples = result.triples
    coordinates = grid.to_layer(to_pairs(triples.position))
    limit = grid.compass.sizes(triples.limit) / grid.unit
    fields = shared + columns(
        SCOPE,
        east=coordinates[:, 0],
        north=coordinates[:, 1],
        sd_point=triples.sd_point / grid.unit,
        max_de=limit[:, 0],
        max_dn=limit[:, 1],
        weight=triples.weight,
        status=words(TripleStatus, triples.status),
    )
    return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(coordinates), style_triples)


def pair_layer(result: Comparison, shared: list[Field], grid: Grid) -> Layer:
    """A row for every two firm triples of a station."""
    pairs = pair_up(result.triples)
    stations, targets = (np.array(field.values, object) for field in shared)
    difference = grid.compass.to_crs(pairs.difference) / grid.unit
    limit = grid.compass.sizes(pairs.limit) / grid.unit
    fields = columns(
        SCOPE,
        id=stations[pairs.first].tolist(),
        targets_a=targets[pairs.first].tolist(),
        targets_b=targets[pairs.second].tolist(),
        de=difference[:, 0],
        dn=difference[:, 1],
        limit_e=limit[:, 0],
        limit_n=limit[:, 1],
        exceeded=pairs.exceeded,
    )
    return Layer(fields)


def centroid_layer(result: Comparison, messages: Sequence[str], grid: Grid) -> Layer:
    """A row for every station, those without a position too."""
    stations, names = result.stations, result.stations.survey.names
    coordinates = grid.to_layer(to_pairs(result.centroid))
    suspects = [
        names[result.candidates[row][0]] if named else ""
        for row, named in enumerate((result.verdict == Verdict.SUSPECT).tolist())
    ]
    fields = columns(
        SCOPE,
        id=[names[point] for point in stations.point.tolist()],
        east=coordinates[:, 0],
        north=coordinates[:, 1],
        verdict=words(Verdict, result.verdict),
        suspect=suspects,
        message=messages,
        n_targets=stations.sighted,
        n_triples=stations.triple_count,
    )
    return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(coordinates), style_centroids)


def circle_layer(result: Comparison, shared: list[Field], grid: Grid) -> Layer:
    """The circle of every triple."""
    triples = result.triples
    corners = result.stations.survey.coordinates[triples.targets]
    radius, distance, _ = measure(to_complex(corners), result.centroid[triples.station])
    fields = shared + columns(
        SCOPE,
        radius=radius / grid.unit,
        distance=distance / grid.unit,
        dangerous=dangerous_triples(result),
    )
    lines = wkb.lines(map(grid.to_layer, circle_lines(corners)))
    return Layer(fields, QgsWkbTypes.Type.LineString, lines, style_circles)


def style_triples(layer: QgsVectorLayer) -> None:
    """Small marks, red where a triple may hold the fault."""
    looks = (
        ("suspect", marker(DANGER, "square", 1.6), tr("suspect")),
        ("dangerous", marker(*MARKS["weak"], 1.6), tr("near its dangerous circle")),
        ("ok", marker(*MARKS["ok"], 1.6), tr("ok")),
    )
    by_value(layer, "status", looks)


def style_centroids(layer: QgsVectorLayer) -> None:
    """Marks by verdict, labelled with the station and its suspect."""
    looks = (
        ("suspect", marker(DANGER, "square", 3.4), tr("suspect target")),
        ("ambiguous", marker(*MARKS["weak"], 3.4), tr("ambiguous")),
        ("consistent", marker(*MARKS["ok"], 3.4), tr("consistent")),
        ("unchecked", marker(*MARKS["failed"], 3.4), tr("unchecked")),
    )
    by_value(layer, "verdict", looks)
    label_by_name(layer, """"id" || if("verdict" = 'suspect', ' (' || "suspect" || '?)', '')""")
