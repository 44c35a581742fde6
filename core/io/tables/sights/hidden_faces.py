"""Readings that are switched off, but still tell in which face their partner was read."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....base.arrays import Floats, Indices, wrap
from ....base.errors import InputError
from ....base.progress import Progress
from ....base.units import AngleUnit
from ..cells.columns import Columns
from ..cells.quantities import read_angles
from .face_finding import NEAR
from .sights import Sights


class HiddenFaces(NamedTuple):
    """Each such `row`, the row of its `partner` and its direction in radians; all (readings,)."""

    row: Indices
    partner: Indices
    value: Floats


def hidden_faces(
    columns: Columns,
    sights: Sights,
    direction: Floats,
    unstated: Indices,
    unit: AngleUnit,
    progress: Progress,
) -> HiddenFaces:
    """The rows switched off that lie half a turn from a used row of the same set and target.

    `unstated` are the used rows whose face the table does not give.
    """
    found: list[tuple[int, int, float]] = []
    if columns.off.any() and len(unstated):
        readings, targets = (columns.with_rows_off(role) for role in ("direction", "target"))
        labels = targets.labels(progress).index
        keys = list(zip(sights.setup.tolist(), labels.tolist()))
        first = {keys[row]: row for row in reversed(unstated.tolist())}
        for row in np.flatnonzero(columns.off).tolist():
            if (partner := first.get(keys[row])) is None:
                continue
            # A row may be off just because it cannot be read.
            with suppress(InputError):
                cell = replace(readings, cells=[readings.cells[row]])
                value = read_angles(cell, unit, progress)[0]
                if abs(wrap(value - direction[partner])) > math.pi - NEAR:
                    found.append((row, partner, value))
    rows, partners, values = np.array(found).reshape(-1, 3).T
    return HiddenFaces(rows.astype(int), partners.astype(int), values)
