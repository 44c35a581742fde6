"""The tests for outliers and displaced control, against dense matrices and planted faults."""

import dense
import numpy as np
import pytest
from figures import GON, MGON, Field, at, bearing, horizon, mesh, random_network
from numpy.testing import assert_allclose

from neupunkt.core import Settings, Status, adjust
from neupunkt.core.model.quality import Budget, Verdict

EVERYTHING = Settings(effects=True, budget=True)
EXCLUDING = Settings(exclude_outliers=True)


def control_verdicts(result):
    check = result.control_check
    return {result.survey.names[p]: Verdict(v) for p, v in zip(check.point, check.verdict)}


def rows_with(result, verdict):
    return list(np.flatnonzero(result.residuals.verdict == verdict))


def one_group(seed):
    if seed == 0:
        field, rim = mesh(np.random.default_rng(seed), 8)
        field.rows = [row for row in field.rows if row.station not in rim]
        return field, field.survey(rim, (0.004,))
    while True:
        field, control = random_network(np.random.default_rng(seed), new=12)
        if len(set(adjust(field.survey(control)).group)) == 1:
            return field, field.survey(control)
        seed += 100


@pytest.mark.parametrize("seed", range(8))
def test_all_figures_equal_the_dense_ones(seed):
    field, survey = one_group(seed)
    result, peer = adjust(survey, EVERYTHING), dense.solve(survey, field.truth)
    residuals, diagonal, pull = result.residuals, np.diag(peer.m), peer.m @ peer.residual
    checked = diagonal * peer.variance > 1e-6
    assert_allclose(residuals.residual / survey.sd, peer.residual / survey.sd, atol=1e-4)
    assert_allclose(residuals.redundancy, 1 - np.diag(peer.a @ peer.gain), atol=1e-7)
    assert residuals.redundancy.sum() == pytest.approx(peer.redundancy)
    assert_allclose(residuals.w[checked], pull[checked] / np.sqrt(diagonal[checked]), atol=1e-4)
    assert_allclose(residuals.est_error[checked], -pull[checked] / diagonal[checked], atol=1e-5)
    mdb = 4.1321 / np.sqrt(diagonal[checked])
    assert_allclose(residuals.mdb[checked], mdb, rtol=1e-4)
    gain = peer.gain[: 2 * len(result.names)].reshape(len(result.names), 2, -1)
    assert_allclose(
        residuals.effect[checked],
        np.hypot(*gain.swapaxes(0, 1)).max(0)[checked] * mdb,
        rtol=1e-4,
        atol=1e-9,
    )
    assert_allclose(result.sigma0, np.sqrt(peer.chi_square / peer.redundancy), rtol=1e-5)

    check = result.control_check
    for entry, point in enumerate(check.point):
        b = peer.b[:, 2 * point : 2 * point + 2]
        normal = b.T @ peer.m @ b
        assert check.checked[entry] == np.sum(np.linalg.eigvalsh(normal) > 1e-2)
        if check.checked[entry]:
            shift = -np.linalg.pinv(normal, rcond=1e-8) @ b.T @ pull
            assert_allclose(check.shift[entry], shift, atol=1e-5)
            assert check.test[entry] == pytest.approx(shift @ normal @ shift, abs=1e-3)
            assert check.critical[entry] == pytest.approx(
                (10.828, 13.816)[check.checked[entry] - 1], 1e-4
            )

    budget = result.budget
    assert_allclose(np.bincount(budget.point, budget.share)[result.point], 1, atol=1e-4)
    own = np.searchsorted(result.point, budget.point)
    sights, control = budget.row >= 0, budget.control >= 0
    assert_allclose(
        budget.gain[sights], gain[own[sights], :, budget.row[sights]], rtol=1e-4, atol=1e-6
    )
    by_control = -(gain @ peer.b).reshape(len(result.names), 2, -1, 2)
    assert_allclose(
        budget.sensitivity[control], by_control[own[control], :, budget.control[control]], atol=1e-6
    )


@pytest.mark.parametrize("seed", range(1, 6))
def test_weighted_control_is_the_generalised_estimator(seed):
    field, control = random_network(np.random.default_rng(seed), new=10)
    survey = field.survey(control)
    result, peer = (
        adjust(survey, Settings(weighted_control=True, budget=True)),
        dense.solve(survey, field.truth),
    )
    inverse = np.linalg.inv(peer.a.T @ peer.weight @ peer.a)
    size = 2 * len(result.names)
    shift = -(inverse @ peer.a.T @ peer.weight @ peer.residual)[:size].reshape(-1, 2)
    assert_allclose(result.coordinates, peer.coordinates + shift, atol=1e-5, rtol=0)
    assert_allclose(result.precision.sd_e**2, np.diag(inverse)[:size:2], rtol=1e-3)
    budget = result.budget
    from_control = np.bincount(budget.point, budget.share * (budget.control >= 0))[result.point]
    assert_allclose(
        from_control, (result.precision.sd_control / result.precision.sd_point) ** 2, atol=1e-6
    )


def test_the_budget_of_a_large_group_sums_up_what_it_does_not_list():
    field, rim = mesh(np.random.default_rng(0), 20)
    result = adjust(field.survey(rim, (0.003,)), EVERYTHING)
    budget = result.budget
    assert_allclose(np.bincount(budget.point, budget.share)[result.point], 1)
    assert np.bincount(budget.point).max() == 16 + 2
    share = (result.precision.sd_control / result.precision.sd_point) ** 2
    assert_allclose(budget.share[budget.control == Budget.ALL], share)


def resections(random, count, control_sd, displaced=0.0, targets=5):
    """Stations with their own control, of which the first is displaced across its sight."""
    field, control = Field({}, random), {}
    for k in range(count):
        seen = horizon(random, targets, prefix=f"C{k}/")
        field.truth |= seen | {f"N{k}": (0, 0)}
        field.directions(f"N{k}", seen)
        for name, place in seen.items():
            across = at(bearing((0, 0), place) / GON + 100, displaced * name.endswith("/0"))
            control[name] = (*(random.normal(place, control_sd) + across), control_sd)
    return field, adjust(field.survey(control))


def test_good_work_on_modest_control_raises_few_alarms():
    _, result = resections(np.random.default_rng(0), 2000, 0.03)
    assert 0 < np.mean(result.status == Status.SUSPECT) <= 0.01


def test_shared_modest_control_raises_few_alarms():
    random = np.random.default_rng(1)
    seen = horizon(random, 5, nearest=600)
    field = Field(
        seen | {f"N{k}": tuple(random.uniform(-200, 200, 2)) for k in range(2000)}, random
    )
    for k in range(2000):
        field.directions(f"N{k}", seen)
    result = adjust(field.survey({n: (*random.normal(p, 0.03), 0.03) for n, p in seen.items()}))
    assert np.mean(result.status == Status.SUSPECT) <= 0.01
    assert set(control_verdicts(result).values()) == {Verdict.OK}


@pytest.mark.parametrize(("targets", "least"), [(4, 0), (5, 0.9), (7, 0.98)])
def test_a_displaced_point_is_named_and_an_innocent_one_is_not(targets, least):
    _, result = resections(np.random.default_rng(2), 2000, 0.004, 0.5, targets)
    named = [
        name for name, verdict in control_verdicts(result).items() if verdict == Verdict.SUSPECT
    ]
    guilty = sum(name.endswith("/0") for name in named)
    assert guilty >= least * 2000
    assert len(named) - guilty <= 0.02 * 2000
    assert np.mean(result.status == Status.SUSPECT) > 0.97


def station(seed=0, targets=6):
    random = np.random.default_rng(seed)
    seen = horizon(random, targets)
    return Field(seen | {"P": (0, 0)}, random), seen


def displaced(seen, name, by=(0.3, 0.4)):
    return seen | {name: tuple(np.add(seen[name], by))}


def test_four_directions_name_nobody_and_the_suggested_sight_decides():
    field, seen = station()
    listed, four = (
        displaced(seen, "C1", at(field.bearing("P", "C1") / GON + 100, 0.5)),
        ["C0", "C1", "C3", "C4"],
    )
    result = adjust(field.directions("P", four).survey(listed))
    assert control_verdicts(result) == dict.fromkeys(four, Verdict.AMBIGUOUS)
    assert rows_with(result, Verdict.AMBIGUOUS) == [0, 1, 2, 3]
    assert rows_with(adjust(field.survey(listed), EXCLUDING), Verdict.EXCLUDED) == []
    further = result.messages[0].split("such as ")[1][:2]
    field.rows.clear()
    result = adjust(field.directions("P", [*four, further]).survey(listed))
    assert control_verdicts(result)["C1"] == Verdict.SUSPECT
    assert "direction P → C1" in result.messages[0]
    assert "Control point C1" in result.messages[0]


def test_a_shift_along_the_sight_needs_a_distance():
    field, seen = station()
    listed = displaced(seen, "C2", at(field.bearing("P", "C2") / GON, 0.5))
    result = adjust(field.directions("P", seen).survey(listed))
    assert result.status[0] == Status.OK
    assert set(result.control_check.checked) == {1}
    check = adjust(field.distances("P", seen).survey(listed)).control_check
    # Exactly along the sight, the shift looks just like one wrong distance.
    assert list(check.verdict).count(Verdict.OK) == 5
    assert check.verdict[2] == Verdict.AMBIGUOUS
    assert check.shift[2] == pytest.approx(np.subtract(seen["C2"], listed["C2"]), abs=0.05)


def test_what_nothing_checks_is_unchecked():
    field, seen = station(targets=3)
    field.truth["X"] = (5, 5)
    result = adjust(field.directions("P", [*seen, "X"]).survey(seen))
    assert list(result.residuals.verdict) == [Verdict.UNCHECKED] * 3 + [Verdict.UNUSED]
    assert set(control_verdicts(result).values()) == {Verdict.UNCHECKED}


@pytest.mark.parametrize("error", [0.2, 5, 100, 200, 333])
@pytest.mark.parametrize("seed", range(12))
def test_a_blunder_of_any_size_is_named_and_can_be_excluded(seed, error):
    field, seen = station(seed)
    survey = field.directions("P", seen).spoil(seed % 6, error * GON).survey(seen)
    flagged, mended = adjust(survey), adjust(survey, EXCLUDING)
    assert flagged.status[0] == Status.SUSPECT
    verdict = Verdict.EXCLUDED if error > 5 else Verdict.OUTLIER
    assert rows_with(flagged, verdict) == rows_with(mended, Verdict.EXCLUDED) == [seed % 6]
    assert f"direction P → C{seed % 6}" in flagged.messages[0]
    assert mended.status[0] == Status.OK
    assert "left out" in mended.messages[0]
    assert field.recovered(mended)
    miss = mended.residuals.residual[seed % 6] + error * GON
    assert abs(np.sin(miss / 2)) < 5 * MGON


def test_two_blunders_are_excluded_one_after_the_other():
    field, seen = station()
    survey = field.polar("P", seen).spoil(1, 0.3 * GON).spoil(9, 0.1).survey(seen)
    assert rows_with(adjust(survey), Verdict.OUTLIER) == [1, 9]
    assert rows_with(adjust(survey, EXCLUDING), Verdict.EXCLUDED) == [1, 9]


def test_suspicion_reaches_the_shots_of_a_displaced_station():
    field, seen = station()
    field.truth["Q"] = (20, 30)
    field.directions("P", [*seen, "Q"]).distances("P", "Q").spoil(0, 50 * MGON)
    result = adjust(field.survey(seen))
    assert list(result.status) == [Status.SUSPECT] * 2
    assert "Q may be off by more" in result.messages[1]


def test_a_wrong_backsight_condemns_the_points_that_it_turns():
    field, seen = station(targets=2)
    field.truth["Q"] = (200, 30)
    field.directions("P", [*seen, "Q"]).distances("P", "Q").spoil(0, 50 * MGON)
    result = adjust(field.survey(["P", *seen]))
    assert result.status[0] == Status.SUSPECT
    assert rows_with(result, Verdict.AMBIGUOUS) == [0, 1]


def test_false_alarms_and_small_blunders_stay_local_in_a_large_net():
    field, rim = mesh(np.random.default_rng(3), 30)
    assert np.mean(adjust(field.survey(rim)).status == Status.SUSPECT) < 0.04
    spoiled = [row for row in range(1003, 6000, 248) if field.rows[row].kind == 3]
    for row in spoiled:
        field.spoil(row, 0.03)
    result = adjust(field.survey(rim))
    assert set(spoiled) <= set(rows_with(result, Verdict.OUTLIER))
    assert len(rows_with(result, Verdict.OUTLIER)) < len(spoiled) + 15
    mended = adjust(field.survey(rim), EXCLUDING)
    assert set(spoiled) <= set(rows_with(mended, Verdict.EXCLUDED))


@pytest.mark.parametrize("seed", range(10))
def test_a_gross_error_in_a_net_is_the_only_one_excluded(seed):
    random = np.random.default_rng(seed)
    field, rim = mesh(random, 6)
    field.rows = [row for row in field.rows if row.station not in rim]
    row = int(random.integers(len(field.rows)))
    survey = field.spoil(row, 2.0).survey(rim)
    result = adjust(survey, Settings(exclude_outliers=True, significance=1e-5))
    assert rows_with(result, Verdict.EXCLUDED) == [row]
    assert field.recovered(result)
    flagged = adjust(survey)
    assert np.sum(flagged.status == Status.FAILED) <= 1
    trusted = flagged.status == Status.OK
    assert np.all(field.errors(flagged)[trusted] < 5 * flagged.precision.sd_point[trusted])


def many_stations(count=40):
    random = np.random.default_rng(4)
    seen = horizon(random, 7, nearest=600)
    field = Field(
        seen | {f"N{k}": tuple(random.uniform(-300, 300, 2)) for k in range(count)}, random
    )
    for k in range(count):
        field.directions(f"N{k}", [f"C{(k + step) % 7}" for step in (0, 2, 3, 5)])
    return field, seen


def test_stations_together_name_the_point_that_none_can_alone():
    field, seen = many_stations()
    field.truth["Blind"] = (0, 0)
    result = adjust(field.directions("Blind", ["C0", "C2", "C5"]).survey(displaced(seen, "C2")))
    assert control_verdicts(result) == dict.fromkeys(seen, Verdict.OK) | {"C2": Verdict.SUSPECT}
    assert result.status[-1] == Status.SUSPECT
    assert "point C2" in result.messages[-1]
    assert result.status[1] == Status.OK
    assert result.messages[0].startswith("Likely cause: Control point C2 is not where")


def test_one_blunder_does_not_accuse_shared_control():
    field, seen = many_stations()
    result = adjust(field.spoil(0, 3 * GON).survey(seen))
    assert set(control_verdicts(result).values()) == {Verdict.OK}
    assert list(np.flatnonzero(result.status == Status.SUSPECT)) == [0]
    assert "moved" not in result.messages[0]


def test_a_net_with_very_many_blunders_has_each_one_flagged():
    field, rim = mesh(np.random.default_rng(5), 30)
    spoiled = [row for row in range(403, 6500, 96) if field.rows[row].kind == 3]
    for row in spoiled:
        field.spoil(row, 0.05)
    verdict = adjust(field.survey(rim)).residuals.verdict
    assert len(spoiled) > 30
    assert set(verdict[spoiled]) <= {Verdict.OUTLIER, Verdict.AMBIGUOUS}
