"""An adjustment in one line, for the message bar."""

from __future__ import annotations

from ...core.base.text import tr
from ...core.model.quality import Status
from ...core.model.result import Adjustment
from ...core.presentation.report.datum import local_frame_warnings
from ...core.presentation.report.findings import faults
from ...core.presentation.summary import Result, count_lines, count_unchecked, has_plane
from ..inputs.run import Run
from ..inputs.survey import Job
from ..outputs.files.writing import is_wanted
from ..window.verdict import Verdict


def verdict_of(run: Run, job: Job, result: Adjustment, report: str) -> Verdict:
    """The counts and the gravest fault. It is a warning unless all took part, ok and checked."""
    heights, found = result.heights, faults(result.findings)
    parts: list[Result] = [result] if heights is None else [result, heights]
    notes = [*local_frame_warnings(result, heights), *job.notices]
    if len(found) > 1:
        notes.append(tr("Findings in all: {count}.").format(count=len(found)))
    if has_plane(result, heights) and (unchecked := count_unchecked(result)):
        notes.append(f"{tr('Unchecked points')}: {unchecked}.")
    if heights is not None and (unchecked := count_unchecked(heights)):
        notes.append(tr("Unchecked heights: {count}.").format(count=unchecked))
    if not has_plane(result, heights) and not is_wanted(run, "HEIGHTS"):
        notes.append(tr("For a layer of the heights, choose the output “Heights”."))
    doubtful = any((part.status != Status.OK).any() for part in parts)
    gravest = [found[0].title, *found[0].causes] if found else []
    # The bar shows one line, and the rest on scrolling.
    text = " ".join([*count_lines(result, heights), *notes, *gravest])
    return Verdict(text, bool(found or notes or doubtful), report)
