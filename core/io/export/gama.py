"""A survey as input for gama-local, the adjustment program of GNU Gama."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.arrays import Array, marked
from ...base.plane import square, to_complex
from ...base.progress import SILENT, Progress
from ...base.text import listed, tr
from ...base.units import GON
from ...equations.equations import linearise
from ...equations.network import Network
from ...model.instrument import Centring
from ...model.kinds import Kind, by_quantity, has_backsight, is_angular
from ...model.result import Adjustment
from ...model.settings import Settings
from ...model.survey import Survey
from ..readers.gama.elements import ELEMENTS
from ..readers.gama.names import escape, hints, safe_names

ROWS_BETWEEN_REPORTS = 10_000
CC = GON / 10_000
# Gama refuses a singular covariance, so no ellipse is thinner than this part of its length.
THINNEST = 1e-3

# Gama drops an observation that misses its start values by more than tol-abs, in millimetres.
_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
{hints}
<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">
<network axes-xy="{axes}" angles="left-handed">
<description>{description}</description>
<parameters sigma-apr="1" conf-pr="0.95" tol-abs="1e15" sigma-act="{variance}"/>
<points-observations>
"""
TAIL = "</points-observations>\n</network>\n</gama-local>\n"


@dataclass(frozen=True)
class Export:
    """The file's text in pieces, made as they are asked for, and warnings for the log."""

    pieces: Iterator[str]
    warnings: list[str]


def needs_adjustment(survey: Survey, settings: Settings) -> bool:
    """Whether there is a centring error whose effect depends on the lengths of the sights."""
    return any(settings.centring) and bool(is_angular(survey.kind).any())


def export_gama(
    survey: Survey,
    settings: Settings,
    weighted_control: bool = False,
    adjustment: Adjustment | None = None,
    progress: Progress = SILENT,
) -> Export:
    """The observed part of `survey`, with lengths in the unit of `settings`.

    Uncertain control is fixed, or with `weighted_control` observed with its covariance. In a
    free net all control is constrained. Where the survey `needs_adjustment`, the lengths of
    sights come from `adjustment`, else from the approximate positions.
    """
    warnings: list[str] = []
    if any(settings.centring):
        survey, warnings = _with_centring(survey, settings.centring, adjustment)
    ends = np.concatenate((survey.station, survey.target, survey.backsight))
    used = marked(ends, len(survey.names))
    uncertain = used & survey.covariance.any(axis=1) & (not settings.free)
    if uncertain.any() and not weighted_control:
        warnings.append(
            tr(
                "Uncertain control is written as fixed ({count} points). Gama cannot propagate "
                "its errors, so compare Gama's point errors with sd_obs, not with sd_point."
            ).format(count=np.count_nonzero(uncertain))
        )
    names = safe_names(survey.names, progress.part(0, 0.08))
    warnings += warnings_of_frame(settings, names, survey.names, used)
    writer = _Writer(survey, settings, names)
    return Export(
        writer.pieces(used, uncertain & weighted_control, progress.part(0.08, 1)), warnings
    )


def warnings_of_frame(
    settings: Settings, names: list[str], true_names: Sequence[str], used: Array
) -> list[str]:
    """What differs in Gama for any net: its one sigma0, and the names that had to change."""
    warnings = []
    if settings.a_posteriori:
        warnings.append(
            tr(
                "Gama scales all precisions by one sigma0, and Neupunkt each independent group "
                "by its own. The two agree only where the survey is one group."
            )
        )
    if changed := [new for new, old, keep in zip(names, true_names, used) if keep and new != old]:
        warnings.append(
            tr(
                "Gama cannot take control characters or repeated blanks in a name, so they are "
                "spelled out: {names}."
            ).format(names=listed(changed))
        )
    return warnings


def head(settings: Settings, names: list[str], true_names: Sequence[str]) -> str:
    """The file up to its first point."""
    text = tr("Written by Neupunkt. x is north and y is east; the unit of length is {unit} m.")
    if settings.compass.is_south_west:
        text = tr("Written by Neupunkt. x is south and y is west; the unit of length is {unit} m.")
    description = text.format(unit=f"{settings.length_unit:.12g}")
    return _HEAD.format(
        axes="sw" if settings.compass.is_south_west else "ne",
        hints=hints(settings.length_unit, names, true_names),
        description=escape(description),
        variance="aposteriori" if settings.a_posteriori else "apriori",
    )


def _with_centring(
    survey: Survey, centring: Centring, adjustment: Adjustment | None
) -> tuple[Survey, list[str]]:
    """The centring error within the precisions, and a warning where it is left out."""
    position = survey.coordinates.copy()
    if adjustment is not None:
        position[adjustment.point] = adjustment.coordinates
    position = np.where(np.isnan(position), survey.approximate, position)
    with np.errstate(all="ignore"):
        equations = linearise(Network.of(survey), to_complex(position))
        added = centring.variance(equations.unit_variance, square(equations.gradient[0]))
    # A distance takes the whole centring error, however long it is.
    added = np.where(is_angular(survey.kind), added, centring.sight_variance)
    sd = np.sqrt(survey.sd**2 + np.nan_to_num(added))
    warnings = []
    if (left_out := np.flatnonzero(np.isnan(added))).size:
        warnings.append(
            tr(
                "The centring error is missing from {count} observations whose length is "
                "unknown, such as the {observation}. Give approximate positions for their "
                "points."
            ).format(count=len(left_out), observation=survey.describe(left_out[0]))
        )
    return replace(survey, sd=sd), warnings


class _Writer:
    """Gama's x is north, or south. Its precisions are in cc and thousandths of the length unit."""

    def __init__(self, survey: Survey, settings: Settings, names: list[str]) -> None:
        self.survey = survey
        self.settings = settings
        self.names = names

    def pieces(self, used: Array, weighted: Array, progress: Progress) -> Iterator[str]:
        yield head(self.settings, self.names, self.survey.names)
        yield from self._points(np.flatnonzero(used), weighted, progress.part(0, 0.15))
        yield from self._observed_control(np.flatnonzero(weighted), progress.part(0.15, 0.2))
        yield from self._observations(progress.part(0.2, 1))
        yield TAIL

    def _points(self, points: Array, weighted: Array, progress: Progress) -> Iterator[str]:
        survey, new = self.survey, self.survey.is_new
        position = np.where(new[:, None], survey.approximate, survey.coordinates)
        control = 'adj="XY"' if self.settings.free else 'fix="xy"'
        for point, moves, place in rows_of(points, progress, new | weighted, position):
            role = 'adj="xy"' if moves else control
            yield f"<point {self._place(point, *place)} {role}/>\n"

    def _observed_control(self, points: Array, progress: Progress) -> Iterator[str]:
        covariance = self.survey.covariance * (1000 / self.settings.length_unit) ** 2
        for point, place, (east, north, mixed) in rows_of(
            points, progress, self.survey.coordinates, covariance
        ):
            least = THINNEST**2 * (east + north)
            if east * north - mixed**2 < least * (east + north):
                east, north = east + least, north + least
            yield (
                f"<coordinates><point {self._place(point, *place)}/>"
                f'<cov-mat dim="2" band="1">{north!r} {mixed!r} {east!r}</cov-mat></coordinates>\n'
            )

    def _place(self, point: int, east: float, north: float) -> str:
        name, unit = f'id="{escape(self.names[point])}"', self.settings.length_unit
        # Half a turn leaves covariances as they are, and Gama's azimuths count from north.
        if self.settings.compass.is_south_west:
            east, north = -east, -north
        return name if math.isnan(east) else f'{name} x="{north / unit!r}" y="{east / unit!r}"'

    def _observations(self, progress: Progress) -> Iterator[str]:
        survey, unit = self.survey, self.settings.length_unit
        values = survey.value / by_quantity(survey.kind, angle=GON, length=unit)
        values = np.where(is_angular(survey.kind), values % 400, values)
        sds = survey.sd / by_quantity(survey.kind, angle=CC, length=unit / 1000)
        # An <obs> has one orientation, so each set gets its own. The station's other
        # observations get one more.
        cluster = np.where(survey.set >= 0, survey.set, len(survey.set_names) + survey.station)
        progress()
        order = np.argsort(cluster, kind="stable")
        columns = cluster, survey.kind, survey.station, survey.target, survey.backsight, values, sds
        tags, current = [ELEMENTS[kind] for kind in Kind], -1
        with_backsight = [has_backsight(kind) for kind in Kind]
        for _, number, kind, station, target, backsight, value, sd in rows_of(
            order, progress, *columns
        ):
            if number != current:
                close = "</obs>\n" if current >= 0 else ""
                yield f'{close}<obs from="{escape(self.names[station])}">\n'
                current = number
            name = escape(self.names[target])
            ends = (
                f'bs="{escape(self.names[backsight])}" fs="{name}"'
                if with_backsight[kind]
                else f'to="{name}"'
            )
            yield f'  <{tags[kind]} {ends} val="{value!r}" stdev="{sd!r}"/>\n'
        if current >= 0:
            yield "</obs>\n"


def rows_of(indices: Array, progress: Progress, *columns: Array) -> Iterator[tuple[Any, ...]]:
    """Each index with its values as Python's own numbers, whose repr keeps every digit."""
    for begin in range(0, len(indices), ROWS_BETWEEN_REPORTS):
        progress(begin / len(indices))
        part = indices[begin : begin + ROWS_BETWEEN_REPORTS]
        yield from zip(part.tolist(), *(column[part].tolist() for column in columns))
