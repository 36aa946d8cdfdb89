"""Simulated lines of soundings over a buried conductor, with their true models."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.forward.response import computed_values

SHAPES = ("flat", "dipping", "undulating", "stepped")
SPACING = np.geomspace(1.5, 300, 20)


def basement_shape(shape, stations, random):
    """The depth to basement over its mean."""
    along = np.linspace(-1, 1, stations)
    return {
        "flat": np.ones(stations),
        "dipping": 1 + 0.35 * along,
        "undulating": 1 + 0.25 * np.sin(stations / 3.5 * along + random.uniform(0, 2 * np.pi)),
        "stepped": np.where(np.arange(stations) < stations // 2, 0.75, 1.25),
    }[shape]


def measured(model, random, noise=0.04, spacing=SPACING, mn2=None):
    geometry = Readings.from_columns(spacing=spacing, mn2=mn2)
    rhoa = computed_values(model, geometry) * np.exp(random.normal(0, noise, len(spacing)))
    return Readings.from_columns(spacing=spacing, mn2=mn2, rhoa=rhoa)


def simulated_line(shape, seed, stations=15, noise=0.04, drift=0.0, harsh=False, soil=False):
    """Soundings 50 m apart and their models.

    `drift` varies the conductor along the line, `harsh` makes the contrasts five times greater,
    and `soil` adds a fourth layer at the top.
    """
    random = np.random.default_rng([seed, SHAPES.index(shape)])
    conductor = np.exp(random.uniform(np.log(10), np.log(50)))
    cover = conductor * np.exp(random.uniform(np.log(4), np.log(15)))
    basement = conductor * np.exp(random.uniform(np.log(10), np.log(60)))
    top = random.uniform(3, 8)
    depth = top * random.uniform(2.5, 6) * basement_shape(shape, stations, random)
    # The cover differs from one station to the next, as it does in the field, on half the lines.
    patchy = np.exp(random.normal(0, 0.15 * (seed % 2), (stations, 2)))
    trend = np.exp(drift * np.linspace(-1, 1, stations)) / (5 if harsh else 1)
    truth = []
    for base, (richer, thicker), factor in zip(depth, patchy, trend, strict=True):
        resistivity = [cover / 3 * richer, cover] if soil else [cover * richer]
        bases = [0, *([top / 4] if soil else []), min(top * thicker, 0.85 * base), base]
        truth.append(
            Model.from_values([*resistivity, conductor * factor, basement], np.diff(bases))
        )
    soundings = [
        Sounding(
            f"S{key}", measured(model, random, noise), station=Station(50.0 * key, 0.0), key=key
        )
        for key, model in enumerate(truth, 1)
    ]
    return soundings, truth


def line_with_short_spreads(shape, seed, short, reach, stations=9, **options):
    """Over a deep basement. At the stations `short`, AB/2 ends at `reach` times its depth."""
    soundings, truth = simulated_line(shape, seed, stations, **options)
    random, spacing = np.random.default_rng(seed), np.geomspace(1.5, 600, 22)
    for index, model in enumerate(truth):
        thickness = [*model.thickness[:-1], 3 * model.thickness[-1]]
        truth[index] = deep = Model.from_values(model.resistivity, thickness)
        own = spacing[spacing <= reach * deep.depth[-1]] if index in short else spacing
        soundings[index] = replace(soundings[index], readings=measured(deep, random, spacing=own))
    return soundings, truth


def with_models(soundings, models):
    return [replace(each, model=model) for each, model in zip(soundings, models, strict=True)]


def basement_errors(models, truth):
    """ln(found / true) of the depth to basement at each station."""
    return np.log(
        [found.depth[-1] / true.depth[-1] for found, true in zip(models, truth, strict=True)]
    )
