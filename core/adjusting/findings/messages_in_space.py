"""The explanations that blame heights, slope distances and GNSS, in words."""

from __future__ import annotations

import math

import numpy as np

from ...base.text import tr
from ...base.units import FOOT
from ...equations.network import Sighting
from ...model.correlations import Source
from ...model.findings import Cause, Finding
from ...model.kinds import Component
from ..results import Results
from .faults import Alternative


def finding_in_space(results: Results, one: Alternative, faults: list[int], index: int) -> Finding:
    """As `Wording.finding`. `index` is the place of its row in the survey."""
    stage, size, source = results.stage, one.size.real, Source.HEIGHTS
    kind, sense, too = Cause.HEIGHT, 1, (tr("too large"), tr("too small"))
    if one.cause == Cause.CONVENTION:
        text = (
            tr("The known heights are in feet, and the observations in metres."),
            tr("The height differences are in feet, and the known heights in metres."),
            tr("The instrument and target heights are in feet, not metres."),
        )[one.other]
        return Finding(0, False, Cause.CONVENTION, "", "", "", math.nan, "", 0, text, -1, source)
    if one.cause == Cause.POSITION:
        kind, source, index = Cause.POSITION, Source.VECTORS, -1
        text = tr("All measured positions are about {size} {too} for the control.")
        too = tr("too high"), tr("too low")
        if results.whole.kind[one.row] != Component.UP:
            text = tr("All measured positions lie about {size} beside the control.")
            size = abs(one.size)
    elif one.cause == Cause.VECTOR:
        kind, source = Cause.VECTOR if stage.name(one.station) else Cause.POSITION, Source.VECTORS
        text = tr(
            "The {observation} is about {size} {too}. That is how a wrong antenna height looks."
        )
        too, found = (tr("too high"), tr("too low")), results.faults.found[np.array(faults)]
        if len(faults) > 1 or results.whole.kind[one.row] == Component.EAST:
            text = tr("The {observation} is off by about {size}.")
            size = float(np.linalg.norm(found.size))
            size = size if len(faults) > 1 else abs(one.size)
        if stage.source[one.row] == Source.CONTROL:
            kind, source, index = Cause.CONTROL, Source.PLANE, -1
            text, size = tr("The {observation} is off by about {size}."), abs(size)
    elif one.cause == Cause.OBSERVATION:
        text = tr("The {observation} is about {size} {too}.")
        if results.whole.kind[one.row] == Component.SLOPE:
            kind, too = Cause.OBSERVATION, (tr("too long"), tr("too short"))
    elif one.cause == Cause.CONTROL:
        kind, sense = Cause.BENCH_MARK, -1
        text = tr("The listed height of {target} is about {size} {too}.")
    elif one.cause == Cause.POLE:
        kind, too = Cause.POLE, (tr("higher"), tr("lower"))
        text = tr(
            "From {station}, the pole was about {size} {too} than booked, from {target} to {other}."
        )
    elif one.station >= 0 and one.target >= 0:
        text = tr("The target height at {target}, from {station}, is about {size} {too}.")
        sense = -1
    elif one.station >= 0:
        text = tr("The instrument height at {station} is about {size} {too}.")
    else:
        text, sense = tr("The target height at {target} is about {size} {too}."), -1
    station, target, other = (stage.name(end) for end in (one.station, one.target, one.other))
    text = text.format(
        observation=stage.describe(one.row) if one.row >= 0 else "",
        station=station,
        target=target,
        other=other,
        size=results.settings.length_text(abs(size)),
        too=too[sense * size <= 0],
    )
    size = abs(size) if kind == Cause.BENCH_MARK else size
    return Finding(0, False, kind, station, target, other, size, "m", 0, text, index, source)


def remedy_in_space(results: Results, one: Alternative) -> str:
    """What to do if this is the cause."""
    whole, size, text = results.whole, one.size.real, results.settings.length_text
    if one.cause == Cause.CONVENTION:
        return tr("Name the unit in the column's header, as in “height [ft]”.")
    if one.cause == Cause.CONTROL:
        ratio = 1 + size / (float(results.stage.listed[one.target].real) or math.nan)
        if min(abs(ratio / FOOT - 1), abs(ratio * FOOT - 1)) < 0.01:
            return tr("That is the ratio of feet to metres: check the unit of this height.")
        return tr("Check that height and which mark was used, or leave it empty.")
    if one.cause in (Cause.HEIGHT, Cause.POLE):
        return tr("Correct it in the observations.")
    if one.cause == Cause.POSITION:
        return tr("Check the base's coordinates, the transformation and the height of the pole.")
    if one.cause == Cause.VECTOR:
        return tr(
            "Check the antenna height, the names and the fix; observe it again, or leave it out."
        )
    if whole.kind[one.row] == Component.SLOPE:
        return tr("Check the reading and the target's name, observe it again, or leave it out.")
    sighting = Sighting(*whole.constants[:, one.row])
    if not sighting.zenith:
        return tr("Check its sign and the staff readings, or level it again.")
    booked = float(sighting.target_height)
    return tr(
        "Check the target height first: {height} would fit, where {booked} is booked. Then "
        "check the instrument height and the zenith angle."
    ).format(height=text(booked + size), booked=text(booked))


def decision_in_space(results: Results, rivals: list[Alternative]) -> str:
    """What would tell rivals apart."""
    if sum(one.cause in (Cause.OBSERVATION, Cause.VECTOR) for one in rivals) == 1:
        return remedy_in_space(results, rivals[0])
    if rivals[0].cause == Cause.VECTOR or results.whole.kind[rivals[0].row] == Component.SLOPE:
        return tr("Checking the field book, or observing these sights again, would decide.")
    return tr("Check the instrument and target heights; a further known height would decide.")
