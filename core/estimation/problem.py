"""A linear problem that is solved again with other weights, and lets go of faulty control."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Indices, Mask, best, largest, marked, pick, sums
from ..base.progress import Progress
from .fit import Fit

# On the variance of what is left out. It keeps the system regular, and the fault testable.
WEIGHTLESS = 1e8
# An error of which a smaller share shows in the residuals cannot be tested.
VISIBLE = 1e-6


class Problem:
    """Some rows of a survey, with their `fit` at the stated precisions.

    `share` is the part of each row's own variance that its kind's factor acts on, and the shared
    errors of the mask `scaled` grow with their rows. `ends` (ends, rows) are its points, with -1
    for none. Control is held until a test fails on it: a fault there would spoil many rows at once.
    """

    def __init__(self, fit: Fit, row: Indices, share: Floats, ends: Indices, scaled: Mask) -> None:
        self._fit, self.row, self.share, self._ends = fit, row, share, ends
        self._node, self._scaled = fit.model.layout.node, scaled
        count = self._node.max(initial=-1) + 1
        self._group = np.zeros(count, int)
        self._group[self._node] = fit.model.unknown_group
        self._released, self._score = np.zeros(count, bool), np.zeros(count)

    def refit(self, variance: Floats, progress: Progress) -> Floats:
        """With `variance` times the stated one: the whitened residuals, the diagonal of M, the
        shares of vᵀPv and the redundancy numbers (4, rows); 0 where nothing checks a row."""
        model, root, node = self._fit.model, np.sqrt(variance), self._node
        scaled = model.slots(self._scaled)
        coefficients = model.coefficients / np.where(scaled, 1, root)
        weight = sums(node, model.by_unknown(coefficients**2), len(self._group))[node]
        slack = np.where(self._released[node], np.minimum(weight, 1) / WEIGHTLESS, 1)
        misclosure, prior = model.misclosure / root, model.prior * slack
        fit = Fit(
            replace(model, coefficients=coefficients, misclosure=misclosure, prior=prior), progress
        )
        unknowns, inverse = fit.unknowns, fit.factor.inverse()

        # A prior weight is tested like an observation, whose redundancy number is `seen`.
        seen = model.by_unknown(coefficients * fit.gains)
        held = np.flatnonzero(model.control & (seen > VISIBLE * np.minimum(weight / slack, 1)))
        spread = seen[held] * (seen[held] + inverse.diagonal(held))
        self._score = sums(node[held], unknowns[held] ** 2 / spread, len(self._group))
        # A point that is let go may be free along some line, which no test of one axis allows for.
        pair = np.flatnonzero((node[:-1] == node[1:]) & self._released[node[1:]])
        if len(pair):
            a = inverse.diagonal(pair)
            b = inverse.diagonal(pair + 1)
            both = inverse.at(pair, pair + 1)
            x, y = unknowns[pair], unknowns[pair + 1]
            form = (b + 1) * x**2 + (a + 1) * y**2 - 2 * both * x * y
            self._score[node[pair]] = form / ((a + 1) * (b + 1) - both**2)

        residual = fit.residual
        squares = residual * (residual - fit.factor.predict(unknowns * self._scaled))
        numbers = fit.diagonal + np.sum(coefficients * fit.gains * scaled, axis=0)
        checked = np.isfinite(residual) & (fit.diagonal > self._fit.floor[fit.row_group])
        return np.where(checked, (residual, fit.diagonal, squares, numbers), 0)

    def release(self, limit: float, back: float, squared_w: Floats) -> Mask:
        """Let go of each group's worst held unknown if its w² in the last fit exceeds `limit` and
        that of every row, and hold those again within `back`. Marks the rows of such groups."""
        group, count = self._fit.row_group, self._fit.group_count
        before, failing = self._released, self._score > np.where(self._released, back, limit)
        # In a tie the row goes, since that spoils less.
        ahead = self._score > largest(group, squared_w, count)[self._group] * 1.001
        score = np.where(failing & ahead & ~before, self._score, np.nan)
        self._released = failing & (before | marked(best(self._group, score, count), len(before)))
        return marked(self._group[self._released != before], count)[group]

    def worst(self, score: Floats) -> Mask:
        """Whether each row has the highest score at all its points. The others may be smeared."""
        ends, rank = self._ends, np.argsort(np.argsort(score)).astype(float)
        given = ends >= 0
        highest = largest(ends[given], np.broadcast_to(rank, ends.shape)[given], ends.max() + 1)
        return rank >= pick(highest, ends, 0).max(axis=0)
