"""The report of an adjustment, with the run's inputs as the user gave them."""

from __future__ import annotations

from collections.abc import Iterator
from configparser import ConfigParser
from pathlib import Path

from ...core.base.progress import Progress
from ...core.base.text import listed, tr
from ...core.model.result import Adjustment
from ...core.presentation.report import Context, report_html
from ...core.presentation.report.context import Pairs
from ...core.reduction.ground import North
from ..inputs.ground import is_on_ground, observed_on
from ..inputs.layers.snapshot import Snapshot
from ..inputs.parameters import Parameter, quantity
from ..inputs.run import Run
from ..inputs.survey import Job
from ..outputs.files.text_output import write_text
from ..outputs.files.writing import is_wanted

QUOTED = ("DIRECTION_SD", "AZIMUTH_SD", "ANGLE_SD", "DISTANCE_SD", "CONTROL_SD")
QUOTED_FOR_HEIGHTS = ("ZENITH_SD", "SETUP_H_SD", "LEVEL_SD", "CONTROL_H_SD")


def job_parameter() -> Parameter:
    """The title of the report."""
    text = tr("The title of the report. If empty, it is named after the observations.")
    return quantity("JOB", tr("Job"), text)


def save_report(
    run: Run, job: Job, result: Adjustment, estimates: Pairs, remarks: Pairs, progress: Progress
) -> str:
    """Write the parameter REPORT and return its path."""
    heights = result.heights
    crs, quoted = job.grid.crs, QUOTED + (QUOTED_FOR_HEIGHTS if heights else ())
    system = f"{crs.authid()} {crs.description()}".strip() if crs.isValid() else tr("none")
    origin = [
        *((_label(run, name), _with_file(run, name, text)) for name, text in job.sources.items()),
        (tr("Coordinate system"), system),
        *([] if job.grid.compass.is_usual else [(tr("Axes"), job.grid.axes_text())]),
        (tr("Version"), f"Neupunkt {_version()}"),
    ]
    inputs = [
        *((_label(run, name), run.text(name)) for name in quoted if run.text(name)),
        *_reductions(run, job),
    ]
    observed = [text for name, text in job.sources.items() if name != "CONTROL"]
    context = Context(
        title=run.text("JOB") or tr("Adjustment of {source}").format(source=listed(observed)),
        inputs=inputs,
        length_symbol=job.grid.symbol,
        confidence=run.number("CONFIDENCE") / 100,
        to_layer=job.grid.to_layer,
        geographic=crs.isGeographic(),
        estimates=estimates,
        remarks=remarks,
        origin=origin,
        budget=is_wanted(run, "BUDGET"),
        notices=job.notices,
        files=job.files,
        edits=job.edits,
        codes=job.codes,
    )
    return write_text(run, "REPORT", [report_html(result, context, progress, heights)])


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
        yield _label(run, name), run.algorithm.parameterDefinition(name).options()[index]
    for name, applies in (("HEIGHT", on_ground), ("DECLINATION", north == North.MAGNETIC)):
        if applies:
            yield _label(run, name), f"{run.number(name):g}"


def _label(run: Run, name: str) -> str:
    return run.algorithm.parameterDefinition(name).description()
