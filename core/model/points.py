"""A list of named points, such as the control."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any

import numpy as np

from ..base.arrays import Floats, Indices
from .control import Role


@dataclass(frozen=True)
class Points:
    """Distinct names, with `coordinates` (n × 2, m) and `covariance` (n × 3, m²) as in a `Survey`.

    `skipped` holds the numbers of the rows of the table `source` that lack a name or a position.
    `roles`, `codes` and the `heights` of approximate positions go by name, where there are any.
    """

    names: list[str] = field(default_factory=list)
    coordinates: Floats = field(default_factory=lambda: np.zeros((0, 2)))
    covariance: Floats = field(default_factory=lambda: np.zeros((0, 3)))
    skipped: list[int] = field(default_factory=list)
    source: str = ""
    roles: dict[str, Role] = field(default_factory=dict)
    codes: dict[str, str] = field(default_factory=dict)
    heights: dict[str, float] = field(default_factory=dict)

    def places(self, names: Sequence[str]) -> Floats:
        """The coordinates of these names; NaN for one that is not listed."""
        return np.vstack((self.coordinates, [np.nan, np.nan]))[indices_in(self.names, names)]


@dataclass(frozen=True)
class KnownHeights:
    """Distinct names, each with its `height` and that height's `sd` (n,), in metres."""

    names: Sequence[str] = ()
    height: Floats = field(default_factory=lambda: np.zeros(0))
    sd: Floats = field(default_factory=lambda: np.zeros(0))
    roles: dict[str, Role] = field(default_factory=dict)

    def indices(self, names: Sequence[str]) -> Indices:
        """Where each of these names stands; -1 where it does not."""
        return indices_in(self.names, names)


def indices_in(listed: Sequence[str], names: Sequence[str]) -> Indices:
    """Where each of the `names` is `listed`; -1 where it is not."""
    index = dict(zip(listed, range(len(listed)))) if len(names) else {}
    return np.fromiter(map(index.get, names, repeat(-1)), int, len(names))


def further_points(part: Any, names: Iterable[str], absent: dict[str, float]) -> dict[str, Any]:
    """The `names` of a part of a survey, and those of its arrays that `absent` fills, with the
    names that it lacks added. It is empty if there are none."""
    known = set(part.names) if names else set()
    added = [name for name in dict.fromkeys(names) if name not in known]
    columns: dict[str, Any] = {"names": [*part.names, *added]} if added else {}
    for name, value in absent.items():
        if added and (own := getattr(part, name)) is not None:
            columns[name] = np.concatenate((own, np.full((len(added), *own.shape[1:]), value)))
    return columns
