"""The first stage: from bytes to grids of cells."""
