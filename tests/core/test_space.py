"""Sights in space, GNSS, roles and shared errors, against full matrices and a planted truth."""

import re
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from dense_space import HILLS, SpaceJob
from numpy.testing import assert_allclose

from neupunkt.core import (
    Cause,
    Correlations,
    InputError,
    Role,
    Settings,
    Source,
    Status,
    VarianceComponents,
    Verdict,
    adjust,
    relative_precision,
)

IN_SPACE = Settings(in_space=True, curvature=False, effects=True, budget=True)
BASELINES = ["AP", "BP", "PQ", "CQ", "QR", "DR", "RP", "AS", "BS", "SQ", "AC", "BD"]


def total_station(job):
    job.sight("P", "ABDQRS", rounds=2).sight("Q", "BCPRS", rounds=3).sight("A", "BPD")
    return job.level("AS", "SB")


def mixture(job):
    job.sight("P", "AQRS", rounds=2).sight("Q", "PCRS", ("direction", "zenith"), rounds=2)
    return job.sight("R", "ABCD", ("slope",), rounds=2).gnss("AP", "BQ", "CQ", "DS")


FIGURES = {
    "total station": total_station,
    "baselines": lambda job: job.gnss(*BASELINES),
    "mixture": mixture,
    "positions": lambda job: total_station(job).gnss("P", "Q", "R", "R", "A"),
}
CONTROL = {
    "exact": lambda job: job.known("ABCD"),
    "uncertain": lambda job: job.known("ABCD", 0.005),
    "weighted": lambda job: job.known("ABCD", 0.005, Role.WEIGHTED),
    "roles": lambda job: (
        job.known("A", 0.004).known("BC", 0.005, Role.WEIGHTED).known("D", 0.005, Role.CHECK)
    ),
    "free": lambda job: job.known("ABCD", 0, Role.DATUM, off=0.001),
    "one fixed": lambda job: job.known("A", 0.004, off=0).known("BCD", 0, Role.DATUM, off=0.001),
}


def run(job, **settings):
    return adjust(job.survey(), replace(IN_SPACE, centring_sd=job.centring, **settings))


def places(result):
    height = dict(zip(result.heights.names, result.heights.height))
    return np.column_stack((result.coordinates, [height[name] for name in result.names]))


def assert_agrees(job, result):
    peer = job.solve()
    at = [peer.names.index(name) for name in result.names]
    assert_allclose(places(result), peer.places[at], atol=3e-6)
    blocks = np.array([peer.covariance[3 * k :, 3 * k :][:3, :3] for k in at])
    own, sd = result.precision, dict(zip(result.heights.names, result.heights.sd))
    found = [own.sd_e**2, own.sd_n**2, [sd[n] ** 2 for n in result.names], own.cov_en]
    expected = blocks[:, [0, 1, 2, 0, 0, 1], [0, 1, 2, 1, 2, 2]].T
    assert_allclose([*found, *result.height_covariance.T], expected, rtol=2e-3, atol=2e-9)
    test = result.global_test
    assert (test.redundancy, test.squares) == (
        peer.redundancy,
        pytest.approx(peer.chi_square, 2e-3),
    )
    return peer


@pytest.mark.parametrize("control", CONTROL)
@pytest.mark.parametrize("figure", FIGURES)
def test_the_adjustment_agrees_with_full_matrices(figure, control):
    job = CONTROL[control](FIGURES[figure](SpaceJob(1, centring=0.002, set_up=0.002)))
    result = run(job)
    peer = assert_agrees(job, result)
    assert not result.findings and set(result.status) == {Status.OK}

    one_group = result.redundancy[0] == peer.redundancy
    kinds = np.array([row[0] for row in job.rows])
    own = [(result.residuals, result.survey.kind == 0, kinds == "direction")]
    own += [(result.vectors, slice(None), np.isin(kinds, ("east", "north", "up")))] * bool(
        job.blocks
    )
    for residuals, rows, theirs in own:
        assert_allclose(residuals.residual[rows], peer.residual[theirs], rtol=2e-3, atol=2e-7)
        assert_allclose(residuals.redundancy[rows], peer.numbers[theirs].clip(0, 1), atol=2e-3)
        # Groups on the same uncertain control are tested one by one, and the peer takes them all.
        checked = ~np.isnan(residuals.w[rows]) & (control == "exact" or one_group)
        assert_allclose(residuals.w[rows][checked], peer.w[theirs][checked], atol=0.01)

    pairs = list(combinations(peer.names, 2))
    lines = relative_precision(result, pairs)
    for (one, other), major in zip(pairs, lines.semi_major):
        ends = np.diff(np.eye(len(peer.names))[[peer.names.index(n) for n in (one, other)]], axis=0)
        difference = np.kron(ends, np.eye(3)[:2])
        variance = np.linalg.eigvalsh(difference @ peer.covariance @ difference.T)[1]
        assert major**2 == pytest.approx(variance, 3e-3, 1e-12)
    shares = np.bincount(result.budget.point, result.budget.share)[result.point]
    assert_allclose(shares, 1, atol=1e-4)


def test_adjusted_control_is_given_back():
    job = CONTROL["roles"](mixture(SpaceJob(2)))
    result, peer = run(job), job.solve()
    check, heights = result.control_check, result.heights.control_check
    assert [result.survey.names[point] for point in check.point] == list("ABCD")
    assert np.isnan(check.adjusted[0]).all() and np.isnan(heights.sd[0]).all()
    assert_allclose(np.hstack((check.adjusted, heights.adjusted))[1:], peer.places[1:4], atol=3e-6)
    sd = np.sqrt(np.diag(peer.covariance)).reshape(-1, 3)
    assert_allclose(np.hstack((check.sd, heights.sd))[1:], sd[1:4], rtol=1e-3)
    assert_allclose(check.shift[3], (peer.places[3] - job.control["D"][0])[:2], atol=3e-6)


def test_a_wrong_check_point_is_named_and_moves_nothing():
    job = CONTROL["roles"](mixture(SpaceJob(2)))
    before = run(job)
    job.control["D"][0][0] += 0.2
    result = run(job)
    assert [(one.kind, one.target) for one in result.findings] == [(Cause.CONTROL, "D")]
    assert_allclose(result.coordinates, before.coordinates, atol=1e-8)


def test_more_rounds_do_not_average_the_centring_away():
    job = SpaceJob(0, centring=0.003, set_up=0.003).known("AB").sight("A", "BP", rounds=8)
    result = adjust(job.survey(), Settings(curvature=False, centring_sd=0.003))
    assert result["P"].precision.semi_minor > 0.003 and result.heights.sd[0] > 0.003
    assert result["P"].precision.semi_minor == pytest.approx(np.hypot(0.003, 0.002 / 8**0.5), 0.01)


def test_only_groups_with_gnss_or_lone_slopes_are_in_space_by_default():
    job = SpaceJob(3).known("ABCD").sight("P", "ABC").sight("Q", "ABC").gnss("AQ")
    result = run(job.sight("R", "ABCD", ("slope",)), in_space=False)
    in_space = dict(zip(result.names, np.isfinite(result.height_covariance[:, 0])))
    assert in_space == {"P": False, "Q": True, "R": True}
    assert_allclose(places(result), [HILLS[name] for name in result.names], atol=0.02)
    assert result.heights.global_test.redundancy == 2


def test_positions_place_a_job_without_control():
    job = total_station(SpaceJob(4)).gnss("A", "C", "S")
    result = run(job, free=True)
    assert_agrees(job, result)
    assert result["A"].method == "GNSS" and not result.defect.any()


def test_slope_distances_alone_need_no_start():
    job = SpaceJob(5).known("ABCD").sight("P", "ABCD", ("slope",)).sight("Q", "ABCP", ("slope",))
    assert_agrees(job, run(job))


@pytest.mark.parametrize("seed", range(3))
def test_a_free_net_of_slope_distances_is_placed_in_six_motions(seed):
    job = SpaceJob(seed).known("ABCD", role=Role.DATUM, off=0.3)
    for station, target in combinations(HILLS, 2):
        job.sight(station, target, ("slope",))
    result = run(job)
    assert set(result.defect) == {6} and set(result.status) == {Status.OK}
    # Instrument and target heights show the vertical, but far too weakly to count.
    shift = places(result)[:4] - [job.control[name][0] for name in "ABCD"]
    assert_allclose(shift.sum(axis=0), 0, atol=1e-6)
    assert_allclose(np.cross(places(result)[:4], shift).sum(axis=0), 0, atol=1e-3)
    sides = [
        np.linalg.norm(np.diff(p, axis=0), axis=1)
        for p in (places(result), [HILLS[n] for n in result.names])
    ]
    assert_allclose(*sides, atol=0.01)


def test_three_spheres_meet_twice_until_a_height_decides():
    survey = SpaceJob(6).known("ABC").sight("R", "ABC", ("slope",)).survey()
    result = adjust(survey, IN_SPACE)
    assert result["R"].status == Status.FAILED and "Two positions" in result["R"].message
    heights = re.findall(r"at (?:the height )?(-?\d+\.\d+)", result["R"].message)
    assert len(heights) == 2 and min(abs(float(one) - 150) for one in heights) < 0.03
    net = replace(survey.heights, approximate=np.array([np.nan] * 3 + [140]))
    assert_allclose(places(adjust(replace(survey, heights=net), IN_SPACE)), [HILLS["R"]], atol=0.03)


def test_too_few_slope_distances_say_what_is_missing():
    result = run(SpaceJob(6).known("AB").sight("R", "AB", ("slope",)))
    assert "three or more" in result["R"].message and result.heights.status[0] == Status.FAILED


@pytest.mark.parametrize("error", [(0.2, -0.1, 0), (0, 0, 0.2), (0.2, 0.1, 0.3), (400, 0, 30)])
@pytest.mark.parametrize("leg, kind", [("SP", Cause.VECTOR), ("Q", Cause.POSITION)])
def test_a_wrong_vector_is_one_finding_and_is_left_out_whole(leg, kind, error):
    job = total_station(SpaceJob(7).known("ABCD")).gnss(*BASELINES)
    sound = run(job)
    result = run(job.gnss(leg, error=error), exclude_outliers=True)
    (finding,) = result.findings
    assert (finding.kind, finding.target, finding.row, finding.likely) == (kind, leg[-1], 12, True)
    assert finding.size == pytest.approx(np.linalg.norm(error), abs=0.03)
    assert ("how a wrong antenna height" in finding.message) == (error[0] == 0)
    assert list(result.vectors.verdict[-3:]) == [Verdict.EXCLUDED] * 3
    assert_allclose(places(result), places(sound), atol=1e-6)
    assert set(result.status) == set(result.heights.status) == {Status.OK}


@pytest.mark.parametrize("factor", [2, 1.5])
def test_a_vector_whose_ends_are_exchanged_is_told_so(factor):
    job = total_station(SpaceJob(7).known("ABCD")).gnss(*BASELINES)
    result = run(job.gnss("PQ", error=factor * (job.truth["P"] - job.truth["Q"])))
    assert ("ends are exchanged" in result.findings[0].message) == (factor == 2)


@pytest.mark.parametrize("error", [(0.4, -0.3, 0), (0, 0, 0.5)])
def test_a_shift_of_all_positions_is_one_finding(error):
    """Nothing but its position fixes S, which is in doubt all the same."""
    job = SpaceJob(2).known("ABCD").sight("P", "ABCDQ").gnss("A", "B", "P", "Q", "S", error=error)
    result = run(job)
    (finding,) = result.findings
    assert (finding.kind, finding.target, finding.likely) == (Cause.POSITION, "", True)
    assert finding.size == pytest.approx(0.5, abs=0.02)
    part = result.heights if error[2] else result
    assert part.status[part.names.index("S")] == Status.SUSPECT


def test_a_position_that_is_left_out_casts_no_doubt_on_a_target_height():
    job = SpaceJob(2).known("ABCD").sight("P", "ABCDQ", rounds=2).sight("A", "BP")
    result = run(
        job.sight("B", "AQ", ("direction",)).gnss("Q", error=(60, 40, 5)), exclude_outliers=True
    )
    assert [one.kind for one in result.findings] == [Cause.POSITION]
    assert set(result.status) == set(result.heights.status) == {Status.OK}


def test_a_wrong_antenna_height_leaves_the_plane_alone():
    job = SpaceJob(8).known("ABCD").gnss(*BASELINES).gnss("SP", error=(0, 0, 0.2))
    job.blocks = [(row, np.diag(np.diag(block)) * 2) for row, block in job.blocks]
    result = run(job)
    assert set(result.status) == {Status.OK}
    assert result.heights.status[result.heights.names.index("P")] == Status.SUSPECT


@pytest.mark.parametrize("stated, in_space", [(0, True), (0.01, False)])
@pytest.mark.parametrize("seed", range(5))
def test_rough_datum_points_make_nothing_suspect(seed, stated, in_space):
    job = total_station(SpaceJob(seed)).known("ABCDS", stated, Role.DATUM, off=0.2)
    result = run(job, in_space=in_space)
    assert set(result.status) == set(result.heights.status) == {Status.OK}
    assert "The datum is rough" in result["A"].message


def test_two_wrong_datum_points_among_exact_ones_are_not_rough():
    job = total_station(SpaceJob(0)).known("ABCDS", role=Role.DATUM)
    job.control["B"][0][0] += 0.8
    job.control["S"][0][1] -= 0.6
    result = run(job, in_space=False)
    assert {"B", "S"} <= {one.target for one in result.findings} and Status.SUSPECT in result.status


@pytest.mark.parametrize("axis", [0, 2])
@pytest.mark.parametrize("rough", [0, 0.01])
def test_one_wrong_datum_point_makes_what_it_drags_suspect(rough, axis):
    job = total_station(SpaceJob(0)).known("ABCDS", role=Role.DATUM, off=rough)
    job.control["C"][0][axis] += 0.8
    result = run(job)
    assert "C" in [one.target for one in result.findings]
    dragged, other = (result.status, result.heights.status)[:: -1 if axis else 1]
    assert Status.SUSPECT in dragged and set(other) == {Status.OK}


def test_the_precision_of_baselines_is_estimated():
    job = SpaceJob(9).known("ABCD").gnss(*BASELINES * 30)
    job.blocks = [(row, block / 9) for row, block in job.blocks]
    found = run(job, estimate_precisions=True).precisions
    assert found.factor[VarianceComponents.VECTOR] == pytest.approx(3, rel=0.07)
    assert found.redundancy[VarianceComponents.VECTOR] == pytest.approx(3 * (360 - 4), rel=0.01)


def correlated(survey, source, pairs, coefficient):
    sources, coefficients = np.full(np.shape(pairs), source), np.full(len(pairs), coefficient)
    return replace(survey, correlations=Correlations(sources, np.array(pairs), coefficients))


def test_correlated_control_acts_as_one():
    # Two eastings that err alike to 0.8 give their mean the variance (1 + 0.8) / 2.
    job = SpaceJob(0).known("AB", 0.1, Role.WEIGHTED, off=0).gnss("AP", "BP")
    result = adjust(correlated(job.survey(), Source.CONTROL, [[0, 3]], 0.8), IN_SPACE)
    assert result.names == ["P"] and not result.findings
    assert result["P"].precision.sd_e == pytest.approx(0.1 * 0.9**0.5, rel=0.01)
    assert result["P"].precision.sd_n == pytest.approx(0.1 * 0.5**0.5, rel=0.01)
    assert_allclose(result.control_check.sd[:, 0], 0.1 * 0.9**0.5, rtol=0.01)


def test_impossible_correlations_are_refused():
    survey = SpaceJob(0).known("ABC").sight("P", "ABC").survey()
    with pytest.raises(InputError, match="direction P → A.*impossible"):
        adjust(correlated(survey, Source.PLANE, [[0, 2], [0, 4], [2, 4]], -0.75))


def odd_job(seed):
    """Any rows among any control, perhaps with a mistake, under any settings."""
    random = np.random.default_rng(seed)
    job, names = SpaceJob(seed, centring=0.002 * random.integers(2), set_up=0.002), list(HILLS)
    for name in random.permutation(names)[: random.integers(5)]:
        job.known(name, 0.005 * random.integers(2), Role(random.integers(5) * random.integers(2)))
    ways = [("direction", "slope", "zenith"), ("direction", "zenith"), ("slope",), ("direction",)]
    for _ in range(random.integers(1, 9)):
        station, *targets = random.permutation(names)[: random.integers(2, 7)].tolist()
        if (way := int(random.integers(7))) < len(ways):
            job.sight(station, targets, ways[way], random.integers(1, 3))
        else:
            legs = [station * (way < 6) + target for target in targets]
            (job.level if way == 4 else job.gnss)(*legs)
    if mistaken := random.random() < 0.5:
        row = job.rows[random.integers(len(job.rows))]
        row[3] += random.choice([0.05, 30]) * (0.005 if row[0] in ("direction", "zenith") else 1)
    options = "in_space free weighted_control exclude_outliers a_posteriori estimate_precisions"
    options = f"{options} fit_scale fit_constant".split()
    return job, {name: bool(random.random() < 0.3) for name in options}, mistaken


@pytest.mark.parametrize("seed", range(40))
def test_any_job_gives_each_point_a_precision_or_a_message(seed):
    job, settings, mistaken = odd_job(seed)
    result = run(job, **settings)
    for part, sd in ((result, result.precision.sd_point), (result.heights, result.heights.sd)):
        failed = part.status == Status.FAILED
        assert np.isfinite(sd[~failed]).all() and np.isnan(sd[failed]).all()
        assert all(part.messages[k] for k in np.flatnonzero(part.status != Status.OK))
    assert np.isfinite([result.global_test.squares, result.heights.global_test.squares]).all()
    assert np.isfinite(relative_precision(result).semi_major).all()
    if not mistaken and not settings["a_posteriori"] and not result.defect.any():
        off = np.hypot(
            *(result.coordinates - np.reshape([HILLS[n][:2] for n in result.names], (-1, 2))).T
        )
        assert not np.any(
            (result.status == Status.OK) & (off > 6 * result.precision.sd_point + 0.03)
        )


@pytest.mark.parametrize("in_space", [False, True])
@pytest.mark.parametrize("exclude", [False, True])
@pytest.mark.parametrize(
    "reading, error, cause", [("slope", 3, Cause.OBSERVATION), ("zenith", 0.03, Cause.HEIGHT)]
)
def test_one_wrong_reading_is_one_finding(reading, error, cause, exclude, in_space):
    job = total_station(SpaceJob(2).known("ABCD"))
    next(row for row in job.rows if row[:3] == [reading, "P", "D"])[3] += error
    result = run(job, in_space=in_space, exclude_outliers=exclude)
    (finding,) = result.findings
    assert (finding.kind, finding.station, finding.target) == (cause, "P", "D") and finding.likely
    assert "would fit" not in finding.message
    if exclude:
        assert set(result.status) == set(result.heights.status) == {Status.OK}
        assert_allclose(places(result), [job.truth[name] for name in result.names], atol=0.01)


@pytest.mark.parametrize("in_space", [False, True])
@pytest.mark.parametrize("name", "CD")
def test_a_known_height_that_is_far_off_is_no_target_height(name, in_space):
    job = total_station(SpaceJob(0).known("ABCD"))
    job.control[name][0][2] -= 600
    findings = run(job, in_space=in_space).heights.findings
    assert (findings[0].kind, findings[0].target) == (Cause.BENCH_MARK, name)
    assert not any("target height" in one.message for one in findings)
