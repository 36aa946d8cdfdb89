"""The list of soundings."""
