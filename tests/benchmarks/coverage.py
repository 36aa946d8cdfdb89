"""How often the automatic layer count is the true one, and the 90 % ranges hold the truth.

The curves are synthetic, with 3 % noise: contrasts of 3 to 10, each boundary 3 to 6 times deeper
than the last, and 25 spacings from AB/2 = 1 to 1,000 m.
"""

import time

import numpy as np

from stratohm.core.data.model import Model
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.layered.automatic import interpret
from support.simulated_curves import OVERLAPPING, SPACING, random_model, simulated

CURVES = 200
CASES = (
    ("stated", 3.0, {"mn2": SPACING / 10}),
    ("estimated", None, {"mn2": SPACING / 10}),
    ("estimated, with three MN segments", None, OVERLAPPING),
)


def held(truth, ranges):
    return (ranges[:, 0] <= truth) & (truth <= ranges[:, 1])


def study(curves, error, geometry):
    """The shares of true counts and of resistivities, thicknesses and depths held; the times."""
    random, rows, times = np.random.default_rng(0), [], []
    for seed in range(curves):
        layers = 3 + seed % 2
        truth = random_model(layers, random)
        sounding = simulated(truth, 0.03, seed, error=error, **geometry)
        model = interpret(sounding).model
        counted = len(model.layers) == layers
        model = model if counted else interpret(sounding, layers).model
        start = time.process_time()
        ranges = model_ranges(sounding, model)
        times.append(time.process_time() - start)
        rows.append(
            (
                [counted],
                held(truth.resistivity, ranges.resistivity),
                held(truth.thickness, ranges.thickness),
                held(truth.depth, ranges.depth),
            )
        )
    return [np.concatenate(column).mean() for column in zip(*rows, strict=True)], times


def uniform_share(curves, error, geometry):
    ground = Model.from_values([100])
    soundings = (simulated(ground, 0.03, seed, error=error, **geometry) for seed in range(curves))
    return np.mean([len(interpret(sounding).model.layers) == 1 for sounding in soundings])


def main():
    print(
        "| Errors | True count | ρ held | Thickness held | Depth held | Uniform ground as one layer"
        " | Ranges, median s | Slowest s |\n" + "|---" * 8 + "|"
    )
    for name, *case in CASES:
        shares, times = study(CURVES, *case)
        cells = " | ".join(f"{100 * x:.1f} %" for x in (*shares, uniform_share(CURVES, *case)))
        print(f"| {name} | {cells} | {np.median(times):.3f} | {max(times):.3f} |")
    print(f"\n{CURVES} curves a row, half of 3 layers and half of 4; ranges at the true count.")


if __name__ == "__main__":
    main()
