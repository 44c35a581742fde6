"""Values into the columns of a layer, by the table of fields, and what its attribute table shows.

That is short headings with units, rounded numbers and translated words. All of it is display: the
stored values stay whole, and the stored words English.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any, Protocol

import numpy as np
from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.base.units import AngleUnit
from ...core.presentation.fields import (
    ANGLE,
    AREA,
    AXIS,
    COORDINATE,
    LENGTH,
    PPM,
    SMALL_ANGLE,
    WORD,
    FieldType,
    definition,
)
from ...core.presentation.words import in_words
from ..inputs.crs import Grid
from ..inputs.run import Run
from .files.writing import Field, Layer, write_layers

# A tenth of a millimetre in degrees of latitude.
DEGREE_DECIMALS = 9
PIXELS_PER_LETTER, MARGIN_PIXELS, WIDEST_LETTERS = 8, 24, 70


def columns(scope: str = "", /, **values: Any) -> list[Field]:
    """These fields of the output `scope`, in this order. One that is given as None is all NULL."""
    return stacked(scope, [values])


def stacked(scope: str, parts: Sequence[Mapping[str, Any]]) -> list[Field]:
    """The rows of several parts, end to end. A field is NULL in the parts that lack it."""
    counts = [len(next(one for one in part.values() if one is not None)) for part in parts]
    fields: list[Field] = []
    for name in dict.fromkeys(chain(*parts)):
        label, kind, _ = definition(name, scope)
        pieces = [_typed(part.get(name), kind, count) for part, count in zip(parts, counts)]
        if len(pieces) > 1:
            pieces = [list(chain(*pieces)) if kind.letter == "U" else np.ma.concatenate(pieces)]
        fields.append(Field(name, label(), pieces[0], kind))
    return fields


def _typed(values: Any, kind: FieldType, count: int) -> Any:
    if kind.letter == "U":
        return [None] * count if values is None else list(values)
    if kind.letter == "f":
        return np.full(count, np.nan) if values is None else np.asanyarray(values, float)
    dtype = bool if kind.letter == "b" else int
    return np.ma.masked_all(count, dtype) if values is None else np.asanyarray(values, dtype)


class Units(Protocol):
    """The grid and the angle unit in which results are wanted."""

    @property
    def grid(self) -> Grid: ...

    @property
    def angle_unit(self) -> AngleUnit: ...


def write_readable(
    run: Run, makers: Mapping[str, Callable[[], Layer]], units: Units, progress: Progress
) -> dict[str, str]:
    """As `write_layers`, each with a surveyor's table."""
    shown = {
        name: partial(lambda make: readable(make(), units), one) for name, one in makers.items()
    }
    return write_layers(run, shown, units.grid.crs, progress)


def readable(layer: Layer, units: Units) -> Layer:
    """The layer with a surveyor's table."""
    grid, angles = units.grid, units.angle_unit
    symbols = {
        COORDINATE: "°" if grid.geographic else grid.symbol,
        LENGTH: grid.symbol,
        AREA: f"{grid.symbol}²",
        **dict.fromkeys((ANGLE, AXIS), angles.symbol),
        SMALL_ANGLE: angles.small_symbol,
        PPM: "ppm",
    }
    fields, setups, letters = [], {}, {}
    for field in layer.fields:
        kind = field.type
        heading = field.alias + (f" ({symbols[kind]})" if kind in symbols else "")
        fields.append(replace(field, alias=heading))
        if kind == COORDINATE and grid.geographic:
            kind = kind._replace(decimals=DEGREE_DECIMALS)
        setups[field.name], longest = _display(field, kind)
        letters[field.name] = min(max(longest, len(heading), len("NULL")), WIDEST_LETTERS)
    return replace(layer, fields=fields, table=partial(_set_up, setups, letters, layer.table))


def _display(field: Field, kind: FieldType) -> tuple[QgsEditorWidgetSetup | None, int]:
    """The widget that shows the field, if it needs one, and the letters of its longest value."""
    if field.original is not None:
        return None, 0
    if isinstance(field.values, np.ndarray):
        if kind.letter != "f":
            return None, 0
        decimals = kind.decimals
        largest = np.abs(np.ma.masked_invalid(field.values).compressed()).max(initial=0)
        limits = {"Min": -sys.float_info.max, "Max": sys.float_info.max, "AllowNull": True}
        setup = QgsEditorWidgetSetup("Range", {"Precision": decimals, "Style": "SpinBox", **limits})
        return setup, len(f"-{largest:,.{decimals}f}")
    values = sorted(filter(None, set(field.values))) if kind == WORD else []
    if not values:
        return None, max(map(len, filter(None, field.values)), default=0)
    shown = [_word(value) for value in values]
    pairs = [{word: value} for word, value in zip(shown, values)]
    return QgsEditorWidgetSetup("ValueMap", {"map": pairs}), max(map(len, shown))


def _word(value: str) -> str:
    try:
        return in_words(value)
    except KeyError:
        return {
            "likely": tr("likely"),
            "possible": tr("possible"),
            "control": tr("control point"),
            "other": tr("others"),
            "height": tr("height difference"),
            "bench mark": tr("bench mark"),
            "constant": tr("additive constant"),
            "scale": tr("scale"),
            "convention": tr("convention"),
            "precision": tr("precision"),
            "observation": tr("observation"),
            "target": tr("wrong target"),
            "exchanged": tr("exchanged"),
            "turned": tr("turned"),
            "vector": tr("vector"),
            "position": tr("position"),
            "index": tr("index error"),
            "set-up": tr("set-up"),
            "slope": tr("slope for horizontal"),
            "pole": tr("pole height"),
            "slope distance": tr("slope distance"),
            "vector east": tr("vector east"),
            "vector north": tr("vector north"),
            "vector height": tr("vector height"),
            "position east": tr("position east"),
            "position north": tr("position north"),
            "position height": tr("position height"),
        }.get(value, value)


def _set_up(
    setups: Mapping[str, QgsEditorWidgetSetup | None],
    letters: Mapping[str, int],
    own: Callable[[QgsVectorLayer], None] | None,
    layer: QgsVectorLayer,
) -> None:
    form = layer.editFormConfig()
    for index, field in enumerate(layer.fields()):
        setup = setups.get(field.name())
        if setup is None or (setup.type() == "Range" and not field.isNumeric()):
            continue
        layer.setEditorWidgetSetup(index, setup)
        # A form would write its rounded number back when anything else in the row is edited.
        form.setReadOnly(index, setup.type() == "Range")
    layer.setEditFormConfig(form)
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    shown = table.columns()
    for column in shown:
        if column.name in letters:
            column.width = letters[column.name] * PIXELS_PER_LETTER + MARGIN_PIXELS
        elif column.name == "fid":
            column.hidden = True
    # The switch is stored last, but belongs beside the names of the sight.
    table.setColumns(sorted(shown, key=lambda column: column.name != "use"))
    layer.setAttributeTableConfig(table)
    if own is not None:
        own(layer)
