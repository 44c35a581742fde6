"""The layers of findings, of the control check, of the error budget and of residuals."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Floats, Indices, pick
from ...core.model.correlations import Source
from ...core.model.findings import Cause, Finding
from ...core.model.kinds import Kind
from ...core.model.points import indices_in
from ...core.model.quality import Budget, ControlCheck, Residuals, Verdict
from ...core.model.result import Adjustment, HeightAdjustment
from ...core.model.survey import Survey
from ...core.model.vectors import Vectors
from ...core.presentation.digits import ObservationUnits, Unit
from ...core.reduction.axes import offsets_in_crs
from ..inputs.survey import Job
from . import styles, wkb
from .columns import columns, stacked
from .files.writing import Layer, texts, words
from .result_layers import positions_of

# The verdicts of a control point that may not be where it is listed.
FAILING = (Verdict.SUSPECT, Verdict.AMBIGUOUS)
AXES = ("east", "north", "height")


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


class _Part(NamedTuple):
    """Some rows: their fields by name, and the ends of their lines in the layer's CRS."""

    values: dict[str, Any]
    start: Floats
    end: Floats


def residual_layer(result: Adjustment, job: Job) -> Layer:
    """A line from station to target for every observation; none where an end has no position."""
    parts = [_sights(result, job)]
    if result.heights is not None:
        parts.append(_differences(result.heights, result, job))
    if result.survey.vectors is not None and result.vectors is not None:
        parts.append(_vectors(result.survey.vectors, result.vectors, result, job))
    values, starts, ends = zip(*parts)
    fields, lines = stacked("RESIDUALS", values), wkb.segments(np.vstack(starts), np.vstack(ends))
    return Layer(fields, QgsWkbTypes.Type.LineString, lines, styles.style_residuals)


def origin_values(job: Job, source: Indices | Source, rows: Indices) -> dict[str, Any]:
    """The fields that lead from these rows of the survey to the table and the instrument's file."""
    row, line = np.zeros((2, len(rows)), int)
    file = np.full(len(rows), None)
    for part, origins in zip(Source, (job.origins, job.height_origins, job.vector_origins)):
        own = (source == part) & (rows >= 0) & (rows < len(origins.row))
        taken = origins.take(rows[own])
        row[own], line[own], file[own] = taken.row, taken.line, taken.file
    file[file == ""] = None
    return {"row": np.ma.masked_equal(row, 0), "line": np.ma.masked_equal(line, 0), "file": file}


def observation_units(job: Job) -> ObservationUnits:
    """The units of the job's observations and of their errors."""
    return ObservationUnits.of(job.angle_unit, job.grid.unit, job.grid.symbol)


def _sights(result: Adjustment, job: Job) -> _Part:
    survey, units, rows = result.survey, observation_units(job), np.arange(len(result.survey.kind))
    unit = texts([units.error_unit(kind).symbol for kind in Kind], survey.kind)
    values = {
        "station": texts(survey.names, survey.station),
        "target": texts(survey.names, survey.target),
        "backsight": texts(survey.names, survey.backsight),
        "set": texts([name or None for name in survey.set_names], survey.set),
        "kind": words(Kind, survey.kind),
        "observed": survey.observed / units.value_size(survey.kind),
        **_tests(result.residuals, rows, job, units.error_size(survey.kind), unit),
        **origin_values(job, Source.PLANE, rows),
    }
    places = job.grid.to_layer(result.positions)
    return _Part(values, places[survey.station], places[survey.target])


def _differences(heights: HeightAdjustment, result: Adjustment, job: Job) -> _Part:
    survey, grid, rows = heights.survey, job.grid, np.arange(len(heights.difference))
    values = {
        "station": texts(survey.names, survey.station),
        "target": texts(survey.names, survey.target),
        "kind": texts(("height", "slope distance"), survey.is_lone_slope.astype(int)),
        "observed": np.where(survey.is_lone_slope, survey.slope, heights.difference) / grid.unit,
        **_tests(heights.residuals, rows, job, grid.unit, [grid.symbol] * len(rows)),
        **origin_values(job, Source.HEIGHTS, rows),
    }
    places = grid.to_layer(positions_of(result, survey.names))
    return _Part(values, places[survey.station], places[survey.target])


def _vectors(vectors: Vectors, found: Residuals, result: Adjustment, job: Job) -> _Part:
    """A row for each component that was measured, along the axes of the CRS.

    A position's line runs from where it was measured to where the point is.
    """
    grid, alone, measured = job.grid, vectors.is_position, vectors.value[:, :2]
    station = np.where(alone, vectors.target, vectors.station)
    positions = positions_of(result, vectors.names)
    start = np.where(alone[:, None], measured, positions[station])
    places, offsets = grid.to_layer(start), offsets_in_crs(measured, start, grid) / grid.unit
    height = vectors.value[:, 2] / grid.unit
    observed = np.column_stack((np.where(alone[:, None], places, offsets), height))
    vector, axis = np.nonzero(~np.isnan(vectors.value))
    rows = 3 * vector + np.array([*grid.compass.order, 2])[axis]
    tests = _tests(found, rows, job, grid.unit, [grid.symbol] * len(rows))
    for name in ("residual", "w", "est_error"):
        tests[name] *= np.append(grid.compass.signs, 1)[axis]
    kinds = [f"{kind} {name}" for kind in ("vector", "position") for name in AXES]
    values = {
        "station": texts(vectors.names, station[vector]),
        "target": texts(vectors.names, vectors.target[vector]),
        "kind": texts(kinds, 3 * alone[vector] + axis),
        "observed": observed[vector, axis],
        **tests,
        **origin_values(job, Source.VECTORS, vector),
    }
    return _Part(values, places[vector], grid.to_layer(positions)[vectors.target[vector]])


def _tests(
    found: Residuals, rows: Indices, job: Job, size: Floats | float, unit: list[Any]
) -> dict[str, Any]:
    """The tests of these rows, with errors in a `unit` of this `size`."""
    return {
        "residual": found.residual[rows] / size,
        "unit": unit,
        "sd": found.sd[rows] / size,
        "redundancy": found.redundancy[rows],
        "w": found.w[rows],
        "est_error": found.est_error[rows] / size,
        "mdb": found.mdb[rows] / size,
        "effect": found.effect[rows] / job.grid.unit,
        "verdict": words(Verdict, found.verdict[rows]),
        "finding": np.ma.masked_equal(found.finding[rows], 0),
    }
