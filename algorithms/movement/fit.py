"""Fit points to control: a site's frame, with its lines and polygons, onto known points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsField,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QTransform

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.plane import to_complex, to_pairs
from ...core.base.text import tr
from ...core.base.units import AngleUnit
from ...core.io.book.tables import angles_in
from ...core.io.tables.cells import deviations
from ...core.io.tables.cells.columns import Columns
from ...core.io.tables.cells.stated_units import length_symbols, stated_unit
from ...core.io.tables.points import read_row_heights
from ...core.model.points import Points
from ...core.model.quality import Status
from ...core.model.quality import Verdict as Tested
from ...core.model.settings import Settings
from ...core.model.survey import Survey
from ...core.movement.fitting import Fitting, fit_listed
from ...core.movement.similarity import OTHER_UNIT
from ...core.presentation.digits import angle
from ...core.reduction.axes import control_in_plane, offsets_in_crs
from ..base import Algorithm
from ..inputs import survey_parameters
from ..inputs.control import read_known_points
from ..inputs.conventions import positive_length
from ..inputs.crs import Grid
from ..inputs.help import table_to_copy
from ..inputs.layers.columns import log_columns
from ..inputs.layers.point_tables import point_table_parameters, read_points
from ..inputs.layers.reading import PointTable
from ..inputs.layers.snapshot import Snapshot
from ..inputs.parameters import POINTS, TABLE, choice, quantity, sink, source
from ..inputs.run import Run
from ..inputs.survey import Job
from ..inputs.survey_parameters import height_parameters
from ..outputs import styles, wkb
from ..outputs.columns import columns, write_readable
from ..outputs.files.writing import Field, Layer, is_wanted, texts, words, write_layer
from ..outputs.result_layers import precision_fields
from ..window.verdict import Verdict

SHAPES = QgsProcessing.SourceType.TypeVectorAnyGeometry
# Shapes of a site lie within so many times the extent of its points.
SURROUNDINGS = 10


class FitPoints(Algorithm):
    """Helmert's transformation, with a test of each common point."""

    ICON = "fit_points"

    def name(self) -> str:
        return "fitpoints"

    def displayName(self) -> str:
        return tr("Fit points to control")

    def tags(self) -> list[str]:
        return tr("Helmert,transformation,local frame,site grid,georeference").split(",")

    def shortDescription(self) -> str:
        return tr("Brings a site that was surveyed in a local frame onto control.")

    def shortHelpString(self) -> str:
        text = tr(
            "Shifts and turns such <b>points</b> onto the <b>control points</b> of the same names, "
            "and shifts their heights. Each common point is tested, and the errors of the fit "
            "reach every point. Take three or more, around the site: two check little."
        )
        return table_to_copy("id,east,north", "A,1000,5000", "B,1184.01,5021") + f"\n{text}"

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        shared = (*survey_parameters.precision_parameters(), *height_parameters())
        models = tr("Shift and turn"), tr("Shift, turn and scale")
        model = tr("A scale takes up a map projection, but also hides a wrong point.")
        outliers = tr("A common point that is singled out as wrong can be left out of the fit.")
        flags = tr("Flag only"), tr("Exclude the worst and repeat")
        sd = tr("The standard deviation of each coordinate, for points that state none.")
        parameters = (
            source(
                "INPUT", tr("Points to fit"), tr("In any frame, named in a column “id”."), TABLE
            ),
            survey_parameters.control_parameter(),
            source("LAYER", tr("Lines or polygons"), tr("In the points' frame."), SHAPES, True),
            choice("MODEL", tr("Transformation"), model, models),
            quantity("SOURCE_SD", tr("Precision of the points"), sd, "5 mm"),
            choice("OUTLIERS", tr("Outliers"), outliers, flags),
            *(one for one in shared if one.name() in ("ANGLE_UNIT", "CONTROL_SD", "CONTROL_H_SD")),
            *point_table_parameters(),
            survey_parameters.significance_parameter(),
            sink("OUTPUT", tr("Fitted points"), tr("Each with its own attributes."), POINTS),
            sink("CONTROL_CHECK", tr("Control check"), tr("The common points."), POINTS),
            sink("MOVED", tr("Fitted lines or polygons"), tr("Those of LAYER."), SHAPES),
        )
        self.declare(parameters, ["ANGLE_UNIT", "SIGNIFICANCE"])
        self.addOutput(QgsProcessingOutputNumber("ROTATION", tr("Rotation")))
        self.addOutput(QgsProcessingOutputNumber("SCALE_PPM", tr("Scale (ppm)")))

    def compute(self, run: Run) -> dict[str, Any]:
        progress, angles = run.progress.part(0, 0), AngleUnit(run.choice("ANGLE_UNIT"))
        control, known, grid = read_known_points(run, progress, with_heights=True)
        layer = read_points(run, "INPUT", progress)
        frame, drawn_unit = _frame(layer, grid)
        cells, default = Columns(layer.table), run.parsed("SOURCE_SD", positive_length, frame.unit)
        names = cells.require("id", "station").labels().by_row().tolist()
        if not layer.spatial and not layer.table.taken:
            raise cells.missing(["east, north"])
        sd = np.nan_to_num(deviations.plane_deviations(cells, frame.unit), nan=default)
        covariance = deviations.plane_covariances(cells, sd, frame.unit)
        points = control_in_plane(
            Points(names, frame.from_layer(layer.coordinates), covariance), frame
        )
        height = read_row_heights(cells, layer.z_in(frame.unit), frame.unit, None)[0]
        sd_h = np.nan_to_num(deviations.height_deviations(cells, frame.unit), nan=default)
        log_columns(run, cells)

        settings = Settings(
            significance=run.number("SIGNIFICANCE") / 100,
            exclude_outliers=run.choice("OUTLIERS") == 1,
            fit_scale=run.choice("MODEL") == 1,
            length_unit=grid.unit,
        )
        fit, level = fit_listed(points, control, settings, progress), None
        if known and np.any((known.indices(names) >= 0) & ~np.isnan(height)):
            marks = _levels(known.names, known.height, known.sd)
            level = fit_listed(_levels(names, height, sd_h), marks, settings, progress, True)
            fit.warnings.extend(tr("Heights: {}").format(text) for text in level.warnings)
            if abs(fit.scale) > OTHER_UNIT:
                text = tr("Heights are shifted, but not scaled. Give them in the control's unit.")
                fit.warnings.append(text)
        elif not np.isnan(height).all():
            message = tr("No common point has both heights, so heights stay as they are.")
            fit.warnings.append(message)

        job = Job(Survey.build({}, []), grid, angles, {})
        made = {
            "CONTROL_CHECK": lambda: check_layer(fit, level, names, job),
            "OUTPUT": lambda: fitted_layer(run, cells, fit, level, height, job),
        }
        results: dict[str, Any] = write_readable(run, made, job, run.progress.part(0.2, 0.8))
        if is_wanted(run, "MOVED"):
            moved = moved_layer(run, fit, level, replace(frame, unit=drawn_unit), grid)
            results["MOVED"] = write_layer(run, "MOVED", moved, grid.crs, run.progress.part(0.8, 1))
        text = tr("Common points: {count}. Rotation: {angle} {unit}.")
        turn, count = angle(fit.rotation, 1e-6, angles), len(fit.control_check.point)
        summary = text.format(count=count, angle=turn, unit=angles.symbol)
        if run.choice("MODEL"):
            summary += " " + tr("Scale: {ppm:+.1f} ppm.").format(ppm=1e6 * fit.scale)
        lines = [(summary, False), *((line, True) for line in fit.warnings)]
        for line in lines:
            run.log(*line)
        self.verdict = Verdict.of(lines)
        rotation = angles_in(angles, np.array([fit.rotation])).item()
        return {**results, "ROTATION": rotation, "SCALE_PPM": 1e6 * fit.scale}


def _frame(layer: PointTable, control: Grid) -> tuple[Grid, float]:
    """The frame in which the points were read, and the unit in which they were written."""
    frame = Grid.of(layer.crs)
    symbols = length_symbols(frame.unit)
    stated = [stated_unit(layer.table.column(index), symbols) for index in layer.table.taken]
    unit = None if frame.geographic else next((symbols[one] for one in stated if one), None)
    # A site's coordinates often carry the label of degrees, as in GeoJSON.
    if not unit and (frame.unmeasured or not layer.crs.isValid()):
        frame = Grid(unit=control.unit)
    return frame, unit or frame.unit


def _levels(names: Sequence[str], height: Floats, sd: Floats) -> Points:
    return Points(list(names), np.outer(height, [1, 0]), np.outer(sd**2, [1, 0, 0]))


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
    in_height, places = np.full(len(names), Tested.OK), fit.coordinates[check.point]
    if level and (marks := level.control_check):
        rise[marks.point] = marks.shift[:, 0]
        in_height[marks.point] = np.where(marks.checked, marks.verdict, Tested.OK)
    shift = offsets_in_crs(check.shift, places, job.grid) / job.grid.unit
    verdict = np.where(check.verdict == Tested.OK, in_height[check.point], check.verdict)
    fields = columns(
        "CONTROL_CHECK",
        id=texts(names, check.point),
        shift_e=shift[:, 0],
        shift_n=shift[:, 1],
        test=check.test,
        critical=check.critical,
        verdict=words(Tested, verdict),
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
    lift = level.transformation(np.zeros(1, complex)).real.item() / grid.z_unit if level else 0
    features = list((source := run.layer("LAYER")).features())
    places = grid.to_layer(fit.coordinates[fit.status != Status.FAILED])
    surroundings = QgsRectangle(*places.min(axis=0), *places.max(axis=0)).scaled(SURROUNDINGS)
    shapes = [one.geometry() for one in features]
    stretch = frame.z_unit / grid.z_unit
    for shape in shapes:
        shape.transform(matrix, lift, stretch)
    if shapes and not any(shape.boundingBoxIntersects(surroundings) for shape in shapes):
        text = tr("{source} lies far from the points. Check that it has their frame and unit.")
        fit.warnings.append(text.format(source=source.name))
    binary = (None if shape.isNull() else bytes(shape.asWkb()) for shape in shapes)
    fields = _passed_on(source, features) or columns(row=1 + np.arange(len(features)))
    return Layer(fields, source.geometry_type, binary)


def _passed_on(source: Snapshot, features: list[QgsFeature]) -> list[Field]:
    return [
        Field(one.name(), one.displayName(), [row[k] for row in features], original=QgsField(one))
        for k, one in enumerate(source.fields)
    ]
