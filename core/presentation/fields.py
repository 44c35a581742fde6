"""The one table of output fields, which the layers, the report and the manual's reference read.

A name stands once, in the first output that has it, and again only where it means something else.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..base.text import tr


class FieldType(NamedTuple):
    """Its `name` in the reference, numpy's letter for what is stored, and the decimals shown."""

    name: str
    letter: str = "f"
    decimals: int = 0


class Definition(NamedTuple):
    """A field. `label` gives its heading, without a unit, in the user's language."""

    label: Callable[[], str]
    type: FieldType
    meaning: str


TEXT, INTEGER, BOOLEAN = FieldType("text", "U"), FieldType("integer", "i"), FieldType("yes/no", "b")
# One of a few words, stored in English and shown translated.
WORD = FieldType("word", "U")
# Lengths show a tenth of a millimetre, and angles as much at 600 m.
COORDINATE, LENGTH = FieldType("coordinate", decimals=4), FieldType("length", decimals=4)
AREA, ANGLE = FieldType("length²", decimals=8), FieldType("angle", decimals=5)
AXIS, SMALL_ANGLE = FieldType("angle", decimals=2), FieldType("small angle", decimals=2)
NUMBER, TEST = FieldType("number", decimals=4), FieldType("number", decimals=2)
ROUGH, PPM = FieldType("number", decimals=1), FieldType("ppm", decimals=1)

_D = Definition
_POINTS = {
    "id": _D(lambda: tr("Point", bearings="Fix"), TEXT, "The point's name"),
    "east": _D(lambda: tr("East"), COORDINATE, "NULL where it has no position"),
    "north": _D(lambda: tr("North"), COORDINATE, "NULL where it has no position"),
    "status": _D(lambda: tr("Status"), WORD, "`ok`, `weak`, `suspect` or `failed`"),
    "message": _D(lambda: tr("Message"), TEXT, "The cause and the remedy"),
    "method": _D(lambda: tr("Method"), WORD, "The figure, such as `resection` or `network`"),
    "sd_e": _D(lambda: tr("SD east"), LENGTH, "The standard deviation of east"),
    "sd_n": _D(lambda: tr("SD north"), LENGTH, "The standard deviation of north"),
    "cov_en": _D(lambda: tr("Covariance"), AREA, "Of east and north"),
    "sd_point": _D(lambda: tr("Point error"), LENGTH, "√(`sd_e`² + `sd_n`²)"),
    "sd_obs": _D(
        lambda: tr("From sights", bearings="From bearings"),
        LENGTH,
        "The observations' share of `sd_point`",
    ),
    "sd_control": _D(
        lambda: tr("From control", bearings="From the observers' positions"),
        LENGTH,
        "The control's; their squares add up",
    ),
    "semi_major": _D(lambda: tr("Semi-axis a"), LENGTH, "Of the standard ellipse"),
    "semi_minor": _D(lambda: tr("Semi-axis b"), LENGTH, "Of the standard ellipse"),
    "axis_az": _D(lambda: tr("Azimuth of a"), AXIS, "Of the major axis, within half a turn"),
    "dop": _D(lambda: "DOP", ROUGH, "`semi_major` in mm if each sight erred by 1 mm at its target"),
    "n_obs": _D(lambda: tr("Observations"), INTEGER, "How many were used at the point"),
    "redundancy": _D(lambda: tr("Redundancy"), INTEGER, "Of the point's group"),
    "sigma0": _D(lambda: "σ₀", TEST, "Of its group: about 1 if the precisions are right"),
    "checked": _D(lambda: tr("Checked"), BOOLEAN, "Whether a mistake that moves it would show"),
    "height": _D(lambda: tr("Height"), LENGTH, "As computed, or as listed for a bench mark"),
    "sd_h": _D(lambda: tr("SD height"), LENGTH, "The standard deviation of the height"),
    "h_status": _D(lambda: tr("Height status"), WORD, "As `status`, for the height"),
    "h_message": _D(lambda: tr("Message on the height"), TEXT, "As `message`, for the height"),
    "scale_ppm": _D(lambda: tr("Fitted scale"), PPM, "What `FIT` gave the point's group"),
    "sd_scale": _D(lambda: tr("SD scale"), PPM, "Its standard deviation"),
    "constant": _D(lambda: tr("Fitted constant"), LENGTH, "What `FIT` gave the point's group"),
    "sd_const": _D(lambda: tr("SD constant"), LENGTH, "Its standard deviation"),
    "cov_eh": _D(lambda: tr("Covariance east, height"), AREA, "NULL unless adjusted in space"),
    "cov_nh": _D(lambda: tr("Covariance north, height"), AREA, "NULL unless adjusted in space"),
    "h_checked": _D(lambda: tr("Height checked"), BOOLEAN, "As `checked`, for the height"),
    "code": _D(lambda: tr("Code"), TEXT, "The control list's, else the first that was given"),
}
_ELLIPSES = {
    "semi_major": _POINTS["semi_major"]._replace(meaning="At the confidence, not scaled"),
    "semi_minor": _POINTS["semi_minor"]._replace(meaning="At the confidence, not scaled"),
    "confidence": _D(lambda: tr("Confidence (%)"), ROUGH, "The value of `CONFIDENCE`"),
    "scale": _D(lambda: tr("Scale of the geometry"), ROUGH, "The value of `ELLIPSE_SCALE`"),
    "shape": _D(lambda: tr("Shape"), WORD, "`ellipse`; `bent` or `open` where that would miss"),
    "side_shot": _D(lambda: tr("Side shot"), BOOLEAN, "Unchecked, and polar or by GNSS"),
}
_CIRCLES = {
    "targets": _D(lambda: tr("Targets"), TEXT, "Their names, clockwise from the widest gap"),
    "radius": _D(lambda: tr("Radius"), LENGTH, "NULL where the circle is a straight line"),
    "distance": _D(lambda: tr("Distance from the circle"), LENGTH, "From the point to the circle"),
    "dangerous": _D(lambda: tr("Dangerous"), BOOLEAN, "Whether the circle spoils the point"),
}
_RESIDUALS = {
    "station": _D(lambda: tr("Station", bearings="Observer"), TEXT, "Where the line begins"),
    "target": _D(lambda: tr("Target", bearings="Fix"), TEXT, "Where it ends"),
    "backsight": _D(lambda: tr("Backsight"), TEXT, "The point from which an angle counts"),
    "set": _D(lambda: tr("Set"), TEXT, "The set of a direction"),
    "kind": _D(lambda: tr("Kind"), WORD, "Such as `direction`, `height` or `vector east`"),
    "observed": _D(lambda: tr("Observed"), FieldType("number", decimals=5), "Before any reduction"),
    "residual": _D(lambda: tr("Residual"), NUMBER, "Adjusted minus observed"),
    "unit": _D(lambda: tr("Unit"), TEXT, "Of `residual`, `sd`, `est_error` and `mdb`"),
    "sd": _D(lambda: tr("SD"), NUMBER, "As stated or estimated, with the centring error"),
    "redundancy": _D(lambda: "r", TEST, "The share of an error that shows in the residual"),
    "w": _D(lambda: "w", TEST, "Baarda's test. It fails beyond ±3.29 at 0.1 %"),
    "est_error": _D(lambda: tr("Estimated error"), NUMBER, "Its excess, if it alone is wrong"),
    "mdb": _D(lambda: tr("Detectable"), NUMBER, "The least error found four times in five"),
    "effect": _D(lambda: tr("Effect"), LENGTH, "The largest shift of a point by such an error"),
    "verdict": _D(
        lambda: tr("Verdict"),
        WORD,
        "`ok`, `outlier`, `ambiguous`, `excluded`, `unchecked`, `unused`",
    ),
    "finding": _D(lambda: tr("Finding"), INTEGER, "The one that blames it or explains its test"),
    "row": _D(lambda: tr("Row in the table"), INTEGER, "As in refusals; of two faces, the first"),
    "line": _D(lambda: tr("Line in the file"), INTEGER, "In the instrument's file, if any"),
    "file": _D(lambda: tr("File"), TEXT, "The name of that file, if known"),
}
_FINDINGS = {
    "finding": _D(lambda: tr("Finding"), INTEGER, "The fault's number, which its rivals share"),
    "verdict": _D(lambda: tr("Verdict"), WORD, "`likely` or `possible`"),
    "kind": _D(lambda: tr("Kind"), WORD, "The kind of fault"),
    "station": _D(lambda: tr("Station"), TEXT, "As the kind says; NULL where it does not apply"),
    "target": _D(lambda: tr("Target"), TEXT, "Likewise"),
    "other": _D(lambda: tr("Other point"), TEXT, "Likewise"),
    "size": _D(lambda: tr("Size"), NUMBER, "The excess, the shift, or a precision's factor"),
    "unit": _D(lambda: tr("Unit"), TEXT, "Of `size`"),
    "test": _D(lambda: tr("Test value"), TEST, "The drop in χ² that it explains"),
    "row": _D(lambda: tr("Row in the table"), INTEGER, "Of the first observation that it blames"),
}
_CONTROL_CHECK = {
    "id": _D(lambda: tr("Control point"), TEXT, "Its name"),
    "shift_e": _D(lambda: tr("Shift east"), LENGTH, "Where it was seen, minus where it is listed"),
    "shift_n": _D(lambda: tr("Shift north"), LENGTH, "Likewise"),
    "test": _D(lambda: tr("Test value"), TEST, "The drop in χ² that the shift explains"),
    "critical": _D(lambda: tr("Critical value"), TEST, "Above it the test fails"),
    "checked": _D(lambda: tr("Dimensions checked"), INTEGER, "In how many a shift would show"),
    "verdict": _D(lambda: tr("Verdict"), WORD, "`ok`, `suspect`, `ambiguous` or `unchecked`"),
    "east": _D(lambda: tr("East"), COORDINATE, "As adjusted; NULL for a fixed point"),
    "north": _D(lambda: tr("North"), COORDINATE, "Likewise"),
    "height": _D(lambda: tr("Height"), LENGTH, "Likewise"),
    "shift_h": _D(lambda: tr("Shift in height"), LENGTH, "As seen, minus as listed"),
}
_BUDGET = {
    "kind": _D(lambda: tr("Kind"), WORD, "The source: an observation's kind, `control` or `other`"),
    "target": _D(lambda: tr("Target"), TEXT, "The observation's, or the control point"),
    "share": _D(lambda: tr("Share of the variance"), NUMBER, "A point's shares sum to 1"),
    "de_de": _D(lambda: tr("East by the control's east"), NUMBER, "Beyer's sensitivity"),
    "de_dn": _D(lambda: tr("East by the control's north"), NUMBER, "East by the control's north"),
    "dn_de": _D(lambda: tr("North by the control's east"), NUMBER, "North by the control's east"),
    "dn_dn": _D(lambda: tr("North by the control's north"), NUMBER, "North by the control's north"),
    "de_dobs": _D(lambda: tr("East by the observation"), NUMBER, "The shift for a unit residual"),
    "dn_dobs": _D(lambda: tr("North by the observation"), NUMBER, "Likewise"),
}
_LINES = {
    "distance": _D(lambda: tr("Distance"), LENGTH, "The horizontal length"),
    "sd_dist": _D(lambda: tr("SD distance"), LENGTH, "The standard deviation of the distance"),
    "azimuth": _D(lambda: tr("Azimuth"), ANGLE, "Clockwise from north"),
    "sd_az": _D(lambda: tr("SD azimuth"), SMALL_ANGLE, "The standard deviation of the azimuth"),
    "ratio": _D(lambda: tr("Ratio"), FieldType("number"), "`distance` over `semi_major`: 1 : n"),
    "passed": _D(lambda: tr("Within the limit"), BOOLEAN, "At `CONFIDENCE`; NULL without a limit"),
    "rank": _D(lambda: tr("Rank"), INTEGER, "1 for the best choice of targets"),
}
_SIGHTS = {
    "set": _D(lambda: tr("Set"), INTEGER, "The directions of one set share their zero"),
    "direction": _D(lambda: tr("Direction"), ANGLE, "The reading of the horizontal circle"),
    "zenith": _D(lambda: tr("Zenith angle"), ANGLE, "From the zenith down to the target"),
    "slope_dist": _D(lambda: tr("Slope distance"), LENGTH, "From the instrument to the target"),
    "distance": _D(lambda: tr("Horizontal distance"), LENGTH, "The horizontal length"),
    "angle": _D(lambda: tr("Angle"), ANGLE, "Clockwise from `backsight` to `target`"),
    "sd_dir": _D(lambda: tr("SD direction"), SMALL_ANGLE, "The precision of the direction"),
    "sd_angle": _D(lambda: tr("SD angle"), SMALL_ANGLE, "The precision of the angle"),
    "sd_zenith": _D(lambda: tr("SD zenith"), SMALL_ANGLE, "The precision of the zenith angle"),
    "instr_h": _D(lambda: tr("Instrument height"), LENGTH, "Above the station's mark"),
    "target_h": _D(lambda: tr("Target height"), LENGTH, "Above the target's mark"),
    "dh": _D(lambda: tr("Levelled difference"), LENGTH, "Target minus station"),
    "level_dist": _D(lambda: tr("Line length"), LENGTH, "Of the levelled line"),
    "sd_dh": _D(lambda: tr("SD dh"), LENGTH, "The precision of the levelled difference"),
    "angle_unit": _D(lambda: tr("Angle unit"), TEXT, "Another `ANGLE_UNIT` is refused"),
    "use": _D(lambda: tr("Use"), INTEGER, "Set it to 0 to leave the row out"),
    "role": _D(lambda: tr("Role"), TEXT, "`fixed`, `weighted` or `datum`, if the file mixes them"),
    "h_role": _D(lambda: tr("Role of the height"), TEXT, "As `role`, for the height"),
    "n": _D(lambda: tr("Directions merged"), INTEGER, "The number of readings"),
    "spread": _D(
        lambda: tr("Spread of the directions"), SMALL_ANGLE, "The largest residual less the least"
    ),
    "n_dist": _D(lambda: tr("Distances merged"), INTEGER, "The number of distances"),
    "spread_d": _D(lambda: tr("Spread of the distances"), LENGTH, "The longest less the shortest"),
}
_VECTORS = {
    "dx": _D(lambda: "ΔX", NUMBER, "Geocentric, target minus station, in metres"),
    "dy": _D(lambda: "ΔY", NUMBER, "Likewise"),
    "dz": _D(lambda: "ΔZ", NUMBER, "Likewise"),
    "sd_x": _D(lambda: tr("SD X"), NUMBER, "The standard deviation of `dx`, in metres"),
    "sd_y": _D(lambda: tr("SD Y"), NUMBER, "Of `dy`"),
    "sd_z": _D(lambda: tr("SD Z"), NUMBER, "Of `dz`"),
    "cov_xy": _D(lambda: tr("Covariance X, Y"), NUMBER._replace(decimals=8), "In square metres"),
    "cov_xz": _D(lambda: tr("Covariance X, Z"), NUMBER._replace(decimals=8), "Likewise"),
    "cov_yz": _D(lambda: tr("Covariance Y, Z"), NUMBER._replace(decimals=8), "Likewise"),
    "de": _D(lambda: tr("Difference of east"), LENGTH, "In place of `dx`: target minus station"),
    "dn": _D(lambda: tr("Difference of north"), LENGTH, "Likewise"),
    "dh": _D(lambda: tr("Difference of height"), LENGTH, "Likewise"),
}
_JOB = {
    "remedy": _D(lambda: tr("Remedy"), TEXT, "The edit that the finding's button makes"),
    "task": _D(lambda: tr("For the actions"), TEXT, "What the buttons need; hidden"),
    "table": _D(lambda: tr("Table"), TEXT, "The job's table that was edited"),
    "names": _D(lambda: tr("Row"), TEXT, "The point, or station and target, as the file said"),
    "column": _D(lambda: tr("Column"), TEXT, "Empty for a row that was added or deleted"),
    "said": _D(lambda: tr("The file said"), TEXT, "The cell as it was read"),
    "now": _D(lambda: tr("Now"), TEXT, "The cell as it is used"),
    "face": _D(lambda: tr("Face"), TEXT, "1 or 2, where no zenith angle tells"),
    "solution": _D(lambda: tr("Solution"), TEXT, "As the receiver states it, such as FIX"),
    "ell_h": _D(lambda: tr("Ellipsoidal height"), NUMBER, "In metres"),
    "crs": _D(lambda: "CRS", TEXT, "That of `east` and `north`, if it is not the job's"),
    "name": _D(lambda: tr("Parameter"), TEXT, "A setting's name"),
    "value": _D(lambda: tr("Value"), TEXT, "Its value; of a choice, the number"),
    "meaning": _D(lambda: tr("Meaning"), TEXT, "Its label and its choices"),
}
_TRIPLES = {
    "max_de": _D(lambda: tr("Largest error of east"), LENGTH, "Smetana's δ"),
    "max_dn": _D(lambda: tr("Largest error of north"), LENGTH, "Smetana's δ"),
    "weight": _D(lambda: tr("Share in the centroid"), NUMBER, "A station's weights sum to 1"),
    "status": _D(lambda: tr("Status"), WORD, "`ok`, `suspect`, `dangerous` or `impossible`"),
    "verdict": _D(lambda: tr("Verdict"), WORD, "Whether the station's triples agree"),
    "suspect": _D(lambda: tr("Suspect target"), TEXT, "The one without which all triples agree"),
    "n_targets": _D(lambda: tr("Control points sighted"), INTEGER, "How many the station has"),
    "n_triples": _D(lambda: tr("Triples"), INTEGER, "How many the station has"),
    "targets_a": _D(lambda: tr("First triple"), TEXT, "Its targets"),
    "targets_b": _D(lambda: tr("Second triple"), TEXT, "Its targets"),
    "de": _D(lambda: tr("Difference of east"), LENGTH, "The second minus the first"),
    "dn": _D(lambda: tr("Difference of north"), LENGTH, "The second minus the first"),
    "limit_e": _D(lambda: tr("Limit for east"), LENGTH, "The sum of their δ"),
    "limit_n": _D(lambda: tr("Limit for north"), LENGTH, "The sum of their δ"),
    "exceeded": _D(lambda: tr("Limit exceeded"), BOOLEAN, "Whether a difference is larger"),
}
_EPOCHS = {
    "de": _D(lambda: tr("Shift east"), LENGTH, "After minus before, against the stable references"),
    "dn": _D(lambda: tr("Shift north"), LENGTH, "Likewise"),
    "dh": _D(lambda: tr("Shift in height"), LENGTH, "Likewise"),
    "sd_de": _D(lambda: tr("SD east"), LENGTH, "The standard deviation of `de`"),
    "sd_dn": _D(lambda: tr("SD north"), LENGTH, "Of `dn`"),
    "sd_dh": _D(lambda: tr("SD height"), LENGTH, "Of `dh`"),
    "shift": _D(lambda: tr("Shift"), LENGTH, "Its length in the plane"),
    "test": _D(lambda: tr("Test value"), TEST, "The χ² of the shift"),
    "verdict": _D(lambda: tr("Verdict"), WORD, "`stable`, `moved` or `ambiguous`"),
    "h_verdict": _D(lambda: tr("Verdict on the height"), WORD, "Likewise"),
    "reference": _D(lambda: tr("Stable reference"), BOOLEAN, "Whether it is in the stable set"),
    "mdd": _D(lambda: tr("Detectable"), LENGTH, "The least shift found four times in five"),
    "h_mdd": _D(lambda: tr("Detectable in height"), LENGTH, "Likewise"),
    "epoch": _D(lambda: tr("Epoch"), WORD, "`before` or `after`"),
}
_FIXES = {
    "animal": _D(lambda: tr("Animal"), TEXT, "As in the fix's first row, if the table has it"),
    "date": _D(lambda: tr("Date"), TEXT, "Likewise"),
    "time": _D(lambda: tr("Time"), TEXT, "Likewise"),
}
_MAP = {
    "quantity": _D(lambda: tr("Quantity"), TEXT, "The band whose curve it is"),
    "level": _D(lambda: tr("Level"), LENGTH, "Its value along the curve"),
    "tolerance": _D(lambda: tr("Tolerance"), LENGTH, "The value of `TOLERANCE`"),
}

# By an output's name or, where its outputs have meanings of their own, an algorithm's id.
FIELDS = {
    "": _POINTS,
    "ELLIPSES": _ELLIPSES,
    **dict.fromkeys(("RELATIVE", "SIGHT_LINES"), _LINES),
    "CIRCLES": _CIRCLES,
    **dict.fromkeys(("RESIDUALS", "RELIABILITY"), _RESIDUALS),
    "FINDINGS": _FINDINGS,
    "CONTROL_CHECK": _CONTROL_CHECK,
    "BUDGET": _BUDGET,
    **dict.fromkeys(("OBSERVATIONS", "importfieldbook", "reducesets"), _SIGHTS),
    "VECTORS": _VECTORS,
    "adjustjob": _JOB,
    "compareresections": _TRIPLES,
    "compareepochs": _EPOCHS,
    "crossbearings": _FIXES,
    "accuracymap": _MAP,
}


def definition(name: str, *scopes: str) -> Definition:
    """The field of this name in the first of `scopes` that has it, else in the first output."""
    for scope in (*scopes, *FIELDS):
        if name in FIELDS.get(scope, ()):
            return FIELDS[scope][name]
    raise KeyError(name)


def label(name: str, *scopes: str) -> str:
    """A field's heading, without its unit, in the user's language."""
    return definition(name, *scopes).label()
