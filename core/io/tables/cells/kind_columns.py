"""The two columns of each kind of observation: its value's and its precision's."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ....base.text import tr
from ....model.kinds import Kind


class Role(NamedTuple):
    """What a column holds.

    `headers` are those that mean it, best first, as `split_header` spells them and with blanks
    between them. `label` gives the title of the parameter that chooses the column by hand.
    """

    name: str
    headers: str
    label: Callable[[], str]


class KindColumns(NamedTuple):
    """The roles of a kind's observed value and of its standard deviation."""

    value: Role
    sd: Role


KIND_COLUMNS = {
    Kind.DIRECTION: KindColumns(
        Role(
            "direction",
            "direction richtung hz horizontalrichtung dir horizontaldirection hzrichtung",
            lambda: tr("Observation column: direction"),
        ),
        Role(
            "sd_dir",
            "sddir sddirection sdrichtung sdhz",
            lambda: tr("Observation column: precision of the direction"),
        ),
    ),
    Kind.AZIMUTH: KindColumns(
        Role(
            "azimuth",
            "azimuth azimut richtungswinkel bearing peilung az",
            lambda: tr("Observation column: azimuth"),
        ),
        Role(
            "sd_az",
            "sdaz sdazimuth sdazimut",
            lambda: tr("Observation column: precision of the azimuth"),
        ),
    ),
    Kind.ANGLE: KindColumns(
        Role("angle", "angle winkel brechungswinkel", lambda: tr("Observation column: angle")),
        Role(
            "sd_angle", "sdangle sdwinkel", lambda: tr("Observation column: precision of the angle")
        ),
    ),
    Kind.DISTANCE: KindColumns(
        Role(
            "distance",
            "distance horizontaldistance horizontalstrecke hd strecke distanz dist "
            "entfernung horizontaldistanz horizontalentfernung hdist hzdist horizdist "
            "horizdistance hordist hordistance",
            lambda: tr("Observation column: horizontal distance"),
        ),
        Role(
            "sd_dist",
            "sddist sddistance sdstrecke",
            lambda: tr("Observation column: precision of the distance"),
        ),
    ),
}
