"""What a new user meets: the toolbox, the help, and the dialogs as they open."""

import pytest
from jobs import EXAMPLE, EXAMPLES, TRUTH, Log, new_context, position, run
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject, QgsSettings
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtGui import QTextDocument

from neupunkt.algorithms.provider import ALGORITHMS

NAMES = [algorithm().name() for algorithm in ALGORITHMS]


def registered(name):
    return QgsApplication.processingRegistry().algorithmById(f"neupunkt:{name}")


def inputs(name, advanced=False, hidden=False):
    return [
        one
        for one in registered(name).parameterDefinitions()
        if not one.isDestination()
        and bool(one.flags() & one.Flag.FlagHidden) == hidden
        and (hidden or bool(one.flags() & one.Flag.FlagAdvanced) == advanced)
    ]


def toolbox(search=""):
    """The titles of our algorithms by their groups, as QGIS's own toolbox lists them."""
    model = QgsProcessingToolboxProxyModel()
    model.setFilterString(search)

    def children(*parent):
        return [model.index(row, 0, *parent) for row in range(model.rowCount(*parent))]

    (provider,) = [index for index in children() if index.data() == "Neupunkt"]
    return {group.data(): [one.data() for one in children(group)] for group in children(provider)}


@pytest.mark.parametrize(
    "words",
    [
        *("resection", "intersection", "free station", "Hansen", "traverse"),
        *("Rückwärtsschnitt", "Vorwärtsschnitt", "freie Stationierung", "Polygonzug"),
        *("free stationing", "levelling", "Ausgleichung"),
    ],
)
def test_the_toolbox_finds_the_figures_in_both_languages(words):
    assert {"Adjust new points", "Adjust job"} <= set(toolbox(words)["3 Compute points"])


def test_the_toolbox_finds_cross_bearings_in_german():
    assert toolbox("Kreuzpeilung") == {"3 Compute points": ["Cross bearings"]}


def test_temporary_layers_get_their_aliases_without_a_warning():
    log, context = Log(), new_context()
    context.setFeedback(log)
    files = {"CONTROL": "control.geojson", "OBSERVATIONS": "observations.csv"}
    results = run("adjust", log, context, **{key: str(EXAMPLES / files[key]) for key in files})
    assert results["OUTPUT"].fields().field("east").alias() == "East (m)"
    assert [line for line in log.warnings if "scratch layers" in line] == []


def test_the_groups_lead_from_the_field_to_the_result():
    steps = (
        "Plan new points",
        "Import field book",
        "Adjust new points",
        "Compare resection combinations",
    )
    groups = list(toolbox().values())
    assert [step in group for step, group in zip(steps, groups)] == [True] * len(groups)


@pytest.mark.parametrize("name", NAMES)
def test_a_dialog_shows_at_most_eight_parameters(name):
    assert len(inputs(name)) <= 8


@pytest.mark.parametrize("name", NAMES)
def test_advanced_has_its_precisions_together_and_its_columns_last(name):
    advanced = inputs(name, advanced=True)
    places = [k for k, one in enumerate(advanced) if one.name().endswith("_SD")]
    assert not places or places[-1] - places[0] == len(places) - 1
    columns = [one.type() == "field" for one in advanced]
    assert columns == sorted(columns)


def test_what_the_comparison_hides_changes_nothing():
    def rows(**more):
        layer = run("compareresections", **EXAMPLE, OBSERVED_ON=1, **more)["OUTPUT"]
        return [value for row in layer.getFeatures() for value in row.attributes()]

    hidden = [one.name() for one in inputs("compareresections", hidden=True)]
    changed = {name: "5" for name in hidden if name.endswith("_SD")}
    changed |= {"HEIGHT": 900, "NORTH": 2, "DECLINATION": 3, "CURVATURE": False, "REFRACTION": 1}
    assert changed.keys() <= set(hidden)
    # The reduction of directions takes rough positions from all observations.
    assert rows(**changed) == pytest.approx(rows(), abs=1e-5) != rows(DIRECTION_SD="5")
    assert len(inputs("compareresections", advanced=True)) <= 21


def copied_tables(name, folder):
    """The files that one gets by copying each table near the top of the help."""
    for number, html in enumerate(registered(name).shortHelpString().split("\n")[:4]):
        if html.startswith("<table"):
            document = QTextDocument()
            document.setHtml(html)
            (path := folder / f"{number}.csv").write_text(document.toPlainText(), "utf-8")
            yield str(path)


def test_the_first_resection_shows_point_ellipse_circle_and_sights(tmp_path):
    QgsSettings().remove("neupunkt")
    parameters = {}
    algorithm = registered("adjust").create()
    for one in algorithm.parameterDefinitions():
        if not one.isDestination():
            parameters[one.name()] = one.defaultValueForGui()
        elif one.type() == "sink" and one.createByDefault():
            project = QgsProject.instance()
            parameters[one.name()] = QgsProcessingOutputLayerDefinition("memory:", project)
    parameters["OBSERVATIONS"], parameters["CONTROL"] = copied_tables("adjust", tmp_path)
    context = new_context()
    results = run("adjust", Log(), context, **parameters)
    assert position(results, "N1") == pytest.approx(TRUTH, abs=1e-3)
    for name, count in (("OUTPUT", 1), ("ELLIPSES", 1), ("CIRCLES", 1), ("RESIDUALS", 3)):
        assert context.willLoadLayerOnCompletion(results[name].id())
        assert results[name].featureCount() == count


@pytest.mark.parametrize(
    ("name", "table"), [("reducesets", "OBSERVATIONS"), ("crossbearings", "INPUT")]
)
def test_the_table_of_the_help_runs_as_it_is_copied(tmp_path, name, table):
    (path,) = copied_tables(name, tmp_path)
    assert run(name, **{table: path})["OUTPUT"].featureCount()
