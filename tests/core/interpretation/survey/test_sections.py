import math

import numpy as np
import pytest

from stratohm.core.data.model import Fabric, Layer, Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.interpretation.maps.quantities import Kind, MapQuantity, strike
from stratohm.core.interpretation.survey.correlation import matching_boundaries, matching_layers
from stratohm.core.interpretation.survey.line import line_through
from stratohm.core.interpretation.survey.pseudo_section import pseudo_section
from stratohm.core.interpretation.survey.section import section_panels

THREE = Model.from_values([300, 20, 1000], [4, 26])
WITH_SOIL = Model.from_values([900, 280, 25, 1200], [0.8, 4.2, 35])
UNIFORM = Model.from_values([100])


def line_of(*models):
    return line_through(
        [
            Sounding("", model=model, station=Station(100.0 * index, 0, 50.0 + 2 * index))
            for index, model in enumerate(models)
        ]
    )


def test_an_extra_layer_does_not_shift_the_correlation():
    assert matching_boundaries(THREE, WITH_SOIL) == [(0, 1), (1, 2)]
    assert matching_layers(THREE, WITH_SOIL) == [(0, 1), (1, 2), (2, 3)]
    assert matching_boundaries(UNIFORM, THREE) == []
    assert matching_boundaries(Model.from_values([25, 900], [28]), THREE) == [(0, 1)]


def test_neighbouring_panels_meet_at_their_matching_boundaries():
    left, right = section_panels(line_of(THREE, WITH_SOIL))
    assert left.levels[:, 1] == pytest.approx([50, 46, 20])
    assert left.levels[:, 2] == pytest.approx([51, 46.5, 16])
    assert right.levels[[0, 2, 3], 0] == pytest.approx(left.levels[:, 2])
    assert right.continues[:, 0].tolist() == [False, True, True]


def test_boundaries_never_cross_and_a_station_with_no_model_leaves_a_gap():
    random = np.random.default_rng(1)
    counts = random.integers(1, 7, 60)
    models = [
        Model.from_values(random.lognormal(4, 2, count), random.lognormal(2, 1.5, count - 1))
        for count in counts
    ]
    panels = section_panels(line_of(*models, None, THREE))
    assert [panel.station for panel in panels] == [*range(60), 61]
    assert all((np.diff(panel.levels, axis=0) < 0).all() for panel in panels)


def test_the_pseudo_section_interpolates_but_never_extrapolates():
    long = Readings.from_columns(spacing=[1, 10, 10, 100], rhoa=[10, 5, 20, 10])
    short = Readings.from_columns(spacing=[1, 10], rhoa=[1000, 1000])
    section = pseudo_section(line_through([Sounding("", long), Sounding("", short)]))
    inside = (section.distance >= 1) & (section.distance <= 2)
    assert section.rhoa[0, inside] == pytest.approx(10 * 100 ** (section.distance[inside] - 1))
    assert section.rhoa[-1, section.distance < 1.5] == pytest.approx(10)
    assert np.isnan(section.rhoa[-1, section.distance > 1.5]).all()
    assert pseudo_section(line_through([Sounding("")])) is None


@pytest.mark.parametrize(
    ("quantity", "value"),
    [
        (MapQuantity(Kind.DEPTH), 30),
        (MapQuantity(Kind.DEPTH, boundary=1), 4),
        (MapQuantity(Kind.DEPTH, boundary=3), math.nan),
        (MapQuantity(Kind.RESISTIVITY, depth=10), 20),
        (MapQuantity(Kind.RESISTIVITY, depth=99), 1000),
        (MapQuantity(Kind.CONDUCTANCE), 4 / 300 + 26 / 20),
        (MapQuantity(Kind.TRANSVERSE_RESISTANCE), 4 * 300 + 26 * 20),
        (MapQuantity(Kind.MISFIT), math.nan),
    ],
)
def test_map_quantities(quantity, value):
    assert quantity.value(Sounding("", model=THREE)) == pytest.approx(value, nan_ok=True)
    assert math.isnan(quantity.value(Sounding("")))


def test_only_a_dipping_fabric_has_a_strike():
    assert strike(Model((Layer(50, anisotropy=Fabric(1.5, 90, 220)),))) == 40
    assert math.isnan(strike(Model((Layer(50, anisotropy=Fabric(1.5, 0, 40)),))))
