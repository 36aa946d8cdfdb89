"""Induced polarisation: a chargeability for each layer, fitted together with resistivity."""
