"""An adjustment in a few lines for the end of a log, and in one for a message bar."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import Indices
from ..base.text import listed, tr
from ..model.kinds import TRAITS, Kind
from ..model.quality import Status, Verdict
from ..model.result import Adjustment
from .cautions import additions, two_names, untested_conventions
from .context import Context
from .datum import fitted_lines, lists_control, local_frame_warnings
from .subject import Part, Result, Subject
from .textbook import worked_groups
from .words import further_faults, in_words, natural_key

MOST_POINTS, MOST_FAULTS = 20, 10
# A sigma0 above this is no chance, whatever the redundancy.
POOR_FIT = 3.0
Line = tuple[str, bool]


def count_statuses(result: Result) -> dict[Status, int]:
    """How many points have each status."""
    return dict(zip(Status, np.bincount(result.status, minlength=len(Status)).tolist()))


def count_unchecked(result: Result) -> int:
    """How many points have a result that rests on an observation which nothing checks."""
    return int(np.sum((result.status != Status.FAILED) & ~result.checked))


def cautions(subject: Subject) -> Iterator[str]:
    """What every verdict warns of, although no test has failed."""
    yield from subject.context.notices
    yield from filter(None, two_names(subject))
    yield from local_frame_warnings(subject)


class Summary:
    """What is said of an adjustment when a run ends."""

    def __init__(self, adjustment: Adjustment, context: Context) -> None:
        self._subject = subject = Subject(adjustment, context)
        self._conventions = list(untested_conventions(subject))
        self._cautions = list(cautions(subject))

    def in_brief(self) -> Line:
        """The counts and the gravest fault. It is a warning unless all is ok and checked."""
        subject, conventions, found = self._subject, self._conventions, self._subject.faults
        notes = [found[0].title, *found[0].causes] if found else []
        if len(found) > 1:
            notes.append(tr("Findings in all: {count}.").format(count=len(found)))
        notes += self._cautions
        for part in subject.parts:
            if unchecked := count_unchecked(part.result):
                text = part.either(
                    tr("Unchecked points: {count}.", bearings="Unchecked fixes: {count}."),
                    tr("Unchecked heights: {count}."),
                )
                notes.append(text.format(count=unchecked))
        doubtful = any((part.result.status != Status.OK).any() for part in subject.parts)
        lines = [*(text for text, _ in conventions), *_counts(subject), *notes, *additions(subject)]
        return " ".join(lines), bool(
            notes or doubtful or any(warning for _, warning in conventions)
        )

    def lines(self) -> Iterator[Line]:
        """The lines, each with whether it is a warning. The conventions and the findings lead.

        The counts come last, but for the cautions, which must stay in sight.
        """
        subject = self._subject
        yield from self._conventions
        for fault in subject.faults[:MOST_FAULTS]:
            yield from ((line, True) for line in (fault.title, *fault.causes))
        if (others := len(subject.faults) - MOST_FAULTS) > 0:
            yield further_faults(others), True
        yield from ((line, False) for line in additions(subject))
        if subject.context.working:
            yield from ((line, False) for line in worked_groups(subject)[1])
        for part in subject.parts:
            if part.is_plane:
                yield from _of_the_plane(subject)
            yield from _points(subject, part)
            yield from _quality(subject, part)
        yield from ((line, False) for line in _counts(subject))
        yield from ((line, True) for line in self._cautions)


def largest_error(subject: Subject, part: Part) -> str:
    """A sentence on it, for a part with a computed point."""
    text = part.either(
        tr("Largest point error: {error} at {name}."),
        tr("Largest error of a height: {error} at {name}."),
    )
    row = int(np.nanargmax(part.error))
    return text.format(error=subject.error_text(part.error[row]), name=part.result.names[row])


def estimates_advice() -> str:
    """What introduces the list of estimated precisions."""
    return tr(
        "The precisions were estimated from the residuals, so a passed global test says little. "
        "Type these next time; precisions in the table's own columns need the same factors."
    )


def _counts(subject: Subject) -> Iterator[str]:
    for part in subject.parts:
        title = part.either(tr("New points", bearings="Fixes"), tr("Heights"))
        if part.is_plane and lists_control(subject.adjustment):
            title = tr("Points computed, control included")
        text = tr("{title}: {count} ({ok} ok, {weak} weak, {suspect} suspect, {failed} failed).")
        counts = {one.name.lower(): count for one, count in count_statuses(part.result).items()}
        yield text.format(title=title, count=len(part.result.names), **counts)


def _of_the_plane(subject: Subject) -> Iterator[Line]:
    survey = subject.adjustment.survey
    counts = dict(zip((TRAITS[kind].word() for kind in Kind), np.bincount(survey.kind)))
    if survey.vectors:
        counts[tr("vector")] = np.sum(~survey.vectors.is_position)
        counts[tr("position")] = np.sum(survey.vectors.is_position)
    if subject.heights:
        counts[tr("slope distance")] = subject.heights.survey.is_lone_slope.sum()
    kinds = ", ".join(f"{word} {count}" for word, count in counts.items() if count)
    yield tr("Observations by kind: {counts}.").format(counts=kinds), False
    yield from fitted_lines(subject)
    if survey.unused_columns and not subject.plane.computed.all():
        text = tr(
            "Points have failed while numbers were left aside, under {columns}. If these are "
            "observations, rename the column or choose it under the advanced parameters."
        )
        yield text.format(columns=listed([f"“{one}”" for one in survey.unused_columns])), True


def _shown(result: Result) -> Indices:
    """All rows in natural order, or the worst of many, the very worst last."""
    worst_first = np.argsort(-result.status, kind="stable")[:MOST_POINTS]
    if len(result.names) > MOST_POINTS:
        return worst_first[::-1]
    return np.array(sorted(worst_first, key=lambda row: natural_key(result.names[row])), int)


def _points(subject: Subject, part: Part) -> Iterator[Line]:
    result, told = part.result, {fault.number for fault in subject.faults[:MOST_FAULTS]}
    for row in _shown(result).tolist():
        line = f"{_described(subject, part, row)} {part.message(row, told)}"
        yield line.strip(), bool(result.status[row] != Status.OK)
    if (others := len(result.names) - MOST_POINTS) > 0:
        text = part.either(
            tr("{count} more points are in the output layer."),
            tr("Further heights, in the layer of heights (HEIGHTS): {count}."),
        )
        yield text.format(count=others), False


def _described(subject: Subject, part: Part, row: int) -> str:
    result, error = part.result, subject.error_text(part.error[row])
    name, status = result.names[row], in_words(Status(result.status[row]).name)
    if result.status[row] == Status.FAILED:
        return part.either(tr("{name}: failed."), tr("{name}: height failed.")).format(name=name)
    status = status if result.checked[row] else f"{status}, {in_words('unchecked')}"
    if not isinstance(result, Adjustment):
        text = tr("{name}: height {height} ± {error}, {status}.")
        height = subject.length.number(result.height[row])
        return text.format(name=name, height=height, error=error, status=status)
    (east, north), way = subject.coordinates(result.coordinates[row]), in_words(result.methods[row])
    text = tr("{name}: {status}, {method}, E {east}, N {north}, point error {error}.")
    return text.format(name=name, status=status, method=way, east=east, north=north, error=error)


def _quality(subject: Subject, part: Part) -> Iterator[Line]:
    result = part.result
    if np.isfinite(part.error).sum() > 1:
        yield largest_error(subject, part), False
    if np.isfinite(result.sigma0).any():
        text = part.either(
            tr(
                "Largest sigma0: {sigma0:.2f} at {name}. About 1 is expected; much more means a "
                "gross error or too hopeful precisions."
            ),
            tr("Largest sigma0 of the heights: {sigma0:.2f} at {name}."),
        )
        row = int(np.nanargmax(result.sigma0))
        sigma0 = result.sigma0[row]
        yield text.format(sigma0=sigma0, name=result.names[row]), bool(sigma0 > POOR_FIT)
    left_out = [
        tested.describe(whole * tested.rows_each)
        for tested in part.tested
        for whole in dict.fromkeys(tested.worst_first(Verdict.EXCLUDED) // tested.rows_each)
    ]
    if left_out:
        text = tr("Observations left out ({count}): {list}.")
        yield text.format(count=len(left_out), list=listed(left_out, MOST_POINTS)), True
    if unchecked := count_unchecked(result):
        text = part.either(
            tr(
                "Unchecked points, which a wrong reading could move unnoticed: {count}.",
                bearings="Unchecked fixes, which a wrong bearing could move unnoticed: {count}.",
            ),
            tr("Unchecked heights, which a wrong reading could move unnoticed: {count}."),
        )
        yield text.format(count=unchecked), True
