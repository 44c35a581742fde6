"""The global test of an adjustment, and its counts."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.statistics import critical_chi_square, excess_misfit
from ...base.text import tr
from ...model.quality import GlobalTest
from ...model.result import Adjustment
from ..drawing.markup import Markup, element, safe
from ..subject import Part, Subject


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


def estimates_advice() -> str:
    """What introduces the list of estimated precisions."""
    return tr(
        "The precisions were estimated from the residuals, so a passed global test says little. "
        "Type these next time; precisions in the table's own columns need the same factors."
    )
