"""Heights on their way from layers to a job."""

import pytest
from jobs import Log, book, new_context
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsVectorLayer

from neupunkt.algorithms.inputs.run import Run
from neupunkt.algorithms.inputs.survey import read_job
from neupunkt.core.base.errors import InputError

SIGHT = "station,target,zenith,slope_dist"


def control(z, crs=""):
    layer = QgsVectorLayer(f"PointZ?crs={crs}&field=id:string", "control", "memory")
    feature = QgsFeature(layer.fields())
    feature["id"] = "A"
    feature.setGeometry(QgsGeometry.fromWkt(f"PointZ(500000 5500000 {z})"))
    layer.dataProvider().addFeature(feature)
    return layer


def read(points, observations, **parameters):
    algorithm, log = QgsApplication.processingRegistry().algorithmById("neupunkt:adjust"), Log()
    parameters |= {"CONTROL": points, "OBSERVATIONS": observations}
    run = Run(algorithm, parameters, new_context(), log)
    return read_job(run, run.progress), log


def test_a_table_of_bench_marks_serves_for_levelling(tmp_path):
    marks = tmp_path / "marks.csv"
    marks.write_text("Punkt;Höhe\n007;100,25\n", "cp1252")
    job, log = read(str(marks), book(tmp_path, [["007", "P", 1.5]], "from,to,dh"), LEVEL_SD="3 mm")
    assert (job.heights.names, job.heights.height[0]) == (["007", "P"], 100.25)
    assert job.heights.sd == pytest.approx([0.003])
    assert (job.survey.names, log.warnings) == ([], [])


def test_without_a_known_height_the_log_has_one_line(tmp_path):
    job, log = read(control(0), book(tmp_path, [["A", "P", 99, 50]], SIGHT))
    assert job.heights is None
    assert sum("no known height" in line for line in log.lines) == 1
    with pytest.raises(InputError, match="no known height"):
        read(control(0), book(tmp_path, [["A", "P", 1]], "from,to,dh"))


def test_a_sight_is_reduced_from_its_own_height(tmp_path):
    sight = book(tmp_path, [["A", "P", 50, 1000 * 2**0.5]], SIGHT)
    job, _ = read(control(1000, "EPSG:25832"), sight, OBSERVED_ON=2, HEIGHT=48, CURVATURE=False)
    assert job.survey.value == pytest.approx([999.6 * 6_381_000 / (6_381_000 + 1548)], abs=2e-4)


def test_a_distance_on_the_grid_is_taken_back_to_the_ground(tmp_path):
    sight = book(tmp_path, [["A", "P", 90, 999.6]], "from,to,zenith,hd")
    job, _ = read(control(638.1, "EPSG:25832"), sight)
    assert job.heights.distance == pytest.approx([1000.1], abs=2e-4)
    assert job.heights.scale == pytest.approx([0.9996 / 1.0001], abs=5e-7)


@pytest.mark.parametrize(
    ("parameters", "control_sd", "setup_sd"),
    [
        ({}, 0, 0.002),
        ({"WORK": 1}, 0.01, 0.003),
        ({"WORK": 2, "CONTROL_SD": "0", "SETUP_H_SD": "2 mm"}, 0.003, 0.0015),
        ({"WORK": 1, "CONTROL_SD": "0 mm", "SETUP_H_SD": "2.0 mm"}, 0, 0.002),
    ],
)
def test_work_supplies_the_precisions_left_alone(tmp_path, parameters, control_sd, setup_sd):
    job, _ = read(control(100), book(tmp_path, [["A", "P", 99, 50]], SIGHT), **parameters)
    assert job.survey.covariance[0, 0] == pytest.approx(control_sd**2)
    assert job.heights.sd == pytest.approx([setup_sd])


@pytest.mark.parametrize("name", ["adjust", "adjustfieldbook"])
def test_the_dialogs_open_with_everyday_work_on_the_ground(name):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"neupunkt:{name}")
    work, surface = map(algorithm.parameterDefinition, ("WORK", "OBSERVED_ON"))
    assert (work.defaultValue(), work.defaultValueForGui()) == (0, 1)
    assert surface.defaultValueForGui() == 2
