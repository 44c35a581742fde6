"""The sketch: control, sights, new points, magnified ellipses and dangerous circles."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Indices, Mask, distinct, marked, pair_keys
from ...base.plane import to_complex
from ...base.progress import SILENT
from ...base.statistics import confidence_factor
from ...base.text import tr
from ...model.quality import Status, Verdict
from ...regions.confidence import confidence_regions
from ...resection.circles import circles_of
from ...resection.triples import circle_lines
from ..subject import Subject, worst_first
from .canvas import SHAPES, WIDTH, Canvas, path, scale_bar
from .magnification import magnifications
from .markup import element, note, safe

# Up to MOST_POINTS are all drawn; of more, only the WORST, or the sheet would be black.
MOST_POINTS, WORST, IN_DETAIL = 500, 60, 25
MOST_SIGHTS, MOST_CONTROL, MOST_NAMES = 2_500, 600, 150
MOST_CIRCLES, MOST_HARMLESS_CIRCLES = 10, 4
CROWDED = 150
ELLIPSE_STYLES = 4
FAULTY = (Verdict.OUTLIER, Verdict.AMBIGUOUS, Verdict.EXCLUDED)


def sketch(subject: Subject) -> Iterator[str]:
    """The whole job, and a detail where its new points are too close to be told apart."""
    adjustment, position = subject.adjustment, to_complex(subject.position)
    computed, many = subject.computed_points, len(subject.points) > MOST_POINTS
    rows = subject.points
    if many:
        rows = np.concatenate(
            (computed[:WORST], rows[~subject.plane.computed[rows]][:MOST_CIRCLES])
        )
    observed = position[marked(_lines(subject)[0], len(position)) & np.isfinite(position)]
    if not len(observed):
        yield note(tr("No point has a position, so there is nothing to draw."))
        return
    whole = Canvas(observed)
    if many:
        text = tr(
            "Drawn in full: the worst {shown} of {count} computed points. The others are grey "
            "dots; their sights, ellipses and circles are omitted."
        )
        yield element("p", text.format(shown=len(computed[:WORST]), count=len(computed)), "omitted")
    yield _Figure(subject, whole, rows).html()

    if len(computed) > 1:
        places = position[adjustment.point[computed]]
        near = np.sort(np.argsort(np.abs(places - places[0]))[: IN_DETAIL if many else None])
        detail = Canvas(places[near])
        if detail.scale > 4 * whole.scale and np.abs(places[near] - places[0]).max() > 0.5:
            title = tr("Detail near {name}").format(name=adjustment.names[computed[0]])
            yield element("h3", title) + _Figure(subject, detail, computed[near]).html()


def _lines(subject: Subject) -> tuple[Indices, Indices]:
    """The ends (3, n) and the verdicts of all that fixes a position, worst first."""
    parts = [(one, one.given) for one in subject.plane.tested]
    if subject.heights and subject.differences:
        parts.append((subject.differences, subject.heights.survey.is_lone_slope))
    verdict = np.concatenate([one.residuals.verdict[rows] for one, rows in parts])
    order = worst_first(verdict, np.zeros(len(verdict)))
    return np.hstack([one.ends[:, rows] for one, rows in parts])[:, order], verdict[order]


class _Figure:
    """One sheet with some rows of the result, worst first, and its legend."""

    def __init__(self, subject: Subject, canvas: Canvas, rows: Indices) -> None:
        self._subject, self._canvas = subject, canvas
        self._position = to_complex(subject.position)
        self._legend: list[str] = []
        self._notes: list[str] = []
        adjustment = subject.adjustment
        drawn = marked(adjustment.point[rows], len(self._position))
        canvas.dots("dots", self._position[adjustment.survey.is_new & ~drawn & ~subject.shots], 6)
        self._shots()
        ends, verdict = _lines(subject)
        to_shot = np.append(subject.shots, False)[ends[1]]
        own = np.append(drawn, False)[ends].any(axis=0) & ~to_shot
        if len(rows) == len(subject.points):
            own = ~to_shot
        sight = self._sights(ends[:, own], verdict[own])
        self._circles(rows)
        rows = rows[subject.plane.computed[rows]]
        suffixes = self._ellipses(self._regions(rows), sight)
        self._points(
            rows, marked(np.append(ends[:, own], ends[::2, to_shot]), len(drawn)), suffixes
        )

    def html(self) -> str:
        """The sheet, its legend, and what it omits."""
        caption = f'<ul class="legend">{"".join(self._legend)}</ul>'
        caption += note(" ".join(self._notes)) if self._notes else ""
        sheet = self._canvas.svg(self._subject.length, tr("N"))
        return f"<figure>{sheet}<figcaption>{caption}</figcaption></figure>"

    def _key(self, drawing: str, text: str, width: int = 26) -> None:
        """An entry of the legend, on the sheet's own scale so that a bar in it is true."""
        self._legend.append(
            f'<li><svg viewBox="0 0 {width} 16" style="--width:{width / WIDTH:.4f}">{drawing}</svg>'
            f"{safe(text)}</li>"
        )

    def _shots(self) -> None:
        """Side shots are dots without sights, ellipses or names, which would bury the net."""
        adjustment = self._subject.adjustment
        shots, suspect = self._subject.shots[adjustment.point], adjustment.status == Status.SUSPECT
        for style, rows, text in (
            ("shot", shots & ~suspect, tr("Side shot")),
            ("shot alarm", shots & suspect, tr("Suspect side shot")),
        ):
            if rows.any():
                self._canvas.dots(style, self._position[adjustment.point[rows]], 2)
                self._key(path(style, "M13 9h0"), text)

    def _sights(self, ends: Indices, verdict: Indices) -> float:
        """Draw the sights of these observations, and return their median length."""
        position = self._position
        start, end, verdict = ends[0].repeat(2), ends[1:].ravel("F"), verdict.repeat(2)
        known = (start >= 0) & (end >= 0) & np.isfinite(position[start] + position[end])
        start, end, verdict = start[known], end[known], verdict[known]
        line = pair_keys(np.minimum(start, end), np.maximum(start, end), len(position))
        first = np.sort(np.unique(line, return_index=True)[1])
        if len(first) > MOST_SIGHTS:
            message = tr("Sights omitted: {count}.")
            self._notes.append(message.format(count=len(first) - MOST_SIGHTS))
        first = first[:MOST_SIGHTS]
        tails, heads, verdict = position[start[first]], position[end[first]], verdict[first]
        for style, chosen, text in (
            ("sight", ~np.isin(verdict, FAULTY), tr("Sight")),
            ("rival", verdict == Verdict.AMBIGUOUS, tr("Ambiguous sight")),
            ("dropped", verdict == Verdict.EXCLUDED, tr("Sight left out")),
            ("wrong", verdict == Verdict.OUTLIER, tr("Outlier")),
        ):
            if chosen.any():
                self._canvas.lines(style, tails[chosen], heads[chosen])
                self._key(path(style, "M1 8h24"), text)
        return float(np.median(np.abs(heads - tails))) if len(first) else 0.0

    def _circles(self, rows: Indices) -> None:
        adjustment = self._subject.adjustment
        resected = [row for row in rows.tolist() if adjustment.methods[row] == "resection"]
        if not resected:
            return
        circles = circles_of(adjustment, distinct(np.array(resected)), SILENT)
        # Of a point without a position, nothing says that it is clear of its circle.
        clear = ~circles.dangerous & np.isfinite(circles.distance)
        dangerous, harmless = np.flatnonzero(circles.dangerous), np.flatnonzero(clear)
        omitted = len(circles.point)
        for style, chosen, text in (
            (
                "circle",
                harmless[: len(harmless) * (len(harmless) <= MOST_HARMLESS_CIRCLES)],
                tr("Dangerous circle, well clear"),
            ),
            ("danger", dangerous[:MOST_CIRCLES], tr("Dangerous circle, too near")),
        ):
            for line in circle_lines(circles.corners[chosen]):
                self._canvas.curve(style, to_complex(line))
            if len(chosen):
                self._key(path(style, "M1 8h24"), text)
            omitted -= len(chosen)
        if omitted:
            self._notes.append(tr("Dangerous circles omitted: {count}.").format(count=omitted))

    def _regions(self, rows: Indices) -> Indices:
        """Draw the confidence regions that are no ellipses, and return the other rows."""
        adjustment, confidence = self._subject.adjustment, self._subject.context.confidence
        # A point with such a region is at best weak.
        doubtful = adjustment.status[rows].any()
        traced = confidence_regions(adjustment, confidence).traced if doubtful else {}
        bent = np.isin(rows, list(traced))
        for row in rows[bent].tolist():
            self._canvas.curve("region", to_complex(adjustment.coordinates[row] + traced[row]))
        if bent.any():
            text = tr("{confidence:g} % region that is no ellipse, true to scale")
            self._key(
                path("region", "M2 12q11-14 22 0-11-7-22 0"),
                text.format(confidence=100 * confidence),
            )
        return rows[~bent]

    def _ellipses(self, rows: Indices, sight: float) -> dict[int, str]:
        """Draw the ellipses. Return the factor, in words, of the points magnified less."""
        subject, canvas, adjustment = self._subject, self._canvas, self._subject.adjustment
        precision, confidence, suffixes = adjustment.precision, subject.context.confidence, {}
        widening = confidence_factor(confidence, adjustment.degrees_of_freedom)
        major = (widening * precision.semi_major)[rows]
        # Long sights would blow the ellipses off the sheet, and short ones leave them unseen.
        room = WIDTH / 5 if len(rows) <= WORST else WIDTH / 12
        reach = np.clip(sight * canvas.scale, WIDTH / 14, room) / canvas.scale
        classes = [
            (factor, chosen)
            for above, limit, factor in magnifications(major, reach)
            if len(chosen := rows[(major > above) & (major <= limit)])
        ]
        for number, (factor, chosen) in enumerate(classes):
            style = f"e{min(number, ELLIPSE_STYLES - 1)}"
            for row in chosen.tolist():
                point = int(adjustment.point[row])
                size = factor * widening[row]
                axes = size * precision.semi_major[row], size * precision.semi_minor[row]
                canvas.ellipse(style, self._position[point], *axes, precision.axis_az[row])
                suffixes[point] = f" (×{factor:.0f})" if number else ""
            scale = canvas.scale * factor
            steps, length = scale_bar(50 / scale, scale, subject.length_unit(50 / scale))
            text = tr("{length} in the {confidence:g} % ellipses magnified ×{factor:.0f}").format(
                length=length, confidence=100 * confidence, factor=factor
            )
            sample = f'<ellipse class="{style}" cx="13" cy="8" rx="11" ry="6"/>'
            self._key(sample + path("rule", f"M32 6{steps}"), text, 84)
        return suffixes

    def _points(self, rows: Indices, sighted: Mask, suffixes: dict[int, str]) -> None:
        subject, canvas, position = self._subject, self._canvas, self._position
        adjustment, check = subject.adjustment, subject.adjustment.control_check
        entries = worst_first(check.verdict, check.test / check.critical)
        entries = entries[np.isin(check.verdict[entries], (Verdict.SUSPECT, Verdict.AMBIGUOUS))]
        entries = entries[canvas.shows(position[check.point[entries]])]
        sighted = sighted & ~adjustment.survey.is_new & canvas.shows(position)
        sighted[check.point[entries]] = False
        control = np.flatnonzero(sighted)
        omitted = len(control[MOST_CONTROL:]) + len(entries[MOST_CONTROL:])
        if omitted:
            self._notes.append(tr("Control points omitted: {count}.").format(count=omitted))
        control, entries = control[:MOST_CONTROL], entries[:MOST_CONTROL]
        new, status, doubted = adjustment.point[rows], adjustment.status[rows], check.point[entries]

        moved = entries[
            (check.verdict[entries] == Verdict.SUSPECT) & check.shift[entries].any(axis=1)
        ]
        for point, shift in zip(check.point[moved], to_complex(check.shift[moved])):
            canvas.arrow(position[point], shift)
        if len(moved):
            self._key(path("shift", "M1 8h23m-8-4 8 4-8 4"), tr("Direction of a shift"))
        crowded = len(new) + len(control) > CROWDED
        for style, points, text in (
            ("control", control, tr("Control point")),
            ("ok", new[(status == Status.OK) & adjustment.survey.is_new[new]], tr("New point")),
            ("weak", new[status == Status.WEAK], tr("Weak point")),
            ("suspect", new[status == Status.SUSPECT], tr("Suspect point")),
            ("doubted", doubted, tr("Control point in doubt")),
        ):
            if len(points):
                small = crowded and style in ("control", "ok")
                canvas.marks(style, position[points], 0.55 if small else 1)
                self._key(path(style, f"M13 9{SHAPES[style]}"), text)

        named = np.concatenate((doubted, new, control))
        # The control of a free net is among the results too.
        named = named[np.sort(np.unique(named, return_index=True)[1])]
        wanted = named[: len(doubted) + max(np.count_nonzero(status), 10)] if crowded else named
        written = sum(
            canvas.label(position[point], adjustment.survey.names[point], suffixes.get(point, ""))
            for point in wanted[:MOST_NAMES].tolist()
        )
        if written < len(named):
            text = tr("Names omitted for lack of room: {count}.")
            self._notes.append(text.format(count=len(named) - written))
        if not subject.plane.computed.all():
            self._notes.append(tr("Failed points have no position and are not drawn."))
