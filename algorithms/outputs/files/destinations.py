"""Where an output goes, and what its file format cannot take as it is."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ....core.base.arrays import Array
from ....core.base.errors import InputError
from ....core.base.text import tr
from ....core.io.tables.text.spelling import guarded
from ...inputs.run import Run

DBASE_BYTES = 254
# A number with more digits than its field is wide would lose the last of them, and its size.
DBASE_NUMBERS_BELOW = 1e22
ELLIPSIS = "..."


def destination_of(run: Run, name: str) -> str:
    """What was chosen for an output, without creating it; "" where it is skipped."""
    value = run.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(run.context.expressionContext())[0]
    return value if isinstance(value, str) else ""


def suffix_of(destination: str) -> str:
    """The ending of the destination's file, such as ".shp"."""
    return Path(destination.partition("|")[0]).suffix.lower()


def refuse_shared_destinations(run: Run) -> None:
    """QGIS would let each output replace the one before, and report success."""
    taken: list[tuple[Path, str, str]] = []
    for output in run.algorithm.destinationParameterDefinitions():
        destination = destination_of(run, output.name())
        if destination in ("", QgsProcessing.TEMPORARY_OUTPUT) or destination.startswith("memory:"):
            continue
        path, table = _file_and_table(destination)
        for other_path, other_table, label in taken:
            # A file that is given without a table is replaced with all that it holds.
            if path == other_path and (table == other_table or not (table and other_table)):
                raise InputError(
                    tr(
                        "“{first}” and “{second}” would both be written to {destination}. Choose "
                        "two files, or “Save to GeoPackage…” with a layer name for each."
                    ).format(first=label, second=output.description(), destination=path)
                )
        taken.append((path, table, output.description()))


def fitted(
    run: Run, destination: str, name: str, values: Sequence[str | None] | Array
) -> Sequence[str | None] | Array:
    """The values of the column `name` as the destination's format can hold them."""
    suffix = suffix_of(destination)
    dbase = suffix in (".shp", ".dbf")
    if isinstance(values, np.ndarray):
        if dbase and values.dtype.kind == "f":
            return np.ma.masked_where(np.abs(values) >= DBASE_NUMBERS_BELOW, values)
        return values
    if suffix in (".csv", ".tsv"):
        return [text and guarded(text) for text in values]
    if suffix == ".ods":
        # A workbook marks its cells as text, but GDAL writes this beginning as a formula.
        return [f"'{text}" if text and text.startswith("of:=") else text for text in values]
    if not dbase:
        return values
    shortened = [text and _shortened(text) for text in values]
    if shortened != list(values):
        warning = tr(
            "{destination}: long texts in “{column}” were cut, as a Shapefile holds 254 bytes. A "
            "GeoPackage keeps them whole."
        )
        run.log(warning.format(destination=Path(destination).name, column=name), warning=True)
    return shortened


def _shortened(text: str) -> str:
    encoded = text.encode()
    if len(encoded) <= DBASE_BYTES:
        return text
    return encoded[: DBASE_BYTES - len(ELLIPSIS)].decode(errors="ignore") + ELLIPSIS


def _file_and_table(destination: str) -> tuple[Path, str]:
    if not destination.startswith("ogr:"):
        return Path(destination), ""
    uri = QgsDataSourceUri(destination.removeprefix("ogr:"))
    return Path(uri.database() or destination), uri.table().lower()
