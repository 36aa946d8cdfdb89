"""Plots that draw from plain values, on screen, in files and in the report."""
