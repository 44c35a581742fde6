"""A field book's coordinates, azimuths and stations count only where other files leave that open.

A collector is often loaded with yesterday's rough results, which it then calls control. So a book's
point is none if another file measures it and the control that counts so far fixes it.
"""

from __future__ import annotations

from collections import defaultdict
from itertools import compress

import numpy as np

from ...base.arrays import Mask
from ...base.compass import Compass
from ...base.text import tr
from ...base.units import AngleUnit
from ..book.book import Book
from ..book.datum import Figures, complete_datum, components, hold_heights
from ..book.tables import Values, angles_in
from ..book.values import KeyedAzimuth, Position, Readings
from ..checks.placeholders import drop_placeholders
from .stored import StoredJob
from .tables import ANGLES, append, has, in_radians, take

# How much a control row is meant: it stands in a list, in a program's input or with a role, or in
# an instrument's file. Each yields by name to those before it; the last to measurements too.
LISTED, MEANT, FROM_INSTRUMENT = range(3)


class Datum:
    """Leaves in the `tables`' control what counts, and adds the stations and azimuths to hold.

    `book` has the job's sights as one field book, with the remarks and approximate positions.
    """

    def __init__(
        self, job: StoredJob, tables: dict[str, Values], unit: AngleUnit, compass: Compass
    ) -> None:
        self.job, self.tables, self.unit, self.compass = job, tables, unit, compass
        self.metres: float = job.units["length"]
        self.book, self.control = Book(""), self._ranked_control()
        self.fixes = take(tables["positions"], tables["positions"]["use"] != 0)
        # For each of the book's sights, its row among the observations.
        self._rows: list[int] = []
        is_open = any(map(len, (*job.facts("approximate"), *job.facts("keyed_azimuths"))))
        if is_open or (self.control["rank"] == FROM_INSTRUMENT).any():
            self._fill_book()
        measuring = self._measuring(
            ("direction", "angle", "slope_dist", "distance"), ("slope_dist", "distance"), "de"
        )
        turns = self._turns(measuring)
        given, refuted = self._choose_places(turns, measuring)
        marks = self._choose_heights(turns, refuted)
        counts = has(self.control, "east", "height", "ell_h") | (self.control.pop("rank") == LISTED)
        tables["control"] = take(self.control, counts)
        self._hold(given, marks)

    def _ranked_control(self) -> Values:
        """Without the rows that are switched off, and the instruments' copies of those points."""
        control = self.tables["control"]
        books = [one for one in self.job.current if one.facts.get("book")]
        ranks = {one.file: FROM_INSTRUMENT if one.facts["instrument"] else MEANT for one in books}
        rank = np.array([ranks.get(file or "", LISTED) for file in control["file"]], int)
        has_role = np.array(list(map(any, zip(control["role"], control["h_role"]))), bool)
        rank = np.where(has_role, np.minimum(rank, MEANT), rank)
        off = set(compress(control["id"], control["use"] == 0))
        copied = (rank == FROM_INSTRUMENT) & np.array([name in off for name in control["id"]], bool)
        return take({**control, "rank": rank}, (control["use"] != 0) & ~copied)

    def _fill_book(self) -> None:
        sights, book = self.tables["observations"], self.book
        scaled = {name: in_radians(sights[name], self.unit) for name in ANGLES}
        scaled |= {name: sights[name] * self.metres for name in ("slope_dist", "distance", "dh")}
        absent = np.full(len(sights["key"]), np.nan)
        readings = np.column_stack([scaled.get(name, absent) for name in Readings._fields]).tolist()
        sets, last = list(zip(sights["file"], sights["set"], sights["station"])), None
        firsts: dict[tuple[str, str], int] = {}
        for row in np.flatnonzero(sights["use"] != 0).tolist():
            if sets[row] != last:
                last = sets[row]
                book.set_up(last[2] or book.station)
                firsts.setdefault(last[:2], len(book))
            sight = sights["target"][row], Readings(*readings[row]), sights["backsight"][row]
            if book.sight(0, *sight) >= 0:
                self._rows.append(row)
        table = self.job.tables["observations"]
        for key, *keyed in (one for own in self.job.facts("keyed_azimuths") for one in own):
            cells = table.named(table.rows.get(key) or table.said[key])
            if (first := firsts.get((cells["file"], cells["set"]))) is not None:
                book.keyed_azimuths.append(KeyedAzimuth(cells["line"], "", first, *keyed))

    def _measuring(
        self, at_station: tuple[str, ...], to_target: tuple[str, ...], component: str
    ) -> dict[str, set[str]]:
        """For each name, the files that have such readings of it, a baseline or a position."""
        sights, vectors = self.tables["observations"], self.tables["vectors"]
        fixed = ("east",) if component == "de" else ("height", "ell_h")
        files, names = defaultdict(set), set(self.control["id"])
        for values, column, readings in (
            (sights, "station", at_station),
            (sights, "target", to_target),
            *((vectors, end, ("dx", component)) for end in ("station", "target")),
            (self.fixes, "id", fixed),
        ):
            rows = has(values, *readings) & (values["use"] != 0)
            for name, file in compress(zip(values[column], values["file"]), rows.tolist()):
                if name in names:
                    files[name].add(file)
        return files

    def _turns(self, measuring: dict[str, set[str]]) -> list[list[int]]:
        """The control by files, in an order that does not depend on that of their coming.

        A book comes late if it has coordinates of points that were new to another.
        """
        control, groups = self.control, defaultdict(list)
        copies = set(zip(control["id"], control["file"]))
        for row, rank in enumerate(control["rank"].tolist()):
            groups[rank, control["file"][row] if rank != LISTED else ""].append(row)

        def order(group: tuple[int, str]) -> tuple[int, int, str]:
            names = [control["id"][row] for row in groups[group]]
            new = sum(any((name, file) not in copies for file in measuring[name]) for name in names)
            return group[0], new, group[1]

        return [groups[group] for group in sorted(groups, key=order)]

    def _choose_places(
        self, turns: list[list[int]], measuring: dict[str, set[str]]
    ) -> tuple[dict[str, Position], set[str]]:
        """The points that place the job, and the names of the books' placeholders."""
        book, control, names = self.book, self.control, self.control["id"]
        places, placed = self._positions(control), has(control, "east")
        yields = control["rank"] == FROM_INSTRUMENT
        measured = dict(zip(self.fixes["id"], self._positions(self.fixes)))
        meant = dict(compress(zip(names, places), placed & ~yields))
        for row in (row for rows in turns for row in rows if placed[row]):
            if names[row] not in meant and names[row] not in book.control:
                book.point(names[row], places[row], given=True)
        copies = set(book.control)
        drop_placeholders(book, measured | meant)
        refuted = copies - book.control.keys()
        self._tie_vectors()
        figures, given = Figures(book, measured, [*meant, *copies]), dict[str, Position]()
        for rows in turns:
            for row in rows:
                name, others = names[row], measuring[names[row]] - {control["file"][row]}
                if name in given or (yields[row] and name in refuted):
                    placed[row] = False
                elif placed[row] and yields[row] and name in figures.known and others:
                    text = tr(
                        "The job's other files fix these points, so a field book's coordinates "
                        "are not control: {}. To hold one, give it the role “fixed” in the control."
                    )
                    book.note(text, name)
                    book.withdraw(name)
                    book.suppose(name, places[row])
                    placed[row] = False
            given |= {names[row]: places[row] for row in rows if placed[row]}
            figures.add(given.keys() - figures.known)
        self._keep(placed, "east", "north")
        return measured | given, refuted

    def _choose_heights(self, turns: list[list[int]], refuted: set[str]) -> set[str]:
        """The names whose heights are known or measured by GNSS."""
        book, control, names = self.book, self.control, self.control["id"]
        measuring = self._measuring(("zenith", "dh"), ("zenith", "dh"), "dh")
        ties = ~(np.isnan(book.column("zenith")) & np.isnan(book.column("dh")))
        root = components(compress(zip(book.sights.stations, book.sights.targets), ties.tolist()))
        measured = set(compress(self.fixes["id"], has(self.fixes, "height", "ell_h")))
        raised, marks = has(control, "height", "ell_h"), set[str]()
        for rows in turns:
            reached = {root.get(name, name) for name in marks | measured}
            for row in rows:
                name, others = names[row], measuring[names[row]] - {control["file"][row]}
                is_fixed = name in refuted or (root.get(name, name) in reached and others)
                if name in marks or (control["rank"][row] == FROM_INSTRUMENT and is_fixed):
                    raised[row] = False
            marks |= {names[row] for row in rows if raised[row]}
        self._keep(raised, "height", "ell_h")
        return marks | measured

    def _keep(self, rows: Mask, *columns: str) -> None:
        for name in columns:
            self.control[name][~rows & (self.control["rank"] != LISTED)] = np.nan

    def _positions(self, values: Values) -> list[Position]:
        places = self.compass.to_plane(np.column_stack((values["east"], values["north"])))
        lines = np.nan_to_num(values["line"]).astype(int).tolist()
        return [Position(line, *at) for line, at in zip(lines, (places * self.metres).tolist())]

    def _tie_vectors(self) -> None:
        """A baseline ties its ends as an azimuth with a distance does, whatever its length."""
        book, vectors = self.book, self.tables["vectors"]
        rises = np.where(has(vectors, "dx", "dh"), 0, np.nan)
        for row in np.flatnonzero((vectors["use"] != 0) & has(vectors, "dx", "de")).tolist():
            book.set_up(vectors["station"][row] or "")
            book.sight(0, vectors["target"][row], Readings(distance=1, azimuth=0, dh=rises[row]))

    def _hold(self, given: dict[str, Position], marks: set[str]) -> None:
        book, sights, control = self.book, self.tables["observations"], self.tables["control"]
        self._approximate(from_instrument=True)
        complete_datum(book, given, hold=True)
        hold_heights(book, marks)
        # A program's rough positions are never held.
        self._approximate(from_instrument=False)
        for name in sorted(book.held):
            east, north = self.compass.to_crs(np.array([book.control[name][1:3]]))[0] / self.metres
            append(control, id=name, east=east, north=north)
        for name in sorted(book.held_heights):
            append(control, id=name, height=book.heights[name].value / self.metres)
        azimuths = angles_in(self.unit, book.column("azimuth"))
        for row in book.oriented_rows:
            if row < len(self._rows):
                sights["azimuth"][self._rows[row]] = azimuths[row]
            else:
                _, station, target, _ = book.row(row)
                append(sights, station=station, target=target, azimuth=azimuths[row])

    def _approximate(self, from_instrument: bool) -> None:
        for source in sorted(self.job.current, key=lambda one: one.file):
            if source.facts.get("instrument") == from_instrument:
                self.book.approximate_heights.update(source.facts["approximate_heights"])
                for name, (east, north, height) in source.facts["approximate"].items():
                    if self.book.place(name) is None:
                        self.book.point(name, Position(0, east, north, height=height), given=False)
