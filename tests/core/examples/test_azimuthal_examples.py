"""The published results that the examples are there to show."""

import numpy as np
import pytest

from stratohm.core.examples import azimuthal


def rings(sounding):
    """The azimuths, and the readings along them for each spacing."""
    readings = sounding.readings
    values = {s: readings.rhoa[readings.spacing == s] for s in np.unique(readings.spacing)}
    return np.unique(readings.azimuth), values


def ratio(values):
    return values.max() / values.min()


@pytest.mark.parametrize(("title", "build"), azimuthal.AZIMUTHAL_EXAMPLES)
def test_examples_are_labelled_usable_and_repeatable(title, build):
    project = build()
    assert "synthetic" in title
    assert all("synthetic" in each.name and each.readings.used.all() for each in project.soundings)
    assert project == build()


def test_half_space_reads_one_along_strike_and_one_over_n_across():
    for sounding, dip in zip(azimuthal.half_space().soundings, (0, 30, 60, 90), strict=True):
        azimuth, values = rings(sounding)
        across = 1 / np.sqrt(1 + 3 * np.sin(np.radians(dip)) ** 2)
        assert values[30][np.isin(azimuth, (30, 120))] / 50 == pytest.approx([1, across], rel=1e-4)


@pytest.mark.parametrize(
    ("build", "start", "end"),
    [(azimuthal.bedding_over_basement, 50, 100), (azimuthal.cover_over_bedding, 100, 50)],
)
def test_flat_fabric_gives_circles_that_move_between_the_two_resistivities(build, start, end):
    _, values = rings(build().soundings[0])
    assert [ratio(ring) for ring in values.values()] == pytest.approx([1] * len(values))
    radii = np.array([ring[0] for ring in values.values()])
    assert (np.diff(radii) * (end - start) > 0).all()
    assert radii[[0, -1]] == pytest.approx([start, end], rel=0.04)


@pytest.mark.parametrize(
    "build", [azimuthal.cover_over_dipping_fabric, azimuthal.dipping_fabric_between_layers]
)
def test_buried_fabric_turns_circles_into_an_ellipse_along_strike(build):
    azimuth, values = rings(build().soundings[0])
    assert max(ratio(values[spacing]) for spacing in (5, 10, 20)) < 1.05
    assert azimuth[values[160].argmax()] == 30
    assert ratio(values[160]) > 1.3
