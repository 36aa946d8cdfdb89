"""Frozen values: ground models, electrode layouts, readings and projects."""
