"""Barnes layers: the corrosion engineer's reading of a Wenner sheet, which needs no fit."""

from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Model

# A conductance that grows by less than this share has not grown, but for rounding.
_NO_GROWTH = 1e-9


@dataclass(frozen=True, slots=True)
class Slice:
    """The ground between two depths, in metres."""

    top: float
    base: float
    resistivity: float | None
    """In Ω·m; None where the resistance does not fall from one spacing to the next."""


def barnes_layers(spacing: Floats, rhoa: Floats) -> tuple[Slice, ...]:
    """From Wenner spacings a in metres, ascending, and their ρa in Ω·m.

    Each reading is taken to see down to the depth a, and the slices to conduct in parallel:
    1/R of a slice is 1/Rᵢ − 1/Rᵢ₋₁, and its resistivity is 2π·(aᵢ − aᵢ₋₁)·R. With R = ρa/(2πa),
    which is already corrected for the depth of the probes, that is Δa / Δ(a/ρa).
    It is a convention of the trade (Barnes's layer method), and no solution for layered ground.
    """
    depths, conductance = np.append(0.0, spacing), np.append(0.0, spacing / rhoa)
    return tuple(
        Slice(top, base, (base - top) / (below - above) if is_grown else None)
        for top, base, above, below, is_grown in zip(
            depths[:-1].tolist(),
            depths[1:].tolist(),
            conductance[:-1].tolist(),
            conductance[1:].tolist(),
            np.diff(conductance) > _NO_GROWTH * conductance[1:],
            strict=True,
        )
    )


def parallel_resistivity(model: Model, top: float, base: float) -> float:
    """Of a model's layers between two depths, side by side as Barnes takes them: ρL = H / Σ(h/ρ).

    In Ω·m, from depths in metres. This is Maillet's (1947) longitudinal resistivity.
    """
    edges = np.clip(np.concatenate([[0.0], model.depth, [np.inf]]), top, base)
    return float((base - top) / (np.diff(edges) / model.resistivity).sum())
