"""Our speed beside SimPEG and pyGIMLi, in one process on one thread. Needs the extra `benchmark`.

The two sides take turns, and the times are medians of processor time.
"""

import logging
import statistics
import time
import warnings
from functools import partial

import numpy as np
from threadpoolctl import threadpool_limits

from stratohm.core import Earth, Spread, apparent_resistivity, probable_ground
from stratohm.core.data.model import Model
from stratohm.core.forward.isotropic import batch_responses
from stratohm.core.forward.isotropic_operator import operator_for
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.layered.automatic import interpret
from support.simulated_curves import random_model, sounding_of

AB2 = np.geomspace(1.5, 500, 25)
RESISTIVITY, THICKNESS = np.array([100.0, 20, 300, 30, 1000]), np.array([2.0, 6, 20, 50])
BATCH, CURVES = 1000, 20


def seconds(work, repeats=1):
    start = time.process_time()
    for _ in range(repeats):
        work()
    return (time.process_time() - start) / repeats


def simpeg_curve():
    from simpeg import maps
    from simpeg.electromagnetics.static import resistivity as dc

    sources = []
    for ab2 in AB2:
        m, n, a, b = (np.array([x, 0, 0]) for x in (-ab2 / 10, ab2 / 10, -ab2, ab2))
        receiver = dc.receivers.Dipole(m, n, data_type="apparent_resistivity")
        sources.append(dc.sources.Dipole([receiver], a, b))
    simulation = dc.Simulation1DLayers(
        survey=dc.Survey(sources), rhoMap=maps.IdentityMap(nP=5), thicknesses=THICKNESS
    )
    return simulation.dpred


def forward_rows():
    dpred, spread = simpeg_curve(), Spread.schlumberger(AB2, AB2 / 10)
    ours = apparent_resistivity(Earth(RESISTIVITY, THICKNESS), spread)
    assert np.allclose(dpred(RESISTIVITY), ours, rtol=1e-3), "the two must compute the same curve"
    random = np.random.default_rng(0)
    logs = np.log([*RESISTIVITY, *THICKNESS]) + random.normal(0, 0.3, (BATCH, 9))
    models, operator = np.exp(logs[:200, :5]), operator_for(spread)

    def per_curve(curve):
        return seconds(lambda: [curve(resistivity) for resistivity in models]) / len(models)

    rounds = [
        (
            per_curve(dpred),
            per_curve(lambda rho: apparent_resistivity(Earth(rho, THICKNESS), spread)),
            seconds(lambda: batch_responses(logs, operator), 3) / BATCH,
        )
        for _ in range(15)
    ]
    peer, single, batch = np.median(rounds, axis=0)
    yield "One curve, 5 layers, 25 readings, by the public call", single, "SimPEG `dpred`", peer
    yield f"Curves in a batch of {BATCH:,}, per curve", batch, "SimPEG `dpred`", peer


def pygimli_fit(sounding):
    from pygimli.physics import VESManager

    readings = sounding.readings
    ab2, mn2, rhoa = map(np.array, (readings.ab2, readings.mn2, readings.rhoa))
    VESManager().invert(rhoa, np.full(len(ab2), 0.03), ab2=ab2, mn2=mn2, nLayers=4, verbose=False)


def unseen_sounding(model, random):
    """With spacings of its own, so that nothing is left over from an earlier fit."""
    ab2 = AB2 * random.uniform(0.97, 1.03, len(AB2))
    values = apparent_resistivity(model.earth, Spread.schlumberger(ab2, ab2 / 10))
    return sounding_of(values * np.exp(random.normal(0, 0.03, len(ab2))), ab2, ab2 / 10)


def fit_times(model, random):
    first, second = unseen_sounding(model, random), unseen_sounding(model, random)
    third = unseen_sounding(model, np.random.default_rng(round(model.resistivity[0])))
    return (
        seconds(partial(pygimli_fit, first)),
        seconds(partial(interpret, first, 4)),
        seconds(partial(interpret, second)),
        seconds(partial(probable_ground, third)),
        seconds(partial(model_ranges, first, interpret(first, 4).model)),
    )


def main():
    random = np.random.default_rng(1)
    fit_times(Model.from_values(RESISTIVITY[:4], THICKNESS[:3]), random)  # pays for the imports
    logging.disable(logging.WARNING)
    with threadpool_limits(1):
        rows = list(forward_rows())
        times = np.array([fit_times(random_model(4, random), random) for _ in range(CURVES)])
    peer, given, automatic, probable, ranges = map(statistics.median, times.T)
    rows.append(("Best 4-layer fit, on a new geometry", given, "pyGIMLi `invert`", peer))
    rows.append(("Fully automatic, layer count included", automatic, "pyGIMLi `invert`", peer))
    rows.append(("The probable ground", probable, "pyGIMLi `invert`", peer))
    print("| Work | Stratohm, ms | Peer | Peer, ms | Ratio |\n|---|---|---|---|---|")
    for work, ours, name, theirs in rows:
        print(f"| {work} | {1e3 * ours:.3g} | {name} | {1e3 * theirs:.3g} | {theirs / ours:.1f}× |")
    print(f"\nRanges of 4 layers: median {ranges:.3f} s, slowest {times[:, 4].max():.3f} s.")
    usual, slowest = probable / peer, times[:, 3].max() / peer
    print(f"A probable ground takes {usual:.2f} median pyGIMLi fits; the slowest, {slowest:.2f}.")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    main()
