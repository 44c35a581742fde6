"""Files as they are saved, behind the layers that QGIS makes of them."""

import pytest
from jobs import CONTROL, TRUTH, Log, adjust, by_id, points, position, sights
from osgeo import ogr
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

HEADER = ["Standpunkt", "Zielpunkt", "Richtung"]
PLANTED = pytest.approx(TRUTH, abs=1e-6)


def rows(station="P", at=TRUTH):
    return [row[:3] for row in sights(station, at)]


def text_file(folder, lines, encoding="utf-8"):
    path = folder / "book.csv"
    path.write_text("".join(";".join(map(str, line)) + "\n" for line in lines), encoding)
    return path


def add(path, provider, options=""):
    source = str(path) if provider == "ogr" else f"{path.as_uri()}?delimiter=;{options}"
    return QgsProject.instance().addMapLayer(QgsVectorLayer(source, "book", provider))


def selected(layer):
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def workbook(path, sheets):
    """Each sheet's first line becomes its first row."""
    driver = {".xlsx": "XLSX", ".ods": "ODS", ".gpkg": "GPKG", ".shp": "ESRI Shapefile"}
    file = ogr.GetDriverByName(driver[path.suffix]).CreateDataSource(str(path))
    for name, (first, *lines) in sheets.items():
        sheet = file.CreateLayer(name, geom_type=ogr.wkbPoint if path.suffix == ".shp" else 100)
        for header, cell in zip(first, lines[0]):
            kind = ogr.OFTString if isinstance(cell, str) else ogr.OFTReal
            sheet.CreateField(ogr.FieldDefn(header, kind))
        for line in lines:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(line):
                feature.SetField(index, cell)
            sheet.CreateFeature(feature)
    return str(path)


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
@pytest.mark.parametrize("title", [[], [["Job 3", "May", "2"], [], ["page 1", "", ""]]])
def test_a_selection_of_a_misread_file(tmp_path, provider, title):
    lines = [*title, HEADER, *rows("Q", (900, 1950)), [], *rows("Mühle")]
    layer = add(text_file(tmp_path, lines, "cp1252"), provider)
    layer.selectByIds(sorted(feature.id() for feature in layer.getFeatures())[-3:])
    results = adjust(OBSERVATIONS=selected(layer))
    assert (list(by_id(results["OUTPUT"])), position(results, "Mühle")) == (["Mühle"], PLANTED)


def test_a_code_page_set_by_hand(tmp_path):
    path = text_file(tmp_path, [HEADER, *rows("Věž")], "cp1250")
    layer = add(path, "ogr")
    layer.setProviderEncoding("windows-1250")
    for source in (layer, add(path, "delimitedtext", "&encoding=windows-1250")):
        assert position(adjust(OBSERVATIONS=source), "Věž") == PLANTED


def test_edits_of_a_typed_file_leave_the_other_cells_as_written(tmp_path):
    lines = [HEADER, *rows("1.10")]
    right, lines[2][2] = lines[2][2], 1
    (tmp_path / "book.csvt").write_text("Real,String,Real")
    layer = add(text_file(tmp_path, lines), "ogr")
    layer.startEditing()
    layer.changeAttributeValue(2, 2, right)
    assert position(adjust(OBSERVATIONS=layer), "1.10") == PLANTED


def test_filtered_control_keeps_its_spelling_and_lost_rows_are_named(tmp_path):
    lines = [["id", "e", "n"], ["007", 0, 0], ["1.10", 100, 0], ["3", 5, 5], ["4", "1,5", 2]]
    layer = add(text_file(tmp_path, lines), "delimitedtext", "&xField=e&yField=n&crs=EPSG:25832")
    rays = tmp_path / "rays.csv"
    rays.write_text("from,to,azimuth\n007,P,50\n1.10,P,350\n")
    log = Log()
    adjust(log, CONTROL=layer, OBSERVATIONS=str(rays))
    assert any("rows" in text and ": 5." in text for text in log.warnings)
    layer.setSubsetString("n = 0")
    assert position(adjust(CONTROL=layer, OBSERVATIONS=str(rays))) == pytest.approx((50, 50))


@pytest.mark.parametrize("suffix", [".xlsx", ".ods", ".gpkg", ".shp"])
def test_numeric_names_and_long_headers(tmp_path, suffix):
    lines = [[12.0, float(index), row[2]] for index, row in enumerate(rows())]
    header = ["Standpunktnummer", "Zielpunktnummer", "Hz-Richtung"]
    path = workbook(tmp_path / f"book{suffix}", {"book": [header, *lines]})
    control = points(dict(zip("012", CONTROL.values())))
    assert position(adjust(CONTROL=control, OBSERVATIONS=path), "12") == PLANTED


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_a_title_on_the_second_sheet(tmp_path, suffix):
    title = [["Job 3", "May", "page 1"], ["by the mill", "", ""], HEADER]
    sheets = {"Points": [["id", "east"], ["A", 1.0]], "Book": [*title, *rows(), *rows("Q")]}
    path, log = workbook(tmp_path / f"book{suffix}", sheets), Log()
    assert position(adjust(log, OBSERVATIONS=path)) == PLANTED
    assert any("“Book” was read" in line for line in log.lines)
    layer = add(f"{path}|layername=Book", "ogr")
    layer.setSubsetString(f"\"{layer.fields()[0].name()}\" = 'Q'")
    assert list(by_id(adjust(OBSERVATIONS=layer)["OUTPUT"])) == ["Q"]
