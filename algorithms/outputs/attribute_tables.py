"""What an attribute table shows: short headings with units, rounded numbers, translated words.

All of it is display. The stored values stay whole, and the stored words English.
"""

from __future__ import annotations

import sys
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import numpy as np
from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...core.base.text import tr
from ...core.model.words import in_words
from .files.writing import Field, Layer
from .result_layers import Units

# A tenth of a millimetre, in metres or feet and in degrees of latitude.
LENGTH_DECIMALS, DEGREE_DECIMALS = 4, 9
WORD_FIELDS = ("status", "h_status", "verdict", "kind", "method")
PIXELS_PER_LETTER, MARGIN_PIXELS, WIDEST_LETTERS = 8, 24, 70

# By a field's name: its heading ("" keeps its alias), its unit and its decimals.
Formats = Mapping[str, tuple[str, str, int]]


def readable(layer: Layer, units: Units, special: Formats | None = None) -> Layer:
    """The layer with a surveyor's table. `special` overrides the formats common to all layers."""
    formats = {**_formats(units), **(special or {})}
    fields, setups, letters = [], {}, {}
    for field in layer.fields:
        heading, unit, decimals = formats.get(field.name, ("", "", LENGTH_DECIMALS))
        heading = (heading or field.alias) + (f" ({unit})" if unit else "")
        fields.append(replace(field, alias=heading))
        setups[field.name], longest = _display(field, decimals)
        letters[field.name] = min(max(longest, len(heading), len("NULL")), WIDEST_LETTERS)
    return replace(layer, fields=fields, table=partial(_set_up, setups, letters))


def _formats(units: Units) -> Formats:
    grid, angles = units.grid, units.angle_unit
    length = grid.symbol, LENGTH_DECIMALS
    coordinate = ("°", DEGREE_DECIMALS) if grid.geographic else length
    return {
        **dict.fromkeys(("east", "north"), ("", *coordinate)),
        **dict.fromkeys(("height", "radius", "distance", "shift_e", "shift_n"), ("", *length)),
        **dict.fromkeys(("slope_dist", "instr_h", "target_h", "dh"), ("", *length)),
        **dict.fromkeys(("test", "critical", "w", "redundancy"), ("", "", 2)),
        **dict.fromkeys(("azimuth", "direction", "angle", "zenith"), ("", angles.symbol, 5)),
        **dict.fromkeys(("confidence", "scale"), ("", "", 1)),
        "sd_e": (tr("SD east"), *length),
        "sd_n": (tr("SD north"), *length),
        "sd_h": (tr("SD height"), *length),
        "cov_en": ("", f"{grid.symbol}²", 2 * LENGTH_DECIMALS),
        "sd_point": ("", *length),
        "sd_obs": (tr("From sights"), *length),
        "sd_control": (tr("From control"), *length),
        "semi_major": (tr("Semi-axis a"), *length),
        "semi_minor": (tr("Semi-axis b"), *length),
        "axis_az": (tr("Azimuth of a"), angles.symbol, 2),
        "dop": ("DOP", "", 1),
        "sigma0": ("σ₀", "", 2),
        "h_status": (tr("Height status"), "", 0),
        "scale_ppm": ("", "", 1),
        "sd_scale": (tr("SD scale"), "ppm", 1),
        "constant": ("", *length),
        "sd_const": (tr("SD constant"), *length),
        "sd_dist": (tr("SD distance"), *length),
        "sd_az": (tr("SD azimuth"), angles.small_symbol, 2),
        "ratio": ("", "", 0),
        "observed": ("", "", 5),
        "sd": (tr("SD"), "", LENGTH_DECIMALS),
        "mdb": (tr("Detectable"), "", LENGTH_DECIMALS),
        "effect": (tr("Effect"), *length),
    }


def _display(field: Field, decimals: int) -> tuple[QgsEditorWidgetSetup | None, int]:
    """The widget that shows the field, if it needs one, and the letters of its longest value."""
    if isinstance(field.values, np.ndarray):
        if field.values.dtype.kind != "f":
            return None, 0
        largest = np.abs(np.ma.masked_invalid(field.values).compressed()).max(initial=0)
        limits = {"Min": -sys.float_info.max, "Max": sys.float_info.max, "AllowNull": True}
        setup = QgsEditorWidgetSetup("Range", {"Precision": decimals, "Style": "SpinBox", **limits})
        return setup, len(f"-{largest:,.{decimals}f}")
    values = sorted(filter(None, set(field.values)))
    if field.name not in WORD_FIELDS or not values:
        return None, max(map(len, values), default=0)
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
        }.get(value, value)


def _set_up(
    setups: Mapping[str, QgsEditorWidgetSetup | None],
    letters: Mapping[str, int],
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
    columns = table.columns()
    for column in columns:
        if column.name in letters:
            column.width = letters[column.name] * PIXELS_PER_LETTER + MARGIN_PIXELS
        elif column.name == "fid":
            column.hidden = True
    # The switch is stored last, but belongs beside the names of the sight.
    table.setColumns(sorted(columns, key=lambda column: column.name != "use"))
    layer.setAttributeTableConfig(table)
