"""The sets of one SDR station, in which a measurement may appear raw, corrected and reduced."""

from __future__ import annotations

import math
from typing import NamedTuple

from ....base.text import tr
from ...book.occupations import SAME_READING, Backsight, Occupations
from ...book.values import KeyedAzimuth, Position, Readings
from ..source_file import NONE


class Sight(NamedTuple):
    """A sight, and the coordinates that the instrument computed from it."""

    line: int
    target: str
    readings: Readings
    # "" for a raw sight, else the record that holds azimuths in place of readings: 09 or 11.
    view: str = ""
    code: str = ""
    computed: Position | None = None


class SetUp:
    """Holds a set back until it ends, since later records decide which of its sights count."""

    def __init__(self, sets: Occupations) -> None:
        self.sets, self.book = sets, sets.book
        self.sights: list[Sight] = []
        self.backsight: Backsight | None = None
        # For each target the views in which it has been sighted.
        self._views: dict[str, set[str]] = {}
        # The rows of the raw sets that no azimuth orients.
        self._unoriented: list[range] = []

    def orient_earlier_sets(self, backsight: Backsight) -> None:
        """Give the azimuth to the sets that are in the book already, if they sight its target."""
        book, (line, target, azimuth, _) = self.book, backsight
        for rows in self._unoriented:
            if target in book.sights.targets[rows.start : rows.stop]:
                keyed = KeyedAzimuth(line, book.station, rows.start, target, azimuth, NONE)
                book.keyed_azimuths.append(keyed)
        self._unoriented = []

    def orient(self, backsight: Backsight, keyed: dict[str, Backsight]) -> None:
        """Record 07: the circle may have been set anew, unless the set has this very reading."""
        if self.backsight or not any(
            sight.target == backsight.target
            and not sight.view
            and abs(math.sin(sight.readings.direction - backsight.circle)) < SAME_READING
            for sight in self.sights
        ):
            self.end_set(keyed)
        self.backsight = backsight

    def end_set(self, keyed: dict[str, Backsight]) -> None:
        """Add the set to the book. `keyed` holds the azimuths keyed in from this station."""
        book, backsight = self.book, self.backsight
        raw, reduced = self._without_repeats()
        turn = self._turn(raw) if raw and reduced else NONE
        if not math.isnan(turn):
            raw += [one._replace(readings=one.readings.turned(turn)) for one in reduced]
            raw, reduced = sorted(raw, key=lambda sight: sight.line), []
        if raw or (backsight and not reduced):
            self._add(raw, backsight.circle if backsight else NONE)
            targets = (sight.target for sight in raw)
            by = backsight if backsight and not math.isnan(backsight.azimuth) else None
            by = by or next((keyed[target] for target in targets if target in keyed), None)
            if by and book.present_set:
                book.keyed_azimuth(*by)
            else:
                self._unoriented.append(book.present_set)
            self.sets.occupy(book.station)
        if reduced:
            self._add(reduced, backsight.azimuth if backsight and not raw else NONE)
            if book.present_set:
                # These directions are azimuths already.
                book.keyed_azimuth(reduced[0].line, "", 0.0, 0.0)
            self.sets.occupy(book.station)
        self.sights, self.backsight = [], None

    def _without_repeats(self) -> tuple[list[Sight], list[Sight]]:
        """The raw sights, and the others unless they are means or another view of a sight."""
        for sight in self.sights:
            # A raw pointing without a distance is not what a reduced distance came from.
            view = sight.view or ("" if sight.readings.slope_dist > 0 else "angles")
            self._views.setdefault(sight.target, set()).add(view)
        raw, reduced = [], []
        for sight in self.sights:
            if not sight.view:
                raw.append(sight)
                continue
            views, readings = self._views[sight.target], sight.readings
            has_distance = readings.slope_dist > 0 or readings.distance > 0
            if views & {"", "09"} - {sight.view} or ("angles" in views and not has_distance):
                self.book.skip(tr("reduced sights that repeat raw ones"))
                if sight.computed:
                    self.book.computed(sight.target, sight.computed)
            else:
                reduced.append(sight)
        return raw, reduced

    def _turn(self, raw: list[Sight]) -> float:
        """Circle reading less azimuth; NaN if the set does not tell."""
        if self.backsight:
            return self.backsight.circle - self.backsight.azimuth
        first_face = {s.target: s.readings.direction for s in raw if s.readings.zenith < math.pi}
        for sight in self.sights:
            if sight.view and sight.target in first_face:
                return first_face[sight.target] - sight.readings.direction
        return NONE

    def _add(self, sights: list[Sight], to_backsight: float) -> None:
        book, backsight = self.book, self.backsight
        if backsight and backsight.target and not math.isnan(to_backsight):
            sighted = {sight.target for sight in sights} or self._views
            if backsight.target not in sighted:
                own = Sight(backsight.line, backsight.target, Readings(to_backsight))
                sights = sorted([own, *sights], key=lambda sight: sight.line)
            else:
                book.skip(tr("backsight records whose target is sighted too"))
        for sight in sights:
            self.sets.sight(sight.line, sight.target, sight.readings, code=sight.code)
            if sight.computed:
                self.book.computed(sight.target, sight.computed)
