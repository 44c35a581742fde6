"""Explaining the misfits of a net of heights, by the same search as in the plane."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..adjusting.faults import Context, Faults
from ..base.arrays import Array, largest
from ..base.statistics import critical_chi_square, excess_misfit
from ..model.findings import Cause
from ..model.heights import HeightSurvey
from ..model.settings import Settings
from ..testing.hypotheses import combined
from ..testing.search import MILD, ROUNDS, Search, expects_false_alarms, near_failing, size_classes
from . import causes
from .system import Differences, HeightSystem


def explain(
    system: HeightSystem,
    survey: HeightSurvey,
    settings: Settings,
    system_of: Callable[[Differences], HeightSystem],
) -> Faults:
    """The faults of all groups. `system_of` sets up some of the differences on their own."""
    faults, tests, count = (
        Faults(len(survey.station), settings),
        system.tests,
        len(system.redundancy),
    )
    critical = critical_chi_square(settings.significance)[0]
    known, evidence = causes.known_heights(system)
    worst = np.maximum(
        largest(system.row_group, tests.squared_w, count),
        largest(known[0].group, evidence.test, count),
    )
    alarmed = (worst > critical) | (excess_misfit(tests.chi_square, system.redundancy) > critical)
    mild = expects_false_alarms(system.redundancy, settings.significance) & (
        worst < MILD * critical
    )
    if np.any(alarmed & mild):
        _search(system, known, survey, alarmed & mild, 0, faults, settings)
    rows = np.flatnonzero((alarmed & ~mild)[system.row_group])
    size = size_classes(system.row_group[rows])
    for one in np.unique(size):
        own = rows[size == one]
        part = system if len(own) == len(system.row_group) else system_of(system.rows[own])
        known = causes.known_heights(part)[0]
        _search(part, known, survey, np.ones(len(part.redundancy), bool), ROUNDS, faults, settings)
    return faults


def _search(
    system: HeightSystem,
    known: causes.Faults,
    survey: HeightSurvey,
    groups: Array,
    rounds: int,
    faults: Faults,
    settings: Settings,
) -> None:
    rows = groups[system.row_group]
    if not rounds:
        rows &= near_failing(system.tests, settings.significance)
    parts = [causes.single_differences(system, rows), known]
    if rounds:
        parts += [causes.mark_heights(system, survey, end) for end in (0, 1)]
        parts += causes.wrong_units(system, survey)
    search = Search(
        system.tests,
        combined(parts),
        system.places,
        system.redundancy,
        settings.significance,
        rounds,
    )
    own = system.rows
    # The equations are linear, so no error wrecks them.
    context = Context(own.row, own.sd, own.sd * np.inf, system.part[1], system.ends, system.point)
    found = search.hypotheses[search.found.index]
    faults.enter(
        search, context, groups, np.where(found.cause == Cause.EXCHANGED, found.other, -1), True
    )
