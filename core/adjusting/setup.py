"""The network of a whole survey, as the settings ask for it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.plane import NOWHERE
from ..equations.groups import informative
from ..equations.network import Freedom, Network
from ..equations.terms import distance_terms
from ..model.settings import Settings
from ..model.survey import Survey

LOCAL_ORIGIN = 1000 + 5000j


def network_of(survey: Survey, settings: Settings) -> Network:
    """In a free one no point is fixed, and `listed` keeps the control or the local origin."""
    whole = Network.of(survey, settings.centring)
    # Nothing within a free net shows its scale, so that comes from the datum.
    terms = distance_terms(whole, settings.fit_scale and not settings.free, settings.fit_constant)
    if not settings.free:
        return replace(whole, terms=terms)
    local, listed = not whole.fixed.any(), whole.listed.copy()
    if local:
        listed[whole.station[informative(whole, whole.row)[:1]]] = LOCAL_ORIGIN
    return replace(
        whole,
        terms=terms,
        free=Freedom(local, settings.fit_scale and not local),
        fixed=np.zeros(whole.size, bool),
        position=np.full(whole.size, NOWHERE),
        listed=listed,
        covariance=np.zeros_like(whole.covariance),
    )
