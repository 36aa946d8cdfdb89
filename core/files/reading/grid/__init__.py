"""The second stage: a sheet of cells, and the numbers in them."""
