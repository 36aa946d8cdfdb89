"""NumPy array types, and read-only copies for frozen values."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from stratohm.core.data.errors import InputError

Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]
Ints = NDArray[np.intp]


def frozen_floats(values: ArrayLike, name: str) -> Floats:
    """A read-only copy with at least one dimension; `name` says what was wrong if it fails."""
    try:
        array = np.array(values, np.float64, ndmin=1)
    except (TypeError, ValueError):
        raise InputError(f"The {name} must be numbers.") from None
    array.setflags(write=False)
    return array
