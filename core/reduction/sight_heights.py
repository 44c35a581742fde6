"""How high each sight runs, and how its length on the ground relates to that in the plane."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.arrays import Floats, pick
from ..base.progress import Progress
from ..model.heights import HeightSurvey
from ..model.points import KnownHeights
from ..model.survey import Survey
from .ground import PROBE
from .preparation import point_scale
from .projection import Projection


def mean_heights(sights: Survey | HeightSurvey, sources: Sequence[KnownHeights]) -> Floats:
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


def plane_scale(
    survey: Survey, projection: Projection, height: Floats, ends: Floats, progress: Progress
) -> Floats:
    """For each sight, a length in the plane over that on the ground at its `height` (m).

    That is along the line between its `ends` (2, sights, 2), and where they are NaN amid the job.
    """
    length = projection.geodesics(ends[0], ends[1], progress)[0]
    with np.errstate(all="ignore"):
        scale = np.hypot(*(ends[1] - ends[0]).T) / length
    # On a shorter line the rounding of the coordinates would outweigh the change of scale.
    scale = np.where(length > PROBE, scale, point_scale(survey, projection))
    return scale * projection.radius / (projection.radius + height)
