"""A job whose files come in a poor order, each in its own units."""

import pytest
from example_job import Job
from second_job import CRS, FOOT, GEOID, control, levels, nikon, rover, topcon, worst

SETTINGS = {"CRS": CRS, "HEIGHT": GEOID / FOOT, "FILE_ORDER": 2}


@pytest.fixture
def job(tmp_path):
    return Job(tmp_path / "job.gpkg")


def test_the_control_may_come_last(job, tmp_path):
    job.run(levels(tmp_path), nikon(tmp_path), **SETTINGS)
    # At first the second instrument's frame places it, and the first's azimuth of 0 must yield.
    for file in (topcon, rover, control):
        assert job.run(file(tmp_path)).findings == []
        assert worst(job) < 0.001
