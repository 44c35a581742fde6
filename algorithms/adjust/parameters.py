"""How a job is adjusted, and what is written of it."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ...core.base.text import tr
from ...core.model.quality import Status
from ..inputs.parameters import (
    LINES,
    POINTS,
    POLYGONS,
    TABLE,
    Parameter,
    advanced,
    choice,
    file_destination,
    optional,
    sink,
)
from ..inputs.survey_parameters import significance_parameter
from ..outputs.pairs import relative_output
from .reporting import job_parameter


def output_parameters() -> list[Parameter]:
    """The title, the layers, the report and the files to hand over."""
    return [
        job_parameter(),
        *advanced(*optional(_list_format())),
        *_point_outputs(),
        relative_output(),
        *_diagnosis_outputs(),
        *_handover_outputs(),
    ]


def count_outputs() -> list[QgsProcessingOutputNumber]:
    """The numbers of points by the status of their position."""
    labels = (
        tr("Good points", bearings="Good fixes"),
        tr("Weak points", bearings="Weak fixes"),
        tr("Suspect points", bearings="Suspect fixes"),
        tr("Failed points", bearings="Failed fixes"),
    )
    return [
        *(QgsProcessingOutputNumber(f"N_{one.name}", label) for one, label in zip(Status, labels)),
        QgsProcessingOutputNumber(
            "N_UNCHECKED", tr("Unchecked points", bearings="Unchecked fixes")
        ),
    ]


def result_parameters() -> list[Parameter]:
    """The model of the adjustment and of its tests."""
    return [
        choice(
            "VARIANCE",
            tr("Precision of the results"),
            tr(
                "As stated, it follows from the precisions given. A posteriori, it is scaled by "
                "how well each independent group of points fits (sigma0), which takes a good "
                "deal of redundancy to be reliable. Estimated, each kind of observation gets its "
                "precision from the residuals of the whole job, and the log says what to type "
                "next time."
            ),
            [
                tr("As stated (a priori)"),
                tr("Scaled by sigma0 (a posteriori)"),
                tr("Estimated for each kind of observation"),
            ],
        ),
        choice(
            "CONTROL_MODEL",
            tr("Uncertain control"),
            tr(
                "Fixed, the control keeps its coordinates and its errors are carried into the new "
                "points. Adjusted by its weights, poor control yields to good observations, and "
                "all points that share uncertain control become one group. A free net keeps its "
                "own shape and is only placed on the control, which gets new coordinates too: "
                "this tells bad sights from bad control."
            ),
            [
                tr("Fixed, with its errors propagated"),
                tr("Adjusted by its weights"),
                tr("Free net, placed on the control"),
            ],
        ),
        *_model_parameters(),
        choice(
            "OUTLIERS",
            tr("Outliers"),
            tr(
                "Flagged, an observation that fails its test stays in and its points are suspect. "
                "Excluded, a reading is left out if it is singled out and the rest stays checked, "
                "but never for a constant, a scale or a moved control point. A reading so wrong "
                "that it wrecks the adjustment is left out in any case; if outliers are only "
                "flagged, the points of its group are suspect.",
                bearings="Flagged, a bearing that fails its test stays in, and its fix is suspect. "
                "Excluded, it is left out if the others single it out. One far off is left out in "
                "any case.",
            ),
            [tr("Flag only"), tr("Exclude the worst and repeat")],
        ),
        significance_parameter(),
    ]


def drawing_output() -> Parameter:
    """The DXF file, which `Outputs` writes for an algorithm that declares it."""
    text = tr(
        "Every point at its height with name and code, on a layer named after the code. The "
        "ellipses and the marks of suspect points have layers of their own."
    )
    return _skipped(file_destination("DRAWING", tr("Drawing"), text, tr("DXF files (*.dxf)"), True))


def _model_parameters() -> list[Parameter]:
    dimensions = choice(
        "DIMENSIONS",
        tr("Positions and heights"),
        tr(
            "Together, a steep sight's zenith angle also helps to fix the position. Points with "
            "GNSS heights or with slope distances alone are adjusted together in any case."
        ),
        [tr("One after the other"), tr("Together, in space")],
    )
    fit = choice(
        "FIT",
        tr("Fit to the distances"),
        tr(
            "Further unknowns of each group: true distance = observed × (1 + scale) + constant. "
            "A scale takes up a strained control or a missing reduction, a constant a wrong "
            "prism. A group that cannot fix one goes without it."
        ),
        [tr("Nothing"), tr("A scale"), tr("An additive constant"), tr("A scale and a constant")],
    )
    return optional(dimensions, fit)


def _list_format() -> Parameter:
    text = tr(
        "The table has a header, precisions and statuses. The others are for CAD and instruments: "
        "they hold the control too, and mark a suspect point after its code."
    )
    formats = [tr("Table"), "PNEZD", "PENZD", "Leica GSI-16", "LandXML"]
    return choice("LIST_FORMAT", tr("Format of the list of coordinates"), text, formats)


def _skipped(output: Parameter) -> Parameter:
    output.setCreateByDefault(False)
    return output


def _point_outputs() -> list[Parameter]:
    return [
        sink(
            "OUTPUT",
            tr("New points", bearings="Fixes"),
            tr(
                "Every new point with its status and precision. It can be a next run's control.",
                bearings="Every fix with its status and precision.",
            ),
            POINTS,
        ),
        sink(
            "HEIGHTS",
            tr("Heights"),
            tr(
                "Every computed height, also of control that had none. A point that is only "
                "levelled stands here alone, without geometry."
            ),
            POINTS,
            skip=True,
        ),
        sink(
            "ELLIPSES",
            tr("Error ellipses"),
            tr("The confidence ellipse of every computed point."),
            POLYGONS,
        ),
        sink(
            "CIRCLES",
            tr("Dangerous circles"),
            tr("For every resected point, the circle through its strongest three targets."),
            LINES,
        ),
    ]


def _diagnosis_outputs() -> list[Parameter]:
    return [
        sink(
            "FINDINGS",
            tr("Findings"),
            tr("What is wrong with the job, with cause and remedy. The log has the gravest."),
            TABLE,
            skip=True,
        ),
        sink(
            "RESIDUALS",
            tr("Residuals"),
            tr("Every observation as a line, with its residual, its test and its verdict."),
            LINES,
        ),
        sink(
            "CONTROL_CHECK",
            tr("Control check"),
            tr("For every control point and bench mark used, the test of whether it has moved."),
            POINTS,
        ),
        sink(
            "BUDGET",
            tr("Error budget"),
            tr("How much each observation and control point adds to each new point's error."),
            TABLE,
            skip=True,
        ),
        file_destination(
            "REPORT",
            tr("Report"),
            tr("One HTML file to print and to file with the job."),
            tr("HTML files (*.html)"),
            optional=True,
        ),
    ]


def _handover_outputs() -> list[Parameter]:
    package = file_destination(
        "PACKAGE",
        tr("All layers in one GeoPackage"),
        tr(
            "Every layer of the run with its style, also those skipped above. An earlier run's "
            "layers in the file are replaced, and all others are kept."
        ),
        tr("GeoPackage files (*.gpkg)"),
        optional=True,
    )
    coordinates = file_destination(
        "COORDINATES",
        tr("List of coordinates"),
        tr(
            "The points, rounded, in the format chosen under the advanced parameters. Only the "
            "table, saved as CSV, lists a point that has no position."
        ),
        tr("CSV files (*.csv);;Text files (*.txt)") + ";;Leica GSI (*.gsi);;LandXML (*.xml)",
        optional=True,
    )
    return [_skipped(package), _skipped(coordinates)]
