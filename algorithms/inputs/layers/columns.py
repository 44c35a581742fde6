"""The columns of a run's tables: those set by hand, and what the log says of them."""

from __future__ import annotations

from ....core.io.tables.cells.columns import Columns, field_parameter
from ....core.io.tables.text.table import Table
from ..run import Run
from ..survey_parameters import column_labels


def chosen_columns(run: Run, layer: str, table: Table) -> Columns:
    """The columns of a layer parameter's table, with those set by hand."""
    chosen = {role: run.text(field_parameter(role)) for role in column_labels()[layer]}
    return Columns(table, chosen)


def log_columns(run: Run, columns: Columns) -> None:
    """Say how a table was understood, and what was doubtful in it."""
    run.log(columns.describe())
    for text, warning in columns.notes:
        run.log(text, warning)
