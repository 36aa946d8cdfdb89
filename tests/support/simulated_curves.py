"""Synthetic soundings over known isotropic ground."""

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, Sounding
from stratohm.core.forward.response import computed_values

SPACING = np.geomspace(1, 1000, 25)
# Three MN segments, each overlapping the next by two spacings.
OVERLAPPING = {
    "spacing": np.concatenate([SPACING[:10], SPACING[8:18], SPACING[16:]]),
    "mn2": np.repeat([0.3, 2.0, 20.0], [10, 10, 9]),
}


def sounding_of(rhoa, spacing=SPACING, mn2=None, array=Array.SCHLUMBERGER, errors=None, **settings):
    readings = Readings.from_columns(array, spacing=spacing, mn2=mn2, rhoa=rhoa, error=errors)
    return Sounding("Synthetic", readings, settings=Settings(**settings))


def simulated(model, noise=0.0, seed=0, spacing=SPACING, **options):
    """`noise` is a fraction, for all readings or for each. The model's shifts are applied."""
    exact = computed_values(model, sounding_of(None, spacing, **options).readings)
    scatter = noise * np.random.default_rng(seed).normal(size=len(exact))
    return sounding_of(exact * np.exp(scatter), spacing, **options)


def random_model(layers, random):
    """Contrasts of 3 to 10 either way, and each boundary 3 to 6 times deeper than the last."""
    contrasts = random.uniform(3, 10, layers - 1) ** random.choice([-1, 1], layers - 1)
    depth = random.uniform(1.5, 4) * np.cumprod([1, *random.uniform(3, 6, layers - 2)])
    top = np.exp(random.uniform(np.log(20), np.log(500)))
    return Model.from_values(top * np.cumprod([1, *contrasts]), np.diff(depth, prepend=0))
