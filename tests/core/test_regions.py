"""Confidence regions against planted points: how often each holds its own."""

import math
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from figures import MGON, Field, at

from neupunkt.core import (
    ControlPoint,
    InputError,
    Kind,
    Observation,
    Settings,
    Shape,
    Status,
    Survey,
    adjust,
    confidence_regions,
    dangerous_circle,
)
from neupunkt.core.model.instrument import Centring, Instrument
from neupunkt.core.model.points import Points
from neupunkt.core.planning.forecast import Design, Method
from neupunkt.core.planning.plan import Request, plan, planned_regions

DEGREE = math.pi / 180
CIRCLE = {"A": at(340, 1000), "B": at(10, 1000), "C": at(75, 1000)}
FAN = {"A": at(200, 1300), "B": at(229, 480)}
ROUND = {"A": at(20, 900), "B": at(150, 1400), "C": at(280, 1100)}
COUNT = 1000


def inside(metres):
    return at(217, 1000 - metres)


def resect(field):
    field.directions("P", "ABC")


def in_rounds(field):
    for label in "12345":
        field.directions("P", "ABC", label)


def by_angles(field):
    field.angle("P", "A", "B").angle("P", "B", "C")


def cross(field):
    field.azimuths([name for name in field.truth if name != "P"], "P")


def from_oriented_sets(field):
    field.directions("A", "BP").directions("B", "AP")


def by_tape_and_compass(field):
    field.azimuths("A", "P").distances("A", "P")


def repeated(control, point, observe, sd, control_sd=0.0, count=COUNT):
    """So many copies of a figure, each with its own errors in the sights and the control."""
    random, listed, rows = np.random.default_rng(5), {}, []
    for copy in range(count):
        field = Field({**control, "P": point}, random, sd)
        observe(field)
        for name, place in control.items():
            listed[f"{name}{copy}"] = ControlPoint(*random.normal(place, control_sd), sd=control_sd)
        for row in field.rows:
            ends = {end: getattr(row, end) for end in ("station", "target", "backsight")}
            rows.append(
                type(row)(**{**vars(row), **{k: v and f"{v}{copy}" for k, v in ends.items()}})
            )
    return Survey.build(listed, rows)


def holds(ring, point):
    """By the angle that the ring sweeps round the point."""
    arms = (ring - point) @ [1, 1j]
    return abs(np.angle(arms[1:] / arms[:-1]).sum()) > math.pi


def coverage(result, point):
    """The share of the placed points that their polygon holds, and that their ellipse holds."""
    regions, placed = confidence_regions(result), np.flatnonzero(result.status != Status.FAILED)
    assert len(placed) > 0.85 * len(result)
    east, north = (point - result.coordinates[placed]).T
    turn = regions.axis_az[placed]
    along = (east * np.sin(turn) + north * np.cos(turn)) / regions.semi_major[placed]
    across = (east * np.cos(turn) - north * np.sin(turn)) / regions.semi_minor[placed]
    held = np.mean([holds(ring, point) for ring in regions.polygons(placed)])
    return held, np.mean(along**2 + across**2 < 1)


@pytest.mark.parametrize(
    ("control", "point", "observe", "sd", "control_sd", "ellipse_at_most"),
    [
        (CIRCLE, inside(20), resect, MGON, 0, 0.8),
        (CIRCLE, inside(5), resect, MGON, 0, 0.3),
        (CIRCLE, inside(1), resect, MGON, 0, 0.1),
        (CIRCLE, inside(-5), by_angles, MGON, 0.02, 0.3),
        (CIRCLE, inside(5), in_rounds, MGON, 0.02, 0.3),
        (CIRCLE, inside(700), resect, 3 * DEGREE, 0, 0.92),
        (FAN, (0, 0), cross, 5 * DEGREE, 0, 0.9),
        (FAN, (0, 0), cross, 5 * DEGREE, 30, 0.94),
        (FAN, (0, 0), from_oriented_sets, 3 * DEGREE, 0, 0.92),
        ({"A": (0, 0)}, (30, 40), by_tape_and_compass, 2 * DEGREE, 0, 0.4),
    ],
)
def test_the_region_holds_the_point_where_the_ellipse_does_not(
    control, point, observe, sd, control_sd, ellipse_at_most
):
    result = adjust(repeated(control, point, observe, sd, control_sd))
    region, ellipse = coverage(result, point)
    assert region == pytest.approx(0.95, abs=0.025)
    assert ellipse < ellipse_at_most
    bent = np.flatnonzero(confidence_regions(result).shape != Shape.ELLIPSE)
    assert (result.status[bent] >= Status.WEAK).all()
    assert all("understate" in result.messages[row] for row in bent)


@pytest.mark.parametrize(
    "settings", [Settings(confidence=0.8), Settings(confidence=0.99), Settings(a_posteriori=True)]
)
def test_the_region_has_the_confidence_and_the_variance_that_were_asked_for(settings):
    result = adjust(repeated(CIRCLE, inside(3), in_rounds, MGON), settings)
    spread = math.sqrt(settings.confidence * (1 - settings.confidence) / COUNT)
    assert coverage(result, inside(3))[0] == pytest.approx(settings.confidence, abs=3.5 * spread)


@pytest.mark.parametrize(
    ("control", "point", "observe", "sd"),
    [(CIRCLE, inside(200), resect, MGON), (ROUND, (0, 0), cross, 3 * DEGREE)],
)
def test_healthy_points_keep_their_ellipse_and_say_nothing_of_it(control, point, observe, sd):
    result = adjust(repeated(control, point, observe, sd, 0.01))
    assert not confidence_regions(result).understated.any()
    assert not any("understate" in message for message in result.messages)
    assert coverage(result, point) == pytest.approx((0.95, 0.95), abs=0.025)


def test_a_polar_region_is_the_ellipse_in_angle_and_distance():
    field = Field({"A": (5e5, 6e6), "P": (5e5, 6e6 + 100)}, angular=0.05, linear=0.01)
    by_tape_and_compass(field)
    regions = confidence_regions(adjust(field.survey("A")))
    east, north = (next(regions.polygons()) - field.truth["A"]).T
    rise = (np.arctan2(east, north) / 0.05) ** 2 + ((np.hypot(east, north) - 100) / 0.01) ** 2
    assert rise == pytest.approx(5.991, rel=0.01)
    doubled = next(regions.polygons(scale=2)) - field.truth["P"]
    assert doubled[:, 0] == pytest.approx(2 * east, abs=1e-6)


def test_bearings_that_may_be_parallel_are_cut_off_at_ten_sights():
    field = Field({"A": (-40, 0), "B": (40, 0), "P": (0, 1000)}, angular=2 * DEGREE)
    cross(field)
    regions = confidence_regions(adjust(field.survey("AB")))
    assert regions.shape.tolist() == [Shape.OPEN]
    assert next(regions.polygons())[:, 1].max() == pytest.approx(10_000, rel=0.01)


@pytest.mark.parametrize(("metres", "understated"), [(10, True), (150, False)])
def test_a_station_and_its_shots_keep_their_ellipses_but_are_told(metres, understated):
    station = inside(metres)
    field = Field({**CIRCLE, "P": station, "Q": at(0, 30, station), "R": at(90, 150, station)})
    result = adjust(field.directions("P", "ABCQR").distances("P", "QR").survey("ABC"))
    assert confidence_regions(result).shape.tolist() == [Shape.ELLIPSE] * 3
    assert ["understate" in message for message in result.messages] == [understated] * 3


def test_the_far_end_of_a_long_traverse_is_not_bent_by_its_last_short_sight():
    names = [f"T{leg}" for leg in range(60)]
    truth = {name: (0, 200 * leg) for leg, name in enumerate(names)} | {"X": (3, 11_800)}
    field = Field(truth, angular=2 * MGON)
    for back, station, ahead in zip(names, names[1:], [*names[2:], "X"]):
        field.directions(station, [back, ahead]).distances(station, [ahead])
    result = adjust(field.survey(names[:2]))
    assert result["X"].precision.semi_major > 1
    assert not confidence_regions(result).understated.any()


@pytest.mark.parametrize("method", [Method.DIRECTIONS, Method.ANGLES, Method.INTERSECTION])
def test_a_plan_has_the_regions_of_its_adjustment(method):
    sd = (3 if method == Method.INTERSECTION else 1) * DEGREE
    sites = np.array([inside(700), inside(300), at(217, 4500)])
    design = Design(method, Instrument(sd, angle_sd=sd), Centring(0.5, 0.2))
    control = Points(list(CIRCLE), np.array([*CIRCLE.values()]), np.tile([1.0, 4, 1], (3, 1)), [])
    request = Request(design)
    planned = plan(control, "PQR", sites, request)
    regions = planned_regions(planned, control, sites, request)
    assert planned.understated.any()
    observe = {Method.DIRECTIONS: resect, Method.ANGLES: by_angles}.get(method, cross)
    for row, site in enumerate(sites):
        field = Field({**CIRCLE, "P": site}, angular=sd)
        observe(field)
        settings = Settings(centring_sd=0.5, instrument_centring_sd=0.2)
        result = adjust(field.survey("ABC", (1, 2, 1)), settings)
        expected = confidence_regions(result)
        assert (planned.status[row], regions.shape[row]) == (result.status[0], expected.shape[0])
        if expected.shape[0]:
            ring = next(expected.polygons())
            assert next(regions.polygons([row])).min(0) == pytest.approx(ring.min(0), abs=5)


def test_a_failed_point_has_no_polygon_and_a_percentage_is_refused():
    field = Field({"A": (0, 0), "P": (0, 10)})
    field.add(Kind.DISTANCE, "A", "P", 10)
    result = adjust(field.survey("A"))
    assert np.isnan(next(confidence_regions(result).polygons())).all()
    with pytest.raises(InputError, match="confidence"):
        confidence_regions(result, 95)


def test_a_sight_that_served_although_its_target_failed_is_passed_over():
    field = Field({**CIRCLE, "P": inside(5), "X": (0, 0)}).directions("P", "ABCX")
    result = adjust(field.survey("ABC"))
    assert result["X"].status == Status.FAILED
    regions = confidence_regions(replace(result, used=np.ones(4, bool)))
    assert regions.shape.tolist() == [Shape.BENT, Shape.ELLIPSE]


def test_the_dangerous_circle_of_three_points():
    circle = dangerous_circle(*CIRCLE.values())
    assert (*circle.centre, circle.radius) == pytest.approx((0, 0, 1000), abs=1e-9)
    assert circle.distance(inside(20)) == pytest.approx(20)
    assert np.hypot(*circle.outline().T) == pytest.approx(1000)
    with pytest.raises(InputError, match="three different places"):
        dangerous_circle((0, 0), (0, 0), (1, 1))


@pytest.mark.parametrize("confidence", [0.39, 0.5])
def test_a_region_of_low_confidence_is_bent_too(confidence):
    result = adjust(repeated(CIRCLE, inside(2), resect, MGON), Settings(confidence=confidence))
    held, by_ellipse = coverage(result, inside(2))
    assert by_ellipse < confidence / 2
    assert held == pytest.approx(confidence, abs=0.05)


def test_arcs_that_barely_cross_give_no_sound_point():
    random, control, rows = np.random.default_rng(1), {}, []
    for copy, east in product(range(800), (0, 40, 100)):
        name = f"{east}/{copy}"
        control[name] = east, 0
        length = random.normal(math.hypot(160 - east, 0.8), 0.005)
        rows.append(Observation(Kind.DISTANCE, name, f"P{copy}", length, 0.005))
    assert Status.OK not in adjust(Survey.build(control, rows)).status
