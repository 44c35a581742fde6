"""Lines and polygons that block sights, in the core's plane and behind a spatial index."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsSpatialIndex,
    QgsWkbTypes,
)

from ....core.base.arrays import Floats, Indices, Mask
from ....core.base.errors import InputError
from ....core.base.plane import to_complex
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.planning.map.shadows import CLEARANCE, Walls, exposed_part, may_touch
from ..crs import Grid
from ..layers.snapshot import Snapshot
from ..parameters import LINES, POLYGONS, Parameter, source
from ..run import Run


class Obstacles:
    """Each part of a feature is an obstacle of its own."""

    def __init__(self, shapes: list[Any], control: Floats, progress: Progress) -> None:
        self._shapes, self._control, self._progress = shapes, to_complex(control), progress
        self._index = QgsSpatialIndex()
        self._engines: dict[int, Any] = {}
        self._carriers: dict[tuple[int, int], bool] = {}
        self._centre, self._diagonal = np.zeros(len(shapes), complex), np.zeros(len(shapes))
        for number, shape in enumerate(shapes):
            progress()
            box = shape.boundingBox()
            self._index.addFeature(number, box)
            self._centre[number] = complex(box.center().x(), box.center().y())
            self._diagonal[number] = abs(complex(box.width(), box.height()))

    def clear(self, site: complex, targets: Indices) -> Mask:
        """Whether the sight from the site to each of these control points is free."""
        return np.array([not self._blocked(site, target) for target in targets.tolist()], bool)

    def walls(self) -> Walls:
        """The outlines as arrays, for the many sights of a map."""
        outlines = []
        for shape in self._shapes:
            self._progress()
            is_area, rings = isinstance(shape, QgsPolygon), [shape]
            if is_area:
                holes = map(shape.interiorRing, range(shape.numInteriorRings()))
                rings = [shape.exteriorRing(), *holes]
            corners = [[complex(v.x(), v.y()) for v in ring.vertices()] for ring in rings]
            outlines.append((is_area, [np.array(ring) for ring in corners]))
        return Walls.of(outlines)

    def carriers(self, target: int) -> list[int]:
        """The numbers of the polygons on which a control point stands."""
        position = self._control[target]
        near = self._index.intersects(QgsPoint(position.real, position.imag).boundingBox())
        return [number for number in near if self._carries(number, target)]

    def _blocked(self, site: complex, target: int) -> bool:
        self._progress()
        ends = exposed_part(site, self._control[target])
        if ends is None:
            return False
        start, end = ends
        line = QgsLineString([start.real, end.real], [start.imag, end.imag])
        near = np.array(self._index.intersects(line.boundingBox()), int)
        # The box of a long diagonal sight holds many obstacles that are far from it.
        near = near[may_touch(start, end, self._centre[near], self._diagonal[near])]
        return any(
            self._engine(number).intersects(line) and not self._only_carries(number, site, target)
            for number in near.tolist()
        )

    def _only_carries(self, number: int, site: complex, target: int) -> bool:
        """Whether the target is on top of the obstacle and the site is not within it too."""
        return self._carries(number, target) and not self._engine(number).contains(
            QgsPoint(site.real, site.imag)
        )

    def _carries(self, number: int, target: int) -> bool:
        """Whether the target stands well inside the polygon, as a spire does on its church."""
        if (number, target) not in self._carriers:
            shape, position = self._shapes[number], self._control[target]
            point = QgsPoint(position.real, position.imag)
            self._carriers[number, target] = (
                isinstance(shape, QgsPolygon)
                and self._engine(number).intersects(point)
                and QgsGeometry(shape.boundary()).distance(QgsGeometry(point.clone())) > CLEARANCE
            )
        return self._carriers[number, target]

    def _engine(self, number: int) -> Any:
        if number not in self._engines:
            self._engines[number] = QgsGeometry.createGeometryEngine(self._shapes[number])
            self._engines[number].prepareGeometry()
        return self._engines[number]


def obstacles_parameter() -> Parameter:
    """OBSTACLES, which is optional."""
    obstacles = source(
        "OBSTACLES",
        tr("Obstacles"),
        tr(
            "Lines or polygons that block a sight, whatever their height. A polygon does not hide "
            "a target inside it; a site inside one sees nothing."
        ),
        LINES,
        optional=True,
    )
    obstacles.setDataTypes([int(LINES), int(POLYGONS)])
    return obstacles


def read_obstacles(run: Run, grid: Grid, control: Floats, progress: Progress) -> Obstacles:
    """The layer OBSTACLES, for sights to these control coordinates."""
    source = run.layer("OBSTACLES")
    outlines: list[tuple[bool, list[int]]] = []
    east: list[float] = []
    north: list[float] = []
    for is_area, rings in _parts(source, progress):
        outlines.append((is_area, [len(ring) for ring in rings]))
        east.extend(vertex.x() for ring in rings for vertex in ring)
        north.extend(vertex.y() for ring in rings for vertex in ring)
    vertices = grid.to_core(
        np.column_stack((east, north)), source.crs, run.context.transformContext(), progress
    )
    if not np.isfinite(vertices).all():
        message = tr(
            "{source} has obstacles with no place in the control's CRS. Check the layer's CRS, or "
            "select the obstacles near the sites."
        )
        raise InputError(message.format(source=source.name))
    shapes, end = [], 0
    for is_area, sizes in outlines:
        progress()
        lines = []
        for size in sizes:
            end += size
            lines.append(QgsLineString(*vertices[end - size : end].T.tolist()))
        shapes.append(_polygon(lines) if is_area else lines[0])
    text = tr("{source}: {count} obstacles.").format(source=source.name, count=len(shapes))
    run.log(text, warning=not shapes)
    return Obstacles(shapes, control, progress)


def _parts(source: Snapshot, progress: Progress) -> Iterator[tuple[bool, Any]]:
    """For each line or polygon, whether it is an area, and its rings of vertices."""
    for feature in source.features(QgsFeatureRequest().setNoAttributes()):
        progress()
        pending = [feature.geometry()] if feature.hasGeometry() else []
        while pending:
            part = pending.pop()
            if part.isMultipart():
                pending += part.asGeometryCollection()
            elif part.isEmpty():
                continue
            elif part.type() == QgsWkbTypes.GeometryType.PointGeometry:
                text = tr(
                    "{source} holds points, which block no sight. Choose lines or polygons as "
                    "OBSTACLES, or buffer the points."
                )
                raise InputError(text.format(source=source.name))
            else:
                is_area = part.type() == QgsWkbTypes.GeometryType.PolygonGeometry
                first, *holes = part.asPolygon() if is_area else [part.asPolyline()]
                # GEOS takes no ring of fewer than four vertices; such a sliver is a line.
                if len(first) >= 2:
                    is_area = is_area and len(first) >= 4
                    yield is_area, [first, *(hole for hole in holes if len(hole) >= 4)]


def _polygon(rings: list[QgsLineString]) -> QgsPolygon:
    polygon = QgsPolygon()
    polygon.setExteriorRing(rings[0])
    for hole in rings[1:]:
        polygon.addInteriorRing(hole)
    return polygon
