"""An observation table and its control become a survey."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array, marked
from ..base.errors import InputError
from ..base.progress import SILENT, Progress
from ..base.text import tr
from ..base.units import AngleUnit
from ..model.instrument import Instrument
from ..model.kinds import TRAITS, Kind, Quantity, has_backsight, in_set
from ..model.points import Points
from ..model.survey import Survey
from .ambiguous_cells import check_decimal_marks, warn_of_lost_zeros, warn_of_near_names
from .columns import Columns
from .faces import Faces, stated_faces
from .kind_columns import KIND_COLUMNS
from .left_aside import columns_left_aside
from .quantities import read_angle_precisions, read_angles, read_distances, read_lengths
from .sights import Sights, read_sights
from .slopes import read_zeniths, reduce_slopes, warn_if_sloping
from .table import Column, parts


@dataclass(frozen=True)
class Conventions(Instrument):
    """A table's units, and the precisions (radians, metres) of rows that state none."""

    angle_unit: AngleUnit = AngleUnit.GON
    length_unit: float = 1.0


class _Readers(NamedTuple):
    """How a quantity's values and standard deviations are read, as (rows,) in radians or metres."""

    value: Callable[[Column, Conventions, Progress], Array]
    sd: Callable[[Column, Conventions, Progress], Array]


_READERS = {
    Quantity.ANGLE: _Readers(
        lambda column, job, progress: read_angles(column, job.angle_unit, progress),
        lambda column, job, progress: read_angle_precisions(column, job.angle_unit, progress),
    ),
    Quantity.LENGTH: _Readers(
        lambda column, job, progress: read_distances(column, job.length_unit, progress),
        lambda column, job, progress: read_lengths(column, job.length_unit, progress),
    ),
}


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
        given[in_set(list(Kind))].any(axis=0),
        given[has_backsight(list(Kind))].any(axis=0),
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
        approximate=_approximate_positions(sights.names, len(control.names), approximate, progress),
        kind=kind.copy(),
        station=sights.station[row],
        target=sights.target[row],
        backsight=np.where(has_backsight(kind), sights.backsight[row], -1),
        set=np.where(in_set(kind), sights.set[row], -1),
        value=values[kind, row],
        sd=sds[kind, row],
        set_names=sights.set_names,
        unused_columns=columns_left_aside(columns),
    )


def _check_names(columns: Columns, sights: Sights, control: list[str], progress: Progress) -> None:
    new = sights.names[len(control) :]
    warn_of_near_names(columns, control, new, progress)
    ends = np.concatenate((sights.station, sights.target, sights.backsight))
    unsighted = np.flatnonzero(~marked(ends, len(sights.names))[: len(control)]).tolist()
    warn_of_lost_zeros(columns, [control[index] for index in unsighted], new)


def _value_columns(columns: Columns, with_zenith: bool) -> dict[str, Column]:
    every = [*(KIND_COLUMNS[kind].value.name for kind in Kind), "slope_dist"]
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
    """Values and standard deviations (kinds, rows), and the zenith angles (rows,) if there are any.

    All are in radians and metres. A value is NaN where its cell is empty.
    """
    unit = conventions.angle_unit
    vertical = columns.find("zenith")
    zenith = read_zeniths(vertical, unit, progress) if vertical else None
    found = _value_columns(columns, vertical is not None)
    read = _read_columns(columns, found, conventions, progress)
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
    for kind in Kind:
        if (role := KIND_COLUMNS[kind].value.name) in read:
            result[:, kind] = read[role], _read_sd(columns, kind, read[role], conventions, progress)
    if np.isnan(result[0]).all():
        raise InputError(
            tr(
                "{source} holds no observations. Fill in the readings, or clear the layer's "
                "filter or selection."
            ).format(source=columns.table.source)
        )
    return result[0], result[1], zenith


def _read_columns(
    columns: Columns, found: dict[str, Column], conventions: Conventions, progress: Progress
) -> dict[str, Array]:
    """For each role that was found, its values (rows,) in radians or metres."""
    quantities = {KIND_COLUMNS[kind].value.name: TRAITS[kind].quantity for kind in Kind}
    quantities["slope_dist"] = Quantity.LENGTH
    read = {}
    for role, column in found.items():
        # Only lengths and mils run into thousands, so that 1.234 may mean 1234.
        if quantities[role] is Quantity.LENGTH or conventions.angle_unit == AngleUnit.MIL:
            check_decimal_marks(columns, column, list(found.values()))
        read[role] = _READERS[quantities[role]].value(column, conventions, progress)
    return read


def _read_sd(
    columns: Columns, kind: Kind, values: Array, conventions: Conventions, progress: Progress
) -> Array:
    default = conventions.sd(kind, values)
    column = columns.find(KIND_COLUMNS[kind].sd.name)
    if column is None:
        return default
    stated = _READERS[TRAITS[kind].quantity].sd(column, conventions, progress)
    column.refuse(
        (stated <= 0) & ~np.isnan(values),
        tr("a precision must be above zero. Empty the cell to use the precision of the run."),
    )
    return np.where(np.isnan(stated), default, stated)


def _approximate_positions(
    names: list[str], first_new: int, approximate: Points | None, progress: Progress
) -> Array:
    """East and north (points, 2) in metres; NaN for control and for points that have none."""
    positions = np.full((len(names), 2), np.nan)
    if approximate is not None and approximate.names:
        listed: dict[str, int] = {}
        for part in parts(len(approximate.names), progress):
            listed.update(zip(approximate.names[part], range(part.start, part.stop)))
        for part in parts(len(names), progress):
            index = np.array([listed.get(name, -1) for name in names[part]], int)
            positions[part][index >= 0] = approximate.coordinates[index[index >= 0]]
        positions[:first_new] = np.nan
    return positions
