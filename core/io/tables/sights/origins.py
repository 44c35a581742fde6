"""Where in its table, and in the instrument's file, each observation stands."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ....base.arrays import Array
from ....base.progress import Progress
from ..cells.columns import Columns

LAST_LINE = 2**31 - 1


@dataclass(frozen=True)
class Origins:
    """For each observation its `row`, numbered as in refusals, and its `line`; 0 for none."""

    row: Array = field(default_factory=lambda: np.zeros(0, int))
    line: Array = field(default_factory=lambda: np.zeros(0, int))

    def take(self, positions: Array) -> Origins:
        """The origins at these positions."""
        return Origins(self.row[positions], self.line[positions])

    def of(self, observation: int) -> tuple[int, int]:
        """Row and line of one observation; zeros for -1."""
        if observation < 0:
            return 0, 0
        return int(self.row[observation]), int(self.line[observation])


def read_origins(columns: Columns, progress: Progress) -> Origins:
    """The origin of each row. A cell of `line` that is no line number counts as empty."""
    line = np.zeros(len(columns.table), int)
    if (column := columns.find("line")) is not None:
        values = np.nan_to_num(column.numbers(progress)[0])
        whole = (values > 0) & (values <= LAST_LINE) & (values == np.round(values))
        line[whole] = values[whole]
    return Origins(np.asarray(columns.table.rows, int), line)
