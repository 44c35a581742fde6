"""One stage, from its network to a verdict on each of its points and rows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Positions
from ..base.progress import Progress
from ..model.control import Role
from ..model.settings import Settings
from .control import complete_check
from .findings.verdicts import Verdicts
from .free_nets import check_datum
from .inherited import Inherited
from .passes import run
from .setup.rows import Stage


def solve(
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
