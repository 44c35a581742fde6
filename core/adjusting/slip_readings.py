"""Other ways to read a survey, one for each of the usual slips."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.text import tr
from ..base.units import FOOT, AngleUnit, pack, unpack
from ..model.kinds import Kind
from ..model.settings import Settings
from ..model.survey import Survey


@dataclass(frozen=True)
class Reading:
    """The survey if `condition` held. `scale` is the factor on its values."""

    survey: Survey
    condition: str
    remedy: str
    scale: float = 1.0


def of_angles(survey: Survey, settings: Settings) -> Iterator[Reading]:
    """Another angle unit, the other sense of rotation, or exchanged axes."""
    angular, chosen = survey.kind != Kind.DISTANCE, settings.angle_unit
    numbers = survey.observed[angular] / chosen.radians
    numbers = pack(numbers) if chosen == AngleUnit.PACKED else numbers
    for unit in AngleUnit:
        angles = (unpack(numbers) if unit == AngleUnit.PACKED else numbers) * unit.radians
        # Whole degrees are the same packed or not, and need not be named twice.
        repeated = unit == AngleUnit.PACKED and np.allclose(angles, numbers * unit.radians, 0, 1e-9)
        if unit != chosen and not repeated and np.all(np.abs(angles) <= math.tau + 1e-4):
            yield Reading(
                _with(survey, angular, angles),
                tr("the readings are in {unit}, not {chosen}").format(
                    unit=unit.label, chosen=chosen.label
                ),
                tr("choose {unit} as the angle unit (ANGLE_UNIT)").format(unit=unit.label),
                unit.radians / chosen.radians,
            )
    yield Reading(
        _with(survey, angular, -survey.observed[angular]),
        tr("the readings run counter-clockwise"),
        tr("subtract each reading from a full turn"),
    )
    yield Reading(
        replace(
            survey,
            coordinates=survey.coordinates[:, ::-1].copy(),
            covariance=survey.covariance[:, [1, 0, 2]],
            approximate=survey.approximate[:, ::-1].copy(),
        ),
        tr("the control's east and north are exchanged"),
        tr("load the control with east as X and north as Y, or use “Swap X and Y coordinates”"),
    )


def of_azimuths(survey: Survey, settings: Settings) -> Iterator[Reading]:
    """Back bearings."""
    azimuths = survey.kind == Kind.AZIMUTH
    yield Reading(
        _with(survey, azimuths, survey.observed[azimuths] + math.pi),
        tr("the azimuths were taken from the other end (reversed by half a turn)"),
        tr("exchange station and target of the azimuths"),
    )


def of_distances(survey: Survey, settings: Settings) -> Iterator[Reading]:
    """Feet for metres, or the reverse."""
    in_feet = math.isclose(settings.length_unit, FOOT, rel_tol=1e-4)
    foot = settings.length_unit if in_feet else FOOT
    for scale, condition, symbol in (
        (foot, tr("the distances are in feet, not metres"), "ft"),
        (1 / foot, tr("the distances are in metres, not feet"), "m"),
    ):
        yield Reading(
            replace(survey, value=survey.value * np.where(survey.kind == Kind.DISTANCE, scale, 1)),
            condition,
            tr(
                "name the unit in the column's header, as in “distance [{unit}]”, and check the "
                "control's CRS"
            ).format(unit=symbol),
            scale,
        )


def _with(survey: Survey, rows: Array, observed: Array) -> Survey:
    """The survey with other readings, which keep their reductions to the plane."""
    value = survey.value.copy()
    value[rows] = (value[rows] - survey.observed[rows] + observed) % math.tau
    return replace(survey, value=value)
