"""What the toolbox and the dialogs show of every algorithm."""

import pytest
from jobs import EXAMPLE, EXAMPLES, Log, new_context, run
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject

from neupunkt.algorithms.provider import ALGORITHMS

INPUTS = {
    **EXAMPLE,
    "SITES": str(EXAMPLES / "sites.geojson"),
    "INPUT": str(EXAMPLES / "fieldbook.gsi"),
    "FILES": [str(EXAMPLES / "fieldbook-mistake.gsi")],
    "TOLERANCE": "0.5",
}
NAMES = [algorithm().name() for algorithm in ALGORITHMS]


def registered(name):
    return QgsApplication.processingRegistry().algorithmById(f"neupunkt:{name}")


def picture(name):
    return registered(name).icon().pixmap(24, 24).toImage()


@pytest.mark.parametrize("name", NAMES)
def test_an_algorithm_has_a_group_an_icon_tags_and_help(name):
    algorithm = registered(name)
    assert algorithm.group()
    assert not picture(name).isNull()
    assert [other for other in NAMES if picture(other) == picture(name)] == [name]
    assert len(algorithm.tags()) >= 3
    assert algorithm.shortDescription()
    assert "<td" in algorithm.shortHelpString()
    assert [one.name() for one in algorithm.parameterDefinitions() if not one.help()] == []


@pytest.mark.parametrize("name", [name for name in NAMES if name != "exportgama"])
def test_every_field_has_an_alias_and_a_name_that_a_shapefile_keeps(name, tmp_path):
    definitions = registered(name).parameterDefinitions()
    inputs = {one.name(): INPUTS.get(one.name()) for one in definitions if not one.isDestination()}
    sinks = [one.name() for one in definitions if one.type() == "sink"]
    given = {key: value for key, value in inputs.items() if value}
    if name == "crossbearings":
        (bearings := tmp_path / "bearings.csv").write_text("east,north,bearing\n0,0,45\n90,0,315\n")
        given = {"INPUT": str(bearings)}
    if name == "fitpoints":
        given = {
            "INPUT": str(EXAMPLES / "site.csv"),
            "CONTROL": str(EXAMPLES / "wall-references.csv"),
        }
    if name == "compareepochs":
        given = {key: str(EXAMPLES / f"wall-{key.lower()}.csv") for key in ("BEFORE", "AFTER")}
    context = new_context()
    loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    results = run(name, None, context, **given, **dict.fromkeys(sinks, loaded))
    # An empty layer is not loaded, and so gets no aliases.
    sinks = [sink for sink in sinks if results[sink].featureCount()]
    for sink in sinks:
        details = context.layerToLoadOnCompletionDetails(results[sink].id())
        details.postProcessor().postProcessLayer(results[sink], context, Log())
    fields = [field for sink in sinks for field in results[sink].fields()]
    assert fields
    assert [field.name() for field in fields if not field.alias() or len(field.name()) > 10] == []
