"""Smetana's comparison of the triples of a multiple resection."""
