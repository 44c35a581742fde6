"""From a text file to a table of cells."""
