"""Sound jobs for the simulated trials. Each takes a random generator and returns a `Job`.

Directions are good to 1 mgon and distances to 2 mm, unless a job states otherwise.
"""

import math
from dataclasses import dataclass
from functools import partial
from itertools import combinations

from figures import Field, at, horizon, mesh

from neupunkt.core import ControlPoint, Survey

DETAIL = "detail "


@dataclass(frozen=True)
class Job:
    """True positions, the control as listed, and the observations.

    A `coarse` job is read to degrees, so that only large mistakes can be seen in it.
    """

    truth: dict
    control: dict
    rows: list
    coarse: bool = False

    @classmethod
    def of(cls, field, known, **more):
        control = {name: ControlPoint(*field.truth[name]) for name in known}
        return cls(field.truth, control, field.rows, **more)

    def survey(self):
        return Survey.build(self.control, self.rows)

    @property
    def new_stations(self):
        return {row.station for row in self.rows} - set(self.control)


def is_detail(name):
    return name.startswith(DETAIL)


def nearest(truth, name, count, among):
    others = [other for other in among if other != name]
    return sorted(others, key=lambda other: math.dist(truth[name], truth[other]))[:count]


def _somewhere(random, origin, least, most):
    return at(random.uniform(0, 400), random.uniform(least, most), origin)


def _details(field, station, count, reach=60):
    """Plant points round a station that will be shot once, and return their names."""
    names = [f"{DETAIL}{station}.{k}" for k in range(count)]
    for name in names:
        field.truth[name] = _somewhere(field.random, field.truth[station], 4, reach)
    return names


def _set_up(field, station, neighbours, marks=(), details=3, reach=60):
    """One set: directions to distant marks, then polar sights to neighbours and details."""
    targets = [*neighbours, *_details(field, station, details, reach)]
    field.directions(station, [*marks, *targets]).distances(station, targets)


def _route(random, oriented):
    """The field of a traverse between known ends, its stations, and the ends' distant marks."""
    truth, place, heading = {}, (0, 0), random.uniform(0, 400)
    for k in range(random.integers(5, 12)):
        truth[f"T{k}"] = place
        heading += random.normal(0, 25)
        place = at(heading, random.uniform(60, 200), place)
    stations = list(truth)
    marks = {stations[0]: "R0", stations[-1]: "R1"} if oriented else {}
    for end, mark in marks.items():
        truth[mark] = _somewhere(random, truth[end], 300, 900)
    return Field(truth, random), stations, marks


def link_traverse(random, oriented=True):
    field, stations, marks = _route(random, oriented)
    for k, station in enumerate(stations):
        neighbours = [other for j, other in enumerate(stations) if abs(j - k) == 1]
        _set_up(field, station, neighbours, [marks[station]] if station in marks else [])
    return Job.of(field, [stations[0], stations[-1], *marks.values()])


def angle_traverse(random):
    """Every sight is an angle from the backsight, and each leg is measured forwards only."""
    field, stations, _ = _route(random, oriented=True)
    line = ["R0", *stations, "R1"]
    for back, station, ahead in zip(line, line[1:], line[2:]):
        for target in (ahead, *_details(field, station, 3)):
            field.angle(station, back, target)
            if target != "R1":
                field.distances(station, [target])
    return Job.of(field, [*line[:2], *line[-2:]])


def loop_traverse(random):
    """A ring of legs of about 120 m, hung on one known station and one distant mark."""
    count = int(random.integers(5, 10))
    truth = horizon(random, count, prefix="T", nearest=16 * count, farthest=22 * count)
    ring = list(truth)
    field = Field({**truth, "R": _somewhere(random, truth["T0"], 300, 900)}, random)
    for k, station in enumerate(ring):
        _set_up(field, station, [ring[k - 1], ring[(k + 1) % count]], [] if k else ["R"])
    return Job.of(field, ["T0", "R"])


def building_site(random):
    """Six free stations, each on two of four known marks and five of twelve new wall targets."""
    known = horizon(random, 4, nearest=90, farthest=130)
    walls = {f"W{k}": tuple(random.uniform(-100, 100, 2)) for k in range(12)}
    stations = horizon(random, 6, prefix="S", nearest=30, farthest=80)
    field = Field({**known, **walls, **stations}, random)
    for station in stations:
        near = partial(nearest, field.truth, station)
        _set_up(field, station, near(2, known) + near(5, walls))
    return Job.of(field, known)


def single_station(random, targets, known=False):
    """A free station, or one over a known point. One listed point is not sighted."""
    marks = horizon(random, targets, nearest=40, farthest=200)
    if known:
        marks = {name: _somewhere(random, (0, 0), 40, 200) for name in marks}
    spare = {"C9": _somewhere(random, (0, 0), 40, 200)} if known else {}
    field = Field({**marks, **spare, "S": (0, 0)}, random)
    _set_up(field, "S", marks, details=10, reach=150)
    return Job.of(field, [*marks, *spare, "S"] if known else marks)


def triangle_chain(random):
    """Directions alone, between a known pair at either end."""
    truth = {
        f"T{k}": tuple((500 * k, 850 * (k % 2)) + random.uniform(-150, 150, 2)) for k in range(10)
    }
    field, names = Field(truth, random), list(truth)
    for k, station in enumerate(names):
        field.directions(station, [name for j, name in enumerate(names) if 0 < abs(j - k) < 3])
    return Job.of(field, names[:2] + names[-2:])


def resection(random):
    """Five or six directions, and one listed point that is not sighted."""
    marks = horizon(random, int(random.integers(5, 7)))
    field = Field({**marks, "C9": _somewhere(random, (0, 0), 300, 1200), "S": (0, 0)}, random)
    return Job.of(field.directions("S", marks), [*marks, "C9"])


def shared_control(random, control_sd=0.0):
    """Five free stations, each on three or four of seven marks, listed to within `control_sd`."""
    marks = horizon(random, 7, nearest=110, farthest=220)
    stations = horizon(random, 5, prefix="S", nearest=20, farthest=90)
    field = Field({**marks, **stations}, random)
    for station in stations:
        _set_up(field, station, nearest(field.truth, station, random.integers(3, 5), marks))
    control = {
        name: ControlPoint(*random.normal(place, control_sd), sd=control_sd)
        for name, place in marks.items()
    }
    return Job(field.truth, control, field.rows)


def repeated_sets(random):
    """Three stations that sight each other and two marks each, in two or three sets."""
    marks = horizon(random, 4, nearest=250, farthest=500)
    stations = horizon(random, 3, prefix="S", nearest=60, farthest=150)
    field = Field({**marks, **stations}, random)
    for station in stations:
        near = partial(nearest, field.truth, station)
        targets = near(2, marks) + near(2, stations)
        for label in range(random.integers(2, 4)):
            field.directions(station, targets, str(label + 1)).distances(station, targets)
    return Job.of(field, marks)


def tape_mesh(random):
    """Pegs about 4 m apart, each taped to 1 cm to its six nearest. The corners are known."""
    truth = {
        f"{i}/{j}": tuple((4 * i, 4 * j) + random.uniform(-1.3, 1.3, 2))
        for i in range(5)
        for j in range(4)
    }
    near = {name: nearest(truth, name, 6, truth) for name in truth}
    field = Field(truth, random, linear=0.01)
    for one, other in combinations(truth, 2):
        if other in near[one] or one in near[other]:
            field.distances(one, [other])
    return Job.of(field, ["0/0", "0/3", "4/0", "4/3"])


def intersection_fan(random):
    """Three or four known stations, oriented on their two nearest, sight eight new points."""
    stations = horizon(random, int(random.integers(3, 5)), nearest=400, farthest=700)
    points = {f"P{k}": _somewhere(random, (0, 0), 20, 280) for k in range(8)}
    field = Field({**stations, **points}, random)
    seen_from = {name: nearest(field.truth, name, 3, stations) for name in points}
    for station in stations:
        targets = [name for name in points if station in seen_from[name]]
        field.directions(station, nearest(field.truth, station, 2, stations) + targets)
    return Job.of(field, stations)


def compass_fixes(random):
    """A dozen fixes, each by bearings good to 2° from at least three of three to five towers."""
    towers = horizon(random, int(random.integers(3, 6)), nearest=900, farthest=1500)
    fixes = {f"P{k}": _somewhere(random, (0, 0), 50, 700) for k in range(12)}
    field = Field({**towers, **fixes}, random, angular=math.radians(2))
    for fix in fixes:
        field.azimuths(nearest(field.truth, fix, random.integers(3, 6), towers), fix)
    return Job.of(field, towers, coarse=True)


def grid_mesh(random):
    """Polar sights between the neighbours of a square net whose corners alone are known."""
    return Job.of(mesh(random, 5)[0], ["0/0", "0/4", "4/0", "4/4"])


JOBS = {
    "link": link_traverse,
    "loop": loop_traverse,
    "site": building_site,
    "free4": partial(single_station, targets=4),
    "free3": partial(single_station, targets=3),
    "known": partial(single_station, targets=2, known=True),
    "chain": triangle_chain,
    "unoriented": partial(link_traverse, oriented=False),
    "angles": angle_traverse,
    "resection": resection,
    "stations": shared_control,
    "uncertain": partial(shared_control, control_sd=0.01),
    "sets": repeated_sets,
    "tapes": tape_mesh,
    "fan": intersection_fan,
    "compass": compass_fixes,
    "grid": grid_mesh,
}
# These have enough redundancy to single out one bad reading.
STRONG = {"site", "free4", "chain", "stations", "uncertain", "sets", "grid"}
