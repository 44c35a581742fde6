"""Zenith angles, and the horizontal distances that slope distances give with them."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.text import tr
from ..base.units import AngleUnit
from .columns import Columns, split_header
from .quantities import read_angles
from .table import Column

# An instrument's own horizontal distance may hold a grid scale and the earth's curvature.
AGREE_METRES, AGREE_SHARE = 0.02, 2e-3


def read_zeniths(column: Column, unit: AngleUnit, progress: Progress) -> Array:
    """Zenith angles (rows,) in radians within a turn; NaN for zero, which means none."""
    zenith = read_angles(column, unit, progress)
    column.refuse(
        (zenith < 0) & (zenith > -math.pi / 4),
        tr("this looks like an elevation angle. Give zenith angles: a quarter turn is level."),
    )
    return np.where(zenith == 0, np.nan, zenith + math.tau * (zenith < 0))


def reduce_slopes(
    columns: Columns, column: Column, slope: Array, zenith: Array, horizontal: Array
) -> Array:
    """One horizontal distance a row: the one given, else slope · sin(zenith).

    All arrays are (rows,), in metres and radians, with NaN for an empty cell.
    """
    needed = ~np.isnan(slope) & np.isnan(horizontal)
    column.refuse(
        needed & np.isnan(zenith),
        tr(
            "a slope distance needs a zenith angle. Add it in a column “zenith” or, if the "
            "distance is horizontal, put it in a column “distance”."
        ),
    )
    sine = np.abs(np.sin(zenith))
    column.refuse(
        needed & (sine < 1e-6),
        tr("this sight is vertical and has no horizontal distance. Empty the cell."),
    )
    if needed.any() and np.median(sine[needed]) < 0.5:
        columns.warn(
            tr(
                "{source}: most sights are steeper than 60°. Check that the vertical angles count "
                "from the zenith, not from the horizon."
            ).format(source=columns.table.source)
        )
    reduced = slope * sine
    if (apart := np.abs(reduced - horizontal) > AGREE_METRES + AGREE_SHARE * slope).any():
        row = int(np.argmax(apart))
        reason = tr(
            "this gives {reduced:.3f} m on the level, but the row's horizontal distance of "
            "{given:.3f} m was used. Check both, and the angle unit. Rows like this: {count}."
        ).format(reduced=reduced[row], given=horizontal[row], count=apart.sum())
        columns.warn(str(column.error(row, reason)))
    columns.note(
        tr(
            "Slope distances reduced to the horizontal: {count}; left aside for a horizontal "
            "distance in their row: {spare}."
        ).format(count=needed.sum(), spare=(~np.isnan(slope) & ~needed).sum())
    )
    return np.where(needed, reduced, horizontal)


def warn_if_sloping(columns: Columns, distance: Column) -> None:
    """Beside zenith angles, a header such as “Distance” may well mean slope distances."""
    if "distance" not in columns.chosen and not split_header(distance.header)[0].startswith("h"):
        columns.warn(
            tr(
                "{source}: “{column}” was taken as horizontal, though there are zenith angles. "
                "If it holds slope distances, name it “slope_dist”."
            ).format(source=columns.table.source, column=distance.header)
        )
