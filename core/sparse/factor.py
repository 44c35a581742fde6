"""Multifrontal factorisation of the normal equations N = AᵀA + diag(prior), and parts of N⁻¹.

After Duff and Reid, ACM Transactions on Mathematical Software, 1983.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import AnyArray, Floats, Indices, pair_keys, sums
from ..base.progress import Progress
from .layout import PIECE, Layout, Stack

# Added to the diagonal, relative to it, so that a singular figure shows as a huge variance of
# its own points and cannot stop the factorisation of the others in its stack.
RIDGE = 1e-14
BLOCK = 48


@dataclass(frozen=True)
class Selected:
    """The elements of a symmetric matrix that lie within the fronts."""

    layout: Layout
    buffer: Floats

    def at(self, first: Indices, second: Indices) -> Floats:
        """The elements at pairs of unknowns of one node."""
        return self.buffer[self.layout.diagonal[first] + (second - first)]

    def diagonal(self, column: Indices) -> Floats:
        """The diagonal elements at `column`."""
        return self.buffer[self.layout.diagonal[column]]

    def times(self, coefficients: Floats) -> Floats:
        """The matrix times each equation, at that equation's own unknowns (slots, equations)."""
        result = np.zeros_like(coefficients)
        for piece in self.layout.pieces:
            elements = self.buffer[piece.begin :][piece.entries]
            result[:, piece.rows] = np.einsum("abm,bm->am", elements, coefficients[:, piece.rows])
        return result


class Factor:
    """The factorised normal equations of whitened `coefficients` (slots, equations).

    The coefficient of an unused slot must be 0. `prior` (unknowns,) is added to the diagonal.
    `scale` (unknowns,) is the trace of the block of N that belongs to each unknown's node.
    """

    def __init__(
        self, layout: Layout, coefficients: Floats, prior: Floats, progress: Progress
    ) -> None:
        self.layout, self.coefficients, self._progress = layout, coefficients, progress
        self.prior = prior
        self._inverse: Selected | None = None
        # Per stack: the inverse of the pivot block, and that times the block beside it.
        self._parts: dict[int, tuple[Floats, Floats]] = {}
        buffer = self._assemble(coefficients, prior)
        at = layout.diagonal
        # Both coordinates of a point share one scale, so that no axis is special.
        self.scale = np.bincount(layout.node, buffer[at])[layout.node]
        self.scale[self.scale == 0] = 1.0
        buffer[at] += RIDGE * self.scale
        self._scale = np.append(self.scale, 1.0)
        self._upwards(buffer, self._eliminate)

    def solve(self, right: Floats) -> Floats:
        """N⁻¹ times a vector (unknowns,), or times several (unknowns, count)."""
        stacks = [stack for level in self.layout.levels for stack in level]
        result = np.concatenate((right, np.zeros((1, *right.shape[1:]))))
        if not right.any():
            return result[:-1]
        for stack in stacks:
            # A sparse right side reaches few fronts on the way up.
            if stack.boundary.size and (own := result[stack.pivots]).any():
                passed = _times(_transposed(self._parts[stack.begin][1]), own)
                columns, place = stack.distinct_boundary
                passed = passed.reshape(len(place), *right.shape[1:])
                result[columns] -= sums(place, passed, len(columns))
        for stack in reversed(stacks):
            inverse, coupling = self._parts[stack.begin]
            own = _times(inverse, result[stack.pivots])
            result[stack.pivots] = own - _times(coupling, result[stack.boundary])
        self._progress()
        return result[:-1]

    def fit(self, misclosure: Floats) -> Floats:
        """The unknowns x = N⁻¹Aᵀl that fit the whitened misclosures l (equations,) best."""
        columns, products = self.layout.columns + 1, self.coefficients * misclosure
        return self.solve(sums(columns.ravel(), products.ravel(), self.layout.size + 1)[1:])

    def fit_columns(self, row: Indices, column: Indices, value: Floats, count: int) -> Floats:
        """As `fit`, (unknowns, count) for `count` sparse vectors, given by their entries."""
        cells = pair_keys(self.layout.columns[:, row] + 1, column, count)
        products = self.coefficients[:, row] * value
        right = sums(cells.ravel(), products.ravel(), (self.layout.size + 1) * count)
        return self.solve(right.reshape(self.layout.size + 1, count)[1:])

    def predict(self, unknowns: Floats) -> Floats:
        """A·x for the unknowns x: (equations,), or (equations, count) for several."""
        padded = np.concatenate((unknowns, np.zeros((1, *unknowns.shape[1:]))))
        columns = self.layout.columns
        result = np.empty((columns.shape[1], *unknowns.shape[1:]))
        step = PIECE // max(padded[0].size, 1) + 1
        for begin in range(0, len(result), step):
            rows = slice(begin, begin + step)
            own = padded.take(columns[:, rows], axis=0)
            np.einsum("am,am...->m...", self.coefficients[:, rows], own, out=result[rows])
        return result

    def inverse(self) -> Selected:
        """The selected inverse: Q = N⁻¹ within the fronts, by Takahashi's recurrence.

        For a front's pivots p and boundary b, with C = N_pp⁻¹ N_pb: Q_pb = −C Q_bb and Q_pp =
        N_pp⁻¹ − Q_pb Cᵀ.
        """
        if self._inverse is None:

            def fill(stack: Stack, outer: Floats) -> tuple[Floats, Floats]:
                inverse, coupling = self._parts[stack.begin]
                beside = -coupling @ outer
                return inverse - beside @ _transposed(coupling) if outer.size else inverse, beside

            # It keeps the scratch buffer, and the layout makes another only if that is needed.
            self._inverse = self._downwards(self.layout.scratch, fill)
            del self.layout.scratch
        return self._inverse

    def propagate(self, row_scale: Floats | None, diagonal: Floats) -> Selected:
        """N⁻¹ S N⁻¹ within the fronts, for S = Aᵀ diag(row_scale²) A + diag(diagonal).

        It is the derivative of -(N + εS)⁻¹, taken through every step of the elimination.
        The result lies in the layout's scratch buffer: read it before the layout is used again.
        """
        inverse_buffer = self.inverse().buffer
        scaled = None if row_scale is None else self.coefficients * row_scale
        buffer = self._assemble(scaled, diagonal)

        def reduce(stack: Stack, front: Floats) -> Floats:
            coupling, count = self._parts[stack.begin][1], stack.pivots.shape[1]
            if not coupling.size:
                return coupling
            beside = front[:, :count, count:]
            update = front[:, count:, count:] - _transposed(beside) @ coupling
            beside -= front[:, :count, :count] @ coupling
            return update - _transposed(coupling) @ beside

        def fill(stack: Stack, outer: Floats) -> tuple[Floats, Floats]:
            inverse, coupling = self._parts[stack.begin]
            count = stack.pivots.shape[1]
            changed = inverse @ stack.view(buffer)[:, :count]
            own, change = changed[:, :, :count] @ inverse, changed[:, :, count:]
            if not outer.size:
                return own, change
            known = stack.view(inverse_buffer)
            beside = change @ known[:, count:, count:] - coupling @ outer
            own += known[:, :count, count:] @ _transposed(change) - beside @ _transposed(coupling)
            return own, beside

        self._upwards(buffer, reduce)
        return self._downwards(buffer, fill)

    def _assemble(self, coefficients: Floats | None, diagonal: Floats) -> Floats:
        """AᵀA + diag(diagonal), scattered over the fronts in the layout's scratch buffer."""
        layout = self.layout
        buffer = layout.scratch
        for begin in range(0, len(buffer), 20 * PIECE):
            self._progress()
            buffer[begin : begin + 20 * PIECE] = 0
        buffer[layout.diagonal] = diagonal
        if coefficients is not None:
            for piece in layout.pieces:
                self._progress()
                own = coefficients[:, piece.rows]
                _add(buffer[piece.begin :], piece.entries, own[:, None] * own[None])
        return buffer

    def _eliminate(self, stack: Stack, front: Floats) -> Floats:
        """Eliminate a stack's pivots; return the Schur complements on its boundaries."""
        count = stack.pivots.shape[1]
        which, place = np.nonzero(stack.pivots == self.layout.size)
        front[which, place, place] = 1.0
        root = _inverse_root(front[:, :count, :count], self._scale[stack.pivots], self._progress)
        beside, back = root @ front[:, :count, count:], _transposed(root)
        self._parts[stack.begin] = back @ root, back @ beside
        return front[:, count:, count:] - _transposed(beside) @ beside

    def _upwards(self, buffer: Floats, reduce: Callable[[Stack, Floats], Floats]) -> None:
        """Reduce the fronts from the leaves up, adding what each leaves over to its parent."""
        levels = self.layout.levels
        for level, parents in zip(levels, [*levels[1:], []]):
            places, updates, waiting = [], [], 0
            for stack in level:
                self._progress()
                update = reduce(stack, stack.view(buffer))
                if stack.boundary.size:
                    places.append(stack.in_parents(parents[0].begin).ravel())
                    updates.append(update.ravel())
                    waiting += update.size
                # Adding sweeps all parents, so it waits until there is about as much to add.
                if waiting and (
                    stack is level[-1] or waiting > parents[-1].begin - parents[0].begin
                ):
                    _add(buffer[parents[0].begin :], _joined(places), _joined(updates))
                    places, updates, waiting = [], [], 0

    def _downwards(
        self, buffer: Floats, fill: Callable[[Stack, Floats], tuple[Floats, Floats]]
    ) -> Selected:
        """Fill the fronts from the roots down, each from its boundary block in its parent."""
        for level in reversed(self.layout.levels):
            for stack in level:
                self._progress()
                outer = buffer[stack.in_parents()]
                own, beside = fill(stack, outer)
                front, count = stack.view(buffer), stack.pivots.shape[1]
                front[:, :count, :count], front[:, :count, count:] = own, beside
                front[:, count:, :count], front[:, count:, count:] = _transposed(beside), outer
        return Selected(self.layout, buffer)


def _add(buffer: Floats, places: Indices, values: Floats) -> None:
    total = np.bincount(places.ravel(), values.ravel())
    buffer[: len(total)] += total


def _joined(pieces: list[AnyArray]) -> AnyArray:
    return pieces[0] if len(pieces) == 1 else np.concatenate(pieces)


def _times(matrices: Floats, vectors: Floats) -> Floats:
    return np.einsum("gkj,gj->gk", matrices, vectors) if vectors.ndim == 2 else matrices @ vectors


def _transposed(stacked: Floats) -> Floats:
    return stacked.swapaxes(1, 2)


def _inverse_root(matrices: Floats, scale: Floats, progress: Progress) -> Floats:
    """The inverses of the Cholesky factors. A pivot lost to rounding is raised to the ridge."""
    count, size = matrices.shape[:2]
    if size > BLOCK:
        progress()
        half = size // 2
        root = np.zeros(matrices.shape)
        root[:, :half, :half] = first = _inverse_root(
            matrices[:, :half, :half], scale[:, :half], progress
        )
        beside = matrices[:, half:, :half] @ _transposed(first)
        rest = matrices[:, half:, half:] - beside @ _transposed(beside)
        root[:, half:, half:] = second = _inverse_root(rest, scale[:, half:], progress)
        root[:, half:, :half] = -second @ (beside @ first)
        return root
    if count < 16 * size:
        try:
            return np.linalg.inv(np.linalg.cholesky(matrices))
        except np.linalg.LinAlgError:
            pass
    # Row by row across the whole stack, which beats LAPACK on many small matrices.
    matrices, scale = np.ascontiguousarray(matrices.transpose(1, 2, 0)), scale.T
    root = np.zeros(matrices.shape)
    for row in range(size):
        known = root[:row, :row]
        factor_row = np.einsum("ijg,jg->ig", known, matrices[row, :row])
        pivot = matrices[row, row] - np.einsum("ig,ig->g", factor_row, factor_row)
        root[row, row] = 1 / np.sqrt(np.maximum(pivot, RIDGE * scale[row]))
        root[row, :row] = np.einsum("ig,ijg->jg", factor_row * -root[row, row], known)
    return np.ascontiguousarray(root.transpose(2, 0, 1))
