"""What an adjustment says of its control beyond the tests: check points, and adjusted values."""

from __future__ import annotations

from dataclasses import fields, replace

import numpy as np

from ..base.arrays import Floats, Indices
from ..base.plane import to_pairs
from ..base.statistics import critical_chi_square
from ..base.text import tr
from ..model.control import Role
from ..model.correlations import Source
from ..model.findings import Cause, Finding
from ..model.quality import ControlCheck, Verdict
from ..testing.bias import ROUNDED
from .findings.verdicts import Verdicts
from .setup.rows import OBSERVED


def complete_check(verdicts: Verdicts) -> None:
    """Add the check points to the control's tests, and give each moved point its coordinates."""
    results, check = verdicts.results, verdicts.check
    checks = np.flatnonzero(np.isin(results.stage.role, (Role.CHECK, OBSERVED)) & ~results.failed)
    if len(checks):
        compared = _compared(verdicts, checks)
        joined = [
            np.concatenate((getattr(check, f.name), own)) for f, own in zip(fields(check), compared)
        ]
        check = ControlCheck(*(column[np.argsort(joined[0])] for column in joined))
    moved = results.whole.moved[check.point, None]
    position = np.where(moved, to_pairs(results.adjusted[check.point]), np.nan)
    sd = np.where(moved, np.sqrt(np.abs(results.covariance(check.point)[:, :2])), np.nan)
    # Datum points that are too rough to be tested have moved all the same.
    shift = position - to_pairs(results.stage.listed[check.point])
    shift = np.where(np.isnan(check.shift), shift, check.shift)
    verdicts.check = replace(check, shift=shift, adjusted=position, sd=sd)


def _compared(verdicts: Verdicts, points: Indices) -> tuple[Indices | Floats, ...]:
    """The columns of a `ControlCheck` for check points. One that fails its test is suspect."""
    results, settings, stage = verdicts.results, verdicts.results.settings, verdicts.results.stage
    shift = results.position[points] - stage.listed[points]
    vertical = results.whole.vertical[points]
    # A listed position that was adjusted has had a share in the result, and has its own findings.
    apart = stage.role[points] == Role.CHECK
    computed = results.covariance(points)[:, :3] * np.where(apart, 1, -1)[:, None]
    east, north, both = (stage.covariance[points] + computed).T
    north = np.where(vertical, 1, north)
    form = north * shift.real**2 + east * shift.imag**2 - 2 * both * shift.real * shift.imag
    seen = east * north - both**2 > ROUNDED ** (2 - vertical)
    test, checked = np.where(seen, form / (east * north - both**2), np.nan), (2 - vertical) * seen
    critical = np.array(critical_chi_square(settings.significance))[checked - 1]
    number = np.zeros(len(points), int)
    failing = np.flatnonzero((test > critical) & apart)
    for one in failing[np.argsort(-test[failing])].tolist():
        name, size = stage.name(points[one]), abs(shift[one])
        text = (
            tr("The height of the check point {target} comes out {size} from the listed one.")
            if vertical[one]
            else tr("The check point {target} comes out {size} from where it is listed.")
        )
        text = text.format(target=name, size=settings.length_text(size))
        text += " " + tr(
            "It moves no point. Check its listing, then the control and the sights to it."
        )
        kind, source = ((Cause.CONTROL, Source.PLANE), (Cause.BENCH_MARK, Source.HEIGHTS))[
            int(vertical[one])
        ]
        number[one] = verdicts.last_number + 1
        # Either its listing or its computed place is wrong, and nothing tells which.
        if not verdicts.suspect[(point := int(points[one]))]:
            verdicts.suspect[point], verdicts.doubt[point] = True, size
            verdicts.quoted[point], verdicts.quotes[point] = number[one], text
        verdicts.findings.append(
            Finding(
                int(number[one]), False, kind, "", name, "", size, "m", test[one], text, -1, source
            )
        )
    verdict = np.select([test > critical, seen], [Verdict.SUSPECT, Verdict.OK], Verdict.UNCHECKED)
    return points, to_pairs(shift), test, critical, checked, verdict, number
