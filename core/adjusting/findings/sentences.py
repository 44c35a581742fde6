"""Each kind of explanation in two sentences: its cause and its remedy."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...base.arrays import wrap
from ...base.text import tr
from ...base.units import FOOT
from ...equations.network import Sighting
from ...model.correlations import Source
from ...model.findings import Cause
from ...model.heights import TALLEST
from ...model.kinds import Component, is_angular, is_length, is_vector
from ...testing.hypotheses import DISPLACED, REDUCED, TRIED
from ..inherited import SAME_MARK
from ..results import Results
from .faults import Alternative

# A scale within this share of the grid's is the grid's; the height of the job makes the rest.
NEAR_GRID_SCALE = 0.4


class Words(NamedTuple):
    """The `cause` has names and figures still to fill in, and `too` is its word for the sign.

    The rest is as in a `Finding`. Without a `kind`, that is the explanation's own.
    """

    cause: str
    remedy: str
    size: float
    too: str = ""
    kind: Cause | None = None
    source: Source = Source.HEIGHTS
    unit: str = "m"


def look_again() -> str:
    """What decides between rivals if nothing more particular does."""
    return tr(
        "Checking the field book, or observing these sights again, would decide.",
        bearings="A bearing from a further place would decide.",
    )


def left_out(results: Results, row: int) -> str:
    """That a row was left out."""
    settings, kind, error = results.settings, results.whole.kind[row], results.faults.error[row]
    observation = results.stage.describe(row)
    if is_vector(kind):
        return tr("The {observation} was left out.").format(observation=observation)
    size = settings.length_text(abs(error))
    size = settings.angle_text(abs(wrap(error))) if is_angular(kind) else size
    text = tr("The {observation} was left out: it is off by about {error}.")
    return text.format(observation=observation, error=size)


def _too(size: float, long: bool = False) -> str:
    if long:
        return tr("too long") if size > 0 else tr("too short")
    return tr("too large") if size > 0 else tr("too small")


def in_plane(results: Results, one: Alternative) -> Words:
    """For one that blames sights, control, the instrument or the precisions."""
    units = {Cause.TURNED: "rad", Cause.INDEX: "rad", Cause.CONSTANT: "m", Cause.SCALE: "ratio"}
    size, unit = math.nan if one.cause in TRIED else one.size.real, units.get(one.cause, "")
    if one.cause == Cause.OBSERVATION:
        linear = is_length(results.whole.kind[one.row])
        size, unit = (one.size.real, "m") if linear else (float(wrap(one.size.real)), "rad")
    elif one.cause in (Cause.TARGET, *DISPLACED):
        size, unit = abs(one.size), "m"
    whole_job = one.cause in (Cause.CONSTANT, Cause.SCALE, Cause.PRECISION, *REDUCED)
    cause, remedy = _of_job(one, results.settings.grid_scale) if whole_job else _of_sights(one)
    if one.cause in (Cause.TARGET, Cause.SET_UP) and size < SAME_MARK:
        remedy = tr("Check the centring of the instrument and of the target (CENTRING_SD).")
    # A group's first row is a difference only if it has no sights in the plane.
    levelled = results.whole.kind[one.anchor] in (Component.HEIGHT, Component.ZENITH)
    of_heights = levelled and one.cause in (Cause.PRECISION, *REDUCED)
    source = Source.HEIGHTS if of_heights else Source.PLANE
    return Words(cause, remedy, size, _too(size, unit != "rad"), None, source, unit)


def _of_reading(left_out: bool) -> tuple[str, str]:
    cause = tr("The {observation} is about {size} {too}.")
    if left_out:
        return cause, tr(
            "Check the reading and the target's name, or observe it again.",
            bearings="Check the bearing and its fix.",
        )
    return cause, tr(
        "Check the reading and the target's name, observe it again, or leave it out.",
        bearings="Check the bearing and its fix, or switch its row off (“use” 0).",
    )


def _of_sights(one: Alternative) -> tuple[str, str]:
    if one.cause == Cause.OBSERVATION:
        return _of_reading(one.repaired or one.gross)
    if one.cause == Cause.TARGET:
        cause = tr("The sight {station} → {target} ends {size} from {target}.")
        if one.other >= 0:
            cause = tr("The sight {station} → {target} went to {other} instead.")
        return cause, tr("Check the target's name, and that no two points share this number.")
    if one.cause == Cause.EXCHANGED:
        cause = tr("At {station}, the names {target} and {other} are exchanged.")
        return cause, tr("Exchange them in the observations.")
    if one.cause == Cause.TURNED:
        cause = tr("The circle at {station} turned by about {size} before {target} was read.")
        return cause, tr("Put the later readings into a set of their own, or observe them again.")
    if one.cause == Cause.CONTROL:
        return tr(
            "Control point {target} is not where it is listed, by about {size}.",
            bearings="The position of {target} is wrong by about {size}.",
        ), tr(
            "Check its coordinates and which mark was sighted, or leave that point out.",
            bearings="Check that observer's coordinates.",
        )
    cause = tr(
        "The instrument stood about {size} beside {station}.",
        bearings="The bearings of {station} were taken about {size} from its listed position.",
    )
    if one.other >= 0:
        cause = tr(
            "The instrument stood over {other}, {size} from {station}.",
            bearings="The bearings of {station} fit the place of {other}.",
        )
    return cause, tr(
        "Check the station's name; or give this set-up a new name, as a free station.",
        bearings="Check that observer's coordinates.",
    )


def _of_job(one: Alternative, grid_scale: float) -> tuple[str, str]:
    expected = 1 / grid_scale - 1
    if one.cause == Cause.SCALE and abs(one.size.real - expected) < NEAR_GRID_SCALE * abs(expected):
        return tr(
            "{distances} are {size} {too}, as ground distances are that are not reduced to this "
            "grid."
        ), tr("Set “Observed on” (OBSERVED_ON) to the ground.")
    if one.cause == Cause.SCALE:
        return tr("{distances} are about {size} {too}."), tr(
            "Check the instrument's scale and weather correction, and “Observed on” "
            "(OBSERVED_ON); or have the scale fitted (FIT)."
        )
    if one.cause == Cause.CONSTANT:
        remedy = tr("Check the prism constant, or the zero of the tape; or have it fitted (FIT).")
        return tr("{distances} are about {size} {too}."), remedy
    if one.cause == Cause.INDEX:
        return tr("{zeniths} are about {size} {too}: an index error."), tr(
            "Correct the zenith angles by that much. Have the index adjusted, or observe in both "
            "faces."
        )
    if one.cause == Cause.SLOPE:
        cause = tr("{distances} are slope distances, given as horizontal ones.")
        return cause, tr("Put them into the column slope_dist.")
    if one.other >= 0:
        return tr(
            "The misfit is no more than ordinary work has: a pole centred to 3 mm, on control "
            "that is good to 10 mm."
        ), tr(
            "Set “Kind of work” (WORK) to tripod and pole, or state these errors yourself "
            "(CENTRING_SD, SETUP_H_SD, CONTROL_SD, CONTROL_H_SD)."
        )
    return tr(
        "No single fault accounts for the misfit, which is {factor} times what the stated "
        "precisions allow."
    ), tr(
        "Check the precisions of the observations and of the control, and the centring. If they "
        "are right, look for several faults.",
        bearings="Check the precision of the bearings (AZIMUTH_SD) and of the observers' "
        "positions (CONTROL_SD). If they are right, look for several wrong bearings.",
    )


def in_space(results: Results, one: Alternative, faults: list[int]) -> Words:
    """For one that blames a height, a slope distance or GNSS, and stands for these `faults`."""
    size, remedy = one.size.real, tr("Correct it in the observations.")
    if one.cause in (Cause.POSITION, Cause.VECTOR):
        return _of_gnss(results, one, faults)
    if one.cause == Cause.OBSERVATION:
        return _of_difference(results, one, len(faults) > 1)
    if one.cause == Cause.CONVENTION:
        cause = (
            tr("The known heights are in feet, and the observations in metres."),
            tr("The height differences are in feet, and the known heights in metres."),
            tr("The instrument and target heights are in feet, not metres."),
        )[one.other]
        remedy = tr("Name the unit in the column's header, as in “height [ft]”.")
        return Words(cause, remedy, math.nan, unit="")
    if one.cause == Cause.CONTROL:
        remedy = tr("Check that height and which mark was used, or leave it empty.")
        ratio = 1 + size / (float(results.stage.listed[one.target].real) or math.nan)
        if min(abs(ratio / FOOT - 1), abs(ratio * FOOT - 1)) < 0.01:
            remedy = tr("That is the ratio of feet to metres: check the unit of this height.")
        cause = tr("The listed height of {target} is about {size} {too}.")
        return Words(cause, remedy, abs(size), _too(-size), Cause.BENCH_MARK)
    if one.cause == Cause.POLE:
        cause = tr(
            "From {station}, the pole was about {size} {too} than booked, from {target} to {other}."
        )
        return Words(cause, remedy, size, tr("higher") if size > 0 else tr("lower"))
    if one.target < 0:
        cause = tr("The instrument height at {station} is about {size} {too}.")
        return Words(cause, remedy, size, _too(size))
    cause = tr("The target height at {target} is about {size} {too}.")
    if one.station >= 0:
        cause = tr("The target height at {target}, from {station}, is about {size} {too}.")
    return Words(cause, remedy, size, _too(-size))


def _of_difference(results: Results, one: Alternative, with_distance: bool) -> Words:
    size, text, (cause, remedy) = one.size.real, results.settings.length_text, _of_reading(False)
    if results.whole.kind[one.row] == Component.SLOPE:
        return Words(cause, remedy, size, _too(size, long=True))
    remedy = tr("Check its sign and the staff readings, or level it again.")
    if with_distance or (results.inherited and results.inherited.number[one.row]):
        remedy = tr(
            "Its distance is in doubt too: check the zenith angle and the slope distance, then "
            "the target height."
        )
    elif (sighting := Sighting(*results.whole.constants[:, one.row])).zenith:
        booked = float(sighting.target_height)
        remedy = tr(
            "Check the target height first: {height} would fit, where {booked} is booked. Then "
            "check the instrument height and the zenith angle."
        ).format(height=text(booked + size), booked=text(booked))
        if abs(size) >= TALLEST:
            remedy = tr("Check the known heights first, then the zenith angle.")
    return Words(cause, remedy, size, _too(size), Cause.HEIGHT)


def _of_gnss(results: Results, one: Alternative, faults: list[int]) -> Words:
    size, component = one.size.real, results.whole.kind[one.row]
    too = tr("too high") if size > 0 else tr("too low")
    if one.cause == Cause.POSITION:
        cause = tr("All measured positions are about {size} {too} for the control.")
        if component != Component.UP:
            cause = tr("All measured positions lie about {size} beside the control.")
            size = abs(one.size)
        remedy = tr("Check the base's coordinates, the transformation and the height of the pole.")
        return Words(cause, remedy, size, too, None, Source.VECTORS)
    kind = Cause.VECTOR if results.stage.name(one.station) else Cause.POSITION
    cause, source = tr("The {observation} is off by about {size}."), Source.VECTORS
    if listed := results.stage.source[one.row] == Source.CONTROL:
        kind, source = Cause.CONTROL, Source.PLANE
    if len(faults) > 1:
        size = float(np.linalg.norm(results.faults.found.size[faults]))
    elif listed or component == Component.EAST:
        size = abs(one.size)
    else:
        cause = tr(
            "The {observation} is about {size} {too}. That is how a wrong antenna height looks."
        )
    remedy = tr(
        "Check the antenna height, the names and the fix; observe it again, or leave it out."
    )
    if kind == Cause.VECTOR and (vectors := results.stage.survey.vectors):
        length = math.hypot(*np.nan_to_num(vectors.value[results.stage.index[one.row] // 3]))
        if math.isclose(size, 2 * length, rel_tol=1e-3):
            remedy = tr("That is twice its length: check whether its two ends are exchanged.")
    return Words(cause, remedy, size, too, kind, source)
