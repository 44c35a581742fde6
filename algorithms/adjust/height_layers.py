"""The layer of heights, and what heights add to the layers of new points and of residuals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Array, marked, pick
from ...core.base.text import tr
from ...core.model.findings import Cause
from ...core.model.quality import Status, Verdict
from ...core.model.result import HeightAdjustment
from ..outputs import styles, wkb
from ..outputs.diagnosis_layers import origin_fields
from ..outputs.files.writing import Field, Layer, texts, words
from .solution import Solution


def height_layer(solution: Solution) -> Layer:
    """A row for every point whose height is sought; one without a position has no geometry."""
    heights, unit = solution.heights, solution.job.grid.unit
    if heights is None:
        fields = [Field("id", tr("Point"), []), *_absent_fields(0)]
        return Layer(fields, QgsWkbTypes.Type.Point, style=styles.style_heights)
    fields = [
        Field("id", tr("Point"), heights.names),
        *_fields(heights.height / unit, heights.sd / unit, heights.status, heights.messages),
    ]
    layer = Layer(fields, QgsWkbTypes.Type.Point, style=styles.style_heights)
    return _placed(layer, _positions(solution, heights.names), heights.height / unit)


def with_heights(points: Layer, solution: Solution) -> Layer:
    """The layer of new points with their heights, computed or, for a bench mark, as listed."""
    heights, plane, grid = solution.heights, solution.plane, solution.job.grid
    if heights is None:
        return replace(points, fields=[*points.fields, *_absent_fields(len(plane))])
    point = _indices(plane.names, heights.survey.names)
    height, sd, status, messages = _of_every_point(heights)
    height, sd = (pick(values, point, np.nan) / grid.unit for values in (height, sd))
    fields = _fields(height, sd, pick(status, point, -1), texts(messages, point))
    points = replace(points, fields=[*points.fields, *fields])
    return _placed(points, grid.to_layer(plane.coordinates), height)


def with_height_residuals(residuals: Layer, solution: Solution) -> Layer:
    """The layer of residuals, continued with a row for every height difference."""
    heights, grid = solution.heights, solution.job.grid
    if heights is None:
        return residuals
    survey, found, count = heights.survey, heights.residuals, len(heights.difference)
    lengths = ("residual", "sd", "est_error", "mdb", "effect")
    values = {
        "station": texts(survey.names, survey.station),
        "target": texts(survey.names, survey.target),
        "kind": ["height"] * count,
        "observed": heights.difference / grid.unit,
        "unit": [grid.symbol] * count,
        **{name: getattr(found, name) / grid.unit for name in lengths},
        "redundancy": found.redundancy,
        "w": found.w,
        "verdict": words(Verdict, found.verdict),
        "finding": np.ma.masked_equal(found.finding, 0),
        **{one.name: one.values for one in origin_fields(solution.job.height_origins)},
    }
    fields = [one.extended(values.get(one.name), count) for one in residuals.fields]
    positions = _positions(solution, survey.names)
    lines = wkb.segments(positions[survey.station], positions[survey.target])
    return replace(residuals, fields=fields, geometries=chain(residuals.geometries or (), lines))


def _of_every_point(heights: HeightAdjustment) -> tuple[Array, Array, Array, Array]:
    """Height, sd, status and message by the survey's points. One without a difference has no
    status, and a known height is suspect if a finding blames it."""
    survey = heights.survey
    height, sd = survey.height.copy(), np.where(np.isnan(survey.height), np.nan, survey.sd_height)
    observed = marked(np.append(survey.station, survey.target), len(height))
    status, messages = np.where(observed, Status.OK, -1), np.where(observed, "", np.array(None))
    blaming = [one for one in reversed(heights.findings) if one.kind == Cause.BENCH_MARK]
    for finding, point in zip(blaming, _indices([one.target for one in blaming], survey.names)):
        status[point], messages[point] = Status.SUSPECT, finding.message
    height[heights.point], sd[heights.point] = heights.height, heights.sd
    status[heights.point], messages[heights.point] = heights.status, heights.messages
    return height, sd, status, messages


def _fields(height: Array, sd: Array, status: Array, messages: Sequence[str | None]) -> list[Field]:
    return [
        Field("height", tr("Height"), height),
        Field("sd_h", tr("SD of the height"), sd),
        Field("h_status", tr("Status of the height"), words(Status, status)),
        Field("h_message", tr("Message on the height"), messages),
    ]


def _absent_fields(count: int) -> list[Field]:
    unknown = np.full(count, np.nan)
    return _fields(unknown, unknown, np.full(count, -1), [None] * count)


def _placed(layer: Layer, coordinates: Array, height: Array) -> Layer:
    """With Z only if every placed point has a height, as a missing Z would be read as 0."""
    placed = np.isfinite(coordinates).all(axis=1)
    if not (placed.any() and np.isfinite(height[placed]).all()):
        return replace(layer, geometries=wkb.points(coordinates))
    geometries = wkb.points(np.column_stack((coordinates, height)))
    return replace(layer, geometry_type=QgsWkbTypes.Type.PointZ, geometries=geometries)


def _positions(solution: Solution, names: Sequence[str]) -> Array:
    """In the layer's CRS; NaN for a point that has none."""
    plane = solution.plane
    point, positions = _indices(names, plane.survey.names), np.full((len(names), 2), np.nan)
    if (there := point >= 0).any():
        positions[there] = solution.job.grid.to_layer(plane.positions[point[there]])
    return positions


def _indices(names: Sequence[str], among: Sequence[str]) -> Array:
    index = dict(zip(among, range(len(among))))
    return np.array([index.get(name, -1) for name in names], int)
