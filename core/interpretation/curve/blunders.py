"""Which readings lie far off the curve that the others follow, and how much the rest scatter.

No layers are fitted. ln ρa is taken as a smooth curve, plus a step for each MN segment, plus white
noise: a Gaussian process, whose smoothness, steps and noise are averaged over a grid. Each reading
is then compared with what all the others predict for it (Rasmussen and Williams 2006, §5.4.2).
"""

import math
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Bools, Floats

# A layered earth's curve is analytic in ln spacing, as are those of the covariance
# a² / (1 + (d / l)²). Each row is a, l, the deviation of the steps, and the row's probability.
_CURVES = np.array(
    [
        (1.5, 2.6, 0.07, 0.4),
        (1.5, 1.5, 0.07, 0.4),
        (2.0, 1.8, 0.7, 0.1),
        (2.5, 1.2, 0.07, 0.1),
    ]
)
# Over a good conductor a curve falls more steeply than this slope, and then turns in a knee that
# no smooth curve foresees. Without this share of the excess as an error, 6 % of exact curves with
# contrasts of up to 10⁴ lose a reading there.
_PLUNGE, _KNEE = 2.0, 0.45
_SCATTERS = np.geomspace(0.002, 0.5, 24)
# Field curves scatter by about 3 %, and seldom by over 10 %: ln scatter is normal.
_USUAL_SCATTER, _SCATTER_SPREAD = 0.03, 0.9
# So many readings are blunders, and their offsets in ln ρa follow Cauchy's law with this scale.
_BLUNDER_ODDS, _BLUNDER_SIZE = 0.01, 0.7
# Any patch of ground can move a reading by this much; and so many stated errors are no blunder.
_LEAST_OFFSET, _STATED_ERRORS = 0.15, 3.0
# At most one reading in so many is set aside.
_ONE_IN = 6
# Once the evidence has fallen this far, no further blunder can be hiding the last.
_HOPELESS = 5.0
# Longer curves are judged in stretches, since the work grows as the cube of the readings.
_STRETCH = 80


@dataclass(frozen=True, eq=False)
class Blunders:
    wild: Bools
    """For each reading, whether it is a blunder."""
    scatter: float
    """The standard deviation of the rest about a smooth curve, in ln ρa."""


def find_blunders(
    reach: Floats, logs: Floats, segment: Floats, stated: Floats | None = None
) -> Blunders:
    """From the ln spacing, ln ρa, segment key and stated error (a fraction) of distinct readings.

    Their order does not matter. With very few readings the scatter is little more than the usual.
    """
    stated = np.zeros(len(logs)) if stated is None else stated
    wild = np.zeros(len(logs), dtype=bool)
    order, variances = np.lexsort((logs, segment, reach)), []
    for part in np.array_split(order, math.ceil(len(order) / _STRETCH)):
        found = _judged(reach[part], logs[part], segment[part], stated[part])
        wild[part] = found.wild
        variances.append(found.scatter**2)
    return Blunders(wild, math.sqrt(np.mean(variances)))


def _judged(reach: Floats, logs: Floats, segment: Floats, stated: Floats) -> Blunders:
    """Take out the most suspect reading, again and again; keep the most probable of those sets.

    Going on past a set that is less probable than the last finds blunders that hide each other.
    """
    stated = np.maximum(stated, _KNEE * _plunge(reach, logs))
    curves = _SmoothCurves(reach, logs, segment, stated)
    least = np.maximum(_LEAST_OFFSET, _STATED_ERRORS * stated)
    wild, cost, best, found = np.zeros(len(logs), dtype=bool), 0.0, -math.inf, []
    while True:
        offsets, without = curves.leaving_each_out()
        evidence, share = _summed(curves.evidence)
        if evidence + cost > best:
            best = float(evidence + cost)
            found.append(Blunders(wild.copy(), curves.scatter(share)))
        gains, shares = _summed(without)
        offset = (shares * offsets).sum(axis=0)
        price = np.log(_BLUNDER_ODDS * _BLUNDER_SIZE / np.pi / (_BLUNDER_SIZE**2 + offset**2))
        gains = np.where(wild | (np.abs(offset) < least), -np.inf, gains + price)
        worst = int(gains.argmax())
        if wild.sum() >= len(logs) // _ONE_IN or gains[worst] + cost < best - _HOPELESS:
            return found[-1]
        wild[worst], cost = True, cost + price[worst]
        curves.drop(worst)


def _summed(logs: Floats) -> tuple[Floats, Floats]:
    """ln Σ exp along the first axis, and each term's share of that sum."""
    top = logs.max(axis=0)
    terms = np.exp(logs - top)
    total = terms.sum(axis=0)
    return top + np.log(total), terms / total


def _plunge(reach: Floats, logs: Floats) -> Floats:
    """By how much more than `_PLUNGE` the curve falls in the two steps up to each reading.

    Medians of three keep a steady fall as it is, and leave a single spike out.
    """
    level = np.sort([logs[:-2], logs[1:-1], logs[2:]], axis=0)[1] + _PLUNGE * reach[1:-1]
    fall = np.zeros(len(logs) + 1)
    fall[3:-1] = level[:-1] - level[1:]
    fall[-1] = fall[-2]
    return np.asarray(np.maximum(fall[1:] + fall[:-1], 0))


class _SmoothCurves:
    """The process at every point of the grid, which runs along the first axis of each array.

    With P the inverse of the covariance, reading i is off by (P y)ᵢ / Pᵢᵢ, with variance 1 / Pᵢᵢ.
    Dropping a reading is a change of rank one in P.
    """

    def __init__(self, reach: Floats, logs: Floats, segment: Floats, stated: Floats) -> None:
        size, length, step, odds = _CURVES.T[:, :, None, None]
        covariance = size**2 / (1 + ((reach[:, None] - reach) / length) ** 2)
        covariance += step**2 * (segment[:, None] == segment)
        # A reading that is stated to be worse than most may scatter so much more.
        usual = max(float(np.sort(stated)[len(stated) // 2]), _USUAL_SCATTER)
        weight = usual / np.maximum(stated, usual)
        signal, turn = np.linalg.eigh(covariance * weight * weight[:, None])
        self._basis = turn.mT * weight
        self._inverse = 1 / (signal[:, None] + _SCATTERS[:, None] ** 2)
        self._logs = logs - logs.mean()
        self._pull = self._times(self._basis @ self._logs)
        self._diagonal = (self._inverse @ self._basis**2).reshape(-1, len(logs))
        prior = np.log(odds[:, 0]) - (np.log(_SCATTERS / _USUAL_SCATTER) / _SCATTER_SPREAD) ** 2 / 2
        self.evidence = (prior + np.log(self._inverse).sum(axis=2) / 2).ravel()
        """ln of the grid point's probability times the density of the readings that are left."""
        self.evidence -= self._pull @ self._logs / 2
        self._dropped: list[tuple[int, Floats]] = []

    def leaving_each_out(self) -> tuple[Floats, Floats]:
        """Each reading's offset from what the others predict, and the evidence without it."""
        offset = self._pull / self._diagonal
        surprise = (offset * self._pull - np.log(self._diagonal / math.tau)) / 2
        return offset, self.evidence[:, None] + surprise

    def drop(self, reading: int) -> None:
        self.evidence = self.leaving_each_out()[1][:, reading]
        column = self._times(self._basis[:, :, reading])
        for _, earlier in self._dropped:
            column -= earlier * earlier[:, reading, None]
        column /= np.sqrt(column[:, reading, None])
        self._pull -= column * (self._pull[:, reading] / column[:, reading])[:, None]
        self._diagonal -= column**2
        self._dropped.append((reading, column))
        self._diagonal[:, [gone for gone, _ in self._dropped]] = 1

    def scatter(self, share: Floats) -> float:
        return math.exp(share.reshape(len(_CURVES), -1).sum(axis=0) @ np.log(_SCATTERS))

    def _times(self, turned: Floats) -> Floats:
        """P times a vector that is given in the basis of each kind of curve."""
        return np.asarray((self._inverse * turned[:, None]) @ self._basis).reshape(
            -1, len(self._logs)
        )
