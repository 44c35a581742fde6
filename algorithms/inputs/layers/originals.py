"""What QGIS has misread in a text file or a spreadsheet, put right from the file itself."""

from __future__ import annotations

import codecs
from dataclasses import replace

import numpy as np
from qgis.core import QgsFields, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ....core.base.arrays import Indices
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import listed, tr
from ....core.io.tables.cells.columns import count_known
from ....core.io.tables.text.code_pages import LEGACY
from ....core.io.tables.text.delimited import read_delimited
from ....core.io.tables.text.spelling import number, skeleton
from ....core.io.tables.text.table import Table, parts
from .snapshot import Snapshot


def text_behind(
    layer: Snapshot, progress: Progress, order: str | None = None, with_comments: bool = False
) -> Table | None:
    """The layer's text file as written, unless only the layer's own settings make sense of it."""
    if (path := layer.whole_file) is None or (encoding := _encoding(layer)) is None:
        return None
    try:
        return read_delimited(path, progress, layer.name, encoding, order, with_comments)
    except InputError:
        if layer.provider == "delimitedtext" or layer.modified or layer.filtered:
            return None
        raise


def stands_for(text: Table, layer: Snapshot) -> bool:
    """Whether the file holds all that the layer does."""
    fields = layer.fields
    if layer.modified or not all(_is_stored(fields, index) for index in range(len(fields))):
        return False
    same = set(map(skeleton, text.headers)) >= set(map(skeleton, fields.names()))
    return same or count_known(text.headers) >= max(2, count_known(fields.names()))


def respelled(table: Table, ids: Indices, layer: Snapshot, progress: Progress) -> Table:
    """The features' table with the file's cells, wherever they have not been edited."""
    if (text := text_behind(layer, progress, with_comments=True)) is None or not len(text):
        return table
    fields, originals = layer.fields, list(map(skeleton, text.headers))
    twins = {
        index: originals.index(name)
        for index, name in enumerate(map(skeleton, table.headers))
        if originals.count(name) == 1 and _is_stored(fields, index)
    }
    headers = [text.headers[twins[i]] if i in twins else h for i, h in enumerate(table.headers)]
    misread = count_known(text.headers) > max(1, count_known(headers)) and len(twins) < 2
    places = _places(text, ids, layer, misread)
    notes = (*text.notes, *(() if table.partial or layer.modified else _lost(text, places)))
    rows = np.where(places >= 0, text.rows[places], table.rows)
    if misread:
        if layer.modified:
            message = tr(
                "{source} has unsaved edits, but QGIS has not found its header. Discard them and "
                "edit the file, or add it with “Add Delimited Text Layer”."
            )
            raise InputError(message.format(source=table.source))
        twins, headers = dict(enumerate(range(len(text.headers)))), list(text.headers)
    # The delimited-text provider's ids are certain. OGR's are confirmed cell by cell.
    certain = layer.provider == "delimitedtext"

    def cells(index: int) -> list[str]:
        result = [""] * len(ids) if misread else list(table.cells(index))
        if index not in twins:
            return result
        written = text.cells(twins[index])
        for part in parts(len(ids), progress.part(1, 1)):
            for row, (place, key) in enumerate(zip(places[part].tolist(), ids[part].tolist())):
                row_at = part.start + row
                if place < 0 or index in layer.edits.get(key, ()):
                    continue
                if misread or certain or _same(written[place], result[row_at]):
                    result[row_at] = written[place]
        return result

    guess = None if layer.modified else text.code_page_guess
    return replace(
        table, headers=headers, cells=cells, rows=rows, notes=notes, code_page_guess=guess
    )


def open_sheet(layer: Snapshot, name: str | None) -> Snapshot:
    """A sheet of the layer's workbook, or its first, without any filter."""
    path = layer.parts["path"]
    return Snapshot(QgsVectorLayer(f"{path}|layername={name}" if name else path, layer.name, "ogr"))


def _places(text: Table, ids: Indices, layer: Snapshot, misread: bool) -> Indices:
    """Each feature's position in the file's table, or -1."""
    if layer.provider == "delimitedtext":
        # This provider's feature ids are line numbers.
        return np.where(np.isin(ids, text.rows), np.searchsorted(text.rows, ids), -1)
    # OGR counts records from 1, and takes a title's further lines and the header for records.
    above = open_sheet(layer, None).count - len(text) if misread else 0
    places = ids - 1 - above
    return np.where((ids > 0) & (places >= 0) & (places < len(text)), places, -1)


def _lost(text: Table, places: Indices) -> list[tuple[str, bool]]:
    columns = [text.cells(index) for index in range(len(text.headers))]
    lost = [
        str(text.rows[place])
        for place in np.setdiff1d(np.arange(len(text)), places).tolist()
        if any(column[place].strip() for column in columns)
    ]
    message = tr(
        "{source}: QGIS has left out these rows of the file: {rows}. Check their coordinates, "
        "and the layer's setting for decimal commas."
    )
    return [(message.format(source=text.source, rows=listed(lost)), True)] if lost else []


def _same(written: str, shown: str) -> bool:
    # A column that is typed as a number shows nothing for a cell that is none.
    return not shown or skeleton(written) == skeleton(shown) or number(written) == number(shown)


def _is_stored(fields: QgsFields, index: int) -> bool:
    return bool(fields.fieldOrigin(index) == QgsFields.FieldOrigin.OriginProvider)


def _encoding(layer: Snapshot) -> str | None:
    """The code page for a file that is not Unicode; None if only QGIS knows the one set."""
    name = layer.encoding
    if layer.provider == "delimitedtext":
        name = QUrlQuery(QUrl(layer.uri)).queryItemValue("encoding") or name
    if name.upper().startswith(("UTF", "SYSTEM")) or not name:
        return LEGACY
    try:
        return codecs.lookup(name.replace(" ", "")).name
    except LookupError:
        return None
