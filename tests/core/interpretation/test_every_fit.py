"""The rule for shifts, and the labels, hold in each kind of fit."""

from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.model import Fabric, Model, Origin
from stratohm.core.data.model_edits import add_layer, split
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Borehole, LogInterval, Settings, ShiftRule, Sounding
from stratohm.core.forward.response import computed_values, misfit
from stratohm.core.interpretation.any_model import follow_any, interpret_any, refit_any
from stratohm.core.interpretation.curve.segments import overlap_shifts
from stratohm.core.interpretation.lateral.fit import lateral_fit
from stratohm.core.interpretation.layered.automatic import interpret, layer_count_scan
from stratohm.core.interpretation.survey.borehole_ties import lock_to_depth, with_log_labels
from support.soundings import AB2, MN2, THREE_LAYERS, measured

ROCKS = {"Laterite": (100, 400), "Weathered": (10, 80), "Granite": (130, np.inf)}
LABELLED = Model(
    tuple(replace(each, label=name) for each, name in zip(THREE_LAYERS.layers, ROCKS, strict=True))
)
SHIFTS = ((0.5, 1.25), (2.5, 0.9))
FRACTURED = LABELLED.with_layer(2, replace(LABELLED.layers[2], anisotropy=Fabric(1.5, 90, 40)))

FITS = {
    "automatic": lambda each: interpret(each).model,
    "four layers": lambda each: interpret(each, 4).model,
    "layer counts": lambda each: layer_count_scan(each)[-1].model,
    "koefoed": lambda each: interpret(each, method="koefoed").model,
    "smooth": lambda each: interpret(each, method="smooth").model,
    "refit": lambda each: refit_any(each, each.model),
    "drag": lambda each: follow_any(each, each.model, each.model),
    "lateral": lambda each: lateral_fit([each] * 3)[1],
    "untied": lambda each: lateral_fit([each] * 2, 0)[1],
    "azimuthal": lambda each: interpret_any(each).model,
    "azimuthal refit": lambda each: refit_any(each, FRACTURED),
    "azimuthal drag": lambda each: follow_any(each, FRACTURED, FRACTURED),
}


def sounding_for(fit, **settings):
    if not fit.startswith("azimuthal"):
        readings = measured(replace(THREE_LAYERS, shifts=SHIFTS))
    else:
        geometry = {"spacing": np.tile(AB2, 4), "mn2": np.tile(MN2, 4)}
        geometry["azimuth"] = np.repeat([0, 45, 90, 135], len(AB2))
        rhoa = computed_values(replace(FRACTURED, shifts=SHIFTS), Readings.from_columns(**geometry))
        rhoa *= np.random.default_rng(0).lognormal(0, 0.01, len(rhoa))
        readings = Readings.from_columns(**geometry, rhoa=rhoa)
    return Sounding("VES", readings, LABELLED, settings=Settings(**settings))


def assert_on_their_rocks(model):
    assert {layer.label for layer in model.layers} - {""} == set(ROCKS)
    for layer in (each for each in model.layers if each.label):
        assert ROCKS[layer.label][0] < layer.resistivity < ROCKS[layer.label][1]
    order = [list(ROCKS).index(layer.label) for layer in model.layers if layer.label]
    assert order == sorted(order)


@pytest.mark.parametrize("fit", FITS)
def test_the_overlaps_are_held_and_labels_stay_on_their_rocks(fit):
    sounding = sounding_for(fit, shifts=ShiftRule.OVERLAPS, fixed_segment=2.5)
    model = FITS[fit](sounding)
    assert model.shifts == overlap_shifts(sounding.readings, 2.5)
    assert dict(model.shifts) == pytest.approx({0.5: 1.25 / 0.9, 10: 1 / 0.9}, rel=0.07)
    assert misfit(model, sounding.readings) < 8
    assert_on_their_rocks(model)


@pytest.mark.parametrize("fit", [each for each in FITS if "drag" not in each])
def test_resistivities_refer_to_the_segment_that_stays_put(fit):
    model = FITS[fit](sounding_for(fit, fixed_segment=0.5))
    assert dict(model.shifts) == pytest.approx({2.5: 0.9 / 1.25, 10: 1 / 1.25}, rel=0.1)
    assert model.resistivity[0] == pytest.approx(200 * 1.25, rel=0.1)
    assert model.origin is not Origin.UNKNOWN


def test_a_segment_that_cannot_stay_put_is_named():
    result = interpret(sounding_for("automatic", fixed_segment=7.0))
    assert "shift.cannot_stay" in [each.code for each in result.messages]


@pytest.mark.parametrize(
    "edited",
    [add_layer(LABELLED), *(split(LABELLED, index) for index in range(3))]
    + [lock_to_depth(LABELLED, depth) for depth in (0.5, 22, 90)],
)
@pytest.mark.parametrize("fit", ["automatic", "refit", "lateral"])
def test_a_layer_more_moves_no_label_to_another_rock(edited, fit):
    assert_on_their_rocks(FITS[fit](replace(sounding_for(fit), model=edited)))


def test_with_too_few_layers_a_label_is_dropped_and_named():
    result = interpret(sounding_for("automatic", shifts=ShiftRule.OVERLAPS), 2)
    (notice,) = (each for each in result.messages if each.code == "label.dropped")
    kept = {layer.label for layer in result.model.layers} - {""}
    assert {each.value("label") for each in notice.value("labels")} == set(ROCKS) - kept


def test_a_log_names_only_the_layer_that_its_contact_cuts_off():
    log = Borehole("BH", (LogInterval(0, 0.5, "Soil"), LogInterval(0.5, 30, "Other")))
    model = with_log_labels(lock_to_depth(LABELLED, 0.5), log)
    assert [layer.label for layer in model.layers] == ["Soil", *ROCKS]
