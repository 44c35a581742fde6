"""What the algorithms share: parameters, reading and writing layers, styles, the CRS."""
