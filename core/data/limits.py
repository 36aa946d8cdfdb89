"""Sizes beyond which input is refused at once. All lie well above real use."""

MAX_FILE_BYTES = 200_000_000
MAX_SOUNDINGS = 100_000
MAX_READINGS = 10_000
MAX_LAYERS = 30

# Physical ranges, so that a slip of the finger cannot overflow the numerics.
LENGTH_RANGE = (1e-4, 1e6)
RESISTIVITY_RANGE = (1e-6, 1e10)
MAX_ANISOTROPY = 30.0
