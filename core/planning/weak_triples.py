"""Which circles of a comparison of resections are dangerous, by the adjustment's own rule."""

from __future__ import annotations

from ..base.arrays import Mask
from ..base.plane import to_complex
from ..model.settings import Settings
from ..resection.circles import measure
from ..resection.comparison import Comparison, TripleStatus
from .forecast import Design, forecast


def dangerous_triples(result: Comparison) -> Mask:
    """Whether each triple is near its circle and weak for it, or too near to be compared."""
    triples = result.triples
    corners = to_complex(result.stations.survey.coordinates[triples.targets])
    station = result.centroid[triples.station]
    weak = forecast(Design(), corners.T - station, None).dop > Settings().weak_above
    return (weak & measure(corners, station)[2]) | (triples.status == TripleStatus.DANGEROUS)
