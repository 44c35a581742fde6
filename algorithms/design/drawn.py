"""Sights that are drawn on the map, and the points at their ends."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeatureRequest, QgsPointXY, QgsRectangle, QgsSpatialIndex

from ...core.base.arrays import Indices, Positions
from ...core.base.errors import InputError
from ...core.base.plane import to_complex
from ...core.base.progress import Progress
from ...core.base.text import tr
from ..inputs.crs import Grid
from ..inputs.run import Run

# An end may miss its point by this share of the sight's length.
SNAP = 0.1


def drawn_sights(run: Run, grid: Grid, position: Positions, progress: Progress) -> Indices:
    """Station and target (2, sights) of every segment in SIGHTS, as indices of `position`."""
    layer = run.layer("SIGHTS")
    features: list[int] = []
    vertices: list[float] = []
    for feature in layer.features(QgsFeatureRequest().setNoAttributes()):
        progress()
        for part in feature.geometry().constParts() if feature.hasGeometry() else ():
            line = [(vertex.x(), vertex.y()) for vertex in part.vertices()]
            for start, end in zip(line, line[1:]):
                if start != end:
                    features.append(feature.id())
                    vertices += (*start, *end)
    pairs = np.reshape(vertices, (-1, 2))
    ends = to_complex(grid.to_core(pairs, layer.crs, run.context.transformContext(), progress))
    nearest = _two_nearest(position, ends, progress)
    gap = np.where(nearest >= 0, np.abs(position[nearest] - ends[:, None]), np.inf)
    length = np.abs(ends[::2] - ends[1::2]).repeat(2)
    if (unclear := ~((gap[:, 0] <= SNAP * length) & (2 * gap[:, 0] < gap[:, 1]))).any():
        first = int(np.argmax(unclear))
        text = tr(
            "{source}, feature {feature}: the vertex at {east:.10g}, {north:.10g} is not clearly "
            "at one site or control point. Snap it to its point, or check the layer's CRS."
        )
        east, north = pairs[first]
        raise InputError(
            text.format(source=layer.name, feature=features[first // 2], east=east, north=north)
        )
    return nearest[:, 0].reshape(-1, 2).T


def _two_nearest(position: Positions, ends: Positions, progress: Progress) -> Indices:
    """The nearest point to each end and the next (ends, 2); -1 where there is none."""
    index = QgsSpatialIndex()
    for number in np.flatnonzero(np.isfinite(position)).tolist():
        east, north = position[number].real, position[number].imag
        index.addFeature(number, QgsRectangle(east, north, east, north))
    places, inverse = np.unique(ends, return_inverse=True)
    nearest = np.full((len(places), 2), -1)
    for row in np.flatnonzero(np.isfinite(places)).tolist():
        progress()
        found = index.nearestNeighbor(QgsPointXY(places[row].real, places[row].imag), 2)[:2]
        nearest[row, : len(found)] = found
    return nearest[inverse]
