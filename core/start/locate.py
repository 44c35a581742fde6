"""The strategies for start positions, from the cheapest and surest to the last resort."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, marked
from ..base.plane import NOWHERE
from ..base.progress import Progress
from ..engine.network import Network
from .clusters import clusters, sample
from .fixes import Grade
from .frames import solve_in_frames
from .growth import Growth
from .search import search, searchable

MOST_STAGES = 200


@dataclass(frozen=True)
class Start:
    """A position for each point, NaN where there is none; there, two `rivals` if both fit."""

    position: Array
    rivals: Array


def locate(network: Network, progress: Progress) -> Start:
    """Find start positions. Hints are used only where the observations leave a choice."""
    growth = Growth(network, progress)
    rivals = np.full((2, network.size), NOWHERE)
    active = np.ones(network.group_count, bool)
    growth.grow()

    def stuck(placed: Array) -> Array:
        """Whether each point's group has gained nothing since `placed`."""
        return ~marked(network.group[growth.placed & ~placed], network.group_count)[network.group]

    for _ in range(MOST_STAGES):
        placed = growth.placed
        wanted = active[network.group] & ~placed
        if not wanted.any():
            break
        knots, source = clusters(growth, wanted)
        if knots.group_count:
            found = _untie(knots, source, rivals, progress)
            growth.place(source[~np.isnan(found)], found[~np.isnan(found)])
        growth.grow(hinted=stuck(placed) & wanted)
        # A knot too large to search can still start from approximate positions.
        large = source[~searchable(knots)[knots.group] & ~knots.fixed & ~np.isnan(knots.hint)]
        large = large[stuck(placed)[large]]
        growth.place(large, network.hint[large])
        growth.grow()
        active = marked(network.group[~stuck(placed)], network.group_count)
    local = (growth.grade == Grade.AMBIGUOUS) & np.isnan(rivals[1])
    rivals[:, local] = growth.candidate[local], growth.rival[local]
    rivals[:, growth.placed] = NOWHERE
    return Start(growth.position, rivals)


def _untie(knots: Network, source: Array, rivals: Array, progress: Progress) -> Array:
    """Positions for the points of knots, NaN where there are none. Fills in `rivals`."""
    found = solve_in_frames(knots, progress)
    unsolved = ~marked(knots.group[~np.isnan(found)], knots.group_count)
    if unsolved.any():
        rest, kept = knots.select(unsolved)
        small = searchable(rest)
        complete = small[rest.group]
        rest, chosen = sample(rest, small)
        kept, complete = kept[chosen], complete[chosen]
        position, rival = search(rest, progress)
        found[kept] = np.where(np.isnan(rival) & ~rest.fixed, position, NOWHERE)
        # What a sample leaves open, the rest of its knot may decide.
        rivals[:, source[kept[complete]]] = position[complete], rival[complete]
    return found
