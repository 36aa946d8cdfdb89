"""How often 90 % ranges hold the truth, on synthetic soundings. Give `probable` or `fixed` for one.

`probable`: the probable ground, over rough ground and over ideal layers of unknown count.

`fixed`: the automatic layer count, and the ranges of equivalent models at the true count. These
curves have 3 % noise, contrasts of 3 to 10, each boundary 3 to 6 times deeper than the last, and 25
spacings from AB/2 = 1 to 1,000 m.
"""

import sys
import time

import numpy as np

from stratohm.core.data.model import Model
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.layered.automatic import interpret
from stratohm.core.interpretation.probable.inputs import ground_inputs
from stratohm.core.interpretation.probable.sampling import probable_ground, sampled_ground
from support.paths import reference
from support.rough_ground import judged, rough_case, sounding_of_case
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


def fixed_count():
    print(
        "| Errors | True count | ρ held | Thickness held | Depth held | Uniform ground as one layer"
        " | Ranges, median s | Slowest s |\n" + "|---" * 8 + "|"
    )
    for name, *case in CASES:
        shares, times = study(CURVES, *case)
        cells = " | ".join(f"{100 * x:.1f} %" for x in (*shares, uniform_share(CURVES, *case)))
        print(f"| {name} | {cells} | {np.median(times):.3f} | {max(times):.3f} |")
    print(f"\n{CURVES} curves a row, half of 3 layers and half of 4; ranges at the true count.")


def with_blunder(case, random):
    """One reading is off by a factor of 1.4 to 3."""
    rhoa = np.array(case["rhoa"])
    rhoa[random.integers(len(rhoa))] *= random.uniform(1.4, 3) ** random.choice([-1, 1])
    return case | {"rhoa": rhoa}


def ideal_case(model, seed, spacing, mn2):
    rho, noise = model.resistivity, np.random.default_rng(seed).uniform(0.015, 0.05)
    rhoa = simulated(model, noise, seed, spacing=spacing, mn2=mn2).readings.rhoa
    truth = {"level": np.sqrt(rho[-2] * rho[-1]), "depth": model.depth[-1], "depths": model.depth}
    return {"ab2": spacing, "mn2": mn2, "rhoa": rhoa, "resistivity": rho} | truth


def any_model(random):
    """3 to 5 layers of 5 to 3,000 Ω·m above 70 m, which may well be too thin or deep to show."""
    layers = random.integers(3, 6)
    while True:
        rho = random.uniform(np.log(5), np.log(3000), layers)
        depth = np.sort(random.uniform(0, np.log(70), layers - 1))
        if np.abs(np.diff(rho)).min() > np.log(2.5) and np.diff(depth).min() > 0.5:
            return Model.from_values(np.exp(rho), np.diff(np.exp(depth), prepend=0))


def grounds():
    """None of the seeds was used in setting the prior or the relief; the reference cases were."""
    cases, random = reference("rough-ground"), np.random.default_rng(10)
    seeds, schedule = range(len(cases)), (cases[0]["ab2"], cases[0]["mn2"])
    yield "Rough ground, `rough-ground.json`", cases
    yield "The same, one blunder in each", [with_blunder(case, random) for case in cases]
    for roughness in (1.0, 1.6, 2.2):
        fresh = [rough_case(round(60_000 * roughness) + seed, roughness) for seed in seeds]
        yield f"Other rough ground, roughness {roughness}", fresh
    distinct = [random_model(3 + seed % 2, random) for seed in seeds]
    yield "Ideal layers, well apart", [ideal_case(distinct[i], i, **OVERLAPPING) for i in seeds]
    yield "Ideal layers, of any kind", [ideal_case(any_model(random), i, *schedule) for i in seeds]


def shown_boundary(model, level, depth=None, sense=0):
    """The model's boundary that crosses `level`: the deepest, or else the nearest in that sense."""
    steps = np.diff(np.sign(model.resistivity - level))
    found = np.flatnonzero(steps * sense > 0 if sense else steps)
    if not len(found):
        return None
    return found[np.abs(np.log(model.depth[found] / depth)).argmin() if sense else -1]


def probable_row(cases):
    asked, rms, deepest, equivalent, upper = [], [], [], [], []
    for case in cases:
        sounding = sounding_of_case(case)
        ground, fit = probable_ground(sounding), interpret(sounding)
        depth, model = ground.depth_to(case["level"]), fit.model
        asked.append((depth.low, depth.high))
        rms.append(fit.rms_percent)
        shown = ground.boundaries(model)
        if (index := shown_boundary(model, case["level"])) is not None:
            deepest.append(shown[index].low <= case["depth"] <= shown[index].high)
            equivalent.append(held(case["depth"], model_ranges(sounding, model).depth)[index])
        for layer, truth in enumerate(case.get("depths", ())[:-1][:2]):
            above, below = case["resistivity"][layer : layer + 2]
            index = shown_boundary(model, np.sqrt(above * below), truth, np.sign(below - above))
            if index is not None and max(above / below, below / above) > 2:
                upper.append(shown[index].low <= truth <= shown[index].high)
    share, width, score = judged(asked, [case["depth"] for case in cases])
    others = [
        f"{100 * np.mean(x):.0f} % of {len(x)}" if x else "" for x in (deepest, upper, equivalent)
    ]
    return [
        f"{np.median(rms):.1f} %",
        f"{100 * share:.0f} %",
        f"{width:.2f}",
        f"{score:.2f}",
        *others,
    ]


def seed_changes(cases):
    """In ln depth, by how much the ends of each range move with another seed."""
    for case in cases:
        inputs = ground_inputs(sounding_of_case(case))
        first, second = (
            sampled_ground(inputs, np.random.default_rng(seed)).depth_to(case["level"])
            for seed in (0, 1)
        )
        yield np.abs(np.log([first.low / second.low, first.high / second.high]))


def probable():
    print(
        "| Ground | Median best fit | Depth to the level held | Median high / low | Score"
        " | The best fit's boundary there held | Its upper two held"
        " | Held by equivalent models |\n" + "|---" * 8 + "|"
    )
    for name, cases in grounds():
        print(f"| {name} | {' | '.join(probable_row(cases))} |", flush=True)
    usual, large = 100 * np.quantile(list(seed_changes(reference("rough-ground"))), [0.5, 0.9])
    print(f"\nWith another seed an end moves by {usual:.1f} %; one in ten by over {large:.0f} %.\n")


if __name__ == "__main__":
    for name in sys.argv[1:] or ("probable", "fixed"):
        {"probable": probable, "fixed": fixed_count}[name]()
