"""Adjusting and testing all groups, explaining those that misfit, and adjusting them again."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Indices, Mask, Positions, marked, sums
from ..base.progress import Progress
from ..equations.batch import BatchAdjustment
from ..equations.equations import linearise
from ..equations.groups import batches, regroup
from ..equations.iteration import gross_error
from ..equations.network import Network
from ..equations.terms import with_fixable_terms
from ..model.settings import Settings
from ..start.locate import locate
from ..testing.examination import Examination
from ..testing.robust import spare_points, triable
from .explaining import Troubles, explain_misfits, judge_locally
from .findings.conventions import Convention, find_convention
from .inherited import Inherited
from .reference_marks import needed_marks, with_assumed_distances
from .results import Outcome, Results
from .setup.rows import Stage
from .trust import enter_trust

MOST_PASSES = 60


def run(
    stage: Stage,
    settings: Settings,
    progress: Progress,
    start: Positions | None = None,
    inherited: Inherited | None = None,
) -> tuple[Results, Convention | None]:
    """Adjust a stage. Also gives the convention under which it would fit far better.

    `start` (points,) holds the control and those start positions that need no search; else NaN.
    """
    first = _run(Results(stage, settings, inherited), progress, start)
    lines, size = needed_marks(first[0]), stage.network.size
    if lines.size:
        results = Results(with_assumed_distances(first[0], lines), settings, None)
        start = None if start is None else np.append(start, results.position[size:])
        second = _run(results, progress.part(1, 1), start)
        if results.failed[:size].sum() < first[0].failed.sum():
            return second
    return first


def _run(
    results: Results, progress: Progress, start: Positions | None
) -> tuple[Results, Convention | None]:
    whole, troubles = results.whole, Troubles(results.whole)
    begun = whole if start is None else replace(whole, position=start)
    _passes(begun, whole.row, results, troubles, progress.part(0, 0.9))
    convention = find_convention(results, troubles, progress.part(0.9, 0.9))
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
    whole: Network, rows: Indices, results: Results, troubles: Troubles | None, progress: Progress
) -> None:
    """Adjust some rows, and again those groups that lost a point."""
    for number in range(MOST_PASSES):
        stretch = progress.part(1 - 0.1**number, 1 - 0.1 ** (number + 1))
        again, done = [rows[:0]], 0
        for batch in batches(whole, rows):
            begin, done = done, done + len(batch.row)
            part = stretch.part(begin / len(rows), done / len(rows))
            again.append(_adjust(batch, results, troubles, part))
        rows = np.concatenate(again)
        if not len(rows):
            break
    results.outcome[marked(whole.ends[:, rows], whole.size) & ~whole.fixed] = Outcome.NO_CONVERGENCE


def _started(
    network: Network, results: Results, troubles: Troubles | None, progress: Progress
) -> Network:
    """The part of a batch that has start positions."""
    start = locate(network, progress)
    network, lost = replace(network, position=start.position), np.isnan(start.position)
    senseless = _senseless(network)[network.group] & ~network.fixed
    results.outcome[network.point[senseless]] = Outcome.NO_CONVERGENCE
    if not (lost := lost | senseless).any():
        return network
    results.failed_at[network.point[lost]] = results.group_count
    results.rivals[:, network.point[lost]] = (start.rivals + network.origin)[:, lost]
    kept = ~network.touching(lost)
    if troubles is not None:
        # Observations to spare that give no position may contradict each other.
        spare = spare_points(network, lost) & np.isnan(start.rivals[1])
        groups = marked(network.group[spare], network.group_count) & triable(network)
        own = groups[network.row_group]
        troubles.enter_lost(network, groups)
        results.number(network, own)
        kept &= ~own
    return regroup(network, np.flatnonzero(kept))


def _senseless(network: Network) -> Mask:
    """Whether each group is large, and most of its rows miss its start positions grossly.

    No fault or two would explain that, and names at random tie a net too densely to be solved.
    """
    if not (large := ~triable(network)).any():
        return large
    placed = network.only(~network.touching(np.isnan(network.position))).independent()
    equations = linearise(placed, placed.position)
    gross = np.abs(equations.misclosure) > gross_error(equations)
    return large & (sums(placed.row_group, gross - 0.5, network.group_count) > 0)


def _adjust(
    network: Network, results: Results, troubles: Troubles | None, progress: Progress
) -> Indices:
    """Enter a batch's results, and return the rows that need another pass.

    Groups that misfit go to `troubles`. Without that, they have been explained already.
    """
    settings = results.settings
    network = _started(network, results, troubles, progress.part(0, 0.3))
    if not network.group_count:
        return network.row
    count, cautious = network.group_count, troubles is not None
    network, progress = with_fixable_terms(network, progress), progress.part(0.3, 1)
    batch = BatchAdjustment(network, progress, cautious)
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
    results.failed_at[network.point[unfixed | unsettled]] = results.group_count + count

    done = ~broken & ~troubled
    unplaced = (done & ~batch.placeable)[network.group] & ~network.fixed
    results.outcome[network.point[unplaced]] = Outcome.NO_DATUM
    done &= batch.placeable
    if done.any():
        results.enter(batch, examination, done)
        explained = network.has(results.faults.standing[network.row])
        judge_locally(examination, alarmed & done & ~explained, results)
        enter_trust(batch, examination, done, results)
    results.shared.add(examination, results.group_count, done)
    kept = ~broken[network.row_group]
    results.number(network, kept, np.array([examination.fit.chi_square, batch.redundancy]))
    return network.row[~kept & ~network.touching(unfixed | unsettled)]
