"""Compare two epochs: which points have moved."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsVectorLayer

from ...core.adjusting.setup.stages import is_local
from ...core.base.text import tr
from ...core.model.points import Points
from ...core.movement.epochs import Movement, compare_epochs, epoch_names
from ...core.presentation import movement
from ..adjust.job.project import unsaved_edits
from ..adjust.reporting import job_parameter
from ..base import Algorithm
from ..inputs import survey_parameters
from ..inputs.crs import Grid
from ..inputs.field_book import stated_parameters
from ..inputs.ground import work_parameter
from ..inputs.help import table_to_copy
from ..inputs.layers.point_tables import point_table_parameters
from ..inputs.parameters import LINES, POINTS, POLYGONS, TABLE, file_destination, sink, source
from ..inputs.run import Run
from ..inputs.survey_parameters import height_parameters
from ..outputs.attribute_tables import write_readable
from ..outputs.files.text_output import write_text
from ..outputs.files.writing import is_wanted
from ..window.verdict import Verdict
from .layers import layers
from .reading import EPOCHS, own_file, read_epochs

EXAMPLE = table_to_copy("station,target,direction,distance", "S,R1,0,80.002", "S,R2,112.5,64.31")


class CompareEpochs(Algorithm):
    """The congruence test of two free nets."""

    ICON = "compare_epochs"
    GROUP = "checks"

    def name(self) -> str:
        return "compareepochs"

    def displayName(self) -> str:
        return tr("Compare two epochs")

    def tags(self) -> list[str]:
        return tr("deformation,monitoring,movement,settlement,congruence,epoch").split(",")

    def shortDescription(self) -> str:
        return tr("Tells which points have moved between two surveys.")

    def shortHelpString(self) -> str:
        text = tr(
            "Each <b>epoch</b> is such a table, a field book or a job's package. No point is "
            "assumed to have stood still: shifts count from the largest set of <b>references</b> "
            "that kept its shape. A point is <b>stable</b>, has <b>moved</b>, or is "
            "<b>ambiguous</b>: the data cannot tell, or a wrong sight may have shifted it."
        )
        return f"{EXAMPLE}\n{text}"

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        epoch = tr("A table of sights, a field book or a job's package.")
        control = tr("They place the result. Without them, all common points are references.")
        true_size = tr("The geometry has its true size, and the layer's style magnifies it.")
        page = tr("What moved, by how much and which way."), tr("HTML files (*.html)")
        parameters = (
            *(source(*one, epoch, TABLE) for one in zip(EPOCHS, epoch_names())),
            source("CONTROL", tr("Reference points"), control, TABLE, optional=True),
            *survey_parameters.precision_parameters(),
            work_parameter(),
            *height_parameters(),
            *point_table_parameters(),
            *stated_parameters(),
            survey_parameters.significance_parameter(),
            survey_parameters.quality_parameters()[0],
            job_parameter(),
            sink("OUTPUT", tr("Shifts"), tr("Each point of both epochs with its test."), POINTS),
            sink("ARROWS", tr("Arrows"), true_size, LINES),
            sink("ELLIPSES", tr("Ellipses of the shifts"), true_size, POLYGONS),
            sink("FINDINGS", tr("Findings"), tr("Of each epoch's own sights."), TABLE),
            file_destination("REPORT", tr("Report"), *page, optional=True),
        )
        idle = ("CONTROL_SD", "CONTROL_H_SD")
        self.declare((one for one in parameters if one.name() not in idle), ["SIGNIFICANCE", "JOB"])
        self.addOutput(QgsProcessingOutputNumber("N_MOVED", tr("Points that moved")))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        # QGIS cannot open every field book as a layer.
        books = [name for name in EPOCHS if own_file(parameters.get(name))]
        stand_ins = {name: QgsVectorLayer("None", name, "memory") for name in books}
        return super().checkParameterValues({**parameters, **stand_ins}, context)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self._unsaved = unsaved_edits(context.project())
        return super().prepareAlgorithm(parameters, context, feedback)

    def compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        epochs, control, references = read_epochs(run, self._unsaved, progress.part(0, 0))
        jobs, settings, titles = map(list, zip(*epochs))
        surveys = jobs[0].survey, jobs[1].survey
        result = compare_epochs(*surveys, references, settings, progress.part(0.1, 0.8))
        for name, job in zip(epoch_names(), jobs):
            result.warnings.extend(f"{name} – {notice}" for notice in job.notices)
        origin = [*zip(epoch_names(), titles)]
        if is_local(surveys[0]) and result.plane.verdict.max() >= 0:
            text = tr("Local, with a north of its own. For true directions, give control.")
            origin.append((tr("Frame"), text))
            grid, control = Grid(unit=jobs[0].grid.unit, symbol=jobs[0].grid.symbol), Points()
            jobs[0] = replace(jobs[0], grid=grid)
        # A bench mark is drawn where it is listed.
        places = result.coordinates
        places = np.where(np.isnan(places), control.places(result.names), places)
        results = write_readable(run, layers(result, jobs, places), jobs[0], progress.part(0.8, 1))
        if is_wanted(run, "REPORT"):
            page = movement.movement_html(result, run.text("JOB") or self.displayName(), origin)
            results["REPORT"] = write_text(run, "REPORT", [page])
        for entry in origin:
            run.log(": ".join(entry))
        told = [movement.headline(result), *movement.movements(result)]
        warnings = list(movement.warnings_of(result))
        for line in told + warnings:
            run.log(line, line in warnings)
        alarm = bool(warnings or result.verdict.max())
        self.verdict = Verdict(" ".join(told[:4] + warnings[:1]), alarm, results.get("REPORT", ""))
        return {**results, "N_MOVED": int(np.sum(result.verdict == Movement.MOVED))}
