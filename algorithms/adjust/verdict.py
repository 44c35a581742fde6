"""An adjustment in one line, for the message bar."""

from __future__ import annotations

from ...core.base.text import tr
from ...core.model.quality import Status
from ...core.presentation.report.datum import local_frame_warnings
from ...core.presentation.report.findings import faults
from ...core.presentation.summary import Result, count_lines, count_unchecked, has_plane
from ..inputs.run import Run
from ..outputs.files.writing import is_wanted
from ..window.verdict import Verdict
from .solution import Solution


def verdict_of(run: Run, solution: Solution, report: str) -> Verdict:
    """The counts and the gravest fault. It is a warning unless all is ok and checked."""
    plane, heights = solution.plane, solution.heights
    parts: list[Result] = [plane] if heights is None else [plane, heights]
    found = [fault for part in parts for fault in faults(part.findings)]
    notes = list(local_frame_warnings(plane, heights))
    if len(found) > 1:
        notes.append(tr("Findings in all: {count}.").format(count=len(found)))
    if has_plane(plane, heights) and (unchecked := count_unchecked(plane)):
        notes.append(f"{tr('Unchecked points')}: {unchecked}.")
    if heights is not None and (unchecked := count_unchecked(heights)):
        notes.append(tr("Unchecked heights: {count}.").format(count=unchecked))
    if not has_plane(plane, heights) and not is_wanted(run, "HEIGHTS"):
        notes.append(tr("For a layer of the heights, choose the output “Heights”."))
    doubtful = any((part.status != Status.OK).any() for part in parts)
    gravest = [found[0].title, *found[0].causes] if found else []
    # The bar shows one line, and the rest on scrolling.
    text = " ".join([*count_lines(plane, heights), *notes, *gravest])
    return Verdict(text, bool(found or notes or doubtful), report)
