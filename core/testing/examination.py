"""The tests of a network at some positions.

They are those of the adjustment with weighted control, so they allow for the control's errors.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..base.arrays import Indices, Mask, Positions, largest, pick, sums
from ..base.plane import dot, square
from ..base.statistics import critical_chi_square, excess_misfit
from ..equations.batch import BatchAdjustment
from ..equations.equations import Equations, linearise
from ..equations.network import Network
from ..equations.system import System
from ..equations.terms import by_distances
from ..estimation.fit import Fit
from .hypotheses import Effects, Evidence
from .search import MILD, expects_false_alarms


class Examination:
    """The `fit` of a `system` that has unknowns for its shared control.

    `sd` is that of the observations. `equations` adds to it the errors of the other control. The
    adjustment `batch`, if given, lends its equations and, where that is the same, its fit. `stood`
    (rows,) is how far beside its station a row is linearised, for an instrument that stood there.
    """

    def __init__(
        self,
        system: System,
        position: Positions,
        batch: BatchAdjustment | None,
        stood: Positions | None = None,
    ) -> None:
        self.system, self.position = system, position
        self.network = network = system.network
        self.stood = stood = np.zeros(len(network.row), complex) if stood is None else stood
        self.equations = own = batch.equations if batch else _linearised(network, position, stood)
        self.sd = own.sd
        if network.uncertain.any() and (held := system.held_variance(own)).any():
            sd, own_sd = np.sqrt(own.sd**2 + held), np.sqrt(own.own_sd**2 + held)
            self.equations = replace(own, sd=sd, own_sd=own_sd)
        if batch and system is batch.estimator and self.equations is own:
            self.fit = batch.fit
        else:
            self.fit = Fit(system.model(self.equations, position), system.progress)
        self.redundancy = self.fit.model.redundancy

    @cached_property
    def places(self) -> Indices:
        """The new points of each row (ends, rows); -1 for control."""
        return np.where(pick(self.network.fixed, self.network.ends, True), -1, self.network.ends)

    @cached_property
    def shared(self) -> tuple[Effects, Evidence]:
        """The faults that groups can have in common: a shift of each point, which is empty for a
        new one, then each group's additive constant, then each group's scale."""
        network, system, fit, sd = self.network, self.system, self.fit, self.equations.own_sd
        count = network.group_count
        end, row = np.nonzero(pick(network.fixed & network.tested, network.ends, False))
        point, effect = network.ends[end, row], self.equations.gradient[end, row] / sd[row]
        # M·b, at the rows of b. Of a single row it is that row's diagonal element times b.
        projected = effect * fit.diagonal[row]
        # Otherwise it is the equation times the inverse, at the control point's own unknowns.
        if len(several := np.flatnonzero(system.column[point] >= 0)):
            along = system.at_ends(fit.gains, end[several], row[several])
            axes = system.axes[:, point[several]]
            projected[several] = np.sum(along * axes / np.where(axes == 0, 1, square(axes)), axis=0)
        effects = Effects(point, row, effect)

        columns = by_distances(network, self.equations.length)[::-1]
        column, row = np.nonzero(columns)
        if len(row):
            effect = columns[column, row] / sd[row]
            projected = np.append(projected, fit.project_own(row, column, effect, 2))
            owner = network.size + column * count + network.row_group[row]
            effects = Effects.joined([effects, Effects(owner, row, effect)])
        size = len(self.shared_group)
        seen = sums(effects.owner, square(effects.effect), size)
        return effects, Evidence(
            effects.overlap(-fit.residual, size),
            sums(effects.owner, dot(effects.effect, projected), size),
            sums(effects.owner, effects.effect * projected, size),
            np.where(seen > 0, seen * fit.floor[self.shared_group], np.inf),
        )

    @cached_property
    def shared_group(self) -> Indices:
        """The group of each of the `shared` faults."""
        return np.append(self.network.group, np.tile(np.arange(self.network.group_count), 2))

    def alarms(self, significance: float) -> tuple[Mask, Mask]:
        """Masks of the groups that fail some test, and of those that may well do so by chance."""
        fit, count, evidence = self.fit, self.network.group_count, self.shared[1]
        critical = critical_chi_square(significance)[0]
        worst = np.fmax(
            largest(fit.row_group, fit.squared_w, count) / critical,
            largest(self.shared_group, evidence.test / evidence.critical(significance), count),
        )
        fits = excess_misfit(fit.chi_square, self.redundancy) <= critical
        mild = expects_false_alarms(self.redundancy, significance) & (worst < MILD)
        return (worst > 1) | ~fits, mild


def _linearised(network: Network, position: Positions, stood: Positions) -> Equations:
    """The misclosures still refer to the station's mark, by the gradient at the instrument."""
    if not len(rows := np.flatnonzero(stood)):
        return linearise(network, position)
    station = network.station.copy()
    station[rows] = network.size + np.arange(len(rows))
    beside = replace(network.with_points(len(rows)), station=station)
    own = linearise(beside, np.append(position, position[network.station[rows]] + stood[rows]))
    return replace(own, misclosure=own.misclosure + dot(own.gradient[0], stood))
