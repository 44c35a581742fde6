"""Covariances of the unknowns, without the dense inverse."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Indices
from ..sparse.factor import Selected
from .datum import Datum


class Cofactors:
    """A covariance matrix Q of the unknowns, taken to the `datum` if there is one.

    Known are its `selected` elements, and its product with any columns, by `times`. Both are
    multiplied by `scale`.
    """

    def __init__(
        self,
        selected: Selected,
        times: Callable[[Floats], Floats],
        datum: Datum | None,
        scale: float = 1.0,
    ) -> None:
        self._selected, self._times, self._datum, self._scale = selected, times, datum, scale

    def at(self, first: Indices, second: Indices) -> Floats:
        """The elements at pairs of unknowns of one node."""
        result, datum = self._selected.at(first, second), self._datum
        if datum:
            sides = ((datum.motions[index], self._solved[index]) for index in (first, second))
            result = result + self._change(datum.group[first], *sides)
        return self._scale * result

    def between(self, first: Floats, second: Floats, rows: Indices) -> Floats:
        """The covariance of two linear functions for each of some rows of the model.

        Their coefficients (slots, rows) are laid out like the model's.
        """
        result = np.einsum("am,am->m", first, self._selected.times(second))[rows]
        datum = self._datum
        if datum:
            columns = self._selected.layout.columns[:, rows]
            known = np.array([datum.motions[columns], self._solved[columns]])
            sides = (tuple(np.einsum("am,samk->smk", f[:, rows], known)) for f in (first, second))
            result = result + self._change(datum.group[columns.max(axis=0)], *sides)
        return self._scale * result

    @property
    def of_motions(self) -> Floats:
        """W = Hᵀ Q H (groups, motions, motions): the covariance of what the datum takes off."""
        return self._scale * self._inner

    @cached_property
    def _solved(self) -> Floats:
        """U = Q H."""
        return self._times(self._datum.weights) if self._datum else np.zeros((0, 0))

    @cached_property
    def _inner(self) -> Floats:
        return self._datum.inner(self._datum.weights, self._solved) if self._datum else self._solved

    def _change(self, group: Indices, *sides: tuple[Floats, ...]) -> Floats:
        """Elements of G W Gᵀ − G Uᵀ − U Gᵀ, given the rows of G and U on either side."""
        (left, left_solved), (right, right_solved) = sides
        moved = np.einsum("nj,njk->nk", left, self._inner[group]) - left_solved
        return np.sum(moved * right - left * right_solved, axis=1)
