"""Total-station work in space with the errors of tripod and pole, and the mistakes made in it.

The figures are those of `trial_jobs`, laid over rolling ground on a flat earth.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
from figures import GON, MGON
from trial_jobs import is_detail

from neupunkt.core import (
    Cause,
    HeightDifference,
    HeightSurvey,
    Kind,
    Observation,
    Settings,
    Survey,
    adjust,
)

# Standard deviations in metres, of east, north and height.
TRIPOD, POLE, CONTROL = np.array([1e-3, 1e-3, 0]), np.array([3e-3] * 3), 0.01
UP, DISTANCE_SD = np.array([0, 0, 1.0]), 0.002


@dataclass(frozen=True)
class Shot:
    """One pointing. `aside` is the prism's offset from its mark, less the instrument's.

    `errors` are those of direction, slope distance and zenith angle. `column` is where the slope
    distance is booked; without one, only the direction was read.
    """

    station: str
    target: str
    round: int = 0
    pole: float = 1.5
    aside: object = 0.0
    errors: object = 0.0
    column: str = "slope"


@dataclass(frozen=True)
class Work:
    """True places in space, the control as listed, and the shots. The instrument is 1.6 m high."""

    truth: dict
    control: dict
    shots: list

    @classmethod
    def exact(cls, truth, known, **targets):
        """Without any error. Each keyword is a station, with the names that it sights in turn."""
        truth = {name: np.array(place, float) for name, place in truth.items()}
        shots = [Shot(station, name) for station, names in targets.items() for name in names]
        return cls(truth, {name: truth[name] for name in known}, shots)

    @classmethod
    def of(cls, job, random):
        """The figure of a plane job, observed in one to three rounds."""
        waves, rounds = random.normal(0, 0.008, (2, 2)), random.integers(1, 4)
        truth = {k: np.append(p, 200 + 9 * np.sin(waves @ p).sum()) for k, p in job.truth.items()}
        ranged = {(row.station, row.target) for row in job.rows if row.kind == Kind.DISTANCE}
        shots = []
        for station in dict.fromkeys(row.station for row in job.rows):
            stood, pole, sights = random.normal(0, TRIPOD), 1.5, []
            for name in dict.fromkeys(row.target for row in job.rows if row.station == station):
                pole = random.choice([1.3, 2.0]) if random.random() < 0.15 else pole
                column = "slope" * ((station, name) in ranged)
                aside = random.normal(0, POLE) - stood
                sights.append(Shot(station, name, 0, pole, aside, column=column))
            shots += [
                replace(shot, round=n, errors=random.normal(0, [MGON, DISTANCE_SD, MGON]))
                for n in range(rounds)
                for shot in sights
                if n == 0 or not is_detail(shot.target)
            ]
        listed = {name: truth[name] + random.normal(0, CONTROL, 3) for name in job.control}
        return cls(truth, listed, shots)

    def changed(self, where, **change):
        """In the shots that `where` picks, `aside` and `errors` are added, the rest replaced."""
        added = {name: change.pop(name, 0) for name in ("aside", "errors")}
        return replace(
            self,
            shots=[
                replace(s, **{k: getattr(s, k) + v for k, v in added.items()}, **change)
                if where(s)
                else s
                for s in self.shots
            ],
        )

    def adjust(self, stated=True, names=None, **settings):
        """`names` maps (station, target) to the name that was booked for the target."""
        rows, heights, labels, paired, sights = [], [], ([], []), [], {}
        for shot in self.shots:
            ends = shot.station, (names or {}).get((shot.station, shot.target), shot.target)
            label = sights.setdefault(ends, len(sights))
            ray = self.truth[shot.target] - self.truth[shot.station] + shot.aside
            east, north, up = ray + (shot.pole - 1.6) * UP
            level = math.hypot(east, north)
            true = (
                math.atan2(east, north) + shot.round,
                math.hypot(level, up),
                math.atan2(level, up),
            )
            turn, slope, zenith = np.add(true, shot.errors)
            rows.append(
                Observation(Kind.DIRECTION, *ends, turn % math.tau, MGON, set=str(shot.round))
            )
            labels[0].append(label)
            if shot.column:
                paired.append(len(rows))
                length = slope * (math.sin(zenith) if shot.column == "slope" else 1)
                rows.append(Observation(Kind.DISTANCE, *ends, length, DISTANCE_SD))
                booked = {shot.column: slope, "instrument_height": 1.6, "target_height": shot.pole}
                booked |= {"zenith": zenith, "sd_zenith": MGON, "sd_distance": DISTANCE_SD}
                heights.append(HeightDifference(*ends, 0.003 if stated else 0.002, **booked))
                labels[0].append(label)
                labels[1].append(label)
        sd = CONTROL * stated
        net = HeightSurvey.build({k: (p[2], sd) for k, p in self.control.items()}, heights)
        net = replace(net, sight=np.array(labels[1]), distance_row=np.array(paired))
        survey = Survey.build({k: (*p[:2], sd, sd) for k, p in self.control.items()}, rows)
        centring = {"centring_sd": POLE[0] * stated, "instrument_centring_sd": TRIPOD[0] * stated}
        survey = replace(survey, sight=np.array(labels[0]), heights=net)
        return adjust(survey, Settings(curvature=False, **centring, **settings))


# Each mistake gives the spoilt work, and the kind and station of the finding that names it.


def _main(work):
    return [shot for shot in work.shots if shot.column and not is_detail(shot.target)]


def _one_of(items, random):
    return items[random.integers(len(items))]


def _offset(random):
    return np.append(random.normal(0, 0.7, 2), 0)


def _instrument(work, random, kind, **change):
    """At one station, or at all."""
    stations = sorted({shot.station for shot in work.shots})
    station = _one_of(stations, random) if stations[1:] and random.random() < 0.5 else ""
    return work.changed(lambda s: s.column and station in ("", s.station), **change), kind, station


def index_error(work, random):
    return _instrument(work, random, Cause.INDEX, errors=UP * random.uniform(0.03, 0.3) * GON)


def slope_distances(work, random):
    return _instrument(work, random, Cause.SLOPE, column="distance")


def wrong_nail(work, random):
    marks = {shot.target for shot in work.shots} | set(work.control)
    if stations := sorted(marks & {shot.station for shot in work.shots}):
        station = _one_of(stations, random)
        spoilt = work.changed(lambda s: s.station == station, aside=_offset(random))
        return spoilt, Cause.SET_UP, station
    return None


def raised_pole(work, random):
    """For two main sights in a row, where the set-up has more than these."""
    main = _main(work)
    runs = [
        main[k : k + 2]
        for k in range(len(main) - 1)
        if len({(shot.station, shot.pole, shot.round) for shot in main[k : k + 2]}) == 1
        and sum(shot.station == main[k].station for shot in main) > 2
    ]
    if not runs:
        return None
    run, by = _one_of(runs, random), UP * random.uniform(0.1, 0.7)
    return (
        work.changed(lambda s: any(s is one for one in run), aside=by),
        Cause.POLE,
        run[0].station,
    )


def target_height(work, random):
    shot, by = _one_of(_main(work), random), UP * random.uniform(0.1, 0.7)
    spoilt = work.changed(lambda s: (s.station, s.target) == (shot.station, shot.target), aside=by)
    return spoilt, Cause.HEIGHT, shot.station


def instrument_height(work, random):
    station, by = _one_of(_main(work), random).station, UP * random.uniform(0.1, 0.5)
    return work.changed(lambda s: s.station == station, aside=by), Cause.HEIGHT, station


def _listed(work, random, by, kind):
    used = {name for shot in _main(work) for name in (shot.station, shot.target)}
    name = _one_of(sorted(used & set(work.control)), random)
    return replace(work, control=work.control | {name: work.control[name] + by}), kind, ""


def sunk_mark(work, random):
    return _listed(work, random, UP * random.uniform(0.1, 0.4), Cause.BENCH_MARK)


def moved_mark(work, random):
    return _listed(work, random, _offset(random), Cause.CONTROL)


MISTAKES = (
    index_error,
    slope_distances,
    wrong_nail,
    raised_pole,
    target_height,
    instrument_height,
    sunk_mark,
    moved_mark,
)
