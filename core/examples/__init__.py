"""Synthetic projects for the Examples menu."""
