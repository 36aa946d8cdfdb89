"""Splitting, removing, labelling and joining on the plot, and a drag past its edge."""

import numpy as np
import pytest
from PySide6.QtCore import QPointF

from stratohm.core.data.sounding import ShiftRule
from support.driver import wait_until
from support.soundings import THREE_LAYERS, boundary_point, fitted_project

pytestmark = pytest.mark.real_window


@pytest.fixture
def curve(window, user):
    window.document.load(fitted_project())
    window.workspace.curve.setFocus()
    user.press("Esc")
    return window.workspace.curve


def test_a_layer_is_split_at_the_pointer_and_a_boundary_removed(window, user, curve):
    depth = np.sqrt(THREE_LAYERS.depth.prod())
    user.hover(curve, curve.mapping.point(depth, THREE_LAYERS.resistivity[1]))
    user.press("S")
    assert window.document.model.depth[1] == pytest.approx(depth, rel=0.03)
    user.hover(curve, boundary_point(curve, 0))
    user.press("Del")
    assert window.document.model.depth == pytest.approx([depth, THREE_LAYERS.depth[1]], rel=0.03)
    user.press("Ctrl+Z", "Ctrl+Z")
    assert window.document.model == THREE_LAYERS


def test_a_layer_is_labelled_at_the_pointer(window, user, curve):
    user.hover(curve, curve.mapping.point(THREE_LAYERS.depth.mean(), THREE_LAYERS.resistivity[1]))
    user.press("L")
    user.type("<b>Clay\n")
    assert [layer.label for layer in window.document.model.layers] == ["", "<b>Clay", ""]
    user.press("Ctrl+Z")
    assert not window.document.model.is_annotated


def test_the_segments_are_joined_to_the_one_under_the_pointer(window, user, curve):
    readings = window.document.current.readings
    user.hover(curve, curve.mapping.point(readings.spacing[1], readings.rhoa[1]))
    user.press("J")
    user.wait()
    settings = window.document.current.settings
    assert (settings.shifts, settings.fixed_segment) == (ShiftRule.OVERLAPS, 0.5)
    assert "Joined" in [key.text for key in curve._laid_out().keys]


def test_a_drag_goes_on_past_the_edge_and_its_start_stays_in_view(window, user, curve):
    start, edge = boundary_point(curve, 1), curve.mapping.frame.right()
    farthest = curve.mapping.values_at(QPointF(edge, start.y()))[0]
    with user.holding(curve, start) as move:
        move(start + QPointF(10, 0))
        move(QPointF(edge + 60, start.y()))
        wait_until(lambda: window.document.model.depth[1] > 1.3 * farthest, 20)
    assert curve.mapping.frame.contains(boundary_point(curve, 1))
    assert curve.plot.start == THREE_LAYERS
