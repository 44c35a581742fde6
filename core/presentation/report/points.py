"""The tables of new points, of their heights, of side shots and of the control."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from ...base.arrays import Floats, Indices, marked, pick
from ...base.statistics import confidence_factor
from ...base.text import decimal, tr
from ...base.units import DEGREE, AngleUnit
from ...model.quality import ControlCheck, Status
from ..datum import is_local, roles
from ..digits import ABSENT, angle
from ..drawing.markup import Column, Room, badge, element, figures, measures, note, table, verdicts
from ..fields import label
from ..subject import Check, Part, Result, Subject, worst_first
from ..words import in_words

ROOM = Room(2_000, 450_000)
SHORT_ROOM = Room(1_000, 200_000)
SHOT_ROOM = Room(3_000, 450_000)


def coordinates(subject: Subject) -> Iterator[str]:
    """Each new point's position, and then its precision in full."""
    adjustment, precision = subject.adjustment, subject.adjustment.precision
    along = adjustment.settings.compass.sizes(np.column_stack((precision.sd_e, precision.sd_n)))
    errors = {"sd_e": along[:, 0], "sd_n": along[:, 1], "sd_point": precision.sd_point}
    columns = (
        *_place(subject, Column(label("status"), lambda row: _status(adjustment, row))),
        *(measures(label(name), values, subject.small_length) for name, values in errors.items()),
        Column(label("method"), lambda row: in_words(adjustment.methods[row])),
        _checked(subject.plane, subject.check),
    )
    elsewhere = tr("The layer of new points has them all.")
    yield table(columns, subject.points, ROOM, elsewhere, by_name=True)
    if len(subject.computed_points):
        yield element("h3", tr("Precisions"))
        yield note(
            tr(
                "The squares of the shares from sights and control add up to that of the point "
                "error. a and b are the semi-axes of the standard ellipse, then of the "
                "{confidence:g} % ellipse. DOP is how much the figure magnifies errors. The "
                "redundancy r and σ₀ are those of the point's group; a σ₀ of about 1 is expected."
            ).format(confidence=100 * subject.context.confidence)
        )
        yield table(_precisions(subject), subject.computed_points, ROOM, elsewhere, by_name=True)


def heights(subject: Subject) -> Iterator[str]:
    """The computed heights, but for those of side shots."""
    result, part = subject.heights, subject.parts[-1]
    if result is None:
        return
    columns = (
        Column(label("id"), result.names.__getitem__),
        Column(label("status"), lambda row: _status(result, row)),
        measures(label("height"), result.height, subject.length),
        measures(label("sd_h"), result.sd, subject.small_length),
        measures(label("sd_control"), result.sd_control, subject.small_length),
        *_fit(part),
        _checked(part, np.where(result.checked, Check.FULLY, Check.NOTHING)),
    )
    text = tr(
        "The share from control is that of the known heights and of the positions. The redundancy "
        "r and σ₀ are those of the point's group."
    )
    shots = marked(subject.height_row[subject.shots], len(result.names))
    rows, elsewhere = part.worst_first, tr("The layer of heights has them all.")
    yield note(text) + table(columns, rows[~shots[rows]], SHORT_ROOM, elsewhere, by_name=True)


def side_shots(subject: Subject) -> Iterator[str]:
    """One line for each, with the worse of its two statuses."""
    adjustment, heights, small = subject.adjustment, subject.heights, subject.small_length
    station = np.full(len(subject.position) + 1, -1)
    for tested in subject.plane.tested:
        station[tested.ends[1]] = tested.ends[0]
    station, names = station[adjustment.point], [*adjustment.survey.names, "GNSS"]
    columns = [
        *_place(subject, Column(label("station"), lambda row: names[station[row]])),
        measures(label("sd_point"), adjustment.precision.sd_point, small),
    ]
    status = adjustment.status
    if heights:
        own = subject.height_row[adjustment.point]
        columns.append(measures(label("sd_h"), pick(heights.sd, own, np.nan), small))
        # A height that failed is a dash in its column, and leaves the position good.
        of_height = pick(heights.status, own, Status.OK)
        status = np.maximum(status, np.where(of_height == Status.FAILED, Status.OK, of_height))
    columns.append(Column(label("status"), lambda row: badge(Status(status[row]).name)))
    yield note(
        tr(
            "Each was measured from one station only, so nothing checks it. Its sights are in the "
            "residuals layer."
        )
    )
    rows = np.flatnonzero(subject.shots[adjustment.point])
    rows, elsewhere = rows[np.argsort(-status[rows])], tr("The layer of new points has them all.")
    yield table(columns, rows, SHOT_ROOM, elsewhere, by_name=True)


def positions(subject: Subject, position: Floats) -> list[Column]:
    """The two columns of coordinates in the CRS."""
    titles, unit = (label("east"), label("north")), subject.length.symbol
    if subject.context.geographic:
        titles, unit = (tr("Longitude"), tr("Latitude")), "°"
    elif is_local(subject):
        titles = tr("Local east"), tr("Local north")
    place = lru_cache(1)(lambda row: subject.coordinates(position[row]))
    return [
        Column(titles[0], lambda row: place(row)[0], unit),
        Column(titles[1], lambda row: place(row)[1], unit),
    ]


def _place(subject: Subject, second: Column) -> Iterator[Column]:
    """A point's name, a `second` column, its code, its position and its height."""
    adjustment, codes = subject.adjustment, subject.context.codes
    yield from (Column(label("id"), adjustment.names.__getitem__), second)
    if codes:
        yield Column(label("code"), lambda row: codes.get(adjustment.names[row], ""))
    yield from positions(subject, adjustment.coordinates)
    if subject.heights:
        height = pick(subject.heights.height, subject.height_row[adjustment.point], np.nan)
        yield measures(label("height"), height, subject.length)


def _status(result: Result, row: int) -> str:
    return badge(Status(result.status[row]).name)


def _checked(part: Part, check: Indices) -> Column:
    nothing = part.either(tr("nothing checks it"), tr("no"))
    words = element("strong", nothing), element("strong", tr("in part")), tr("yes")
    computed = part.computed
    return Column(label("checked"), lambda row: words[check[row]] if computed[row] else ABSENT)


def _fit(part: Part) -> tuple[Column, Column]:
    redundancy = np.where(part.computed, part.result.redundancy, np.nan)
    return figures("r", redundancy), figures(label("sigma0"), part.result.sigma0, 2)


def _precisions(subject: Subject) -> tuple[Column, ...]:
    adjustment, precision = subject.adjustment, subject.adjustment.precision
    unit, confidence = adjustment.settings.angle_unit, subject.context.confidence
    unit = AngleUnit.DEGREES if unit == AngleUnit.PACKED else unit
    factor = confidence_factor(confidence, adjustment.degrees_of_freedom)
    small = subject.small_length
    axes = {"a": precision.semi_major, "b": precision.semi_minor}
    return (
        Column(label("id"), adjustment.names.__getitem__),
        measures(label("sd_obs"), precision.sd_obs, small),
        measures(label("sd_control"), precision.sd_control, small),
        *(measures(title, values, small) for title, values in axes.items()),
        Column(
            label("axis_az"),
            lambda row: angle(precision.axis_az[row], 2 * DEGREE, unit, math.pi),
            unit.symbol,
        ),
        *(
            measures(f"{one} {decimal(100 * confidence, 'g')} %", factor * axes[one], small)
            for one in axes
        ),
        figures(label("dop"), precision.dop, 1),
        figures(tr("Obs."), adjustment.observation_count),
        *_fit(subject.plane),
    )


def control_check(subject: Subject) -> Iterator[str]:
    """Each one as listed with the test for its shift, and then those that were computed."""
    parts = [part for part in subject.parts if len(part.result.control_check.point)]
    if not parts:
        yield note(tr("No control point took part."))
        return
    yield note(
        tr(
            "The shift is where a point was seen minus where it is listed. Dim. is the number of "
            "dimensions in which a shift would show: at 1 only that part of it is tested, at 0 "
            "nothing checks the point. One fault also raises its neighbours' tests, so only the "
            "best explanation is suspect; equally good ones are all ambiguous."
        )
    )
    for part in parts:
        check, names = part.result.control_check, part.result.survey.names
        name = Column(label("id"), [names[point] for point in check.point.tolist()].__getitem__)
        order = worst_first(check.verdict, check.test / check.critical)
        elsewhere = tr("The control check layer has them all.")
        yield element("h3", part.either(tr("Control points"), tr("Known heights")))
        yield table(
            [name, *_tested(subject, part, check)], order, SHORT_ROOM, elsewhere, by_name=True
        )
        if check.adjusted is None or check.sd is None:
            continue
        if len(order := order[np.isfinite(check.adjusted[order, 0])]):
            columns = [name, *_values(subject, check.adjusted, check.sd)]
            yield element("h3", tr("As computed from the observations"))
            yield table(columns, order, SHORT_ROOM, elsewhere, by_name=True)


def _tested(subject: Subject, part: Part, check: ControlCheck) -> Iterator[Column]:
    survey, shift = subject.adjustment.survey, check.shift
    fields: Sequence[str] = ["shift_h"]
    if len(set(role := roles(subject, part, check.point).tolist())) > 1:
        words = "", tr("fixed"), tr("weighted"), tr("datum"), tr("check")
        yield Column(tr("Role"), lambda entry: words[role[entry]])
    if part.is_plane:
        listed, sd = survey.coordinates[check.point], np.sqrt(survey.covariance[check.point, :2])
        fields, shift = ["shift_e", "shift_n"], subject.adjustment.settings.compass.to_crs(shift)
    elif subject.heights:
        net = subject.heights.survey
        listed, sd = net.height[check.point, None], net.sd_height[check.point, None]
    yield from _values(subject, listed, sd)
    for field, values in zip(fields, shift.T):
        yield measures(label(field), values, subject.small_length, signed=True)
    yield figures(label("test"), check.test, 1)
    yield figures(label("critical"), check.critical, 1)
    if part.is_plane:
        yield figures(tr("Dim."), check.checked)
    yield verdicts(check.verdict, check.finding)


def _values(subject: Subject, values: Floats, sd: Floats) -> list[Column]:
    """Positions (entries, 2) or heights (entries, 1), with their standard deviations."""
    if values.shape[1] == 1:
        columns, fields = [measures(label("height"), values[:, 0], subject.length)], ["sd_h"]
    else:
        columns, fields = positions(subject, values), ["sd_e", "sd_n"]
        sd = subject.adjustment.settings.compass.sizes(sd)
    return columns + [measures(label(f), one, subject.small_length) for f, one in zip(fields, sd.T)]
