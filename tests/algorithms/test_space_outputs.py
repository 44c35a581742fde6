"""What GNSS, roles and bench marks add to the layers, on jobs that can be computed by hand."""

import math

import pytest
from jobs import Log, adjust, by_id
from qgis.core import NULL

LAYERS = dict.fromkeys(("RESIDUALS", "FINDINGS", "CONTROL_CHECK", "HEIGHTS"), "TEMPORARY_OUTPUT")
CONTROL = "id,east,north,height\nA,1000,2000,100"
VECTORS = "station,target,de,dn,dh,sd_e,sd_n,sd_h,cov_eh"


def solved(folder, log=None, crs="EPSG:25832", **given):
    """Texts of several lines are passed as files."""
    for name, text in {"CONTROL": CONTROL, **given}.items():
        if "\n" in str(text):
            (folder / f"{name}.csv").write_text(text)
            given[name] = str(folder / f"{name}.csv")
    return adjust(log, CRS=crs, CURVATURE=False, **given, **LAYERS)


def rows(layer):
    names = layer.fields().names()
    return [{k: None if f[k] == NULL else f[k] for k in names} for f in layer.getFeatures()]


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:5513", "EPSG:2263"])
def test_a_vector_has_three_residuals_along_the_axes_of_the_crs(tmp_path, crs):
    """Of two equal vectors the mean holds, with half their covariance."""
    rest = "0.01,0.02,0.02,0.0001"
    table = f"{VECTORS}\nA,P,100.00,50.00,2.00,{rest}\nA,P,100.02,49.96,2.01,{rest}"
    results = solved(tmp_path, crs=crs, VECTORS=table)
    first = rows(results["RESIDUALS"])[:3]
    assert [row["kind"] for row in first] == ["vector east", "vector north", "vector height"]
    assert [row["observed"] for row in first] == pytest.approx([100, 50, 2])
    assert [row["residual"] for row in first] == pytest.approx([0.01, -0.02, 0.005], abs=1e-7)
    assert [row["sd"] for row in first] == pytest.approx([0.01, 0.02, 0.02])
    assert [row["row"] for row in rows(results["RESIDUALS"])] == [2, 2, 2, 3, 3, 3]
    point = by_id(results["OUTPUT"])["P"]
    assert (point["cov_eh"], point["cov_nh"]) == pytest.approx((0.00005, 0), abs=1e-10)
    assert point["h_checked"] is False, "nothing checks the height of A"


def test_a_bad_position_leads_to_its_file_and_line(tmp_path):
    fixes = [f"P,{east},2050,102,day.csv,{10 + k},FENCE" for k, east in enumerate((1100, 1100.5))]
    table = "\n".join(["id,east,north,height,file,line,code", *fixes, fixes[0], fixes[0]])
    results = solved(tmp_path, POSITIONS=table)
    finding = rows(results["FINDINGS"])[0]
    expected = {"kind": "position", "target": "P", "row": 3, "file": "day.csv", "line": 11}
    assert {name: finding[name] for name in expected} == expected
    east = rows(results["RESIDUALS"])[3]
    assert (east["kind"], east["station"], east["target"]) == ("position east", "P", "P")
    assert (east["observed"], east["file"]) == (1100.5, "day.csv")
    assert (
        by_id(results["OUTPUT"])["P"]["code"] == by_id(results["HEIGHTS"])["P"]["code"] == "FENCE"
    )


def test_a_position_without_a_height_has_two_rows(tmp_path):
    results = solved(tmp_path, POSITIONS="id,east,north\nP,1100,2050")
    assert [row["kind"] for row in rows(results["RESIDUALS"])] == [
        "position east",
        "position north",
    ]
    assert by_id(results["OUTPUT"])["P"]["cov_eh"] is None


def test_lone_slope_distances_keep_their_value(tmp_path):
    known = {"A": (0, 0, 0), "B": (100, 0, 10), "C": (0, 100, 60), "D": (90, 90, -30)}
    control = "\n".join(f"{name},{e},{n},{h}" for name, (e, n, h) in known.items())
    lengths = {name: math.dist(place, (40, 30, 50)) for name, place in known.items()}
    table = "station,target,slope_dist\n" + "\n".join(f"P,{k},{s}" for k, s in lengths.items())
    results = solved(tmp_path, CONTROL=f"id,east,north,height\n{control}", OBSERVATIONS=table)
    found = rows(results["RESIDUALS"])
    assert {row["kind"] for row in found} == {"slope distance"}
    assert {row["target"]: row["observed"] for row in found} == pytest.approx(lengths)


def test_a_check_point_that_sank_fails_by_its_height(tmp_path):
    control = "id,east,north,height,role\nA,1000,2000,100,fixed\nK,1100,2050,102.3,check"
    table = f"{VECTORS}\nA,K,100.004,50,2,0.01,0.01,0.02,0"
    results = solved(tmp_path, CONTROL=control, VECTORS=table)
    check = by_id(results["CONTROL_CHECK"])
    numbers = [check["K"][name] for name in ("east", "height", "shift_e", "shift_h", "sd_h")]
    assert numbers == pytest.approx([1100.004, 102, 0.004, -0.3, 0.02])
    assert check["K"]["verdict"] == "suspect"
    assert check["K"]["geometry"].asPoint().x() == 1100
    assert (check["A"]["east"], check["A"]["height"]) == (None, None)
    ((name, point),) = by_id(results["OUTPUT"]).items()
    assert (name, point["status"], point["h_status"]) == ("K", "ok", "suspect")
    assert "check point K comes out 0.3 m" in point["h_message"]


def test_a_check_point_that_misses_its_listing_is_suspect_alone(tmp_path):
    control = "id,east,north,height,role\nA,1000,2000,100,fixed\nK,1100.3,2050,102,check"
    table = "station,target,de,dn,dh\nA,K,100,50,2\nK,P,10,10,0"
    found = by_id(solved(tmp_path, CONTROL=control, VECTORS=table)["OUTPUT"])
    assert [found[name]["status"] for name in "KP"] == ["suspect", "ok"]
    assert [found[name]["h_status"] for name in "KP"] == ["ok", "ok"]


def test_check_points_alone_place_nothing(tmp_path):
    control = "id,east,north,role\nA,500000,5500000,check\nB,500100,5500000,check"
    table = "station,target,direction,distance\nP,A,0,50\nP,B,200,50"
    results = solved(tmp_path, CONTROL=control, OBSERVATIONS=table, OBSERVED_ON=1)
    assert results["N_FAILED"] == 3


def test_a_local_frame_keeps_its_first_station_beside_a_stronger_hinged_part(tmp_path):
    lines = "S,P,0,30 S,Q,100,9 T,S,0, T,U,100,40 T,V,200,30 U,T,0,40 U,V,359.03345,50"
    table = "\n".join(["station,target,direction,distance", *lines.split()])
    (path := tmp_path / "sights.csv").write_text(table)
    found = by_id(adjust(CONTROL=None, OBSERVATIONS=str(path))["OUTPUT"])
    assert (found["P"]["east"], found["P"]["north"]) == pytest.approx((1000, 5030))
    assert {found[name]["status"] for name in "TUV"} == {"failed"}


def test_bench_marks_have_rows_without_a_position(tmp_path):
    marks = {"A": 100, "B": 101, "C": 102.05, "D": 103}
    control = "id,height\n" + "\n".join(f"{name},{height}" for name, height in marks.items())
    table = "station,target,dh\nA,P,5\nB,P,4\nC,P,3\nD,P,2"
    check = by_id(solved(tmp_path, CONTROL=control, OBSERVATIONS=table)["CONTROL_CHECK"])
    assert list(check) == list(marks)
    assert check["C"]["shift_h"] == pytest.approx(-0.05)
    assert check["C"]["verdict"] in ("suspect", "ambiguous") and check["A"]["verdict"] == "ok"
    assert check["C"]["geometry"].isNull() and check["C"]["shift_e"] is None


def test_the_log_says_what_to_type_for_vectors(tmp_path):
    """Twenty vectors that each miss by 10 mm, and by 20 mm in height."""
    signs = [(-1) ** k for k in range(20)]
    lines = [f"A,P,{100 + s / 100},{50 - s / 100},{2 + s / 50}" for s in signs]
    log, table = Log(), "\n".join(["station,target,de,dn,dh", *lines])
    solved(tmp_path, log, VECTORS=table, VECTOR_SD="7 mm", VARIANCE=2)
    assert any(f"(VECTOR_SD): {10 * math.sqrt(20 / 19):.1f} mm" in line for line in log.lines)


def test_a_rover_may_only_check_the_control(tmp_path):
    results = solved(tmp_path, POSITIONS="id,east,north,height\nA,1000.2,2000,100")
    assert not by_id(results["OUTPUT"])
    check = by_id(results["CONTROL_CHECK"])["A"]
    assert check["verdict"] != "ok" and check["shift_e"] == pytest.approx(0.2)


@pytest.mark.parametrize("pair", ["CQ 2D,CQ 1D", "Hz Prec,Vt Prec", "RMS H,Höhengenauigkeit"])
def test_a_float_solution_is_named_and_keeps_its_precision(tmp_path, pair):
    lines = "P,5,6,7,0.02,0.03,FIX\nQ,8,9,7,0.4,0.7,RTK Float"
    table, log = f"Name,E,N,Z,{pair},Solution status\n{lines}", Log()
    point = by_id(solved(tmp_path, log, POSITIONS=table)["OUTPUT"])["Q"]
    assert (point["sd_point"], point["sd_h"]) == pytest.approx((0.4, 0.7))
    assert "The rover had no fixed solution at these points: Q." in log.warnings


def test_a_global_height_is_above_the_ellipsoid(tmp_path):
    table = "Name,Latitude (Global),Longitude (Global),Height (Global)\nP,50,9,147"
    point = by_id(solved(tmp_path, POSITIONS=table, HEIGHT=47)["OUTPUT"])["P"]
    assert (point["east"], point["height"]) == pytest.approx((500_000, 100))


def test_rough_datum_points_show_how_far_they_moved(tmp_path):
    errors = {"A": (3, 1), "B": (-4, 3), "C": (1, -4)}
    true = {"A": (0, 0), "B": (500, 0), "C": (500, 400)}
    control = [f"{k},{true[k][0] + e},{true[k][1] + n},9" for k, (e, n) in errors.items()]
    lines = [f"A,{k},{e},{n},0" for k, (e, n) in true.items() if k != "A"] * 2
    given = {"CONTROL": ["id,east,north,z", *control], "VECTORS": ["from,to,de,dn,dh", *lines]}
    results = solved(tmp_path, CONTROL_MODEL=2, **{k: "\n".join(v) for k, v in given.items()})
    assert results["N_OK"] == 3
    for name, row in by_id(results["CONTROL_CHECK"]).items():
        assert row["verdict"] == "unchecked"
        assert (-row["shift_e"], -row["shift_n"]) == pytest.approx(errors[name])
