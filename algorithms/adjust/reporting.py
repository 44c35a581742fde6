"""What the verdict and the report of an adjustment are told of the run's inputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from configparser import ConfigParser
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProcessingParameterBoolean

from ...core.base.text import decimal, listed, tr
from ...core.model.result import Adjustment
from ...core.presentation.context import Context, Pairs
from ...core.reduction.ground import North
from ...core.reduction.preparation import point_scale
from ..inputs.ground import is_on_ground, observed_on
from ..inputs.layers.snapshot import Snapshot
from ..inputs.parameters import Parameter, quantity
from ..inputs.run import WORK_PRECISIONS, Run
from ..inputs.survey import Job
from ..outputs.files.writing import is_wanted

SIGNED = ("SURVEYOR", "CLIENT", "INSTRUMENT")
QUOTED = ("DIRECTION_SD", "AZIMUTH_SD", "ANGLE_SD", "DISTANCE_SD", "CONTROL_SD")
QUOTED_FOR_HEIGHTS = ("ZENITH_SD", "SETUP_H_SD", "LEVEL_SD", "CONTROL_H_SD")


def job_parameter() -> Parameter:
    """The title of the report."""
    text = tr("The title of the report. If empty, it is named after the observations.")
    return quantity("JOB", tr("Job"), text)


def working_parameter() -> Parameter:
    """Whether the report shows the computation."""
    text = tr(
        "For groups of up to three new points, the report shows each step as a textbook does: "
        "approximate values, observation equations, normal equations, residuals and ellipse."
    )
    parameter = QgsProcessingParameterBoolean("WORKING", tr("Show the working"), False, True)
    parameter.setHelp(text)
    return parameter


def context_of(run: Run, job: Job, result: Adjustment, estimates: Pairs, remarks: Pairs) -> Context:
    """What the log, the message bar and the report are told beside the result."""
    # A plan has no observations, and an instrument's file states the unit of its own.
    observed, grid = run.has("NORTH"), job.grid
    context = Context(
        length_symbol=grid.symbol,
        confidence=run.number("CONFIDENCE") / 100,
        to_layer=grid.to_layer,
        geographic=grid.geographic,
        estimates=estimates,
        remarks=remarks,
        unit_assumed=observed and (job.angles_assumed or not job.origins.line.any()),
        axes_assumed=observed
        and not grid.geographic
        and run.has("CONTROL")
        and run.is_set("CONTROL"),
        has_crs=grid.crs.isValid(),
        notices=job.notices,
        added=_added_by_work(run, result),
        files=job.files,
        edits=job.edits,
        codes=job.codes,
    )
    if not is_wanted(run, "REPORT"):
        if run.flag("WORKING"):
            run.log(tr("The working is shown in the report: choose that output (REPORT)."), True)
        return context
    sources = [text for name, text in job.sources.items() if name != "CONTROL"]
    quoted = QUOTED + (QUOTED_FOR_HEIGHTS if result.heights else ())
    return replace(
        context,
        title=run.text("JOB") or tr("Adjustment of {source}").format(source=listed(sources)),
        origin=[*_stated(run, SIGNED), *_origin(run, job)],
        inputs=[*_stated(run, quoted), *_reductions(run, job)],
        working=run.flag("WORKING"),
    )


def _stated(run: Run, names: Sequence[str]) -> list[tuple[str, str]]:
    return [(run.label(name), run.text(name)) for name in names if run.has(name) and run.text(name)]


def _origin(run: Run, job: Job) -> Iterator[tuple[str, str]]:
    for name, text in job.sources.items():
        if run.has(name):
            yield run.label(name), _with_file(run, name, text)
    if job.files:
        yield tr("Files"), listed([name for name, _ in job.files])
    crs = job.grid.crs
    system = f"{crs.authid()} {crs.description()}".strip() if crs.isValid() else tr("none")
    if not job.grid.unmeasured and (scale := point_scale(job.survey, job.grid)) != 1:
        system = tr("{system}; scale factor {scale:.6f}").format(system=system, scale=scale)
    yield tr("Coordinate system"), system
    if not job.grid.compass.is_usual:
        yield tr("Axes"), job.grid.axes_text()
    yield tr("Version"), f"Neupunkt {_version()}"


def _added_by_work(run: Run, result: Adjustment) -> str:
    """The precisions that WORK supplied, in a sentence."""
    if not (run.has("WORK") and (work := run.choice("WORK"))):
        return ""
    words = {
        "CENTRING_SD": tr("centring of the targets {sd}"),
        "INSTR_CENTRING_SD": tr("centring of the instrument {sd}"),
        "CONTROL_SD": tr("control {sd}"),
    }
    if result.heights:
        words["SETUP_H_SD"] = tr("instrument and target height {sd}")
        words["CONTROL_H_SD"] = tr("known heights {sd}")
    by_work = [name for name in words if run.text(name) == WORK_PRECISIONS[name][work - 1]]
    errors = ", ".join(words[name].format(sd=run.text(name)) for name in by_work)
    text = tr("The kind of work (WORK) added these errors: {errors}.")
    return text.format(errors=errors) if errors else ""


def _with_file(run: Run, name: str, source: str) -> str:
    """A layer's name need not tell its file."""
    taken = run.inputs.get(name)
    file = Path(taken.parts.get("path") or "").name if isinstance(taken, Snapshot) else ""
    return source if file in source else f"{source} ({file})"


def _version() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata.get("general", "version", fallback="")


def _reductions(run: Run, job: Job) -> Iterator[tuple[str, str]]:
    on_ground, north = is_on_ground(run, job.grid), run.choice("NORTH")
    for name, index in (("OBSERVED_ON", observed_on(run, job.grid)), ("NORTH", north)):
        yield run.label(name), run.algorithm.parameterDefinition(name).options()[index]
    for name, applies in (("HEIGHT", on_ground), ("DECLINATION", north == North.MAGNETIC)):
        if applies:
            yield run.label(name), decimal(run.number(name), "g")
