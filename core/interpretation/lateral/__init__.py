"""The laterally constrained fit of a line of soundings."""
