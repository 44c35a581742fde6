"""An observation table and its control become a survey, and a net of heights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import numpy as np

from ....base.arrays import Floats, Indices, Mask, marked, pick
from ....base.progress import SILENT, Progress
from ....base.units import AngleUnit
from ....model.heights import HeightSurvey
from ....model.kinds import Kind, has_backsight, in_set
from ....model.points import KnownHeights, Points, indices_in
from ....model.survey import Survey
from ..cells.ambiguous_cells import warn_of_case, warn_of_lost_zeros, warn_of_near_names
from ..cells.bearings import warn_of_compass
from ..cells.columns import Columns
from ..cells.conventions import Conventions
from ..cells.left_aside import columns_left_aside
from ..cells.words import read_codes
from .faces import Faces, stated_faces
from .origins import Origins, read_origins
from .reduced_rows import ReducedRows, in_plane
from .sights import Sights, read_sights
from .switches import switch_off
from .values import Values


@dataclass(frozen=True)
class Observations:
    """What a table holds for the plane and for heights.

    `has_heights` tells whether it has height observations, even if `heights` was not asked for.
    `above_marks` is the mean of instrument and target height (m) for each observation of `survey`.
    `origins` and `height_origins` lead back to the table; a pair of faces has those of its first.
    `codes` has the first code of each target.
    """

    survey: Survey
    heights: HeightSurvey | None
    has_heights: bool
    above_marks: Floats
    origins: Origins
    height_origins: Origins
    codes: dict[str, str]


def no_observations(control: Points) -> Observations:
    """What stands for `read_observations` in a job without sights."""
    survey = replace(Survey.build({}, []), **point_arrays(control.names, control, None))
    return Observations(survey, None, False, np.zeros(0), Origins(), Origins(), {})


def read_observations(
    columns: Columns,
    control: Points,
    conventions: Conventions,
    approximate: Points | None = None,
    progress: Progress = SILENT,
    known: KnownHeights | None = None,
    measured: Sequence[str] = (),
) -> Observations:
    """The survey and, where `known` is given, even without names, the net of heights.

    `measured` are the names that GNSS has, whose near misses get a warning too.
    """
    switch_off(columns, progress.part(0, 0))
    conventions = replace(conventions, lone_slopes=conventions.lone_slopes and known is not None)
    values = Values(columns, conventions, progress.part(0, 0))
    given = ~np.isnan(values.plane)
    sights = read_sights(
        columns,
        control.names,
        given.any(axis=0) | values.in_height,
        given[in_set(np.arange(len(Kind)))].any(axis=0),
        given[has_backsight(np.arange(len(Kind)))].any(axis=0),
        progress.part(0.5, 1),
    )
    progress = progress.part(1, 1)
    marks = known.names if known is not None and values.in_height.any() else ()
    _check_names(columns, sights, control.names, [*marks, *measured], progress)
    faces = Faces(values, sights)
    reduced = ReducedRows(faces, values, known is not None, progress)
    # A lone azimuth beside directions or angles only orients the job.
    lone = given[Kind.AZIMUTH].sum() < 2 and given[[Kind.DIRECTION, Kind.ANGLE]].any()
    if conventions.angle_unit == AngleUnit.GON and "azimuth" in values.found and not lone:
        azimuth, sd = values.plane[Kind.AZIMUTH], faces.sds[Kind.AZIMUTH]
        warn_of_compass(columns, values.found["azimuth"], azimuth, sd)
    kept = in_plane(sights, values, len(control.names)) if values.in_height.any() else None
    faces.average(stated_faces(columns, values.zenith, progress), control.coordinates, progress)
    origins = read_origins(columns, progress)
    heights, height_row = None, np.zeros(0, int)
    if known is not None and values.in_height.any():
        heights, height_row = reduced.heights(known)
    progress(1)
    survey, row = _survey(faces, kept, control, approximate)
    setups = reduced.setups
    survey = replace(survey, sight=setups.sight[row])
    if heights is not None:
        distance_row = np.full(len(columns.table), -1)
        distances = np.flatnonzero(survey.kind == Kind.DISTANCE)
        distance_row[row[distances]] = distances
        # Beside a slope distance, a booked horizontal one is a measurement of its own.
        from_slope = np.isnan(reduced.distance[height_row]) & np.isfinite(heights.slope)
        shared = from_slope | np.isfinite(heights.distance)
        heights = replace(heights, distance_row=np.where(shared, distance_row[height_row], -1))
    above = np.where(np.isnan(reduced.zenith), 0, setups.instrument_height + setups.target_height)
    codes = read_codes(columns, columns.require("target"), progress)
    has_heights, back = bool(values.in_height.any()), (origins.take(row), origins.take(height_row))
    return Observations(survey, heights, has_heights, above[row] / 2, *back, codes)


def _survey(
    faces: Faces, kept: Mask | None, control: Points, approximate: Points | None
) -> tuple[Survey, Indices]:
    """The survey of the names that are `kept` (None for all), and each observation's row."""
    sights, values = faces.sights, faces.values
    row, kind = np.nonzero(~np.isnan(values).T)
    names = sights.names
    ends = [sights.station[row], sights.target[row]]
    ends.append(np.where(has_backsight(kind), sights.backsight[row], -1))
    if kept is not None and not kept.all():
        names = list(compress(names, kept.tolist()))
        ends = [pick(np.cumsum(kept) - 1, end, -1) for end in ends]
    return Survey(
        **point_arrays(names, control, approximate),
        kind=kind.copy(),
        station=ends[0],
        target=ends[1],
        backsight=ends[2],
        set=np.where(in_set(kind), sights.set[row], -1),
        value=values[kind, row],
        sd=faces.sds[kind, row],
        set_names=sights.set_names,
        unused_columns=columns_left_aside(faces.columns),
    ), row


def _check_names(
    columns: Columns, sights: Sights, control: list[str], others: Sequence[str], progress: Progress
) -> None:
    """Warn of new names that nearly match each other, the control's, or those of `others`."""
    listed = dict.fromkeys([*control, *others])
    new = [name for name in sights.names[len(control) :] if name not in listed]
    warn_of_near_names(columns, list(listed), new, progress)
    warn_of_case(columns, new, progress)
    ends = np.concatenate((sights.station, sights.target, sights.backsight))
    sighted = listed.keys() & compress(sights.names, marked(ends, len(sights.names)).tolist())
    warn_of_lost_zeros(columns, [name for name in listed if name not in sighted], new)


def point_arrays(names: list[str], control: Points, approximate: Points | None) -> dict[str, Any]:
    """What a `Survey` holds of its points. The control's `names` come first."""
    first_new, positions = len(control.names), np.full((len(names), 2), np.nan)
    coordinates, covariance = positions.copy(), np.zeros((len(names), 3))
    coordinates[:first_new], covariance[:first_new] = control.coordinates, control.covariance
    if approximate is not None and approximate.names:
        listed = indices_in(approximate.names, names[first_new:])
        positions[first_new:][listed >= 0] = approximate.coordinates[listed[listed >= 0]]
    arrays = {"coordinates": coordinates, "covariance": covariance, "approximate": positions}
    return {"names": names, **arrays}
