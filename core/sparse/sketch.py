"""Positions by which a graph that has none can be dissected."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Buckets, Floats, Indices, Positions, best
from ..base.progress import Progress
from .dissection import LEAF_UNKNOWNS


def sketch(edges: Indices, group: Indices, progress: Progress) -> Positions:
    """Complex positions (nodes,) from the number of `edges` (2, edges) to a few outlying nodes.

    East runs along the longest path of each connected `group`, and north across it.
    """
    count, large = int(group.max()) + 1, np.bincount(group) > LEAF_UNKNOWNS
    if not large.any():
        return np.zeros(len(group), complex)
    table = Buckets(edges.ravel(), len(group), edges[::-1].ravel())
    items, bounds = table.items.tolist(), np.append(table.begin, len(table.items)).tolist()

    def steps_from(merit: Floats) -> Floats:
        """By breadth-first search from each group's best node."""
        progress()
        queue, steps = best(group, merit, count)[large].tolist(), [-1] * len(group)
        for node in queue:
            steps[node] = 0
        for node in queue:
            for other in items[bounds[node] : bounds[node + 1]]:
                if steps[other] < 0:
                    steps[other] = steps[node] + 1
                    queue.append(other)
        return np.array(steps, float)

    first = steps_from(steps_from(np.zeros(len(group))))
    along = first - steps_from(first)
    off_middle = np.maximum(np.abs(along) - 1, 0) * len(group)
    return along / 2 + 1j * steps_from(steps_from(-off_middle) - off_middle)
