"""Smetana's comparison: his formula, his example, the engine, and planted faults."""

import cmath
import math

import numpy as np
import pytest
from figures import GON, MGON, Field, at, horizon
from numpy.testing import assert_allclose

from neupunkt.core import InputError, Settings, adjust
from neupunkt.core.model.instrument import Centring
from neupunkt.core.resection.comparison import TripleStatus, Verdict, compare, pair_up
from neupunkt.core.resection.comparison_messages import station_messages, summarise
from neupunkt.core.resection.smetana import resect
from neupunkt.core.resection.stations import MOST_TRIPLES, gather_stations

RING = {name: at(turn, 500, (0, 500)) for name, turn in zip("ABCD", (290, 360, 30, 110))}


def compared(field, control, precision=(), **options):
    return compare(gather_stations(field.survey(control, precision), **options))


def single(count, seed=1):
    random = np.random.default_rng(seed)
    targets = horizon(random, count)
    return Field({"P": (0, 0), **targets}, random), targets


def displaced(targets, name, metres):
    east, north = targets[name]
    share = metres / math.hypot(east, north)
    return {**targets, name: (east + share * north, north - share * east)}


def crowd(size, count, seed, shift=0.0, noise=0.0, spread=True):
    """Stations with their own control, of which the first is displaced across its sight."""
    random = np.random.default_rng(seed)
    field, control = Field({}, random), {}
    for number in range(size):
        targets = horizon(random, count, prefix=f"{number}/")
        if not spread:
            targets = {name: tuple(random.uniform(-1000, 1000, 2)) for name in targets}
        field.truth.update({**targets, f"P{number}": (0, 0)})
        field.directions(f"P{number}", targets)
        for name, place in displaced(targets, f"{number}/0", shift).items():
            control[name] = (*(place + random.normal(0, noise, 2)), noise)
    return compared(field, control)


def suspects(result):
    names = result.stations.survey.names
    rows = np.flatnonzero(result.verdict == Verdict.SUSPECT)
    return [names[result.candidates[row][0]] for row in rows]


def solve(corners, sd):
    angles = np.diff(np.arctan2(corners.real, corners.imag))
    return resect(corners[None], angles[None], np.full((1, 2), sd), np.zeros((1, 3, 3)))


@pytest.mark.parametrize("seed", range(10))
def test_limits_follow_smetanas_equation_3(seed):
    corners = np.array([complex(*place) for place in single(3, seed)[1].values()])
    tips = 1 / corners.conj()
    sides = np.array([tips[1] - tips[2], tips[1] - tips[0]])
    a, b = sorted(np.abs(sides), reverse=True)
    result = solve(corners, MGON)
    factor = 3 * result.sd_point[0] / (a * math.hypot(1, b / a))
    assert_allclose(result.limit[0], factor * np.abs([sides.real, sides.imag]).sum(axis=1))
    assert abs(result.position[0]) < 1e-9


def test_smetanas_example():
    """He gives only the reciprocal triangles, with b estimated as a / 3, and M = 1 cm."""
    total = 0
    for sums, b in ((5.3 + 5.7j, 2.0), (5.4 + 6.0j, 2.2)):
        turn = math.acos((abs(sums) ** 2 + 5.9**2 - b**2) / (2 * 5.9 * abs(sums)))
        side = cmath.rect(5.9, cmath.phase(sums) + turn)
        tips = 1 - 2j + np.array([(sums - side).conjugate(), 0, side])
        corners = 6366.2 / tips.conj()
        total += solve(corners, MGON * 0.01 / solve(corners, MGON).sd_point[0]).limit[0]
    assert_allclose(total, [0.052, 0.056], atol=0.001)


@pytest.mark.parametrize(
    ("precision", "centring"), [((), Centring()), ((0.02, 0.01, 1e-4), Centring(0.003, 0.005))]
)
def test_a_triple_equals_the_adjustment_of_two_angles(precision, centring):
    truth = {"A": at(350, 700), "B": at(40, 400), "C": at(130, 900), "P": (0, 0)}
    field = Field(truth, np.random.default_rng(2)).angle("P", "A", "B").angle("P", "B", "C")
    survey = field.survey("ABC", precision)
    expected = adjust(survey, Settings(centring.target, instrument_centring_sd=centring.instrument))
    result = compare(gather_stations(survey), centring)
    assert abs(result.centroid[0] - complex(*expected.coordinates[0])) < 1e-6
    assert_allclose(result.triples.sd_point, expected.precision.sd_point, rtol=1e-5)
    assert result.verdict.tolist() == [Verdict.UNCHECKED]


def test_repeated_sets_improve_the_angles_unless_their_precision_is_given():
    field, targets = single(3)
    once = compared(field.directions("P", targets, "1"), targets).triples.sd_point
    field.directions("P", targets, "2")
    assert_allclose(compared(field, targets).triples.sd_point, once / math.sqrt(2), rtol=1e-3)
    given = compared(field, targets, angle_sd=0.1 * math.sqrt(2) * MGON, direction_sd=MGON)
    assert_allclose(given.triples.sd_point, once / 10, rtol=1e-3)


@pytest.mark.parametrize("spread", [True, False])
@pytest.mark.parametrize("noise", [0, 0.03])
def test_good_work_raises_no_alarm(noise, spread):
    result = crowd(2000, 5, 3, noise=noise, spread=spread)
    assert np.isin(result.verdict, (Verdict.SUSPECT, Verdict.AMBIGUOUS)).mean() <= 0.01


@pytest.mark.parametrize("shift", [0.5, 50])
def test_a_displaced_point_is_named_and_left_out(shift):
    result = crowd(1000, 5, 4, shift, 0.004)
    assert len(suspects(result)) >= 850
    assert Verdict.CONSISTENT not in result.verdict
    assert all(name.endswith("/0") for name in suspects(result))
    assert np.abs(result.centroid[result.verdict == Verdict.SUSPECT]).max() < 0.2
    pairs = pair_up(result.triples)
    exceeded = np.unique(result.triples.station[pairs.first[pairs.exceeded]])
    assert exceeded.tolist() == np.flatnonzero(result.verdict != Verdict.CONSISTENT).tolist()


@pytest.mark.parametrize("shift", [0.1, 2, 300])
def test_an_innocent_point_is_rarely_named_in_any_figure(shift):
    names = suspects(crowd(1000, 5, 5, shift, spread=False))
    assert sum(not name.endswith("/0") for name in names) <= 2


def test_four_targets_never_name_a_fault():
    assert set(crowd(200, 4, 6, shift=1).verdict.tolist()) == {Verdict.AMBIGUOUS}


def test_two_faults_name_nobody():
    field, targets = single(6)
    result = compared(field.directions("P", targets).spoil(1, GON).spoil(4, -GON), targets)
    assert result.verdict.tolist() == [Verdict.AMBIGUOUS]
    assert "several faults" in station_messages(result)[0]


@pytest.mark.parametrize("count", [5, 20])
def test_a_reading_off_by_half_a_turn_is_named(count):
    field, targets = single(count)
    result = compared(field.directions("P", targets).spoil(2, math.pi), targets)
    assert suspects(result) == ["C2"]
    assert TripleStatus.IMPOSSIBLE in result.triples.status


@pytest.mark.parametrize("noisy", [False, True])
@pytest.mark.parametrize("off", [0, 0.01, 0.3, 3])
def test_triples_on_their_circle_do_no_harm(off, noisy):
    control = {**RING, "E": (300, -500), "F": (-400, -300)}
    names = [f"P{number}" for number in range(300)]
    places = {name: at(140 + 0.4 * k, 500 + off, (0, 500)) for k, name in enumerate(names)}
    field = Field({**control, **places}, np.random.default_rng(7) if noisy else None)
    for name in names:
        field.directions(name, control)
    result = compared(field, control)
    assert np.mean(result.verdict == Verdict.CONSISTENT) >= 0.99
    assert np.abs(result.centroid - [complex(*place) for place in places.values()]).max() < 0.1
    on_ring = (result.triples.targets < 4).all(axis=1)
    assert result.triples.weight[on_ring].max() <= (0 if off < 1 else 1e-3)


@pytest.mark.parametrize(
    ("more", "verdict", "words"),
    [({}, Verdict.UNCHECKED, "dangerous circle"), ({"E": (300, -500)}, Verdict.CONSISTENT, "in E")],
)
def test_what_a_dangerous_circle_hides_is_told(more, verdict, words):
    control = {**RING, **more}
    result = compared(Field({**control, "P": (0, 0)}).directions("P", control), control)
    assert result.verdict.tolist() == [verdict]
    assert np.isnan(result.centroid[0]) == (not more)
    assert words in station_messages(result)[0]


def test_two_names_for_one_place_do_no_harm():
    field, targets = single(4)
    field.truth["twin"] = targets["twin"] = targets["C0"]
    result = compared(field.directions("P", targets), targets)
    assert result.verdict.tolist() == [Verdict.CONSISTENT]
    assert np.sum(result.triples.weight == 0) == 3


@pytest.mark.parametrize(("links", "triples"), [([], 2), (["N"], 20)])
def test_sets_are_compared_apart_unless_a_target_links_them(links, triples):
    field, targets = single(6)
    field.truth["N"], names = (50, 50), list(targets)
    field.directions("P", names[::2] + links, "1").directions("P", links + names[1::2], "2")
    result = compared(field, targets)
    assert len(result.triples.station) == triples
    assert result.verdict.tolist() == [Verdict.CONSISTENT]


def test_sets_that_contradict_each_other_are_told():
    field, targets = single(3)
    field.directions("P", targets, "1").directions("P", targets, "2").spoil(1, GON)
    assert "most at C1" in station_messages(compared(field, targets))[0]


@pytest.mark.parametrize("count", [13, 40, 70])
@pytest.mark.parametrize("choose", [min, max])
def test_past_the_limit_every_target_is_still_checked(count, choose):
    field, targets = single(count)
    name = choose(list(targets)[:60], key=lambda one: math.hypot(*targets[one]))
    result = compared(field.directions("P", targets), displaced(targets, name, 3))
    assert len(result.triples.station) == MOST_TRIPLES
    assert suspects(result) == [name]
    log = " ".join(line for line, _ in summarise(result, station_messages(result)))
    assert "strongest" in log
    assert ("Only 60 of 70" in log) == (count == 70)


def test_too_many_pairs_are_refused_only_if_wanted():
    field, targets = single(12)
    for number in range(90):
        field.truth[f"P{number}"] = (number, 0)
        field.directions(f"P{number}", targets)
    stations = gather_stations(field.survey(targets))
    stations.check_size(pairs=False, circles=True)
    with pytest.raises(InputError, match="PAIRS would have 2168100"):
        stations.check_size(pairs=True, circles=False)
