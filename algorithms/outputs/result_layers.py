"""The layers of new points, their heights, error ellipses and dangerous circles."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Floats, Indices, Mask, marked, pick
from ...core.base.ellipses import Precision
from ...core.base.progress import Progress
from ...core.base.statistics import confidence_factor
from ...core.model.findings import Cause
from ...core.model.points import indices_in
from ...core.model.quality import Status
from ...core.model.result import Adjustment, HeightAdjustment
from ...core.presentation.drawing.magnification import typical_sight
from ...core.reduction.axes import offsets_in_crs, precision_in_crs
from ...core.regions.confidence import Regions, Shape, confidence_regions
from ...core.resection.circles import Circles
from ...core.resection.triples import circle_lines
from ..inputs.crs import Grid
from ..inputs.survey import Job
from . import styles, wkb
from .columns import Units, columns
from .files.writing import Field, Layer, texts, words

# Gives the fields that name some rows of a result.
Labels = Callable[[Indices], list[Field]]
FIELDS = ("height", "sd_h", "h_status", "h_message", "h_checked")


def point_layer(adjustment: Adjustment, job: Job) -> Layer:
    """A row for every new point, failed ones too."""
    coordinates = job.grid.to_layer(adjustment.coordinates)
    fields = columns(
        id=adjustment.names,
        east=coordinates[:, 0],
        north=coordinates[:, 1],
        status=words(Status, adjustment.status),
        message=adjustment.messages,
        method=adjustment.methods,
    )
    fields += precision_fields(adjustment.precision, adjustment.coordinates, job)
    fields += columns(
        n_obs=adjustment.observation_count,
        redundancy=np.ma.masked_less(adjustment.redundancy, 0),
        sigma0=adjustment.sigma0,
        checked=adjustment.checked & (adjustment.status != Status.FAILED),
    )
    return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(coordinates), styles.style_new_points)


def precision_fields(precision: Precision, positions: Floats, units: Units) -> list[Field]:
    """The covariance, its two shares and the standard ellipse, along the axes of the CRS."""
    unit, precision = units.grid.unit, precision_in_crs(precision, positions, units.grid)
    return columns(
        sd_e=precision.sd_e / unit,
        sd_n=precision.sd_n / unit,
        cov_en=precision.cov_en / unit**2,
        sd_point=precision.sd_point / unit,
        sd_obs=precision.sd_obs / unit,
        sd_control=precision.sd_control / unit,
        **axis_values(precision.semi_major, precision.semi_minor, precision.axis_az, units),
        dop=precision.dop,
    )


@dataclass(frozen=True)
class Ellipses:
    """The rows of a result. `sight` is the typical length of its sights, in metres."""

    regions: Regions
    precision: Precision
    status: Indices
    sight: float
    degrees_of_freedom: Floats | float = np.inf

    def layer(self, labels: Labels, units: Units, confidence: float, scale: float) -> Layer:
        """All but the failed ones at `confidence` percent, drawn `scale` times as large."""
        rows, regions = np.flatnonzero(self.status != Status.FAILED), self.regions
        factor = confidence_factor(confidence / 100, self.degrees_of_freedom)
        shown = precision_in_crs(self.precision, regions.coordinates, units.grid)
        axes = (shown.semi_major * factor)[rows], (shown.semi_minor * factor)[rows]
        fields = labels(rows) + columns(
            "ELLIPSES",
            status=words(Status, self.status[rows]),
            **axis_values(*axes, shown.axis_az[rows], units),
            confidence=np.full(len(rows), confidence),
            scale=np.full(len(rows), scale),
            shape=words(Shape, regions.shape[rows]),
        )
        rings = regions.polygons(rows, scale, units.grid.to_layer)
        style = partial(styles.style_ellipses, sight=self.sight / units.grid.unit, scale=scale)
        return Layer(fields, QgsWkbTypes.Type.Polygon, wkb.polygons(rings), style)


def ellipse_layer(
    adjustment: Adjustment, job: Job, confidence: float, scale: float, progress: Progress
) -> Layer:
    """The ellipse of every computed point, or its region where the ellipse fails."""
    shot = np.isin(np.array(adjustment.methods, str), styles.SHOT_METHODS) & ~adjustment.checked
    ellipses = Ellipses(
        confidence_regions(adjustment, confidence / 100, progress),
        adjustment.precision,
        adjustment.status,
        _sight_of_net(adjustment, shot),
        adjustment.degrees_of_freedom,
    )
    layer = ellipses.layer(_point_labels(adjustment), job, confidence, scale)
    last = columns(side_shot=shot[adjustment.status != Status.FAILED])
    return replace(layer, fields=[*layer.fields, *last])


def circle_layer(circles: Circles, adjustment: Adjustment, job: Job) -> Layer:
    """The dangerous circle of every resected point."""
    return labelled_circles(circles, _point_labels(adjustment), adjustment.survey.names, job.grid)


def labelled_circles(circles: Circles, labels: Labels, names: Sequence[str], grid: Grid) -> Layer:
    """Dangerous circles, whose targets are indices of `names`."""
    targets = [", ".join(names[index] for index in triple) for triple in circles.targets.tolist()]
    fields = labels(circles.point) + columns(
        "CIRCLES",
        targets=targets,
        radius=circles.radius / grid.unit,
        distance=circles.distance / grid.unit,
        dangerous=circles.dangerous,
    )
    lines = wkb.lines(map(grid.to_layer, circle_lines(circles.corners)))
    return Layer(fields, QgsWkbTypes.Type.LineString, lines, styles.style_circles)


def _sight_of_net(adjustment: Adjustment, shot: Mask) -> float:
    """The typical sight but for side shots; else as far as points lie apart, as for GNSS."""
    survey, positions = adjustment.survey, adjustment.positions
    net = ~np.isin(survey.target, adjustment.point[shot])
    placed = np.flatnonzero(np.isfinite(positions[:, 0]))
    ends = (survey.station[net], survey.target[net]) if net.any() else (placed[1:], placed[:-1])
    return typical_sight(positions, *ends)


def _point_labels(adjustment: Adjustment) -> Labels:
    return lambda rows: columns(id=texts(adjustment.names, rows))


def axis_values(major: Floats, minor: Floats, azimuth: Floats, units: Units) -> dict[str, Floats]:
    """The fields of an ellipse, given in metres and radians."""
    return {
        "semi_major": major / units.grid.unit,
        "semi_minor": minor / units.grid.unit,
        "axis_az": azimuth / units.angle_unit.radians,
    }


def height_layer(result: Adjustment, job: Job) -> Layer:
    """A row for every point whose height is sought; one without a position has no geometry."""
    names = result.heights.names if result.heights else []
    values = height_values(result.heights, names, job.grid.unit)
    fields = columns("HEIGHTS", id=names, **values, code=_codes(job, names))
    layer = Layer(fields, QgsWkbTypes.Type.Point, style=styles.style_heights)
    return _placed(layer, job.grid, positions_of(result, names), values["height"])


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
    return _placed(points, grid, result.coordinates, values["height"])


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


def _placed(layer: Layer, grid: Grid, positions: Floats, height: Floats | None) -> Layer:
    """With Z only if every placed point has a height, as a missing Z would be read as 0."""
    coordinates = grid.to_layer(positions)
    placed = np.isfinite(coordinates).all(axis=1)
    if height is None or not (placed.any() and np.isfinite(height[placed]).all()):
        return replace(layer, geometries=wkb.points(coordinates))
    geometries = wkb.points(np.column_stack((coordinates, height * (grid.unit / grid.z_unit))))
    return replace(layer, geometry_type=QgsWkbTypes.Type.PointZ, geometries=geometries)
