"""The staged reader: bytes, a grid of cells, tables, named columns, soundings."""
