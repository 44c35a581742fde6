"""The adjustment against the recorded results of GNU Gama, which need not be installed."""

import json

import numpy as np
import pytest
from gama_nets import RESULTS, SEEDS, net

from neupunkt.core import Kind, adjust

RECORDED = json.loads(RESULTS.read_text("utf-8"))


@pytest.mark.parametrize("seed", SEEDS)
def test_coordinates_and_covariances_are_those_of_gama(seed):
    survey, settings, checksum = net(seed)
    recorded = RECORDED[seed]
    assert checksum == pytest.approx(recorded["checksum"], abs=1e-6), (
        "The generated net has changed. Renew the results with scripts/record-gama."
    )
    result = adjust(survey, settings)
    assert set(result.names) == set(recorded["points"])
    gama = np.array([recorded["points"][name] for name in result.names])
    assert np.hypot(*(result.coordinates - gama[:, :2]).T).max() < 1e-5
    ours = result.precision
    covariance = np.column_stack((ours.sd_e**2, ours.sd_n**2, ours.cov_en))
    variance = gama[:, 2:4].sum(axis=1, keepdims=True)
    assert (np.abs(covariance - gama[:, 2:]) / variance).max() < 1e-4


def test_the_nets_hold_directions_azimuths_angles_and_distances():
    kinds = {Kind(kind) for seed in SEEDS for kind in net(seed)[0].kind}
    assert kinds == {Kind.DIRECTION, Kind.AZIMUTH, Kind.ANGLE, Kind.DISTANCE}
