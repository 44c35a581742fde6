"""What a free net adds to its result: the test of its control, and why it cannot be placed."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, marked, sums
from ..base.plane import square, to_complex
from ..base.statistics import critical_chi_square
from ..base.text import listed, tr
from ..model.findings import Cause
from ..model.kinds import from_north
from ..model.quality import Status, Verdict
from ..model.result import Adjustment
from ..model.survey import Survey
from ..testing.search import MILD
from .faults import DOUBT
from .results import Outcome, Results

OF_CONTROL = (Cause.CONTROL, Cause.SCALE)


def cleared(result: Adjustment) -> Survey:
    """The survey with the observations that the free net found no fault with."""
    survey, rows = result.survey, np.isin(result.residuals.verdict, (Verdict.OK, Verdict.UNCHECKED))
    names = ("kind", "station", "target", "backsight", "set", "value", "sd")
    columns = {name: getattr(survey, name)[rows] for name in names}
    return replace(survey, **columns, as_read=survey.observed[rows], approximate=result.positions)


def with_control_check(result: Adjustment, held: Adjustment) -> Adjustment:
    """Add what the adjustment on `held` control says of that control."""
    numbers: dict[int, int] = {}
    findings, first = list(result.findings), max((f.number for f in result.findings), default=0) + 1
    for one in held.findings:
        if one.kind in OF_CONTROL:
            findings.append(
                replace(one, number=numbers.setdefault(one.number, first + len(numbers)))
            )
    # The free net has cleared the sights, so they are no rivals any more.
    rivals = np.bincount([one.number for one in findings], minlength=1)
    critical = MILD * critical_chi_square(result.settings.significance)[1]
    findings[len(result.findings) :] = [
        replace(one, likely=bool(rivals[one.number] == 1 and one.test > critical))
        for one in findings[len(result.findings) :]
    ]
    check = held.control_check
    check = replace(
        check, finding=np.array([numbers.get(n, 0) for n in check.finding.tolist()], int)
    )
    result = replace(result, findings=findings, control_check=check)
    named = np.isin(check.verdict, (Verdict.SUSPECT, Verdict.AMBIGUOUS))
    if named.any():
        _doubt_datum(result, check.point[named], to_complex(check.shift[named]))
    return result


def _doubt_datum(result: Adjustment, points: Array, shift: Array) -> None:
    """Make suspect the points that these shifts of datum points drag out of their ellipses."""
    position, survey = to_complex(result.coordinates), result.survey
    datum = ~survey.is_new[result.point] & (result.status != Status.FAILED)
    group, count = np.maximum(result.group, 0), result.group.max() + 1
    size = np.zeros(len(survey.names))
    size[points] = np.abs(shift)
    members = sums(group, datum, count)
    offset = position - (sums(group[datum], position[datum], count) / members)[group]
    spread = sums(group[datum], square(offset[datum]), count)
    size = size[result.point] * datum
    turn = sums(group[datum], (size * np.abs(offset))[datum], count) / np.maximum(spread, 1e-12)
    dragged = (sums(group, size, count) / members)[group] + turn[group] * np.abs(offset)
    text = tr("The net keeps its shape, but is placed on {points}, whose coordinates are in doubt.")
    text = (
        f"{text.format(points=listed([survey.names[p] for p in points]))} {tr('See the findings.')}"
    )
    for row in np.flatnonzero(dragged > DOUBT * result.precision.semi_major).tolist():
        result.status[row], result.doubt[row] = Status.SUSPECT, max(dragged[row], result.doubt[row])
        result.messages[row] = f"{result.messages[row]} {text}".strip()


def free_failures(survey: Survey, results: Results) -> dict[int, str]:
    """Messages for the points of nets that fail as a whole."""
    whole, component = results.whole, results.witnesses.component
    count, local = whole.size, bool(whole.free and whole.free.local)
    known = np.bincount(component[~np.isnan(whole.listed)], minlength=count)[component]
    oriented = marked(component[whole.station[from_north(whole.kind)]], count)[component]
    lost = ~marked(component[~results.failed], count)[component] & np.isnan(results.rivals[1])
    texts = (
        tr("{point} is not tied to the first station, on which the local frame rests. Add sights "
           "between the two parts, or adjust this part by itself."),
        tr("{point} is not tied to any control point. Check that the names in the observations "
           "are spelled as in the control, or sight control points."),
        tr("The control cannot place the free net of {point}: one point leaves it free to turn. "
           "Add a second control point that the net fixes, or an azimuth."),
        tr("The control cannot place the free net of {point}: one point gives it no scale. Add a "
           "second control point that the net fixes."),
        tr("The sights alone do not fix {point}, as a free net requires. Add distances or further "
           "sights, or hold the control fixed (CONTROL_MODEL)."),
    )  # fmt: skip
    unplaced = results.outcome == Outcome.NO_DATUM
    text = np.select(
        [(known == 0) | (unplaced & local), unplaced], [int(not local), 2 + oriented], 4
    )
    points = np.flatnonzero(results.failed & (lost | unplaced)).tolist()
    return {point: texts[text[point]].format(point=survey.names[point]) for point in points}
