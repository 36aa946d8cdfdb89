"""Fitting isotropic layers to one sounding."""
