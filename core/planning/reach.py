"""Which control points can be sighted from a site."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Indices, Positions, marked
from ..base.progress import Progress
from .forecast import ON_TARGET
from .obstacles import Obstacles
from .sight_lines import Terrain

PAIRS_AT_ONCE = 500_000


class Reach(NamedTuple):
    """The indices of the targets in reach, and how many were lost for each reason.

    `behind_terrain` holds the indices of those that pass every limit but the terrain.
    """

    targets: Indices
    behind_terrain: Indices
    underfoot: int
    unlisted: int
    too_far: int
    hidden: int


@dataclass(frozen=True)
class Limits:
    """What a sight must pass. `longest` is in metres.

    `listed` holds the targets allowed for each site's name. `heights` are those at which the
    control is sighted over the `terrain`.
    """

    longest: float = math.inf
    listed: Mapping[str, list[int]] | None = None
    obstacles: Obstacles | None = None
    terrain: Terrain | None = None
    heights: Floats | None = None

    def reaches(
        self, names: Sequence[str], sites: Positions, control: Positions, progress: Progress
    ) -> Iterator[tuple[int, Reach]]:
        """Each site that has a position, with the control points that pass all limits."""
        placed, step = np.flatnonzero(np.isfinite(sites)), max(PAIRS_AT_ONCE // len(control), 1)
        for part in np.split(placed, range(step, len(placed), step)):
            length, here = np.abs(control - sites[part, None]), sites[part]
            apart = length > ON_TARGET
            listed = apart.copy()
            if self.listed is not None:
                for row, site in zip(listed, part.tolist()):
                    row &= marked(self.listed.get(names[site], []), len(control))
            near = listed & (length <= self.longest)
            seen = near.copy()
            if self.obstacles is not None:
                self.obstacles.hide(np.arange(len(control)), here, seen.T, progress)
            in_view = seen.copy()
            if self.terrain is not None and self.heights is not None:
                site, target = np.nonzero(seen)
                ends = self.terrain.instruments(here)[site], control[target], self.heights[target]
                in_view[seen] = self.terrain.clear(here[site], *ends, progress)
            counts = [one.sum(axis=1) for one in (apart, listed, near, seen)]
            lost = -np.diff(counts, axis=0, prepend=len(control))
            for site, own, clear, reasons in zip(part.tolist(), seen, in_view, lost.T.tolist()):
                yield site, Reach(np.flatnonzero(clear), np.flatnonzero(own & ~clear), *reasons)


def sight_ends(sites: Positions, control: Positions, longest: float) -> Positions:
    """The sites that have a position, and the control in reach of any. Positions are complex."""
    sites = sites[np.isfinite(sites)]
    near = np.full(len(control), math.isinf(longest))
    for site in () if near.all() else sites:
        near |= np.abs(control - site) <= longest
    return np.concatenate((sites, control[near]))
