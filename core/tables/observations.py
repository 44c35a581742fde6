"""An observation table and its control become a survey."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import SILENT, Progress
from ..base.text import tr
from ..base.units import AngleUnit
from ..model.instrument import Instrument
from ..model.kinds import Kind
from ..model.points import Points
from ..model.survey import Survey
from .columns import Columns
from .doubts import check_marks, warn_of_lost_zeros, warn_of_near_names
from .faces import Faces, stated_faces
from .quantities import read_angle_precisions, read_angles, read_lengths
from .sights import Sights, read_sights
from .slopes import read_zeniths, reduce_slopes, warn_if_sloping
from .table import Column, parts

# For each kind, the roles of its value's column and of its precision's.
ROLES = {
    Kind.DIRECTION: ("direction", "sd_dir"),
    Kind.AZIMUTH: ("azimuth", "sd_az"),
    Kind.ANGLE: ("angle", "sd_angle"),
    Kind.DISTANCE: ("distance", "sd_dist"),
}


@dataclass(frozen=True)
class Conventions(Instrument):
    """A table's units, and the precisions (radians, metres) of rows that state none."""

    angle_unit: AngleUnit = AngleUnit.GON
    length_unit: float = 1.0


def read_survey(
    columns: Columns,
    control: Points,
    conventions: Conventions,
    approximate: Points | None = None,
    progress: Progress = SILENT,
) -> Survey:
    """The survey of an observation table, with its observations in the order of the rows."""
    values, sds, zenith = _read_values(columns, conventions, progress)
    given = ~np.isnan(values)
    sights = read_sights(
        columns,
        control.names,
        given.any(axis=0),
        given[Kind.DIRECTION],
        given[Kind.ANGLE],
        progress.part(0.5, 1),
    )
    _check_names(columns, sights, control.names, progress.part(1, 1))
    Faces(columns, sights, values, sds, conventions.angle_unit).average(
        stated_faces(columns, zenith, progress.part(1, 1)), control.coordinates, progress.part(1, 1)
    )
    row, kind = np.nonzero(~np.isnan(values).T)
    progress(1)
    new = len(sights.names) - len(control.names)
    return Survey(
        names=sights.names,
        coordinates=np.vstack((control.coordinates, np.full((new, 2), np.nan))),
        covariance=np.vstack((control.covariance, np.zeros((new, 3)))),
        approximate=_hints(sights.names, len(control.names), approximate, progress),
        kind=kind.copy(),
        station=sights.station[row],
        target=sights.target[row],
        backsight=np.where(kind == Kind.ANGLE, sights.backsight[row], -1),
        set=np.where(kind == Kind.DIRECTION, sights.set[row], -1),
        value=values[kind, row],
        sd=sds[kind, row],
        set_names=sights.set_names,
    )


def _check_names(columns: Columns, sights: Sights, control: list[str], progress: Progress) -> None:
    new = sights.names[len(control) :]
    warn_of_near_names(columns, control, new, progress)
    # The spare last place takes the -1 of rows that name no point.
    sighted = np.zeros(len(sights.names) + 1, bool)
    sighted[sights.station] = sighted[sights.target] = sighted[sights.backsight] = True
    unsighted = np.flatnonzero(~sighted[: len(control)]).tolist()
    warn_of_lost_zeros(columns, [control[index] for index in unsighted], new)


def _value_columns(columns: Columns, with_zenith: bool) -> dict[str, Column]:
    every = [*(role for role, _ in ROLES.values()), "slope_dist"]
    # Instruments call a slope distance SD; away from a zenith angle that is a precision.
    also = {"slope_dist": ["sd"] if with_zenith else []}
    found = {
        role: column
        for role in [role for role in every if role in columns.chosen] or every
        if (column := columns.find(role, *also.get(role, [])))
    }
    if not found:
        raise columns.missing(every)
    return found


def _read_values(
    columns: Columns, conventions: Conventions, progress: Progress
) -> tuple[Array, Array, Array | None]:
    """The values and their standard deviations, each by kind and row, and any zenith angles."""
    unit = conventions.angle_unit
    vertical = columns.find("zenith")
    zenith = read_zeniths(vertical, unit, progress) if vertical else None
    found = _value_columns(columns, vertical is not None)
    read = {}
    for role, column in found.items():
        is_length = role in ("distance", "slope_dist")
        if is_length or unit == AngleUnit.MIL:
            check_marks(columns, column, list(found.values()))
        if is_length:
            read[role] = read_lengths(column, conventions.length_unit, progress)
            column.refuse(
                read[role] <= 0,
                tr("a distance must be above zero. Empty the cell if none was measured."),
            )
        else:
            read[role] = read_angles(column, unit, progress)
    if "slope_dist" in found:
        absent = np.full(len(columns.table), np.nan)
        read["distance"] = reduce_slopes(
            columns,
            found["slope_dist"],
            read["slope_dist"],
            absent if zenith is None else zenith,
            read.get("distance", absent),
        )
    elif zenith is not None and "distance" in found and np.isfinite(zenith).any():
        warn_if_sloping(columns, found["distance"])
    result = np.full((2, len(Kind), len(columns.table)), np.nan)
    for kind, (role, _) in ROLES.items():
        if role in read:
            result[:, kind] = read[role], _read_sd(columns, kind, read[role], conventions, progress)
    if np.isnan(result[0]).all():
        raise InputError(
            tr(
                "{source} holds no observations. Fill in the readings, or clear the layer's "
                "filter or selection."
            ).format(source=columns.table.source)
        )
    return result[0], result[1], zenith


def _read_sd(
    columns: Columns, kind: Kind, values: Array, conventions: Conventions, progress: Progress
) -> Array:
    default = conventions.sd(kind, values)
    column = columns.find(ROLES[kind][1])
    if column is None:
        return default
    if kind == Kind.DISTANCE:
        stated = read_lengths(column, conventions.length_unit, progress)
    else:
        stated = read_angle_precisions(column, conventions.angle_unit, progress)
    column.refuse(
        (stated <= 0) & ~np.isnan(values),
        tr("a precision must be above zero. Empty the cell to use the precision of the run."),
    )
    return np.where(np.isnan(stated), default, stated)


def _hints(
    names: list[str], first_new: int, approximate: Points | None, progress: Progress
) -> Array:
    hints = np.full((len(names), 2), np.nan)
    if approximate is not None and approximate.names:
        listed: dict[str, int] = {}
        for part in parts(len(approximate.names), progress):
            listed.update(zip(approximate.names[part], range(part.start, part.stop)))
        for part in parts(len(names), progress):
            index = np.array([listed.get(name, -1) for name in names[part]], int)
            hints[part][index >= 0] = approximate.coordinates[index[index >= 0]]
        hints[:first_new] = np.nan
    return hints
