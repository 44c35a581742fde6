"""What the verdict and the report of an adjustment are told of the run's parameters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from configparser import ConfigParser
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterBoolean

from ...core.base.text import decimal, listed, tr
from ...core.base.units import DistancePrecision
from ...core.io.tables.cells.conventions import Conventions
from ...core.model.heights import HeightSurvey
from ...core.model.kinds import Kind, is_angular
from ...core.model.result import Adjustment
from ...core.model.survey import Survey
from ...core.model.variance import VarianceComponents
from ...core.presentation.context import Context, Pairs
from ...core.reduction.ground import North
from ...core.reduction.preparation import point_scale
from ..inputs.conventions import read_conventions
from ..inputs.ground import is_on_ground, observed_on
from ..inputs.layers.snapshot import Snapshot
from ..inputs.parameters import Parameter, quantity
from ..inputs.run import WORK_PRECISIONS, Run
from ..inputs.survey import Job
from ..outputs.files.writing import is_wanted

SIGNED = ("SURVEYOR", "CLIENT", "INSTRUMENT")
QUOTED = ("DIRECTION_SD", "AZIMUTH_SD", "ANGLE_SD", "DISTANCE_SD", "CONTROL_SD")
QUOTED_FOR_HEIGHTS = ("ZENITH_SD", "SETUP_H_SD", "LEVEL_SD", "CONTROL_H_SD")
# The label of a parameter, and what to type there with its reason.
Estimate = tuple[str, str]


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
        unit_assumed=observed and job.angles_assumed,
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


def estimates_of(run: Run, job: Job, result: Adjustment) -> list[Estimate]:
    """None unless the precisions were estimated."""
    plane, heights = result.precisions, result.heights and result.heights.precisions
    return [
        *(_in_plane(run, job, plane) if plane else ()),
        *(_in_height(run, job, heights) if heights else ()),
    ]


def _in_plane(run: Run, job: Job, found: VarianceComponents[Survey]) -> Iterator[Estimate]:
    """One for each kind that the job has, since an empty precision follows that of a direction."""
    stated = read_conventions(run, job.grid)
    for kind in Kind:
        if found.count[kind]:
            # Where the table states its own precisions, the dialog's are not what was multiplied.
            own = found.survey.kind == kind
            values, sd = found.survey.observed[own], found.survey.sd[own]
            if kind == Kind.DISTANCE and (net := found.survey.heights) is not None:
                values = np.append(values, net.slope[net.is_lone_slope])
                sd = np.append(sd, net.sd_distance[net.is_lone_slope])
            factor = float(np.median(sd / stated.sd(kind, values)))
            text = (
                _angle(stated.angular_sd(kind) * factor, stated)
                if is_angular(kind)
                else _distance(stated.distance_sd, factor)
            )
            yield _estimate(run, f"{kind.name}_SD", text, found, kind)
    if (vectors := found.survey.vectors) is not None:
        for name, index in (("VECTOR_SD", found.VECTOR), ("POSITION_SD", found.POSITION)):
            if found.count[index]:
                rows = vectors.covariance[vectors.is_position == (index == found.POSITION)]
                text = _length(float(np.sqrt(np.nanmedian(rows[:, [0, 1], [0, 1]]))))
                yield _estimate(run, name, text, found, index)


def _in_height(run: Run, job: Job, found: VarianceComponents[HeightSurvey]) -> Iterator[Estimate]:
    """Those of zenith angles, which share their factor with the set-up, and of levelling."""
    stated = read_conventions(run, job.grid)
    sighted, levelled = found.TRIGONOMETRIC, found.LEVELLED
    factor, own = found.factor, found.survey.sd_zenith[np.isnan(found.survey.dh)]
    zenith_sd = float(np.median(own)) if len(own) else np.nan
    for name, kind, text in (
        ("ZENITH_SD", sighted, _angle(zenith_sd, stated)),
        ("SETUP_H_SD", sighted, _length(stated.setup_height_sd * factor[sighted])),
        ("LEVEL_SD", levelled, _length(stated.level_sd * factor[levelled])),
    ):
        if found.count[kind]:
            yield _estimate(run, name, text, found, kind)


def _estimate(
    run: Run, name: str, value: str, found: VarianceComponents[Any], kind: int
) -> Estimate:
    text = (
        tr("{value} ({factor} times the stated one, from a redundancy of {redundancy:.1f})")
        if found.estimated[kind]
        else tr("{value} (as stated: a redundancy of {redundancy:.1f} is too little to estimate)")
    )
    factor, redundancy = _digits(found.factor[kind]), found.redundancy[kind]
    text = text.format(value=value, factor=factor, redundancy=redundancy)
    return f"{run.label(name)} ({name})", text


def _angle(radians: float, stated: Conventions) -> str:
    unit = stated.angle_unit
    number = _digits(radians / unit.small_radians)
    return f'{number}"' if unit.small_symbol == '"' else f"{number} {unit.small_symbol}"


def _length(metres: float) -> str:
    return f"{_digits(metres * 1000)} mm"


def _distance(stated: DistancePrecision, factor: float) -> str:
    constant = _length(stated.constant * factor)
    return f"{constant} + {_digits(stated.ppm * factor)} ppm" if stated.ppm else constant


def _digits(value: float) -> str:
    """Three significant digits, without an exponent."""
    return decimal(np.format_float_positional(value, 3, fractional=False, trim="-"))
