"""An adjustment in a few lines, for the end of a log."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.text import listed, tr
from ..model.kinds import TRAITS, Kind
from ..model.result import Adjustment, Status, Verdict
from ..model.words import in_words
from .findings import References, faults, further_faults

MOST_POINTS, MOST_FAULTS = 20, 10


def count_statuses(adjustment: Adjustment) -> dict[Status, int]:
    """How many points have each status."""
    return dict(zip(Status, np.bincount(adjustment.status, minlength=len(Status)).tolist()))


def count_unchecked(adjustment: Adjustment) -> int:
    """How many points have a position that rests on an observation which nothing checks."""
    return int(np.sum((adjustment.status != Status.FAILED) & ~adjustment.checked))


def summarise(adjustment: Adjustment, length_symbol: str) -> Iterator[tuple[str, bool]]:
    """The lines, each with whether it is a warning. The findings lead; the counts come last."""
    found = faults(adjustment.findings)
    told = found[:MOST_FAULTS]
    for fault in told:
        yield from ((line, True) for line in (fault.title, *fault.causes))
    if len(found) > len(told):
        yield further_faults(len(found) - len(told)), True

    observed = np.bincount(adjustment.survey.kind, minlength=len(Kind))
    kinds = ", ".join(f"{TRAITS[kind].word()} {observed[kind]}" for kind in Kind)
    yield tr("Observations by kind: {counts}.").format(counts=kinds), False

    references = References(adjustment, MOST_FAULTS)
    worst_first = np.argsort(-adjustment.status, kind="stable")[:MOST_POINTS]
    for row in worst_first[::-1] if len(adjustment.names) > MOST_POINTS else sorted(worst_first):
        line = _describe(adjustment, row, length_symbol, references.message(row))
        yield line, bool(adjustment.status[row] != Status.OK)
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

    yield from ((line, True) for line in _cautions(adjustment))

    counts = {status.name.lower(): count for status, count in count_statuses(adjustment).items()}
    total = tr("New points: {count} ({ok} ok, {weak} weak, {suspect} suspect, {failed} failed).")
    yield total.format(count=len(adjustment.names), **counts), False


def _cautions(adjustment: Adjustment) -> Iterator[str]:
    survey, residuals = adjustment.survey, adjustment.residuals
    if len(rows := np.flatnonzero(residuals.verdict == Verdict.EXCLUDED)):
        worst = rows[np.argsort(-np.abs(residuals.w[rows]))][:MOST_POINTS]
        sights = [survey.describe(row) for row in worst] + [""] * (len(rows) - len(worst))
        text = tr("Observations left out ({count}): {list}.")
        yield text.format(count=len(rows), list=listed(sights, MOST_POINTS))
    if unchecked := count_unchecked(adjustment):
        text = tr("Unchecked points, which a wrong reading could move unnoticed: {count}.")
        yield text.format(count=unchecked)


def _describe(adjustment: Adjustment, row: int, length_symbol: str, message: str) -> str:
    name = adjustment.names[row]
    if adjustment.status[row] == Status.FAILED:
        return tr("{name}: failed. {message}").format(name=name, message=message)
    status = in_words(Status(adjustment.status[row]).name)
    east, north = adjustment.coordinates[row] / adjustment.settings.length_unit
    text = tr("{name}: {status}, {method}, E {east:.4f}, N {north:.4f}, point error {error}.")
    result = text.format(
        name=name,
        status=status if adjustment.checked[row] else f"{status}, {in_words('unchecked')}",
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
