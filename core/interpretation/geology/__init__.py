"""From layers to rocks: the unit of each layer, and what follows from it at a station."""
