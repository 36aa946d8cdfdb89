"""What the polar plot draws, and where."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QRectF, QSize

from stratohm.app.azimuthal.polar_plot import PolarPlot
from stratohm.app.azimuthal.traces import AZIMUTHS, Radius, traces_of
from stratohm.app.azimuthal.trend_plot import TrendPlot
from stratohm.app.plots.export import plot_image
from stratohm.app.plots.plot import lay_out
from stratohm.app.theme import LIGHT
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Fabric, Layer, Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.magnetic import magnetic_field
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from support.azimuthal_surveys import COVERED, HALF_SPACE, survey

SIZE = QSize(380, 250)


def test_a_half_space_reads_one_along_strike_and_one_over_n_across():
    sounding = replace(survey(HALF_SPACE, spacings=[30], noise=0), model=HALF_SPACE)
    expected = 1 / np.sqrt(1 + 1.25 * np.sin(np.radians(AZIMUTHS - 40)) ** 2)
    for radius in (Radius.OVER_MEAN, Radius.SHAPE):
        (trace,) = traces_of(sounding, radius)
        assert trace.response == pytest.approx(expected, rel=1e-5)
        assert trace.fitted == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("array", Array)
def test_the_response_passes_through_exact_readings(array):
    sounding = replace(survey(COVERED, array, noise=0), model=COVERED)
    # Between its readings a general array is drawn as the Schlumberger array that sees as deep.
    tolerance = 1e-3 if array == "general" else 1e-5
    for trace in traces_of(sounding, Radius.RESISTIVITY):
        assert np.interp(trace.azimuth, AZIMUTHS, trace.response) == pytest.approx(
            trace.observed, rel=tolerance
        )


def test_the_magnetic_field_is_relative_to_that_of_isotropic_ground():
    model = Model((Layer(50, anisotropy=Fabric(2, 45, 30)),))
    sounding = replace(survey(model, spacings=[30]), model=model)
    north, east, down = magnetic_field(model.earth, [(0, 30)])[0] * 4 * np.pi * 30
    (level,), (upright,) = (
        traces_of(sounding, each) for each in (Radius.HORIZONTAL_FIELD, Radius.VERTICAL_FIELD)
    )
    assert level.response[AZIMUTHS == 90] == pytest.approx(np.hypot(north, east))
    assert upright.response[AZIMUTHS == 90] == pytest.approx(down, abs=1e-5)


def test_north_is_up_and_azimuths_run_clockwise(qapp):
    sounding = survey(COVERED)
    result = interpret_azimuthal(sounding)
    plot = PolarPlot(result.applied_to(sounding), result)
    compass = plot.compass(lay_out(plot, QRectF(0, 0, 380, 250), LIGHT).main)
    image = plot_image(plot, SIZE)

    def colour(azimuth):
        angle, reach = np.radians(azimuth), 0.3 * compass.rim
        x, y = (
            compass.centre.x() + reach * np.sin(angle),
            compass.centre.y() - reach * np.cos(angle),
        )
        return image.pixelColor(int(3 * x), int(3 * y)).name()

    assert colour(result.strike) == colour(result.strike + 180) == LIGHT.computed
    assert colour(-result.strike) == LIGHT.background


@pytest.mark.parametrize("radius", Radius)
@pytest.mark.parametrize(
    "sounding",
    [
        Sounding("Empty"),
        Sounding("Planned", model=COVERED),
        Sounding("Blank", Readings.from_columns(spacing=[3, 3, -1], azimuth=[0, 60, np.nan])),
        Sounding("Ordinary", Readings.from_columns(spacing=[1, 5], rhoa=[9, 1e9])),
        Sounding("Circles", model=Model.from_values([1e-6, 1e10], [1e-4])),
        replace(survey(COVERED, azimuths=[0, 90]), model=COVERED),
        replace(survey(COVERED, spacings=np.geomspace(1, 500, 50)), model=COVERED),
        replace(
            survey(COVERED, Array.SQUARE), model=Model((Layer(9, anisotropy=Fabric(9, 90, 0)),))
        ),
    ],
)
def test_odd_soundings_are_drawn_with_no_fault(qapp, sounding, radius):
    for plot in (PolarPlot(sounding, None, radius), TrendPlot(sounding)):
        image = plot_image(plot, SIZE)
        pixels = np.frombuffer(image.constBits(), np.uint32)
        assert pixels.min() != pixels.max()
