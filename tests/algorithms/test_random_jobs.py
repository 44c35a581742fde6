"""Random small jobs with random options and all outputs give a result or a refusal.

JOBS=500 FIRST_JOB=1000 in the environment tries others. Each job follows from its seed alone.
"""

import csv
import math
import os
import random

import pytest
from jobs import EXAMPLES, Log, Refusal, new_context, run
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject

from neupunkt.core.base.text import set_translator

FIRST, COUNT = int(os.environ.get("FIRST_JOB", 0)), int(os.environ.get("JOBS", 100))
NAMES = (
    *["adjust"] * 11,
    *("compareresections", "crossbearings", "dangerouscircles", "design", "exportgama"),
    *("plan", "reducesets", "accuracymap", "crossbearings"),
    *("adjustfieldbook", "adjustjob", "adjustjob", "importfieldbook"),
)
BOOKS = [EXAMPLES / "job" / name for name in ("day1.gsi", "day2.rw5", "level.gsi")]
LISTS = [EXAMPLES / "job" / name for name in ("control.txt", "rover.csv")]
ANGLES, LENGTHS = ("0.1 mgon", "3 mgon", "2°"), ("0", "0.5 mm", "1 cm", "1 m")
TEXTS = {
    **dict.fromkeys(("DIRECTION_SD", "AZIMUTH_SD", "ANGLE_SD", "ZENITH_SD"), ANGLES),
    **dict.fromkeys(("CONTROL_SD", "CONTROL_H_SD", "CENTRING_SD", "INSTR_CENTRING_SD"), LENGTHS),
    **dict.fromkeys(("DISTANCE_SD", "SETUP_H_SD", "LEVEL_SD", "TOLERANCE"), LENGTHS[1:]),
    **dict.fromkeys(("VECTOR_SD", "POSITION_SD", "PAIR_LIMIT"), LENGTHS[1:]),
    "CONFIDENCE": (1, 99.999),
    "SIGNIFICANCE": (0.000001, 5, 50),
    "WEAK_ABOVE": (0.5, 1000),
    "DECLINATION": (3,),
    "HEIGHT": (2000,),
    "MAX_SIGHT": (50, 400),
}
READINGS = ("direction", "distance", "azimuth", "angle", "zenith", "slope_dist", "dh")
TURNS = ("direction", "azimuth", "angle")


def places(chance, count):
    """Often on a coarse grid, where points coincide, line up, or share a circle."""
    size, step = chance.choice((30, 300, 3000)), chance.choice((0.001, 0.001, 0.5))

    def offset():
        return size * step * round(chance.random() / step)

    return [(5e5 + offset(), 55e5 + offset(), 100 + offset() / 20) for _ in range(count)]


def readings(station, target, backsight):
    east, north, up = (b - a for a, b in zip(station, target))
    back = math.atan2(backsight[0] - station[0], backsight[1] - station[1])
    azimuth, distance, gon = math.atan2(east, north), math.hypot(east, north), math.pi / 200
    turned = [angle / gon % 400 for angle in (azimuth - station[2], azimuth, azimuth - back)]
    values = turned[0], distance, *turned[1:], math.atan2(distance, up) / gon
    return dict(zip(READINGS, (*values, math.hypot(distance, up), up)))


def tables(chance):
    """Control, new points and what was measured between them, with a few mistakes."""
    known = [f"C{k}" for k in range(chance.choice((0, 1, 2, 3, 3, 4, 5)))]
    new = [f"N{k}" for k in range(chance.randint(1 if known else 2, 4))]
    at = dict(zip(known + new, places(chance, len(known + new))))
    noise, wrong = chance.choice((0, 0.001, 0.001, 0.02)), chance.choice((0, 0, 0.05, 0.3))

    def measured(value):
        gross = chance.choice((0.05, 1, 100, 200)) * (chance.random() < wrong)
        return round(value + chance.gauss(0, noise) + gross, 6)

    def points(names, **more):
        columns = ("east", "north", "height")[: chance.choice((2, 3, 3))]
        more = {key: values for key, values in more.items() if chance.random() < 0.2}
        return [
            {"id": name, **dict(zip(columns, map(measured, at[name])))}
            | {key: chance.choice(values) for key, values in more.items()}
            for name in names
        ]

    kinds = [one for k, one in enumerate(READINGS) if chance.random() < (0.75, 0.3)[k > 1]]
    sights, density = [], chance.choice((0.4, 0.7, 1))
    for number, station in enumerate(chance.choices([*at, *new], k=chance.randint(1, 6))):
        others = [name for name in at if name != station]
        for target in (name for name in others if chance.random() < density):
            backsight = chance.choice([name for name in others if name != target] or others)
            values = readings(at[station], at[target], at[backsight])
            row = {one: measured(values[one]) for one in kinds if chance.random() < 0.9}
            # Such cells are refused at once, and would keep the job from the adjustment.
            row = {one: value % 400 if one in TURNS else value for one, value in row.items()}
            row = {one: value for one, value in row.items() if value > 0 or one in (*TURNS, "dh")}
            name = chance.choice(others) if chance.random() < wrong / 3 else target
            if "angle" in row:
                row |= {"backsight": backsight} if backsight != name else {"angle": ""}
            sights.append({"station": station, "target": name, "set": number, **row})
    ends = [chance.sample(list(at), 2) for _ in range(chance.randint(1, 4))]
    pairs = [{"station": a, "target": b} for a, b in ends]
    vectors = [
        pair | {key: measured(q - p) for key, p, q in zip(("de", "dn", "dh"), at[a], at[b])}
        for pair, (a, b) in zip(pairs, ends)
    ]
    bearings = [
        {"fix": fix, "east": at[one][0], "north": at[one][1]}
        | {"bearing": measured(0.9 * readings(at[one], at[fix], at[fix])["azimuth"]) % 360}
        for fix in new
        for one in known
    ]
    roles = ("fixed", "weighted", "datum", "check", "")
    usual = {
        "CONTROL": points(known, sd=(0, 0.01, ""), sd_h=(0, 0.01, ""), role=roles),
        "OBSERVATIONS": sights,
        "SITES": points(new),
        "INPUT": bearings,
    }
    rare = {
        "APPROXIMATE": points(new),
        "POSITIONS": points(chance.choices(list(at), k=3)),
        "VECTORS": vectors,
        "BETWEEN": pairs,
        "SIGHTS": pairs,
    }
    return usual | {name: rows for name, rows in rare.items() if chance.random() < 0.15}


def saved(path, rows):
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return str(path)


def with_gaps(chance, path, folder):
    """A copy of an instrument's file in which a few lines are lost or moved."""
    lines = path.read_bytes().splitlines(keepends=True)
    for _ in range(chance.randint(0, 3)):
        line = lines.pop(chance.randrange(len(lines)))
        if chance.random() < 0.3:
            lines.insert(chance.randrange(len(lines)), line)
    (folder / path.name).write_bytes(b"".join(lines))
    return str(folder / path.name)


def job(seed, folder):
    chance, name = random.Random(seed), NAMES[seed % len(NAMES)]
    algorithm = QgsApplication.processingRegistry().algorithmById(f"neupunkt:{name}")
    rows, parameters = tables(chance), {}
    for definition in algorithm.parameterDefinitions():
        key, kind = definition.name(), definition.type()
        # Of its own for each, so that a parameter that is added changes no other.
        chance = random.Random(f"{seed} {key}")
        if kind == "sink":
            project = QgsProject.instance()
            parameters[key] = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        elif key == "PACKAGE" and name != "adjustjob" and chance.random() < 0.8:
            # It holds the same layers again, and takes longer than all the rest.
            continue
        elif definition.isDestination():
            parameters[key] = str(folder / f"{key}.{definition.defaultFileExtension()}")
        elif key == "INPUT" and kind == "file":
            parameters[key] = with_gaps(chance, chance.choice(BOOKS), folder)
        elif key == "FILES":
            chosen = chance.sample(BOOKS + LISTS, chance.randint(1, 3))
            parameters[key] = [with_gaps(chance, path, folder) for path in chosen]
        elif rows.get(key):
            parameters[key] = saved(folder / f"{key}.csv", rows[key])
        elif key == "CRS" and chance.random() < 0.6:
            parameters[key] = "EPSG:25832"
        elif kind == "enum" and chance.random() < (0.05 if key.endswith("UNIT") else 0.4):
            parameters[key] = chance.randrange(len(definition.options()))
        elif kind == "boolean":
            parameters[key] = chance.random() < 0.5
        elif key in TEXTS and chance.random() < 0.15:
            parameters[key] = chance.choice(TEXTS[key])
    if name == "accuracymap":
        parameters["PIXEL_SIZE"] = 50
    return name, parameters


def succeeds(seed, folder):
    name, parameters = job(seed, folder)
    context, log = new_context(), Log()
    try:
        results = run(name, log, context, **parameters)
    except Refusal as refusal:
        assert str(refusal).strip()
        return False
    for layer in filter(lambda value: hasattr(value, "renderer"), results.values()):
        if context.willLoadLayerOnCompletion(layer.id()):
            finisher = context.layerToLoadOnCompletionDetails(layer.id()).postProcessor()
            finisher.postProcessLayer(layer, context, log)
        for row in layer.getFeatures() if {"status", "east"} <= {*layer.fields().names()} else ():
            assert row["status"] != "ok" or math.isfinite(row["east"] + row["north"])
    return True


def test_a_random_job_gives_a_result_or_a_refusal(tmp_path):
    results, faults = 0, []
    for seed in range(FIRST, FIRST + COUNT):
        (folder := tmp_path / str(seed)).mkdir()
        set_translator(None, random.Random(seed).choice(".,"))
        try:
            results += succeeds(seed, folder)
        except Exception as error:
            faults.append(f"job {seed} in {folder}: {error!r}".replace("\\n", "\n"))
    set_translator(None)
    if faults:
        pytest.fail("\n\n".join(faults), pytrace=False)
    # Or the test would hold by refusing everything.
    assert results > COUNT / 3


def test_a_fault_that_is_taken_back_moves_no_point_of_another_group(tmp_path):
    assert succeeds(3237, tmp_path)
