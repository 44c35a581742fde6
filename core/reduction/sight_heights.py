"""How high each sight runs, and how its length on the ground relates to that in the plane."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.arrays import Array, pick
from ..model.heights import HeightSurvey
from ..model.points import KnownHeights
from ..model.survey import Survey
from .preparation import point_scale
from .projection import Projection


def mean_heights(sights: Survey | HeightSurvey, sources: Sequence[KnownHeights]) -> Array:
    """The mean height (sights,) of each sight's ends in metres, from the first source that has one.

    One end serves for both, and the mean of the job for none. All are NaN if no end has a height.
    """
    height = np.full(len(sights.names), np.nan)
    for source in sources:
        own = pick(source.height, source.indices(sights.names), np.nan)
        height = np.where(np.isnan(height), own, height)
    first, second = height[sights.station], height[sights.target]
    mean = (np.fmin(first, second) + np.fmax(first, second)) / 2
    missing = np.isnan(mean)
    return mean if missing.all() else np.where(missing, mean[~missing].mean(), mean)


def plane_scale(survey: Survey, projection: Projection, height: Array) -> Array:
    """A length in the plane over that on the ground at `height` (m); 1 without a CRS."""
    if projection.ellipsoid is None:
        return 1.0
    return point_scale(survey, projection) * projection.radius / (projection.radius + height)
