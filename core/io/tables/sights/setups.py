"""Instrument and target heights."""

from __future__ import annotations

import numpy as np

from ....base.arrays import Array, run_starts
from ....base.progress import Progress
from ....base.text import tr
from ..cells.columns import Columns
from ..cells.quantities import read_lengths
from .sights import Sights

# In metres. No pole is this long, and 130 for 1.30 exceeds it in feet too.
TALLEST = 30.0


def read_setups(
    columns: Columns, sights: Sights, checked: Array, length_unit: float, progress: Progress
) -> tuple[Array, Array]:
    """The instrument's and the target's height (rows,) in metres.

    `checked` marks the rows that will give a height difference.
    """
    instrument, target = (
        _read(columns, role, length_unit, checked.any(), progress)
        for role in ("instr_h", "target_h")
    )
    if np.isnan(instrument).any() and (column := columns.find("instr_h")) is not None:
        instrument = _repeated(instrument, sights.station)
        # Rows of one set share a set-up even where others stand between them.
        rows = np.flatnonzero(sights.setup >= 0)
        rows = rows[np.argsort(sights.setup[rows], kind="stable")]
        instrument[rows] = _repeated(instrument[rows], sights.setup[rows])
        if columns.table.partial and (lost := checked & np.isnan(instrument)).any():
            reason = tr(
                "taken as 0. If the instrument height stands in a row outside the selection or "
                "filter, write it in this row too."
            )
            columns.warn(str(column.error(int(np.argmax(lost)), reason)))
    return np.nan_to_num(instrument), np.nan_to_num(target)


def _read(
    columns: Columns, role: str, length_unit: float, limited: bool, progress: Progress
) -> Array:
    if (column := columns.find(role)) is None:
        return np.full(len(columns.table), np.nan)
    heights = read_lengths(column, length_unit, progress)
    if limited and (tall := np.abs(heights) >= TALLEST).any():
        # A cell that names its unit means what it says.
        tall[column.numbers(progress)[1]] = False
        column.refuse(
            tall,
            tr(
                "an instrument or target height of {limit:g} m or more is most likely a slip, such "
                "as 130 for 1.30. Correct the cell, or name the unit in the header, as in "
                "“{role} [cm]”. For a real mast, write the unit in the cell, as in “45 m”."
            ).format(limit=TALLEST, role=role),
        )
    return heights


def _repeated(values: Array, keys: Array) -> Array:
    """Each NaN replaced by the value above it, within a run of equal keys."""
    own = run_starts(keys) | ~np.isnan(values)
    return values[np.maximum.accumulate(np.where(own, np.arange(len(values)), 0))]
