"""The joint fit of resistivity and chargeability, on random ideal three-layer ground."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.polarisation import computed_chargeability
from stratohm.core.forward.response import computed_values
from stratohm.core.interpretation.layered.automatic import interpret
from stratohm.core.interpretation.polarisation.fit import joint_ranges
from support.simulated_curves import SPACING, random_model

CURVES = 100


def measured(model, noise, random, with_ip=True):
    layout = Readings.from_columns(spacing=SPACING)
    cells, errors = layout.cells.copy(), random.normal(0, noise, (2, len(layout)))
    cells[:, Column.RHOA] = computed_values(model, layout) * np.exp(errors[0])
    if with_ip:
        cells[:, Column.CHARGEABILITY] = computed_chargeability(model, layout) * (1 + errors[1])
    return Sounding("", replace(layout, cells=cells))


def values(model):
    return np.concatenate([model.resistivity, model.thickness, model.chargeability])


def main():
    random, exact, counted, held, errors = np.random.default_rng(0), [], [], [], []
    for seed in range(CURVES):
        truth = random_model(3, random).with_chargeability(np.exp(random.uniform(0.5, 4.5, 3)))
        found = interpret(measured(truth, 0, random)).model
        exact.append(len(found.layers) == 3 and np.allclose(values(found), values(truth), 0.01))
        joint, alone = (measured(truth, 0.03, np.random.default_rng(seed), ip) for ip in (1, 0))
        counted.append(len(interpret(joint).model.layers) == 3)
        models = [interpret(each, 3).model for each in (joint, alone)]
        errors.append([abs(np.log(each.depth[1] / truth.depth[1])) for each in models])
        ranges = zip(joint_ranges(joint, models[0]).chargeability, truth.chargeability, strict=True)
        held += [each.low <= value <= each.high for each, value in ranges]
    print(f"Exact curves, recovered within 1 %: {sum(exact)} of {CURVES}")
    print(
        f"With 3 % noise, the true count: {sum(counted)}; chargeability held: {np.mean(held):.0%}"
    )
    print(
        "Median error of the deeper boundary, with IP and without: {:.1%}, {:.1%}".format(
            *np.median(errors, axis=0)
        )
    )


if __name__ == "__main__":
    main()
