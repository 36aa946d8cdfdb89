"""What is believed of the ground before it is measured."""

import math
from collections.abc import Sequence

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Random
from stratohm.core.interpretation.probable.constraints import Constraints, between_units
from stratohm.core.interpretation.probable.earths import BASE, ENDLESS, RHO, SINGLE
from stratohm.core.interpretation.probable.moves import Moves
from stratohm.core.inversion.sampler import Move

FURTHER_BOUNDARY = 0.4
"""The odds of one boundary more. Near 1, unseen layers are invented at depth and ranges flood;
at 0.25, thin layers that are there are ruled out too often."""
KINSHIP = 0.5
"""The correlation of ln ρ between neighbouring layers. It lets a graded boundary be built of
steps, and keeps a layer that the readings cannot see from swinging across any level at will."""


class LayeredPrior:
    """n boundaries have a probability ∝ `FURTHER_BOUNDARY`ⁿ, for n up to `most`.

    Each is uniform over `span`, in ln depth. Each ln ρ is normal about 0 with the deviation
    `spread`, and they form an autoregression: ρⱼ₊₁ = `KINSHIP` ρⱼ + a normal innovation. The
    boundaries between the units of `constraints` come on top of those n.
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
        self._innovation = spread * math.sqrt(1 - KINSHIP**2)
        fixed = constraints.count - 1 if constraints else 0
        self._layers = fixed + most + 2
        # n sorted depths have the density n! / spanⁿ, and each brings one more normal innovation.
        each = FURTHER_BOUNDARY / (span[1] - span[0]) / (self._innovation * math.sqrt(math.tau))
        self._by_count = np.full(self._layers, -np.inf, dtype=SINGLE)
        self._by_count[fixed : fixed + most + 1] = [
            n * math.log(each) + math.lgamma(n + 1) for n in range(most + 1)
        ]

    def draw(self, chains: int, random: Random) -> Floats:
        if self._constraints:
            return self._constraints.draw(self._layers, chains, self._spread, random)
        odds = FURTHER_BOUNDARY ** np.arange(self._most + 1)
        count = random.choice(len(odds), chains, p=odds / odds.sum())
        layer, shape = np.arange(self._layers)[:, None], (self._layers, chains)
        rho = random.normal(0, self._innovation, shape)
        rho[0] *= self._spread / self._innovation
        for lower in range(1, self._layers):
            rho[lower] += KINSHIP * rho[lower - 1]
        base = np.where(layer < count, random.uniform(*self._span, shape), ENDLESS)
        return np.array([rho * (layer <= count), np.sort(base, axis=0)], dtype=SINGLE)

    def log_density(self, states: Floats) -> Floats:
        rho, present = states[RHO], states[BASE, :-1] < ENDLESS
        innovation = rho[1:] - KINSHIP * rho[:-1]
        innovation *= innovation * present
        density = self._by_count[np.add.reduce(present, axis=0, dtype=np.intp)]
        density -= np.add.reduce(innovation, axis=0) * (0.5 / self._innovation**2)
        density -= rho[0] * rho[0] * (0.5 / self._spread**2)
        density[self._forbids(states, present)] = -np.inf
        return np.asarray(density)

    def moves(self, population: Floats, random: Random) -> Sequence[Move]:
        return Moves(population, self._span, self._constraints, random).sweep

    def _forbids(self, earths: Floats, present: Bools) -> Bools:
        base = earths[BASE, :-1]
        wrong = (base < self._span[0]) | ((base > self._span[1]) & present)
        if self._constraints:
            wrong &= ~between_units(earths)
            wrong[0] |= ~self._constraints.allow(earths)
        wrong |= earths[BASE, 1:] < base
        return np.asarray(np.logical_or.reduce(wrong, axis=0))
