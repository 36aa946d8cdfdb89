"""How often the two-layer soil is objected to, rightly and wrongly, and how often its ranges hold.

python tests/benchmarks/soil.py [SOILS]
"""

import sys
import time

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.data.units import FOOT
from stratohm.core.forward.response import computed_values
from stratohm.core.interpretation.soil.study import study_soil

SHEETS = {
    "5 spacings": FOOT * np.array([10, 20, 40, 80, 160]),
    "10 spacings": FOOT * np.array([2, 3, 5, 10, 15, 25, 40, 60, 100, 160]),
}
NOISE = 0.03
# A soil needs more layers if two miss its exact curve by more than this, in percent.
BEYOND_TWO = 8.0


def studied(spacing, rhoa):
    readings = Readings.from_columns(Array.WENNER, spacing=spacing, rhoa=rhoa)
    return study_soil([Sounding("Synthetic", readings)])


def main(count):
    for name, spacing in SHEETS.items():
        random, layout = (
            np.random.default_rng(1),
            Readings.from_columns(Array.WENNER, spacing=spacing),
        )
        wrong, held, caught, start = [], [], [], time.process_time()
        while len(wrong) < count or len(caught) < count:
            layers = 2 if len(wrong) < count else 3
            steps = random.uniform(0.3, 1.2, layers) * random.choice([-1, 1], layers)
            thickness = spacing[0] * np.cumprod(random.uniform(1, 4, layers - 1))
            truth = Model.from_values(150 * 10 ** np.cumsum(steps), thickness)
            exact = computed_values(truth, layout)
            if layers == 3 and studied(spacing, exact).two_layers.rms_percent < BEYOND_TWO:
                continue
            study = studied(spacing, exact * np.exp(random.normal(0, NOISE, len(exact))))
            (wrong if layers == 2 else caught).append(bool(study.objections))
            if layers == 2:
                pairs = zip((*truth.resistivity, *thickness), study.two_layers.ranges, strict=True)
                held += [each.low <= value <= each.high for value, each in pairs]
                seconds = (time.process_time() - start) / len(wrong)
        print(
            f"{name}: objected to {sum(wrong)} of {count} two-layer soils and {sum(caught)} of "
            f"{count} that need three; {np.mean(held):.0%} of the ranges hold; "
            f"{1000 * seconds:.0f} ms of CPU each"
        )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 100)
