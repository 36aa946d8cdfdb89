"""Samples of a posterior, for any problem with batch predictions, a noise model and a prior.

Many chains advance as one batch. They start from the prior and are *annealed*: the likelihood
enters as L^β, and β rises from 0 to 1. At each rise the chains are resampled by their weights, so
that those in poor modes die out (sequential Monte Carlo: Del Moral, Doucet and Jasra 2006).
Between the rises, and after the last, they take Metropolis–Hastings steps. A move may change the
number of unknowns, if its ratio allows for that (reversible jump: Green 1995).

Chains lie along the *last* axis of every array, where NumPy is quickest for small states.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from stratohm.core.data.arrays import Floats, Ints, Random
from stratohm.core.data.progress import Progress, ignore_progress

Move = Callable[[Floats], tuple[Floats, Floats | float]]
"""From states to new proposals, and ln of q(back) / q(forth) times the Jacobian."""

# Each rise of β leaves this share of the chains in effect.
_SURVIVING = 0.7
# The rises that are tried, as shares of what is left to 1.
_RISES = np.geomspace(1e-7, 1, 96)
# No posterior tried has needed half as many. The last goes to 1 whatever it costs.
_MOST_RISES = 100


class Prior(Protocol):
    def draw(self, chains: int, random: Random) -> Floats:
        """States that the prior allows, distributed as it is or nearly so."""

    def log_density(self, states: Floats) -> Floats:
        """Up to a constant; −∞ for a state that is not allowed."""

    def moves(self, population: Floats, random: Random) -> Sequence[Move]:
        """The moves of one sweep. They may take their sizes from this population."""


class Likelihood(Protocol):
    def log_likelihood(self, predictions: Floats) -> Floats:
        """Up to a constant, for predictions of shape (data, chains)."""


@dataclass(frozen=True)
class Effort:
    chains: int
    sweeps_per_rise: int
    sweeps_per_draw: int
    draws: int
    """How often every chain is recorded, once β is 1."""


def sample(
    predict: Callable[[Floats], Floats],
    noise: Likelihood,
    prior: Prior,
    effort: Effort,
    random: Random,
    progress: Progress = ignore_progress,
) -> Floats:
    """`chains` × `draws` states of equal weight, along the last axis.

    `predict` is also given proposals that the prior forbids, and may return anything for them.
    """
    with np.errstate(all="ignore"):
        chains = _Chains(lambda x: noise.log_likelihood(predict(x)), prior, effort.chains, random)
        chains.advance(effort.sweeps_per_rise)
        for rise in range(1, _MOST_RISES + 1):
            progress(chains.power / 2)
            chains.cool(at_once=rise == _MOST_RISES)
            chains.advance(effort.sweeps_per_rise)
            if chains.power == 1:
                break
        drawn = []
        for draw in range(effort.draws):
            chains.advance(effort.sweeps_per_draw)
            drawn.append(chains.states)
            progress((1 + (draw + 1) / effort.draws) / 2)
    return np.concatenate(drawn, axis=-1)


class _Chains:
    """A population that is distributed as prior × likelihood^power."""

    def __init__(
        self, likelihood: Callable[[Floats], Floats], prior: Prior, count: int, random: Random
    ) -> None:
        self._likelihood, self._prior, self._random = likelihood, prior, random
        self.power = 0.0
        self.states = prior.draw(count, random)
        self._fit = likelihood(self.states)

    def cool(self, at_once: bool) -> None:
        """Raise the power as far as leaves enough chains in effect, and resample them."""
        allowed = np.isfinite(self._prior.log_density(self.states) + self._fit)
        fit = np.where(allowed, self._fit, -np.inf).astype(float)
        lead = fit - fit.max()
        weights = np.exp(np.outer((1 - self.power) * _RISES, lead))
        surviving = weights.mean(axis=1) ** 2 / (weights**2).mean(axis=1)
        rise = -1 if at_once else max(int((surviving >= _SURVIVING).sum()) - 1, 0)
        self.power = 1 - (1 - self.power) * (1 - float(_RISES[rise]))
        kept = _resampled(weights[rise], self._random)
        self.states, self._fit = self.states.take(kept, axis=-1), self._fit[kept]

    def advance(self, sweeps: int) -> None:
        states, fit, log_prior = self.states.copy(), self._fit, self._prior.log_density
        moves = [*self._prior.moves(self.states, self._random)] * sweeps
        density = log_prior(states) + self.power * fit
        # −ln of a uniform number: how far the density may fall at each step.
        allowances = self._random.standard_exponential((len(moves), len(fit)), dtype=np.float32)
        for move, allowance in zip(moves, allowances, strict=True):
            proposed, log_ratio = move(states)
            new_fit = self._likelihood(proposed)
            new_density = log_prior(proposed) + self.power * new_fit
            accepted = new_density + log_ratio + allowance > density
            states = np.where(accepted, proposed, states)
            fit = np.where(accepted, new_fit, fit)
            density = np.where(accepted, new_density, density)
        self.states, self._fit = states, fit


def _resampled(weights: Floats, random: Random) -> Ints:
    """Systematic resampling: each chain is copied in proportion to its weight, to within one."""
    total = np.cumsum(weights)
    marks = (np.arange(len(weights)) + random.random()) * (total[-1] / len(weights))
    return np.asarray(total[:-1].searchsorted(marks, side="right"))
