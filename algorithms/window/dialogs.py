"""How the toolbox and the dialogs are laid out, and which page the Help button opens."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ...core.base.text import tr

# The toolbox finds these in either language, whichever QGIS speaks.
FIGURES = [
    *("resection", "intersection", "free stationing", "arc section", "Hansen problem"),
    *("traverse", "least squares", "levelling", "Ausgleichung", "Nivellement"),
    *("Rückwärtsschnitt", "Rückwärtseinschneiden", "Vorwärtsschnitt", "Vorwärtseinschneiden"),
    *("freie Stationierung", "freier Standpunkt", "Bogenschnitt", "Hansensche Aufgabe"),
    "Polygonzug",
]
# The advanced parameters follow the data: further inputs and how they are read, precisions,
# reductions, the model, its tests, and the results. The many columns come after all of them.
TOPICS = (
    "APPROXIMATE VECTORS POSITIONS SIGHTS SWITCHES OBSTACLES CRS CONTROL_COLUMNS",
    "FILE_ANGLE_UNIT FILE_LENGTH_UNIT FILE_ORDER ANGLE_UNIT LENGTH_UNIT",
    "DIRECTION_SD DISTANCE_SD AZIMUTH_SD ANGLE_SD ZENITH_SD LEVEL_SD VECTOR_SD POSITION_SD",
    "CENTRING_SD INSTR_CENTRING_SD SETUP_H_SD CONTROL_SD CONTROL_H_SD",
    "OBSERVED_ON HEIGHT GEOID NORTH DECLINATION INSTRUMENT_H TARGET_H CURVATURE REFRACTION",
    "CONTROL_MODEL DIMENSIONS FIT VARIANCE",
    "OUTLIERS SIGNIFICANCE WEAK_ABOVE BETWEEN PAIR_LIMIT",
    "ALTERNATIVES PIXEL_SIZE LEVELS CONFIDENCE ELLIPSE_SCALE JOB WORKING LIST_FORMAT",
)
PLACES = {name: place for place, name in enumerate(" ".join(TOPICS).split())}
DOCS = Path(__file__).resolve().parents[2] / "docs"
# The page that shows how to use each algorithm. Any other opens the reference.
PAGES = {
    "accuracymap": "plan",
    "adjust": "input",
    "adjustjob": "first-job",
    "compareepochs": "movement",
    "compareresections": "textbook",
    "crossbearings": "cross-bearings",
    "dangerouscircles": "plan",
    "design": "plan",
    "exportgama": "formats",
    "fitpoints": "movement",
    "importfieldbook": "formats",
    "plan": "plan",
    "reducesets": "nets",
}


def group_name(group: str) -> str:
    """Numbered, because the toolbox sorts them, and they lead from the field to the result."""
    names = {
        "planning": tr("Plan the field work"),
        "fieldbooks": tr("Read field books"),
        "adjustment": tr("Compute points"),
        "checks": tr("Check and compare"),
    }
    return f"{list(names).index(group) + 1} {names[group]}"


def in_dialog_order(parameters: Iterable[Any]) -> list[Any]:
    """The main parameters as declared, the advanced ones by topic, and the outputs.

    An advanced one that `TOPICS` does not name stays behind the one that was declared before it.
    """
    keyed, place = [], -1
    for parameter in parameters:
        if parameter.isDestination():
            key = 3, 0
        elif not parameter.flags() & parameter.Flag.FlagAdvanced:
            key = 0, 0
        elif parameter.type() == "field":
            key = 2, 0
        else:
            key = 1, (place := PLACES.get(parameter.name(), place))
        keyed.append((key, parameter))
    return [parameter for _, parameter in sorted(keyed, key=lambda pair: pair[0])]


def help_url(algorithm: str) -> str:
    """The page as HTML, which the ZIP holds; in a checkout, its Markdown source."""
    page = DOCS / f"{PAGES.get(algorithm, 'reference')}.html"
    return (page if page.exists() else page.with_suffix(".md")).as_uri()
