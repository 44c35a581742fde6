"""Single steps of `adjust`, for programs that take them one by one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats
from ..base.progress import SILENT, Progress
from ..model.heights import HeightSurvey
from ..model.result import Adjustment, HeightAdjustment
from ..model.settings import Settings
from ..model.survey import Survey
from ..model.variance import VarianceComponents
from .job import heights_after
from .precisions import Precisions
from .setup.stages import completed, first_stage, height_stage


def adjust_heights(
    survey: HeightSurvey,
    settings: Settings | None = None,
    plane: Adjustment | None = None,
    progress: Progress = SILENT,
    *,
    scale: Floats | float = 1.0,
) -> HeightAdjustment:
    """Find heights by least squares, and test the differences and the known heights.

    Parameters
    ----------
    survey : HeightSurvey
        Known heights and differences, in metres and radians.
    settings : Settings, optional
    plane : Adjustment, optional
        The positions, for zenith angles that have no distance. Their errors reach the heights.
    progress : Progress, optional
    scale : float or ndarray, default 1
        The length in that plane of a metre on the ground; one number, or one for each difference.

    Returns
    -------
    HeightAdjustment
        Each sought height with its standard deviation in metres, its status and the tests.

    Examples
    --------
    A line between two bench marks closes to 2 mm, which its two legs share:

    >>> from neupunkt.core import HeightDifference, HeightSurvey, adjust_heights
    >>> legs = [
    ...     HeightDifference("A", "P", sd=0.001, dh=1.501),
    ...     HeightDifference("P", "B", sd=0.001, dh=0.501),
    ... ]
    >>> result = adjust_heights(HeightSurvey.build({"A": 100, "B": 102}, legs))
    >>> print(f"{result.height[0]:.4f} ± {result.sd[0]:.4f}")
    101.5000 ± 0.0007
    """
    whole, rows = _on_plane(survey, plane, scale), np.arange(len(survey.station))
    with np.errstate(all="ignore"):
        return heights_after(whole, rows, plane, [], settings or Settings(), progress)


def estimate_precisions(
    survey: Survey, settings: Settings | None = None, progress: Progress = SILENT
) -> VarianceComponents[Survey]:
    """Estimate one factor on the stated standard deviations of each kind of observation.

    Gross errors take no part, nor do a displaced control point, a wrong scale and a wrong prism
    constant. The errors of centring and of the control stay as stated.

    Parameters
    ----------
    survey : Survey
    settings : Settings, optional
        Those of the adjustment that is to follow.
    progress : Progress, optional

    Returns
    -------
    VarianceComponents
        Indexed by `Kind`. Its `survey` is the one to adjust.

    Examples
    --------
    Distances that are stated to 1 mm miss a known length by 3 mm:

    >>> from neupunkt.core import Kind, Observation, Survey, estimate_precisions
    >>> sights = [Observation(Kind.DISTANCE, "A", "B", s, 0.001) for s in [99.997, 100.003] * 4]
    >>> result = estimate_precisions(Survey.build({"A": (0, 0), "B": (0, 100)}, sights))
    >>> print(f"{result.factor[Kind.DISTANCE]:.2f} {result.survey.sd[0]:.4f}")
    3.00 0.0030
    """
    found = Precisions(completed(survey))
    with np.errstate(all="ignore"):
        found.estimate(first_stage(found.survey, settings or Settings()), progress)
    return found.of_plane()


def estimate_height_precisions(
    survey: HeightSurvey,
    settings: Settings | None = None,
    plane: Adjustment | None = None,
    progress: Progress = SILENT,
    *,
    scale: Floats | float = 1.0,
) -> VarianceComponents[HeightSurvey]:
    """Estimate one factor for trigonometric height differences, and one for levelled ones.

    It acts on `sd` and `sd_zenith`. The errors of distances, refraction, positions and known
    heights stay as stated. Gross errors take no part.

    Parameters
    ----------
    survey : HeightSurvey
    settings, plane, progress, scale
        As for `adjust_heights`.

    Returns
    -------
    VarianceComponents
        Indexed by its `TRIGONOMETRIC` and `LEVELLED`. Its `survey` is the one to adjust.

    Examples
    --------
    >>> from neupunkt.core import HeightDifference, HeightSurvey, estimate_height_precisions
    >>> runs = [HeightDifference("A", "B", 0.001, dh=dh) for dh in [0.998, 1.002] * 4]
    >>> result = estimate_height_precisions(HeightSurvey.build({"A": 100, "B": 101}, runs))
    >>> print(f"{result.factor[result.LEVELLED]:.2f}")
    2.00
    """
    found, rows = Precisions(_on_plane(survey, plane, scale)), np.arange(len(survey.station))
    with np.errstate(all="ignore"):
        found.estimate(
            height_stage(found.survey, rows, plane, settings or Settings(), True), progress
        )
    return found.of_heights(replace(found.survey.heights or survey, scale=survey.scale))


def _on_plane(survey: HeightSurvey, plane: Adjustment | None, scale: Floats | float) -> Survey:
    net = survey if np.all(scale == 1) else replace(survey, scale=scale)
    return replace(plane.survey if plane else Survey.build({}, []), heights=net, vectors=None)
