"""Simulated trials: put a mistake into a sound job, adjust it, and score by the planted truth.

A point is usable if it is ok or weak. Where one mistake leaves a misfit far beyond chance, a
usable point is wrong from 5 point errors; otherwise from 20, and only if it is called checked.
Causes are scored where the stations are fixed without the wrong rows. Repairs, and the points
that stay usable, are scored with outliers left out.

`Trial.of(job, mistake, seed)` rebuilds any trial that the command lists.
"""

import argparse
import math
import time
import zlib
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
import trial_work
from dense import linearise
from figures import bearing
from trial_jobs import JOBS, STRONG, Job
from trial_mistakes import BAD_READINGS, MISTAKES, Spoilt, sighted

from neupunkt.core import Cause, Kind, Settings, Status, adjust


@dataclass(frozen=True)
class Figure:
    """A share in %. Its `limit` is the most for what is `harmful`, else the least."""

    name: str
    limit: float
    harmful: bool

    def met_by(self, share):
        return share <= self.limit if self.harmful else share >= self.limit


FIGURES = (
    WRONG_OK := Figure("jobs with a wrong point that is ok", 0.5, True),
    FAILED_STATION := Figure("jobs with a failed station", 3, True),
    CAUSE_LISTED := Figure("cause among the first five findings", 90, False),
    TRUE_LIKELY := Figure("the true cause called likely", 30, False),
    WRONG_LIKELY := Figure("a wrong cause called likely", 3, True),
    REPAIRED := Figure("one bad reading repaired", 90, False),
    STAY_USABLE := Figure("unharmed points that stay usable", 60, False),
    FALSE_ALARM := Figure("sound points not ok", 2, True),
    FALSE_HEIGHT := Figure("sound heights not ok", 2, True),
    WRONG_CHECKED := Figure("jobs with a wrong point or height that is ok and checked", 1, True),
    UNSTATED_BLAMED := Figure("unstated errors blamed on something as likely", 3, True),
    PRECISION_FIRST := Figure("unstated errors with `precision` first", 90, False),
)
EVERYDAY = ("link", "loop", "site", "free4", "known")
# One further unknown takes these up, so their rows still help to fix the stations.
SYSTEMATIC = {"TURNED", "CONSTANT", "SCALE", "CONVENTION"}


def _true_errors(sound, job):
    """Observed minus true for each row of `job`, with the circles' zeros taken from `sound`."""
    truth, zeros, errors = sound.truth, {}, []
    for row in sound.rows:
        if row.kind == Kind.DIRECTION:
            zeros[row.station, row.set] = bearing(truth[row.station], truth[row.target]) - row.value
    for row in job.rows:
        station, target = truth[row.station], truth[row.target]
        if row.kind == Kind.DISTANCE:
            errors.append(row.value - math.dist(station, target))
            continue
        zero = zeros[row.station, row.set] if row.kind == Kind.DIRECTION else 0
        zero = bearing(station, truth[row.backsight]) if row.backsight else zero
        errors.append(math.remainder(row.value + zero - bearing(station, target), math.tau))
    return np.array(errors)


def _equations(sound, job):
    """The whitened design matrix and errors at the truth, and the point of each column.

    Exact control has no columns. Uncertain control has, and its coordinates are further rows.
    """
    survey = job.survey()
    truth = np.array([sound.truth[name] for name in survey.names], float)
    _, by_points, by_zeros, _ = linearise(survey, truth)
    by_points = by_points.reshape(len(job.rows), -1)
    offset = np.nan_to_num(survey.coordinates - truth).ravel()
    sd = np.sqrt(survey.covariance[:, :2]).ravel()
    free = np.repeat(survey.is_new, 2) | (sd > 0)
    design = np.hstack((by_points[:, free], by_zeros))
    errors = _true_errors(sound, job) - by_points[:, ~free] @ offset[~free]
    listed = np.eye(design.shape[1])[np.flatnonzero(sd[free])]
    whole_sd = np.concatenate((survey.sd, sd[sd > 0]))
    return (
        np.vstack((design, listed)) / whole_sd[:, None],
        np.concatenate((errors, offset[sd > 0])) / whole_sd,
        np.repeat(survey.names, 2)[free],
    )


def judge(sound, job, wrong_rows=()):
    """Whether `job` misfits far beyond chance, and its stations are fixed without `wrong_rows`."""
    design, errors, owners = _equations(sound, job)
    solution, _, rank, _ = np.linalg.lstsq(design, errors, rcond=1e-11)
    chi_square, freedom = np.sum((errors - design @ solution) ** 2), len(errors) - rank
    shows = chi_square > freedom + 5 * math.sqrt(2 * freedom) + 40
    # An unknown is fixed if no motion that the remaining rows allow has a part in it.
    _, singular, motions = np.linalg.svd(np.delete(design, sorted(wrong_rows), axis=0))
    allowed = motions[np.sum(singular > 1e-11 * singular.max(initial=0)) :, : len(owners)]
    loose = owners[np.sum(allowed**2, axis=0) > 1e-6]
    return bool(shows), job.new_stations.isdisjoint(loose)


def _usable(result):
    return np.isin(result.status, (Status.OK, Status.WEAK))


def _among(result, chosen):
    return {name for name, taken in zip(result.names, chosen) if taken}


@dataclass(frozen=True)
class Trial:
    """A sound job and its spoilt form, which is None where the mistake does not apply."""

    job: str
    mistake: str
    seed: int
    sound: Job
    spoilt: Spoilt

    @classmethod
    def of(cls, job, mistake, seed):
        # Seeded by name, a trial stays the same when other jobs or mistakes are added.
        random = np.random.default_rng([seed, zlib.crc32(f"{job} {mistake}".encode())])
        sound = JOBS[job](random)
        return cls(job, mistake, seed, sound, MISTAKES[mistake][0](sound, random))

    def __str__(self):
        story = self.spoilt.story if self.spoilt else "sound"
        return f"{self.job} {self.mistake} {self.seed}: {story}"

    @property
    def kinds(self):
        return MISTAKES[self.mistake][1]

    def adjust(self, exclude_outliers=False):
        return adjust(self.spoilt.job.survey(), Settings(exclude_outliers=exclude_outliers))

    def point_errors(self, result):
        """How far each new point is from the truth, in its own point errors; NaN if it failed."""
        truth = np.array([self.sound.truth[name] for name in result.names])
        return np.hypot(*(result.coordinates - truth).T) / result.precision.sd_point

    def is_named_by(self, finding):
        kind, rows = finding.kind.name, self.spoilt.job.rows
        if kind not in self.kinds:
            return False
        if kind == "CONVENTION":
            return True
        if kind == "CONTROL":
            return finding.target in self.spoilt.control
        wrong = [rows[k] for k in self.spoilt.rows]
        if kind in ("OBSERVATION", "TARGET"):
            return any(r.station == finding.station and finding.target in sighted(r) for r in wrong)
        stations = {row.station for row in wrong}
        if kind in ("CONSTANT", "SCALE") and not finding.station:
            return stations == {row.station for row in rows if row.kind == Kind.DISTANCE}
        return finding.station in stations

    def outcomes(self, kept, cleaned):
        """Yield (figure, whether it holds), given the results with and without outliers."""
        job = self.spoilt.job
        shows, fixed = judge(self.sound, job, () if self.kinds & SYSTEMATIC else self.spoilt.rows)
        plain = shows and bool(self.kinds)
        for result in (kept, cleaned):
            errors = self.point_errors(result)
            wrong = errors > 5 if plain else (errors > 20) & result.checked
            yield WRONG_OK, bool(np.any(wrong & _usable(result)))
        if not plain:
            return
        if fixed:
            failed = _among(kept, kept.status == Status.FAILED)
            likely = [self.is_named_by(finding) for finding in kept.findings if finding.likely]
            # A job in another convention is computed as it was read, so it may well fail.
            if "CONVENTION" not in self.kinds:
                yield FAILED_STATION, bool(failed & job.new_stations)
            yield CAUSE_LISTED, any(map(self.is_named_by, kept.findings[:5]))
            yield TRUE_LIKELY, any(likely)
            yield WRONG_LIKELY, not all(likely)
        errors, usable = self.point_errors(cleaned), _usable(cleaned)
        yield from ((STAY_USABLE, stays) for stays in usable[errors < 2].tolist())
        if self.job in STRONG and self.mistake in BAD_READINGS:
            yield REPAIRED, bool(np.all(errors < 5)) and job.new_stations <= _among(cleaned, usable)


class Scores:
    """The outcomes of many trials."""

    def __init__(self):
        self.total = Counter()
        self.against = defaultdict(list)
        self.slowest = (0.0, "")

    def add(self, trial):
        usable = _usable(adjust(trial.sound.survey()))
        outcomes = [(FALSE_ALARM, not ok) for ok in usable]
        if trial.spoilt:
            outcomes += trial.outcomes(self._timed(trial, False), self._timed(trial, True))
        self.count(trial, outcomes)

    def count(self, trial, outcomes):
        for figure, holds in outcomes:
            self.total[figure] += 1
            if holds == figure.harmful:
                self.against[figure].append(trial)

    def _timed(self, trial, exclude_outliers):
        began = time.perf_counter()
        result = trial.adjust(exclude_outliers)
        self.slowest = max(self.slowest, (time.perf_counter() - began, str(trial)))
        return result

    def share(self, figure):
        against = 100 * len(self.against[figure]) / self.total[figure]
        return against if figure.harmful else 100 - against

    def short(self):
        """The figures that were scored and miss their limits."""
        return [f for f in FIGURES if self.total[f] and not f.met_by(self.share(f))]

    def lines(self, each_trial=False):
        for figure in filter(self.total.get, FIGURES):
            yield (
                f"{figure.name}: {self.share(figure):.1f} % of {self.total[figure]}, wanted "
                f"{'at most' if figure.harmful else 'at least'} {figure.limit:g}"
                f"{' (falls short)' if figure in self.short() else ''}"
            )
            pairs = Counter(f"{trial.job} {trial.mistake}" for trial in self.against[figure])
            if pairs:
                yield "  worst: " + ", ".join(f"{pair} {n}" for pair, n in pairs.most_common(5))
            if each_trial and figure.harmful:
                yield from dict.fromkeys(f"    {trial}" for trial in self.against[figure])
        if self.slowest[0]:
            yield "slowest adjustment: {:.2f} s, {}".format(*self.slowest)


def run(count, seed=1, only=""):
    """Score each job with each mistake, with `count` seeds from `seed` on."""
    scores = Scores()
    for job, mistake, number in product(JOBS, MISTAKES, range(seed, seed + count)):
        if only in f"{job} {mistake}":
            try:
                scores.add(Trial.of(job, mistake, number))
            except Exception as error:
                raise RuntimeError(f"The trial {job} {mistake} {number} broke off.") from error
    return scores


class Day(NamedTuple):
    """A trial of everyday work."""

    job: str
    mistake: str
    seed: int


def _sound_day(work):
    result = work.adjust()
    yield from ((FALSE_ALARM, not ok) for ok in _usable(result))
    yield from ((FALSE_HEIGHT, not ok) for ok in _usable(result.heights))
    if findings := work.adjust(stated=False).findings:
        yield UNSTATED_BLAMED, any(one.likely for one in findings)
        yield PRECISION_FIRST, findings[0].kind == Cause.PRECISION


def _spoilt_day(work, kind, station):
    """The cause is scored where some explanation takes more than 100 off χ²."""
    result, wrong = work.adjust(), False
    for part, found, axes, sd in (
        (result, result.coordinates, slice(2), result.precision.sd_point),
        (result.heights, result.heights.height[:, None], slice(2, 3), result.heights.sd),
    ):
        off = np.linalg.norm(found - [work.truth[name][axes] for name in part.names], axis=1)
        wrong |= bool(np.any(_usable(part) & part.checked & (off > 20 * sd)))
    yield WRONG_CHECKED, wrong
    if any(one.test > 100 for one in result.findings):
        right = [(one.kind, one.station) == (kind, station) for one in result.findings]
        likely = [named for named, one in zip(right, result.findings) if one.likely]
        yield from ((CAUSE_LISTED, any(right[:5])), (TRUE_LIKELY, any(likely)))
        yield WRONG_LIKELY, not all(likely)


def run_everyday(count, seed=1, only=""):
    """As `run`, for the total-station jobs with heights, rounds and the errors of ordinary work."""
    scores = Scores()
    for job, mistake, number in product(EVERYDAY, trial_work.MISTAKES, range(seed, seed + count)):
        if only in f"{job} {mistake.__name__}":
            day = Day(job, mistake.__name__, number)
            random = np.random.default_rng([number, zlib.crc32(f"{job} {day.mistake}".encode())])
            work = trial_work.Work.of(JOBS[job](random), random)
            scores.count(day, _sound_day(work))
            if spoilt := mistake(work, random):
                scores.count(day, _spoilt_day(*spoilt))
    return scores


def main():
    parser = argparse.ArgumentParser("scripts/trials", description=__doc__)
    parser.add_argument("count", nargs="?", type=int, default=3, help="trials of each pair")
    parser.add_argument("--seed", type=int, default=1, help="the first seed")
    parser.add_argument("--only", default="", help='the pairs whose "job mistake" holds this text')
    parser.add_argument("--list", action="store_true", help="list the trials that did harm")
    parser.add_argument("--everyday", action="store_true", help="work in space, with a pole")
    given = parser.parse_args()
    if given.seed < 0:
        parser.error("The seed must be zero or more.")
    scores = (run_everyday if given.everyday else run)(given.count, given.seed, given.only)
    if not scores.total:
        parser.error(f"No trial. Jobs: {', '.join(JOBS)}. Mistakes: {', '.join(MISTAKES)}.")
    print(*scores.lines(given.list), sep="\n")
    return 1 if scores.short() else 0


if __name__ == "__main__":
    raise SystemExit(main())
