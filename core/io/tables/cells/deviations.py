"""The precisions of a table's points along each axis: in metres, and NaN where a row has none."""

from __future__ import annotations

import math

import numpy as np

from ....base.arrays import Floats
from ....base.progress import Progress
from ....base.text import tr
from ....model.control import WRITTEN_ROUNDING
from ..text.table import Column
from .columns import SPELLINGS, Columns, split_header
from .quantities import read_areas, read_lengths


def plane_deviations(columns: Columns, length_unit: float, progress: Progress) -> Floats:
    """Of east and north (rows, 2): each one's own, else that of both, else the position's."""
    # Beside a V for vertical, H is for horizontal.
    flat = [word for word in SPELLINGS["sd_h"] if word.endswith("h") and _has_vertical(columns)]
    by_letter = {"x", "y"} <= {split_header(header)[0] for header in columns.table.headers}

    def read(role: str, *also: str) -> Floats:
        return deviations(columns, columns.find(role, *also), length_unit, progress)

    sd = np.column_stack(
        [
            read(role, *SPELLINGS[f"sd_{axis}"] * by_letter)
            for role, axis in zip(("sd_e", "sd_n"), "xy")
        ]
    )
    sd = np.where(np.isnan(sd), read("sd")[:, None], sd)
    if np.isnan(sd).any():
        # A rover's horizontal precision is that of a point: the root of the sum of both variances.
        sd = np.where(np.isnan(sd), read("sd_plane", *flat)[:, None] / math.sqrt(2), sd)
    return sd


def height_deviations(columns: Columns, length_unit: float, progress: Progress) -> Floats:
    """Of the height (rows,)."""
    column = columns.find("sd_v" if _has_vertical(columns) else "sd_h")
    return deviations(columns, column, length_unit, progress)


def deviations(
    columns: Columns, column: Column | None, length_unit: float, progress: Progress
) -> Floats:
    """Those of one column, if there is one."""
    if column is None:
        return np.full(len(columns.table), np.nan)
    values = read_lengths(column, length_unit, progress)
    reason = tr("a standard deviation cannot be negative. Write 0 for an exact point.")
    column.refuse(values < 0, reason)
    return values


def plane_covariances(
    columns: Columns, sd: Floats, length_unit: float, progress: Progress
) -> Floats:
    """sd_e², sd_n² and cov_en (rows, 3), from the deviations (rows, 2) and the column cov_en."""
    mixed, most = np.zeros(len(sd)), sd.prod(axis=1)
    if (column := columns.find("cov_en")) is not None:
        mixed = np.nan_to_num(read_areas(column, length_unit, progress))
        reason = tr(
            "a covariance cannot be larger than sd_e times sd_n. Correct the cell: it is in the "
            "square of the length unit, and not a correlation."
        )
        column.refuse(np.abs(mixed) > most * (1 + WRITTEN_ROUNDING), reason)
    return np.column_stack((sd**2, np.clip(mixed, -most, most)))


def _has_vertical(columns: Columns) -> bool:
    return columns.has("sd_v") and "sd_h" not in columns.chosen
