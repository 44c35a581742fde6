"""The residuals of any linear least-squares problem, and the matrix M of its tests."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, sums
from ..sparse.factor import Factor

ROUNDING = 1e-8


class ResidualTests:
    """The fit of whitened misclosures l, in independent groups. It knows nothing of positions.

    With N = AᵀA + prior, M = I − A N⁻¹ Aᵀ. Unknowns with a prior weight are uncertain control,
    so this M allows for the control's errors.

    Attributes
    ----------
    residual : (rows,)
        v = −M l.
    redundancy : (rows,)
        The diagonal of M. Baarda's w is v over its root.
    gains : (slots, rows)
        N⁻¹ aᵀ of each row a, at that row's own unknowns.
    chi_square, floor : (groups,)
        lᵀM l, and the redundancy number up to which M is mere rounding.
    checked : (rows,)
        Whether the redundancy number is above that.
    """

    def __init__(
        self, factor: Factor, misclosure: Array, row_group: Array, floor: Array = ROUNDING
    ) -> None:
        self.factor, self.misclosure, self.row_group = factor, misclosure, row_group
        self.group_count = int(row_group.max(initial=-1)) + 1
        self.floor = np.broadcast_to(floor, self.group_count)
        unknown_group = np.zeros(factor.layout.size + 1, int)
        unknown_group[factor.layout.columns] = row_group
        self._unknown_group = unknown_group[:-1]
        _, self.residual, self.chi_square = self.fit(misclosure)
        self.redundancy, self.gains = factor.redundancy()
        self.checked = self.redundancy > self.floor[row_group]

    def fit(self, misclosure: Array) -> tuple[Array, Array, Array]:
        """The unknowns, the residuals and each group's χ² for other misclosures."""
        unknowns = self.factor.fit(misclosure)
        residual = self.factor.predict(unknowns) - misclosure
        chi_square = sums(self.row_group, residual**2, self.group_count)
        chi_square += sums(self._unknown_group, self.factor.prior * unknowns**2, self.group_count)
        return unknowns, residual, chi_square

    def project(self, row: Array, column: Array, value: Array, count: int) -> Array:
        """M times `count` sparse vectors that are given by their entries: (rows, count)."""
        projected = -self.factor.predict(self.factor.fit_columns(row, column, value, count))
        projected[row, column] += value
        return projected

    @property
    def squared_w(self) -> Array:
        """The drop in χ² without each row; 0 where it is unchecked."""
        return self.residual**2 / np.where(self.checked, self.redundancy, np.inf)
