"""What a file format cannot take as it is."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ....core.base.arrays import AnyArray
from ....core.base.text import tr
from ....core.io.tables.text.spelling import guarded
from ...inputs.run import Run
from .destinations import suffix_of

DBASE_BYTES = 254
# A number with more digits than its field is wide would lose the last of them, and its size.
DBASE_NUMBERS_BELOW = 1e22
ELLIPSIS = "..."


def fitted(
    run: Run, destination: str, name: str, values: Sequence[str | None] | AnyArray
) -> Sequence[str | None] | AnyArray:
    """The values of the column `name` as the destination's format can hold them."""
    suffix = suffix_of(destination)
    dbase = suffix in (".shp", ".dbf")
    if isinstance(values, np.ndarray):
        if dbase and values.dtype.kind == "f":
            return np.ma.masked_where(np.abs(values) >= DBASE_NUMBERS_BELOW, values)
        return values
    if not isinstance(next(filter(None, values), ""), str):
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
