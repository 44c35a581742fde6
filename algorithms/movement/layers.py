"""The layers of a comparison, and how they look."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from qgis.core import (
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.base.arrays import Floats
from ...core.base.ellipses import outlines, turned
from ...core.base.text import tr
from ...core.movement.epochs import Comparison, Movement
from ...core.movement.similarity import packed
from ...core.presentation.movement import ellipses
from ...core.presentation.words import in_words
from ...core.reduction.axes import offsets_in_crs
from ..inputs.survey import Job
from ..outputs import styles, symbols, wkb
from ..outputs.columns import columns
from ..outputs.diagnosis_layers import finding_layer
from ..outputs.files.writing import Layer, texts, words

# Each verdict looks like a status.
LOOKS = {"stable": "ok", "ambiguous": "weak", "moved": "suspect"}
GRAVER = (
    "CASE WHEN 'moved' IN (verdict, h_verdict) THEN 'moved' "
    "WHEN 'ambiguous' IN (verdict, h_verdict) THEN 'ambiguous' "
    "WHEN lower(to_string(reference)) IN ('true', '1') THEN 'reference' "
    "ELSE coalesce(verdict, h_verdict, 'failed') END"
)
# The legend's swatch, which has no attributes, keeps its size.
LONGER = (
    "if(attribute('shift') IS NULL, $geometry, affine_transform($geometry, "
    "(1 - {0:.0f}) * $x_at(0), (1 - {0:.0f}) * $y_at(0), 0, {0:.0f}, {0:.0f}))"
)
LABEL = "id || if(h_verdict = 'moved', char(10) || ' ' || format_number(dh, 3), '')"


def layers(result: Comparison, jobs: list[Job], places: Floats) -> dict[str, Callable[[], Layer]]:
    """`places` (points, 2) are where the points are drawn, in the core's plane."""
    grid, plane, height = jobs[0].grid, result.plane, result.height
    rows, (*axes, factor) = np.flatnonzero(plane.verdict >= 0), ellipses(result)
    named = {"id": texts(result.names, rows), "verdict": words(Movement, plane.verdict[rows])}
    length, at = np.hypot(*plane.shift.T) / grid.unit, places[rows]

    def points() -> Layer:
        shift, flat = offsets_in_crs(plane.shift, places, grid) / grid.unit, plane.verdict >= 0
        variance = turned(packed(plane.covariance), grid.to_axes(places))[:, :2]
        sd = grid.compass.sizes(np.sqrt(np.abs(variance))) / grid.unit
        fields = columns(
            "compareepochs",
            id=result.names,
            de=shift[:, 0],
            dn=shift[:, 1],
            dh=height.shift[:, 0] / grid.unit,
            sd_de=sd[:, 0],
            sd_dn=sd[:, 1],
            sd_dh=np.sqrt(np.abs(height.covariance[:, 0, 0])) / grid.unit,
            shift=length,
            test=np.where(flat, plane.test, height.test),
            critical=np.where(flat, plane.critical, height.critical),
            verdict=words(Movement, plane.verdict),
            h_verdict=words(Movement, height.verdict),
            reference=np.where(flat, plane.reference, height.reference),
            mdd=np.where(flat, plane.mdd, height.mdd) / grid.unit,
            h_mdd=height.mdd / grid.unit,
            checked=result.checked,
        )
        return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(grid.to_layer(places)), _marks)

    def arrows() -> Layer:
        ends = wkb.segments(grid.to_layer(at), grid.to_layer(at + plane.shift[rows]))
        style = partial(_magnified, partial(_arrow, factor=factor), factor)
        fields = columns("compareepochs", **named, shift=length[rows])
        return Layer(fields, QgsWkbTypes.Type.LineString, ends, style)

    def rings() -> Layer:
        sizes = {"semi_major": axes[0][rows] / grid.unit, "semi_minor": axes[1][rows] / grid.unit}
        drawn = wkb.polygons(map(grid.to_layer, outlines(at, *(one[rows] for one in axes))))
        style = partial(_magnified, partial(styles.ellipse_symbol, factor=factor), factor)
        return Layer(columns("ELLIPSES", **named, **sizes), QgsWkbTypes.Type.Polygon, drawn, style)

    def findings() -> Layer:
        parts = [finding_layer(one.findings, job) for one, job in zip(result.epochs, jobs)]
        fields = [
            replace(
                a,
                values=[*a.values, *b.values]
                if a.type.letter == "U"
                else np.ma.concatenate([a.values, b.values]),
            )
            for a, b in zip(parts[0].fields, parts[1].fields)
        ]
        epoch = [
            name for name, one in zip(("before", "after"), result.epochs) for _ in one.findings
        ]
        return replace(parts[0], fields=fields + columns(epoch=epoch))

    return {"FINDINGS": findings, "ELLIPSES": rings, "ARROWS": arrows, "OUTPUT": points}


def _marks(layer: QgsVectorLayer) -> None:
    looks = [
        (word, symbols.marker(*styles.MARKS[status], 2.4), in_words(word))
        for word, status in [*reversed(LOOKS.items()), ("failed", "failed")]
    ]
    reference = "reference", symbols.marker("50,50,50", "triangle", 3.4), tr("Stable reference")
    symbols.by_value(layer, GRAVER, [*looks, reference])
    symbols.label_by_name(layer, LABEL)


def _arrow(status: str, factor: float) -> QgsLineSymbol:
    colour, is_moved = styles.MARKS[status][0], status == "suspect"
    shaft, symbol = symbols.line(colour, 0.6 if is_moved else 0.3), QgsLineSymbol()
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"})
    head.setSubSymbol(symbols.marker(colour, "filled_arrowhead", 4 if is_moved else 2))
    shaft.appendSymbolLayer(head)
    settings = {"geometryModifier": LONGER.format(factor), "SymbolType": "Line"}
    symbol.changeSymbolLayer(0, QgsGeometryGeneratorSymbolLayer.create(settings))
    symbol.symbolLayer(0).setSubSymbol(shaft)
    return symbol


def _magnified(symbol: Callable[[str], object], factor: float, layer: QgsVectorLayer) -> None:
    text = tr("{status}, magnified {factor:.10g} ×")
    looks = [
        (word, symbol(status), text.format(status=in_words(word), factor=factor))
        for word, status in reversed(LOOKS.items())
    ]
    symbols.by_value(layer, "verdict", looks)
    styles.keep_vertices(layer)
