"""The tables of orientations and of residuals: of sights, of GNSS and of height differences."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...base.arrays import Floats, Indices
from ...base.text import tr
from ...base.units import AngleUnit
from ...model.kinds import TRAITS, is_angular, is_length
from ..digits import angle
from ..drawing.markup import Column, Room, element, figures, measures, note, table, verdicts
from ..fields import label
from ..subject import Subject, Tested

SET_ROOM = Room(1_000, 150_000)
ROOM = Room(2_500, 500_000)


def orientations(subject: Subject) -> Iterator[str]:
    """The azimuth of each set's zero."""
    adjustment, survey = subject.adjustment, subject.adjustment.survey
    value, sd = adjustment.orientations.value, adjustment.orientations.sd
    sets, directions = np.flatnonzero(np.isfinite(value)), survey.set >= 0
    station = np.zeros(len(value), int)
    station[survey.set[directions]] = survey.station[directions]
    count = np.bincount(survey.set[directions & adjustment.used], minlength=len(value))
    columns = (
        Column(label("station"), lambda one: survey.names[station[one]]),
        Column(label("set"), survey.set_names.__getitem__),
        figures(tr("Directions"), count),
        angles(subject, tr("Orientation"), value),
        measures(label("sd"), sd, subject.small_angle),
    )
    yield note(tr("A set's orientation, added to a circle reading, gives the azimuth."))
    yield table(columns, sets[np.argsort(-sd[sets], kind="stable")], SET_ROOM, by_name=True)


def angles(subject: Subject, title: str, values: Floats) -> Column:
    """A column of angles, as finely as they were observed."""
    unit = subject.adjustment.settings.angle_unit
    symbol = "° ′ ″" if unit == AngleUnit.PACKED else unit.symbol
    return Column(title, lambda row: angle(values[row], subject.angle_sd, unit), symbol)


def residuals(subject: Subject) -> Iterator[str]:
    """Every observation with its test, in a table for each sort."""
    yield note(
        tr(
            "The residual v is adjusted minus observed. r is the share of an error that shows in "
            "v, and w is Baarda's test figure. Error is what the observation is too large by, if "
            "it alone is wrong. MDB is the least error that the test detects, and effect the "
            "largest shift of a new point that such an error causes. One fault also raises its "
            "neighbours' w, so only the best explanation is an outlier."
        )
    )
    yield from _sights(subject)
    yield from _gnss(subject)
    yield from _differences(subject)


def _sights(subject: Subject) -> Iterator[str]:
    survey, rows = subject.adjustment.survey, subject.without_shots(subject.sights)

    def target(row: int) -> str:
        ends = survey.backsight[row], survey.target[row]
        return " → ".join(survey.names[end] for end in ends if end >= 0)

    def kind(row: int) -> str:
        word, own = TRAITS[survey.kind[row]].word(), survey.set[row]
        return f"{word} ({survey.set_names[own]})" if own >= 0 and survey.set_names[own] else word

    head = (
        Column(label("station"), lambda row: survey.names[survey.station[row]]),
        Column(label("target"), target),
        Column(tr("Kind (set)"), kind),
    )
    in_angles = angles(subject, label("observed"), survey.observed)
    in_lengths = measures(label("observed"), survey.observed, subject.length)
    for title, is_sort, observed in (
        (tr("Directions, azimuths and angles"), is_angular, in_angles),
        (tr("Distances"), is_length, in_lengths),
    ):
        if len(own := rows[is_sort(survey.kind[rows])]):
            yield element("h3", title) + _tests(subject, subject.sights, own, (*head, observed))


def _gnss(subject: Subject) -> Iterator[str]:
    vectors, gnss = subject.adjustment.survey.vectors, subject.gnss
    if not (vectors and gnss and len(rows := subject.without_shots(gnss))):
        return
    axes = tr("east"), tr("north"), tr("height")
    head = (
        Column(tr("Observation"), gnss.describe),
        Column(tr("Component"), lambda row: axes[row % 3]),
        measures(label("observed"), vectors.value.ravel(), subject.length),
    )
    yield element("h3", tr("GNSS vectors and positions")) + _tests(subject, gnss, rows, head)


def _differences(subject: Subject) -> Iterator[str]:
    heights, tested, settings = subject.heights, subject.differences, subject.adjustment.settings
    if not (heights and tested and len(rows := subject.without_shots(tested))):
        return
    survey, text = heights.survey, tr("Each runs from mark to mark: target minus station.")
    if np.isfinite(survey.zenith).any():
        earth = (
            tr("Zenith angles are corrected for curvature and refraction (k = {k:g}).")
            if settings.curvature
            else tr("Zenith angles are taken on a flat earth, without refraction.")
        )
        text += " " + earth.format(k=settings.refraction)
    lone = survey.is_lone_slope
    words = tr("zenith angle"), tr("levelled"), tr("slope distance")
    kind = np.isfinite(survey.dh) + 2 * lone
    observed = np.where(lone, survey.slope, heights.difference)
    head = (
        Column(label("station"), lambda row: survey.names[survey.station[row]]),
        Column(label("target"), lambda row: survey.names[survey.target[row]]),
        Column(label("kind"), lambda row: words[kind[row]]),
        measures(label("observed"), observed, subject.length),
    )
    for title, intro, own in (
        (tr("Slope distances without a zenith angle"), "", rows[lone[rows]]),
        (tr("Height differences"), note(text), rows[~lone[rows]]),
    ):
        if len(own):
            yield element("h3", title) + intro + _tests(subject, tested, own, head)


def _tests(subject: Subject, tested: Tested, rows: Indices, head: Sequence[Column]) -> str:
    """The table of some rows with one unit, whose first columns are `head`."""
    found, unit = tested.residuals, tested.unit(rows[0])
    # The fields' own labels would make each row of a printed page two lines high.
    columns = [
        *head,
        measures("v", found.residual, unit, signed=True),
        measures("σ", found.sd, unit),
        figures("r", found.redundancy, 2),
        figures("w", found.w, 1, signed=True),
        measures(tr("Error"), found.est_error, unit, signed=True),
        measures(tr("MDB"), found.mdb, unit),
    ]
    if tested is subject.sights or np.isfinite(found.effect[rows]).any():
        columns.append(measures(label("effect"), found.effect, subject.small_length))
    columns.append(verdicts(found.verdict, found.finding))
    return table(columns, rows, ROOM, tr("The residuals layer has them all."))
