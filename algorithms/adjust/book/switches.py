"""The column `use` of an earlier run's observations, applied to the field book they came from."""

from __future__ import annotations

import numpy as np

from ....core.base.arrays import Array
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.io.tables.cells.columns import Columns
from ....core.io.tables.sights.switches import switch_off
from ....core.io.tables.text.table import Table
from ...inputs.layers.reading import read_cells
from ...inputs.run import Run
from ...outputs.files.writing import Layer


def read_switches(run: Run, sights: Layer, progress: Progress) -> Array:
    """1 for each of the book's sights that SWITCHES keeps, and 0 for the others."""
    use = np.ones(len(sights.fields[0].values), int)
    if run.parameters.get("SWITCHES") in (None, ""):
        return use
    table = read_cells(run, "SWITCHES", progress.part(0, 0.5))
    _refuse_other_changes(table, sights)
    columns = Columns(table)
    switch_off(columns, progress.part(0.5, 1))
    use[columns.off] = 0
    # The job counts the rows that are off, by their lines in the file.
    for line, warning in columns.notes:
        if warning:
            run.log(line, warning)
    return use


def _refuse_other_changes(table: Table, sights: Layer) -> None:
    """Another book's switches would hit the wrong sights, and a corrected cell would be lost."""
    remedy = tr(
        "Choose the observations of this field book, in the same units and with only “use” "
        "changed, or none. For other changes, run Import field book and Adjust new points."
    )
    headers = list(table.headers)
    # Earlier versions wrote no codes.
    fields = [field for field in sights.fields if field.name != "code" or "code" in headers]
    complete = all(field.name in headers for field in fields)
    if not complete or len(table) != len(sights.fields[0].values):
        text = tr("{source} does not have the rows and columns of the field book.")
        raise InputError(f"{text.format(source=table.source)} {remedy}")
    for field in fields:
        if field.name == "use":
            continue
        column = table.column(headers.index(field.name))
        if isinstance(field.values, np.ndarray):
            same = np.isclose(column.numbers()[0], field.values, 0, 1e-8, equal_nan=True)
        else:
            same = np.array(list(column.cells)) == [value or "" for value in field.values]
        column.refuse(~same, f"{tr('the field book has another value here.')} {remedy}")
