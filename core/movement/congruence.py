"""The largest sets of points that have the same shape in two figures.

A set is congruent if dᵀQ⁺d passes χ² and each member passes its own test. Points are removed one
by one, and the sets that then fit best are followed side by side, so that equals are found too.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions, marked
from ..base.progress import Progress
from .similarity import Similarity, along_axes, axes, chi_square, motions, tested

# The joint test needs a full covariance matrix, so it takes a sample of at most so many points.
MOST_TOGETHER = 64
# Sets that are followed at once, times the square of the points: up to 11, that is every set.
BREADTH = 60_000
# Each block takes a search, and each equally large set a test of all points.
MOST_BLOCKS, MOST_RIVALS = 4, 12


class Figure(NamedTuple):
    """Positions, and a function for the covariance (n, axes, n, axes) of some, in any datum."""

    position: Positions
    covariance: Callable[[Indices], Floats]


class Congruence:
    """Two figures of the same points. `fails` tests every point in the datum of a set."""

    def __init__(
        self, source: Figure, target: Figure, fails: Callable[[Mask, int], Mask], level: float
    ) -> None:
        self._figures, self._fails, self._significance = (source, target), fails, level
        self._sample = np.zeros(0, int)

    def largest(self, candidates: Mask, freedom: int, progress: Progress) -> list[Mask]:
        """The largest congruent sets of the candidates, the best first."""
        sets: list[Mask] = []
        for _ in range(MOST_BLOCKS):
            # What is left over may be a block that moved as one, and be as large.
            if candidates.sum() < max(map(np.count_nonzero, sets), default=1):
                break
            if not (found := self._among(candidates, freedom, progress)):
                break
            sets, candidates = sets + found, candidates & ~found[0]
        most = max(map(np.count_nonzero, sets), default=0)
        return list({one.tobytes(): one for one in sets if one.sum() == most}.values())[
            :MOST_RIVALS
        ]

    def _among(self, points: Mask, freedom: int, progress: Progress) -> list[Mask]:
        """The largest sets of a sample, each with the other points that pass in its datum."""
        # By chance and not by place, so that a dense block has its share of the sample.
        drawn = np.random.default_rng(0).permutation(np.flatnonzero(points))[:MOST_TOGETHER]
        if not np.array_equal(sample := np.sort(drawn), self._sample):
            self._sample = sample
            self._covariances = [one.covariance(sample).swapaxes(1, 2) for one in self._figures]

        def search(start: Mask) -> list[Mask]:
            sets = self._within(np.flatnonzero(start[sample]), freedom, progress)
            return [marked(sample[one], len(points)) for one in sets[:MOST_RIVALS]]

        if not (sets := search(points)):
            return []
        # A sound point may have been lost on the way.
        if np.any(regained := marked(sample, len(points)) & ~sets[0]):
            regained &= ~self._fails(sets[0], freedom)
            sets = sorted(sets + search(sets[0] | regained), key=np.count_nonzero, reverse=True)
        others = points & ~marked(sample, len(points))
        return (
            [one | (others & ~self._fails(one, freedom)) for one in sets] if others.any() else sets
        )

    def _within(self, points: Indices, freedom: int, progress: Progress) -> list[Indices]:
        sets, width = points[None], BREADTH // len(points) ** 2
        for size in range(len(points), axes(freedom) - 1, -1):
            progress()
            total, drop, passes = self._tests(sets, freedom)
            degrees = size * axes(freedom) - freedom
            order = np.argsort(total, kind="stable")
            congruent = [
                sets[k]
                for k in order[passes[order]]
                if _tail(total[k], degrees) > self._significance
            ]
            if congruent:
                return congruent
            best = np.argsort(total[:, None] - drop, axis=None, kind="stable")[: width * size]
            parent, gone = np.divmod(best, size)
            smaller = sets[parent][np.arange(size) != gone[:, None]].reshape(len(best), size - 1)
            sets = np.array(list(dict.fromkeys(map(tuple, smaller.tolist())))[:width])
        return []

    def _tests(self, sets: Indices, freedom: int) -> tuple[Floats, Floats, Mask]:
        """Each set's χ², its drop without each member, and whether all pass their own tests."""
        (count, size), dimensions = sets.shape, axes(freedom)
        source, target = (one.position[self._sample[sets]] for one in self._figures)
        fit = Similarity.of(source, target, freedom)
        shift, turn = along_axes(fit(source) - target, freedom), fit.matrix[:, None]
        moved, own = (one[sets[:, :, None], sets[:, None]] for one in self._covariances)
        both = own + np.einsum("sxyab,sijbc,sxydc->sijad", turn, moved, turn, optimize=True)
        both = both.swapaxes(2, 3).reshape(count, size * dimensions, -1)
        basis = motions(target - fit.centre, freedom).reshape(count, -1, freedom)
        basis /= np.linalg.norm(basis, axis=1, keepdims=True).clip(1e-9)
        across = basis.swapaxes(1, 2)
        both -= basis @ (across @ both)
        both -= (both @ basis) @ across
        # The motions get any variance, so that there is an inverse. The shifts have no part there.
        filler = np.abs(both).max(axis=(1, 2), keepdims=True).clip(1e-12)
        weight = np.linalg.inv(both + filler * (basis @ across + 1e-13 * np.eye(both.shape[1])))
        weight -= basis @ across / filler
        pull = (weight @ shift.reshape(count, -1, 1)).reshape(shift.shape)

        def blocks(matrix: Floats) -> Floats:
            return np.einsum("siaib->siab", matrix.reshape(count, size, dimensions, size, -1))

        test, critical = tested(shift, blocks(both), self._significance)
        total = np.sum(pull * shift, axis=(1, 2))
        return total, chi_square(pull, blocks(weight))[0], ~np.any(test > critical, axis=1)


def _tail(value: float, degrees: int) -> float:
    """The probability that χ² exceeds this value."""
    if degrees <= 0 or value <= 0:
        return 1.0
    half, powers = value / 2, np.arange(degrees % 2, degrees, 2) / 2
    terms = (math.exp(k * math.log(half) - half - math.lgamma(k + 1)) for k in powers)
    return sum(terms) + degrees % 2 * math.erfc(math.sqrt(half))
