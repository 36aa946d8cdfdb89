import pytest
from PySide6.QtGui import QGuiApplication

from stratohm.app.survey.log_model import BASE, LOCK
from stratohm.core.data.model import Quantity
from stratohm.core.data.sounding import LogInterval
from stratohm.core.forward.response import misfit
from support.survey_user import line_project, open_borehole


@pytest.fixture
def borehole(user):
    user.window.document.load(line_project(2))
    view = open_borehole(user)
    user.click_cell(view.table, 0, BASE)
    return view


def test_a_click_on_a_pasted_contact_locks_and_refits_and_another_unlocks(user, borehole):
    document = user.window.document
    before = document.model
    depth = round(1.1 * before.depth[-1], 1)
    QGuiApplication.clipboard().setText(f"0\t{depth}\tClay\n{depth}\t{2 * depth}\tRock")
    user.press("Ctrl+V")
    user.click(borehole.view, borehole.view.mapping.point(0.3, depth))
    assert document.model.depth[-1] == depth
    assert document.model.resistivity[1] != before.resistivity[1]
    assert misfit(document.model, document.current.readings) < 5
    user.click_cell(borehole.table, 0, LOCK)
    assert not document.model.layers[1].constraint(Quantity.DEPTH).locked
    user.press("Ctrl+Z", "Ctrl+Z")
    assert document.model == before


def test_a_bad_depth_is_refused_and_the_cursor_stays(user, borehole):
    user.type("5\nSand\n3\n")
    assert "base must lie below its top" in borehole.note.text()
    user.type("8,5\n")
    assert user.window.document.current.borehole.intervals[1] == LogInterval(5, 8.5, "")
    assert not borehole.note.isVisible()


def test_import_and_delete(user, borehole, tmp_path):
    path = tmp_path / "BH 4.csv"
    path.write_text("From,To,Lithology\n0,3,Soil\n3,20,Clay\n")
    with user.answering(path):
        user.click(borehole.importer)
    assert user.window.document.current.borehole.intervals[1] == LogInterval(3, 20, "Clay")
    user.click_cell(borehole.table, 0, BASE)
    user.press("Ctrl+A", "Delete")
    assert user.window.document.current.borehole is None


def test_with_no_model_there_is_nothing_to_lock(user, borehole):
    user.window.document.edit_model("clear", None)
    user.type("5\n")
    user.press("Right", "Space")
    assert "Interpret the sounding first" in borehole.note.text()
