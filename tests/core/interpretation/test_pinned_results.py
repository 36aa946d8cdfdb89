"""Every kind of fit against the results of release 1.0, on seeded synthetic soundings.

These guard a redesign; that the results are right is shown elsewhere, against independent truth.
"""

import json
from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Fabric, Layer, Model, Quantity
from stratohm.core.data.model_edits import with_lock, with_value
from stratohm.core.interpretation.any_model import follow_any, refit_any
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from stratohm.core.interpretation.lateral.fit import lateral_fit
from stratohm.core.interpretation.layered.automatic import interpret
from support.azimuthal_surveys import COVERED, HALF_SPACE, survey
from support.paths import DATA
from support.simulated_curves import OVERLAPPING, random_model, simulated

GROUND = Model.from_values([100, 15, 400], [3, 12])
LOCKED = with_lock(Model.from_values([80, 30, 200], [2, 12]), 1, Quantity.DEPTH, True)
TURNED = Model((Layer(70, 4), Layer(90, anisotropy=Fabric(1.2, 90, 100))))
CURVES = {
    "plain": simulated(GROUND, 0.03),
    "stated errors": simulated(GROUND, 0.03, 1, errors=np.linspace(2, 5, 25)),
    "segments": simulated(replace(GROUND, shifts=((0.3, 0.8),)), 0.02, 2, **OVERLAPPING),
    "wenner": simulated(random_model(4, np.random.default_rng(3)), 0.02, 3, array=Array.WENNER),
    "robust": simulated(GROUND, np.where(np.arange(25) == 12, 0.5, 0.01), 4, robust=True),
    "locked": replace(simulated(GROUND, 0.03, 5), model=LOCKED),
    "dense": simulated(GROUND, 0.03, 6, np.geomspace(1, 1000, 400)),
}
SURVEYS = {
    "covered": survey(COVERED),
    "half-space": survey(HALF_SPACE, Array.WENNER, error=2),
    "square": survey(COVERED, Array.SQUARE, azimuths=np.arange(0, 180, 22.5)),
}


def values(model):
    return [*model.resistivity, *model.thickness, *(factor for _, factor in model.shifts)]


def curve_results(sounding):
    model = interpret(sounding).model
    ranges = model_ranges(sounding, model)
    dragged = with_value(model, 0, Quantity.THICKNESS, 1.1 * model.thickness[0])
    return {
        "automatic": values(model),
        "ranges": [*ranges.resistivity.ravel(), *ranges.depth.ravel()],
        "smooth": values(interpret(sounding, method="smooth").model),
        "refit": values(refit_any(sounding, dragged)),
        "drag": values(
            follow_any(sounding, with_lock(dragged, 0, Quantity.THICKNESS, True), model)
        ),
    }


def survey_results(sounding):
    result = interpret_azimuthal(sounding)
    return {
        "automatic": [*values(result.model), result.strike, result.anisotropy],
        "ranges": [*result.strike_range, *result.anisotropy_range],
        "ellipses": [each.ratio for each in result.ellipses],
        "refit": [refit_any(sounding, TURNED).layers[1].fabric.strike],
    }


def line_results():
    truths = [Model.from_values([100, 15, 400], [3, 10 + step]) for step in range(8)]
    models = lateral_fit([simulated(truth, 0.03, seed) for seed, truth in enumerate(truths)])
    return {"together": [value for model in models for value in values(model)]}


def results(name):
    if name in CURVES:
        return curve_results(CURVES[name])
    return survey_results(SURVEYS[name]) if name in SURVEYS else line_results()


@pytest.mark.parametrize("name", [*CURVES, *SURVEYS, "line"])
def test_results_are_those_of_release_1(name):
    pinned = json.loads((DATA / "release-1-results.json").read_text())[name]
    for kind, found in results(name).items():
        # The search for a range's end stops within about 1 % of its way, at a place that depends
        # on the processor's rounding. Release 1.0 differs from itself by 1.3 % on two machines.
        assert found == pytest.approx(pinned[kind], rel=0.03 if kind == "ranges" else 0.01), kind
