"""Finding the routes of traverses and of lines of levels among the legs that were measured."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

import numpy as np

from ..base.arrays import Buckets, Floats, Indices, Mask, components, marked, pair_keys
from ..base.progress import Progress

# Each route costs its length, and nobody reads more of one connected net.
MOST_ROUTES = 100


def leg_keys(ends: Indices, size: int) -> Indices:
    """One integer for each leg (2, n), whichever way it runs."""
    return pair_keys(ends.min(axis=0), ends.max(axis=0), size)


def parts_of(legs: Indices, new: Mask) -> Indices:
    """A label for each leg, equal where new points connect them."""
    part = components(len(new), *legs[:, new[legs].all(axis=0)])
    own = part[np.where(new[legs[0]], *legs)]
    return np.where(new[legs].any(axis=0), own, len(new) + np.arange(len(own)))


def without_spurs(legs: Indices, new: Mask) -> Mask:
    """Whether each leg leads anywhere but to a dead end."""
    degree = np.bincount(legs.ravel(), minlength=len(new))
    lone = (new & (degree == 1))[legs].any(axis=0)
    neighbours = Buckets(legs[:, ~lone].ravel(), len(new), legs[::-1, ~lone].ravel())
    degree = neighbours.count.copy()
    dead = np.flatnonzero(new & (degree == 1)).tolist()
    for point in dead:
        for other in neighbours[point].tolist():
            degree[other] -= 1
            if new[other] and degree[other] == 1:
                dead.append(other)
    return ~lone & ~marked(dead, len(new))[legs].any(axis=0)


def routes(
    legs: Indices, new: Mask, check: Mask, length: Floats, progress: Progress
) -> Iterator[list[int]]:
    """The points of each route from one known point to another, and of each loop.

    `legs` (2, n) are distinct pairs, of which some are a mere `check`. The routes run along a
    spanning tree that prefers the other legs, then those that a point cannot do without, and then
    the short ones; so a sight across a traverse closes a loop, and is no short cut.
    """
    degree = np.bincount(legs[:, ~check].ravel(), minlength=len(new))
    needed = np.where(new, np.maximum(degree, 2), len(new))[legs].min(axis=0)
    # Of two checks on the control, the one that several stations make is not the route's end.
    sighted = (np.bincount(legs.ravel(), minlength=len(new)) * ~new)[legs].max(axis=0)
    order = np.lexsort((length, np.where(check, sighted, needed), check))
    parts: dict[int, list[tuple[int, int, bool]]] = defaultdict(list)
    for part, *leg in zip(*(one[order].tolist() for one in (parts_of(legs, new), *legs, check))):
        parts[part].append((leg[0], leg[1], leg[2]))
    for some in parts.values():
        progress()
        yield from islice(_closing(some, new), MOST_ROUTES)


def _closing(legs: list[tuple[int, int, bool]], new: Mask) -> Iterator[list[int]]:
    """The routes of one connected part, whose best legs come first."""
    if not (new[legs[0][0]] or new[legs[0][1]]):
        yield list(legs[0][:2])
        return
    inner = [(one, other) for one, other, _ in legs if new[one] and new[other]]
    ties = [(a, b, check) if new[b] else (b, a, check) for a, b, check in legs if new[a] != new[b]]
    tree = _Tree(inner, ties[0][1] if ties else inner[0][0])
    if ends := [tie for tie in ties if not tie[2]] or ties[:1]:
        # Of the two ties farthest apart, it starts at an end of the tree, and where the work began.
        far = max(ends, key=lambda tie: tree.depth[tie[1]])
        tree.root_at(far[1])
        near = max(ends[::-1], key=lambda tie: tree.depth[tie[1]])
        start = min(far, near, key=lambda tie: (len(tree.neighbours[tie[1]]), tie[1], tie[0]))
        tree.root_at(start[1])
        reached = set()
        for tie in sorted(ties, key=lambda tie: (tie[2], -tree.depth[tie[1]])):
            known, point, check = tie
            # A check counts from the farthest station that makes it, if that is past the first.
            if tie != start and not (check and (known in reached or (inner and point == start[1]))):
                reached.add(known)
                yield [start[0], *tree.way(start[1], point), known]
    for one, other in tree.chords:
        yield [*tree.way(other, one), other]


class _Tree:
    """Kruskal's spanning tree of some legs in their order, and the `chords` that it leaves."""

    def __init__(self, legs: list[tuple[int, int]], root: int) -> None:
        self.chords: list[tuple[int, int]] = []
        self.neighbours: dict[int, list[int]] = defaultdict(list)
        members = {point: [point] for leg in legs for point in leg}
        for one, other in legs:
            few, many = sorted((members[one], members[other]), key=len)
            if few is many:
                self.chords.append((one, other))
                continue
            many.extend(few)
            members.update(dict.fromkeys(few, many))
            self.neighbours[one].append(other)
            self.neighbours[other].append(one)
        self.root_at(root)

    def root_at(self, root: int) -> None:
        """Count each point's `depth` from this one."""
        self.depth, self._parent = {root: 0}, {root: root}
        for point in (queue := [root]):
            for other in self.neighbours[point]:
                if other not in self.depth:
                    self._parent[other], self.depth[other] = point, self.depth[point] + 1
                    queue.append(other)

    def way(self, start: int, end: int) -> list[int]:
        """The points from one to the other."""
        out, back = [start], [end]
        while out[-1] != back[-1]:
            deeper = max(out, back, key=lambda way: self.depth[way[-1]])
            deeper.append(self._parent[deeper[-1]])
        return out + back[-2::-1]
