from pathlib import Path

import pytest
from jobs import TRUTH, Refusal, adjust, book, by_id, points, position, sights
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

OTHER = (900, 1950)


@pytest.fixture(params=["ogr", "delimitedtext", "memory"])
def layer(request, tmp_path, qgis_new_project):
    """Two resections, P and Q, in a layer of the project."""
    rows = sights() + sights("Q", OTHER)
    path = book(tmp_path, rows)
    if request.param == "memory":
        fields = "field=station:string&field=target:string&field=direction:double"
        layer = QgsVectorLayer(f"None?{fields}&field=distance:double", "book", "memory")
        for row in rows:
            feature = QgsFeature(layer.fields())
            feature.setAttributes([*row[:3], None])
            layer.dataProvider().addFeature(feature)
    else:
        source = path if request.param == "ogr" else f"{Path(path).as_uri()}?geomType=none"
        layer = QgsVectorLayer(source, "book", request.param)
    return QgsProject.instance().addMapLayer(layer)


def test_a_whole_layer(layer):
    assert position(adjust(OBSERVATIONS=layer), "Q") == pytest.approx(OTHER, abs=1e-6)


def test_a_filter_is_honoured(layer):
    layer.setSubsetString("station = 'Q'")
    assert list(by_id(adjust(OBSERVATIONS=layer.id())["OUTPUT"])) == ["Q"]


def test_a_selection_is_honoured(layer):
    layer.selectByExpression("station = 'P'")
    results = adjust(OBSERVATIONS=QgsProcessingFeatureSourceDefinition(layer.id(), True))
    assert (results["N_OK"], position(results)) == (1, pytest.approx(TRUTH, abs=1e-6))


def test_unsaved_edits_are_honoured(tmp_path):
    layer = QgsVectorLayer(book(tmp_path, sights()[:2]), "book", "ogr")
    layer.startEditing()
    feature = QgsFeature(layer.fields())
    feature.setAttributes([None, *map(str, sights()[2][1:])])
    layer.addFeature(feature)
    assert position(adjust(OBSERVATIONS=layer)) == pytest.approx(TRUTH, abs=1e-6)


def test_a_file_that_qgis_cannot_open(tmp_path):
    path = book(tmp_path, sights(), "\nField book\nFrom,To,Hz,HD", "utf-16")
    assert position(adjust(OBSERVATIONS=path)) == pytest.approx(TRUTH, abs=1e-6)


def test_columns_chosen_by_hand(tmp_path):
    path = book(tmp_path, sights(), "a,b,c,d")
    with pytest.raises(Refusal, match="no column “direction”"):
        adjust(OBSERVATIONS=path)
    results = adjust(OBSERVATIONS=path, STATION_FIELD="a", TARGET_FIELD="b", DIRECTION_FIELD="c")
    assert position(results) == pytest.approx(TRUTH, abs=1e-6)


def test_control_from_a_text_file_keeps_the_spelling_of_numeric_names(tmp_path):
    path = tmp_path / "control.csv"
    path.write_text("id,e,n\n007,0,0\n1.10,100,0\n1.1,500,500\n")
    source = f"{path.as_uri()}?xField=e&yField=n&crs=EPSG:25832"
    rays = book(tmp_path, [["007", "P", 50], ["1.10", "P", 350]], "station,target,azimuth")
    results = adjust(CONTROL=QgsVectorLayer(source, "control", "delimitedtext"), OBSERVATIONS=rays)
    assert position(results) == pytest.approx((50, 50))


def test_the_control_may_hold_the_bearings_and_numbers_become_names():
    fields = "field=id:double&field=target:double&field=bearing:double"
    layer = QgsVectorLayer(f"MultiPoint?crs=EPSG:25832&{fields}", "towers", "memory")
    for number, east, bearing in ((1.0, 0, 45.0), (2.0, 100, 315.0)):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([number, 12.0, bearing])
        feature.setGeometry(QgsGeometry.fromWkt(f"MultiPoint(({east} 0))"))
        layer.dataProvider().addFeature(feature)
    results = adjust(CONTROL=layer, OBSERVATIONS=layer, ANGLE_UNIT=1)
    assert position(results, "12") == pytest.approx((50, 50))


def test_control_without_points_is_refused(tmp_path):
    with pytest.raises(Refusal, match="no point with a name and a position"):
        adjust(CONTROL=points({}), OBSERVATIONS=book(tmp_path, sights()))
