"""Adjust job: any mixture of files, kept with their edits and results in one GeoPackage."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
)

from ....core.adjusting.job import adjust
from ....core.base.errors import InputError
from ....core.base.text import tr
from ....core.io.readers.field_book import format_names
from ...base import Algorithm
from ...inputs.help import table_to_copy
from ...inputs.layers.sources import bare
from ...inputs.parameters import TABLE, advanced, sink
from ...inputs.run import Run
from ...outputs.files.destinations import destination_of
from ...outputs.pairs import pair_parameters
from ...window.dialogs import FIGURES
from ..parameters import count_outputs, drawing_output, output_parameters
from ..results import Outputs, read_settings
from .actions import buttons, show_tables, unsaved_edits
from .adding import add_files, in_other_units
from .assembly import (
    assemble,
    edits_layer,
    edits_of,
    finding_tasks,
    findings_layer,
    with_instruments,
)
from .package import TABLES, Package, left_empty, setting_parameters, with_settings


class AdjustJob(Algorithm):
    """Adds files to a job, adjusts all of it, and stores it."""

    ICON = "adjust_job"

    def name(self) -> str:
        return "adjustjob"

    def displayName(self) -> str:
        return tr("Adjust job")

    def tags(self) -> list[str]:
        tags = tr("survey,total station,level,raw data,least squares,adjustment")
        more = tr("field book,GNSS,rover,traverse,report,drawing")
        return [*tags.split(","), *more.split(","), *FIGURES]

    def shortDescription(self) -> str:
        return tr("Computes new points from field books, rover exports and lists of control.")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr(
                "Takes any mixture of <b>files</b>: field books, level files, tables of sights or "
                "baselines, rover exports and lists of control. Each is recognised by its content."
            ),
            tr(
                "The <b>package</b> keeps them with your edits, the settings and the results. "
                "Tomorrow, choose it as the job to go on with, add the new files, and run. A "
                "setting that you leave empty stays as the job has it."
            ),
            tr(
                "To <b>mend</b> a mistake, press the button of its finding, or edit the job's "
                "tables, and run again. What the file said is kept, and the report lists each edit."
            ),
            tr(
                "A field book's own coordinates are control only where the other files do not fix "
                "the point. A file that was exported again adds only its new lines."
            ),
            tr("A list of control looks like this. Its columns may have other usual names."),
            table_to_copy("id,east,north,height", "K1,680312.45,5403251.12,12.31", "BM9,,,12.946"),
            tr("Reads {formats}. The format and the units are taken from the file.").format(
                formats=format_names()
            ),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        kind = QgsProcessing.SourceType.TypeFile
        files = QgsProcessingParameterMultipleLayers("FILES", tr("Files to add"), kind, None, True)
        text = tr("Field books, tables and lists. One that the job holds is not added again.")
        files.setHelp(text)
        packages = tr("GeoPackage files (*.gpkg)")
        job = QgsProcessingParameterFile(
            "JOB_FILE", tr("Job to go on with"), optional=True, fileFilter=packages
        )
        job.setHelp(tr("The package of an earlier run. Leave it empty to begin a job."))
        outputs = {one.name(): one for one in output_parameters() if one.isDestination()}
        package = outputs.pop("PACKAGE")
        package.setDescription(tr("Package that keeps the job"))
        text = tr(
            "The job and its results in one GeoPackage. If skipped, it is the job that you go on "
            "with. For a trial that leaves that as it is, choose a temporary file."
        )
        package.setHelp(text)
        for name in ("HEIGHTS", "FINDINGS"):
            outputs[name].setCreateByDefault(True)
        edits = tr("Each cell that differs from what its file said.")
        parameters = (
            files,
            job,
            *map(left_empty, setting_parameters()),
            *advanced(pair_parameters()[0]),
            package,
            *outputs.values(),
            drawing_output(),
            sink("EDITS", tr("Edits"), edits, TABLE),
        )
        self.declare(parameters)
        for output in count_outputs():
            self.addOutput(output)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        # What is a check box elsewhere is a choice here, which refuses True and False.
        choices = {name: int(one) for name, one in parameters.items() if isinstance(one, bool)}
        return super().checkParameterValues({**parameters, **choices}, context)

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        self._unsaved = unsaved_edits(context.project())
        self._package: Package | None = None
        self._paths = _paths(parameters.get("FILES"), context)
        return super().prepareAlgorithm({**parameters, "FILES": self._paths}, context, feedback)

    def compute(self, run: Run) -> dict[str, Any]:
        progress, (run, package) = run.progress, self._open(run)
        stored = package.job
        run, changed = with_settings(run, stored, (package.origin or Path()).parent, package.anew)
        grid, notices = add_files(run, stored, self._paths, progress.part(0, 0.1))
        package.require_room()
        for text in in_other_units(run, stored):
            # Who has just changed the unit may have meant to correct it.
            (notices.append if any(row[0] == "ANGLE_UNIT" for row in changed) else run.log)(text)
        job, tables, remarks = assemble(run, stored, grid, progress.part(0.1, 0.25))
        edits = edits_of(stored)
        notices = [*package.notices, *notices, *stored.told("dropped"), *job.notices]
        job = replace(job, notices=notices, files=stored.described(), edits=[e for *_, e in edits])
        settings, outputs = read_settings(run, job), Outputs.read(run, job, strict=True)
        result = adjust(job.survey, settings, progress.part(0.25, 0.65))
        result, compared = with_instruments(run, stored, job, tables, result)
        tasks = finding_tasks(result, job, stored, tables["control"], package.path)
        own = {
            "FINDINGS": lambda: findings_layer(result, job, tasks),
            "EDITS": lambda: edits_layer(edits, package.path),
        }
        results = outputs.write(result, progress.part(0.65, 1), own, remarks + compared)
        package.store(run, changed)
        if tasks and self.verdict is not None:
            self.verdict = replace(
                self.verdict, buttons=buttons(tasks[0], result.findings[0].likely)
            )
        if self._watched is not None:
            self._watched |= {"JOB": run.text("JOB"), "JOB_FILE": str(package.path or "")}
        self._package = package
        return results

    def _open(self, run: Run) -> tuple[Run, Package]:
        """The job so far, and the run with the path of its package."""
        origin = self.parameterAsFile(run.parameters, "JOB_FILE", run.context).strip()
        if not (origin or self._paths):
            text = tr("There is nothing to adjust. Choose files, or a job to go on with.")
            raise InputError(text)
        path = origin
        if destination_of(run, "PACKAGE"):
            # A temporary file would get another name each time that it is asked for.
            path = self.parameterAsFileOutput(run.parameters, "PACKAGE", run.context)
        first, second = (Path(one).absolute() if one else None for one in (origin, path))
        package = Package.open(first, second, self._paths)
        package.take_unsaved(self._unsaved)
        if not path:
            text = tr(
                "The job is not kept and cannot be mended. For that, give its package a name."
            )
            run.log(text, warning=True)
        return replace(run, parameters={**run.parameters, "PACKAGE": path or None}), package

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        package, self._package = self._package, None
        if self._results and package and package.path and (project := context.project()):
            tables = package.job.tables
            filled = [name for name in TABLES if name not in tables or tables[name].rows]
            show_tables(project, package.path, filled, load=self._watched is not None)
        return super().postProcessAlgorithm(context, feedback)


def _paths(given: Any, context: QgsProcessingContext) -> list[str]:
    """The batch dialog joins its files by semicolons."""
    if isinstance(given := bare(given, context), str) and not os.path.exists(given):  # noqa: PTH110
        given = given.split(";")
    values = [
        bare(one, context) for one in (given if isinstance(given, (list, tuple)) else [given])
    ]
    return [one.source() if isinstance(one, QgsMapLayer) else str(one) for one in values if one]
