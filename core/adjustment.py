"""The adjustment of a survey's new points, from observations to a result for each."""

from __future__ import annotations

import numpy as np

from .arrays import Array
from .ellipses import Precision
from .engine.groups import MOST_OBSERVATIONS
from .engine.ledger import Ledger
from .engine.network import Network
from .engine.run import run
from .errors import InputError
from .failures import explain
from .methods import METHODS, classify
from .plane import to_pairs
from .progress import SILENT, Progress
from .result import Adjustment, Status
from .settings import Settings
from .survey import Survey
from .text import tr
from .weakness import weakness_messages


def adjust(
    survey: Survey, settings: Settings | None = None, progress: Progress = SILENT
) -> Adjustment:
    """Fix the new points of `survey` by least squares. One that fails never stops the others."""
    settings = settings or Settings()
    if len(survey.kind) > MOST_OBSERVATIONS:
        raise InputError(
            tr("There are {count} observations; the limit is {limit}. Split the table.").format(
                count=len(survey.kind), limit=MOST_OBSERVATIONS
            )
        )
    # Hopeless figures run through the same arrays as sound ones, and are sorted out afterwards.
    with np.errstate(all="ignore"):
        ledger = run(Network.of(survey, settings.centring_sd), progress.part(0, 0.9))
        return _result(survey, settings, ledger, progress.part(0.9, 1))


def _result(survey: Survey, settings: Settings, ledger: Ledger, progress: Progress) -> Adjustment:
    whole = ledger.whole
    point = np.flatnonzero(~whole.fixed)
    failed, sigma0 = ledger.failed[point], ledger.sigma0[point]
    estimated = settings.a_posteriori & ~np.isnan(sigma0)
    scale = np.where(estimated, sigma0**2, 1.0)[:, None]
    precision = Precision.of(
        ledger.observations[point] * scale, ledger.control[point] * scale, ledger.unit[point]
    )
    failures, on_circle = explain(survey, ledger, settings, progress)
    ends = whole.ends[:, ledger.used].ravel()
    result = Adjustment(
        survey=survey,
        settings=settings,
        point=point,
        names=[survey.names[index] for index in point.tolist()],
        coordinates=to_pairs(ledger.position[point]),
        status=np.select(
            [failed, precision.dop > settings.weak_above], [Status.FAILED, Status.WEAK], Status.OK
        ),
        messages=[failures.get(index, "") for index in point.tolist()],
        methods=[METHODS[index] for index in _methods(ledger)[point].tolist()],
        precision=precision,
        observation_count=np.bincount(ends + 1, minlength=whole.size + 1)[point + 1],
        redundancy=ledger.redundancy[point],
        sigma0=sigma0,
        degrees_of_freedom=np.where(estimated, ledger.redundancy[point], np.inf),
        on_circle=on_circle[point],
        used=ledger.used,
    )
    for row, message in weakness_messages(result, whole, progress).items():
        result.messages[row] = message
    return result


def _methods(ledger: Ledger) -> Array:
    """A computed point is named by the observations used, a failed one by all that it has."""
    whole, failed = ledger.whole, ledger.failed
    methods = classify(whole, np.flatnonzero(ledger.used))
    if failed.any():
        methods[failed] = classify(whole, np.flatnonzero(whole.touching(failed)))[failed]
    return methods
