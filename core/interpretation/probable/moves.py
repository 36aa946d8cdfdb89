"""The steps by which a chain goes from one layered earth to the next."""

import math

import numpy as np
from numpy.random import Generator

from stratohm.core.data.arrays import Floats
from stratohm.core.interpretation.probable.constraints import Constraints
from stratohm.core.interpretation.probable.earths import (
    BASE,
    RHO,
    SINGLE,
    UNIT,
    boundary_counts,
    thicknesses,
)
from stratohm.core.inversion.sampler import Move

SWEEP = "fnjfsj"
CONTRAST = 1.0
FOLLOW = (0.08, 0.8)
NUDGE = (0.03, 1.5)
SLIDE = (0.03, 1.0)


class Moves:
    def __init__(
        self,
        population: Floats,
        span: tuple[float, float],
        constraints: Constraints | None,
        random: Generator,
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
        kinds: dict[str, Move] = {
            "f": self.follow,
            "n": self.nudge,
            "s": self.slide,
            "j": self.jump,
        }
        return [kinds[k] for k in SWEEP]

    def follow(self, earths: Floats) -> tuple[Floats, float]:
        count, uniform = boundary_counts(earths), self._uniform(3)
        pair = self._first_peer[count] + (uniform[:2] * self._peer_count[count]).astype(np.intp)
        peers = self._peers.take(pair, axis=-1, mode="clip")
        step = peers[:, :, 0] - peers[:, :, 1]
        step *= _log_uniform(uniform[2], *FOLLOW)
        moved = earths.copy()
        moved[:UNIT] += step
        return self._settled(moved), 0.0

    def nudge(self, earths: Floats) -> tuple[Floats, float]:
        uniform = self._uniform(3)
        layer = (uniform[0] * (boundary_counts(earths) + 1)).astype(np.intp)
        moved = earths.copy()
        step = np.copysign(_log_uniform(uniform[1], *NUDGE), uniform[2] - 0.5)
        moved[RHO].reshape(-1)[layer * self._chains + self._chain] += step
        return self._settled(moved), 0.0

    def slide(self, earths: Floats) -> tuple[Floats, float]:
        count, uniform = boundary_counts(earths), self._uniform(5)
        layer = (uniform[0] * count).astype(np.intp)
        place = layer * self._chains + self._chain
        moved = earths.copy()
        step = np.copysign(_log_uniform(uniform[1], *SLIDE), uniform[2] - 0.5)
        moved[BASE].reshape(-1)[place] += step * (count > 0)
        self._settled(moved)
        beside = place + np.array([[0], [self._chains]])
        growth = np.log(
            thicknesses(moved[BASE]).take(beside) / thicknesses(earths[BASE]).take(beside)
        )
        keep = np.floor(3 * uniform[3:]) - 1
        moved[RHO].reshape(-1)[beside] += np.where(count > 0, keep * growth, 0)
        return self._settled(moved), 0.0

    def jump(self, earths: Floats) -> tuple[Floats, Floats]:
        (shallowest, deepest), chains = self._span, self._chains
        count, uniform = boundary_counts(earths), self._uniform(3)
        birth = uniform[0] < 0.5
        depth = shallowest + (deepest - shallowest) * uniform[1]
        holding = np.add.reduce(earths[BASE] < depth, axis=0, dtype=np.intp)
        layer = np.where(birth, holding, (uniform[1] * count).astype(np.intp))
        place = layer * chains + self._chain
        rho, base = earths[RHO].reshape(-1), earths[BASE].reshape(-1)
        below = place + np.where(birth, 0, chains)
        upper, lower = rho[place], rho[below]
        depth = np.where(birth, depth, base[place])
        top = np.where(layer > 0, base[place - chains], shallowest - 1)
        bottom = np.minimum(base[below], deepest + 0.5)
        share = np.clip((depth - top) / (bottom - top), 0, 1)
        contrast = np.where(birth, CONTRAST * np.log(uniform[2] / (1 - uniform[2])), lower - upper)
        source = self._layer + (self._layer > layer) * np.where(birth, -1, 1)
        source[-1] = np.minimum(source[-1], len(source) - 1)
        moved = earths.reshape(len(earths), -1).take(source * chains + self._chain, axis=1)
        new_rho, new_base = moved[RHO].reshape(-1), moved[BASE].reshape(-1)
        new_rho[place] = upper + np.where(birth, -contrast, contrast) * (1 - share)
        new_rho[place + chains] += birth * contrast * share
        new_base[place] = np.where(birth, depth, base[below])
        size = np.abs(contrast) / CONTRAST
        log_ratio = size + 2 * np.log1p(np.exp(-size))
        log_ratio += np.log(CONTRAST * (deepest - shallowest) / (count + birth))
        log_ratio = np.where(birth, log_ratio, -log_ratio)
        if self._constraints:
            unit = earths[UNIT].reshape(-1)
            barred = unit[place] != unit[below]
            moved[:, :, barred] = earths[:, :, barred]
            log_ratio[barred | self._constraints.rho_locked[unit[place].astype(np.intp)]] = -np.inf
        return moved, log_ratio

    def _uniform(self, rows: int) -> Floats:
        return self._random.random((rows, self._chains), dtype=SINGLE)

    def _settled(self, earths: Floats) -> Floats:
        if self._constraints:
            self._constraints.settle(earths)
        return earths


def _log_uniform(uniform: Floats, least: float, most: float) -> Floats:
    return least * np.exp(uniform * math.log(most / least))
