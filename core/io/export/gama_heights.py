"""A net of heights as input for gama-local: levelled and trigonometric differences alike."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Array, marked
from ...base.errors import InputError
from ...base.progress import SILENT, Progress
from ...base.text import listed, tr
from ...model.heights import HeightSurvey
from ...model.result import Adjustment
from ...model.settings import Settings
from ...model.survey import Survey
from ..readers.gama.names import escape, safe_names
from .gama import TAIL, Export, head, rows_of, warnings_of_frame


def needs_positions(heights: HeightSurvey) -> Array:
    """Which differences are zenith angles without a measured distance."""
    return np.isnan(heights.dh) & np.isnan(heights.slope) & np.isnan(heights.distance)


def plane_lengths(heights: HeightSurvey, survey: Survey, adjustment: Adjustment | None) -> Array:
    """The length of each difference in the plane, in metres; NaN where an end has no position."""
    position = np.vstack((survey.coordinates, [np.nan, np.nan]))
    if adjustment is not None:
        position[adjustment.point] = adjustment.coordinates
    index = {name: number for number, name in enumerate(survey.names)}
    position = position[[index.get(name, -1) for name in heights.names]]
    return np.hypot(*(position[heights.target] - position[heights.station]).T)


def export_heights(
    heights: HeightSurvey,
    value: Array,
    variance: Array,
    settings: Settings,
    weighted_control: bool = False,
    progress: Progress = SILENT,
) -> Export:
    """Each difference from mark to mark, with lengths in the unit of `settings`.

    `value` and `variance` are the differences' own, in metres; NaN for one without a length.
    """
    usable = np.isfinite(value + variance)
    if not usable.any():
        raise InputError(tr("No zenith angle has a distance. Add distances, or positions."))
    used = marked(np.append(heights.station[usable], heights.target[usable]), len(heights.names))
    uncertain = used & ~np.isnan(heights.height) & (heights.sd_height > 0) & (not settings.free)
    names = safe_names(heights.names, progress.part(0, 0.1))
    warnings = warnings_of_frame(settings, names, heights.names, used)
    if uncertain.any() and not weighted_control:
        text = tr("Uncertain heights are written as fixed ({count}). Gama takes them as exact.")
        warnings.append(text.format(count=np.count_nonzero(uncertain)))
    if not usable.all():
        text = tr("Left out, because neither a distance nor positions give their length: {list}.")
        warnings.append(text.format(list=listed([*map(heights.describe, np.flatnonzero(~usable))])))
    unit, ids = settings.length_unit, [escape(name) for name in names]

    def pieces() -> Iterator[str]:
        yield head(settings, names, heights.names)
        yield from _points(heights, ids, used, uncertain & weighted_control, settings, progress)
        yield "<height-differences>\n"
        columns = heights.station, heights.target, value / unit, np.sqrt(variance) * 1000 / unit
        for _, start, end, dh, sd in rows_of(
            np.flatnonzero(usable), progress.part(0.3, 1), *columns
        ):
            yield f'  <dh from="{ids[start]}" to="{ids[end]}" val="{dh!r}" stdev="{sd!r}"/>\n'
        yield "</height-differences>\n" + TAIL

    return Export(pieces(), warnings)


def _points(
    heights: HeightSurvey,
    ids: list[str],
    used: Array,
    weighted: Array,
    settings: Settings,
    progress: Progress,
) -> Iterator[str]:
    unit, control = settings.length_unit, 'adj="Z"' if settings.free else 'fix="z"'
    columns = heights.height / unit, (heights.sd_height * 1000 / unit) ** 2, weighted
    for point, z, variance, observed in rows_of(
        np.flatnonzero(used), progress.part(0.1, 0.3), *columns
    ):
        place = f'id="{ids[point]}"' + ("" if np.isnan(z) else f' z="{z!r}"')
        role = 'adj="z"' if observed or np.isnan(z) else control
        yield f"<point {place} {role}/>\n"
        if observed:
            yield (
                f"<coordinates><point {place}/>"
                f'<cov-mat dim="1" band="0">{variance!r}</cov-mat></coordinates>\n'
            )
