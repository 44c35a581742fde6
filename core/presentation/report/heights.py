"""The section on heights."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import marked
from ...base.text import tr
from ...model.quality import Status
from ...model.result import HeightAdjustment
from ..digits import ABSENT, fixed
from ..drawing.markup import Column, Room, Row, badge, element, note, table, verdict_badge
from .subject import Subject, worst_first

ROOM = Room(1_000, 200_000)
KNOWN_ROOM = Room(300, 30_000)
DIFFERENCE_ROOM = Room(1_000, 300_000)


def heights(subject: Subject) -> Iterator[str]:
    """The computed heights, the known ones that they rest on, and the differences."""
    result, settings = subject.heights, subject.adjustment.settings
    if result is None:
        return
    text = tr(
        "σ control is the part of σ that comes from the known heights and from the positions. "
        "The redundancy r and sigma0 are those of the point's group."
    )
    yield note(text) + _sought(subject, result)
    yield element("h3", tr("Known heights")) + _known(subject, result)
    yield element("h3", tr("Height differences"))
    text = tr(
        "Each runs from mark to mark: target minus station. The residual v is adjusted minus "
        "observed, r its redundancy number and w Baarda's test figure. Error is what the "
        "difference is too large by, if it alone is wrong, and MDB the least error that the test "
        "detects."
    )
    if np.isfinite(result.survey.zenith).any():
        earth = (
            tr("Zenith angles are corrected for curvature and refraction (k = {k:g}).")
            if settings.curvature
            else tr("Zenith angles are taken on a flat earth, without refraction.")
        )
        text += " " + earth.format(k=settings.refraction)
    yield note(text) + _differences(subject, result)


def _sought(subject: Subject, result: HeightAdjustment) -> str:
    length, small = subject.length, subject.small_length
    checks = element("strong", tr("no")), tr("yes")

    def rows(row: int) -> list[Row]:
        sd, failed = result.sd[row], result.status[row] == Status.FAILED
        return [
            (
                result.names[row],
                badge(Status(result.status[row]).name),
                length.number(result.height[row]),
                small.number(sd),
                small.number(result.sd_control[row]),
                fixed(np.nan if failed else result.redundancy[row]),
                fixed(result.sigma0[row], 2),
                ABSENT if failed else checks[bool(result.checked[row])],
            )
        ]

    columns = (
        Column(tr("Point")),
        Column(tr("Status")),
        Column(tr("Height"), length.symbol),
        *(Column(title, small.symbol) for title in ("σ", tr("σ control"))),
        *(Column(title, "") for title in ("r", "sigma0")),
        Column(tr("Checked")),
    )
    order = np.lexsort((-result.sd, -result.status))
    return table(columns, order, rows, ROOM, tr("The layer of heights has them all."), by_name=True)


def _known(subject: Subject, result: HeightAdjustment) -> str:
    survey, small = result.survey, subject.small_length
    observed = marked(np.append(survey.station, survey.target), len(survey.names))
    points = np.flatnonzero(observed & np.isfinite(survey.height))

    def rows(point: int) -> list[Row]:
        sd = survey.sd_height[point]
        height = subject.length.number(survey.height[point])
        return [(survey.names[point], height, small.number(sd))]

    columns = (
        Column(tr("Point")),
        Column(tr("Height"), subject.length.symbol),
        Column("σ", small.symbol),
    )
    order = points[np.argsort(-survey.sd_height[points], kind="stable")]
    return table(columns, order, rows, KNOWN_ROOM, by_name=True)


def _differences(subject: Subject, result: HeightAdjustment) -> str:
    survey, found = result.survey, result.residuals
    length, small = subject.length, subject.small_length

    def rows(row: int) -> list[Row]:
        return [
            (
                survey.names[survey.station[row]],
                survey.names[survey.target[row]],
                tr("levelled") if np.isfinite(survey.dh[row]) else tr("zenith angle"),
                length.number(result.difference[row], signed=True),
                small.number(found.residual[row], signed=True),
                small.number(found.sd[row]),
                fixed(found.redundancy[row], 2),
                fixed(found.w[row], 1, signed=True),
                small.number(found.est_error[row], signed=True),
                small.number(found.mdb[row]),
                verdict_badge(found.verdict[row], found.finding[row]),
            )
        ]

    columns = (
        *(Column(title) for title in (tr("Station"), tr("Target"), tr("Kind"))),
        Column(tr("Observed"), length.symbol),
        *(Column(title, small.symbol) for title in "vσ"),
        *(Column(title, "") for title in "rw"),
        *(Column(title, small.symbol) for title in (tr("Error"), tr("MDB"))),
        Column(tr("Verdict")),
    )
    order = worst_first(found.verdict, np.abs(found.w))
    return table(columns, order, rows, DIFFERENCE_ROOM, tr("The residuals layer has them all."))
