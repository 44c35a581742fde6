"""Surveys with a planted truth, written with plain trigonometry and none of the engine."""

import math

import numpy as np

from neupunkt.core import Kind, Observation, Status, Survey

GON = math.pi / 200
MGON = GON / 1000


def bearing(start, end):
    return math.atan2(end[0] - start[0], end[1] - start[1])


def at(azimuth_gon, length, origin=(0, 0)):
    angle = azimuth_gon * GON
    return origin[0] + length * math.sin(angle), origin[1] + length * math.cos(angle)


class Field:
    """Observes between true positions, with noise if given a random generator."""

    def __init__(self, truth, random=None, angular=MGON, linear=0.002):
        self.truth, self.random, self.angular, self.linear = dict(truth), random, angular, linear
        self.rows = []

    def add(self, kind, station, target, value, **more):
        sd = self.linear if kind == Kind.DISTANCE else self.angular
        value += self.random.normal(0, sd) if self.random else 0
        value = value if kind == Kind.DISTANCE else value % math.tau
        self.rows.append(Observation(kind, station, target, value, sd, **more))

    def bearing(self, station, target):
        return bearing(self.truth[station], self.truth[target])

    def directions(self, station, targets, label=""):
        zero = self.random.uniform(0, math.tau) if self.random else 0.7 + len(self.rows)
        for target in targets:
            value = self.bearing(station, target) - zero
            self.add(Kind.DIRECTION, station, target, value, set=label)
        return self

    def azimuths(self, stations, target):
        for station in stations:
            self.add(Kind.AZIMUTH, station, target, self.bearing(station, target))
        return self

    def angle(self, station, backsight, target):
        value = self.bearing(station, target) - self.bearing(station, backsight)
        self.add(Kind.ANGLE, station, target, value, backsight=backsight)
        return self

    def distances(self, station, targets):
        for target in targets:
            length = math.dist(self.truth[station], self.truth[target])
            self.add(Kind.DISTANCE, station, target, length)
        return self

    def polar(self, station, targets):
        return self.directions(station, targets).distances(station, targets)

    def spoil(self, row, error):
        old = self.rows[row]
        self.rows[row] = Observation(**{**vars(old), "value": old.value + error})
        return self

    def survey(self, control, precision=(), approximate=None):
        if not isinstance(control, dict):
            control = {name: (*self.truth[name], *precision) for name in control}
        return Survey.build(control, self.rows, approximate)

    def errors(self, result):
        """How far each new point is from the truth."""
        truth = np.array([self.truth[name] for name in result.names])
        return np.hypot(*(result.coordinates - truth).T)

    def recovered(self, result, within=5.0):
        """Whether every point is computed, and within so many point errors of the truth."""
        close = self.errors(result) <= within * result.precision.sd_point
        return bool(np.all(close & (result.status != Status.FAILED)))


def horizon(random, count, origin=(0, 0), prefix="C", nearest=300, farthest=1200):
    """Targets spread round a point."""
    turn = random.uniform(0, 400)
    return {
        f"{prefix}{k}": at(
            turn + (k + random.uniform(-0.3, 0.3)) * 400 / count,
            random.uniform(nearest, farthest),
            origin,
        )
        for k in range(count)
    }


def mesh(random, side, distances=True):
    """A square net with its rim as control."""
    truth = {
        f"{i}/{j}": (100 * i + random.uniform(-20, 20), 100 * j + random.uniform(-20, 20))
        for i in range(side)
        for j in range(side)
    }
    field, rim = Field(truth, random), []
    for i in range(side):
        for j in range(side):
            near = [f"{i + a}/{j + b}" for a, b in ((0, 1), (1, 0), (0, -1), (-1, 0))]
            near = [name for name in near if name in truth]
            field.directions(f"{i}/{j}", near).distances(f"{i}/{j}", near if distances else [])
            if len(near) < 4:
                rim.append(f"{i}/{j}")
    return field, rim


def random_network(random, new=6, known=4):
    """Every kind of observation, in a net where each point is tied to three earlier ones."""
    names = [f"C{k}" for k in range(known)] + [f"N{k}" for k in range(new)]
    side = math.ceil(math.sqrt(len(names))) + 1
    cells = random.permutation(side * side)[: len(names)]
    places = (np.array(np.divmod(cells, side)).T + random.uniform(0, 0.6, (len(names), 2))) * 300
    field = Field(dict(zip(names, map(tuple, places))), random)
    for number in range(known, len(names)):
        point, label = names[number], str(number)
        a, b, c = (names[k] for k in random.choice(number, 3, replace=False))
        way = random.integers(5)
        if way == 0:
            field.polar(point, [a, b, c])
        elif way == 1:
            field.azimuths([a, b], point).distances(point, [a, c])
        elif way == 2:
            field.directions(a, [b, point], label).distances(a, [point]).angle(point, b, c)
        elif way == 3:
            field.angle(a, point, b).distances(point, [a, b, c])
        else:
            field.directions(point, [a, b, c], "1").directions(point, [a, c], "2")
            field.directions(b, [a, point], label).distances(b, [point])
    control = {}
    for name in names[:known]:
        east, north = random.uniform(0.002, 0.02, 2) * (random.random() < 0.7)
        control[name] = (*field.truth[name], east, north, random.uniform(-0.8, 0.8) * east * north)
    return field, control
