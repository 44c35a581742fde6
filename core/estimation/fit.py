"""The least-squares fit of a linear model, with its factorisation kept."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Indices, Mask, largest, sums
from ..base.progress import Progress
from ..sparse.factor import Factor
from .cofactors import Cofactors
from .model import LinearModel

# The least redundancy number that means anything, and how that grows as a figure weakens.
ROUNDING, ROUNDING_PER_INFLATION = 1e-8, 1e-12


class Fit:
    """Everything is computed when it is first asked for. A `factor` that still holds is reused.

    With N = AᵀA + prior, the matrix of all tests is M = I − A N⁻¹ Aᵀ. Here A is whitened, and
    includes the unknowns with a prior weight, so M allows for shared errors and for the control's.
    """

    def __init__(
        self, model: LinearModel, progress: Progress, factor: Factor | None = None
    ) -> None:
        self.model, self.progress = model, progress
        self.misclosure, self.row_group = model.misclosure, model.row_group
        self.group_count = model.group_count
        self.factor = factor or Factor(model.layout, model.coefficients, _prior(model), progress)

    @cached_property
    def unknowns(self) -> Floats:
        """x = N⁻¹Aᵀl, under the minimal constraints if the net is free."""
        return self.factor.fit(self.misclosure)

    @cached_property
    def residual(self) -> Floats:
        """v = −M l: each row's own error, without those that it shares."""
        return self.factor.predict(self.unknowns) - self.misclosure

    @cached_property
    def chi_square(self) -> Floats:
        """lᵀM l of each group."""
        return self._squares(self.unknowns, self.residual)

    def refit(self, misclosure: Floats) -> tuple[Floats, Floats, Floats]:
        """The unknowns, the residuals and each group's χ² for other misclosures."""
        unknowns = self.factor.fit(misclosure)
        residual = self.factor.predict(unknowns) - misclosure
        return unknowns, residual, self._squares(unknowns, residual)

    def _squares(self, unknowns: Floats, residual: Floats) -> Floats:
        priors = sums(self.model.unknown_group, self.factor.prior * unknowns**2, self.group_count)
        return np.add(sums(self.row_group, residual**2, self.group_count), priors)

    def adjusted(self, unknowns: Floats) -> Floats:
        """What these unknowns change in each observation; the shared errors are no part of it."""
        return self.factor.predict(unknowns * ~self.model.shared)

    def project(self, row: Indices, column: Indices, value: Floats, count: int) -> Floats:
        """M times `count` sparse vectors that are given by their entries: (rows, count)."""
        projected = -self.factor.predict(self.factor.fit_columns(row, column, value, count))
        projected[row, column] += value
        return projected

    def project_own(self, row: Indices, column: Indices, value: Floats, count: int) -> Floats:
        """As `project`, but only at those entries, which is all that bᵀM b needs."""
        factor = self.factor
        solved = np.vstack((factor.fit_columns(row, column, value, count), np.zeros(count)))
        own = solved[factor.layout.columns[:, row], column]
        return value - np.einsum("am,am->m", factor.coefficients[:, row], own)

    @cached_property
    def gains(self) -> Floats:
        """N⁻¹ aᵀ of each row a, at that row's own unknowns: (slots, rows)."""
        return self.factor.inverse().times(self.factor.coefficients)

    @cached_property
    def diagonal(self) -> Floats:
        """That of M. Baarda's w is the residual over its root."""
        return 1 - np.einsum("am,am->m", self.gains, self.factor.coefficients)

    @cached_property
    def redundancy_numbers(self) -> Floats:
        """The share of an error in each row that shows in its own correction."""
        if not self.model.shared.any():
            return self.diagonal
        shared = self.factor.coefficients * self.model.slots(self.model.shared)
        return self.diagonal + np.einsum("am,am->m", self.gains, shared)

    @cached_property
    def inflation(self) -> Floats:
        """Each unknown's variance over what the rows at its node alone would give it."""
        variance = self.factor.inverse().diagonal(np.arange(self.model.layout.size))
        return np.nan_to_num(np.abs(variance) * self.factor.scale, nan=np.inf, posinf=np.inf)

    @cached_property
    def floor(self) -> Floats:
        """For each group, the diagonal element up to which M is mere rounding."""
        model = self.model
        own = self.inflation * ~(model.control | model.shared)
        floor = ROUNDING_PER_INFLATION * largest(model.unknown_group, own, self.group_count, 0)
        return np.where(model.redundancy > 0, np.maximum(ROUNDING, floor), np.inf)

    @cached_property
    def checked(self) -> Mask:
        """Whether an error in each row would show at all."""
        return self.diagonal > self.floor[self.row_group]

    @property
    def squared_w(self) -> Floats:
        """The drop in χ² without each row; 0 where it is unchecked."""
        return self.residual**2 / np.where(self.checked, self.diagonal, np.inf)

    @cached_property
    def cofactors(self) -> Cofactors:
        """N⁻¹."""
        return Cofactors(self.factor.inverse(), self.factor.solve, self.model.datum)

    def propagated(self, errors: Floats | None, priors: Mask, scale: float = 1.0) -> Cofactors:
        """The covariance that whitened `errors` of the rows cause, with those of some `priors`.

        It is N⁻¹SN⁻¹. Read it before the layout is used again, whose scratch buffer it borrows.
        """
        factor = self.factor

        def times(columns: Floats) -> Floats:
            solved = factor.solve(columns)
            result = factor.solve(solved * priors[:, None])
            if errors is not None:
                result += np.transpose(
                    [factor.fit(errors**2 * a) for a in factor.predict(solved).T]
                )
            return result

        return Cofactors(factor.propagate(errors, priors * 1.0), times, self.model.datum, scale)


def _prior(model: LinearModel) -> Floats:
    """With minimal constraints, each about as firm as the rows at its node."""
    if not model.datum:
        return model.prior
    node, held, prior = model.layout.node, model.datum.constraints, model.prior.copy()
    prior[held] = np.bincount(node, model.by_unknown(model.coefficients**2))[node[held]]
    return prior
