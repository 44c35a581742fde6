"""A field book and its result, held against the instrument's own coordinates."""
