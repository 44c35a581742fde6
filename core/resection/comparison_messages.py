"""What to tell the user of a comparison: a message for each station, and the log."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..base.arrays import Indices, distinct
from ..base.progress import SILENT, Progress
from ..base.text import listed, tr
from ..model.kinds import has_backsight, in_set
from .comparison import Comparison, TripleStatus, Verdict
from .stations import ALL_TRIPLES_UP_TO, MOST_TARGETS, MOST_TRIPLES

MOST_WARNINGS = 20
STATIONS_BETWEEN_REPORTS = 2_000


def station_messages(result: Comparison, progress: Progress = SILENT) -> list[str]:
    """The cause and the remedy for each station; "" where all is well."""
    size, triples = len(result.verdict), result.triples
    impossible = np.bincount(triples.station, triples.status == TripleStatus.IMPOSSIBLE, size) > 0
    messages = []
    for row in range(size):
        if row % STATIONS_BETWEEN_REPORTS == 0:
            progress(row / size)
        messages.append(
            " ".join(filter(None, (_finding(result, row, impossible[row]), *_caveats(result, row))))
        )
    return messages


def summarise(result: Comparison, messages: Sequence[str]) -> Iterator[tuple[str, bool]]:
    """The lines of the log, each with whether it is a warning."""
    stations, survey = result.stations, result.stations.survey
    counts = np.bincount(result.verdict, minlength=len(Verdict)).tolist()
    text = tr(
        "Stations: {consistent} consistent, {suspect} suspect, {ambiguous} ambiguous, "
        "{unchecked} unchecked. Triples: {triples}."
    )
    words = {verdict.name.lower(): counts[verdict] for verdict in Verdict}
    yield text.format(triples=len(result.triples.station), **words), False

    yield from _scope(result)

    faulty = np.isin(result.verdict, (Verdict.SUSPECT, Verdict.AMBIGUOUS))
    rows = [row for row in np.argsort(~faulty, kind="stable").tolist() if messages[row]]
    for row in rows[:MOST_WARNINGS]:
        yield f"{survey.names[stations.point[row]]}: {messages[row]}", True
    if len(rows) > MOST_WARNINGS:
        text = tr("{count} more stations have a message in the layer of centroids.")
        yield text.format(count=len(rows) - MOST_WARNINGS), True


def _scope(result: Comparison) -> Iterator[tuple[str, bool]]:
    """What of the survey the comparison left out, and what widened its limits."""
    stations, survey = result.stations, result.stations.survey
    occupied, sighted = survey.is_new[survey.station], stations.merged.target
    for points, text, warning in (
        (
            stations.point[stations.possible > MOST_TRIPLES],
            tr(
                "Past the limit of {targets} targets a station, only the {triples} strongest "
                "triples are kept: {names}."
            ),
            True,
        ),
        (
            stations.point[stations.possible == 0],
            tr("Stations with too few control points for a resection have no position: {names}."),
            True,
        ),
        (
            sighted[survey.is_new[sighted]],
            tr("Targets that are not control points are in no triple: {names}."),
            True,
        ),
        (
            survey.station[~occupied],
            tr("Stations that are control points are left out: {names}."),
            False,
        ),
        (
            survey.station[occupied & ~(in_set(survey.kind) | has_backsight(survey.kind))],
            tr("Azimuths and distances take no part in the comparison, at {names}."),
            False,
        ),
    ):
        if len(points):
            names = _names(result, distinct(points))
            yield text.format(names=names, targets=ALL_TRIPLES_UP_TO, triples=MOST_TRIPLES), warning
    if survey.covariance[sighted].any():
        yield tr("The limits of scatter are widened by the stated errors of the control."), False


def _finding(result: Comparison, row: int, impossible: bool) -> str:
    verdict = int(result.verdict[row])
    if verdict == Verdict.CONSISTENT:
        return ""
    if verdict == Verdict.UNCHECKED:
        return _unchecked(result, row, impossible)
    candidates = result.candidates[row]
    if verdict == Verdict.SUSPECT:
        text = tr(
            "The triples agree only without {names}, which the centroid leaves out. Check its "
            "coordinates, that it is the point that was sighted, and its reading."
        )
    elif len(candidates):
        text = tr(
            "The triples disagree, and the centroid cannot be trusted. The fault may lie with "
            "{names}, but the others are too few or too weak to prove it. Sight a further "
            "control point."
        )
    else:
        text = tr(
            "The triples disagree whichever target is left out, and the centroid cannot be "
            "trusted. Check the angle unit and the precisions, then look for several faults."
        )
    return text.format(names=_names(result, candidates))


def _unchecked(result: Comparison, row: int, impossible: bool) -> str:
    if result.stations.possible[row] == 0:
        return tr(
            "A resection needs directions or angles that link three control points. Sight more "
            "of them, or use “Adjust new points”, which takes other observations too."
        )
    if impossible:
        return tr(
            "From no place do the targets appear at these angles. Check the names, the readings, "
            "the angle unit and which coordinate is east."
        )
    if np.isnan(result.centroid[row]):
        return tr(
            "Every triple is on its dangerous circle or has no solution. Check the readings, and "
            "sight a target off that circle."
        )
    return tr("There are no two firm triples to compare. Sight a further control point.")


def _caveats(result: Comparison, row: int) -> Iterator[str]:
    stations = result.stations
    if result.blind.count[row] and result.verdict[row] == Verdict.CONSISTENT:
        yield tr(
            "A fault in {names} would not show, because of a dangerous circle. Sight a further "
            "control point."
        ).format(names=_names(result, result.blind[row]))
    if stations.discord[row] >= 0:
        yield tr(
            "The sets or angles contradict each other, most at {target}. Check its readings."
        ).format(target=stations.survey.names[stations.discord[row]])
    if 0 < stations.count[row] < stations.sighted[row]:
        yield tr(
            "Only {used} of {sighted} control points are used: each must be linked to two others "
            "by sets or angles, and the first {limit} are taken."
        ).format(used=stations.count[row], sighted=stations.sighted[row], limit=MOST_TARGETS)


def _names(result: Comparison, points: Indices) -> str:
    return listed([result.stations.survey.names[point] for point in points.tolist()])
