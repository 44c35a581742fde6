"""Finding the routes of traverses among the measured distances."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ..base.arrays import Array, Buckets, components, marked, sums
from ..base.progress import Progress
from ..model.kinds import is_angular
from ..model.survey import Survey

# Legs that close more often than this make a net, in which any route would be arbitrary.
MOST_CLOSURES = 20


def routes(survey: Survey, legs: Array, progress: Progress) -> Iterator[list[int]]:
    """The points of each traverse and loop along `legs` (2, n), which are distinct pairs."""
    new, size = survey.is_new, len(survey.names)
    occupied = marked(survey.station[is_angular(survey.kind)], size)
    legs = legs[:, (occupied | ~new)[legs].all(axis=0) & new[legs].any(axis=0)]
    legs = _without_spurs(legs, new)
    inner = new[legs].all(axis=0)
    part = components(size, *legs[:, inner])
    own = part[np.where(new[legs[0]], *legs)]
    degree = np.bincount(legs.ravel(), minlength=size) * new
    stations, junctions = sums(part, degree > 0, size), sums(part, degree > 2, size)
    closures = np.bincount(own, minlength=size) - stations
    # One point that only sights the control is a free station.
    chained = (stations > 1) | marked(own[occupied[legs].all(axis=0)], size)
    wanted = chained & (2 * junctions <= stations) & (closures <= MOST_CLOSURES)
    parts: dict[int, list[list[int]]] = defaultdict(list)
    for label, leg in zip(own[wanted[own]].tolist(), legs[:, wanted[own]].T.tolist()):
        parts[label].append(leg)
    for some in parts.values():
        progress()
        yield from _closing(some, new, occupied)


def _without_spurs(legs: Array, new: Array) -> Array:
    """The legs less those that lead to a dead end."""
    degree = np.bincount(legs.ravel(), minlength=len(new))
    table = Buckets(legs.ravel(), len(new), legs[::-1].ravel())
    bounds = np.append(table.begin, len(table.items))
    dead = np.flatnonzero(new & (degree == 1)).tolist()
    for point in dead:
        for other in table.items[bounds[point] : bounds[point + 1]].tolist():
            degree[other] -= 1
            if new[other] and degree[other] == 1:
                dead.append(other)
    return legs[:, ~marked(np.array(dead, int), len(new))[legs].any(axis=0)]


def _closing(legs: list[list[int]], new: Array, occupied: Array) -> Iterator[list[int]]:
    """From one start, by breadth-first search: a route to each known point, and each loop."""
    neighbours: dict[int, list[int]] = defaultdict(list)
    for one, other in legs:
        neighbours[one].append(other)
        neighbours[other].append(one)
    start = min(neighbours, key=lambda point: (new[point], not occupied[point]))
    parent, queue, done = {start: start}, [start], set()

    def way_to(point: int) -> list[int]:
        way = [point]
        while way[-1] != start:
            way.append(parent[way[-1]])
        return way[::-1]

    for point in queue:
        done.add(point)
        for other in neighbours[point]:
            if other in done:
                continue
            if not new[other]:
                yield [*way_to(point), other]
            elif other in parent:
                out, back = sorted((way_to(point), way_to(other)))
                shared = sum(one == two for one, two in zip(out, back))
                yield out[shared - 1 :] + back[shared - 1 :][::-1]
            else:
                parent[other] = point
                queue.append(other)
