"""What happens in the QGIS window: the dialogs, the layer panel and the message bar."""
