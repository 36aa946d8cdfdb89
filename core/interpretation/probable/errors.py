"""How far a real curve strays from that of level layers.

Patches, grading and relief do not make independent noise. The errors in ln ρa are normal, with

    Cᵢⱼ = max(σ, stated)² δᵢⱼ + τ² (exp(−|xᵢ − xⱼ|) + sᵢⱼ) + κ² s′ᵢⱼ

x is ln spacing. sᵢⱼ is 1 for two readings of one MN; so is s′ᵢⱼ, but not for the segment that stays
put in a fit, so that the two agree in level. Segment shifts thus need no parameters of their own.
The scatter σ, the wander τ and the larger steps κ are unknown: the likelihood is summed over them.
"""

import math
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.interpretation.probable.earths import SINGLE

# No ground is level to better than 1 %. The step is twice what 25 readings can tell apart.
LEVELS = 0.01 * np.exp(0.33 * np.arange(13))
# ln σ is normal about that of 3.3 %, which spans the scatter of public field curves.
USUAL_LEVEL, LEVEL_SPREAD = 0.033, 0.8
# τ / σ, κ / σ and their probability. A curve can hardly tell wander from layering, so τ is kept
# near σ: left free, it would vanish wherever more layers can follow it.
KINDS = np.array([(0.6, 0, 0.2), (1, 0, 0.35), (1.6, 0, 0.25), (1.2, 4, 0.15), (1.2, 14, 0.05)])
# Smaller terms add nothing to the sum, and their exponentials are slow to compute.
_NEGLIGIBLE = -60.0


@dataclass(frozen=True, slots=True)
class FoundNoise:
    """Standard deviations of ln ρa, so 0.03 is 3 %."""

    scatter: float
    """Of a usual reading by itself; no less than is stated."""
    wander: float
    """Shared by neighbouring spacings."""
    step: float
    """Shared by the readings of one MN; 0 where there is only one, or the shifts are held."""


class WanderingErrors:
    """The noise model of one curve. `segment` is 0 for the one that stays put.

    Each kind of covariance is diagonalised once, so that the likelihood at every level is a matrix
    product. For that, a reading that is stated to be worse than most, and than the `scatter` that
    the curve shows, keeps that proportion at every level.
    """

    def __init__(
        self, logs: Floats, reach: Floats, segment: Ints, stated: Floats, scatter: float
    ) -> None:
        self._logs, self._has_steps = logs[:, None].astype(SINGLE), bool(segment.any())
        floor = min(stated.max(), max(np.sort(stated)[len(stated) // 2], scatter))
        worse = np.maximum(stated / floor, 1) if floor else np.ones(len(logs))
        self._scatter = np.maximum(LEVELS, floor)
        together = segment[:, None] == segment
        wander, step, odds = KINDS.T[:, :, None, None]
        shared = wander**2 * (np.exp(-np.abs(reach[:, None] - reach)) + together)
        shared += step**2 * (together & (segment > 0))
        power, turn = np.linalg.eigh(shared / worse / worse[:, None])
        # Shape (kinds, levels, readings).
        variance = self._scatter[:, None] ** 2 + LEVELS[:, None] ** 2 * power[:, None]
        self._basis = (turn.mT / worse).reshape(-1, len(logs)).astype(SINGLE)
        self._weight = (-0.5 / variance).astype(SINGLE)
        prior = np.log(odds) - (np.log(LEVELS[:, None] / USUAL_LEVEL) / LEVEL_SPREAD) ** 2 / 2
        self._constant = (prior - np.log(variance).sum(axis=2, keepdims=True) / 2).astype(SINGLE)

    def log_likelihood(self, predictions: Floats) -> Floats:
        odds, best = self._odds(predictions)
        return np.asarray(best + np.log(np.add.reduce(odds, axis=0)))

    def found(self, predictions: Floats) -> FoundNoise:
        """The geometric means over the posterior, given predictions that are sampled from it."""
        odds, _ = self._odds(predictions)
        share = (odds / odds.sum(axis=0)).mean(axis=1).reshape(len(KINDS), -1)
        wander, step, _ = KINDS.T[:, :, None] * LEVELS
        scatter, wander, step = (
            math.exp((share * np.log(values)).sum())
            for values in (self._scatter, wander, np.hypot(wander, step))
        )
        return FoundNoise(scatter, wander, step * self._has_steps)

    def _odds(self, predictions: Floats) -> tuple[Floats, Floats]:
        """Each grid point's term over the largest, shape (points, chains); and ln of that one."""
        chains = predictions.shape[1]
        parts = self._basis @ (predictions.astype(SINGLE, copy=False) - self._logs)
        parts *= parts
        terms = self._weight @ parts.reshape(len(KINDS), -1, chains)
        terms += self._constant
        terms = terms.reshape(-1, chains)
        best = np.maximum.reduce(terms, axis=0)
        terms -= best
        np.maximum(terms, _NEGLIGIBLE, out=terms)
        return np.exp(terms, out=terms), best
