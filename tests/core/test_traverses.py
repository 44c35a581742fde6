"""Traverses with planted misclosures."""

import math

import pytest

from neupunkt.core import Kind, Observation, Survey, adjust, traverses

PLACES = {"R": -300j, "A": 0j, "1": 100 + 20j, "2": 210 - 30j, "3": 300 + 60j, "B": 420 + 10j}
PLACES.update(S=500 + 400j, X=150 + 90j, Y=160 + 190j)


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
    assert found(observed("A123X12") + observed("13B") + observed("X2A")) == []
