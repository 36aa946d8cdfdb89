from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt

from stratohm.core.data.model import Quantity
from stratohm.core.data.model_edits import with_lock
from stratohm.core.forward.response import misfit
from support.soundings import THREE_LAYERS, boundary_point, fitted_project

pytestmark = pytest.mark.real_window
RIGHT = QPointF(30, 0)


@pytest.fixture
def curve(window, user):
    window.document.load(fitted_project())
    user.wait()
    return window.workspace.curve


def test_hovering_shows_the_cursor_and_a_highlight(curve, user):
    plain = curve.grab().toImage()
    user.hover(curve, boundary_point(curve, 0))
    assert curve.viewport().cursor().shape() == Qt.CursorShape.SplitHCursor
    assert curve.grab().toImage() != plain
    user.hover(curve, curve.mapping.point(60, 600))
    assert curve.viewport().cursor().shape() == Qt.CursorShape.SplitVCursor


def test_refitting_fits_better_than_a_plain_drag(window, curve, user):
    document, start = window.document, boundary_point(curve, 1)
    user.drag(curve, start, start + RIGHT, Qt.KeyboardModifier.ShiftModifier)
    plain = document.model
    assert plain.resistivity.tolist() == THREE_LAYERS.resistivity.tolist()
    user.press("Ctrl+Z")
    user.wait()
    user.drag(curve, start, start + RIGHT)
    assert document.model.depth[1] == pytest.approx(plain.depth[1])
    readings = document.current.readings
    assert misfit(document.model, readings) < 0.5 * misfit(plain, readings)
    assert not any(layer.constraints for layer in document.model.layers)


def test_the_toggle_gives_the_plain_curve(window, curve, user):
    user.choose("Model", "Refit While Dragging")
    user.drag(curve, curve.mapping.point(5, 30), curve.mapping.point(5, 45))
    assert window.document.model.resistivity == pytest.approx([200, 45, 600], rel=0.02)
    assert window.document.model.depth.tolist() == [3, 20]


def test_frames_move_smoothly_and_boundaries_cannot_cross(window, curve, user):
    start, frames = boundary_point(curve, 0), []
    with user.holding(curve, start) as move:
        for pixel in range(4, 330, 3):
            move(start + QPointF(pixel, 0))
            model = window.document.model
            assert (model.thickness > 0).all()
            frames.append(np.log(np.append(model.resistivity, model.depth)))
    assert np.abs(np.diff(frames, axis=0)).max() < 0.35
    assert window.document.model.depth[0] > 10


def test_escape_cancels(window, curve, user):
    start = boundary_point(curve, 1)
    with user.holding(curve, start) as move:
        move(start + RIGHT)
        assert window.document.model != THREE_LAYERS
        user.press("Esc")
        move(start + RIGHT * 2)
    assert window.document.model == THREE_LAYERS
    assert not window.document.is_modified


def test_locks_hold_exactly_and_cannot_be_dragged(window, curve, user):
    document = window.document
    locked = with_lock(
        with_lock(THREE_LAYERS, 0, Quantity.DEPTH, True), 2, Quantity.RESISTIVITY, True
    )
    document.edit_model("lock", locked)
    user.wait()
    user.drag(curve, boundary_point(curve, 0), boundary_point(curve, 0) + RIGHT)
    assert document.model == locked
    user.drag(curve, boundary_point(curve, 1), boundary_point(curve, 1) + RIGHT)
    assert document.model.depth[1] > 25
    assert (document.model.depth[0], document.model.resistivity[2]) == (3, 600)


def test_a_shift_can_be_dragged_and_switched_off(window, curve, user):
    document, plot = window.document, curve.plot
    observed = document.current.readings
    rows = plot.trace.curves[1].rows
    rhoa = np.interp(24.5, plot.trace.points.spacing[rows], plot.traced[rows])
    user.drag(curve, curve.mapping.point(24.5, rhoa), curve.mapping.point(24.5, 1.3 * rhoa))
    assert dict(document.model.shifts)[2.5] == pytest.approx(1.3, rel=0.03)
    assert document.current.readings is observed
    user.choose("Model", "MN Shifts", "None")
    user.wait()
    assert document.model.shifts == ()


def test_a_model_with_no_readings_can_be_dragged(window, curve, user):
    sounding = window.document.current
    blank = replace(sounding, readings=type(sounding.readings).from_columns())
    window.document.edit_sounding("clear", blank)
    user.wait()
    user.drag(curve, boundary_point(curve, 1), boundary_point(curve, 1) + RIGHT)
    assert window.document.model.depth[1] > 25
    assert curve.plot.traced[0] == pytest.approx(200, rel=0.02)
