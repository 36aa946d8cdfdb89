"""What every fit is: free parameters, the response of the model that they make, and a noise model.

    point  --Parameters-->  model values  --Response-->  residuals  --Noise-->  cost

A *point* lies in a box, and every point of the box is a model that is allowed. The *values* are the
model as its physics takes it, such as the logarithms of resistivities and thicknesses. Everything
works on batches, one model to a row. A new kind of fit gives its `Parameters` and its `Response`;
the solver, the search, the profile and the drag then work on it unchanged.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Generic, Protocol, Self, TypeVar, Unpack

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.inversion.least_squares import Descent, Solutions, minimise, normal_equations
from stratohm.core.inversion.noise import Noise

Penalty = Callable[[Floats, Ints], Floats]
"""From values, and the start that each came from, to `normal_equations` that add to the cost."""

# A rough response will do while its error is no more than this share of the misfit.
_ROUGH_SHARE = 0.01


class Parameters(Protocol):
    """The box of free parameters. One whose `lower` equals its `upper` stays as it is."""

    start: Floats
    lower: Floats
    upper: Floats
    are_values: bool
    """Whether a point is simply the model's values."""

    def expand(self, points: Floats) -> tuple[Floats, Floats]:
        """The values (batch, values), and their derivatives (batch, values, parameters)."""


class Response(Protocol):
    def residuals(self, values: Floats) -> Floats:
        """Computed less observed data, shape (batch, data)."""

    def linearised(self, values: Floats) -> Floats:
        """Shape (values + 1, batch, data): the derivative in each value, then the residuals."""

    def roughened(self) -> "Response":
        """A quicker response of less accuracy, or else this one."""


@dataclass(eq=False)
class Box:
    """`Parameters` that are the values themselves."""

    start: Floats
    lower: Floats
    upper: Floats
    are_values: bool = True

    def expand(self, points: Floats) -> tuple[Floats, Floats]:
        return points, np.tile(np.eye(len(self.start)), (len(points), 1, 1))


@dataclass(frozen=True, eq=False)
class Misfit:
    """The cost as a function of a model's values, whichever of them are free."""

    response: Response
    noise: Noise
    constant: float = 0.0
    """The part of the cost that no model can change, where data have been pooled."""

    @cached_property
    def rough(self) -> Self:
        return replace(self, response=self.response.roughened())

    def costs(self, values: Floats) -> Floats:
        return self.noise.cost(self.response.residuals(values)) + self.constant

    def equations(self, values: Floats) -> Floats:
        """The `normal_equations` of a batch of models, in their values."""
        white = self.noise.whitened(self.response.linearised(values))
        equations = white.transpose(1, 0, 2) @ np.ascontiguousarray(white.transpose(1, 2, 0))
        if self.constant:
            equations[:, -1, -1] += self.constant
        return np.asarray(equations)

    def quickest_for(self, values: Floats, scale: float = math.inf) -> Self:
        """The rough misfit if it will do near these models, or else this one.

        `scale` is the change of cost that matters, if that is less than the cost itself.
        """
        if self.rough.response is self.response:
            return self
        exact, rough = self.response.residuals(values), self.rough.response.residuals(values)
        error, cost = self.noise.cost(rough - exact), self.noise.cost(exact)
        return self.rough if (error < _ROUGH_SHARE**2 * np.minimum(cost, scale)).all() else self


Free = TypeVar("Free", bound=Parameters, covariant=True)


@dataclass(frozen=True, eq=False)
class Problem(Generic[Free]):
    misfit: Misfit
    parameters: Free

    @property
    def unknowns(self) -> int:
        return int((self.parameters.lower < self.parameters.upper).sum())

    @property
    def rough(self) -> Self:
        return replace(self, misfit=self.misfit.rough)

    def quickest_for(self, points: Floats, scale: float = math.inf) -> Self:
        return replace(self, misfit=self.misfit.quickest_for(self.values(points), scale))

    def values(self, points: Floats) -> Floats:
        return points if self.parameters.are_values else self.parameters.expand(points)[0]

    def costs(self, points: Floats) -> Floats:
        return self.misfit.costs(self.values(points))

    def equations(
        self, points: Floats, penalty: Penalty | None = None, rows: Ints | None = None
    ) -> Floats:
        """The `normal_equations` of the cost plus a penalty, in the free parameters."""
        values, slopes = points, None
        if not self.parameters.are_values:
            values, slopes = self.parameters.expand(points)
        equations = self.misfit.equations(values)
        if penalty:
            equations += penalty(values, np.arange(len(points)) if rows is None else rows)
        if slopes is None:
            return equations
        chain = np.zeros((len(values), slopes.shape[1] + 1, slopes.shape[2] + 1))
        chain[:, :-1, :-1], chain[:, -1, -1] = slopes, 1
        return np.asarray(chain.transpose(0, 2, 1) @ equations @ chain)

    def solve(
        self,
        starts: Floats,
        penalty: Penalty | None = None,
        box: tuple[Floats, Floats] | None = None,
        **descent: Unpack[Descent],
    ) -> Solutions:
        """Least squares from each start, in the parameters' box or in a smaller one.

        The costs that are returned include the penalty.
        """
        lower, upper = box or (self.parameters.lower, self.parameters.upper)
        return minimise(
            lambda points, rows: self.equations(points, penalty, rows),
            starts,
            lower,
            upper,
            **descent,
        )


def quadratic_penalty(
    matrix: Floats, strength: Floats | float, home: Floats | float = 0.0
) -> Penalty:
    """strength · |matrix (values − home)|². There may be a strength for each start."""

    def penalty(values: Floats, rows: Ints) -> Floats:
        slopes = np.broadcast_to(matrix, (len(values), *matrix.shape))
        scale = strength[rows, None, None] if isinstance(strength, np.ndarray) else strength
        return scale * normal_equations((values - home) @ matrix.T, slopes)

    return penalty
