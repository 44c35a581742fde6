"""Where every front lies in memory, so that fronts of like shape form one stacked array."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import (
    AnyArray,
    Floats,
    Indices,
    distinct,
    offsets,
    pair_keys,
    pick,
    ranges,
    run_starts,
)
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import tr
from .dissection import Tree

MOST_ENTRIES = 120_000_000
WIDEST_FRONT = 6_000
# Work is cut into pieces of about this many numbers, which stay in the processor's cache.
PIECE = 100_000


@dataclass(frozen=True)
class Stack:
    """Fronts of one depth and padded shape, which lie in a buffer from `begin` on.

    `pivots` and `boundary` (fronts, columns) hold unknowns; padding points at one spare unknown
    past the end. `parent_rows` and `parent_columns` are shaped like `boundary`: where its row
    begins in the buffer, and its place within the parent's front.
    """

    begin: int
    pivots: Indices
    boundary: Indices
    parent_rows: Indices
    parent_columns: Indices

    def view(self, buffer: AnyArray) -> AnyArray:
        """These fronts' square matrices within a buffer of all fronts."""
        count, width = len(self.pivots), self.pivots.shape[1] + self.boundary.shape[1]
        return buffer[self.begin : self.begin + count * width**2].reshape(count, width, width)

    @cached_property
    def distinct_boundary(self) -> tuple[Indices, Indices]:
        """The columns that occur in `boundary`, and the place of each element among them."""
        return np.unique(self.boundary.ravel(), return_inverse=True)

    def in_parents(self, begin: int = 0) -> Indices:
        """Where the boundary block of each front lies in its parent, counted from `begin`."""
        return (self.parent_rows - begin)[:, :, None] + self.parent_columns[:, None, :]


@dataclass(frozen=True)
class Piece:
    """Some equations, and where their products (slots × slots × rows) lie, from `begin` on."""

    rows: Indices
    begin: int
    entries: Indices


class Layout:
    """The symbolic factorisation of equations whose unknowns are `columns` (slots, equations).

    An absent unknown is -1. `node` (unknowns,) gives the node of each column, in rising order. All
    fronts lie in one buffer of `entries` numbers, and `diagonal` (unknowns,) is the place of each
    diagonal element in it. `levels` lists the stacks from the leaves to the roots.
    """

    def __init__(self, tree: Tree, node: Indices, columns: Indices, progress: Progress) -> None:
        self.node, self.columns, self.size = node, columns, len(node)
        self._front = front = tree.front[node]
        self._pivot_count = pivot_count = np.bincount(front, minlength=len(tree.parent))
        self._pivots = np.argsort(front, kind="stable")
        self._pivot_begin = offsets(pivot_count)
        self._rank = np.empty(self.size, int)
        self._rank[self._pivots] = ranges(np.zeros_like(pivot_count), pivot_count)[0]

        # Fronts are numbered by depth, so an equation enters the highest-numbered one it touches.
        touched = pick(front, columns, -1)
        home = touched.max(axis=0, initial=-1)
        outer = (touched != home) & (touched >= 0)
        self._keys = self._boundaries(tree, pair_keys(home, columns, self.size)[outer], progress)
        boundary_count = np.bincount(self._keys // max(self.size, 1), minlength=len(pivot_count))
        self._boundary_begin = offsets(boundary_count)

        self._padded_pivots = _padded(pivot_count)
        self._width = self._padded_pivots + _padded(boundary_count)
        shape = pair_keys(pair_keys(-tree.depth, self._padded_pivots, 2**20), self._width, 2**20)
        order = np.argsort(shape, kind="stable")
        self._base = np.empty(len(order), int)
        self._base[order] = offsets(self._width[order] ** 2)
        self.entries = int(np.sum(self._width**2))
        self._check_size()
        self.levels = self._levels(tree, shape, order, boundary_count, progress)
        self.pieces = self._pieces(home, progress)
        self.diagonal = self._base[front] + self._rank * (self._width[front] + 1)

    @cached_property
    def scratch(self) -> Floats:
        """A buffer of all fronts for passing use: fresh memory costs more than the arithmetic."""
        return np.empty(self.entries)

    def _check_size(self) -> None:
        if self.entries > MOST_ENTRIES or self._width.max(initial=0) > WIDEST_FRONT:
            text = tr(
                "The new points are tied together so densely that adjusting them at once would "
                "take too much memory. Split the survey into stages."
            )
            raise InputError(text)

    def _levels(
        self,
        tree: Tree,
        shape: Indices,
        order: Indices,
        boundary_count: Indices,
        progress: Progress,
    ) -> list[list[Stack]]:
        """The stacks of each depth, deepest first. `order` sorts the fronts by the key `shape`."""
        levels: list[list[Stack]] = [[] for _ in range(tree.depth.max(initial=-1) + 1)]
        for fronts in np.split(order, np.flatnonzero(run_starts(shape[order])))[1:]:
            step = PIECE // self._width[fronts[0]] ** 2 + 1
            for part in np.split(fronts, range(step, len(fronts), step)):
                progress()
                stack = self._stack(part, tree.parent[part], boundary_count[part])
                levels[-1 - tree.depth[part[0]]].append(stack)
        return levels

    def _pieces(self, home: Indices, progress: Progress) -> list[Piece]:
        """The equations in the order of the fronts that they enter, `home` (equations,)."""
        columns = self.columns
        progress()
        local = self._local(np.broadcast_to(home, columns.shape), columns)
        start, width = pick(self._base, home, -1), pick(self._width, home, 0)
        rows = np.argsort(start, kind="stable")[np.count_nonzero(home < 0) :]
        step = PIECE // len(columns) ** 2 + 1
        pieces = []
        for part in np.split(rows, range(step, len(rows), step)) if len(rows) else ():
            progress()
            begin, own = int(start[part[0]]), local[:, part]
            entries = (start[part] - begin + own * width[part])[:, None] + own[None]
            pieces.append(Piece(part, begin, entries))
        return pieces

    def _boundaries(self, tree: Tree, own: Indices, progress: Progress) -> Indices:
        """Sorted keys front × size + column of the unknowns that each front passes upwards."""
        own = distinct(own)
        found, passed = [own[:0]], own[:0]
        for depth in range(tree.depth.max(initial=0), 0, -1):
            progress()
            begin = np.searchsorted(own, int(np.searchsorted(tree.depth, depth)) * self.size)
            keys, own = distinct(np.concatenate((own[begin:], passed))), own[:begin]
            found.append(keys)
            front, column = np.divmod(keys, self.size)
            parent = tree.parent[front]
            passed = pair_keys(parent, column, self.size)[self._front[column] != parent]
        return np.concatenate(found[::-1])

    def _local(self, front: Indices, column: Indices) -> Indices:
        """The place of each column within a front; 0 for an absent one."""
        local = np.where(column >= 0, self._rank[column], 0) if self.size else column * 0
        if len(self._keys):
            outer = (self._front[column] != front) & (column >= 0)
            front = front[outer]
            at = np.searchsorted(self._keys, pair_keys(front, column[outer], self.size))
            local[outer] = at - self._boundary_begin[front] + self._padded_pivots[front]
        return local

    def _stack(self, fronts: Indices, parent: Indices, boundary_count: Indices) -> Stack:
        pivot_width = self._padded_pivots[fronts[0]]
        pivots = _table(
            self._pivots, self._pivot_begin[fronts], self._pivot_count[fronts], pivot_width
        )
        keys = _table(
            self._keys,
            self._boundary_begin[fronts],
            boundary_count,
            self._width[fronts[0]] - pivot_width,
        )
        boundary = np.where(keys < 0, -1, keys % self.size)
        local = self._local(np.broadcast_to(parent[:, None], boundary.shape), boundary)
        return Stack(
            begin=int(self._base[fronts[0]]),
            pivots=pivots % (self.size + 1),
            boundary=boundary % (self.size + 1),
            parent_rows=self._base[parent, None] + local * self._width[parent, None],
            parent_columns=local,
        )


def _table(items: Indices, begin: Indices, count: Indices, width: int) -> Indices:
    """Runs of `items` as the rows of a table, filled up with -1."""
    place = np.arange(width)
    present = place < count[:, None]
    return np.where(present, items[np.where(present, begin[:, None] + place, 0)], -1)


def _padded(count: Indices) -> Indices:
    """Counts rounded up by at most a quarter, which keeps the number of shapes small."""
    step = 2 ** np.maximum(np.frexp(count)[1].astype(int) - 3, 0)
    return np.where(count <= 16, count, -(-count // step) * step)
