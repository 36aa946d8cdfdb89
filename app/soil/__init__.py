"""Earthing and corrosion: the Soil view, and the tables that the command and report share."""
