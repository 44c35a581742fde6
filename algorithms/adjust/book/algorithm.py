"""Adjust field book: from an instrument's file to positions and heights in one run."""

from __future__ import annotations

from typing import Any

from ....core.adjusting.job import adjust
from ....core.base.text import tr
from ....core.io.checks.shots import Recomputation
from ....core.io.readers.field_book import format_names
from ...base import Algorithm
from ...inputs import survey_parameters
from ...inputs.field_book import file_parameters, stated_parameters
from ...inputs.gnss.parameters import gnss_parameters
from ...inputs.ground import AT_OWN_HEIGHTS, ground_parameters
from ...inputs.help import example_table
from ...inputs.layers.point_tables import point_table_parameters
from ...inputs.parameters import TABLE, advanced, sink, source
from ...inputs.run import Run
from ...outputs.columns import columns
from ...outputs.files.writing import Layer
from ...outputs.pairs import pair_parameters
from ...window.dialogs import FIGURES
from ..comparison import compared
from ..parameters import count_outputs, output_parameters, result_parameters
from ..results import Outputs, read_settings
from .job import read_book_job

EXAMPLE = example_table(("id", "east", "north"), ("1001", "680312.450", "5403251.120"))


class AdjustFieldBook(Algorithm):
    """Reads a field book, adjusts it, and compares the result with the instrument's own."""

    ICON = "adjust_field_book"

    def name(self) -> str:
        return "adjustfieldbook"

    def displayName(self) -> str:
        return tr("Adjust field book")

    def flags(self) -> Any:
        # “Adjust job” has taken its place, but models and scripts still call it.
        return super().flags() | self.Flag.FlagHideFromToolbox

    def tags(self) -> list[str]:
        return (
            tr("survey,total station,level,raw data,least squares,adjustment").split(",") + FIGURES
        )

    def shortDescription(self) -> str:
        return tr("Computes new points straight from an instrument's file.")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr("Reads {formats}. The format and the units are taken from the file.").format(
                formats=format_names()
            ),
            tr(
                "The sights are adjusted as in <i>Adjust new points</i>, with distances as "
                "measured. Without a CRS nothing is reduced to a grid. <b>Control points</b> add "
                "to those of the file, and replace those of the same name."
            ),
            EXAMPLE,
            tr(
                "Where nothing else fixes a station, it is <b>held</b> where the instrument put "
                "it, with a warning. With no coordinates at all, the result is in a local frame."
            ),
            tr(
                "The result is <b>compared</b> with the coordinates that the instrument computed. "
                "A point that differs by more than the adjustment explains is suspect."
            ),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        surface, *ground = ground_parameters()
        surface.setDefaultValue(AT_OWN_HEIGHTS)
        unit, *precisions = survey_parameters.precision_parameters()
        unit.setHelp(tr("The unit of the angles in the results. The file's own is read from it."))
        crs_help = tr(
            "The system of the file's coordinates and of the results; if empty, that of the "
            "control. Without one, nothing is reduced to a grid and lengths are in metres."
        )
        control_help = tr(
            "Known points, named in a column “id”. They replace the file's of the same names."
        )
        switches_help = tr(
            "To leave a sight out, write 0 into the column “use” of an earlier run's observations, "
            "choose them here and run again. The file stays as it is."
        )
        switches = tr("Observations with sights switched off")
        sights_help = tr("One row for each sight.")
        parameters = (
            *file_parameters(crs_help),
            source("CONTROL", tr("Control points"), control_help, TABLE, optional=True),
            source("SWITCHES", switches, switches_help, TABLE, optional=True),
            unit,
            *precisions,
            surface,
            *ground,
            *gnss_parameters(),
            *stated_parameters(),
            *(each for each in point_table_parameters() if each.name() != "CRS"),
            *advanced(*result_parameters(), *pair_parameters()),
            *survey_parameters.quality_parameters(),
            *survey_parameters.column_parameters("CONTROL"),
            *output_parameters(),
            sink("OBSERVATIONS", tr("Observations"), sights_help, TABLE),
        )
        self.declare(parameters, advanced=("SWITCHES", "JOB"))
        # Unlike most tables, most field books hold heights.
        self.parameterDefinition("HEIGHTS").setCreateByDefault(True)
        for output in count_outputs():
            self.addOutput(output)

    def compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        read = read_book_job(run, progress.part(0, 0.25))
        job = read.job
        settings, outputs = read_settings(run, job), Outputs.read(run, job)
        result = adjust(job.survey, settings, progress.part(0.25, 0.65))
        book = read.book
        remarks = [(tr("Field book"), line) for line, warning in book.remarks() if warning]
        if off := ", ".join(map(str, read.sights["line"][read.sights["use"] == 0])):
            remarks.append((tr("Lines of the file that were switched off"), off))
        result, more = compared(run, job, result, book, Recomputation.of(book), read.given)
        sights = {"OBSERVATIONS": lambda: Layer(columns("OBSERVATIONS", **read.sights))}
        return outputs.write(result, progress.part(0.65, 1), sights, remarks + more)
