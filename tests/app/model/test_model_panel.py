import pytest
from PySide6.QtCore import QPoint

from stratohm.app.model.layer_rows import EXISTS, LABEL
from stratohm.core.data.model import Quantity
from support.soundings import THREE_LAYERS, fitted_project

pytestmark = pytest.mark.real_window


@pytest.fixture
def panel(window, user):
    window.document.load(fitted_project(2))
    user.wait()
    return window.workspace.model


def test_a_model_can_be_typed_with_no_readings(window, user):
    user.press("Ctrl+Shift+A", "Ctrl+Shift+A", "Ctrl+M", "Up")
    user.type("10\t2,5\n")
    assert window.document.model.resistivity.tolist() == [10, 100]
    assert window.document.model.depth.tolist() == [2.5]
    traced = window.workspace.curve.plot.traced
    assert (traced[0], traced[-1]) == pytest.approx((10, 100), rel=0.03)


def test_a_typed_depth_is_locked_by_a_click_and_survives_interpreting(window, panel, user):
    user.click_cell(panel.table, 1, 2)
    user.type("24.5\n")
    user.click(panel.table, panel.table.visualRect(panel.rows.index(1, 2)).topLeft() + QPoint(8, 8))
    user.press("F5")
    user.wait()
    model = window.document.model
    assert model.depth[1] == pytest.approx(24.5, rel=1e-12)
    assert model.layers[1].constraint(Quantity.DEPTH).locked
    assert model.resistivity[1] > 33


@pytest.mark.parametrize(("text", "reason"), [("abc", "not a number"), ("25", "cannot cross")])
def test_a_bad_value_is_refused_in_place(window, panel, user, text, reason):
    user.click_cell(panel.table, 0, 2)
    user.type(text + "\n")
    assert reason in panel.note.text()
    assert window.document.model == THREE_LAYERS


def test_bounds_hold_and_are_marked(window, panel, user):
    user.click_cell(panel.table, 1, 0)
    with user.answering(lambda dialog: user.type("40\t80\n")):
        user.press("Ctrl+B")
    user.press("F6")
    user.wait()
    cell = panel.rows.cell(panel.rows.index(1, 0))
    assert cell.value == pytest.approx(40)
    assert cell.on_bound


def test_a_lock_stays_with_its_layer(window, panel, user):
    user.click_cell(panel.table, 1, 0)
    user.press("Ctrl+L", "Up", "Ctrl+Shift+D")
    locks = [
        layer.constraint(Quantity.RESISTIVITY).locked for layer in window.document.model.layers
    ]
    assert locks == [False, False, True, False]
    user.press("Ctrl+Shift+M")
    assert window.document.model.depth == pytest.approx([3, 20])
    user.press("Ctrl+Shift+R")
    assert window.document.model.resistivity.tolist() == [30, 600]
    assert panel.rows.cell(panel.rows.index(0, 0)).constraint.locked


def test_ranges_follow_an_edit_at_once_and_wait_only_for_new_readings_or_locks(window, panel, user):
    low, high = map(float, panel.rows.cell(panel.rows.index(1, 2)).range_text.split("–"))
    assert low <= 20 <= high < 2.5 * low
    ground = window.analysis.findings.ground
    user.click_cell(panel.table, 1, 0)
    user.type("31\n")
    assert "outdated" not in panel.note.text()
    user.press("Ctrl+L")
    assert "outdated" in panel.note.text()
    user.wait()
    assert "outdated" not in panel.note.text()
    assert window.workspace.curve.plot.ground not in (None, ground)
    user.press("Ctrl+Z")
    assert window.workspace.curve.plot.ground is ground


def test_copying_a_neighbours_model(window, panel, user):
    user.click_cell(panel.table, 0, LABEL)
    user.type("<b>clay</b>\n")
    user.press("Ctrl+PgDown", "Ctrl+D")
    assert window.document.current.name == "VES 2"
    assert window.document.model.layers[0].label == "<b>clay</b>"


def test_a_depth_is_typed_and_locked_by_keys(window, panel, user):
    user.click_cell(panel.table, 1, 2)
    user.type("22\n")
    user.click_cell(panel.table, 1, 2)
    user.press("Ctrl+L", "F6")
    user.wait()
    assert window.document.model.depth[1] == pytest.approx(22, rel=1e-12)


def test_a_depth_for_the_last_layer_adds_a_layer(window, panel, user):
    user.click_cell(panel.table, 2, 2)
    user.type("35\n")
    assert window.document.model.depth.tolist() == [3, 20, 35]


def test_a_range_is_widened_to_hold_a_value_outside_it_and_is_marked(window, panel, user):
    user.click_cell(panel.table, 1, 2)
    user.type("60\n")
    assert panel.rows.cell(panel.rows.index(1, 2)).range_text.endswith("–60*")
    assert "* Widened" in panel.note.text()


def test_a_needless_boundary_is_marked_as_doubtful(window, panel, user):
    user.click_cell(panel.table, 2, 2)
    user.type("90\n")
    real, _, needless, none = (panel.rows.index(row, EXISTS).data() for row in range(4))
    assert (real, needless[-1], none) == (">99 %", "?", "")
    assert "? The readings can do without" in panel.note.text()


def test_tab_goes_from_the_depth_to_the_lithology(window, panel, user):
    user.click_cell(panel.table, 0, 2)
    user.type("3.5\tsand\n")
    assert window.document.model.layers[0].label == "sand"
