"""What a field book holds, whatever its format: besides its rows, positions and heights."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Collection
from itertools import chain, compress, count

from ...base.text import tr
from ...model.control import Role
from ..readers.source_file import NONE, UNSTATED, Stated
from .rows import BookRows
from .values import (
    LENGTH_WITHIN,
    SAME_PLACE,
    Baseline,
    Computed,
    Entry,
    Fix,
    Height,
    Position,
    opposite,
)

# In metres: below any mine, and above the -9999 feet or metres that stand for no height.
NO_HEIGHT = -3000.0


def repeated(name: str, line: int, apart: float, first: int) -> str:
    """For a warning: a name that stands in two lines, with values so many metres apart."""
    text = tr("{name} in line {line} is {apart:.1f} mm from line {first}")
    return text.format(name=name, line=line, apart=1000 * apart, first=first)


class Book(BookRows):
    """Filled by a reader, record by record, in radians and metres and through these methods alone.

    - To add: `set_up`, `sight`, `point`, `station_point`, `bench_mark`,
      `keyed_azimuth`, `computed`, `baseline` and `code`; and the lists that `__init__` explains.
    - To give later sights their instrument and target height: `hold_heights`.
    - To look back: `station`, `present_set`, `row`, `place` and `control`.
    - To correct the present set, where a later record tells more about it: `assign_station`,
      `assign_instrument_height`, `split_set` and `turn_directions`.

    After `finish`, `sights`, `column`, `control`, `heights` and `approximate` give the result.
    """

    def __init__(self, source: str, length_unit: float = 1.0, stated: Stated = UNSTATED) -> None:
        super().__init__(source, length_unit, stated)
        self.computed_points: list[Computed] = []
        self.baselines: list[Baseline] = []
        self.fixes: list[Fix] = []
        # Two values and the coefficient between them, beyond a point's or a baseline's own.
        self.correlations: list[tuple[Entry, Entry, float]] = []
        # By name, where the file says so: the role of a control point, and that of its height.
        self.roles: dict[str, Role] = {}
        self.height_roles: dict[str, Role] = {}
        self.approximate_heights: dict[str, float] = {}
        # Names that a level's counter gave, and which mean nothing outside this file.
        self.turning_points: set[str] = set()
        # Control and known heights that are only the instrument's, since nothing else fixes them.
        self.held: set[str] = set()
        self.held_heights: set[str] = set()
        self._point_codes: dict[str, str] = {}
        # The points whose coordinates were given to the instrument, and those that it computed.
        self.control: dict[str, Position] = {}
        self.approximate: dict[str, Position] = {}
        # The known heights: those of `control`, and of bench marks without a position.
        self.heights: dict[str, Height] = {}
        # Given heights of 0, which instruments also write where none was entered.
        self._zeros: dict[str, Height] = {}
        # For a name that was given several positions, those that no sight has ruled out.
        self.rivals: dict[str, list[Position]] = {}
        # By name, the warnings of values that repeat, unless the point is withdrawn.
        self._repeats: dict[str, list[tuple[str, str]]] = {}
        # The last number given in each pattern of a new name, and the names that the file uses.
        self._numbers: dict[str, int] = {}
        self._taken: set[str] = set()
        # For each row, the places of its `computed_points`.
        self._of_row: dict[int, list[int]] = {}
        # For each name that was withdrawn, how many of `computed_points` came before.
        self._outdated: dict[str, int] = {}
        # The first station at each east and north.
        self._occupied: dict[tuple[float, float], str] = {}

    def codes(self) -> dict[str, str]:
        """The code of each name that has one: its own record's, or else its first sight's."""
        codes = self.row_codes[::-1]
        return dict(compress(zip(self.sights.targets[::-1], codes), codes)) | self._point_codes

    def code(self, name: str, code: str) -> None:
        """Add the code in a point's own record."""
        if name and code:
            self._point_codes.setdefault(name, code)

    def baseline(self, baseline: Baseline) -> int:
        """Add a GNSS vector and return its index; -1 if it is of no use."""
        if "" in baseline[1:3] or baseline.station == baseline.target:
            self.drop(tr("Vectors that do not join two points are left out: {}."), baseline.line)
            return -1
        self.baselines.append(baseline)
        return len(self.baselines) - 1

    def use_positions(self, without_vectors: bool, given: Collection[str]) -> None:
        """Let each baseline yield to its position if its base is unknown, or else all if asked."""
        baselines, self.baselines = self.baselines, []
        for one in baselines:
            has_base = one.station in self.control or one.station in given
            if one.fix and (without_vectors or not has_base):
                self.fixes.append(one.fix)
                text = tr(
                    "For want of a CRS or a known base, these vectors yield to their positions: {}."
                )
                self.note(text, one.line)
            else:
                self.baselines.append(one)

    def measured_by_gnss(self) -> set[str]:
        """The names of all positions, and of the ends of all baselines."""
        ends = (name for baseline in self.baselines for name in baseline[1:3])
        return {*ends, *(fix.name for fix in self.fixes)}

    @property
    def has_observations(self) -> bool:
        """Whether there is anything to adjust."""
        return bool(len(self) or self.baselines or self.fixes)

    def place(self, name: str) -> Position | None:
        """Where the file has put a point so far."""
        return self.control.get(name) or self.approximate.get(name)

    def names(self) -> set[str]:
        """The names of all stations, targets and points."""
        points = *self.control, *self.approximate, *self.heights
        return {*self.sights.stations, *self.sights.targets, *points, *self.measured_by_gnss()}

    def point(self, name: str, position: Position, given: bool) -> None:
        """Add coordinates that were given to the instrument, or else computed by it.

        A given height is a known one, also without east and north.
        """
        if position.height < NO_HEIGHT:
            position = position._replace(height=NONE)
        has_height = given and bool(name) and not math.isnan(position.height)
        if has_height and position.height:
            self.bench_mark(name, Height(position.line, position.height))
        elif has_height:
            self._zeros.setdefault(name, Height(position.line, 0.0))
        if not (name and position.is_placed):
            if position.is_placed:
                self.skip(tr("coordinates without a name"))
            elif not has_height:
                self.skip(tr("points without east and north"))
            return
        if not given:
            self._keep_computed(name, position)
        first = (self.control if given else self.approximate).setdefault(name, position)
        if first is position:
            return
        if given and first[1:] != position[1:]:
            self.rivals.setdefault(name, [first]).append(position)
        # A station is recalled from one of its shots, which differ as any measurements do.
        if (apart := first.distance(position)) > (0 if given else LENGTH_WITHIN):
            text = tr("A name that repeats keeps its first position: {}.")
            case = repeated(name, position.line, apart, first.line)
            self._repeats.setdefault(name, []).append((text, case))
        elif not apart:
            self.skip(tr("coordinates that repeat exactly"))

    def station_point(self, name: str, position: Position, keyed: bool) -> None:
        """Add a station's coordinates, which may be recalled from an earlier measurement."""
        if not position.is_placed:
            if keyed and not math.isnan(position.height):
                self.point(name, position, given=True)
            return
        given, first = True, self._occupied.setdefault(position[1:3], name)
        if known := self.control.get(name):
            if known.distance(position) <= SAME_PLACE:
                position = position._replace(east=known.east, north=known.north)
            if abs(known.height - position.height) <= SAME_PLACE:
                position = position._replace(height=known.height)
            if not keyed and name not in self.heights:
                # The point was given without a height, so the instrument computed this one.
                position = position._replace(height=NONE)
        # No measurement gives the very place of another station: that was keyed in, or left over.
        elif first == name:
            computed = self.approximate.get(name)
            if computed is not None:
                given = keyed and computed.distance(position) > SAME_PLACE
            elif name in self._with_distance:
                given = keyed
            if given and name in self._with_distance:
                text = tr(
                    "These stations are marked as keyed in and taken as control, but were measured "
                    "before: {}. Remove those that the instrument computed."
                )
                self.warn(text, name)
        self.point(name, position, given)

    def bench_mark(self, name: str, height: Height) -> None:
        """Add a height that the file expressly calls known, so that even 0 is one."""
        if math.isnan(height.value):
            return
        if apart := abs((first := self.heights.setdefault(name, height)).value - height.value):
            text = tr("A name that repeats keeps its first height: {}.")
            case = repeated(name, height.line, apart, first.line)
            self._repeats.setdefault(name, []).append((text, case))

    def computed(self, name: str, position: Position) -> None:
        """Add coordinates that the instrument computed, from the last sight if it went to `name`.

        They are compared with the result, and are never control by themselves.
        """
        if not name:
            self.point(name, position, given=False)
            return
        if position.height < NO_HEIGHT:
            position = position._replace(height=NONE)
        self._keep_computed(name, position)
        if position.is_placed:
            self.approximate.setdefault(name, position)

    def _keep_computed(self, name: str, position: Position) -> None:
        targets = self.sights.targets
        is_shot = len(targets) > self._first_of_set and targets[-1] == name
        self.computed_points.append(Computed(name, position, len(targets) - 1 if is_shot else -1))

    def suppose(self, name: str, position: Position) -> None:
        """Add where the instrument must have taken a station to be."""
        if name not in self.control:
            self.approximate.setdefault(name, position)

    def withdraw(self, name: str) -> None:
        """Forget a point's position and height."""
        for known in (self.control, self.approximate, self.heights, self._zeros):
            known.pop(name, None)
        self.rivals.pop(name, None)
        self._repeats.pop(name, None)
        self._outdated[name] = len(self.computed_points)

    def forget_results(self, is_void: Callable[[Computed], bool]) -> None:
        """Forget these of the coordinates that the instrument computed."""
        points, self.computed_points = self.computed_points, []
        for one in points:
            if not is_void(one):
                self.computed_points.append(one)
            elif self.approximate.get(one.name) is one.position:
                del self.approximate[one.name]

    def rename_target(self, row: int, name: str) -> None:
        """This row, and the coordinates that were computed from it, are of another point."""
        old, self.sights.targets[row] = self.sights.targets[row], name
        if not self._of_row:
            for index, computed in enumerate(self.computed_points):
                self._of_row.setdefault(computed.row, []).append(index)
        for index in self._of_row.get(row, ()) if name != old else ():
            computed = self.computed_points[index] = self.computed_points[index]._replace(name=name)
            if self.approximate.get(old) is computed.position:
                del self.approximate[old]
            if computed.position.is_placed:
                self.approximate.setdefault(name, computed.position)

    def numbered(self, name: str) -> str:
        """A new name for a further point of this name, such as "12 (2)"."""
        return self._free_name(name.replace("{", "{{").replace("}", "}}") + " ({})", 2)

    def placeholder(self, line: int) -> str:
        """A new name for the station of the sights from this line on, with a warning."""
        name = self._free_name("STATION{}", 1)
        text = tr(
            "Sights with no station record have a placeholder as their station: {}. "
            "Put in the true name, and check that they are from one set-up."
        )
        self.warn(text, self.case(name, line))
        return name

    def _free_name(self, pattern: str, first: int) -> str:
        self._taken = self._taken or self.names()
        numbers = count(self._numbers.get(pattern, first - 1) + 1)
        self._numbers[pattern] = next(n for n in numbers if pattern.format(n) not in self._taken)
        return pattern.format(self._numbers[pattern])

    def finish(self) -> None:
        """After the last record: name unknown stations, and keep one position for each point."""
        self._number_sets_in_order()
        self._name_unknown_stations()
        self._rename_own_stations()
        if outdated := self._outdated:
            points = enumerate(self.computed_points)
            self.computed_points = [one for at, one in points if at >= outdated.get(one.name, 0)]
        for name in self.control.keys() & self.approximate.keys():
            del self.approximate[name]
            self.skip(tr("computed positions of control points"))
        for text, case in chain.from_iterable(self._repeats.values()):
            self.warn(text, case)
        self._decide_on_zeros()
        self._warn_of_heights()

    def _decide_on_zeros(self) -> None:
        """One height of 0 alone is a local datum, and any others stand for no height."""
        zeros = {name: zero for name, zero in self._zeros.items() if name not in self.heights}
        # Stations at one placeholder count as the first of them.
        places = {self.control[name][1:3] if name in self.control else name for name in zeros}
        if len(places) == 1 and not self.heights:
            first = next(iter(zeros))
            self.heights[first] = zeros[first]
            self.note(tr("The only known height is 0, at {}."), first)
            return
        for name in zeros:
            text = tr("A height of exactly 0 is taken as unknown: {}. If it is true, enter it.")
            self.note(text, name, warning=bool(self.heights))

    def turn_half(self) -> None:
        """After `finish`: the file counted from west and south, not from east and north."""
        for points in (self.control, self.approximate):
            points.update({name: opposite(place) for name, place in points.items()})
        points_now = (one._replace(position=opposite(one.position)) for one in self.computed_points)
        self.computed_points, self.fixes = list(points_now), list(map(opposite, self.fixes))
        self.baselines = [each.opposite() for each in self.baselines]
        self.correlations = [
            (first, second, value if (first.part in (0, 1)) == (second.part in (0, 1)) else -value)
            for first, second, value in self.correlations
        ]
        self._turn_azimuths(math.pi)

    def _name_unknown_stations(self) -> None:
        sights, names = self.sights, dict[int, str]()
        for row in compress(count(), map(operator.not_, sights.stations)):
            if (number := sights.sets[row]) not in names:
                names[number] = self.placeholder(sights.lines[row])
            sights.stations[row] = names[number]

    def _rename_own_stations(self) -> None:
        sights = self.sights
        for row in compress(count(), map(operator.eq, sights.stations, sights.targets)):
            self.rename_target(row, self.numbered(sights.targets[row]))
            text = tr(
                "These sights bear their own station's name, which is numbered: {}. If the "
                "instrument had been moved, correct the station of the rows from there."
            )
            self.warn(text, self.case_of_row(row))
