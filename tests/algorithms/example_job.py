"""The example job of several files, and ways to look into a job's package and to edit it."""

import runpy
import sqlite3
from contextlib import closing

from jobs import EXAMPLES, Log, by_id, run
from osgeo import ogr
from qgis.core import NULL

SIMULATION = runpy.run_path(str(EXAMPLES.parent / "scripts" / "simulate_example_job.py"))
TRUTH = SIMULATION["TRUTH"]
NAMES = "control.txt", "day1.gsi", "day2.rw5", "level.gsi", "rover.csv"
CONTROL, DAY_ONE, DAY_TWO, LEVEL, ROVER = FILES = [EXAMPLES / "job" / name for name in NAMES]
MISTYPED, RAISED = "file = 'day1.gsi' and line = 16", "file = 'day2.rw5' and line = 18"
DATA = "observations", "control", "vectors", "positions"


class Job:
    """A package that each run goes on from, once it exists."""

    def __init__(self, path):
        self.path = path

    def run(self, *files, **parameters):
        self.log = Log()
        given = {"FILES": list(map(str, files))} if files else {}
        if self.path.exists():
            given["JOB_FILE"] = str(self.path)
        else:
            given |= {"PACKAGE": str(self.path), "CRS": "EPSG:25832"}
        layers = dict.fromkeys(("FINDINGS", "HEIGHTS", "EDITS"), "TEMPORARY_OUTPUT")
        self.results = run("adjustjob", self.log, **{**given, **layers, **parameters})
        self.points, self.heights = (by_id(self.results[name]) for name in ("OUTPUT", "HEIGHTS"))
        self.findings, self.edits = (rows(self.results[name]) for name in ("FINDINGS", "EDITS"))
        return self

    @property
    def said(self):
        return "\n".join(self.log.lines + self.log.warnings)

    def select(self, query):
        with closing(sqlite3.connect(self.path)) as base:
            return base.execute(query).fetchall()

    def content(self, names=None):
        names = names or [name for (name,) in self.select(TABLES)]
        return {name: self.select(f'select * from "{name}"') for name in names}

    def sql(self, statement):
        """Through GDAL, as QGIS edits."""
        ogr.Open(str(self.path), 1).ExecuteSQL(statement)
        return self

    def mended(self):
        self.sql(f"update observations set target = 'W2' where {MISTYPED}")
        return self.sql(f"update observations set target_h = 2.15 where {RAISED}")

    def errors(self):
        """The largest distance of a point from its truth, in the plane and in height."""
        plane = [
            abs(complex(row["east"] - TRUTH[name][0], row["north"] - TRUTH[name][1]))
            for name, row in self.points.items()
            if name not in ("301", "302")
        ]
        heights = [
            abs(row["height"] - TRUTH[k][2])
            for k, row in self.heights.items()
            if k in TRUTH and k[0] != "3"
        ]
        return max(plane), max(heights)


TABLES = "select name from sqlite_master where type = 'table' and name not like 'rtree%'"


def rows(layer):
    names = layer.fields().names()
    return [
        {"id": feature.id(), **{k: None if feature[k] == NULL else feature[k] for k in names}}
        for feature in layer.getFeatures()
    ]


def written(folder, name, *lines, encoding="utf-8"):
    folder.mkdir(exist_ok=True)
    (folder / name).write_text("\n".join(lines) + "\n", encoding)
    return folder / name


def lines_of(path):
    return path.read_text().splitlines()
