"""Rows reduced to the horizontal, with their precisions, and the height differences in them."""

from __future__ import annotations

import math

import numpy as np

from ....base.arrays import Floats, Indices, marked, pick, renumber
from ....base.earth import RADIUS
from ....base.text import tr
from ....model.heights import HeightSurvey
from ....model.kinds import Kind, is_angular
from ....model.points import KnownHeights
from ..cells.ambiguous_cells import check_decimal_marks
from ..cells.columns import KIND_COLUMNS, LENGTH, Columns
from ..cells.deviations import otherwise, stated_sd
from ..cells.quantities import read_distances
from ..text.table import Column
from .faces import Faces
from .setups import read_setups
from .sights import Sights
from .values import PLUMB, Values

KILOMETRE = 1000.0
# An instrument's own horizontal distance may hold a grid scale and the earth's curvature.
AGREE_METRES, AGREE_SHARE = 0.02, 2e-3


class ReducedRows:
    """Reduces the slope distances into `faces.values`, fills `faces.sds`, and keeps the rest.

    For each row, `zenith` is in face I or NaN, `distance` is the horizontal one as written, and
    `sd_distance` the precision of the slope distance or else of that. The rows `early` and `late`
    (pairs,) are pairs of faces.
    """

    def __init__(self, faces: Faces, values: Values, for_heights: bool) -> None:
        self._sights, self._values, columns = faces.sights, values, values.columns
        zenith, slope, conventions = values.zenith, values.slope, values.conventions
        sighted, self.distance = ~np.isnan(zenith), values.plane[Kind.DISTANCE].copy()
        stated = stated_sd(columns, "sd_zenith", sighted, conventions.angle_unit)
        self.sd_zenith = otherwise(stated, conventions.zenith_sd or conventions.direction_sd)
        sloping, unit = sighted | values.lone, conventions.length_unit
        self.setups = read_setups(columns, faces.sights, sloping, for_heights, unit)
        early = late = np.zeros(0, int)
        if (zenith > math.pi).any():
            zenith, early, late = faces.average_zeniths(zenith, self.sd_zenith, self.setups)
        self.zenith, self.early, self.late = zenith, early, late
        unreduced = values.vertical | values.lone
        if "slope_dist" in values.found:
            bend = (1 - conventions.refraction) * conventions.curvature
            oblique = np.where(unreduced, np.nan, slope)
            values.plane[Kind.DISTANCE] = _reduce_slopes(
                columns, values.found["slope_dist"], oblique, zenith, self.distance, bend
            )
        self.sd_distance = np.full(len(zenith), np.nan)
        for kind in Kind:
            used = ~np.isnan(values.plane[kind]) | (unreduced & (kind == Kind.DISTANCE))
            if not used.any():
                continue
            own_unit = conventions.angle_unit if is_angular(kind) else unit
            stated = stated_sd(columns, KIND_COLUMNS[kind][1], used, own_unit)
            faces.sds[kind] = otherwise(stated, conventions.sd(kind, values.plane[kind]))
            if kind == Kind.DISTANCE and sloping.any():
                default = conventions.sd(kind, otherwise(slope, self.distance))
                self.sd_distance[used] = otherwise(stated, default)[used]
                # On a steep sight the error of the zenith angle reaches the horizontal distance.
                by_zenith = np.nan_to_num(slope * np.cos(zenith) * self.sd_zenith)
                faces.sds[kind] = np.hypot(faces.sds[kind], by_zenith * np.isnan(self.distance))

    def heights(self, known: KnownHeights) -> tuple[HeightSurvey | None, Indices]:
        """The net of heights, None without a difference, and each difference's row, in order."""
        sights, values, setups = self._sights, self._values, self.setups
        slope, distance = self._mean(values.slope), self._mean(self.distance)
        # Without a slope distance, a vertical sight says nothing of the height.
        sighted = ~np.isnan(self.zenith + slope) | (np.sin(self.zenith) > PLUMB / KILOMETRE)
        sighted |= values.lone
        sighted[self.late] = False
        sighted &= ~setups.implausible
        if "dh" in values.found:
            reason = tr(
                "taken as levelled, in addition to the row's zenith angle. If the instrument "
                "computed it from that angle, remove or rename the column. Rows like this: {count}."
            )
            values.columns.warn_at(values.found["dh"], ~np.isnan(values.dh + values.zenith), reason)
        row, levelled = np.nonzero(np.column_stack((sighted, ~np.isnan(values.dh))))
        if not len(row):
            return None, row
        used, ends = renumber(np.append(sights.station[row], sights.target[row]), len(sights.names))
        names = [sights.names[index] for index in used.tolist()]
        listed = known.indices(names)

        def trigonometric(column: Floats, absent: float = np.nan) -> Floats:
            return np.where(levelled, absent, column[row])

        return HeightSurvey(
            names=names,
            height=pick(known.height, listed, np.nan),
            sd_height=pick(known.sd, listed, 0),
            station=ends[: len(row)],
            target=ends[len(row) :],
            sd=np.where(levelled, _levelling_sd(values)[row], values.conventions.setup_height_sd),
            dh=np.where(levelled, values.dh[row], np.nan),
            zenith=trigonometric(self.zenith),
            sd_zenith=trigonometric(np.sqrt(self._mean(self.sd_zenith**2))),
            slope=trigonometric(slope),
            distance=trigonometric(np.where(np.isnan(slope), distance, np.nan)),
            sd_distance=trigonometric(np.nan_to_num(np.sqrt(self._mean(self.sd_distance**2))), 0),
            instrument_height=trigonometric(setups.instrument_height, 0),
            target_height=trigonometric(setups.target_height, 0),
            sight=np.where(levelled, -1, setups.sight[row]),
        ), row

    def _mean(self, values: Floats) -> Floats:
        """With each pair's mean in its earlier row; one face serves if it stands alone."""
        result, first, second = values.copy(), values[self.early], values[self.late]
        result[self.early] = (otherwise(first, second) + otherwise(second, first)) / 2
        return result


def in_plane(sights: Sights, values: Values, control: int) -> Sights:
    """The sights without the new points that are observed in height alone."""
    if not values.in_height.any():
        return sights
    ends, size = np.array([sights.station, sights.target, sights.backsight]), len(sights.names)
    placed = marked(ends[:, ~np.isnan(values.plane).all(axis=0) | values.lone].ravel(), size)
    return sights.only(placed | ~marked(ends[:2, values.in_height].ravel(), size), control)


def _reduce_slopes(
    columns: Columns, column: Column, slope: Floats, zenith: Floats, horizontal: Floats, bend: float
) -> Floats:
    """One horizontal distance a row: the one given, else that of the slope distance.

    All arrays are (rows,), in metres and radians, with NaN for an empty cell. The zenith angles
    are those of face I. `bend` is 1 − k, or 0 for a flat earth. With d = s sin z, the distance at
    the sight's mean height is s sin(z − (1 − k) d / 2R).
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


def _levelling_sd(values: Values) -> Floats:
    """As stated, else growing with the root of the line's length, which is 1 km if not given."""
    used, length = ~np.isnan(values.dh), np.full(len(values.dh), KILOMETRE)
    columns, conventions = values.columns, values.conventions
    also = () if columns.is_taken("distance") else LENGTH
    if used.any() and (column := columns.find("level_dist", *also)) is not None:
        check_decimal_marks(columns, column, list(values.found.values()))
        length = otherwise(read_distances(column, conventions.length_unit), length)
    stated = stated_sd(columns, "sd_dh", used, conventions.length_unit)
    return otherwise(stated, conventions.level_sd * np.sqrt(length / KILOMETRE))
