"""Tables of named points: control, its heights, and approximate positions."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.progress import SILENT, Progress
from ...base.text import tr
from ...model.points import KnownHeights, Points
from .cells.ambiguous_cells import check_decimal_marks
from .cells.columns import Columns, split_header
from .cells.quantities import read_areas, read_lengths

# Closer than this, in metres, two listings of a point differ by rounding only.
SAME_POSITION = 1e-6


def read_positions(columns: Columns, coordinates: Array, progress: Progress = SILENT) -> Points:
    """Points without errors, from a table and its rows' coordinates (metres; NaN for none)."""
    return _distinct(columns, coordinates, np.zeros((len(coordinates), 3)), progress)


def read_control(
    columns: Columns,
    coordinates: Array,
    default_sd: float = 0.0,
    length_unit: float = 1.0,
    progress: Progress = SILENT,
) -> Points:
    """Points with their covariance: from sd_e and sd_n, else from sd, else from `default_sd`."""

    both = _deviation(columns, "sd", np.full(len(coordinates), default_sd), length_unit, progress)
    east, north = (
        _deviation(columns, role, both, length_unit, progress) for role in ("sd_e", "sd_n")
    )
    mixed = np.zeros(len(coordinates))
    if (column := columns.find("cov_en")) is not None:
        mixed = np.nan_to_num(read_areas(column, length_unit, progress))
        # A very thin ellipse, once rounded in a file, may be a hair beyond the limit.
        column.refuse(
            np.abs(mixed) > east * north * (1 + 1e-6),
            tr(
                "a covariance cannot be larger than sd_e times sd_n. Correct the cell: it is in "
                "the square of the length unit, and not a correlation."
            ),
        )
        mixed = np.clip(mixed, -east * north, east * north)
    return _distinct(columns, coordinates, np.column_stack((east**2, north**2, mixed)), progress)


def read_known_heights(
    columns: Columns,
    z: Array | None = None,
    default_sd: float = 0.0,
    length_unit: float = 1.0,
    progress: Progress = SILENT,
) -> KnownHeights:
    """The heights in the table's column, else the geometry's `z` (rows,) unless that is all 0."""
    # Beside R, the header H is the German Hochwert.
    names = {split_header(header)[0] for header in columns.table.headers}
    also = [] if names & {"r", "rw"} else ["h"]
    if (column := columns.find("height", *also)) is not None:
        check_decimal_marks(columns, column, [])
        height = read_lengths(column, length_unit, progress)
    elif z is not None and np.nan_to_num(z).any():
        height = z * length_unit
        text = tr("{source}: the heights are the geometry's Z.")
        columns.note(text.format(source=columns.table.source))
    else:
        return KnownHeights([], np.zeros(0), np.zeros(0))
    sd = _deviation(columns, "sd_h", np.full(len(height), default_sd), length_unit, progress)
    ids = columns.require("id", "station")
    labels = ids.labels(progress)
    rows = np.flatnonzero((labels.index >= 0) & np.isfinite(height))
    kept, first, inverse = np.unique(labels.index[rows], return_index=True, return_inverse=True)
    first = rows[first]
    apart = np.abs(height[rows] - height[first[inverse]])
    if (conflicts := np.flatnonzero(apart > SAME_POSITION)).size:
        conflict = conflicts[0]
        raise (column or ids).error(
            rows[conflict],
            tr(
                "this point is also in row {row}, with a height that differs by {distance:.6g} m. "
                "Remove or rename one of the two."
            ).format(row=ids.table.rows[first[inverse[conflict]]], distance=apart[conflict]),
        )
    return KnownHeights([labels.names[index] for index in kept.tolist()], height[first], sd[first])


def _deviation(
    columns: Columns, role: str, otherwise: Array, length_unit: float, progress: Progress
) -> Array:
    column = columns.find(role)
    if column is None:
        return otherwise
    values = read_lengths(column, length_unit, progress)
    column.refuse(
        values < 0, tr("a standard deviation cannot be negative. Write 0 for an exact point.")
    )
    return np.where(np.isnan(values), otherwise, values)


def _distinct(
    columns: Columns, coordinates: Array, covariance: Array, progress: Progress
) -> Points:
    column = columns.require("id", "station")
    labels = column.labels(progress)
    usable = (labels.index >= 0) & np.isfinite(coordinates).all(axis=1)
    rows = np.flatnonzero(usable)
    kept, first, inverse = np.unique(labels.index[rows], return_index=True, return_inverse=True)
    first = rows[first]
    apart = np.hypot(*(coordinates[rows] - coordinates[first[inverse]]).T)
    if (conflicts := np.flatnonzero(apart > SAME_POSITION)).size:
        conflict = conflicts[0]
        raise column.error(
            rows[conflict],
            tr(
                "this point is also in row {row}, at another position {distance:.6g} m away. "
                "Remove or rename one of the two."
            ).format(row=column.table.rows[first[inverse[conflict]]], distance=apart[conflict]),
        )
    return Points(
        [labels.names[index] for index in kept.tolist()],
        coordinates[first],
        covariance[first],
        column.table.rows[~usable].tolist(),
        column.table.source,
    )
