"""Tables of named points: control, its heights, and approximate positions."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...base.arrays import Floats, Indices, Mask
from ...base.errors import InputError
from ...base.progress import SILENT, Progress
from ...base.text import tr
from ...model.points import KnownHeights, Points
from .cells.ambiguous_cells import check_decimal_marks
from .cells.columns import Columns
from .cells.deviations import height_deviations, plane_covariances, plane_deviations
from .cells.quantities import read_lengths
from .cells.words import read_codes, read_roles
from .text.table import Column

# Closer than this, in metres, two listings of a point differ by rounding only.
SAME_POSITION = 1e-6
# Gives the geoid's height over the ellipsoid (n,), in metres, at the table's rows that are marked.
RowGeoid = Callable[[Mask], Floats]


def read_positions(columns: Columns, coordinates: Floats, progress: Progress = SILENT) -> Points:
    """Points without errors, from a table and its rows' coordinates (metres; NaN for none)."""
    return _distinct(columns, coordinates, np.zeros((len(coordinates), 3)), progress)


def read_approximate(
    columns: Columns, coordinates: Floats, z: Floats | None, length_unit: float, progress: Progress
) -> Points:
    """Rough positions, with their heights if those can be read: they are seldom needed."""
    points, names = read_positions(columns, coordinates, progress), _ids(columns).labels(progress)
    try:
        height = read_row_heights(columns, z, length_unit, None, progress)[0]
    except InputError as error:
        columns.warn(str(error))
        return points
    rows = np.isfinite(height)
    return replace(points, heights=dict(zip(names.by_row()[rows].tolist(), height[rows].tolist())))


def read_control(
    columns: Columns,
    coordinates: Floats,
    default_sd: float = 0.0,
    length_unit: float = 1.0,
    progress: Progress = SILENT,
) -> Points:
    """Points with their codes, roles and covariance; `default_sd` is for rows that state none."""
    sd = np.nan_to_num(plane_deviations(columns, length_unit, progress), nan=default_sd)
    covariance = plane_covariances(columns, sd, length_unit, progress)
    points, ids = _distinct(columns, coordinates, covariance, progress), _ids(columns)
    roles = read_roles(columns, "role", ids, progress)
    return replace(points, roles=roles, codes=read_codes(columns, ids, progress))


def read_row_heights(
    columns: Columns,
    z: Floats | None,
    length_unit: float,
    geoid: RowGeoid | None,
    progress: Progress,
    beside_levelled: bool = False,
) -> tuple[Floats, Column | None]:
    """Each row's height in metres, or NaN, and the column that holds them.

    It is that of the column "height", else the ellipsoidal one less the `geoid`. Without such
    columns it is the geometry's `z`, unless that is all 0. `beside_levelled` says that the job
    has other heights, which are above the geoid.
    """
    height = np.full(len(columns.table), np.nan)
    if (column := columns.find("height")) is not None:
        check_decimal_marks(columns, column, [])
        height = read_lengths(column, length_unit, progress)
    if geoid and np.isnan(height).any() and (above := columns.find("ell_h")) is not None:
        check_decimal_marks(columns, above, [])
        ellipsoidal = read_lengths(above, length_unit, progress, bare=1.0)
        beside_levelled |= bool(np.isfinite(height).any())
        column = column if np.isfinite(height).any() else above
        if (rows := np.isnan(height) & ~np.isnan(ellipsoidal)).any():
            height[rows] = ellipsoidal[rows] - (undulation := geoid(rows))
            if beside_levelled and not undulation.any():
                reason = tr(
                    "this ellipsoidal height stands beside heights above the geoid, but the "
                    "geoid's height is 0. They usually differ by tens of metres. Set GEOID."
                )
                columns.warn_at(above, rows, reason)
    if column is None and z is not None and np.nan_to_num(z).any():
        height = z * length_unit
        text = tr("{source}: the heights are the geometry's Z.")
        columns.note(text.format(source=columns.table.source))
    return height, column


def read_known_heights(
    columns: Columns,
    z: Floats | None = None,
    default_sd: float = 0.0,
    length_unit: float = 1.0,
    progress: Progress = SILENT,
    geoid: RowGeoid | None = None,
) -> KnownHeights:
    """The heights of `read_row_heights` by name. `h_role` goes before `role`."""
    height, column = read_row_heights(columns, z, length_unit, geoid, progress)
    if np.isnan(height).all():
        return KnownHeights()
    sd = np.nan_to_num(height_deviations(columns, length_unit, progress), nan=default_sd)
    ids = _ids(columns)
    reason = tr(
        "this point is also in row {row}, with a height that differs by {distance:.6g} m. "
        "Remove or rename one of the two."
    )
    names, first, _ = _first_rows(ids, height[:, None], column or ids, reason, progress)
    roles = read_roles(columns, "role", ids, progress)
    roles |= read_roles(columns, "h_role", ids, progress)
    return KnownHeights(names, height[first], sd[first], roles)


def _ids(columns: Columns) -> Column:
    return columns.require("id", "station")


def _distinct(
    columns: Columns, coordinates: Floats, covariance: Floats, progress: Progress
) -> Points:
    ids, table = _ids(columns), columns.table
    reason = tr(
        "this point is also in row {row}, at another position {distance:.6g} m away. "
        "Remove or rename one of the two."
    )
    names, first, usable = _first_rows(ids, coordinates, ids, reason, progress)
    skipped = table.rows[~usable].tolist()
    return Points(names, coordinates[first], covariance[first], skipped, table.source)


def _first_rows(
    ids: Column, values: Floats, blamed: Column, reason: str, progress: Progress
) -> tuple[list[str], Indices, Mask]:
    """The names that have `values`, the first such row of each, and whether each row has both.

    A name that repeats with other values is refused for `reason`.
    """
    labels = ids.labels(progress)
    usable = (labels.index >= 0) & np.isfinite(values).all(axis=1)
    rows = np.flatnonzero(usable)
    kept, first, inverse = np.unique(labels.index[rows], return_index=True, return_inverse=True)
    first = rows[first]
    apart = np.linalg.norm(values[rows] - values[first[inverse]], axis=1)
    if (apart > SAME_POSITION).any():
        conflict = np.argmax(apart > SAME_POSITION)
        earlier = ids.table.rows[first[inverse[conflict]]]
        raise blamed.error(rows[conflict], reason.format(row=earlier, distance=apart[conflict]))
    return [labels.names[index] for index in kept.tolist()], first, usable
