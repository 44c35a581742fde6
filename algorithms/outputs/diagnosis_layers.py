"""The layers of findings, of residuals, of the control check and of the error budget."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Array, pick
from ...core.base.text import tr
from ...core.io.tables.sights.origins import Origins
from ...core.model.findings import Cause, Finding
from ...core.model.kinds import Kind
from ...core.model.quality import Budget, Verdict
from ...core.model.result import Adjustment
from ...core.presentation.digits import Unit
from ...core.presentation.units import ObservationUnits
from ...core.reduction.axes import offsets_in_crs
from ..inputs.survey import Job
from . import diagnosis_styles, wkb
from .files.writing import Field, Layer, texts, words


def finding_layer(found: Sequence[Finding], job: Job) -> Layer:
    """A row for every explanation of every fault."""
    units = _units(job)
    shown = {"rad": units.small_angle, "m": units.small_length, "ratio": Unit("ppm", 1e-6)}
    unit = [shown.get(one.unit, Unit("", 1.0)) for one in found]
    size = np.array([one.size / its.size for one, its in zip(found, unit)], float)
    row, line = np.array([_origin(one, job) for one in found], int).reshape(-1, 2).T
    fields = [
        Field("finding", tr("Finding"), np.array([one.number for one in found], int)),
        Field("verdict", tr("Verdict"), ["likely" if one.likely else "possible" for one in found]),
        Field("kind", tr("Kind"), [one.kind.name.lower().replace("_", " ") for one in found]),
        Field("station", tr("Station"), [one.station or None for one in found]),
        Field("target", tr("Target"), [one.target or None for one in found]),
        Field("other", tr("Other point"), [one.other or None for one in found]),
        Field("size", tr("Size"), size),
        Field("unit", tr("Unit"), [its.symbol or None for its in unit]),
        Field("test", tr("Test value"), np.array([one.test for one in found], float)),
        Field("message", tr("Message"), [one.message for one in found]),
        *origin_fields(Origins(row, line)),
    ]
    return Layer(fields, QgsWkbTypes.Type.NoGeometry)


def residual_layer(adjustment: Adjustment, job: Job) -> Layer:
    """A line from station to target for every observation; none where an end has failed."""
    survey, residuals, units = adjustment.survey, adjustment.residuals, _units(job)
    small, symbols = units.error_size(survey.kind), [units.error_unit(kind).symbol for kind in Kind]
    fields = [
        Field("station", tr("Station"), texts(survey.names, survey.station)),
        Field("target", tr("Target"), texts(survey.names, survey.target)),
        Field("backsight", tr("Backsight"), texts(survey.names, survey.backsight)),
        Field("set", tr("Set"), texts([name or None for name in survey.set_names], survey.set)),
        Field("kind", tr("Kind"), words(Kind, survey.kind)),
        Field("observed", tr("Observed"), survey.observed / units.value_size(survey.kind)),
        Field("residual", tr("Residual"), residuals.residual / small),
        Field("unit", tr("Unit"), texts(symbols, survey.kind)),
        Field("sd", tr("Standard deviation"), residuals.sd / small),
        Field("redundancy", tr("Redundancy number"), residuals.redundancy),
        Field("w", tr("Baarda's w"), residuals.w),
        Field("est_error", tr("Estimated error"), residuals.est_error / small),
        Field("mdb", tr("Least detectable error"), residuals.mdb / small),
        Field("effect", tr("Its effect on the points"), residuals.effect / job.grid.unit),
        Field("verdict", tr("Verdict"), words(Verdict, residuals.verdict)),
        _finding_field(residuals.finding),
        *origin_fields(job.origins),
    ]
    positions = job.grid.to_layer(adjustment.positions)
    lines = wkb.segments(positions[survey.station], positions[survey.target])
    return Layer(fields, QgsWkbTypes.Type.LineString, lines, diagnosis_styles.style_residuals)


def control_check_layer(adjustment: Adjustment, job: Job) -> Layer:
    """Every control point that was used, where it is listed."""
    survey, check = adjustment.survey, adjustment.control_check
    shift = offsets_in_crs(check.shift, survey.coordinates[check.point], job.grid) / job.grid.unit
    fields = [
        Field("id", tr("Control point"), texts(survey.names, check.point)),
        Field("shift_e", tr("Shift east"), shift[:, 0]),
        Field("shift_n", tr("Shift north"), shift[:, 1]),
        Field("test", tr("Test value"), check.test),
        Field("critical", tr("Critical value"), check.critical),
        Field("checked", tr("Dimensions checked"), check.checked),
        Field("verdict", tr("Verdict"), words(Verdict, check.verdict)),
        _finding_field(check.finding),
    ]
    points = wkb.points(job.grid.to_layer(survey.coordinates[check.point]))
    return Layer(fields, QgsWkbTypes.Type.Point, points, diagnosis_styles.style_control_check)


def budget_layer(adjustment: Adjustment, job: Job) -> Layer:
    """The sources of every point's error."""
    survey, budget = adjustment.survey, adjustment.budget
    row, control = np.maximum(budget.row, -1), np.maximum(budget.control, -1)
    kind = pick(survey.kind, row, len(Kind)) + (budget.row == Budget.ALL)
    kinds = [*(member.name.lower() for member in Kind), "control", "other"]
    target = np.where(row >= 0, survey.target[row], control)
    compass = job.grid.compass
    sensitivity = compass.derivatives(budget.sensitivity)
    gain = (
        compass.to_crs(budget.gain) / pick(_units(job).gain_size(survey.kind), row, np.nan)[:, None]
    )
    fields = [
        Field("id", tr("Point"), texts(survey.names, budget.point)),
        Field("kind", tr("Kind"), texts(kinds, kind)),
        Field("station", tr("Station"), texts(survey.names, pick(survey.station, row, -1))),
        Field("target", tr("Target"), texts(survey.names, target)),
        Field("share", tr("Share of the variance"), budget.share),
        Field("de_de", tr("East by the control's east"), sensitivity[:, 0, 0]),
        Field("de_dn", tr("East by the control's north"), sensitivity[:, 0, 1]),
        Field("dn_de", tr("North by the control's east"), sensitivity[:, 1, 0]),
        Field("dn_dn", tr("North by the control's north"), sensitivity[:, 1, 1]),
        Field("de_dobs", tr("East by the observation"), gain[:, 0]),
        Field("dn_dobs", tr("North by the observation"), gain[:, 1]),
    ]
    return Layer(fields, QgsWkbTypes.Type.NoGeometry)


def origin_fields(origins: Origins) -> list[Field]:
    """The fields that lead back to the table and to the instrument's file."""
    return [
        Field("row", tr("Row in the table"), np.ma.masked_equal(origins.row, 0)),
        Field("line", tr("Line in the file"), np.ma.masked_equal(origins.line, 0)),
    ]


def _origin(finding: Finding, job: Job) -> tuple[int, int]:
    if finding.kind in (Cause.CONVENTION, Cause.PRECISION):
        return 0, 0
    in_height = finding.kind in (Cause.HEIGHT, Cause.BENCH_MARK)
    return (job.height_origins if in_height else job.origins).of(finding.row)


def _finding_field(number: Array) -> Field:
    return Field("finding", tr("Finding"), np.ma.masked_equal(number, 0))


def _units(job: Job) -> ObservationUnits:
    return ObservationUnits.of(job.angle_unit, job.grid.unit, job.grid.symbol)
