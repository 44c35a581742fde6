"""The layers of new points, error ellipses and dangerous circles."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.arrays import Array
from ...core.circles import Circles, circle_lines
from ...core.ellipses import Precision, outlines
from ...core.magnification import typical_sight
from ...core.result import Adjustment, Status
from ...core.statistics import confidence_factor
from ...core.text import tr
from . import styles, wkb
from .survey_input import Job
from .writing import Field, Layer, words

ELLIPSES_AT_ONCE = 5_000


def point_layer(adjustment: Adjustment, job: Job) -> Layer:
    """A row for every new point, failed ones too."""
    coordinates = job.grid.to_layer(adjustment.coordinates)
    fields = [
        Field("id", tr("Point"), adjustment.names),
        Field("east", tr("East"), coordinates[:, 0]),
        Field("north", tr("North"), coordinates[:, 1]),
        _status_field(adjustment.status),
        Field("message", tr("Message"), adjustment.messages),
        Field("method", tr("Method"), adjustment.methods),
        *precision_fields(adjustment.precision, job),
        Field("n_obs", tr("Observations"), adjustment.observation_count),
        Field("redundancy", tr("Redundancy"), np.ma.masked_less(adjustment.redundancy, 0)),
        Field("sigma0", tr("Sigma0 (1 is expected)"), adjustment.sigma0),
    ]
    return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(coordinates), styles.style_points)


def precision_fields(precision: Precision, job: Job) -> list[Field]:
    """The covariance, its two shares and the standard ellipse."""
    unit = job.grid.unit
    return [
        Field("sd_e", tr("SD of east"), precision.sd_e / unit),
        Field("sd_n", tr("SD of north"), precision.sd_n / unit),
        Field("cov_en", tr("Covariance"), precision.cov_en / unit**2),
        Field("sd_point", tr("Point error"), precision.sd_point / unit),
        Field("sd_obs", tr("Point error from observations"), precision.sd_obs / unit),
        Field("sd_control", tr("Point error from control"), precision.sd_control / unit),
        *_axis_fields(precision.semi_major, precision.semi_minor, precision.axis_az, job),
        Field("dop", tr("Dilution of precision"), precision.dop),
    ]


def ellipse_layer(adjustment: Adjustment, job: Job, confidence: float, scale: float) -> Layer:
    """The ellipse of every computed point at `confidence` percent, drawn `scale` times as large."""
    rows = np.flatnonzero(adjustment.status != Status.FAILED)
    precision, survey = adjustment.precision, adjustment.survey
    factor = confidence_factor(confidence / 100, adjustment.degrees_of_freedom[rows])
    major, minor = precision.semi_major[rows] * factor, precision.semi_minor[rows] * factor
    centres, azimuth = adjustment.coordinates[rows], precision.axis_az[rows]

    def rings() -> Iterator[Array]:
        for begin in range(0, len(rows), ELLIPSES_AT_ONCE):
            part = slice(begin, begin + ELLIPSES_AT_ONCE)
            yield from job.grid.to_layer(
                outlines(centres[part], major[part] * scale, minor[part] * scale, azimuth[part])
            )

    fields = [
        Field("id", tr("Point"), [adjustment.names[row] for row in rows.tolist()]),
        _status_field(adjustment.status[rows]),
        *_axis_fields(major, minor, azimuth, job),
        Field("confidence", tr("Confidence (%)"), np.full(len(rows), confidence, float)),
        Field("scale", tr("Scale of the geometry"), np.full(len(rows), scale, float)),
    ]
    sight = typical_sight(adjustment.positions, survey.station, survey.target) / job.grid.unit
    style = partial(styles.style_ellipses, sight=sight, scale=scale)
    return Layer(fields, QgsWkbTypes.Type.Polygon, wkb.polygons(rings()), style)


def circle_layer(circles: Circles, adjustment: Adjustment, job: Job) -> Layer:
    """The dangerous circle of every resected point."""
    names = adjustment.survey.names
    targets = [", ".join(names[index] for index in triple) for triple in circles.targets.tolist()]
    fields = [
        Field("id", tr("Point"), [adjustment.names[row] for row in circles.point.tolist()]),
        Field("targets", tr("Targets"), targets),
        Field("radius", tr("Radius"), circles.radius / job.grid.unit),
        Field("distance", tr("Distance from the circle"), circles.distance / job.grid.unit),
        Field("dangerous", tr("Dangerous"), circles.dangerous),
    ]
    lines = wkb.lines(map(job.grid.to_layer, circle_lines(circles.corners)))
    return Layer(fields, QgsWkbTypes.Type.LineString, lines, styles.style_circles)


def _status_field(status: Array) -> Field:
    return Field("status", tr("Status"), words(Status, status))


def _axis_fields(major: Array, minor: Array, azimuth: Array, job: Job) -> list[Field]:
    return [
        Field("semi_major", tr("Semi-major axis"), major / job.grid.unit),
        Field("semi_minor", tr("Semi-minor axis"), minor / job.grid.unit),
        Field("axis_az", tr("Azimuth of the major axis"), azimuth / job.angle_unit.radians),
    ]
