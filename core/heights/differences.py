"""Height differences from zenith angles, with the earth's curvature and refraction.

With the slope distance s, the zenith angle z, d = s sin z and the coefficient of refraction k,

    Δh = s cos z + (1 − k) d² / 2R + instrument height − target height.

Without s, Δh = d cot(z − (1 − k) d / 2R) + instrument height − target height.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.earth import RADIUS
from ..model.heights import HeightSurvey
from ..model.settings import Settings

SD_REFRACTION = 0.1


def differences(
    survey: HeightSurvey, settings: Settings, from_positions: Array = np.nan
) -> tuple[Array, Array, Array]:
    """Each difference, its variance, and its derivative by a distance `from_positions`; in metres.

    That distance, on the ground, stands in where none was measured. Its error is not included.
    """
    zenith, sloping = survey.zenith, ~np.isnan(survey.slope)
    measured = sloping | ~np.isnan(survey.distance)
    length = np.where(measured, survey.distance, from_positions)
    length = np.where(sloping, survey.slope * np.sin(zenith), length)
    half_arc = length / (2 * RADIUS) * settings.curvature
    with np.errstate(all="ignore"):
        cotangent = 1 / np.tan(zenith - (1 - settings.refraction) * half_arc)
        by_zenith = np.where(sloping, length, length / np.sin(zenith) ** 2)
        sighted = length * cotangent
    rise = survey.slope * np.cos(zenith) + (1 - settings.refraction) * half_arc * length
    rise = np.where(sloping, rise, sighted)
    by_length = np.where(sloping, np.cos(zenith), cotangent)
    variance = (by_length * survey.sd_distance * measured) ** 2 + (
        by_zenith * survey.sd_zenith
    ) ** 2
    variance += (SD_REFRACTION * half_arc * length) ** 2
    levelled = ~np.isnan(survey.dh)
    return (
        np.where(levelled, survey.dh, rise + survey.instrument_height - survey.target_height),
        np.where(levelled, 0, variance) + survey.sd**2,
        np.where(levelled | measured, 0, by_length),
    )
