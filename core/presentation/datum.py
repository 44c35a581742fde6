"""In which frame the results stand, and what was fitted to the distances."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats, Indices
from ..base.text import listed, tr
from ..model.control import Role
from ..model.kinds import from_north, is_length
from ..model.result import Adjustment
from ..model.survey import Survey
from .digits import Unit
from .subject import Part, Subject
from .words import natural_key

MOST_GROUPS = 10
PPM = Unit("ppm", 1e-6)


def is_local(subject: Subject) -> bool:
    """Whether the results stand in a frame of their own, for want of any control."""
    survey, heights = subject.adjustment.survey, subject.heights
    placed = not survey.is_new.all() or (survey.vectors and survey.vectors.is_position.any())
    known_heights = heights is not None and np.isfinite(heights.survey.height).any()
    return bool(subject.adjustment.settings.free and not placed and not known_heights)


def lists_control(adjustment: Adjustment) -> bool:
    """Whether control points are among the results, as in a free net."""
    return not adjustment.survey.is_new[adjustment.point].all()


def roles(subject: Subject, part: Part, point: Indices) -> Indices:
    """The `Role` that each of some control points had."""
    settings = subject.adjustment.settings
    usual = Role.WEIGHTED if settings.weighted_control else Role.FIXED
    own = part.result.survey.role
    role = np.full(len(point), Role.DEFAULT) if own is None else own[point]
    return np.where(role == Role.DEFAULT, Role.DATUM if settings.free else usual, role)


def datum(subject: Subject, part: Part) -> str:
    """Which points place the positions or the heights, and how."""
    if is_local(subject):
        return tr("None: a local frame, with precisions in the inner datum of all points")
    survey, point = part.result.survey, part.result.control_check.point
    role = roles(subject, part, point)
    sd = survey.covariance if isinstance(survey, Survey) else survey.sd_height
    sentences = []
    for one, text in (
        (Role.FIXED, tr("Held fixed, with their errors propagated: {names}.")),
        (Role.WEIGHTED, tr("Adjusted by their weights: {names}.")),
        (Role.DATUM, tr("A free net, placed with the least squared shifts of: {names}.")),
        (Role.CHECK, tr("Computed anew, as a check: {names}.")),
    ):
        if len(own := point[role == one]):
            if one in (Role.FIXED, Role.WEIGHTED) and not sd[own].any():
                text = tr("Taken as free of error: {names}.")
            names = sorted((survey.names[each] for each in own.tolist()), key=natural_key)
            sentences.append(text.format(names=listed(names, 12)))
    if gnss := subject.gnss:
        measured = (gnss.used & gnss.given & (gnss.ends[0] < 0))[0 if part.is_plane else 2 :: 3]
        if measured.any():
            text = tr("GNSS positions, adjusted by their weights: {count}.")
            sentences.append(text.format(count=measured.sum()))
    return " ".join(sentences) or tr("No control point took part.")


def local_frame_warnings(subject: Subject) -> Iterator[str]:
    """What is arbitrary in a local frame; nothing for a job with control."""
    if not is_local(subject):
        return
    survey = subject.adjustment.survey
    kind = survey.kind[subject.adjustment.used]
    sentences = [tr("LOCAL FRAME: no control was given, so these are no real coordinates.")]
    if len(kind) and not survey.vectors:
        sentences.append(
            tr("The first station is put at east 1000, north 5000; north is that of the azimuths.")
            if from_north(kind).any()
            else tr(
                "The first station is put at east 1000, north 5000, and its first placed target "
                "due north."
            )
        )
    if subject.heights:
        sentences.append(tr("Heights count from 100 at the first station."))
    sentences.append(tr("Do not give the layers a CRS. For real coordinates, choose control."))
    sentences.append(tr("Or fit these points to it: “Fit points to control” (fitpoints)."))
    yield " ".join(sentences)
    slopes = subject.heights and subject.heights.survey.is_lone_slope.any()
    if len(kind) and not (is_length(kind).any() or survey.vectors or slopes):
        yield tr(
            "NO SCALE: the net has no distance, so only its shape is known. All lengths that "
            "follow from it are arbitrary, its errors too. Measure one distance."
        )


def fitted_lines(subject: Subject) -> Iterator[tuple[str, bool]]:
    """The scales and constants of the groups, each line with whether it is a warning."""
    adjustment = subject.adjustment
    if adjustment.settings.fit_scale:
        yield from _fitted(
            subject,
            (adjustment.scale, adjustment.sd_scale, PPM),
            tr("Scale fitted to the distances of the group of {name}: {value} ± {sd}."),
            tr(
                "No scale was fitted to the groups of these points: {names}. It takes distances "
                "and two control points that they tie together."
            ),
        )
    if adjustment.settings.fit_constant:
        yield from _fitted(
            subject,
            (adjustment.constant, adjustment.sd_constant, subject.small_length),
            tr("Constant added to the distances of the group of {name}: {value} ± {sd}."),
            tr(
                "No constant was fitted to the groups of these points: {names}. It takes "
                "distances that other observations check, and beside a scale, of unlike lengths."
            ),
        )


def _fitted(
    subject: Subject, fit: tuple[Floats, Floats, Unit], text: str, without: str
) -> Iterator[tuple[str, bool]]:
    (value, sd, unit), names = fit, subject.adjustment.names
    placed = np.flatnonzero(subject.plane.computed)
    first = np.sort(placed[np.unique(subject.adjustment.group[placed], return_index=True)[1]])
    fitted = np.isfinite(value[first])
    for row in first[fitted][:MOST_GROUPS].tolist():
        number = unit.number(value[row], sd[row], signed=True)
        yield text.format(name=names[row], value=number, sd=unit.text(sd[row])), False
    if (others := int(fitted.sum()) - MOST_GROUPS) > 0:
        yield tr("Further groups, in the output layer: {count}.").format(count=others), False
    if not fitted.all():
        yield without.format(names=listed([names[row] for row in first[~fitted].tolist()])), True
