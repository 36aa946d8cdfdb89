"""Readings that are given by the positions of their four electrodes."""

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.columns import ACROSS, ALONG
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.spread import LEAST_SIGNAL, Spread, potential_shares, separations


def positions(cells: Floats) -> Floats:
    """Shape (rows, 4, 2): A, B, M and N, along and across the line; NaN where remote."""
    along = cells[:, ALONG]
    across = np.where(np.isnan(along), np.nan, np.nan_to_num(cells[:, ACROSS]))
    return np.stack([along, across], axis=-1)


def geometric_factor(cells: Floats) -> Floats:
    """K = 2π / (1/AM − 1/BM − 1/AN + 1/BN) in metres, less the terms of remote electrodes."""
    return np.asarray(2 * np.pi / potential_shares(_distances(cells)).sum(axis=1))


def lengths(cells: Floats) -> tuple[Floats, Floats]:
    """The spacing L and half of MN, in metres. L is NaN where the electrodes measure nothing.

    L is the AB/2 of the Schlumberger array that sees as deep: ln L = 1 + Σ w ln r over the four
    distances, where w is each one's share of the voltage. Over ground whose ln ρ is linear in
    ln depth, and changes little, the two arrays read alike.
    """
    distance, places = _distances(cells), positions(cells)
    share, nearest = potential_shares(distance), np.fmin.reduce(distance, axis=1)
    signal = share.sum(axis=1)
    reach = 1 + np.nansum(share * np.log(distance), axis=1) / signal
    # Close to a null the shares grow without bound, and tell nothing of depth.
    spacing = np.clip(np.exp(reach), nearest / 10, 10 * np.fmax.reduce(distance, axis=1))
    measures = (nearest >= LENGTH_RANGE[0]) & (np.abs(signal) * nearest > LEAST_SIGNAL)
    half_mn = np.hypot(*(places[:, 2] - places[:, 3]).T) / 2
    return np.where(measures & ~np.isnan(distance[:, 0]), spacing, np.nan), half_mn


def spread(cells: Floats, azimuth: Floats) -> Spread:
    return Spread.turned(positions(cells), azimuth)


def _distances(cells: Floats) -> Floats:
    return np.asarray(np.linalg.norm(separations(positions(cells)), axis=-1))
