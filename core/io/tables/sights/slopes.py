"""Zenith angles, and the horizontal distances that slope distances give with them.

With the slope distance s, the zenith angle z, d = s sin z and the coefficient of refraction k, the
horizontal distance at the sight's mean height is s sin(z − (1 − k) d / 2R).
"""

from __future__ import annotations

import math

import numpy as np

from ....base.arrays import Floats, Mask
from ....base.earth import RADIUS
from ....base.text import tr
from ..cells.columns import Columns, names_role, split_header
from ..text.table import Column

# An instrument's own horizontal distance may hold a grid scale and the earth's curvature.
AGREE_METRES, AGREE_SHARE = 0.02, 2e-3
# A target within this many metres of the plumb line has no direction.
PLUMB = 0.001


def check_steepness(columns: Columns, column: Column, zenith: Floats, doubtful: Mask) -> None:
    """Refuse elevation angles: read as zenith angles, they make every sight steep and upward.

    Only the `doubtful` rows are judged.
    """
    rows = np.flatnonzero(doubtful & ~np.isnan(zenith))
    sine = np.abs(np.sin(zenith[rows]))
    if 2 * np.count_nonzero(sine < 0.5) <= len(rows):
        return
    upward = rows[np.cos(zenith[rows]) > 0]
    # Choosing a column that would have been found anyway confirms what it holds.
    confirmed = "zenith" in columns.chosen and names_role([column.header], "zenith")
    if len(upward) and sine.max() < math.sqrt(0.5) and not confirmed:
        if columns.from_field_book or columns.table.place:
            reason = tr(
                "this looks like an elevation angle: as zenith angles, all sights would be steeper "
                "than 45°. Export the job with zenith angles. If the sights are that steep, run "
                "“Import field book”, then “Adjust new points” with the column “zenith” chosen "
                "under the advanced parameters."
            )
        else:
            reason = tr(
                "this looks like an elevation angle: as zenith angles, all sights would be steeper "
                "than 45°. Give zenith angles: a quarter turn is level. If the sights are that "
                "steep, name the column “zenith” and choose it as ZENITH_FIELD."
            )
        raise column.error(upward[0], reason)
    text = tr(
        "{source}: most sights are steeper than 60°. Check that the vertical angles count from the "
        "zenith, not from the horizon."
    )
    columns.warn(text.format(source=columns.table.source))


def reduce_slopes(
    columns: Columns, column: Column, slope: Floats, zenith: Floats, horizontal: Floats, bend: float
) -> Floats:
    """One horizontal distance a row: the one given, else that of the slope distance.

    All arrays are (rows,), in metres and radians, with NaN for an empty cell. The zenith angles
    are those of face I. `bend` is 1 − k, or 0 for a flat earth.
    """
    needed = ~np.isnan(slope) & np.isnan(horizontal)
    reduced = slope * np.abs(np.sin(zenith - bend * slope * np.sin(zenith) / (2 * RADIUS)))
    if (apart := np.abs(reduced - horizontal) > AGREE_METRES + AGREE_SHARE * slope).any():
        row = int(np.argmax(apart))
        reason = tr(
            "this gives {reduced:.3f} m on the level, but the horizontal distance of "
            "{given:.3f} m was used. Check both, and the angle unit. Sights like this: {count}."
        ).format(reduced=reduced[row], given=horizontal[row], count=apart.sum())
        columns.warn(str(column.error(row, reason)))
    text = tr(
        "Slope distances reduced to the horizontal: {count}; left aside for a horizontal distance "
        "beside them: {spare}."
    )
    columns.note(text.format(count=needed.sum(), spare=(~np.isnan(slope) & ~needed).sum()))
    return np.where(needed, reduced, horizontal)


def warn_if_sloping(columns: Columns, distance: Column) -> None:
    """Beside zenith angles, a header such as “Distance” may well mean slope distances."""
    certain = columns.from_field_book or "distance" in columns.chosen
    if not certain and not split_header(distance.header)[0].startswith("h"):
        text = tr(
            "{source}: “{column}” was taken as horizontal, though there are zenith angles. If it "
            "holds slope distances, name it “slope_dist”."
        )
        columns.warn(text.format(source=columns.table.source, column=distance.header))
