"""The least-squares problem of fitting anisotropic layers to one sounding."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Model
from stratohm.core.data.reading_checks import require_readings
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings
from stratohm.core.data.spread import Spread
from stratohm.core.forward.anisotropic_operator import harmonic_operator, harmonics_for
from stratohm.core.forward.anisotropic_sensitivity import response_and_derivatives
from stratohm.core.forward.hankel import FINE_STEP
from stratohm.core.interpretation.azimuthal.grouping import line_groups
from stratohm.core.interpretation.azimuthal.parameters import FabricParameters
from stratohm.core.interpretation.azimuthal.scatter import Scatter
from stratohm.core.interpretation.curve.noise import stated_errors
from stratohm.core.interpretation.curve.observations import Shifts
from stratohm.core.interpretation.curve.segments import shifted_segments
from stratohm.core.interpretation.layered.parameters import SearchLimits
from stratohm.core.inversion.least_squares import normal_equations

_MOST_HARMONICS = 48


@dataclass(frozen=True, eq=False)
class Observations:
    """The readings in use, prepared once for any number of fits."""

    spread: Spread
    logs: Floats
    scatter: Scatter
    limits: SearchLimits
    shifted: Floats
    """The keys of the MN segments whose shifts are fitted."""
    segment: Floats
    held_shifts: Shifts
    """Those that stay as they are, and have been taken out of `logs`."""

    @property
    def contrast(self) -> float:
        return math.exp(np.ptp(self.logs))

    def with_line_factors(self, residual: Floats) -> Self:
        return replace(self, scatter=self.scatter.with_line_factors(residual))

    def shifts(self, residual: Floats) -> Shifts:
        """The best shifts for a model that leaves these residuals of ln ρa."""
        weight = self.scatter.weight**2
        return self.held_shifts or tuple(
            (key, math.exp(np.average(residual[rows], weights=weight[rows])))
            for key, rows in ((key, self.segment == key) for key in self.shifted.tolist())
        )


@lru_cache(maxsize=8)
def observations_of(readings: Readings, settings: Settings, held: Shifts = ()) -> Observations:
    """`held` are shifts that stay as they are, for settings that fit none."""
    require_readings(readings)
    used = readings.used
    segment = readings.segment[used]
    shifted = np.array(shifted_segments(readings) if settings.fit_shifts else [])
    logs = np.log(readings.rhoa[used])
    for key, factor in held:
        logs[segment == key] -= math.log(factor)
    lines = line_groups(readings) if readings.is_azimuthal else None
    return Observations(
        readings.spread(used),
        logs,
        Scatter.of(stated_errors(readings, settings), segment[:, None] == shifted, lines),
        SearchLimits.for_readings(readings),
        shifted,
        segment,
        held,
    )


class Problem:
    """One model's free values against the readings.

    The response is good to about `tolerance` as long as N stays below `anisotropy`.
    """

    def __init__(
        self,
        observations: Observations,
        parameters: FabricParameters,
        anisotropy: float,
        tolerance: float,
    ) -> None:
        self.observations, self.parameters = observations, parameters
        relative = tolerance / observations.contrast
        harmonics = min(harmonics_for(anisotropy, relative), _MOST_HARMONICS)
        step = 0.3 if relative > 3e-5 else 0.22 if relative > 3e-7 else FINE_STEP
        self._operator = harmonic_operator(observations.spread, harmonics, step)

    @classmethod
    def near(
        cls,
        observations: Observations,
        parameters: FabricParameters,
        vectors: Floats,
        tolerance: float,
    ) -> Self:
        """For a fit that should end near these vectors."""
        size = vectors[..., parameters.sizes].max(initial=0)
        return cls(observations, parameters, math.exp(1.2 * size + 0.15), tolerance)

    def equations(self, vectors: Floats, penalty: Floats | None = None) -> Floats:
        """The `normal_equations` of the whitened residuals.

        Each row of `penalty` adds a residual: its product with the visible values.
        """
        visible, chain = self.parameters.visible(vectors)
        residual, derivative = map(self.observations.scatter.whitened, self._linearised(visible))
        jacobian = derivative.transpose(0, 2, 1) @ chain
        if penalty is not None:
            residual = np.concatenate([residual, visible @ penalty.T], axis=1)
            jacobian = np.concatenate([jacobian, penalty @ chain], axis=1)
        return normal_equations(residual, jacobian)

    def residual(self, vector: Floats) -> Floats:
        """ln (observed / computed), with no shifts."""
        return np.asarray(self._linearised(self.parameters.visible(vector[None])[0])[0][0])

    def model(self, vector: Floats) -> Model:
        shifts = self.observations.shifts(self.residual(vector))
        return replace(self.parameters.model(vector), shifts=shifts)

    def _linearised(self, visible: Floats) -> tuple[Floats, Floats]:
        values, slopes = response_and_derivatives(
            self._operator, visible, self.parameters.anisotropic
        )
        # A square array can read less than nothing along strike. Far below any reading the
        # logarithm goes on as a straight line, which leads such a model back.
        logs = self.observations.logs
        floored = np.maximum(values, np.exp(logs - 4))
        residual = logs - np.log(floored) + (floored - values) / floored
        return residual, slopes / -floored[:, None]
