"""The adjustment of a whole survey: its precisions, its positions and its heights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.progress import SILENT, Progress
from ..heights.adjustment import adjust_heights
from ..model.correlations import Source
from ..model.result import Adjustment
from ..model.settings import Settings
from ..model.survey import Survey
from ..regions.confidence import with_region_verdicts
from ..variance.heights import estimate_height_precisions
from ..variance.plane import estimate_precisions
from .adjustment import adjust_from


def adjust(
    survey: Survey, settings: Settings | None = None, progress: Progress = SILENT
) -> Adjustment:
    """Fix the new points of a survey by least squares, and test its observations and control.

    No start positions are needed. A point that fails never stops the others.

    Parameters
    ----------
    survey : Survey
        Control and observations, in metres and radians.
    settings : Settings, optional
        How to adjust and test. By default the control is fixed, and outliers are only flagged.
    progress : Progress, optional
        Is told the fraction done, and may raise to cancel.

    Returns
    -------
    Adjustment
        Each new point's position and precision in metres, with its status and the tests.

    Raises
    ------
    InputError
        If the survey is too large.

    Examples
    --------
    Two azimuths, each good to 10 µrad, cross at right angles 1 km from their stations:

    >>> from math import pi
    >>> from neupunkt.core import Kind, Observation, Survey, adjust
    >>> control = {"A": (0, 1000), "B": (1000, 0)}
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", pi / 2, 1e-5),
    ...     Observation(Kind.AZIMUTH, "B", "P", 0.0, 1e-5),
    ... ]
    >>> point = adjust(Survey.build(control, sights))["P"]
    >>> print(f"{point.east:.3f} {point.north:.3f} {point.precision.sd_point:.3f}")
    1000.000 1000.000 0.014
    """
    settings, net = settings or Settings(), survey.heights
    first = progress if net is None else progress.part(0, 0.7)
    found = in_height = None
    if settings.estimate_precisions and len(survey.kind):
        found = estimate_precisions(survey, settings, first.part(0, 0.6))
        survey, first = found.survey, first.part(0.6, 1)
    plane = with_region_verdicts(adjust_from(None, survey, settings, first), first.part(1, 1))
    plane = replace(plane, precisions=found, height_covariance=np.full((len(plane), 2), np.nan))
    if net is None:
        return plane
    # Beside control, heights that reach no known one fail instead of getting a frame of their own.
    has_datum = bool(survey.is_new.all() or np.isfinite(net.height).any())
    settings = replace(settings, budget=False, free=settings.free and has_datum)
    second = progress.part(0.7, 1)
    if settings.estimate_precisions:
        part, second = second.part(0, 0.6), second.part(0.6, 1)
        in_height = estimate_height_precisions(net, settings, plane, part, scale=net.scale)
        net = in_height.survey
    heights = adjust_heights(net, settings, plane, second, scale=net.scale)
    findings = [replace(one, source=Source.HEIGHTS) for one in heights.findings]
    heights = replace(heights, precisions=in_height, findings=findings)
    return replace(plane, heights=heights, findings=[*plane.findings, *findings])
