"""Errors that several data share, when neither their kind nor their size is known beforehand.

Each *kind* is an array of patterns P, shape (data, patterns), scaled so that a typical datum has a
variance of 1. With it the errors have the covariance σ² W⁻² + τ² P Pᵀ. In the directions of
`Noise.spectrum` that is diagonal, so every σ and τ can be tried at little cost.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.inversion.noise import LEAST_CREDIBLE_NOISE, Noise

# The values of (τ/σ)² that are tried, from none to shared errors alone.
_RATIOS = np.concatenate([[0], np.geomspace(1e-2, 1e4, 37)])
# The values of σ, in steps of 4 %, as multiples of the least that is believed.
_LEVELS = np.geomspace(1, 200, 136)[:, None]
# The prior of ln σ is normal about the stated error, or else about 3 %.
_USUAL_LEVEL, _LEVEL_SPREAD = 0.03, 0.8
# The deviance that shared errors must save to be worth their two unknowns (Akaike's criterion).
_CLEAR_GAIN = 4.0
# The prior probability that no error is shared.
_UNSHARED = 0.13
# Lets a pattern be nothing at all, as that of a fabric with N = 1 is.
_REGULAR = 1e-12 * np.eye(2)


@dataclass(frozen=True, slots=True)
class PatternTest:
    """Whether some patterns in the residuals are more than errors of any of the kinds."""

    chance: float
    """That errors alone, shared ones included, would give the patterns such a size."""
    independent_chance: float
    """The same, against only that part of the errors which each datum has for itself."""


def with_likeliest_sharing(noise: Noise, kinds: Sequence[Floats], residuals: Floats) -> Noise:
    """With shared errors of the likeliest kind and size, if the residuals clearly show any."""
    plain = replace(noise, shared=noise.shared[:, :0])
    white, deviances = plain.whitened(residuals), []
    for patterns in kinds:
        products, log_size = _products(plain.spectrum(patterns), white[None], _RATIOS)
        deviances.append(log_size + plain.deviance(products[:, 0, 0]))
    kind, ratio = divmod(int(np.argmin(deviances)), len(_RATIOS))
    if deviances[kind][0] - deviances[kind][ratio] < _CLEAR_GAIN:
        return plain
    return replace(plain, shared=np.sqrt(_RATIOS[ratio]) * kinds[kind])


def weigh_two_patterns(
    noise: Noise,
    spectra: Sequence[tuple[Floats, Floats]],
    residuals: Floats,
    patterns: Floats,
    usual_most: float,
    margin: float,
) -> PatternTest:
    """How surely the residuals hold some mix of two `patterns`, shape (2, data).

    `spectra` has the `Noise.spectrum` of each kind of shared error.

    For known errors, fitting the patterns to pure error lowers χ² by more than g with a chance of
    exp(−g/2). That chance is averaged over the kinds, σ and τ, each weighted by its prior and by
    the restricted likelihood of what the patterns leave (Patterson and Thompson 1971). With errors
    of one known kind this is the F test. τ is believed to be seldom above `usual_most`.

    Patterns that come from a fit have been shaped to the data, and so mimic shared errors better
    than fixed ones would. To allow for that, τ² counts `margin` times in g.
    """
    white = noise.whitened(np.vstack([patterns, residuals]))
    white[:2] /= np.maximum(np.linalg.norm(white[:2], axis=1, keepdims=True), 1e-150)
    level = (noise.stated or LEAST_CREDIBLE_NOISE) * _LEVELS
    log_prior = _log_prior(level, noise.stated or _USUAL_LEVEL, usual_most)
    log_weights, gains = [], []
    for spectrum in spectra:
        products, log_size = _products(spectrum, white, _RATIOS)
        left = (products[:, 2, 2] - _gain(products)) / level**2
        log_size = log_size + np.linalg.slogdet(products[:, :2, :2] + _REGULAR)[1]
        log_weights.append(log_prior - noise.freedom(2) * np.log(level) - (log_size + left) / 2)
        gains.append(_gain(_products(spectrum, white, margin * _RATIOS)[0]) / level**2)
    weights, chances = np.exp(log_weights - np.max(log_weights)), np.exp(-np.array(gains) / 2)
    weights /= weights.sum()
    return PatternTest(float((weights * chances).sum()), float((weights * chances[..., :1]).sum()))


def _gain(products: Floats) -> Floats:
    """How much of the third row's squares the first two explain."""
    curvature, pull = products[:, :2, :2] + _REGULAR, products[:, :2, 2]
    return np.asarray(np.vecdot(pull, np.linalg.solve(curvature, pull[:, :, None])[:, :, 0]))


def _products(
    spectrum: tuple[Floats, Floats], white: Floats, ratios: Floats
) -> tuple[Floats, Floats]:
    """For each of the ratios: u C⁻¹ v for all pairs of rows of `white`, and ln det C."""
    basis, variance = spectrum
    along, added = white @ basis, np.outer(ratios, variance)
    taken = (along * (added / (1 + added))[:, None]) @ along.T
    return white @ white.T - taken, np.log1p(added).sum(axis=1)


def _log_prior(level: Floats, usual_level: float, usual_most: float) -> Floats:
    """By level and ratio. The density of ln τ grows as √τ up to `usual_most`, and then falls."""
    sizes = level * np.sqrt(_RATIOS) / usual_most
    weights = np.sqrt(sizes) / (1 + sizes**4.5)
    weights *= (1 - _UNSHARED) / weights.sum(axis=1, keepdims=True)
    weights[:, 0] = _UNSHARED
    return np.asarray(np.log(weights) - (np.log(level / usual_level) / _LEVEL_SPREAD) ** 2 / 2)
