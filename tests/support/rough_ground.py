"""Synthetic Schlumberger soundings over graded, patchy ground with relief, in two dimensions.

The potential of a point source is found by finite volumes, for a few wavenumbers across the line
(Dey and Morrison 1979). It shares no code with the layered forward model.
"""

from functools import cache

import numpy as np
from scipy.linalg import solveh_banded
from scipy.ndimage import gaussian_filter
from scipy.special import expit, k0

from support.simulated_curves import sounding_of

# AB/2 by MN/2.
SCHEDULES = (
    {0.5: (1.5, 2, 3, 4, 6, 8, 10), 2: (8, 10, 15, 20, 25, 30, 40),
     10: (30, 40, 50, 70, 100, 125, 150, 200, 250)},
    {0.5: (2, 3, 4, 6, 8, 10, 15, 20), 5: (20, 25, 30, 40, 50, 70, 100, 125, 150)},
)  # fmt: skip
_WAVENUMBER = np.geomspace(1e-3, 3, 9)


@cache
def _mesh():
    """Nodes along the line and downwards: every electrode is one, with two more to the next."""
    electrodes = np.array([0, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 15, 20, 25, 30, 40, 50, 70, 100,
                           125, 150, 200, 250])  # fmt: skip
    half = np.interp(np.arange(3 * len(electrodes) - 2) / 3, range(len(electrodes)), electrodes)
    half = np.append(half, 250 + np.cumsum(25 * 1.7 ** np.arange(10)))
    down = np.append(0, np.cumsum(0.12 * 1.16 ** np.arange(36)))
    down = np.append(down, down[-1] * 1.5 ** np.arange(1, 11))
    return np.append(-half[:0:-1], half), down


@cache
def _wavenumber_weights():
    """Such that Σ w K₀(k r) = 1/r at every distance between the electrodes."""
    r = np.geomspace(0.8, 600, 200)[:, None]
    return np.linalg.lstsq(r * k0(r * _WAVENUMBER), np.ones(200), rcond=None)[0]


def _voltages(resistivity, ab2, mn2):
    """Up to a factor. By reciprocity the current goes into MN, of which there are few."""
    x, z = _mesh()
    dx, dz = np.pad(np.diff(x), 1)[:, None], np.pad(np.diff(z), 1)
    sigma = np.pad(1 / resistivity, 1)
    along = ((sigma * dz)[1:-1, 1:] + (sigma * dz)[1:-1, :-1]) / (2 * dx[1:-1])
    down = ((sigma * dx)[1:, 1:-1] + (sigma * dx)[:-1, 1:-1]) / (2 * dz[1:-1])
    cell = sigma * dx * dz / 4
    mass = cell[1:, 1:] + cell[1:, :-1] + cell[:-1, 1:] + cell[:-1, :-1]
    along, down = np.pad(along, ((0, 1), (0, 0))), np.pad(down, ((0, 0), (0, 1)))
    stiffness = along + np.roll(along, 1, axis=0) + down + np.roll(down, 1, axis=1)
    bands = np.zeros((len(z) + 1, mass.size))
    bands[1], bands[-1] = -down.ravel(), -along.ravel()

    def node(place):
        return np.abs(x[:, None] - place).argmin(axis=0) * len(z)

    halves, dipole = np.unique(mn2, return_inverse=True)
    sources = np.zeros((mass.size, len(halves)))
    sources[node(halves), range(len(halves))], sources[node(-halves), range(len(halves))] = 1, -1
    voltage = 0
    for k, weight in zip(_WAVENUMBER, _wavenumber_weights(), strict=True):
        bands[0] = (stiffness + k**2 * mass).ravel()
        potential = solveh_banded(bands, sources, lower=True, check_finite=False)
        voltage += weight * (potential[node(ab2), dipole] - potential[node(-ab2), dipole])
    return voltage


@cache
def _uniform_voltages(ab2, mn2):
    x, z = _mesh()
    return _voltages(np.ones((len(x) - 1, len(z) - 1)), np.array(ab2), np.array(mn2))


def curve_over(resistivity_at, ab2, mn2):
    """ρa over ground whose resistivity is a function of place along the line and of depth."""
    x, z = ((nodes[1:] + nodes[:-1]) / 2 for nodes in _mesh())
    resistivity = resistivity_at(x[:, None], z) * np.ones((len(x), len(z)))
    voltages = _voltages(resistivity, np.array(ab2), np.array(mn2))
    return voltages / _uniform_voltages(tuple(ab2), tuple(mn2))


def _layering(setting, random):
    """Resistivities, depths, and the width of each boundary in ln depth."""

    def between(*edges):
        return np.exp(random.uniform(*np.log(edges).T))

    if setting == "basement":  # soil, laterite, saprolite, weathered rock, fresh rock
        rho = between((80, 800), (150, 1500), (15, 120), (100, 400), (1000, 8000))
        top = between((0.5, 1.5), (2, 6), (10, 50))
        depth = [*top, top[-1] * random.uniform(1.05, 1.5)]
    else:  # soil, dry sand, wet sand, and clay or salt water
        rho = between((30, 400), (80, 800), (30, 150), (1, 8))
        depth = between((0.5, 2), (3, 10), (15, 60))
    return rho, np.array(depth), random.uniform(0.02, 0.14, len(depth))


def rough_case(seed, roughness=1.0):
    """A case as in `rough-ground.json`, with the `resistivity` and `depths` of its layers too.

    `roughness` scales the relief and the patches.
    """
    random, setting = np.random.default_rng(seed), ("basement", "sediment")[seed % 2]
    rho, depth, width = _layering(setting, random)
    length = np.exp(random.uniform(np.log(4), np.log(40), (len(depth), 8, 1, 1)))
    length, phase = length * depth[:, None, None, None], random.uniform(0, 6.3, length.shape)

    def relief(x):
        """In ln depth: eight waves for each boundary, with a deviation of 0.1 × `roughness`."""
        return 0.1 * roughness * np.cos(6.3 * x / length + phase).sum(axis=1) / 2

    def layering(x, z):
        past = (np.log(z / depth[:, None, None]) - relief(x)) / width[:, None, None]
        return np.log(rho[0]) + np.tensordot(np.diff(np.log(rho)), expit(past), 1)

    def resistivity_at(x, z):
        patches = gaussian_filter(random.normal(size=(len(x), len(z))), (3, 2.5))
        size = roughness * (0.12 + 0.13 * np.exp(-z / 3))
        return np.exp(layering(x, z) + size * patches / patches.std())

    schedule = SCHEDULES[seed % 6 >= 4]
    ab2 = [float(spacing) for spacings in schedule.values() for spacing in spacings]
    mn2 = [float(half) for half, spacings in schedule.items() for _ in spacings]
    noise = random.uniform(0.015, 0.05) * random.normal(size=len(ab2))
    level = np.sqrt(rho[2] * rho[-1]) * (0.7 if setting == "basement" else 1)
    z = np.geomspace(0.1, 300, 1500)
    above = layering(np.zeros((1, 1)), z)[0] > np.log(level)
    return {
        "setting": setting,
        "ab2": ab2,
        "mn2": mn2,
        "rhoa": (curve_over(resistivity_at, ab2, mn2) * np.exp(noise)).tolist(),
        "level": float(level),
        "depth": float(z[np.flatnonzero(np.diff(above))[-1]]),
        "resistivity": rho,
        "depths": depth * np.exp(relief(np.zeros((1, 1))).ravel()),
    }


def sounding_of_case(case):
    return sounding_of(case["rhoa"], case["ab2"], case["mn2"])


def judged(ranges, truths):
    """The share of 90 % ranges that hold the truth, their median high / low, and the mean score.

    The interval score (Gneiting and Raftery 2007), in ln depth, cannot be cheated by wide ranges.
    An end that is None counts as 0.4 m or 500 m.
    """
    low, high = np.log([(low or 0.4, high or 500) for low, high in ranges]).T
    outside = np.maximum(np.maximum(low - np.log(truths), np.log(truths) - high), 0)
    return np.mean(outside == 0), np.exp(np.median(high - low)), np.mean(high - low + 20 * outside)
