"""Registers the plugin in a real QGIS, once."""

import pytest

import neupunkt


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    plugin = neupunkt.classFactory(None)
    plugin.initGui()
    yield plugin
    plugin.unload()
