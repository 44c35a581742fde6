"""Where each point's error comes from: Beyer's table of sensitivities."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...base.text import tr
from ...model.quality import Budget
from ..digits import Number, decimals_for, fixed
from ..drawing.markup import Column, Markup, Room, Row, element, note, safe, table
from ..subject import Subject

ROOM = Room(60, 600_000)
MOST_SOURCES = 12
# In metres for one unit of the observation; less is rounding noise.
FINEST_GAIN = 1e-5
BLANK = Number()


def budget(subject: Subject) -> Iterator[str]:
    """The largest sources of each point's variance."""
    # A point that alone places a free net has no error to share out.
    rows = subject.points[subject.plane.error[subject.points] > 0]
    yield note(
        tr(
            "Each source's share of the point's variance. dE and dN are how far the point moves "
            "east and north if an observation grows by one unit. dE/de and the like are how far "
            "it moves if a control point moves by one, east (de) or north (dn)."
        )
    )
    columns = (
        Column(tr("Source")),
        Column(tr("Share"), unit="%"),
        Column(""),
        *(Column(title, unit=subject.small_length.symbol) for title in ("dE", "dN")),
        Column(tr("per")),
        *(Column(title, unit="") for title in ("dE/de", "dE/dn", "dN/de", "dN/dn")),
    )
    elsewhere = tr("The error budget table has all points.")
    yield table(columns, rows, ROOM, elsewhere, rows_of=partial(_rows, subject))


def _rows(subject: Subject, row: int) -> list[Row]:
    adjustment, shares = subject.adjustment, subject.adjustment.budget.share
    point = adjustment.point[row]
    begin, end = np.searchsorted(adjustment.budget.point, (point, point + 1)).tolist()
    last = end if end - begin <= MOST_SOURCES + 1 else begin + MOST_SOURCES
    rows = [(_lead(subject, row),), *(_source(subject, entry) for entry in range(begin, last))]
    if last < end:
        others = tr("{count} smaller sources").format(count=end - last)
        rows.append((others, *_share(shares[last:end].sum()), *[BLANK] * 7))
    return rows


def _lead(subject: Subject, row: int) -> Markup:
    precision = subject.adjustment.precision
    control = round(100 * (precision.sd_control[row] / precision.sd_point[row]) ** 2)
    if control < 34:
        advice = tr("Better sights would help most.")
    elif control > 66:
        advice = tr("Better control would help most.")
    else:
        advice = tr("Both matter.")
    text = tr("σ point {error}: {sights} % from the sights, {control} % from the control.").format(
        error=subject.error_text(precision.sd_point[row]),
        sights=100 - control,
        control=control,
    )
    return Markup(element("strong", subject.adjustment.names[row]) + safe(f" {text} {advice}"))


def _source(subject: Subject, entry: int) -> Row:
    survey, sources = subject.adjustment.survey, subject.adjustment.budget
    row, control, share = sources.row[entry], sources.control[entry], _share(sources.share[entry])
    compass = subject.adjustment.settings.compass
    if row >= 0:
        unit = subject.sights.unit(row)
        gain = compass.to_crs(sources.gain[entry]) * unit.size / subject.small_length.size
        decimals = decimals_for(max(np.abs(gain).max(), FINEST_GAIN / subject.small_length.size))
        slopes = (fixed(part, decimals, signed=True) for part in gain)
        return (survey.describe(row), *share, *slopes, unit.symbol, *[BLANK] * 4)
    if control >= 0:
        name = tr("control point {name}").format(name=survey.names[control])
        sensitivity = compass.derivatives(sources.sensitivity[entry])
        slopes = (fixed(part, 2, signed=True) for part in sensitivity.ravel())
        return (name, *share, *[BLANK] * 3, *slopes)
    name = tr("all control points") if control == Budget.ALL else tr("all other observations")
    return (name, *share, *[BLANK] * 7)


def _share(share: float) -> tuple[Number, Markup]:
    bar = f'<span class="bar"><i style="width:{min(100 * share, 100):.0f}%"></i></span>'
    return fixed(100 * share, 1), Markup(bar)
