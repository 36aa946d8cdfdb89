import numpy as np
import pytest

from stratohm.core import Earth, Spread, apparent_resistivity, interpret, magnetic_field
from stratohm.core.forward.isotropic import batch_responses, batch_sensitivities
from stratohm.core.forward.isotropic_operator import operator_for
from support.paths import reference

SPACING = np.geomspace(0.3, 3000, 21)
SPREADS = {
    "short MN": Spread.schlumberger(SPACING),
    "Schlumberger": Spread.schlumberger(SPACING, 0.2),
    "Wenner": Spread.wenner(SPACING),
    "square": Spread.square(SPACING),
    "pole-dipole": Spread.pole_dipole(SPACING, SPACING / 5),
    "one reading": Spread.schlumberger(10.0),
    "one Wenner reading": Spread.wenner(10.0),
}


def image_series(top, bottom, thickness, spread):
    reflection = np.longdouble(bottom - top) / (bottom + top)
    order = np.arange(1, 30 + 14 / (1 - abs(float(reflection))) * 2)
    strength, terms, values = reflection**order, spread.terms, []
    for distance, weight, gradient in zip(
        terms.distance, terms.weight, terms.gradient, strict=True
    ):
        images = (1 + (2 * order * thickness / distance[:, None]) ** 2) ** (-0.5 - gradient)
        values.append(top * (1 + 2 * (weight @ images) @ strength))
    return np.array(values, dtype=float)


@pytest.mark.parametrize("case", reference("isotropic"))
def test_reference_curves(case):
    earth = Earth(case["resistivity"], case["thickness"])
    computed = apparent_resistivity(earth, Spread.schlumberger(case["ab2"], case["mn2"]))
    assert computed == pytest.approx(case["rhoa"], rel=1e-6)


@pytest.mark.parametrize("name", SPREADS)
@pytest.mark.parametrize("contrast", [1e-4, 0.1, 30, 1e4])
def test_two_layers_match_the_image_series(name, contrast):
    for thickness in (0.03, 5, 700):
        computed = apparent_resistivity(Earth([7, 7 * contrast], [thickness]), SPREADS[name])
        expected = image_series(7, 7 * contrast, thickness, SPREADS[name])
        assert computed == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("shortest", np.geomspace(0.5, 0.5 * np.exp(0.16), 5))
def test_the_shortest_of_many_decades_is_exact_over_an_insulator(shortest):
    spread = Spread.schlumberger([shortest, 5000])
    for thickness in (3, 50, 500):
        computed = apparent_resistivity(Earth([1, 1e4], [thickness]), spread)
        assert computed == pytest.approx(image_series(1, 1e4, thickness, spread), rel=1e-6)


@pytest.mark.parametrize(
    "call",
    [
        lambda: apparent_resistivity(SPREADS["Wenner"], Earth([1])),
        lambda: apparent_resistivity(Earth([1]), [1, 2]),
        lambda: magnetic_field([np.eye(3)], [[1, 1]]),
        lambda: interpret([]),
    ],
)
def test_arguments_of_the_wrong_kind_are_named(call):
    with pytest.raises(TypeError, match=r"Give .* not"):
        call()


@pytest.mark.parametrize("name", SPREADS)
def test_uniform_ground_reads_its_resistivity(name):
    assert apparent_resistivity(Earth([42]), SPREADS[name]) == pytest.approx(42, rel=1e-12)


@pytest.mark.parametrize("layers", [1, 2, 5])
def test_a_batch_matches_single_curves_and_their_differences(layers):
    spread = SPREADS["Schlumberger"]
    operator = operator_for(spread)
    logs = np.random.default_rng(0).uniform(0, 5, (300, 2 * layers - 1))
    earths = [Earth(values[:layers], values[layers:]) for values in np.exp(logs)]
    single = np.array([apparent_resistivity(earth, spread) for earth in earths])
    *slopes, values = batch_sensitivities(logs, operator)
    assert np.allclose(batch_responses(logs, operator), single, rtol=1e-9)
    assert np.allclose(values, single, rtol=1e-9)
    for slope, step in zip(slopes, 1e-4 * np.eye(logs.shape[1]), strict=True):
        change = batch_responses(logs + step, operator) - batch_responses(logs - step, operator)
        assert np.allclose(slope / single, change / 2e-4 / single, atol=1e-5)
