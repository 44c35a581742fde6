"""Estimated precisions, worded as the dialog takes them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.base.text import decimal, tr
from ...core.base.units import DistancePrecision
from ...core.io.tables.cells.conventions import Conventions
from ...core.model.heights import HeightSurvey
from ...core.model.kinds import Kind, is_angular
from ...core.model.result import Adjustment
from ...core.model.survey import Survey
from ...core.model.variance import VarianceComponents
from ..inputs.conventions import read_conventions
from ..inputs.run import Run
from ..inputs.survey import Job

# The label of a parameter, and what to type there with its reason.
Estimate = tuple[str, str]


def estimates_of(run: Run, job: Job, result: Adjustment) -> list[Estimate]:
    """None unless the precisions were estimated."""
    plane, heights = result.precisions, result.heights and result.heights.precisions
    return [
        *(_in_plane(run, job, plane) if plane else ()),
        *(_in_height(run, job, heights) if heights else ()),
    ]


def _in_plane(run: Run, job: Job, found: VarianceComponents[Survey]) -> Iterator[Estimate]:
    """One for each kind that the job has, since an empty precision follows that of a direction."""
    stated = read_conventions(run, job.grid)
    for kind in Kind:
        if found.count[kind]:
            # Where the table states its own precisions, the dialog's are not what was multiplied.
            own = found.survey.kind == kind
            values, sd = found.survey.observed[own], found.survey.sd[own]
            if kind == Kind.DISTANCE and (net := found.survey.heights) is not None:
                values = np.append(values, net.slope[net.is_lone_slope])
                sd = np.append(sd, net.sd_distance[net.is_lone_slope])
            factor = float(np.median(sd / stated.sd(kind, values)))
            text = (
                _angle(stated.angular_sd(kind) * factor, stated)
                if is_angular(kind)
                else _distance(stated.distance_sd, factor)
            )
            yield _estimate(run, f"{kind.name}_SD", text, found, kind)
    if (vectors := found.survey.vectors) is not None:
        for name, index in (("VECTOR_SD", found.VECTOR), ("POSITION_SD", found.POSITION)):
            if found.count[index]:
                rows = vectors.covariance[vectors.is_position == (index == found.POSITION)]
                text = _length(float(np.sqrt(np.nanmedian(rows[:, [0, 1], [0, 1]]))))
                yield _estimate(run, name, text, found, index)


def _in_height(run: Run, job: Job, found: VarianceComponents[HeightSurvey]) -> Iterator[Estimate]:
    """Those of zenith angles, which share their factor with the set-up, and of levelling."""
    stated = read_conventions(run, job.grid)
    sighted, levelled = found.TRIGONOMETRIC, found.LEVELLED
    factor, own = found.factor, found.survey.sd_zenith[np.isnan(found.survey.dh)]
    zenith_sd = float(np.median(own)) if len(own) else np.nan
    for name, kind, text in (
        ("ZENITH_SD", sighted, _angle(zenith_sd, stated)),
        ("SETUP_H_SD", sighted, _length(stated.setup_height_sd * factor[sighted])),
        ("LEVEL_SD", levelled, _length(stated.level_sd * factor[levelled])),
    ):
        if found.count[kind]:
            yield _estimate(run, name, text, found, kind)


def _estimate(
    run: Run, name: str, value: str, found: VarianceComponents[Any], kind: int
) -> Estimate:
    text = (
        tr("{value} ({factor} times the stated one, from a redundancy of {redundancy:.1f})")
        if found.estimated[kind]
        else tr("{value} (as stated: a redundancy of {redundancy:.1f} is too little to estimate)")
    )
    factor, redundancy = _digits(found.factor[kind]), found.redundancy[kind]
    text = text.format(value=value, factor=factor, redundancy=redundancy)
    return f"{run.label(name)} ({name})", text


def _angle(radians: float, stated: Conventions) -> str:
    unit = stated.angle_unit
    number = _digits(radians / unit.small_radians)
    return f'{number}"' if unit.small_symbol == '"' else f"{number} {unit.small_symbol}"


def _length(metres: float) -> str:
    return f"{_digits(metres * 1000)} mm"


def _distance(stated: DistancePrecision, factor: float) -> str:
    constant = _length(stated.constant * factor)
    return f"{constant} + {_digits(stated.ppm * factor)} ppm" if stated.ppm else constant


def _digits(value: float) -> str:
    """Three significant digits, without an exponent."""
    return decimal(np.format_float_positional(value, 3, fractional=False, trim="-"))
