"""The layer of residuals: the sights, then the height differences, then vectors and positions."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Floats, Indices
from ...core.model.correlations import Source
from ...core.model.kinds import Kind
from ...core.model.quality import Residuals, Verdict
from ...core.model.result import Adjustment, HeightAdjustment
from ...core.model.vectors import Vectors
from ...core.presentation.units import ObservationUnits
from ...core.reduction.axes import offsets_in_crs
from ..inputs.survey import Job
from . import styles, wkb
from .columns import stacked
from .files.writing import Layer, texts, words
from .height_layers import positions_of

AXES = ("east", "north", "height")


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
