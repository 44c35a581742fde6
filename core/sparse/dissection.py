"""The order of elimination: nested dissection of all groups at once.

After George, SIAM Journal on Numerical Analysis, 1973.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import (
    Indices,
    Mask,
    Positions,
    best,
    components,
    distinct,
    largest,
    marked,
    offsets,
    pair_keys,
    pick,
    ranges,
    ranks,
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
    size: Indices,
    position: Positions,
    group: Indices,
    rows: Indices,
    progress: Progress,
    leaves: int = 0,
) -> Tree:
    """Cut each group in two until the parts are small; the separators are eliminated last.

    `size` (the number of unknowns), the complex `position` and `group` have the shape (nodes,).
    `rows` (slots, equations) holds the nodes that each equation ties, -1 for none. No equation may
    tie two groups. The last `leaves` nodes are on few equations each, and are eliminated first.
    """
    count = len(size) - leaves
    if not leaves:
        return _nested(size, position, group, lambda: _edges(rows, count), progress)
    # Leaves that share equations form one front, whose elimination ties all its neighbours.
    lead = rows.max(axis=0)
    rows, plain, lead = rows[:, lead >= count], rows[:, lead < count], lead[lead >= count] - count
    lead, is_leaf = np.broadcast_to(lead, rows.shape), rows >= count
    firsts, cluster = renumber(components(leaves, lead[is_leaf], rows[is_leaf] - count), leaves)
    keys = pair_keys(cluster[lead], rows, count)[~is_leaf & (rows >= 0)]
    owner, neighbour = np.divmod(distinct(keys), max(count, 1))

    def edges() -> Indices:
        place = ranks(owner)
        first, second = ranges(np.arange(len(owner)) - place, place)
        tied = np.hstack((_edges(plain, count), neighbour[np.array([first, second])]))
        return _edges(tied, count)

    tree = _nested(size[:count], position[:count], group[:count], edges, progress)
    above = largest(owner, tree.front[neighbour], len(firsts), -1).astype(int)
    depth = np.append(tree.depth, pick(tree.depth, above, -1) + 1)
    order = np.argsort(depth, kind="stable")
    number = np.argsort(order)
    front, parent = np.append(tree.front, len(tree.depth) + cluster), np.append(tree.parent, above)
    return Tree(number[front], pick(number, parent[order], -1), depth[order])


def _nested(
    size: Indices,
    position: Positions,
    group: Indices,
    all_edges: Callable[[], Indices],
    progress: Progress,
) -> Tree:
    """Small groups are not cut, so the edges are only listed once they are needed."""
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
        edges = _among(all_edges() if edges is None else edges, nodes, count)
        nodes = nodes[~_separator(nodes, part, position[nodes], edges, count)[nodes]]
        edges = _among(edges, nodes, count)
        label = components(count, *edges)[nodes]
    return Tree(front, np.concatenate(parents), np.concatenate(depths))


def _edges(rows: Indices, count: int) -> Indices:
    """The distinct pairs of nodes (2, edges) that share an equation."""
    # A node fills as many slots in a row as it has unknowns, and one of them is enough.
    rows = np.where(np.diff(rows, axis=0, prepend=-1) == 0, -1, rows)
    rows, keys = rows[rows.max(axis=1, initial=-1) >= 0], [np.zeros(0, int)]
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
