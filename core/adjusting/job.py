"""The adjustment of a whole survey: its precisions, its positions and its heights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Indices, Positions, marked
from ..base.progress import SILENT, Progress
from ..model.control import Role
from ..model.heights import HeightSurvey
from ..model.result import Adjustment, HeightAdjustment
from ..model.settings import Settings
from ..model.survey import Survey
from ..regions.confidence import with_region_verdicts
from .assembly import height_result, plane_result
from .control import complete_check
from .findings.verdicts import Verdicts
from .free_nets import check_datum
from .inherited import Inherited, from_heights, from_plane
from .passes import run
from .precisions import Precisions
from .setup.rows import Stage
from .setup.stages import completed, first_stage, height_stage, is_local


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
    survey, settings = completed(survey), settings or Settings()
    found = Precisions(survey) if settings.estimate_precisions else None
    # Hopeless figures run through the same arrays as sound ones, and are sorted out afterwards.
    with np.errstate(all="ignore"):
        stage = first_stage(survey, settings)
        net = survey.heights
        rest = np.flatnonzero(~marked(stage.differences, len(net.station) if net else 0))
        share = 0.7 if len(rest) else 1
        first = progress.part(0, share)
        if found and len(stage.source):
            found.estimate(stage, first.part(0, 0.6))
            stage, first = first_stage(found.survey, settings), first.part(0.6, 1)
        return _both_stages(stage, rest, settings, (first, progress.part(share, 1)), found)


def _solve(
    stage: Stage,
    settings: Settings,
    progress: Progress,
    start: Positions | None = None,
    inherited: Inherited | None = None,
) -> Verdicts:
    """Adjust, test and explain. `start` (points,) holds the positions that need no search.

    The other stage may have left errors in the rows, and its findings have the first numbers.
    """
    results, convention = run(stage, settings, progress, start, inherited)
    verdicts = Verdicts(results, convention, progress.part(1, 1))
    if settings.test_datum and np.any(stage.role == Role.DATUM):
        plain = replace(settings, exclude_outliers=False, effects=False, budget=False)
        check_datum(stage, verdicts, plain, progress.part(1, 1))
    complete_check(verdicts)
    return verdicts


def _both_stages(
    stage: Stage,
    rest: Indices,
    settings: Settings,
    progress: tuple[Progress, Progress],
    found: Precisions | None,
    inherited: Inherited | None = None,
) -> Adjustment:
    """A fault that only the heights reveal may spoil the plane too, so then both are done again."""
    (first, second), survey = progress, stage.survey
    verdicts = _solve(stage, settings, first.part(0, 0.9), None, inherited)
    verdicts.findings[:0] = inherited.findings if inherited else []
    plane = plane_result(stage, verdicts, first.part(0.9, 1))
    plane = with_region_verdicts(plane, first.part(1, 1))
    if survey.heights is None:
        return replace(plane, precisions=found.of_plane() if found else None)
    heights = heights_after(survey, rest, plane, [verdicts], settings, second, found)
    carried = not inherited and from_heights(stage, heights, plane, settings.significance)
    if carried:
        return _both_stages(stage, rest, settings, (second.part(1, 1),) * 2, found, carried)
    known = {one.number for one in plane.findings}
    findings = [*plane.findings, *(one for one in heights.findings if one.number not in known)]
    precisions = found.of_plane() if found and len(verdicts.results.used) else None
    survey = found.survey if found else survey
    return replace(plane, survey=survey, heights=heights, findings=findings, precisions=precisions)


def adjust_from(
    start: Positions, survey: Survey, settings: Settings, progress: Progress
) -> Adjustment:
    """The plane alone, without a search for the points that have a complex position in `start`."""
    with np.errstate(all="ignore"):
        stage = first_stage(survey, settings)
        verdicts = _solve(stage, settings, progress.part(0, 0.9), start)
        return plane_result(stage, verdicts, progress.part(0.9, 1))


def heights_after(
    survey: Survey,
    rows: Indices,
    plane: Adjustment | None,
    earlier: list[Verdicts],
    settings: Settings,
    progress: Progress,
    found: Precisions | None = None,
) -> HeightAdjustment:
    """Adjust some of the height differences, and join them to those of the `earlier` stages."""
    # Beside control, heights that reach no known one fail instead of getting a frame of their own.
    local = all(is_local(survey) and not one.results.whole.vertical.any() for one in earlier)
    stage = height_stage(survey, rows, plane, settings, local)
    if found and len(stage.source):
        found.estimate(stage, progress.part(0, 0.6))
        stage = height_stage(found.survey, rows, plane, settings, local)
        progress = progress.part(0.6, 1)
    net = stage.survey.heights or HeightSurvey.build({}, [])
    verdicts = _solve(
        stage, replace(settings, budget=False), progress, None, from_plane(stage, plane)
    )
    heights = height_result(net, [*earlier, verdicts], plane, settings)
    return replace(
        heights, precisions=found.of_heights(net) if found else None, kept=verdicts.results.kept()
    )
