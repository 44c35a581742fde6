"""Can the points be used, and what must be done: in brief, and in detail."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Array
from ...base.text import listed, tr
from ...model.quality import Status, Verdict
from ...model.result import HeightAdjustment
from ..digits import Number, fixed
from ..drawing.markup import (
    Column,
    Markup,
    Room,
    Row,
    badge,
    element,
    note,
    pairs,
    safe,
    shortened,
    table,
    verdict_badge,
)
from ..order import natural_key
from ..summary import Result, count_statuses, count_unchecked, has_plane
from .datum import fitted_lines, lists_control, local_frame_warnings
from .findings import Fault, References, faults, further_faults
from .statistics import Statistics, estimates_advice
from .subject import Check, Subject

ROOM = Room(50, 60_000)
MESSAGE_ROOM = Room(50, 150_000)
MOST_NAMES, MOST_FAULTS = 30, 20
# So many findings leave room for the sketch on the first page.
FIRST_FAULTS = 3
POOR_FIT = 3.0


def verdict(subject: Subject) -> Iterator[str]:
    """The outcome, the gravest findings and the global test."""
    heights, plane = subject.heights, has_plane(subject.adjustment, subject.heights)
    counts = count_statuses(subject.adjustment)
    for warning in local_frame_warnings(subject.adjustment, heights):
        yield element("div", element("p", element("strong", warning)), "finding")
    if plane:
        yield element("p", _headline(subject, counts), "headline")
    if heights is not None:
        yield element("p", _height_headline(heights), "headline")
    first, further = _split_faults(subject)
    yield from first
    if further:
        yield element("p", tr("More findings follow under “Details of the verdict”."), "omitted")
    settings, tests = subject.adjustment.settings, []
    if plane:
        tests.append((tr("Positions"), Statistics.of_plane(subject.adjustment)))
    if heights is not None:
        tests.append((tr("Heights"), Statistics.of_heights(heights, settings)))
    yield pairs([(label, _statistics(subject, statistics)) for label, statistics in tests])


def details(subject: Subject) -> Iterator[str]:
    """The further findings, the counts, and every point that needs attention."""
    heights = subject.heights
    yield from _split_faults(subject)[1]
    if has_plane(subject.adjustment, heights):
        yield from _positions(subject, count_statuses(subject.adjustment))
    if heights is not None:
        yield from _heights(subject, heights)
    if remarks := subject.context.remarks:
        yield element("h3", tr("Checks on the field book")) + pairs(remarks)
    if estimates := subject.context.estimates:
        yield (
            element("h3", tr("Estimated precisions")) + note(estimates_advice()) + pairs(estimates)
        )


def _split_faults(subject: Subject) -> tuple[list[str], list[str]]:
    """The findings of the first page and the others. The heights always get their gravest in."""
    plane = list(_faults(subject.faults))
    heights = list(_faults(faults(subject.heights.findings))) if subject.heights else []
    of_plane = min(len(plane), FIRST_FAULTS - bool(heights))
    of_heights = FIRST_FAULTS - of_plane
    return plane[:of_plane] + heights[:of_heights], plane[of_plane:] + heights[of_heights:]


def _tiles(counts: dict[Status, int]) -> str:
    tiles = (
        element(
            "li",
            Markup(element("strong", str(count)) + badge(status.name)),
            "" if count else "none",
        )
        for status, count in counts.items()
    )
    return element("ul", Markup("".join(tiles)), "counts")


def _positions(subject: Subject, counts: dict[Status, int]) -> Iterator[str]:
    if subject.heights is not None:
        yield element("h3", tr("Positions"))
    yield _tiles(counts)
    yield element("ul", Markup("".join(element("li", line) for line in _figures(subject))))
    elsewhere = tr("The layer of new points has every message.")
    for title, content in (
        (
            tr("Points that need attention"),
            _messages(subject.adjustment, subject.points, elsewhere),
        ),
        (tr("Observations left out"), _left_out(subject)),
    ):
        if content:
            yield element("h3", title) + content


def _heights(subject: Subject, heights: HeightAdjustment) -> Iterator[str]:
    lines = (element("li", line) for line in _height_figures(subject, heights))
    yield element("h3", tr("Heights")) + _tiles(count_statuses(heights))
    yield element("ul", Markup("".join(lines)))
    order = np.argsort(-heights.status, kind="stable")
    yield _messages(heights, order, tr("The layer of heights has them all."))


def _height_headline(heights: HeightAdjustment) -> str:
    counts, total = count_statuses(heights), len(heights.names)
    text = tr("Heights computed: {count} of {total}.")
    sentences = [text.format(count=total - counts[Status.FAILED], total=total)]
    if counts[Status.SUSPECT]:
        sentences.append(tr("Do not use the suspect heights until the fault is cleared up."))
    elif heights.findings:
        sentences.append(
            tr("The tests pass, with observations left out.")
            if _are_left_out(heights)
            else tr("The tests found a fault.")
        )
    elif np.any(heights.sigma0 > POOR_FIT):
        sentences.append(tr("The observations fit poorly."))
    elif np.any(heights.residuals.verdict == Verdict.OK):
        sentences.append(tr("The tests found no fault."))
    if unchecked := count_unchecked(heights):
        sentences.append(tr("Not fully checked: {count}.").format(count=unchecked))
    return " ".join(sentences)


def _height_figures(subject: Subject, heights: HeightAdjustment) -> Iterator[str]:
    yield _observation_tally(heights)
    computed = heights.status != Status.FAILED
    if computed.any():
        row = int(np.nanargmax(heights.sd))
        error = subject.length_unit(heights.sd[row]).text(heights.sd[row])
        text = tr("Largest error of a height: {error} at {name}.")
        yield text.format(error=error, name=heights.names[row])
    if len(rows := np.flatnonzero(computed & ~heights.checked)):
        text = tr("These heights depend on a difference that nothing checks: {names}.")
        yield element("strong", text.format(names=_names(heights, rows)))


def _headline(subject: Subject, counts: dict[Status, int]) -> str:
    total, computed = len(subject.points), int(subject.computed.sum())
    if not computed:
        return tr("No new point could be computed.")
    text = tr("New points computed: {count} of {total}.")
    if lists_control(subject.adjustment):
        text = tr("Points of the free net computed, control included: {count} of {total}.")
    sentences = [text.format(count=computed, total=total)]
    if counts[Status.SUSPECT]:
        sentences.append(tr("Do not use the suspect ones until the fault is cleared up."))
    elif _are_left_out(subject.adjustment):
        sentences.append(tr("The tests pass, with observations left out."))
    elif subject.faults:
        sentences.append(tr("The tests found a fault."))
    elif np.any(subject.adjustment.sigma0 > POOR_FIT):
        sentences.append(tr("The observations fit poorly."))
    elif len(subject.observations_with(Verdict.OK)):
        sentences.append(
            tr("The tests found no fault.")
            if subject.heights is None
            else tr("The tests found no fault in the positions.")
        )
    if counts[Status.WEAK]:
        sentences.append(tr("Weakly fixed: {count}.").format(count=counts[Status.WEAK]))
    if unchecked := count_unchecked(subject.adjustment):
        sentences.append(tr("Not fully checked: {count}.").format(count=unchecked))
    return " ".join(sentences)


def _are_left_out(result: Result) -> bool:
    """Whether there are faults, and each has lost its observations."""
    residuals = result.residuals
    repaired = set(residuals.finding[residuals.verdict == Verdict.EXCLUDED].tolist())
    return bool(repaired) and all(one.number in repaired for one in result.findings)


def _faults(found: list[Fault]) -> Iterator[str]:
    for fault in found[:MOST_FAULTS]:
        title = element("strong", fault.title)
        if len(fault.rivals) == 1:
            text = element("p", Markup(f"{title} {safe(fault.causes[0])}"))
        else:
            causes = Markup("".join(element("li", cause) for cause in fault.causes))
            text = Markup(element("p", title) + element("ul", causes))
        yield element("div", text, "finding")
    if (others := len(found) - MOST_FAULTS) > 0:
        yield element("p", further_faults(others), "omitted")


def _tally(text: str, verdict: Array, finding: Array) -> str:
    """How many tests had each verdict. One that a finding explains has not passed."""
    explained = (verdict == Verdict.OK) & (finding > 0)
    counts = np.bincount(verdict[~explained], minlength=len(Verdict)).tolist()
    text = text.format(count=len(verdict), **{one.name.lower(): counts[one] for one in Verdict})
    if explained.any():
        text += " " + tr("Explained by a finding: {count}.").format(count=explained.sum())
    return text


def _observation_tally(result: Result) -> str:
    text = tr(
        "Observations: {count}. Passed: {ok}, outliers: {outlier}, ambiguous: {ambiguous}, "
        "unchecked: {unchecked}, left out as wrong: {excluded}, unused: {unused}."
    )
    return _tally(text, result.residuals.verdict, result.residuals.finding)


def _statistics(subject: Subject, statistics: Statistics) -> Markup:
    significance = subject.adjustment.settings.significance
    outcome = statistics.global_test(significance)
    test = element("strong", outcome) if statistics.fails(significance) else safe(outcome)
    return Markup(f"{test} {safe(statistics.counts())}")


def _figures(subject: Subject) -> Iterator[str]:
    adjustment, points = subject.adjustment, subject.computed_points
    for line, warning in fitted_lines(adjustment, subject.small_length):
        yield element("strong", line) if warning else line
    yield _observation_tally(adjustment)
    text = tr(
        "Control points used: {count}. Passed: {ok}, suspect: {suspect}, ambiguous: {ambiguous}, "
        "unchecked: {unchecked}."
    )
    if not adjustment.survey.is_new.all():
        yield _tally(text, adjustment.control_check.verdict, adjustment.control_check.finding)
    if len(points):
        row = int(np.nanargmax(adjustment.precision.sd_point))
        yield tr("Largest point error: {error} at {name}.").format(
            error=subject.point_error(row),
            name=adjustment.names[row],
        )
    for mask, text in (
        (
            subject.check == Check.NOTHING,
            tr(
                "No redundancy, so nothing checks these points: {names}. A wrong reading would "
                "not show. A further sight to or from each would check it."
            ),
        ),
        (
            subject.check == Check.PARTLY,
            tr("These points depend on an observation that nothing checks: {names}."),
        ),
        (
            (adjustment.sigma0 > POOR_FIT) & (not subject.faults),
            tr(
                "The residuals are far larger than the stated precisions allow (sigma0 above "
                "{limit:g}) at: {names}."
            ),
        ),
    ):
        if len(rows := points[mask[points]]):
            yield element("strong", text.format(names=_names(adjustment, rows), limit=POOR_FIT))


def _names(result: Result, rows: Array) -> str:
    names = sorted((result.names[row] for row in rows.tolist()), key=natural_key)
    return listed([shortened(name, 50) for name in names], MOST_NAMES)


def _left_out(subject: Subject) -> str:
    survey, residuals = subject.adjustment.survey, subject.adjustment.residuals

    def rows(row: int) -> list[Row]:
        unit, error = subject.error_unit(row), residuals.est_error[row]
        return [
            (
                survey.describe(row),
                verdict_badge(residuals.verdict[row], residuals.finding[row]),
                fixed(residuals.w[row], 1, signed=True),
                unit.number(error, signed=True),
                unit.symbol if np.isfinite(error) else Number(),
            )
        ]

    columns = (
        Column(tr("Observation")),
        Column(tr("Verdict")),
        Column("w", ""),
        Column(tr("Too large by"), ""),
        Column(tr("Unit")),
    )
    chosen = subject.observations_with(Verdict.EXCLUDED, Verdict.UNUSED)
    content = table(columns, chosen, rows, ROOM)
    if np.any(residuals.verdict[chosen] == Verdict.UNUSED):
        text = tr("An unused observation belongs to a failed point, or bears on no new point.")
        return note(text) + content
    return content


def _messages(adjustment: Result, order: Array, elsewhere: str) -> str:
    """One row for all points that have the same status and the same message."""
    references = References(adjustment, MOST_FAULTS)
    alike: dict[tuple[int, str], list[int]] = {}
    for row in order.tolist():
        if adjustment.messages[row]:
            alike.setdefault((adjustment.status[row], references.message(row)), []).append(row)
    entries = list(alike.items())

    def rows(place: int) -> list[Row]:
        (status, message), points = entries[place]
        return [(_names(adjustment, np.array(points)), badge(Status(status).name), message)]

    columns = Column(tr("Point")), Column(tr("Status")), Column(tr("Cause and remedy"))
    return table(columns, np.arange(len(entries)), rows, MESSAGE_ROOM, elsewhere)
