"""Two epochs and fitted points, against planted truths and dense matrices."""

from collections import Counter
from dataclasses import replace
from itertools import combinations, product

import numpy as np
import pytest
from epochs import PILLARS, SITE, epoch, pairs, shifted, sights
from scipy import optimize, stats

from neupunkt.core import (
    HeightDifference,
    HeightSurvey,
    InputError,
    Kind,
    Movement,
    Observation,
    Settings,
    Status,
    Survey,
    Verdict,
    compare_epochs,
    fit_points,
)
from neupunkt.core.movement.congruence import _tail


def verdicts(result, part=None):
    """Those that are not stable."""
    verdict = (part or result.plane).verdict
    return {name: Movement(one).name for name, one in zip(result.names, verdict) if one > 0}


def dense_covariance(names, members):
    """Of the shifts between two like epochs, from a pseudo-inverse and Baarda's S."""
    rows, position = list(sights(SITE)), np.array([SITE[name] for name in names])
    design = np.zeros((len(rows), 2 * len(names) + 3))
    for line, row in zip(design, rows):
        offset = SITE[row.target] - SITE[row.station]
        is_length = row.kind == Kind.DISTANCE
        slope = offset / abs(offset) if is_length else -1j * offset / abs(offset) ** 2
        for name, sign in ((row.target, 1), (row.station, -1)):
            line[2 * names.index(name) :][:2] = sign * slope.real, sign * slope.imag
        line[-int(row.station[1])] = not is_length
        line /= row.sd
    cofactors = (np.linalg.pinv(design, 1e-10) @ np.linalg.pinv(design, 1e-10).T)[:-3, :-3]
    moves = np.array([1 + 0 * position, 1j + 0 * position, 1j * position]).view(float).T
    picked = moves * np.repeat([name in members for name in names], 2)[:, None]
    s = np.eye(len(moves)) - moves @ np.linalg.solve(picked.T @ moves, picked.T)
    whole = (2 * s @ cofactors @ s.T).reshape(len(names), 2, -1, 2)
    return np.einsum("iaib->iab", whole)


def test_shifts_and_their_covariance_are_in_the_datum_of_the_stable_references():
    planted = {"R5": 0.011 - 0.008j, "W4": -0.012j}
    # The second epoch stands in a frame of its own.
    result = compare_epochs(epoch(), epoch(planted, control={}), PILLARS)
    assert verdicts(result) == dict.fromkeys(planted, "MOVED")
    stable = set(PILLARS) - {"R5"}
    assert set(result.among(result.plane.reference)) == stable
    truth = [planted.get(name, 0) for name in result.names]
    assert result.plane.shift @ [1, 1j] == pytest.approx(truth, abs=1e-7)
    dense = dense_covariance(result.names, stable)
    assert result.plane.covariance == pytest.approx(dense, abs=1e-10)
    critical = stats.chi2.isf(0.001, 2)
    factor = optimize.brentq(lambda x: stats.ncx2.sf(critical, 2, x**2) - 0.8, 1, 9)
    for name in ("R1", "R4", "R5", "W1"):
        point = result.names.index(name)
        variance = np.linalg.eigvalsh(dense_covariance(result.names, stable - {name})[point])[1]
        assert result.plane.mdd[point] == pytest.approx(factor * variance**0.5, rel=0.005)


@pytest.mark.parametrize("degrees", [1, 2, 3, 9, 125])
def test_the_tail_of_chi_square(degrees):
    assert _tail(stats.chi2.isf(0.001, degrees), degrees) == pytest.approx(0.001)


def simulate(count, seed=1):
    """Two points of each pair of epochs move by 1.5 mdd, in any direction."""
    random, counts = np.random.default_rng(seed), Counter()
    plan = compare_epochs(epoch(), epoch(), PILLARS)
    for _ in range(count):
        shifts = 1.5 * plan.plane.mdd * np.exp(2j * np.pi * random.random(len(SITE)))
        planted = {plan.names[k]: shifts[k] for k in random.choice(len(SITE), 2, replace=False)}
        result = compare_epochs(epoch((), random), epoch(planted, random), PILLARS)
        counts.update(name in planted for name in result.among(result.verdict == Movement.MOVED))
    return counts[False] / (count * (len(SITE) - 2)), counts[True] / (2 * count)


def test_still_points_stay_and_shifts_are_found():
    alarms, found = simulate(200)
    assert alarms <= 0.005
    assert found >= 0.99


@pytest.mark.parametrize("block", list(combinations(PILLARS, 3))[:10:3])
def test_two_equal_blocks_are_ambiguous(block):
    planted = {**dict.fromkeys(block, 0.05 + 0.03j), "W1": 0.2j}
    result = compare_epochs(epoch(), epoch(planted), PILLARS)
    assert verdicts(result) == {**dict.fromkeys(SITE, "AMBIGUOUS"), "W1": "MOVED"}
    assert "cannot tell" in result.warnings[0]


def test_a_minority_that_stood_still_is_found_among_many_references():
    random = np.random.default_rng(2)
    site = SITE | {f"P{k}": complex(*random.uniform(-90, 90, 2)) for k in range(80)}
    planted = {name: 0.05 * np.exp(7j * random.random()) for name in list(site)[40:]}
    before, after = (Survey.build({}, sights(shifted(one, site))) for one in ({}, planted))
    result = compare_epochs(before, after)
    assert verdicts(result) == dict.fromkeys(planted, "MOVED")
    assert result.plane.reference.sum() == 40


@pytest.mark.parametrize(("still", "verdict"), [(90, "MOVED"), (57, "AMBIGUOUS")])
def test_many_references_count_by_number_and_not_by_area(still, verdict):
    random = np.random.default_rng(3)
    site = {name: PILLARS[name] for name in ("R1", "R2", "R3")}
    site |= {f"D{k}": complex(*random.uniform(-20, 20, 2)) for k in range(still)}
    slope = {f"S{k}": complex(*random.uniform(-200, 200, 2)) for k in range(60)}
    shifts = {}, dict.fromkeys(slope, 0.03 + 0.02j)
    result = compare_epochs(*(Survey.build({}, sights(shifted(s, site | slope))) for s in shifts))
    assert verdicts(result) == dict.fromkeys(slope if verdict == "MOVED" else site | slope, verdict)


@pytest.mark.parametrize("ratio", [0.3048, 1 / 0.3048, -1])
def test_heights_in_another_unit_or_sense_are_refused(ratio):
    def levelled(factor):
        rises = {"B": 1.2, "C": -0.4, "D": 3.1}
        rows = [HeightDifference("A", name, 3e-4, dh=dh * factor) for name, dh in rises.items()]
        return replace(Survey.build({}, []), heights=HeightSurvey.build({}, rows))

    with pytest.raises(InputError, match=f"{ratio:.4g} times"):
        compare_epochs(levelled(1), levelled(ratio))


def test_degrees_from_a_single_station_are_hinted_at():
    before = epoch(stations=["R1"])
    assert "units for angles" in compare_epochs(before, in_degrees(before), PILLARS).warnings[0]


@pytest.mark.parametrize("stations", [("R1", "R3"), ("R1", "R2", "R3")])
@pytest.mark.parametrize("size", [20, 60, 5000])
def test_a_blunder_is_no_movement(stations, size):
    sound = epoch(stations=stations)
    for row in range(0, len(sound.value), 5):
        wrong = replace(
            sound, value=sound.value + size * sound.sd * (np.arange(len(sound.sd)) == row)
        )
        result = compare_epochs(sound, wrong, PILLARS)
        assert "MOVED" not in verdicts(result).values(), sound.describe(row)


def test_a_point_that_nothing_checks_moves_with_a_warning():
    result = compare_epochs(epoch(stations=["R1"]), epoch({"W2": 0.05}, stations=["R1"]), PILLARS)
    assert verdicts(result) == {"W2": "MOVED"}
    assert "Nothing checks the sights to W2" in result.warnings[0]


def test_directions_alone_take_the_scale_of_the_control():
    planted = {"W2": 0.03j}
    after = epoch(planted, control={}, lengths=False)
    result = compare_epochs(epoch(lengths=False), after, PILLARS)
    assert verdicts(result) == {"W2": "MOVED"}
    assert result.plane.shift[result.names.index("W2")] == pytest.approx([0, 0.03], abs=1e-6)
    with pytest.raises(InputError, match="no scale"):
        compare_epochs(after, after)


def stretched(factor):
    return Survey.build({}, sights({name: at * factor for name, at in SITE.items()}))


def in_degrees(survey):
    return replace(survey, value=survey.value * np.where(survey.kind == Kind.DIRECTION, 0.9, 1))


def test_another_scale_is_no_movement():
    result = compare_epochs(epoch(), stretched(0.9996), PILLARS)
    assert "MOVED" not in verdicts(result).values()
    assert "-400 ppm" in result.warnings[0]


@pytest.mark.parametrize(
    ("after", "references", "words"),
    [
        (stretched(1 / 0.3048), None, "3.281 times"),
        (Survey.build({}, sights({k: at.conjugate() for k, at in SITE.items()})), None, "mirror"),
        (in_degrees(epoch()), None, "After: .* degrees"),
        (epoch(), ["R1"], "too few .*: R1"),
        (epoch(), ["r1", "r2"], "only by case.*R1 / r1"),
    ],
)
def test_epochs_that_cannot_be_compared_are_refused(after, references, words):
    with pytest.raises(InputError, match=words):
        compare_epochs(epoch(), after, references)


def test_a_misnamed_point_and_wrong_control_spoil_no_other_verdict():
    control = shifted({"R6": 30}, PILLARS)
    result = compare_epochs(epoch(control=control), epoch({"R4": 40j}, control=control), PILLARS)
    assert verdicts(result) == {"R4": "MOVED"}
    assert "misses the control" in result.warnings[0]


def test_a_point_that_one_epoch_does_not_fix_is_not_compared():
    ray = Observation(Kind.DIRECTION, "R1", "X", 1, 1e-5)
    after = Survey.build({}, [*sights(SITE), ray])
    result = compare_epochs(Survey.build({}, sights(SITE | {"X": 5j})), after)
    assert result.among(result.verdict < 0) == ["X"]
    assert "no shift" in result.warnings[0]


def test_a_spire_that_only_orients_a_set_has_no_place():
    def with_spire(positions):
        rays = [
            Observation(Kind.DIRECTION, "R1", "X", 1, 1e-5),
            Observation(Kind.DIRECTION, "R1", "X", 1, 1e-5, set="2"),
            Observation(Kind.DIRECTION, "R1", "P", 2, 1e-5, set="2"),
            Observation(Kind.DISTANCE, "R1", "P", 20, 0.001),
        ]
        return Survey.build(pairs(PILLARS), [*sights(positions), *rays])

    result = compare_epochs(with_spire(SITE), with_spire(SITE | {"Y": 500, "Z": 600j}))
    assert result.among(result.verdict != Movement.STABLE) == ["X"]
    assert result.verdict.max() == Movement.STABLE


def test_separate_lines_of_levelling_have_their_own_references():
    def levelled(**sunk):
        legs = [(a, b) for line in ("ABCP", "DEFQ") for a, b in combinations(line, 2)]
        rows = [HeightDifference(a, b, 3e-4, dh=sunk.get(a, 0) - sunk.get(b, 0)) for a, b in legs]
        return replace(Survey.build({}, []), heights=HeightSurvey.build({}, rows))

    result = compare_epochs(levelled(), levelled(A=0.01, Q=0.004), set("ABCDEF"))
    assert verdicts(result, result.height) == {"A": "MOVED", "Q": "MOVED"}
    assert result.height.shift[result.names.index("Q")] == pytest.approx([-0.004])
    two = compare_epochs(levelled(), levelled(A=0.01), set("AB"))
    assert set(verdicts(two, two.height).values()) == {"AMBIGUOUS"}


@pytest.mark.parametrize("error", [0.005, 0.05])
def test_a_blunder_in_a_loop_is_no_settlement_whichever_mark_is_the_reference(error):
    def loop(wrong):
        legs = [(str(k), str((k + 1) % 8), error * (k == wrong)) for k in range(8)]
        rows = [HeightDifference(a, b, 3e-4, dh=dh) for a, b, dh in legs]
        return replace(Survey.build({}, []), heights=HeightSurvey.build({}, rows))

    for wrong, reference in product(range(8), "035"):
        result = compare_epochs(loop(None), loop(wrong), [reference])
        assert "MOVED" not in verdicts(result, result.height).values()


def local(factor=1j, errors=(), sd=0.005):
    site = {name: 1000 + 5000j + at * factor for name, at in shifted(dict(errors)).items()}
    return {name: (*at, sd) for name, at in pairs(site).items()}


@pytest.mark.parametrize("scale", [1, 1.0004])
def test_a_fit_has_the_scatter_that_it_states(scale):
    random, settings = np.random.default_rng(1), Settings(fit_scale=scale != 1)
    sd, errors, tests = dict(zip(PILLARS, (0.002, 0.01, 0.02))), [], []
    for _ in range(600):
        site = local(1j / scale, {name: complex(*random.normal(0, 0.005, 2)) for name in SITE})
        control = {k: (*random.normal(pairs(SITE)[k], sd[k]), sd[k]) for k in sd}
        fit = fit_points(site, control, settings)
        errors.append(fit.coordinates - list(pairs(SITE).values()))
        tests.append(fit.control_check.test)
    stated = np.column_stack((fit.precision.sd_e, fit.precision.sd_n))
    assert np.sqrt(np.mean(np.square(errors), axis=0))[3:] == pytest.approx(stated[3:], rel=0.1)
    assert np.mean(tests, axis=0) == pytest.approx([2] * 3, rel=0.15)
    assert (fit.rotation, fit.scale) == pytest.approx((np.pi / 2, scale - 1), abs=3e-4)


@pytest.mark.parametrize("exclude", [False, True])
def test_two_wrong_common_points_are_singled_out(exclude):
    wrong = {"R2": 0.2, "R5": 30j}
    fit = fit_points(local(errors=wrong), pairs(PILLARS), Settings(exclude_outliers=exclude))
    assert [name for name, one in zip(PILLARS, fit.control_check.verdict) if one] == list(wrong)
    suspect = {name for name, one in zip(SITE, fit.status) if one == Status.SUSPECT}
    assert suspect == set(wrong if exclude else SITE)
    assert "R2 (0.2 m), R5 (30 m)" in fit.warnings[0]


def test_two_common_points_that_disagree_make_all_suspect():
    fit = fit_points(local(errors={"R1": 0.1}), {k: pairs(SITE)[k] for k in ("R1", "R3")})
    assert set(fit.control_check.verdict) == {Verdict.AMBIGUOUS}
    assert set(fit.status) == {Status.SUSPECT}
    assert "check little" in fit.warnings[1]


def test_of_three_common_points_the_sound_one_is_not_blamed_for_exchanged_names():
    control, settings = (
        {k: pairs(SITE)[k] for k in ("R1", "R2", "R4")},
        Settings(exclude_outliers=True),
    )
    site = local()
    with pytest.raises(InputError, match="R1, R2 exchange"):
        fit_points(site | {"R1": site["R2"], "R2": site["R1"]}, control, settings)
    assert "check little" in fit_points(local(errors={"R4": 1j}), control, settings).warnings[1]


def test_a_scale_is_not_blamed_on_points():
    assert "only with a scale" in fit_points(local(1.0004j), pairs(PILLARS)).warnings[0]


@pytest.mark.parametrize(
    ("site", "words"),
    [
        ({name: (n, e, sd) for name, (e, n, sd) in local().items()}, "mirror"),
        (local(1 / 0.3048), "0.3048 times"),
        ({name.lower(): at for name, at in local().items()}, "too few.*r1 / R1"),
    ],
)
def test_frames_that_cannot_be_fitted_are_refused(site, words):
    with pytest.raises(InputError, match=words):
        fit_points(site, pairs(PILLARS))
