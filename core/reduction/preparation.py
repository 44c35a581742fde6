"""From a survey as it was read to the survey in the plane in which it is adjusted."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeVar

import numpy as np

from ..base.arrays import Floats, marked, pick
from ..base.text import tr
from ..base.units import AngleUnit
from ..model.heights import HeightSurvey
from ..model.kinds import from_north, is_angular, is_length
from ..model.points import indices_in
from ..model.settings import Settings
from ..model.survey import Survey
from .axes import change_plane
from .ground import North, Observed
from .projection import (
    PROBE,
    Projection,
    distortion,
)

AnyProjection = TypeVar("AnyProjection", bound=Projection)


def choose_plane(
    survey: Survey, observed: Observed, projection: AnyProjection
) -> tuple[Survey, AnyProjection]:
    """The plane that suits the control in use, however far the rest reaches; the survey in it."""
    if not observed.on_ground or earth_of(survey, projection) is None:
        return survey, projection
    plane = projection.on_ground(projection.to_layer(used_control(survey)))
    return change_plane(survey, projection, plane), plane


def earth_of(survey: Survey, projection: Projection) -> Projection | None:
    """The projection, if it tells where on the earth the survey lies."""
    return projection if projection.ellipsoid is not None and len(used_control(survey)) else None


def describe_reduction(
    survey: Survey, observed: Observed, projection: Projection, angle_unit: AngleUnit
) -> Iterator[tuple[str, bool]]:
    """Lines for the log, each with whether it is a warning."""
    for warning in _ignored(observed, projection, survey):
        yield warning, True
    if earth_of(survey, projection) is None:
        return
    if observed.on_ground:
        text = tr("Observations are reduced from the ground at a height of {height:g} {unit}.")
        if observed.sight_heights is not None:
            text = tr(
                "Observations are reduced from the ground, each sight from its own height plus "
                "{height:g} {unit}."
            )
        yield text.format(height=observed.height / projection.unit, unit=projection.symbol), False
    else:
        settings = Settings(angle_unit=angle_unit, length_unit=projection.unit)
        for warning in _grid_warnings(survey, projection, used_control(survey), settings):
            yield warning, True


def point_scale(survey: Survey, projection: Projection) -> float:
    """A length on the grid over that on the ellipsoid, amid the used control; 1 without a CRS."""
    used = used_control(survey)
    if projection.ellipsoid is None or not len(used):
        return 1.0
    excess = distortion(projection, used)[0]
    return 1 + float(np.median(excess)) if np.isfinite(excess).all() else 1.0


def used_control(survey: Survey) -> Floats:
    """The positions (n, 2) that place the survey: of the control in use, and measured ones."""
    ends, measured = [survey.station, survey.target, survey.backsight], np.zeros((0, 2))
    if (net := survey.heights) is not None and (lone := net.is_lone_slope).any():
        point = indices_in(survey.names, net.names)
        ends += [point[net.station[lone]], point[net.target[lone]]]
    if (vectors := survey.vectors) is not None:
        point = indices_in(survey.names, vectors.names)
        ends += [pick(point, vectors.station, -1), point[vectors.target]]
        measured = vectors.value[vectors.is_position & ~np.isnan(vectors.value[:, 0]), :2]
    used = marked(np.concatenate(ends), len(survey.names)) & ~survey.is_new
    return np.vstack((survey.coordinates[used], measured))


def mean_heights(sights: Survey | HeightSurvey, height: Floats) -> Floats:
    """The mean (sights,) of the `height` (points,) at each sight's ends.

    One end serves for both, and the mean of the job for none. All are NaN if no end has a height.
    """
    first, second = height[sights.station], height[sights.target]
    mean = (np.fmin(first, second) + np.fmax(first, second)) / 2
    missing = np.isnan(mean)
    return mean if missing.all() else np.where(missing, mean[~missing].mean(), mean)


def plane_scale(survey: Survey, projection: Projection, height: Floats, ends: Floats) -> Floats:
    """For each sight, a length in the plane over that on the ground at its `height` (m).

    That is along the line between its `ends` (2, sights, 2), and where they are NaN amid the job.
    """
    length = projection.geodesics(ends[0], ends[1])[0]
    with np.errstate(all="ignore"):
        scale = np.hypot(*(ends[1] - ends[0]).T) / length
    # On a shorter line the rounding of the coordinates would outweigh the change of scale.
    scale = np.where(length > PROBE, scale, point_scale(survey, projection))
    return scale * projection.radius / (projection.radius + height)


def _ignored(observed: Observed, projection: Projection, survey: Survey) -> Iterator[str]:
    """A warning for each setting that has no effect."""
    if observed.height and not observed.on_ground:
        yield tr("The height (HEIGHT) is ignored: it applies to the ground only.")
    if observed.declination and observed.north != North.MAGNETIC:
        yield tr("The declination is ignored: azimuths do not count from magnetic north (NORTH).")
    needs_crs = observed.on_ground or (observed.north and from_north(survey.kind).any())
    if (
        needs_crs
        and projection.ellipsoid is None
        and (not survey.is_new.all() or len(used_control(survey)))
    ):
        yield tr(
            "The control has no CRS, so its plane is taken as the ground and its north as "
            "true. To have scale and convergence applied, set the parameter CRS.",
            bearings="The observers have no CRS, so their north is taken as true. To allow for the "
            "convergence, set the parameter CRS.",
        )


def _grid_warnings(
    survey: Survey, earth: Projection, used: Floats, settings: Settings
) -> Iterator[str]:
    """What it would cost if observations taken as on the grid were made on the ground."""
    scale, bend = distortion(earth, used)
    if not len(scale) or not np.isfinite(scale).all():
        return
    worst, linear = float(scale[np.argmax(np.abs(scale))]), is_length(survey.kind)
    lengths = survey.value[linear]
    if np.any((abs(worst) + bend.max()) * lengths > survey.sd[linear]):
        yield tr(
            "Distances are taken as reduced to the grid, whose scale here differs from 1 by "
            "{ppm:+.0f} ppm. That is {effect} on the longest, and more than their precision. If "
            "they are as measured, set “Observed on” (OBSERVED_ON) to the ground."
        ).format(
            ppm=worst * 1e6, effect=settings.length_text((abs(worst) + bend.max()) * lengths.max())
        )
    if np.any(bend.max() > np.maximum(survey.sd[is_angular(survey.kind)], 1e-6)):
        yield tr(
            "Angles are taken as reduced to the grid, but this CRS bends directions by up to "
            "{effect}. If they are as measured, set “Observed on” (OBSERVED_ON) to the ground."
        ).format(effect=settings.angle_text(min(float(bend.max()), np.pi)))
