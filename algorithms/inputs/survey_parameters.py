"""The parameters that describe a survey: its layers, units, precisions and columns."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterBoolean

from ...core.base.text import tr
from ...core.base.units import AngleUnit
from ...core.io.tables.cells.columns import field_parameter
from .layers.point_tables import point_table_parameters
from .parameters import (
    TABLE,
    Parameter,
    advanced,
    choice,
    column,
    number,
    optional,
    quantity,
    source,
)


def plain_table_help() -> str:
    """What the help says of each parameter that takes points."""
    return tr("A table without geometry needs columns east and north, or lon and lat.")


def control_parameter() -> Parameter:
    """The control."""
    return source(
        "CONTROL",
        tr("Control points"),
        tr(
            "The known points, named in a column “id”. Optional "
            "columns sd_e, sd_n and cov_en, or sd, give their precision."
        )
        + " "
        + plain_table_help(),
        TABLE,
    )


def observations_parameter(optional: bool = False) -> Parameter:
    """The observations."""
    return source(
        "OBSERVATIONS",
        tr("Observations"),
        tr(
            "A table with a row for each sight: station, target, and any of direction (with "
            "set), azimuth, angle (with backsight) and horizontal distance, or slope_dist "
            "with zenith. Heights come from zenith with instr_h and target_h, or from a levelled "
            "dh. Both faces are averaged. A name that is not in the control is a new point."
        ),
        TABLE,
        optional,
    )


def layer_parameters(local_frame: bool = False) -> list[Parameter]:
    """The control, which may be a table of bench marks, and the observations.

    With `local_frame` both are optional, as GNSS may stand in for them.
    """
    text = tr(
        "The known points, named in a column “id”. Optional columns sd_e, sd_n and cov_en, or sd, "
        "give their precision, and height and sd_h their heights. Bench marks need no geometry."
    )
    text += " " + plain_table_help()
    if local_frame:
        text += " " + tr("Without control, the results stand in a local frame that has no CRS.")
        text += " " + tr(
            "A column “role” makes a point fixed, weighted, a datum point of a free net or a "
            "check; “h_role” does so for its height."
        )
    control = source("CONTROL", tr("Control points"), text, TABLE, optional=local_frame)
    return [control, observations_parameter(local_frame), *point_table_parameters()]


def precision_parameters() -> list[Parameter]:
    """The angle unit and the precisions."""
    return [
        choice(
            "ANGLE_UNIT",
            tr("Angle unit"),
            tr(
                "The unit of all readings, which run clockwise. Degrees may be decimal or written "
                "as 12°34'56\" or 12-34-56; packed, that angle is 12.3456. Quadrant bearings "
                "such as N 45°30' E are read too."
            ),
            [unit.label for unit in AngleUnit],
        ),
        quantity(
            "DIRECTION_SD",
            tr("Precision of a direction"),
            tr(
                'The standard deviation, such as 1 mgon, 10 cc, 3" or 2°. A bare number is in mgon '
                "for gon, in arc seconds for degrees, and otherwise in mrad."
            ),
            "1 mgon",
        ),
        quantity(
            "DISTANCE_SD",
            tr("Precision of a distance"),
            tr(
                "The standard deviation, such as 5 mm or 2 mm + 2 ppm; the two parts are summed. "
                "A bare number is in the unit of the coordinates."
            ),
            "2 mm + 2 ppm",
        ),
        *advanced(*_further_precisions()),
    ]


def _further_precisions() -> list[Parameter]:
    return [
        quantity(
            "AZIMUTH_SD",
            tr("Precision of an azimuth"),
            tr("If empty, that of a direction."),
        ),
        quantity(
            "ANGLE_SD",
            tr("Precision of an angle"),
            tr("If empty, √2 times that of a direction."),
        ),
        quantity(
            "CONTROL_SD",
            tr("Precision of the control"),
            tr(
                "The standard deviation of each coordinate, such as 10 mm, for control points "
                "that state none. The control stays fixed, but its errors reach the new points."
            ),
            "0",
        ),
        quantity(
            "CENTRING_SD",
            tr("Precision of centring a target"),
            tr("Such as 1 mm. It is added to every observation and matters on short sights."),
            "0",
        ),
        quantity(
            "INSTR_CENTRING_SD",
            tr("Precision of centring the instrument"),
            tr("Such as 0.5 mm. It acts like that of a target, but hardly affects a narrow angle."),
        ),
    ]


def height_parameters() -> list[Parameter]:
    """The precisions of heights, and the earth's shape."""
    curvature = QgsProcessingParameterBoolean("CURVATURE", tr("Curvature and refraction"), True)
    text = tr("They apply to zenith angles. Without them the earth is flat, as in GNU Gama.")
    curvature.setHelp(text)
    parameters = advanced(
        quantity(
            "ZENITH_SD", tr("Precision of a zenith angle"), tr("If empty, that of a direction.")
        ),
        quantity(
            "SETUP_H_SD",
            tr("Precision of instrument and target height"),
            tr("Of both together. It is added to each height difference from a zenith angle."),
            "2 mm",
        ),
        quantity(
            "LEVEL_SD",
            tr("Precision of 1 km of levelling"),
            tr("It grows with the root of the length. A row without a length counts as 1 km."),
            "1 mm",
        ),
        quantity(
            "CONTROL_H_SD",
            tr("Precision of the known heights"),
            tr("The standard deviation, such as 5 mm, for known heights that state none."),
            "0",
        ),
        curvature,
        number(
            "REFRACTION",
            tr("Coefficient of refraction"),
            tr("The earth's radius over that of the line of sight."),
            0.13,
            -10,
            10,
        ),
    )
    return optional(*parameters)


def column_labels() -> dict[str, dict[str, str]]:
    """For each layer parameter, the roles of its columns and their labels."""
    return {
        "CONTROL": {
            "id": tr("Control column: name"),
            "sd": tr("Control column: precision of both coordinates"),
            "sd_e": tr("Control column: precision of east"),
            "sd_n": tr("Control column: precision of north"),
            "cov_en": tr("Control column: covariance"),
            "height": tr("Control column: height"),
            "sd_h": tr("Control column: precision of the height"),
        },
        "OBSERVATIONS": {
            "station": tr("Observation column: station"),
            "target": tr("Observation column: target"),
            "direction": tr("Observation column: direction"),
            "set": tr("Observation column: set"),
            "azimuth": tr("Observation column: azimuth"),
            "angle": tr("Observation column: angle"),
            "backsight": tr("Observation column: backsight"),
            "distance": tr("Observation column: horizontal distance"),
            "slope_dist": tr("Observation column: slope distance"),
            "zenith": tr("Observation column: zenith angle"),
            "instr_h": tr("Observation column: instrument height"),
            "target_h": tr("Observation column: target height"),
            "dh": tr("Observation column: levelled height difference"),
            "level_dist": tr("Observation column: length of the levelling line"),
            "sd_dir": tr("Observation column: precision of the direction"),
            "sd_az": tr("Observation column: precision of the azimuth"),
            "sd_angle": tr("Observation column: precision of the angle"),
            "sd_dist": tr("Observation column: precision of the distance"),
            "sd_zenith": tr("Observation column: precision of the zenith angle"),
            "sd_dh": tr("Observation column: precision of the levelled difference"),
        },
    }


def column_parameters(*layers: str) -> list[Parameter]:
    """A parameter for each column, for headers that are not recognised; of `layers` or of all."""
    text = tr(
        "If empty, the column is found by its name, such as “{role}”. Once one column of "
        "directions, azimuths, angles or distances is chosen, only the chosen ones are used."
    )
    return advanced(
        *(
            column(field_parameter(role), label, text.format(role=role), layer)
            for layer, labels in column_labels().items()
            if layer in layers or not layers
            for role, label in labels.items()
            # Known heights serve only together with observations.
            if role not in ("height", "sd_h") or not layers
        )
    )


def approximate_parameters() -> list[Parameter]:
    """Rough positions, to decide between two solutions."""
    return advanced(
        source(
            "APPROXIMATE",
            tr("Approximate positions"),
            tr(
                "Rough positions of new points, named in a column “id”. They are needed only "
                "where two solutions fit, as with two distances, and never move a result."
            )
            + " "
            + tr("A column “height” chooses between two solutions in space.")
            + " "
            + plain_table_help(),
            TABLE,
            optional=True,
        )
    )


def quality_parameters() -> list[Parameter]:
    """How ellipses are drawn, and when a figure counts as weak."""
    return advanced(
        number(
            "CONFIDENCE",
            tr("Confidence of the ellipses (%)"),
            tr("How likely the true point is to lie within its ellipse."),
            default=95,
            least=1,
            most=99.999,
        ),
        number(
            "ELLIPSE_SCALE",
            tr("Scale of the ellipses' geometry"),
            tr(
                "At 1 the polygons have their true size, and the layer's style magnifies them. "
                "Another value enlarges the polygons themselves, for export to CAD."
            ),
            default=1,
            least=0.001,
        ),
        number(
            "WEAK_ABOVE",
            tr("Weak above a dilution of precision of"),
            tr(
                "A point is weak if an error of 1 mm at the end of each sight gives it a "
                "semi-major axis of more than this many mm. Two rays at right angles give 1."
            ),
            default=10,
            least=0.001,
        ),
    )


def significance_parameter() -> Parameter:
    """The level of the tests."""
    return number(
        "SIGNIFICANCE",
        tr("Significance of one test (%)"),
        tr("How often the test of a sound observation or control point raises a false alarm."),
        default=0.1,
        least=0.000001,
        most=50,
    )
