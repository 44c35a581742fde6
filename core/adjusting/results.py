"""What is known so far of every point and observation of a survey."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum

import numpy as np

from ..base.arrays import Array, marked, pick
from ..base.plane import NOWHERE
from ..base.statistics import detectable
from ..equations.batch import BatchAdjustment
from ..equations.network import Network
from ..model.quality import Budget, Orientations, Residuals, Verdict
from ..model.settings import Settings
from ..testing.doubt import NO_FAULT
from ..testing.examination import Examination
from ..testing.influence import budget, largest_gain
from ..testing.witnesses import Witnesses
from .faults import Faults


class Outcome(IntEnum):
    """How far a new point got."""

    NO_START = 0
    NOT_FIXED = 1
    NO_CONVERGENCE = 2
    NO_DATUM = 3
    ADJUSTED = 4


class Results:
    """Arrays over the survey's points, rows and sets, filled in batch by batch.

    A group gets a new number each time that it is adjusted; `row_group` holds the latest, or -1.
    `blame` is the fault that would move each point, and `doubt` how far at most.
    """

    def __init__(self, whole: Network, settings: Settings) -> None:
        self.whole, self.settings, count = whole, settings, len(whole.row)
        self.outcome = np.where(whole.fixed, Outcome.ADJUSTED, Outcome.NO_START)
        self.position = whole.position.copy()
        self.rivals = np.full((2, whole.size), NOWHERE)
        self.observations, self.control, self.unit = np.full((3, whole.size, 3), np.nan)
        self.redundancy, self.group = np.full((2, whole.size), -1)
        self.sigma0, self.doubt = np.full(whole.size, np.nan), np.zeros(whole.size)
        self.checked, self.blame = np.zeros(whole.size, bool), np.full(whole.size, NO_FAULT)
        self.fitted, self.defect = np.full((2, 2, whole.size), np.nan), np.zeros(whole.size, int)
        self.used, self.row_group = np.zeros(count, bool), np.full(count, -1)
        self.group_count = 0
        columns = np.full((7, count), np.nan)
        self.residuals = Residuals(np.full(count, int(Verdict.UNUSED)), *columns)
        self.orientations = Orientations(*np.full((2, whole.set_count), np.nan))
        self.faults, self.witnesses = Faults(count, settings), Witnesses(whole)
        self._budgets: list[tuple[Budget, Array]] = []

    @property
    def failed(self) -> Array:
        """Whether each point is a new point without a result."""
        return self.outcome != Outcome.ADJUSTED

    @property
    def living(self) -> Array:
        """Whether each group number is still in use."""
        return marked(self.row_group, self.group_count)

    @property
    def budget(self) -> Budget:
        """Of the points as they were last adjusted."""
        return Budget.joined(
            [
                part[(self.group[part.point] == group) & (part.row < len(self.used))]
                for part, group in self._budgets
            ]
        )

    def forget(self, rows: Array) -> None:
        """Take back the results of whole groups, given their rows."""
        whole = self.whole
        self._fail(np.flatnonzero(marked(whole.ends[:, rows], whole.size) & ~whole.fixed))
        self.used[rows], self.row_group[rows] = False, -1
        self.residuals.verdict[rows] = Verdict.UNUSED

    def withdraw(self, points: Array, whole: Network) -> None:
        """Fail some points after all, and keep only the first rows, which are those of `whole`."""
        count = len(whole.row)
        self.whole, self.used, self.row_group = whole, self.used[:count], self.row_group[:count]
        self.residuals = Residuals(*(v[:count] for v in list(vars(self.residuals).values())[:8]))
        self._fail(points)

    def _fail(self, points: Array) -> None:
        self.outcome[points], self.position[points] = Outcome.NO_START, NOWHERE
        self.redundancy[points] = self.group[points] = -1
        self.checked[points], self.blame[points] = False, NO_FAULT
        self.doubt[points], self.fitted[..., points], self.defect[points] = 0, np.nan, 0
        for values in (self.observations, self.control, self.unit, self.sigma0):
            values[points] = np.nan

    def enter(self, batch: BatchAdjustment, examination: Examination, groups: Array) -> None:
        """Keep the groups of a mask, which are numbered from `group_count` on."""
        network, tests = batch.network, examination.tests
        keep = groups[network.group[batch.new]]
        new = batch.new[keep]
        point, group = network.point[new], network.group[new]
        self.outcome[point] = Outcome.ADJUSTED
        self.position[point] = batch.position[new] + network.origin[new]
        self.observations[point] = batch.covariances.observations[keep]
        self.control[point] = batch.covariances.control[keep]
        self.unit[point] = batch.covariances.unit[keep]
        redundancy = batch.redundancy
        self.redundancy[point] = redundancy[group]
        variance = np.where(redundancy > 0, tests.chi_square / redundancy, np.nan)
        self.sigma0[point] = np.sqrt(variance)[group]
        self.group[point] = self.group_count + group
        self.fitted[..., point], self.defect[point] = (
            batch.fitted[..., group],
            network.defect[group],
        )

        own, residuals = np.flatnonzero(groups[network.row_group]), self.residuals
        rows = network.row[own]
        self.used[rows] = True
        self.enter_tests(examination, own)
        residuals.verdict[rows] = np.where(tests.checked[own], Verdict.OK, Verdict.UNCHECKED)
        residuals.residual[rows] = -batch.equations.misclosure[own]
        numbers = batch.factor.redundancy()[0] if network.uncertain.any() else tests.redundancy
        residuals.redundancy[rows] = np.clip(numbers * tests.checked, 0, 1)[own]
        if self.settings.effects:
            detected = residuals.mdb[rows] / residuals.sd[rows]
            residuals.effect[rows] = largest_gain(batch)[own] * detected

        batch.progress()
        own = own[network.set[own] >= 0]
        local, sets = network.set[own], self.whole.set[network.row[own]]
        self.orientations.value[sets] = (batch.equations.orientation % (2 * np.pi))[local]
        self.orientations.sd[sets] = np.sqrt(batch.covariances.orientation)[local]
        if self.settings.budget:
            self._enter_budget(budget(batch), network)

    def enter_tests(self, examination: Examination, own: Array) -> None:
        """Keep the test figures of some rows of a batch."""
        rows, tests = examination.network.row[own], examination.tests
        root = np.sqrt(np.where(tests.checked, tests.redundancy, np.nan))[own]
        sd, w = examination.equations.sd[own], tests.residual[own] / root
        self.residuals.w[rows], self.residuals.sd[rows] = w, examination.sd[own]
        self.residuals.est_error[rows] = -w * sd / root
        self.residuals.mdb[rows] = detectable(self.settings.significance) * sd / root

    def _enter_budget(self, part: Budget, network: Network) -> None:
        def in_survey(index: Array, numbers: Array) -> Array:
            return np.where(index < 0, index, pick(numbers, np.maximum(index, -1), 0))

        renumbered = replace(
            part,
            point=network.point[part.point],
            row=in_survey(part.row, network.row),
            control=in_survey(part.control, network.point),
        )
        self._budgets.append((renumbered, self.group_count + network.group[part.point]))
