"""Jobs in space on their way to Gama: back through the import, and through Gama itself."""

import math
import random

import pytest
from jobs import Log, Refusal, book, by_id, run
from test_export_gama import GAMA, elements, export, needs_gama

from neupunkt.scripts.benchmarks.peers.gama import run_gama

# Steep sights, of which some are long enough for the earth's curvature to count.
PLACES = {
    "A": (1000, 5000, 100),
    "B": (1900, 5100, 420),
    "C": (1300, 5800, 60),
    "D": (1200, 5300, 30),
    "P": (1230, 5340, 95),
    "Q": (1500, 5250, 250),
}
BENDING = (1 - 0.13) / (2 * 6_380_000)
SIGHTS = "station,target,direction,zenith,slope_dist,distance,dh,sd_dh,instr_h,target_h"
VECTORS = "station,target,de,dn,dh,sd_e,sd_n,sd_h,cov_en,cov_eh,cov_nh"
STATED = [0.004, 0.006, 0.01, 1e-5, -2e-5, 3e-5]


def table(folder, name, header, rows):
    (folder / name).mkdir()
    return book(folder / name, rows, header)


def offset(station, target):
    return [b - a for a, b in zip(PLACES[station], PLACES[target])]


def sight(station, target, kinds, error):
    """A row with those of direction, zenith angle, slope and horizontal distance that are given."""
    east, north, rise = offset(station, target)
    rise, length = rise + 1.3 - 1.6, math.hypot(east, north)
    values = {
        "d": math.atan2(east, north) * 200 / math.pi % 400,
        "z": (math.atan2(length, rise) + BENDING * length) * 200 / math.pi,
        "s": math.hypot(length, rise),
    }
    values["h"] = length
    cells = [value + error() if kind in kinds else "" for kind, value in values.items()]
    return [station, target, *cells, "", "", 1.6, 1.3]


def job(folder, figure, noise=0.001, roles="    "):
    """The parameters of a job, whose observations are off the truth by about `noise`."""
    generator = random.Random(1)

    def error():
        return generator.gauss(0, noise)

    def measured(values, size=3):
        return [*(value + 3 * error() for value in values[:size]), *[""] * (3 - size)]

    words = {"f": "fixed", "w": "weighted", "d": "datum", "c": "check", " ": ""}
    control = [
        [n, *PLACES[n], words[r], 0.005 * (r == "w"), 0.008 * (r == "w")]
        for n, r in zip("ABCD", roles)
    ]
    kinds = {"horizontal": "dzh", "zenith angles": "dz", "slopes": "s"}.get(figure, "dzs")
    rows = [sight(s, t, kinds, error) for s in "PQ" for t in PLACES if s != t]
    rows.append(["P", "Q", "", "", "", "", offset("P", "Q")[2] + error(), 0.002, "", ""])
    rough = [[n, *(value + 0.05 for value in PLACES[n])] for n in "PQ"]
    given = {
        "CONTROL": table(folder, "control", "id,east,north,height,role,sd,sd_h", control),
        "APPROXIMATE": table(folder, "rough", "id,east,north,height", rough),
        "OBSERVATIONS": table(folder, "sights", SIGHTS, rows),
        "DIMENSIONS": 1,
    }
    if figure in ("vectors", "flat vectors"):
        size = 3 if figure == "vectors" else 2
        lines = [[s, t, *measured(offset(s, t), size), *STATED] for s in "ABC" for t in "PQ"]
        given["VECTORS"] = table(folder, "vectors", VECTORS, lines)
    if figure == "positions":
        fixes = [[n, *measured(PLACES[n]), 0.005, 0.006, 0.01] for n in "PQPA"]
        given["POSITIONS"] = table(folder, "fixes", "id,east,north,height,sd_e,sd_n,sd_h", fixes)
    return given


FIGURES = ["pairs", "horizontal", "zenith angles", "slopes", "vectors", "flat vectors", "positions"]


@needs_gama
@pytest.mark.parametrize("figure", FIGURES)
def test_gama_finds_the_truth(tmp_path, figure):
    gama = run_gama(GAMA, export(tmp_path, **job(tmp_path, figure, noise=0)))
    for name in "PQ":
        found = gama.position[name].real, gama.position[name].imag, gama.height[name][0]
        assert found == pytest.approx(PLACES[name], abs=1e-4)


def test_vectors_keep_their_covariance_in_gamas_order(tmp_path):
    path = export(tmp_path, **job(tmp_path, "vectors", noise=0))
    first = elements(path, "vec")[0]
    assert [float(first[key]) for key in ("dx", "dy", "dz")] == [340, 230, -5]
    matrix = path.read_text().split("<vec ")[1].split('band="2">')[1].split("<")[0]
    assert [*map(float, matrix.split())] == pytest.approx([36, 10, 30, 16, -20, 100])


def test_roles_and_approximate_heights_are_written(tmp_path):
    path = export(tmp_path, **job(tmp_path, "pairs", roles="fwdc"))
    *declared, observed = elements(path, "point")
    assert {one["id"]: (one.get("fix"), one.get("adj")) for one in declared} == {
        "A": ("xyz", None),
        "C": (None, "XYZ"),
        **dict.fromkeys("BDPQ", (None, "xyz")),
    }
    assert observed == {"id": "B", "x": "5100.0", "y": "1900.0", "z": "420.0"}
    assert [float(one["z"]) for one in declared if one["id"] == "P"] == [95.05]


def test_a_fixed_point_is_declared_after_a_position_of_it(tmp_path):
    points = elements(export(tmp_path, **job(tmp_path, "positions")), "point")
    last = [one for one in points if one["id"] == "A"][-1]
    assert (last["fix"], float(last["y"]), float(last["x"])) == ("xyz", 1000, 5000)


def test_gnss_is_never_left_out_of_a_plane_net(tmp_path):
    log, given = Log(), job(tmp_path, "vectors")
    assert len(elements(export(tmp_path, log, **{**given, "DIMENSIONS": 0}), "vec")) == 6
    assert any("one net" in line for line in log.lines)


def test_a_job_without_a_datum_is_refused(tmp_path):
    with pytest.raises(Refusal, match="needs a datum"):
        export(tmp_path, CONTROL=None, OBSERVATIONS=job(tmp_path, "pairs")["OBSERVATIONS"])


def test_a_plumb_sight_is_a_height_difference(tmp_path):
    rows = [sight("P", name, "dzs", float) for name in "ABC"] + [
        ["P", "R", "", 0, 7, "", "", "", 1, 0]
    ]
    given = {**job(tmp_path, "pairs"), "OBSERVATIONS": book(tmp_path, rows, SIGHTS)}
    path = export(tmp_path, **given)
    assert [(one["to"], float(one["val"])) for one in elements(path, "dh")] == [("R", 8)]
    assert by_id(run("adjust", **given, HEIGHTS="memory:")["HEIGHTS"])["R"][
        "height"
    ] == pytest.approx(103, abs=1e-4)


@needs_gama
@pytest.mark.parametrize(
    ("figure", "roles"),
    # Two slope distances fix neither a check point nor a datum point.
    [
        (f, r)
        for f in FIGURES
        for r in ("    ", "fww ", "fwwc", "fddd")
        if f != "slopes" or r[3] == " "
    ],
)
def test_gama_agrees_in_space(tmp_path, figure, roles):
    given = {**job(tmp_path, figure, roles=roles), "CENTRING_SD": "1 mm"}
    ours, gama = by_id(run("adjust", **given)["OUTPUT"]), run_gama(GAMA, export(tmp_path, **given))
    for name in "PQ":
        row, (height, sd_h) = ours[name], gama.height[name]
        found = gama.position[name].real, gama.position[name].imag, height
        assert found == pytest.approx([row[key] for key in ("east", "north", "height")], abs=1e-4)
        sds = *map(math.sqrt, gama.covariance[name][:2]), sd_h
        assert sds == pytest.approx([row[key] for key in ("sd_e", "sd_n", "sd_h")], rel=0.01)
