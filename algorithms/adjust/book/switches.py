"""The column `use` of an earlier run's observations, applied to the field book they came from."""

from __future__ import annotations

import numpy as np

from ....core.base.arrays import Indices
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.io.book.tables import Values
from ....core.io.tables.cells.columns import Columns
from ....core.io.tables.cells.words import switch_off
from ....core.io.tables.text.table import Table
from ...inputs.layers.reading import read_cells
from ...inputs.run import Run


def read_switches(run: Run, sights: Values, progress: Progress) -> Indices:
    """1 for each of the book's sights that SWITCHES keeps, and 0 for the others."""
    use = np.ones(len(sights["line"]), int)
    if not run.is_set("SWITCHES"):
        return use
    table = read_cells(run, "SWITCHES", progress.part(0, 0.5))
    _refuse_other_changes(table, sights)
    columns = Columns(table)
    switch_off(columns)
    use[columns.off] = 0
    # The job counts the rows that are off, by their lines in the file.
    for line, warning in columns.notes:
        if warning:
            run.log(line, warning)
    return use


def _refuse_other_changes(table: Table, sights: Values) -> None:
    """Another book's switches would hit the wrong sights, and a corrected cell would be lost."""
    remedy = tr(
        "Choose the observations of this field book, in the same units and with only “use” "
        "changed, or none. For other changes, run Import field book and Adjust new points."
    )
    headers = list(table.headers)
    # Earlier versions wrote no codes.
    names = [name for name in sights if name != "code" or name in headers]
    if not set(names) <= set(headers) or len(table) != len(sights["line"]):
        text = tr("{source} does not have the rows and columns of the field book.")
        raise InputError(f"{text.format(source=table.source)} {remedy}")
    names.remove("use")
    for name in names:
        column, values = table.column(headers.index(name)), sights[name]
        if isinstance(values, np.ndarray):
            same = np.isclose(column.numbers()[0], values, 0, 1e-8, equal_nan=True)
        else:
            same = np.array(list(column.cells)) == [value or "" for value in values]
        column.refuse(~same, f"{tr('the field book has another value here.')} {remedy}")
