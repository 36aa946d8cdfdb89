"""The earths that a sounding allows, with the number of layers unknown."""
