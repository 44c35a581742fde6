"""Adjusting and testing all groups, and again those that lost a point or an outlier."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, best, largest, marked
from ..base.progress import Progress
from ..diagnosis.examination import Examination
from ..engine.batch import BatchAdjustment
from ..engine.groups import batches, regroup
from ..engine.network import Network
from ..model.result import Verdict
from ..model.settings import Settings
from ..start.locate import locate
from .record import FEW_POINTS, Record
from .reference_marks import needed_marks, with_assumed_distances
from .results import Outcome, Results

MOST_PASSES = 60
# Later passes only flag, so that a group with wrong precisions is not whittled away.
MOST_EXCLUDING_PASSES = 30


def run(whole: Network, settings: Settings, progress: Progress) -> Record:
    """Adjust the survey `whole`."""
    record = _passes(whole, settings, progress)
    marks, stations = needed_marks(record.results)
    if len(marks):
        extended = with_assumed_distances(record.results, marks, stations)
        second = _passes(extended, settings, progress.part(1, 1))
        second.withdraw(marks, whole)
        if second.results.failed.sum() < record.results.failed.sum():
            return second
    return record


def _passes(whole: Network, settings: Settings, progress: Progress) -> Record:
    record, rows = Record(Results(whole), settings), whole.row
    for number in range(MOST_PASSES):
        stretch = progress.part(1 - 0.1**number, 1 - 0.1 ** (number + 1))
        exclude = settings.exclude_outliers and number < MOST_EXCLUDING_PASSES
        again, done = [rows[:0]], 0
        for batch in batches(whole, rows, _links(whole, settings)):
            begin, done = done, done + len(batch.row)
            part = stretch.part(begin / len(rows), done / len(rows))
            again.append(_adjust(batch, record, exclude, part))
        rows = np.concatenate(again)
        if not len(rows):
            break
    unfinished = marked(whole.ends[:, rows], whole.size) & ~whole.fixed
    record.results.outcome[unfinished] = Outcome.NO_CONVERGENCE
    record.close()
    return record


def _links(network: Network, settings: Settings) -> Array:
    """The points that tie observations into one group: those that the adjustment moves."""
    return ~network.fixed | (network.uncertain & settings.weighted_control)


def _adjust(batch: Network, record: Record, exclude: bool, progress: Progress) -> Array:
    """Enter a batch's results, and return the rows that need another pass."""
    results, settings = record.results, record.settings
    start = locate(batch, progress.part(0, 0.3))
    network = replace(batch, position=start.position)
    lost = np.isnan(start.position)
    if lost.any():
        results.rivals[:, batch.point[lost]] = (start.rivals + batch.origin)[:, lost]
        rows = np.flatnonzero(~network.touching(lost))
        network = regroup(network, rows, _links(network, settings))
        if not network.group_count:
            return network.row

    adjustment = BatchAdjustment(network, settings.weighted_control, progress.part(0.3, 1))
    examination = Examination(adjustment, settings.significance)
    adjustment.progress()
    unfixed, unsettled = adjustment.breakdowns()
    broken = marked(network.group[unfixed | unsettled], network.group_count)
    outliers = _outliers(examination, ~broken | examination.astray)
    dropped = np.zeros(len(network.row), bool)
    if exclude:
        record.enter_tests(examination, outliers, Verdict.EXCLUDED)
        dropped[outliers] = True
        mended = marked(network.row_group[outliers], network.group_count)
        unfixed, unsettled = unfixed & ~mended[network.group], unsettled & ~mended[network.group]
        broken |= mended
    else:
        _pin_on(
            outliers[broken[network.row_group[outliers]]], examination, record, unfixed, unsettled
        )

    results.outcome[network.point[unfixed]] = Outcome.NOT_FIXED
    results.outcome[network.point[unsettled]] = Outcome.NO_CONVERGENCE
    record.enter(examination, ~broken, results.group_count)
    results.enter(adjustment, ~broken, examination.chi_square)
    dropped |= network.touching(unfixed | unsettled)
    return network.row[broken[network.row_group] & ~dropped]


def _outliers(examination: Examination, groups: Array) -> Array:
    """The worst row of each of these groups, if it can be singled out.

    A large group also gives up the others of like size, or it would take a pass for each.
    """
    network, findings = examination.batch.network, examination.sight_findings
    found = np.flatnonzero((findings.leader >= 0) & groups[network.row_group])
    group, test, count = network.row_group[found], findings.test[found], network.group_count
    large = np.bincount(network.group[~network.fixed], minlength=count) > FEW_POINTS
    chosen = marked(best(group, test, count), len(found))
    chosen |= large[group] & (test > largest(group, test, count)[group] / 100)
    return found[chosen & findings.alone[found]]


def _pin_on(
    rows: Array, examination: Examination, record: Record, unfixed: Array, unsettled: Array
) -> None:
    """Where a gross error wrecked a group, fail only a new point at the end of that sight."""
    network = examination.batch.network
    point = np.where(
        network.fixed[network.station[rows]], network.target[rows], network.station[rows]
    )
    rows, point = rows[~network.fixed[point]], point[~network.fixed[point]]
    explained = marked(network.row_group[rows], network.group_count)[network.group]
    unfixed[explained] = unsettled[explained] = False
    unsettled[point] = True
    record.enter_tests(examination, rows, Verdict.OUTLIER)
    record.by_sight[network.point[point]] = record.leader[network.row[rows]] = network.row[rows]
