"""From tables of cells to a survey, with a refusal that names the cell for every fault."""
