"""The strategies for start positions, from the cheapest and surest to the last resort."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Indices, Mask, Positions, marked, sums
from ..base.plane import NOWHERE
from ..base.progress import Progress
from ..equations.network import Network
from ..model.kinds import is_length
from .clusters import find_clusters, sample
from .frames import solve_in_frames
from .free import locate_free
from .intersections import Grade
from .meshes import folded, solve_meshes, taped
from .placement import Placement
from .search import search, searchable
from .space import locate_in_space

MOST_STAGES = 200


@dataclass(frozen=True)
class Start:
    """Start positions (points,), NaN where there is none.

    Where that is because two solutions fit equally well, `rivals` (2, points) holds both.
    """

    position: Positions
    rivals: Positions


def locate(network: Network, progress: Progress, *, thorough: bool = True) -> Start:
    """Find start positions. Approximate ones count only where the observations leave a choice.

    Unless `thorough`, the costly search from many guesses and the meshes of tapes are skipped.
    """

    def in_plane(part: Network) -> tuple[Positions, Positions]:
        return _locate_in_plane(part, thorough, progress)

    def held(part: Network) -> tuple[Positions, Positions]:
        plane = len(part.sights) == len(part.row)
        return in_plane(part) if plane else locate_in_space(part, in_plane, progress)

    network = network.independent()
    return Start(*(locate_free(network, held) if network.free else held(network)))


def _locate_in_plane(
    network: Network, thorough: bool, progress: Progress
) -> tuple[Positions, Positions]:
    rivals = np.full((2, network.size), NOWHERE)
    active = np.ones(network.group_count, bool)
    placement = _begin(network, thorough, progress)

    def stuck(placed: Mask) -> Mask:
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
            found, rival, meshed = _solve_clusters(clusters, thorough, progress)
            reached = ~np.isnan(found) & ~clusters.fixed
            rivals[:, source[reached]] = found[reached], rival[reached]
            _place(placement, clusters, np.where(np.isnan(rival), found, NOWHERE), meshed)
        # A cluster too large to search can still start from approximate positions. A mesh of
        # tapes that has them all takes them at once, as it would drift point by point.
        new, given = ~clusters.fixed, ~np.isnan(clusters.hint)
        large = new & given & ~searchable(clusters)[clusters.group] & np.isnan(rivals[1, source])
        covered = _sketched(clusters)
        _take_hints(placement, source[large & covered[clusters.group] & stuck(placed)[source]])
        placement.extend(hinted=stuck(placed) & wanted)
        _take_hints(placement, source[large & stuck(placed)[source]])
        placement.extend()
        active = marked(network.group[~stuck(placed)], network.group_count)
    local = (placement.grade == Grade.AMBIGUOUS) & np.isnan(rivals[1])
    rivals[:, local] = placement.candidate[local], placement.rival[local]
    rivals[:, placement.placed] = NOWHERE
    return placement.position, rivals


def _sketched(clusters: Network) -> Mask:
    """Whether each cluster is a large mesh of tapes with approximate positions for all points."""
    lacking = clusters.group[~clusters.fixed & np.isnan(clusters.hint)]
    return taped(clusters) & ~marked(lacking, clusters.group_count)


def _take_hints(placement: Placement, points: Indices) -> None:
    placement.place(points, placement.network.hint[points])


def _begin(network: Network, thorough: bool, progress: Progress) -> Placement:
    """Work outwards from the control, and begin anew in the meshes of tapes where that goes wrong.

    Built up point by point, such a mesh drifts, and folds at a weak point or a gross error.
    """
    placement = Placement(network, progress)
    placement.extend()
    again = taped(network) & thorough
    if again.any():
        again &= marked(network.group[placement.placed & ~network.fixed], network.group_count)
        unfinished = marked(network.group[~placement.placed], network.group_count)
        again &= unfinished | folded(network, placement.position)
    if again.any():
        placement = Placement(network, progress)
        placement.orient()
        clusters, _ = find_clusters(placement, again[network.group] & ~network.fixed)
        every = np.ones(clusters.group_count, bool)
        found, rival = solve_meshes(clusters, every, progress)
        _place(placement, clusters, np.where(np.isnan(rival), found, NOWHERE), every)
        placement.extend()
    return placement


def _place(placement: Placement, clusters: Network, found: Positions, meshed: Mask) -> None:
    """Place the new points of clusters. Those of the mask `meshed` are as good as their lengths."""
    count, measured = clusters.group_count, is_length(clusters.kind)
    lengths = np.maximum(sums(clusters.row_group, measured, count), 1)
    sd = sums(clusters.row_group, clusters.sd * measured, count) / lengths
    solved = ~np.isnan(found) & ~clusters.fixed
    placement.place(clusters.point[solved], found[solved])
    solved &= meshed[clusters.group]
    placement.point_sd[clusters.point[solved]] = sd[clusters.group[solved]]


def _solve_clusters(
    clusters: Network, thorough: bool, progress: Progress
) -> tuple[Positions, Positions, Mask]:
    """Positions (points,) and their rivals, else NaN, and which clusters were solved as meshes."""
    large = taped(clusters) & thorough
    found, rival = solve_meshes(clusters, large, progress)

    def unsolved() -> Mask:
        return ~marked(clusters.group[~np.isnan(found) & ~clusters.fixed], clusters.group_count)

    meshed = ~unsolved()
    if unsolved().any():
        rest, kept = clusters.select(unsolved())
        built = solve_in_frames(rest, progress)
        spoilt = taped(rest) & folded(rest, built)
        found[kept] = np.where(spoilt[rest.group], NOWHERE, built)
    searched = unsolved() & ~_sketched(clusters)
    if thorough and searched.any():
        points, found_there, rival_there = _search(clusters, searched, progress)
        found[points], rival[points] = found_there, rival_there
    last = unsolved() & ~large & thorough
    own = last[clusters.group]
    found[own], rival[own] = np.array(solve_meshes(clusters, last, progress))[:, own]
    return found, rival, meshed | last


def _search(
    clusters: Network, chosen: Mask, progress: Progress
) -> tuple[Indices, Positions, Positions]:
    """The points that were searched in the clusters of a mask, their positions and rivals."""
    rest, kept = clusters.select(chosen)
    small = searchable(rest)
    complete = small[rest.group]
    rest, taken = sample(rest, small)
    position, rival = search(rest, progress)
    # What a sample leaves open, the rest of its cluster may decide.
    told = complete[taken] | np.isnan(rival)
    return kept[taken][told], position[told], rival[told]
