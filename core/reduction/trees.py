"""Values carried from known nodes along the edges of a graph."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Buckets, Floats, Indices, Mask, components, distinct, marked


class Tree(NamedTuple):
    """For each node its `parent`, and the `edge` to it: run forwards (`sign` 1) or backwards.

    A root is its own parent, and has the sign 0.
    """

    parent: Indices
    edge: Indices
    sign: Indices

    @classmethod
    def spanning(cls, known: Mask, start: Indices, end: Indices) -> Tree:
        """The shortest chains from the `known` nodes. A part without one hangs on its first."""
        size, count = len(known), len(start)
        part, parent = components(size, start, end), np.arange(size)
        seen = known | ((part == parent) & ~marked(part[known], size))
        near, far = np.append(start, end), np.append(end, start)
        leaving, front, arrival = Buckets(near, size), np.flatnonzero(seen), np.full(size, -1)
        while len(front):
            edges = leaving.of(front)[0]
            edges = edges[~seen[far[edges]]]
            arrival[far[edges]], front = edges, distinct(far[edges])
            seen[front] = True
        below = arrival >= 0
        parent[below] = near[arrival[below]]
        return cls(parent, arrival % max(count, 1), np.where(arrival < count, 1, -1) * below)

    def carried(self, values: Floats) -> tuple[Indices, Floats]:
        """Each node's root, and the sum of the edges' `values` down from it."""
        root, total, below = self.parent, np.zeros(len(self.parent)), self.sign != 0
        total[below] = self.sign[below] * values[self.edge[below]]
        while (root[root] != root).any():
            root, total = root[root], total + total[root]
        return root, total
