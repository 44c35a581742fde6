"""An adjustment in a few lines, for the end of a log."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.text import listed, tr
from ..model.kinds import TRAITS, Kind
from ..model.result import Adjustment, Status, Verdict
from ..model.words import in_words

MOST_POINTS = 20


def count_statuses(adjustment: Adjustment) -> dict[Status, int]:
    """How many points have each status."""
    return dict(zip(Status, np.bincount(adjustment.status, minlength=len(Status)).tolist()))


def summarise(adjustment: Adjustment, length_symbol: str) -> Iterator[tuple[str, bool]]:
    """The lines, each with whether it is a warning. The last gives the counts."""
    observed = np.bincount(adjustment.survey.kind, minlength=len(Kind))
    kinds = ", ".join(f"{TRAITS[kind].word()} {observed[kind]}" for kind in Kind)
    yield tr("Observations by kind: {counts}.").format(counts=kinds), False

    worst_first = np.argsort(-adjustment.status, kind="stable")[:MOST_POINTS]
    for row in worst_first[::-1] if len(adjustment.names) > MOST_POINTS else sorted(worst_first):
        yield _describe(adjustment, row, length_symbol), bool(adjustment.status[row] != Status.OK)
    if (others := len(adjustment.names) - MOST_POINTS) > 0:
        yield tr("{count} more points are in the output layer.").format(count=others), False

    if np.isfinite(adjustment.precision.sd_point).sum() > 1:
        row = int(np.nanargmax(adjustment.precision.sd_point))
        largest = tr("Largest point error: {error} at {name}.").format(
            error=_error(adjustment, row, length_symbol), name=adjustment.names[row]
        )
        yield largest, False
    if np.isfinite(adjustment.sigma0).any():
        row = int(np.nanargmax(adjustment.sigma0))
        largest = tr(
            "Largest sigma0: {sigma0:.2f} at {name}. About 1 is expected; much more means a "
            "gross error or too hopeful precisions."
        ).format(sigma0=adjustment.sigma0[row], name=adjustment.names[row])
        yield largest, bool(adjustment.sigma0[row] > 3)

    yield from ((line, True) for line in _faults(adjustment))
    if adjustment.slip:
        yield adjustment.slip, True

    counts = {status.name.lower(): count for status, count in count_statuses(adjustment).items()}
    total = tr("New points: {count} ({ok} ok, {weak} weak, {suspect} suspect, {failed} failed).")
    yield total.format(count=len(adjustment.names), **counts), False


def _faults(adjustment: Adjustment) -> Iterator[str]:
    survey, check = adjustment.survey, adjustment.control_check
    for verdict, text in (
        (Verdict.EXCLUDED, tr("Observations left out ({count}): {list}.")),
        (Verdict.OUTLIER, tr("Outliers, still included ({count}): {list}.")),
    ):
        rows = np.flatnonzero(adjustment.residuals.verdict == verdict)
        if len(rows):
            worst = rows[np.argsort(-np.abs(adjustment.residuals.w[rows]))][:MOST_POINTS]
            sights = [survey.describe(row) for row in worst] + [""] * (len(rows) - len(worst))
            yield text.format(count=len(rows), list=listed(sights, MOST_POINTS))
    if moved := [survey.names[point] for point in check.point[check.verdict == Verdict.SUSPECT]]:
        yield tr("Control points that seem to have moved: {list}.").format(list=listed(moved))
    if unchecked := int(np.sum(adjustment.redundancy == 0)):
        text = tr("Points without redundancy, in which no error would show: {count}.")
        yield text.format(count=unchecked)


def _describe(adjustment: Adjustment, row: int, length_symbol: str) -> str:
    name, message = adjustment.names[row], adjustment.messages[row]
    # The slip gets a line of its own, once.
    message = message.removeprefix(adjustment.slip).strip()
    if adjustment.status[row] == Status.FAILED:
        return tr("{name}: failed. {message}").format(name=name, message=message)
    east, north = adjustment.coordinates[row] / adjustment.settings.length_unit
    text = tr("{name}: {status}, {method}, E {east:.4f}, N {north:.4f}, point error {error}.")
    result = text.format(
        name=name,
        status=in_words(Status(adjustment.status[row]).name),
        method=in_words(adjustment.methods[row]),
        east=east,
        north=north,
        error=_error(adjustment, row, length_symbol),
    )
    return f"{result} {message}".strip()


def _error(adjustment: Adjustment, row: int, length_symbol: str) -> str:
    error = adjustment.precision.sd_point[row] / adjustment.settings.length_unit
    if adjustment.settings.length_unit == 1 and error < 1:
        return f"{error * 1000:.1f} mm"
    return f"{error:.3f} {length_symbol}"
