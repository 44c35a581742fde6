"""A linear problem that is solved again with other weights, and lets go of faulty control."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, best, largest, marked, pick, sums
from ..base.progress import Progress
from ..sparse.factor import Factor
from ..testing.residuals import ResidualTests

# On the variance of what is left out. It keeps the system regular, and the fault testable.
WEIGHTLESS = 1e8
# An error of which a smaller share shows in the residuals cannot be tested.
VISIBLE = 1e-6


class Problem:
    """Some rows of a survey, with their `tests` at the stated precisions.

    `share` is the part of each row's variance that its kind's factor acts on. `ends` (ends, rows)
    are its points, with -1 for none. An unknown of prior weight 1 is held, as control is, until
    a test fails on it: a fault there would spoil many rows at once.
    """

    def __init__(self, tests: ResidualTests, row: Array, share: Array, ends: Array) -> None:
        self._tests, self.row, self.share, self._ends = tests, row, share, ends
        layout = tests.factor.layout
        self._node, self._given = layout.node, layout.columns >= 0
        self._columns, count = layout.columns[self._given], layout.node.max(initial=-1) + 1
        self._group = np.zeros(count, int)
        self._group[self._node[self._columns]] = tests.row_group[np.nonzero(self._given)[1]]
        self._released, self._score = np.zeros(count, bool), np.zeros(count)

    def refit(self, variance: Array, progress: Progress) -> Array:
        """The whitened residuals and redundancy numbers (2, rows), with `variance` times the
        stated one; 0 where nothing checks a row."""
        tests, root, node = self._tests, np.sqrt(variance), self._node
        coefficients, misclosure = tests.factor.coefficients / root, tests.misclosure / root
        weight = sums(node, self._by_unknown(coefficients**2), len(self._group))[node]
        slack = np.where(self._released[node], np.minimum(weight, 1) / WEIGHTLESS, 1)
        factor = Factor(tests.factor.layout, coefficients, tests.factor.prior * slack, progress)
        unknowns, (number, gains) = factor.fit(misclosure), factor.redundancy()

        # A prior weight is tested like an observation, whose redundancy number is `seen`.
        seen = self._by_unknown(coefficients * gains)
        held = np.flatnonzero(
            (tests.factor.prior == 1) & (seen > VISIBLE * np.minimum(weight / slack, 1))
        )
        spread = seen[held] * (seen[held] + factor.inverse().diagonal(held))
        self._score = sums(node[held], unknowns[held] ** 2 / spread, len(self._group))
        # A point that is let go may be free along some line, which no test of one axis allows for.
        pair = np.flatnonzero((node[:-1] == node[1:]) & self._released[node[1:]])
        if len(pair):
            (a, b, both), x, y = factor.inverse().blocks(pair).T, unknowns[pair], unknowns[pair + 1]
            form = (b + 1) * x**2 + (a + 1) * y**2 - 2 * both * x * y
            self._score[node[pair]] = form / ((a + 1) * (b + 1) - both**2)

        residual = factor.predict(unknowns) - misclosure
        checked = np.isfinite(residual) & (number > tests.floor[tests.row_group])
        return np.where(checked, (residual, number), 0)

    def release(self, limit: float, back: float, squared_w: Array) -> Array:
        """Let go of each group's worst held unknown if its w² in the last fit exceeds `limit` and
        that of every row, and hold those again within `back`. Marks the rows of such groups."""
        group, count = self._tests.row_group, self._tests.group_count
        before, failing = self._released, self._score > np.where(self._released, back, limit)
        # In a tie the row goes, since that spoils less.
        ahead = self._score > largest(group, squared_w, count)[self._group] * 1.001
        score = np.where(failing & ahead & ~before, self._score, np.nan)
        self._released = failing & (before | marked(best(self._group, score, count), len(before)))
        return marked(self._group[self._released != before], count)[group]

    def worst(self, score: Array) -> Array:
        """Whether each row has the highest score at all its points. The others may be smeared."""
        ends, rank = self._ends, np.argsort(np.argsort(score)).astype(float)
        given = ends >= 0
        highest = largest(ends[given], np.broadcast_to(rank, ends.shape)[given], ends.max() + 1)
        return rank >= pick(highest, ends, 0).max(axis=0)

    def _by_unknown(self, entries: Array) -> Array:
        return sums(self._columns, entries[self._given], len(self._node))
