"""A field book or a table with any headers and units, as columns of a job's tables."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from typing import Any

import numpy as np

from ...base.arrays import AnyArray, Floats
from ...base.compass import Compass
from ...base.errors import InputError
from ...base.text import tr
from ...base.units import DEGREE, AngleUnit, DistancePrecision, parse_sexagesimal
from ..book import tables as of_book
from ..book.book import Book
from ..book.tables import Values, angles_in
from ..book.values import Entry
from ..checks.shots import Recomputation
from ..tables.cells.ambiguous_cells import check_decimal_marks
from ..tables.cells.columns import LENGTH, Columns, split_header
from ..tables.cells.conventions import Conventions
from ..tables.cells.deviations import height_deviations, plane_deviations
from ..tables.cells.quantities import (
    read_angle_precisions,
    read_angles,
    read_areas,
    read_lengths,
    refuse_other_unit,
)
from ..tables.cells.words import read_roles, switch_off
from ..tables.gnss import stated_baselines
from ..tables.points import read_row_heights
from ..tables.sights.origins import file_column
from ..tables.sights.values import read_columns, row_angle_units, value_columns
from .tables import ANGLES, COLUMNS, LENGTHS, SMALL_ANGLES, TEXTS, take

# What only a receiver says of a point. A control list may have precisions too, but no RMS.
_OF_A_ROVER = re.compile(
    r".*(?:rms|[phvg]dop|antenn|satell|solution|lösung|loesung).*"
    r"|(?:num|no)?(?:sats|svs|epochs?|epochen|samples)|ant(?:h|ht|height)|(?:rtk)?fix(?:type|status)?"
    r"|rtk.*|[hv](?:sdv|prec|precision)|(?:horizontal|horiz|vertical|vert)prec(?:ision)?|cq[123]d"
)


def book_values(book: Book, unit: AngleUnit, compass: Compass, metres: float) -> dict[str, Values]:
    """The book's rows for each table. `metres` is the size of the job's unit of length."""
    return {
        "observations": of_book.sight_values(book, unit, metres),
        "control": of_book.control_values(book, compass, metres),
        "vectors": of_book.vector_values(book, compass, metres),
        "positions": of_book.position_values(book, compass, metres),
    }


def book_facts(book: Book, keys: dict[str, list[int]]) -> dict[str, Any]:
    """What a book says beyond its rows, in metres and radians. `keys` are those of its rows."""

    def entry(one: Entry) -> list[Any]:
        if isinstance(one.key, str):
            return ["control", control.get(one.key), one.part]
        table = "observations" if isinstance(one.part, str) else "vectors"
        table, row = ("positions", ~one.key) if one.key < 0 else (table, one.key)
        return [table, keys[table][row], one.part]

    sights, control = book.sights, dict(zip(book.control, keys["control"]))
    shots = [column.tolist() for column in Recomputation.of(book)] if book.computed_points else []
    results = keys["observations"], book.control, book.computed_points, shots
    coded = {name for name, code in zip(sights.targets, book.row_codes) if code}
    return {
        "book": book.has_observations,
        "instrument": book.from_instrument,
        "approximate": {n: (at.east, at.north, at.height) for n, at in book.approximate.items()},
        "approximate_heights": book.approximate_heights,
        "codes": {name: code for name, code in book.codes().items() if name not in coded},
        "turning_points": sorted(book.turning_points),
        "keyed_azimuths": [
            (keys["observations"][one.first], one.target, one.azimuth, one.reading)
            for one in book.keyed_azimuths
            if one.first < len(book) and one.station in ("", sights.stations[one.first])
        ],
        "results": results if book.computed_points else None,
        "correlations": [(entry(a), entry(b), value) for a, b, value in book.correlations],
        "warnings": [text for text, warning in book.remarks() if warning and book.has_observations],
        "dropped": [text for text, _ in book.remarks(dropped=True)],
    }


def table_kind(columns: Columns, has_places: bool) -> str | None:
    """The table of a job into which these rows belong; None for none."""
    if columns.has("target"):
        return "vectors" if columns.has("dx") or columns.has("de") else "observations"
    if not (has_places or columns.has("height") or columns.has("ell_h")):
        return None
    names = (split_header(header)[0] for header in columns.table.headers)
    return "positions" if has_places and any(map(_OF_A_ROVER.fullmatch, names)) else "control"


def table_values(
    kind: str, columns: Columns, places: Floats, units: tuple[AngleUnit, AngleUnit, float, float]
) -> Values:
    """The rows that are not empty. `places` are east and north of a list of points.

    `units` are that of angles that state none, the job's, and in metres the same two for lengths.
    """
    switch_off(columns, essential=False)
    use, off = 1 - columns.off.astype(int), columns.off
    columns.off = np.zeros(len(off), bool)
    try:
        values = _numbers(kind, columns, places, *units)
    except InputError:
        # A row may have been switched off because it cannot be read.
        columns.off = off
        values = _numbers(kind, columns, places, *units)
    words = _words(kind, columns)
    filled = np.any([*(~np.isnan(one) for one in values.values())], axis=0)
    filled |= np.any([one != "" for one in words.values()], axis=0)
    if "station" in words:
        _fill_stations(words, columns)
    values.update({name: [cell or None for cell in one.tolist()] for name, one in words.items()})
    if kind == "observations":
        values["angle_unit"] = [units[1].name.lower()] * len(use)
    return take({**values, "line": np.asarray(columns.table.rows, int), "use": use}, filled)


def _numbers(
    kind: str,
    columns: Columns,
    places: Floats,
    bare_angles: AngleUnit,
    angles: AngleUnit,
    bare: float,
    metres: float,
) -> Values:
    def read(names: tuple[str, ...], unit: float, stored: float) -> Values:
        """Lengths, or areas, that are bare in `unit` and are to be in the unit `stored`."""
        values = {}
        for name in names:
            also = LENGTH if name == "level_dist" and not columns.is_taken("distance") else ()
            if (column := columns.find(name, *also)) is not None and name.startswith("cov"):
                values[name] = read_areas(column, unit) / stored**2
            elif column is not None:
                check_decimal_marks(columns, column, [])
                values[name] = np.round(read_lengths(column, bare, unit) / stored, 10)
        return values

    if kind == "vectors":
        stated = stated_baselines(columns, bare)
        unit = np.where(np.isnan(stated["dx"]), metres, 1)
        return {
            name: column / unit**2 if name.startswith("cov") else np.round(column / unit, 10)
            for name, column in stated.items()
        }
    if kind == "observations":
        values = _readings(columns, _angle_unit(columns, bare_angles), angles, bare)
        return values | read(LENGTHS[2:], bare, metres)
    sd = plane_deviations(columns, bare)
    lengths = {
        "height": read_row_heights(columns, None, bare, None)[0],
        "sd_e": sd[:, 0],
        "sd_n": sd[:, 1],
        "sd_h": height_deviations(columns, bare),
    }
    values = {name: np.round(column / metres, 10) for name, column in lengths.items()}
    values |= read(("cov_en",), bare, metres) | read(("ell_h",), 1, 1)
    return values | {"east": places[:, 0], "north": places[:, 1]}


def _readings(columns: Columns, unit: AngleUnit, stored: AngleUnit, metres: float) -> Values:
    zenith = columns.find("zenith")
    found = value_columns(columns, zenith is not None, columns.has("dh"))
    conventions = Conventions(
        math.nan, DistancePrecision(0, 0), angle_unit=unit, length_unit=metres
    )
    read = read_columns(columns, found, conventions)
    if zenith is not None:
        read["zenith"] = read_angles(zenith, unit)
    values = {
        name: angles_in(stored, column) if name in ANGLES else np.round(column / metres, 10)
        for name, column in read.items()
    }
    for name in SMALL_ANGLES:
        if (column := columns.find(name)) is not None:
            precisions = read_angle_precisions(column, unit)
            values[name] = np.round(precisions / stored.small_radians, 10)
    return values


def _angle_unit(columns: Columns, otherwise: AngleUnit) -> AngleUnit:
    """The unit that a column "angle_unit", the headers or the cells state."""
    found = [column for name in ANGLES if (column := columns.find(name)) is not None]
    if stated := row_angle_units(columns, otherwise):
        if rows := list(stated.values())[1:]:
            reason = tr("the rows above have another unit. Split the file.")
            raise columns.require("angle_unit").error(rows[0], reason)
        return next(iter(stated))
    written = [column.cells[row] for column in found for row in column.numbers()[1][:1]]
    if otherwise.radians != DEGREE and any("°" in c or parse_sexagesimal(c) >= 0 for c in written):
        otherwise = AngleUnit.DEGREES
    for unit in (otherwise, *AngleUnit):
        with suppress(InputError):
            for column in found:
                refuse_other_unit(column, unit)
            return unit
    return otherwise


def _words(kind: str, columns: Columns) -> dict[str, AnyArray]:
    def cells(*roles: str) -> AnyArray:
        words = np.full(len(columns.table), "", object)
        for column in filter(None, map(columns.find, roles)):
            words = np.where(words == "", column.labels().by_row(), words)
        return words

    first, other = ("id", "station") if "id" in COLUMNS[kind] else ("station", "id")
    names = columns.require(first, other)
    words = {first: names.labels().by_row(), "code": cells("code", "description")}
    for name in set(COLUMNS[kind]) & set(TEXTS) - {*words, "file", "angle_unit", "crs"}:
        is_role = name.endswith("role")
        if not is_role or read_roles(columns, name, names):
            words[name] = cells(name)
    return words


def _fill_stations(words: dict[str, AnyArray], columns: Columns) -> None:
    """Write out what a row takes from the one above, which may be deleted later."""
    station = words["station"]
    sets = words.setdefault("set", np.full(len(station), "", object))
    files = file_column(columns)
    if files is not None and len((labels := files.labels()).names) > 1:
        # The table was gathered from files that each number their own sets.
        sets[:] = [f"{file} {label}".strip() for file, label in zip(labels.by_row(), sets)]
    for row in (np.flatnonzero(station[1:] == "") + 1).tolist():
        station[row], sets[row] = station[row - 1], sets[row] or sets[row - 1]
