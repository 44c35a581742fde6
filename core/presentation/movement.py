"""A comparison of two epochs in words, and as a report."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..base.arrays import Floats, Indices
from ..base.ellipses import principal_axes
from ..base.plane import azimuth, to_complex
from ..base.statistics import confidence_factor
from ..base.text import tr
from ..model.findings import Finding
from ..movement.epochs import Comparison, Movement, epoch_names, grave_findings
from ..movement.similarity import packed
from .digits import Unit, fixed
from .drawing import markup
from .drawing.canvas import Canvas
from .drawing.magnification import magnifications
from .drawing.markup import Column, Room, element, figures, measures
from .drawing.sketch import MOST_NAMES, MOST_POINTS
from .fields import label
from .report.page import opening
from .words import faults

MOST_TOLD, ROOM = 20, Room(5_000, 2_000_000)


def headline(result: Comparison) -> str:
    """The counts."""
    stable, ambiguous, moved = (np.count_nonzero(result.verdict == one) for one in Movement)
    text = tr("Points that moved: {moved}. Ambiguous: {ambiguous}. Stable: {stable}.")
    text = text.format(moved=moved, ambiguous=ambiguous, stable=stable)
    if count := sum(len(faults(epoch.findings)) for epoch in result.epochs):
        text += " " + tr("Findings in the epochs' own sights: {count}.").format(count=count)
    return text


def movements(result: Comparison) -> Iterator[str]:
    """What moved, by how much and which way, the farthest first."""
    settings, unit = result.epochs[0].settings, small_unit(result)
    for point in _worst_first(result)[: min(MOST_TOLD, np.sum(result.verdict == Movement.MOVED))]:
        parts, shift = [], complex(*result.plane.shift[point])
        if result.plane.verdict[point] == Movement.MOVED:
            towards = fixed(float(azimuth(shift)) % (2 * np.pi) / settings.angle_unit.radians)
            text = tr("{length} towards the azimuth {azimuth} {unit}")
            length, symbol = unit.text(abs(shift)), settings.angle_unit.symbol
            parts.append(text.format(length=length, azimuth=towards, unit=symbol))
        if result.height.verdict[point] == Movement.MOVED:
            rise = result.height.shift[point, 0]
            parts.append((tr("{} up") if rise > 0 else tr("{} down")).format(unit.text(abs(rise))))
        yield tr("{point} moved {how}.").format(point=result.names[point], how=", ".join(parts))


def warnings_of(result: Comparison) -> Iterator[str]:
    """The grave faults of each epoch, and what limits the comparison."""
    yield from _faults([grave_findings(epoch) for epoch in result.epochs], MOST_TOLD)
    yield from result.warnings


def _faults(findings: Sequence[Sequence[Finding]], most: int) -> Iterator[str]:
    for name, own in zip(epoch_names(), findings):
        for fault in faults(own)[:most]:
            yield f"{name} – {fault.title} " + f" {tr('Or:')} ".join(fault.causes)


def small_unit(result: Comparison) -> Unit:
    """That of shifts."""
    metres = result.epochs[0].settings.length_unit
    return Unit("ft", metres, 4) if 0.3 < metres < 0.31 else Unit("mm", 0.001, 1)


def ellipses(result: Comparison) -> tuple[Floats, Floats, Floats, float]:
    """The shifts' semi-axes and azimuths at the confidence, and one magnification for the map."""
    major, minor, bearing = principal_axes(packed(result.plane.covariance))
    factor = confidence_factor(result.epochs[0].settings.confidence)
    if not (rows := result.plane.verdict >= 0).any():
        return major, minor, bearing, 1.0
    # A set-up that took another place under the same name must not shrink all other arrows.
    moved = np.hypot(*result.plane.shift[result.plane.verdict == Movement.MOVED].T)
    size = max(factor * np.median(major[rows]), np.percentile(np.append(moved, 0), 50) / 3)
    spacing = np.ptp(result.coordinates[rows], axis=0).max() / np.sqrt(rows.sum())
    return major * factor, minor * factor, bearing, magnifications(np.array([size]), spacing)[0][2]


def movement_html(result: Comparison, title: str, origin: Sequence[tuple[str, str]]) -> str:
    """The page. `origin` has labels with their values."""
    settings, warnings = result.epochs[0].settings, list(warnings_of(result))
    parts = [
        *opening(tr("Comparison of two epochs, Neupunkt, {date}"), title, origin),
        element("h2", tr("Verdict")) + element("p", headline(result), "headline"),
        markup.items(movements(result)),
        *(element("p", text, "finding") for text in warnings),
        *_sketch(result),
    ]
    unit, order = small_unit(result), _worst_first(result)
    words = [markup.badge(one.name) for one in Movement]
    for heading, part, names in (
        (tr("Shifts in the plane"), result.plane, (tr("East"), tr("North"))),
        (tr("Shifts in height"), result.height, (tr("Height"),)),
    ):
        columns = [
            Column(label("id"), result.names.__getitem__),
            Column(label("verdict"), [words[one] for one in part.verdict].__getitem__),
            Column(label("reference"), ["•" * one for one in part.reference.tolist()].__getitem__),
        ]
        for axis, name in enumerate(names):
            columns.append(measures(name, part.shift[:, axis], unit, signed=True))
            columns.append(measures(label("sd"), abs(part.covariance[:, axis, axis]) ** 0.5, unit))
        columns += [figures(label(one), getattr(part, one), 1) for one in ("test", "critical")]
        columns.append(measures(label("mdd"), part.mdd, unit))
        if table := markup.table(columns, order[part.verdict[order] >= 0], ROOM, by_name=True):
            parts.append(element("h2", heading) + table)
    text = tr(
        "Shifts are after minus before, against the stable references. Each is tested at "
        "{level:g} %. A shift below the detectable one may well pass as stable."
    )
    parts.append(markup.note(text.format(level=100 * settings.significance)))
    if found := list(_faults([epoch.findings for epoch in result.epochs], MOST_NAMES)):
        parts.append(element("h2", tr("Findings")) + markup.items(found))
    return "\n".join([*parts, "</body></html>\n"])


def _worst_first(result: Comparison) -> Indices:
    shifts = np.nan_to_num(np.hstack((result.plane.shift, result.height.shift)))
    return np.lexsort((-np.linalg.norm(shifts, axis=1), -result.verdict))


def _sketch(result: Comparison) -> Iterator[str]:
    order, plane, (*axes, factor) = _worst_first(result), result.plane, ellipses(result)
    if not len(order := order[plane.verdict[order] >= 0]):
        return
    position, shift = to_complex(result.coordinates), factor * to_complex(plane.shift)
    tips = (position + shift)[abs(shift) < np.ptp(result.coordinates[order], axis=0).max() / 2]
    canvas, drawn = Canvas(np.append(position[order], tips)), order[:MOST_POINTS]
    canvas.dots("dots", position[order[MOST_POINTS:]], 6)
    for point in drawn:
        canvas.ellipse(
            "e0", position[point], factor * axes[0][point], factor * axes[1][point], axes[2][point]
        )
        canvas.arrow(
            position[point], shift[point], ("rule", "rival", "shift")[plane.verdict[point]]
        )
    style = np.where(plane.reference, 3, plane.verdict)[drawn]
    for number, name in enumerate(("ok", "weak", "suspect", "control")):
        canvas.marks(name, position[drawn[style == number]], 0.7)
    for point in drawn[:MOST_NAMES]:
        canvas.label(position[point], result.names[point])
    settings = result.epochs[0].settings
    text = tr(
        "Shifts and their {confidence:g} % ellipses are magnified {factor:.0f} times. Triangles "
        "are stable references, squares have moved, and diamonds are ambiguous."
    ).format(confidence=100 * settings.confidence, factor=factor)
    length = (
        Unit("m", 1.0) if small_unit(result).symbol == "mm" else Unit("ft", settings.length_unit)
    )
    yield f"<figure>{canvas.svg(length, tr('N'))}{markup.note(text)}</figure>"
