import numpy as np
import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, ShiftRule
from stratohm.core.forward.isotropic import resistivity_transform
from stratohm.core.interpretation.curve.resample import joined_rhoa, resampled_curve
from stratohm.core.interpretation.layered.automatic import interpret
from stratohm.core.interpretation.layered.koefoed import direct_interpretation
from support.published_curves import (
    PUBLISHED_ERRORS,
    THICKNESS_RATIOS,
    published_curve,
    second_layer_errors,
    worst_error,
)
from support.simulated_curves import OVERLAPPING, simulated, sounding_of

TWO_LAYERS = Model.from_values([100, 400], [12])


@pytest.mark.parametrize("kind", "HKAQ")
@pytest.mark.parametrize("confidence", [1.0, 1.5])
@pytest.mark.parametrize("layers", [None, 3])
def test_the_direct_result_is_as_good_as_published(kind, confidence, layers):
    for ratio, published in zip(THICKNESS_RATIOS[3:], PUBLISHED_ERRORS[kind][3:], strict=True):
        truth, sounding = published_curve(kind, ratio, confidence=confidence)
        model = interpret(sounding, layers, method="koefoed").model
        assert len(model.layers) == 3
        assert (np.abs(second_layer_errors(model, truth)) <= 1.2 * np.abs(published) + 0.02).all()


@pytest.mark.parametrize("kind", "HKAQ")
@pytest.mark.parametrize("ratio", THICKNESS_RATIOS)
def test_the_refit_recovers_the_published_models(kind, ratio):
    truth, sounding = published_curve(kind, ratio)
    assert worst_error(interpret(sounding, 3).model, truth) < 1e-3


def test_the_transform_is_that_of_the_ground():
    result = direct_interpretation(simulated(TWO_LAYERS))
    exact = resistivity_transform(TWO_LAYERS.resistivity, TWO_LAYERS.thickness, result.wavenumber)
    assert result.transform == pytest.approx(exact, rel=2e-3)


def test_a_step_is_a_line_within_its_limits():
    result = direct_interpretation(simulated(TWO_LAYERS))
    (step,) = result.steps
    line = (step.intercept + step.slope * result.wavenumber)[step.on_line]
    assert (step.low[step.on_line] <= line).all()
    assert (line <= step.high[step.on_line]).all()
    assert (np.exp(step.intercept), step.slope) == pytest.approx((0.6, -24), rel=0.01)


@pytest.mark.parametrize("array", Array)
def test_every_array_gives_the_right_depth(array):
    model = direct_interpretation(simulated(TWO_LAYERS, array=array), 2).model
    # A pole–pole curve never quite reaches the top layer's own resistivity.
    assert worst_error(model, TWO_LAYERS) < (0.12 if array is Array.POLE_POLE else 0.1)


def test_layers_that_are_not_found_are_owned_up_to():
    result = interpret(simulated(TWO_LAYERS), 4, method="koefoed")
    assert len(result.model.layers) == 4
    assert "The direct method finds only 2 of the layers." in result.warnings


def test_a_confidence_of_nothing_is_refused():
    with pytest.raises(InputError, match="confidence"):
        direct_interpretation(simulated(TWO_LAYERS, confidence=0))


def test_resampling_follows_a_power_law_within_the_measured_range():
    spacing = np.array([70.0, 3, 10, 10, 200])
    curve = resampled_curve(sounding_of(5 * spacing**0.5, spacing).readings, Settings())
    assert curve.spacing == pytest.approx(3 * 10 ** (np.arange(15) / 8))
    assert curve.rhoa == pytest.approx(5 * curve.spacing**0.5)
    assert len(resampled_curve(Readings.from_columns(), Settings()).spacing) == 0


def test_segments_are_joined_to_the_longest_mn():
    steps = np.repeat([80.0, 130, 100], [10, 10, 9])
    readings = sounding_of(steps, **OVERLAPPING).readings
    assert joined_rhoa(readings) == pytest.approx(100)
    assert resampled_curve(readings, Settings()).rhoa == pytest.approx(100)
    assert resampled_curve(readings, Settings(shifts=ShiftRule.NONE)).rhoa[0] == pytest.approx(80)
