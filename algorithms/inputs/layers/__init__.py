"""From layers and files to tables of cells."""
