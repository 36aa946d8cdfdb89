"""The prior, moves and errors against independent truth: closed forms, SciPy and quadrature."""

import numpy as np
import pytest
from scipy.special import logsumexp
from scipy.stats import multivariate_normal, norm, truncnorm

from stratohm.core import Spread
from stratohm.core.forward.isotropic_operator import operator_for
from stratohm.core.interpretation.probable import errors
from stratohm.core.interpretation.probable.constraints import Constraints, Unit
from stratohm.core.interpretation.probable.earths import (
    BASE,
    ENDLESS,
    RHO,
    UNIT,
    boundary_counts,
)
from stratohm.core.interpretation.probable.prior import FURTHER_BOUNDARY, KINSHIP, LayeredPrior
from stratohm.core.interpretation.probable.responses import Responses
from stratohm.core.inversion.sampler import Effort, sample

SPAN, SPREAD = (0.0, 4.0), 2.0
QUARTILES = [0.25, 0.5, 0.75]


class NoData:
    def log_likelihood(self, predictions):
        return np.zeros(predictions.shape[-1])


def without_data(prior):
    effort = Effort(chains=2000, sweeps_per_rise=15, sweeps_per_draw=5, draws=8)
    return sample(lambda earths: earths, NoData(), prior, effort, np.random.default_rng(0))


def geometric_shares(most):
    odds = FURTHER_BOUNDARY ** np.arange(most + 1)
    return odds / odds.sum()


class UniformStart(LayeredPrior):
    """So that only the moves can bring the chains to the prior."""

    def draw(self, chains, random):
        earths = super().draw(chains, random)
        earths[RHO], earths[BASE] = 0, ENDLESS
        return earths


@pytest.mark.parametrize("kind", [LayeredPrior, UniformStart])
def test_with_no_data_the_prior_comes_back(kind):
    earths = without_data(kind(SPAN, SPREAD, 4))
    count = boundary_counts(earths)
    assert np.bincount(count) / len(count) == pytest.approx(geometric_shares(4), abs=0.015)
    depths = earths[BASE][earths[BASE] < ENDLESS]
    assert np.quantile(depths, QUARTILES) == pytest.approx([1, 2, 3], abs=0.08)
    expected = SPREAD**2 * np.array([[1, KINSHIP], [KINSHIP, 1]])
    assert np.cov(earths[RHO, :2][:, count > 0]) == pytest.approx(expected, rel=0.1)


def test_with_no_data_a_bounded_depth_is_uniform_and_free_boundaries_keep_their_odds():
    constraints = Constraints((Unit(base=(np.e, np.e**3)), Unit()), 0.0, np.exp(SPAN))
    earths = without_data(LayeredPrior(SPAN, SPREAD, 4, constraints))
    free = boundary_counts(earths) - 1
    assert np.bincount(free) / len(free) == pytest.approx(geometric_shares(4), abs=0.015)
    own = np.where(earths[UNIT] == 0, earths[BASE], -np.inf).max(axis=0)
    assert np.quantile(own, QUARTILES) == pytest.approx([1.5, 2, 2.5], abs=0.05)


def test_with_no_data_a_rigid_layer_slides_and_a_bounded_resistivity_is_truncated():
    units = Unit(resistivity=(1, np.e**3), base=(2, 20)), Unit(thickness=(5, 5)), Unit()
    earths = without_data(LayeredPrior(SPAN, SPREAD, 0, Constraints(units, 0.0, np.exp(SPAN))))
    top, base = np.exp(earths[BASE, :2])
    assert base - top == pytest.approx(5, rel=1e-5)
    assert np.quantile(top, QUARTILES) == pytest.approx(2 * 10 ** np.array(QUARTILES), rel=0.05)
    expected = truncnorm(0, 3 / SPREAD, scale=SPREAD).ppf(QUARTILES)
    assert np.quantile(earths[RHO, 0], QUARTILES) == pytest.approx(expected, abs=0.06)


def mixture_density(residuals, reach, segment, stated):
    """The errors as the manual states them, one covariance at a time."""
    near, same = np.exp(-np.abs(reach[:, None] - reach)), segment[:, None] == segment
    terms = []
    for wander, step, odds in errors.KINDS:
        for level in errors.LEVELS:
            covariance = max(level, stated) ** 2 * np.eye(len(reach))
            covariance += level**2 * (wander**2 * (near + same) + step**2 * same * (segment > 0))
            prior = odds * norm(np.log(errors.USUAL_LEVEL), errors.LEVEL_SPREAD).pdf(np.log(level))
            terms.append(np.log(prior) + multivariate_normal(cov=covariance).logpdf(residuals))
    return logsumexp(terms, axis=0)


@pytest.mark.parametrize("stated", [0.0, 0.04])
def test_the_likelihood_is_the_stated_mixture(stated):
    reach, segment = np.linspace(0, 4, 12), np.repeat([2, 1, 0], 4)
    residuals = np.random.default_rng(0).normal(size=(6, 12)) * np.geomspace(0.005, 0.5, 6)[:, None]
    residuals[2] += segment == 1
    model = errors.WanderingErrors(np.zeros(12), reach, segment, np.full(12, stated), 0.03)
    gap = model.log_likelihood(residuals.T) - mixture_density(residuals, reach, segment, stated)
    assert np.ptp(gap) < 0.01


def two_layer_logs(ab2, contrast, depth):
    """ln(ρa / ρ₁) by the method of images, for a short MN."""
    reflection, image = np.tanh(contrast / 2), np.arange(1, 200)[:, None, None, None]
    terms = reflection[..., None] ** image * (1 + (2 * image * depth[..., None] / ab2) ** 2) ** -1.5
    return np.log(1 + 2 * terms.sum(axis=0))


def test_curves_from_the_table_agree_with_images_whatever_the_number_of_layers():
    ab2, contrast, depth = (
        np.geomspace(1, 300, 12),
        np.array([-3.0, 3.0]),
        np.geomspace(0.01, 3e3, 9),
    )
    earths = np.zeros((2, 5, 2, 9), dtype=np.float32)
    earths[BASE] = ENDLESS
    earths[BASE, 0], earths[RHO, 1] = np.log(depth), contrast[:, None]
    # Every other earth has its second layer cut in two, which changes nothing.
    earths[BASE, 1, :, ::2], earths[RHO, 2, :, ::2] = np.log(3 * depth[::2]), contrast[:, None]
    responses = Responses(operator_for(Spread.schlumberger(ab2)).roughened())
    curves = responses.log_curves(earths.reshape(2, 5, -1))
    expected = two_layer_logs(ab2, contrast[:, None], depth[None]).reshape(-1, len(ab2))
    assert np.abs(curves.T - expected).max() < 0.005


def test_one_layer_or_two_agree_with_quadrature():
    ab2, segment = np.geomspace(2, 60, 6), np.zeros(6, dtype=int)
    logs = np.array([-0.08, -0.1, -0.03, 0.03, 0.1, 0.09])
    model = errors.WanderingErrors(logs, np.log(ab2), segment, np.full(6, 0.04), 0.03)
    operator = operator_for(Spread.schlumberger(ab2)).roughened()
    prior, random = LayeredPrior(SPAN, SPREAD, 1), np.random.default_rng(0)
    earths = sample(Responses(operator).log_curves, model, prior, Effort(1500, 4, 6, 8), random)
    two = earths[..., boundary_counts(earths) == 1]

    top, contrast = np.linspace(-1.5, 1.2, 55), np.linspace(-2, 4, 81)
    depth = np.linspace(*SPAN, 21)[:-1] + 0.1
    shapes = two_layer_logs(ab2, contrast[:, None], np.exp(depth)[None])

    def weight(curves):
        return np.exp(mixture_density(logs - curves, np.log(ab2), segment, 0.04))

    usual = norm(0, SPREAD).pdf(top)
    one = (usual * weight(top[:, None])).sum()
    below = norm(KINSHIP * top[:, None], SPREAD * np.sqrt(1 - KINSHIP**2))
    grid = (usual[:, None] * below.pdf(top[:, None] + contrast))[..., None]
    grid = grid * weight(top[:, None, None, None] + shapes) * np.diff(contrast)[0] / len(depth)
    share = FURTHER_BOUNDARY * grid.sum() / (one + FURTHER_BOUNDARY * grid.sum())
    assert 0.1 < share < 0.9
    assert two.shape[-1] / earths.shape[-1] == pytest.approx(share, abs=0.03)
    shallower = np.cumsum(grid.sum(axis=(0, 1))) / grid.sum()
    assert (two[BASE, 0] < depth[:, None] + 0.1).mean(axis=1) == pytest.approx(shallower, abs=0.04)
