"""A many-start search by SciPy, as a yardstick. It shares only the forward model with our fit."""

from itertools import pairwise

import numpy as np
from scipy.optimize import least_squares

from stratohm.core.forward.isotropic import batch_responses
from stratohm.core.forward.isotropic_operator import operator_for


def least_rms(readings, layers, shifts, starts):
    """In percent. With `shifts`, each segment that shares a spacing with the next may move."""
    used = readings.used
    operator = operator_for(readings.spread(used))
    observed, spacing, mn2 = np.log(readings.rhoa[used]), readings.spacing[used], readings.mn2[used]
    centring = np.eye(len(observed))
    for short, long in pairwise(np.unique(mn2) if shifts else ()):
        if set(spacing[mn2 == short]) & set(spacing[mn2 == long]):
            centring -= np.outer(mn2 == short, mn2 == short) / np.sum(mn2 == short)

    def residuals(models):
        return (np.log(np.maximum(batch_responses(models, operator), 1e-9)) - observed) @ centring

    def jacobian(logs):
        values = residuals(np.vstack([logs, logs + 1e-6 * np.eye(len(logs))]))
        return (values[1:] - values[0]).T / 1e-6

    low, high = observed.min(), observed.max()
    shortest, longest = np.log([spacing.min(), spacing.max()])
    edges = [[low - np.log(100), shortest - np.log(10)], [high + np.log(100), longest + np.log(3)]]
    bounds = np.repeat(edges, [layers, layers - 1], axis=1)
    random, costs = np.random.default_rng(7), []
    for margin in np.resize([1, 2, 4], starts):
        resistivity = random.uniform(low - margin, high + margin, layers)
        thickness = np.sort(random.uniform(shortest - 1.6, longest - 0.4, layers - 1))
        found = least_squares(
            lambda logs: residuals(logs[None])[0],
            np.concatenate([resistivity, thickness]),
            jacobian,
            bounds,
            max_nfev=120,
            ftol=1e-5,
        )
        costs.append(found.cost)
    return 100 * np.sqrt(2 * min(costs) / len(observed))
