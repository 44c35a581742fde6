"""A field book as the tables that `adjust` takes, and the correlations that they cannot hold."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.compass import Compass
from ...base.units import AngleUnit, pack
from ...model.correlations import Correlations, Source
from ...model.kinds import Kind
from ...model.survey import Survey
from ..tables.sights.origins import Origins
from ..tables.text.table import Numbers, Table
from .book import Book
from .values import Entry, Fix, Height, Position, position_table

# Each is an array, with NaN for an empty cell, or a list of texts, with None.
Values = dict[str, Any]


def sight_values(book: Book, angle_unit: AngleUnit, length_unit: float) -> Values:
    """A row for each sight. `length_unit` is in metres."""

    def angles(*names: str) -> Values:
        return {name: angles_in(angle_unit, book.column(name)) for name in names}

    def scaled(unit: float, *names: str) -> Values:
        return {name: np.round(book.column(name) / unit, 10) for name in names}

    sights, small = book.sights, angle_unit.small_radians
    # A levelled row fits any angle unit.
    has_none = np.isnan([*map(book.column, ("direction", "zenith", "azimuth", "angle"))]).all(0)
    return {
        "station": sights.stations,
        "target": sights.targets,
        "set": np.array(sights.sets, int),
        **angles("direction", "zenith"),
        **scaled(length_unit, "slope_dist", "distance"),
        **angles("azimuth", "angle"),
        "backsight": sights.backsights,
        **scaled(small, "sd_dir"),
        **scaled(length_unit, "sd_dist"),
        **scaled(small, "sd_az", "sd_angle"),
        "line": np.array(sights.lines, int),
        **scaled(length_unit, "instr_h", "target_h"),
        **scaled(small, "sd_zenith"),
        **scaled(length_unit, "dh", "level_dist", "sd_dh"),
        "angle_unit": np.array([angle_unit.name.lower(), None])[has_none.astype(int)].tolist(),
        "use": np.ones(len(book), int),
        "code": [code or None for code in book.row_codes],
    }


def vector_values(book: Book, compass: Compass, length_unit: float) -> Values:
    """A row for each baseline: geocentric in metres, or else in the axes and unit of the CRS."""
    baselines = book.baselines
    value = np.array([one.value for one in baselines], float).reshape(-1, 3)
    covariance = np.array([one.covariance for one in baselines], float).reshape(-1, 6)
    names = "dx", "dy", "dz", "sd_x", "sd_y", "sd_z", "cov_xy", "cov_xz", "cov_yz"
    if not all(one.geocentric for one in baselines):
        names = "de", "dn", "dh", "sd_e", "sd_n", "sd_h", "cov_en", "cov_eh", "cov_nh"
        value, covariance = value / length_unit, covariance / length_unit**2
        value[:, :2] = compass.to_crs(value[:, :2])
        covariance[:, :2] = compass.sizes(covariance[:, :2])
        covariance[:, 3] *= compass.signs.prod()
        covariance[:, 4:] = compass.to_crs(covariance[:, 4:])
    return {
        "station": [one.station for one in baselines],
        "target": [one.target for one in baselines],
        **dict(zip(names, (*value.T, *np.sqrt(covariance.T[:3]), *covariance.T[3:]))),
        "line": np.array([one.line for one in baselines], int),
        "use": np.ones(len(baselines), int),
        "code": _codes(book, [one.target for one in baselines]),
    }


def position_values(book: Book, compass: Compass, length_unit: float) -> Values:
    """A row for each position that GNSS measured."""
    names = [fix.name for fix in book.fixes]
    table = np.array([fix[2:] for fix in book.fixes], float).reshape(-1, 6) / length_unit
    table[:, :2], table[:, 3:5] = compass.to_crs(table[:, :2]), compass.sizes(table[:, 3:5])
    return {
        "id": names,
        **dict(zip(Fix._fields[2:], table.T)),
        "line": np.array([fix.line for fix in book.fixes], int),
        "use": np.ones(len(names), int),
        "code": _codes(book, names),
    }


def control_values(book: Book, compass: Compass, length_unit: float) -> Values:
    """A row for each control point, and then for each bench mark without a position."""
    points = dict(book.control)
    for name, height in book.heights.items():
        points.setdefault(name, Position(height.line, np.nan, np.nan))
    table = position_table(points.values())
    sd = compass.sizes(table[:, 3:5]) / length_unit
    heights = [book.heights.get(name, Height(0, np.nan))[1:] for name in points]
    values = _places(points, compass, length_unit)
    line = values.pop("line")
    values.update(
        sd_e=sd[:, 0],
        sd_n=sd[:, 1],
        cov_en=table[:, 5] * compass.signs.prod() / length_unit**2,
        line=line,
    )
    values["height"], values["sd_h"] = np.array(heights, float).reshape(-1, 2).T / length_unit
    values["code"] = _codes(book, values["id"])
    if book.roles or book.height_roles:
        for column, roles in (("role", book.roles), ("h_role", book.height_roles)):
            values[column] = [roles[n].name.lower() if roles.get(n) else None for n in points]
    return values


def approximate_values(book: Book, compass: Compass, length_unit: float) -> Values:
    """A row for each point whose coordinates are not given, but were computed or guessed."""
    values = _places(book.approximate, compass, length_unit)
    heights = [book.approximate_heights.get(name, np.nan) for name in book.approximate]
    return {**values, "height": np.array(heights, float) / length_unit}


def as_table(source: str, values: Values) -> Table:
    """The columns that hold anything, with their numbers as they are and their lines as rows."""
    columns: dict[str, Any] = {}
    for name, column in values.items():
        if not isinstance(column, np.ndarray):
            if any(column) or not column:
                columns[name] = [cell or "" for cell in column]
        elif not np.isnan(column).all():
            columns[name] = Numbers(column)
    cells = list(columns.values()).__getitem__
    return Table(source, list(columns), cells, values["line"], by_lines=True)


def angles_in(unit: AngleUnit, radians: Floats) -> Floats:
    """Readings (n,) as `adjust` takes them in this unit, without the noise of two conversions."""
    values = np.round(radians / unit.radians, 12)
    return pack(values) if unit == AngleUnit.PACKED else values


def _places(points: Mapping[str, Position], compass: Compass, length_unit: float) -> Values:
    table = position_table(points.values())
    east, north = compass.to_crs(table[:, 1:3]).T / length_unit
    return {"id": list(points), "east": east, "north": north, "line": table[:, 0].astype(int)}


def _codes(book: Book, names: list[str]) -> list[str | None]:
    return list(map((book.codes() if names else {}).get, names))


def with_correlations(survey: Survey, book: Book, origins: Sequence[Origins]) -> Survey:
    """With those between values that take part. `origins` are in the order of `Source`."""
    if not book.correlations:
        return survey
    places = _entries(survey, *origins)
    pairs = [
        (*places[first], *places[second], coefficient)
        for first, second, coefficient in book.correlations
        if first in places and second in places
    ]
    table = np.array(pairs, float).reshape(-1, 5)
    source, row = table[:, 0:4:2].astype(int), table[:, 1:4:2].astype(int)
    return replace(survey, correlations=Correlations(source, row, table[:, 4]))


def _entries(
    survey: Survey, plane: Origins, heights: Origins, vectors: Origins
) -> dict[Entry, tuple[Source, int]]:
    """Where in the survey each value of the book has gone."""
    places: dict[Entry, tuple[Source, int]] = {}
    for row, position, kind in zip(count(), plane.position.tolist(), survey.kind.tolist()):
        places[Entry(position, Kind(kind).name.lower())] = Source.PLANE, row
        if kind == Kind.DISTANCE:
            places[Entry(position, "slope_dist")] = Source.PLANE, row
    if (net := survey.heights) is not None:
        parts = np.select([np.isfinite(net.dh), np.isfinite(net.zenith)], [0, 1], 2).tolist()
        for row, position, part in zip(count(), heights.position.tolist(), parts):
            places[Entry(position, ("dh", "zenith", "slope_dist")[part])] = Source.HEIGHTS, row
    for axis in range(3):
        if survey.vectors is not None:
            keys = np.where(survey.vectors.is_position, ~vectors.position, vectors.position)
            for row, key in enumerate(keys.tolist()):
                places[Entry(key, axis)] = Source.VECTORS, 3 * row + axis
        for row, name in enumerate(survey.names):
            places[Entry(name, axis)] = Source.CONTROL, 3 * row + axis
    return places
