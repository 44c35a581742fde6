"""Export to GNU Gama: the same job as input for an independent adjustment program."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..core.adjusting.job import adjust
from ..core.base.errors import InputError
from ..core.base.text import tr
from ..core.io.export.gama import Net, export_gama, needs_adjustment, needs_space
from ..core.model.settings import Settings
from .adjust.results import read_settings
from .base import Algorithm
from .inputs import survey_parameters
from .inputs.gnss.parameters import gnss_parameters, gnss_tables
from .inputs.ground import ground_parameters
from .inputs.help import example_table
from .inputs.parameters import Parameter, advanced, choice, file_destination, optional
from .inputs.run import Run
from .inputs.survey import Job, read_job
from .outputs.files.publishing import write_text

EXAMPLE = example_table(
    ("Neupunkt", "Gama"),
    ("north, east", "x, y"),
    ("87.4312 gon", 'val="87.4312"'),
    ("1 mgon", 'stdev="10.0"'),
)


class ExportGama(Algorithm):
    """Writes the inputs of `adjust` as a gama-local XML file."""

    ICON = "export_gama"
    GROUP = "checks"

    def name(self) -> str:
        return "exportgama"

    def displayName(self) -> str:
        return tr("Export to GNU Gama")

    def tags(self) -> list[str]:
        return tr("survey,export,gama,gama-local,xml,gkf,least squares,network,check").split(",")

    def shortDescription(self) -> str:
        return tr("Writes control and observations as input for gama-local.")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr(
                "Writes the inputs of <i>Adjust new points</i> as a file for gama-local, the "
                "adjustment program of GNU Gama, so that an independent program can check the "
                "results. Gama is not needed to write the file."
            ),
            tr("Angles are written in gon, and their precisions in cc."),
            EXAMPLE,
            tr("Then run: <code>gama-local job.xml --text result.txt</code>"),
            tr(
                "Gama finds its own start values. If it leaves points out, give the result of "
                "<i>Adjust new points</i> as the <b>approximate positions</b>."
            ),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        parameters = (
            *survey_parameters.layer_parameters(local_frame=True),
            *gnss_tables(),
            *survey_parameters.precision_parameters(),
            *ground_parameters(),
            *gnss_parameters(),
            *survey_parameters.approximate_parameters(),
            _net_parameter(),
            *advanced(*_model_parameters()),
            *survey_parameters.column_parameters(),
            file_destination(
                "OUTPUT",
                tr("Gama input file"),
                tr("An XML file for gama-local."),
                tr("Gama input (*.xml *.gkf)"),
            ),
        )
        self.declare(parameters)

    def compute(self, run: Run) -> dict[str, Any]:
        job = read_job(run, run.progress.part(0, 0.3))
        if job.is_local:
            raise InputError(tr("Gama needs a datum. Give control points or measured positions."))
        settings, survey = read_settings(run, job), job.survey
        net, adjustment = _net(run, job, settings), None
        if needs_adjustment(survey, settings, net):
            whole = survey if net == Net.SPACE else replace(survey, heights=None)
            if whole.is_new.any():
                adjustment = adjust(whole, settings, run.progress.part(0.3, 0.6))
        export = export_gama(survey, settings, net, adjustment, run.progress.part(0.6, 1))
        path = write_text(run, "OUTPUT", export.pieces)
        for warning in export.warnings:
            run.log(warning, warning=True)
        if job.grid.unit != 1:
            text = tr("Lengths are written in {unit}. Gama's results will call that unit a metre.")
            run.log(text.format(unit=job.grid.symbol), warning=True)
        if job.grid.local is not None and net != Net.HEIGHTS:
            text = tr(
                "Gama needs a plane like the ground, so coordinates are written in a local "
                "stereographic one about {centre}."
            )
            run.log(text.format(centre=job.grid.position_text(0, 0)), warning=True)
        return {"OUTPUT": path}


def _net(run: Run, job: Job, settings: Settings) -> Net:
    if settings.in_space or needs_space(job.survey):
        run.log(tr("Positions and heights are written as one net, reduced to Gama's flat world."))
        return Net.SPACE
    if run.choice("NET") == 1:
        if job.heights is None:
            text = tr(
                "A net of heights needs a known height, and zenith angles or levelled differences."
            )
            raise InputError(text)
        return Net.HEIGHTS
    sought = (
        len(job.survey.kind)
        if settings.free or job.survey.role is not None
        else job.survey.is_new.any()
    )
    if job.heights is not None and not sought:
        raise InputError(tr("This job seeks heights alone. Set “Net to write” (NET) to heights."))
    return Net.PLANE


def _net_parameter() -> Parameter:
    net = choice(
        "NET",
        tr("Net to write"),
        tr("For heights, zenith angles are written as height differences from mark to mark."),
        [tr("Positions"), tr("Heights")],
    )
    return optional(net)[0]


def _model_parameters() -> list[Parameter]:
    dimensions = choice(
        "DIMENSIONS",
        tr("Positions and heights"),
        tr("In space, one net holds both. A job with GNSS or slope distances alone is always so."),
        [tr("One after the other"), tr("Together, in space")],
    )
    return [
        *optional(dimensions),
        choice(
            "VARIANCE",
            tr("Precision of the results"),
            tr("A posteriori, Gama scales all precisions by one sigma0 for the whole file."),
            [tr("As stated (a priori)"), tr("Scaled by sigma0 (a posteriori)")],
        ),
        choice(
            "CONTROL_MODEL",
            tr("Uncertain control"),
            tr(
                "Fixed, Gama takes the control as exact. Adjusted by its weights, its coordinates "
                "are observations with their covariance, and Gama moves it. In a free net it "
                "is constrained: it only places the net."
            ),
            [tr("Fixed"), tr("Adjusted by its weights"), tr("Free net")],
        ),
    ]
