"""The tests of one batch: Baarda's w for each observation, and a shift of each control point.

They are those of the adjustment with weighted control, so they allow for the control's errors.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, largest, pick, sums
from ..base.plane import dot, square
from ..engine.batch import BatchAdjustment
from ..engine.equations import Equations, linearise
from ..engine.network import Network
from .hypotheses import Evidence, Hypotheses
from .residuals import ResidualTests
from .snooping import judge_locally, snoop

# A gross error that bends some sight by this much has led the solution far from the truth.
FAR, GROSS_CHI_SQUARE = 0.05, 400.0
START_ERROR = 1e-3
UNCHECKED = 1e-8


class Examination:
    """Evidence and findings for the `sights` and for the `control` of a batch.

    `sd` is that of the observations. The `equations` of the tests add to it the errors of the
    control that has no unknowns of its own.
    """

    def __init__(self, batch: BatchAdjustment, significance: float) -> None:
        self.batch = batch
        network, system = batch.network, batch.loose
        count, rows = network.group_count, np.arange(len(network.row))
        self.astray, bent = self._astray()
        position, self.equations = batch.position, batch.equations
        if self.astray.any():
            position = np.where(self.astray[network.group], network.position, position)
            self.equations = linearise(network, position)
        self.sd = self.equations.sd
        if network.uncertain.any():
            variance = self.sd**2 + system.held_variance(self.equations)
            self.equations = replace(self.equations, sd=np.sqrt(variance))
        same = system is batch.estimator and self.equations is batch.equations
        factor = batch.factor if same else system.factor(self.equations)

        tests = ResidualTests(
            factor, system.misclosure(self.equations, position), network.row_group
        )
        self._project, self.chi_square = tests.project, tests.chi_square
        self.residual = residual = tests.residual
        self.redundancy, gains = tests.redundancy, tests.gains
        # Rounding, and so the least redundancy that means anything, grows as a figure weakens.
        floor = np.maximum(
            UNCHECKED, 1e-12 * largest(network.group, system.inflation(factor), count)
        )
        floor[batch.redundancy == 0] = np.inf
        self.checked = self.redundancy > floor[network.row_group]

        self.sights = Hypotheses(rows, rows, np.ones(len(rows), complex), network.row_group)
        seen = self.redundancy + 0j
        self.sight_evidence = Evidence(
            residual + 0j, self.redundancy, seen, floor[network.row_group]
        )
        self.sight_findings, failing = snoop(
            self.sights, self.sight_evidence, self._project, network.row_group, significance, bent
        )
        ends = network.ends
        places = np.where(pick(network.fixed, ends, True), -1, ends)
        judge_locally(self.sight_findings, failing, places, network.size)

        self.control, self.control_evidence = self._control(gains, floor)
        # Unlike a wrong reading, a shift that is large beside its sights does not act linearly.
        equations = batch.equations
        relative = np.abs(residual * self.sd) / (
            np.sqrt(equations.unit_variance) * equations.length
        )
        gross = self.chi_square > GROSS_CHI_SQUARE + 2 * batch.redundancy
        bent = np.maximum(
            bent, np.minimum(largest(network.row_group, relative, count), 0.2) * gross
        )
        self.control_findings, _ = snoop(
            self.control,
            self.control_evidence,
            self._project,
            network.row_group,
            significance,
            bent,
        )

    def _astray(self) -> tuple[Array, Array]:
        """The groups to be tested at their start, which one gross error does not spoil, and for
        each group how far, relative to its sights, it may be tested from the truth."""
        batch = self.batch
        network, count = batch.network, batch.network.group_count
        whitened = batch.equations.misclosure / batch.equations.sd
        chi_square = sums(network.row_group, whitened**2, count)
        gross = ~(chi_square < GROSS_CHI_SQUARE + 2 * batch.redundancy)
        moved = batch.position - network.position
        bent = np.abs(moved[network.target] - moved[network.station]) / batch.equations.length
        bent = largest(network.row_group, bent, count)
        astray = gross & ~((bent < FAR) & batch.solution.converged)
        return astray, np.where(astray, START_ERROR, np.minimum(bent, FAR))

    def _control(self, gains: Array, floor: Array) -> tuple[Hypotheses, Evidence]:
        """A hypothesis for each point; a new point's is empty."""
        network, system = self.batch.network, self.batch.loose
        hypotheses, end = control_hypotheses(network, self.equations)
        row, point, effect = hypotheses.row, hypotheses.owner, hypotheses.effect
        # M·b, at the rows of b. Of a single row it is that row's diagonal element times b.
        projected = effect * self.redundancy[row]
        # Otherwise it is the equation times the inverse, at the control point's own unknowns.
        shared = np.flatnonzero(system.column[point] >= 0)
        slot, axes = np.searchsorted(system.slots, end[shared]), system.axes[:, point[shared]]
        along = gains[2 * slot + np.arange(2)[:, None], row[shared]]
        projected[shared] = np.sum(along * axes / square(axes), axis=0)
        seen = sums(point, square(effect), network.size)
        evidence = Evidence(
            hypotheses.overlap(self.residual),
            sums(point, dot(effect, projected), network.size),
            sums(point, effect * projected, network.size),
            np.where(seen > 0, seen * floor[network.group], np.inf),
        )
        return hypotheses, evidence


def control_hypotheses(network: Network, equations: Equations) -> tuple[Hypotheses, Array]:
    """A shift of each control point, and which end of its row each entry is."""
    ends = network.ends
    end, row = np.nonzero(pick(network.fixed, ends, False))
    effect = equations.gradient[end, row] / equations.sd[row]
    return Hypotheses(row, ends[end, row], effect, network.group), end
