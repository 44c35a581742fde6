"""Offsets and covariances between the axes of the adjustment's plane and those of the CRS.

In a local plane the two differ by the meridian convergence and the scale at each position. A
CRS's axes may also point south or west; azimuths count clockwise from grid north all the same.
`positions` are n × 2, in metres in the plane.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats
from ..base.ellipses import Precision, turned
from ..base.plane import azimuth, to_complex, to_pairs
from ..model.points import Points
from ..model.survey import Survey
from .projection import Projection


def precision_in_crs(precision: Precision, positions: Floats, projection: Projection) -> Precision:
    """The precision of each position along the CRS's x and y."""
    grid, compass = precision.turned(projection.to_axes(positions)), projection.compass
    sd_e, sd_n = ((grid.sd_e, grid.sd_n)[axis] for axis in compass.order)
    return replace(grid, sd_e=sd_e, sd_n=sd_n, cov_en=grid.cov_en * compass.signs.prod())


def offsets_in_crs(offsets: Floats, positions: Floats, projection: Projection) -> Floats:
    """An offset (n × 2, m) from each position, along the CRS's x and y."""
    return projection.compass.to_crs(to_pairs(to_complex(offsets) * projection.to_axes(positions)))


def polar_in_crs(
    positions: Floats, targets: Floats, projection: Projection
) -> tuple[Floats, Floats]:
    """The azimuth (0..2π, from the CRS's north) and the length (m) of the line to each target."""
    offset = to_complex(targets - positions) * projection.to_axes(positions)
    return azimuth(offset) % (2 * np.pi), np.abs(offset)


def control_in_plane(control: Points, projection: Projection) -> Points:
    """The control with its covariances, stated along the CRS's axes, turned to the plane's."""
    control = replace(control, covariance=projection.compass.covariances(control.covariance))
    if projection.local is None:
        return control
    factor = 1 / np.nan_to_num(projection.to_axes(control.coordinates), nan=1)
    return replace(control, covariance=turned(control.covariance, factor))


def change_plane(survey: Survey, old: Projection, new: Projection) -> Survey:
    """The survey's points and their covariances in another plane of the same CRS.

    Measured positions move along. Baselines, and the covariances of both, are left to `Baselines`.
    """
    if old.local is None and new.local is None:
        return survey
    coordinates, approximate = (
        new.from_layer(old.to_layer(places)) for places in (survey.coordinates, survey.approximate)
    )
    known, covariance = ~survey.is_new, survey.covariance.copy()
    factor = old.to_axes(survey.coordinates[known]) / new.to_axes(coordinates[known])
    covariance[known] = turned(covariance[known], np.nan_to_num(factor, nan=1))
    if (vectors := survey.vectors) is not None:
        value, rows = vectors.value.copy(), vectors.is_position
        value[rows, :2] = new.from_layer(old.to_layer(value[rows, :2]))
        survey = replace(survey, vectors=replace(vectors, value=value))
    return replace(survey, coordinates=coordinates, approximate=approximate, covariance=covariance)
