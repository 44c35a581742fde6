"""The tables of new points and of control points."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...base.text import tr
from ...base.units import DEGREE, AngleUnit
from ...model.quality import Status
from ...model.words import in_words
from ..digits import ABSENT, angle, fixed
from ..drawing.markup import Column, Room, Row, badge, element, note, table, verdict_badge
from .datum import is_local
from .subject import Subject

ROOM = Room(2_000, 600_000)
CONTROL_ROOM = Room(1_000, 300_000)
NOWHERE = (math.nan, math.nan)


def coordinates(subject: Subject) -> Iterator[str]:
    """Each new point's position, and then its precision in full."""
    adjustment, precision, small = (
        subject.adjustment,
        subject.adjustment.precision,
        subject.small_length,
    )
    positions = subject.coordinates(adjustment.point[subject.points[: ROOM.entries]])
    checks = element("strong", tr("nothing checks it")), element("strong", tr("in part")), tr("yes")

    def rows(row: int) -> list[Row]:
        along = adjustment.settings.compass.sizes((precision.sd_e[row], precision.sd_n[row]))
        errors = *along, precision.sd_point[row]
        position = positions.get(adjustment.point[row], NOWHERE)
        return [
            (
                adjustment.names[row],
                badge(Status(adjustment.status[row]).name),
                *(subject.coordinate(value) for value in position),
                *(small.number(error) for error in errors),
                in_words(adjustment.methods[row]),
                checks[subject.check[row]] if subject.computed[row] else ABSENT,
            )
        ]

    columns = (
        Column(tr("Point")),
        Column(tr("Status")),
        *_position_columns(subject),
        *(Column(title, small.symbol) for title in (tr("σ east"), tr("σ north"), tr("σ point"))),
        Column(tr("Method")),
        Column(tr("Checked")),
    )
    elsewhere = tr("The layer of new points has them all.")
    yield table(columns, subject.points, rows, ROOM, elsewhere, by_name=True)
    if subject.computed.any():
        yield element("h3", tr("Precisions"))
        yield note(
            tr(
                "The squares of the shares from sights and control add up to that of σ point. "
                "a and b are the semi-axes of the standard ellipse, then of the {confidence:g} % "
                "ellipse. dop is how much the figure magnifies errors. The redundancy r and sigma0 "
                "are those of the point's group; a sigma0 of about 1 is expected."
            ).format(confidence=100 * subject.context.confidence)
        )
        yield _precisions(subject, elsewhere)


def _position_columns(subject: Subject) -> tuple[Column, Column]:
    if subject.context.geographic:
        return Column(tr("Longitude"), "°"), Column(tr("Latitude"), "°")
    if is_local(subject.adjustment, subject.heights):
        titles = tr("Local east"), tr("Local north")
        return Column(titles[0], subject.length.symbol), Column(titles[1], subject.length.symbol)
    return Column(tr("East"), subject.length.symbol), Column(tr("North"), subject.length.symbol)


def _precisions(subject: Subject, elsewhere: str) -> str:
    adjustment, precision, small = (
        subject.adjustment,
        subject.adjustment.precision,
        subject.small_length,
    )
    unit = adjustment.settings.angle_unit
    unit = AngleUnit.DEGREES if unit == AngleUnit.PACKED else unit
    percent = f"{100 * subject.context.confidence:g} %"
    axes = precision.semi_major, precision.semi_minor

    def rows(row: int) -> list[Row]:
        shares = precision.sd_obs[row], precision.sd_control[row]
        return [
            (
                adjustment.names[row],
                *(small.number(share) for share in shares),
                *(small.number(axis[row]) for axis in axes),
                angle(precision.axis_az[row], 2 * DEGREE, unit, math.pi),
                *(small.number(axis[row]) for axis in (subject.major, subject.minor)),
                fixed(precision.dop[row], 1),
                fixed(adjustment.observation_count[row]),
                fixed(adjustment.redundancy[row]),
                fixed(adjustment.sigma0[row], 2),
            )
        ]

    columns = (
        Column(tr("Point")),
        *(Column(title, small.symbol) for title in (tr("σ sights"), tr("σ control"), "a", "b")),
        Column(tr("Azimuth of a"), unit.symbol),
        *(Column(f"{axis} {percent}", small.symbol) for axis in "ab"),
        *(Column(title, "") for title in ("dop", tr("Obs."), "r", "sigma0")),
    )
    return table(columns, subject.computed_points, rows, ROOM, elsewhere, by_name=True)


def control_check(subject: Subject) -> Iterator[str]:
    """Each control point as listed, and the test for its shift."""
    survey, check, small = (
        subject.adjustment.survey,
        subject.adjustment.control_check,
        subject.small_length,
    )
    if not len(check.point):
        yield note(tr("No control point took part."))
        return
    positions = subject.coordinates(check.point[subject.control[: CONTROL_ROOM.entries]])

    def rows(entry: int) -> list[Row]:
        compass = subject.adjustment.settings.compass
        point, shift = check.point[entry], compass.to_crs(check.shift[entry])
        errors = np.sqrt(compass.sizes(survey.covariance[point, :2]))
        return [
            (
                survey.names[point],
                *(subject.coordinate(value) for value in positions[point]),
                *(small.number(error) for error in errors),
                *(small.number(part, signed=True) for part in shift),
                fixed(check.test[entry], 1),
                fixed(check.critical[entry], 1),
                fixed(check.checked[entry]),
                verdict_badge(check.verdict[entry], check.finding[entry]),
            )
        ]

    yield note(
        tr(
            "The shift is where a point was seen minus where it is listed. Dim. is the number of "
            "dimensions in which a shift would show: at 1 only that part of it is tested, at 0 "
            "nothing checks the point. One fault also raises its neighbours' tests, so only the "
            "best explanation is suspect; equally good ones are all ambiguous."
        )
    )
    elsewhere = tr("The control check layer has them all.")
    yield table(
        _control_columns(subject), subject.control, rows, CONTROL_ROOM, elsewhere, by_name=True
    )


def _control_columns(subject: Subject) -> tuple[Column, ...]:
    titles = tr("σ east"), tr("σ north"), tr("Shift east"), tr("Shift north")
    return (
        Column(tr("Point")),
        *_position_columns(subject),
        *(Column(title, subject.small_length.symbol) for title in titles),
        *(Column(title, "") for title in (tr("Test"), tr("Limit"), tr("Dim."))),
        Column(tr("Verdict")),
    )
