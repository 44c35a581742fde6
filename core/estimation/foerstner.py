"""Variance components of a linear problem, after Förstner (Allg. Vermessungs-Nachr., 1979).

Each kind's variance is multiplied by its vᵀPv over the sum of its redundancy numbers, until the
factors settle. Gross errors lose their weight, and are judged anew in each round. Several of them
would hide behind the variance that they cause, so the first rounds take the factors from a
quantile of the residuals, and set aside whatever stands out.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.arrays import Floats, Indices, sums
from ..base.progress import Progress
from ..base.statistics import critical_chi_square
from .problem import WEIGHTLESS, Problem

LEAST_REDUNDANCY = 5.0
# A redundancy this small is rounding.
TRACE = 1e-4
# Observations without any error would otherwise get infinite weights.
SMALLEST_FACTOR = 0.01
FIRST_ROUNDS, MOST_ROUNDS, SETTLED = 8, 60, 2e-3
# Not the user's significance: cutting off more of the sound residuals would bias the factors.
GROSS, GROSS_SHIFT = critical_chi_square(0.001)
CERTAIN = critical_chi_square(0.0001)[0]
# In the first rounds: the w² that stands out, and the share of a normal law within one sd.
STANDS_OUT, WITHIN_ONE_SD = 4.0, 0.6827


class Estimation:
    """The `variance` factor and the `redundancy` of each kind, and the rows that are `left_out`.

    `kind` has an entry for each row of the survey, from 0 to below `count`.
    """

    def __init__(
        self, problems: Sequence[Problem], kind: Indices, count: int, progress: Progress
    ) -> None:
        self.variance, self.redundancy = np.ones(count), np.zeros(count)
        self.estimated, self.left_out = np.zeros(count, bool), np.zeros(len(kind), bool)
        if not problems:
            return
        row = np.concatenate([one.row for one in problems])
        self._problems, self._kind, self._progress = problems, kind[row], progress
        self._share = np.concatenate([one.share for one in problems])
        self._cuts = np.cumsum([len(one.row) for one in problems])[:-1]
        self._out, self._rounds = np.zeros(len(row), bool), 0
        self.estimated = np.bincount(self._kind, minlength=count) >= LEAST_REDUNDANCY
        for _ in range(FIRST_ROUNDS):
            self._first_round()
        while True:
            self._settle()
            poor = np.flatnonzero(self.estimated & (self.redundancy < LEAST_REDUNDANCY - TRACE))
            if not len(poor):
                break
            # One at a time: holding a kind shifts redundancy to or from the others.
            poorest = poor[np.argmin(self.redundancy[poor])]
            self.estimated[poorest], self.variance[poorest] = False, 1.0
        self.left_out[row] = self._out

    def _fit(self) -> tuple[Floats, Floats, Floats, Floats]:
        """Each row's v²p, redundancy number, own share of its variance, and w² at full weight."""
        self._rounds += 1
        self._progress(1 - 0.9**self._rounds)
        own = self._share * self.variance[self._kind]
        variance, inflation = own + (1 - self._share), np.where(self._out, WEIGHTLESS, 1.0)
        parts = zip(self._problems, np.split(variance * inflation, self._cuts))
        tick = self._progress.part(1 - 0.9**self._rounds, 1 - 0.9**self._rounds)
        residual, number, squares, numbers = np.hstack(
            [one.refit(part, tick) for one, part in parts]
        )
        # The misfit against all other rows, over the variance of the row and of what they predict.
        spread = number * (number / inflation + np.maximum(1 - number, 0))
        squared_w = residual**2 / np.where(number > 0, spread, np.inf)
        return squares, numbers, own / variance, squared_w

    def _first_round(self) -> None:
        _, number, _, squared_w = self._fit()
        change = np.ones(len(self.variance))
        for kind in np.flatnonzero(self.estimated):
            if len(own := squared_w[(self._kind == kind) & (number > 0)]):
                change[kind] = np.quantile(own, WITHIN_ONE_SD)
        before = self.variance
        self.variance = np.maximum(before * change, SMALLEST_FACTOR**2)
        self._judge(squared_w, self.variance / before, STANDS_OUT, STANDS_OUT)

    def _settle(self) -> None:
        kind, count = self._kind, len(self.variance)
        for _ in range(MOST_ROUNDS):
            squares, number, share, squared_w = self._fit()
            share = share * ~self._out
            redundancy = sums(kind, share * number, count)
            # Förstner's ratio if the shares are 1; with smaller ones, a longer step to its goal.
            excess = sums(kind, share * (squares - number), count)
            change = 1 + excess / np.maximum(sums(kind, share**2 * number, count), TRACE**2)
            change = np.where(self.estimated & (redundancy > TRACE), np.maximum(change, 0.1), 1)
            before = self.variance
            self.variance = np.maximum(before * change, SMALLEST_FACTOR**2)
            change = self.variance / before
            given_up = ~self.estimated & (self.redundancy > 0) & (redundancy >= LEAST_REDUNDANCY)
            self.redundancy = np.where(given_up, self.redundancy, redundancy)
            back = np.where(self.estimated, _limit_outside(redundancy), GROSS)[kind]
            changed = self._judge(squared_w, np.maximum(change, 1), GROSS, back)
            if not changed and np.abs(change - 1).max() < SETTLED:
                break

    def _judge(self, squared_w: Floats, change: Floats, limit: float, back: Floats | float) -> bool:
        """Leave out the worst rows above `limit`, take back those within `back`; say if any.

        `change` is what each kind's variance has been multiplied by since the fit.
        """
        before = self._out
        parts = list(zip(self._problems, np.split(np.where(before, 0, squared_w), self._cuts)))
        total = self.redundancy[self.estimated].sum()
        held_again = GROSS_SHIFT * (float(_limit_outside(total)) / GROSS if total else 1)
        waiting = np.concatenate(
            [one.release(GROSS_SHIFT, held_again, score) for one, score in parts]
        )
        worst = np.concatenate([one.worst(score) for one, score in parts])
        squared_w = squared_w / change[self._kind]
        out = np.where(before, squared_w > back, worst & (squared_w > limit))
        # Where control was let go or held again, these tests are already out of date.
        self._out = np.where(waiting, before, out)
        return bool(np.any(waiting | (self._out != before)))


def _limit_outside(redundancy: Floats) -> Floats:
    """The w² up to which a row comes back that had no part in the estimate of its variance.

    Back in the sums, it must pass `GROSS`. With little redundancy any error would, so it must
    also stay within Student's t² for `CERTAIN`, which is approximated.
    """
    degrees = np.maximum(redundancy, 2.0)
    student = degrees * np.expm1(CERTAIN * degrees / (degrees - 0.25) ** 2)
    return np.minimum(GROSS * degrees / np.maximum(degrees + 1 - GROSS, TRACE), student)
