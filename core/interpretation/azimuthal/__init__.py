"""Azimuthal surveys: ellipses, the layered anisotropic fit, and what follows from a fabric."""
