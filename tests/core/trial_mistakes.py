"""The mistakes of the simulated trials.

Each takes a job and a random generator, and returns a `Spoilt` job, or None if it does not apply.
"""

import math
from dataclasses import dataclass, replace
from functools import partial

from figures import GON, at
from trial_jobs import Job, is_detail, nearest

from neupunkt.core import Kind


@dataclass(frozen=True)
class Spoilt:
    """A job with a mistake, the mistake in words, and the rows and control that it touches."""

    job: Job
    story: str
    rows: frozenset = frozenset()
    control: frozenset = frozenset()


def sighted(row):
    return [row.backsight, row.target] if row.backsight else [row.target]


def _one_of(random, items):
    return items[random.integers(len(items))] if items else None


def _checkable(job, *kinds):
    """The rows of these kinds, or of any, less the shots of details, which nothing checks."""
    return [
        k
        for k, row in enumerate(job.rows)
        if not is_detail(row.target) and (not kinds or row.kind in kinds)
    ]


def _any_row(job, random):
    return job.rows[_one_of(random, _checkable(job))]


def _targets(job, station):
    rows = [job.rows[k] for k in _checkable(job) if job.rows[k].station == station]
    return sorted({name for row in rows for name in sighted(row)})


def _rewritten(job, changed, story):
    rows = [changed.get(k, row) for k, row in enumerate(job.rows)]
    return Spoilt(replace(job, rows=rows), story, frozenset(changed)) if changed else None


def _revalued(job, indices, change, story):
    changed = {}
    for k in indices:
        row = job.rows[k]
        value = change(row.value)
        changed[k] = replace(row, value=value if row.kind == Kind.DISTANCE else value % math.tau)
    return _rewritten(job, changed, story)


def _misread(job, k, change, how):
    return None if k is None else _revalued(job, [k], change, f"{job.survey().describe(k)} {how}")


def _renamed(job, station, names, story):
    changed = {
        k: replace(
            row,
            target=names.get(row.target, row.target),
            backsight=names.get(row.backsight, row.backsight),
        )
        for k, row in enumerate(job.rows)
        if row.station == station and names.keys() & sighted(row)
    }
    return _rewritten(job, changed, story)


def _distances(job, station=None):
    return [
        k
        for k, row in enumerate(job.rows)
        if row.kind == Kind.DISTANCE and station in (None, row.station)
    ]


def transposed(job, random):
    """Two neighbouring digits change places: at least 0.09 gon or m, or 9 gon on a compass."""
    for k in random.permutation(_checkable(job)).tolist():
        unit = 1 if job.rows[k].kind == Kind.DISTANCE else GON
        read = job.rows[k].value / unit
        place = 10.0 ** (random.integers(0, 2) if job.coarse else random.integers(-2, 1))
        high, low = divmod(int(read / place) % 100, 10)
        booked = read + 9 * place * (low - high)
        has_both_digits = read >= 10 * place or place < 1
        if high != low and has_both_digits and (unit == 1 or booked < 400):
            how = f"of {read:.4f} booked as {booked:.4f}"
            return _misread(job, k, lambda _, value=booked * unit: value, how)
    return None


def half_turn(job, random):
    k = _one_of(random, _checkable(job, Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH))
    return _misread(job, k, lambda value: value + math.pi, "off by 200 gon")


def tenfold(job, random):
    """A distance's decimal point slips by one place."""
    k, factor = _one_of(random, _checkable(job, Kind.DISTANCE)), random.choice([0.1, 10])
    return _misread(job, k, lambda value: value * factor, f"times {factor:g}")


def wrong_backsight(job, random):
    """Something else was taken for a known point."""
    angular = _checkable(job, Kind.DIRECTION, Kind.ANGLE)
    k = _one_of(random, [k for k in angular if job.control.keys() & sighted(job.rows[k])])
    gon = random.uniform(0.5, 30) * random.choice([-1, 1])
    return _misread(job, k, lambda value: value + gon * GON, f"off by {gon:.2f} gon")


def wrong_name(job, random):
    """A target gets the name of a point near it, which the station does not sight."""
    row = _any_row(job, random)
    named = {*job.control, *(other.target for other in job.rows)}
    named -= {row.station, *_targets(job, row.station)}
    free = sorted(name for name in named if not is_detail(name))
    name = _one_of(random, nearest(job.truth, row.target, 3, free))
    story = f"{row.target} booked as {name} at {row.station}"
    return _renamed(job, row.station, {row.target: name}, story) if name else None


def exchanged(job, random):
    station = _any_row(job, random).station
    targets = random.permutation(_targets(job, station)).tolist()
    if len(targets) < 2:
        return None
    one, other = targets[:2]
    story = f"{one} and {other} exchanged at {station}"
    return _renamed(job, station, {one: other, other: one}, story)


def reused_number(job, random):
    """Two details share a name. Either shot may be called the wrong one."""
    details = [name for name in job.truth if is_detail(name)]
    if len(details) < 2:
        return None
    both = random.permutation(details)[:2].tolist()
    changed = {
        k: replace(row, target=both[0]) for k, row in enumerate(job.rows) if row.target in both
    }
    return _rewritten(job, changed, f"{both[1]} booked as {both[0]}")


def tripod(job, random):
    """The circle turns within a set. The readings before or those after may be called wrong."""
    directions = _checkable(job, Kind.DIRECTION)
    if not directions:
        return None
    row = job.rows[_one_of(random, directions)]
    whole = [
        k
        for k, other in enumerate(job.rows)
        if (other.kind, other.station, other.set) == (row.kind, row.station, row.set)
    ]
    first = _one_of(random, [k for k in whole[1:] if k in directions])
    if first is None:
        return None
    gon = random.uniform(0.03, 0.5) * random.choice([-1, 1])
    story = f"circle turned by {gon:.3f} gon before {job.survey().describe(first)}"
    spoilt = _revalued(job, whole[whole.index(first) :], lambda value: value + gon * GON, story)
    return replace(spoilt, rows=frozenset(whole))


def prism_all(job, _):
    return _revalued(job, _distances(job), lambda value: value + 0.03, "distances 30 mm long")


def prism_station(job, random):
    station = _any_row(job, random).station
    story = f"distances from {station} 30 mm long"
    return _revalued(job, _distances(job, station), lambda value: value + 0.03, story)


def grid_scale(job, _):
    return _revalued(job, _distances(job), lambda value: value * 1.0004, "distances 400 ppm long")


def feet(job, _):
    """It cannot show where the distances reach one control point only."""
    ends = {name for k in _distances(job) for name in (job.rows[k].station, job.rows[k].target)}
    if len(ends & set(job.control)) < 2:
        return None
    return _revalued(job, _distances(job), lambda value: value / 0.3048, "distances in feet")


def angle_unit(job, _):
    angular = [k for k, row in enumerate(job.rows) if row.kind != Kind.DISTANCE]
    return _revalued(job, angular, lambda value: value % math.tau * 0.9, "degrees read as gon")


def misplaced(job, random, metres, coarse_metres):
    """A control point that is used is listed in the wrong place."""
    used = {name for row in job.rows for name in (row.station, *sighted(row))}
    name = _one_of(random, sorted(used & job.control.keys()))
    point, length = job.control[name], coarse_metres if job.coarse else metres
    east, north = at(random.uniform(0, 400), length, (point.east, point.north))
    control = {**job.control, name: replace(point, east=east, north=north)}
    story = f"{name} listed {length} m off"
    return Spoilt(replace(job, control=control), story, control=frozenset([name]))


control_near = partial(misplaced, metres=1, coarse_metres=300)
control_far = partial(misplaced, metres=100, coarse_metres=2000)


def several(job, random):
    """Two or three mistakes at once."""
    done = []
    for _ in range(random.integers(2, 4)):
        mistake = _one_of(random, [transposed, transposed, half_turn, wrong_name, control_near])
        if spoilt := mistake(job, random):
            job = spoilt.job
            done.append(spoilt)
    if not done:
        return None
    rows = frozenset().union(*(spoilt.rows for spoilt in done))
    control = frozenset().union(*(spoilt.control for spoilt in done))
    return Spoilt(job, "; ".join(spoilt.story for spoilt in done), rows, control)


# Each mistake, and the kinds of finding that name it.
MISTAKES = {
    "transposed": (transposed, {"OBSERVATION"}),
    "half_turn": (half_turn, {"OBSERVATION"}),
    "tenfold": (tenfold, {"OBSERVATION"}),
    "wrong_backsight": (wrong_backsight, {"OBSERVATION"}),
    "wrong_name": (wrong_name, {"TARGET", "OBSERVATION"}),
    "exchanged": (exchanged, {"EXCHANGED"}),
    "reused_number": (reused_number, {"TARGET"}),
    "tripod": (tripod, {"TURNED"}),
    "prism_all": (prism_all, {"CONSTANT"}),
    "prism_station": (prism_station, {"CONSTANT"}),
    "grid_scale": (grid_scale, {"SCALE"}),
    "control_near": (control_near, {"CONTROL"}),
    "control_far": (control_far, {"CONTROL"}),
    "angle_unit": (angle_unit, {"CONVENTION"}),
    "feet": (feet, {"CONVENTION"}),
    "several": (several, set()),
}
BAD_READINGS = {"transposed", "half_turn", "tenfold"}
