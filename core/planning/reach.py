"""Which control points can be sighted from a site."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array, marked
from .forecast import ON_TARGET


class Reach(NamedTuple):
    """The indices of the targets in reach, and how many were lost for each reason."""

    targets: Array
    underfoot: int = 0
    unlisted: int = 0
    too_far: int = 0
    hidden: int = 0


@dataclass(frozen=True)
class Limits:
    """What a sight must pass. `longest` is in metres.

    `listed` holds the targets allowed for each site's name. `clear` takes a site's position and
    indices of targets, and tells which of them no obstacle hides.
    """

    longest: float = math.inf
    listed: Mapping[str, list[int]] | None = None
    clear: Callable[[complex, Array], Array] | None = None

    def reach(self, name: str, site: complex, control: Array) -> Reach:
        """The control points that pass all limits."""
        length = np.abs(control - site)
        allowed = length > ON_TARGET
        apart = np.count_nonzero(allowed)
        if self.listed is not None:
            allowed &= marked(self.listed.get(name, []), len(control))
        listed = np.count_nonzero(allowed)
        near = np.flatnonzero(allowed & (length <= self.longest))
        seen = near if self.clear is None else near[self.clear(site, near)]
        return Reach(
            seen, len(control) - apart, apart - listed, listed - len(near), len(near) - len(seen)
        )
