"""The layer of heights, and what an adjustment in full adds to the layer of new points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Floats, Indices, marked, pick
from ...core.model.findings import Cause
from ...core.model.points import indices_in
from ...core.model.quality import Status
from ...core.model.result import Adjustment, HeightAdjustment
from ...core.reduction.axes import offsets_in_crs
from ..inputs.survey import Job
from . import styles, wkb
from .columns import columns
from .files.writing import Layer, texts, words

FIELDS = ("height", "sd_h", "h_status", "h_message", "h_checked")


def height_layer(result: Adjustment, job: Job) -> Layer:
    """A row for every point whose height is sought; one without a position has no geometry."""
    names = result.heights.names if result.heights else []
    values = height_values(result.heights, names, job.grid.unit)
    fields = columns("HEIGHTS", id=names, **values, code=_codes(job, names))
    layer = Layer(fields, QgsWkbTypes.Type.Point, style=styles.style_heights)
    return _placed(layer, job.grid.to_layer(positions_of(result, names)), values["height"])


def with_heights(points: Layer, result: Adjustment, job: Job) -> Layer:
    """The layer of new points with their heights, the fitted unknowns and the codes."""
    grid, unit = job.grid, job.grid.unit
    values = height_values(result.heights, result.names, unit)
    checked = values.pop("h_checked")
    covariance = offsets_in_crs(result.height_covariance, result.coordinates, grid) / unit**2
    fields = columns(
        id=result.names,
        **values,
        scale_ppm=result.scale * 1e6,
        sd_scale=result.sd_scale * 1e6,
        constant=result.constant / unit,
        sd_const=result.sd_constant / unit,
        cov_eh=covariance[:, 0],
        cov_nh=covariance[:, 1],
        h_checked=checked,
        code=_codes(job, result.names),
    )
    points = replace(points, fields=[*points.fields, *fields[1:]])
    return _placed(points, grid.to_layer(result.coordinates), values["height"])


def positions_of(result: Adjustment, names: Sequence[str]) -> Floats:
    """Where these points lie in the plane; NaN for one that has no position."""
    return np.vstack((result.positions, [np.nan, np.nan]))[indices_in(result.survey.names, names)]


def height_values(
    heights: HeightAdjustment | None, names: Sequence[str], unit: float
) -> dict[str, Any]:
    """The `FIELDS` of these points: as computed or, for a bench mark, as listed.

    One without a difference has no status, and a bench mark is suspect if a finding blames it.
    """
    if heights is None:
        return dict.fromkeys(FIELDS)
    survey, sought, check = heights.survey, heights.point, heights.control_check
    height, sd = survey.height.copy(), np.where(np.isnan(survey.height), np.nan, survey.sd_height)
    observed = marked(np.concatenate((survey.station, survey.target, check.point)), len(height))
    status: Indices = np.where(observed, Status.OK, -1)
    messages, checked = np.where(observed, "", np.array(None)), np.where(observed, 0, -1)
    blaming = [one for one in reversed(heights.findings) if one.kind == Cause.BENCH_MARK]
    for finding, mark in zip(blaming, indices_in(survey.names, [one.target for one in blaming])):
        status[mark], messages[mark] = Status.SUSPECT, finding.message
    checked[check.point] = check.checked > 0
    height[sought], sd[sought], status[sought] = heights.height, heights.sd, heights.status
    messages[sought] = heights.messages
    checked[sought] = heights.checked & (heights.status != Status.FAILED)
    point = indices_in(survey.names, names)
    return {
        "height": pick(height, point, np.nan) / unit,
        "sd_h": pick(sd, point, np.nan) / unit,
        "h_status": words(Status, pick(status, point, -1)),
        "h_message": texts(messages.tolist(), point),
        "h_checked": np.ma.masked_less(pick(checked, point, -1), 0),
    }


def _codes(job: Job, names: Sequence[str]) -> list[str | None]:
    return [job.codes.get(name) or None for name in names]


def _placed(layer: Layer, coordinates: Floats, height: Floats | None) -> Layer:
    """With Z only if every placed point has a height, as a missing Z would be read as 0."""
    placed = np.isfinite(coordinates).all(axis=1)
    if height is None or not (placed.any() and np.isfinite(height[placed]).all()):
        return replace(layer, geometries=wkb.points(coordinates))
    geometries = wkb.points(np.column_stack((coordinates, height)))
    return replace(layer, geometry_type=QgsWkbTypes.Type.PointZ, geometries=geometries)
