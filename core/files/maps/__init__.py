"""Stations, grids and contours for a GIS."""
