"""The control points and bench marks: as listed, as tested, and as adjusted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...base.arrays import Floats
from ...base.text import tr
from ...model.quality import ControlCheck
from ..datum import roles
from ..drawing.markup import Column, Room, element, figures, measures, note, table, verdicts
from ..fields import label
from ..subject import Part, Subject, worst_first
from .points import positions

ROOM = Room(1_000, 200_000)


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
        yield table([name, *_tested(subject, part, check)], order, ROOM, elsewhere, by_name=True)
        if check.adjusted is None or check.sd is None:
            continue
        if len(order := order[np.isfinite(check.adjusted[order, 0])]):
            columns = [name, *_values(subject, check.adjusted, check.sd)]
            yield element("h3", tr("As computed from the observations"))
            yield table(columns, order, ROOM, elsewhere, by_name=True)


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
