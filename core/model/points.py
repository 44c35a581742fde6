"""A list of named points, such as the control."""

from __future__ import annotations

from dataclasses import dataclass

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
