"""Resections by two angles in closed form, with Smetana's limits of scatter.

W. Smetana, Graphisch-mechanische Ermittlung maximaler Koordinatenstreuungen bei der analytischen
Berechnung des mehrfachen Rückwärtseinschnittes, Österreichische Zeitschrift für Vermessungswesen
48 (1960), equations 1 to 4.

If the angles α and β of a triple have the error m, a coordinate x of the station is off by at most

    δx = 3 m (|∂x/∂α| + |∂x/∂β|).

The derivatives are the sides of the reciprocal triangle over twice its area; its corners lie along
the sights at 1 / length. Two triples may differ by the sum of their δ (`comparison.pair_up`). If
they differ by more, some control point is not the point that was sighted. Beyond his paper, δ here
grows by three times the standard deviation that the control's stated errors cause.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Mask, Positions
from ..base.ellipses import principal_axes
from ..base.plane import NOWHERE, cross, square, to_pairs
from ..equations.batch import no_solution
from ..equations.equations import SHORTEST_SIGHT, azimuth_gradient
from ..model.instrument import EXACTLY_CENTRED, Centring

# The largest error of an angle that Smetana reckons with, in standard deviations.
LARGEST_ERROR = 3.0
# Below this share of its terms, a sum is rounding noise.
ROUNDING = 1e-9


@dataclass(frozen=True)
class Resections:
    """For each triple its `position`, `sd_point` and `limit` (east, north); NaN with no solution.

    `position` is complex and `limit` is triples × 2; all are in metres.
    Only `firm` triples can be compared. An `impossible` one has a sound figure, but no place from
    which its targets appear at these angles, which takes a gross error.
    """

    position: Positions
    sd_point: Floats
    limit: Floats
    firm: Mask
    impossible: Mask


def resect(
    corners: Positions,
    angles: Floats,
    angle_sd: Floats,
    control: Floats,
    centring: Centring = EXACTLY_CENTRED,
) -> Resections:
    """Solve each row of three `corners` from the two independent `angles` between them.

    `corners` is triples × 3, complex, in metres; `angles` and `angle_sd` are triples × 2, in
    radians. `control` (triples × 3 × 3, m²) holds each corner's east², north² and east·north.
    """
    with np.errstate(all="ignore"):
        offsets, facing = _sights(corners - corners[:, 1:2], angles)
        squared = square(offsets)
        # The corners of the reciprocal triangle, turned by a right angle.
        tips = azimuth_gradient(offsets, squared)
        sides = tips[:, :2] - tips[:, 1:]
        by_angle = sides[:, ::-1] * [-1j, 1j] / cross(sides[:, 0], sides[:, 1])[:, None]
        by_sight = np.diff(by_angle, axis=1, prepend=0, append=0)

        unit = np.add(1 / squared[:, :2], 1 / squared[:, 1:])
        variances = angle_sd**2 + centring.variance(unit, square(sides))
        across = np.einsum("...k,...k,k", _products(tips), control, [1, 1, 2])
        from_control = _covariance(by_sight, across)
        covariance = _covariance(by_angle, variances) + from_control
        limit = (np.abs(to_pairs(by_angle)) * np.sqrt(variances)[..., None]).sum(axis=1)
        limit = LARGEST_ERROR * (limit + np.sqrt(np.abs(from_control[:, :2])))

        major, minor = principal_axes(covariance)[:2]
        dop = principal_axes(_covariance(by_angle, unit))[0]
        shortest, longest = np.sqrt(squared.min(axis=1)), np.sqrt(squared.max(axis=1))
        fixed = ~no_solution(dop, major, shortest) & (shortest > 10 * SHORTEST_SIGHT)
        fixed &= np.all(corners != np.roll(corners, 1, axis=1), axis=1)
        # Near the dangerous circle the scatter follows its bend, out of any linear limit.
        sound = fixed & (major**2 < minor * longest)
        solved = fixed & facing
        return Resections(
            position=np.where(solved, corners[:, 1] - offsets[:, 1], NOWHERE),
            sd_point=np.where(solved, np.hypot(major, minor), np.nan),
            limit=np.where(solved[:, None], limit, np.nan),
            firm=sound & facing,
            impossible=sound & ~facing,
        )


def _sights(corners: Positions, angles: Floats) -> tuple[Positions, Mask]:
    """The offsets from the station to corners given from the middle one, and whether they fit.

    Inverted about the middle corner, the circles of the two angles are lines. They hold an angle
    only up to half a turn, so their crossing may see a target behind it.
    """
    turns = np.exp(angles * [-1j, 1j])
    first, second = (corners[:, ::2] * turns).T
    mixed = np.sin(angles[:, 1]) * first + np.sin(angles[:, 0]) * second
    distinct = np.abs(mixed) > ROUNDING * (np.abs(first) + np.abs(second))
    station = np.where(distinct, cross(first, second) / mixed.conj(), NOWHERE)
    offsets = corners - station[:, None]
    return offsets, np.all((offsets[:, ::2] / offsets[:, 1:2] * turns).real > 0, axis=1)


def _products(vector: Positions) -> Floats:
    return np.stack((vector.real**2, vector.imag**2, vector.real * vector.imag), axis=-1)


def _covariance(gains: Positions, variances: Floats) -> Floats:
    return (_products(gains) * variances[..., None]).sum(axis=1)
