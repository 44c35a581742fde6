"""Figures that must be solved without approximate positions, and those that must not be guessed."""

from dataclasses import replace

import numpy as np
import pytest
from figures import GON, Field, at, horizon, mesh

from neupunkt.core import Status, adjust
from neupunkt.core.base.progress import SILENT
from neupunkt.core.equations.network import Network
from neupunkt.core.model.kinds import TRAITS, Kind, Zero
from neupunkt.core.start.locate import locate

SEEDS = range(10)


def scattered(seed, places, jitter=60):
    random = np.random.default_rng(seed)
    truth = {
        name: tuple(place + random.uniform(-jitter, jitter, 2)) for name, place in places.items()
    }
    return Field(truth, random)


@pytest.mark.parametrize("seed", SEEDS)
def test_hansen(seed):
    field = scattered(
        seed, {"A": (0, 900), "B": (700, 1000), "P": (0, 0), "Q": (650, 80), "X": (-150, 0)}
    )
    field.directions("P", "ABQX").directions("Q", "PAB").distances("P", "X")
    assert field.recovered(adjust(field.survey("AB")))


@pytest.mark.parametrize("seed", SEEDS)
def test_marek(seed):
    places = {
        "A": (-500, 400),
        "B": (-500, -400),
        "C": (1200, 400),
        "D": (1200, -400),
        "P": (0, 0),
        "Q": (700, 0),
    }
    field = scattered(seed, places).directions("P", "ABQ").directions("Q", "CDP")
    assert field.recovered(adjust(field.survey("ABCD")))


@pytest.mark.parametrize("legs", [2, 3, 7, 200])
@pytest.mark.parametrize("by_angles", [False, True])
def test_a_traverse_with_no_orientation(legs, by_angles):
    field = scattered(legs, {str(k): (200 * k, 150 * (k % 2)) for k in range(legs + 1)}, 40)
    for k in range(1, legs):
        sides = [str(k - 1), str(k + 1)]
        field.angle(str(k), *sides) if by_angles else field.directions(str(k), sides)
        field.distances(str(k), sides)
    assert field.recovered(adjust(field.survey(["0", str(legs)])))


@pytest.mark.parametrize("stations", [3, 40])
def test_linked_free_stations(stations):
    places = {f"S{k}": (120 * k, 0) for k in range(stations)}
    places |= {
        f"T{k}{side}": (120 * k - 60, 40 * side) for k in range(stations + 1) for side in (1, -1)
    }
    field = scattered(1, places, 10)
    for k in range(stations):
        field.polar(f"S{k}", [f"T{j}{side}" for j in (k, k + 1) for side in (1, -1)])
    assert field.recovered(adjust(field.survey(["T01", f"T{stations}-1"])))


@pytest.mark.parametrize("seed", range(3))
def test_a_large_fan_whose_stations_see_no_control(seed):
    random = np.random.default_rng(seed)
    stations = horizon(random, 8, nearest=900)
    points = {f"N{k}": tuple(random.uniform(-500, 500, 2)) for k in range(300)}
    seen = {name: random.choice(8, 4, replace=False) for name in points}
    field = Field(stations | points, random)
    for k in range(8):
        field.directions(f"C{k}", [name for name in points if k in seen[name]])
    assert field.recovered(adjust(field.survey(stations.keys())))


def test_one_control_point_and_a_remote_azimuth():
    field = scattered(0, {"A": (0, 0), "S": (200, 100), "X": (400, 0), "Y": (400, 300)}, 20)
    field.polar("S", "AXY").azimuths("X", "Y")
    assert field.recovered(adjust(field.survey("A")))


@pytest.mark.parametrize("seed", SEEDS)
def test_distances_that_decide_only_together(seed):
    places = {
        "A": (-500, 400),
        "B": (-300, -400),
        "C": (1200, 600),
        "D": (900, -400),
        "P": (0, 0),
        "Q": (700, 200),
    }
    field = scattered(seed, places).distances("P", "ABQ").distances("Q", "CD")
    assert field.recovered(adjust(field.survey("ABCD")))


def test_a_trilateration_with_control_far_apart():
    places = {f"{i}/{j}": (300 * i, 300 * j) for i in range(8) for j in range(8)}
    field = scattered(0, places)
    for name, place in places.items():
        near = [
            other
            for other in places
            if other < name and np.hypot(*np.subtract(places[other], place)) < 700
        ]
        field.distances(name, near)
    assert field.recovered(adjust(field.survey(["0/0", "7/0", "3/7"])))


def test_a_large_triangulation_from_two_far_corners():
    random = np.random.default_rng(0)
    places = {(i, j): (300 * i + 150 * j, 260 * j) for i in range(25) for j in range(25)}
    field = Field(
        {str(key): tuple(place + random.uniform(-50, 50, 2)) for key, place in places.items()},
        random,
    )
    for i, j in places:
        near = [(i + a, j + b) for a, b in ((1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1))]
        field.directions(str((i, j)), [str(key) for key in near if key in places])
    assert field.recovered(adjust(field.survey(["(0, 0)", "(24, 24)"])))


@pytest.mark.parametrize("seed", SEEDS)
def test_two_distances_give_both_positions_unless_a_hint_decides(seed):
    field = scattered(seed, {"A": (0, 0), "B": (500, 0), "P": (200, -300)}).distances("P", "AB")
    field.distances("P", "AB")
    assert adjust(field.survey("AB")).status[0] == Status.FAILED
    assert field.recovered(adjust(field.survey("AB", approximate={"P": (100, -200)})))


@pytest.mark.parametrize(("count", "sd"), [(3, 0.002), (3, 5), (4, 20)])
def test_a_mirror_image_that_fits_as_well_is_never_taken(count, sd):
    random = np.random.default_rng(1)
    field, control = Field({}, random, linear=sd), []
    for k in range(3000):
        # Control that lies on a line but for a few standard deviations.
        places = random.uniform((-1500, 400 - 8 * sd), (1500, 400 + 8 * sd), (count, 2))
        names = [f"C{k}/{j}" for j in range(count)]
        field.truth |= dict(zip(names, map(tuple, places))) | {f"N{k}": (0, 0)}
        field.distances(f"N{k}", names)
        control += names
    result = adjust(field.survey(control))
    assert 100 < np.sum(result.status != Status.FAILED) < 2900
    assert np.sum(result.coordinates[:, 1] > 400) <= 3


def test_three_good_distances_are_never_ambiguous():
    random = np.random.default_rng(1)
    field, control = Field({}, random), []
    for k in range(3000):
        names = [f"C{k}/{j}" for j in range(3)]
        field.truth |= {name: at(*random.uniform((0, 300), (400, 1500))) for name in names}
        field.truth[f"N{k}"] = (0, 0)
        field.distances(f"N{k}", names)
        control += names
    assert field.recovered(adjust(field.survey(control)))


def test_the_message_holds_both_positions():
    field = Field({"A": (0, 0), "B": (500, 0), "C": (900, 0), "P": (200, -300)})
    message = adjust(field.distances("P", "ABC").survey("ABC")).messages[0]
    assert "east 200.000, north -300.000" in message
    assert "east 200.000, north 300.000" in message


def test_a_ray_that_cuts_a_circle_twice_is_not_guessed():
    field = (
        Field({"A": (0, 0), "B": (100, 500), "P": (0, 300)}).azimuths("A", "P").distances("P", "B")
    )
    result = adjust(field.survey("AB"))
    assert result.status[0] == Status.FAILED
    assert "north 700.000" in result.messages[0]


def test_a_mirrored_net_is_not_guessed_and_one_hint_decides_it():
    field = scattered(0, {"A": (0, 0), "B": (900, 0), "P": (200, 400), "Q": (700, 500)})
    field.distances("P", "ABQ").distances("Q", "AB")
    result = adjust(field.survey("AB"))
    assert all("Two positions" in message for message in result.messages)
    assert field.recovered(adjust(field.survey("AB", approximate={"Q": (600, 600)})))


def test_a_wrong_hint_moves_nothing():
    field = Field(horizon(np.random.default_rng(0), 4) | {"P": (0, 0)})
    control = ["C0", "C1", "C2", "C3"]
    result = adjust(field.directions("P", control).survey(control, approximate={"P": (9e3, 9e3)}))
    assert field.errors(result)[0] < 1e-6


def start_errors(field, survey):
    with np.errstate(all="ignore"):
        position = locate(Network.of(survey), SILENT).position
    return np.abs(position - [complex(*field.truth[name]) for name in survey.names])


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize("way", ["directions", "azimuths", "distances"])
def test_one_gross_error_does_not_spoil_a_start(seed, way):
    random = np.random.default_rng(seed)
    control = horizon(random, 5)
    field = Field(control | {"P": (0, 0)}, random)
    field.azimuths(control, "P") if way == "azimuths" else getattr(field, way)("P", control)
    field.spoil(seed % 5, 200 if way == "distances" else random.uniform(10, 390) * GON)
    assert start_errors(field, field.survey(control.keys())).max() < 0.5


@pytest.mark.parametrize("seed", range(20))
def test_one_gross_error_does_not_spoil_the_start_of_a_mesh(seed):
    random = np.random.default_rng(seed)
    field, rim = mesh(random, 7)
    field.spoil(random.integers(len(field.rows)), 1.5)
    assert start_errors(field, field.survey(rim)).max() < 2


def traverse_with_misplaced_control(wrong):
    """No station can be placed from the two control points it sees, so a local frame is needed."""
    places = {f"S{k}": (150 * k, 0) for k in range(6)}
    places |= {f"C{k}": (150 * k, 120 * (-1) ** k) for k in range(6)}
    field = scattered(wrong, places, 20)
    for k in range(6):
        sides = [f"S{j}" for j in (k - 1, k + 1) if 0 <= j < 6]
        field.directions(f"S{k}", [f"C{k}", f"C{(k + 1) % 6}", *sides]).distances(f"S{k}", sides)
    control = {f"C{k}": np.add(field.truth[f"C{k}"], (0, 3000 * (k == wrong))) for k in range(6)}
    return field, field.survey({name: tuple(place) for name, place in control.items()})


@pytest.mark.parametrize("wrong", range(6))
def test_a_misplaced_control_point_does_not_drag_a_local_frame_along(wrong):
    field, survey = traverse_with_misplaced_control(wrong)
    assert start_errors(field, survey)[survey.is_new].max() < 0.5


@pytest.mark.parametrize("wrong", [1, 2, 4])
def test_a_misplaced_control_point_of_a_local_frame_is_named(wrong):
    result = adjust(traverse_with_misplaced_control(wrong)[1])
    assert Status.FAILED not in result.status
    assert f"Control point C{wrong} is not where it is listed" in result.messages[wrong]


def test_an_angle_of_another_kind_gives_no_start(monkeypatch):
    field = Field({"A": (0, 0), "B": (500, 0), "P": (200, 300)}).azimuths("AB", "P")
    survey = field.survey("AB")
    assert start_errors(field, survey).max() < 1e-6
    # Like a zenith angle, it counts neither from north nor from a set's zero or a backsight.
    monkeypatch.setitem(TRAITS, Kind.AZIMUTH, replace(TRAITS[Kind.AZIMUTH], zero=Zero.STATION))
    assert np.isnan(start_errors(field, survey)[survey.is_new]).all()
