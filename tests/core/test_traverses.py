"""Traverses with planted misclosures."""

import math

import pytest

from neupunkt.core import (
    HeightDifference,
    HeightSurvey,
    Kind,
    Observation,
    Survey,
    adjust,
    traverses,
)
from neupunkt.core.relative.levels import level_lines

PLACES = {"R": -300j, "A": 0j, "1": 100 + 20j, "2": 210 - 30j, "3": 300 + 60j, "B": 420 + 10j}
PLACES.update(S=500 + 400j, X=150 + 90j, Y=160 + 190j, C=200 + 250j, U=130 + 300j, V=120 + 40j)


def observed(route, kind=Kind.DIRECTION, turned=0.0, longer=0.0):
    """Each angle along the route too large by `turned`, and the leg 1-2 by `longer`."""
    rows = []
    for back, at, fore in zip(route, route[1:], route[2:]):
        one, two = (PLACES[name] - PLACES[at] for name in (back, fore))
        angle = math.atan2(two.real, two.imag) - math.atan2(one.real, one.imag) + turned
        if kind == Kind.ANGLE:
            rows.append(Observation(kind, at, fore, angle % math.tau, 1e-4, backsight=back))
        else:
            rows.append(Observation(kind, at, back, 1.0, 1e-4, set=back + fore))
            rows.append(Observation(kind, at, fore, (1 + angle) % math.tau, 1e-4, set=back + fore))
    for at, to in zip(route, route[1:]):
        if not {at, to} & set("RS"):
            length = abs(PLACES[to] - PLACES[at]) + longer * (at + to == "12")
            rows.append(Observation(Kind.DISTANCE, at, to, length, 0.02))
    return rows


def found(rows, known="ABRS"):
    control = {name: (PLACES[name].real, PLACES[name].imag) for name in known}
    return traverses(adjust(Survey.build(control, rows)))


@pytest.mark.parametrize("kind", [Kind.DIRECTION, Kind.ANGLE])
def test_both_misclosures_are_recovered_beside_detail_points_and_a_spur(kind):
    (one,) = found(observed("RA123BS", kind, 1e-4, 0.03) + observed("32XY", kind))
    length = sum(abs(PLACES[a] - PLACES[b]) for a, b in zip("A123", "123B")) + 0.03
    assert (one.stations, one.oriented) == (list("A123B"), 2)
    assert (one.angular, one.linear, one.length) == pytest.approx((5e-4, 0.03, length))
    assert one.ratio == pytest.approx(length / 0.03)


@pytest.mark.parametrize(("route", "stations"), [("RA123B", "A123B"), ("A123BS", "B321A")])
def test_one_orientation_leaves_the_linear_misclosure(route, stations):
    (one,) = found(observed(route, longer=0.03))
    assert (one.stations, one.oriented, math.isnan(one.angular)) == (list(stations), 1, True)
    assert one.linear == pytest.approx(0.03)


def test_without_orientation_only_the_distance_between_the_ends_is_checked():
    (one,) = found(observed("A123B", longer=0.03))
    leg = PLACES["2"] - PLACES["1"]
    assert one.oriented == 0
    assert one.linear == pytest.approx(abs(PLACES["B"] + 0.03 * leg / abs(leg)) - abs(PLACES["B"]))


@pytest.mark.parametrize(("tie", "known"), [("", ""), ("R1X", "R1"), ("RA1X", "RA")])
def test_a_loop_closes_on_itself(tie, known):
    (one,) = found(observed("X123X1", turned=1e-4, longer=0.03) + observed(tie), known)
    assert (one.stations[0], set(one.stations)) == (one.stations[-1], set("123X"))
    assert (abs(one.angular), one.linear) == pytest.approx((4e-4, 0.03))


def test_a_free_station_an_open_traverse_and_a_braced_net_are_none():
    assert found(observed("A1B")) == []
    assert found(observed("RA123")) == []
    braces = observed("13B") + observed("X2A") + observed("31A") + observed("2X1")
    assert found(observed("A123X12") + braces) == []


def check(station, back, target):
    """An angle and a distance to a point that is not sighted in the traverse."""
    return observed([back, station, target])[:2] + observed([station, target])


@pytest.mark.parametrize("route", ["RA123BS", "RA123B", "A123B"])
@pytest.mark.parametrize(
    "checks",
    [
        ["1A3"],
        ["1A3", "321"],
        ["A12", "21A"],
        ["1AC", "32C"],
        ["1AC", "21C", "32C", "1A3", "321", "1AB", "32A"],
    ],
)
def test_check_sights_do_not_cost_a_traverse_its_misclosure(route, checks):
    rows = observed(route, longer=0.03)
    (plain,) = found(rows)
    rows += [row for three in checks for row in check(*three)]
    every = found(rows, "ABCRS")
    (one,) = [one for one in every if one.stations in (list("A123B"), list("B321A"))]
    assert one.linear == pytest.approx(plain.linear, abs=2e-4) and plain.linear > 0.02
    assert any(set(one.stations) == set("123") for one in every) == ("1A3" in checks)


def test_a_short_sight_across_a_bend_is_no_short_cut():
    rows = observed("RA1UYVBS", turned=1e-4) + check(*"1AV") + check(*"VY1")
    first, loop = found(rows)
    assert (first.stations, first.angular) == (list("A1UYVB"), pytest.approx(6e-4))
    assert set(loop.stations) == set("1UYV")


def levelled(known, *runs):
    """Each run is a route with the error of each of its differences."""
    true = {name: 100 + ord(name) % 7 for name in "AB12345"}
    rows = [
        HeightDifference(a, b, 0.001, dh=true[b] - true[a] + error)
        for route, error in runs
        for a, b in zip(route, route[1:])
    ]
    lines = level_lines(HeightSurvey.build({name: (true[name], 0.002) for name in known}, rows))
    return {"".join(one.marks): (one.misclosure, one.sd**2) for one in lines}


def test_lines_and_loops_of_levels_keep_their_marks_and_their_sense():
    lines = levelled("AB", ("A12B", 0.001), ("B345B", -0.002), ("AB", 0.005))
    assert lines == {
        "A12B": pytest.approx((0.003, 11e-6)),
        "B345B": pytest.approx((-0.008, 4e-6)),
        "AB": pytest.approx((0.005, 9e-6)),
    }


def test_a_run_there_and_back_closes_and_a_spur_does_not():
    assert levelled("A", ("A1A", 0.001), ("123", 0)) == {"A1A": pytest.approx((0.002, 2e-6))}
    assert levelled("", ("1231", 0.001)) == {"1231": pytest.approx((0.003, 3e-6))}
