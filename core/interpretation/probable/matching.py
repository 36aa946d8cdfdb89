"""Finding the boundaries and layers of a displayed model in each of the sampled earths.

Earths differ in their number of layers, so "boundary 3" means nothing among them. A boundary is
instead the place where the ground crosses the geometric mean of the two layers beside it, in the
same sense. All values here are logarithms; the earths have the shape (layers, earths).
"""

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.interpretation.probable.earths import ENDLESS, SINGLE

# The first and last layers are read this far in ln depth from their one boundary: a factor of 2.
_INSIDE = 0.7


def matched_boundaries(
    rho: Floats, base: Floats, own_rho: Floats, own_base: Floats, sense: Floats
) -> tuple[Floats, Floats]:
    """Where each earth has each of the model's boundaries, or NaN; and the share that have each.

    Of several crossings the nearest is meant, unless it is nearer still to another boundary of the
    model that crosses the same level. Where one step of an earth crosses the levels of several
    boundaries it places them all, but counts as the existence of only the one that it is most like.
    """
    if not len(own_base):
        return np.zeros((0, base.shape[1])), np.zeros(0)
    level = (own_rho[1:] + own_rho[:-1]) / 2
    beyond = sense[:, None] * (own_rho - level[:, None]) > 0
    rival = beyond[:, 1:] & ~beyond[:, :-1]
    halfway = (own_base[:, None] + own_base) / 2
    top = np.where(np.tril(rival, -1), halfway, -ENDLESS).max(axis=1)
    bottom = np.where(np.triu(rival, 1), halfway, ENDLESS).min(axis=1)

    # From here the shape is (the model's boundaries, the earths' boundaries, earths).
    level, sense, top, bottom, depth, contrast = np.array(
        [level, sense, top, bottom, own_base, np.diff(own_rho)], dtype=SINGLE
    )[:, :, None, None]
    beyond = sense * rho > sense * level
    crossing = beyond[:, 1:] & ~beyond[:, :-1] & (base > top) & (base < bottom)
    distance = np.where(crossing, np.abs(base - depth), SINGLE(np.inf))
    nearest = crossing & (distance == distance.min(axis=1, keepdims=True))
    places = np.where(nearest.any(axis=1), np.where(nearest, base, -ENDLESS).max(axis=1), np.nan)
    unlikeness = distance + np.abs(np.diff(rho, axis=0) - contrast)
    exists = crossing & (unlikeness == unlikeness.min(axis=0))
    return places, exists.any(axis=1).mean(axis=1)


def layer_values(
    rho: Floats, base: Floats, places: Floats, own_base: Floats, span: tuple[float, float]
) -> Floats:
    """Shape (the model's layers, earths): ln ρ midway between the layer's boundaries in each earth.

    Where an earth lacks one of them, the model's own depth stands in. Uniform ground is read at
    every depth of the `span`.
    """
    if not len(own_base):
        middle = np.linspace(span[0], span[1], base.shape[1])[None]
    else:
        edges = np.where(np.isnan(places), own_base[:, None], places)
        edges = np.vstack([edges[0] - 2 * _INSIDE, edges, edges[-1] + 2 * _INSIDE])
        middle = (edges[1:] + edges[:-1]) / 2
    return np.take_along_axis(rho, (base < middle.astype(SINGLE)[:, None]).sum(axis=1), axis=0)
