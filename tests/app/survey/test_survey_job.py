"""A whole survey in the real window, from bare soundings to the reopened project."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from stratohm.app.survey.log_model import BASE, LOCK
from stratohm.core.data.model import Quantity
from support.driver import User
from support.pdf import pdf_pages
from support.survey_user import (
    in_section,
    line_project,
    on_map,
    open_borehole,
    open_survey,
)

pytestmark = pytest.mark.real_window
CTRL = Qt.KeyboardModifier.ControlModifier


def test_edit_profile_fit_drag_lock_undo_save_and_reopen(user, make_window, tmp_path):
    document, start = user.window.document, line_project(models=False)
    document.load(start)
    survey = open_survey(user)
    table = survey.stations.table

    user.click_cell(table, 0, 0)
    user.type("测点 <b>1</b>\n")
    user.click_cell(table, 0, 1)
    rows = (f"{652000 + 60 * i}\t{1361000 + 25 * i}\t{310 - i},5" for i in range(6))
    QGuiApplication.clipboard().setText("\n".join(rows))
    user.press("Ctrl+V")
    first = document.project.soundings[0]
    assert (first.name, first.station.elevation) == ("测点 <b>1</b>", 310.5)

    user.click(survey.map.view, on_map(survey, 0))
    for row in (3, 1, 5, 4, 2, 5):
        user.click(survey.map.view, on_map(survey, row), CTRL)
    user.click(survey.profile.profiles.new)
    assert document.project.profiles[0].members == (1, 2, 3, 4, 5)

    survey.profile.lateral.slider.setFocus()
    user.press("Right")
    user.click(survey.profile.lateral.fit)
    user.wait()
    assert document.project.profiles[0].tie_strength == 2
    assert [bool(each.model) for each in document.project.soundings] == [True] * 5 + [False]

    fitted, steps = document.project.sounding(3).model, document.undo_stack.count()
    depth = fitted.depth[-1]
    ends = (in_section(survey, 2, share * depth) for share in (1, 1.25))
    user.drag(survey.profile.section, *ends)
    assert (document.current.key, document.undo_stack.count()) == (3, steps + 1)
    assert document.model.depth[-1] == pytest.approx(1.25 * depth, rel=0.03)
    assert document.model.resistivity[1] > 1.1 * fitted.resistivity[1]

    borehole = open_borehole(user)
    user.click_cell(borehole.table, 0, BASE)
    logged = round(depth, 1)
    user.type(f"{fitted.depth[0]:.1f}\nSand\n{logged}\nClay\n90\nGranite\n")
    user.click_cell(borehole.table, 1, LOCK)
    assert document.model.depth[-1] == logged
    assert document.model.layers[1].constraint(Quantity.DEPTH).locked
    assert [layer.label for layer in document.model.layers] == ["Sand", "Clay", "Granite"]

    def fill_in(dialog):
        dialog.cover.client.setFocus()
        user.type("Водоканал\n")

    with user.answering(fill_in, tmp_path / "report.pdf"):
        user.choose("File", "Write Report")
    user.wait()
    assert "Водоканал" in pdf_pages(tmp_path / "report.pdf")[0].text

    finished, steps = document.project, document.undo_stack.count()
    user.press(*["Ctrl+Z"] * steps)
    assert document.project == start
    user.press(*["Ctrl+Y"] * steps)
    user.save_as(tmp_path / "line.h5")
    other = User(make_window())
    other.open(tmp_path / "line.h5")
    other.wait()
    assert other.window.document.project == finished
