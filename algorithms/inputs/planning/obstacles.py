"""Lines and polygons that block sights."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsWkbTypes,
)

from ....core.base.arrays import Floats
from ....core.base.errors import InputError
from ....core.base.plane import to_complex
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.planning.obstacles import Obstacles
from ..crs import Grid
from ..layers.snapshot import Snapshot
from ..parameters import LINES, POLYGONS, Parameter, source
from ..run import Run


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


def read_obstacles(run: Run, grid: Grid, control: Floats, progress: Progress) -> Obstacles | None:
    """OBSTACLES in the core's plane, if given. Each part of a feature is an obstacle of its own."""
    if not run.is_set("OBSTACLES"):
        return None
    source = run.layer("OBSTACLES")
    parts = list(_parts(source, progress))
    rings = [ring for _, own in parts for ring in own]
    vertices = np.concatenate([np.zeros((0, 2)), *rings])
    vertices = grid.to_core(vertices, source.crs, run.context.transformContext(), progress)
    if not np.isfinite(vertices).all():
        message = tr(
            "{source} has obstacles with no place in the control's CRS. Check the layer's CRS, or "
            "select the obstacles near the sites."
        )
        raise InputError(message.format(source=source.name))
    text = tr("{source}: {count} obstacles.").format(source=source.name, count=len(parts))
    run.log(text, warning=not parts)
    placed = iter(
        np.split(to_complex(vertices), np.cumsum([len(ring) for ring in rings], dtype=int))
    )
    return Obstacles(
        [(is_area, [next(placed) for _ in own]) for is_area, own in parts], to_complex(control)
    )


def _parts(source: Snapshot, progress: Progress) -> Iterator[tuple[bool, list[Floats]]]:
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
                rings = part.asPolygon() if is_area else [part.asPolyline()]
                rings = [np.array([(at.x(), at.y()) for at in ring]) for ring in rings]
                if len(rings[0]) > 1:
                    yield is_area, [ring for ring in rings if len(ring) > 1]
