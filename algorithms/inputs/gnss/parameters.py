"""The parameters of GNSS."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer

from ....core.base.text import tr
from ..parameters import TABLE, Parameter, advanced, optional, quantity, source


def gnss_tables() -> list[Parameter]:
    """VECTORS and POSITIONS."""
    vectors = tr(
        "A row for each baseline, from mark to mark: station, target, and either dx, dy, dz "
        "(geocentric, in metres, on the datum of the job's CRS) or de, dn, dh (differences of the "
        "job's own coordinates). Optional: sd_x, sd_y, sd_z, cov_xy, cov_xz, cov_yz, or the same "
        "with e, n, h."
    )
    positions = tr(
        "What a rover measured, in any CRS: id, coordinates, and optionally height or ell_h, sd_e, "
        "sd_n and sd_h. A name may repeat. They are tested like any observation, and can place a "
        "job that has no control."
    )
    return advanced(
        source("VECTORS", tr("GNSS baselines"), vectors, TABLE, optional=True),
        source("POSITIONS", tr("Measured positions (RTK)"), positions, TABLE, optional=True),
    )


def gnss_parameters() -> list[Parameter]:
    """Their precisions, and the geoid."""
    vector = tr("Of east and of north, for rows that state none. A height's is twice as large.")
    position = tr("A row's own precision never counts as less than half of this.")
    geoid = QgsProcessingParameterRasterLayer("GEOID", tr("Geoid model"), None, True)
    text = tr(
        "A raster of the geoid's height over the ellipsoid, in metres. It ties geocentric "
        "baselines and ellipsoidal heights to the job's heights. Without one, HEIGHT is taken as "
        "the geoid's height, unless it is that of the ground."
    )
    geoid.setHelp(text)
    precisions = optional(
        quantity("VECTOR_SD", tr("Precision of a baseline"), vector, "5 mm + 1 ppm"),
        quantity(
            "POSITION_SD", tr("Precision of a measured position"), f"{vector} {position}", "10 mm"
        ),
    )
    return advanced(*precisions, geoid)
