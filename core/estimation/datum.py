"""The datum of free nets, and the S-transformation to it (Baarda 1973).

A free net is solved with minimal constraints, which keeps its matrix sparse. Let the columns G be
the motions that change no observation, and let E pick the datum points. With H = E G (GᵀE G)⁻¹, the
solution whose datum points move least is S x, with S = I − G Hᵀ, and its covariance is S Q Sᵀ.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Indices, Mask, best, sums

# Motions are scaled to move a net by about 1, so what is smaller than this squared is rounding.
STILL = 1e-12


class Datum:
    """The `motions` G (unknowns, count) of each `group`; one with a smaller defect has zeros.

    `picked` marks the unknowns of the datum points. The minimal constraints go to the unknowns
    with the most `merit` that stop the motions; one without merit is never constrained. Only each
    group's first `defect` motions need them: a further one is removed by the datum alone.
    """

    def __init__(
        self, motions: Floats, picked: Mask, group: Indices, merit: Floats, defect: Indices
    ) -> None:
        self.motions, self.group, self._picked, self._merit = motions, group, picked, merit
        self.defect, self._count = defect, len(defect)

    @cached_property
    def constraints(self) -> Indices:
        """As many unknowns as each group has motions, by Gram-Schmidt with pivoting."""
        rest, chosen = self.motions[:, : self.defect.max(initial=0)], [np.zeros(0, int)]
        for _ in range(rest.shape[1]):
            size = np.einsum("uk,uk->u", rest, rest)
            score = np.where((size > STILL) & (self._merit > 0), size * self._merit**2, np.nan)
            pivot = best(self.group, score, self._count)
            chosen.append(pivot[pivot >= 0])
            axis = rest[pivot] / np.where(pivot >= 0, np.sqrt(size[pivot]), np.inf)[:, None]
            axis = axis[self.group]
            rest = rest - axis * np.einsum("uk,uk->u", rest, axis)[:, None]
        return np.concatenate(chosen)

    @cached_property
    def _inverse(self) -> tuple[Floats, Indices]:
        """The pseudo-inverse of GᵀE G, and its rank."""
        values, vectors = np.linalg.eigh(
            np.nan_to_num(self.inner(self.motions * self._picked[:, None], self.motions))
        )
        scaled = vectors / np.where(values > STILL, values, np.inf)[:, None]
        return scaled @ vectors.swapaxes(1, 2), np.sum(values > STILL, axis=1)

    @property
    def rank(self) -> Indices:
        """How many of each group's motions its datum points stop."""
        return self._inverse[1]

    @cached_property
    def weights(self) -> Floats:
        """H."""
        picked = self.motions * self._picked[:, None]
        return np.einsum("uj,ujk->uk", picked, self._inverse[0][self.group])

    def inner(self, first: Floats, second: Floats) -> Floats:
        """Each group's product firstᵀ·second of two arrays (unknowns, columns)."""
        shape = first.shape[1], second.shape[1]
        products = (first[:, :, None] * second[:, None]).reshape(len(first), shape[0] * shape[1])
        return sums(self.group, products, self._count).reshape(self._count, *shape)

    def transform(self, unknowns: Floats, transposed: bool = False) -> Floats:
        """S, or Sᵀ, times unknowns (unknowns,) or several columns of them."""
        left, right = (self.weights, self.motions) if transposed else (self.motions, self.weights)
        amounts = self.inner(right, unknowns.reshape(len(unknowns), -1))
        return unknowns - np.einsum("uk,ukn->un", left, amounts[self.group]).reshape(unknowns.shape)
