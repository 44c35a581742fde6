"""An adjustment in a few lines, for the end of a log."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Union

import numpy as np

from ..base.arrays import Array
from ..base.text import listed, tr
from ..model.kinds import TRAITS, Kind
from ..model.quality import Status, Verdict
from ..model.result import Adjustment, HeightAdjustment
from ..model.settings import Settings
from ..model.words import in_words
from .digits import Unit, fixed
from .order import natural_key
from .report.datum import fitted_lines, lists_control, local_frame_warnings
from .report.findings import References, faults, further_faults
from .report.subject import DECIMALS, FURTHER_IN_DEGREES

MOST_POINTS, MOST_FAULTS = 20, 10
Result = Union[Adjustment, HeightAdjustment]


def count_statuses(adjustment: Result) -> dict[Status, int]:
    """How many points have each status."""
    return dict(zip(Status, np.bincount(adjustment.status, minlength=len(Status)).tolist()))


def count_unchecked(adjustment: Result) -> int:
    """How many points have a result that rests on an observation which nothing checks."""
    return int(np.sum((adjustment.status != Status.FAILED) & ~adjustment.checked))


def has_plane(adjustment: Adjustment, heights: HeightAdjustment | None) -> bool:
    """False for a job of heights alone, of whose positions there is nothing to say."""
    return heights is None or len(adjustment.survey.kind) > 0


def summarise(
    adjustment: Adjustment,
    length_symbol: str,
    heights: HeightAdjustment | None = None,
    to_layer: Callable[[Array], Array] | None = None,
    geographic: bool = False,
) -> Iterator[tuple[str, bool]]:
    """The lines, each with whether it is a warning. The findings lead.

    The counts come last, but for the warning of a local frame, which must stay in sight.
    `to_layer` and `geographic` are as in `Context`; without them the plane is the CRS's own.
    """
    yield from _findings(adjustment)
    if heights is not None:
        yield from _findings(heights)
    if has_plane(adjustment, heights):
        yield from _positions(adjustment, length_symbol, to_layer, geographic)
    if heights is not None:
        yield from _heights(heights, adjustment.settings, length_symbol)
    yield from ((line, False) for line in count_lines(adjustment, heights))
    yield from ((line, True) for line in local_frame_warnings(adjustment, heights))


def count_lines(adjustment: Adjustment, heights: HeightAdjustment | None) -> Iterator[str]:
    """The points and the heights, each counted by status."""
    if has_plane(adjustment, heights):
        total = tr(
            "New points: {count} ({ok} ok, {weak} weak, {suspect} suspect, {failed} failed)."
        )
        if lists_control(adjustment):
            total = tr(
                "Points of the free net, control included: {count} ({ok} ok, {weak} weak, "
                "{suspect} suspect, {failed} failed)."
            )
        yield _counted(total, adjustment)
    if heights is not None:
        total = tr("Heights: {count} ({ok} ok, {weak} weak, {suspect} suspect, {failed} failed).")
        yield _counted(total, heights)


def _counted(text: str, result: Result) -> str:
    counts = {status.name.lower(): count for status, count in count_statuses(result).items()}
    return text.format(count=len(result.names), **counts)


def _findings(result: Result) -> Iterator[tuple[str, bool]]:
    found = faults(result.findings)
    told = found[:MOST_FAULTS]
    for fault in told:
        yield from ((line, True) for line in (fault.title, *fault.causes))
    if len(found) > len(told):
        yield further_faults(len(found) - len(told)), True


def _shown(result: Result) -> Array:
    """All rows in natural order, or the worst of many, the very worst last."""
    worst_first = np.argsort(-result.status, kind="stable")[:MOST_POINTS]
    if len(result.names) > MOST_POINTS:
        return worst_first[::-1]
    return np.array(sorted(worst_first, key=lambda row: natural_key(result.names[row])), int)


def _positions(
    adjustment: Adjustment,
    length_symbol: str,
    to_layer: Callable[[Array], Array] | None,
    geographic: bool,
) -> Iterator[tuple[str, bool]]:
    observed = np.bincount(adjustment.survey.kind, minlength=len(Kind))
    kinds = ", ".join(f"{TRAITS[kind].word()} {observed[kind]}" for kind in Kind)
    yield tr("Observations by kind: {counts}.").format(counts=kinds), False

    references = References(adjustment, MOST_FAULTS)
    for row in _shown(adjustment):
        place = _place(adjustment, row, to_layer, geographic)
        line = _describe(adjustment, row, place, length_symbol, references.message(row))
        yield line, bool(adjustment.status[row] != Status.OK)
    if (aside := adjustment.survey.unused_columns) and (adjustment.status == Status.FAILED).any():
        text = tr(
            "Points have failed while numbers were left aside, under {columns}. If these are "
            "observations, rename the column or choose it under the advanced parameters."
        )
        yield text.format(columns=listed([f"“{header}”" for header in aside])), True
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

    unit = adjustment.settings.length_unit
    yield from fitted_lines(
        adjustment, Unit("mm", 1e-3) if unit == 1 else Unit(length_symbol, unit)
    )
    yield from _left_out(adjustment)
    if unchecked := count_unchecked(adjustment):
        text = tr("Unchecked points, which a wrong reading could move unnoticed: {count}.")
        yield text.format(count=unchecked), True


def _heights(
    heights: HeightAdjustment, settings: Settings, symbol: str
) -> Iterator[tuple[str, bool]]:
    references = References(heights, MOST_FAULTS)
    for row in _shown(heights):
        code, status = heights.status[row], in_words(Status(heights.status[row]).name)
        text = (
            tr("{name}: height failed.")
            if code == Status.FAILED
            else tr("{name}: height {height:.4f} ± {error}, {status}.")
        )
        line = text.format(
            name=heights.names[row],
            height=heights.height[row] / settings.length_unit,
            error=_length(heights.sd[row], settings, symbol),
            status=status if heights.checked[row] else f"{status}, {in_words('unchecked')}",
        )
        yield f"{line} {references.message(row)}".strip(), bool(code != Status.OK)
    if (others := len(heights.names) - MOST_POINTS) > 0:
        yield (
            tr("Further heights, in the layer of heights (HEIGHTS): {count}.").format(count=others),
            False,
        )
    if np.isfinite(heights.sigma0).any():
        row = int(np.nanargmax(heights.sigma0))
        text = tr("Largest sigma0 of the heights: {sigma0:.2f} at {name}.")
        sigma0 = heights.sigma0[row]
        yield text.format(sigma0=sigma0, name=heights.names[row]), bool(sigma0 > 3)
    yield from _left_out(heights)
    if unchecked := count_unchecked(heights):
        text = tr("Unchecked heights, which a wrong reading could move unnoticed: {count}.")
        yield text.format(count=unchecked), True


def _left_out(adjustment: Result) -> Iterator[tuple[str, bool]]:
    survey, residuals = adjustment.survey, adjustment.residuals
    if len(rows := np.flatnonzero(residuals.verdict == Verdict.EXCLUDED)):
        worst = rows[np.argsort(-np.abs(residuals.w[rows]))][:MOST_POINTS]
        sights = [survey.describe(row) for row in worst] + [""] * (len(rows) - len(worst))
        text = tr("Observations left out ({count}): {list}.")
        yield text.format(count=len(rows), list=listed(sights, MOST_POINTS)), True


def _place(
    adjustment: Adjustment, row: int, to_layer: Callable[[Array], Array] | None, geographic: bool
) -> list[str]:
    """A point's east and north in the CRS; nothing of a failed one."""
    if adjustment.status[row] == Status.FAILED:
        return []
    settings, plane = adjustment.settings, adjustment.coordinates[[row]]
    place = to_layer(plane) if to_layer else settings.compass.to_crs(plane) / settings.length_unit
    return [fixed(value, DECIMALS + FURTHER_IN_DEGREES * geographic) for value in place[0]]


def _describe(
    adjustment: Adjustment, row: int, place: list[str], length_symbol: str, message: str
) -> str:
    name = adjustment.names[row]
    if adjustment.status[row] == Status.FAILED:
        return tr("{name}: failed. {message}").format(name=name, message=message)
    status = in_words(Status(adjustment.status[row]).name)
    east, north = place
    text = tr("{name}: {status}, {method}, E {east}, N {north}, point error {error}.")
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
    return _length(adjustment.precision.sd_point[row], adjustment.settings, length_symbol)


def _length(metres: float, settings: Settings, length_symbol: str) -> str:
    error = metres / settings.length_unit
    if settings.length_unit == 1 and error < 1:
        return f"{error * 1000:.1f} mm"
    return f"{error:.3f} {length_symbol}"
