"""Planted slips are named; blunders and moved control are not taken for one."""

import math
from dataclasses import replace

import numpy as np
import pytest
from dense_space import SpaceJob
from figures import Field, horizon, mesh, random_network

from neupunkt.core import Kind, Settings, Status, adjust
from neupunkt.core.adjusting.findings import conventions
from neupunkt.core.base.units import AngleUnit
from neupunkt.core.presentation.context import Context
from neupunkt.core.presentation.summary import Summary

COMPASS = math.radians(2)


def stations(random, count=3, targets=5, distances=False):
    control = horizon(random, targets)
    new = {f"P{k}": tuple(random.uniform(-150, 150, 2)) for k in range(count)}
    field = Field({**control, **new}, random)
    for name in new:
        field.directions(name, control).distances(name, control if distances else [])
    return field, list(control)


def bearings(random, count=12, towers=3):
    control = horizon(random, towers, nearest=8000, farthest=15000)
    new = {f"F{k}": tuple(random.uniform(-3000, 3000, 2)) for k in range(count)}
    field = Field({**control, **new}, random, angular=COMPASS)
    for name in new:
        field.azimuths(control, name)
    return field, list(control)


def free_stations(random):
    return stations(random, distances=True)


def net(random):
    return mesh(random, 14)


def angles(change):
    return lambda s: replace(s, value=np.where(s.kind == Kind.DISTANCE, s.value, change(s.value)))


def lengths(factor):
    return lambda s: replace(s, value=s.value * np.where(s.kind == Kind.DISTANCE, factor, 1))


def exchanged(survey):
    return replace(survey, coordinates=survey.coordinates[:, ::-1].copy())


def packed(value):
    minutes, seconds = np.divmod(np.degrees(value) * 3600, 60)
    return np.radians(minutes // 60 + minutes % 60 / 100 + seconds / 10_000)


IN_DEGREES = angles(lambda value: value * 0.9)
REVERSED = angles(lambda value: (value + math.pi) % math.tau)
MIRRORED = angles(lambda value: math.tau - value)


@pytest.mark.parametrize(
    ("job", "slip", "unit", "named"),
    [
        (stations, IN_DEGREES, 0, ["in degrees, not gon"]),
        (lambda random: stations(random, 1), IN_DEGREES, 0, ["in degrees, not gon"]),
        (stations, angles(packed), 1, ["in packed"]),
        (stations, angles(lambda value: value / 16), 3, ["in gon, not mil"]),
        (stations, angles(lambda value: value * math.pi / 200), 0, ["in radians"]),
        (stations, MIRRORED, 0, ["counter-clockwise", "east and north"]),
        (free_stations, exchanged, 0, ["counter-clockwise", "east and north"]),
        (free_stations, lengths(1 / 0.3048), 0, ["in feet, not"]),
        (free_stations, lengths(0.3048), 0, ["in metres, not"]),
        (net, IN_DEGREES, 0, ["in degrees, not gon"]),
        (net, lengths(1 / 0.3048), 0, ["in feet, not"]),
        (bearings, REVERSED, 0, ["other end"]),
        (bearings, exchanged, 0, ["east and north"]),
        (bearings, MIRRORED, 0, ["counter-clockwise"]),
        (lambda random: bearings(random, 12, 5), IN_DEGREES, 0, ["in degrees, not gon"]),
    ],
)
def test_a_slip_is_named(job, slip, unit, named):
    field, control = job(np.random.default_rng(0))
    result = adjust(slip(field.survey(control)), Settings(angle_unit=AngleUnit(unit)))
    assert all(words in result.slip for words in named), result.slip
    assert result.slip.count(", or if ") == len(named) - 1, result.slip


def test_pairs_of_rays_that_part_show_back_bearings():
    random = np.random.default_rng(0)
    new = {f"F{k}": tuple(random.uniform(1000, 4000, 2)) for k in range(10)}
    field = Field({"A": (0, 0), "B": (5000, 0), **new}, random, angular=COMPASS)
    for name in new:
        field.azimuths("AB", name)
    slip = adjust(REVERSED(field.survey("AB"))).slip
    assert "other end" in slip and "0 failed points instead of 10 failed points" in slip


@pytest.mark.parametrize("exclude", [False, True])
def test_a_point_without_redundancy_becomes_suspect_and_stays_as_read(exclude):
    field, control = stations(np.random.default_rng(0))
    field.truth["Q"] = (10, 20)
    field.directions("Q", control[::2])
    result = adjust(IN_DEGREES(field.survey(control)), Settings(exclude_outliers=exclude))
    assert result.status[-1] == Status.SUSPECT and result.redundancy[-1] == 0
    assert field.errors(result)[-1] > 1
    assert result.slip and all(message.startswith(result.slip) for message in result.messages)
    assert [line for line in Summary(result, Context()).lines() if result.slip in line[0]] == [
        (result.slip, True)
    ]


def test_a_job_that_fits_is_not_tried(monkeypatch):
    monkeypatch.delattr(conventions, "_sample")
    field, control = free_stations(np.random.default_rng(0))
    assert adjust(field.survey(control)).slip == ""


SOUND_JOBS = [
    lambda random: stations(random, 1, 4),
    lambda random: stations(random, 1, 2, distances=True),
    lambda random: stations(random, 6, 4),
    lambda random: bearings(random, 1),
    lambda random: bearings(random, 1, 5),
    lambda random: bearings(random, 12, 2),
    bearings,
    random_network,
]


def faulty_surveys(job, seed):
    """Clean, with a blunder, with a moved control point, and with too hopeful precisions."""
    random = np.random.default_rng(seed)
    field, control = job(random)
    survey = field.survey(control)
    value, coordinates = survey.value.copy(), survey.coordinates.copy()
    row = random.integers(len(value))
    value[row] += 10 ** random.uniform(-2, 0.5) * (100 if survey.kind[row] == Kind.DISTANCE else 1)
    coordinates[0] += random.normal(0, np.nanstd(coordinates), 2) * 10 ** random.uniform(-3, 0)
    changes = {}, {"value": value}, {"coordinates": coordinates}, {"sd": survey.sd / 30}
    return [replace(survey, **change) for change in changes]


@pytest.mark.parametrize("job", SOUND_JOBS)
def test_no_false_alarm(job):
    assert {adjust(survey).slip for seed in range(2) for survey in faulty_surveys(job, seed)} == {
        ""
    }


@pytest.mark.parametrize("in_space", [False, True])
def test_degrees_read_as_gon_are_named_beside_slope_distances(in_space):
    job = SpaceJob(0).known("ABCD").sight("P", "ABDQRS").sight("Q", "BCPRS")
    for row in job.rows:
        row[3] = row[3] if row[0] == "slope" else row[3] % (2 * np.pi) * 0.9
    first = adjust(job.survey(), Settings(curvature=False, in_space=in_space)).findings[0]
    assert first.likely and "the readings are in degrees" in first.message


@pytest.mark.parametrize("seed", range(8))
def test_a_loop_that_fits_its_mirror_image_alike_has_its_wrong_reading_named(seed):
    random = np.random.default_rng(seed)
    turns = np.arange(7) * math.tau / 7 + random.uniform(-0.3, 0.3, 7)
    ring = {f"T{k}": (130 * math.sin(turn), 130 * math.cos(turn)) for k, turn in enumerate(turns)}
    field = Field({**ring, "R": (0, 900)}, random)
    for k in range(7):
        ends = [f"T{(k - 1) % 7}", f"T{(k + 1) % 7}"]
        for label in "123":
            field.directions(f"T{k}", ["R"] * (k == 0) + ends, label).distances(f"T{k}", ends)
    row = [one.kind == Kind.DIRECTION and one.station == "T1" for one in field.rows].index(True)
    result = adjust(field.spoil(row, 0.011).survey(["T0", "R"]), Settings(centring_sd=0.003))
    assert result.slip == "" and row in [one.row for one in result.findings]
