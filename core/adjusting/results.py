"""What is known so far of every point and row of a stage."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Indices, Mask, marked, pick
from ..base.plane import NOWHERE
from ..base.statistics import detectable
from ..equations.batch import BatchAdjustment
from ..equations.network import Network
from ..model.correlations import Source
from ..model.quality import Budget, GlobalTest, Orientations, Residuals, Verdict
from ..model.settings import Settings
from ..testing.bias import NO_FAULT
from ..testing.examination import Examination
from ..testing.influence import budget, largest_gain
from ..testing.shared import SharedHypotheses
from .findings.faults import Faults
from .inherited import Inherited, reduction_errors
from .kept import Kept
from .setup.rows import Stage


class Outcome(IntEnum):
    """How far a new point got."""

    NO_START = 0
    NOT_FIXED = 1
    NO_CONVERGENCE = 2
    NO_DATUM = 3
    ADJUSTED = 4


class Results:
    """Arrays over the points, rows and sets of a stage, filled in batch by batch.

    A group gets a new number each time that it is adjusted; `row_group` holds the latest, or -1.
    `failed_at` is the number of groups by the time that a point failed; infinite if it only lost
    its rows with others.
    `adjusted` differs from `position` at weighted control. `observations` and `control` are the
    two shares of the covariance, as `System.blocks` gives it. `blame` is the fault that would move
    each point, and `doubt` how far at most. `inherited` holds the errors that the faults of the
    other stage may have left in the rows, and `inherits` marks the points that those would move.
    """

    def __init__(self, stage: Stage, settings: Settings, inherited: Inherited | None) -> None:
        self.stage, self.whole, self.settings = stage, stage.network, settings
        whole, count = stage.network, len(stage.source)
        self.outcome = np.where(whole.fixed, Outcome.ADJUSTED, Outcome.NO_START)
        self.failed_at = np.full(whole.size, np.inf)
        self.position, self.adjusted = whole.position.copy(), whole.position.copy()
        self.rivals, self.unit = np.full((2, whole.size), NOWHERE), np.full((whole.size, 3), np.nan)
        self.observations, self.control = np.full((2, whole.size, 5), np.nan)
        self.redundancy, self.group = np.full((2, whole.size), -1)
        self.sigma0, self.doubt = np.full(whole.size, np.nan), np.zeros(whole.size)
        self.checked, self.inherits = np.zeros((2, whole.size), bool)
        self.blame, self.inherited = np.full(whole.size, NO_FAULT), inherited
        self.fitted, self.defect = np.full((2, 2, whole.size), np.nan), np.zeros(whole.size, int)
        self.used, self.row_group = np.zeros(count, bool), np.full(count, -1)
        self.group_count = 0
        columns = np.full((7, count), np.nan)
        self.residuals = Residuals(np.full(count, int(Verdict.UNUSED)), *columns)
        self.orientations = Orientations(*np.full((2, whole.set_count), np.nan))
        self.faults, self.shared = Faults(count, settings), SharedHypotheses(whole)
        self._value, self._terms = whole.value.astype(float), whole.terms.copy()
        self._tests = [np.zeros((2, 0))]
        self._budgets: list[tuple[Budget, Indices]] = []

    @property
    def failed(self) -> Mask:
        """Whether each point is a new point without a result."""
        return self.outcome != Outcome.ADJUSTED

    @property
    def living(self) -> Mask:
        """Whether each group number is still in use."""
        return marked(self.row_group, self.group_count)

    @cached_property
    def reduction_errors(self) -> Floats:
        """As the function of that name gives them for the stage."""
        return reduction_errors(self.stage)

    @property
    def degrees_of_freedom(self) -> Floats:
        """Those of each point's variance; infinite where it is as stated."""
        estimated = self.settings.a_posteriori & ~np.isnan(self.sigma0)
        return np.where(estimated, self.redundancy, np.inf)

    @property
    def variance_factor(self) -> Floats:
        """What each point's covariance is to be multiplied by."""
        return np.where(np.isfinite(self.degrees_of_freedom), self.sigma0**2, 1.0)

    def covariance(self, points: Indices) -> Floats:
        """The whole covariance of some points, as it is reported."""
        return (self.observations + self.control)[points] * self.variance_factor[points, None]

    @property
    def budget(self) -> Budget:
        """Of the points as they were last adjusted."""
        count, size = np.sum(self.stage.source == Source.PLANE), len(self.stage.survey.names)
        return Budget.joined(
            [
                part[(self.group[part.point] == group) & (part.row < count) & (part.point < size)]
                for part, group in self._budgets
            ]
        )

    def kept(self) -> Kept:
        """What a result keeps."""
        network = replace(self.whole, position=self.adjusted, value=self._value, terms=self._terms)
        squares, redundancy = np.hstack(self._tests)[
            :, marked(self.row_group[self.used], self.group_count)
        ].sum(axis=1)
        test = GlobalTest(float(squares), int(redundancy))
        return Kept(network.only(self.used), test, self.stage.entry)

    def forget(self, rows: Indices) -> None:
        """Take back the results of whole groups, given their rows."""
        whole = self.whole
        points = np.flatnonzero(marked(whole.ends[:, rows], whole.size) & whole.moved)
        self.position[points] = self.adjusted[points] = whole.position[points]
        self.outcome[points[~whole.fixed[points]]] = Outcome.NO_START
        self.redundancy[points] = self.group[points] = -1
        self.checked[points], self.inherits[points], self.blame[points] = False, False, NO_FAULT
        self.doubt[points], self.fitted[..., points], self.defect[points] = 0, np.nan, 0
        for values in (self.observations, self.control, self.unit, self.sigma0):
            values[points] = np.nan
        self.used[rows], self.row_group[rows] = False, -1
        self.residuals.verdict[rows] = Verdict.UNUSED

    def number(self, network: Network, rows: Mask, tests: Floats | float = 0.0) -> None:
        """Number the groups of a batch, at some rows, and keep their χ² and redundancy."""
        self.row_group[network.row[rows]] = self.group_count + network.row_group[rows]
        self.group_count += network.group_count
        self._tests.append(np.broadcast_to(tests, (2, network.group_count)))

    def enter(self, batch: BatchAdjustment, examination: Examination, groups: Mask) -> None:
        """Keep the groups of a mask, which are numbered from `group_count` on."""
        network, fit, (total, control) = batch.network, examination.fit, batch.covariances
        moved = np.flatnonzero(network.moved & groups[network.group])
        point, group, redundancy = network.point[moved], network.group[moved], batch.redundancy
        self.outcome[point] = Outcome.ADJUSTED
        self.adjusted[point] = (batch.position + network.origin)[moved]
        self.position[point] = np.where(
            network.fixed[moved], self.position[point], self.adjusted[point]
        )
        self.observations[point] = (total.points - control)[moved]
        self.control[point] = control[moved]
        self.unit[point] = batch.unit_covariance[moved]
        self.redundancy[point] = redundancy[group]
        variance = np.where(redundancy > 0, fit.chi_square / redundancy, np.nan)
        self.sigma0[point] = np.sqrt(variance)[group]
        self.group[point] = self.group_count + group
        self.fitted[..., point], self.defect[point] = batch.fitted[..., group], batch.defect[group]

        own, residuals = np.flatnonzero(groups[network.row_group]), self.residuals
        rows, (residual, orientation, _) = network.row[own], batch.corrected
        self.used[rows] = True
        self._value[rows], self._terms[:, rows] = batch.value[own], network.terms[:, own]
        self.enter_tests(examination, own)
        residuals.verdict[rows] = np.where(fit.checked[own], Verdict.OK, Verdict.UNCHECKED)
        residuals.residual[rows] = residual[own]
        numbers = (batch.fit if network.uncertain.any() else fit).redundancy_numbers
        residuals.redundancy[rows] = np.clip(numbers * fit.checked, 0, 1)[own]
        if self.settings.effects:
            residuals.effect[rows] = largest_gain(batch)[own] * residuals.mdb[rows]

        batch.progress()
        own = own[network.set[own] >= 0]
        local, sets = network.set[own], self.whole.set[network.row[own]]
        self.orientations.value[sets] = (orientation % (2 * np.pi))[local]
        self.orientations.sd[sets] = np.sqrt(np.maximum(total.orientation, 0))[local]
        if self.settings.budget:
            self._enter_budget(budget(batch), network)

    def enter_tests(self, examination: Examination, own: Indices) -> None:
        """Keep the test figures of some rows of a batch."""
        rows, fit = examination.network.row[own], examination.fit
        root = np.sqrt(np.where(fit.checked, fit.diagonal, np.nan))[own]
        sd, w = examination.equations.own_sd[own], fit.residual[own] / root
        self.residuals.w[rows], self.residuals.sd[rows] = w, examination.sd[own]
        self.residuals.est_error[rows] = -w * sd / root
        self.residuals.mdb[rows] = detectable(self.settings.significance) * sd / root

    def _enter_budget(self, part: Budget, network: Network) -> None:
        def in_survey(index: Indices, numbers: Indices) -> Indices:
            return np.where(index < 0, index, pick(numbers, np.maximum(index, -1), 0))

        renumbered = replace(
            part,
            point=network.point[part.point],
            row=in_survey(part.row, network.row),
            control=in_survey(part.control, network.point),
        )
        self._budgets.append((renumbered, self.group_count + network.group[part.point]))
