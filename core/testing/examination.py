"""The tests of a plane network at some positions.

They are those of the adjustment with weighted control, so they allow for the control's errors.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array, largest, pick, sums
from ..base.plane import dot, square
from ..base.statistics import critical_chi_square, excess_misfit
from ..equations.batch import BatchAdjustment
from ..equations.equations import linearise
from ..equations.system import System
from ..model.kinds import is_length
from .hypotheses import Effects, Evidence
from .residuals import ROUNDING, ResidualTests
from .search import MILD, expects_false_alarms


class Examination:
    """The `tests` of a `system` that has unknowns for its shared control.

    `sd` is that of the observations. `equations` adds to it the errors of the other control. The
    adjustment `batch`, if given, lends its equations and its factor.
    """

    def __init__(self, system: System, position: Array, batch: BatchAdjustment | None) -> None:
        self.system, self.position = system, position
        self.network = network = system.network
        count = network.group_count
        self.equations = batch.equations if batch else linearise(network, position)
        self.sd = self.equations.sd
        if network.uncertain.any():
            variance = self.sd**2 + system.held_variance(self.equations)
            self.equations = replace(self.equations, sd=np.sqrt(variance))
        if batch and system is batch.estimator and self.equations is batch.equations:
            factor = batch.factor
        else:
            factor = system.factor(self.equations)
        self.redundancy = system.redundancy
        # Rounding, and so the least redundancy that means anything, grows as a figure weakens.
        inflation = largest(network.group, system.inflation(factor), count)
        floor = np.where(self.redundancy > 0, np.maximum(ROUNDING, 1e-12 * inflation), np.inf)
        misclosure = system.misclosure(self.equations, position)
        self.tests = ResidualTests(factor, misclosure, network.row_group, floor)

    @cached_property
    def places(self) -> Array:
        """The new points of each row (3, rows); -1 for control."""
        return np.where(pick(self.network.fixed, self.network.ends, True), -1, self.network.ends)

    @cached_property
    def shared(self) -> tuple[Effects, Evidence]:
        """The faults that groups can have in common: a shift of each point, which is empty for a
        new one, then each group's additive constant, then each group's scale."""
        network, system, tests, sd = self.network, self.system, self.tests, self.equations.sd
        count = network.group_count
        end, row = np.nonzero(pick(network.fixed, network.ends, False))
        point, effect = network.ends[end, row], self.equations.gradient[end, row] / sd[row]
        # M·b, at the rows of b. Of a single row it is that row's diagonal element times b.
        projected = effect * tests.redundancy[row]
        # Otherwise it is the equation times the inverse, at the control point's own unknowns.
        several = np.flatnonzero(system.column[point] >= 0)
        slot, axes = np.searchsorted(system.slots, end[several]), system.axes[:, point[several]]
        along = tests.gains[2 * slot + np.arange(2)[:, None], row[several]]
        projected[several] = np.sum(along * axes / square(axes), axis=0)
        effects = Effects(point, row, effect)

        if len(lengths := np.flatnonzero(is_length(network.kind))):
            row, column = np.tile(lengths, 2), np.repeat([0, 1], len(lengths))
            effect = self.equations.length[row] ** column / sd[row]
            projected = np.append(projected, tests.project(row, column, effect, 2)[row, column])
            owner = network.size + column * count + network.row_group[row]
            effects = Effects.joined([effects, Effects(owner, row, effect)])
        size = len(self.shared_group)
        seen = sums(effects.owner, square(effects.effect), size)
        return effects, Evidence(
            effects.overlap(-tests.residual, size),
            sums(effects.owner, dot(effects.effect, projected), size),
            sums(effects.owner, effects.effect * projected, size),
            np.where(seen > 0, seen * tests.floor[self.shared_group], np.inf),
        )

    @cached_property
    def shared_group(self) -> Array:
        """The group of each of the `shared` faults."""
        return np.append(self.network.group, np.tile(np.arange(self.network.group_count), 2))

    def alarms(self, significance: float) -> tuple[Array, Array]:
        """Masks of the groups that fail some test, and of those that may well do so by chance."""
        tests, count, evidence = self.tests, self.network.group_count, self.shared[1]
        critical = critical_chi_square(significance)[0]
        worst = np.fmax(
            largest(tests.row_group, tests.squared_w, count) / critical,
            largest(self.shared_group, evidence.test / evidence.critical(significance), count),
        )
        fits = excess_misfit(tests.chi_square, self.redundancy) <= critical
        mild = expects_false_alarms(self.redundancy, significance) & (worst < MILD)
        return (worst > 1) | ~fits, mild
