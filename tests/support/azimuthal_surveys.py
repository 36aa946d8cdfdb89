"""Simulated azimuthal surveys whose truth is known."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Fabric, Layer, Model
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Settings, Sounding
from stratohm.core.forward.response import computed_values

COVERED = Model((Layer(100, 8), Layer(60, anisotropy=Fabric(1.6, 90, 40))))
HALF_SPACE = Model((Layer(60, anisotropy=Fabric(1.5, 90, 40)),))
KINDS = ("cover", "between", "two covers", "half-space", "on basement")
SPACINGS = np.geomspace(1.5, 200, 12)
AZIMUTHS = np.arange(0, 180, 30)


def survey(
    model,
    array=Array.SCHLUMBERGER,
    spacings=SPACINGS,
    azimuths=AZIMUTHS,
    noise=2.0,
    line_noise=0.0,
    drift=0.0,
    wander=0.0,
    seed=0,
    **settings,
):
    """Errors in percent: of each reading, of each line, and of each line's longest spacing.

    `wander` is that of each line's own course, which changes over a factor of e in spacing.
    """
    random = np.random.default_rng(seed)
    spacing, azimuth = np.meshgrid(spacings, azimuths)
    geometry = {"spacing": spacing.ravel(), "azimuth": azimuth.ravel()}
    geometry["mn2"] = spacing.ravel() / 10 if array.has_mn else None
    exact = computed_values(model, Readings.from_columns(array, **geometry))
    errors = random.normal(0, noise, spacing.shape)
    errors += random.normal(0, line_noise, (len(azimuths), 1))
    errors += random.normal(0, drift, (len(azimuths), 1)) * np.linspace(0, 1, len(spacings)) ** 2
    if wander:
        gaps = np.abs(np.subtract.outer(np.log(spacings), np.log(spacings)))
        errors += wander * random.normal(size=spacing.shape) @ np.linalg.cholesky(np.exp(-gaps)).T
    readings = Readings.from_columns(array, **geometry, rhoa=exact * np.exp(errors.ravel() / 100))
    return Sounding("Synthetic", readings, settings=Settings(**settings))


def scaled(sounding, factors):
    """With each reading multiplied by its factor."""
    cells = sounding.readings.cells.copy()
    cells[:, Column.RHOA] *= factors
    return replace(sounding, readings=replace(sounding.readings, cells=cells))


def says(result, words):
    return any(words in str(sentence) for sentence in result.warnings)


def random_ground(random, kind="cover"):
    """A model of one of the `KINDS`, and the index of its fabric."""

    def between(low, high):
        return float(np.exp(random.uniform(np.log(low), np.log(high))))

    def beside(resistivity):
        return resistivity * between(2, 5) ** random.choice([-1, 1])

    cover, top = between(4, 12), between(30, 300)
    fabric = Fabric(random.uniform(1.3, 2.2), random.uniform(45, 90), random.uniform(0, 180))
    rock = Layer(top * between(0.25, 4), anisotropy=fabric)
    layers = {
        "half-space": [rock],
        "cover": [Layer(top, cover), rock],
        "between": [
            Layer(top, cover),
            replace(rock, thickness=cover * between(2, 5)),
            Layer(beside(rock.resistivity)),
        ],
        "on basement": [
            Layer(top, cover),
            replace(rock, thickness=cover * between(1.5, 3)),
            Layer(rock.resistivity * between(10, 30)),
        ],
        "two covers": [Layer(beside(top), cover / 4), Layer(top, cover * 0.75), rock],
    }[kind]
    return Model(tuple(layers)), [layer.fabric for layer in layers].index(fabric)


def isotropic(model):
    return Model(tuple(replace(layer, anisotropy=None) for layer in model.layers))
