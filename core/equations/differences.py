"""Height differences from zenith angles, with the earth's curvature and refraction.

With the slope distance s, the zenith angle z, d = s sin z and the coefficient of refraction k,

    Δh = s cos z + (1 − k) d² / 2R + instrument height − target height.

Without s, Δh = d cot(z − (1 − k) d / 2R) + instrument height − target height.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..base.earth import RADIUS
from ..model.heights import HeightSurvey
from ..model.settings import Settings

SD_REFRACTION = 0.1


def bending(settings: Settings) -> tuple[float, float]:
    """(1 − k) / 2R and its standard deviation; both are 0 on a flat earth."""
    half = settings.curvature / (2 * RADIUS)
    return (1 - settings.refraction) * half, SD_REFRACTION * half


def differences(
    survey: HeightSurvey, settings: Settings, from_positions: Floats | float = np.nan
) -> tuple[Floats, Floats, Floats]:
    """Each difference, its variance, and its derivative by a distance `from_positions`; in metres.

    That distance, on the ground, stands in where none was measured. Its error is not included.
    """
    value, by_zenith, variance, by_length = reduce_sights(survey, settings, from_positions)
    variance = (
        variance + survey.sd**2 + np.where(by_zenith == 0, 0, by_zenith * survey.sd_zenith) ** 2
    )
    return value, variance, by_length * (np.isnan(survey.slope) & np.isnan(survey.distance))


def reduce_sights(
    survey: HeightSurvey, settings: Settings, from_positions: Floats | float = np.nan
) -> tuple[Floats, Floats, Floats, Floats]:
    """Each difference; how it falls with its zenith angle; the variance that its distance and
    refraction cause; and how it grows with that distance. The last three are 0 for a levelled one.
    """
    zenith, sloping, (bend, bend_sd) = survey.zenith, ~np.isnan(survey.slope), bending(settings)
    measured = sloping | ~np.isnan(survey.distance)
    length = np.where(measured, survey.distance, from_positions)
    length = np.where(sloping, survey.slope * np.sin(zenith), length)
    with np.errstate(all="ignore"):
        cotangent = 1 / np.tan(zenith - bend * length)
        by_zenith = np.where(sloping, length, length / np.sin(zenith) ** 2)
        rise = np.where(
            sloping, survey.slope * np.cos(zenith) + bend * length**2, length * cotangent
        )
        by_length = np.where(sloping, np.cos(zenith), cotangent)
        variance = (by_length * survey.sd_distance * measured) ** 2 + (bend_sd * length**2) ** 2
    levelled = ~np.isnan(survey.dh)
    value = np.where(levelled, survey.dh, rise + survey.instrument_height - survey.target_height)
    by_zenith, variance, by_length = np.where(levelled, 0, [by_zenith, variance, by_length])
    return value, by_zenith, variance, by_length


def distance_errors(survey: HeightSurvey) -> tuple[Floats, Floats]:
    """The variance of each sight's horizontal distance, and its covariance with the difference."""
    sine, cosine, along = np.sin(survey.zenith), np.cos(survey.zenith), survey.sd_distance**2
    across, sloping = (survey.slope * survey.sd_zenith) ** 2, ~np.isnan(survey.slope)
    return (
        np.where(sloping, sine**2 * along + cosine**2 * across, along),
        np.where(sloping, sine * cosine * (along - across), along * cosine / sine),
    )
