"""The layers of findings, of the control check and of the error budget."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Floats, Indices, pick
from ...core.model.findings import Cause, Finding
from ...core.model.kinds import Kind
from ...core.model.points import indices_in
from ...core.model.quality import Budget, ControlCheck, Verdict
from ...core.model.result import Adjustment
from ...core.model.survey import Survey
from ...core.presentation.digits import Unit
from ...core.reduction.axes import offsets_in_crs
from ..inputs.survey import Job
from . import styles, wkb
from .columns import columns
from .files.writing import Layer, texts, words
from .height_layers import positions_of
from .residual_layer import observation_units, origin_values

# The verdicts of a control point that may not be where it is listed.
FAILING = (Verdict.SUSPECT, Verdict.AMBIGUOUS)


def finding_layer(found: Sequence[Finding], job: Job) -> Layer:
    """A row for every explanation of every fault."""
    units = observation_units(job)
    shown = {"rad": units.small_angle, "m": units.small_length, "ratio": Unit("ppm", 1e-6)}
    unit = [shown.get(one.unit, Unit("", 1.0)) for one in found]
    of_the_job = (Cause.CONVENTION, Cause.PRECISION)
    rows = np.array([-1 if one.kind in of_the_job else one.row for one in found], int)
    fields = columns(
        "FINDINGS",
        finding=[one.number for one in found],
        verdict=["likely" if one.likely else "possible" for one in found],
        kind=[one.kind.word for one in found],
        station=[one.station or None for one in found],
        target=[one.target or None for one in found],
        other=[one.other or None for one in found],
        size=[one.size / its.size for one, its in zip(found, unit)],
        unit=[its.symbol or None for its in unit],
        test=[one.test for one in found],
        message=[one.message for one in found],
        **origin_values(job, np.array([one.source for one in found], int), rows),
    )
    return Layer(fields)


def control_check_layer(result: Adjustment, job: Job) -> Layer:
    """Every control point and bench mark that was used, where it is listed.

    One that is both has one row, with the test of its position unless only its height fails.
    """
    survey, heights, grid, plane = result.survey, result.heights, job.grid, result.control_check
    level = heights.control_check if heights else ControlCheck.empty(1)
    points = [survey.names[index] for index in plane.point]
    marks = [heights.survey.names[index] for index in level.point] if heights else []
    names = list(dict.fromkeys([*points, *marks]))
    point, mark = indices_in(points, names), indices_in(marks, names)
    places = positions_of(result, names)
    places[: len(points)] = survey.coordinates[plane.point]

    verdict = np.append(plane.verdict, level.verdict)
    fails = np.isin(verdict, FAILING)
    in_height = np.where(mark < 0, -1, len(points) + mark)
    only_height = pick(fails, in_height, False) & ~pick(fails, point, False)
    test = np.where((point < 0) | only_height, in_height, point)

    shift = offsets_in_crs(_rows(plane.shift, point, 2), places, grid) / grid.unit
    adjusted = grid.to_layer(_rows(plane.adjusted, point, 2))
    sd = grid.compass.sizes(_rows(plane.sd, point, 2)) / grid.unit
    height, sd_h, shift_h = (
        _rows(values, mark, 1)[:, 0] / grid.unit
        for values in (level.adjusted, level.sd, level.shift)
    )
    fields = columns(
        "CONTROL_CHECK",
        id=names,
        shift_e=shift[:, 0],
        shift_n=shift[:, 1],
        test=np.append(plane.test, level.test)[test],
        critical=np.append(plane.critical, level.critical)[test],
        checked=np.append(plane.checked, level.checked)[test],
        verdict=words(Verdict, verdict[test]),
        finding=np.ma.masked_equal(np.append(plane.finding, level.finding)[test], 0),
        east=adjusted[:, 0],
        north=adjusted[:, 1],
        height=height,
        sd_e=sd[:, 0],
        sd_n=sd[:, 1],
        sd_h=sd_h,
        shift_h=shift_h,
    )
    geometries = wkb.points(grid.to_layer(places))
    return Layer(fields, QgsWkbTypes.Type.Point, geometries, styles.style_control_check)


def budget_layer(budget: Budget, survey: Survey, job: Job) -> Layer:
    """The sources of every point's error."""
    row, control = np.maximum(budget.row, -1), np.maximum(budget.control, -1)
    kind = pick(survey.kind, row, len(Kind)) + (budget.row == Budget.ALL)
    kinds = [*(member.name.lower() for member in Kind), "control", "other"]
    size = pick(observation_units(job).gain_size(survey.kind), row, np.nan)
    compass = job.grid.compass
    sensitivity, gain = compass.derivatives(budget.sensitivity), compass.to_crs(budget.gain)
    fields = columns(
        "BUDGET",
        id=texts(survey.names, budget.point),
        kind=texts(kinds, kind),
        station=texts(survey.names, pick(survey.station, row, -1)),
        target=texts(survey.names, np.where(row >= 0, pick(survey.target, row, -1), control)),
        share=budget.share,
        de_de=sensitivity[:, 0, 0],
        de_dn=sensitivity[:, 0, 1],
        dn_de=sensitivity[:, 1, 0],
        dn_dn=sensitivity[:, 1, 1],
        de_dobs=gain[:, 0] / size,
        dn_dobs=gain[:, 1] / size,
    )
    return Layer(fields)


def _rows(values: Floats | None, rows: Indices, width: int) -> Floats:
    """These rows; NaN for -1, and where there are no values."""
    if values is None:
        return np.full((len(rows), width), np.nan)
    return np.vstack((values, np.full(width, np.nan)))[rows]
