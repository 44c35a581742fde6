"""The residuals of any linear least-squares problem, and the matrix M of its tests."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, sums
from ..sparse.factor import Factor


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
    chi_square : (groups,)
        lᵀM l.
    """

    def __init__(self, factor: Factor, misclosure: Array, row_group: Array) -> None:
        self.factor, self.row_group = factor, row_group
        self.group_count = int(row_group.max(initial=-1)) + 1
        unknowns = factor.fit(misclosure)
        self.residual = factor.predict(unknowns) - misclosure
        self.redundancy, self.gains = factor.redundancy()
        unknown_group = np.zeros(len(unknowns) + 1, int)
        unknown_group[factor.layout.columns] = row_group
        self.chi_square = sums(row_group, self.residual**2, self.group_count)
        self.chi_square += sums(unknown_group[:-1], factor.prior * unknowns**2, self.group_count)

    def project(self, vector: Array) -> Array:
        """M times a vector (rows,)."""
        return vector - self.factor.predict(self.factor.fit(vector))
