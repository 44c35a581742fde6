"""The adjustment of a survey's new points, from observations to a result for each."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, marked
from ..base.ellipses import Precision
from ..base.errors import InputError
from ..base.plane import to_pairs
from ..base.progress import Progress
from ..base.text import tr
from ..equations.groups import MOST_OBSERVATIONS
from ..model.quality import Status
from ..model.result import Adjustment
from ..model.settings import Settings
from ..model.survey import Survey
from ..resection.weakness import weakness_messages
from .conventions import Convention
from .failures import explain
from .free_nets import cleared, free_failures, with_control_check
from .methods import METHODS, classify
from .passes import run
from .results import Results
from .verdicts import Verdicts


def adjust_from(start: Array, survey: Survey, settings: Settings, progress: Progress) -> Adjustment:
    """As `adjust`, without a search for the points that have a complex position in `start`."""
    if len(survey.kind) > MOST_OBSERVATIONS:
        raise InputError(
            tr("There are {count} observations; the limit is {limit}. Split the table.").format(
                count=len(survey.kind), limit=MOST_OBSERVATIONS
            )
        )
    # Hopeless figures run through the same arrays as sound ones, and are sorted out afterwards.
    with np.errstate(all="ignore"):
        results, convention = run(survey, settings, progress.part(0, 0.9), start)
        result = _result(survey, results, convention, progress.part(0.9, 1))
        if not settings.free or survey.is_new.all():
            return result
        held = replace(settings, free=False, exclude_outliers=False, effects=False, budget=False)
        return with_control_check(
            result, adjust_from(None, cleared(result), held, progress.part(1, 1))
        )


def _result(
    survey: Survey, results: Results, convention: Convention | None, progress: Progress
) -> Adjustment:
    whole, settings = results.whole, results.settings
    # Control that nothing sights has no place in a free net.
    point = np.flatnonzero(~whole.fixed & (survey.is_new | marked(whole.ends, whole.size)))
    failed, sigma0 = results.failed[point], results.sigma0[point]
    estimated = settings.a_posteriori & ~np.isnan(sigma0)
    scale = np.where(estimated, sigma0**2, 1.0)[:, None]
    precision = Precision.of(
        results.observations[point] * scale, results.control[point] * scale, results.unit[point]
    )
    failures, on_circle = explain(survey, results, settings, progress)
    if whole.free and failed.any():
        failures |= free_failures(survey, results)
    fitted = results.fitted[..., point]
    verdicts = Verdicts(survey, results, convention, progress)
    ends = whole.ends[:, results.used].ravel()
    result = Adjustment(
        survey=survey,
        settings=settings,
        point=point,
        names=[survey.names[index] for index in point.tolist()],
        coordinates=to_pairs(results.position[point]),
        status=np.select(
            [failed, verdicts.suspect[point], precision.dop > settings.weak_above],
            [Status.FAILED, Status.SUSPECT, Status.WEAK],
            Status.OK,
        ),
        messages=[failures.get(index, "") for index in point.tolist()],
        methods=[METHODS[index] for index in _methods(results)[point].tolist()],
        precision=precision,
        observation_count=np.bincount(ends + 1, minlength=whole.size + 1)[point + 1],
        redundancy=results.redundancy[point],
        sigma0=sigma0,
        degrees_of_freedom=np.where(estimated, results.redundancy[point], np.inf),
        on_circle=on_circle[point],
        used=results.used,
        group=results.group[point],
        residuals=verdicts.residuals(),
        orientations=results.orientations,
        control_check=verdicts.control_check(),
        budget=results.budget,
        slip=convention.summary if convention else "",
        findings=verdicts.findings,
        checked=results.checked[point],
        doubt=verdicts.doubt[point],
        scale=fitted[0, 0],
        sd_scale=np.sqrt(fitted[1, 0] * scale[:, 0]),
        constant=fitted[0, 1],
        sd_constant=np.sqrt(fitted[1, 1] * scale[:, 0]),
        defect=results.defect[point],
    )
    progress()
    for row in np.flatnonzero(np.isin(point, list(verdicts.messages))).tolist():
        result.messages[row] = f"{verdicts.messages[point[row]]} {result.messages[row]}".strip()
    for row, message in weakness_messages(result, whole, progress).items():
        result.messages[row] = f"{result.messages[row]} {message}".strip()
    return result


def _methods(results: Results) -> Array:
    """A computed point is named by the observations used, a failed one by all that it has."""
    whole, failed = results.whole, results.failed
    methods = classify(whole, np.flatnonzero(results.used))
    if failed.any():
        methods[failed] = classify(whole, np.flatnonzero(whole.touching(failed)))[failed]
    return methods
