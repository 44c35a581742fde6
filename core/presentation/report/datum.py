"""In which frame the results stand, and what was fitted to the distances."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Array
from ...base.text import listed, tr
from ...model.kinds import from_north, is_length
from ...model.quality import Status
from ...model.result import Adjustment, HeightAdjustment
from ..digits import Unit

MOST_GROUPS = 10
PPM = Unit("ppm", 1e-6)


def is_local(adjustment: Adjustment, heights: HeightAdjustment | None = None) -> bool:
    """Whether the results stand in a frame of their own, for want of any control."""
    known_heights = heights is not None and np.isfinite(heights.survey.height).any()
    return bool(adjustment.settings.free and adjustment.survey.is_new.all() and not known_heights)


def lists_control(adjustment: Adjustment) -> bool:
    """Whether control points are among the results, as in a free net."""
    return not adjustment.survey.is_new[adjustment.point].all()


def local_frame_warnings(adjustment: Adjustment, heights: HeightAdjustment | None) -> Iterator[str]:
    """What is arbitrary in a local frame; nothing for a job with control."""
    if not is_local(adjustment, heights):
        return
    kind = adjustment.survey.kind[adjustment.used]
    sentences = [tr("LOCAL FRAME: no control was given, so these are no real coordinates.")]
    if len(kind):
        sentences.append(
            tr("The first station is put at east 1000, north 5000; north is that of the azimuths.")
            if from_north(kind).any()
            else tr(
                "The first station is put at east 1000, north 5000, and its first placed target "
                "due north."
            )
        )
    if heights is not None:
        sentences.append(tr("Heights count from 100 at the first station."))
    sentences.append(tr("Do not give the layers a CRS. For real coordinates, choose control."))
    yield " ".join(sentences)
    if len(kind) and not is_length(kind).any():
        yield tr(
            "NO SCALE: the net has no distance, so only its shape is known. All lengths that "
            "follow from it are arbitrary, its errors too. Measure one distance."
        )


def fitted_lines(adjustment: Adjustment, small_length: Unit) -> Iterator[tuple[str, bool]]:
    """The scales and constants of the groups, each line with whether it is a warning."""
    settings, placed = adjustment.settings, np.flatnonzero(adjustment.status != Status.FAILED)
    first = np.sort(placed[np.unique(adjustment.group[placed], return_index=True)[1]])
    if settings.fit_scale:
        yield from _fitted(
            adjustment,
            first,
            (adjustment.scale, adjustment.sd_scale, PPM),
            tr("Scale fitted to the distances of the group of {name}: {value} ± {sd}."),
            tr(
                "No scale was fitted to the groups of these points: {names}. It takes distances "
                "and two control points that they tie together."
            ),
        )
    if settings.fit_constant:
        yield from _fitted(
            adjustment,
            first,
            (adjustment.constant, adjustment.sd_constant, small_length),
            tr("Constant added to the distances of the group of {name}: {value} ± {sd}."),
            tr(
                "No constant was fitted to the groups of these points: {names}. It takes "
                "distances that other observations check, and beside a scale, of unlike lengths."
            ),
        )


def _fitted(
    adjustment: Adjustment, first: Array, fit: tuple[Array, Array, Unit], text: str, without: str
) -> Iterator[tuple[str, bool]]:
    """`first` holds one row of the result for each group."""
    (value, sd, unit), names = fit, adjustment.names
    fitted = np.isfinite(value[first])
    for row in first[fitted][:MOST_GROUPS].tolist():
        number = unit.number(value[row], sd[row], signed=True)
        yield text.format(name=names[row], value=number, sd=unit.text(sd[row])), False
    if (others := int(fitted.sum()) - MOST_GROUPS) > 0:
        yield tr("Further groups, in the output layer: {count}.").format(count=others), False
    if not fitted.all():
        yield without.format(names=listed([names[row] for row in first[~fitted].tolist()])), True
