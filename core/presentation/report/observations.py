"""The tables of orientations and of residuals."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Array
from ...base.text import tr
from ...base.units import AngleUnit
from ...model.kinds import TRAITS, is_angular, is_length
from ..digits import Number, angle, fixed
from ..drawing.markup import Column, Room, Row, element, note, table, verdict_badge
from .subject import Subject

SET_ROOM = Room(1_000, 150_000)
ROOM = Room(2_500, 750_000)


def orientations(subject: Subject) -> Iterator[str]:
    """The azimuth of each set's zero."""
    adjustment, survey = subject.adjustment, subject.adjustment.survey
    value, sd = adjustment.orientations.value, adjustment.orientations.sd
    sets = np.flatnonzero(np.isfinite(value))
    if not len(sets):
        yield note(tr("No set of directions took part."))
        return
    directions = survey.set >= 0
    station = np.zeros(len(value), int)
    station[survey.set[directions]] = survey.station[directions]
    count = np.bincount(survey.set[directions & adjustment.used], minlength=len(value))

    def rows(one: int) -> list[Row]:
        return [
            (
                survey.names[station[one]],
                survey.set_names[one],
                fixed(count[one]),
                angle(value[one], subject.angle_sd, adjustment.settings.angle_unit),
                subject.small_angle.number(sd[one]),
            )
        ]

    columns = (
        Column(tr("Station")),
        Column(tr("Set")),
        Column(tr("Directions"), ""),
        Column(tr("Orientation"), _angle_symbol(subject)),
        Column("σ", subject.small_angle.symbol),
    )
    yield note(tr("A set's orientation, added to a circle reading, gives the azimuth."))
    yield table(columns, sets[np.argsort(-sd[sets], kind="stable")], rows, SET_ROOM, by_name=True)


def residuals(subject: Subject) -> Iterator[str]:
    """Every observation with its test, angular ones and distances apart."""
    yield note(
        tr(
            "The residual v is adjusted minus observed. r is the share of an error that shows in "
            "v, and w is Baarda's test figure. Error is what the observation is too large by, if "
            "it alone is wrong. MDB is the least error that the test detects, and effect the "
            "largest shift of a new point that such an error causes. One fault also raises its "
            "neighbours' w, so only the best explanation is an outlier."
        )
    )
    kind = subject.adjustment.survey.kind[subject.observations]
    for title, chosen, symbol in (
        (tr("Directions, azimuths and angles"), is_angular(kind), _angle_symbol(subject)),
        (tr("Distances"), is_length(kind), subject.length.symbol),
    ):
        if chosen.any():
            yield element("h3", title) + _residuals(subject, subject.observations[chosen], symbol)


def _angle_symbol(subject: Subject) -> str:
    unit = subject.adjustment.settings.angle_unit
    return "° ′ ″" if unit == AngleUnit.PACKED else unit.symbol


def _residuals(subject: Subject, chosen: Array, symbol: str) -> str:
    survey, found = subject.adjustment.survey, subject.adjustment.residuals
    unit = subject.error_unit(chosen[0])

    def rows(row: int) -> list[Row]:
        sd = found.sd[row] if np.isfinite(found.sd[row]) else survey.sd[row]
        target = survey.names[survey.target[row]]
        if survey.backsight[row] >= 0:
            target = f"{survey.names[survey.backsight[row]]} → {target}"
        kind = TRAITS[survey.kind[row]].word()
        if survey.set[row] >= 0 and (label := survey.set_names[survey.set[row]]):
            kind = f"{kind} ({label})"
        return [
            (
                survey.names[survey.station[row]],
                target,
                kind,
                _observed(subject, row),
                unit.number(found.residual[row], signed=True),
                unit.number(sd),
                fixed(found.redundancy[row], 2),
                fixed(found.w[row], 1, signed=True),
                unit.number(found.est_error[row], signed=True),
                unit.number(found.mdb[row]),
                subject.small_length.number(found.effect[row]),
                verdict_badge(found.verdict[row], found.finding[row]),
            )
        ]

    columns = (
        Column(tr("Station")),
        Column(tr("Target")),
        Column(tr("Kind (set)")),
        Column(tr("Observed"), symbol),
        *(Column(title, unit.symbol) for title in "vσ"),
        *(Column(title, "") for title in "rw"),
        *(Column(title, unit.symbol) for title in (tr("Error"), tr("MDB"))),
        Column(tr("Effect"), subject.small_length.symbol),
        Column(tr("Verdict")),
    )
    return table(columns, chosen, rows, ROOM, tr("The residuals layer has them all."))


def _observed(subject: Subject, row: int) -> Number:
    survey = subject.adjustment.survey
    value = survey.observed[row]
    if is_angular(survey.kind[row]):
        return angle(value, subject.angle_sd, subject.adjustment.settings.angle_unit)
    return subject.length.number(value)
