"""A job's statements of SQL give back the job, wherever its file lies."""

import sqlite3
from contextlib import closing

import numpy as np

from neupunkt.core.io.job.merging import Merger
from neupunkt.core.io.job.stored import Source, StoredJob, read_job, statements
from neupunkt.core.io.job.tables import COLUMNS


def test_a_job_comes_back_from_a_path_with_any_signs(tmp_path):
    job, path = StoredJob(units={"length": 1.0}), tmp_path / "Mill's #1 100% ü&.gpkg"
    east = np.array([680312.4501234567, 1e-7, np.nan])
    points = {"id": ["O'Neil; --", "Věž", "007"], "east": east, "line": np.arange(3)}
    Merger(job).add(Source("a.csv", "list", "", b"\0\xff"), {"control": points})
    with closing(sqlite3.connect(path)) as base, base:
        for name, columns in {**COLUMNS, "settings": ("name", "value", "meaning")}.items():
            listed = ", ".join(f'"{one}"' for one in columns)
            base.execute(f"CREATE TABLE {name} (fid INTEGER PRIMARY KEY AUTOINCREMENT, {listed})")
        for statement in statements(job, [("JOB", "It's", "Job")], anew=True):
            base.execute(statement)
    read = read_job(path)
    values = read.tables["control"].values(read.files)
    assert values["id"] == points["id"]
    np.testing.assert_allclose(values["east"], east, rtol=1e-15)
    assert (read.sources, read.settings) == (job.sources, {1: ("JOB", "It's", "Job")})
    assert list(read.tables["control"].differences()) == []
