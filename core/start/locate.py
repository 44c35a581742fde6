"""The strategies for start positions, from the cheapest and surest to the last resort."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, marked
from ..base.plane import NOWHERE
from ..base.progress import Progress
from ..engine.network import Network
from .clusters import find_clusters, sample
from .frames import solve_in_frames
from .intersections import Grade
from .placement import Placement
from .search import search, searchable

MOST_STAGES = 200


@dataclass(frozen=True)
class Start:
    """Start positions (points,), NaN where there is none.

    Where that is because two solutions fit equally well, `rivals` (2, points) holds both.
    """

    position: Array
    rivals: Array


def locate(network: Network, progress: Progress, *, thorough: bool = True) -> Start:
    """Find start positions. Approximate ones count only where the observations leave a choice.

    Unless `thorough`, the costly search from many guesses is skipped.
    """
    placement = Placement(network, progress)
    rivals = np.full((2, network.size), NOWHERE)
    active = np.ones(network.group_count, bool)
    placement.extend()

    def stuck(placed: Array) -> Array:
        """Whether each point's group has gained nothing since `placed`."""
        return ~marked(network.group[placement.placed & ~placed], network.group_count)[
            network.group
        ]

    for _ in range(MOST_STAGES):
        placed = placement.placed
        wanted = active[network.group] & ~placed
        if not wanted.any():
            break
        clusters, source = find_clusters(placement, wanted)
        if clusters.group_count:
            found = _solve_clusters(clusters, source, rivals, thorough, progress)
            placement.place(source[~np.isnan(found)], found[~np.isnan(found)])
        placement.extend(hinted=stuck(placed) & wanted)
        # A cluster too large to search can still start from approximate positions.
        large = source[
            ~searchable(clusters)[clusters.group] & ~clusters.fixed & ~np.isnan(clusters.hint)
        ]
        large = large[stuck(placed)[large]]
        placement.place(large, network.hint[large])
        placement.extend()
        active = marked(network.group[~stuck(placed)], network.group_count)
    local = (placement.grade == Grade.AMBIGUOUS) & np.isnan(rivals[1])
    rivals[:, local] = placement.candidate[local], placement.rival[local]
    rivals[:, placement.placed] = NOWHERE
    return Start(placement.position, rivals)


def _solve_clusters(
    clusters: Network, source: Array, rivals: Array, thorough: bool, progress: Progress
) -> Array:
    """Positions for the points of clusters, NaN where there are none. Fills in `rivals`."""
    found = solve_in_frames(clusters, progress)
    unsolved = ~marked(clusters.group[~np.isnan(found)], clusters.group_count)
    if thorough and unsolved.any():
        rest, kept = clusters.select(unsolved)
        small = searchable(rest)
        complete = small[rest.group]
        rest, chosen = sample(rest, small)
        kept, complete = kept[chosen], complete[chosen]
        position, rival = search(rest, progress)
        found[kept] = np.where(np.isnan(rival) & ~rest.fixed, position, NOWHERE)
        # What a sample leaves open, the rest of its cluster may decide.
        rivals[:, source[kept[complete]]] = position[complete], rival[complete]
    return found
