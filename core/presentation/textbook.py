"""One pass of the adjustment of a small group, with every step kept, as a textbook has it.

W. Jordan, Handbuch der Vermessungskunde, Stuttgart 1895, § 94: v = z + a δx + b δy + l, with x
north and y east. All is in metres and radians.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Indices, marked, sums, wrap
from ..base.plane import to_complex
from ..base.text import listed, tr
from ..equations.equations import EQUATIONS
from ..model.kinds import is_angular
from ..model.result import Adjustment
from .subject import Subject

# A start within this share of the shortest sight leaves a millionth of it after one pass.
NEAR_ENOUGH = 1e-3
MOST_POINTS, MOST_GROUPS = 3, 10


@dataclass(frozen=True)
class Working:
    """The unknowns are δx and δy of each of `points` in turn.

    Attributes
    ----------
    points, rows : ndarray of int
        The new points and the observations, as indices in the survey.
    start : ndarray, shape (the survey's points, 2)
        East and north: of the control, and approximate ones of `points`.
    computed, orientation, sd : ndarray, shape (rows,)
        What the start gives for each, the approximate orientation of its set, and its precision.
    equations, reduced : ndarray, shape (rows, unknowns + 1)
        The coefficients and then l, before and after the means of their sets are subtracted.
    """

    points: Indices
    rows: Indices
    start: Floats
    computed: Floats
    orientation: Floats
    sd: Floats
    equations: Floats
    reduced: Floats

    @property
    def products(self) -> Floats:
        """The normal equations, bordered by [AL], [BL] and [LL], for weights of 1 / sd²."""
        return self.reduced.T @ (self.reduced / self.sd[:, None] ** 2)

    @property
    def cofactors(self) -> Floats:
        """The inverse of the normal matrix."""
        return np.linalg.pinv(self.products[:-1, :-1])

    @property
    def corrections(self) -> Floats:
        """The unknowns."""
        return -self.cofactors @ self.products[:-1, -1]

    @property
    def residuals(self) -> Floats:
        """Adjusted minus observed."""
        return self.reduced @ np.append(self.corrections, 1)


def worked_groups(subject: Subject) -> tuple[list[Indices], list[str]]:
    """The result's rows of each group that has a working, and sentences on why others have none."""
    adjustment, survey = subject.adjustment, subject.adjustment.survey
    point, group, computed = adjustment.point, adjustment.group, subject.plane.computed
    new = survey.is_new[point]
    if not (new.any() and subject.parts[0].is_plane):
        return [], [tr("No working is shown: it is for new points in the plane.")]
    ends = subject.sights.ends[:, adjustment.used]
    lost = np.isin(ends, np.flatnonzero(np.isnan(subject.position[:, 0]))).any(axis=0)
    reasons = {
        tr("it is a free net (CONTROL_MODEL)"): adjustment.defect > 0,
        tr("it is adjusted in space (DIMENSIONS)"): np.isfinite(adjustment.height_covariance[:, 0]),
        tr("it has GNSS"): np.isin(point, subject.gnss.ends if subject.gnss else []),
        tr("it has a fitted scale or constant (FIT)"): np.isfinite(
            np.fmax(adjustment.scale, adjustment.constant)
        ),
        tr("it sights a mark without a position"): np.isin(
            point, ends[:, np.isin(ends[0], ends[0, lost])]
        ),
    }
    rows, told = np.flatnonzero(new & computed), []

    def omit(groups: Indices, reason: str) -> Indices:
        if (own := np.isin(group[rows], groups)).any():
            text = tr("No working is shown for the group of {names}: {reason}.")
            names = listed([adjustment.names[row] for row in rows[own].tolist()])
            told.append(text.format(names=names, reason=reason))
        return rows[~own]

    for reason, holds in reasons.items():
        rows = omit(group[holds & computed], reason)
    large = np.flatnonzero(np.bincount(group[rows]) > MOST_POINTS)
    rows = omit(large, tr("it has more than three new points"))
    rows = omit(np.unique(group[rows])[MOST_GROUPS:], tr("only ten groups are shown"))
    if not computed[new].all():
        told.append(tr("Failed points have no working."))
    return [rows[group[rows] == one] for one in np.unique(group[rows])], told


def working_of(adjustment: Adjustment, points: Indices) -> Working:
    """That of the computed new points of one group, with the control held."""
    survey, size = adjustment.survey, len(adjustment.survey.names)
    ends = np.array([survey.station, survey.target, survey.backsight])
    own = np.isin(ends, points).any(axis=0) & adjustment.used
    sets = np.append(marked(survey.set[own], len(survey.set_names)), False)
    rows = np.flatnonzero(own | (sets[survey.set] & adjustment.used))
    ends, start = ends[:, rows], adjustment.positions
    start[points] = _approximate(adjustment, points, ends)

    computed, gradient = np.zeros(len(rows)), np.zeros((len(rows), size + 1), complex)
    for number, row in enumerate(rows.tolist()):
        one = EQUATIONS[survey.kind[row]](to_complex(start), ends[:, [number]])
        computed[number], fore, back = one.value[0], one.by_target[0], np.sum(one.by_backsight)
        np.add.at(gradient[number], ends[:, number], (-fore - back, fore, back))
    coefficients = np.dstack((gradient[:, points].imag, gradient[:, points].real))

    # A set is oriented by its first direction.
    _, first, label = np.unique(survey.set[rows], return_index=True, return_inverse=True)
    in_set, misclosure = survey.set[rows] >= 0, computed - survey.value[rows]
    orientation = np.where(in_set, misclosure[first][label], np.nan)
    misclosure -= np.nan_to_num(orientation)
    misclosure = np.where(is_angular(survey.kind[rows]), wrap(misclosure), misclosure)
    equations = np.column_stack((coefficients.reshape(len(rows), -1), misclosure))
    sd = adjustment.residuals.sd[rows]
    totals = sums(label, equations / sd[:, None] ** 2, len(first))
    means = totals / sums(label, sd**-2.0, len(first))[:, None]
    reduced = equations - in_set[:, None] * means[label]
    return Working(points, rows, start, computed, orientation, sd, equations, reduced)


def _approximate(adjustment: Adjustment, points: Indices, ends: Indices) -> Floats:
    """Those that the user gave, if one pass from there will do; else the result, rounded."""
    position, given = adjustment.positions, adjustment.survey.approximate[points]
    reach = NEAR_ENOUGH * np.hypot(*(position[ends[0]] - position[ends[1]]).T).min()
    unit = adjustment.settings.length_unit
    step = unit * 10.0 ** math.floor(math.log10(max(reach / unit / 2, 1e-3)))
    near = np.hypot(*(given - position[points]).T) <= reach
    return np.where(near[:, None], given, np.round(position[points] / step) * step)
