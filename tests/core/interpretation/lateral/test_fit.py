from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Fabric, Layer, Model, Origin, Quantity
from stratohm.core.data.model_edits import split, with_lock, with_value
from stratohm.core.data.progress import Cancelled
from stratohm.core.data.sounding import Settings, Sounding, Station
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.lateral.fit import (
    lateral_fit,
)
from stratohm.core.interpretation.layered.automatic import interpret
from stratohm.core.interpretation.survey.borehole_ties import lock_to_depth
from support.constraints import assert_constraints_hold, randomly_constrained
from support.simulated_lines import SHAPES, basement_errors, measured, simulated_line, with_models


def rms(errors):
    return np.sqrt(np.mean(np.square(errors)))


@pytest.mark.parametrize("shape", SHAPES)
def test_depth_to_basement_is_far_better_than_from_separate_fits(shape):
    together, alone = [], []
    for seed in (50, 51):
        soundings, truth = simulated_line(shape, seed)
        separate = [interpret(each, 3).model for each in soundings]
        alone += list(basement_errors(separate, truth))
        together += list(basement_errors(lateral_fit(with_models(soundings, separate)), truth))
    assert rms(together) <= 0.6 * rms(alone)


def test_a_step_stays_between_its_two_stations_with_no_models_or_positions():
    soundings, truth = simulated_line("stepped", 52)
    models = lateral_fit([replace(each, station=Station()) for each in soundings])
    jumps = np.diff(np.log([model.depth[-1] for model in models]))
    assert jumps[6] == pytest.approx(np.log(truth[7].depth[-1] / truth[6].depth[-1]), rel=0.2)
    assert np.abs(np.delete(jumps, 6)).max() < jumps[6] / 4
    assert max(map(misfit, models, (each.readings for each in soundings))) < 6


def test_exact_readings_give_the_true_models():
    soundings, truth = simulated_line("dipping", 53, stations=6, noise=0)
    assert np.abs(basement_errors(lateral_fit(soundings), truth)).max() < 0.01


def test_stronger_ties_give_a_smoother_line():
    soundings, truth = simulated_line("flat", 54, stations=8)
    soundings = with_models(soundings, truth)
    roughness = [
        rms(np.diff(np.log([model.depth[-1] for model in lateral_fit(soundings, strength)])))
        for strength in (0, 1, 10)
    ]
    assert roughness[0] > roughness[1] > roughness[2]


def test_a_needless_layer_goes_unless_its_count_is_set():
    soundings, truth = simulated_line("flat", 55, stations=7)
    soundings = with_models(soundings, truth)
    soundings[1] = replace(soundings[1], model=split(truth[1], 0))
    soundings[3] = replace(soundings[3], model=Model.from_values([100, 100], [5]))
    soundings[5] = replace(soundings[5], model=split(truth[5], 0), settings=Settings(layers=4))
    models = lateral_fit(soundings)
    assert [len(model.layers) for model in models] == [3, 3, 3, 3, 3, 4, 3]
    assert np.abs(basement_errors(models, truth)).max() < 0.2


def test_a_layer_that_only_fitted_noise_is_dropped_under_the_ties():
    soundings, truth = simulated_line("stepped", 1005)
    assert np.abs(basement_errors(lateral_fit(soundings), truth)).max() < 0.15


def test_a_lens_that_the_readings_demand_is_kept():
    soundings, truth = simulated_line("flat", 56, stations=7)
    lens = Model.from_values([5000, *truth[3].resistivity], [0.8, *truth[3].thickness])
    soundings[3] = replace(soundings[3], readings=measured(lens, np.random.default_rng(0)))
    models = lateral_fit(soundings)
    assert [len(model.layers) for model in models] == [3, 3, 3, 4, 3, 3, 3]
    assert misfit(models[3], soundings[3].readings) < 6


def test_a_borehole_corrects_its_neighbours():
    soundings, truth = simulated_line("flat", 57, stations=5)
    depth = 1.15 * truth[2].depth[-1]
    soundings = with_models(soundings, truth)
    free = lateral_fit(soundings)
    soundings[2] = replace(soundings[2], model=lock_to_depth(truth[2], depth))
    tied = lateral_fit(soundings)
    assert tied[2].depth[-1] == depth
    assert abs(tied[1].depth[-1] - depth) < abs(free[1].depth[-1] - depth) / 2


@pytest.mark.parametrize("seed", range(4))
def test_locks_and_bounds_hold(seed):
    random = np.random.default_rng(seed)
    soundings, truth = simulated_line("dipping", seed, stations=5)
    starts = [randomly_constrained(model, random) for model in truth]
    for before, after in zip(starts, lateral_fit(with_models(soundings, starts)), strict=True):
        assert_constraints_hold(before, after)


def test_models_that_are_wholly_locked_or_uniform():
    soundings, _ = simulated_line("flat", 58, stations=3)
    locked = Model((Layer(80.0).locked(Quantity.RESISTIVITY),))
    assert lateral_fit(with_models(soundings, [locked] * 3)) == [locked.made_by(Origin.LATERAL)] * 3
    random = np.random.default_rng(1)
    uniform = [Sounding("U", measured(Model.from_values([80]), random)) for _ in range(3)]
    assert [m.resistivity[0] for m in lateral_fit(uniform)] == pytest.approx([80] * 3, rel=0.03)


def test_anisotropic_and_unmeasured_stations_are_left_as_they_are():
    soundings, truth = simulated_line("flat", 59, stations=4)
    fractured = Model((Layer(100.0, 5.0), Layer(50.0, anisotropy=Fabric(2, 90, 40))))
    soundings[1] = replace(soundings[1], model=fractured)
    soundings[2] = Sounding("Planned", model=truth[2])
    assert lateral_fit(soundings)[1:3] == [fractured, truth[2]]
    assert lateral_fit([]) == []


def test_refusals():
    soundings, _ = simulated_line("flat", 0, stations=2)
    with pytest.raises(InputError, match=r"Empty: .*no readings"):
        lateral_fit([*soundings, Sounding("Empty")])
    for strength in (-1, np.nan, np.inf):
        with pytest.raises(InputError, match="strength"):
            lateral_fit(soundings, strength)


def test_progress_rises_and_can_cancel():
    soundings, _ = simulated_line("flat", 0, stations=3)
    seen = []
    lateral_fit(soundings, 2, seen.append)
    assert seen == sorted(seen)
    assert seen[-1] == 1

    def cancel(fraction):
        if fraction > 0.8:
            raise Cancelled

    with pytest.raises(Cancelled):
        lateral_fit(soundings, progress=cancel)


def test_a_model_counts_as_lateral_until_its_values_change():
    model, _ = lateral_fit(simulated_line("dipping", 0, stations=2)[0])
    assert with_lock(model, 0, Quantity.DEPTH, True).origin is Origin.LATERAL
    assert with_value(model, 0, Quantity.RESISTIVITY, 7).origin is Origin.HAND
