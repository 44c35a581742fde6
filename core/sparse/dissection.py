"""The order of elimination: nested dissection of all groups at once.

After George, SIAM Journal on Numerical Analysis, 1973.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import (
    Indices,
    Mask,
    Positions,
    best,
    components,
    distinct,
    marked,
    offsets,
    pair_keys,
    renumber,
    sums,
)
from ..base.progress import Progress

LEAF_UNKNOWNS = 48
HUB_RATIO = 2.5


@dataclass(frozen=True)
class Tree:
    """The front that eliminates each node, and each front's parent (-1 for none) and depth."""

    front: Indices
    parent: Indices
    depth: Indices


def dissect(
    size: Indices, position: Positions, group: Indices, rows: Indices, progress: Progress
) -> Tree:
    """Cut each group in two until the parts are small; the separators are eliminated last.

    `size` (the number of unknowns), the complex `position` and `group` have the shape (nodes,).
    `rows` (slots, equations) holds the nodes that each equation ties, -1 for none. No equation may
    tie two groups.
    """
    count = len(size)
    front, above = np.full((2, count), -1)
    parents, depths = [np.zeros(0, int)], [np.zeros(0, int)]
    nodes, label = np.arange(count), group
    edges = None
    fronts = depth = 0
    while len(nodes):
        progress()
        labels, part = renumber(label, int(label.max()) + 1)
        parent = np.empty(len(labels), int)
        parent[part] = above[nodes]
        parents.append(parent)
        depths.append(np.full(len(labels), depth))
        front[nodes] = above[nodes] = fronts + part
        fronts, depth = fronts + len(labels), depth + 1

        large = (sums(part, size[nodes], len(labels)) > LEAF_UNKNOWNS)[part]
        nodes, part = nodes[large], part[large]
        if not len(nodes):
            break
        edges = _among(_edges(rows, count) if edges is None else edges, nodes, count)
        nodes = nodes[~_separator(nodes, part, position[nodes], edges, count)[nodes]]
        edges = _among(edges, nodes, count)
        label = components(count, *edges)[nodes]
    return Tree(front, np.concatenate(parents), np.concatenate(depths))


def _edges(rows: Indices, count: int) -> Indices:
    """The distinct pairs of nodes (2, edges) that share an equation."""
    keys = [np.zeros(0, int)]
    for slot, first in enumerate(rows):
        for second in rows[:slot]:
            low, high = np.minimum(first, second), np.maximum(first, second)
            keys.append(pair_keys(low, high, count)[low >= 0])
    return np.array(np.divmod(distinct(np.concatenate(keys)), count))


def _among(edges: Indices, nodes: Indices, count: int) -> Indices:
    inside = marked(nodes, count)
    return edges[:, inside[edges[0]] & inside[edges[1]]]


def _separator(
    nodes: Indices, part: Indices, position: Positions, edges: Indices, count: int
) -> Mask:
    """A mask (count,) of nodes whose removal splits each part across its longer side."""
    labels, part = renumber(part, int(part.max()) + 1)
    members = np.bincount(part)
    offset = position - (sums(part, position, len(labels)) / members)[part]
    wide = sums(part, offset.real**2 - offset.imag**2, len(labels)) >= 0
    order = np.lexsort((np.where(wide[part], offset.real, offset.imag), part))
    rank = np.zeros(count, int)
    rank[nodes[order]] = place = np.arange(len(nodes))
    # Near the middle, cut where the fewest edges cross: between two rows of a net, not along one.
    ends = np.sort(rank[edges], axis=0) + 1
    begun, ended = (np.bincount(end, minlength=len(nodes) + 1)[:-1] for end in ends)
    part_at = part[order]
    share = (place - offsets(members)[part_at] + 0.5) / members[part_at]
    merit = np.minimum(share, 1 - share) / (np.cumsum(begun - ended) + 1)
    middle = best(part_at, np.where(np.abs(share - 0.5) < 0.2, merit, -1), len(labels))
    right = np.zeros(count, bool)
    right[nodes] = rank[nodes] >= middle[part]

    cut = edges[:, right[edges[0]] != right[edges[1]]]
    left_end, right_end = np.where(right[cut[0]], cut[::-1], cut)
    # A node that ties many others, like the orientation in a fan, is the cheaper end to take.
    degree = np.bincount(edges.ravel(), minlength=count)
    chosen = marked(right_end[degree[right_end] > HUB_RATIO * degree[left_end]], count)
    chosen[left_end[~chosen[right_end]]] = True
    # Every front needs a pivot, even that of a part which was in pieces already.
    empty = sums(part, chosen[nodes], len(labels)) == 0
    chosen[nodes[order[middle[empty]]]] = True
    return chosen
