"""The steps by which a chain goes from one layered earth to the next."""

import math

import numpy as np

from stratohm.core.data.arrays import Floats, Ints, Random
from stratohm.core.interpretation.probable.constraints import Constraints
from stratohm.core.interpretation.probable.earths import BASE, RHO, SINGLE, UNIT, boundary_counts
from stratohm.core.inversion.sampler import Move

# Sizes are drawn log-uniformly between these, so that some suit any posterior. These values and
# the mix in a sweep gave the least autocorrelation of depth and layer count on rough ground.
_FOLLOW = (0.2, 0.8)
_NUDGE = (0.02, 1.5)
# The scale of the logistic law from which a new boundary takes its contrast in ln ρ.
_CONTRAST = 0.7


class Moves:
    """Proposals for a batch of earths, which is as large as the `population` that sizes them."""

    def __init__(
        self,
        population: Floats,
        span: tuple[float, float],
        constraints: Constraints | None,
        random: Random,
    ) -> None:
        self._span, self._constraints, self._random = span, constraints, random
        _, layers, self._chains = population.shape
        self._chain, self._layer = np.arange(self._chains), np.arange(layers)[:, None]
        count = boundary_counts(population)
        self._peers = population[:UNIT].take(count.argsort(kind="stable"), axis=-1)
        self._peer_count = np.bincount(count, minlength=layers)
        self._first_peer = np.cumsum(self._peer_count) - self._peer_count

    @property
    def sweep(self) -> list[Move]:
        follow, jump = self.follow, self.jump
        return [follow, follow, jump, follow, follow, self.nudge, follow, follow, jump]

    def follow(self, earths: Floats) -> tuple[Floats, float]:
        """Step along the difference of two other earths with as many layers (ter Braak 2006).

        Such differences lie along the valleys of equivalence, whatever their direction.
        """
        count, uniform = boundary_counts(earths), self._uniform(3)
        pair = self._first_peer[count] + (uniform[:2] * self._peer_count[count]).astype(np.intp)
        peers = self._peers.take(pair, axis=-1, mode="clip")
        step = peers[:, :, 0] - peers[:, :, 1]
        step *= _log_uniform(uniform[2], *_FOLLOW)
        moved = earths.copy()
        moved[:UNIT] += step
        return self._settled(moved), 0.0

    def nudge(self, earths: Floats) -> tuple[Floats, float]:
        """Change one resistivity or one depth. This needs no peers, so they cannot trap a chain."""
        uniform = self._uniform(3)
        chosen = (uniform[0] * (2 * boundary_counts(earths) + 1)).astype(np.intp)
        moved = earths.copy()
        step = np.copysign(_log_uniform(uniform[1], *_NUDGE), uniform[2] - 0.5)
        moved[chosen % 2, chosen // 2, self._chain] += step
        return self._settled(moved), 0.0

    def jump(self, earths: Floats) -> tuple[Floats, Floats]:
        """Split a layer at any depth (a birth), or merge two (a death), with even odds.

        The mean of ln ρ over ln depth is kept, so that the curve changes little; the Jacobian is 1.
        With n boundaries after a birth, its ratio is span / (n · density of the contrast).
        """
        (shallowest, deepest), chains = self._span, self._chains
        rho, base = earths[RHO].reshape(-1), earths[BASE].reshape(-1)
        count, uniform = boundary_counts(earths), self._uniform(3)
        birth = uniform[0] < 0.5
        depth = shallowest + (deepest - shallowest) * uniform[1]
        holding = np.add.reduce(earths[BASE] < depth, axis=0, dtype=np.intp)
        layer = np.where(birth, holding, (uniform[1] * count).astype(np.intp))
        # The layers above and below the boundary, in the flattened fields. A birth has only one.
        upper = layer * chains + self._chain
        lower = upper + ~birth * chains
        depth = np.where(birth, depth, base[upper])
        # The first and last layers have no end in ln depth, so they are given one.
        top = np.where(layer > 0, base[upper - chains], shallowest - 1)
        upper_share = (depth - top) / (np.minimum(base[lower], deepest + 0.5) - top)
        drawn = _CONTRAST * np.log(uniform[2] / (1 - uniform[2]))
        contrast = np.where(birth, drawn, rho[lower] - rho[upper])
        sign = np.where(birth, SINGLE(1), SINGLE(-1))

        moved = self._renumbered(earths, layer, sign.astype(np.intp))
        new_rho = moved[RHO].reshape(-1)
        new_rho[upper] -= sign * contrast * (1 - upper_share)
        new_rho[upper + chains] += birth * contrast * upper_share
        moved[BASE].reshape(-1)[upper] = np.where(birth, depth, base[lower])

        size = np.abs(contrast) / _CONTRAST
        log_ratio = size + 2 * np.log1p(np.exp(-size))
        log_ratio += np.log(_CONTRAST * (deepest - shallowest) / (count + birth))
        log_ratio *= sign
        if self._constraints:
            unit = earths[UNIT].take([upper, lower]).astype(np.intp)
            barred = (unit[0] != unit[1]) | self._constraints.rho_locked[unit[0]]
            np.copyto(moved, earths, where=barred)
        return moved, log_ratio

    def _renumbered(self, earths: Floats, layer: Ints, added: Ints) -> Floats:
        """With `layer` written twice where `added` is 1, and the next left out where it is −1."""
        source = self._layer - (self._layer > layer) * added
        np.minimum(source[-1], len(source) - 1, out=source[-1])
        places = source * self._chains + self._chain
        return np.asarray(earths.reshape(len(earths), -1).take(places, axis=1))

    def _uniform(self, rows: int) -> Floats:
        return self._random.random((rows, self._chains), dtype=SINGLE)

    def _settled(self, earths: Floats) -> Floats:
        """A step that is symmetric stays so in the values that are not locked."""
        if self._constraints:
            self._constraints.settle(earths)
        return earths


def _log_uniform(uniform: Floats, least: float, most: float) -> Floats:
    return least * np.exp(uniform * math.log(most / least))
