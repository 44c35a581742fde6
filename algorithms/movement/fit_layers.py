"""The layers of a fit."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtGui import QTransform

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.plane import to_complex, to_pairs
from ...core.base.text import tr
from ...core.io.tables.cells.columns import Columns
from ...core.model.quality import Status, Verdict
from ...core.movement.fitting import Fitting
from ...core.reduction.axes import offsets_in_crs
from ..inputs.crs import Grid
from ..inputs.layers.snapshot import Snapshot
from ..inputs.run import Run
from ..inputs.survey import Job
from ..outputs import styles, wkb
from ..outputs.columns import columns
from ..outputs.files.writing import Field, Layer, texts, words
from ..outputs.result_layers import precision_fields


def fitted_layer(
    run: Run, cells: Columns, fit: Fitting, level: Fitting | None, height: Floats, job: Job
) -> Layer:
    """Every row of INPUT. Without a `level`, the heights are as they were."""
    table, source, unit = cells.table, run.inputs["INPUT"], job.grid.unit
    own = [
        Field(name or f"field_{k + 1}", name, list(table.cells(k)))
        for k, name in enumerate(table.headers)
    ]
    if isinstance(source, Snapshot) and not (source.whole_file or source.is_sheet):
        # In the table's order: unsaved rows come last.
        own = _passed_on(source, sorted(source.features(), key=lambda f: (f.id() < 0, abs(f.id()))))
    said = {name.lower(): table.cells(k) for k, name in enumerate(table.headers)}
    places = job.grid.to_layer(fit.coordinates)
    height = level.coordinates[:, 0] if level else height
    fields = columns(east=places[:, 0], north=places[:, 1], height=height / unit)
    fields += precision_fields(fit.precision, fit.coordinates, job)[:4]
    fields += _judged(fit, said, "")
    if level:
        fields += columns(sd_h=level.precision.sd_e / unit) + _judged(level, said, "h_")
    if "id" not in said:
        fields[:0] = columns(id=cells.require("id", "station").cells)
    taken = {field.name for field in fields}
    fields[:0] = [field for field in own if field.name.lower() not in taken]
    return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(places), styles.style_points)


def _judged(fit: Fitting, said: dict[str, Sequence[str]], prefix: str) -> list[Field]:
    """What was wrong with a point before stays wrong with it."""
    keys, blank = (f"{prefix}status", f"{prefix}message"), [""] * len(fit.status)
    statuses, messages = (said.get(key, blank) for key in keys)
    status = np.maximum(fit.status, [Status.__members__.get(one.upper(), 0) for one in statuses])
    both = [" ".join(filter(None, two)) for two in zip(messages, fit.messages)]
    return columns(**dict(zip(keys, (words(Status, status), both))))


def check_layer(fit: Fitting, level: Fitting | None, names: list[str], job: Job) -> Layer:
    """The points whose positions are common. The verdict is the height's, if only that fails."""
    check, rise = fit.control_check, np.full(len(names), np.nan)
    in_height, places = np.full(len(names), Verdict.OK), fit.coordinates[check.point]
    if level and (marks := level.control_check):
        rise[marks.point] = marks.shift[:, 0]
        in_height[marks.point] = np.where(marks.checked, marks.verdict, Verdict.OK)
    shift = offsets_in_crs(check.shift, places, job.grid) / job.grid.unit
    verdict = np.where(check.verdict == Verdict.OK, in_height[check.point], check.verdict)
    fields = columns(
        "CONTROL_CHECK",
        id=texts(names, check.point),
        shift_e=shift[:, 0],
        shift_n=shift[:, 1],
        test=check.test,
        critical=check.critical,
        verdict=words(Verdict, verdict),
        shift_h=rise[check.point] / job.grid.unit,
    )
    listed = wkb.points(job.grid.to_layer(places - check.shift))
    return Layer(fields, QgsWkbTypes.Type.Point, listed, styles.style_control_check)


def moved_layer(run: Run, fit: Fitting, level: Fitting | None, frame: Grid, grid: Grid) -> Layer:
    """LAYER, which is in the points' `frame`, in the control's `grid`."""
    if not run.is_set("LAYER"):
        return Layer(columns(id=[]), QgsWkbTypes.Type.LineString)
    if grid.local is not None:
        raise InputError(tr("To move lines or polygons along, give the control a projected CRS."))
    # A long base keeps the digits of the turn.
    base = to_complex(frame.from_layer(np.array([[0, 0], [1e6, 0], [0, 1e6]])))
    origin, *ends = grid.to_layer(to_pairs(fit.transformation(base)))
    matrix = QTransform(*((np.array(ends) - origin) / 1e6).ravel(), *origin)
    lift = level.transformation(np.zeros(1, complex)).real.item() / grid.unit if level else 0

    def moved(geometry: QgsGeometry) -> bytes | None:
        geometry.transform(matrix, lift, frame.unit / grid.unit)
        return None if geometry.isNull() else bytes(geometry.asWkb())

    features = list((source := run.layer("LAYER")).features())
    fields = _passed_on(source, features) or columns(row=1 + np.arange(len(features)))
    return Layer(fields, source.geometry_type, (moved(one.geometry()) for one in features))


def _passed_on(source: Snapshot, features: list[QgsFeature]) -> list[Field]:
    return [
        Field(one.name(), one.displayName(), [row[k] for row in features], original=QgsField(one))
        for k, one in enumerate(source.fields)
    ]
