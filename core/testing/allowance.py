"""The tests of a fit once some faults are allowed for, as further unknowns."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import (
    Floats,
    Indices,
    Mask,
    Positions,
    best,
    distinct,
    marked,
    pair_keys,
    ranks,
    renumber,
    sums,
)
from ..base.plane import dot, square
from ..estimation.fit import ROUNDING, Fit
from ..sparse.layout import PIECE
from .hypotheses import Effects, Evidence, Hypotheses

# A hypothesis whose squared correlation with a fault is below this cannot stand in for it.
UNCORRELATED = 1e-4


class Allowance:
    """The `chosen` hypotheses, less those that the others make needless.

    Each checked axis of a fault is a column C, in a slot of its group. With G = CᵀM C, the sizes
    are G⁻¹CᵀM l, and M becomes M − M C G⁻¹ CᵀM. `gain` is each fault's drop in χ² given the earlier
    ones. `unknowns`, `residual` and `chi_square` are those of the fit with all of them.
    """

    def __init__(
        self,
        fit: Fit,
        hypotheses: Hypotheses,
        effects: Effects,
        evidence: Evidence,
        chosen: Indices,
        significance: float,
    ) -> None:
        self._hypotheses, self._effects = hypotheses, effects
        own, count = evidence[chosen], fit.group_count
        fault, side = np.nonzero(own.axes.T)
        self._owner, self._axis = chosen[fault], own.axes[side, fault]
        group = hypotheses.group[self._owner]
        self._at = at = group, ranks(group)
        slots = int(at[1].max(initial=0)) + 1
        columns = effects.of(self._owner)
        values = columns.errors(self._axis)
        self._projected = fit.project(columns.row, at[1][columns.owner], values, slots)

        matrix = np.zeros((count, slots + 1, slots + 1))
        matrix[:, :, :-1][at] = dot(self._axis[:, None], self._overlap(self._owner))
        matrix[:, :, -1][at] = matrix[:, -1][at] = dot(self._axis, own.score[fault])
        self._slot = np.full((2, len(chosen)), -1)
        self._slot[side, fault] = at[1]
        self._group, kept = hypotheses.group[chosen], np.ones(len(chosen), bool)
        limit = own.critical(significance)
        while True:
            wanted = np.zeros((count, slots), bool)
            wanted[at] = kept[fault]
            self._inverse, self._sizes, gains = _sweep(matrix, wanted)
            gain, alone = sums(fault, gains[at], len(chosen)), np.sum(self._duals()[1] ** 2, axis=0)
            # Dropping one fault restores others, so only a group's weakest goes at a time.
            weakest = best(self._group, np.where(kept & (alone < limit), -alone, np.nan), count)
            needless = kept & ~(gain > limit)
            needless |= marked(weakest[~marked(self._group[needless], count)], len(chosen))
            if not needless.any():
                break
            kept &= ~needless

        self.size = sums(fault, self._axis * self._sizes[at], len(chosen))[kept]
        self.rank = sums(fault, gains[at] > 0, len(chosen)).astype(int)[kept]
        self.chosen, self.gain = chosen[kept], gain[kept]
        self._group, self._slot = self._group[kept], self._slot[:, kept]
        errors = sums(columns.row, values * self._sizes[at][columns.owner], len(fit.residual))
        self.unknowns, self.residual, self.chi_square = fit.refit(fit.misclosure - errors)

    def remaining(self, index: Indices, evidence: Evidence) -> Evidence:
        """The `evidence` of some hypotheses, whose scores are of `residual`, under the new M."""
        others, trace, skew = ~np.isin(index, self.chosen), evidence.trace + 0, evidence.skew + 0
        variance = np.einsum("gkk->gk", self._inverse)
        fault_in = np.full((len(variance), variance.shape[1] + 1), -1)
        fault_in[self._group, self._slot] = np.arange(len(self.chosen))
        step, self._pairs = PIECE // fault_in.shape[1] + 1, []
        for begin in range(0, max(len(index), 1), step):
            own = slice(begin, begin + step)
            overlap, group = self._overlap(index[own]), self._hypotheses.group[index[own]]
            solved = _times(overlap, group, self._inverse)
            trace[own] -= np.einsum("hk,hk->h", solved.view(float), overlap.view(float))
            skew[own] -= np.einsum("hk,hk->h", solved, overlap)
            least = UNCORRELATED * (trace[own] * others[own]).clip(0)
            which, slot = np.nonzero(square(solved) > variance[group] * least[:, None])
            keys = pair_keys(fault_in[group[which], slot], which, step)
            fault, which = np.divmod(distinct(keys[keys >= 0]), step)
            self._pairs.append((fault, begin + which, solved[which, self._slot[:, fault]]))
        return Evidence(evidence.score * others, trace * others, skew * others, evidence.floor)

    def put_back(self, remaining: Evidence) -> tuple[Indices, Indices, Evidence]:
        """Pairs of a fault and a hypothesis that overlaps it, and that one's evidence in its place.

        The pairs are places in `chosen` and in what `remaining` gave last.
        """
        factors, amplitudes = self._duals()
        pairs = [np.hstack(part) for part in zip(*self._pairs)]
        fault, which, solved = (part[..., np.argsort(pairs[0], kind="stable")] for part in pairs)
        along = np.einsum("ijp,jp->ip", factors[..., fault], solved)
        own = remaining[which]
        evidence = replace(
            own,
            score=own.score + np.sum(along * amplitudes[:, fault], axis=0),
            trace=own.trace + square(along).sum(axis=0),
            skew=own.skew + np.sum(along**2, axis=0),
        )
        return fault, which, evidence

    def _overlap(self, index: Indices) -> Positions:
        """bᵀM C (hypotheses, slots); a chosen one's prior weight adds to its own slots."""
        overlap = self._effects.of(index).overlap(self._projected, len(index))
        order = np.argsort(self._owner, kind="stable")
        pairs = Effects(self._owner[order], order, order).of(index)
        place, column = pairs.owner, pairs.row
        prior, axis = self._hypotheses[index[place]], self._axis[column]
        overlap[place, self._at[1][column]] += (
            prior.prior_trace * axis + prior.prior_skew * axis.conj()
        ) / 2
        return overlap

    def _duals(self) -> tuple[Floats, Floats]:
        """For each fault, the inverse Cholesky factor (2, 2, faults) of its block of G⁻¹, and its
        sizes times that (2, faults), whose squares sum to its test given all other faults."""
        group, (one, two) = self._group, self._slot
        first = self._inverse[group, one, one]
        slope = self._inverse[group, one, two] / np.where(first > 0, first, np.inf)
        second = (self._inverse[group, two, two] - slope**2 * first) * (two >= 0)
        first, second = (np.where(v > 0, v, np.inf) ** -0.5 for v in (first, second))
        factors = np.array([[first, 0 * first], [-slope * second, second]])
        return factors, np.einsum("ijf,jf->if", factors, self._sizes[group, self._slot])


def _sweep(matrix: Floats, wanted: Mask) -> tuple[Floats, Floats, Floats]:
    """Gauss-Jordan on the `wanted` slots of stacked matrices G, bordered by their right side.

    Returns G⁻¹, the solution, and each slot's drop in χ²; all are 0 at a dependent slot.
    """
    matrix, gains = matrix.copy(), np.zeros(wanted.shape)
    used = np.zeros(wanted.shape, bool)
    for slot in range(wanted.shape[1]):
        used[:, slot] = wanted[:, slot] & (matrix[:, slot, slot] > ROUNDING)
        column = np.where(used[:, slot, None], matrix[:, slot], 0)
        pivot = np.where(used[:, slot], column[:, slot], np.inf)
        scaled = column / pivot[:, None]
        gains[:, slot] = column[:, -1] * scaled[:, -1]
        matrix -= column[:, :, None] * scaled[:, None, :]
        matrix[:, slot] = matrix[:, :, slot] = scaled
        matrix[:, slot, slot] = -1 / pivot
    inverse = np.where(used[:, :, None] & used[:, None], -matrix[:, :-1, :-1], 0)
    return inverse, np.where(used, matrix[:, :-1, -1], 0), gains


def _times(vectors: Positions, group: Indices, matrices: Floats) -> Positions:
    """Each complex row vector times the real matrix of its group."""
    if len(matrices) == 1:
        # A complex product would do twice the work.
        real, imag = np.array([vectors.real, vectors.imag]) @ matrices[0]
        return real + 1j * imag
    present, group = renumber(group, len(matrices))
    place, matrices = ranks(group), matrices[present]
    padded = np.zeros((len(matrices), place.max(initial=0) + 1, vectors.shape[1]), complex)
    padded[group, place] = vectors
    return (padded @ matrices)[group, place]
