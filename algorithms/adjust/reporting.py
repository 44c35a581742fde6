"""The report of an adjustment, with the run's inputs as the user gave them."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.model.result import Adjustment
from ...core.reduction.ground import North
from ...core.report import Context, report_html
from ..inputs.ground import is_on_ground
from ..inputs.run import Run
from ..inputs.survey import Job
from ..outputs.text_output import write_text

QUOTED = ("DIRECTION_SD", "AZIMUTH_SD", "ANGLE_SD", "DISTANCE_SD", "CONTROL_SD")


def save_report(run: Run, adjustment: Adjustment, job: Job, progress: Progress) -> str:
    """Write the parameter REPORT and return its path."""
    crs = job.grid.crs
    system = f"{crs.authid()} {crs.description()}".strip() if crs.isValid() else tr("none")
    inputs = [
        *((_label(run, name), source) for name, source in job.sources.items()),
        (tr("Coordinate system"), system),
        *((_label(run, name), run.text(name)) for name in QUOTED if run.text(name)),
        *_reductions(run, job),
    ]
    context = Context(
        title=job.sources["OBSERVATIONS"],
        inputs=inputs,
        length_symbol=job.grid.symbol,
        confidence=run.number("CONFIDENCE") / 100,
        to_layer=job.grid.to_layer,
        geographic=crs.isGeographic(),
    )
    return write_text(run, "REPORT", [report_html(adjustment, context, progress)])


def _reductions(run: Run, job: Job) -> Iterator[tuple[str, str]]:
    on_ground, north = is_on_ground(run, job.grid), run.choice("NORTH")
    for name, index in (("OBSERVED_ON", int(on_ground)), ("NORTH", north)):
        yield _label(run, name), run.algorithm.parameterDefinition(name).options()[index]
    for name, applies in (("HEIGHT", on_ground), ("DECLINATION", north == North.MAGNETIC)):
        if applies:
            yield _label(run, name), f"{run.number(name):g}"


def _label(run: Run, name: str) -> str:
    return run.algorithm.parameterDefinition(name).description()
