"""How far a real curve strays from that of level layers."""

from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats

LEVELS = np.exp(np.arange(np.log(0.006), 0, 0.33))
LEVEL_PRIOR = (-3.4, 0.8)
KINDS = ((0.6, 0.6, 0.25), (1.0, 1.0, 0.4), (1.6, 1.6, 0.25), (1.0, 4.0, 0.08), (1.0, 16.0, 0.02))
LENGTH = 1.0


@dataclass(frozen=True, slots=True)
class FoundNoise:
    """Standard deviations of ln ρa, so 0.03 is 3 %."""

    scatter: float
    """Of each reading by itself, stated errors included."""
    wander: float
    """Shared by neighbouring spacings."""
    step: float
    """Shared by the readings of one MN."""


class WanderingErrors:
    def __init__(self, logs: Floats, reach: Floats, segment: Floats, stated: Floats) -> None:
        self._logs, self._stated = logs[:, None].astype(np.float32), stated
        near = np.exp(-np.abs(reach[:, None] - reach) / LENGTH)
        together = segment[:, None] == segment
        wander, step, odds = np.array(KINDS).T[:, :, None, None]
        shapes = np.eye(len(logs)) + wander**2 * near + step**2 * together
        whitening = np.linalg.inv(np.linalg.cholesky(shapes))
        floor, turn = np.linalg.eigh((whitening * stated**2) @ whitening.mT)
        variance = np.maximum(floor, 0)[:, None] + LEVELS[:, None] ** 2
        self._basis = (turn.mT @ whitening).reshape(-1, len(logs)).astype(np.float32)
        self._weight = (-0.5 / variance).astype(np.float32)
        constant = np.log(odds) - 0.5 * np.log(variance).sum(axis=2, keepdims=True)
        constant += np.linalg.slogdet(whitening)[1][:, None, None]
        constant -= 0.5 * ((np.log(LEVELS)[:, None] - LEVEL_PRIOR[0]) / LEVEL_PRIOR[1]) ** 2
        self._constant = constant.astype(np.float32)

    def log_likelihood(self, predictions: Floats) -> Floats:
        odds, best = self._odds(predictions)
        return np.asarray(best + np.log(np.add.reduce(odds, axis=0)))

    def found(self, predictions: Floats) -> FoundNoise:
        odds, _ = self._odds(predictions)
        share = (odds / odds.sum(axis=0)).mean(axis=1).reshape(len(KINDS), -1)
        level = float(share.sum(axis=0) @ LEVELS)
        wander, step, _ = (share @ LEVELS @ np.array(KINDS)).tolist()
        return FoundNoise(float(np.hypot(level, np.median(self._stated))), wander, step)

    def _odds(self, predictions: Floats) -> tuple[Floats, Floats]:
        chains = predictions.shape[1]
        parts = self._basis @ (predictions - self._logs).astype(np.float32, copy=False)
        parts *= parts
        terms = self._weight @ parts.reshape(len(KINDS), -1, chains)
        terms += self._constant
        terms = terms.reshape(-1, chains)
        best = np.maximum.reduce(terms, axis=0)
        terms -= best
        np.maximum(terms, -60, out=terms)
        return np.exp(terms, out=terms), best
