"""Names, numbers and covariance matrices as gama-local reads them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...base.arrays import AnyArray, Floats, Indices
from ...base.progress import Progress
from ...base.units import GON
from ...model.settings import Settings
from ..readers.gama.names import escape, safe_names

ROWS_BETWEEN_REPORTS = 10_000
CC = GON / 10_000


class Frame:
    """Gama's x is north, or south. Its precisions are in cc and thousandths of the length unit."""

    def __init__(self, names: Sequence[str], settings: Settings, progress: Progress) -> None:
        self.spelled = safe_names(names, progress)
        self._ids = dict(zip(names, map(escape, self.spelled)))
        self.unit, self.small = settings.length_unit, settings.length_unit / 1000
        # Gama's azimuths count from north either way.
        half_turn = -1 if settings.compass.is_south_west else 1
        self._signs = np.array([half_turn, half_turn, 1])

    def ids(self, names: Sequence[str]) -> list[str]:
        """Names as the values of attributes."""
        return [self._ids[name] for name in names]

    def xyz(self, values: Floats) -> Floats:
        """Rows of east, north and height as x, y and z."""
        return values[:, [1, 0, 2]] * self._signs / self.unit

    def covariance(self, matrices: Floats) -> Floats:
        """Their covariances (n, 3, 3) likewise."""
        turned = matrices[:, [1, 0, 2]][:, :, [1, 0, 2]]
        return turned * np.outer(self._signs, self._signs) / self.small**2


def attributes(keys: Sequence[str], values: Sequence[float]) -> str:
    """Each value that is a number, after a blank."""
    return "".join(
        f' {key}="{value!r}"' for key, value in zip(keys, values) if not math.isnan(value)
    )


def cov_mat(matrix: Sequence[Sequence[float]], rows: Sequence[int]) -> str:
    """The element with these rows and columns of a covariance matrix."""
    upper = (repr(matrix[row][column]) for row in rows for column in rows if column >= row)
    return f'<cov-mat dim="{len(rows)}" band="{len(rows) - 1}">{" ".join(upper)}</cov-mat>'


def rows_of(indices: Indices, progress: Progress, *columns: AnyArray) -> Iterator[tuple[Any, ...]]:
    """Each index with its values as Python's own numbers, whose repr keeps every digit."""
    for begin in range(0, len(indices), ROWS_BETWEEN_REPORTS):
        progress(begin / len(indices))
        part = indices[begin : begin + ROWS_BETWEEN_REPORTS]
        yield from zip(part.tolist(), *(column[part].tolist() for column in columns))
