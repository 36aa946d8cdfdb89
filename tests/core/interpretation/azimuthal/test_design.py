"""Survey design."""

import numpy as np
import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Fabric, Layer, Model
from stratohm.core.data.spread import Spread
from stratohm.core.forward.response import apparent_resistivity
from stratohm.core.interpretation.azimuthal.design import DetectionWindow, design_survey
from stratohm.core.interpretation.azimuthal.findings import design_message

ON_BASEMENT = Model((Layer(100, 10), Layer(50, 20, Fabric(2, 90, 30)), Layer(1000)))


@pytest.mark.parametrize("array", [Array.SCHLUMBERGER, Array.WENNER, Array.POLE_DIPOLE])
def test_a_half_space_swings_by_its_n_at_every_spacing(array):
    design = design_survey(Model((Layer(50, anisotropy=Fabric(1.5, 90, 32)),)), array, 2)
    assert design.signal == pytest.approx(20, rel=0.01)
    assert design.windows == (DetectionWindow(None, None, True),)
    assert "along strike at any spacing" in str(design_message(design))


def test_under_cover_the_axis_shows_across_strike_first():
    design = design_survey(ON_BASEMENT, Array.SCHLUMBERGER, 3)
    across, along = design.windows
    assert (across.along_strike, along.along_strike) == (False, True)
    assert across.low < 40 < across.high < along.low
    for edge in (across.low, along.low):
        pair = apparent_resistivity(
            ON_BASEMENT.earth, Spread.schlumberger(edge, edge / 10, [30, 120])
        )
        assert 100 * np.ptp(pair) / pair.sum() == pytest.approx(3, abs=0.5)


def test_a_square_reads_least_along_strike_and_still_counts_as_along():
    design = design_survey(Model((Layer(50, anisotropy=Fabric(1.2, 90, 0)),)), Array.SQUARE, 2)
    assert design.along_strike.all()


def test_a_flat_fabric_never_shows():
    design = design_survey(Model((Layer(50, anisotropy=Fabric(3, 0, 0)),)), Array.WENNER, 0.5)
    assert str(design_message(design)).startswith("No spacing rises above 0.5 % noise")


def test_the_noise_must_be_positive():
    with pytest.raises(InputError, match="positive percentage"):
        design_survey(ON_BASEMENT, Array.WENNER, 0)
