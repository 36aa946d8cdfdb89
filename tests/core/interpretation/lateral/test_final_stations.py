from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.model import Model, Origin
from stratohm.core.interpretation.lateral.fit import lateral_fit
from stratohm.core.interpretation.layered.smooth import smooth_model
from support.simulated_lines import measured, simulated_line


@pytest.mark.parametrize("conductor", [14, 28])
def test_neighbours_are_drawn_to_the_equivalent_model_that_was_decided_on(conductor):
    """The readings fix only h / ρ of the thin conductor, so the final station settles its ρ."""
    truth, random = Model.from_values([200, 20, 800], [6, 4]), np.random.default_rng(3)
    soundings, _ = simulated_line("flat", 1, stations=3)
    soundings = [replace(each, readings=measured(truth, random), model=truth) for each in soundings]
    decided = Model.from_values([200, conductor, 800], [6, conductor / 5]).made_by(Origin.HAND)
    soundings[1] = replace(soundings[1], model=decided, final=True)
    left, middle, right = lateral_fit(soundings)
    assert middle is decided
    assert [left.resistivity[1], right.resistivity[1]] == pytest.approx([conductor] * 2, rel=0.08)


@pytest.mark.parametrize("strength", [0, 1])
def test_any_model_can_be_final_and_so_can_all(strength):
    soundings, truth = simulated_line("flat", 2, stations=3)
    models = [smooth_model(soundings[0]), Model.from_values([1e5]), truth[2]]
    finals = [replace(s, model=m, final=True) for s, m in zip(soundings, models, strict=True)]
    assert lateral_fit(finals, strength) == models
    assert lateral_fit([*finals[:2], soundings[2]], strength)[:2] == models[:2]
