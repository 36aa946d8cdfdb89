"""What is believed of the ground before it is measured."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.random import Generator

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.interpretation.probable.constraints import Constraints, between_units
from stratohm.core.interpretation.probable.earths import BASE, ENDLESS, RHO, boundary_counts
from stratohm.core.interpretation.probable.moves import Moves
from stratohm.core.inversion.sampler import Move

FURTHER_BOUNDARY = 0.25


class LayeredPrior:
    """n boundaries have a probability ∝ `FURTHER_BOUNDARY`ⁿ, for n up to `most`.

    Each is uniform in ln depth over `span`, and each ln ρ is normal about 0 with the deviation
    `spread`. The boundaries between the units of `constraints` come on top of those n.
    """

    def __init__(
        self,
        span: tuple[float, float],
        spread: float,
        most: int,
        constraints: Constraints | None = None,
    ) -> None:
        self._span, self._spread, self._most = span, spread, most
        self._constraints = constraints
        fixed = constraints.count - 1 if constraints else 0
        self._layers = fixed + most + 2
        # n sorted depths have the density n! / spanⁿ, and each brings one more normal ln ρ.
        each = math.log(FURTHER_BOUNDARY / (span[1] - span[0]) / (spread * math.sqrt(math.tau)))
        self._by_count = np.full(self._layers + 1, -np.inf, dtype=np.float32)
        self._by_count[fixed : fixed + most + 1] = [
            n * each + math.lgamma(n + 1) for n in range(most + 1)
        ]

    def draw(self, chains: int, random: Generator) -> Floats:
        if self._constraints:
            return self._constraints.draw(self._layers, chains, self._spread, random)
        odds = FURTHER_BOUNDARY ** np.arange(self._most + 1)
        count = random.choice(len(odds), chains, p=odds / odds.sum())
        layer, shape = np.arange(self._layers)[:, None], (self._layers, chains)
        rho = np.where(layer <= count, random.normal(0, self._spread, shape), 0)
        base = np.where(layer < count, random.uniform(*self._span, shape), ENDLESS)
        return np.array([rho, np.sort(base, axis=0)], dtype=np.float32)

    def log_density(self, states: Floats) -> Floats:
        rho = states[RHO]
        density = self._by_count[boundary_counts(states)]
        density -= np.add.reduce(rho * rho, axis=0) * (0.5 / self._spread**2)
        density[self.forbids(states)] = -np.inf
        return np.asarray(density)

    def forbids(self, earths: Floats) -> Bools:
        base = earths[BASE]
        wrong = (base < self._span[0]) | ((base > self._span[1]) & (base != ENDLESS))
        if self._constraints:
            wrong &= ~between_units(earths)
            wrong[0] |= ~self._constraints.allow(earths)
        wrong[1:] |= base[1:] < base[:-1]
        return np.asarray(wrong.any(axis=0))

    def moves(self, population: Floats, random: Generator) -> Sequence[Move]:
        return Moves(population, self._span, self._constraints, random).sweep
