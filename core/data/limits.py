"""Sizes beyond which input is refused at once, or gets less care. All lie above ordinary use."""

MAX_FILE_BYTES = 200_000_000
MAX_SOUNDINGS = 100_000
MAX_READINGS = 10_000
MAX_LAYERS = 30

MANY_LAYERS = 9
"""From this count on, few starts are tried: each is slow, and most valleys are equally good."""

# Physical ranges, so that a slip of the finger cannot overflow the numerics.
LENGTH_RANGE = (1e-4, 1e6)
RESISTIVITY_RANGE = (1e-6, 1e10)
MAX_ANISOTROPY = 30.0
