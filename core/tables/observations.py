"""An observation table and its control become a survey."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..instrument import Instrument
from ..progress import SILENT, Progress
from ..survey import Kind, Survey
from ..text import tr
from ..units import AngleUnit
from .columns import Columns
from .points import Points
from .quantities import read_angle_precisions, read_angles, read_lengths
from .sights import read_sights
from .table import parts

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
    values, sds = _read_values(columns, conventions, progress)
    given = ~np.isnan(values)
    sights = read_sights(
        columns,
        control.names,
        given.any(axis=0),
        given[Kind.DIRECTION],
        given[Kind.ANGLE],
        progress.part(0.5, 1),
    )
    progress(1)
    row, kind = np.nonzero(given.T)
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


def _read_values(columns: Columns, conventions: Conventions, progress: Progress) -> Array:
    """The values and their standard deviations, each by kind and row."""
    result = np.full((2, len(Kind), len(columns.table)), np.nan)
    kinds = [kind for kind in Kind if ROLES[kind][0] in columns.chosen] or list(Kind)
    found = {kind: column for kind in kinds if (column := columns.find(ROLES[kind][0]))}
    if not found:
        raise columns.missing([role for role, _ in ROLES.values()])
    for kind, column in found.items():
        if kind == Kind.DISTANCE:
            values = read_lengths(column, conventions.length_unit, progress)
            column.refuse(
                values <= 0,
                tr("a distance must be above zero. Empty the cell if none was measured."),
            )
        else:
            values = read_angles(column, conventions.angle_unit, progress)
        result[:, kind] = values, _read_sd(columns, kind, values, conventions, progress)
    if np.isnan(result[0]).all():
        raise InputError(
            tr(
                "{source} holds no observations. Fill in the readings, or clear the layer's "
                "filter or selection."
            ).format(source=columns.table.source)
        )
    return result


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
