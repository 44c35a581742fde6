"""The rows of an observation table that give height differences."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....base.arrays import Floats, Indices, Mask, marked, pick, renumber
from ....base.progress import Progress
from ....base.text import tr
from ....model.heights import HeightSurvey
from ....model.kinds import Quantity
from ....model.points import KnownHeights
from ..cells.ambiguous_cells import check_decimal_marks
from ..cells.columns import LENGTH, Columns
from ..cells.conventions import Conventions
from ..cells.quantities import read_distances
from .setups import SetUps
from .sights import Sights
from .slopes import PLUMB
from .values import Values, otherwise, stated_sd

KILOMETRE = 1000.0


@dataclass(frozen=True)
class ZenithRows:
    """For each row (rows,) its zenith angle in face I, or NaN, and what belongs to it.

    `distance` is the horizontal distance as written, and `sd_distance` the precision of the
    slope distance or else of that. The rows `early` and `late` (pairs,) are pairs of faces.
    """

    zenith: Floats
    sd_zenith: Floats
    distance: Floats
    sd_distance: Floats
    setups: SetUps
    early: Indices
    late: Indices


def read_heights(
    columns: Columns,
    sights: Sights,
    values: Values,
    zeniths: ZenithRows,
    known: KnownHeights,
    conventions: Conventions,
    progress: Progress,
) -> tuple[HeightSurvey | None, Indices]:
    """The net of heights, None without a difference, and each difference's row, in their order."""
    slope, distance = (_mean(one, zeniths) for one in (values.slope, zeniths.distance))
    sd_distance = np.sqrt(_mean(zeniths.sd_distance**2, zeniths))
    # Without a slope distance, a vertical sight says nothing of the height.
    sighted = ~np.isnan(zeniths.zenith + slope) | (np.sin(zeniths.zenith) > PLUMB / KILOMETRE)
    sighted |= values.lone
    sighted[zeniths.late] = False
    sighted &= ~zeniths.setups.implausible
    if (twice := ~np.isnan(values.dh + values.zenith)).any():
        reason = tr(
            "taken as levelled, in addition to the row's zenith angle. If the instrument computed "
            "it from that angle, remove or rename the column. Rows like this: {count}."
        ).format(count=twice.sum())
        columns.warn(str(values.found["dh"].error(int(np.argmax(twice)), reason)))
    row, levelled = np.nonzero(np.column_stack((sighted, ~np.isnan(values.dh))))
    if not len(row):
        return None, row
    used, ends = renumber(np.append(sights.station[row], sights.target[row]), len(sights.names))
    names = [sights.names[index] for index in used.tolist()]
    listed = known.indices(names)
    level_sd = _levelling_sd(columns, values, conventions, progress)

    def trigonometric(column: Floats, absent: float = np.nan) -> Floats:
        return np.where(levelled, absent, column[row])

    return HeightSurvey(
        names=names,
        height=pick(known.height, listed, np.nan),
        sd_height=pick(known.sd, listed, 0),
        station=ends[: len(row)],
        target=ends[len(row) :],
        sd=np.where(levelled, level_sd[row], conventions.setup_height_sd),
        dh=np.where(levelled, values.dh[row], np.nan),
        zenith=trigonometric(zeniths.zenith),
        sd_zenith=trigonometric(np.sqrt(_mean(zeniths.sd_zenith**2, zeniths))),
        slope=trigonometric(slope),
        distance=trigonometric(np.where(np.isnan(slope), distance, np.nan)),
        sd_distance=trigonometric(np.nan_to_num(sd_distance), 0),
        instrument_height=trigonometric(zeniths.setups.instrument_height, 0),
        target_height=trigonometric(zeniths.setups.target_height, 0),
        sight=np.where(levelled, -1, zeniths.setups.sight[row]),
    ), row


def in_plane(sights: Sights, values: Values, control: int) -> Mask:
    """Whether each name is a point of the plane: all are, but new ones observed in height alone."""
    ends = np.array([sights.station, sights.target, sights.backsight])
    placed = ~np.isnan(values.plane).all(axis=0) | values.lone
    kept = marked(ends[:, placed].ravel(), len(sights.names))
    kept |= ~marked(ends[:2, values.in_height].ravel(), len(sights.names))
    kept[:control] = True
    return kept


def _mean(values: Floats, zeniths: ZenithRows) -> Floats:
    """The values with each pair's mean in its earlier row; one face serves if it stands alone."""
    result, first, second = values.copy(), values[zeniths.early], values[zeniths.late]
    result[zeniths.early] = (otherwise(first, second) + otherwise(second, first)) / 2
    return result


def _levelling_sd(
    columns: Columns, values: Values, conventions: Conventions, progress: Progress
) -> Floats:
    """As stated, else growing with the root of the line's length, which is 1 km if not given."""
    used, length = ~np.isnan(values.dh), np.full(len(values.dh), KILOMETRE)
    if (
        used.any()
        and (
            column := columns.find("level_dist", *(() if columns.is_taken("distance") else LENGTH))
        )
        is not None
    ):
        check_decimal_marks(columns, column, list(values.found.values()))
        length = otherwise(read_distances(column, conventions.length_unit, progress), length)
    stated = stated_sd(columns, "sd_dh", Quantity.LENGTH, used, conventions, progress)
    return otherwise(stated, conventions.level_sd * np.sqrt(length / KILOMETRE))
