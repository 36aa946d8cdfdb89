"""Many soundings together: their places, the sections along them, and borehole logs."""
