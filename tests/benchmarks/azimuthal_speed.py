"""The anisotropic forward model, and the interpretation of whole surveys."""

import time
import timeit

import numpy as np

from stratohm.core.data.earth import AnisotropicEarth, fabric_tensor
from stratohm.core.data.spread import Spread
from stratohm.core.forward.response import apparent_resistivity
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from support.azimuthal_surveys import COVERED, KINDS, random_ground, survey


def forward_milliseconds(coefficient):
    ab2, azimuth = (g.ravel() for g in np.meshgrid(np.geomspace(1, 500, 20), np.arange(0, 360, 10)))
    spread = Spread.schlumberger(ab2, ab2 / 10, azimuth)
    tensors = [
        fabric_tensor(mean / coefficient, mean * coefficient, dip, strike)
        for mean, dip, strike in ((100, 30, 10), (50, 90, 65), (400, 60, 120))
    ]
    earth = AnisotropicEarth(tensors, [5, 20])
    apparent_resistivity(earth, spread)
    return 1e3 * np.array(
        timeit.repeat(lambda: apparent_resistivity(earth, spread), number=1, repeat=300)
    )


def interpretation_milliseconds():
    """Each survey has its own spacings, so each pays for its set-up."""
    random = np.random.default_rng(0)
    interpret_azimuthal(survey(COVERED))
    for number in range(50):
        model = random_ground(random, KINDS[number % len(KINDS)])[0]
        sounding = survey(model, spacings=np.geomspace(1.5, 150 + number, 12), seed=random)
        start = time.perf_counter()
        interpret_azimuthal(sounding)
        yield 1e3 * (time.perf_counter() - start)


if __name__ == "__main__":
    print("| Task | Median (ms) | 95th percentile (ms) |\n|---|---|---|")
    rows = {
        f"36 azimuths × 20 spacings × 3 anisotropic layers, λ = {each}": forward_milliseconds(each)
        for each in (2, 4, 10)
    }
    rows["Interpreting 72 readings, with ranges"] = list(interpretation_milliseconds())
    for name, times in rows.items():
        print(f"| {name} | {np.median(times):.2f} | {np.percentile(times, 95):.2f} |")
