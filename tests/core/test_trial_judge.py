"""The trials' own judgement, on cases whose answer is known from the figure."""

from types import SimpleNamespace

import pytest
from trial_jobs import JOBS
from trial_mistakes import MISTAKES
from trial_scores import Trial, judge


@pytest.mark.parametrize("job", JOBS)
def test_a_sound_job_fits_and_is_fixed(job):
    sound = Trial.of(job, "feet", 1).sound
    assert judge(sound, sound) == (False, True)


@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_mistake_is_repeatable_and_shows_in_a_strong_job(mistake):
    trial = Trial.of("stations", mistake, 1)
    assert trial == Trial.of("stations", mistake, 1)
    assert trial.spoilt.job != trial.sound
    assert judge(trial.sound, trial.spoilt.job)[0]


@pytest.mark.parametrize("mistake", ["grid_scale", "control_far"])
def test_a_loop_on_one_station_hides_its_scale_and_its_control(mistake):
    trial = Trial.of("loop", mistake, 1)
    assert not judge(trial.sound, trial.spoilt.job)[0]


def test_a_resection_needs_three_directions():
    sound = Trial.of("resection", "feet", 1).sound
    assert judge(sound, sound, range(3, len(sound.rows)))[1]
    assert not judge(sound, sound, range(2, len(sound.rows)))[1]


def test_a_finding_must_name_the_kind_and_the_sight():
    trial = Trial.of("free4", "half_turn", 1)
    (row,) = (trial.sound.rows[k] for k in trial.spoilt.rows)

    def named(kind, target):
        kind = SimpleNamespace(name=kind)
        return trial.is_named_by(SimpleNamespace(kind=kind, station="S", target=target))

    assert named("OBSERVATION", row.target)
    assert not named("CONTROL", row.target)
    assert not named("OBSERVATION", "C1" if row.target == "C0" else "C0")
