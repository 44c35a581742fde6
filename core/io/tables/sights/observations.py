"""An observation table, its control and GNSS become one survey, with a net of heights."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import numpy as np

from ....base.arrays import Floats, Indices, Mask, marked, pick
from ....base.progress import SILENT, Progress
from ....base.units import AngleUnit
from ....model.control import Role
from ....model.heights import HeightSurvey
from ....model.kinds import Kind, has_backsight, in_set
from ....model.points import KnownHeights, Points, indices_in
from ....model.survey import Survey
from ..cells.ambiguous_cells import columns_left_aside, warn_of_compass, warn_of_near_names
from ..cells.columns import Columns
from ..cells.conventions import Conventions
from ..cells.words import read_codes, switch_off
from ..gnss import Measured
from .faces import Faces, stated_faces
from .origins import Origins, read_origins
from .reduced_rows import ReducedRows, in_plane
from .sights import Sights, read_sights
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
    survey = replace(Survey.build({}, []), **_point_arrays(control.names, control, None))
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
    switch_off(columns)
    conventions = replace(conventions, lone_slopes=conventions.lone_slopes and known is not None)
    values = Values(columns, conventions)
    given = ~np.isnan(values.plane)
    sights = read_sights(
        columns,
        control.names,
        given.any(axis=0) | values.in_height,
        given[in_set(np.arange(len(Kind)))].any(axis=0),
        given[has_backsight(np.arange(len(Kind)))].any(axis=0),
    )
    progress(0.5)
    marks = known.names if known is not None and values.in_height.any() else ()
    _check_names(columns, sights, control.names, [*marks, *measured])
    faces = Faces(values, sights)
    reduced = ReducedRows(faces, values, known is not None)
    # A lone azimuth beside directions or angles only orients the job.
    lone = given[Kind.AZIMUTH].sum() < 2 and given[[Kind.DIRECTION, Kind.ANGLE]].any()
    if conventions.angle_unit == AngleUnit.GON and "azimuth" in values.found and not lone:
        azimuth, sd = values.plane[Kind.AZIMUTH], faces.sds[Kind.AZIMUTH]
        warn_of_compass(columns, values.found["azimuth"], azimuth, sd)
    plane = in_plane(sights, values, len(control.names))
    faces.average(stated_faces(columns, values.zenith), control.coordinates)
    origins = read_origins(columns)
    heights, height_row = None, np.zeros(0, int)
    if known is not None and values.in_height.any():
        heights, height_row = reduced.heights(known)
    progress(1)
    survey, row = _survey(faces, plane, control, approximate)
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
    codes = read_codes(columns, columns.require("target"))
    has_heights, back = bool(values.in_height.any()), (origins.take(row), origins.take(height_row))
    return Observations(survey, heights, has_heights, above[row] / 2, *back, codes)


def joined_survey(
    read: Observations,
    measured: Measured,
    control: Points,
    known: KnownHeights | None,
    approximate: Points | None,
) -> Survey:
    """The survey with its heights, vectors and roles. The vectors count the survey's own points."""
    survey, net, ends = read.survey, read.heights, measured.names()
    if ends:
        names = list(dict.fromkeys([*survey.names, *ends]))
        points = _point_arrays(names, control, approximate)
        survey = replace(survey, **points, vectors=measured.among(names))
    if known is not None and (rows := np.isfinite(measured.value[:, 2])).any():
        ends = [*measured.station[rows].tolist(), *measured.target[rows].tolist()]
        net = net or HeightSurvey.build({}, [])
        names = list(filter(None, dict.fromkeys([*net.names, *ends])))
        listed = known.indices(names)
        height, sd = pick(known.height, listed, np.nan), pick(known.sd, listed, 0)
        net = replace(net, names=names, height=height, sd_height=sd)
    if net is not None and known is not None:
        net = replace(net, role=_roles(net.names, known.roles, ~np.isnan(net.height)))
        if approximate is not None and (rough := approximate.heights):
            net = replace(net, approximate=np.array([rough.get(n, np.nan) for n in net.names]))
    return replace(survey, heights=net, role=_roles(survey.names, control.roles, ~survey.is_new))


def _roles(names: Sequence[str], roles: Mapping[str, Role], listed: Mask) -> Indices | None:
    role = np.array([roles.get(name, 0) for name in names], int) * listed if roles else None
    return role if role is not None and role.any() else None


def _survey(
    faces: Faces, sights: Sights, control: Points, approximate: Points | None
) -> tuple[Survey, Indices]:
    """The survey, and each observation's row."""
    row, kind = np.nonzero(~np.isnan(faces.values).T)
    return Survey(
        **_point_arrays(sights.names, control, approximate),
        kind=kind.copy(),
        station=sights.station[row],
        target=sights.target[row],
        backsight=np.where(has_backsight(kind), sights.backsight[row], -1),
        set=np.where(in_set(kind), sights.set[row], -1),
        value=faces.values[kind, row],
        sd=faces.sds[kind, row],
        set_names=sights.set_names,
        unused_columns=columns_left_aside(faces.columns),
    ), row


def _check_names(
    columns: Columns, sights: Sights, control: list[str], others: Sequence[str]
) -> None:
    """Warn of new names that nearly match each other, the control's, or those of `others`."""
    listed = dict.fromkeys([*control, *others])
    new = [name for name in sights.names[len(control) :] if name not in listed]
    ends = np.concatenate((sights.station, sights.target, sights.backsight))
    sighted = listed.keys() & compress(sights.names, marked(ends, len(sights.names)).tolist())
    warn_of_near_names(columns, list(listed), new, (name for name in listed if name not in sighted))


def _point_arrays(names: list[str], control: Points, approximate: Points | None) -> dict[str, Any]:
    """What a `Survey` holds of its points. The control's `names` come first."""
    first_new, positions = len(control.names), np.full((len(names), 2), np.nan)
    coordinates, covariance = positions.copy(), np.zeros((len(names), 3))
    coordinates[:first_new], covariance[:first_new] = control.coordinates, control.covariance
    if approximate is not None and approximate.names:
        listed = indices_in(approximate.names, names[first_new:])
        positions[first_new:][listed >= 0] = approximate.coordinates[listed[listed >= 0]]
    arrays = {"coordinates": coordinates, "covariance": covariance, "approximate": positions}
    return {"names": names, **arrays}
