"""The readings as the sampler takes them."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Layer, Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, Sounding
from stratohm.core.forward.isotropic_operator import Operator, operator_for
from stratohm.core.interpretation.curve.observations import observations_of
from stratohm.core.interpretation.curve.segments import Shifts
from stratohm.core.interpretation.layered.robust import observations_for

_MOST_POINTS = 64


@dataclass(frozen=True, eq=False)
class Curve:
    operator: Operator
    logs: Floats
    reach: Floats
    segment: Floats
    stated: Floats
    set_aside: tuple[int, ...]

    @classmethod
    def of(cls, readings: Readings, settings: Settings, held: Shifts) -> Self:
        plain = observations_of(readings, settings, held)
        model = Model((Layer(1.0),), held)
        robust = observations_for(
            Sounding("", readings, settings=replace(settings, robust=True)), model
        )
        kept = robust.weight / plain.noise.weight >= 0.25
        segment = plain.segment * settings.fit_shifts
        places = np.column_stack([plain.reach, segment])[kept]
        width = 1e-6
        while (
            len(
                (found := np.unique(np.rint(places / [width, 1e-9]), axis=0, return_inverse=True))[
                    0
                ]
            )
            > _MOST_POINTS
        ):
            width = max(1.3 * width, 0.02)
            if width > 0.5:
                places[:, 1], width = 0, 0.02
        share = found[1].ravel() == np.arange(len(found[0]))[:, None]
        share = share / share.sum(axis=1, keepdims=True)
        full = operator_for(plain.spread)
        operator = Operator(full.wavenumber, full.matrix[:, kept] @ share.T)
        logs = np.log(share @ np.exp(plain.logs[kept]))
        return cls(
            operator.roughened() if np.ptp(logs) < 7 else operator,
            logs,
            share @ plain.reach[kept],
            found[0][:, 1],
            share @ ((plain.noise.stated or 0) / plain.weight[kept]),
            plain.rows_of(~kept),
        )
