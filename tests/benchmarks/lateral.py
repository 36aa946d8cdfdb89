"""The lateral fit against separate fits on simulated lines, and its speed.

The seeds are not those that its constants were chosen on.
"""

import time
from dataclasses import replace
from itertools import product

import numpy as np

from stratohm.core.interpretation.lateral.fit import lateral_fit
from stratohm.core.interpretation.layered.automatic import interpret
from support.simulated_lines import SHAPES, basement_errors, line_with_short_spreads, simulated_line

_FIRST_SEED = 2000
_CASES = {
    **{f"{shape.capitalize()} basement": ([shape], 20, {}) for shape in SHAPES},
    "Conductor 5 times better": (SHAPES, 5, {"harsh": True}),
    "Four layers": (SHAPES, 5, {"soil": True}),
    "Conductor changes by 50 % along the line": (SHAPES, 5, {"drift": 0.2}),
}
_SHORT = {
    "One": [4],
    "Three together": [3, 4, 5],
    "Six of the nine": [1, 2, 3, 5, 6, 7],
    "The first three": [0, 1, 2],
}


def _line_figures(shape, seed, options):
    """The RMS errors alone and together, and the share of the middle step that is found."""
    soundings, truth = simulated_line(shape, seed, **options)
    alone = [interpret(each, len(truth[0].layers)).model for each in soundings]
    together = lateral_fit(soundings)
    errors = [np.sqrt(np.mean(basement_errors(models, truth) ** 2)) for models in (alone, together)]
    found, true = (np.log(each[7].depth[-1] / each[6].depth[-1]) for each in (together, truth))
    return *errors, found / true if shape == "stepped" else np.nan


def accuracy():
    print(
        "15 stations, 4 % noise. Separate fits are told the true layer count; the lateral is not.\n"
    )
    print("| Lines | Count | Error alone | Together | Ratio | Lines at 0.6 or less | Step found |")
    print("|---|---|---|---|---|---|---|")
    for name, (shapes, count, options) in _CASES.items():
        seeds = range(_FIRST_SEED, _FIRST_SEED + count)
        rows = [_line_figures(shape, seed, options) for shape in shapes for seed in seeds]
        alone, together, step = np.array(rows).T
        errors = [np.sqrt(np.mean(each**2)) for each in (alone, together)]
        steps = "" if np.isnan(step).all() else f"{np.nanmin(step):.0%} to {np.nanmax(step):.0%}"
        print(
            f"| {name} | {len(rows)} | {errors[0]:.1%} | {errors[1]:.1%} | "
            f"{errors[1] / errors[0]:.2f} | {(together <= 0.6 * alone).sum()} | {steps} |"
        )


def short_spreads():
    print("\n9 stations over a level or dipping basement. The figures are of the short spreads.\n")
    print("| Short stations | AB/2 ends at | Count | Median error | RMS error | 25 % too shallow |")
    print("|---|---|---|---|---|---|")
    for name, short in _SHORT.items():
        for reach in (0.3, 1.0):
            errors = []
            for shape, seed in product(SHAPES[:2], range(_FIRST_SEED, _FIRST_SEED + 6)):
                soundings, truth = line_with_short_spreads(shape, seed, short, reach)
                errors += basement_errors(lateral_fit(soundings), truth)[short].tolist()
            errors = np.array(errors)
            print(
                f"| {name} | {reach:g} × depth | {len(errors)} | {np.median(errors):+.0%} | "
                f"{np.sqrt(np.mean(errors**2)):.0%} | {(errors < np.log(0.75)).sum()} |"
            )


def speed():
    print("\n| Stations | From no models (CPU s) | From separate fits (CPU s) |\n|---|---|---|")
    for stations in (50, 200, 400):
        soundings, _ = simulated_line("undulating", _FIRST_SEED, stations)
        fitted = [replace(each, model=interpret(each, 3).model) for each in soundings]
        seconds = []
        for line in (soundings, fitted):
            start = time.process_time()
            lateral_fit(line)
            seconds.append(time.process_time() - start)
        print(f"| {stations} | {seconds[0]:.1f} | {seconds[1]:.1f} |")


if __name__ == "__main__":
    accuracy()
    short_spreads()
    speed()
