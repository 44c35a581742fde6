"""An explanation in words: its cause and its remedy."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...base.arrays import Buckets, Indices, Positions, distinct, wrap
from ...base.plane import cross
from ...base.text import decimal, listed, tr
from ...model.correlations import Source
from ...model.findings import Cause, Finding
from ...model.kinds import Component, is_angular, is_length, is_sight, is_vector
from ...resection.triples import subsets
from ...testing.hypotheses import DISPLACED, REDUCED, TRIED
from ..inherited import SAME_MARK
from ..results import Results
from .faults import Alternative
from .messages_in_space import decision_in_space, finding_in_space, remedy_in_space

CANDIDATE_TARGETS = 12
# Looking for a target that would decide takes a search of the control, so it is rationed.
MOST_SUGGESTIONS = 2_000
# A scale within this share of the grid's is the grid's; the height of the job makes the rest.
NEAR_GRID_SCALE = 0.4


class Wording:
    """The texts on the faults of a stage."""

    def __init__(self, results: Results) -> None:
        self._results, self._settings, self._stage = results, results.settings, results.stage
        self._whole, self.name, self._suggestions = results.whole, results.stage.name, 0

    def index(self, row: int) -> int:
        """The place of a row in its part of the survey, or -1."""
        stage = self._stage
        return (
            int(stage.index[row] // (3 if stage.source[row] == Source.VECTORS else 1))
            if row >= 0
            else -1
        )

    def vector(self, row: int) -> int:
        """A label that the components of one vector share."""
        return int(self._whole.sight[row])

    def _in_space(self, one: Alternative) -> bool:
        """Whether it blames a height, a slope distance or a vector."""
        if one.row < 0 and one.target >= 0:
            return bool(self._whole.vertical[one.target])
        return one.cause == Cause.CONVENTION or (
            one.row >= 0 and not is_sight(self._whole.kind[one.row])
        )

    def finding(self, one: Alternative, faults: list[int]) -> Finding:
        """Without number and verdict, and with the cause alone. It stands for these `faults`."""
        if self._in_space(one):
            return finding_in_space(self._results, one, faults, self.index(one.row))
        stations = self._stations(one, faults)
        station = stations[0] if one.cause != Cause.SCALE and len(stations) == 1 else one.station
        other = -1 if one.cause == Cause.PRECISION else one.other
        names = self.name(station), self.name(one.target), self.name(other)
        cause, source = self._cause(one, stations), Source.PLANE
        # A group's first row is a difference only if it has no sights in the plane.
        levelled = self._whole.kind[one.anchor] in (Component.HEIGHT, Component.ZENITH)
        if one.cause == Cause.PRECISION and levelled:
            cause, source = f"{tr('Heights:')} {cause}", Source.HEIGHTS
        if one.cause in REDUCED and levelled:
            source = Source.HEIGHTS
        size = self._size(one)
        return Finding(
            0, False, Cause(one.cause), *names, *size, 0, cause, self.index(one.row), source
        )

    def left_out(self, row: int, error: float) -> str:
        """That a row was left out."""
        settings, angular = self._settings, is_angular(self._whole.kind[row])
        if is_vector(self._whole.kind[row]):
            return tr("The {observation} was left out.").format(
                observation=self._stage.describe(row)
            )
        return tr("The {observation} was left out: it is off by about {error}.").format(
            observation=self._stage.describe(row),
            error=settings.angle_text(abs(wrap(error)))
            if angular
            else settings.length_text(abs(error)),
        )

    def _stations(self, one: Alternative, faults: list[int]) -> list[int]:
        """Those whose readings a fault of the instrument concerns; empty if that is all of them."""
        if one.cause not in (Cause.CONSTANT, Cause.SCALE, *REDUCED):
            return []
        if one.station >= 0:
            return [one.station]
        whole, found, errors = self._whole, self._results.faults.found, self._results.faults.errors
        own = np.isin(found.fault, faults) & (found.cause == one.cause) & (found.station < 0)
        measured = is_length(whole.kind) & (self._stage.source >= 0)
        measured |= whole.sighted_heights & (one.cause in REDUCED)
        rows, station = errors.row[own[errors.owner]], whole.twin[whole.station]
        stations = distinct(station[rows[measured[rows]]])
        measuring = distinct(station[measured & self._results.used])
        return [] if len(stations) >= len(measuring) else stations.tolist()

    def _size(self, one: Alternative) -> tuple[float, str]:
        """The size and its unit, as in a `Finding`."""
        if one.cause == Cause.OBSERVATION:
            linear = is_length(self._whole.kind[one.row])
            return (one.size.real, "m") if linear else (float(wrap(one.size.real)), "rad")
        if one.cause in (Cause.TARGET, *DISPLACED):
            return abs(one.size), "m"
        units = {Cause.TURNED: "rad", Cause.INDEX: "rad", Cause.CONSTANT: "m", Cause.SCALE: "ratio"}
        return np.nan if one.cause in TRIED else one.size.real, units.get(one.cause, "")

    def _cause(self, one: Alternative, stations: list[int]) -> str:
        """A sentence. `stations` measured the distances concerned; empty means all."""
        settings, (size, unit) = self._settings, self._size(one)
        amount = {"m": settings.length_text, "rad": settings.angle_text}.get(unit)
        names = listed([self.name(station) for station in stations])
        return self._pattern(one).format(
            observation=self._stage.describe(one.row) if one.row >= 0 else "",
            distances=tr("The distances from {stations}").format(stations=names)
            if stations
            else tr("All distances"),
            zeniths=tr("The zenith angles from {stations}").format(stations=names)
            if stations
            else tr("All zenith angles"),
            station=self.name(one.station),
            target=self.name(one.target),
            other=self.name(one.other),
            size=amount(abs(size)) if amount else f"{abs(size) * 1e6:.0f} ppm",
            factor=decimal(size, ".0f" if size >= 10 else ".1f"),
            too=(tr("too large"), tr("too small"))[size < 0]
            if unit == "rad"
            else (tr("too long"), tr("too short"))[size < 0],
        )

    def _pattern(self, one: Alternative) -> str:
        if one.cause == Cause.TARGET and one.other >= 0:
            return tr("The sight {station} → {target} went to {other} instead.")
        if one.cause == Cause.PRECISION and one.other >= 0:
            return tr(
                "The misfit is no more than ordinary work has: a pole centred to 3 mm, on control "
                "that is good to 10 mm."
            )
        if one.cause == Cause.SET_UP and one.other >= 0:
            return tr("The instrument stood over {other}, {size} from {station}.")
        if self._is_grid_scale(one):
            return tr(
                "{distances} are {size} {too}, as ground distances are that are not reduced to "
                "this grid."
            )
        patterns = {
            Cause.OBSERVATION: lambda: tr("The {observation} is about {size} {too}."),
            Cause.TARGET: lambda: tr("The sight {station} → {target} ends {size} from {target}."),
            Cause.EXCHANGED: lambda: tr(
                "At {station}, the names {target} and {other} are exchanged."
            ),
            Cause.TURNED: lambda: tr(
                "The circle at {station} turned by about {size} before {target} was read."
            ),
            Cause.CONTROL: lambda: tr(
                "Control point {target} is not where it is listed, by about {size}."
            ),
            Cause.CONSTANT: lambda: tr("{distances} are about {size} {too}."),
            Cause.SCALE: lambda: tr("{distances} are about {size} {too}."),
            Cause.INDEX: lambda: tr("{zeniths} are about {size} {too}: an index error."),
            Cause.SET_UP: lambda: tr("The instrument stood about {size} beside {station}."),
            Cause.SLOPE: lambda: tr("{distances} are slope distances, given as horizontal ones."),
            Cause.PRECISION: lambda: tr(
                "No single fault accounts for the misfit, which is {factor} times what the stated "
                "precisions allow."
            ),
        }
        return patterns[one.cause]()

    def remedy(self, one: Alternative) -> str:
        """What to do if this is the cause."""
        if self._in_space(one):
            return remedy_in_space(self._results, one)
        if self._is_grid_scale(one):
            return tr("Set “Observed on” (OBSERVED_ON) to the ground.")
        if one.cause == Cause.PRECISION and one.other >= 0:
            return tr(
                "Set “Kind of work” (WORK) to tripod and pole, or state these errors yourself "
                "(CENTRING_SD, SETUP_H_SD, CONTROL_SD, CONTROL_H_SD)."
            )
        if one.cause == Cause.OBSERVATION and (one.repaired or one.gross):
            return tr("Check the reading and the target's name, or observe it again.")
        if one.cause in (Cause.TARGET, Cause.SET_UP) and abs(one.size) < SAME_MARK:
            return tr("Check the centring of the instrument and of the target (CENTRING_SD).")
        remedies = {
            Cause.OBSERVATION: lambda: tr(
                "Check the reading and the target's name, observe it again, or leave it out."
            ),
            Cause.TARGET: lambda: tr(
                "Check the target's name, and that no two points share this number."
            ),
            Cause.EXCHANGED: lambda: tr("Exchange them in the observations."),
            Cause.TURNED: lambda: tr(
                "Put the later readings into a set of their own, or observe them again."
            ),
            Cause.CONTROL: lambda: tr(
                "Check its coordinates and which mark was sighted, or leave that point out."
            ),
            Cause.CONSTANT: lambda: tr(
                "Check the prism constant, or the zero of the tape; or have it fitted (FIT)."
            ),
            Cause.SCALE: lambda: tr(
                "Check the instrument's scale and weather correction, and “Observed on” "
                "(OBSERVED_ON); or have the scale fitted (FIT)."
            ),
            Cause.INDEX: lambda: tr(
                "Correct the zenith angles by that much. Have the index adjusted, or observe in "
                "both faces."
            ),
            Cause.SET_UP: lambda: tr(
                "Check the station's name; or give this set-up a new name, as a free station."
            ),
            Cause.SLOPE: lambda: tr("Put them into the column slope_dist."),
            Cause.PRECISION: lambda: tr(
                "Check the precisions of the observations and of the control, and the centring. "
                "If they are right, look for several faults."
            ),
        }
        return remedies[one.cause]()

    def _is_grid_scale(self, one: Alternative) -> bool:
        expected = 1 / self._settings.grid_scale - 1
        near = abs(one.size.real - expected) < NEAR_GRID_SCALE * abs(expected)
        return bool(one.cause == Cause.SCALE and near)

    def decision(self, point: int, rivals: list[Alternative]) -> str:
        """What would tell rivals apart."""
        if self._in_space(rivals[0]):
            return decision_in_space(self._results, rivals)
        control = np.array([one.target for one in rivals if one.cause == Cause.CONTROL], int)
        control, point = control[~self._whole.vertical[control]], self._whole.twin[point]
        if len(control) < 2:
            return tr("Checking the field book, or observing these sights again, would decide.")
        target = self._deciding_target(point, control)
        text = (
            tr("A sight from {point} to a further control point, such as {target}, would decide.")
            if target >= 0
            else tr("A sight from {point} to a further control point would decide.")
        )
        return text.format(point=self.name(point), target=self.name(target))

    @cached_property
    def _control(self) -> tuple[Indices, Positions, Buckets]:
        """The control points, their positions, and the targets of each station."""
        whole, places = self._whole, self._stage.listed
        known = np.flatnonzero(~np.isnan(places) & whole.tested & ~whole.vertical)
        return known, places[known], Buckets(whole.station, whole.size, whole.target)

    def _deciding_target(self, point: int, rivals: Indices) -> int:
        """A near control point, not yet sighted, that lies on no circle with the station and two
        of the rivals: on one, it could not tell the other rivals apart."""
        self._suggestions += 1
        if self._suggestions > MOST_SUGGESTIONS:
            return -1
        (known, places, sighted), position = self._control, self._results.position
        away = np.abs(places - position[point])
        away[np.searchsorted(known, np.intersect1d(np.append(sighted[point], rivals), known))] = 0
        away[~(away > 0)] = np.inf
        count = min(CANDIDATE_TARGETS, len(away) - 1)
        nearest = np.argpartition(away, count)[: count + 1]
        nearest = nearest[np.isfinite(away[nearest])]
        if not len(nearest):
            return -1
        # Inverted about the station, circles through it become lines.
        inverted = 1 / (position[rivals[:8]] - position[point])
        first, second = inverted[subsets(len(inverted), 2)].T
        candidates = 1 / (places[nearest] - position[point])
        clearance = np.abs(cross(second - first, candidates[:, None] - first)).min(axis=1)
        return int(known[nearest[np.argmax(clearance)]])
