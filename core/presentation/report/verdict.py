"""Can the points be used, and what must be done: in brief, and in detail."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Indices, Mask, marked
from ...base.statistics import critical_chi_square, excess_misfit
from ...base.text import listed, tr
from ...model.quality import GlobalTest, Status, Verdict
from ...model.result import Adjustment
from ..cautions import additions, untested_conventions
from ..datum import datum, fitted_lines, lists_control
from ..digits import fixed
from ..drawing.markup import (
    Column,
    Markup,
    Room,
    badge,
    element,
    items,
    note,
    pairs,
    safe,
    shortened,
    table,
    verdicts,
)
from ..fields import label
from ..subject import Check, Part, Subject, Tested
from ..summary import (
    POOR_FIT,
    cautions,
    count_statuses,
    count_unchecked,
    estimates_advice,
    largest_error,
)
from ..words import Fault, further_faults, natural_key

ROOM = Room(50, 60_000)
MESSAGE_ROOM = Room(50, 150_000)
MOST_NAMES, MOST_FAULTS = 30, 20
# So many findings leave room for the misclosures on the first page.
FIRST_FAULTS = 3


def verdict(subject: Subject) -> Iterator[str]:
    """The outcome, the gravest findings, the global test and the datum."""
    for text, warning in untested_conventions(subject):
        yield _warning(text) if warning else element("p", text)
    yield from map(_warning, cautions(subject))
    for part in subject.parts:
        yield element("p", _headline(subject, part), "headline")
    yield from map(_fault, subject.faults[:FIRST_FAULTS])
    if len(subject.faults) > FIRST_FAULTS:
        yield element("p", tr("More findings follow under “Details of the verdict”."), "omitted")
    entries = list(global_tests(subject))
    for part in subject.parts:
        entries.append((part.either(tr("Datum"), tr("Datum of the heights")), datum(subject, part)))
    if added := " ".join(additions(subject)):
        entries.append((tr("Added by the settings"), added))
    yield pairs(entries)


def details(subject: Subject) -> Iterator[str]:
    """The further findings, the counts, and every point that needs attention."""
    told = subject.faults[:MOST_FAULTS]
    yield from map(_fault, told[FIRST_FAULTS:])
    if others := len(subject.faults) - len(told):
        yield element("p", further_faults(others), "omitted")
    for part in subject.parts:
        if subject.heights:
            yield element("h3", part.title)
        yield _tiles(part) + items(_figures(subject, part))
        if messages := _messages(part, {fault.number for fault in told}):
            yield element("h3", tr("Points that need attention")) + messages
        if left_out := "".join(map(_left_out, part.tested)):
            yield element("h3", tr("Observations left out")) + left_out
    if remarks := subject.context.remarks:
        yield element("h3", tr("Checks on the field book")) + pairs(remarks)
    if estimates := subject.context.estimates:
        yield element("h3", tr("Estimated precisions"))
        yield note(estimates_advice()) + pairs(estimates)


def _warning(text: str) -> str:
    return element("div", element("p", element("strong", text)), "finding")


def _fault(fault: Fault) -> str:
    title = element("strong", fault.title)
    if len(fault.causes) == 1:
        return element("div", element("p", Markup(f"{title} {safe(fault.causes[0])}")), "finding")
    return element("div", Markup(element("p", title) + items(fault.causes)), "finding")


def _headline(subject: Subject, part: Part) -> str:
    result, counts = part.result, count_statuses(part.result)
    if part.is_plane and not part.computed.any():
        return tr("No new point could be computed.")
    text = part.either(
        tr("New points computed: {count} of {total}."), tr("Heights computed: {count} of {total}.")
    )
    if part.is_plane and lists_control(subject.adjustment):
        text = tr("Points computed, control included: {count} of {total}.")
    sentences = [text.format(count=part.computed.sum(), total=len(result.names))]
    # In space every observation acts on both.
    verdict, finding = _verdicts(*subject.parts if subject.in_space else [part])
    if counts[Status.SUSPECT]:
        sentences.append(
            part.either(
                tr("Do not use the suspect ones until the fault is cleared up."),
                tr("Do not use the suspect heights until the fault is cleared up."),
            )
        )
    elif part.faults - set(finding[verdict == Verdict.EXCLUDED].tolist()):
        sentences.append(tr("The tests found a fault."))
    elif np.any(verdict == Verdict.EXCLUDED):
        sentences.append(tr("The tests pass, with observations left out."))
    elif np.any(result.sigma0 > POOR_FIT):
        sentences.append(tr("The observations fit poorly."))
    elif np.any(verdict == Verdict.OK):
        alone = not (part.is_plane and subject.heights)
        sentences.append(
            tr("The tests found no fault.")
            if alone
            else tr("The tests found no fault in the positions.")
        )
    if counts[Status.WEAK]:
        sentences.append(tr("Weakly fixed: {count}.").format(count=counts[Status.WEAK]))
    if unchecked := count_unchecked(result):
        shots = np.sum(_shots(subject, part) & ~result.checked & part.computed)
        text = tr("Not fully checked: {count}.")
        text = tr("Not fully checked: {count}, of which side shots: {shots}.") if shots else text
        sentences.append(text.format(count=unchecked, shots=shots))
    return " ".join(sentences)


def _shots(subject: Subject, part: Part) -> Mask:
    """Whether each row of a result is that of a side shot."""
    if part.is_plane:
        return subject.shots[subject.adjustment.point]
    return marked(subject.height_row[subject.shots], len(part.error))


def _verdicts(*parts: Part) -> tuple[Indices, Indices]:
    """Those of all their observations, and the numbers of their findings."""
    verdict = [one.residuals.verdict[one.given] for part in parts for one in part.tested]
    finding = [one.residuals.finding[one.given] for part in parts for one in part.tested]
    return np.concatenate(verdict), np.concatenate(finding)


def _tiles(part: Part) -> str:
    tiles = (
        element("li", Markup(element("strong", str(n)) + badge(status.name)), "" if n else "none")
        for status, n in count_statuses(part.result).items()
    )
    return element("ul", Markup("".join(tiles)), "counts")


def _tally(text: str, verdict: Indices, finding: Indices) -> str:
    """How many tests had each verdict. One that a finding explains has not passed."""
    explained = (verdict == Verdict.OK) & (finding > 0)
    counts = np.bincount(verdict[~explained], minlength=len(Verdict)).tolist()
    text = text.format(count=len(verdict), **{one.name.lower(): counts[one] for one in Verdict})
    if explained.any():
        text += " " + tr("Explained by a finding: {count}.").format(count=explained.sum())
    return text


def _figures(subject: Subject, part: Part) -> Iterator[str]:
    result, check = part.result, part.result.control_check
    for line, warning in fitted_lines(subject) if part.is_plane else ():
        yield element("strong", line) if warning else line
    text = tr(
        "Observations: {count}. Passed: {ok}, outliers: {outlier}, ambiguous: {ambiguous}, "
        "unchecked: {unchecked}, left out as wrong: {excluded}, unused: {unused}."
    )
    if any(one.given.any() for one in part.tested):
        yield _tally(text, *_verdicts(part))
    text = tr(
        "Control points used: {count}. Passed: {ok}, suspect: {suspect}, ambiguous: {ambiguous}, "
        "unchecked: {unchecked}."
    )
    if len(check.point):
        yield _tally(text, check.verdict, check.finding)
    if part.computed.any():
        yield largest_error(subject, part)
    nothing = tr(
        "No redundancy, so nothing checks these points: {names}. A wrong reading would not show. "
        "A further sight to or from each would check it."
    )
    partly = part.either(
        tr("These points depend on an observation that nothing checks: {names}."),
        tr("These heights depend on a difference that nothing checks: {names}."),
    )
    poor = tr(
        "The residuals are far larger than the stated precisions allow (sigma0 above {limit:g}) "
        "at: {names}."
    )
    bare = (subject.check == Check.NOTHING) if part.is_plane else np.zeros(len(part.error), bool)
    for mask, text in (
        (bare, nothing),
        (~result.checked & ~bare, partly),
        ((result.sigma0 > POOR_FIT) & (not part.faults), poor),
    ):
        if len(rows := np.flatnonzero(mask & part.computed & ~_shots(subject, part))):
            yield element("strong", text.format(names=_names(part, rows.tolist()), limit=POOR_FIT))


def _names(part: Part, rows: list[int]) -> str:
    names = sorted((part.result.names[row] for row in rows), key=natural_key)
    return listed([shortened(name, 50) for name in names], MOST_NAMES)


def _left_out(tested: Tested) -> str:
    found, rows = tested.residuals, tested.worst_first(Verdict.EXCLUDED, Verdict.UNUSED)
    # Of a vector, the component with the largest w stands for all three.
    rows = rows[np.sort(np.unique(rows // tested.rows_each, return_index=True)[1])]
    columns = (
        Column(tr("Observation"), tested.describe),
        verdicts(found.verdict, found.finding),
        Column(label("w"), lambda row: fixed(found.w[row], 1, signed=True), ""),
        Column(
            tr("Too large by"),
            lambda row: tested.unit(row).number(found.est_error[row], signed=True),
            "",
        ),
        Column(label("unit"), lambda row: tested.unit(row).symbol),
    )
    text = tr("An unused observation belongs to a failed point, or bears on no new point.")
    unused = np.any(found.verdict[rows] == Verdict.UNUSED)
    return (note(text) if unused else "") + table(columns, rows, ROOM)


def _messages(part: Part, told: set[int]) -> str:
    """One row for all points that have the same status and the same message."""
    result = part.result
    alike: dict[tuple[str, str], list[int]] = {}
    for row in part.worst_first.tolist():
        if result.messages[row]:
            key = Status(result.status[row]).name, part.message(row, told)
            alike.setdefault(key, []).append(row)
    entries = list(alike)
    columns = (
        Column(label("id"), lambda entry: _names(part, alike[entries[entry]])),
        Column(label("status"), lambda entry: badge(entries[entry][0])),
        Column(tr("Cause and remedy"), lambda entry: entries[entry][1]),
    )
    elsewhere = part.either(
        tr("The layer of new points has every message."), tr("The layer of heights has them all.")
    )
    return table(columns, np.arange(len(entries)), MESSAGE_ROOM, elsewhere)


def global_tests(subject: Subject) -> Iterator[tuple[str, str]]:
    """What each test covers, with its outcome and its counts."""
    adjustment = subject.adjustment
    for part in subject.parts:
        test, title = part.result.global_test, part.title
        if not subject.in_space:
            counts = _counts(subject, part)
        elif part.is_plane or test.redundancy:
            title = part.either(tr("Positions and heights"), tr("Other heights"))
            counts = tr("Redundancy: {redundancy}.").format(redundancy=test.redundancy)
        else:
            continue
        yield title, Markup(f"{_outcome(test, adjustment.settings.significance)} {safe(counts)}")


def _outcome(test: GlobalTest, significance: float) -> str:
    if test.redundancy <= 0:
        return safe(tr("Without redundancy there is no global test."))
    if excess_misfit(test.squares, test.redundancy) <= critical_chi_square(significance)[0]:
        text = tr("The global test passes: χ² {chi_square:.1f}, sigma0 {sigma0:.2f}.")
        return safe(text.format(chi_square=test.squares, sigma0=test.sigma0))
    text = tr(
        "The global test fails: χ² {chi_square:.1f}, sigma0 {sigma0:.2f}. The residuals are larger "
        "than the precisions allow."
    )
    return element("strong", text.format(chi_square=test.squares, sigma0=test.sigma0))


def _counts(subject: Subject, part: Part) -> str:
    result, redundancy = part.result, part.result.global_test.redundancy
    used = sum(int(np.sum(one.given & one.used)) for one in part.tested)
    if isinstance(result, Adjustment):
        first = np.unique(result.group[part.computed], return_index=True)[1]
        defect = int(result.defect[part.computed][first].sum())
    else:
        surplus = used - int(part.computed.sum())
        defect = max(redundancy - surplus, 0) * subject.adjustment.settings.free
    text = tr(
        "Observations used: {observations}, unknowns: {unknowns}, datum defect: {defect}, "
        "redundancy: {redundancy}."
    )
    unknowns = used - redundancy + defect
    return text.format(observations=used, unknowns=unknowns, defect=defect, redundancy=redundancy)
