"""A spread that does not reach the basement borrows it, and says so."""

from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.sounding import Settings
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries, borrowed_notices
from stratohm.core.interpretation.lateral.fit import lateral_fit
from stratohm.core.interpretation.maps.quantities import Kind, MapQuantity
from stratohm.core.interpretation.survey.borehole_ties import lock_to_depth
from stratohm.core.interpretation.survey.line import line_through
from stratohm.core.interpretation.survey.section import section_panels
from support.simulated_lines import basement_errors, line_with_short_spreads, measured, with_models


@pytest.mark.parametrize("layers", [None, 3])
@pytest.mark.parametrize(
    ("shape", "short", "reach"),
    [
        ("flat", [4], 0.2),
        ("flat", [0, 1, 2, 3, 4], 0.6),
        ("dipping", [3, 4, 5], 0.3),
        ("dipping", [1, 2, 3, 5, 6, 7], 0.3),
    ],
)
def test_short_spreads_make_no_rise_in_the_basement(shape, short, reach, layers):
    soundings, truth = line_with_short_spreads(shape, 40, short, reach)
    soundings = [replace(each, settings=Settings(layers)) for each in soundings]
    models = lateral_fit(soundings)
    assert np.abs(basement_errors(models, truth)).max() < 0.12
    borrowed = [1 in borrowed_boundaries(*pair) for pair in zip(soundings, models, strict=True)]
    assert np.flatnonzero(borrowed).tolist() == short


def test_a_rise_that_a_short_spread_does_measure_is_kept():
    soundings, truth = line_with_short_spreads("flat", 41, [], 1)
    truth[4] = Model.from_values(truth[4].resistivity, truth[4].thickness / [1, 5])
    spacing = np.geomspace(1.5, 2.5 * truth[3].depth[-1], 16)
    readings = measured(truth[4], np.random.default_rng(1), 0.02, spacing)
    soundings[4] = replace(soundings[4], readings=readings)
    models = lateral_fit(soundings)
    assert np.abs(basement_errors(models, truth)).max() < 0.15
    assert borrowed_boundaries(soundings[4], models[4]) == ()


def test_a_short_spread_keeps_a_layer_of_its_own_above_the_borrowed_ones():
    soundings, truth = line_with_short_spreads("flat", 42, [], 1)
    (cover, conductor, basement), (top, rest) = truth[4].resistivity, truth[4].thickness
    truth[4] = Model.from_values([cover / 8, cover, conductor, basement], [0.5, top - 0.5, rest])
    spacing = np.geomspace(0.4, 0.6 * truth[4].depth[-1], 18)
    readings = measured(truth[4], np.random.default_rng(2), 0.02, spacing)
    soundings[4] = replace(soundings[4], readings=readings)
    models = lateral_fit(soundings)
    again = lateral_fit(with_models(soundings, models))
    for each in (models, again):
        assert len(each[4].layers) == 4
        assert np.abs(basement_errors(each, truth)).max() < 0.12


def test_labelled_and_locked_layers_get_the_basement_beneath_them_each_time():
    soundings, truth = line_with_short_spreads("flat", 44, [2], 0.4, stations=5)
    cover, clay = truth[2].layers[:2]
    own = (cover.locked(Quantity.DEPTH), replace(clay, thickness=np.inf, label="Clay"))
    soundings[2] = replace(soundings[2], model=Model(own))
    for _ in range(2):
        models = lateral_fit(soundings)
        assert [layer.label for layer in models[2].layers] == ["", "Clay", ""]
        assert models[2].depth[0] == cover.thickness
        assert np.abs(basement_errors(models, truth)).max() < 0.12
        soundings = with_models(soundings, models)


def test_a_borrowed_boundary_is_named_marked_and_kept_off_the_map():
    soundings, _ = line_with_short_spreads("flat", 43, [2], 0.5, stations=5)
    fitted = with_models(soundings, lateral_fit(soundings))
    short, depth = fitted[2], float(fitted[2].model.depth[-1])
    (notice,) = borrowed_notices(short, short.model)
    assert notice.value("depths") == (depth,)
    assert notice.value("reach") < short.readings.spacing.max()
    assert [each.borrowed for each in section_panels(line_through(fitted))] == [
        (),
        (),
        (1,),
        (),
        (),
    ]
    deep = MapQuantity(), MapQuantity(Kind.CONDUCTANCE), MapQuantity(Kind.RESISTIVITY, depth=999)
    for quantity in deep:
        assert np.flatnonzero(np.isnan([*map(quantity.value, fitted)])).tolist() == [2]
    assert MapQuantity(boundary=1).value(short) == short.model.depth[0]
    assert borrowed_notices(short, lock_to_depth(short.model, depth).made_by(Origin.LATERAL)) == ()
