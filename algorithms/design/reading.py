"""From the parameters of a run to the planned net, whose sights may be drawn on the map."""

from __future__ import annotations

from collections import Counter

import numpy as np
from qgis.core import QgsFeatureRequest, QgsPointXY, QgsRectangle, QgsSpatialIndex, QgsWkbTypes

from ...core.base.arrays import Indices, Mask, Positions
from ...core.base.errors import InputError
from ...core.base.plane import to_complex
from ...core.base.progress import Progress
from ...core.base.text import listed, tr
from ...core.io.tables.pairs import planned_sights
from ...core.planning.design import Observe, PlannedNet, all_in_reach, is_in_reach, without_repeats
from ..inputs.crs import Grid
from ..inputs.layers.columns import log_columns
from ..inputs.planning.parameters import Planning, read_sites, sight_columns
from ..inputs.planning.terrain import read_terrain
from ..inputs.run import Run

# An end may miss its point by this share of the sight's length.
SNAP = 0.1


def read_net(run: Run, planning: Planning, progress: Progress) -> PlannedNet:
    """The sites, and those of their sights that are in reach and in view."""
    control, longest = planning.control, planning.longest_sight
    sites, coordinates = read_sites(run, planning.grid, progress.part(0, 0.2))
    names = [*control.names, *sites]
    if repeated := [name for name, count in Counter(names).items() if count > 1]:
        text = tr("Each site needs a name that no other site or control point has. Rename {names}.")
        raise InputError(text.format(names=listed(repeated)))
    position = to_complex(np.vstack((control.coordinates, coordinates)))
    given, part = run.is_set("SIGHTS"), progress.part(0.2, 0.6)

    def keep(sights: Indices, kept: Mask, text: str) -> Indices:
        if not kept.all():
            lost = [f"{names[one]} → {names[other]}" for one, other in sights[:, ~kept].T.tolist()]
            run.log(text.format(count=len(lost), sights=listed(lost)), warning=given)
        return sights[:, kept]

    if given:
        sights = without_repeats(_given(run, planning, names, position, part), len(names))
        near = is_in_reach(np.abs(position[sights[1]] - position[sights[0]]), longest)
        text = tr("Sights left out, as they are too long or have no length: {count} ({sights}).")
        sights = keep(sights, near, text)
    else:
        sights = all_in_reach(position, np.arange(len(control.names), len(names)), longest, part)
    station, target = position[sights]
    terrain = read_terrain(run, planning.grid, position[sights], progress.part(0.6, 0.8))
    if terrain is not None:
        known = np.append(planning.heights, np.full(len(sites), np.nan))
        low = np.fmax(known[sights[0]], terrain.instruments(station))
        high = terrain.targets(target, known[sights[1]])
        clear = terrain.clear(station, low, target, high, progress.part(0.8, 1))
        text = tr("Sights left out, as the terrain hides them: {count} ({sights}).")
        sights = keep(sights, clear, text)
    return PlannedNet(control, names, position, sights, Observe(run.choice("OBSERVE")))


def _given(
    run: Run, planning: Planning, names: list[str], position: Positions, progress: Progress
) -> Indices:
    """Lines are read by their geometry, unless every one names its station and its target."""
    columns = sight_columns(run, names, progress.part(0, 0.5))
    table = columns.table
    ends, progress = [columns.find("station"), columns.find("target")], progress.part(0.5, 1)
    plain = run.text_file("SIGHTS") and "wkt" not in map(str.lower, table.headers)
    shape = None if plain else QgsWkbTypes.geometryType(run.layer("SIGHTS").geometry_type)
    if shape == QgsWkbTypes.GeometryType.LineGeometry and not all(
        end is not None and np.all(end.labels().index >= 0) for end in ends
    ):
        text = tr("{source}: each segment is a sight from its first vertex to its second.")
        run.log(text.format(source=table.source))
        sights = drawn_sights(run, planning.grid, position, progress)
    else:
        sights = planned_sights(columns, names)
        log_columns(run, columns)
    if not sights.size:
        text = tr("{source} has no sight. Add some, or leave SIGHTS empty to use all in reach.")
        raise InputError(text.format(source=table.source))
    return sights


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
