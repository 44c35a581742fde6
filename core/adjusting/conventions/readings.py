"""Other ways to read a survey, one for each convention that is often mistaken."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Indices, Mask
from ...base.text import tr
from ...base.units import FOOT, AngleUnit, pack, unpack
from ...model.kinds import from_north, is_angular, is_length
from ...model.settings import Settings
from ...model.survey import Survey


@dataclass(frozen=True)
class Reading:
    """The `value` of some rows if `condition` held. `scale` is the factor on them."""

    value: Floats
    condition: str
    remedy: str
    scale: float = 1.0


def of_angles(survey: Survey, rows: Indices, settings: Settings) -> Iterator[Reading]:
    """Another angle unit, the other sense of rotation, or exchanged axes."""
    angular, chosen = is_angular(survey.kind), settings.angle_unit
    net = survey.heights
    numbers = np.append(survey.observed * angular, np.nan_to_num(net.zenith) if net else [])
    numbers = (
        pack(numbers / chosen.radians) if chosen == AngleUnit.PACKED else numbers / chosen.radians
    )
    for unit in AngleUnit:
        angles = (unpack(numbers) if unit == AngleUnit.PACKED else numbers) * unit.radians
        # Whole degrees are the same packed or not, and need not be named twice.
        repeated = unit == AngleUnit.PACKED and np.allclose(angles, numbers * unit.radians, 0, 1e-9)
        if unit != chosen and not repeated and np.all(np.abs(angles) <= math.tau + 1e-4):
            readings, zeniths = np.split(angles, [len(angular)])
            yield Reading(
                (_with(survey, angular, readings) * _levelled_again(survey, zeniths))[rows],
                tr("the readings are in {unit}, not {chosen}").format(
                    unit=unit.label, chosen=chosen.label
                ),
                tr("choose {unit} as the angle unit (ANGLE_UNIT)").format(unit=unit.label),
                unit.radians / chosen.radians,
            )
    yield Reading(
        _with(survey, angular, -survey.observed)[rows],
        tr("the readings run counter-clockwise"),
        tr("subtract each reading from a full turn"),
    )
    # Mirroring the readings about the north-east fits as well as mirroring the control.
    yield Reading(
        _with(survey, angular, from_north(survey.kind) * math.pi / 2 - survey.observed)[rows],
        tr(
            "the control's east and north are exchanged",
            bearings="the observers' east and north are exchanged",
        ),
        tr(
            "exchange the control's two coordinate columns, or use “Swap X and Y coordinates”",
            bearings="exchange the two coordinate columns",
        ),
    )


def of_azimuths(survey: Survey, rows: Indices, settings: Settings) -> Iterator[Reading]:
    """Back bearings."""
    yield Reading(
        _with(survey, from_north(survey.kind), survey.observed + math.pi)[rows],
        tr(
            "the azimuths were taken from the other end (reversed by half a turn)",
            bearings="the bearings were taken from the other end (reversed by half a turn)",
        ),
        tr(
            "exchange station and target of the azimuths",
            bearings="read the other end of the needle",
        ),
    )


def of_distances(survey: Survey, rows: Indices, settings: Settings) -> Iterator[Reading]:
    """Feet for metres, or the reverse."""
    in_feet = math.isclose(settings.length_unit, FOOT, rel_tol=1e-4)
    foot = settings.length_unit if in_feet else FOOT
    for scale, condition, symbol in (
        (foot, tr("the distances are in feet, not metres"), "ft"),
        (1 / foot, tr("the distances are in metres, not feet"), "m"),
    ):
        yield Reading(
            survey.value[rows] * np.where(is_length(survey.kind[rows]), scale, 1),
            condition,
            tr(
                "name the unit in the column's header, as in “distance [{unit}]”, and check the "
                "control's CRS"
            ).format(unit=symbol),
            scale,
        )


def _levelled_again(survey: Survey, zeniths: Floats) -> Floats:
    """The factor on each row if slope distances had been reduced with these zenith angles."""
    factor, net = np.ones(len(survey.kind)), survey.heights
    if net and net.distance_row is not None:
        own = (net.distance_row >= 0) & ~np.isnan(net.slope)
        factor[net.distance_row[own]] = np.abs(np.sin(zeniths[own]) / np.sin(net.zenith[own]))
    return factor


def _with(survey: Survey, changed: Mask, observed: Floats) -> Floats:
    """The values with other readings in some rows, which keep their reductions to the plane."""
    return np.where(changed, (survey.value - survey.observed + observed) % math.tau, survey.value)
