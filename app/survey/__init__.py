"""Many soundings at once: the stations, the map, sections and borehole logs."""
