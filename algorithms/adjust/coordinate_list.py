"""The rounded list of coordinates, for a client, CAD or an instrument."""

from __future__ import annotations

import csv
import io
import math
from typing import Any

import numpy as np

from ...core.base.text import tr
from ...core.io.tables.text.spelling import guarded
from ...core.presentation.fields import LENGTH
from ...core.presentation.order import natural_key
from ..inputs.run import Run
from ..outputs.attribute_tables import DEGREE_DECIMALS
from ..outputs.files.destinations import suffix_of
from ..outputs.files.text_output import write_text
from ..outputs.files.writing import Layer

COLUMNS = ("id", "east", "north", "height", "sd_e", "sd_n", "sd_h", "status", "h_status")
NAMES_IN_LOG = 10


def save_coordinates(run: Run, points: Layer, heights: Layer, geographic: bool) -> str:
    """Write the parameter COORDINATES from the layers of new points and of heights."""
    destination = run.algorithm.parameterAsFileOutput(run.parameters, "COORDINATES", run.context)
    is_csv = suffix_of(destination) == ".csv"
    by_name = {**_rows(heights), **_rows(points)}
    rows = [by_name[name] for name in sorted(by_name, key=natural_key)]
    if not is_csv:
        rows = _placed(run, rows)
    decimals = dict.fromkeys(("east", "north"), DEGREE_DECIMALS) if geographic else {}
    # Programs that split at blanks would take the next number for a missing height.
    empty = "" if is_csv else "-"
    text = io.StringIO()
    writer = csv.writer(text, delimiter="," if is_csv else "\t", lineterminator="\n")
    writer.writerow(("id", "lon", "lat", *COLUMNS[3:]) if geographic else COLUMNS)
    for row in rows:
        cells = (_cell(row.get(name), decimals.get(name, LENGTH.decimals)) for name in COLUMNS)
        writer.writerow(cell or empty for cell in cells)
    # A spreadsheet needs the mark to read UTF-8, and an instrument may stumble over it.
    mark = "\ufeff" if is_csv and not text.getvalue().isascii() else ""
    return write_text(run, "COORDINATES", [mark, text.getvalue()])


def _rows(layer: Layer) -> dict[str, dict[str, Any]]:
    columns = {
        field.name: field.values.tolist() if isinstance(field.values, np.ndarray) else field.values
        for field in layer.fields
        if field.name in COLUMNS
    }
    rows = (dict(zip(columns, values)) for values in zip(*columns.values()))
    return {row["id"]: row for row in rows}


def _placed(run: Run, rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Only the points with a position, as an instrument would put the others at zero."""
    missing = [row["id"] for row in rows if not _cell(row.get("east"), 0)]
    if missing:
        names = ", ".join(missing[:NAMES_IN_LOG]) + (", …" if missing[NAMES_IN_LOG:] else "")
        text = tr("Not in the list of coordinates, as they got no position: {names}.")
        run.log(text.format(names=names), warning=True)
    return [row for row in rows if _cell(row.get("east"), 0)]


def _cell(value: str | float | None, decimals: int) -> str:
    if isinstance(value, str):
        return guarded(value)
    if value is None or not math.isfinite(value):
        return ""
    # Adding zero turns -0.0 into 0.0.
    return f"{round(value, decimals) + 0.0:.{decimals}f}"
