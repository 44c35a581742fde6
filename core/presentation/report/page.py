"""The sections in their order, as one page."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from datetime import date

import numpy as np

from ...base.progress import SILENT, Progress
from ...base.text import tr
from ...model.result import Adjustment
from ..context import Context
from ..drawing.markup import element, pairs, safe
from ..drawing.sketch import sketch
from ..drawing.style import STYLE
from ..subject import Subject
from .budget import budget
from .inputs import files_and_edits, settings_and_units
from .misclosures import Misclosures
from .observations import orientations, residuals
from .points import control_check, coordinates, heights, side_shots
from .verdict import details, verdict
from .working import working

HEAD = """<head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
"""
Section = tuple[str, str, Callable[[Subject], Iterator[str]]]


def report_html(adjustment: Adjustment, context: Context, progress: Progress = SILENT) -> str:
    """The page. What is to be signed comes first, and the side shots last."""
    parts = opening(tr("Adjustment report, Neupunkt, {date}"), context.title, context.origin)
    # This can take seconds, so it is done here, where Cancel gets through.
    for result in (adjustment, adjustment.heights):
        if result is not None and result.kept:
            result.kept.global_test(progress.part(0, 0))
    progress()
    # What is unknown is NaN, and is printed as a dash.
    with np.errstate(invalid="ignore", divide="ignore"):
        subject = Subject(adjustment, context)
        first, rest = _sections(subject, Misclosures(subject, progress.part(0, 0)))
        for done, (key, title, write) in enumerate(first + rest, 1):
            parts.append(f'<section id="{key}">{element("h2", title)}')
            for part in write(subject):
                progress(done / (len(first + rest) + 1))
                parts.append(part)
            parts.append("</section>" + (_end_of_first_page(rest) if done == len(first) else ""))
    progress(1)
    return "\n".join([*parts, "</body></html>\n"])


def opening(kind: str, title: str, origin: Sequence[tuple[str, str]]) -> list[str]:
    """A page up to the end of its header. `kind` has a {date}; `origin` has labels and values."""
    # A translation puts its own language's code here.
    language = tr("en")
    return [
        f'<!DOCTYPE html>\n<html lang="{safe(language)}">',
        f"{HEAD}{element('title', title)}\n<style>{STYLE}</style></head><body>",
        f"<header>{element('p', kind.format(date=date.today().isoformat()))}{element('h1', title)}",
        f"{pairs(origin)}</header>",
    ]


def _end_of_first_page(rest: list[Section]) -> str:
    """A screen shows links to the other sections, and paper the lines to sign on."""
    links = "".join(f'<a href="#{key}">{safe(title)}</a> ' for key, title, _ in rest)
    lines = element("span", tr("Place and date")) + element("span", tr("Signature"))
    return f'<nav>{links}</nav><div class="signature">{lines}</div>'


def _sections(subject: Subject, closures: Misclosures) -> tuple[list[Section], list[Section]]:
    """Those of the first page, and the others."""
    adjustment, context, plane = subject.adjustment, subject.context, subject.parts[0].is_plane
    first: list[Section] = [("verdict", tr("Verdict"), verdict)]
    if closures:
        first.append(("traverses", tr("Misclosures"), closures.first_page))
    points, sets = plane and len(subject.points), np.isfinite(adjustment.orientations.value).any()
    rest = (
        (plane, "sketch", tr("Sketch"), sketch),
        (True, "details", tr("Details of the verdict"), details),
        (not closures.fit_first_page, "misclosures", tr("All misclosures"), closures.in_full),
        (context.files or context.edits, "files", tr("Files and edits"), files_and_edits),
        (True, "settings", tr("Settings and units"), settings_and_units),
        (points, "coordinates", tr("Coordinates and precisions"), coordinates),
        (subject.heights, "heights", tr("Heights"), heights),
        (context.working, "working", tr("The working"), working),
        (sets, "orientations", tr("Orientations"), orientations),
        (True, "residuals", tr("Residuals"), residuals),
        (True, "control", tr("Control check"), control_check),
        (points and adjustment.settings.budget, "budget", tr("Error budget"), budget),
        (subject.shots.any(), "shots", tr("Side shots"), side_shots),
    )
    return first, [(key, title, write) for applies, key, title, write in rest if applies]
