"""Fit points to control: a site's frame, with its lines and polygons, onto known points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingOutputNumber

from ...core.base.arrays import Floats
from ...core.base.text import tr
from ...core.base.units import AngleUnit
from ...core.io.book.tables import angles_in
from ...core.io.tables.cells import deviations
from ...core.io.tables.cells.columns import Columns
from ...core.io.tables.points import read_row_heights
from ...core.model.points import Points
from ...core.model.settings import Settings
from ...core.model.survey import Survey
from ...core.movement.fitting import fit_listed
from ...core.presentation.digits import angle
from ...core.reduction.axes import control_in_plane
from ..base import Algorithm
from ..inputs import survey_parameters
from ..inputs.control import read_known_points
from ..inputs.conventions import positive_length
from ..inputs.crs import Grid
from ..inputs.help import table_to_copy
from ..inputs.layers.columns import log_columns
from ..inputs.layers.point_tables import point_table_parameters, read_points
from ..inputs.parameters import POINTS, TABLE, choice, quantity, sink, source
from ..inputs.run import Run
from ..inputs.survey import Job
from ..inputs.survey_parameters import height_parameters
from ..outputs.attribute_tables import write_readable
from ..outputs.files.writing import is_wanted, write_layer
from ..window.verdict import Verdict
from .fit_layers import check_layer, fitted_layer, moved_layer

SHAPES = QgsProcessing.SourceType.TypeVectorAnyGeometry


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
        # A site's coordinates often carry the label of degrees, as in GeoJSON.
        frame = Grid.of(layer.crs)
        if frame.unmeasured or not layer.crs.isValid():
            frame = Grid(unit=grid.unit, compass=grid.compass)
        cells, default = Columns(layer.table), run.parsed("SOURCE_SD", positive_length, frame.unit)
        names = cells.require("id", "station").labels(progress).by_row().tolist()
        if not layer.spatial and not layer.table.taken:
            raise cells.missing(["east, north"])
        sd = np.nan_to_num(deviations.plane_deviations(cells, frame.unit, progress), nan=default)
        covariance = deviations.plane_covariances(cells, sd, frame.unit, progress)
        points = control_in_plane(
            Points(names, frame.from_layer(layer.coordinates), covariance), frame
        )
        height = read_row_heights(cells, layer.z, frame.unit, None, progress)[0]
        sd_h = np.nan_to_num(deviations.height_deviations(cells, frame.unit, progress), nan=default)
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
            moved = moved_layer(run, fit, level, frame, grid)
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


def _levels(names: Sequence[str], height: Floats, sd: Floats) -> Points:
    return Points(list(names), np.outer(height, [1, 0]), np.outer(sd**2, [1, 0, 0]))
