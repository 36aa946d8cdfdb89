"""NumPy array types, and read-only copies for frozen values."""

from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message

# As a text, since the module is slow to import and the window does not need it to start.
Random: TypeAlias = "np.random.Generator"
Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]
Ints = NDArray[np.intp]


def frozen_floats(values: ArrayLike, name: Message | str) -> Floats:
    """A read-only copy with at least one dimension; `name` says what was wrong if it fails."""
    try:
        array = np.array(values, np.float64, ndmin=1)
    except (TypeError, ValueError):
        raise InputError(Message("input.not_numbers", name=name)) from None
    array.setflags(write=False)
    return array
