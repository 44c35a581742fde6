"""The sections in their order, as one page."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from datetime import date
from functools import partial

import numpy as np

from ...base.progress import SILENT, Progress
from ...base.text import tr
from ...model.relative import Traverse
from ...model.result import Adjustment, HeightAdjustment
from ...relative.traverses import traverses
from ..drawing.markup import element, pairs, safe
from ..drawing.sketch import sketch
from ..drawing.style import STYLE
from ..summary import has_plane
from .budget import budget
from .conventions import settings_and_units
from .heights import heights as height_section
from .observations import orientations, residuals
from .points import control_check, coordinates
from .subject import Context, Subject
from .traverses import traverse_section
from .verdict import details, verdict

HEAD = """<head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
"""


def report_html(
    adjustment: Adjustment,
    context: Context,
    progress: Progress = SILENT,
    heights: HeightAdjustment | None = None,
) -> str:
    """The page. The adjustment needs its budget, which also tells which points are checked."""
    if not adjustment.settings.budget:
        raise ValueError("A report needs an adjustment made with Settings(budget=True).")
    found = traverses(adjustment, progress.part(0, 0))
    sections = _sections(found, has_plane(adjustment, heights), heights is not None, context)
    origin = tr("Adjustment report, Neupunkt, {date}").format(date=date.today().isoformat())
    links = "".join(f'<a href="#{key}">{safe(title)}</a> ' for key, title, _ in sections[1:])
    # A translation puts its own language's code here.
    language = tr("en")
    parts = [
        f'<!DOCTYPE html>\n<html lang="{safe(language)}">',
        f"{HEAD}{element('title', context.title)}\n<style>{STYLE}</style></head><body>",
        f"<header>{element('p', origin)}{element('h1', context.title)}",
        f"{pairs(context.origin)}</header>",
    ]
    progress()
    # What is unknown is NaN, and is printed as a dash.
    with np.errstate(invalid="ignore", divide="ignore"):
        subject = Subject(adjustment, context, heights)
        for done, (key, title, write) in enumerate(sections, 1):
            parts.append(f'<section id="{key}">{element("h2", title)}')
            for part in write(subject):
                progress(done / (len(sections) + 1))
                parts.append(part)
            parts.append("</section>" + (f"<nav>{links}</nav>" if write is verdict else ""))
    progress(1)
    return "\n".join([*parts, "</body></html>\n"])


def _sections(
    found: list[Traverse], plane: bool, heights: bool, context: Context
) -> list[tuple[str, str, Callable[[Subject], Iterator[str]]]]:
    sections = (
        (True, "verdict", tr("Verdict"), verdict),
        (plane, "sketch", tr("Sketch"), sketch),
        (True, "details", tr("Details of the verdict"), details),
        (True, "settings", tr("Settings and units"), settings_and_units),
        (plane, "coordinates", tr("Coordinates and precisions"), coordinates),
        (bool(found), "traverses", tr("Traverses"), partial(traverse_section, found)),
        (plane, "orientations", tr("Orientations"), orientations),
        (plane, "residuals", tr("Residuals"), residuals),
        (plane, "control", tr("Control check"), control_check),
        (heights, "heights", tr("Heights"), height_section),
        (plane and context.budget, "budget", tr("Error budget"), budget),
    )
    return [(key, title, write) for applies, key, title, write in sections if applies]
