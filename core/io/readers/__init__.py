"""The file formats of other surveying programs."""
