"""Soil for earthing and corrosion engineers: two layers, Barnes layers and corrosivity."""
