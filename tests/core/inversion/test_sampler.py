"""The sampler on problems with no geophysics, whose posteriors are known in closed form."""

import numpy as np
import pytest

from stratohm.core.data.progress import Cancelled
from stratohm.core.inversion.sampler import Effort, sample

EFFORT = Effort(chains=2000, sweeps_per_rise=10, sweeps_per_draw=10, draws=4)


class NormalPrior:
    def __init__(self, mean, deviation):
        self.mean, self.deviation = np.array(mean)[:, None], deviation

    def draw(self, chains, random):
        return random.normal(self.mean, self.deviation, (len(self.mean), chains))

    def log_density(self, states):
        return -(((states - self.mean) / self.deviation) ** 2).sum(axis=0) / 2

    def moves(self, population, random):
        def step(states):
            sizes = 10 ** random.uniform(-2.5, 0, states.shape[-1])
            return states + sizes * random.normal(size=states.shape), 0.0

        return [step]


class NormalErrors:
    def __init__(self, data, deviation):
        self.data, self.deviation = np.array(data)[:, None], deviation

    def log_likelihood(self, predictions):
        return -(((predictions - self.data) / self.deviation) ** 2).sum(axis=0) / 2


def test_a_straight_line_has_its_normal_posterior():
    design, data = np.vander(np.arange(5.0), 2), [1.1, 2.9, 5.2, 7.1, 8.8]
    covariance = np.linalg.inv(design.T @ design / 0.1**2 + np.eye(2) / 3**2)
    prior, random = NormalPrior([0, 0], 3), np.random.default_rng(0)
    states = sample(design.__matmul__, NormalErrors(data, 0.1), prior, EFFORT, random)
    assert states.shape == (2, 8000)
    assert states.mean(axis=1) == pytest.approx(covariance @ design.T @ data / 0.1**2, abs=0.006)
    assert np.cov(states) == pytest.approx(covariance, rel=0.12)


def test_modes_that_no_step_connects_keep_their_weights():
    """x² = 9 has two roots, whose odds are those of the prior: e^1.5 to 1."""
    prior, random = NormalPrior([1], 2), np.random.default_rng(0)
    (x,) = sample(np.square, NormalErrors([9], 0.05), prior, EFFORT, random)
    assert np.abs(x) == pytest.approx(3, abs=0.05)
    assert (x > 0).mean() == pytest.approx(1 / (1 + np.exp(-1.5)), abs=0.04)


def test_predictions_that_are_not_numbers_are_refused():
    prior, random = NormalPrior([0], 1), np.random.default_rng(0)
    (x,) = sample(np.log, NormalErrors([0], 0.1), prior, EFFORT, random)
    assert np.quantile(x, [0.16, 0.84]) == pytest.approx(np.exp([-0.1, 0.1]), abs=0.015)


def test_progress_rises_to_one_and_can_cancel():
    problem = np.square, NormalErrors([9], 0.05), NormalPrior([1], 2), Effort(50, 1, 1, 3)
    seen = []
    sample(*problem, np.random.default_rng(0), seen.append)
    assert seen == sorted(seen)
    assert (seen[0], seen[-1]) == (0, 1)

    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        sample(*problem, np.random.default_rng(0), cancel)
