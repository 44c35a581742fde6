"""Each kind of planted mistake is named, and no wrong point is called ok."""

from dataclasses import replace

import numpy as np
import pytest
from figures import GON, MGON, Field, horizon
from trial_jobs import JOBS, Job
from trial_scores import FALSE_ALARM, WRONG_LIKELY, WRONG_OK, Scores, Trial

from neupunkt.core import Cause, Kind, Settings, Status, Survey, Verdict, adjust

EXCLUDING = Settings(exclude_outliers=True)


def free_station(seed=0, targets=5):
    """A station S on its control, and a single shot Q that is read last."""
    random = np.random.default_rng(seed)
    seen = horizon(random, targets, nearest=60, farthest=300)
    return Field(seen | {"S": (0, 0), "Q": (30, 40)}, random).polar("S", [*seen, "Q"]), seen


def changed(field, change, where):
    field.rows = [replace(r, **change(r)) if where(r) else r for r in field.rows]
    return field


def is_distance(row):
    return row.kind == Kind.DISTANCE


@pytest.mark.parametrize(
    ("change", "kind", "size", "tolerance"),
    [
        (lambda row: {"value": row.value + 0.03}, Cause.CONSTANT, 0.03, 0.003),
        (lambda row: {"value": row.value * 1.0004}, Cause.SCALE, 400e-6, 20e-6),
    ],
)
def test_an_error_of_all_distances_is_named_and_nothing_is_left_out(change, kind, size, tolerance):
    field, seen = free_station()
    result = adjust(changed(field, change, is_distance).survey(seen), EXCLUDING)
    assert [(one.kind, one.likely) for one in result.findings] == [(kind, True)]
    assert result.findings[0].size == pytest.approx(size, abs=tolerance)
    assert result.used.all() and set(result.status) == {Status.SUSPECT}
    assert set(result.control_check.verdict) == {Verdict.OK}
    assert set(result.control_check.finding) == {1}


def test_the_scale_of_the_grid_is_recognised():
    field, seen = free_station()
    survey = changed(field, lambda row: {"value": row.value / 0.9996}, is_distance).survey(seen)
    assert "ground distances" in adjust(survey, Settings(grid_scale=0.9996)).findings[0].message
    assert "ground distances" not in adjust(survey).findings[0].message


@pytest.mark.parametrize("targets", [3, 5])
def test_exchanged_names_are_named(targets):
    field, seen = free_station(targets=targets)
    other = {"C0": "C2", "C2": "C0"}
    changed(field, lambda row: {"target": other[row.target]}, lambda row: row.target in other)
    result = adjust(field.survey(seen), EXCLUDING)
    first = result.findings[0]
    assert (first.kind, first.station, {first.target, first.other}) == (
        Cause.EXCHANGED,
        "S",
        set(other),
    )
    assert set(result.status) == {Status.SUSPECT} and field.recovered(result)


def test_a_wrong_name_is_traced_to_the_point_that_was_sighted():
    field, seen = free_station()
    changed(field, lambda row: {"target": "X"}, lambda row: row.target == "C1")
    (finding,) = adjust(field.survey(seen | {"X": (400, -90)})).findings
    assert (finding.kind, finding.target, finding.other) == (Cause.TARGET, "X", "C1")


def test_a_turned_circle_condemns_the_later_shots():
    field, seen = free_station()
    later = lambda row: row.kind == Kind.DIRECTION and row.target in ("C3", "C4", "Q")  # noqa: E731
    changed(field, lambda row: {"value": row.value + 0.2 * GON}, later)
    result = adjust(field.survey(seen), EXCLUDING)
    first = result.findings[0]
    assert (first.kind, first.target) == (Cause.TURNED, "C3")
    assert first.size == pytest.approx(0.2 * GON, abs=5 * MGON)
    assert result["Q"].status == Status.SUSPECT and result.used.all()


def test_a_wrecking_reading_is_left_out_and_the_points_keep_their_places():
    field, seen = free_station()
    result = adjust(field.spoil(2, 200 * GON).survey(seen))
    assert list(np.flatnonzero(~result.used)) == [2]
    assert set(result.status) == {Status.SUSPECT} and field.recovered(result)
    assert not result.slip


def test_hopeful_precisions_are_one_finding():
    survey = JOBS["grid"](np.random.default_rng(0)).survey()
    survey = replace(survey, sd=survey.sd / 4)
    result = adjust(survey, EXCLUDING)
    assert [one.kind for one in result.findings] == [Cause.PRECISION]
    assert result.findings[0].size == pytest.approx(4, rel=0.2)
    assert result.used.all() and set(result.status) == {Status.SUSPECT}
    assert set(adjust(survey, Settings(a_posteriori=True)).status) == {Status.OK}


def test_a_single_shot_and_a_loop_on_one_backsight_are_unchecked():
    field, seen = free_station()
    result = adjust(field.survey(seen))
    assert (result["S"].checked, result["Q"].checked) == (True, False)
    assert not adjust(JOBS["loop"](np.random.default_rng(0)).survey()).checked.any()


def test_a_failed_point_counts_against_the_shots_that_it_would_have_checked():
    truth = {
        "A": (0, 0),
        "B": (0, 500),
        "C": (300, 0),
        "D": (300, 90),
        "P": (150, 200),
        "Q": (9, 9),
    }
    field = Field(truth).directions("A", "BPQ").distances("A", "Q").azimuths("CD", "P")
    result = adjust(field.spoil(1, 200 * GON).spoil(4, 200 * GON).survey("ABCD"))
    assert result["Q"].status == Status.SUSPECT


@pytest.mark.parametrize(("towers", "status"), [(4, Status.SUSPECT), (6, Status.OK)])
def test_coarse_bearings_need_two_checks_after_one_is_left_out(towers, status):
    seen = horizon(np.random.default_rng(0), towers)
    field = Field(seen | {"P": (0, 0)}, angular=2 * GON).azimuths(seen, "P").spoil(0, 30 * GON)
    assert adjust(field.survey(seen), EXCLUDING).status[0] == status


def test_a_reading_to_uncertain_control_is_repaired():
    trial = Trial.of("uncertain", "transposed", 12)
    result = trial.adjust(exclude_outliers=True)
    assert set(np.flatnonzero(~result.used)) == set(trial.spoilt.rows)
    assert {result[name].status for name in trial.sound.new_stations} == {Status.OK}


def elsewhere(job, east):
    """The same job under other names, far away."""

    def name(point):
        return point and f"{east} {point}"

    rows = [
        replace(r, station=name(r.station), target=name(r.target), backsight=name(r.backsight))
        for r in job.rows
    ]
    return Job({}, {name(k): replace(p, east=p.east + east) for k, p in job.control.items()}, rows)


@pytest.mark.parametrize("exclude", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_a_verdict_does_not_depend_on_unrelated_groups(seed, exclude):
    random, settings = np.random.default_rng(seed), Settings(exclude_outliers=exclude)
    mistakes = ["transposed", "half_turn", "exchanged", "reused_number", "prism_all", "control_far"]
    names = random.choice(["link", "loop", "site", "free3", "known", "stations"], 3)
    jobs = [
        elsewhere(Trial.of(job, str(random.choice(mistakes)), seed).spoilt.job, 10_000 * k)
        for k, job in enumerate(names, 1)
    ]
    control = {name: point for job in jobs for name, point in job.control.items()}
    together = adjust(Survey.build(control, [row for job in jobs for row in job.rows]), settings)
    for alone in (adjust(job.survey(), settings) for job in jobs):
        assert [(together[k].status, together[k].checked) for k in alone] == [
            (alone[k].status, alone[k].checked) for k in alone
        ]


def test_quick_trials_meet_their_figures():
    scores = Scores()
    mistakes = ["transposed", "half_turn", "wrong_name", "exchanged", "reused_number", "tripod"]
    mistakes += ["prism_station", "grid_scale", "control_far", "several"]
    for job in ("link", "site", "free4", "known", "stations"):
        for mistake in mistakes:
            scores.add(Trial.of(job, mistake, 1))
    assert scores.total[WRONG_OK] > 90 and scores.total[WRONG_LIKELY] > 35
    # One false alarm in a traverse outweighs so few sound points; other tests count those.
    assert set(scores.short()) <= {FALSE_ALARM}
