"""The largest table that is read."""

from __future__ import annotations

from ....base.errors import InputError
from ....base.text import tr

MOST_MEGABYTES = 200
MOST_COLUMNS = 500
MOST_ROWS = 5_000_000
MOST_CELLS = 50_000_000


def check_size(source: str, rows: int, columns: int) -> None:
    """Refuse a table that has at least this many rows, if that is too many."""
    if rows > MOST_ROWS:
        raise InputError(
            tr("{source} has more than {limit} rows. Split it into separate jobs.").format(
                source=source, limit=MOST_ROWS
            )
        )
    if rows * columns > MOST_CELLS:
        raise InputError(
            tr(
                "{source} has more than {limit} cells in its {columns} columns. Remove the "
                "columns that are not needed, or split it into separate jobs."
            ).format(source=source, limit=MOST_CELLS, columns=columns)
        )
