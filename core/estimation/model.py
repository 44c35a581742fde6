"""The linear model of a batch of independent groups."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Indices, Mask, pick, sums
from ..sparse.layout import Layout
from .datum import Datum


@dataclass(frozen=True)
class LinearModel:
    """The equations l + v = A x, with the covariance C = D + Z Zᵀ of the misclosures l.

    D is diagonal. Each column of Z is an error that some rows share, and is solved for as a further
    unknown with the prior weight 1. So C may have any blocks, and the system stays sparse.

    Attributes
    ----------
    layout : Layout
        The columns of A and Z in each row, and the order of their elimination.
    coefficients : (slots, rows)
        Those of A and Z, over the root of D.
    misclosure, row_group : (rows,)
        l over the root of D, and the group of each row.
    prior, unknown_group : (unknowns,)
        The prior weight of each unknown, and its group.
    control, shared : (unknowns,)
        Whether it is an error of the control, or a column of Z. Both count in standard deviations.
    datum : Datum or None
        Of groups that the observations leave free to move.
    """

    layout: Layout
    coefficients: Floats
    misclosure: Floats
    row_group: Indices
    prior: Floats
    unknown_group: Indices
    control: Mask
    shared: Mask
    datum: Datum | None = None

    @property
    def group_count(self) -> int:
        """The number of groups."""
        return int(self.row_group.max(initial=-1)) + 1

    @property
    def redundancy(self) -> Indices:
        """For each group, its rows less its unknowns without a prior weight, plus its defect."""
        unknown = self.prior == 0
        if self.datum:
            unknown[self.datum.constraints] = False
        unknowns = np.bincount(self.unknown_group[unknown], minlength=self.group_count)
        return np.bincount(self.row_group) - unknowns

    def slots(self, unknowns: Mask) -> Mask:
        """Whether each coefficient belongs to one of these unknowns."""
        return pick(unknowns, self.layout.columns, False)

    def by_unknown(self, entries: Floats) -> Floats:
        """For each unknown, the sum of its entries, which are laid out like the coefficients."""
        return sums(self.layout.columns.ravel() + 1, entries.ravel(), self.layout.size + 1)[1:]
