"""A survey as input for gama-local, the adjustment program of GNU Gama."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from enum import Enum, auto
from itertools import chain
from typing import NamedTuple

import numpy as np

from ...base.arrays import Indices, Mask, Positions, distinct, marked, pair_keys
from ...base.errors import InputError
from ...base.plane import square, to_complex
from ...base.progress import SILENT, Progress
from ...base.text import listed, tr
from ...base.units import GON
from ...equations.equations import linearise
from ...equations.network import Network
from ...model.heights import HeightSurvey
from ...model.instrument import Centring
from ...model.kinds import Kind, by_quantity, is_angular
from ...model.result import Adjustment
from ...model.settings import Settings
from ...model.survey import Survey
from ..readers.gama.names import escape, hints
from .gama_points import BOTH, CC, HEIGHT, PLANE, Frame, Points, rows_of
from .gama_space import HeightRows, gnss, needs_lengths

# Gama drops an observation that misses its start values by more than tol-abs, in millimetres.
_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
{hints}
<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">
<network axes-xy="{axes}" angles="left-handed">
<description>{description}</description>
<parameters sigma-apr="1" conf-pr="0.95" tol-abs="1e15" sigma-act="{variance}"/>
<points-observations>
"""
_TAIL = "</points-observations>\n</network>\n</gama-local>\n"


class Net(Enum):
    """What is written: the plane, the heights as differences from mark to mark, or all."""

    PLANE = auto()
    HEIGHTS = auto()
    SPACE = auto()


class Export(NamedTuple):
    """The file's text in pieces, made as they are asked for, and warnings for the log."""

    pieces: Iterator[str]
    warnings: list[str]


def needs_space(survey: Survey) -> bool:
    """Whether there are observations that neither the plane nor the heights alone can hold."""
    heights = survey.heights
    return survey.vectors is not None or bool(heights and heights.is_lone_slope.any())


def needs_adjustment(survey: Survey, settings: Settings, net: Net = Net.PLANE) -> bool:
    """Whether something depends on the lengths of sights that were not measured."""
    if net != Net.PLANE and survey.heights and needs_lengths(survey.heights).any():
        return True
    return net != Net.HEIGHTS and any(settings.centring) and bool(is_angular(survey.kind).any())


def export_gama(
    survey: Survey,
    settings: Settings,
    net: Net = Net.PLANE,
    adjustment: Adjustment | None = None,
    progress: Progress = SILENT,
) -> Export:
    """The observed part of `survey`, with lengths in the unit of `settings`.

    Weighted control is observed with its covariance, and datum points are constrained. Where the
    survey `needs_adjustment`, the lengths of sights come from `adjustment`, else from the
    approximate positions.
    """
    heights = survey.heights or HeightSurvey.build({}, [])
    points = Points(survey, heights, settings)
    frame = Frame(points.names, settings, progress.part(0, 0.08))
    position = to_complex(points.place[:, :2])
    if adjustment is not None:
        placed = np.isfinite(adjustment.coordinates[:, 0])
        position[adjustment.point[placed]] = to_complex(adjustment.coordinates[placed])
    ends = position[points.numbers(heights.names)]
    lengths = np.abs(ends[heights.target] - ends[heights.station])
    rows = HeightRows(heights, lengths, settings, net == Net.SPACE)
    warnings: list[str] = []
    parts = []
    if net != Net.HEIGHTS:
        if any(settings.centring):
            survey, warnings = _with_centring(
                survey, settings.centring, position[: len(survey.names)]
            )
        points.use(survey.names, PLANE, survey.station, survey.target, survey.backsight)
        unpaired = np.flatnonzero(~marked(rows.distance_row, len(survey.kind)))
        parts.append(_observations(survey, unpaired, frame, progress.part(0.25, 0.7)))
    else:
        warnings += _without_lengths(heights, rows.difference)
    if net != Net.PLANE:
        for part, chosen in ((HEIGHT, rows.difference), (BOTH, rows.paired | rows.lone)):
            points.use(heights.names, part, heights.station[chosen], heights.target[chosen])
        parts.append(rows.elements(survey, frame, progress.part(0.7, 0.9)))
    if net == Net.SPACE and (vectors := survey.vectors) is not None:
        for part, chosen in zip((PLANE, HEIGHT), np.isfinite(vectors.value[:, 1:]).T):
            points.use(vectors.names, part, vectors.station[chosen], vectors.target[chosen])
        parts.append(gnss(vectors, frame, progress.part(0.9, 1)))
    warnings += [*points.warnings(), *_differences_of_method(survey, settings, points, frame)]
    listing = points.elements(frame, progress.part(0.08, 0.25))
    # Gama keeps a point's last coordinates, so a measured position would move a fixed point.
    measured = survey.vectors is not None and survey.vectors.is_position.any()
    parts.insert(len(parts) if measured else 0, listing)
    return Export(chain([_head(settings, frame, points)], *parts, [_TAIL]), warnings)


def _without_lengths(heights: HeightSurvey, usable: Mask) -> Iterator[str]:
    if not usable.any():
        raise InputError(tr("No zenith angle has a distance. Add distances, or positions."))
    if not usable.all():
        text = tr("Left out, because neither a distance nor positions give their length: {list}.")
        yield text.format(list=listed([*map(heights.describe, np.flatnonzero(~usable))]))


def _differences_of_method(
    survey: Survey, settings: Settings, points: Points, frame: Frame
) -> Iterator[str]:
    """Gama has one sigma0, no error that sets share, and fewer characters for names."""
    if settings.a_posteriori:
        yield tr(
            "Gama scales all precisions by one sigma0, and Neupunkt each independent group "
            "by its own. The two agree only where the survey is one group."
        )
    if any(settings.centring) and survey.sight is not None:
        keys = pair_keys(survey.sight, is_angular(survey.kind).astype(int), 2)[survey.sight >= 0]
        if len(distinct(keys)) < len(keys):
            yield tr(
                "Repeated sights share their centring error, but Gama gives each its own. Its "
                "precisions will be better than Neupunkt's."
            )
    names = zip(frame.spelled, points.names, points.used.any(axis=1))
    if changed := [new for new, old, used in names if used and new != old]:
        yield tr(
            "Gama cannot take control characters or repeated blanks in a name, so they are "
            "spelled out: {names}."
        ).format(names=listed(changed))


def _head(settings: Settings, frame: Frame, points: Points) -> str:
    """The file up to its first point."""
    text = tr("Written by Neupunkt. x is north and y is east; the unit of length is {unit} m.")
    if settings.compass.is_south_west:
        text = tr("Written by Neupunkt. x is south and y is west; the unit of length is {unit} m.")
    description = text.format(unit=f"{settings.length_unit:.12g}")
    return _HEAD.format(
        axes="sw" if settings.compass.is_south_west else "ne",
        hints=hints(settings.length_unit, frame.spelled, points.names),
        description=escape(description),
        variance="aposteriori" if settings.a_posteriori else "apriori",
    )


def _with_centring(
    survey: Survey, centring: Centring, position: Positions
) -> tuple[Survey, list[str]]:
    """The centring error within the precisions, and a warning where it is left out."""
    with np.errstate(all="ignore"):
        equations = linearise(Network.of(survey), position)
        added = centring.variance(equations.unit_variance, square(equations.gradient[0]))
    # A distance takes the whole centring error, however long it is.
    added = np.where(is_angular(survey.kind), added, centring.sight_variance)
    sd = np.sqrt(survey.sd**2 + np.nan_to_num(added))
    warnings = []
    if (left_out := np.flatnonzero(np.isnan(added))).size:
        text = tr(
            "The centring error is missing from {count} observations whose length is unknown, such "
            "as the {observation}. Give approximate positions for their points."
        )
        warnings.append(text.format(count=len(left_out), observation=survey.describe(left_out[0])))
    return replace(survey, sd=sd), warnings


def _observations(survey: Survey, rows: Indices, frame: Frame, progress: Progress) -> Iterator[str]:
    values = survey.value / by_quantity(survey.kind, angle=GON, length=frame.unit)
    values = np.where(is_angular(survey.kind), values % 400, values)
    sds = survey.sd / by_quantity(survey.kind, angle=CC, length=frame.small)
    # An <obs> has one orientation, so each set gets its own. The station's other
    # observations get one more.
    cluster = np.where(survey.set >= 0, survey.set, len(survey.set_names) + survey.station)
    progress()
    order = rows[np.argsort(cluster[rows], kind="stable")]
    columns = cluster, survey.kind, survey.station, survey.target, survey.backsight, values, sds
    ids, tags, current = frame.ids(survey.names), [kind.name.lower() for kind in Kind], -1
    for _, number, kind, station, target, backsight, value, sd in rows_of(
        order, progress, *columns
    ):
        if number != current:
            close = "</obs>\n" if current >= 0 else ""
            yield f'{close}<obs from="{ids[station]}">\n'
            current = number
        ends = f'bs="{ids[backsight]}" fs' if kind == Kind.ANGLE else "to"
        yield f'  <{tags[kind]} {ends}="{ids[target]}" val="{value!r}" stdev="{sd!r}"/>\n'
    if current >= 0:
        yield "</obs>\n"
