"""Registers the plugin in a real QGIS, once."""

import gc

import pytest
from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis.PyQt import sip

import neupunkt


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    plugin = neupunkt.classFactory(None)
    plugin.initGui()
    yield plugin
    plugin.unload()
    # QGIS keeps a refusal's traceback, and so the layers of that test. Deleted once QGIS has gone,
    # a layer crashes Python.
    for one in gc.get_objects():
        if type(one) in (QgsVectorLayer, QgsRasterLayer) and not sip.isdeleted(one):
            sip.transferto(one, None)
