"""Accuracy map: what a new point's precision would be, anywhere."""

from __future__ import annotations

from contextlib import ExitStack
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingParameterRasterDestination

from ...core.base.arrays import Floats
from ...core.base.progress import SILENT, Progress
from ...core.base.text import tr
from ...core.planning.map.frame import MOST_PIXELS, Frame, require_enough_control
from ...core.planning.map.levels import colour_levels, curve_levels
from ...core.planning.map.tiles import BANDS, Prospect
from ..base import Algorithm
from ..inputs import survey_parameters
from ..inputs.help import example_table
from ..inputs.layers.point_tables import point_table_parameters
from ..inputs.parameters import LINES, POLYGONS, sink
from ..inputs.planning.obstacles import obstacles_parameter
from ..inputs.planning.parameters import (
    Planning,
    longest_sight_parameter,
    method_parameter,
    read_planning,
)
from ..inputs.planning.terrain import terrain_parameters
from ..inputs.run import Run
from ..outputs.files.rasters import Raster, draft_of
from ..outputs.files.writing import is_wanted, write_layer
from ..window.groups import finish_on_loading
from .layers import isolines, style_map, understated_area, usable_area
from .parameters import map_parameters, read_frame, read_levels, read_tolerance
from .view import read_view

LENGTHS = BANDS[:3]
# About so many pixels are kept in memory, to choose levels and colours by.
SAMPLE = 100_000

EXAMPLE = example_table(
    ("sd_point", "semi_major", "semi_minor", "axis_az"),
    ("0.146", "0.114", "0.091", "100.0"),
)


class AccuracyMap(Algorithm):
    """The forecast as a raster, with Baeschlin's curves of equal error."""

    ICON = "accuracy_map"
    GROUP = "planning"

    def name(self) -> str:
        return "accuracymap"

    def displayName(self) -> str:
        return tr("Accuracy map")

    def tags(self) -> list[str]:
        return tr(
            "survey,planning,accuracy,precision,raster,contour,isoline,error ellipse,resection,"
            "intersection,dangerous circle,tolerance"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Maps the precision that a new point would have at each place.")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr(
                "Maps the precision of a new point at each pixel's centre, if it were fixed by "
                "the chosen <b>method</b> from all <b>control points</b> within the <b>longest "
                "sight</b>. The bands are the point error and the standard ellipse:"
            ),
            EXAMPLE,
            tr(
                "The dangerous circle shows as a dark ridge. Pixels on it, on a control point or "
                "with too few targets in reach have no data. In the hatched area the map "
                "understates, as an ellipse cannot describe the error there."
            ),
            tr(
                "With a <b>terrain</b> or <b>obstacles</b>, only the targets in view count at "
                "each pixel. The raster <b>targets in view</b> tells how many they are."
            ),
            tr(
                "The <b>curves of equal error</b> are drawn for the first three bands. Give a "
                "<b>tolerance</b> to get the <b>usable area</b>. The limit is {limit} million "
                "pixels."
            ).format(limit=MOST_PIXELS // 10**6),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        raster = QgsProcessingParameterRasterDestination("OUTPUT", tr("Accuracy map"))
        raster.setHelp(tr("A GeoTIFF with the bands sd_point, semi_major, semi_minor and axis_az."))
        visible = QgsProcessingParameterRasterDestination(
            "VISIBLE", tr("Targets in view"), None, True, False
        )
        visible.setHelp(tr("How many control points are in reach and in view at each pixel."))
        curves = tr("Lines along which the point error or a semi-axis is constant.")
        area = tr("Where the point error is within the tolerance. Made only if one is given.")
        bent = tr("Where the 95 % ellipse would miss the point twice as often as it should.")
        parameters = (
            survey_parameters.control_parameter(),
            method_parameter(),
            *survey_parameters.precision_parameters(),
            longest_sight_parameter(),
            obstacles_parameter(),
            *terrain_parameters(),
            *map_parameters(),
            *point_table_parameters(),
            *survey_parameters.column_parameters("CONTROL"),
            raster,
            sink("ISOLINES", tr("Curves of equal error"), curves, LINES),
            sink("USABLE", tr("Usable area"), area, POLYGONS),
            visible,
            sink("UNDERSTATED", tr("Where the map understates"), bent, POLYGONS),
        )
        self.declare(parameters, advanced=("ANGLE_UNIT", "OBSTACLES", "PIXEL_SIZE"))

    def compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        planning = read_planning(run, progress.part(0, 0.02))
        grid = planning.grid
        require_enough_control(planning.control.coordinates, planning.design.method)
        levels, tolerance = read_levels(run, grid), read_tolerance(run, grid)
        frame = read_frame(run, planning)
        paths = {
            name: self.parameterAsOutputLayer(run.parameters, name, run.context)
            for name in ("OUTPUT", "VISIBLE")
            if name == "OUTPUT" or is_wanted(run, name)
        }

        with ExitStack() as drafts:
            draft = drafts.enter_context(draft_of(run, paths["OUTPUT"], len(BANDS), "OUTPUT"))
            counts = None
            if "VISIBLE" in paths:
                second = drafts.enter_context(draft_of(run, paths["VISIBLE"], 1, "VISIBLE"))
                counts = second.raster(frame, 1)
                counts.describe(grid.crs, [("visible", "")])
            raster = draft.raster(frame, len(BANDS))
            units = [grid.symbol] * len(LENGTHS) + [planning.angle_unit.symbol]
            raster.describe(grid.crs, list(zip(BANDS, units)))
            usable, outlined = _wants_area(run, tolerance), is_wanted(run, "UNDERSTATED")
            mask = draft.raster(frame, 2, gdal.GDT_Byte) if usable or outlined else None
            rasters = raster, mask, counts
            sample = _fill(run, planning, frame, rasters, tolerance, progress.part(0.02, 0.75))
            _log_range(run, sample[0], grid.symbol)

            layers = {}
            if is_wanted(run, "ISOLINES"):
                chosen = {name: levels or curve_levels(row) for name, row in zip(LENGTHS, sample)}
                layers["ISOLINES"] = isolines(raster, chosen, grid.symbol, progress.part(0.75, 0.9))
                if levels and not layers["ISOLINES"].geometries:
                    run.log(tr("No curve has one of the levels (LEVELS) given."), warning=True)
            if mask is not None and outlined:
                layers["UNDERSTATED"] = understated_area(mask, progress.part(0.9, 0.9))
            if mask is not None and usable:
                layers["USABLE"] = usable_area(mask, tolerance, progress.part(0.9, 0.95))
                if not layers["USABLE"].geometries:
                    run.log(tr("The tolerance is met nowhere on the map."), warning=True)
            draft.finish(raster, progress.part(0.95, 1))
            if counts is not None:
                second.finish(counts, SILENT)
        results = {
            name: write_layer(run, name, layer, grid.crs, progress.part(1, 1))
            for name, layer in layers.items()
        }
        style = partial(style_map, levels=colour_levels(sample[0]), unit=grid.symbol)
        finish_on_loading(run, paths["OUTPUT"], style)
        return {**paths, **results}


def _wants_area(run: Run, tolerance: float) -> bool:
    wanted = is_wanted(run, "USABLE")
    if wanted and not tolerance:
        run.log(tr("No usable area is made, as no tolerance (TOLERANCE) is given."))
    return wanted and tolerance > 0


def _fill(
    run: Run,
    planning: Planning,
    frame: Frame,
    rasters: tuple[Raster, Raster | None, Raster | None],
    tolerance: float,
    progress: Progress,
) -> Floats:
    """Compute and write each tile. Returns a sample of the pixels with data, a row a length.

    The rasters are the map, the masks of both areas and the count of targets in view.
    """
    raster, mask, counts = rasters
    control, grid = planning.control, planning.grid
    hide = read_view(run, planning, frame, progress.part(0, 0.2))
    progress = progress.part(0.2, 1)
    total, done, samples, gauged = frame.rows * frame.columns, 0, [], np.zeros(2, int)
    # An odd step does not fall on the same columns in every row of a tile.
    step, sight = total // SAMPLE | 1, planning.longest_sight
    prospect = Prospect(
        control.coordinates, control.covariance, planning.design, sight, hide, 1 if mask else step
    )
    units = np.array([grid.unit] * len(LENGTHS) + [planning.angle_unit.radians])[:, None, None]
    for rows, columns in frame.tiles():
        count = len(rows) * len(columns)
        part = progress.part(done / total, (done + count) / total)
        centres = frame.centres(*(range(span.start, span.stop + 1) for span in (rows, columns)))
        sites = grid.to_core(centres.reshape(-1, 2), grid.crs, run.context.transformContext())
        sites, view = sites.reshape(centres.shape), None
        if hide is not None or counts is not None:
            view = prospect.in_view(sites, part.part(0, 0.3))
            if counts is not None:
                counts.write(rows.start, columns.start, view[1].sum(axis=0)[None])
        tile = prospect.tile(sites, part.part(0.3, 1), view)
        values, bent = (tile[:-1] / units).astype(np.float32), tile[-1] == 1
        gauged += bent.sum(), np.isfinite(tile[-1]).sum()
        raster.write(rows.start, columns.start, values)
        if mask is not None:
            mask.write(
                rows.start, columns.start, np.stack(((values[0] <= tolerance) & ~bent, bent))
            )
        known = values[: len(LENGTHS), np.isfinite(values[0])]
        samples.append(known[:, ::step].astype(float))
        done += count
    if gauged[0]:
        text = tr(
            "On about {share:g} % of the map the standard deviations understate the error, for the "
            "places that fit the sights do not form an ellipse. The output UNDERSTATED outlines "
            "that part, and the usable area leaves it out."
        )
        run.log(text.format(share=float(f"{100 * gauged[0] / gauged[1]:.2g}")), warning=True)
    return np.concatenate(samples, axis=1)


def _log_range(run: Run, errors: Floats, unit: str) -> None:
    if len(errors):
        text = tr(
            "The point error is about {least:.3g} {unit} at best; its median is {median:.3g} "
            "{unit}."
        )
        run.log(text.format(least=errors.min(), median=np.median(errors), unit=unit))
    else:
        text = tr(
            "No pixel has a solution. Check that the extent (EXTENT) is near the control, that "
            "the longest sight (MAX_SIGHT) reaches enough targets, and that the pixels "
            "(PIXEL_SIZE) are small beside the figure."
        )
        if any(run.parameters.get(name) for name in ("TERRAIN", "OBSTACLES")):
            text += " " + tr(
                "The terrain or the obstacles may also hide too many targets: see the raster of "
                "the targets in view (VISIBLE)."
            )
        run.log(text, warning=True)
