"""The adjustment's messages for people who know observers, bearings and fixes."""

from __future__ import annotations

from contextlib import AbstractContextManager
from functools import cache

from ..base.text import reworded, tr


def in_terms_of_bearings() -> AbstractContextManager[None]:
    """Within it, the texts of `rewordings` take the place of the surveyor's."""
    texts = rewordings()

    @cache
    def reword(text: str) -> str | None:
        openings = (key for key in texts if key.endswith("…") and text.startswith(key[:-1]))
        return texts.get(next(openings, text))

    return reworded(reword)


def rewordings() -> dict[str, str]:
    """By the English text that each replaces, or by its opening and an ellipsis."""
    side = tr("Add a bearing from the side.")
    recheck = tr("Check the bearing and its fix, or switch its row off (“use” 0).")
    locate = tr("Check that observer's coordinates.")
    decide = tr("A bearing from a further place would decide.")
    return {
        "New points": tr("Fixes"),
        "Good points": tr("Good fixes"),
        "Weak points": tr("Weak fixes"),
        "Suspect points": tr("Suspect fixes"),
        "Failed points": tr("Failed fixes"),
        "Unchecked points": tr("Unchecked fixes"),
        "Unchecked points: …": tr("Unchecked fixes: {count}."),
        "Unchecked points, which…": tr(
            "Unchecked fixes, which a wrong bearing could move unnoticed: {count}."
        ),
        "Point": tr("Fix"),
        "Station": tr("Observer"),
        "Target": tr("Fix"),
        "From sights": tr("From bearings"),
        "From control": tr("From the observers' positions"),
        "Azimuths count from": tr("Bearings count from"),
        "Every new point with its status…": tr("Every fix with its status and precision."),
        "Flagged, an observation that fails…": tr(
            "Flagged, a bearing that fails its test stays in, and its fix is suspect. Excluded, it "
            "is left out if the others single it out. One far off is left out in any case."
        ),
        "azimuth": tr("bearing"),
        "azimuth {station} → {target}": tr("bearing {station} → {target}"),
        "Too few observations fix {point} (sights…": tr(
            "{point} has bearings from {others} alone, and needs two that cross. Add one, or "
            "check the columns that tell the fixes apart."
        ),
        "The rays between {others} and {point} are parallel…": " ".join(
            (tr("The bearings from {others} to {point} are parallel, or nearly so."), side)
        ),
        "The rays between {others} and {point} do not meet…": tr(
            "The bearings from {others} to {point} part, and would cross only behind an observer. "
            "Check them, their unit and the observers' positions."
        ),
        "The rays between {others} and {point} cross at…": " ".join(
            (
                tr(
                    "The bearings from {others} cross narrowly, which magnifies errors {dop} times."
                ),
                side,
            )
        ),
        "Add a sight across the long axis, or…": side,
        "Control point {target} is not where it is listed…": tr(
            "The position of {target} is wrong by about {size}."
        ),
        "The instrument stood about…": tr("The position of {station} is wrong by about {size}."),
        "The instrument stood over…": tr("The bearings of {station} fit the place of {other}."),
        "Check its coordinates and which mark…": locate,
        "Check the station's name; or give…": locate,
        "Check the reading and the target's name, or…": recheck,
        "Check the reading and the target's name, observe…": recheck,
        "Checking the field book, or observing these sights…": decide,
        "A sight from {point} to a further control point…": decide,
        "Check the precisions of the observations and of the control…": tr(
            "Check the precision of the bearings (AZIMUTH_SD) and of the observers' positions "
            "(CONTROL_SD). If they are right, look for several wrong bearings."
        ),
        "the control's east and north are exchanged": tr(
            "the observers' east and north are exchanged"
        ),
        "exchange the control's two coordinate columns…": tr("exchange the two coordinate columns"),
        "exchange station and target of the azimuths": tr("read the other end of the needle"),
        "The control has no CRS, so its plane…": tr(
            "The observers have no CRS, so their north is taken as true. To allow for the "
            "convergence, set the parameter CRS."
        ),
        "The control's x looks like a northing…": tr(
            "The observers' x looks like a northing. If so, exchange the two coordinates."
        ),
        # An animal at rest is found on one spot again and again.
        "Two names on one spot…": "",
    }
