"""An explanation as a finding, and what would tell its rivals apart."""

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
from ...testing.hypotheses import REDUCED
from ..results import Results
from .faults import Alternative
from .sentences import in_plane, in_space, look_again

CANDIDATE_TARGETS = 12
# Looking for a target that would decide takes a search of the control, so it is rationed.
MOST_SUGGESTIONS = 2_000


class Wording:
    """The texts on the faults of a stage."""

    def __init__(self, results: Results) -> None:
        self._results, self._settings, self._stage = results, results.settings, results.stage
        self._whole, self.name, self._suggestions = results.whole, results.stage.name, 0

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

    def finding(self, one: Alternative, faults: list[int]) -> tuple[Finding, str]:
        """One for these `faults`, without number and verdict and with the cause alone as its
        message; and the remedy."""
        stage, settings, results = self._stage, self._settings, self._results
        words = in_space(results, one, faults) if self._in_space(one) else in_plane(results, one)
        size, unit, stations = words.size, words.unit, self._stations(one, faults)
        station = stations[0] if one.cause != Cause.SCALE and len(stations) == 1 else one.station
        other = -1 if one.cause in (Cause.PRECISION, Cause.CONVENTION) else one.other
        names = self.name(station), self.name(one.target), self.name(other)
        amount = {"m": settings.length_text, "rad": settings.angle_text}.get(unit)
        distances, zeniths = tr("All distances"), tr("All zenith angles")
        if stations:
            own = listed([self.name(each) for each in stations])
            distances = tr("The distances from {stations}").format(stations=own)
            zeniths = tr("The zenith angles from {stations}").format(stations=own)
        cause = words.cause.format(
            **dict(zip(("station", "target", "other"), names)),
            observation=stage.describe(one.row) if one.row >= 0 else "",
            distances=distances,
            zeniths=zeniths,
            size=amount(abs(size)) if amount else f"{abs(size) * 1e6:.0f} ppm",
            factor=decimal(size, ".0f" if size >= 10 else ".1f"),
            too=words.too,
        )
        if one.cause == Cause.PRECISION and words.source == Source.HEIGHTS:
            cause = f"{tr('Heights:')} {cause}"
        row = -1
        if one.row >= 0 and one.cause != Cause.POSITION and words.kind != Cause.CONTROL:
            row = int(stage.index[one.row] // (3 if stage.source[one.row] == Source.VECTORS else 1))
        kind = Cause(one.cause) if words.kind is None else words.kind
        return Finding(
            0, False, kind, *names, size, unit, 0, cause, row, words.source
        ), words.remedy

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

    def decision(self, point: int, rivals: list[Alternative]) -> str:
        """What would tell rivals apart; empty where the remedy of the first would."""
        lead = rivals[0]
        if self._in_space(lead):
            if sum(one.cause in (Cause.OBSERVATION, Cause.VECTOR) for one in rivals) == 1:
                return ""
            if lead.cause == Cause.VECTOR or self._whole.kind[lead.row] == Component.SLOPE:
                return look_again()
            return tr(
                "Check the instrument and target heights; a further known height would decide."
            )
        control = np.array([one.target for one in rivals if one.cause == Cause.CONTROL], int)
        control, point = control[~self._whole.vertical[control]], self._whole.twin[point]
        if len(control) < 2:
            return look_again()
        target = self._deciding_target(point, control)
        text = tr(
            "A sight from {point} to a further control point{example} would decide.",
            bearings="A bearing from a further place would decide.",
        )
        example = tr(", such as {target},").format(target=self.name(target)) * (target >= 0)
        return text.format(point=self.name(point), example=example)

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
