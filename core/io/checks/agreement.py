"""The adjusted points against those that the instrument computed: a check on every misreading."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from itertools import compress
from typing import TypeVar

import numpy as np

from ...base.arrays import Floats, Indices, Positions
from ...base.earth import RADIUS
from ...base.text import listed, tr
from ...model.kinds import is_length
from ...model.quality import Residuals, Status, Verdict
from ...model.result import Adjustment, HeightAdjustment
from ..book.book import Book
from ..book.polar import ROUNDING, Motion, as_complex, lengths
from ..book.values import Position
from .shots import Recomputation

# Standard deviations; a sound value passes them 999 times in 1000.
FACTOR = 3.3

Result = TypeVar("Result", Adjustment, HeightAdjustment)


@dataclass(frozen=True)
class Agreement:
    """For each computed position or height: the result's `entry`, and lengths in metres.

    `cause` tells what the differences have in common, if the file shows that.
    """

    entry: Indices
    difference: Floats
    explained: Floats
    cause: str = ""

    def beyond(self) -> dict[int, float]:
        """The entries that differ by more than is explained, the worst first, and by how much."""
        off = np.flatnonzero(self.difference > self.explained)
        worst: dict[int, float] = {}
        for index in off[np.argsort(-self.difference[off], kind="stable")].tolist():
            worst.setdefault(int(self.entry[index]), float(self.difference[index]))
        return worst


def compare_positions(
    book: Book,
    shots: Recomputation,
    plane: Adjustment,
    given: Mapping[str, Position],
    to_file: Callable[[Floats], Floats],
) -> Agreement:
    """`given` overrode the file's control; `to_file` turns the plane's metres into the file's.

    The adjustment explains a point's own error, the residuals of its group, which the instrument
    did not spread, the reduction to the grid, which it may not have made, and changed control.
    It explains nothing of a point that does not follow from its own sight.
    """
    entry, row, records = _matched(book, plane, "east")
    if not len(entry):
        return Agreement(entry, np.zeros(0), np.zeros(0))
    ours = to_file(plane.coordinates[entry]) @ (1j, 1)
    anchor = np.fromiter(map({*given, *book.control}.__contains__, plane.survey.names), bool)
    motion, strain = _change_of_control(book, given, set(compress(plane.survey.names, anchor)))
    theirs = motion(np.array([*map(as_complex, records)]))
    survey, place = plane.survey, plane.positions @ (1j, 1)
    length = np.abs(place[survey.target] - place[survey.station])
    linear = is_length(survey.kind)
    residual = np.nan_to_num(_sound(plane.residuals) * np.where(linear, 1, length))
    group = np.full(len(place), -1)
    group[plane.point] = plane.group
    of_row = np.maximum(group[survey.station], group[survey.target]) + 1
    spread = np.sqrt(np.bincount(of_row, residual**2, group.max() + 2))[plane.group[entry] + 1]
    scale = np.nan_to_num(np.abs(plane.scale[entry]))
    if survey.as_read is not None and (measured := linear & (survey.value > 0)).any():
        scale = scale + np.abs(survey.as_read[measured] / survey.value[measured] - 1).max()
    reach = _reach(plane, place, length)[plane.point[entry]]
    # Changed control turns a set, the more the shorter its backsight is.
    backsight = length[anchor[survey.station] & anchor[survey.target] & (length > 0)]
    explained = (
        ROUNDING
        + FACTOR * np.hypot(plane.precision.sd_point[entry], spread)
        + scale * reach
        + np.nan_to_num(np.abs(plane.constant[entry]))
        + strain * (1 + 2 * reach / backsight.min(initial=np.inf))
    )
    explained[np.isin(row, shots.wrong_in_length(scale.max()))] = ROUNDING
    cause = shots.common_cause(plane.settings.length_text)
    return Agreement(entry, np.abs(ours - theirs), explained, cause)


def compare_heights(
    book: Book, shots: Recomputation, heights: HeightAdjustment, shared: Collection[str] = ()
) -> Agreement:
    """Besides errors and changed control, the earth's curvature may differ: it is an option.

    The heights of the `shared` points count as changed control.
    """
    entry, row, records = _matched(book, heights, "height")
    theirs = np.array([record.height for record in records], float)
    # Instruments write 0 for no height.
    entry, row, theirs = (each[theirs != 0] for each in (entry, row, theirs))
    survey, is_listed = heights.survey, np.isfinite(heights.survey.height)
    known = dict(zip(compress(survey.names, is_listed), survey.height[is_listed]))
    known |= {name: heights.height[k] for k, name in enumerate(heights.names) if name in shared}
    changes = [
        height - place.height
        for name, height in known.items()
        if np.isfinite(height) and (place := book.place(name)) and np.isfinite(place.height)
    ] or [0.0]
    longest = np.nan_to_num(np.append(lengths(book), shots.length)).max(initial=0)
    spread = np.sqrt(np.nansum(_sound(heights.residuals) ** 2)) * (heights.redundancy[entry] > 0)
    explained = (
        ROUNDING
        + FACTOR * np.hypot(heights.sd[entry], spread)
        + longest**2 / (2 * RADIUS)
        + np.ptp(changes)
    )
    explained[np.isin(row, shots.wrong_in_height())] = ROUNDING
    return Agreement(entry, np.abs(heights.height[entry] - theirs - np.median(changes)), explained)


def marked_suspect(result: Result, agreement: Agreement, length: Callable[[float], str]) -> Result:
    """The result with each point suspect that differs by more than is explained."""
    status, messages, own = result.status.copy(), list(result.messages), list(result.own_messages)
    text = tr("The instrument computed it {difference} from this result.")
    remedy = agreement.cause or tr(
        "Check its station, orientation, heights and units, and whether its name was used twice."
    )
    for entry, difference in agreement.beyond().items():
        status[entry] = Status.SUSPECT
        opening = text.format(difference=length(difference))
        for texts in (messages, own):
            texts[entry] = f"{texts[entry]} {opening} {remedy}".strip()
    return replace(result, status=status, messages=messages, own_messages=own)


def agreement_text(agreement: Agreement, names: list[str], length: Callable[[float], str]) -> str:
    """How well the two agree, for the log and the report."""
    if not len(agreement.entry):
        return tr("The file holds none to compare.")
    text = tr("Points compared: {count}; median difference {median}, largest {largest}.").format(
        count=len(np.unique(agreement.entry)),
        median=length(float(np.median(agreement.difference))),
        largest=length(float(agreement.difference.max())),
    )
    if not (beyond := agreement.beyond()):
        return text + " " + tr("The adjustment explains these differences.")
    cases = [f"{names[entry]} ({length(difference)})" for entry, difference in beyond.items()]
    more = tr("These differ by more than the adjustment explains, and are suspect: {names}.")
    return f"{text} {more.format(names=listed(cases, 12))} {agreement.cause}".strip()


def _sound(residuals: Residuals) -> Floats:
    """The residuals that pass their test, else 0: a blunder must not widen the tolerance."""
    passes = (residuals.verdict == Verdict.OK) & ~(np.abs(residuals.w) > FACTOR)
    return np.where(passes, residuals.residual, 0)


def _matched(book: Book, result: Result, value: str) -> tuple[Indices, Indices, list[Position]]:
    """The instrument's records that have this value: the result's entries, their rows, and them."""
    solved, own = result.status != Status.FAILED, {one.name for one in book.computed_points}
    entries = {name: k for k, name in enumerate(result.names) if name in own and solved[k]}
    found = [one for one in book.computed_points if one.name in entries]
    found = [one for one in found if not math.isnan(getattr(one.position, value))]
    entry, row = np.array([(entries[one.name], one.row) for one in found], int).reshape(-1, 2).T
    return entry, row, [one.position for one in found]


def _change_of_control(
    book: Book, given: Mapping[str, Position], used: set[str]
) -> tuple[Motion, float]:
    """The motion from the instrument's frame to the control's, and the most that it leaves over."""
    pairs = [
        (as_complex(before), as_complex(now))
        for name, now in {**book.control, **given}.items()
        if name in used and (before := book.place(name))
    ]
    if not pairs:
        return Motion(1, 0), 0.0
    source, image = np.array(pairs).T
    motion = Motion.fitted(source, image)
    return motion, float(np.abs(motion(source) - image).max())


def _reach(plane: Adjustment, place: Positions, length: Floats) -> Floats:
    """For each point, the length over which a scale acts, from the control or its station."""
    survey = plane.survey
    reach = np.zeros(len(place))
    np.fmax.at(reach, survey.target, length)
    stations = np.unique(survey.station)
    known = np.unique(np.append(stations, survey.target))
    known = known[~survey.is_new[known]]
    if len(known):
        carried = np.zeros(len(place))
        carried[stations] = np.abs(place[stations] - place[known].mean()) * survey.is_new[stations]
        np.fmax.at(reach, survey.target, carried[survey.station] + length)
        reach = np.fmax(reach, carried)
    return reach
