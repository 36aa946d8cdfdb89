import numpy as np
import pytest
from PySide6.QtCore import QPointF

from stratohm.core.files.project.store import load_project
from stratohm.core.forward.response import misfit
from support.driver import User
from support.paths import field_files
from support.soundings import THREE_LAYERS, boundary_point, fitted_project, measured, sheet_keys

pytestmark = pytest.mark.real_window


def test_type_interpret_drag_undo_save_and_reopen(window, user, make_window, tmp_path):
    document, curve, sheet = window.document, window.workspace.curve, measured()
    user.type("\n")  # The start page offers to type readings.
    user.type(sheet_keys(sheet))
    typed = document.current.readings
    assert np.array_equal(typed.spacing, sheet.spacing)
    assert np.array_equal(typed.mn2, sheet.mn2)
    assert typed.rhoa == pytest.approx(sheet.rhoa, rel=1e-4)

    user.press("F5")
    user.wait()
    fitted = document.model
    assert fitted.resistivity == pytest.approx(THREE_LAYERS.resistivity, rel=0.15)
    assert fitted.depth == pytest.approx(THREE_LAYERS.depth, rel=0.1)
    assert window.workspace.model.summary.text().startswith("H type, RMS 0.")

    start, steps = boundary_point(curve, 1), document.undo_stack.count()
    user.drag(curve, start, QPointF(curve.mapping.point(30, 1).x(), start.y()))
    dragged = document.model
    assert dragged.depth[1] == pytest.approx(30, rel=0.02)
    assert dragged.resistivity[1] > 1.2 * fitted.resistivity[1]
    assert document.undo_stack.count() == steps + 1
    user.press("Ctrl+Z")
    assert document.model == fitted
    user.press("Ctrl+Y")
    assert document.model == dragged

    assert window.isWindowModified()
    user.save_as(tmp_path / "site.h5")
    assert not window.isWindowModified()
    assert window.windowTitle().startswith("site.h5")
    other = make_window()
    User(other).open(tmp_path / "site.h5")
    assert other.document.project == document.project == load_project(tmp_path / "site.h5")
    assert other.document.model == dragged


def test_the_four_panels_fit_a_small_laptop(window, user):
    window.document.load(fitted_project(8))
    user.wait()
    space = window.workspace
    assert (window.width(), window.height()) == (1366, 700)
    for panel in (space.readings.table, space.curve, space.model.table, space.fit):
        assert panel.isVisible()
        assert panel.width() >= 340
        assert panel.height() >= 170
    assert space.readings.table.horizontalScrollBar().maximum() == 0


def test_several_hundred_redraws(window, user):
    """Some releases of PySide6 abort within a hundred."""
    window.document.load(fitted_project())
    user.wait()
    first = window.workspace.curve.grab().toImage()
    for _ in range(300):
        window.workspace.curve.viewport().repaint()
    assert window.workspace.curve.grab().toImage() == first


@pytest.mark.skipif(not field_files(), reason="The public field files are absent.")
def test_every_field_file_opens_and_interprets(window, user):
    paths = field_files()
    with user.answering(lambda preview: user.type("\n")):
        window.files.open_paths(paths)
    user.press("Shift+F5")
    user.wait()
    soundings = window.document.project.soundings
    assert {sounding.source for sounding in soundings} == {path.name for path in paths}
    assert np.median([misfit(sounding.model, sounding.readings) for sounding in soundings]) < 12
