"""Where in its table, and in the instrument's file, each observation stands."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ....base.arrays import AnyArray, Indices, Mask
from ..cells.columns import Columns
from ..text.table import Column

LAST_LINE = 2**31 - 1


@dataclass(frozen=True)
class Origins:
    """For each observation its `row`, numbered as in refusals, and its `line`; 0 for none.

    `file` holds the names of the lines' files, "" where the table has none. `position` counts the
    table's rows from 0, which tells apart those of one line.
    """

    row: Indices = field(default_factory=lambda: np.zeros(0, int))
    line: Indices = field(default_factory=lambda: np.zeros(0, int))
    file: AnyArray = field(default_factory=lambda: np.zeros(0, object))
    position: Indices = field(default_factory=lambda: np.zeros(0, int))

    def __post_init__(self) -> None:
        if not len(self.file):
            vars(self).update(file=np.full(len(self.row), "", object))
        if not len(self.position):
            vars(self).update(position=np.arange(len(self.row)))

    def take(self, positions: Indices | Mask) -> Origins:
        """The origins at these positions."""
        return Origins(*(column[positions] for column in vars(self).values()))

    def joined(self, other: Origins) -> Origins:
        """These, and then the others."""
        return Origins(*map(np.concatenate, zip(vars(self).values(), vars(other).values())))


def file_column(columns: Columns) -> Column | None:
    """The column of each row's file. Without one of lines, "file" may well name a photograph."""
    return columns.find("file") if columns.has("line") else None


def read_origins(columns: Columns) -> Origins:
    """The origin of each row. A cell of `line` that is no line number counts as empty."""
    line = np.zeros(len(columns.table), int)
    if (column := columns.find("line")) is not None:
        values = np.nan_to_num(column.numbers()[0])
        whole = (values > 0) & (values <= LAST_LINE) & (values == np.round(values))
        line[whole] = values[whole]
    files = file_column(columns)
    file = np.zeros(0, object) if files is None else files.labels().by_row()
    return Origins(np.asarray(columns.table.rows, int), line, file)
