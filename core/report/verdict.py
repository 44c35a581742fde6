"""The first section: can the points be used, and what must be done."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import Array
from ..base.text import listed, tr
from ..model.result import Status, Verdict
from .digits import Number, fixed
from .markup import Column, Markup, Room, Row, badge, element, note, shortened, table
from .subject import Check, Subject
from .summary import count_statuses

ROOM = Room(50, 60_000)
MESSAGE_ROOM = Room(50, 150_000)
MOST_NAMES = 30
POOR_FIT = 3.0


def verdict(subject: Subject) -> Iterator[str]:
    """The outcome, and every finding that a reader must not miss."""
    counts = count_statuses(subject.adjustment)
    yield element("p", _headline(subject, counts), "headline")
    if subject.adjustment.slip:
        yield element("p", element("strong", subject.adjustment.slip))
    tiles = (
        element(
            "li",
            Markup(element("strong", str(count)) + badge(status.name)),
            "" if count else "none",
        )
        for status, count in counts.items()
    )
    yield element("ul", Markup("".join(tiles)), "counts")
    yield element("ul", Markup("".join(element("li", line) for line in _findings(subject))))
    for title, content in (
        (tr("Control points in doubt"), _control(subject)),
        (tr("Points that need attention"), _messages(subject)),
        (tr("Observations in doubt"), _observations(subject, Verdict.OUTLIER, Verdict.AMBIGUOUS)),
        (tr("Observations left out"), _observations(subject, Verdict.EXCLUDED, Verdict.UNUSED)),
    ):
        if content:
            yield element("h3", title) + content


def _headline(subject: Subject, counts: dict[Status, int]) -> str:
    total, computed = len(subject.points), int(subject.computed.sum())
    if not computed:
        return tr("No new point could be computed.")
    sentences = [tr("New points computed: {count} of {total}.").format(count=computed, total=total)]
    if counts[Status.SUSPECT]:
        sentences.append(tr("Do not use the suspect ones until the fault is cleared up."))
    elif len(subject.observations_with(Verdict.OUTLIER, Verdict.AMBIGUOUS)) or len(
        subject.control_with(Verdict.SUSPECT, Verdict.AMBIGUOUS)
    ):
        sentences.append(tr("The tests found a fault."))
    elif len(subject.observations_with(Verdict.EXCLUDED)):
        sentences.append(tr("The tests pass, with observations left out."))
    elif np.any(subject.adjustment.sigma0 > POOR_FIT):
        sentences.append(tr("The observations fit poorly."))
    elif len(subject.observations_with(Verdict.OK)):
        sentences.append(tr("The tests found no fault."))
    if counts[Status.WEAK]:
        sentences.append(tr("Weakly fixed: {count}.").format(count=counts[Status.WEAK]))
    if unchecked := int(np.sum(subject.computed & (subject.check != Check.FULLY))):
        sentences.append(tr("Not fully checked: {count}.").format(count=unchecked))
    return " ".join(sentences)


def _findings(subject: Subject) -> Iterator[str]:
    adjustment, points = subject.adjustment, subject.computed_points
    verdicts = np.bincount(adjustment.residuals.verdict, minlength=len(Verdict)).tolist()
    yield tr(
        "Observations: {count}. Passed: {ok}, outliers: {outlier}, ambiguous: {ambiguous}, "
        "unchecked: {unchecked}, left out as wrong: {excluded}, unused: {unused}."
    ).format(count=sum(verdicts), **{one.name.lower(): verdicts[one] for one in Verdict})
    verdicts = np.bincount(adjustment.control_check.verdict, minlength=len(Verdict)).tolist()
    yield tr(
        "Control points used: {count}. Passed: {ok}, suspect: {suspect}, ambiguous: {ambiguous}, "
        "unchecked: {unchecked}."
    ).format(count=sum(verdicts), **{one.name.lower(): verdicts[one] for one in Verdict})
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
            adjustment.sigma0 > POOR_FIT,
            tr(
                "The residuals are far larger than the stated precisions allow (sigma0 above "
                "{limit:g}) at: {names}."
            ),
        ),
    ):
        if len(rows := points[mask[points]]):
            yield element("strong", text.format(names=_names(subject, rows), limit=POOR_FIT))


def _names(subject: Subject, rows: Array) -> str:
    names = subject.adjustment.names
    return listed([shortened(names[row], 50) for row in rows.tolist()], MOST_NAMES)


def _control(subject: Subject) -> str:
    check, names = subject.adjustment.control_check, subject.adjustment.survey.names
    # Control and observations are judged apart, so one fault can stand in both tables.
    doubted_ends = subject.ends[:, subject.observations_with(Verdict.OUTLIER, Verdict.AMBIGUOUS)]

    def rows(entry: int) -> list[Row]:
        shift, verdict = float(np.hypot(*check.shift[entry])), Verdict(check.verdict[entry])
        if verdict == Verdict.AMBIGUOUS:
            finding = tr("It may have moved; another explanation fits as well.")
        elif check.point[entry] in doubted_ends:
            finding = tr("It has moved, or a sight to or from it is wrong.")
        else:
            finding = tr("It is not where it is listed.")
        amount = subject.length.number(shift)
        return [(names[check.point[entry]], badge(verdict.name), amount, finding)]

    columns = (
        Column(tr("Control point")),
        Column(tr("Verdict")),
        Column(tr("Shift"), subject.length.symbol),
        Column(tr("Finding")),
    )
    return table(columns, subject.control_with(Verdict.SUSPECT, Verdict.AMBIGUOUS), rows, ROOM)


def _observations(subject: Subject, *verdicts: Verdict) -> str:
    survey, residuals = subject.adjustment.survey, subject.adjustment.residuals

    def rows(row: int) -> list[Row]:
        unit, error = subject.error_unit(row), residuals.est_error[row]
        return [
            (
                survey.describe(row),
                badge(Verdict(residuals.verdict[row]).name),
                fixed(residuals.w[row], 1, signed=True),
                unit.number(error, residuals.sd[row], signed=True),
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
    chosen = subject.observations_with(*verdicts)
    content = table(columns, chosen, rows, ROOM)
    if np.any(residuals.verdict[chosen] == Verdict.UNUSED):
        text = tr("An unused observation belongs to a failed point, or bears on no new point.")
        return note(text) + content
    return content


def _messages(subject: Subject) -> str:
    adjustment = subject.adjustment
    told = np.array([bool(message) for message in adjustment.messages], bool)
    chosen = subject.points[told[subject.points]]

    def rows(place: int) -> list[Row]:
        row = chosen[place]
        status = badge(Status(adjustment.status[row]).name)
        return [(adjustment.names[row], status, adjustment.messages[row])]

    columns = Column(tr("Point")), Column(tr("Status")), Column(tr("Cause and remedy"))
    elsewhere = tr("The layer of new points has every message.")
    return table(columns, np.arange(len(chosen)), rows, MESSAGE_ROOM, elsewhere)
