"""A list of named points, such as the control."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array


@dataclass(frozen=True)
class Points:
    """Distinct names, with `coordinates` (n × 2, m) and `covariance` (n × 3, m²) as in a `Survey`.

    `skipped` holds the numbers of the rows of the table `source` that lack a name or a position.
    """

    names: list[str]
    coordinates: Array
    covariance: Array
    skipped: list[int]
    source: str = ""


@dataclass(frozen=True)
class KnownHeights:
    """Distinct names, each with its `height` and that height's `sd` (n,), in metres."""

    names: Sequence[str]
    height: Array
    sd: Array

    def indices(self, names: Sequence[str]) -> Array:
        """Where each of these names stands; -1 where it does not."""
        index = dict(zip(self.names, range(len(self.names))))
        return np.array([index.get(name, -1) for name in names], int)
