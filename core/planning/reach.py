"""Which control points can be sighted from a site."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions, marked
from .forecast import ON_TARGET
from .sight_lines import Terrain


class Reach(NamedTuple):
    """The indices of the targets in reach, and how many were lost for each reason.

    `behind_terrain` holds the indices of those that pass every limit but the terrain.
    """

    targets: Indices
    underfoot: int = 0
    unlisted: int = 0
    too_far: int = 0
    hidden: int = 0
    behind_terrain: Indices = np.zeros(0, int)


@dataclass(frozen=True)
class Limits:
    """What a sight must pass. `longest` is in metres.

    `listed` holds the targets allowed for each site's name. `clear` takes a site's position and
    indices of targets, and tells which of them no obstacle hides. `heights` are those at which
    the control is sighted over the `terrain`.
    """

    longest: float = math.inf
    listed: Mapping[str, list[int]] | None = None
    clear: Callable[[complex, Indices], Mask] | None = None
    terrain: Terrain | None = None
    heights: Floats | None = None

    def reach(self, name: str, site: complex, control: Positions) -> Reach:
        """The control points that pass all limits."""
        length = np.abs(control - site)
        allowed = length > ON_TARGET
        apart = np.count_nonzero(allowed)
        if self.listed is not None:
            allowed &= marked(self.listed.get(name, []), len(control))
        listed = np.count_nonzero(allowed)
        near = np.flatnonzero(allowed & (length <= self.longest))
        seen = near if self.clear is None else near[self.clear(site, near)]
        lost = len(control) - apart, apart - listed, listed - len(near), len(near) - len(seen)
        if self.terrain is None or self.heights is None:
            return Reach(seen, *lost)
        station = np.array(site)
        eye = self.terrain.instruments(station)
        in_view = self.terrain.clear(station, eye, control[seen], self.heights[seen])
        return Reach(seen[in_view], *lost, seen[~in_view])


def sight_ends(sites: Positions, control: Positions, longest: float) -> Positions:
    """The sites that have a position, and the control in reach of any. Positions are complex."""
    sites = sites[np.isfinite(sites)]
    near = np.full(len(control), math.isinf(longest))
    for site in () if near.all() else sites:
        near |= np.abs(control - site) <= longest
    return np.concatenate((sites, control[near]))
