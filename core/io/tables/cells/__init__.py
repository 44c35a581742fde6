"""Finding columns, and reading their cells as angles, lengths and precisions."""
