"""A job's tables: each row as its file gave it, and as the user has it now."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...base.arrays import Floats, Indices, Mask
from ...base.errors import InputError
from ...base.text import tr
from ...base.units import AngleUnit, unpack
from ..book.tables import Values

Row = tuple[Any, ...]

ANGLES = ("direction", "zenith", "azimuth", "angle")
SMALL_ANGLES = ("sd_dir", "sd_zenith", "sd_az", "sd_angle")
LENGTHS = ("slope_dist", "distance", "instr_h", "target_h", "dh", "level_dist", "sd_dist", "sd_dh")
GEOCENTRIC = ("dx", "dy", "dz", "sd_x", "sd_y", "sd_z", "cov_xy", "cov_xz", "cov_yz")
ALONG_AXES = ("de", "dn", "dh", "sd_e", "sd_n", "sd_h", "cov_en", "cov_eh", "cov_nh")
_POINT = ("id", "east", "north", "height", "ell_h", "code", "sd_e", "sd_n", "cov_en", "sd_h", "crs")
_FIRST = ("file", "line", "use")
COLUMNS = {
    "observations": (
        *(*_FIRST, "station", "target", "set", *ANGLES[:2], *LENGTHS[:6], "code", *ANGLES[2:]),
        *("backsight", "face", *SMALL_ANGLES, *LENGTHS[6:], "angle_unit"),
    ),
    "control": (*_FIRST, *_POINT, "role", "h_role"),
    "vectors": (*_FIRST, "station", "target", *GEOCENTRIC, *ALONG_AXES, "code"),
    "positions": (*_FIRST, *_POINT, "solution"),
}
NAMES = ("id", "station", "target", "backsight")
TEXTS = (*NAMES, "file", "set", "code", "face", "angle_unit", "crs", "role", "h_role", "solution")


class Unsaved(NamedTuple):
    """A layer's edits that are not in the file yet. New rows have keys below zero."""

    cells: Mapping[int, Mapping[str, Any]] = {}
    deleted: frozenset[int] = frozenset()

    def over(self, rows: dict[int, Row], columns: tuple[str, ...]) -> dict[int, Row]:
        """The rows as they would be saved."""
        rows = {key: row for key, row in rows.items() if key not in self.deleted}
        for key in sorted(self.cells, key=abs):
            if key < 0 or key in rows:
                old = rows.get(key, (None,) * len(columns))
                rows[key] = tuple(map(self.cells[key].get, columns, old))
        return rows


class Difference(NamedTuple):
    """An edited cell. Without a `column`, the whole `row` was added or else deleted."""

    key: int
    row: Mapping[str, Any]
    column: str
    said: Any
    now: Any


@dataclass
class JobTable:
    """Rows by their keys, which are never used twice. A run adds rows, and never removes one.

    `added` and `revised` are what this run has to store: keys, and cells with their old values.
    """

    name: str
    said: dict[int, Row] = field(default_factory=dict)
    rows: dict[int, Row] = field(default_factory=dict)
    last_key: int = 0
    added: list[int] = field(default_factory=list)
    revised: list[tuple[int, int, Any]] = field(default_factory=list)

    @property
    def columns(self) -> tuple[str, ...]:
        """The names of a row's cells."""
        return COLUMNS[self.name]

    def named(self, row: Row) -> dict[str, Any]:
        """A row's cells by their columns."""
        return dict(zip(self.columns, row))

    def rows_of(self, values: Values) -> list[Row]:
        """Columns as rows of plain values, with None for an empty cell."""
        count = len(values["line"])
        cells = {"use": [1] * count}
        for name, column in values.items():
            if isinstance(column, np.ndarray) and name in TEXTS:
                column = column.astype(str)
            elif isinstance(column, np.ndarray):
                column = np.ma.masked_invalid(column)
            cells[name] = column if isinstance(column, list) else column.tolist()
        return list(zip(*(cells.get(name, [None] * count) for name in self.columns)))

    def add(self, row: Row) -> int:
        """Add a file's row and return its key."""
        self.last_key += 1
        self.said[self.last_key] = self.rows[self.last_key] = row
        self.added.append(self.last_key)
        return self.last_key

    def revise(self, key: int, index: int, value: Any) -> None:
        """The file now says this in a cell. If the user has edited it, the edit holds."""
        old = self.said[key][index]
        self.revised.append((key, index, old))
        for rows in (self.said, self.rows):
            if key in rows and is_same(rows[key][index], old):
                rows[key] = (*rows[key][:index], value, *rows[key][index + 1 :])

    def differences(self) -> Iterator[Difference]:
        """Every edit."""
        for key, said in self.said.items():
            if (now := self.rows.get(key)) is None:
                yield Difference(key, self.named(said), "", True, None)
            elif now != said:
                for column, old, new in zip(self.columns, said, now):
                    if not is_same(old, new):
                        yield Difference(key, self.named(said), column, old, new)
        for key in sorted(self.rows.keys() - self.said.keys(), key=abs):
            yield Difference(key, {**self.named(self.rows[key]), "file": None}, "", None, True)

    def values(self, files: list[str]) -> Values:
        """The columns with "key", in the order of the files and their lines, and then the rest."""
        cells = list(zip(*self.rows.values())) or [()] * len(self.columns)
        values: Values = {"key": np.array(list(self.rows), int)}
        for name, column in zip(self.columns, cells):
            if name in TEXTS:
                values[name] = [None if c is None else str(c).strip() or None for c in column]
            else:
                values[name] = self._numbers(name, column)
        rank = dict(zip(files, range(len(files))))
        file = [rank.setdefault(name, len(rank)) for name in values["file"]]
        return take(values, np.lexsort((values["line"], np.array(file, int))))

    def _numbers(self, name: str, column: Row) -> Any:
        try:
            return np.array(column, float)
        except ValueError:
            key, cell = next(
                one for one in zip(self.rows, column) if isinstance(one[1], (str, bytes))
            )
        reason = tr("“{column}” must be a number, but is “{cell}”. Correct the cell, or empty it.")
        raise row_error(self.name, key, reason.format(column=name, cell=cell))


def row_error(table: str, key: int, reason: str) -> InputError:
    """The refusal of a row of one of the job's tables."""
    text = tr("{source}, row {row}: {reason}")
    return InputError(text.format(source=table, row=key, reason=reason))


def take(values: Values, rows: Indices | Mask) -> Values:
    """These rows of all columns."""
    return {
        name: column[rows] if isinstance(column, np.ndarray) else _picked(column, rows)
        for name, column in values.items()
    }


def append(values: Values, **cells: Any) -> None:
    """Add a row that stands in none of the job's tables, and so has the key 0."""
    for name, column in values.items():
        if isinstance(column, list):
            values[name] = [*column, cells.get(name)]
        else:
            values[name] = np.append(column, cells.get(name, 0 if name == "key" else np.nan))


def has(values: Values, *names: str) -> Mask:
    """Whether each row has a number in one of these columns."""
    return np.any([~np.isnan(values[name]) for name in names], axis=0)


def files_of_names(tables: Mapping[str, Values]) -> dict[str, set[str]]:
    """The files in which each name stands. A row that the user added belongs to none."""
    files: dict[str, set[str]] = defaultdict(set)
    for values in tables.values():
        for column in filter(values.__contains__, NAMES):
            for name, file in set(zip(values[column], values["file"])):
                files[name].update([file] if file else ())
    return files


def in_radians(angles: Floats, unit: AngleUnit) -> Floats:
    """NaN for a packed angle that is none."""
    return (unpack(angles) if unit == AngleUnit.PACKED else angles) * unit.radians


def is_same(one: Any, other: Any) -> bool:
    """Whether two cells differ by no more than the last digits of a stored number."""
    if isinstance(one, (int, float)) and isinstance(other, (int, float)):
        return math.isclose(one, other, rel_tol=1e-14, abs_tol=1e-11)
    return one == other or {one, other} == {None, ""}


def _picked(cells: list[Any], rows: Indices | Mask) -> list[Any]:
    return np.array(cells, object)[rows].tolist()
