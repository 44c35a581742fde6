"""Jobs in space on a flat earth, and their adjustment with full matrices from the raw readings.

The peer knows nothing of reduced distances or shared errors as unknowns: it differentiates slope
distances and zenith angles numerically, and inverts their whole covariance.
"""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np

from neupunkt.core import (
    HeightDifference,
    HeightSurvey,
    Kind,
    Observation,
    Role,
    Survey,
    Vector,
    Vectors,
)

SD = {"direction": 2e-5, "zenith": 3e-5, "slope": 0.002, "level": 0.001}
INSTRUMENT, TARGET = 1.6, 1.3
HILLS = {
    **{"A": (0, 0, 100), "B": (210, 20, 140), "C": (170, 230, 60), "D": (-40, 190, 170)},
    **{"P": (60, 70, 110), "Q": (140, 120, 95), "R": (50, 150, 150), "S": (100, -50, 80)},
}


def reading(kind, offset):
    east, north, up = offset + np.array([0, 0, TARGET - INSTRUMENT]) * (kind in ("slope", "zenith"))
    run = np.hypot(east, north)
    angles = {"direction": np.arctan2(east, north), "zenith": np.arctan2(run, up)}
    lengths = {"slope": np.hypot(run, up), "east": east, "north": north, "up": up, "level": up}
    return (angles | lengths)[kind]


class SpaceJob:
    """Rows are [kind, station, target, value, set, sight]; a position's station is empty."""

    def __init__(self, seed=0, truth=HILLS, centring=0.0, set_up=0.0):
        self.truth = {name: np.array(place, float) for name, place in truth.items()}
        self.random, self.centring, self.set_up = np.random.default_rng(seed), centring, set_up
        self.rows, self.blocks, self.control, self._sights = [], [], {}, {}

    def known(self, names, sd=0.0, role=Role.DEFAULT, off=None):
        for name in names:
            error = self.random.normal(0, sd if off is None else off, 3)
            self.control[name] = self.truth[name] + error, sd, role
        return self

    def sight(self, station, targets, kinds=("direction", "slope", "zenith"), rounds=1):
        for number in range(rounds):
            for target in targets:
                error = self.random.normal(0, [self.centring, self.centring, self.set_up])
                label, error = self._sights.setdefault(
                    (station, target), (len(self._sights), error)
                )
                offset = self.truth[target] + error - self.truth[station]
                for kind in kinds:
                    value = self.random.normal(reading(kind, offset), SD[kind])
                    self.rows.append([kind, station, target, value, f"{number}", label])
        return self

    def level(self, *legs):
        for station, target in legs:
            value = self.random.normal(self.truth[target][2] - self.truth[station][2], SD["level"])
            self.rows.append(["level", station, target, value, "", -1])
        return self

    def gnss(self, *legs, error=(0, 0, 0)):
        """A leg of one name is a position."""
        for leg in legs:
            station, target = leg if len(leg) == 2 else ("", leg)
            root = np.diag([0.003, 0.004, 0.008]) + self.random.normal(0, 0.0015, (3, 3))
            value = self.truth[target] - self.truth.get(station, 0) + error
            value = value + root @ self.random.normal(size=3)
            self.blocks.append((len(self.rows), root @ root.T))
            for kind, part in zip(("east", "north", "up"), value):
                self.rows.append([kind, station, target, part, "", -1])
        return self

    def survey(self):
        plane, labels, rises, height_labels, distance_row = [], [], [], [], []
        for k, (kind, station, target, value, label, sight) in enumerate(self.rows):
            after = self.rows[k + 1] if k + 1 < len(self.rows) else [""]
            marks = {"instrument_height": INSTRUMENT, "target_height": TARGET, "sd": self.set_up}
            rise, distance = None, -1
            if kind == "direction":
                plane.append(
                    Observation(Kind.DIRECTION, station, target, value, SD[kind], set=label)
                )
            elif kind == "level":
                rise = {"sd": SD[kind], "dh": value}
            elif kind == "slope":
                rise = marks | {"slope": value, "sd_distance": SD[kind]}
                if after[0] == "zenith":
                    rise, distance = (
                        rise | {"zenith": after[3], "sd_zenith": SD["zenith"]},
                        len(plane),
                    )
                    run = value * np.sin(after[3])
                    plane.append(Observation(Kind.DISTANCE, station, target, run, SD[kind]))
            elif kind == "zenith" and self.rows[k - 1][0] != "slope":
                rise = marks | {"zenith": value, "sd_zenith": SD[kind]}
            labels += [sight] * (len(plane) - len(labels))
            if rise:
                rises.append(HeightDifference(station, target, **rise))
                height_labels.append(sight)
                distance_row.append(distance)

        def roles(names):
            return np.array([self.control.get(name, [Role.DEFAULT])[-1] for name in names], int)

        net = HeightSurvey.build({n: (p[2], sd) for n, (p, sd, _) in self.control.items()}, rises)
        links = {"sight": np.array(height_labels, int), "distance_row": np.array(distance_row, int)}
        survey = Survey.build({n: (*p[:2], sd) for n, (p, sd, _) in self.control.items()}, plane)
        vectors = [
            Vector(*self.rows[k][1:3], *(row[3] for row in self.rows[k : k + 3]), covariance)
            for k, covariance in self.blocks
        ]
        return replace(
            survey,
            heights=replace(net, role=roles(net.names), **links),
            vectors=Vectors.build(vectors) if vectors else None,
            role=roles(survey.names),
            sight=np.array(labels, int),
        )

    def solve(self):
        """By the control's roles, of which the default is fixed."""
        names = [name for name in self.truth if any(name in row[1:3] for row in self.rows)]
        role = np.repeat([self.control.get(name, [Role.CHECK])[-1] for name in names], 3)
        listed = np.concatenate([self.control.get(n, [self.truth[n]])[0] for n in names])
        sd = np.repeat([self.control.get(name, [0, 0])[1] for name in names], 3)
        sets = sorted({(row[1], row[4]) for row in self.rows if row[0] == "direction"})
        turns = np.array(
            [[row[0] == "direction" and (row[1], row[4]) == s for s in sets] for row in self.rows],
            float,
        )
        size, count = len(listed), len(self.rows)
        held = np.append(role <= Role.FIXED, np.zeros(len(sets), bool))
        prior = np.append(
            np.where(role == Role.WEIGHTED, 1 / np.maximum(sd, 1e-9) ** 2, 0), np.zeros(len(sets))
        )
        x = np.append(listed, np.zeros(len(sets)))
        for _ in range(5):
            places = dict(zip(names, x[:size].reshape(-1, 3)))
            design, misclosure = np.hstack((np.zeros((count, size)), turns)), -turns @ x[size:]
            by_target = np.zeros((count, 3))
            for k, (kind, station, target, value, *_) in enumerate(self.rows):
                offset = places[target] - places.get(station, 0)
                steps = [
                    reading(kind, offset + d) - reading(kind, offset - d) for d in 1e-3 * np.eye(3)
                ]
                by_target[k] = np.array(steps) / 2e-3
                misclosure[k] += value - reading(kind, offset)
                for name, sign in ((target, 1), (station, -1)):
                    if name:
                        design[k, 3 * names.index(name) :][:3] = sign * by_target[k]
            sight = np.array([row[5] for row in self.rows])
            shared = by_target * [self.centring, self.centring, self.set_up]
            covariance = shared @ shared.T * (sight == sight[:, None]) * (sight >= 0)
            covariance += np.diag([SD.get(row[0], 0) ** 2 for row in self.rows])
            for k, block in self.blocks:
                covariance[k : k + 3, k : k + 3] = block
            a, weight = design[:, ~held], np.linalg.inv(covariance)
            normal = a.T @ weight @ a + np.diag(prior[~held])
            values, vectors = np.linalg.eigh(normal / np.sqrt(np.outer(*[np.diag(normal)] * 2)))
            motions = vectors[:, values < 1e-10] / np.sqrt(np.diag(normal))[:, None]
            datum = np.append(role == Role.DATUM, np.zeros(len(sets)))[~held, None] * motions
            datum *= np.abs(normal).max() ** 0.5 / np.linalg.norm(datum, axis=0)
            zero = np.zeros((datum.shape[1],) * 2)
            inverse = np.linalg.inv(np.block([[normal, datum], [datum.T, zero]]))[: len(normal)]
            away = (np.append(listed, x[size:]) - x)[~held]
            step = inverse @ np.append(
                a.T @ weight @ misclosure + prior[~held] * away, datum.T @ away
            )
            x[~held] += step
        inverse = inverse[:, : len(normal)]
        gain, errors = inverse @ a.T @ weight, np.append(sd, np.zeros(len(sets)))
        by_control = -np.eye(len(x))[:, held] * errors[held]
        by_control[~held] = gain @ design[:, held] * errors[held]
        whole = by_control @ by_control.T
        whole[np.ix_(~held, ~held)] += inverse
        control = held | (prior > 0)
        b, free = design[:, control] * errors[control], design[:, ~control]
        wide = np.linalg.inv(covariance + b @ b.T)
        root = np.linalg.cholesky(wide).T
        left, values, _ = np.linalg.svd(root @ free / np.linalg.norm(root @ free, axis=0))
        rest = root.T @ left[:, np.sum(values > 1e-7) :]
        m, residual = rest @ rest.T, a @ step - misclosure
        at_listed = residual - design[:, control] @ (x - np.append(listed, x[size:]))[control]
        return SimpleNamespace(
            names=names,
            places=x[:size].reshape(-1, 3),
            covariance=whole[:size, :size],
            residual=residual,
            w=m @ at_listed / np.sqrt(np.maximum(np.diag(m), 1e-30)),
            numbers=1 - np.diag(a @ gain),
            chi_square=at_listed @ m @ at_listed,
            redundancy=rest.shape[1],
        )
