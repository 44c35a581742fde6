"""Cross bearings: forward intersections from one table of positions and bearings."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...core.base.progress import Progress
from ...core.base.text import in_terms_of_bearings, tr
from ...core.base.units import AngleUnit, parse_angle_precision, parse_length, parse_quantity
from ...core.bearings import cross_bearings
from ...core.io.tables.cells.columns import Columns, split_header
from ...core.io.tables.cells.conventions import Conventions
from ...core.io.tables.observers import Fixes, read_bearings
from ...core.reduction.ground import North, Observed, reduce_to_plane
from ...core.reduction.preparation import choose_plane, describe_reduction, earth_of
from ..base import Algorithm
from ..inputs.control import grid_of
from ..inputs.ground import ground_parameters
from ..inputs.help import table_to_copy
from ..inputs.layers.columns import log_columns
from ..inputs.layers.point_tables import point_table_parameters, positions_in, read_points
from ..inputs.parameters import TABLE, Parameter, advanced, column, quantity, source
from ..inputs.run import Run
from ..inputs.survey import Job
from ..inputs.survey_parameters import plain_table_help, precision_parameters, quality_parameters
from ..outputs.columns import columns
from ..outputs.files.writing import Layer
from ..outputs.result_layers import point_layer
from ..window.verdict import Verdict
from .parameters import count_outputs, output_parameters, result_parameters
from .results import Outputs, read_settings

EXAMPLE = table_to_copy("fix,east,north,bearing", "1,0,0,45", "1,1000,0,315", "1,500,0,0")


class CrossBearings(Algorithm):
    """The least-squares intersection of the bearings to each target."""

    ICON = "cross_bearings"

    def name(self) -> str:
        return "crossbearings"

    def displayName(self) -> str:
        return tr("Cross bearings")

    def tags(self) -> list[str]:
        tags = tr(
            "bearing,compass,triangulation,intersection,radio tracking,telemetry,fire tower,fix"
        )
        return [*tags.split(","), "cross bearings", "telemetry", "Kreuzpeilung", "Telemetrie"]

    def shortDescription(self) -> str:
        return tr("Locates targets from bearings taken at known places.")

    def shortHelpString(self) -> str:
        paragraphs = (
            EXAMPLE,
            tr(
                "Locates a fire, a transmitter or any other target from two or more bearings. "
                "The table has a row for each bearing: where the observer stood, the bearing "
                "clockwise from north, and the fix to which it belongs."
            ),
            tr(
                "In place of the fix, columns such as <i>animal</i>, <i>date</i> and <i>time</i> "
                "will do. A point layer needs no columns of coordinates, and observers need no "
                "names. For a compass, choose <b>magnetic north</b> and enter the declination."
            ),
            tr(
                "A fix is <b>ok</b>, <b>weak</b> (its bearings cross at a narrow angle), "
                "<b>suspect</b> (they disagree) or <b>failed</b> (they do not meet). It takes "
                "three bearings to notice a wrong one, and four to tell which it is."
            ),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        with in_terms_of_bearings():
            self.declare(parameters())
            for output in count_outputs():
                self.addOutput(output)

    def compute(self, run: Run) -> dict[str, Any]:
        with in_terms_of_bearings():
            return self._compute(run)

    def _compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        job, fixes, notices = read_job(run, progress.part(0, 0.2))
        settings, outputs = read_settings(run, job), Outputs.read(run, job)
        result = cross_bearings(job.survey, settings, progress.part(0.2, 0.7))

        def points() -> Layer:
            layer = point_layer(result, job)
            more = columns(self.name(), **fixes.tracking) if fixes.tracking else []
            return replace(layer, fields=[*layer.fields, *more])

        results = outputs.write(result, progress.part(0.7, 1), {"OUTPUT": points})
        for notice in notices:
            run.log(notice, True)
        if notices and self.verdict:
            # A precision in the wrong unit causes the findings, which would push it out of sight.
            text = " ".join([*notices, self.verdict.text])
            self.verdict = Verdict(text, True)
        return results


def parameters() -> list[Parameter]:
    """All inputs and outputs, in the order of the dialog."""
    shared = {
        parameter.name(): parameter
        for parameter in (
            *point_table_parameters(),
            *precision_parameters(),
            *ground_parameters(),
            *result_parameters(),
            *quality_parameters(),
            *output_parameters(),
        )
    }
    shared["ANGLE_UNIT"].setDefaultValue(int(AngleUnit.DEGREES))
    # A wrong CRS or north gives wrong points that look right, so they are in plain view.
    for name in ("CRS", "NORTH", "DECLINATION"):
        shared[name].setFlags(shared[name].flags() & ~Parameter.Flag.FlagAdvanced)
    return [
        *_table_parameters(),
        shared["CRS"],
        shared["ANGLE_UNIT"],
        quantity(
            "AZIMUTH_SD",
            tr("Precision of a bearing"),
            tr("The standard deviation, such as 2° or 30', for rows that have no “sd_az”."),
            "2°",
        ),
        shared["NORTH"],
        shared["DECLINATION"],
        *advanced(
            quantity(
                "CONTROL_SD",
                tr("Precision of the observers' positions"),
                tr("The standard deviation of each coordinate, such as 5 m."),
                "0",
            ),
            *(shared[name] for name in ("OUTLIERS", "CONFIDENCE", "WEAK_ABOVE")),
        ),
        *(shared[name] for name in ("OUTPUT", "ELLIPSES", "RESIDUALS")),
    ]


def _table_parameters() -> list[Parameter]:
    text = tr("A row for each bearing, at the place where the observer stood.")
    return [
        source("INPUT", tr("Bearings"), f"{text} {plain_table_help()}", TABLE),
        column(
            "BEARING_FIELD",
            tr("Column of the bearings"),
            tr("If empty, it is found by its name, such as “bearing” or “azimuth”."),
            "INPUT",
        ),
        column(
            "TARGET_FIELD",
            tr("Column of the fixes"),
            tr(
                "Bearings with the same value make one fix. If empty, it is found by its name, "
                "such as “fix” or “target”. Without one, “animal”, “date” and “time” tell the "
                "fixes apart; without those, all bearings make one."
            ),
            "INPUT",
        ),
    ]


def read_job(run: Run, progress: Progress) -> tuple[Job, Fixes, list[str]]:
    """Read and check the table, and log how it was understood. Also gives the warnings."""
    layer = read_points(run, "INPUT", progress.part(0, 0.6))
    grid, unit = grid_of(run, layer), AngleUnit(run.choice("ANGLE_UNIT"))
    sd = run.parsed("AZIMUTH_SD", parse_angle_precision, unit)
    chosen = {"azimuth": run.text("BEARING_FIELD"), "target": run.text("TARGET_FIELD")}
    columns = Columns(layer.table, chosen)
    survey, origins, fixes = read_bearings(
        columns,
        positions_in(grid, run, layer, progress.part(0.6, 0.6)),
        layer.coordinates,
        Conventions(angle_unit=unit, length_unit=grid.unit, azimuth_sd=sd),
        run.parsed("CONTROL_SD", parse_length, grid.unit),
    )
    log_columns(run, columns)
    observed = Observed(
        on_ground=grid.unmeasured,
        north=North(run.choice("NORTH")),
        declination=math.radians(run.number("DECLINATION")),
    )
    if observed.north:
        grid.require_projection()
    survey, grid = choose_plane(survey, observed, grid)
    for line in describe_reduction(survey, observed, grid, unit):
        run.log(*line)
    survey = reduce_to_plane(survey, observed, earth_of(survey, grid), progress.part(0.8, 1))
    sources = dict.fromkeys(("CONTROL", "OBSERVATIONS"), layer.table.source)
    notices = list(_bare_precisions(run, columns, unit))
    return Job(survey, grid, unit, sources, origins=origins), fixes, notices


def _bare_precisions(run: Run, columns: Columns, unit: AngleUnit) -> Iterator[str]:
    """A number without a unit counts in the small one, but who crosses bearings means the large."""
    typed = {"AZIMUTH_SD": [run.text("AZIMUTH_SD")]}
    if columns.is_taken("sd_az"):
        column = columns.with_rows_off("sd_az")
        if not (column.unit or split_header(column.header)[1]):
            typed[column.header] = column.labels().names
    text = tr(
        "The precision “{number}” ({place}) has no unit, so it was taken as {taken}. If you mean "
        "{meant}, write that."
    )
    for place, cells in typed.items():
        if number := next((cell for cell in cells if parse_quantity(cell, {}) > 0), ""):
            seconds = tr("{number} seconds of arc").format(number=number)
            taken = seconds if unit.small_symbol == '"' else f"{number} {unit.small_symbol}"
            meant = f"{number} {unit.symbol}".replace(" °", "°")
            yield text.format(number=number, place=place, taken=taken, meant=meant)
