"""Adjusting and testing all groups, explaining those that misfit, and adjusting them again."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, marked
from ..base.progress import Progress
from ..equations.batch import BatchAdjustment
from ..equations.datum import placeable
from ..equations.free_batch import FreeAdjustment
from ..equations.groups import batches, regroup
from ..equations.network import Network
from ..equations.terms import with_fixable_terms
from ..model.settings import Settings
from ..model.survey import Survey
from ..start.locate import locate
from ..testing.causes import shared_faults, single_values
from ..testing.doubt import ROUNDED, blame, unchecked_points
from ..testing.examination import Examination
from ..testing.hypotheses import combined
from ..testing.robust import spare_points, triable
from ..testing.search import Search, near_failing
from .conventions import Convention, find_convention
from .explaining import Troubles, context_of, explain_misfits
from .faults import DOUBT
from .reference_marks import needed_marks, with_assumed_distances
from .results import Outcome, Results
from .setup import network_of

MOST_PASSES = 60


def run(
    survey: Survey, settings: Settings, progress: Progress, start: Array = None
) -> tuple[Results, Convention | None]:
    """Adjust a survey. Also gives the convention under which it would fit far better.

    `start` (points,) holds the control and those start positions that need no search; else NaN.
    """
    whole = network_of(survey, settings)
    results, convention = _run(whole, survey, settings, progress, start)
    marks, stations = needed_marks(results)
    if len(marks):
        extended = with_assumed_distances(results, marks, stations)
        second = _run(extended, survey, settings, progress.part(1, 1), start)
        second[0].withdraw(marks, whole)
        if second[0].failed.sum() < results.failed.sum():
            return second
    return results, convention


def _run(
    whole: Network, survey: Survey, settings: Settings, progress: Progress, start: Array
) -> tuple[Results, Convention | None]:
    results, troubles = Results(whole, settings), Troubles(whole)
    begun = whole if start is None else replace(whole, position=start)
    _passes(begun, whole.row, results, troubles, progress.part(0, 0.9))
    convention = find_convention(survey, results, troubles, progress.part(0.9, 0.9))
    if convention and convention.decisive:
        results.faults.standing[troubles.rows] = True
    else:
        explain_misfits(results, troubles, progress.part(0.9, 0.95))
    rows, faults = np.flatnonzero(troubles.rows), results.faults
    if len(rows):
        results.forget(rows)
        mended = replace(whole, value=whole.value - faults.correction, position=troubles.start)
        _passes(mended, rows[~faults.left_out[rows]], results, None, progress.part(0.95, 1))
    return results, convention


def _passes(
    whole: Network, rows: Array, results: Results, troubles: Troubles | None, progress: Progress
) -> None:
    """Adjust some rows, and again those groups that lost a point."""
    for number in range(MOST_PASSES):
        stretch = progress.part(1 - 0.1**number, 1 - 0.1 ** (number + 1))
        again, done = [rows[:0]], 0
        for batch in batches(whole, rows, _links(whole, results.settings)):
            begin, done = done, done + len(batch.row)
            part = stretch.part(begin / len(rows), done / len(rows))
            again.append(_adjust(batch, results, troubles, part))
        rows = np.concatenate(again)
        if not len(rows):
            break
    results.outcome[marked(whole.ends[:, rows], whole.size) & ~whole.fixed] = Outcome.NO_CONVERGENCE


def _links(network: Network, settings: Settings) -> Array:
    """The points that tie observations into one group: those that the adjustment moves."""
    return ~network.fixed | (network.uncertain & settings.weighted_control)


def _started(
    network: Network, results: Results, troubles: Troubles | None, progress: Progress
) -> Network:
    """The part of a batch that has start positions."""
    start = locate(network, progress)
    network, lost = replace(network, position=start.position), np.isnan(start.position)
    if not lost.any():
        return network
    results.rivals[:, network.point[lost]] = (start.rivals + network.origin)[:, lost]
    kept = ~network.touching(lost)
    if troubles is not None:
        # Observations to spare that give no position may contradict each other.
        spare = spare_points(network, lost) & np.isnan(start.rivals[1])
        groups = marked(network.group[spare], network.group_count) & triable(network)
        own = groups[network.row_group]
        troubles.enter_lost(network, groups)
        results.row_group[network.row[own]] = results.group_count + network.row_group[own]
        results.group_count += network.group_count
        kept &= ~own
    return regroup(network, np.flatnonzero(kept), _links(network, results.settings))


def _adjust(
    network: Network, results: Results, troubles: Troubles | None, progress: Progress
) -> Array:
    """Enter a batch's results, and return the rows that need another pass.

    Groups that misfit go to `troubles`. Without that, they have been explained already.
    """
    settings, network = (
        results.settings,
        _started(network, results, troubles, progress.part(0, 0.3)),
    )
    if not network.group_count:
        return network.row
    count, cautious = network.group_count, troubles is not None
    network, progress = with_fixable_terms(network, progress), progress.part(0.3, 1)
    batch = (
        FreeAdjustment(network, progress, cautious)
        if network.free
        else BatchAdjustment(network, settings.weighted_control, progress, cautious)
    )
    examination = Examination(batch.loose, batch.position, batch)
    alarmed, mild = examination.alarms(settings.significance)
    mild &= not settings.exclude_outliers
    # Where no group got under way, the covariances that show a poor figure would be wasted.
    unfixed, unsettled = np.zeros(network.size, bool), ~network.fixed
    if not cautious or np.any(batch.position != network.position) or batch.solution.converged.any():
        unfixed, unsettled = batch.breakdowns()
    broken = marked(network.group[unfixed | unsettled], count)
    troubled = np.zeros(count, bool)
    if troubles is not None:
        troubled = troubles.enter(batch, examination, alarmed & ~mild, broken)
        unfixed, unsettled = (mask & ~troubled[network.group] for mask in (unfixed, unsettled))
        broken &= ~troubled
    results.outcome[network.point[unfixed]] = Outcome.NOT_FIXED
    results.outcome[network.point[unsettled]] = Outcome.NO_CONVERGENCE

    done = ~broken & ~troubled
    if network.free:
        results.outcome[network.point[(done & ~placeable(network))[network.group]]] = (
            Outcome.NO_DATUM
        )
        done &= placeable(network)
    if done.any():
        results.enter(batch, examination, done)
        explained = marked(network.row_group[results.faults.standing[network.row]], count)
        _judge_locally(examination, alarmed & done & ~explained, results)
        _enter_trust(batch, done, results)
    results.witnesses.hear(examination, results.group_count, done)
    kept = ~broken[network.row_group]
    results.row_group[network.row[kept]] = results.group_count + network.row_group[kept]
    results.group_count += count
    return network.row[~kept & ~network.touching(unfixed | unsettled)]


def _judge_locally(examination: Examination, groups: Array, results: Results) -> None:
    """Name what fails in these groups without further solves; nothing is left out for it."""
    if groups.any():
        rows = near_failing(examination.tests, results.settings.significance)
        rows &= groups[examination.network.row_group]
        faults = [single_values(examination, rows), shared_faults(examination, groups, (0.0, 0j))]
        search = Search(
            examination.tests,
            combined(faults),
            examination.places,
            examination.redundancy,
            results.settings.significance,
            rounds=0,
        )
        context = context_of(examination, examination.network.row_group)
        results.faults.enter(search, context, groups, np.full(len(search.found.index), -1), False)


def _enter_trust(batch: BatchAdjustment, groups: Array, results: Results) -> None:
    """Which points of these groups are checked, and which of them the faults would move."""
    network, new, faults = batch.network, batch.new, results.faults
    keep = groups[network.group[new]]
    # A datum of one or two points leaves those without an error in some direction.
    east, north, both = (batch.covariances.total + [ROUNDED, ROUNDED, 0]).T[..., None]

    farthest = np.zeros(len(new))

    def in_ellipses(shift: Array) -> Array:
        np.maximum(farthest, np.abs(shift).max(axis=1), out=farthest)
        form = north * shift.real**2 + east * shift.imag**2 - 2 * both * shift.real * shift.imag
        return form / (DOUBT**2 * (east * north - both**2))

    def shifts(unknowns: Array) -> Array:
        return in_ellipses(batch.shifts(unknowns))

    def own_shifts(unknowns: Array) -> Array:
        """A single shot moves the centroid of a local frame, but not the other points in it."""
        local = network.free and network.free.local
        return in_ellipses(batch.estimator.shifts(unknowns)) if local else shifts(unknowns)

    numbers = results.residuals.redundancy[network.row]
    checked = batch.redundancy[network.group[new]] > 0
    checked &= ~unchecked_points(batch.factor, numbers, network.value, own_shifts)
    results.checked[network.point[new[keep]]] = checked[keep]
    errors = faults.whitened(network.row, batch.equations.sd)
    if len(errors.row):
        farthest[:], group = 0, network.group[new]
        moved = blame(batch.factor, errors, faults.found.fault, network.row_group, group, shifts)
        results.blame[network.point[new[keep]]] = moved[keep]
        results.doubt[network.point[new[keep]]] = farthest[keep]
